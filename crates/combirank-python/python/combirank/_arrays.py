"""Listing, unranking and ranking whole arrays, a block of rows at a time.

Between blocks Python answers Ctrl-C, and no conversion needs more memory than a block.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain
from math import prod
from time import perf_counter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._family import Family
from ._layouts import Layout
from ._native import NotAMember, Ranked
from ._tables import Array
from ._values import WORD, in_order, show

RAGGED = "an array needs items that are all of one length"


def layout_of(family: Family[Any]) -> Layout:
    """Where lengths may vary the ends decide, and `_fill` checks the items between them."""
    root = family._root
    if root._width is not None:
        return root._layout(root._width)
    items = family or root[:1]
    if (width := _common_length(items)) is None:
        raise ValueError(RAGGED)
    return root._layout(width)


def to_numpy(family: Family[Any], layout: Layout) -> Array:
    ranked = family._ranked
    rows = _allocate(WORD if ranked.is_vast() else ranked.size(), layout)
    for block in _blocks(len(rows), layout) if layout.width else ():
        _fill(layout, rows[block], partial(ranked.list_into, block.start))
    return rows


def unrank_many(family: Family[Any], given: ArrayLike) -> Array:
    ranked, layout, shaped = family._ranked, layout_of(family), _as_array(given)
    _refuse_masks(given, shaped.ndim)
    if shaped.size and shaped.dtype.kind not in "iuO":
        raise TypeError(f"ranks must be integers, not {shaped.dtype}")
    ranks, size = shaped.reshape(-1), ranked.size()
    rows = _allocate(len(ranks), layout)

    def write_entries(ranks: Array, entries: Array) -> None:
        if ranks.dtype == np.uint64:
            return ranked.unrank_many(ranks, entries)
        items = list(map(ranked.unrank, ranks))
        if any(len(item) != layout.width for item in items):
            raise ValueError(RAGGED)
        entries.flat[:] = list(chain.from_iterable(items))

    for block in _blocks(len(ranks), layout):
        checked = _checked_ranks(ranks[block], size, block.start)
        if layout.width:
            _fill(layout, rows[block], partial(write_entries, checked))
    return rows.reshape(shaped.shape + layout.row_shape)


def rank_many(family: Family[Any], given: Any) -> Array:
    root = family._root
    # A root's longest and shortest items are its ends. If they differ, width 0 rules out batches.
    width = _common_length(root) if root._width is None else root._width
    layout = root._layout(width or 0)
    rows: Array | list[Any]
    if hasattr(given, "__array__") and not isinstance(given, Family):
        _refuse_masks(given, 0)
        rows, shape = _rows_of_array(np.asarray(given), layout, is_ragged=width is None)
    else:
        items = list(in_order("rows", given))
        _refuse_masks(items, 2)
        rows, shape = _rows_of_list(items, layout), (len(items),)
    ranks = np.empty(len(rows), np.uint64 if family.size <= WORD else object)
    for block in _blocks(len(rows), layout):
        part = rows[block]
        if isinstance(part, np.ndarray) and _rank_at_once(
            family._ranked, layout, part, ranks[block]
        ):
            continue
        # `index` copes with any row, and says what is wrong with one.
        for at, row in enumerate(part, block.start):
            try:
                is_row = isinstance(row, root._row_types)
                ranks[at] = family.index(root._from_row(row) if is_row else row)
            except ValueError as error:
                raise ValueError(f"row {at}: {error}") from None
    return ranks.reshape(shape)


def elements(row: Array) -> list[Any]:
    _refuse_masks(row, 0)
    # `tolist` would make plain integers of some times.
    return list(row) if row.dtype.kind in "mM" else list(row.tolist())


def _common_length(family: Family[Any]) -> int | None:
    """That of the first and last items, if they agree."""
    lengths = {len(family[0]), len(family[-1])} if family else {0}
    return lengths.pop() if len(lengths) == 1 else None


def _fill(layout: Layout, rows: Array, write_entries: Callable[[Array], None]) -> None:
    try:
        layout.fill(rows, write_entries)
    except ValueError as error:
        # Rust's words for this count the rows from the start of the block.
        if "of one length" in str(error):
            raise ValueError(RAGGED) from None
        raise


def _rows_of_array(array: Array, layout: Layout, is_ragged: bool) -> tuple[Array, tuple[int, ...]]:
    """The rows one after another, and the shape that they were in."""
    row_shape = array.shape[-1:] if is_ragged and layout.row_shape else layout.row_shape
    if array.shape == (0,) and (layout.width or is_ragged):
        array = array.reshape(0, *row_shape)
    shape = array.shape[: array.ndim - len(row_shape)]
    if shape + row_shape != array.shape:
        raise ValueError(f"rows must have {layout.width} entries, but the shape is {array.shape}")
    return array.reshape(prod(shape), *row_shape), shape


def _rows_of_list(items: list[Any], layout: Layout) -> Array | list[Any]:
    """An array where the items are plain rows of integers, which a batch ranks faster."""
    if layout.dtype.kind in "biu" and set(map(type, items)) <= {tuple, list, np.ndarray}:
        with suppress(ValueError):
            array = np.array(items)
            if array.dtype.kind in "biu" and array.shape == (len(items), layout.width):
                return array
    return items


def _refuse_masks(given: object, depth: int) -> None:
    """Looks `depth` levels into lists and tuples, since NumPy reads through a mask at any."""
    level: list[Any] = [given]
    for left in range(depth, -1, -1):
        kinds = set(map(type, level))
        has_masks = any(issubclass(kind, np.ma.MaskedArray) for kind in kinds)
        if has_masks and any(map(np.ma.is_masked, level)):
            raise ValueError("an entry is masked; fill it or leave its row out")
        if not left or not any(issubclass(kind, list | tuple) for kind in kinds):
            return
        level = list(chain.from_iterable(each for each in level if isinstance(each, list | tuple)))


def _rank_at_once(ranked: Ranked, layout: Layout, rows: Array, ranks: Array) -> bool:
    if ranks.dtype != np.uint64 or layout.width == 0:
        return False
    if (entries := layout.entries(rows)) is None:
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
    # NumPy would round the list [1, 2**63].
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
