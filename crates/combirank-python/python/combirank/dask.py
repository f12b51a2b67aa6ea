"""Families as lazy Dask collections.

A task holds only a family's parameters and a range of ranks, so any worker can run it, or run it
again, and no items cross the network on their way in.
"""

from __future__ import annotations

from collections.abc import Callable
from operator import getitem
from typing import Any

import dask
from dask.array.core import Array
from dask.bag.core import Bag
from dask.base import tokenize
from dask.typing import Key
from dask.utils import parse_bytes

from ._family import Family
from ._values import natural, show

__all__ = ["to_array", "to_bag"]

_ENOUGH_TASKS = 100
"""As many as Dask itself cuts a list into."""
_MOST_TASKS = 1_000_000
"""A scheduler would need gigabytes for more."""


def to_array(family: Family[Any], chunks: int | None = None) -> Array:
    """`family.to_numpy()` as a Dask array, with `chunks` rows in each chunk.

    By default there are 100 chunks, if each is then from 1 MiB to Dask's `array.chunk-size`.
    Raises `ValueError` if there would be over a million, or if items differ in length.

    >>> to_array(Permutations(12))
    dask.array<combirank-array, shape=(479001600, 12), dtype=uint8, chunksize=(4790016, 12), ...>
    """
    _check(family)
    meta = family[:0].to_numpy()
    if chunks is None:
        row_bytes = max(1, meta.itemsize * (meta.shape[1] if meta.ndim > 1 else 1))
        most_bytes = parse_bytes(dask.config.get("array.chunk-size"))
        chunks = _default_part(family, 2**20 // row_bytes, most_bytes // row_bytes)
    name, parts = _cut(family, "array", "chunks", chunks)
    row_chunk = (0,) * (meta.ndim - 1)
    graph = {
        (name, at, *row_chunk): _task(Family.to_numpy, family, part)
        for at, part in enumerate(parts)
    }
    heights = tuple(part.stop - part.start for part in parts)
    return Array(graph, name, (heights, *((width,) for width in meta.shape[1:])), meta=meta)


def to_bag(family: Family[Any], partition_size: int | None = None) -> Bag:
    """The items as a Dask bag, with `partition_size` in each partition.

    By default there are 100 partitions, or more if each would have over 100,000 items.
    Raises `ValueError` if there would be over a million.

    >>> to_bag(grid(rate=[0.1, 0.5], depth=range(9))).npartitions
    18
    """
    _check(family)
    if partition_size is None:
        partition_size = _default_part(family, 1, 100_000)
    name, parts = _cut(family, "bag", "partition_size", partition_size)
    graph: dict[Key, Any] = {(name, at): _task(list, family, part) for at, part in enumerate(parts)}
    return Bag(graph, name, len(parts))


def _check(family: object) -> None:
    if not isinstance(family, Family):
        raise TypeError(f"expected a combirank family, not {type(family).__name__}")


def _default_part(family: Family[Any], least: int, most: int) -> int:
    return max(1, min(most, max(least, -(-family.size // _ENOUGH_TASKS))))


def _cut(family: Family[Any], kind: str, option: str, items: int) -> tuple[str, list[slice]]:
    """A collection's name, and the ranks of its parts. An empty family has one."""
    items, size = natural(option, items), family.size
    if items == 0:
        raise ValueError(f"{option} must be positive")
    if size > items * _MOST_TASKS:
        raise ValueError(
            f"{show(size)} items in parts of {items} need over {_MOST_TASKS:,} tasks; "
            f"take a slice or a shard, or raise {option}"
        )
    parts = [slice(start, min(start + items, size)) for start in range(0, size or 1, items)]
    return f"combirank-{kind}-{tokenize(family, items)}", parts


def _task(collect: Callable[..., Any], family: Family[Any], part: slice) -> tuple[Any, ...]:
    return collect, (getitem, family, part)
