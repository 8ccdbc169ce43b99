"""Runs a network over its whole period, keeping the extremes and when they occur."""

import numpy as np

from normcheck.plugins import Text
from normcheck.plugins.arrays import Mask, Rows
from normcheck.water.epanet.network import Network
from normcheck.water.epanet.plant import Pumps, Tanks
from normcheck.water.epanet.steps import Steps
from normcheck.water.epanet.toolkit import FIRST_ERROR, EngineError, Link, Node, Option, State, Time, Toolkit
from normcheck.water.mains.extremes import Extreme

_PRESSURE_DRIVEN = 1
_UNBALANCED, _UNSTABLE = 1, 2


class UnsoundRunError(Exception):
    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


class Envelopes:
    """In the file's units. An extreme's case is its time in seconds."""

    def __init__(self, toolkit: Toolkit, network: Network) -> None:
        self._valves = network.links_of("valve")
        nodes, links = len(network.node_ids), len(network.link_ids)
        self.duration: int = toolkit.call("gettimeparam", Time.DURATION)
        self.pressure_driven: bool = toolkit.call("getdemandmodel")[0] == _PRESSURE_DRIVEN
        self.lowest_head, self.highest_head = Extreme(nodes), Extreme(nodes)
        self.largest_flow, self.least_flow = Extreme(links), np.full(links, np.inf)
        self.pumps, self.tanks = Pumps(toolkit, network), Tanks(toolkit, network)
        #: The share of each demand that a pressure-driven run does not deliver.
        self.shed = Extreme(nodes)
        self.least_demand = np.zeros(nodes)
        #: Valves that at some step stand wide open and still cannot hold their flow or pressure.
        self.short_valves = np.zeros(len(self._valves), dtype=bool)
        #: By the links that are closed: when that first arose, and the nodes that drew water then.
        self.closures: dict[bytes, tuple[int, Mask]] = {}
        #: The same for the steps in which a pump is past its greatest flow, counting it as closed.
        self.overruns: dict[bytes, tuple[int, Mask]] = {}

    def watch(self, steps: Steps) -> None:
        times, heads, flows, states = steps.times, steps[Node.HEAD], steps[Link.FLOW], steps[Link.STATE]
        if not (sound := np.isfinite(heads.sum(axis=1))).all():
            raise UnsoundRunError(_not_converged(times[sound.argmin()]))
        sizes, demands = np.abs(flows), steps[Node.DEMAND]
        self.lowest_head.add_all(times, heads, -heads)
        self.highest_head.add_all(times, heads, heads)
        self.largest_flow.add_all(times, flows, sizes)
        self.least_flow = np.minimum(self.least_flow, sizes.min(axis=0))
        self.pumps.watch(steps)
        self.tanks.watch(steps)
        self.short_valves |= (states[:, self._valves] >= State.SHORT_OF_FLOW).any(axis=0)
        closed, overrun, drawing = states <= State.CLOSED.value, states == State.OVERRUN.value, demands != 0
        _record(self.closures, closed, times, drawing)
        if (some := overrun.any(axis=1)).any():
            _record(self.overruns, (closed | overrun)[some], times[some], drawing[some])
        if self.pressure_driven:
            demands = steps[Node.FULL_DEMAND]
            shed = np.clip(steps[Node.DEFICIT] / demands, 0, 1)
            self.shed.add_all(times, shed, shed, demands > 0)
        self.least_demand = np.minimum(self.least_demand, demands.min(axis=0))


def _record(states: dict[bytes, tuple[int, Mask]], closed: Mask, times: Rows, drawing: Mask) -> None:
    """One row to a step."""
    for time, bits, now in zip(times.tolist(), np.packbits(closed, axis=1), drawing, strict=True):
        first, before = states.get(state := bits.tobytes(), (time, now))
        states[state] = first, before | now


def clock(seconds: float) -> str:
    return f"{int(seconds) // 3600}:{int(seconds) // 60 % 60:02}"


def _not_converged(time: int) -> Text:
    return Text(
        f"EPANET's run did not converge at {clock(time)}; raise TRIALS or review the pumps, valves and controls",
        f"EPANET no converge a las {clock(time)}; suba TRIALS o revise bombas, válvulas y controles",
    )


def solve_step(toolkit: Toolkit) -> int:
    """Solves the present instant and gives its time."""
    code, time = toolkit.attempt("runH")
    if code >= FIRST_ERROR:
        raise UnsoundRunError(
            Text(
                f"EPANET cannot solve the network at {clock(time)} ({EngineError(code)}); "
                "look for a part that is not joined to any reservoir or tank",
                f"EPANET no puede resolver la red a las {clock(time)} ({EngineError(code)}); "
                "busque una parte que no esté unida a ningún embalse o depósito",
            )
        )
    # Another warning may overwrite "unstable", so the iterations are counted too.
    if code in (_UNBALANCED, _UNSTABLE) or toolkit.iterations() > toolkit.call("getoption", Option.TRIALS):
        raise UnsoundRunError(_not_converged(time))
    return int(time)


def run_period(toolkit: Toolkit, network: Network) -> Envelopes:
    found = Envelopes(toolkit, network)
    of_nodes, of_links = [Node.HEAD, Node.DEMAND], [Link.FLOW, Link.STATE]
    if found.pressure_driven:
        of_nodes += [Node.FULL_DEMAND, Node.DEFICIT]
    steps, goes_on = Steps(toolkit, of_nodes, of_links, found.pumps.links), True
    toolkit.call("initH", 0)
    while goes_on:
        steps.read(solve_step(toolkit))
        goes_on = toolkit.call("nextH") > 0
        if steps.is_full or not goes_on:
            found.watch(steps)
            steps.clear()
    return found
