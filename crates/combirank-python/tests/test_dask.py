"""Dask's collections, in this process and on a cluster of worker processes."""

import itertools
import math
import os
import pickle
import signal

import dask
import numpy as np
import pytest

import combirank as cr
from combirank.dask import to_array, to_bag

FAMILIES = [
    cr.KSubsets(9, 4),
    cr.KSubsets(2, 3),
    cr.KSubsets(2, 0),
    cr.Subsets(5)[::-3],
    cr.Permutations(30)[10**30 :][:50].shuffle(1),
    cr.product([[1], None], "ab"),
    cr.grid(rate=[0.1, 0.5], depth=range(9)),
    cr.strings("[a-c]+", length=3),
]


@pytest.fixture
def here():
    with dask.config.set(scheduler="synchronous"):
        yield


@pytest.mark.parametrize("part", [None, 1, 7, 1000])
@pytest.mark.parametrize("family", FAMILIES, ids=repr)
def test_a_collection_holds_the_family(here, family, part):
    array, expected = to_array(family, part), family.to_numpy()
    assert (array.shape, array.dtype) == (expected.shape, expected.dtype)
    assert array.compute().tolist() == expected.tolist()
    assert to_bag(family, part).compute() == list(family)


def test_a_bag_takes_items_of_any_length_through_its_operations(here):
    bag = to_bag(cr.IntegerPartitions(10), 5)
    assert bag.count().compute() == 42
    assert bag.filter(lambda parts: len(set(parts)) == len(parts)).count().compute() == 10
    assert bag.take(2) == ((10,), (9, 1))
    assert bag.map_partitions(lambda items: [len(items)]).compute() == [5] * 8 + [2]
    assert bag.repartition(npartitions=2).map(sum).distinct().compute() == [10]


def test_default_parts_are_neither_tiny_nor_huge():
    assert to_array(cr.KSubsets(9, 4)).npartitions == 1
    assert to_array(cr.Permutations(11)).npartitions == 100
    assert 2**26 < math.prod(to_array(cr.Permutations(14)).chunksize) <= 2**27
    assert to_bag(cr.KSubsets(52, 5)).npartitions == 100
    assert to_bag(cr.Permutations(11)).npartitions == 400


def test_a_task_holds_no_items(here):
    family = cr.permutations(range(50)).shard(3, 10**54)
    array = to_array(family)
    assert max(len(pickle.dumps(task)) for task in array.dask.values()) < 1000
    assert to_array(family, 10**6)[-1].compute().tolist() == list(family[-1])


def test_a_name_follows_from_the_parameters():
    def names():
        families = [cr.product([1]), cr.product([1.0]), *FAMILIES]
        return [to_bag(family, part).name for family in families for part in (5, 6)]

    assert names() == names()
    assert len(set(names())) == len(names())


@pytest.mark.parametrize("collect", [to_array, to_bag])
def test_parts_that_cannot_be(collect):
    with pytest.raises(ValueError, match="take a slice or a shard"):
        collect(cr.Permutations(30))
    with pytest.raises(ValueError, match="positive"):
        collect(cr.Permutations(3), 0)
    with pytest.raises(TypeError, match="a combirank family"):
        collect([1, 2])


def test_chunks_as_dask_writes_them():
    family = cr.KSubsets(5, 2)
    for chunks in "auto", -1, (-1, -1), (None, 2), ("auto", "auto"):
        assert to_array(family, chunks).chunks == ((10,), (2,))
    for chunks in (4,), (4, -1), (4, 2), (4, None), np.int8(4):
        assert to_array(family, chunks).chunks == ((4, 4, 2), (2,))
    for chunks, words in ((4, 1), "split a row"), ((4, 2, 1), "fewer axes"), (-2, "positive"):
        with pytest.raises(ValueError, match=words):
            to_array(family, chunks)
    for chunks in "1 MiB", {0: 4}, ((5, 5), (2,)), 2.5, ():
        with pytest.raises(TypeError, match="rechunk"):
            to_array(family, chunks)


def test_chunks_of_different_widths_are_refused(here):
    with pytest.raises(ValueError, match="one length"):
        to_array(cr.IntegerPartitions(5))
    with pytest.raises(ValueError, match="one length"):
        to_array(cr.IntegerPartitions(6)[3:6], 1).compute()  # 411, 33, 321


def test_a_worker_opens_a_family_once(client):
    class Marked:
        """It gets a new mark each time that it is unpickled."""

        def __reduce__(self):
            return os.urandom, (16,)

    bag = to_bag(cr.product([Marked()], range(40)), 1)
    assert len(set(bag.pluck(0).compute())) <= 2


def killer(mark, is_midway):
    """A function that passes its argument on, but kills its worker when it is first midway."""

    def pass_on(value):
        if is_midway(value) and not mark.exists():
            mark.write_text(str(os.getpid()))
            os.kill(os.getpid(), signal.SIGKILL)
        return value

    return pass_on


def test_an_array_is_exact_though_a_worker_is_killed(client, tmp_path):
    workers, mark = client.run(os.getpid).values(), tmp_path / "killed"
    array = to_array(cr.permutations(range(9)), chunks=10_000)
    array = array.map_blocks(killer(mark, lambda rows: 4 in rows[:, 0]), meta=array._meta)
    assert np.array_equal(array.compute(), list(itertools.permutations(range(9))))
    assert int(mark.read_text()) in workers


def test_a_bag_is_exact_though_a_worker_is_killed(client, tmp_path):
    workers, mark = client.run(os.getpid).values(), tmp_path / "killed"
    bag = to_bag(cr.combinations("abcdefghijklmnop", 5))
    bag = bag.map(killer(mark, lambda word: word == tuple("cdefg")))
    assert bag.compute() == list(itertools.combinations("abcdefghijklmnop", 5))
    assert int(mark.read_text()) in workers
