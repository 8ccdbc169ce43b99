"""What the installed packages offer. The standard library takes longer to find it than a small check to run."""

import os
import sys
from functools import partial
from importlib.machinery import PathFinder
from pathlib import Path

from normcheck.base.cache import kept


def entry_points(group: str) -> list[tuple[str, str]]:
    """Each name with its `module:object`, by name."""
    files = _declaring_files()
    return _search(group) if files is None else kept(["entry points", group, *files], partial(_search, group))


def _search(group: str) -> list[tuple[str, str]]:
    from importlib import metadata

    # It remembers a folder by its time of change, and what it missed in the same tick would be kept for good.
    metadata.MetadataPathFinder().invalidate_caches()
    points = metadata.entry_points(group=group)
    return sorted((point.name, f"{point.module}:{point.attr or ''}") for point in points)


def _declaring_files() -> list[str | Path] | None:
    """All that the search would read. None if packages may be elsewhere, as in a zip file or a frozen program."""
    if any(hasattr(finder, "find_distributions") and finder is not PathFinder for finder in sys.meta_path):
        return None
    found: list[str | Path] = []
    for folder in (entry or "." for entry in sys.path if os.path.exists(entry or ".")):
        try:
            names = sorted(os.listdir(folder))
        except OSError:
            return None
        for name in (name for name in names if name.lower().endswith(("dist-info", "egg-info"))):
            file = os.path.join(folder, name, "entry_points.txt")
            # One that declares nothing still hides a later copy of the same package.
            found.append(Path(file) if os.path.isfile(file) else file)
    return found
