"""What a project may state and a building's method would leave out. The results that it touches are unknown."""

from collections.abc import Iterator, Mapping

import numpy as np

from normcheck.plugins import Data, Text
from normcheck.plugins.arrays import Floats, Mask, marked
from normcheck.plugins.graphs import Walk

_CLOSED = Text(
    "a closed pipe or valve stands between it and the supply",
    "un tramo o una válvula cerrados se interponen entre él y la acometida",
)
_CLOSED_LOOP = Text(
    "its ring or its return would be solved as open, though a pipe of it is closed; take that pipe out",
    "su anillo o su retorno se calcularía abierto, aunque tiene un tramo cerrado; quite ese tramo",
)
_UNPLACED = Text(
    "a valve that lowers its pressure joins no two nodes; give that valve `from` and `to`",
    "una válvula que reduce su presión no une dos nudos; dé a esa válvula `from` y `to`",
)
_UNCOUNTED = Text(
    "a building's flows leave out emitters and the draws of scenarios; state that flow as a node's `demand`",
    "el caudal de un edificio no incluye emisores ni consumos de hipótesis; déselos a un nudo como `demand`",
)
#: These let water or air out of a pipe, and do not stand in its way.
_BESIDE_THE_FLOW = ("air", "washout", "safety")


def omissions(data: Data, walk: Walk, feeds: Mapping[str, Floats]) -> Iterator[tuple[Mask, Text]]:
    """The nodes whose flow or pressure would be wrong, with the reason. `feeds` has the link into each node."""
    size, types = data.size("node"), data.texts("valve.type")

    def fed_by(kind: str, links: Mask) -> Mask:
        return np.isin(feeds[kind], np.flatnonzero(links))

    def at_valves(chosen: Mask, *, on_pipes: bool = False) -> Mask:
        """`on_pipes` adds the nodes fed by the pipes that such valves are on."""
        chosen = chosen & ~np.isin(types, _BESIDE_THE_FLOW) & (data.rows("valve.from") < 0)
        nodes, pipes = data.rows("valve.node")[chosen], data.rows("valve.pipe")[chosen]
        at_nodes = marked(size, nodes[(nodes >= 0) & (pipes < 0)])
        return at_nodes | np.isin(feeds["pipe"], pipes[pipes >= 0]) if on_pipes else at_nodes

    shut = data.holds("valve.closed")
    closed = fed_by("pipe", data.holds("pipe.closed")) | fed_by("valve", shut) | at_valves(shut, on_pipes=True)
    if closed.any():
        yield closed & _leads_to_a_draw(data, walk), _CLOSED
    # A return, or the pipe that closes a ring, is the feed of no node.
    starts = data.rows("pipe.from")
    loops = data.holds("pipe.closed") & (starts >= 0) & ~np.isin(np.arange(len(starts)), feeds["pipe"])
    yield marked(size, starts[loops]), _CLOSED_LOOP
    reduced = at_valves((types == "reducing") & data.known("valve.setting"), on_pipes=True)
    yield reduced | at_valves(data.numbers("valve.head_loss") > 0), _UNPLACED
    drawn = data.rows("draw.node")
    yield fed_by("pipe", data.known("pipe.emitters")) | marked(size, drawn[drawn >= 0]), _UNCOUNTED


def _leads_to_a_draw(data: Data, walk: Walk) -> Mask:
    """A capped stub may well be closed."""
    served = np.concatenate([data.rows(f"fixture.{side}_node", given=True) for side in ("cold", "hot")])
    draws = marked(data.size("node"), served[served >= 0]) | (data.numbers("node.demand", given=True) > 0)
    leads: Mask = walk.greatest(draws.astype(float)) > 0
    return leads if draws.any() else ~draws
