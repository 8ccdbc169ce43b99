"""YAML as plain text with places. Nothing is retyped: `NO`, `010` and `1.10` stay as written."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.base.errors import Place
from normcheck.base.files import read_text


@dataclass(frozen=True)
class Source:
    """A file, under the name that messages give it."""

    name: str
    path: Path | None = None


class Located:
    """Where a node starts; lines and columns count from 1."""

    source: Source = Source("")
    line: int = 0
    column: int = 0
    #: In a workbook, such as `Proyecto!B2`.
    cell: str = ""


class Scalar(Located, str):
    style: str = ""


class Mapping(Located, dict[str, Any]):
    """Its keys are `Scalar`s, so each knows its own line."""


class Sequence(Located, list[Any]):
    pass


def place_of(node: object) -> Place | None:
    """None for a value that came from code and not from a file."""
    return Place(node.source.name, node.line, cell=node.cell) if isinstance(node, Located) else None


def reworded(node: object, text: str) -> str:
    """`text`, in the place of `node`."""
    if not isinstance(node, Located):
        return text
    scalar = Scalar(text)
    vars(scalar).update(vars(node))
    return scalar


def read_document(path: Path, name: str | None = None) -> Any:
    source = Source(name or path.name, path)
    return parse_document(read_text(path, source.name), source)


def parse_document(text: str, source: Source) -> Any:
    # A check of a workbook or a network file finds all its YAML in the cache.
    from normcheck.base.yaml_events import build_document

    return build_document(text, source)
