"""How items lie in NumPy arrays.

Rust reads and writes *entries*: unsigned integers, a fixed number for each item. A *row* is what
the user sees in their place.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ._tables import Array, common_dtype, is_its_positions, smallest_dtype, table_of
from ._values import length


class Layout:
    """Rows that are the entries themselves."""

    def __init__(self, width: int, greatest_entry: int) -> None:
        self.width = width
        self.entry = smallest_dtype(0, greatest_entry)
        self.dtype = self.entry
        self.row_shape: tuple[int, ...] = (self.width,)

    def fill(self, rows: Array, write_entries: Callable[[Array], None]) -> None:
        write_entries(rows.view(self.entry))

    def entries(self, rows: Array) -> Array | None:
        """Contiguous entries for the rows, if there are such and they are quick to find."""
        if rows.dtype.kind not in "biu":
            return None
        if int(rows.min()) < 0 or int(rows.max()) > np.iinfo(self.entry).max:
            return None
        return rows.astype(self.entry, order="C")


class FlagLayout(Layout):
    def __init__(self, width: int) -> None:
        super().__init__(width, 1)
        self.dtype = np.dtype(bool)


class TextLayout(Layout):
    """A row is one string, which NumPy keeps as its code points."""

    def __init__(self, width: int) -> None:
        super().__init__(width, 0x10FFFF)
        self.dtype, self.row_shape = np.dtype((np.str_, max(self.width, 1))), ()

    def entries(self, rows: Array) -> Array | None:
        is_text = rows.dtype.kind == "U" and rows.itemsize == self.dtype.itemsize
        return rows.astype(self.dtype, order="C").view(self.entry) if is_text else None


class PoolLayout(Layout):
    """The entries are positions in pools, which take turns."""

    def __init__(self, width: int, pools: list[Sequence[Any]]) -> None:
        super().__init__(width, max([1, *map(length, pools)]) - 1)
        self._is_plain = all(map(is_its_positions, pools))
        if not self._is_plain:
            self.dtype = common_dtype(pools)
            self._tables = [table_of(pool, self.dtype) for pool in pools]

    def fill(self, rows: Array, write_entries: Callable[[Array], None]) -> None:
        if self._is_plain:
            return super().fill(rows, write_entries)
        entries = np.empty(rows.shape, self.entry)
        write_entries(entries)
        for turn, table in enumerate(self._tables):
            columns = np.s_[:, turn :: len(self._tables)]
            rows[columns] = table.elements(entries[columns])

    def entries(self, rows: Array) -> Array | None:
        if self._is_plain:
            return super().entries(rows)
        kinds = {rows.dtype.kind, self.dtype.kind}
        if not (kinds <= set("biu") or kinds == {"U"} or rows.dtype == self.dtype != object):
            return None
        entries = np.empty(rows.shape, self.entry)
        for turn, table in enumerate(self._tables):
            columns = np.s_[:, turn :: len(self._tables)]
            if (positions := table.positions(rows[columns])) is None:
                return None
            entries[columns] = positions
        return entries
