"""Families as lazy Dask collections.

A task holds only a family's parameters and a range of ranks, so any worker can run it, or run it
again, and no items cross the network on their way in.
"""

from __future__ import annotations

import operator
import pickle
from functools import cached_property, lru_cache
from typing import Any, Literal

import cloudpickle  # type: ignore[import-untyped]
import dask
from dask.array.core import Array
from dask.bag.core import Bag
from dask.base import tokenize
from dask.typing import Key
from dask.utils import parse_bytes

from . import _arrays
from ._family import Family
from ._values import show

__all__ = ["to_array", "to_bag"]

_ENOUGH_TASKS = 100
"""As many as Dask itself cuts a list into."""
_MOST_TASKS = 1_000_000
"""A scheduler would need gigabytes for more."""

_Chunk = int | Literal["auto"] | None


def to_array(family: Family[Any], chunks: _Chunk | tuple[_Chunk, ...] = "auto") -> Array:
    """`family.to_numpy()` as a Dask array, with `chunks` rows in each chunk.

    With "auto" there are 100 chunks, if each is then from 1 MiB to Dask's `array.chunk-size`, and
    with -1 there is one. A tuple has a size for each axis, but cannot split a row.
    Raises `ValueError` if there would be over a million, or if items differ in length.

    >>> to_array(Permutations(12))
    dask.array<combirank-array, shape=(479001600, 12), dtype=uint8, chunksize=(4790016, 12), ...>
    """
    _check(family)
    parcel = _Parcel(family)
    meta = _rows(parcel, slice(0))
    height = _height(chunks, meta.shape[1:])
    if height == -1:
        height = family.size or 1
    elif height is None:
        row_bytes = max(1, meta.itemsize * (meta.shape[1] if meta.ndim > 1 else 1))
        most_bytes = parse_bytes(dask.config.get("array.chunk-size"))
        height = _default_part(family, 2**20 // row_bytes, most_bytes // row_bytes)
    name, parts = _cut(family, "array", "chunks", height)
    row_chunk = (0,) * (meta.ndim - 1)
    graph = {(name, at, *row_chunk): (_rows, parcel, part) for at, part in enumerate(parts)}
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
    parcel = _Parcel(family)
    graph: dict[Key, Any] = {(name, at): (_items, parcel, part) for at, part in enumerate(parts)}
    return Bag(graph, name, len(parts))


def _check(family: object) -> None:
    if not isinstance(family, Family):
        raise TypeError(f"expected a combirank family, not {type(family).__name__}")


def _height(chunks: Any, row_shape: tuple[int, ...]) -> int | None:
    """The rows in a chunk, with -1 for all and `None` for the default."""
    height, widths = chunks, list[Any]()
    if isinstance(chunks, tuple) and chunks:
        # In a tuple, Dask reads `None` as the whole axis.
        height, *widths = (-1 if size is None else size for size in chunks)
    if len(widths) > len(row_shape):
        raise ValueError(f"chunks has {len(chunks)} sizes, but the array has fewer axes")
    for width, whole in zip(widths, row_shape):
        if width not in (-1, "auto") and _size(width) < whole:
            raise ValueError(f"chunks cannot split a row of {whole}; call rechunk on the array")
    return None if height is None or height == "auto" else _size(height)


def _size(size: Any) -> int:
    try:
        return operator.index(size)
    except TypeError:
        raise TypeError(
            f'a size in chunks must be an integer or "auto", not {show(size)}; '
            "for Dask's other forms, call rechunk on the array"
        ) from None


def _default_part(family: Family[Any], least: int, most: int) -> int:
    return max(1, min(most, max(least, -(-family.size // _ENOUGH_TASKS))))


def _cut(family: Family[Any], kind: str, option: str, items: int) -> tuple[str, list[slice]]:
    """A collection's name, and the ranks of its parts. An empty family has one."""
    items, size = operator.index(items), family.size
    if items <= 0:
        raise ValueError(f"{option} must be positive")
    if size > items * _MOST_TASKS:
        raise ValueError(
            f"{show(size)} items in parts of {show(items)} need over {_MOST_TASKS:,} tasks; "
            f"take a slice or a shard, or raise {option}"
        )
    parts = [slice(start, min(start + items, size)) for start in range(0, size or 1, items)]
    return f"combirank-{kind}-{tokenize(family, items)}", parts


class _Parcel:
    """A family that each process opens once, so that its tasks there share the family's tables."""

    def __init__(self, family: Family[Any]) -> None:
        self.family = family

    @cached_property
    def pickled(self) -> bytes:
        return bytes(cloudpickle.dumps(self.family))

    def __reduce__(self) -> tuple[Any, ...]:
        return _opened, (self.pickled,)


@lru_cache(maxsize=4)  # Few, since the tables stay in memory after the work is done.
def _opened(pickled: bytes) -> _Parcel:
    parcel = _Parcel(pickle.loads(pickled))
    parcel.pickled = pickled
    return parcel


def _rows(parcel: _Parcel, part: slice) -> Any:
    items, layout = parcel.family[part], _arrays.layout_of(parcel.family)
    if items and _arrays.layout_of(items).width != layout.width:
        raise ValueError(_arrays.RAGGED)
    return _arrays.to_numpy(items, layout)


def _items(parcel: _Parcel, part: slice) -> list[Any]:
    return list(parcel.family[part])
