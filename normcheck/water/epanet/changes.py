"""Hands the toolkit what a project's own tables changed, so that results and inputs never disagree."""

from collections.abc import Iterator

import numpy as np

from normcheck.plugins import Data, Text
from normcheck.plugins.arrays import Floats, Mask
from normcheck.plugins.errors import Problems
from normcheck.water.epanet.network import JUNCTION, REDUCING_VALVE, RESERVOIR, Network
from normcheck.water.epanet.toolkit import Link, Node, Toolkit

#: What the mains solver would act on, and a run of the file cannot.
_NOT_SIMULATED = ("scenario", "draw", "outage", "pump_point")
_NOT_SIMULATED_FIELDS = (
    "pipe.count",
    "pipe.emitters",
    "pump.flow",
    "pump.rated_flow",
    "pump.rated_head",
    "node.supply_pressure",
)
_NOT_SIMULATED_LOSSES = (
    "hydraulics.local_losses",
    "pipe.local_losses",
    "pipe.equipment_loss",
    "pipe.equivalent_length",
    "valve.head_loss",
    "fitting.k",
    "fitting.equipment_loss",
    "fitting.equivalent_length",
)


def _changed(now: Floats, before: Floats) -> Mask:
    changed: Mask = ~np.isnan(now) & ~(np.abs(now - before) <= 1e-9 * np.abs(before))
    return changed


def apply_changes(data: Data, toolkit: Toolkit, network: Network) -> None:
    _refuse_what_cannot_be_applied(data, network)
    call, scales = toolkit.call, network.scales
    pipes, valves = network.links_of("pipe"), network.links_of("valve")
    for name, (what, scale) in network.link_properties.items():
        values = data.numbers(f"pipe.{name}")
        for row in np.flatnonzero(_changed(values, network.links[name][pipes])):
            call("setlinkvalue", int(pipes[row]) + 1, what, values[row] / scale)
    settings = data.numbers("valve.setting")[: len(valves)]
    reducing = network.link_types[valves] == REDUCING_VALVE
    for row in np.flatnonzero(_changed(settings, network.settings[valves]) & reducing):
        call("setlinkvalue", int(valves[row]) + 1, Link.INITIAL_SETTING, settings[row] / scales.pressure)
    for name in ("elevation", "head", "demand"):
        values = data.numbers(f"node.{name}")
        for node in np.flatnonzero(_changed(values, network.nodes[name])).tolist():
            if name == "demand":
                call("setbasedemand", node + 1, 1, values[node] / scales.flow)
            else:
                call("setnodevalue", node + 1, Node.ELEVATION, values[node] / scales.length)


def _refuse_what_cannot_be_applied(data: Data, network: Network) -> None:
    problems = Problems()
    for name, rows in _unapplied(data, network):
        kind = name.partition(".")[0]
        for row in np.flatnonzero(rows)[:20].tolist():
            what = f"{name} '{data.ids(kind)[row]}'"
            message = Text(
                f"{what} would not be simulated; change it in the EPANET file",
                f"{what} no se simularía; cámbielo en el archivo de EPANET",
            )
            problems.add(message, data.place(kind, row))
    problems.raise_any()


def _unapplied(data: Data, network: Network) -> Iterator[tuple[str, Mask]]:
    for kind in _NOT_SIMULATED:
        yield kind, np.ones(data.size(kind), dtype=bool)
    for name in _NOT_SIMULATED_FIELDS:
        yield name, data.known(name, given=True)
    for name in _NOT_SIMULATED_LOSSES:
        yield name, data.numbers(name, given=True) > 0
    yield "hydraulics.friction", data.texts("hydraulics.friction") != network.friction
    for option, value in network.options.items():
        yield f"hydraulics.{option}", _changed(data.numbers(f"hydraulics.{option}"), np.array([value]))
    yield "node.head_max", _changed(data.numbers("node.head_max"), network.nodes["head_max"])
    for kind in ("pipe", "pump", "valve"):
        links = network.links_of(kind)
        for side, name in enumerate(("from", "to")):
            ends = np.full(data.size(kind), np.nan)
            ends[: len(links)] = network.ends[links, side]
            yield f"{kind}.{name}", _changed(data.numbers(f"{kind}.{name}"), ends)
    for name in ("pipe.closed", "valve.closed"):
        yield name, data.holds(name, given=True)
    for name, node_type in (("elevation", JUNCTION), ("head", RESERVOIR), ("demand", JUNCTION)):
        changed = _changed(data.numbers(f"node.{name}"), network.nodes[name])
        fixed = (network.node_types != node_type) | ((network.categories != 1) & (name == "demand"))
        yield f"node.{name}", changed & fixed
