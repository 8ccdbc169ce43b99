"""The nodes, pipes, pumps and valves of an `.inp` file, as sheets of the model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from normcheck.plugins.arrays import Floats, Mask, Rows
from normcheck.plugins.errors import Place, refuse
from normcheck.plugins.readers import Cells, Imported, Sheet, read_text
from normcheck.water.epanet.network import REDUCING_VALVE, Network
from normcheck.water.epanet.source import LINK_SECTIONS, NODE_SECTIONS, Source, parse_source
from normcheck.water.epanet.toolkit import opened

Content = Sequence[str | None] | Floats
#: In metres. The second is 100 ft.
_NO_LENGTH, _SHORT = 0.1, 30.5
_SI = {
    **dict.fromkeys(("elevation", "head", "head_max", "x", "y", "length", "inner_diameter", "roughness"), "m"),
    "demand": "m3/s",
    "setting": "Pa",
}


def read_network(path: Path, name: str) -> Imported:
    source = parse_source(read_text(path, name), name)
    if not any(section in source.sections for section in LINK_SECTIONS):
        raise refuse(
            "this is not an EPANET input file: it has no [PIPES]",
            "no es un archivo de entrada de EPANET: no tiene [PIPES]",
            Place(name),
        )
    with opened(source) as toolkit:
        network = Network(source, toolkit)
    return Imported(_Sheets(network).by_kind(), network, source.notices)


class _Sheets:
    def __init__(self, network: Network) -> None:
        self.network, self.source = network, network.source
        self.originals = self.source.originals()
        self.node_names = np.array([self.originals.get(name, name) for name in network.node_ids], dtype=object)
        self.lines_of = cache(self.source.lines_of)

    def by_kind(self) -> dict[str, Sheet]:
        network = self.network
        pipes, pumps, valves = map(network.links_of, ("pipe", "pump", "valve"))
        reducing = network.link_types[valves] == REDUCING_VALVE
        nodes = network.nodes | _coordinates(self.source, network.node_ids)
        sheets = {
            "node": self.sheet(network.node_ids, NODE_SECTIONS, nodes),
            "pipe": self.links(
                pipes, {"service": ["main"] * len(pipes), **{k: v[pipes] for k, v in network.links.items()}}
            ),
            "pump": self.links(pumps, {}),
            "valve": self.links(
                valves,
                {
                    "type": ["reducing" if each else "control" for each in reducing],
                    "setting": np.where(
                        reducing & (network.settings[valves] >= 0), network.settings[valves], np.nan
                    ),
                },
            ),
        }
        dummies = _dummies(network)[pipes]
        marked = {key: replace(cells, dummies=dummies) for key, cells in sheets["pipe"].columns.items()}
        sheets["pipe"] = replace(sheets["pipe"], columns=marked)
        # A model has no air valves or washouts, so the project may add them.
        sheets["valve"] = replace(sheets["valve"], extensible=True)
        options = {"solver": "epanet", "friction": network.friction, "local_losses": "0 %"}
        options["has_long_patterns"] = "true" if self.source.long_patterns else "false"
        whole = Place(self.source.name)
        cells: dict[str, Content] = {key: [text] for key, text in options.items()}
        cells |= {key: np.array([value]) for key, value in network.options.items()}
        hydraulics = Sheet(
            1, {key: Cells(each, lambda row: whole) for key, each in cells.items()}, lambda row: whole
        )
        return {kind: sheet for kind, sheet in sheets.items() if sheet.size} | {"hydraulics": hydraulics}

    def links(self, rows: Rows, columns: Mapping[str, Content]) -> Sheet:
        start, end = (self.node_names[self.network.ends[rows, side]].tolist() for side in (0, 1))
        ids = [self.network.link_ids[row] for row in rows.tolist()]
        return self.sheet(ids, LINK_SECTIONS, {"from": start, "to": end, **columns})

    def sheet(self, ids: list[str], sections: tuple[str, ...], columns: Mapping[str, Content]) -> Sheet:
        def place(row: int) -> Place:
            return Place(self.source.name, self.lines_of(sections).get(ids[row], 0))

        contents = {"id": [self.originals.get(name, name) for name in ids], **columns}
        return Sheet(
            len(ids), {key: Cells(each, place, _SI.get(key, "")) for key, each in contents.items()}, place
        )


def _dummies(network: Network) -> Mask:
    """Modellers join tanks, pumps and valves to the network by short pipes of any bore and roughness."""
    plant = network.sources.copy()
    plant[network.ends[np.append(network.links_of("pump"), network.links_of("valve"))]] = True
    length = network.links["length"]
    dummies: Mask = (length < _NO_LENGTH) | ((length <= _SHORT) & plant[network.ends].any(axis=1))
    return dummies


def _coordinates(source: Source, ids: list[str]) -> dict[str, Floats]:
    """Only for drawing, so a row that cannot be read is left out."""
    xs, ys = dict[str, float](), dict[str, float]()
    for text in source.section("COORDINATES").texts:
        try:
            name, x, y = text.split()[:3]
            xs[name], ys[name] = float(x), float(y)
        except ValueError:
            continue
    points = np.array([list(map(axis.get, ids)) for axis in (xs, ys)], dtype=float)
    points[~np.isfinite(points)] = np.nan
    return {"x": points[0], "y": points[1]}
