"""The four families of itertools, and the grid, against itertools itself."""

import gc
import inspect
import itertools
import math
import random
import weakref

import pytest

import combirank as cr

CHOICES = ["combinations", "combinations_with_replacement", "permutations"]
ELEMENTS = [0, 1, 1.0, True, -7, 2**70, "a", "b", None, math.nan, (1, 2), [1, 2], [], {}, {3}]


def outcome(function, *arguments, **keywords):
    try:
        return list(function(*arguments, **keywords))
    except Exception as error:
        return type(error)


def identities(tuples):
    return [(type(item), *map(id, item)) for item in tuples]


@pytest.mark.parametrize("name", CHOICES)
def test_choices_hold_the_same_objects_in_the_same_order(name):
    rng = random.Random(name)
    for _ in range(300):
        pool, r = rng.choices(ELEMENTS, k=rng.randrange(7)), rng.randrange(6)
        ours, expected = getattr(cr, name)(iter(pool), r), list(getattr(itertools, name)(pool, r))
        assert identities(ours) == identities(expected)
        assert identities(ours[rank] for rank in range(len(ours))) == identities(expected)


def test_products_hold_the_same_objects_in_the_same_order():
    rng = random.Random(1)
    for _ in range(300):
        pools = [rng.choices(ELEMENTS, k=rng.randrange(4)) for _ in range(rng.randrange(4))]
        repeat = rng.randrange(3)
        ours = cr.product(*map(iter, pools), repeat=repeat)
        assert identities(ours) == identities(itertools.product(*pools, repeat=repeat))


@pytest.mark.parametrize("name", [*CHOICES, "product"])
def test_any_arguments_give_the_same_list_or_the_same_exception(name):
    pools = ["abc", "", b"xy", range(5, 0, -2), {"k": 1, "l": 2}, 3, None, range(2**70)]
    numbers = [0, 2, 5, True, -1, 2.0, "2", None, 2**63, -(2**70)]
    keyword = "repeat" if name == "product" else "r"
    calls = [((), {}), (("ab", 1, 1), {}), (("ab",), {"k": 1}), ((), {"iterable": "ab", "r": 1})]
    for pool in pools:
        calls.append(((pool,), {}))
        for number in numbers:
            calls += [((pool, number), {}), ((pool,), {keyword: number})]
    for arguments, keywords in calls:
        ours = outcome(getattr(cr, name), *arguments, **keywords)
        theirs = outcome(getattr(itertools, name), *arguments, **keywords)
        assert ours == theirs, (arguments, keywords)


def test_the_signatures_are_those_of_itertools():
    assert list(inspect.signature(cr.permutations).parameters) == ["iterable", "r"]
    assert list(inspect.signature(cr.product).parameters) == ["iterables", "repeat"]


def test_an_error_of_the_iterable_passes_through():
    with pytest.raises(ZeroDivisionError):
        cr.combinations((1 / number for number in (1, 0)), 1)


def test_the_pool_is_copied_at_once():
    pool = [1, 2]
    pairs = cr.permutations(pool)
    pool.append(3)
    assert list(pairs) == [(1, 2), (2, 1)]


def test_an_impossible_length_is_empty_and_not_past_a_limit():
    assert not cr.combinations("abc", 10**9)
    assert not cr.permutations("abc", 10**9)
    assert not cr.combinations_with_replacement("", 10**9)
    assert not cr.product("ab", "", repeat=10**9)
    assert list(cr.product(repeat=10**9)) == [()]


def test_a_walk_goes_on_across_blocks():
    assert list(cr.combinations(range(25), 5)) == list(itertools.combinations(range(25), 5))
    assert (
        list(reversed(cr.permutations("abcdefgh"))) == [*itertools.permutations("abcdefgh")][::-1]
    )
    long = range(1000)
    assert list(cr.permutations(long)[:50]) == [*itertools.islice(itertools.permutations(long), 50)]


def test_a_long_range_is_not_copied():
    pairs = cr.combinations(range(0, 10**18, 2), 2)
    assert pairs.size == math.comb(10**18 // 2, 2)
    assert (pairs[0], pairs[-1]) == ((0, 2), (10**18 - 4, 10**18 - 2))
    assert pairs.index((2, 4.0)) == 10**18 // 2 - 1
    assert (2, 5) not in pairs
    assert (2, "a") not in pairs


def test_a_long_family_is_a_pool_that_is_not_copied():
    deals = cr.product(cr.permutations(range(20)), "NS")
    assert deals.size == 2 * math.factorial(20)
    assert deals[-2] == (tuple(range(19, -1, -1)), "N")
    assert deals.index((tuple(range(20)), "S")) == 1
    assert ((0, 1), "S") not in deals


def test_a_grid_is_a_product_of_dicts():
    axes = {"rate": [0.1, 0.5], "self": range(3), "layers": [[1], [1, 2]]}
    expected = [dict(zip(axes, values)) for values in itertools.product(*axes.values())]
    grid = cr.grid(**axes)
    assert list(grid) == expected
    assert list(grid[5]) == list(axes)
    assert grid.index({"layers": [1, 2], "self": 2, "rate": 0.1}) == 5
    assert {"rate": 0.1} not in grid
    assert list(cr.grid()) == [{}]
    assert cr.grid(a=[1], b=[2]) != cr.grid(b=[2], a=[1])


def test_equal_items_are_counted_and_found_without_a_walk():
    word = cr.permutations("a" * 15 + "b" * 15)
    sorted_word, last_word = word[0], word[-1]
    assert word.count(last_word) == math.factorial(15) ** 2
    assert word.shuffle(seed=1).count(last_word) == math.factorial(15) ** 2
    assert word.index(last_word) == cr.LexPermutations(30).index((*range(15, 30), *range(15)))
    assert sorted_word not in word[word.size // 2 :]
    assert cr.combinations("a" * 100, 50).count(("a",) * 50) == math.comb(100, 50)
    assert cr.product("aab", repeat=80).count(("a",) * 80) == 2**80


@pytest.mark.parametrize("element", [1, 2.5, "a", b"a", True, None, [], type("Int", (int,), {})()])
def test_a_tuple_is_tracked_just_if_python_would_go_on_tracking_it(element):
    [theirs] = itertools.product([0], [element])
    gc.collect()
    assert gc.is_tracked(cr.product([0], [element])[0]) == gc.is_tracked(theirs)


def test_a_cycle_through_a_pool_is_collected():
    class Node:
        pass

    node = Node()
    node.family = cr.product([node], "ab")
    node.item = node.family[0]
    node.items = iter(node.family[::-1])
    alive = weakref.ref(node)
    del node
    gc.collect()
    assert alive() is None


def test_a_pool_may_be_too_long_for_len():
    trials = cr.grid(x=["a", "b"], seed=range(2**64))
    assert trials.size == 2**65
    assert list(trials[2**64 - 1 :][:2]) == [{"x": "a", "seed": 2**64 - 1}, {"x": "b", "seed": 0}]
    assert trials.index({"x": "b", "seed": 2**63}) == 2**64 + 2**63
    assert cr.product(range(2**64), repeat=2)[-2] == (2**64 - 1, 2**64 - 2)
    assert not cr.product(range(2**64), [])
    assert cr.combinations(range(2**64 - 1), 2)[-1] == (2**64 - 3, 2**64 - 2)
    with pytest.raises(OverflowError, match="take a slice"):
        cr.grid(seed=range(2**64 + 1))
    with pytest.raises(ValueError, match="size of the pool"):
        cr.combinations(range(2**64), 2)


def test_a_lazy_pool_with_repeats_is_searched_and_not_listed():
    words, each = cr.permutations("a" * 10 + "b" * 10), math.factorial(10) ** 2
    first, last = tuple("a" * 10 + "b" * 10), tuple("b" * 10 + "a" * 10)
    # The first arrangement of the positions that spells `last` is 10, ..., 19, 0, ..., 9.
    rank = 10 * sum(map(math.factorial, range(10, 20)))
    trials = cr.grid(word=words, x=[0, 1])
    assert trials.index({"word": last, "x": 1}) == 2 * rank + 1
    assert trials[::-1].index({"word": last, "x": 0}) == 1
    assert trials.count({"word": first, "x": 0}) == each
    assert cr.permutations(words, 2).count((first, first)) == each * (each - 1)
    assert cr.combinations(words, 2).index((first, last)) == rank - 1
    assert (last, first) not in cr.combinations(words, 2)


@pytest.mark.parametrize("name", CHOICES)
def test_a_lazy_pool_is_searched_as_a_list_is(name, monkeypatch):
    monkeypatch.setattr(cr._pool, "MOST_LISTED", 0)
    pool = cr.product("abacab")
    for view in pool, pool[::-1], pool.shuffle(1):
        family, items = getattr(cr, name)(view, 3), list(getattr(itertools, name)(view, 3))
        for part in slice(None), slice(7, None), slice(None, None, -3):
            ours, theirs = family[part], items[part]
            for item in itertools.product([("a",), ("b",), ("c",), "z"], repeat=3):
                assert (item in ours, ours.count(item)) == (item in theirs, theirs.count(item))
                assert item not in theirs or ours.index(item) == theirs.index(item)
