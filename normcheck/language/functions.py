"""The operators and functions: for each, the type that it gives and how it works on columns."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from normcheck.base import limits
from normcheck.base.errors import InputError, Problem, refuse
from normcheck.base.text import Text
from normcheck.language.calendar import add_months, months_of
from normcheck.language.nodes import Literal, Node
from normcheck.model.arrays import FALSE, MAYBE, TOLERANCE, TRUE, Array, is_unknown, truth
from normcheck.model.types import ANY, BOOLEAN, DATE, INTEGER, NUMBER, Type, parse_type
from normcheck.units.dimensions import LENGTH, PRESSURE, TEMPERATURE, Dimension
from normcheck.units.registry import Unit, usual_unit

Args = Sequence[Node]


@dataclass(frozen=True)
class Function:
    typing: Callable[[Args], Type]
    compute: Callable[..., Any]
    #: How many arguments it takes; None for two or more.
    arity: int | None = 1
    #: Whether known arguments can still give no number.
    partial: bool = False


def mismatch(wanted: Type, found: Type) -> InputError:
    want, got = wanted.describe(), found.describe()
    message = Text(f"expected {want.en}, found {got.en}", f"se esperaba {want.es} y hay {got.es}")
    if wanted.dimension == found.dimension == TEMPERATURE:
        message += Text("; a difference is written in K", "; una diferencia se escribe en K")
    if wanted.is_temperature and found.dimension == TEMPERATURE:
        message += Text(", and a temperature in degC", ", y una temperatura en degC")
    if wanted.dimension / found.dimension in (PRESSURE / LENGTH, LENGTH / PRESSURE):
        message += Text(
            "; a head is written as 60 mca or 5 mca/km, and a length becomes one with * 1 mca/m",
            "; una altura de agua se escribe 60 mca o 5 mca/km, y una longitud lo es con * 1 mca/m",
        )
    return InputError(Problem(message))


def common_type(args: Args) -> Type:
    """The type that all of `args` share."""
    types = [arg.type for arg in args if arg.type is not ANY] or [ANY]
    if len(types) == 1:
        return types[0]
    for other in types[1:]:
        if not types[0].matches(other):
            raise mismatch(types[0], other)
    choices = tuple(dict.fromkeys(choice for type in types for choice in type.choices))
    return replace(
        types[0],
        whole=all(type.whole for type in types),
        choices=choices if all(type.choices for type in types) else (),
        target=max(type.target for type in types),
    )


def scalable(arg: Node) -> Type:
    if arg.type.is_temperature:
        raise refuse(
            "a temperature cannot be scaled or added to another; use a difference, such as (t - 0 degC)",
            "una temperatura no se multiplica ni se suma a otra; use una diferencia, como (t - 0 degC)",
        )
    if arg.type.form != "quantity":
        raise mismatch(NUMBER, arg.type)
    return arg.type


def ordered(args: Args) -> Type:
    type = common_type(args)
    if type.form not in ("quantity", "date"):
        raise mismatch(NUMBER, type)
    return type


def _step_of(type: Type) -> Type | None:
    """The difference between two dates or two temperatures."""
    return parse_type("day") if type.form == "date" else parse_type("K") if type.is_temperature else None


def _sum(args: Args) -> Type:
    for point, step in (args, args[::-1]):
        if (wanted := _step_of(point.type)) is not None:
            if not wanted.matches(step.type):
                raise mismatch(wanted, step.type)
            return point.type
    scalable(args[0])
    return common_type(args)


def _difference(args: Args) -> Type:
    if (step := _step_of(args[1].type)) is not None:
        common_type(args)
        return step
    return _sum(args)


def _of(dimension: Dimension) -> Type:
    return Type("quantity", usual_unit(dimension))


def _product(args: Args) -> Type:
    left, right = map(scalable, args)
    if left.dimension.powers and right.dimension.powers:
        return _of(left.dimension * right.dimension)
    shown = left if left.dimension.powers or not right.unit.text else right
    return replace(shown, whole=left.whole and right.whole)


def _quotient(args: Args) -> Type:
    left, right = map(scalable, args)
    if not right.dimension.powers:
        return replace(left, whole=False)
    dimension = left.dimension / right.dimension
    if dimension.powers and left.unit.text.isalnum() and right.unit.text.isalnum():
        text, scale = f"{left.unit.text}/{right.unit.text}", left.unit.scale / right.unit.scale
        return Type("quantity", Unit(text, dimension, scale))
    return _of(dimension)


def _power(args: Args) -> Type:
    base, exponent = scalable(args[0]), args[1]
    if not NUMBER.matches(exponent.type):
        raise mismatch(NUMBER, exponent.type)
    power = exponent.value if isinstance(exponent, Literal) and isinstance(exponent.value, float) else None
    if power is not None and abs(power) > limits.POWER:
        raise refuse(f"a power above {limits.POWER}", f"una potencia mayor que {limits.POWER}")
    if not base.dimension.powers:
        return NUMBER
    if power is None:
        raise refuse(
            "a quantity with a unit needs a fixed exponent; divide it by its unit first: (flow / 1 l/s)",
            "una magnitud con unidad exige un exponente fijo; divídala antes por su unidad: (flow / 1 l/s)",
        )
    return _of(base.dimension ** Fraction(power).limit_denominator(10_000))


def _signature(gives: Type | str, *takes: Type | str) -> Callable[[Args], Type]:
    def typing(args: Args) -> Type:
        result, *wanted = (parse_type(type) if isinstance(type, str) else type for type in (gives, *takes))
        for type, arg in zip(wanted, args, strict=True):
            if not type.matches(arg.type):
                raise mismatch(type, arg.type)
        return result

    return typing


def _exists(args: Args) -> Type:
    if args[0].type.form != "reference":
        raise mismatch(Type("reference"), args[0].type)
    return BOOLEAN


def _first(*values: Array) -> Array:
    return functools.reduce(lambda chosen, other: np.where(is_unknown(chosen), other, chosen), values)


def without_noise(total: Array, size: Array) -> Array:
    """Terms of about `size` that cancel out leave exactly zero, whatever units they were written in."""
    return np.where(np.abs(total) <= 1e-12 * np.abs(size), 0.0, total)


_SCALAR = _signature(NUMBER, NUMBER)
_ROUNDING = _signature(INTEGER, NUMBER)
_TRIGONOMETRIC = _signature(NUMBER, "deg")
_INVERSE = _signature("deg", NUMBER)

FUNCTIONS: dict[str, Function] = {
    "+": Function(_sum, lambda left, right: without_noise(left + right, left), 2),
    "-": Function(_difference, lambda left, right: without_noise(left - right, left), 2),
    "*": Function(_product, np.multiply, 2, partial=True),
    "/": Function(_quotient, np.divide, 2, partial=True),
    # 1 ** NaN and NaN ** 0 are 1 in floating point; adding 0 * both keeps them unknown.
    "^": Function(_power, lambda base, power: np.power(base, power) + 0 * base * power, 2, partial=True),
    "negate": Function(lambda args: scalable(args[0]), np.negative),
    "not": Function(_signature(BOOLEAN, BOOLEAN), lambda holds: TRUE - holds),
    "abs": Function(lambda args: scalable(args[0]), np.abs),
    "sqrt": Function(lambda args: _of(scalable(args[0]).dimension ** Fraction(1, 2)), np.sqrt, partial=True),
    "min": Function(ordered, lambda *values: functools.reduce(np.minimum, values), None),
    "max": Function(ordered, lambda *values: functools.reduce(np.maximum, values), None),
    "exp": Function(_SCALAR, np.exp, partial=True),
    "ln": Function(_SCALAR, np.log, partial=True),
    "log10": Function(_SCALAR, np.log10, partial=True),
    "floor": Function(_ROUNDING, lambda value: np.floor(value + np.abs(value) * TOLERANCE)),
    "ceil": Function(_ROUNDING, lambda value: np.ceil(value - np.abs(value) * TOLERANCE)),
    "round": Function(_ROUNDING, lambda value: np.floor(value + 0.5 + np.abs(value) * TOLERANCE)),
    "sin": Function(_TRIGONOMETRIC, np.sin),
    "cos": Function(_TRIGONOMETRIC, np.cos),
    "tan": Function(_TRIGONOMETRIC, np.tan),
    "asin": Function(_INVERSE, np.arcsin, partial=True),
    "acos": Function(_INVERSE, np.arccos, partial=True),
    "atan": Function(_INVERSE, np.arctan),
    "year": Function(_signature(INTEGER, DATE), lambda dates: 1970 + months_of(dates) // 12),
    "month": Function(_signature(INTEGER, DATE), lambda dates: 1 + months_of(dates) % 12),
    "add_months": Function(_signature(DATE, DATE, INTEGER), add_months, 2, partial=True),
    "first": Function(common_type, _first, None),
    "quantified": Function(lambda args: scalable(args[0]), lambda value: value),
    "known": Function(lambda args: BOOLEAN, lambda value: truth(~is_unknown(value))),
    "exists": Function(_exists, lambda row: np.where(np.isnan(row), MAYBE, np.where(row < 0, FALSE, TRUE))),
}
