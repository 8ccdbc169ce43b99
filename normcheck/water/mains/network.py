"""Nodes and links as the solver sees them. Links are numbered pipes first, then valves, then pumps."""

import enum
from functools import cached_property

import numpy as np

from normcheck.plugins import Data, Text
from normcheck.plugins.arrays import PASCALS_PER_METRE, Floats, Mask, Rows, marked, take
from normcheck.plugins.errors import Problems
from normcheck.plugins.graphs import components
from normcheck.water.friction.losses import Losses
from normcheck.water.layout.ends import link_ends
from normcheck.water.mains.curves import SHUT_OFF, Curve, read_curves
from normcheck.water.mains.rest import RestingLinks, levels_at_rest

KINDS = ("pipe", "valve", "pump")


class Sort(enum.IntEnum):
    PIPE = 0
    #: An open valve, which loses only what is stated.
    OPEN = 1
    CHECK = 2
    REDUCING = 3
    #: A pump with a curve, or with the same head at any flow.
    PUMP = 4
    #: A pump that delivers its stated flow.
    DUTY = 5


class Network:
    def __init__(self, data: Data) -> None:
        self.size = data.size("node")
        bounds = np.cumsum([0, *map(data.size, KINDS)]).tolist()
        self.span = {kind: slice(*bounds[i : i + 2]) for i, kind in enumerate(KINDS)}
        self.start, self.end = link_ends(data)
        self.linked: Mask = (self.start >= 0) & (self.end >= 0)
        self.closed: Mask = np.concatenate([*map(data.holds, ("pipe.closed", "valve.closed", "pump.standby"))])
        self.sort = np.full(bounds[-1], Sort.PIPE, dtype=np.int8)
        #: Links whose loss or gain of head cannot be worked out.
        self.incomplete = np.zeros(bounds[-1], dtype=bool)
        #: The level that a reducing valve holds, or the head of a pump at zero flow.
        self.setting = np.zeros(bounds[-1])
        #: The head that a valve is stated to lose, at any flow.
        self.drop = np.zeros(bounds[-1])
        self.stated_flow = np.full(bounds[-1], np.nan)
        self.curves: dict[int, Curve] = {}
        self._read_levels(data)
        self._read_pipes(data)
        self._read_valves(data)
        self._read_pumps(data)
        self._refuse_rings(data)
        #: False if a link lacks an end, and so might join anything.
        self.is_whole = self._has_ends(data)

    def _read_levels(self, data: Data) -> None:
        elevation, head = data.numbers("node.elevation"), data.numbers("node.head")
        by_pressure = data.known("node.supply_pressure") & np.isnan(head)
        self.fixed: Mask = by_pressure | ~np.isnan(head)
        self.level: Floats = np.where(
            by_pressure, elevation + data.numbers("node.supply_pressure") / PASCALS_PER_METRE, head
        )
        highest = elevation + data.numbers("node.supply_pressure_max", given=True) / PASCALS_PER_METRE
        top = np.where(by_pressure, highest, data.numbers("node.head_max"))
        self.top_level: Floats = np.where(np.isnan(top), self.level, top)
        data.lacks("node.elevation", by_pressure & np.isnan(elevation))
        problems = Problems()
        for row in np.flatnonzero(~np.isnan(top) & ~(top >= self.level)).tolist():
            name = data.ids("node")[row]
            message = Text(
                f"the maximum at '{name}' needs a 'head' or 'supply_pressure' that does not exceed it",
                f"el máximo de '{name}' necesita un 'head' o 'supply_pressure' que no lo supere",
            )
            problems.add(message, data.place("node", row))
        problems.raise_any()

    def _read_pipes(self, data: Data) -> None:
        pipes = self.span["pipe"]
        self.losses = Losses.read(data)
        self.count: Floats = np.nan_to_num(data.numbers("pipe.count"), nan=1)
        self.incomplete[pipes] = self.losses.incomplete
        self.stated_flow[pipes] = data.numbers("pipe.flow", given=True)

    def _read_valves(self, data: Data) -> None:
        valves = self.span["valve"]
        types, linked = data.texts("valve.type"), self.linked[valves]
        reducing, untyped = types == "reducing", linked & ~data.known("valve.type")
        outlets = self.end[valves]
        level = take(data.numbers("node.elevation"), outlets) + data.numbers("valve.setting") / PASCALS_PER_METRE
        self.sort[valves] = np.select([reducing, types == "check"], [Sort.REDUCING, Sort.CHECK], Sort.OPEN)
        self.setting[valves] = np.where(reducing, level, 0)
        self.drop[valves] = np.nan_to_num(data.numbers("valve.head_loss")) / PASCALS_PER_METRE
        self.incomplete[valves] = untyped | np.isnan(self.setting[valves])
        data.lacks("valve.type", untyped)
        data.lacks("valve.setting", reducing & ~data.known("valve.setting"))
        data.lacks(
            "node.elevation", marked(self.size, outlets[reducing & linked]) & ~data.known("node.elevation")
        )

    def _read_pumps(self, data: Data) -> None:
        pumps = self.span["pump"]
        flow, head = data.numbers("pump.flow", given=True), data.numbers("pump.head", given=True)
        self.sort[pumps] = np.where(np.isnan(flow), Sort.PUMP, Sort.DUTY)
        self.setting[pumps], self.stated_flow[pumps] = head, flow
        curves = read_curves(data)
        for pump, curve in curves.items():
            link = pumps.start + pump
            self.sort[link], self.setting[link] = Sort.PUMP, curve.head(0) if curve else np.nan
            if curve:
                self.curves[link] = curve
        self.incomplete[pumps] = np.isnan(self.setting[pumps])
        data.lacks("pump.flow", np.isnan(flow) & np.isnan(head) & ~marked(len(flow), np.array([*curves], int)))

    def _has_ends(self, data: Data) -> bool:
        """A row with no ends is part of a schedule. A valve may sit at a node, unless it hinders the flow."""
        needed = ((self.start >= 0) | (self.end >= 0)) & ~self.closed
        valves, types = self.span["valve"], data.texts("valve.type")
        # A pipe takes on the loss of a valve that is on it, and its state unless the pipe is said to be open.
        pipes = data.rows("valve.pipe")
        hinders = self.closed[valves] & ~np.isin(pipes, np.flatnonzero(data.holds("pipe.closed")))
        hinders |= (self.drop[valves] > 0) & (types != "safety") & (pipes < 0)
        hinders |= np.isin(np.arange(len(types)), data.rows("outage.valve"))
        needed[valves] &= (self.start[valves] >= 0) | (types == "check")
        needed[valves] |= (types == "reducing") | (hinders & (types != "washout") & (types != "air"))
        for kind, span in self.span.items():
            data.lacks(f"{kind}.from", (self.start[span] < 0) & (needed[span] | (kind == "pump")))
            data.lacks(f"{kind}.to", (self.end[span] < 0) & (needed[span] | (kind == "pump")))
            if (
                self.linked.any()
                and kind != "valve"
                and len(rows := np.flatnonzero(~(self.linked | needed | self.closed)[span]))
            ):
                name, others = data.ids(kind)[rows[0]], len(rows) - 1
                message = Text(
                    f"'{name}' has no 'from' and 'to', so the network is solved without it",
                    f"'{name}' no tiene 'from' ni 'to', así que no entra en el cálculo de la red",
                ) + (Text(f" (and {others} more)", f" (y {others} más)") if others else Text.same(""))
                data.notice(message, data.place(kind, int(rows[0])))
        return not (needed & ~self.linked).any()

    def _refuse_rings(self, data: Data) -> None:
        problems = Problems()
        for kind, span in self.span.items():
            start, end = self.start[span], self.end[span]
            for row in np.flatnonzero((start == end) & (start >= 0)).tolist():
                name = data.ids(kind)[row]
                message = Text(
                    f"'{name}' starts and ends at the same node", f"'{name}' empieza y acaba en el mismo nudo"
                )
                problems.add(message, data.place(kind, row))
        problems.raise_any()

    @cached_property
    def level_sets(self) -> list[Floats]:
        """Every tank low, and every tank full. Pumps also meet their greatest lift, and their least."""
        if not (varies := self.top_level > self.level).any():
            return [self.level]
        sets = [self.level, self.top_level]
        sumps = self._sumps()
        if (varies & sumps).any() and (varies & ~sumps).any():
            sets += [np.where(sumps, self.level, self.top_level), np.where(sumps, self.top_level, self.level)]
        return sets

    def _sumps(self) -> Mask:
        """The fixed levels that pumps draw from, directly or through pipes and valves."""
        pumps = self.linked & (self.sort >= Sort.PUMP)
        part, inlets = self.parts(~pumps), self.start[pumps]
        suction = marked(self.size, part[inlets])[part] & ~self.fixed
        joined = self.linked & ~pumps & (suction[self.start] | suction[self.end])
        return self.fixed & marked(self.size, inlets, self.start[joined], self.end[joined])

    def levels_at_rest(self) -> Floats:
        sort, open_ = self.sort, self.linked & ~self.closed
        gain = np.where(sort >= Sort.PUMP, self.setting * np.where(sort == Sort.DUTY, SHUT_OFF, 1), 0)
        ceiling = np.where(sort == Sort.REDUCING, self.setting, np.inf)
        untyped = self.incomplete & (sort == Sort.OPEN)
        links = RestingLinks(self.start, self.end, sort > Sort.OPEN, ceiling, gain, untyped)
        return levels_at_rest(self.fixed, self.top_level, links.only(open_))

    def parts(self, links: Mask) -> Rows:
        """For each node, a label shared by those that `links` join without passing a fixed level."""
        inner = links & self.linked & ~self.fixed[self.start] & ~self.fixed[self.end]
        return components(self.size, self.start[inner], self.end[inner])

    @cached_property
    def sector(self) -> Rows:
        """For each node, the part of the network that can influence it: nothing crosses a fixed level."""
        return self.parts(self.linked)

    @cached_property
    def link_sector(self) -> Rows:
        """A link between two fixed levels is a sector by itself, numbered after the nodes."""
        own = np.where(self.fixed[self.end], self.size + np.arange(len(self.end)), self.sector[self.end])
        return np.where(self.fixed[self.start], own, self.sector[self.start])

    def sectors_of(self, nodes: Mask | None = None, links: Mask | None = None) -> tuple[Mask, Mask]:
        """The nodes and links that share a sector with any of these."""
        hit = np.zeros(self.size + len(self.start), dtype=bool)
        if nodes is not None:
            hit[self.sector[nodes & ~self.fixed]] = True
        if links is not None:
            hit[self.link_sector[links & self.linked]] = True
        return hit[self.sector], hit[self.link_sector] & self.linked
