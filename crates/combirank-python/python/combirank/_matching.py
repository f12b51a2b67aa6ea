"""Finding an item whose elements stand in several places in a pool.

Such an item has many ranks, and a slice may leave out any number of them. So each of its elements
gets its *candidates*, the positions that it may have come from, and the search is for the nearest
choice of one for each element. All of itertools lists those choices lexicographically.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import accumulate, islice
from math import perm, prod

from ._values import WORD


@dataclass(frozen=True)
class Unlisted:
    """Several positions in a lazy family, where there may be too many to list."""

    first: int
    between: Callable[[int, int, int], Iterator[int]]
    count: Callable[[], int]


Positions = list[int] | Unlisted
Candidates = list[Positions]


def _between(positions: Positions, low: int = 0, high: int = WORD, step: int = 1) -> Iterator[int]:
    """Those from `low` to `high`, the greatest first if `step` is -1."""
    if isinstance(positions, Unlisted):
        return positions.between(low, high, step)
    span = range(bisect_left(positions, low), bisect_right(positions, high))
    return map(positions.__getitem__, span[::step])


def _count(positions: Positions) -> int:
    return positions.count() if isinstance(positions, Unlisted) else len(positions)


def _demand(candidates: Candidates) -> Iterator[tuple[Positions, int]]:
    """Each value's positions, and how many times it is wanted."""
    firsts = [each.first if isinstance(each, Unlisted) else each[0] for each in candidates]
    return zip(dict(zip(firsts, candidates)).values(), Counter(firsts).values())


@dataclass(frozen=True)
class Rule:
    """Which positions may be chosen together."""

    rise: int | None = None
    """Each is at least this much greater than the one before."""
    distinct: bool = False

    def count(self, candidates: Candidates) -> int:
        """How many choices there are."""
        if self.distinct:
            return prod(perm(_count(each), wanted) for each, wanted in _demand(candidates))
        if self.rise is None or len(candidates) == 1:
            return prod(map(_count, candidates))
        # `ways[i]` choices so far end on one of the first `i` of `ends`.
        ends, ways = [-1], [0, 1]
        for candidate in candidates:
            positions = list(_between(candidate))
            each = [ways[bisect_right(ends, position - self.rise)] for position in positions]
            ends, ways = positions, [0, *accumulate(each)]
        return ways[-1]

    def ceilings(self, candidates: Candidates) -> list[int] | None:
        """For each element, a position up to which a choice can be finished, if any can."""
        if self.distinct:
            for each, wanted in _demand(candidates):
                if len(list(islice(_between(each), wanted))) < wanted:
                    return None
        if self.rise is None:
            return [WORD] * len(candidates)
        ceilings, room = [], WORD
        for each in reversed(candidates):
            if (last := next(_between(each, 0, room, -1), None)) is None:
                return None
            ceilings.append(last)
            room = last - self.rise
        return ceilings[::-1]

    def nearest(
        self, candidates: Candidates, ceilings: list[int], bound: list[int], backwards: bool
    ) -> list[int] | None:
        """The first choice from `bound` on, by a depth-first search."""
        chosen: list[int] = []
        used: set[int] = set()

        def options(is_on_bound: bool) -> Iterator[tuple[int, bool]]:
            at = len(chosen)
            low = chosen[-1] + self.rise if self.rise is not None and chosen else 0
            high, edge = ceilings[at], bound[at]
            if is_on_bound and backwards:
                high = min(high, edge)
            elif is_on_bound:
                low = max(low, edge)
            for position in _between(candidates[at], low, high, -1 if backwards else 1):
                if not (self.distinct and position in used):
                    yield position, is_on_bound and position == edge

        stack = [options(is_on_bound=True)]
        while stack:
            if (option := next(stack[-1], None)) is None:
                stack.pop()
                if chosen:
                    used.discard(chosen.pop())
                continue
            position, is_on_bound = option
            chosen.append(position)
            used.add(position)
            if len(chosen) == len(candidates):
                return chosen
            stack.append(options(is_on_bound))
        return None
