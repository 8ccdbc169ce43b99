"""Builds one specification from an edition, the files that it includes and the set that it extends."""

import datetime
import glob
import posixpath
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from normcheck.base import limits
from normcheck.base.cache import kept
from normcheck.base.documents import place_of, reworded
from normcheck.base.errors import InputError, Place, located, refuse
from normcheck.base.specs import validate
from normcheck.model.tables import files_within
from normcheck.rulesets.contents import Document, Name, declared, listed_names, listed_rules
from normcheck.rulesets.later_names import later_names, own_names, set_aside
from normcheck.rulesets.library import (
    Edition,
    editions_of,
    files_of,
    installed_sets,
    is_path,
    is_pinned,
    pick_edition,
    read_set_file,
)
from normcheck.rulesets.overlays import laid_over, without
from normcheck.rulesets.specs import RuleSetSpec

#: These say which edition this is, so they are never inherited.
_OWN_KEYS = ("id", "edition", "in_force", "extends", "include", "drop")
#: The first day and the last.
Days = tuple[datetime.date, datetime.date]


class Stage(NamedTuple):
    """The set as it stood before any heir of a file changed it."""

    declared: frozenset[Name]
    parameters: Document
    #: Its values and tables whose names an heir has taken for its own.
    set_aside: frozenset[Name] = frozenset()


class _Contents(NamedTuple):
    spec: RuleSetSpec
    files: dict[str, Path]
    stages: dict[str, Stage]
    installed: frozenset[Name]


@dataclass(frozen=True, eq=False)
class Merged:
    edition: Edition
    #: The ids of the sets that it extends, nearest first.
    ancestors: tuple[str, ...]
    spec: RuleSetSpec
    files: dict[str, Path]
    #: By file.
    stages: dict[str, Stage]
    #: What the installed sets among them declare.
    installed: frozenset[Name]
    #: When this edition is in force together with the same editions of its ancestors.
    days: Days
    #: Made of installed editions alone, so that one object stands for it until their files change.
    is_lasting: bool

    @cached_property
    def later(self) -> dict[str, frozenset[Name]]:
        """For each inherited file, the names that only its heirs declare."""
        last = self.stages[self.edition.name]
        return {name: last.declared - stage.declared for name, stage in self.stages.items() if stage is not last}

    def set_aside(self, file: str) -> frozenset[Name]:
        return self.stages[file].set_aside if file in self.stages else frozenset()

    def earlier_parameters(self, file: str) -> dict[str, str | None]:
        """The parameters that the heirs of a file have changed, as that file had them."""
        then = self.stages[file].parameters if file in self.stages else {}
        values = {name: then[name].get("value") for name in self.spec.parameters if name in then}
        return {name: value for name, value in values.items() if value != self.spec.parameters[name].value}


def _parents(edition: Edition) -> tuple[str, list[Edition]]:
    """The reference under `extends`, and the editions that it may stand for."""
    parent, folder = edition.document.get("extends"), edition.path.parent
    if not isinstance(parent, str):
        return "", []
    with located(place_of(parent)):
        if is_path(parent):
            pattern = reworded(parent, glob.escape(parent))
            files_within(folder, f"{pattern}/*.yaml" if (folder / parent).is_dir() else pattern)
        return parent, editions_of(parent, folder)


def _chain(edition: Edition, date: datetime.date | None) -> tuple[list[Edition], Days]:
    """The edition and those that it extends on that date, and the days on which they all apply."""
    chain, start, until = [edition], edition.start, edition.until
    while (found := _parents(chain[-1]))[0]:
        parent, editions = found
        if len(chain) >= limits.EXTENDS_CHAIN:
            raise refuse(
                f"'extends' goes round in a circle, or through more than {limits.EXTENDS_CHAIN} sets",
                f"'extends' forma un círculo, o pasa por más de {limits.EXTENDS_CHAIN} conjuntos",
                place_of(parent),
            )
        # An earlier edition of the same set is no longer in force, and is named all the same.
        fixed = is_pinned(parent) or (len(editions) == 1 and editions[0].id == chain[-1].id)
        with located(place_of(parent)):
            chain.append(pick_edition(parent, chain[-1].path.parent, None if fixed else date))
        if not fixed:
            start, until = max(start, chain[-1].start), min(until, chain[-1].until)
    return chain, (start, until)


def merges_over_time(edition: Edition) -> list[Merged]:
    """An edition once for each edition of what it extends. Where they do not fit together there is none."""
    starts, links = {edition.start}, [edition]
    for _ in range(limits.EXTENDS_CHAIN):
        links = list({parent.path: parent for link in links for parent in _parents(link)[1]}.values())
        starts |= {link.start for link in links if edition.covers(link.start)}
    merges: dict[Days, Merged] = {}
    for start in sorted(starts):
        try:
            merged = merge_edition(edition, start)
        except InputError:
            if len(starts) == 1:
                raise
        else:
            merges.setdefault(merged.days, merged)
    return list(merges.values())


def merge_edition(edition: Edition, date: datetime.date | None) -> Merged:
    chain, days = _chain(edition, date)
    if all(link.is_installed for link in chain):
        return _merge_installed(tuple(chain), days)
    return Merged(edition, tuple(link.id for link in chain[1:]), *_merge_chain(chain), days, is_lasting=False)


@lru_cache(maxsize=256)
def _merge_installed(chain: tuple[Edition, ...], days: Days) -> Merged:
    files = (path for link in chain for path in files_of(link.path.parent))
    sources: list[str | Path] = ["merged", *installed_sets(), *(link.name for link in chain), *files]
    contents = kept(sources, lambda: _merge_chain(chain))
    return Merged(chain[0], tuple(link.id for link in chain[1:]), *contents, days, is_lasting=True)


def _merge_chain(chain: Sequence[Edition]) -> _Contents:
    document: Document = {}
    files: dict[str, Path] = {}
    stages: dict[str, Stage] = {}
    installed, later = frozenset[Name](), set[Name]()
    for link in reversed(chain):
        document = {key: value for key, value in document.items() if key not in _OWN_KEYS}
        parts = (*_included(link, files), link.document)
        if not link.is_shipped and (taken := later & set().union(*map(own_names, parts))):
            document, later, installed = set_aside(document, taken), later - taken, installed - taken
            stages = {file: stage._replace(set_aside=stage.set_aside | taken) for file, stage in stages.items()}
        for part in parts:
            document = laid_over(document, part)
        document = without(document, link.document.get("drop"))
        files[link.name] = link.path
        stage = Stage(declared(document), document.get("parameters", {}))
        stages = dict.fromkeys(files, stage) | stages
        installed = stage.declared if link.id in installed_sets() else installed
        later = later_names(document, [each.id for each in chain]) if link.is_shipped else later
    return _Contents(validate(RuleSetSpec, document, Place(chain[0].name, 1)), files, stages, installed)


def _included(edition: Edition, files: dict[str, Path]) -> list[Document]:
    parts, folder = [], edition.path.parent
    for pattern in listed_names(edition.document.get("include")):
        if not (paths := files_within(folder, pattern)):
            raise refuse(f"there is no file '{pattern}'", f"no existe el archivo '{pattern}'", place_of(pattern))
        declared_in: dict[Name, str] = {}
        for path in paths:
            name = posixpath.join(posixpath.dirname(edition.name), path.relative_to(folder).as_posix())
            part, files[name] = read_set_file(path, name), path
            if not isinstance(part, dict) or any(key in part for key in _OWN_KEYS):
                keys = ", ".join(_OWN_KEYS)
                raise refuse(
                    f"an included file holds rules, values or tables, and none of: {keys}",
                    f"un archivo incluido lleva reglas, valores o tablas, y nada de: {keys}",
                    Place(name, 1),
                )
            _require_new_names(part, name, declared_in)
            parts.append(part)
    return parts


def _require_new_names(part: Document, file: str, declared_in: dict[Name, str]) -> None:
    """The files of one pattern come in no meaningful order, so none may override another."""
    ids = {("rules", rule["id"]) for rule in listed_rules(part)}
    for name in sorted(name for name in declared(part) | ids if name[0] != "kinds"):
        if (first := declared_in.setdefault(name, file)) != file:
            raise refuse(
                f"'{name[-1]}' is also declared in {first}; give it another name",
                f"'{name[-1]}' también se declara en {first}; dele otro nombre",
                place_of(name[-1]),
            )
