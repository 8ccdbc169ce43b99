"""Figures that print alike share one cell. Sharing must never change what any of them prints."""

from types import SimpleNamespace

import numpy as np
import pytest

from normcheck.engine.evaluator import Origin
from normcheck.model.types import NUMBER
from normcheck.writers.report.cells import Values, value_cells

CONTEXT = SimpleNamespace(language="en", extent=SimpleNamespace(exact=False))


def texts(numbers, decimals):
    column = Values(NUMBER, np.array(numbers), np.full(len(numbers), Origin.COMPUTED))
    return [cell.text for cell in value_cells(CONTEXT, column, decimals)]


def test_a_small_figure_keeps_one_digit():
    assert texts([0.043, 0.038, 0.047, 0.051, -0.0031, 1.26], 1) == [
        "0.04",
        "0.04",
        "0.05",
        "0.1",
        "−0.003",
        "1.3",
    ]


@pytest.mark.parametrize("decimals", [0, 1, 3, 6])
def test_a_column_prints_as_its_figures_do_alone(decimals):
    random = np.random.default_rng(decimals)
    halves = random.integers(-200, 200, 200) / 2 * 10.0 ** random.integers(-7, 1, 200)
    numbers = [*halves, *(halves * random.uniform(0.9, 1.1, 200)), 0.0, 1e-13, 3e12]
    assert texts(numbers, decimals) == [texts([number], decimals)[0] for number in numbers]
