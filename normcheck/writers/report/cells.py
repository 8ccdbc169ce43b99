"""A column of values as cells, and the small changes that a word needs to fit a sentence."""

import re
from functools import cache
from typing import NamedTuple

import numpy as np

from normcheck.base.text import DECIMAL_MARK, Language, format_number
from normcheck.engine.evaluator import Origin
from normcheck.engine.messages import describe_field
from normcheck.model.arrays import Array, Floats, Mask, Rows, distinct
from normcheck.model.bounds import Bound
from normcheck.model.fields import Field
from normcheck.model.types import Type
from normcheck.model.values import Amount, describe_value, moment_of
from normcheck.writers.report.context import Context
from normcheck.writers.report.model import BLANK, Cell, Column

STYLES = {Origin.STATED.value: "stated", Origin.ASSUMED.value: "assumed", Origin.DESIGNER.value: "designer"}
_DIMENSIONS = re.compile(r"\d+(?:[.,]\d+)?[xX]\d+(?:[.,]\d+)?")


@cache
def unit_text(unit: str, language: Language) -> str:
    return Amount(2, unit).describe(language).removeprefix("2").strip()


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower(text: str) -> str:
    """For the middle of a sentence; an abbreviation keeps its capitals."""
    return text[:1].lower() + text[1:] if text[1:2].islower() else text


def in_a_sentence(label: str) -> str:
    """ "Copper" loses its capital; "PE-X" and "Darcy-Weisbach" keep theirs."""
    first = label.partition(" ")[0]
    return label[0].lower() + label[1:] if first[1:].islower() else label


def minus(text: str) -> str:
    return f"−{text[1:]}" if text.startswith("-") else text


def _decimals(numbers: Floats, spare: int) -> int:
    """For a whole column: as written if the figures are round, else three figures of a typical value."""
    sizes = np.abs(numbers[np.isfinite(numbers) & (numbers != 0)])
    if not len(sizes):
        return 0
    needed = max(0, 2 - int(np.floor(np.log10(np.median(sizes)))))
    exact = (d for d in range(needed + spare + 1) if (np.abs(sizes - sizes.round(d)) <= 1e-9 * sizes).all())
    return next(exact, needed)


def _number_text(number: float, decimals: int, language: Language) -> str:
    if decimals > 5 or abs(number) >= 1e12:
        return minus(format_number(number, language))
    # A small value must not read as zero.
    if 1e-12 < abs(number) < 0.5 * 10.0**-decimals:
        return minus(format_number(number, language, 1))
    text = minus(f"{number:z.{decimals}f}")
    return text.replace(".", DECIMAL_MARK[language])


def _number_texts(numbers: Floats, decimals: int, language: Language) -> list[str]:
    """As `_number_text` gives them, with the ordinary ones worded together."""
    joined = "\n".join(map(f"{{:z.{decimals}f}}".format, numbers.tolist()))
    texts = joined.replace(".", DECIMAL_MARK[language]).replace("-", "−").split("\n")
    sizes = np.abs(numbers)
    unusual = (decimals > 5) | (sizes >= 1e12) | ((sizes > 1e-12) & (sizes < 0.5 * 10.0**-decimals))
    for place in np.flatnonzero(unusual).tolist():
        texts[place] = _number_text(float(numbers[place]), decimals, language)
    return texts[: len(numbers)]


def _as_printed(numbers: Floats, decimals: int) -> Floats:
    """Rounded as `_number_text` rounds them. One that lies on a boundary is left as it is."""
    sizes, steps = np.abs(numbers), np.full(len(numbers), 10.0**-decimals)
    by_digits = (sizes > 2e-12) & ((sizes < 0.44 * steps) | (decimals > 5))
    with np.errstate(all="ignore"):
        steps[by_digits] = 10.0 ** (np.floor(np.log10(sizes[by_digits])) - (2 if decimals > 5 else 0))
        whole = np.round(counts := numbers / steps)
        is_plain = (sizes > 2e-12) & (np.abs(counts) > 0.51) & (np.abs(counts - whole) < 0.5 - 1e-6)
        return np.where(is_plain, whole * steps, numbers)


def field_column(context: Context, field: Field) -> Column:
    unit = unit_text(context.shown_type(field.type, [field]).unit.text, context.language)
    return Column(capital(context.words(field.label)), field.type.form == "quantity", unit)


def field_values(context: Context, field: Field, rows: Rows, used: Mask | None = None) -> "Values":
    """Where `used` is given, a derived value that no check rests on is left blank."""
    evaluator = context.evaluator
    origins, values = evaluator.origins(field)[rows], evaluator.values(field)[rows]
    if used is not None:
        origins = np.where(used[rows] | (origins == Origin.STATED), origins, Origin.UNKNOWN)
    bounds = evaluator.bounds(field)
    type = context.shown_type(field.type, [field])
    return Values(type, values, origins, field, None if bounds is None else bounds[rows])


def field_cells(context: Context, field: Field, rows: Rows, used: Mask | None = None) -> list[Cell]:
    return value_cells(context, field_values(context, field, rows, used))


class Values(NamedTuple):
    """A column before it is worded."""

    type: Type
    values: Array
    origins: Array
    #: The one that gives the labels of its choices.
    field: Field | None = None
    bounds: Array | None = None


def value_cells(context: Context, column: Values, decimals: int | None = None) -> list[Cell]:
    cells, codes = coded_cells(context, column, decimals)
    return list(map(cells.__getitem__, codes.tolist()))


def coded_cells(context: Context, column: Values, decimals: int | None = None) -> tuple[list[Cell], Rows]:
    """The different cells of a column, each worded once, and which of them each element has."""
    (type, values, origins, _, bounds), keys = column, column.values.astype(float)
    if type.form == "quantity" and decimals is None:
        spare = 1 if (origins[origins > 0] == Origin.COMPUTED).any() else 3
        decimals = _decimals(type.unit.from_si(values[origins > 0]), spare)
    # A spreadsheet keeps every digit. Elsewhere, values that print alike are one.
    if type.form == "quantity" and decimals is not None and not context.extent.exact:
        keys = _as_printed(type.unit.from_si(keys), decimals)
    signs = np.zeros(len(values), dtype=int) if bounds is None else bounds
    firsts, codes = distinct([np.where(origins > 0, keys, np.nan), origins * 8 + signs])
    if type.form == "quantity":
        numbers = type.unit.from_si(values[firsts])
        texts, kept = _number_texts(numbers, decimals or 0, context.language), numbers.tolist()
    else:
        texts = _words(context, column, values[firsts].tolist())
        kept = [
            moment_of(each) if type.form == "date" and each == each else None for each in values[firsts].tolist()
        ]
    # A laboratory's `<100` is not the number 100, in a spreadsheet either.
    for place in np.flatnonzero(signs[firsts]).tolist():
        texts[place], kept[place] = Bound(signs[firsts[place]]).sign + texts[place], None
    found = zip(origins[firsts].tolist(), texts, kept, strict=True)
    return [
        Cell(text, STYLES.get(origin, ""), "", value) if origin else BLANK for origin, text, value in found
    ], codes


def _words(context: Context, column: Values, values: list[float]) -> list[str]:
    type, field, language = column.type, column.field, context.language
    if type.form == "reference":
        ids = context.evaluator.elements(type.target).ids
        return [str(ids[int(row)]) if row >= 0 else BLANK.text for row in values]
    known = (context.evaluator.decode(value, type) for value in values)
    texts = [
        describe_field(field, each, language) if field else describe_value(each, type, language) for each in known
    ]
    if type.form != "text" or context.contents == "full":
        return texts
    mark = DECIMAL_MARK[language]
    return [
        re.sub("[.,]", mark, text.lower().replace("x", "×")) if _DIMENSIONS.fullmatch(text) else text
        for text in texts
    ]


def with_unit(cell: Cell, column: Column) -> str:
    if cell is BLANK or not column.unit:
        return cell.text
    return f"{cell.text}{'' if column.unit == '°' else ' '}{column.unit}"
