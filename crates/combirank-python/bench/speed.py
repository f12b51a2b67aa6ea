"""Races the package against its peers, and prints each ratio beside its target.

    pip install numpy more-itertools
    python crates/combirank-python/bench/speed.py

The two sides take turns, and each one's least processor time counts. Their answers must be equal.
"""

from __future__ import annotations

import gc
import itertools
import random
from collections.abc import Callable, Iterator
from time import process_time
from typing import Any, NamedTuple

import more_itertools
import numpy as np

import combirank as cr

ROUNDS = 7


class Race(NamedTuple):
    name: str
    target: float
    ours: Callable[[], Any]
    peer: Callable[[], Any]


def indexing() -> Race:
    deck = [value + suit for value in "23456789TJQKA" for suit in "cdhs"]
    hands, nth = cr.combinations(deck, 5), more_itertools.nth_combination
    ranks = random.Random(1).choices(range(hands.size), k=2000)
    return Race(
        "combinations(deck, 5)[i], nth_combination",
        15,
        lambda: [hands[rank] for rank in ranks],
        lambda: [nth(deck, 5, rank) for rank in ranks],
    )


def listing(name: str, *arguments: Any) -> Race:
    ours, peer = getattr(cr, name), getattr(itertools, name)
    title = f"list({ours(*arguments)})"
    return Race(title, 0.7, lambda: list(ours(*arguments)), lambda: list(peer(*arguments)))


def array(pool: range | str) -> Race:
    return Race(
        f"{cr.permutations(pool)}.to_numpy()",
        100,
        lambda: cr.permutations(pool).to_numpy(),
        lambda: np.array(list(itertools.permutations(pool))),
    )


def races() -> Iterator[Race]:
    yield indexing()
    yield listing("combinations", range(40), 5)
    yield listing("combinations_with_replacement", range(30), 5)
    yield listing("permutations", range(9))
    yield listing("product", range(80), range(80), range(80))
    yield array(range(9))
    yield array(range(10))
    yield array(range(1, 10))
    yield array("abcdefghi")


def timed(work: Callable[[], Any]) -> float:
    gc.collect()
    start = process_time()
    answer = work()
    seconds = process_time() - start
    del answer  # Freeing it is not timed.
    return seconds


def main() -> None:
    print(f"{'':58}{'ours, ms':>10}{'peer, ms':>10}{'ratio':>8}{'target':>8}")
    for name, target, *sides in races():
        np.testing.assert_array_equal(*(side() for side in sides))
        rounds = [list(map(timed, sides)) for _ in range(ROUNDS)]
        ours, peer = (1000 * min(seconds) for seconds in zip(*rounds))
        verdict = "" if peer >= target * ours else "  missed"
        print(f"{name:58}{ours:10.2f}{peer:10.2f}{peer / ours:8.2f}{target:8}{verdict}", flush=True)


if __name__ == "__main__":
    main()
