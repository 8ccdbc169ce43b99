"""The type of a field or an expression."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from normcheck.base.text import Text
from normcheck.model.arrays import MAYBE, Array
from normcheck.units.dimensions import Dimension
from normcheck.units.registry import NO_UNIT, Unit, parse_unit

Form = Literal["quantity", "boolean", "text", "date", "reference", "any"]


@dataclass(frozen=True)
class Type:
    form: Form
    #: The unit that values are shown in. One with an offset (degC) marks a temperature, not a difference.
    unit: Unit = NO_UNIT
    whole: bool = False
    choices: tuple[str, ...] = ()
    target: str = ""

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    @property
    def is_temperature(self) -> bool:
        return bool(self.unit.offset)

    def matches(self, other: "Type") -> bool:
        if self is other or "any" in (self.form, other.form):
            return True
        if self.form == other.form == "reference":
            return self.target == other.target or not (self.target and other.target)
        mine = (self.form, self.dimension, self.is_temperature)
        return mine == (other.form, other.dimension, other.is_temperature)

    @property
    def blank(self) -> Any:
        return MAYBE if self.form == "boolean" else np.float64(np.nan)

    def blanks(self, size: int) -> Array:
        return np.full(size, self.blank)

    def describe(self) -> Text:
        if self.form == "reference" and self.target:
            return Text(f"a reference to {self.target}", f"una referencia a {self.target}")
        if self.is_temperature:
            return Text("a temperature (degC)", "una temperatura (degC)")
        if self.unit.text:
            return Text(f"a quantity in {self.unit.text}", f"una magnitud en {self.unit.text}")
        return _FORMS[self.form]


_FORMS = {
    "quantity": Text("a plain number", "un número sin unidad"),
    "boolean": Text("true or false", "verdadero o falso"),
    "text": Text("a text", "un texto"),
    "date": Text("a date", "una fecha"),
    "reference": Text("a reference", "una referencia"),
    "any": Text("unknown", "desconocido"),
}

BOOLEAN, TEXT, DATE, ANY = Type("boolean"), Type("text"), Type("date"), Type("any")
NUMBER, INTEGER = Type("quantity"), Type("quantity", whole=True)
NAMED_TYPES = {"boolean": BOOLEAN, "text": TEXT, "date": DATE, "number": NUMBER, "integer": INTEGER}
_OTHER_NAMES = {"bool": BOOLEAN, "string": TEXT, "float": NUMBER, "int": INTEGER, "1": NUMBER, "-": NUMBER}


def parse_type(text: str) -> Type:
    """A type's name, or a unit."""
    return NAMED_TYPES.get(text) or _OTHER_NAMES.get(text) or Type("quantity", parse_unit(str(text)))
