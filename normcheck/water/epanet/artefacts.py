"""Results that the toolkit gives but no network could have, each with the reason why it is left unknown."""

import numpy as np

from normcheck.plugins import Data, Text
from normcheck.plugins.arrays import Array, Floats, Mask
from normcheck.plugins.errors import abridge
from normcheck.water.epanet.connectivity import Zones
from normcheck.water.epanet.network import FLOW_VALVE, SUSTAINING_VALVE, Network
from normcheck.water.epanet.period import Envelopes, clock

#: Metres of pressure, either way. Flow that the toolkit forces through a shut link loses millions.
_BEYOND_BELIEF = 2000
_CUT_OFF = Text(
    "closed links cut it off from every source while water is drawn there",
    "queda aislado de todo suministro por elementos cerrados mientras se consume agua",
)
_OVERRUN = Text(
    "its only supply is a pump that works beyond the end of its curve",
    "solo lo abastece una bomba que trabaja más allá del final de su curva",
)
_ABSURD = Text(
    "EPANET gives it a pressure that no network can have; look for a bore, demand or level in the wrong unit",
    "EPANET le da una presión imposible; busque un diámetro, una demanda o una cota en otra unidad",
)


def unreal(data: Data, network: Network, found: Envelopes) -> tuple[Mask, Mask]:
    """The nodes whose pressures are artefacts, and those among which the flows are too."""
    # With pressure-driven demand a node that is cut off draws nothing, and its zero pressure is real.
    cut_off_at = _first_stranded(network, {} if found.pressure_driven else found.closures)
    if rows := np.flatnonzero(cut_off := ~np.isnan(cut_off_at)).tolist():
        names, time = abridge(data.ids("node")[row] for row in rows), clock(np.nanmin(cut_off_at))
        message = Text(
            f"cut off from every source, first at {time}: {names}",
            f"aislados de todo suministro, desde las {time}: {names}",
        )
        data.notice(message, data.place("node", rows[0]))
    elevation, metres = data.numbers("node.elevation"), network.scales.length
    sunk = (found.lowest_head.values * metres - elevation < -_BEYOND_BELIEF) & ~cut_off
    soaring = (found.highest_head.values * metres - elevation > _BEYOND_BELIEF) & ~cut_off
    overrun = ~np.isnan(_first_stranded(network, found.overruns)) & ~cut_off
    starving = _starving(data, network, sunk)
    dry = cut_off | sunk if starving else cut_off
    start, end = network.ends[network.links_of("pipe")].T
    for nodes, reason in (
        (cut_off, _CUT_OFF),
        (overrun, _OVERRUN),
        (sunk, starving or _ABSURD),
        (soaring, _ABSURD),
    ):
        data.unknown_because("node", nodes, reason)
        data.unknown_because("pipe", (nodes & dry)[start] & dry[end], reason)
    return cut_off | overrun | sunk | soaring, dry


def _starving(data: Data, network: Network, sunk: Mask) -> Text | None:
    valves = network.links_of("valve")
    inlet, outlet = network.ends[valves].T
    limiting = np.isin(network.link_types[valves], (FLOW_VALVE, SUSTAINING_VALVE))
    if not (rows := np.flatnonzero(limiting & sunk[outlet] & ~sunk[inlet]).tolist()):
        return None
    names = abridge(data.ids("valve")[row] for row in rows)
    return Text(
        f"valve {names} lets through less water than is drawn beyond it",
        f"la válvula {names} deja pasar menos agua de la que se consume tras ella",
    )


def _first_stranded(network: Network, states: dict[bytes, tuple[int, Mask]]) -> Floats:
    """When each node first had no way to a source, but through the links that a state marks; NaN if never."""
    times, links = np.full(len(network.node_ids), np.nan), len(network.link_ids)
    if not states:
        return times
    packed = np.frombuffer(b"".join(states), np.uint8).reshape(len(states), -1)

    def closed(bits: Array) -> Mask:
        return np.unpackbits(bits, count=links).astype(bool)

    ever_closed = closed(np.bitwise_or.reduce(packed))
    zones = Zones(network.ends, network.sources, ever_closed)
    # Most networks strand nobody even with all of those links closed at once.
    if zones.cut_off(ever_closed, np.logical_or.reduce([drawing for _, drawing in states.values()])).any():
        for bits, (time, drawing) in zip(packed, states.values(), strict=True):
            times[zones.cut_off(closed(bits), drawing) & np.isnan(times)] = time
    return times
