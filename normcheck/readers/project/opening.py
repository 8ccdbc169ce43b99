"""Opens a project file. Its elements are read later, once the rule sets have declared their fields."""

import datetime
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from normcheck.base.documents import place_of, read_document, reworded
from normcheck.base.errors import InputError, Place, Problem, Problems, refuse
from normcheck.base.files import read_bytes, require_reachable
from normcheck.base.specs import require_format, validate
from normcheck.model.domains import installed_domains
from normcheck.readers.formats.file_types import (
    DOCUMENT_SUFFIXES,
    WORKBOOK_SUFFIXES,
    head_of,
    is_document,
    is_workbook,
    network_suffix,
)
from normcheck.readers.project.bases import built_on, require_plain_base
from normcheck.readers.project.own_keys import heading_keys
from normcheck.readers.project.spanish_keys import in_english
from normcheck.readers.project.specs import AttestationSpec, ProjectSpec, WaiverSpec
from normcheck.units.decimal_marks import CODE, NO_IDLE_ZERO, Marks
from normcheck.units.numbers import settled
from normcheck.units.registry import parse_unit

if TYPE_CHECKING:
    from normcheck.readers.formats.workbooks import Workbook

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", *WORKBOOK_SUFFIXES, *DOCUMENT_SUFFIXES)
_BUDGET_SUFFIX = ".bc3"
_NOT_NEEDED_TO_READ = ("name", "author", "client", "site", "date", "attestations", "waivers")
_WITH_UNIT = re.compile(r"[<>≤≥=+\s-]*\d*[.,][\d.,]*\d\s*([^\d\s.,].{0,30})")


@dataclass(frozen=True)
class ProjectFile:
    spec: ProjectSpec
    #: Everything else that it holds: each kind's elements, inline or as the name of a file.
    sections: dict[str, Any]
    folder: Path
    path: Path | None = None
    #: How the numbers written in it are read.
    marks: Marks = CODE
    #: For a project that is a workbook or a CSV file: its sheets, or "", whose kinds are still to be told.
    tables: tuple[str, ...] = ()
    book: "Workbook | None" = None
    notices: list[Problem] = field(default_factory=list)
    #: Errors in its heading, held back so that one run lists them with those of its tables.
    faults: tuple[Problem, ...] = ()
    #: What it says under `network` beside the file's name, for that file's reader.
    answers: Mapping[str, Any] = field(default_factory=dict)
    #: The files that it is `based_on`, whose tables are its own too.
    bases: tuple["ProjectFile", ...] = ()
    #: How the numbers under `added` are read, which may differ from the way of its bases.
    added_marks: Marks = CODE

    def path_of(self, name: str) -> Path:
        """Of a file that it names. A project written on Windows must open anywhere."""
        path = self.folder / name.replace("\\", "/")
        require_reachable(path, name)
        return path

    @property
    def name(self) -> str:
        return self.spec.name or (self.path.stem if self.path else "")


def network_readers() -> dict[str, str]:
    return {suffix: name for domain in installed_domains() for suffix, name in domain.readers.items()}


def open_project(path: Path) -> ProjectFile:
    project = _open_file(path)
    if path.suffix.lower() == _BUDGET_SUFFIX:
        # Only by itself: as a base it must not displace the rule sets of the other files.
        return replace(project, spec=project.spec.model_copy(update={"rules": ["tender"]}))
    problems, bases = Problems(), []
    for name in project.spec.based_on:
        with problems.caught(place_of(name)):
            bases.append(_open_file(project.path_of(name)))
            require_plain_base(bases[-1], project, name)
    problems.raise_any()
    return built_on(bases, project) if bases else project


def _open_file(path: Path) -> ProjectFile:
    require_reachable(path, path.name)
    if path.is_dir():
        raise refuse(
            f"'{path}' is a folder; name the project file in it", f"'{path}' es una carpeta; indique el archivo"
        )
    if not path.is_file():
        raise refuse(f"there is no file '{path}'", f"no existe el archivo '{path}'")
    if path.suffix.lower() == _BUDGET_SUFFIX:
        return project_from({"budget": path.name}, path.parent, path)
    head = head_of(path)
    if network_suffix(head, path.name) or path.suffix.lower() in network_readers():
        # There is nothing to validate, and pydantic is slow to prepare for it.
        return ProjectFile(ProjectSpec.model_construct(network=path.name), {}, path.parent, path)
    if path.suffix.lower() in _TABLE_SUFFIXES or is_workbook(head) or head.startswith(b"%PDF"):
        return _open_tables(path)
    document = read_document(path)
    document = in_english(document, heading_keys(document, path.parent))
    require_format(document, path.name)
    evidence = partial(_quantities, document)
    return project_from(document, path.parent, path, Marks(evidence=[evidence], presumed=NO_IDLE_ZERO))


def _open_tables(path: Path) -> ProjectFile:
    from normcheck.readers.formats.workbooks import Workbook
    from normcheck.readers.project.workbook_forms import workbook_document

    content = read_bytes(path, path.name)
    if is_document(content, path.name) or not is_workbook(content):
        return replace(project_from({}, path.parent, path), tables=("",))
    book, notices = Workbook(content, path.name), list[Problem]()
    document, sheets = workbook_document(book, notices)
    if "normcheck" in document:
        require_format(document, path.name)
    project = project_from(document, path.parent, path, Marks())
    return replace(project, tables=tuple(sheets), book=book, notices=notices)


def project_from(
    document: Mapping[str, Any], folder: Path, path: Path | None = None, marks: Marks = CODE
) -> ProjectFile:
    stated = {key: value for key, value in document.items() if value is not None}
    keys = heading_keys(stated, folder)
    given = in_english(stated, keys)
    heading = {key: value for key, value in given.items() if key in keys}
    # A rule set about structures may have a kind `column`, whose list is no mapping of headers.
    if not isinstance(heading.get("columns", {}), dict):
        del heading["columns"]
    # The same goes for kinds named `sheet`, `row` and `date`, whose lists may also be given as files.
    for key in ("sheets", "rows"):
        if key in heading and (not isinstance(heading[key], dict) or {"file", "archivo"} & heading[key].keys()):
            del heading[key]
    if "dates" in heading and (not isinstance(heading["dates"], str) or "." in heading["dates"]):
        del heading["dates"]
    if "layouts" in heading and not re.search(r"(?i)\.ya?ml\W*$", str(heading["layouts"])):
        del heading["layouts"]
    if not str(heading.get("budget", _BUDGET_SUFFIX)).lower().endswith(_BUDGET_SUFFIX):
        del heading["budget"]
    sections = {key: value for key, value in given.items() if key not in heading}
    if isinstance(answers := heading.get("attestations"), dict):
        heading["attestations"] = {key: in_english(a, AttestationSpec.model_fields) for key, a in answers.items()}
    if isinstance(waivers := heading.get("waivers"), list):
        heading["waivers"] = [in_english(waiver, WaiverSpec.model_fields) for waiver in waivers]
    network = {}
    if isinstance(heading.get("network"), dict):
        network = dict(in_english(heading["network"], {"file": None}))
        if not network.get("file"):
            raise refuse("network: 'file' is missing", "network: falta 'file'", place_of(heading["network"]))
        heading["network"] = network.pop("file")
    spec, faults = _heading(heading, Place(path.name) if path else None)
    if marks is not CODE:
        marks.stated = spec.decimal
        spec = spec.model_copy(update={"parameters": _settled(spec.parameters, marks)})
    return ProjectFile(spec, sections, folder, path, marks, faults=faults, answers=network, added_marks=marks)


def _heading(heading: dict[str, Any], place: Place | None) -> tuple[ProjectSpec, tuple[Problem, ...]]:
    try:
        return validate(ProjectSpec, heading, place), ()
    except InputError as error:
        needed = {key: value for key, value in heading.items() if key not in _NOT_NEEDED_TO_READ}
        try:
            return validate(ProjectSpec, needed, place), error.problems
        except InputError:
            raise error from None


def _settled(parameters: dict[str, dict[str, str]], marks: Marks) -> dict[str, dict[str, str]]:
    problems, result = Problems(), {name: dict(values) for name, values in parameters.items()}
    for values in result.values():
        for name, text in values.items():
            with problems.caught(place_of(text)):
                values[name] = reworded(text, settled(text, marks))
    problems.raise_any()
    return result


def _quantities(node: Any) -> Iterator[str]:
    """The decimals that are written with a unit. One with none might be an id or a clause."""
    if isinstance(node, dict | list):
        for item in node.values() if isinstance(node, dict) else node:
            yield from _quantities(item)
    elif isinstance(node, str) and (match := _WITH_UNIT.fullmatch(node)):
        try:
            parse_unit(match[1])
        except InputError:
            return
        yield node


def as_written(value: Any) -> Any:
    """A project built in code, as its file would hold it: every value is text."""
    if isinstance(value, Mapping):
        return {str(key): as_written(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_written(item) for item in value]
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.date):
        return value.isoformat()
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        unit = f"{value.units:~C}".replace("Δ", "")
        return f"{value.magnitude} {unit}".strip()
    return str(value)
