"""The Rust library's families of numbers and flags, under their own names.

A new one needs a class here, its export in `__init__.py`, and a line in `src/catalogue.rs`.
"""

from __future__ import annotations

from collections.abc import Iterable

from ._unlabelled import Flags, Numbers
from ._values import natural, naturals

_STEEP = 8
"""Where costs rise steeply, a family is as slow as one that is this many times as large."""


class Permutations(Numbers):
    """The arrangements of `range(n)`, one swap apart: 012, 102, 201, 021, 120, 210."""

    def __init__(self, n: int) -> None:
        super().__init__("Permutations", width=n, n=n)


class LexPermutations(Numbers):
    """The arrangements of `range(n)`, in lexicographic order."""

    def __init__(self, n: int) -> None:
        super().__init__("LexPermutations", width=n, n=n)


class KPermutations(Numbers):
    """The arrangements of `k` elements of `range(n)`, in lexicographic order."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("KPermutations", width=k, n=n, k=k)


class MultisetPermutations(Numbers):
    """The words with `counts[s]` of each symbol `s`, in lexicographic order."""

    def __init__(self, counts: Iterable[int]) -> None:
        counts = naturals("counts", counts)
        super().__init__("MultisetPermutations", width=sum(counts), counts=counts)


class Derangements(Numbers):
    """The arrangements of `range(n)` that leave nothing in its place, in lexicographic order."""

    def __init__(self, n: int) -> None:
        super().__init__("Derangements", width=n, n=n)


class KSubsets(Numbers):
    """The choices of `k` increasing elements of `range(n)`, in lexicographic order."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("KSubsets", width=k, n=n, k=k)


class ColexKSubsets(Numbers):
    """The items of `KSubsets`, compared from their last element: 01, 02, 12, 03."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("ColexKSubsets", width=k, n=n, k=k)


class RevolvingDoorKSubsets(Numbers):
    """The items of `KSubsets`, one exchange apart: 01, 12, 02, 23, 13, 03."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("RevolvingDoorKSubsets", width=k, n=n, k=k)


class Multisets(Numbers):
    """The choices of `k` non-decreasing elements of `range(n)`, in lexicographic order."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("Multisets", width=k, n=n, k=k)


class Subsets(Flags):
    """The subsets of `n` elements as a flag for each, one flip apart: 00, 10, 11, 01."""

    def __init__(self, n: int) -> None:
        super().__init__("Subsets", width=n, n=n)


class BinarySubsets(Flags):
    """The items of `Subsets`, where flag `i` is bit `i` of the rank."""

    def __init__(self, n: int) -> None:
        super().__init__("BinarySubsets", width=n, n=n)


class Compositions(Numbers):
    """The `k` parts, 0 allowed, whose sum is `n`, compared from the last: 20, 11, 02."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("Compositions", width=k, n=n, k=k)


class BoundedCompositions(Numbers):
    """The items of `Compositions` whose parts are from `min` to `max`."""

    def __init__(self, n: int, k: int, *, min: int | None = None, max: int | None = None) -> None:
        super().__init__("BoundedCompositions", width=k, extent=n, n=n, k=k, min=min, max=max)


class IntegerPartitions(Numbers):
    """The non-increasing positive parts whose sum is `n`: 4, 31, 22, 211, 1111."""

    def __init__(self, n: int) -> None:
        super().__init__("IntegerPartitions", width=None, extent=n, n=n)


class KIntegerPartitions(Numbers):
    """The items of `IntegerPartitions` that have `k` parts."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("KIntegerPartitions", width=k, extent=n, n=n, k=k)


class SetPartitions(Numbers):
    """The ways to split `n` elements, as the block number of each: 000, 001, 010, 011, 012."""

    def __init__(self, n: int) -> None:
        super().__init__("SetPartitions", width=n, n=n)


class KSetPartitions(Numbers):
    """The items of `SetPartitions` that have `k` blocks."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__("KSetPartitions", width=n, n=n, k=k)


class Tuples(Numbers):
    """The tuples with a digit below each radix, in lexicographic order."""

    def __init__(self, radices: Iterable[int]) -> None:
        radices = naturals("radices", radices)
        super().__init__("Tuples", width=len(radices), radices=radices)


class DyckWords(Flags):
    """The balanced words of `n` pairs of brackets, where true opens: 1100, 1010."""

    def __init__(self, n: int) -> None:
        super().__init__("DyckWords", width=2 * natural("n", n), n=n)


class BoundedMultisets(Numbers):
    """The items of `Multisets` that hold each element `e` at most `counts[e]` times."""

    def __init__(self, counts: Iterable[int], k: int) -> None:
        counts = naturals("counts", counts)
        super().__init__("BoundedMultisets", width=k, extent=len(counts), counts=counts, k=k)


class KMultisetPermutations(Numbers):
    """The words of `k` symbols with at most `counts[s]` of each, in lexicographic order."""

    def __init__(self, counts: Iterable[int], k: int) -> None:
        counts = naturals("counts", counts)
        extent = _STEEP * max(natural("k", k), len(counts))
        super().__init__("KMultisetPermutations", width=k, extent=extent, counts=counts, k=k)


class BoundedIntegerPartitions(Numbers):
    """The items of `IntegerPartitions` whose parts are from `min` to `max`, and maybe `distinct`.

    There are `k` parts, or else from `min_parts` to `max_parts`.
    """

    def __init__(
        self,
        n: int,
        *,
        k: int | None = None,
        min: int | None = None,
        max: int | None = None,
        min_parts: int | None = None,
        max_parts: int | None = None,
        distinct: bool = False,
    ) -> None:
        if k is not None and (min_parts, max_parts) != (None, None):
            raise TypeError("give k, or min_parts and max_parts, but not both")
        width = min_parts if k is None and min_parts == max_parts else k
        given = {"n": n, "k": k, "min": min, "max": max, "min_parts": min_parts}
        given |= {"max_parts": max_parts, "distinct": bool(distinct) or None}
        super().__init__("BoundedIntegerPartitions", width, n, **given)


class BoundedSetPartitions(Numbers):
    """The items of `SetPartitions` with blocks of `min` to `max` elements, and `k` of them."""

    def __init__(
        self, n: int, *, k: int | None = None, min: int | None = None, max: int | None = None
    ) -> None:
        extent = _STEEP * natural("n", n)
        super().__init__("BoundedSetPartitions", n, extent, n=n, k=k, min=min, max=max)


class PositiveCompositions(Numbers):
    """Any number of positive parts from `min` to `max` whose sum is `n`: 111, 12, 21, 3."""

    def __init__(self, n: int, *, min: int | None = None, max: int | None = None) -> None:
        super().__init__("PositiveCompositions", width=None, extent=n, n=n, min=min, max=max)


class SubsetsBySize(Flags):
    """The items of `Subsets` of `min` to `max` elements, the smallest first: 00, 10, 01, 11."""

    def __init__(self, n: int, *, min: int | None = None, max: int | None = None) -> None:
        super().__init__("SubsetsBySize", width=n, n=n, min=min, max=max)


class PlainChanges(Numbers):
    """The arrangements of `range(n)`, one swap of neighbours apart: 012, 021, 201, 210."""

    def __init__(self, n: int) -> None:
        super().__init__("PlainChanges", width=n, n=n)


class LabelledTrees(Numbers):
    """The trees on `range(n)`, as each vertex's next on the way to the last, by Prüfer code."""

    def __init__(self, n: int) -> None:
        super().__init__("LabelledTrees", width=max(natural("n", n) - 1, 0), n=n)
