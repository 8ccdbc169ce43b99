"""What pumps, valves and tanks do during a run.

The toolkit returns one warning for each step, and the last hides the others, so each link's own state is read.
"""

import numpy as np

from normcheck.plugins.arrays import Floats
from normcheck.water.epanet.network import TANK, Network
from normcheck.water.epanet.steps import Steps
from normcheck.water.epanet.toolkit import Link, Node, State, Toolkit
from normcheck.water.mains.extremes import Extreme

#: Decimals kept of a depth. Steps are whole seconds, so an empty tank may keep a film of water.
_DEPTH = 2
#: The share of a pump's greatest flow that counts as none. The toolkit lets a trickle through a closed link.
_TRICKLE = 1e-4


def curve_points(toolkit: Toolkit, pump: int) -> list[tuple[float, float]]:
    """Flows and heads, by the pump's index in the toolkit. A pump of constant power has none."""
    if not (curve := toolkit.call("getheadcurveindex", pump)):
        return []
    rows = range(1, toolkit.call("getcurvelen", curve) + 1)
    return [tuple(toolkit.call("getcurvevalue", curve, row)) for row in rows]


class Pumps:
    """Extremes while each is switched on, in the file's units."""

    def __init__(self, toolkit: Toolkit, network: Network) -> None:
        self.links = network.links_of("pump")
        self._suction, self._delivery = network.ends[self.links].T
        curves = [curve_points(toolkit, link + 1) for link in self.links.tolist()]
        #: Of those that are known by one point. EPANET draws their curve to twice that flow.
        self.rated_flow = np.array([points[0][0] if len(points) == 1 else np.nan for points in curves])
        last = np.array([points[-1][0] if points else np.nan for points in curves])
        self.last_flow: Floats = np.fmax(last, 2 * self.rated_flow)
        self.head, self.least_flow, self.full_speed_flow = (Extreme(len(self.links)) for _ in range(3))

    def watch(self, steps: Steps) -> None:
        if not len(self.links):
            return
        times, heads = steps.times, steps[Node.HEAD]
        flow, state = (steps[what][:, self.links] for what in (Link.FLOW, Link.STATE))
        flow = np.maximum(flow, 0)
        gain, running = heads[:, self._delivery] - heads[:, self._suction], flow > 0
        self.head.add_all(times, gain, gain, running)
        self.least_flow.add_all(times, flow, -flow, running | (state == State.STALLED))
        # By the affinity laws, the flow on the curve as it is drawn.
        on_curve = flow / steps.pump_speeds
        self.full_speed_flow.add_all(times, on_curve, on_curve, running)

    def least_real_flow(self) -> Floats:
        least, greatest = self.least_flow.values, np.fmax(self.last_flow, self.full_speed_flow.values)
        return np.where(least < _TRICKLE * greatest, 0.0, least)


class Tanks:
    """Depths of water above each tank's lowest level, in the file's units."""

    def __init__(self, toolkit: Toolkit, network: Network) -> None:
        self.nodes = np.flatnonzero(network.node_types == TANK)
        floor = toolkit.values(Node.ELEVATION)[self.nodes]
        self._lowest = floor + toolkit.values(Node.MIN_LEVEL)[self.nodes]
        self.first: Floats = (floor + toolkit.values(Node.TANK_LEVEL)[self.nodes] - self._lowest).round(_DEPTH)
        self.last, self.least = self.first, Extreme(len(self.nodes))
        full = (floor + toolkit.values(Node.MAX_LEVEL)[self.nodes] - self._lowest).round(_DEPTH)
        # The toolkit shuts the inlets of the rest.
        self._brim = np.where(toolkit.values(Node.CAN_OVERFLOW)[self.nodes] > 0, full, np.inf)
        #: The flow that enters each while it is full.
        self.spilt = Extreme(len(self.nodes))

    def watch(self, steps: Steps) -> None:
        depths = (steps[Node.HEAD][:, self.nodes] - self._lowest).round(_DEPTH)
        inflow = steps[Node.DEMAND][:, self.nodes]
        self.spilt.add_all(steps.times, inflow, inflow, (depths >= self._brim) & (inflow > 0))
        # One that starts empty and is being filled has not run out.
        counts = (inflow <= 0) | (steps.times > 0)[:, np.newaxis]
        self.least.add_all(steps.times, depths, -depths, counts)
        self.last = depths[-1]

    def after_another_period(self) -> Floats:
        """For those that end the run at their lowest, the depth if they fell as much again."""
        falling = (self.last < self.first) & (self.last <= self.least.values)
        return np.where(falling, 2 * self.last - self.first, np.nan)
