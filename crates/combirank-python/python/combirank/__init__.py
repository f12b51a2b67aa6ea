"""An itertools that can be indexed, sliced and sampled, exactly and at any size.

>>> hands = combinations(range(52), 5)
>>> hands[1_000_000], hands.size
((4, 15, 17, 35, 40), 2598960)

Each list is a `Family`, whose methods they all share. `combirank.dask` spreads one over a cluster.
"""

from . import _native
from ._catalogue import (
    BinarySubsets,
    BoundedCompositions,
    BoundedIntegerPartitions,
    BoundedMultisets,
    BoundedSetPartitions,
    ColexKSubsets,
    Compositions,
    Derangements,
    DyckWords,
    IntegerPartitions,
    KIntegerPartitions,
    KMultisetPermutations,
    KPermutations,
    KSetPartitions,
    KSubsets,
    LabelledTrees,
    LexPermutations,
    MultisetPermutations,
    Multisets,
    Permutations,
    PlainChanges,
    PositiveCompositions,
    RevolvingDoorKSubsets,
    SetPartitions,
    Subsets,
    SubsetsBySize,
    Tuples,
)
from ._family import Family
from ._itertools import combinations, combinations_with_replacement, grid, permutations, product
from ._unlabelled import Strings

__all__ = [
    "BinarySubsets",
    "BoundedCompositions",
    "BoundedIntegerPartitions",
    "BoundedMultisets",
    "BoundedSetPartitions",
    "ColexKSubsets",
    "Compositions",
    "Derangements",
    "DyckWords",
    "Family",
    "IntegerPartitions",
    "KIntegerPartitions",
    "KMultisetPermutations",
    "KPermutations",
    "KSetPartitions",
    "KSubsets",
    "LabelledTrees",
    "LexPermutations",
    "MultisetPermutations",
    "Multisets",
    "Permutations",
    "PlainChanges",
    "PositiveCompositions",
    "RevolvingDoorKSubsets",
    "SetPartitions",
    "Strings",
    "Subsets",
    "SubsetsBySize",
    "Tuples",
    "combinations",
    "combinations_with_replacement",
    "grid",
    "permutations",
    "product",
    "strings",
]

strings = Strings

# Pickles then name only what is public.
for _name in __all__:
    globals()[_name].__module__ = __name__

__version__ = _native.VERSION
