"""One declared column of a table: its heading, its values, and the cells that stand out."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache

import numpy as np

from normcheck.engine.checks import Check
from normcheck.engine.evaluator import Origin
from normcheck.engine.findings import Outcome
from normcheck.language.nodes import Node, Read, Single
from normcheck.language.printing import print_expression
from normcheck.model.arrays import Array, Rows
from normcheck.model.fields import Field
from normcheck.model.types import NUMBER
from normcheck.rulesets.annex import ColumnSpec
from normcheck.rulesets.rules import Rule
from normcheck.writers.annex.values import named_field, shown_as, values_of, where_used
from normcheck.writers.report.cells import Values, capital, unit_text, value_cells
from normcheck.writers.report.context import Context
from normcheck.writers.report.declared import Names
from normcheck.writers.report.judged_rules import JUDGED
from normcheck.writers.report.model import BLANK, Cell, Column, Piece
from normcheck.writers.report.pieces import plain, symbol

#: By how far a value is beyond a limit: not at all, a recommendation's, or a requirement's.
_BEYOND = ("", "unheeded", "fail")


def is_named(rule: Rule, patterns: list[str]) -> bool:
    return any(fnmatchcase(name, pattern) for name in (*rule.names, str(rule.spec.id)) for pattern in patterns)


def checks_named(context: Context, patterns: list[str], kind: str) -> list[Check]:
    return [
        each for each in context.assessment.checks if each.rule.kind == kind and is_named(each.rule, patterns)
    ]


class Groups:
    """For each row of a table, the places among its elements of those that the row stands for."""

    def __init__(self, members: list[Rows]) -> None:
        self.members, self._every = members, np.concatenate(members)
        self._starts = np.cumsum([0, *map(len, members[:-1])])
        self.firsts: Rows = self._every[self._starts]

    def reduced(self, operation: np.ufunc, values: Array) -> Array:
        return operation.reduceat(values[self._every], self._starts)


@dataclass
class Series:
    """A column over the elements of a table, before rows are merged."""

    spec: ColumnSpec
    label: str
    symbol: Piece | None
    #: One for each of the values that share a cell.
    parts: list[Values]
    #: For each element, an index into `_BEYOND`.
    beyond: Array
    #: The ids of the rules whose limits those are.
    broken: set[str]

    @property
    def is_numeric(self) -> bool:
        return len(self.parts) == 1 and self.parts[0].type.form == "quantity"

    @property
    def badness(self) -> Array:
        values = self.parts[0].values
        return np.nan_to_num(values if self.spec.worst == "max" else -values, nan=-np.inf)

    def repeats(self, other: "Series") -> bool:
        mine, theirs = self.parts[0], other.parts[0]
        known = mine.origins > 0
        comparable = self.is_numeric and other.is_numeric and not self.beyond.any()
        return comparable and bool(np.allclose(mine.values[known], theirs.values[known], rtol=1e-4, atol=0))

    def column(self, context: Context) -> Column:
        unit = unit_text(self.parts[0].type.unit.text, context.language) if self.is_numeric else ""
        return Column(plain(self.symbol) if self.symbol else self.label, self.is_numeric, unit, self.symbol)

    def cells(self, context: Context, groups: Groups) -> list[Cell]:
        """One for each group of elements, which its first stands for unless the column is added up."""
        parts = [self._taken(part, groups.firsts) for part in self.parts]
        if self.spec.total and self.is_numeric:
            sums = groups.reduced(np.add, self.parts[0].values)
            parts = [Values(parts[0].type, sums, np.where(np.isnan(sums), Origin.UNKNOWN, Origin.COMPUTED))]
        worded = [value_cells(context, part, self.spec.decimals) for part in parts]
        cells = worded[0] if len(worded) == 1 else list(map(cache(self._joined), zip(*worded, strict=True)))
        if self.spec.spans and self.is_numeric:
            cells = [self._span(context, group) for group in groups.members]
        for index in self._worst(cells, groups.firsts):
            cells[index] = cells[index]._replace(style=cells[index].style or "total")
        levels = groups.reduced(np.maximum, self.beyond)
        for index in np.flatnonzero(levels).tolist():
            cells[index] = cells[index]._replace(style=_BEYOND[levels[index]])
        return cells

    def _taken(self, part: Values, places: Rows) -> Values:
        # The annex marks what was assumed or not recomputed; that a value was stated goes without saying.
        origins = np.where(part.origins[places] == Origin.STATED, Origin.COMPUTED, part.origins[places])
        bounds = None if part.bounds is None else part.bounds[places]
        return part._replace(values=part.values[places], origins=origins, bounds=bounds)

    def _span(self, context: Context, group: Rows) -> Cell:
        ordered = group[np.argsort(self.parts[0].values[group])]
        low, high = value_cells(context, self._taken(self.parts[0], ordered[[0, -1]]), self.spec.decimals)
        return low if low.text == high.text else Cell(context.say("span", low=low.text, high=high.text))

    def _joined(self, cells: tuple[Cell, ...]) -> Cell:
        known = [cell.text for cell in cells if cell is not BLANK]
        return Cell(self.spec.join.join(known)) if known else BLANK

    def _worst(self, cells: list[Cell], firsts: Rows) -> list[int]:
        if not (self.spec.worst and self.is_numeric) or len({cell.text for cell in cells} - {BLANK.text}) < 2:
            return []
        badness = self.badness[firsts]
        worst = np.flatnonzero(np.isclose(badness, badness.max(), rtol=1e-9, atol=0))
        # What most of the rows share singles none of them out.
        return [int(index) for index in worst] if 2 * len(worst) <= len(cells) else []


def series_of(context: Context, names: Names, spec: ColumnSpec, written: str, rows: Rows) -> Series:
    kind, beyond, broken = names.kind(written), np.zeros(len(rows), dtype=np.int8), set[str]()
    nodes = [names.node(text, written) for text in spec.value]
    parts = [values_of(context, node, kind, rows, spec.unit) for node in nodes]
    field = named_field(nodes[0]) if nodes else None
    label = context.words(spec.label or (field.label if field else None)) or _unlabelled(context, nodes)
    sign = spec.symbol if spec.symbol is not None else field.spec.symbol if field and len(nodes) == 1 else ""
    if len(nodes) == 1 and isinstance(nodes[0], Read | Single) and field:
        beyond, broken = _beyond(context, field, rows if field.kind == kind else np.zeros_like(rows))
    if spec.optional and field:
        used = where_used(context, field, kind)[rows]
        parts = [part._replace(origins=np.where(used, part.origins, Origin.UNKNOWN)) for part in parts]
    if field and parts[0].origins.any():
        context.tabled[field] = None
    parts = parts or [_limits(context, spec, kind, rows)]
    return Series(spec, capital(label), symbol(sign) if sign else None, parts, beyond, broken)


def _unlabelled(context: Context, nodes: list[Node]) -> str:
    return print_expression(nodes[0], context.language) if nodes else context.say("limit")


def _beyond(context: Context, field: Field, rows: Rows) -> tuple[Array, set[str]]:
    """Where it is this very value that passes a limit, and the rules that set it."""
    levels, broken = np.zeros(len(rows), dtype=np.int8), set()
    for check in (check for check in context.assessment.failures if check.rule.kind == field.kind):
        failing = np.flatnonzero(check.where(Outcome.FAIL)[rows])
        for comparison, among in check.measures.groups(rows[failing]):
            if comparison and isinstance(comparison.value, Read) and comparison.value.field is field:
                levels[failing[among]] = np.maximum(levels[failing[among]], 1 + check.rule.required)
                broken.add(check.rule.id)
    return levels, broken


def _limits(context: Context, spec: ColumnSpec, kind: str, rows: Rows) -> Values:
    """Of several rules' limits on one element, the one that it comes closest to."""
    limits, closest, type = np.full(len(rows), np.nan), np.full(len(rows), -np.inf), None
    for check in checks_named(context, spec.limit, kind):
        judged = np.flatnonzero(check.where(*JUDGED)[rows])
        for comparison, among in check.measures.groups(rows[judged]):
            if comparison is None:
                continue
            shown = shown_as(context, comparison.type, comparison.value, spec.unit)
            type = type or shown
            if shown.matches(type):
                here = judged[among][check.excess[rows[judged[among]]] > closest[judged[among]]]
                limits[here], closest[here] = comparison.limits[rows[here]], check.excess[rows[here]]
    return Values(type or NUMBER, limits, np.where(np.isnan(limits), Origin.UNKNOWN, Origin.COMPUTED))
