"""The sheets of a workbook that no key and no name accounts for: those under `sheets:`, and those left unread."""

from collections.abc import Callable, Collection, Mapping, Sequence

from normcheck.base.documents import place_of
from normcheck.base.errors import InputError, Place, Problem, Problems, not_known
from normcheck.base.text import Text, abridge
from normcheck.model.fields import Kind
from normcheck.model.intake import Unread
from normcheck.readers.formats.workbooks import Workbook
from normcheck.readers.layout.headers import Headers, is_ignore
from normcheck.readers.layout.unread_sheets import HIDDEN, Read, unread_sheet
from normcheck.readers.names import ID, find_kind, key_of
from normcheck.readers.project.form_sheets import RECORDS
from normcheck.readers.project.spanish_keys import english_key
from normcheck.readers.sheets import Sheet
from normcheck.readers.written_names import LISTS_MARK


class SheetChoices:
    """The project's `sheets:`, from a sheet's name to the kind that it holds or to `ignore`."""

    def __init__(self, given: Mapping[str, str | None], kinds: Mapping[str, Kind], problems: Problems) -> None:
        self.given = given
        self._kinds: dict[str, Kind | None] = {}
        for sheet, target in given.items():
            with problems.caught(place_of(target)):
                kind = None if is_ignore(target) else find_kind(str(target), kinds)
                if kind is None and not is_ignore(target):
                    keys = [each.key for each in kinds.values() if not each.created_by]
                    raise not_known(Text("kind", "el tipo de elemento"), str(target), keys)
                self._kinds[key_of(sheet)] = kind

    def __contains__(self, sheet: object) -> bool:
        return key_of(str(sheet)) in self._kinds

    def kind_of(self, sheet: str) -> Kind | None:
        return self._kinds.get(key_of(sheet))

    def require_sheets(self, books: Collection[Workbook], problems: Problems) -> None:
        """A misspelt entry must not leave its sheet unread."""
        sheets = [sheet for book in books for sheet in book.sheets]
        for name in self.given:
            # A name with `#` is that of a table in a document.
            if self.kind_of(name) and "#" not in name and key_of(name) not in map(key_of, sheets):
                with problems.caught(place_of(name)):
                    raise not_known(Text("sheet", "la hoja"), name, sheets)


def adds_fields(sheet: Sheet, others: Sequence[Sheet]) -> bool:
    """Whether it lists no new element, and only says more of those that the others list."""
    listed = {name for other in others if ID in other.columns for name in other.columns[ID].content}
    return ID in sheet.columns and listed.issuperset(sheet.columns[ID].content)


def left_sheet(
    book: Workbook, sheet: str, choices: SheetChoices, every: Callable[[], Mapping[str, Headers]], read: Read
) -> Unread | None:
    """None for an empty sheet."""
    place, hidden = Place(book.name, cell=sheet), sheet not in book.visible
    if sheet in choices:
        return Unread("sheet", sheet, place, state="ignored")
    try:
        grid = book.grid(sheet)
    except InputError as error:
        return Unread(
            "sheet",
            sheet,
            place,
            reason=Text("cannot be read: ", "no se puede leer: ") + error.problems[0].message,
        )
    if grid.is_empty or (hidden and grid.columns[0][0] == LISTS_MARK):
        return None
    # Hidden waivers could only help. Hidden defaults, parameters or answers could do harm.
    is_section = english_key(sheet, RECORDS) not in (None, "waivers") and sum(map(bool, grid.columns[0])) > 1
    if hidden and is_section:
        return Unread("sheet", sheet, place, reason=HIDDEN)
    return unread_sheet(grid, every(), read, hidden=hidden)


def sheets_notices(left: Sequence[Unread]) -> list[Problem]:
    """One for each workbook. A hidden sheet of no consequence is no news."""
    by_file: dict[str, list[str]] = {}
    for part in left:
        if part.state == "unread" or part.reason not in (None, HIDDEN):
            by_file.setdefault(part.place.file, []).append(f"'{part.name}'")
    lead = Text(
        "sheets that are not read, as they are hidden or not named for a kind of element: ",
        "hojas que no se leen, por estar ocultas o no llamarse como un tipo de elemento: ",
    )
    return [Problem(lead + Text.same(abridge(names, 20)), Place(file)) for file, names in by_file.items()]
