"""Bulk data for the HTML report's scripts. A column is its different values, and a code for each row."""

import gzip
import json
from base64 import b64encode
from collections.abc import Hashable, Sequence
from typing import Any, TypeVar

import numpy as np

from normcheck.writers.escaping import legible
from normcheck.writers.report.model import Table

Item = TypeVar("Item", bound=Hashable)


def packed(data: object) -> str:
    text = json.dumps(data, separators=(",", ":"), check_circular=False)
    return b64encode(gzip.compress(text.encode(), 2, mtime=0)).decode()


def coded(items: Sequence[Item]) -> tuple[list[Item], list[int]]:
    different = list(dict.fromkeys(items))
    code_of = dict(zip(different, range(len(different)), strict=True))
    return different, list(map(code_of.__getitem__, items))


def packed_codes(codes: Any) -> str:
    """Three bytes to a code, so that the script finds any one at four letters to a row."""
    wide = np.asarray(codes).astype(">u4").view(np.uint8).reshape(-1, 4)
    return b64encode(wide[:, 1:].tobytes()).decode()


def packed_rows(table: Table) -> str:
    outcomes, codes = coded([row.outcome for row in table.rows])
    columns: list[dict[str, object]] = [{"values": outcomes, "codes": packed_codes(codes)}]
    for cells in zip(*(row.cells for row in table.rows), strict=True):
        # Equal cells are mostly one object already, and an object is far quicker to look up than its contents.
        identities = np.fromiter(map(id, cells), np.uint64, len(cells))
        _, firsts, alike = np.unique(identities, return_index=True, return_inverse=True)
        # In the order of the table, and not of memory, so that the same report gives the same bytes.
        order = np.argsort(firsts)
        different = map(cells.__getitem__, firsts[order].tolist())
        values = [
            (legible(cell.text), cell.style, cell.note and legible(cell.note), cell.element) for cell in different
        ]
        columns.append({"values": values, "codes": packed_codes(np.argsort(order)[alike])})
    return packed({"count": len(table.rows), "columns": columns})
