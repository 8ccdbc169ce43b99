"""The first screen, and the one that shows what was read."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.app.changes import entries
from normcheck.app.folder import Folder
from normcheck.app.saved_work import SUFFIX
from normcheck.app.session import State
from normcheck.app.starting import examples
from normcheck.app.views.excerpts import Excerpt, excerpt_of
from normcheck.base.documents import read_document
from normcheck.base.errors import Problem
from normcheck.base.text import Language, Text
from normcheck.engine.audit import AUDIT_SET
from normcheck.engine.case import Case
from normcheck.model.fields import Field
from normcheck.model.intake import Unread
from normcheck.readers.formats.file_types import WORKBOOK_SUFFIXES
from normcheck.readers.project.opening import network_readers
from normcheck.rulesets.library import editions_of, installed_sets, is_path
from normcheck.rulesets.schema import PROJECT, Schema
from normcheck.starters.templates import template_files
from normcheck.units.spellings import display_spelling

_READABLE = (*WORKBOOK_SUFFIXES, ".csv", ".yaml", ".yml", ".pdf", ".docx")
_MOST_PROBLEMS = 12
_LIKELY = 6


@dataclass(frozen=True)
class Target:
    """One entry of the list of what an unread part may hold."""

    value: str
    label: Text
    #: For a field that is a quantity.
    unit: str = ""


def home(folder: Folder, language: Language) -> dict[str, Any]:
    files = folder.files()
    works = [path for path in files if path.name.endswith(SUFFIX)]
    busy = {path.parent for path in works} - {folder.root}
    readable = (*_READABLE, *network_readers())
    loose = [path for path in files if path.suffix.lower() in readable and path.parent not in busy]
    return {
        "works": [(folder.name_of(path), work_label(folder, path)) for path in works],
        "loose": [folder.name_of(path) for path in loose if path not in works][:30],
        "examples": examples(),
        "templates": {
            name: _words(read_document(path)["name"], language) for name, path in template_files().items()
        },
    }


def work_label(folder: Folder, path: Path) -> str:
    stem = path.name.removesuffix(SUFFIX)
    return stem if path.parent == folder.root else path.parent.name


def _words(node: Any, language: Language) -> str:
    return str(node.get(language) or next(iter(node.values())) if isinstance(node, dict) else node)


def own_files(state: State) -> list[str]:
    """The user's files that the project reads, named from its folder."""
    home = state.path.parent
    return [
        path.relative_to(home).as_posix() for path in state.inputs if path.is_relative_to(home) and path.is_file()
    ]


def files(state: State) -> dict[str, Any]:
    case, assessment = state.case, state.assessment
    schema = case.schema if case else Schema()
    left = case.model.intake.left if case else []
    holding = assessment.unread if assessment else [part for part in left if part.state == "unread"]
    held = {(part.name, part.place) for part in holding}
    others = [part for part in left if (part.name, part.place) not in held and part.state != "ignored"]
    problems = state.problems[:_MOST_PROBLEMS]
    return {
        "problems": [_problem(problem, state, schema) for problem in problems],
        "more_problems": len(state.problems) - len(problems),
        "own_files": own_files(state),
        "tables": [
            (table, schema.kinds[table.kind], schema.statable(table.kind)) for table in case.model.intake.tables
        ]
        if case
        else [],
        "holding": [(part, *_targets(part, case)) for part in holding[:40]] if case else [],
        "others": [(part, *_targets(part, case)) for part in others[:40]] if case else [],
        "notices": assessment.notices[:20] if assessment else [],
        "sets": _sets(state),
        "entries": list(entries(state.work)),
    }


def _problem(problem: Problem, state: State, schema: Schema) -> tuple[Problem, Excerpt | None, list[Target]]:
    excerpt = excerpt_of(problem, state.path.parent, schema)
    targets = map(_target_of, excerpt.fields if excerpt else ())
    return problem, excerpt, sorted(targets, key=lambda target: target.label[state.language])


def _target_of(field: Field) -> Target:
    unit = display_spelling(field.type.unit.text) if field.type.form == "quantity" else ""
    return Target(repr(field), field.label, unit)


def _targets(part: Unread, case: Case) -> tuple[list[Target], list[Target]]:
    """The likely ones, and all the rest."""
    schema = case.schema
    if part.part == "sheet":
        kinds = {name: kind for name, kind in schema.kinds.items() if not kind.created_by and name != PROJECT}
        targets = {name: Target(name, kind.plural_label) for name, kind in kinds.items()}
        likely = list(dict.fromkeys(name.partition(".")[0] for name in part.fields))
    elif part.part == "column":
        sheet = part.place.cell.rpartition("!")[0]
        tables = [
            each for each in case.model.intake.tables if (each.file, each.sheet) == (part.place.file, sheet)
        ]
        fields = (field for table in tables for field in schema.statable(table.kind).values())
        targets, likely = {repr(field): _target_of(field) for field in fields}, list(part.fields)
    else:
        return [Target("read", Text("Read it as data", "Leerla como datos"))] if part.part == "row" else [], []
    first = [targets.pop(name) for name in likely[:_LIKELY] if name in targets]
    return first, sorted(targets.values(), key=lambda target: target.label[case.language])


def _sets(state: State) -> list[tuple[str, str, bool]]:
    """Each set on offer: as the project would name it, its title, and whether it is chosen."""
    named = state.rules or state.work.get("rules", [])
    chosen = {text if is_path(text) else text.partition("@")[0]: text for text in named}
    offered = []
    for name in dict.fromkeys((*chosen, *installed_sets())):
        if name != AUDIT_SET:
            # A later edition may inherit its title.
            editions = editions_of(name, Path())[::-1] if name in installed_sets() else []
            title = next(filter(None, (each.document.get("title") for each in editions)), name)
            offered.append((chosen.get(name, name), _words(title, state.language), name in chosen))
    return offered
