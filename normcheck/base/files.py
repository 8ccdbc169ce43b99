"""Reading users' files, writing ours, and finding the data that ships with the program."""

import os
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from normcheck.base import limits
from normcheck.base.encodings import decode_strictly, encoding_of
from normcheck.base.errors import Place, refuse

_PACKAGE = Path(__file__).resolve().parent.parent
_confinement: ContextVar[tuple[Path, ...] | None] = ContextVar("confinement", default=None)
_listener: ContextVar[Callable[[Path], object] | None] = ContextVar("listener", default=None)


def shipped(folder: str) -> Path:
    """Such as `rules`: inside the package in a wheel, beside it in a checkout."""
    installed = _PACKAGE / "data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder


@contextmanager
def confined_to(folders: Iterable[Path]) -> Iterator[None]:
    """Meanwhile, this thread reads and writes no file outside these folders, whatever a project names."""
    token = _confinement.set(tuple(map(real_path, folders)))
    try:
        yield
    finally:
        _confinement.reset(token)


@contextmanager
def noting_reads(note: Callable[[Path], object]) -> Iterator[None]:
    """Meanwhile, `note` hears of each file that this thread is about to open, whether or not it exists."""
    token = _listener.set(note)
    try:
        yield
    finally:
        _listener.reset(token)


def require_reachable(path: Path, name: str) -> None:
    """Every reader of a file that a user names comes here first."""
    if (folders := _confinement.get()) is not None:
        _require_within(path, name, folders)
    if note := _listener.get():
        note(path)


def _require_within(path: Path, name: str, folders: tuple[Path, ...]) -> None:
    # Windows would contact another machine merely to resolve a network path.
    is_remote = str(path).startswith(("\\\\", "//")) and not any(map(path.is_relative_to, folders))
    if is_remote or "\0" in str(path) or not any(map(real_path(path).is_relative_to, folders)):
        raise refuse(
            f"'{name}' is outside the working folder; copy it there and name the copy",
            f"'{name}' queda fuera de la carpeta de trabajo; cópielo en ella y cite la copia",
        )


def read_bytes(path: Path, name: str) -> bytes:
    require_reachable(path, name)
    try:
        if not path.is_file():
            raise refuse(f"there is no file '{name}'", f"no existe el archivo '{name}'")
        if path.stat().st_size > limits.FILE_BYTES:
            size = limits.FILE_BYTES // 10**6
            raise refuse(f"the file is over {size} MB", f"el archivo supera los {size} MB", Place(name))
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise refuse(f"cannot read '{name}': {error}", f"no se puede leer '{name}': {error}") from None


def read_text(path: Path, name: str) -> str:
    content = read_bytes(path, name)
    return decode_strictly(content, name, encoding_of(content))


def real_path(path: Path) -> Path:
    """Where a write to `path` would land: `out/../a` is `a`, even while there is no `out`."""
    return Path(os.path.realpath(path))


def is_taken(path: Path) -> bool:
    # Unlike those of `Path`, these raise nothing for a name that the system refuses. The write will say why.
    return os.path.islink(path) or os.path.exists(real_path(path))


def require_not_input(path: Path, inputs: Iterable[Path]) -> None:
    """By the file's identity, so that a link, another spelling or another letter case is seen through."""
    target = real_path(path)
    if os.path.exists(target) and any(os.path.exists(source) and target.samefile(source) for source in inputs):
        raise refuse(
            f"'{path}' is an input of this project; write to another name or folder",
            f"'{path}' es una entrada de este proyecto; escriba con otro nombre o en otra carpeta",
        )


def require_free(path: Path) -> None:
    """For a file that its user goes on to edit, and that the same command would write again."""
    if is_taken(path):
        raise refuse(
            f"'{path}' already exists; give --output another name, or add --overwrite",
            f"'{path}' ya existe; indique otro nombre en --output, o añada --overwrite",
        )


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A scratch file that takes the place of `path` only once the block has finished. Every write comes here."""
    require_reachable(path.parent, str(path))
    require_not_input(path, inputs)
    target = real_path(path.parent) / path.name
    scratch = target.with_name(f".{uuid.uuid4().hex}{path.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        # `out/../a` must open afterwards by that name, which needs an `out`.
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            os.replace(scratch, target)
        finally:
            scratch.unlink(missing_ok=True)
    except PermissionError:
        raise refuse(
            f"cannot write '{path}': close it if another program has it open, or choose another folder",
            f"no se puede escribir '{path}': ciérrelo si otro programa lo tiene abierto, o elija otra carpeta",
        ) from None
    except (FileExistsError, NotADirectoryError):
        raise refuse(
            f"cannot write '{path}': part of its path is not a folder",
            f"no se puede escribir '{path}': parte de su ruta no es una carpeta",
        ) from None
    except OSError as error:
        cause = error.strerror
        raise refuse(f"cannot write '{path}': {cause}", f"no se puede escribir '{path}': {cause}") from None


def write_atomically(path: Path, content: bytes | str, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)
