"""What a file is, told by its first bytes, so that its name neither hides it nor brings useless errors."""

import re
from pathlib import Path

from normcheck.base.errors import InputError, Place, Problem
from normcheck.base.text import Text
from normcheck.model.domains import extensions

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
DOCUMENT_SUFFIXES = (".pdf", ".docx", ".docm", ".doc", ".odt", ".rtf")
PDF, ZIP, _COMPOUND_FILE = b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_HEAD = 200_000
_FROM_GIS = Text(
    "this is a GIS layer, which is not read; export its attribute table as CSV, or its network as an EPANET .inp",
    "es una capa SIG, que no se lee; exporte su tabla de atributos a CSV, o su red a un .inp de EPANET",
)
_FOREIGN = {
    rb"\x00\x00\x27\x0a|SQLite format 3\x00.{52}GP": _FROM_GIS,
    rb'\s*\{.{0,300}?"type"\s*:\s*"FeatureCollection"|.{0,300}?<kml\b': _FROM_GIS,
    rb"[\x03\x83\x8b\x30].[\x01-\x0c][\x01-\x1f].{8}\x00\x00": Text(
        "this is a dBase table, as a shapefile has; open it in a spreadsheet and save it as CSV or .xlsx",
        "es una tabla dBase, como la de un shapefile; ábrala en una hoja de cálculo y guárdela como CSV o .xlsx",
    ),
    rb"AC10\d\d\x00|\s*0\s*\nSECTION\s*\n": Text(
        "this is a CAD drawing, which is not read; export its schedules as CSV, or its model as IFC",
        "es un plano de CAD, que no se lee; exporte sus tablas a CSV, o su modelo a IFC",
    ),
    rb"\x89PNG|\xff\xd8\xff|II\*\x00|MM\x00\*": Text(
        "this is a picture, which is not read; type its table into a spreadsheet",
        "es una imagen, que no se lee; copie su tabla en una hoja de cálculo",
    ),
    rb"\{\\rtf": Text("this is an RTF document; save it as .docx", "es un documento RTF; guárdelo como .docx"),
    rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b": Text(
        "this is a compressed archive; unpack it first", "es un archivo comprimido; descomprímalo antes"
    ),
}


def is_workbook(content: bytes) -> bool:
    """By content, since some programs export text as .xls and some people rename a workbook to .csv."""
    return content.startswith((ZIP, _COMPOUND_FILE))


def is_document(content: bytes, name: str) -> bool:
    return content.startswith(PDF) or name.lower().endswith(DOCUMENT_SUFFIXES)


def head_of(path: Path) -> bytes:
    """Nothing if it cannot be opened: whoever reads it will say why."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as file:
            return file.read(_HEAD)
    except (OSError, ValueError):
        return b""


def network_suffix(head: bytes, name: str) -> str:
    """The suffix of the domain's reader that this content is for, if any. What nothing can read is refused.

    A domain offers `signatures`: from a pattern for the start of a file to a suffix, or to advice.
    """
    known: dict[bytes, str | Text] = dict(_FOREIGN)
    for offered in extensions("signatures"):
        known |= offered
    is_wide = head.startswith((b"\xff\xfe", b"\xfe\xff"))
    head = head[2:].replace(b"\0", b"") if is_wide else head.removeprefix(b"\xef\xbb\xbf")
    meaning = next((each for pattern, each in known.items() if re.match(pattern, head, re.DOTALL)), "")
    if isinstance(meaning, Text):
        raise InputError(Problem(meaning, Place(name)))
    return meaning


def require_table(content: bytes, name: str) -> None:
    if network_suffix(content[:_HEAD], name):
        message = Text(
            f"this is a network file and no table; write network: {name}",
            f"es un archivo de red, no una tabla; escriba red: {name}",
        )
        raise InputError(Problem(message, Place(name)))
