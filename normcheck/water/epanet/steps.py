"""The toolkit's results for several steps, kept so that numpy is called once for them all."""

import numpy as np

from normcheck.plugins.arrays import Floats, Rows
from normcheck.water.epanet.toolkit import Link, Node, Toolkit

#: More would no longer fit the processor's cache.
_STEPS = 16


class Steps:
    """One row to a step, in the file's units."""

    def __init__(self, toolkit: Toolkit, of_nodes: list[Node], of_links: list[Link], pumps: Rows) -> None:
        self._toolkit, self._times = toolkit, list[int]()
        self._nodes = {what: np.empty((_STEPS, toolkit.count_for(what))) for what in of_nodes}
        self._links = {what: np.empty((_STEPS, toolkit.count_for(what))) for what in of_links}
        tables: list[tuple[Node | Link, Floats]] = [*self._nodes.items(), *self._links.items()]
        self._readers = [[toolkit.reader(what, table[row]) for what, table in tables] for row in range(_STEPS)]
        self._pumps: list[int] = (pumps + 1).tolist()
        self._speeds = np.empty((_STEPS, len(pumps)))

    def read(self, time: int) -> None:
        row = len(self._times)
        for read in self._readers[row]:
            read()
        self._speeds[row] = self._toolkit.of_links(Link.SETTING, self._pumps)
        self._times.append(time)

    @property
    def is_full(self) -> bool:
        return len(self._times) == _STEPS

    @property
    def times(self) -> Rows:
        return np.array(self._times)

    @property
    def pump_speeds(self) -> Floats:
        return self._speeds[: len(self._times)]

    def __getitem__(self, what: Node | Link) -> Floats:
        table = self._nodes[what] if isinstance(what, Node) else self._links[what]
        return table[: len(self._times)]

    def clear(self) -> None:
        self._times.clear()
