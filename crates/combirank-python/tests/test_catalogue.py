"""Each Rust family is here under its name, with the order that Rust pins."""

import inspect
import itertools
import pickle
import re
from pathlib import Path

import numpy as np
import pytest

import combirank as cr

CRATES = Path(__file__).parents[2]
ORDERS = (CRATES / "combirank/tests/pinned_orders/orders.txt").read_text().split("\n\n")[1:]


def numbers(text):
    return tuple(map(int, text.split()))


def open_family(heading):
    name, parameters = heading.split(" ", 1)
    make, parameters = getattr(cr, name), numbers(parameters)
    takes_a_list = next(iter(inspect.signature(make).parameters)) != "n"
    if takes_a_list:
        return make(parameters)
    return make(**dict(zip(inspect.signature(make).parameters, parameters)))


def test_every_built_in_family_is_exported():
    facade = (CRATES / "combirank/src/lib.rs").read_text()
    reexports = " ".join(re.findall(r"^pub use ([^;]+);", facade, re.MULTILINE))
    names = set(re.findall(r"\b[A-Z]\w+", reexports)) - {"Ranked", "StringsBuilder"}
    assert names == {name for name in cr.__all__ if name[0].isupper()} - {"Family"}


@pytest.mark.parametrize("section", ORDERS, ids=lambda section: section.split(" =")[0][:40])
def test_the_orders_that_rust_pins(section):
    heading, *lines = section.splitlines()
    heading, count = heading.split(" = ")
    family = open_family(heading)
    ranks = [int(line.split(":")[0]) for line in lines]
    items = [numbers(line.split(":")[1]) for line in lines]
    assert family.size == int(count)
    assert [family[rank] for rank in ranks] == items
    assert list(map(family.index, items)) == ranks
    assert pickle.loads(pickle.dumps(family)) == eval(repr(family), vars(cr)) == family
    if not isinstance(family, cr.IntegerPartitions):
        assert family.unrank_many(ranks).tolist() == list(map(list, items))
        assert family.rank_many(items).tolist() == ranks


def test_flags_are_booleans():
    assert repr(cr.DyckWords(1)[0]) == "(True, False)"
    assert cr.Subsets(2).to_numpy().dtype == bool
    assert (0, 2) not in cr.Subsets(2)


def test_a_bound_may_be_left_out():
    assert list(cr.BoundedCompositions(4, 2, min=1)) == [(3, 1), (2, 2), (1, 3)]
    assert list(cr.BoundedCompositions(4, 2, max=2)) == [(2, 2)]


def test_parameters_are_any_integers():
    assert cr.KSubsets(np.int8(5), k=np.uint64(2)) == cr.KSubsets(5, 2)
    assert cr.Tuples(np.array([2, 3])) == cr.Tuples(iter([2, 3])) == cr.Tuples((2, 3))
    assert cr.MultisetPermutations(np.uint8([200, 200]))[:1].to_numpy().shape == (1, 400)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        ("KSubsets(-1, 2)", ValueError, "n must be non-negative"),
        ("KSubsets(2**64, 2)", ValueError, "n must be below"),
        ("Permutations(10**30)", ValueError, "n must be below"),
        ("BoundedMultisets({0: 2, 1: 1, 2: 1}, 2)", TypeError, "counts must be a list.*dict"),
        ("KMultisetPermutations({2, 1}, 2)", TypeError, "counts must be a list.*set"),
        ("MultisetPermutations({0: 2}.keys())", TypeError, "counts must be a list"),
        ("Tuples({3, 2})", TypeError, "radices must be a list"),
        ("grid(opt='adam')", TypeError, r"axis opt .* write \['adam'\]"),
        ("grid(opt=b'adam')", TypeError, "axis opt must be a list"),
        ("grid(depth=3)", TypeError, r"axis depth .* write \[3\]"),
        ("grid(opt={'a', 'b'})", TypeError, "axis opt .* write sorted"),
        ("BoundedSetPartitions(12, 3)", TypeError, "positional"),
        ("BoundedIntegerPartitions(12, 3)", TypeError, "positional"),
        ("BoundedCompositions(12, 3, 3)", TypeError, "positional"),
        ("PositiveCompositions(12, 3)", TypeError, "positional"),
        ("SubsetsBySize(12, 3)", TypeError, "positional"),
        ("strings('a+', 3)", TypeError, "positional"),
        ("strings('a+', max=10**30)", ValueError, "limit"),
        ("KSubsets(5, 2.0)", TypeError, "float"),
        ("KSubsets(5, None)", TypeError, "None"),
        ("KSubsets((5,), 2)", TypeError, "tuple"),
        ("Tuples([2, -1])", ValueError, "radices must be non-negative"),
        ("Tuples(3)", TypeError, "not iterable"),
        ("Permutations(10**7)", ValueError, "past the limit of 5000000"),
        ("MultisetPermutations([2**64 - 1] * 3)", ValueError, "limit"),
        ("product('ab', repeat=10**12)", ValueError, "limit"),
        ("Family()", TypeError, "abstract"),
        ("strings('(')", ValueError, "pattern"),
        ("strings('a+')", ValueError, "length"),
        ("strings(b'a')", TypeError, "bytes"),
        ("strings('a+', length=2, max=3)", TypeError, "not both"),
        ("strings('a+', length=-1)", ValueError, "non-negative"),
    ],
)
def test_a_bad_parameter_is_named(call, error, words):
    with pytest.raises(error, match=words):
        eval(call, vars(cr))


@pytest.mark.parametrize("name", sorted(set(cr.__all__) & set(vars(cr._catalogue))))
def test_extreme_parameters_work_or_are_refused(name):
    make = getattr(cr, name)
    parameters = list(inspect.signature(make).parameters)[:4]
    for values in itertools.product([0, 1, 3, 2**64 - 1], repeat=len(parameters)):
        lists = ("counts", "radices")
        given = {key: [at, 2] if key in lists else at for key, at in zip(parameters, values)}
        try:
            family = make(**given)
        except ValueError as error:
            assert "limit" in str(error)
            continue
        assert [family.index(item) for item in family[:3]] == [0, 1, 2][: min(family.size, 3)]


def test_a_dict_gives_its_views_in_order():
    sizes = {"b": 3, "a": 2}
    assert cr.Tuples(sizes.values()).size == 6
    assert list(cr.grid(name=sizes.keys())) == [{"name": "b"}, {"name": "a"}]


def test_strings_against_a_filter():
    words = ["".join(word) for n in range(6) for word in itertools.product("abc", repeat=n)]
    kept = [word for word in words if len(word) > 1 and "ab" in word and "c" in word]
    kept = [word for word in kept if not word.endswith(("a", "cc"))]
    family = cr.strings(
        ".*", min=2, max=5, alphabet="cab", require=[".*ab.*", ".*c.*"], exclude=[".*a", ".*cc"]
    )
    assert list(family) == kept
    assert eval(repr(family), vars(cr)) == family
    assert cr.strings("[a-z]+", length=8).size == 26**8
    assert list(cr.Strings("é|e|😀")) == ["e", "é", "😀"]
