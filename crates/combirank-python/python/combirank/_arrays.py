"""Listing, unranking and ranking whole arrays, a block of rows at a time.

Between blocks Python answers Ctrl-C, and no conversion needs more memory than a block.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from functools import partial
from time import perf_counter

import numpy as np
from numpy.typing import ArrayLike

from ._layouts import Layout
from ._native import NotAMember, Ranked
from ._tables import Array
from ._values import WORD, show


def to_numpy(ranked: Ranked, layout: Layout) -> Array:
    rows = _allocate(WORD if ranked.is_vast() else ranked.size(), layout)
    for block in _blocks(len(rows), layout) if layout.width else ():
        layout.fill(rows[block], partial(ranked.list_into, block.start))
    return rows


def unrank_many(ranked: Ranked, layout: Layout, given: ArrayLike) -> Array:
    shaped = _as_array(given)
    if shaped.size and shaped.dtype.kind not in "iuO":
        raise TypeError(f"ranks must be integers, not {shaped.dtype}")
    ranks, size = shaped.reshape(-1), ranked.size()
    rows = _allocate(len(ranks), layout)

    def write_entries(ranks: Array, entries: Array) -> None:
        if ranks.dtype == np.uint64:
            ranked.unrank_many(ranks, entries)
        else:
            entries.flat[:] = [entry for rank in ranks for entry in ranked.unrank(rank)]

    for block in _blocks(len(ranks), layout):
        checked = _checked_ranks(ranks[block], size, block.start)
        if layout.width:
            layout.fill(rows[block], partial(write_entries, checked))
    return rows.reshape(shaped.shape + layout.row_shape)


def rank_many(
    ranked: Ranked, layout: Layout, given: ArrayLike, index: Callable[[object], int]
) -> Array:
    shaped = _as_array(given)
    if shaped.shape == (0,) and layout.width:
        shaped = shaped.reshape(0, *layout.row_shape)
    shape = shaped.shape[: shaped.ndim - len(layout.row_shape)]
    if shape + layout.row_shape != shaped.shape:
        raise ValueError(f"rows must have {layout.width} entries, but the shape is {shaped.shape}")
    ranks = np.empty(shape, np.uint64 if ranked.size() <= WORD else object).reshape(-1)
    rows = shaped.reshape(len(ranks), *layout.row_shape)
    for block in _blocks(len(rows), layout):
        if ranks.dtype == np.uint64 and _rank_at_once(ranked, layout, rows[block], ranks[block]):
            continue
        # `index` copes with any row, and says what is wrong with one.
        for at, row in enumerate(rows[block], block.start):
            try:
                ranks[at] = index(layout.item(row))
            except ValueError as error:
                raise ValueError(f"row {at}: {error}") from None
    return ranks.reshape(shape)


def _rank_at_once(ranked: Ranked, layout: Layout, rows: Array, ranks: Array) -> bool:
    if layout.width == 0 or (entries := layout.entries(rows)) is None:
        return False
    try:
        ranked.rank_many(entries, ranks)
    except NotAMember:
        return False
    return True


def _as_array(given: ArrayLike) -> Array:
    array = np.asarray(given)
    if array.dtype.kind in "biu" or hasattr(given, "__array__"):
        return array
    # NumPy would round the list [1, 2**63], and make text of the 1 in [1, "a"].
    return np.array(given, dtype=object)


def _checked_ranks(ranks: Array, size: int, first_row: int) -> Array:
    """The ranks as contiguous `uint64`, or as Python's integers if they do not fit."""
    if ranks.dtype == object:
        ranks = np.array(list(map(operator.index, ranks)), dtype=object)
    least, greatest = int(ranks.min()), int(ranks.max())
    if least < 0 or greatest >= size:
        rows = enumerate(ranks.tolist(), first_row)
        row, rank = next((row, rank) for row, rank in rows if not 0 <= rank < size)
        raise IndexError(f"row {row}: rank {show(rank)} is out of range for {show(size)} items")
    return ranks.astype(np.uint64, order="C") if greatest < WORD else ranks


def _allocate(count: int, layout: Layout) -> Array:
    try:
        return np.zeros((count, *layout.row_shape), layout.dtype)
    except ValueError:
        raise MemoryError("the array is larger than any memory; take a slice") from None


def _blocks(count: int, layout: Layout) -> Iterator[slice]:
    """Blocks that tile `count` rows. They are timed: a row may take nanoseconds or seconds."""
    most = max(1, min(2**15, 2**24 // max(layout.width, 1)))
    start, rows, quickest = 0, 1, float("inf")
    while start < count:
        began = perf_counter()
        yield slice(start, min(start + rows, count))
        seconds = max(perf_counter() - began, 1e-9)
        # The quickest block shows the cost of starting one, which must not be most of the work.
        quickest = min(quickest, seconds)
        growth = min(16, (0.05 + 3 * quickest) / seconds)
        start, rows = start + rows, max(1, min(most, int(rows * growth)))
