"""Many projects, each checked on its own, so that a broken one does not stop the others."""

import datetime
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future, as_completed
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from normcheck.api import FilePath, options_of
from normcheck.base.errors import InputError, Problem, refuse
from normcheck.base.files import is_taken, real_path, require_not_input
from normcheck.base.text import Language, Text
from normcheck.engine.case import Options, open_case
from normcheck.engine.findings import Finding, Outcome
from normcheck.engine.judging import assess
from normcheck.readers.project.opening import open_project
from normcheck.rulesets.library import is_path
from normcheck.writers.formats import (
    Contents,
    require_known_contents,
    require_known_extension,
    stream,
    write_report,
)


@dataclass(frozen=True)
class Summary:
    """What `check_many` found for one project. It is plain data, and can be pickled."""

    path: str
    name: str
    #: `error` if the project could not be checked; `errors` then says why.
    verdict: Literal["compliant", "non_compliant", "incomplete", "error"]
    counts: dict[str, int] = field(default_factory=dict)
    #: What failed, is unknown or is waived.
    findings: list[Finding] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Job:
    """Paths are absolute, since a worker may have another working folder."""

    shown: str
    path: Path
    options: Options
    reports: tuple[Path, ...] = ()
    template: Path | None = None
    #: A stream to return as text, or `findings` for the objects.
    wanted: str = ""
    everything: bool = False
    allow_unknown: bool = False
    contents: Contents = "annex"


@dataclass(frozen=True)
class Done:
    summary: Summary
    status: int
    #: The notices or, if it could not be checked, the errors.
    problems: Sequence[Problem]
    #: The title of each required rule that fails.
    failing: dict[str, Text] = field(default_factory=dict)
    text: str = ""
    #: The one that the project asks for.
    language: Language | None = None


def check_many(
    projects: Iterable[FilePath],
    *,
    executor: Executor | None = None,
    rules: FilePath | Sequence[FilePath] | None = None,
    date: datetime.date | str | None = None,
    only: str | Sequence[str] = (),
    settings: Mapping[str, Any] | None = None,
    language: Language | None = None,
    reports: FilePath | Sequence[FilePath] = (),
    progress: Callable[[Summary], object] | None = None,
    contents: Contents = "annex",
) -> list[Summary]:
    """Check project files, and return their summaries in the order given. The other arguments are `check`'s.

    `executor` is any `concurrent.futures` executor whose workers see the same files; without one, the projects
    are checked here, in turn. `reports="out/report.pdf"` writes `out/report-<project>.pdf` for each, with the
    `contents` that `Result.write` takes. `progress` is called with each summary as it arrives.
    """
    names = [reports] if isinstance(reports, str | os.PathLike) else reports
    options = options_of(rules, date, only, settings, language)
    require_known_contents(contents)
    paths = list(map(Path, projects))
    jobs = plan_jobs(paths, options, list(map(Path, names)), wanted="findings", contents=contents)
    return [done.summary for done in run_jobs(jobs, executor, progress)]


def plan_jobs(paths: Sequence[Path], options: Options, reports: Sequence[Path], **common: Any) -> list[Job]:
    for report in reports:
        require_known_extension(report)
    if options.rules is not None:
        rules = [
            os.path.abspath(text) if is_path(text) and Path(text).exists() else text for text in options.rules
        ]
        options = replace(options, rules=rules)
    jobs, inputs = [], set(map(real_path, paths))
    for path, name in zip(paths, _distinct_names(paths), strict=True):
        own = tuple(report.absolute().with_stem(f"{report.stem}-{name}") for report in reports)
        for report in (report for report in own if real_path(report) in inputs):
            raise refuse(
                f"'{report.name}' is one of the projects; give the reports another name or folder",
                f"'{report.name}' es uno de los proyectos; dé a los informes otro nombre u otra carpeta",
            )
        jobs.append(Job(str(path), path.absolute(), options, own, **common))
    _spare_each_others_files(jobs)
    return jobs


def _spare_each_others_files(jobs: Sequence[Job]) -> None:
    """A job guards its own project's files, and knows nothing of the others'."""
    if taken := [report for job in jobs for report in job.reports if is_taken(report)]:
        suffixes = tuple({report.suffix.lower() for report in taken})
        named = {path for job in jobs for path in _files_named(job.path, suffixes)}
        for report in taken:
            require_not_input(report, named)


def _files_named(path: Path, suffixes: tuple[str, ...]) -> Iterator[Path]:
    """Told without reading its tables, which is most of a check. If it is broken, its job will say so."""
    with suppress(Exception):
        project = open_project(path)
        pending: list[Any] = [project.spec.based_on]
        pending += [each.sections for each in (project, *project.bases)]
        while pending:
            if isinstance(node := pending.pop(), dict | list):
                pending += node.values() if isinstance(node, dict) else node
            elif isinstance(node, str) and "." in node:
                names = (name for name in (node, node.partition("#")[0]) if name.lower().endswith(suffixes))
                yield from map(project.path_of, names)


def _distinct_names(paths: Sequence[Path]) -> list[str]:
    """The file's name, or its folder's where several files share one, or failing that a number too."""
    stems = Counter(path.stem.casefold() for path in paths)
    names = [path.stem if stems[path.stem.casefold()] == 1 else real_path(path).parent.name for path in paths]
    names = [re.sub(r"\s+", "-", name) for name in names]
    if len({name.casefold() for name in names}) < len(names):
        return [f"{number}-{name}" for number, name in enumerate(names, 1)]
    return names


def run_jobs(
    jobs: Sequence[Job], executor: Executor | None, progress: Callable[[Summary], object] | None
) -> list[Done]:
    def arrived(done: Done) -> Done:
        if progress:
            progress(done.summary)
        return done

    if executor is None:
        return [arrived(_guarded(job)) for job in jobs]
    futures: dict[Future[Done], int] = {}
    results: dict[int, Done] = {}
    for number, job in enumerate(jobs):
        futures[executor.submit(_guarded, job)] = number
    for future in as_completed(futures):
        number, lost = futures[future], future.exception()
        results[number] = arrived(_broken(jobs[number], lost) if lost else future.result())
    return [results[number] for number in range(len(jobs))]


def _guarded(job: Job) -> Done:
    try:
        return _checked(job)
    except Exception as error:
        return _broken(job, error)


def _broken(job: Job, error: BaseException) -> Done:
    fault = Text("internal error: ", "error interno: ") + Text.same(f"{type(error).__name__}: {error}")
    problems = error.problems if isinstance(error, InputError) else (Problem(fault),)
    errors = [problem.describe(job.options.language or "en") for problem in problems]
    return Done(Summary(job.shown, "", "error", errors=errors), 2, problems)


def _checked(job: Job) -> Done:
    assessment = assess(open_case(open_project(job.path), job.options))
    for report in job.reports:
        write_report(assessment, report, everything=job.everything, template=job.template, contents=job.contents)
    summary = Summary(
        job.shown,
        str(assessment.case.project.name),
        assessment.verdict,
        assessment.counts,
        list(assessment.findings()) if job.wanted == "findings" else [],
        [notice.describe(assessment.language) for notice in assessment.notices],
    )
    failing = {c.rule.id: c.rule.spec.title for c in assessment.checks_with(Outcome.FAIL, required=True)}
    pieces = stream(assessment, job.wanted, everything=job.everything) if job.wanted not in _NO_TEXT else ()
    status = assessment.exit_status(allow_unknown=job.allow_unknown)
    return Done(
        summary, status, assessment.notices, failing, "".join(pieces), assessment.case.project.spec.language
    )


_NO_TEXT = ("", "findings")


def shared_language(results: Sequence[Done]) -> Language | None:
    """That of the projects, if all that name one agree."""
    named = {done.language for done in results} - {None}
    return named.pop() if len(named) == 1 else None


def worst_status(results: Sequence[Done]) -> int:
    """A project that could not be checked outranks a failure, and a failure outranks missing data."""
    statuses = {done.status for done in results}
    return next((status for status in (2, 1, 3) if status in statuses), 0)
