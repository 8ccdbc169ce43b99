"""Writes the corrected copy of a project, and checks it as anyone else would."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from normcheck.auditing.mending.plan import Edit, Plan
from normcheck.auditing.mending.rewriting import rewrite
from normcheck.base.errors import InputError, Problem, refuse
from normcheck.base.files import is_taken, read_bytes, real_path, write_atomically
from normcheck.base.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.case import Case, open_case
from normcheck.engine.judging import assess
from normcheck.readers.project.opening import open_project
from normcheck.rulesets.library import installed_sets, is_path
from normcheck.writers.originals import files_of_set, require_not_original


@dataclass(frozen=True)
class Copy:
    #: None if none of the edits could be written, in which case no file was.
    project: Path | None
    left_out: list[tuple[Edit, str]]
    #: Of the files as they now stand.
    assessment: Assessment


def write_copy(plan: Plan, folder: Path, *, overwrite: bool = False) -> Copy:
    case = plan.case
    files, left_out = rewrite(case, plan.edits)
    targets = copy_targets(case, folder)
    changed = {_absolute(path): content for path, content in files.items()}
    if plan.edits and len(left_out) == len(plan.edits):
        return Copy(None, left_out, plan.before)
    main = _absolute(case.project.path or Path())
    contents = {source: changed.get(source) or read_bytes(source, str(source)) for source in targets}
    if not overwrite:
        _require_nothing_lost({targets[source]: content for source, content in contents.items()})
    # The project file goes last, so that an interrupted copy does not open.
    for source in sorted(targets, key=main.__eq__):
        write_atomically(targets[source], contents[source])
    rules = case.options.rules and [_from_anywhere(text, case) for text in case.options.rules]
    options = replace(case.options, rules=rules)
    try:
        return Copy(targets[main], left_out, assess(open_case(open_project(targets[main]), options)))
    except InputError as error:
        message = Text(
            f"the copy in '{folder}' does not load; without --output, fix lists the changes to make by hand",
            f"la copia en '{folder}' no se carga; sin --output, fix lista los cambios para hacerlos a mano",
        )
        raise InputError(Problem(message), *error.problems) from None


def _require_nothing_lost(contents: dict[Path, bytes]) -> None:
    for target, content in contents.items():
        if is_taken(target) and read_bytes(real_path(target), str(target)) != content:
            raise refuse(
                f"'{target}' already exists; give --output another folder, or add --overwrite",
                f"'{target}' ya existe; indique otra carpeta en --output, o añada --overwrite",
            )


def _from_anywhere(text: str, case: Case) -> str:
    return str(case.project.folder.absolute() / text) if is_path(text) and not Path(text).exists() else text


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))


def copy_targets(case: Case, folder: Path) -> dict[Path, Path]:
    """Where each file goes. They keep their places relative to each other, even those above the project."""
    named = (path for name, path in case.model.files.items() if not Path(name).is_absolute())
    # On Windows a file on another drive shares no folder with the project, and is found from the copy as it is.
    drive = _absolute(case.project.folder).drive.lower()
    every = dict.fromkeys(map(_absolute, (*named, *_rule_files(case))))
    sources = [source for source in every if source.drive.lower() == drive]
    root = os.path.commonpath([source.parent for source in sources])
    targets = {source: folder / source.relative_to(root) for source in sources}
    for target in targets.values():
        require_not_original(target, case)
    return targets


def _rule_files(case: Case) -> Iterator[Path]:
    """Those of the sets that the project names by a relative path."""
    installed = installed_sets().values()
    for text in (text for text in case.project.spec.rules if is_path(text) and not Path(text).is_absolute()):
        yield from (path for path in files_of_set(text, case) if not any(map(path.is_relative_to, installed)))
