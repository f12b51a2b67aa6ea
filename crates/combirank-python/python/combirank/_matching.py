"""Finding an item whose elements stand in several places in a pool.

Such an item has many ranks, and a slice may leave out any number of them. So each of its elements
gets a sorted list of *candidates*, the positions that it may have come from, and the search is for
the nearest choice of one from each list. All of itertools lists those choices lexicographically.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from math import perm, prod

Candidates = list[list[int]]


@dataclass(frozen=True)
class Rule:
    """Which positions may be chosen together."""

    rise: int | None = None
    """Each is at least this much greater than the one before."""
    distinct: bool = False

    def count(self, candidates: Candidates) -> int:
        """How many choices there are."""
        if self.distinct:
            demand = Counter(map(tuple, candidates))
            return prod(perm(len(positions), wanted) for positions, wanted in demand.items())
        if self.rise is None:
            return prod(map(len, candidates))
        # `ways[i]` choices so far end on one of the first `i` of `ends`.
        ends, ways = [-1], [0, 1]
        for positions in candidates:
            each = [ways[bisect_right(ends, position - self.rise)] for position in positions]
            ends, ways = positions, [0, *accumulate(each)]
        return ways[-1]

    def without_dead_ends(self, candidates: Candidates) -> Candidates:
        """Leaves out the candidates from which no choice can be finished."""
        if self.distinct:
            demand = Counter(map(tuple, candidates))
            if any(wanted > len(positions) for positions, wanted in demand.items()):
                return [[] for _ in candidates]
        if self.rise is None:
            return candidates
        kept = candidates[-1:]
        for positions in reversed(candidates[:-1]):
            end = bisect_right(positions, kept[-1][-1] - self.rise) if kept[-1] else 0
            kept.append(positions[:end])
        return kept[::-1]

    def nearest(
        self, candidates: Candidates, bound: list[int], backwards: bool
    ) -> list[int] | None:
        """The first choice from `bound` on, by a depth-first search."""
        chosen: list[int] = []
        used: set[int] = set()

        def options(is_on_bound: bool) -> Iterator[tuple[int, bool]]:
            positions, edge = candidates[len(chosen)], bound[len(chosen)]
            low, high = 0, len(positions)
            if self.rise is not None and chosen:
                low = bisect_left(positions, chosen[-1] + self.rise)
            if is_on_bound and backwards:
                high = bisect_right(positions, edge)
            elif is_on_bound:
                low = max(low, bisect_left(positions, edge))
            for at in reversed(range(low, high)) if backwards else range(low, high):
                if not (self.distinct and positions[at] in used):
                    yield positions[at], is_on_bound and positions[at] == edge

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
