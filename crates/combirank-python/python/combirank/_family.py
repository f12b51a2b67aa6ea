"""What every family can do, and the slices and shuffles that it gives."""

from __future__ import annotations

import operator
import sys
from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeVar, overload

from ._native import Indexable, NotAMember
from ._values import is_array, natural, same, seed_or_random, show

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, DTypeLike, NDArray

    from ._layouts import Layout

T_co = TypeVar("T_co", covariant=True)


class Family(Indexable, Sequence[T_co]):
    """A finite list in a fixed order, whose items are computed when they are asked for.

    Like a `range`, it is immutable, and takes any index or slice at any size. Families are equal
    when they are made in the same way from equal arguments, and are pickled as just that.
    The class is for annotations and `isinstance`, not for subclassing.

    >>> hands = KSubsets(52, 5)
    >>> hands[48], hands.index((0, 1, 2, 4, 5)), hands[::-1000].size
    ((0, 1, 2, 4, 5), 48, 2599)
    """

    _recipe: tuple[Callable[..., Any], tuple[Any, ...], dict[str, Any]]
    """A function, with the arguments and keywords that make this family again."""
    _whole: Family[T_co]
    """What a slice or a shuffle is made of."""

    @abstractmethod
    def _find(self, item: object, ranks: range) -> Iterator[int]:
        """Those of `ranks` whose items equal `item`, in order. `NotAMember` says why none can."""

    @property
    def _root(self) -> Root[T_co]:
        """The family that this one is cut or shuffled from, or else itself."""
        return self._whole._root

    @property
    def size(self) -> int:
        """The number of items, which may be too large for `len`."""
        return self._ranked.size()

    def __len__(self) -> int:
        if self._ranked.is_vast() or self.size > sys.maxsize:
            raise OverflowError("the family is too large for len(); use its size, or slice it")
        return self.size

    def __bool__(self) -> bool:
        return self._ranked.is_vast() or self.size > 0

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: SupportsIndex, /) -> T_co: ...
        @overload
        def __getitem__(self, index: slice, /) -> Family[T_co]: ...
        def __getitem__(self, index: SupportsIndex | slice, /) -> Any: ...

    def _sliced(self, part: slice) -> Family[T_co]:
        """What `Indexable.__getitem__` calls for a slice."""
        return self._at(range(self.size)[part])

    def _at(self, ranks: range) -> Family[T_co]:
        return self if ranks == range(self.size) else Slice(self, ranks)

    def __iter__(self) -> Iterator[T_co]:
        return self._ranked.walk(0)

    def __reversed__(self) -> Iterator[T_co]:
        return iter(self[::-1])

    def __contains__(self, item: object) -> bool:
        try:
            return next(self._find(self._item(item), range(self.size)), None) is not None
        except NotAMember:
            return False

    def index(self, value: Any, start: SupportsIndex = 0, stop: SupportsIndex | None = None) -> int:
        """The rank of the first item that equals `value`, as in a list, but without a search.

        Raises `ValueError` if there is none from `start` to `stop`.
        """
        try:
            return next(self._find(self._item(value), range(self.size)[start:stop]))
        except (StopIteration, NotAMember) as absence:
            why = str(absence).removeprefix("not a member of the family: ")
            raise ValueError(f"{show(value)} is not in {self}{why and ': '}{why}") from None

    def count(self, value: Any) -> int:
        """How many items equal `value`. In a slice, each of them costs as much as `index`."""
        try:
            return self._count(self._item(value))
        except NotAMember:
            return 0

    def _item(self, value: Any) -> object:
        """The item that a row of an array stands for. Any other value stands for itself."""
        if type(value) is tuple or not is_array(value) or value.ndim != 1:
            return value
        from . import _arrays

        return self._root._from_row(_arrays.elements(value))

    def _count(self, item: object) -> int:
        return sum(1 for _ in self._find(item, range(self.size)))

    def shard(self, index: SupportsIndex, shards: SupportsIndex) -> Family[T_co]:
        """Part `index`, from 0, of `shards` slices whose sizes are within one of each other.

        Raises `ValueError` unless `0 <= index < shards`.

        >>> list(KSubsets(4, 2).shard(2, 3))
        [(1, 3), (2, 3)]
        """
        index, shards = operator.index(index), operator.index(shards)
        if not 0 <= index < shards:
            raise ValueError(f"there is no shard {show(index)} of {show(shards)}, counted from 0")
        return self[self.size * index // shards : self.size * (index + 1) // shards]

    def sample(
        self, k: SupportsIndex, seed: SupportsIndex | None = None, *, replace: bool = False
    ) -> list[T_co]:
        """`k` exactly uniform items, from distinct ranks unless `replace` is true.

        A seed gives the same items in every release, and a larger sample begins with the smaller.
        Raises `ValueError` if there are too few items.

        >>> Tuples([10]).sample(3, seed=1)
        [(5,), (2,), (1,)]
        """
        return list(self._ranked.sample(natural("k", k), seed_or_random(seed), bool(replace)))

    def shuffle(self, seed: SupportsIndex | None = None) -> Family[T_co]:
        """A new family of the same items in a pseudo-random order, in constant memory.

        >>> list(Tuples([10]).shuffle(seed=1)[:3])
        [(7,), (9,), (0,)]
        """
        return Shuffle(self, seed_or_random(seed))

    def to_numpy(self) -> NDArray[Any]:
        """An array with a row for each item, in the smallest dtype that fits the unsliced family.

        Raises `ValueError` if items differ in length, and `MemoryError` if it cannot be allocated.

        >>> KSubsets(4, 2)[::5].to_numpy()
        array([[0, 1],
               [2, 3]], dtype=uint8)
        """
        from . import _arrays

        return _arrays.to_numpy(self, _arrays.layout_of(self))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        if copy is False:
            raise ValueError("a family holds no array, so making one is always a copy")
        rows = self.to_numpy()
        return rows if dtype is None else rows.astype(dtype, copy=False)

    def unrank_many(self, ranks: ArrayLike) -> NDArray[Any]:
        """The rows of `to_numpy()` at these ranks, which may be any array of integers.

        Raises `IndexError` for a rank that is negative or too large.

        >>> KSubsets(4, 2).unrank_many([5, 0]).tolist()
        [[2, 3], [0, 1]]
        """
        from . import _arrays

        return _arrays.unrank_many(self, ranks)

    def rank_many(self, rows: ArrayLike | Iterable[object]) -> NDArray[Any]:
        """The `index` of each row, as `uint64`, or as Python's integers past 2**64 items.

        It takes an array whose last axis runs along a row, or a flat list of items or rows.
        Raises `ValueError`, which names the first row that is not an item.

        >>> KSubsets(4, 2).rank_many([[2, 3], [0, 1]])
        array([5, 0], dtype=uint64)
        """
        from . import _arrays

        return _arrays.rank_many(self, rows)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Family):
            return NotImplemented
        # The order of a grid's keywords matters.
        return same(self._recipe, other._recipe) and list(self._recipe[2]) == list(other._recipe[2])

    def __hash__(self) -> int:
        # A pool's elements need not be hashable.
        return hash((self._recipe[0], self.size))

    def __reduce__(self) -> tuple[Any, ...]:
        make, arguments, keywords = self._recipe
        return partial(make, **keywords), arguments

    def __repr__(self) -> str:
        make, arguments, keywords = self._recipe
        shown = [*map(show, arguments), *(f"{key}={show(keywords[key])}" for key in keywords)]
        return f"{make.__name__}({', '.join(shown)})"


class Root(Family[T_co]):
    """A family that is neither a slice nor a shuffle."""

    _width: int | None
    """The length of every item, or `None` if the parameters do not fix it."""
    _row_types: tuple[type[Sequence[Any]], ...] = (list,)
    """What `rank_many` reads as a row, since no item is one."""

    @property
    def _root(self) -> Root[T_co]:
        return self

    @abstractmethod
    def _layout(self, width: int) -> Layout:
        """How items of this length lie in an array. It imports NumPy, which nothing else may."""

    def _from_row(self, elements: list[Any]) -> object:
        return tuple(elements)


class Slice(Family[T_co]):
    """The items at a range of ranks of a family that is not itself a slice."""

    def __init__(self, whole: Family[T_co], ranks: range) -> None:
        first, last = (ranks[0], ranks[-1]) if ranks else (0, -1)
        step = ranks.step if ranks and first != last else 1
        low, high = (first, last) if step > 0 else (last, first)
        self._whole = whole
        self._ranks = range(first, last + (1 if step > 0 else -1), step)
        self._ranked = whole._ranked.slice(low, high + 1, abs(step), backwards=step < 0)
        stop = self._ranks.stop if self._ranks.stop >= 0 else None
        self._recipe = operator.getitem, (whole, slice(first, stop, step)), {}

    def _within_whole(self, ranks: range) -> range:
        start, step = self._ranks.start, self._ranks.step
        return range(start + step * ranks.start, start + step * ranks.stop, step * ranks.step)

    def _at(self, ranks: range) -> Family[T_co]:
        return self._whole._at(self._within_whole(ranks))

    def _find(self, item: object, ranks: range) -> Iterator[int]:
        return map(self._ranks.index, self._whole._find(item, self._within_whole(ranks)))

    def __iter__(self) -> Iterator[T_co]:
        if abs(self._ranks.step) > 1:
            return super().__iter__()
        # The slice's own walk would rank an item for each block, to see that it is inside.
        return self._whole._ranked.walk(self._ranks.start, self.size, self._ranks.step < 0)

    def __repr__(self) -> str:
        start, stop, step = self._ranks.start, self._ranks.stop, self._ranks.step
        bounds = f"{show(start)}:{show(stop) if stop >= 0 else ''}"
        return f"{self._whole}[{bounds}{'' if step == 1 else f':{show(step)}'}]"


class Shuffle(Family[T_co]):
    """The items of a family in a seeded order."""

    def __init__(self, whole: Family[T_co], seed: int) -> None:
        self._whole, self._seed = whole, seed
        self._ranked = whole._ranked.shuffle(seed)
        self._recipe = Family.shuffle, (whole, seed), {}

    def _find(self, item: object, ranks: range) -> Iterator[int]:
        # Equal items may be few, and quick to list, or many, and quick to meet. Both are tried.
        matches = self._whole._find(item, range(self.size))
        listed = []
        while ranks and (match := next(matches, None)) is not None:
            listed.append(self._ranked.rank(self._whole._ranked.unrank(match)))
            if len(listed) > 1:
                if self._has_at(ranks[0], item):
                    yield ranks[0]
                ranks = ranks[1:]
        yield from sorted(filter(ranks.__contains__, listed), key=ranks.index)

    def _has_at(self, rank: int, item: object) -> bool:
        in_whole = self._whole._ranked.rank(self._ranked.unrank(rank))
        return in_whole in self._whole._find(item, range(in_whole, in_whole + 1))

    def __contains__(self, item: object) -> bool:
        return item in self._whole

    def _count(self, item: object) -> int:
        return self._whole._count(item)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._whole.shuffle, (self._seed,)

    def __repr__(self) -> str:
        return f"{self._whole}.shuffle(seed={self._seed})"
