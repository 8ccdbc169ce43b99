"""Bulk data for the HTML report's scripts. `unpack`, in `html/common.js`, makes plain lists of it again."""

import gzip
import json
from base64 import b64encode
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.model.arrays import Array
from normcheck.writers.escaping import all_legible
from normcheck.writers.report.model import Cell, Table


@dataclass(frozen=True)
class Coded:
    """A list, as its different values and the number of each item's."""

    values: "Sequence[object] | Zipped"
    codes: Array

    @classmethod
    def of(cls, items: Sequence[Hashable]) -> "Coded":
        code_of = {item: code for code, item in enumerate(dict.fromkeys(items))}
        return cls(list(code_of), np.fromiter(map(code_of.__getitem__, items), np.intp, len(items)))

    def compact(self) -> object:
        width = (int(self.codes.max(initial=0)).bit_length() + 7) // 8
        wide = self.codes.astype(">u4").view(np.uint8).reshape(-1, 4)
        codes = b64encode(wide[:, 4 - width :].tobytes()).decode()
        return {"coded": self.values, "codes": codes, "width": width, "count": len(self.codes)}

    def plain(self) -> list[Any]:
        return list(map(_listed(self.values).__getitem__, self.codes.tolist()))


@dataclass(frozen=True)
class Zipped:
    """A list of rows, as its columns."""

    columns: Sequence[Sequence[object] | Coded]

    def compact(self) -> object:
        return {"zipped": self.columns}

    def plain(self) -> list[Any]:
        return list(zip(*map(_listed, self.columns), strict=True))


def _listed(items: Sequence[object] | Coded | Zipped) -> Sequence[object]:
    return items.plain() if isinstance(items, Coded | Zipped) else items


def packed(data: object, *, plain: bool) -> str:
    """`plain` is for a user's own `common.js`, which may know only lists."""
    text = json.dumps(data, separators=(",", ":"), default=lambda each: each.plain() if plain else each.compact())
    return b64encode(gzip.compress(text.encode(), 2, mtime=0)).decode()


def packed_rows(table: Table, *, plain: bool) -> str:
    columns = map(_coded_cells, zip(*(row.cells for row in table.rows), strict=True))
    return packed(Zipped([Coded.of([row.outcome for row in table.rows]), *columns]), plain=plain)


def _coded_cells(cells: Sequence[Cell]) -> Coded:
    # Equal cells are mostly one object already, and an object is far quicker to look up than its contents.
    identities = np.fromiter(map(id, cells), np.uint64, len(cells))
    _, firsts, alike = np.unique(identities, return_index=True, return_inverse=True)
    # In the order of the table, and not of memory, so that the same report gives the same bytes.
    order = np.argsort(firsts)
    texts, styles, notes, _, elements, _ = zip(*map(cells.__getitem__, firsts[order].tolist()), strict=True)
    return Coded(Zipped([all_legible(texts), styles, all_legible(notes), elements]), np.argsort(order)[alike])
