"""A pool's elements as NumPy holds them, looked up a whole array at a time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._values import MOST_LISTED, WORD, length

Array = NDArray[Any]
DType = np.dtype[Any]


class Table:
    """A pool that is too long to list."""

    def __init__(self, pool: Sequence[Any], dtype: DType) -> None:
        self._pool, self._dtype = pool, dtype

    def elements(self, positions: Array) -> Array:
        elements = map(self._pool.__getitem__, positions.ravel().tolist())
        return np.fromiter(elements, self._dtype, positions.size).reshape(positions.shape)

    def positions(self, elements: Array) -> Array | None:
        """Where the elements are, if each has just one place and that is quick to find."""
        guess = self._guess(elements.astype(self._dtype)) if self._pool else None
        return guess if guess is not None and (self.elements(guess) == elements).all() else None

    def _guess(self, elements: Array) -> Array | None:
        """Positions in the pool, which are right for the elements that it holds."""
        return None


class _Listed(Table):
    @cached_property
    def _array(self) -> Array:
        return np.fromiter(self._pool, self._dtype, len(self._pool))

    @cached_property
    def _sorted(self) -> tuple[Array, Array]:
        return np.unique(self._array, return_index=True)

    def elements(self, positions: Array) -> Array:
        return self._array.take(positions)

    def _guess(self, elements: Array) -> Array | None:
        distinct, first = self._sorted
        if len(distinct) < len(self._pool):
            return None
        return first.take(distinct.searchsorted(elements), mode="clip")


class _Progression(Table):
    """A range. Its arithmetic is unsigned and may wrap, since every result fits the dtype."""

    _pool: range

    def elements(self, positions: Array) -> Array:
        unsigned, modulus = np.dtype(f"u{self._dtype.itemsize}"), 256**self._dtype.itemsize
        elements = positions.astype(unsigned)
        elements *= unsigned.type(self._pool.step % modulus)
        elements += unsigned.type(self._pool.start % modulus)
        return elements.view(self._dtype)

    def _guess(self, elements: Array) -> Array:
        distances = elements.astype(np.uint64) - np.uint64(self._pool.start % WORD)
        if self._pool.step < 0:
            distances = -distances
        positions = distances // np.uint64(min(abs(self._pool.step), WORD - 1))
        clipped: Array = np.minimum(positions, np.uint64(length(self._pool) - 1))
        return clipped


def table_of(pool: Sequence[Any], dtype: DType) -> Table:
    if isinstance(pool, range) and dtype.kind in "iu":
        return _Progression(pool, dtype)
    is_short = isinstance(pool, tuple) or length(pool) <= MOST_LISTED
    return (_Listed if is_short else Table)(pool, dtype)


def is_its_positions(pool: Sequence[Any]) -> bool:
    if isinstance(pool, tuple):
        return all(type(element) is int and element == at for at, element in enumerate(pool))
    return pool == range(length(pool))


def smallest_dtype(least: int, greatest: int) -> DType:
    """The narrowest integers that hold both, or else Python's own."""
    dtypes = (np.dtype(f"{'i' if least < 0 else 'u'}{size}") for size in (1, 2, 4, 8))
    fitting = (d for d in dtypes if np.iinfo(d).min <= least and greatest <= np.iinfo(d).max)
    return next(fitting, np.dtype(object))


def common_dtype(pools: list[Sequence[Any]]) -> DType:
    """One that changes no element's value, as NumPy's own choice for 1 and "a" would."""
    elements: list[Any] = []
    for pool in filter(None, pools):
        if not isinstance(pool, tuple | range):
            return np.dtype(object)
        elements += pool if isinstance(pool, tuple) else [pool[0], pool[-1]]
    types = set(map(type, elements))
    if np.timedelta64 in types:  # NumPy counts it among the integers.
        return np.dtype(object)

    def are_all(*kinds: type) -> bool:
        return all(issubclass(each, kinds) for each in types)

    if are_all(bool, np.bool_):
        return np.dtype(bool)
    if are_all(int, np.integer):
        return smallest_dtype(min(map(int, elements)), max(map(int, elements)))
    if are_all(int, float, complex, np.number):
        # A float may hold the ends of a range, and still round what is between them.
        is_safe = all(abs(int(each)) <= 2**53 for each in elements if isinstance(each, Integral))
    else:
        is_safe = are_all(str) or are_all(bytes)
    if is_safe:
        array = np.array(elements)
        # Only a NaN differs from itself.
        if all(new == old or new != new for new, old in zip(array.tolist(), elements)):
            return array.dtype
    return np.dtype(object)
