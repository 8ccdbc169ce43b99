"""Finds rule sets by id or path, and the edition in force on a date."""

import datetime
import os
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from normcheck.base.cache import kept
from normcheck.base.documents import place_of, read_document
from normcheck.base.errors import not_known, refuse
from normcheck.base.files import shipped
from normcheck.base.specs import require_format, validate
from normcheck.base.text import Text
from normcheck.model.domains import installed_domains
from normcheck.rulesets.pins import fetched, is_git
from normcheck.rulesets.specs import Period

#: The set that every run includes.
AUDIT_SET = "audit"


@dataclass(frozen=True, eq=False)
class Edition:
    """One file of a set, not yet merged with what it extends or includes."""

    path: Path
    name: str
    document: dict[str, Any]
    start: datetime.date
    until: datetime.date
    #: One object stands for an installed edition until any file of its set changes.
    is_installed: bool = False

    @property
    def id(self) -> str:
        return str(self.document.get("id"))

    @property
    def label(self) -> str:
        return str(self.document.get("edition") or "1")

    @property
    def is_shipped(self) -> bool:
        return self.path.is_relative_to(shipped("rules"))

    def covers(self, date: datetime.date) -> bool:
        return self.start <= date <= self.until

    def day_nearest(self, date: datetime.date) -> datetime.date:
        return min(max(date, self.start), self.until)

    def describe(self) -> str:
        start = "" if self.start == datetime.date.min else self.start
        until = "" if self.until == datetime.date.max else self.until
        return f"{self.label} ({start} … {until})".replace(" )", ")") if start or until else self.label


@cache
def installed_sets() -> dict[str, Path]:
    """The folder of each set that ships with the program or a plug-in."""
    roots = [shipped("rules"), *(folder for domain in installed_domains() for folder in domain.rules)]
    folders = (folder for root in reversed(roots) for folder in root.iterdir() if any(folder.glob("*.yaml")))
    return dict(sorted({folder.name: folder for folder in folders}.items()))


def is_path(reference: str) -> bool:
    looks_like_one = "/" in reference or "\\" in reference or reference.endswith((".yaml", ".yml"))
    return looks_like_one and not is_git(reference)


def is_pinned(reference: str) -> bool:
    """To one edition, as `id@edition`."""
    return "@" in reference and not (is_path(reference) or is_git(reference))


def editions_of(reference: str, base: Path) -> list[Edition]:
    """Every edition of an id, of a folder or of one file, oldest first."""
    name = reference.partition("@")[0] if is_pinned(reference) else reference
    if not (is_path(name) or is_git(name)):
        if name not in installed_sets():
            what = Text("rule set", "el conjunto de reglas")
            raise not_known(what, name, installed_sets(), place_of(reference))
        return _installed_editions(str(name), _state_of(installed_sets()[name]))
    path, shown = fetched(name) if is_git(name) else (base / name, Path(name).as_posix())
    if path.is_dir() and any(path.glob("*.yaml")):
        return _editions_in(path, shown)
    return [_read_edition(path, shown)]


def pick_edition(reference: str, base: Path, date: datetime.date | None) -> Edition:
    """`id@edition` names it; otherwise the date does, and with no date it is the latest."""
    editions = editions_of(reference, base)
    name, _, label = reference.partition("@") if is_pinned(reference) else (reference, "", "")
    for edition in reversed(editions):
        if edition.label == label if label else date is None or edition.covers(date):
            return edition
    known = ", ".join(edition.describe() for edition in editions)
    raise refuse(
        f"{name} has no edition {label or f'in force on {date}'}; its editions are {known}",
        f"{name} no tiene edición {label or f'en vigor el {date}'}; sus ediciones son {known}",
        place_of(reference),
    )


def files_of(folder: Path) -> list[Path]:
    """All that a set in this folder can include."""
    paths = (os.path.join(parent, name) for parent, _, names in os.walk(folder) for name in names)
    return [Path(path) for path in sorted(paths) if os.path.exists(path)]


def _state_of(folder: Path) -> tuple[object, ...]:
    statuses = ((path, path.stat()) for path in files_of(folder))
    return tuple((path, status.st_mtime_ns, status.st_size) for path, status in statuses)


@lru_cache(maxsize=256)
def _installed_editions(name: str, state: tuple[object, ...]) -> list[Edition]:
    return [replace(edition, is_installed=True) for edition in _editions_in(installed_sets()[name], name)]


def _editions_in(folder: Path, name: str) -> list[Edition]:
    editions = [_read_edition(path, f"{name}/{path.name}") for path in sorted(folder.glob("*.yaml"))]
    editions.sort(key=lambda edition: edition.start)
    for index, later in enumerate(editions[1:]):
        if editions[index].until == datetime.date.max and later.start > editions[index].start:
            editions[index] = replace(editions[index], until=later.start - datetime.timedelta(days=1))
    return editions


def read_set_file(path: Path, name: str) -> Any:
    """A user's own set is read afresh, so that no copy of it is left in the cache."""
    if any(folder in path.parents for folder in installed_sets().values()):
        return kept(["document", name, path], lambda: read_document(path, name))
    return read_document(path, name)


def _read_edition(path: Path, name: str) -> Edition:
    document = read_set_file(path, name)
    require_format(document, name)
    if not document.get("in_force"):
        return Edition(path, name, document, datetime.date.min, datetime.date.max)
    period = validate(Period, document["in_force"])
    return Edition(path, name, document, period.start or datetime.date.min, period.until or datetime.date.max)
