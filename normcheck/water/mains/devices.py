"""Valves, pumps and pipes of stated flow: how each relates its flow to its heads, and when it opens or shuts."""

import enum
from dataclasses import dataclass

import numpy as np

from normcheck.plugins.arrays import Array, Floats, Mask
from normcheck.water.mains.curves import Curve

#: The metres that an open valve loses for each m³/s: nothing to speak of, but it shares flow between two of them.
RESISTANCE = 1e-5
_BACKFLOW, _MARGIN = 1e-8, 1e-6
#: In m³/s. Under about this flow a stated loss fades, so that it can turn with the flow.
_TRICKLE = 1e-6


class State(enum.IntEnum):
    OPEN = 0
    SHUT = 1
    #: A reducing valve that holds its setting.
    HOLDING = 2
    #: It carries its stated flow, whatever the heads.
    IMPOSED = 3


@dataclass(frozen=True)
class Devices:
    #: The head that each adds at zero flow; negative for a known loss.
    gain: Floats
    #: The stated loss of a valve that passes water either way. It always acts against the flow.
    drop: Floats
    #: The level that a reducing valve holds; infinite for the rest.
    ceiling: Floats
    one_way: Mask
    #: NaN where the heads decide the flow.
    imposed: Floats
    curves: dict[int, Curve]

    def first_flows(self) -> Floats:
        flows = np.nan_to_num(self.imposed)
        for row, curve in self.curves.items():
            flows[row] = curve.flows[len(curve.flows) // 2]
        return flows

    def first_states(self) -> Array:
        return np.where(np.isnan(self.imposed), State.OPEN, State.IMPOSED)

    def at(self, flows: Floats) -> tuple[Floats, Floats]:
        """The loss of head when open, and its derivative."""
        size = np.hypot(flows, _TRICKLE)
        loss = RESISTANCE * flows - self.gain + self.drop * flows / size
        slope = RESISTANCE + self.drop * _TRICKLE**2 / size**3
        for row, curve in self.curves.items():
            loss[row], slope[row] = -curve.head(flows[row]), curve.steepness(flows[row])
        return loss, slope

    def next_states(self, states: Array, flows: Floats, inlet: Floats, outlet: Floats) -> Array:
        passing = (states == State.OPEN) | (states == State.HOLDING)
        unthrottled = inlet + self.gain
        pushed = (states == State.SHUT) & (np.minimum(unthrottled, self.ceiling) > outlet + _MARGIN)
        changes = [
            (passing & self.one_way & (flows < -_BACKFLOW), State.SHUT),
            ((states == State.OPEN) & (outlet > self.ceiling + _MARGIN), State.HOLDING),
            ((states == State.HOLDING) & (unthrottled < self.ceiling - _MARGIN), State.OPEN),
            (pushed & (unthrottled > self.ceiling), State.HOLDING),
            (pushed, State.OPEN),
        ]
        return np.select([where for where, _ in changes], [state for _, state in changes], states)
