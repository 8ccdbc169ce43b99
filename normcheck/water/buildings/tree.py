"""Walks a building's network outwards from its supplies."""

import numpy as np

from normcheck.plugins import Data, Text
from normcheck.plugins.arrays import NOBODY, Array, Floats, Mask, marked
from normcheck.plugins.errors import Problems
from normcheck.plugins.graphs import Graph, Walk, components
from normcheck.water.buildings.omissions import omissions
from normcheck.water.network.solvers import is_solved_by

_LINKS = ("pipe", "heater", "valve", "booster")


def supply_tree(data: Data) -> dict[str, Array]:
    if not is_solved_by("building", data):
        reason = Text("the network is not that of a building", "la red no es la de un edificio")
        for kind in ("node", "pipe"):
            data.unknown_because(kind, np.ones(data.size(kind), dtype=bool), reason)
        return {}
    tree = _Tree(data)
    tree.grow()
    tree.require_fed_fixtures()
    tree.problems.raise_any()
    return {
        "node.parent": tree.parent,
        **{f"node.feed_{kind}": rows for kind, rows in tree.feeds.items()},
        "pipe.upstream": tree.upstream,
        "pipe.downstream": tree.downstream,
        "pipe.ring_inlet": tree.ring_inlet,
    }


class _Tree:
    def __init__(self, data: Data) -> None:
        self.data, self.problems = data, Problems()
        nodes = data.size("node")
        self.parent: Floats = np.full(nodes, float(NOBODY))
        self.feeds: dict[str, Floats] = {kind: self.parent.copy() for kind in _LINKS}
        self.returns: Mask = data.texts("pipe.service") == "return"
        self.upstream: Floats = np.where(self.returns, NOBODY, np.nan)
        self.downstream: Floats = self.upstream.copy()
        self.ring_inlet: Floats = np.full(data.size("pipe"), float(NOBODY))
        self.sources: Mask = data.known("node.supply_pressure") | data.known("node.head")
        #: Whether some link lacks an end, so that it might join anything.
        self.loose = False
        links = [self._links_of(kind) for kind in _LINKS]
        #: For each link: its kind, its row among those of its kind, and its two ends.
        self.kinds = np.repeat(_LINKS, [len(each[0]) for each in links])
        self.rows, self.start, self.end = np.concatenate(links, axis=1)
        self.linked: Mask = marked(nodes, self.start, self.end)

    def _links_of(self, kind: str) -> Array:
        starts, ends = self.data.rows(f"{kind}.from"), self.data.rows(f"{kind}.to")
        linking = ~self.returns if kind == "pipe" else (starts >= 0) | (ends >= 0)
        if kind == "booster":
            # A set with no suction node draws from its own tank.
            alone = np.flatnonzero((starts < 0) & (ends >= 0))
            self.sources[ends[alone]], self.feeds[kind][ends[alone]] = True, alone
            linking[alone] = False
        for name, nodes in (("from", starts), ("to", ends)):
            self.data.lacks(f"{kind}.{name}", linking & (nodes < 0))
            self.loose |= bool((linking & (nodes < 0)).any())
        rows = np.flatnonzero(linking & (starts >= 0) & (ends >= 0))
        return np.stack([rows, starts[rows], ends[rows]])

    def grow(self) -> None:
        size = len(self.parent)
        # Without a supply pressure the flows can still be added up, in the direction that the pipes are written.
        first_unentered = np.argsort(marked(size, self.end), kind="stable")
        graph = Graph(size, self.start, self.end)
        walk = graph.walk(np.flatnonzero(self.sources).tolist(), then=first_unentered.tolist())
        self.parent[:] = walk.parent
        fed = np.flatnonzero(walk.link >= 0)
        for kind in _LINKS:
            nodes = fed[self.kinds[walk.link[fed]] == kind]
            links = walk.link[nodes]
            self.feeds[kind][nodes] = self.rows[links]
            if kind == "pipe":
                self.upstream[self.rows[links]], self.downstream[self.rows[links]] = walk.parent[nodes], nodes
            else:
                for link in links[self.end[links] != nodes].tolist():
                    self._refuse_reversed(link)
        if len(closing := np.flatnonzero(~marked(len(self.rows), walk.links))):
            self._close_rings(closing.tolist(), walk)
        self._mention_unsupplied(walk)
        for nodes, reason in omissions(self.data, walk, self.feeds):
            self.parent[nodes] = np.nan
            self.data.unknown_because("node", nodes, reason)

    def _close_rings(self, closing: list[int], walk: Walk) -> None:
        """A loop is a ring distributor if all its pipes say so. Any other is more likely a slip."""
        data, is_pipe = self.data, self.kinds == "pipe"
        fit = (data.texts("pipe.role", given=True) == "distributor") & (data.texts("pipe.service") == "cold")
        fit &= ~(data.numbers("pipe.count") > 1)
        may_join = marked(len(self.rows), np.flatnonzero(is_pipe)[fit[self.rows[is_pipe]]])
        on_ring = np.zeros(len(self.rows), dtype=bool)
        for link in closing:
            one, other = ({node, *walk.above(node)} for node in (int(self.start[link]), int(self.end[link])))
            loop = [link, *walk.link[list(one ^ other)].tolist()]
            if one & other and may_join[loop].all():
                on_ring[loop] = True
                self.upstream[self.rows[link]], self.downstream[self.rows[link]] = (
                    self.start[link],
                    self.end[link],
                )
            else:
                self._refuse_loop(link)
        ring_of = components(len(self.parent), self.start[on_ring], self.end[on_ring])
        # The first node of a ring that the walk reaches is the one that feeds it.
        rings, first = np.unique(ring_of[walk.order], return_index=True)
        inlets = walk.order[first][np.searchsorted(rings, ring_of[self.start[on_ring]])]
        self.ring_inlet[self.rows[on_ring]] = inlets

    def _mention_unsupplied(self, walk: Walk) -> None:
        roots = walk.order[(walk.parent[walk.order] < 0) & ~self.sources[walk.order]]
        if self.loose:
            self.parent[roots] = np.nan
        elif self.sources.any():
            for node in roots[self.linked[roots]].tolist():
                name = self.data.ids("node")[node]
                message = Text(
                    f"nothing joins '{name}' to a supply, so its flows are not added to those of the rest",
                    f"nada une '{name}' a una acometida, así que sus caudales no se suman a los del resto",
                )
                self.data.notice(message, self.data.place("node", node))

    def _refuse_loop(self, link: int) -> None:
        kind, row = str(self.kinds[link]), int(self.rows[link])
        name = self.data.ids(kind)[row]
        message = Text(
            f"'{name}' closes a loop or joins two supplies, and a building's network must be a tree; "
            "if it is a hot-water return, give it 'service: return'; if it closes a ring of cold water, give "
            "every pipe of the ring 'role: distributor'",
            f"'{name}' cierra una malla o une dos acometidas, y la red de un edificio debe ser ramificada; "
            "si es un retorno de ACS, indique 'service: return'; si cierra un anillo de agua fría, indique "
            "'role: distributor' en todos sus tramos",
        )
        self.problems.add(message, self.data.place(kind, row))

    def _refuse_reversed(self, link: int) -> None:
        kind, row = str(self.kinds[link]), int(self.rows[link])
        name = self.data.ids(kind)[row]
        message = Text(
            f"the supply reaches '{name}' at its outlet; swap 'from' and 'to'",
            f"el agua llega a '{name}' por su salida; intercambie 'from' y 'to'",
        )
        self.problems.add(message, self.data.place(kind, row))

    def require_fed_fixtures(self) -> None:
        if self.loose or not self.linked.any():
            return
        unfed = np.append((self.parent == NOBODY) & ~self.sources & ~self.linked, False)
        for field in ("fixture.cold_node", "fixture.hot_node"):
            nodes = self.data.rows(field, given=True)
            for row in np.flatnonzero(unfed[nodes]).tolist():
                name, node = self.data.ids("fixture")[row], self.data.ids("node")[nodes[row]]
                message = Text(
                    f"no pipe feeds '{name}': none reaches its node '{node}'",
                    f"ningún tramo alimenta '{name}': ninguno llega a su nudo '{node}'",
                )
                self.problems.add(message, self.data.place("fixture", row))
