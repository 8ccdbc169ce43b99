"""The Python interface. `normcheck/__init__.py` lists what is public."""

import datetime
import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from normcheck.base.text import Language
from normcheck.engine.assessment import Assessment, Verdict
from normcheck.engine.case import Options, open_case
from normcheck.engine.findings import COUNTED, Finding
from normcheck.engine.judging import assess
from normcheck.model.values import Value, parse_date
from normcheck.readers.project.opening import ProjectFile, as_written, open_project, project_from
from normcheck.writers.formats import Contents, write_report
from normcheck.writers.values import value_columns

FilePath = str | os.PathLike[str]


class Project:
    """A design, with the keys of a project file: `Project(rules=["cte-hs4"], pipes=[{"id": "P1", ...}])`.

    A value is text such as "2 m/s", a number, a boolean, a date or a pint quantity of any registry.
    """

    def __init__(self, **content: Any) -> None:
        self._file = project_from(as_written(content), Path())

    @classmethod
    def _of(cls, file: ProjectFile) -> "Project":
        project = cls.__new__(cls)
        project._file = file
        return project

    @property
    def name(self) -> str:
        return self._file.name


class Result:
    """What `check` found."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment

    @property
    def verdict(self) -> Verdict:
        """`compliant`, `non_compliant` or `incomplete`."""
        return self._assessment.verdict

    @property
    def counts(self) -> dict[str, int]:
        return dict(self._assessment.counts)

    @cached_property
    def findings(self) -> list[Finding]:
        """What failed, is unknown or is waived."""
        return list(self._assessment.findings())

    @cached_property
    def all_findings(self) -> list[Finding]:
        """Every pair of rule and element."""
        return list(self._assessment.findings(COUNTED))

    @property
    def notices(self) -> list[str]:
        return [notice.describe(self._assessment.language) for notice in self._assessment.notices]

    def values(self, kind: str, *fields: str) -> dict[str, dict[str, Value]]:
        """By id, the fields asked for as `name` or `name:unit`; None is unknown."""
        ids, *columns = value_columns(self._assessment.case, kind, fields)
        return {str(name): {c.name: c.values[row] for c in columns} for row, name in enumerate(ids.values)}

    def write(self, path: FilePath, *, template: FilePath | None = None, contents: Contents = "annex") -> None:
        """Write the report in the format that the extension names: `annex`, `findings` or `full`."""
        folder = None if template is None else Path(template)
        write_report(self._assessment, Path(path), template=folder, contents=contents)


def load(path: FilePath) -> Project:
    """Open a project file. Its tables are read by `check`, since the rule sets may declare their fields."""
    # Its files are read again for a report, perhaps from another working folder.
    return Project._of(open_project(Path(path).absolute()))


def check(
    project: Project | FilePath,
    *,
    rules: FilePath | Sequence[FilePath] | None = None,
    date: datetime.date | str | None = None,
    only: str | Sequence[str] = (),
    settings: Mapping[str, Any] | None = None,
    language: Language | None = None,
) -> Result:
    """Check a project. The arguments are those of `normcheck check`; bad input raises `InputError`."""
    opened = project if isinstance(project, Project) else load(project)
    return Result(assess(open_case(opened._file, options_of(rules, date, only, settings, language))))


def options_of(
    rules: FilePath | Sequence[FilePath] | None,
    date: datetime.date | str | None,
    only: str | Sequence[str],
    settings: Mapping[str, Any] | None,
    language: Language | None,
) -> Options:
    listed = [rules] if isinstance(rules, str | os.PathLike) else rules
    moment = parse_date(date) if isinstance(date, str) else date
    return Options(
        None if listed is None else [os.fspath(reference) for reference in listed],
        [only] if isinstance(only, str) else only,
        moment.date() if isinstance(moment, datetime.datetime) else moment,
        as_written(settings or {}),
        language,
    )
