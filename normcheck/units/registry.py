"""From the text of a unit to its dimension and its factor to SI."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

from normcheck.base import limits
from normcheck.base.cache import kept
from normcheck.base.errors import InputError, refuse
from normcheck.units.dimensions import LENGTH, NUMBER, PRESSURE, TEMPERATURE, Dimension
from normcheck.units.spellings import standard_spelling, standard_symbol

PASCALS_PER_METRE = 9806.65
_NEWTONS_PER_KILOGRAM = 9.80665
_TOKEN = re.compile(
    r"""\s*(?:(?P<symbol>(?:m+|ft|in)H2O|[^\W\d]+|1(?=\s*/)|(?<=/)(?:10+|250)(?=\s*[^\W\d])|\))(?:\^?(?P<power>-?\d+))?
    |(?P<sign>[*/(]))""",
    re.VERBOSE,
)
_GRAVITY = Dimension.of({"length": 1, "time": -2})
#: Spellings whose meaning depends on what is being measured.
_IN_CONTEXT = {
    LENGTH: {"ml": "m", "m.l.": "m"},
    TEMPERATURE: {"c": "degC", "º": "degC", "°": "degC", "grados": "degC"},
    # French degrees of hardness, and the Hazen scale of colour.
    Dimension.of({"mass": 1, "length": -3}): {
        **dict.fromkeys(("ºf", "°f", "ºfh", "°fh", "ºhf", "°hf", "grados franceses"), "cg/l"),
        **dict.fromkeys(("hazen", "pt/co", "pt-co", "upc", "u pt-co", "u pt/co"), "mg/l"),
    },
    PRESSURE: {"kilos": "kgf/cm2"},
}


@dataclass(frozen=True)
class Unit:
    """SI value = magnitude × scale + offset."""

    text: str
    dimension: Dimension = NUMBER
    scale: float = 1.0
    offset: float = 0.0

    def to_si(self, magnitude: Any) -> Any:
        return magnitude * self.scale + self.offset

    def from_si(self, value: Any) -> Any:
        return (value - self.offset) / self.scale


NO_UNIT = Unit("")


@cache
def registry() -> Any:
    import pint

    return pint.UnitRegistry(Path(__file__).with_name("definitions.txt"))


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """All that follows a stroke divides, as the trade writes it: `W/m·K` is W/(m·K).

    pint resolves each symbol; the text is never handed to its expression evaluator.
    """
    if not text.strip():
        return NO_UNIT
    if len(text) > limits.UNIT_CHARACTERS:
        raise _not_a_unit(text[: limits.UNIT_CHARACTERS] + "…")
    # Preparing the patterns of all the spellings takes longer than finding a unit that was met before.
    return kept(["spelling", str(text)], partial(_resolve, str(text)))


def _resolve(text: str) -> Unit:
    spelling = standard_spelling(text)
    factors = _factors(spelling)
    if not factors:
        raise _not_a_unit(text)
    dimension, scale, offset = NUMBER, 1.0, 0.0
    for symbol, power in factors:
        if abs(power) > limits.POWER:
            most = limits.POWER
            raise refuse(f"'{text}' has a power above {most}", f"'{text}' tiene una potencia mayor que {most}")
        if (unit := _symbol(symbol) or _symbol(standard_symbol(symbol))) is None:
            raise _not_a_unit(text)
        try:
            dimension, scale = dimension * unit.dimension**power, scale * unit.scale**power
        except OverflowError:
            raise _not_a_unit(text) from None
        # Inside a product a degree is a difference: W/(m·°C).
        offset = unit.offset if (len(factors), power) == (1, 1) else 0.0
    if not 0 < scale < math.inf:
        raise _not_a_unit(text)
    return Unit(text.strip(), dimension, scale, offset)


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(str(text)).text)
    except InputError:
        return False


def _not_a_unit(text: str) -> InputError:
    return refuse(f"'{text}' is not a known unit", f"'{text}' no es una unidad conocida")


def _factors(spelling: str) -> list[tuple[str, int]]:
    """Each symbol with its power; nothing if the text is not a product of symbols."""
    groups: list[list[tuple[str, int]]] = [[]]
    signs, position, complete = [1], 0, False
    while position < len(spelling):
        if not (token := _TOKEN.match(spelling, position)):
            return []
        position, power = token.end(), int(token["power"] or 1)
        if token["sign"] == "(":
            groups.append([])
            signs.append(1)
        elif not complete and token[0].strip()[0] in "*/)":
            return []
        elif token["sign"] == "/":
            signs[-1] = -1
        elif token["symbol"] == ")":
            if len(groups) == 1:
                return []
            inner = groups.pop()
            signs.pop()
            groups[-1] += [(symbol, own * power * signs[-1]) for symbol, own in inner]
        elif token["symbol"]:
            groups[-1].append((token["symbol"], power * signs[-1]))
        complete = token["sign"] is None
    return groups[0] if complete and len(groups) == 1 else []


@lru_cache(maxsize=4096)
def _symbol(symbol: str) -> Unit | None:
    if symbol.isdecimal():
        return Unit(symbol, NUMBER, float(symbol))
    # Importing pint takes longer than checking a small project.
    return kept(["unit", symbol], partial(_ask_pint, symbol))


def _ask_pint(symbol: str) -> Unit | None:
    import pint

    units = registry()
    try:
        name = units.get_name(symbol)
    except pint.PintError:
        return None
    # pint takes any final "s" for a plural, which would make `Ks` a temperature and `mts` a mass.
    plural = symbol.endswith("s") and len(symbol) < 5 and units.parse_unit_name(symbol[:-1])
    if not name or (plural and symbol not in ("s", "ms", "days")):
        return None
    try:
        zero, one = (units.Quantity(magnitude, name).to_root_units() for magnitude in (0.0, 1.0))
    except (pint.PintError, ValueError):
        return None
    powers = {key.strip("[]"): int(power) for key, power in one.dimensionality.items()}
    # pint's root unit of mass is the gram.
    scale = float(f"{(one.magnitude - zero.magnitude) / 1000 ** powers.get('mass', 0):.13g}")
    return Unit(symbol, Dimension.of(powers), scale, zero.magnitude)


def _converted(written: Unit, wanted: Unit, level: bool) -> Unit | None:
    if written.dimension == wanted.dimension:
        if wanted.dimension == TEMPERATURE and not wanted.offset:
            return Unit(written.text, TEMPERATURE, written.scale)
        return written
    is_head = written.text and written.dimension * PRESSURE / LENGTH == wanted.dimension
    if is_head and wanted.dimension in (PRESSURE, PRESSURE / LENGTH):
        return Unit(written.text, wanted.dimension, written.scale * PASCALS_PER_METRE)
    # Also a loss written as `mca/km` for a gradient in m/km.
    is_slope = wanted.text.startswith(("m/", "mm/")) and wanted.dimension == NUMBER
    if (level or is_slope) and written.dimension == wanted.dimension * PRESSURE / LENGTH:
        return Unit(written.text, wanted.dimension, written.scale / PASCALS_PER_METRE)
    if written.dimension * _GRAVITY == wanted.dimension and written.text.lower().startswith(("k", "t")):
        weighs = dict(written.dimension.powers).get("mass") == 1 and "time" not in dict(written.dimension.powers)
        return Unit(written.text, wanted.dimension, written.scale * _NEWTONS_PER_KILOGRAM) if weighs else None
    return None


def _in_the_case_meant(written: Unit, wanted: Unit, level: bool) -> Unit:
    """`m` and `M` are a billion apart. `Mbar` can only be a slip, but `mPa` is not safely taken for MPa."""
    distance = abs(math.log10(written.scale / wanted.scale))
    if written.text[:1] not in ("m", "M") or round(distance, 6) < 6:
        return written
    other = None
    with suppress(InputError):
        other = _converted(parse_unit(written.text[0].swapcase() + written.text[1:]), wanted, level)
    if other is None or abs(math.log10(other.scale / wanted.scale)) >= distance:
        return written
    if written.text[0] == "M":
        # A reservoir is measured in megalitres, though its field is kept in litres.
        return written if round(distance, 6) == 6 else other
    if round(distance, 6) == 6 and written.text.lower() == "ml":
        return written
    raise refuse(
        f"{written.text} is far smaller than {other.text}; write that, or use {wanted.text}",
        f"{written.text} es mucho menor que {other.text}; escriba eso, o use {wanted.text}",
    )


@lru_cache(maxsize=4096)
def read_as(written: Unit, wanted: Unit, *, level: bool = False) -> Unit:
    """How to read a magnitude in `written` for a field kept in `wanted`.

    A head of water stands for a pressure (`40 m`, `5 m/km`); a pressure stands for a length only in a `level`.
    Kilograms and tonnes stand for their weight. Capitals that measure the wrong thing (`l/S`) are lowered.
    """
    if unit := _converted(written, wanted, level):
        return _in_the_case_meant(unit, wanted, level)
    lowered = written.text.lower()
    with suppress(InputError):
        if unit := _converted(
            parse_unit(_IN_CONTEXT.get(wanted.dimension, {}).get(lowered, lowered)), wanted, level
        ):
            return unit
    if not written.text:
        raise refuse(f"a unit is needed, such as {wanted.text}", f"falta la unidad, por ejemplo {wanted.text}")
    if not wanted.text:
        raise refuse(f"expected a plain number, not {written.text}", f"se esperaba un número, sin {written.text}")
    raise refuse(
        f"{written.text} cannot be converted to {wanted.text}",
        f"{written.text} no se puede convertir a {wanted.text}",
    )


_FAMILIAR = "m m2 m3 s kg K deg m/s m/s2 l/s kPa Pa/m kN kN/m kN/m3 kg/m3 kg/m W W/m kWh m2/s A V ohm A/mm2"
_BASE = {
    "length": "m",
    "mass": "kg",
    "time": "s",
    "temperature": "K",
    "current": "A",
    "substance": "mol",
    "luminosity": "cd",
    "angle": "rad",
    "colonies": "CFU",
    "turbidity": "NTU",
    "currency": "EUR",
    "sound_level": "dB",
}


@cache
def usual_unit(dimension: Dimension) -> Unit:
    """A unit in which to show a result that nobody gave one for."""
    for text in _FAMILIAR.split():
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    text = "*".join(_BASE[name] + ("" if power == 1 else f"^{power}") for name, power in dimension.powers)
    return Unit(text, dimension)
