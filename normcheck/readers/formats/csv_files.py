"""A CSV file, with whatever delimiter and encoding it was saved."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import islice, repeat

from normcheck.base import limits
from normcheck.base.encodings import decode_strictly, encoding_of
from normcheck.base.errors import Place, refuse
from normcheck.readers.formats.file_types import require_table
from normcheck.readers.formats.grid import INVISIBLE, Grid, require_size
from normcheck.readers.sheets import Dialect

#: In a tie the first stands: a comma is the likeliest to be part of a cell.
_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[;,]*(?=\n)', re.IGNORECASE)
#: How exporters keep Excel from making a date of 01-02.
_GUARDED = re.compile(r'^="([^"]*)"$')
_SAMPLE = 100_000
#: Characters of a long file that are cut up at a time.
_PIECE = 200_000


def csv_grid(content: bytes, name: str, headers_in: Callable[[list[str]], int], encoding: str | None) -> Grid:
    """The delimiter is the one under which `headers_in` recognises most cells of some row."""
    require_table(content, name)
    encoding = encoding or encoding_of(content)
    text = _tidied(decode_strictly(content, name, encoding))
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        present = [mark for mark in _DELIMITERS if mark in text[:_SAMPLE]] or [","]
        delimiter = present[0] if len(present) == 1 else max(present, key=lambda d: _merit(text, d, headers_in))
    # Between quotes, a line break starts no row.
    if '"' not in text:
        require_size(text.count("\n") + 1, 1, Place(name))
    dialect = Dialect(delimiter, encoding)
    return _even_grid(text, name, dialect) or _any_grid(text, name, dialect)


def _tidied(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        for code, replacement in INVISIBLE.items():
            text = text.replace(chr(code), replacement or "")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")


def _merit(text: str, delimiter: str, headers_in: Callable[[list[str]], int]) -> tuple[int, int]:
    try:
        reader = csv.reader(io.StringIO(text[:_SAMPLE]), delimiter=delimiter, skipinitialspace=True)
        rows = [[cell.strip() for cell in row] for row in islice(reader, limits.HEADER_ROWS)]
    except csv.Error:
        return 0, 0
    return max(map(headers_in, rows), default=0), sum(len(row) > 1 for row in rows)


def _even_grid(text: str, name: str, dialect: Dialect) -> Grid | None:
    """The usual long file, with no quotes and as many cells on every line, is cut up in one pass."""
    delimiter = dialect.delimiter
    if '"' in text or len(counts := set(map(str.count, text.split("\n"), repeat(delimiter)))) > 1:
        return None
    width, height = counts.pop() + 1, text.count("\n") + 1
    require_size(height, width, Place(name))
    columns: list[list[str]] = [[] for _ in range(width)]
    for piece in _pieces(text):
        _share_out(piece.replace("\n", delimiter).split(delimiter), columns)
    return Grid(name, columns, range(1, height + 1), dialect=dialect)


def _pieces(text: str) -> Iterator[str]:
    """Whole lines, without the break after the last."""
    start = 0
    while (end := text.find("\n", start + _PIECE)) >= 0:
        yield text[start:end]
        start = end + 1
    yield text[start:]


def _share_out(cells: list[str], columns: list[list[str]]) -> None:
    """A log repeats its dates, points and figures, and most of its memory would go on the copies."""
    for index, column in enumerate(columns):
        own, first = list(map(str.strip, cells[index :: len(columns)])), dict[str, str]()
        column += map(first.setdefault, own, own)


def _any_grid(text: str, name: str, dialect: Dialect) -> Grid:
    reader = csv.reader(io.StringIO(text), delimiter=dialect.delimiter, skipinitialspace=True, strict=True)
    cells: list[str] = []
    widths, lines = [], [1]
    try:
        # One flat list: a million small ones would keep the garbage collector busy.
        for row in islice(reader, limits.TABLE_ROWS + 1):
            cells += row
            widths.append(len(row))
            lines.append(reader.line_num + 1)
    except csv.Error:
        raise refuse(
            'a quote (") opens here and is not closed at the end of its cell, or the cell is too long',
            'aquí se abren comillas (") que no se cierran al final de su celda, o la celda es demasiado larga',
            Place(name, lines[-1]),
        ) from None
    width = max(widths, default=0)
    is_cut_short = len(widths) > limits.TABLE_ROWS
    require_size(text.count("\n") + 1 if is_cut_short else len(widths), width, Place(name))
    if len(cells) < width * len(widths):
        remaining, cells = iter(cells), []
        for count in widths:
            cells += islice(remaining, count)
            cells += repeat("", width - count)
    if '="' in text:
        cells = [_GUARDED.sub(r"\1", cell) for cell in cells]
    columns: list[list[str]] = [[] for _ in range(width)]
    _share_out(cells, columns)
    return Grid(name, columns, lines[:-1], dialect=dialect, widths=widths if len(set(widths)) > 1 else ())
