"""A seed gives the same items here as in Rust and in the command."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

import combirank as cr

ROOT = Path(__file__).parents[3]
RUST_PINS = (ROOT / "crates/combirank/tests/generic/pinned_samples.rs").read_text()
PIN = r'count: "(\d+)",\s+seed: (\d+),\s+with_replacement: "(.+?)",\s+distinct: "(.+?)",\s+shuffled: "(.+?)"'  # noqa: E501


def test_the_ranks_that_rust_pins():
    pins = re.findall(PIN, RUST_PINS)
    assert len(pins) == RUST_PINS.count('count: "') > 0
    for count, seed, *lists in pins:
        numbers, seed = cr.BinarySubsets(200)[: int(count)], int(seed)
        size = len(lists[0].split())
        drawn = [
            numbers.sample(size, seed, replace=True),
            numbers.sample(size, seed),
            numbers.shuffle(seed)[:size],
        ]
        for items, expected in zip(drawn, lists):
            ranks = [sum(flag << bit for bit, flag in enumerate(item)) for item in items]
            assert ranks == list(map(int, expected.split()))


@pytest.mark.skipif("COMBIRANK" not in os.environ, reason="COMBIRANK must name the built command")
@pytest.mark.parametrize(
    ("family", "flags"),
    [
        (cr.combinations(range(52), 5), "k-subsets -n 52 -k 5"),
        (cr.permutations(range(40)), "permutations -n 40 --order lex"),
        (cr.SetPartitions(9), "set-partitions -n 9"),
        (cr.strings("[a-z]+", length=8), "strings --regex [a-z]+ -n 8"),
    ],
    ids=repr,
)
def test_the_items_that_the_command_prints(family, flags):
    def printed(verb, options):
        command = [os.environ["COMBIRANK"], verb, *f"{flags} {options} --format json".split()]
        items = [json.loads(line)["item"] for line in subprocess.check_output(command).splitlines()]
        return [tuple(item) if isinstance(item, list) else item for item in items]

    assert family.sample(6, seed=7) == printed("sample", "--size 6 --seed 7")
    assert family.sample(6, 7, replace=True) == printed("sample", "--size 6 --seed 7 --replace")
    assert list(family.shard(2, 7)[:6]) == printed("list", "--shard 3/7 --limit 6")


def test_no_seed_is_a_new_one_each_time():
    family = cr.Permutations(30)
    assert family.sample(1) != family.sample(1)
    assert family.shuffle()[0] != family.shuffle()[0]


def test_a_sample_that_cannot_be_drawn():
    family = cr.KSubsets(4, 2)
    for k, seed in (7, 1), (-1, 1), (1, -1):
        with pytest.raises(ValueError):
            family.sample(k, seed)
    with pytest.raises(TypeError):
        family.sample(1, seed="1")
    with pytest.raises(ValueError, match="seed must be below"):
        family.shuffle(seed=2**64)
    with pytest.raises(ValueError):
        family[:0].sample(1, replace=True)
    assert family[:0].sample(0) == []
