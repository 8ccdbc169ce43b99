"""Running Typst, offline and away from the user's files: it sets the PDF, and turns pictures into PNG."""

import struct
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache
from typing import Any, Literal

import typst

from normcheck.base.errors import Place, refuse
from normcheck.base.temporary import temporary_folder
from normcheck.writers.templates import Logo


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, and the system's for the scripts that those lack."""
    return typst.Fonts()


def compiled(source: str, files: dict[str, bytes], format: Literal["pdf", "png"], **options: Any) -> bytes:
    """In an empty folder, so that a template can read no file but those it is given."""
    with temporary_folder() as folder:
        for file, content in (files | {"main.typ": source.encode()}).items():
            (folder / file).write_bytes(content)
        compiler = typst.Compiler(folder / "main.typ", root=folder, font_paths=_fonts(), package_path=folder)
        output = _interruptibly(lambda: compiler.compile(format=format, **options))
    assert isinstance(output, bytes)
    return output


def _interruptibly(work: Callable[[], object]) -> object:
    """Python hears Ctrl-C only between its own instructions, so Typst runs in a thread, to be left behind."""
    outcome: Future[object] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    # On Windows a wait with no limit is deaf to signals.
    while not wait([outcome], timeout=0.1).done:
        pass
    return outcome.result()


def as_png(image: bytes, format: str, size: str, ppi: int) -> bytes:
    """`size` is Typst's, such as "height: 12mm"."""
    source = f'#set page(width: auto, height: auto, margin: 0pt)\n#image("image.{format}", {size})'
    return compiled(source, {f"image.{format}": image}, "png", ppi=ppi)


def png_size(png: bytes) -> tuple[int, int]:
    """In pixels, across and down."""
    return struct.unpack(">II", png[16:24])


def logo_as_png(logo: Logo) -> bytes:
    try:
        return as_png(logo.content, logo.format, "height: 16mm", 400)
    except typst.TypstError as error:
        cause, place = error.message, Place(logo.name)
        raise refuse(
            f"the logo cannot be read: {cause}", f"no se puede leer el logotipo: {cause}", place
        ) from None
