"""One steady state of a network. Branches are added up, and Newton's method takes the core that is left."""

from dataclasses import dataclass, field

import numpy as np

from normcheck.plugins import Text
from normcheck.plugins.arrays import Floats, Mask, Rows, marked
from normcheck.plugins.graphs import Chains, Forest, blocks, components, reached
from normcheck.water.mains.branches import Branches
from normcheck.water.mains.devices import RESISTANCE, Devices
from normcheck.water.mains.loads import Loads
from normcheck.water.mains.network import Network, Sort
from normcheck.water.mains.newton import Newton

CUT_OFF = Text("it is cut off from every source", "no le llega agua de ningún punto de suministro")
_UNSETTLED = Text("the solution of the network does not converge", "el cálculo de la red no converge")
_UNLIMITED = Text(
    "no pipe limits the flow through a valve or pump between two levels",
    "ningún tramo limita el caudal de una válvula o bomba entre dos niveles",
)
_OFF_CURVE = Text("a pump works beyond the ends of its curve", "una bomba trabaja fuera de su curva")
_COUNTED = Text(
    "'count' only repeats plain branches; list each pipe that is in a loop or leads to a tank, valve or pump",
    "'count' solo repite ramales simples; detalle los tramos en malla o hacia un depósito, válvula o bomba",
)


@dataclass
class Steady:
    """NaN is unknown."""

    heads: Floats
    flows: Floats
    #: Nodes that no water reaches and from which none is wanted.
    dry: Mask
    #: Nodes and links that are unknown although no input is missing, and why.
    faults: list[tuple[Mask, Mask, Text]] = field(default_factory=list)


class Arrangement:
    """A network with some links closed, ready to be solved for any demands and levels."""

    def __init__(self, network: Network, loads: Loads, closed: Mask) -> None:
        self.network, self.closed = network, closed
        start, end, open_ = network.start, network.end, network.linked & ~closed
        part = components(network.size, start[open_], end[open_])
        self._joined = marked(network.size, part[network.fixed])[part]
        self._open, pipes = open_, network.sort == Sort.PIPE
        live = open_ & self._joined[start]
        stops = network.fixed | marked(network.size, start[live & ~pipes], end[live & ~pipes])
        forest = Forest.prune(np.flatnonzero(live & pipes), start, end, stops)
        self.branches = Branches(network, forest, loads.active)
        self._core = live & ~marked(len(live), self.branches.links)
        stated = ~np.isnan(network.stated_flow)
        #: Links of the core that carry their stated flow.
        self.stated: Mask = self._core & ((network.sort == Sort.DUTY) | (pipes & stated & loads.undemanded))
        #: Those of them that also give the head beyond them, since no fixed level does.
        self.carrying: Mask = self._carrying()
        self._blind = self._core & pipes & loads.idle & ~stated
        devices = np.flatnonzero(self._core & (~pipes | self.stated))
        stops |= marked(network.size, start[devices], end[devices])
        chains = Chains(np.flatnonzero(self._core & pipes & ~self.stated), start, end, stops)
        self._links = np.append(chains.links, devices)
        losses = network.losses.of(chains.links).completed()
        self.newton = Newton(chains, losses, self._devices(devices), start[devices], end[devices], network.fixed)
        self._no_head, self._no_flow = self._spoilt()

    def _carrying(self) -> Mask:
        network, carrying = self.network, np.zeros(len(self.stated), dtype=bool)
        if len(links := np.flatnonzero(self.stated)):
            rest = self._core & ~self.stated
            zone = components(network.size, network.start[rest], network.end[rest])
            start, end = zone[network.start[links]], zone[network.end[links]]
            back = network.stated_flow[links] < 0
            sources = marked(network.size, zone[network.fixed])
            carrying[links] = reached(sources, np.where(back, end, start), np.where(back, start, end))[1]
        return carrying

    def _devices(self, links: Rows) -> Devices:
        network = self.network
        sort, setting, flow = network.sort[links], network.setting[links], network.stated_flow[links]
        gain, pipes = np.where(sort >= Sort.PUMP, setting, 0), sort == Sort.PIPE
        gain[pipes] = -network.losses.of(links[pipes]).at(flow[pipes])
        one_way, drop = sort >= Sort.CHECK, network.drop[links]
        return Devices(
            np.nan_to_num(gain) - drop * one_way,
            drop * ~one_way,
            np.where((sort == Sort.REDUCING) & ~np.isnan(setting), setting, np.inf),
            one_way,
            np.where(self.stated[links] & ~self.carrying[links], flow, np.nan),
            {row: network.curves[link] for row, link in enumerate(links.tolist()) if link in network.curves},
        )

    def _spoilt(self) -> tuple[Mask, Mask]:
        """The heads and flows of the core that depend on a missing input.

        With all fixed levels taken as one node, a loop's flows depend on its own links only, and heads on
        every loop and link on the way from that node. Only a reducing valve ties flows to the head upstream.
        """
        network, root = self.network, self.network.size
        no_level = network.fixed & np.isnan(network.level)
        bad = network.incomplete | self._blind | no_level[network.start] | no_level[network.end]
        links = np.flatnonzero(self._core & (~self.stated | self.carrying))
        no_head, no_flow = np.zeros(root + 1, dtype=bool), self._blind.copy()
        if bad[links].any():
            merged = np.where(network.fixed, root, np.arange(root))
            start, end = merged[network.start], merged[network.end]
            no_flow |= self._core & bad & (start == end)
            for entry, rows in blocks(root + 1, start[links], end[links], root):
                block = links[rows]
                faulty = bad[block].any()
                if faulty or no_head[entry]:
                    ends = np.append(start[block], end[block])
                    no_head[ends[ends != entry]] = True
                    no_flow[block] |= len(block) > 1 and (faulty or (network.sort[block] == Sort.REDUCING).any())
        return no_head[:-1], no_flow & ~(self.stated & ~self.carrying)

    def silent(self, demand: Floats) -> Mask:
        """The nodes whose demands would give the flows that nothing else does."""
        network, branches = self.network, self.branches
        unknown = self._blind | (self._core & np.isnan(demand)[network.end])
        unknown[branches.links] = np.isnan(branches.flows(branches.loads(demand))) & branches.undemanded
        return marked(network.size, network.start[unknown], network.end[unknown]) & ~network.fixed

    def solve(self, demand: Floats, level: Floats) -> Steady:
        network, branches = self.network, self.branches
        loads = branches.loads(demand)
        balance = self.newton.solve(np.nan_to_num(loads), np.nan_to_num(level))
        heads = np.where(network.fixed, level, balance.heads)
        flows = np.where(self.closed & network.linked, 0.0, np.nan)
        flows[self._links], flows[branches.links] = balance.flows, branches.flows(loads)
        headless = np.isnan(heads) & ~network.fixed & (branches.forest.link < 0)
        cut = branches.forest.spread(headless.astype(float)) > 0
        steady = Steady(heads, flows, np.zeros(network.size, dtype=bool))
        faults = self._faults(flows, marked(len(flows), self._links[balance.unsettled]))
        heads[self._no_head], flows[self._no_flow] = np.nan, np.nan
        vague = np.isnan(loads) & (branches.forest.link < 0) & self._joined
        self._discard(steady, *network.sectors_of(nodes=vague))
        for links, reason in faults:
            if links.any():
                nodes, links = network.sectors_of(links=links)
                self._discard(steady, nodes, links)
                steady.faults.append((nodes, links & self._core, reason))
        steady.heads = branches.heads(loads, heads)
        if cut.any():
            self._cut_off(steady, cut, demand)
        return steady

    def _faults(self, flows: Floats, unsettled: Mask) -> list[tuple[Mask, Text]]:
        network = self.network
        counted, off_curve = np.zeros(len(flows), dtype=bool), np.zeros(len(flows), dtype=bool)
        counted[network.span["pipe"]] = network.count > 1
        for link, curve in network.curves.items():
            off_curve[link] = not curve.covers(flows[link])
        sound = self._core & ~self._no_flow
        unlimited = (network.sort != Sort.PIPE) & (np.abs(flows) * RESISTANCE > 0.01)
        return [
            (self._core & counted, _COUNTED),
            (unsettled, _UNSETTLED),
            (sound & unlimited & ~unsettled, _UNLIMITED),
            (sound & off_curve & ~unsettled, _OFF_CURVE),
        ]

    def _discard(self, steady: Steady, nodes: Mask, links: Mask) -> None:
        steady.heads[nodes], steady.flows[links & self._core] = np.nan, np.nan

    def _cut_off(self, steady: Steady, cut: Mask, demand: Floats) -> None:
        network = self.network
        inner = self._open & cut[network.start] & cut[network.end]
        island = components(network.size, network.start[inner], network.end[inner])
        steady.dry = cut & ~marked(network.size, island[cut & (demand != 0)])[island]
        links = self._open & (cut[network.start] | cut[network.end])
        still = steady.dry[network.start] | steady.dry[network.end]
        steady.flows[links] = np.where(still, 0, np.nan)[links]
        steady.faults.append((cut & ~steady.dry, links & ~still, CUT_OFF))
