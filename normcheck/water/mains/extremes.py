"""The worst value of each element over scenarios or time steps."""

import numpy as np

from normcheck.plugins.arrays import NOBODY, Floats, Mask, Rows


class Extreme:
    """For each element, the value with the highest score so far, and its case. One unknown leaves it unknown."""

    def __init__(self, size: int) -> None:
        self._score = np.full(size, -np.inf)
        self.values, self.cases = np.full(size, np.nan), np.full(size, NOBODY)

    def add(self, case: int | Rows, values: Floats, score: Floats, where: Mask | None = None) -> None:
        cases = np.broadcast_to(case, len(values))
        better = ~(score <= self._score)
        rows = np.flatnonzero(better if where is None else better & where)
        rows = rows[~np.isnan(self._score[rows])]
        self._score[rows], self.values[rows], self.cases[rows] = score[rows], values[rows], cases[rows]

    def add_all(self, cases: Rows, values: Floats, score: Floats, where: Mask | None = None) -> None:
        """Several cases at once, one to a row. Of equal scores, the first counts."""
        if where is not None:
            score = np.where(where, score, -np.inf)
        # Finding which case is best is slow, and after the first few cases most elements have had their worst.
        better = np.flatnonzero(~(score.max(axis=0) <= self._score) & ~np.isnan(self._score))
        best = score[:, better].argmax(axis=0)
        self._score[better], self.values[better] = score[best, better], values[best, better]
        self.cases[better] = cases[best]

    def complete(self, other: "Extreme") -> None:
        """Takes the other's values for the elements that have had none."""
        blank = self.cases == NOBODY
        self.values[blank], self.cases[blank] = other.values[blank], other.cases[blank]
