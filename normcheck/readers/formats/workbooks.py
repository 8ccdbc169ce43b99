"""The sheets of an .xlsx, .xls or .ods file."""

import datetime
import io
import unicodedata
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from normcheck.base import limits
from normcheck.base.errors import InputError, Place, not_known, refuse
from normcheck.base.text import Text, abridge, fold
from normcheck.readers.formats.file_types import ZIP
from normcheck.readers.formats.grid import INVISIBLE, Grid, Stored, StoredDate, require_size
from normcheck.readers.formats.markup import Markup
from normcheck.readers.formats.ods import ods_markup
from normcheck.readers.formats.shown_cells import as_shown, take_out_struck
from normcheck.readers.formats.xls import xls_markup
from normcheck.readers.formats.xlsx import BOOK_PART, xlsx_markup


class Workbook:
    def __init__(self, content: bytes, name: str) -> None:
        import python_calamine as calamine

        self.name, self._content = name, content
        with self._readable():
            self._archive = zipfile.ZipFile(io.BytesIO(content)) if content.startswith(ZIP) else None
            self._require_unzipped_size()
            self._refuse_archive()
            self._book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [s for s in self._book.sheets_metadata if s.typ == calamine.SheetTypeEnum.WorkSheet]
        self.sheets = [sheet.name for sheet in sheets]
        self.visible = [sheet.name for sheet in sheets if sheet.visible == calamine.SheetVisibleEnum.Visible]
        self._grids: dict[str, Grid] = {}

    @contextmanager
    def _readable(self) -> Iterator[None]:
        try:
            yield
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        # A damaged file can fail anywhere in zipfile, expat or calamine, whose panics are not Exceptions.
        except BaseException as error:
            raise refuse(
                f"the workbook is damaged or has a password; open it and save it again as .xlsx ({error})",
                f"el libro está dañado o tiene contraseña; ábralo y guárdelo de nuevo como .xlsx ({error})",
                Place(self.name),
            ) from None

    def _refuse_archive(self) -> None:
        names = self._archive.namelist() if self._archive else ["mimetype"]
        if not {"mimetype", "content.xml", "[Content_Types].xml", BOOK_PART}.intersection(names):
            listed = abridge(names, 3)
            raise refuse(
                f"this is a zip archive ({listed}); unpack it first",
                f"es un archivo zip ({listed}); descomprímalo antes",
                Place(self.name),
            )

    def _require_unzipped_size(self) -> None:
        if self._archive and sum(part.file_size for part in self._archive.infolist()) > limits.UNZIPPED_BYTES:
            size = limits.UNZIPPED_BYTES // 10**6
            raise refuse(
                f"unzipped, the workbook is over {size} MB; save its long tables as CSV",
                f"descomprimido, el libro supera los {size} MB; guarde sus tablas largas como CSV",
                Place(self.name),
            )

    def find(self, wanted: str) -> str:
        matches = [wanted] if wanted in self.sheets else [s for s in self.sheets if fold(s) == fold(wanted)]
        if len(matches) != 1:
            raise not_known(Text("sheet", "la hoja"), wanted, self.sheets)
        return matches[0]

    def grid(self, sheet: str) -> Grid:
        if sheet not in self._grids:
            with self._readable():
                self._grids[sheet] = self._read(sheet)
        return self._grids[sheet]

    def _markup(self, sheet: str, place: Place) -> Markup:
        if self._archive is None:
            return xls_markup(self._content, sheet)
        parts = self._archive.namelist()
        if BOOK_PART not in parts and "content.xml" not in parts:
            raise refuse("save the workbook as .xlsx", "guarde el libro como .xlsx", Place(self.name))
        return (ods_markup if "content.xml" in parts else xlsx_markup)(self._archive, sheet, place)

    def _read(self, name: str) -> Grid:
        place = Place(self.name, cell=name)
        markup = self._markup(name, place)
        sheet = self._book.get_sheet_by_name(name)
        corners = [sheet.end or (0, 0), *markup.faults]
        height, width = (max(corner[axis] for corner in corners) + 1 for axis in (0, 1))
        require_size(height, width, place)
        columns = [
            list(map(_text, column)) for column in zip(*sheet.to_python(skip_empty_area=False), strict=True)
        ]
        columns += [[] for _ in range(width - len(columns))]
        for column in columns:
            column += [""] * (height - len(column))
        for (row, index), format in markup.formats.items():
            if row < height and index < width and type(columns[index][row]) is Stored:
                columns[index][row] = as_shown(columns[index][row], format)
        for (row, index), text in markup.texts.items():
            if row < height and index < width:
                columns[index][row] = _text(text)
        for (row, index), fault in markup.faults.items():
            columns[index][row] = fault
        banners = set()
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or markup.merged:
            if top < height and left < width:
                # A cell merged down several rows speaks for each of them.
                end = min(bottom + 1, height)
                columns[left][top:end] = [columns[left][top]] * (end - top)
                banners |= set(range(top, end)) if right > left else set()
        crossed = take_out_struck(columns, markup.struck)
        return Grid(self.name, columns, range(1, height + 1), name, banners=frozenset(banners), crossed=crossed)


def _text(value: Any) -> str:
    if type(value) is str:
        return (value if value.isascii() else unicodedata.normalize("NFC", value.translate(INVISIBLE))).strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | int):
        # Fifteen figures are all that a spreadsheet shows.
        return Stored(f"{value:.15g}")
    if isinstance(value, datetime.date):
        return StoredDate(str(value).removesuffix(" 00:00:00"))
    return str(value)
