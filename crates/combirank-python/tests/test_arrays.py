"""Arrays hold what the items do."""

import copy
import itertools
import math
import random

import numpy as np
import pytest

import combirank as cr

INTEGERS = [f"{order}{kind}{size}" for order in "<>" for kind in "iu" for size in (1, 2, 4, 8)]
DTYPES = [
    (cr.Permutations(5), "u1"),
    (cr.KSubsets(256, 1), "u1"),
    (cr.KSubsets(257, 1), "u2"),
    (cr.Tuples([2, 65537, 2])[::9000], "u4"),
    (cr.KSubsets(2**40, 2)[:9], "u8"),
    (cr.Compositions(300, 2), "u2"),
    (cr.KIntegerPartitions(257, 3)[:99], "u1"),
    (cr.Permutations(40)[10**30 :: 10**46], "u1"),
    (cr.DyckWords(4), "?"),
    (cr.PositiveCompositions(7, min=3, max=4), "u1"),
    (cr.combinations([(0, 1), (1, 2), (0, 2)], 2), "O"),
    (cr.product([1, 2, (1, 2)], repeat=2), "O"),
    (cr.permutations(range(5), 3), "u1"),
    (cr.permutations([0, 1, 2, 3]), "u1"),
    (cr.combinations(range(1, 9), 3), "u1"),
    (cr.combinations(range(127, -129, -51), 2), "i1"),
    (cr.combinations(range(2**64 - 1, 0, -(2**61)), 2), "u8"),
    (cr.product(range(-5, 10**15, 7), range(9, 0, -4))[:: 10**13], "i8"),
    (cr.grid(seed=range(2**64), x=range(2))[:: 2**62 + 1], "u8"),
    (cr.grid(seed=range(-(2**63), 2**63))[:: 2**61 - 1], "i8"),
    (cr.product(cr.BinarySubsets(64), "ab")[:: 2**62 + 1], "O"),
    (cr.combinations(np.array([300, 5, 70]), 2), "u2"),
    (cr.combinations([5, 7, 5, 5, 9], 3), "u1"),
    (cr.product([True, False], repeat=3), "?"),
    (cr.product([-1, 2**63], "ab"), "O"),
    (cr.product([2**53 + 1], [0.5]), "O"),
    (cr.product(range(2**53, 2**53 + 3), [0.5]), "O"),
    (cr.product([[1], [2, 3]], [None]), "O"),
    (cr.product([np.timedelta64(1, "s")], [2, 3]), "O"),
    (cr.product(range(3), ["1", "x"]), "O"),
    (cr.product(cr.KSubsets(52, 5), "ab")[::400_000], "O"),
    (cr.combinations_with_replacement(["b", "ab", "abc"], 2), "U3"),
    (cr.grid(rate=[0.1, 0.5], depth=range(4)), "f8"),
    (cr.strings("[aé😀]+", length=3), "U3"),
]


def row_of(item):
    return item if isinstance(item, str) else list(item.values() if type(item) is dict else item)


@pytest.mark.parametrize(("whole", "dtype"), DTYPES, ids=repr)
def test_arrays_hold_the_items_in_the_smallest_dtype(whole, dtype):
    rng = random.Random(3)
    for family in whole, whole[1:], whole[::-2], whole.shard(1, 2), whole.shuffle(1), whole[:0]:
        items, array = list(family), family.to_numpy()
        assert (array.dtype, array.tolist()) == (dtype, list(map(row_of, items)))
        assert array.flags.c_contiguous and array.flags.writeable
        assert family.rank_many(array).tolist() == list(map(items.index, items))
        for given in items, array.tolist(), list(array), iter(items), family:
            assert family.rank_many(given).tolist() == list(map(items.index, items))
        assert [family.index(row) for row in array] == list(map(items.index, items))
        assert all(row in family for row in array)
        assert [family.count(row) for row in array] == list(map(items.count, items))
        assert np.asarray(family).tolist() == array.tolist()
        ranks = rng.choices(range(len(items)), k=20) if items else []
        assert family.unrank_many(ranks).tolist() == [row_of(items[rank]) for rank in ranks]


def test_arrays_go_on_across_blocks():
    expected = np.array(list(itertools.permutations(range(9), 6)))
    family, ranks = cr.permutations(range(9), 6), np.random.default_rng(1).permutation(60480)
    assert np.array_equal(family.to_numpy(), expected)
    assert np.array_equal(family[::-1].to_numpy(), expected[::-1])
    assert np.array_equal(family.unrank_many(ranks), expected[ranks])
    assert np.array_equal(family.rank_many(expected[ranks]), ranks)


def test_shapes_with_no_rows_or_no_entries():
    assert cr.KSubsets(2, 3).to_numpy().shape == (0, 3)
    assert cr.KSubsets(2, 0).to_numpy().shape == cr.product().to_numpy().shape == (1, 0)
    assert cr.KSubsets(2, 0).unrank_many([0, 0]).shape == (2, 0)
    assert cr.KSubsets(2, 0).rank_many(np.empty((2, 0), int)).tolist() == [0, 0]
    assert cr.KSubsets(4, 2).rank_many([]).shape == (0,)
    assert cr.strings("a*", length=0).to_numpy().tolist() == [""]


def layouts(array):
    unaligned = np.zeros(array.nbytes + 1, np.uint8)[1:].view(array.dtype).reshape(array.shape)
    unaligned[...] = array
    read_only = array.copy()
    read_only.flags.writeable = False
    strided = np.repeat(array, 2, axis=-1)[..., ::2]
    return [np.asfortranarray(array), array[::-1].copy()[::-1], strided, unaligned, read_only]


@pytest.mark.parametrize("dtype", INTEGERS)
@pytest.mark.parametrize("pool", [range(5), range(3, 8), [9, 2, 100, 4, 0]], ids=repr)
def test_any_integer_dtype_and_layout_is_taken(pool, dtype):
    family, ranks = cr.permutations(pool), np.array([[119, 0, 7], [64, 64, 1]])
    rows = np.array(list(itertools.permutations(pool)))[ranks]
    for given in layouts(ranks.astype(dtype)):
        assert np.array_equal(family.unrank_many(given), rows)
    for given in layouts(rows.astype(dtype)):
        assert np.array_equal(family.rank_many(given), ranks)


def test_ranks_past_a_word():
    family, ranks = cr.permutations(range(25)), [1, 2**63, math.factorial(25) - 1]
    rows = family.unrank_many(ranks)
    assert rows.tolist() == [list(family[rank]) for rank in ranks]
    assert family.unrank_many(ranks[:2]).tolist() == rows[:2].tolist()
    assert family.rank_many(rows).tolist() == ranks
    assert cr.BinarySubsets(64).rank_many([[True] * 64]).tolist() == [2**64 - 1]


@pytest.mark.parametrize("rank", [-1, 120, 2**64, -(2**70)])
def test_the_first_bad_rank_is_named(rank):
    with pytest.raises(IndexError, match=f"row 40000: rank {rank} is out of range"):
        cr.Permutations(5).unrank_many([0] * 40_000 + [rank, 500])


@pytest.mark.parametrize("ranks", [[1.0], np.ones(1), ["1"], np.ones(1, bool), [None]])
def test_ranks_must_be_integers(ranks):
    with pytest.raises(TypeError):
        cr.Permutations(5).unrank_many(ranks)


@pytest.mark.parametrize("pool", [range(3), range(1, 4), [2, 0, 1]], ids=repr)
@pytest.mark.parametrize("change", [1, 256, -256, 2**32, 0.5])
def test_the_first_bad_row_is_named_and_none_wraps(pool, change):
    rows = np.tile(pool, (50_000, 1)).astype(type(change))
    rows[[40_000, 45_000], 0] += change
    with pytest.raises(ValueError, match="row 40000: "):
        cr.permutations(pool).rank_many(rows)


def test_a_row_outside_a_slice_or_of_another_length():
    with pytest.raises(ValueError, match="row 1: "):
        cr.KSubsets(4, 2)[1::2].rank_many([[0, 2], [0, 3]])
    with pytest.raises(ValueError, match="row 0: "):
        cr.KSubsets(1, 2).rank_many([[0, 1]])
    with pytest.raises(ValueError, match="row 1: "):
        cr.strings("[ab]{2}").rank_many(np.array(["ab", "aba"]))
    for rows in [[0, 1, 2]], [0, 1, 0, 2], 3:
        with pytest.raises(ValueError, match="2 entries"):
            cr.KSubsets(4, 2).rank_many(np.array(rows))
    for rows in [[0, 1, 2]], [0, 1], [[[0, 1]]]:
        with pytest.raises(ValueError, match="row 0: "):
            cr.KSubsets(4, 2).rank_many(rows)
    with pytest.raises(ValueError, match="row 0: "):
        cr.grid(x=[1, 2]).rank_many([[1, 2]])
    with pytest.raises(TypeError, match="must be a list"):
        cr.strings("[ab]").rank_many("ab")


@pytest.mark.parametrize("family", [cr.IntegerPartitions(5), cr.strings("a|bb")], ids=repr)
def test_items_of_several_lengths_make_no_array(family):
    with pytest.raises(ValueError, match="one length"):
        family.to_numpy()


@pytest.mark.parametrize("n", [18, 20, 25, 10**6])
def test_an_array_past_any_memory(n):
    with pytest.raises(MemoryError):
        cr.Permutations(n).to_numpy()
    with pytest.raises(MemoryError):
        np.asarray(cr.Permutations(n))


def test_elements_that_are_arrays_are_compared_by_value():
    pairs, trials = cr.combinations(np.eye(3), 2), cr.grid(start=[{"at": [np.ones(2)]}, None])
    for family in pairs, pairs[1:].shuffle(1), trials:
        assert family == copy.deepcopy(family)
    assert pairs != cr.combinations(np.eye(3)[::-1], 2)
    assert pairs != cr.combinations(np.eye(3, 4), 2)
    assert pairs.index((np.array([0, 1, 0]), np.array([0, 0, 1]))) == 2
    assert trials.index({"start": {"at": [np.ones(2)]}}) == 0


def test_numpy_converts_a_family():
    assert (
        repr(np.array(cr.KSubsets(3, 2), float).tolist()) == "[[0.0, 1.0], [0.0, 2.0], [1.0, 2.0]]"
    )
    with pytest.raises(ValueError, match="copy"):
        cr.KSubsets(3, 2).__array__(copy=False)


def test_items_of_any_length_are_ranked():
    partitions = cr.IntegerPartitions(4)  # 4, 31, 22, 211, 1111
    assert partitions.rank_many([(1, 1, 1, 1), (4,), [2, 2]]).tolist() == [4, 0, 2]
    assert partitions[1:3].rank_many(np.array([[[2, 2], [3, 1]]])).tolist() == [[1, 0]]
    assert partitions.rank_many(np.array([])).shape == (0,)
    for given in ["bb", "", "a"], np.array(["bb", "", "a"]):
        assert cr.strings("[ab]*", max=2).rank_many(given).tolist() == [6, 0, 1]
    assert cr.product([1, 2, (1, 2)], repeat=2).rank_many([((1, 2), (1, 2))]).tolist() == [8]


def test_a_grid_ranks_its_items_and_its_rows():
    trials = cr.grid(rate=[0.1, 0.5], depth=range(3))
    assert trials.rank_many([{"depth": 2, "rate": 0.5}, (0.5, 0), [0.1, 1]]).tolist() == [5, 3, 1]


def test_any_items_of_one_length_make_an_array():
    assert cr.PositiveCompositions(6, min=2, max=2).to_numpy().tolist() == [[2, 2, 2]]
    assert cr.strings("[ab]+", max=2)[2:].to_numpy().tolist() == ["aa", "ab", "ba", "bb"]
    assert cr.strings("a", length=10**12).to_numpy().shape == (0,)
    rng = random.Random(4)
    for whole in cr.IntegerPartitions(7), cr.PositiveCompositions(5), cr.strings("[ab]*", max=3):
        for _ in range(300):
            view = rng.choice([whole, whole[::-1], whole.shuffle(rng.randrange(99))])
            view = view[rng.randrange(15) :: rng.randint(1, 3)][: rng.randrange(5)]
            view = rng.choice([view, view[::-1], view.shuffle(rng.randrange(99))])
            if len(set(map(len, view))) > 1:
                with pytest.raises(ValueError, match=r"^an array needs items"):
                    view.to_numpy()
            else:
                assert view.to_numpy().tolist() == list(map(row_of, view))


def test_a_huge_rank_of_another_length_is_refused():
    family = cr.strings("[ab]{70,71}").shuffle(1)
    while len(family[0]) != len(family[-1]):
        family = family[1:]
    rank = next(rank for rank in itertools.count(2**64) if len(family[rank]) != len(family[0]))
    with pytest.raises(ValueError, match="one length"):
        family.unrank_many([rank])


@pytest.mark.filterwarnings("ignore:.*converting a masked element")
def test_masked_entries_are_refused():
    family = cr.KSubsets(4, 2)
    rows = np.ma.array([[0, 1], [2, 3]], mask=[[0, 0], [0, 1]])
    for given in rows, list(rows), [tuple(rows[1])]:
        for call in family.rank_many, family.unrank_many:
            with pytest.raises(ValueError, match="masked"):
                call(given)
    with pytest.raises(ValueError, match="masked"):
        family.index(rows[1])
    assert family.rank_many(rows[:1]).tolist() == [0]


@pytest.mark.parametrize(
    "pool",
    [
        [1.0, math.nan],
        np.array([1, math.nan], np.float32),
        ["a", math.nan],
        [complex(math.nan, 1), complex(math.nan, 2)],
    ],
    ids=repr,
)
def test_a_nan_in_a_row_is_found(pool):
    family = cr.grid(x=pool, y=pool)
    assert family.rank_many(family.to_numpy()).tolist() == [0, 1, 2, 3]
    assert family.rank_many(family.to_numpy().tolist()).tolist() == [0, 1, 2, 3]
    assert np.array([math.nan]) not in cr.product([1.0, "nan"])
