"""What is slow to work out from the installed files is kept between runs. So is what each unit's symbol means.

An entry is named by a digest of all that it was made from, the code included, so it cannot be stale.
With no folder to keep it in, or with `NORMCHECK_CACHE=off`, everything is worked out afresh.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

from normcheck.base.errors import InputError
from normcheck.base.files import write_atomically

Kept = TypeVar("Kept")

#: The code and the libraries that decide what an entry holds.
_CODE = ("base/*.py", "model/*.py", "rulesets/*.py", "rulesets/*.txt", "units/*.py", "units/*.txt")
_LIBRARIES = ("pint", "pydantic", "yaml")
_MOST_ENTRIES = 2000


@cache
def _folder() -> Path | None:
    chosen = os.environ.get("NORMCHECK_CACHE")
    if chosen == "off":
        return None
    from platformdirs import user_cache_path

    try:
        folder = Path(chosen) if chosen else user_cache_path("normcheck", appauthor=False)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):
        return None
    # Loading an entry runs whatever it says, so nobody else may be able to write one.
    is_exposed = sys.platform != "win32" and (status.st_uid != os.getuid() or status.st_mode & 0o022)
    return None if is_exposed else folder


@cache
def _program() -> bytes:
    digest, package = hashlib.sha256(sys.version.encode()), Path(__file__).parent.parent
    for path in sorted(path for pattern in _CODE for path in package.glob(pattern)):
        digest.update(path.read_bytes())
    for library in filter(None, map(find_spec, _LIBRARIES)):
        installed = Path(library.origin or "").stat()
        digest.update(f"{library.origin} {installed.st_mtime_ns} {installed.st_size}".encode())
    return digest.digest()


def kept(sources: Iterable[str | Path], work_out: Callable[[], Kept]) -> Kept:
    """The result of `work_out`, which must depend only on these texts and on the contents of these files."""
    if (folder := _folder()) is None:
        return work_out()
    sources = list(sources)
    try:
        entry = folder / _name(sources)
    except OSError:
        return work_out()
    with suppress(OSError):
        content = entry.read_bytes()
        # A damaged entry might still load, with other values.
        if hashlib.sha256(content[32:]).digest() == content[:32]:
            found: Kept = pickle.loads(content[32:])
            return found
    result = work_out()
    with suppress(InputError, OSError):
        # A file saved meanwhile would leave its new meaning under its old name.
        if _name(sources) == entry.name:
            _make_room(folder)
            content = pickle.dumps(result)
            write_atomically(entry, hashlib.sha256(content).digest() + content)
    return result


def _name(sources: Iterable[str | Path]) -> str:
    digest = hashlib.sha256(_program())
    for source in sources:
        content = source.read_bytes() if isinstance(source, Path) else b""
        digest.update(f"{source!r} {len(content)}\n".encode() + content)
    return f"{digest.hexdigest()}.kept"


@cache
def _make_room(folder: Path) -> None:
    """Entries of other versions are never read again, and the rest are soon made anew."""
    entries = list(folder.glob("*.kept"))
    for entry in entries if len(entries) > _MOST_ENTRIES else ():
        entry.unlink(missing_ok=True)
