"""A family behaves as the list of its items would, and at any size as a range would."""

import copy
import itertools
import math
import operator
import pickle
import random
import sys
from collections.abc import Sequence

import pytest

import combirank as cr

SMALL = [
    cr.combinations("abcab", 3),
    cr.combinations([[1], [2], [1], [1], {}], 2),
    cr.combinations_with_replacement("abab", 3),
    cr.permutations("abaa"),
    cr.permutations([1, 2, 1.0, 3], 2),
    cr.product("aba", [0, False], repeat=2),
    cr.product(),
    cr.product("ab", ""),
    cr.grid(x=[1, 2, 1], y=["a", "b"]),
    cr.strings("[aé😀]*", max=3),
    cr.KSubsets(6, 3),
    cr.Subsets(4),
    cr.IntegerPartitions(8),
]
STRANGERS = [None, 3, "zz", "\ud800", (), ("a",), ("z",) * 3, (-1, 0, 1), (0, 1, 2**64), [0, 1, 2]]


def any_slice(rng, size):
    def bound():
        return rng.choice([None, rng.randint(-size - 2, size + 2), 10**30, -(10**30)])

    step = rng.choice([None, None, 1, -1, -1, 2, -2, 3, -5, 10**30, -(10**30)])
    return slice(bound(), bound(), step)


def views(family, rng):
    """Slices and shuffles of each other, each with the list that it must equal."""
    for _ in range(40):
        view, items = family, list(family)
        for _ in range(rng.randrange(4)):
            if rng.random() < 0.3:
                seed = rng.randrange(100)
                order = cr.Tuples([len(items)]).shuffle(seed)
                view, items = view.shuffle(seed), [items[rank] for (rank,) in order]
            else:
                part = any_slice(rng, len(items))
                view, items = view[part], items[part]
        yield view, items


def index_or_none(sequence, *arguments):
    try:
        return sequence.index(*arguments)
    except ValueError:
        return None


@pytest.mark.parametrize("family", SMALL, ids=repr)
def test_every_view_acts_as_a_list(family):
    rng = random.Random(repr(family))
    for view, items in views(family, rng):
        size = len(items)
        assert isinstance(view, Sequence)
        assert (len(view), view.size, bool(view)) == (size, size, size > 0)
        assert list(view) == items
        assert list(reversed(view)) == items[::-1]
        assert [view[index] for index in range(-size, size)] == items + items
        for index in (size, -size - 1, 10**30, -(10**30)):
            with pytest.raises(IndexError):
                view[index]
        for value in [*family, *STRANGERS]:
            assert (value in view, view.count(value)) == (value in items, items.count(value))
            bounds = [rng.randint(-size - 1, size + 1) for _ in range(rng.randrange(3))]
            assert index_or_none(view, value, *bounds) == index_or_none(items, value, *bounds)


@pytest.mark.parametrize("family", SMALL, ids=repr)
def test_every_view_comes_back_from_its_pickle_and_its_repr(family):
    for view, items in views(family, random.Random(1)):
        for twin in (
            pickle.loads(pickle.dumps(view)),
            copy.deepcopy(view),
            eval(repr(view), vars(cr)),
        ):
            assert (twin, hash(twin), list(twin)) == (view, hash(view), items)


def test_a_pickle_holds_parameters_and_public_names():
    stored = pickle.dumps(cr.permutations(range(1000))[5::7].shuffle(seed=1)[:10])
    assert len(stored) < 2000
    assert b"combirank._" not in stored


def test_different_families_differ():
    views = [*SMALL, SMALL[0][1:], SMALL[0][2:], SMALL[0].shuffle(1), SMALL[0].shuffle(2)]
    assert all(left != right for left, right in itertools.combinations(views, 2))


def test_slices_of_a_huge_family_are_those_of_a_range():
    rng = random.Random(2)
    for _ in range(200):
        view, ranks = cr.product(range(10), repeat=40), range(10**40)
        for _ in range(3):
            part = any_slice(rng, 10**40)
            view, ranks = view[part], ranks[part]
        if not ranks:
            assert not view
            continue
        last = tuple(map(int, f"{ranks[-1]:040}"))
        assert view[-1] == next(reversed(view)) == last
        assert view.index(last) == view.size - 1 == ranks.index(ranks[-1])


def test_len_overflows_where_size_and_truth_do_not():
    assert len(cr.Tuples([sys.maxsize])) == sys.maxsize
    for family in cr.Tuples([sys.maxsize + 1]), cr.Permutations(21), cr.Permutations(100):
        assert family
        assert family.size > sys.maxsize
        with pytest.raises(OverflowError):
            len(family)


def test_ranks_too_long_for_decimal_text_cross():
    family, size = cr.permutations(range(3000)), math.factorial(3000)
    backwards = tuple(range(2999, -1, -1))
    assert family.size == size
    assert family[size - 1] == family[-1] == backwards
    assert family[-size] == tuple(range(3000))
    assert family.index(backwards) == size - 1
    assert len(repr(family[size // 3 :: size // 7])) < 200
    assert pickle.loads(pickle.dumps(family[size - 1 :]))[0] == backwards
    with pytest.raises(IndexError):
        family[size]


def test_an_index_is_anything_that_a_range_takes():
    class Index:
        def __index__(self):
            return -(2**70)

    assert cr.BinarySubsets(70)[Index()] == (False,) * 70
    assert cr.KSubsets(4, 2)[True] == (0, 2)
    for index in 1.0, "1", None, (1,), slice(1.0), slice(None, None, "1"):
        with pytest.raises(TypeError):
            cr.KSubsets(4, 2)[index]
    with pytest.raises(ValueError, match="zero"):
        cr.KSubsets(4, 2)[::0]


def test_index_says_why_a_value_is_absent():
    with pytest.raises(ValueError, match=r"is not in Permutations\(n=3\): element 2 is repeated"):
        cr.Permutations(3).index((0, 2, 2))
    with pytest.raises(ValueError, match="'z' is not in its pool"):
        cr.combinations("abc", 2).index(("a", "z"))


def test_shards_tile_the_list():
    family = cr.KSubsets(7, 3)
    for count in 1, 4, 35, 50:
        shards = [family.shard(index, count) for index in range(count)]
        assert list(itertools.chain(*shards)) == list(itertools.combinations(range(7), 3))
        assert max(map(len, shards)) - min(map(len, shards)) <= 1
    for index, count in (-1, 2), (2, 2), (0, 0):
        with pytest.raises(ValueError, match="no shard"):
            family.shard(index, count)


def test_an_iterator_stays_at_its_end():
    items = iter(cr.KSubsets(3, 2))
    assert iter(items) is items
    assert (len(list(items)), list(items), next(items, None)) == (3, [], None)


def test_deep_nesting_is_an_error_and_not_a_crash():
    sliced = shuffled = cr.Permutations(20)
    for _ in range(5000):
        sliced = sliced[1:]
    assert sliced[0] == cr.Permutations(20)[5000]
    with pytest.raises(RecursionError):
        for seed in range(5000):
            shuffled = shuffled.shuffle(seed)
    assert shuffled.index(shuffled[7]) == 7


def test_an_iterator_knows_how_many_items_are_left():
    family = cr.KSubsets(7, 3)
    views = family, family[5:], family[:9:-1], family[::4], family.shuffle(1), family[:0]
    for view, size in zip(views, [35, 30, 25, 9, 35, 0]):
        items = iter(view)
        assert operator.length_hint(items, -1) == size
        assert [operator.length_hint(items, -1) for _ in items] == list(range(size))[::-1]
    for n in 21, 100:
        assert operator.length_hint(iter(cr.Permutations(n))) == sys.maxsize
