"""Which built-in names came after the first release.

A rule set written before them may use the same words for something else, so they never outrank a set's own.
"""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
_FIELDS = Path(__file__).with_name("first-release.txt")


@cache
def names_listed(file: Path) -> dict[str, set[str]]:
    """After a heading, each line is an owner and some of its names."""
    names: dict[str, set[str]] = {}
    for line in file.read_text(encoding="utf-8").splitlines()[1:]:
        kind, _, listed = line.partition(":")
        names.setdefault(kind, set()).update(listed.split())
    return names


def came_later(folder: Path | None, kind: str, name: str | None = None) -> bool:
    """Of a kind, or of one of its fields or groups, that a file in `folder` declares. A plug-in's never did."""
    if folder is None or not folder.is_relative_to(_PACKAGE):
        return False
    first = names_listed(_FIELDS).get(kind.removeprefix("builtin_"))
    return first is None or (name is not None and name not in first)
