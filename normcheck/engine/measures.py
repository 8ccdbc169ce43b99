"""For each element, the comparison of a rule that comes closest to failing, or fails worst."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from normcheck.engine.evaluator import Evaluator
from normcheck.language import nodes
from normcheck.language.nodes import Node, is_constant
from normcheck.model.arrays import FALSE, MAYBE, NOBODY, TRUE, Array, Floats, Rows
from normcheck.model.types import Type

OPPOSITE = {"<=": ">", ">": "<=", ">=": "<", "<": ">=", "==": "!=", "!=": "=="}
MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "==", "!=": "!="}


@dataclass(frozen=True, eq=False)
class Comparison:
    """`value operator limit` is what the rule asks for."""

    value: Node
    operator: str
    limit: Node
    #: The type that both sides are shown in.
    type: Type
    values: Array
    limits: Array

    def utilisations(self, rows: Rows) -> Floats:
        """Above 1 the limit is passed. NaN where a ratio would mean nothing, as with a limit of zero."""
        if self.type.form != "quantity" or self.operator in ("==", "!="):
            return np.full(len(rows), np.nan)
        value, limit = (self.type.unit.from_si(side[rows]) for side in (self.values, self.limits))
        demand, capacity = (value, limit) if self.operator[0] == "<" else (limit, value)
        shares: Floats = demand / np.where((capacity > 0) & (demand >= 0) & (limit > 0), capacity, np.nan)
        return shares

    def utilisation(self, row: int) -> float | None:
        (share,) = self.utilisations(np.array([row])).tolist()
        return share if share == share else None


class Measures:
    def __init__(self, require: Node, kind: str, evaluator: Evaluator) -> None:
        self._kind, self._evaluator = kind, evaluator
        self.comparisons: list[Comparison] = []
        with np.errstate(all="ignore"):
            #: `excess` is how far beyond its limit each element is, as a share of it; NaN if unknown.
            self.governing, self.excess = self._measure(require, negated=False)

    def comparison(self, row: int) -> Comparison | None:
        return self.comparisons[self.governing[row]] if self.governing[row] >= 0 else None

    def groups(self, rows: Rows) -> Iterator[tuple[Comparison | None, Rows]]:
        """Each comparison that governs some of the rows, with their positions in `rows`."""
        governing = self.governing[rows]
        for index in (np.flatnonzero(np.bincount(governing + 1)) - 1).tolist():
            yield self.comparisons[index] if index >= 0 else None, np.flatnonzero(governing == index)

    def _measure(self, node: Node, negated: bool) -> tuple[Rows, Floats]:
        if isinstance(node, nodes.Call) and node.name == "not":
            return self._measure(node.args[0], not negated)
        if isinstance(node, nodes.Logic):
            worst = (node.operator == "and") != negated
            governing, excess = self._measure(node.args[0], negated)
            for other, theirs in (self._measure(arg, negated) for arg in node.args[1:]):
                wins = (theirs > excess if worst else theirs < excess) | (np.isnan(excess) & ~np.isnan(theirs))
                governing, excess = np.where(wins, other, governing), np.where(wins, theirs, excess)
            # A bracket that is only unknown is not what fails, whatever one of its operands does.
            return governing, np.where(self._evaluator.column(node, self._kind) == MAYBE, np.nan, excess)
        if isinstance(node, nodes.Conditional):
            holds = self._evaluator.column(node.args[0], self._kind)
            governing, excess = np.full(len(holds), NOBODY), np.full(len(holds), np.nan)
            for taken, branch in ((holds == TRUE, node.args[1]), (holds == FALSE, node.args[2])):
                if taken.any():
                    other, theirs = self._measure(branch, negated)
                    governing, excess = np.where(taken, other, governing), np.where(taken, theirs, excess)
            return governing, excess
        return self._leaf(node, negated)

    def _leaf(self, node: Node, negated: bool) -> tuple[Rows, Floats]:
        holds = self._evaluator.column(node, self._kind)
        fails = holds == (TRUE if negated else FALSE)
        governing, excess = np.full(len(holds), NOBODY), np.where(fails, np.inf, -np.inf)
        if isinstance(node, nodes.Compare) and node.args[0].type.form in ("quantity", "date"):
            comparison = self._comparison(node, negated)
            governing[:] = len(self.comparisons)
            self.comparisons.append(comparison)
            value, limit = map(comparison.type.unit.from_si, (comparison.values, comparison.limits))
            beyond = (value - limit) / np.where(limit == 0, 1, np.abs(limit))
            beyond = {"<": beyond, ">": -beyond}.get(comparison.operator[0], np.abs(beyond))
            excess = np.where(fails, np.maximum(beyond, 1e-15), np.minimum(beyond, 0))
        return governing, np.where(holds == MAYBE, np.nan, excess)

    def _comparison(self, node: nodes.Compare, negated: bool) -> Comparison:
        (value, limit), operator = node.args, OPPOSITE[node.operator] if negated else node.operator
        if is_constant(value) and not is_constant(limit):
            value, operator, limit = limit, MIRRORED[operator], value
        # The regulation's own unit is the one that its reader looks for.
        shown = limit.type if is_constant(limit) or not isinstance(value, nodes.Read) else value.type
        return Comparison(value, operator, limit, shown, self._figures(value), self._figures(limit))

    def _figures(self, side: Node) -> Array:
        """A result such as `<100` is shown by its figure."""
        if isinstance(side, nodes.Read) and side.field.spec.bounded:
            return self._evaluator.values(side.field)
        return self._evaluator.column(side, self._kind)
