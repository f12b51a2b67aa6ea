"""The four families of itertools, and the grid: positions in pools, shown as what stands there."""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from itertools import cycle
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeVar

from ._family import Root
from ._matching import Candidates, Rule
from ._native import NotAMember, Ranked
from ._pool import Pool
from ._values import WORD, in_order, natural, row_element, show

if TYPE_CHECKING:
    from ._layouts import Layout

T_co = TypeVar("T_co", covariant=True)


class _Pooled(Root[T_co]):
    _width: int
    _rule = Rule()
    _keys: tuple[str, ...] | None = None

    def __init__(
        self, name: str, arguments: tuple[Any, ...], pools: list[Pool], width: int
    ) -> None:
        elements = tuple(pool.elements for pool in pools)
        self._ranked = Ranked(name, arguments, width, elements, self._keys)
        self._pools, self._width = pools, width

    def _find(self, item: object, ranks: range) -> Iterator[int]:
        candidates = self._candidates(item)
        sole = [each[0] for each in candidates if isinstance(each, list) and len(each) == 1]
        if len(sole) == len(candidates):
            if (rank := self._ranked.rank(sole)) in ranks:
                yield rank
            return
        if (ceilings := self._rule.ceilings(candidates)) is None:
            return
        while ranks:
            bound = self._ranked.unrank(ranks[0])
            match = self._rule.nearest(candidates, ceilings, bound, backwards=ranks.step < 0)
            if match is None:
                return
            if (rank := self._ranked.rank(match)) in ranks:
                yield rank
            ranks = ranks[(rank - ranks.start) // ranks.step + 1 :]

    def _count(self, item: object) -> int:
        return self._rule.count(self._candidates(item))

    def _candidates(self, item: object) -> Candidates:
        elements = self._elements(item)
        candidates = list(map(Pool.positions, cycle(self._pools), elements))
        if [] in candidates:
            raise NotAMember(f"{show(elements[candidates.index([])])} is not in its pool")
        return candidates

    def _elements(self, item: object) -> tuple[object, ...]:
        if not isinstance(item, tuple) or len(item) != self._width:
            raise NotAMember(f"its items are tuples of length {self._width}")
        return item

    def _from_row(self, elements: list[Any]) -> object:
        row = tuple(map(row_element, elements))
        if self._keys is None:
            return row
        return dict(zip(self._keys, row)) if len(row) == self._width else row

    def _layout(self, width: int) -> Layout:
        return self._pool_layout

    @cached_property
    def _pool_layout(self) -> Layout:
        from ._layouts import PoolLayout

        return PoolLayout(self._width, [pool.stored for pool in self._pools])


class _Choices(_Pooled[tuple[T_co, ...]]):
    """The tuples of `r` elements of one pool."""

    def _choose(self, name: str, pool: Pool, r: int) -> None:
        n, r = natural("the size of the pool", pool.size), natural("r", r)
        # However far `r` is past the pool, the list is empty, and not past a limit.
        k = r if n and self._rule.rise == 0 else min(r, n + 1)
        super().__init__(name, (n, k), [pool], width=r)
        self._recipe = type(self), (pool.source, r), {}


def _word(value: SupportsIndex) -> int:
    """An argument as itertools reads it, before it looks at the iterables."""
    number = operator.index(value)
    if not -sys.maxsize - 1 <= number <= sys.maxsize:
        raise OverflowError(f"{show(number)} is too large")
    return number


def _product_of(pools: list[Pool], repeat: int) -> tuple[str, tuple[Any, ...]]:
    """The name and arguments of the Rust family that takes a position from each pool."""
    radices = [pool.size for pool in pools]
    if not all(radices):
        return "product", ([0], 1)
    if WORD in radices:
        return "wide_product", ([radix - 1 for radix in radices], repeat)
    return "product", (radices, repeat)


class combinations(_Choices[T_co]):
    """The tuples of `itertools.combinations`, as a `Family`.

    >>> combinations("ABCD", 2)[-2]
    ('B', 'D')
    """

    _rule = Rule(rise=1)

    def __init__(self, iterable: Iterable[T_co], r: SupportsIndex) -> None:
        r = _word(r)
        self._choose("KSubsets", Pool(iterable), r)


class combinations_with_replacement(_Choices[T_co]):
    """The tuples of `itertools.combinations_with_replacement`, as a `Family`.

    >>> combinations_with_replacement("ABCD", 2).index(("B", "B"))
    4
    """

    _rule = Rule(rise=0)

    def __init__(self, iterable: Iterable[T_co], r: SupportsIndex) -> None:
        r = _word(r)
        self._choose("Multisets", Pool(iterable), r)


class permutations(_Choices[T_co]):
    """The tuples of `itertools.permutations`, as a `Family`.

    >>> permutations(range(25)).size
    15511210043330985984000000
    """

    _rule = Rule(distinct=True)

    def __init__(self, iterable: Iterable[T_co], r: SupportsIndex | None = None) -> None:
        pool = Pool(iterable)
        n = natural("the size of the pool", pool.size)
        r = n if r is None else _word(r)
        if r == n:  # The same list, by a faster method.
            super().__init__("LexPermutations", (n,), [pool], width=n)
            self._recipe = type(self), (pool.source,), {}
        else:
            self._choose("KPermutations", pool, r)


class product(_Pooled[tuple[T_co, ...]]):
    """The tuples of `itertools.product`, as a `Family`.

    >>> product("AB", range(3), repeat=2)[10]
    ('A', 1, 'B', 1)
    """

    def __init__(self, *iterables: Iterable[T_co], repeat: SupportsIndex = 1) -> None:
        repeat = natural("repeat", _word(repeat))
        width = len(iterables) * repeat
        if width > sys.maxsize // 8:
            raise OverflowError("repeat is too large")
        pools = list(map(Pool, iterables)) if repeat else []
        super().__init__(*_product_of(pools, repeat), pools, width)
        keywords = {} if repeat == 1 else {"repeat": repeat}
        self._recipe = type(self), tuple(pool.source for pool in pools), keywords


class grid(_Pooled[dict[str, Any]]):
    """A dict for each way to take one value from each axis. The last axis changes fastest.

    Raises `TypeError` for an axis that is a string or a set.

    >>> grid(rate=[0.1, 0.5], depth=range(9))[10]
    {'rate': 0.5, 'depth': 1}
    """

    _keys: tuple[str, ...]
    _row_types = list, tuple

    def __init__(self, /, **axes: Iterable[Any]) -> None:
        self._keys = tuple(axes)
        pools = [Pool(in_order(f"the axis {key}", axis)) for key, axis in axes.items()]
        super().__init__(*_product_of(pools, 1), pools, len(pools))
        self._recipe = type(self), (), {key: pool.source for key, pool in zip(axes, pools)}

    def _elements(self, item: object) -> tuple[object, ...]:
        if not isinstance(item, Mapping) or item.keys() != set(self._keys):
            raise NotAMember(f"its items are dicts with the keys {show(self._keys)}")
        return tuple(item[key] for key in self._keys)
