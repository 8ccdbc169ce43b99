"""The ways to start: dropped files, a file of the folder, an example. Each gives the path of a saved work."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from normcheck.app.folder import Folder, unused
from normcheck.app.saved_work import SUFFIX, Work, read_work, write_work
from normcheck.base.documents import read_document
from normcheck.base.errors import InputError, not_known, refuse
from normcheck.base.files import is_taken, shipped
from normcheck.base.text import Text
from normcheck.readers.formats.file_types import WORKBOOK_SUFFIXES
from normcheck.readers.project.opening import open_project

_EXAMPLE_FILE = "project.yaml"
#: What is kept with a project and is no part of its design: a saved result, a picture.
_BESIDE = (".json", ".png", ".jpg", ".jpeg", ".svg", ".md", ".html")


def examples() -> dict[str, Text]:
    """By folder, what each one shows. The simplest come first."""
    listed = read_document(Path(__file__).parent / "wording" / "examples.yaml")
    return {str(name): Text(str(label["en"]), str(label["es"])) for name, label in listed.items()}


def from_example(folder: Folder, name: str) -> Path:
    if name not in examples():
        raise not_known(Text("example", "el ejemplo"), name, examples())
    source, target = shipped("examples") / name, folder.new_subfolder(name)
    folder.copy_files(source, target, [str(path.relative_to(source)) for path in source.rglob("*")])
    return _new_work(target, [_EXAMPLE_FILE])


def from_file(path: Path) -> Path:
    """Opening it a second time goes on with the same work."""
    saved = path.with_name(path.stem + SUFFIX)
    with suppress(InputError):
        if path.name in read_work(saved)["based_on"]:
            return saved
    return _new_work(path.parent, [path.name])


def from_drop(folder: Folder, batch: Path, work: Path | None, inputs: list[str]) -> Path:
    """Files dropped on a project join it. If one has the name of an `input`, they make a new revision of it."""
    names = sorted(path.name for path in batch.iterdir())
    if not names:
        raise refuse("no file arrived", "no ha llegado ningún archivo")
    if work is None:
        target = folder.new_subfolder(Path(min(names, key=lambda name: not _is_project(batch / name))).stem)
    elif any(is_taken(work.with_name(name)) for name in names):
        target = folder.new_subfolder(work.name.removesuffix(SUFFIX))
    else:
        target = work.parent
    for name in names:
        (batch / name).rename(target / name)
    if work is None:
        saved = [name for name in names if name.endswith(SUFFIX)]
        return target / saved[0] if saved else _new_work(target, names)
    folder.copy_files(work.parent, target, [work.name, *inputs])
    write_work(target / work.name, _with_files(read_work(target / work.name), target, names))
    return target / work.name


def _new_work(target: Path, names: list[str]) -> Path:
    work = _with_files({"based_on": []}, target, names)
    path = unused(target / Path((work["based_on"] or names)[0]).stem, SUFFIX)
    write_work(path, work)
    return path


def _with_files(work: Work, target: Path, names: list[str]) -> Work:
    """A file that another one names is read through that one."""
    every = list(dict.fromkeys((*work["based_on"], *names)))
    named = {Path(text.partition("#")[0]).name for name in every for text in _texts_of(target / name)}
    loose = [name for name in every if name not in named and not name.lower().endswith((*_BESIDE, SUFFIX))]
    sets = [f"./{name}" for name in loose if _is_rule_set(target / name)]
    bases = [name for name in loose if f"./{name}" not in sets]
    work = work | {"based_on": sorted(bases, key=lambda name: not _is_project(target / name))}
    if sets:
        inherited = [text for name in bases for text in _rules_of(target / name)]
        work["rules"] = list(dict.fromkeys((*work.get("rules", inherited), *sets)))
    return work


def _document(path: Path) -> dict[str, Any]:
    with suppress(InputError):
        if path.suffix.lower() in (".yaml", ".yml") and isinstance(document := read_document(path), dict):
            return document
    return {}


def _is_rule_set(path: Path) -> bool:
    return "id" in _document(path)


def _is_project(path: Path) -> bool:
    return bool(_document(path)) and not _is_rule_set(path)


def _rules_of(path: Path) -> list[str]:
    with suppress(InputError):
        return list(map(str, open_project(path).spec.rules))
    return []


def _texts_of(path: Path) -> list[str]:
    """Those that may be the name of another file."""
    pending: list[Any] = [_document(path)]
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        with suppress(InputError):
            spec = open_project(path).spec
            pending += [spec.rules, spec.network, spec.budget]
    texts = []
    while pending:
        node = pending.pop()
        if isinstance(node, dict | list):
            pending += node.values() if isinstance(node, dict) else node
        elif isinstance(node, str) and "." in node:
            texts.append(node.replace("\\", "/"))
    return texts
