"""Each pipe's loss at any flow, for solvers. The formulas are those of `friction.yaml`."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from normcheck.plugins import Data
from normcheck.plugins.arrays import PASCALS_PER_METRE, Floats, Mask, Rows

#: Under this velocity a loss is taken as proportional to the flow, which keeps its slope finite and above zero.
_CREEP = 1e-3
#: The share by which the velocity is raised to find the slope.
_NUDGE = 1e-7
#: The bore in m, and the loss in m at 1 m/s, of the ordinary pipe that stands in for an incomplete one.
_PLAIN_BORE, _PLAIN_LOSS = 0.2, 0.5
_ALWAYS_NEEDED = ("local_losses", "total_equivalent_length", "viscosity", "density", "total_k")


@dataclass(frozen=True)
class Losses:
    #: From the velocity of every pipe of the project to its loss of pressure.
    pressure_loss: Callable[[Floats], Floats]
    project_size: int
    #: The pipes that these losses are of. The other arrays follow it.
    rows: Rows
    area: Floats
    incomplete: Mask
    stands_in: bool = False

    @classmethod
    def read(cls, data: Data) -> "Losses":
        """Also reports the inputs that are missing."""
        size, formula = data.size("pipe"), data.texts("hydraulics.friction")[0]
        needed = ["inner_diameter", "length"]
        if (laterals := data.known("pipe.emitters")).any():
            data.lacks("pipe.outlet_factor", laterals & ~data.known("pipe.outlet_factor"))
        if formula in ("hazen-williams", "manning"):
            needed.append("unit_gradient")
        elif formula != "blasius":
            needed.append("roughness")
        for name in (*needed, *_ALWAYS_NEEDED):
            data.lacks(f"pipe.{name}", ~data.known(f"pipe.{name}"))
        data.lacks("pipe.equipment_loss", data.holds("pipe.has_equipment") & ~data.known("pipe.equipment_loss"))
        # Neither can be missing; reading them shows in reports that the flows rest on them.
        data.numbers("pipe.flow_exponent")
        data.numbers("pipe.valve_loss")
        pressure_loss = data.relation("pipe.head_loss", "pipe.velocity")
        area = data.numbers("pipe.inner_diameter") ** 2 * (math.pi / 4)
        return cls(pressure_loss, size, np.arange(size), area, np.isnan(pressure_loss(np.ones(size))))

    def of(self, rows: Rows) -> "Losses":
        return replace(self, rows=self.rows[rows], area=self.area[rows], incomplete=self.incomplete[rows])

    def completed(self) -> "Losses":
        """With an ordinary pipe in place of each incomplete one, so that the rest of a network can be solved."""
        area = np.where(self.incomplete, _PLAIN_BORE**2 * math.pi / 4, self.area)
        return replace(self, area=area, stands_in=bool(self.incomplete.any()))

    def at(self, flow: Floats) -> Floats:
        """The loss of head in metres, signed as the flow."""
        speed = np.maximum(np.abs(flow) / self.area, _CREEP)
        return self._head_loss(speed) / speed * flow / self.area

    def with_slope(self, flow: Floats) -> tuple[Floats, Floats]:
        """The loss of head and its derivative."""
        speed = np.maximum(np.abs(flow) / self.area, _CREEP)
        loss = self._head_loss(speed)
        slope = (self._head_loss(speed * (1 + _NUDGE)) - loss) / (speed * _NUDGE)
        return loss / speed * flow / self.area, np.where(speed > _CREEP, slope, loss / speed) / self.area

    def _head_loss(self, speed: Floats) -> Floats:
        if not len(speed):
            return speed
        velocities = np.ones(self.project_size)
        velocities[self.rows] = speed
        loss = self.pressure_loss(velocities)[self.rows] / PASCALS_PER_METRE
        return np.where(self.incomplete, _PLAIN_LOSS * speed**2, loss) if self.stands_in else loss
