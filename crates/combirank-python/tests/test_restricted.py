"""Each parameter of a restricted family reaches Rust as what it is named for."""

import itertools
import pickle
from collections import Counter

import pytest

import combirank as cr

BOUNDS = [{}, {"min": 2}, {"max": 3}, {"min": 2, "max": 4}, {"min": 3, "max": 2}, {"max": 10**30}]


def are_within(numbers, min=0, max=99):
    return all(min <= number <= max for number in numbers)


def check(family, expected, width):
    expected = list(expected)
    assert list(family) == expected
    assert pickle.loads(pickle.dumps(family)) == eval(repr(family), vars(cr)) == family
    lengths = set(map(len, expected)) or {0}
    if width is None and len(lengths) == 1:
        [width] = lengths
    if width is None:
        with pytest.raises(ValueError, match="one length"):
            family.to_numpy()
    else:
        array = family.to_numpy()
        assert (array.shape, array.itemsize) == ((len(expected), width), 1)
        assert list(map(tuple, array.tolist())) == expected
        assert family.rank_many(array).tolist() == list(range(len(expected)))


@pytest.mark.parametrize("k", [0, 3, 7])
def test_choices_from_a_multiset(k):
    word = [0, 0, 2, 3, 3, 3]
    check(cr.BoundedMultisets([2, 0, 1, 3], k), sorted({*itertools.combinations(word, k)}), k)
    check(cr.KMultisetPermutations([2, 0, 1, 3], k), sorted({*itertools.permutations(word, k)}), k)


@pytest.mark.parametrize("distinct", [False, True])
@pytest.mark.parametrize("bounds", BOUNDS, ids=repr)
def test_integer_partitions(bounds, distinct):
    kept = [parts for parts in cr.IntegerPartitions(9) if are_within(parts, **bounds)]
    kept = [parts for parts in kept if not distinct or len(set(parts)) == len(parts)]
    for options, lengths, width in [
        ({}, range(10), None),
        ({"k": 3}, [3], 3),
        ({"min_parts": 3, "max_parts": 3}, [3], 3),
        ({"min_parts": 3}, range(3, 10), None),
        ({"max_parts": 3}, range(4), None),
    ]:
        family = cr.BoundedIntegerPartitions(9, **bounds, **options, distinct=distinct)
        check(family, (parts for parts in kept if len(parts) in lengths), width)
    with pytest.raises(TypeError, match="not both"):
        cr.BoundedIntegerPartitions(9, k=3, max_parts=4)


@pytest.mark.parametrize("bounds", BOUNDS, ids=repr)
def test_set_partitions(bounds):
    kept = [item for item in cr.SetPartitions(6) if are_within(Counter(item).values(), **bounds)]
    check(cr.BoundedSetPartitions(6, **bounds), kept, 6)
    check(cr.BoundedSetPartitions(6, k=2, **bounds), (item for item in kept if max(item) == 1), 6)


@pytest.mark.parametrize("bounds", BOUNDS, ids=repr)
def test_compositions_and_subsets(bounds):
    words = (word for k in range(6) for word in itertools.product(range(1, 6), repeat=k))
    kept = sorted(word for word in words if sum(word) == 5 and are_within(word, **bounds))
    check(cr.PositiveCompositions(5, **bounds), kept, None)
    sizes = [size for size in range(6) if are_within([size], **bounds)]
    subsets = (subset for size in sizes for subset in itertools.combinations(range(5), size))
    flags = (tuple(element in subset for element in range(5)) for subset in subsets)
    check(cr.SubsetsBySize(5, **bounds), flags, 5)


def test_plain_changes_and_trees():
    words = ["012", "021", "201", "210", "120", "102"]
    check(cr.PlainChanges(3), (tuple(map(int, word)) for word in words), 3)
    check(cr.LabelledTrees(3), [(2, 0), (1, 2), (2, 2)], 2)
    check(cr.LabelledTrees(1), [()], 0)
    check(cr.LabelledTrees(0), [], 0)
