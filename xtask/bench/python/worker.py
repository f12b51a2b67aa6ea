"""Runs the Python peers for the benchmark: one JSON request a line in, one JSON answer a line out.

A request holds a Python expression (`call`) and the values of the variables in it (`sizes`).
"""

import gc
import json
import os
import sys
from collections import Counter, deque
from collections.abc import Callable
from functools import cache
from pathlib import Path
from runpy import run_path
from time import perf_counter
from typing import Any

# SymPy would turn to gmpy2 where that is installed, and so be a different peer there.
os.environ["SYMPY_GROUND_TYPES"] = "python"

IMPORTS = """
import more_itertools
from functools import cache
from itertools import *
from math import comb
from fte.formats.regex import RegexFormat
from more_itertools import *
from sympy.combinatorics import GrayCode, Permutation
from sympy.combinatorics.partitions import RGS_rank, RGS_unrank
from sympy.utilities.iterables import (
    generate_bell, generate_derangements, multiset_combinations, multiset_partitions,
    multiset_permutations, ordered_partitions, partitions, subsets, variations,
)
regex_format = cache(RegexFormat)
"""


@cache
def gmp_tree(n: int) -> Any:
    """Loaded on first use, since gmpy2 is optional."""
    return run_path(str(Path(__file__).with_name("gmp_tree.py")))["Tree"](range(n, 0, -1))


LIBRARIES: dict[str, Any] = {"gmp_tree": gmp_tree}
exec(IMPORTS, LIBRARIES)


def block_numbers(blocks: list[list[int]]) -> list[int]:
    number = {element: index for index, block in enumerate(sorted(blocks)) for element in block}
    return [number[element] for element in sorted(number)]


# Each turns a peer's item into combirank's, given n.
FORMS: dict[str, Callable[[Any, int], list[int]]] = {
    "Same": lambda entries, _: list(entries),
    "Reversed": lambda entries, _: [int(entry) for entry in reversed(entries)],
    "Elements": lambda elements, n: [int(element in elements) for element in range(n)],
    "Blocks": lambda blocks, _: block_numbers(blocks),
    "Multiplicities": lambda parts, _: sorted(Counter(parts).elements(), reverse=True),
}


def function(request: dict[str, Any], parameter: str = "") -> Callable[..., Any]:
    return eval(f"lambda {parameter}: {request['call']}", LIBRARIES | request["sizes"])


def prepare(request: dict[str, Any]) -> bool:
    try:
        function(request)()
    except ImportError:
        return False
    return True


def items(request: dict[str, Any]) -> list[list[int]]:
    form = FORMS[request["form"]]
    return [form(item, request["sizes"]["n"]) for item in function(request)()]


def time_list(request: dict[str, Any]) -> float:
    make = function(request)
    start = perf_counter()
    deque(make(), maxlen=0)
    return perf_counter() - start


def time_calls(call: Callable[[Any], Any], inputs: list[Any]) -> tuple[float, list[Any]]:
    start = perf_counter()
    outputs = list(map(call, inputs))
    return perf_counter() - start, outputs


def unrank(request: dict[str, Any]) -> tuple[float, list[list[int]]]:
    ranks = [int(rank, 16) for rank in request["inputs"]]
    seconds, found = time_calls(function(request, "rank"), ranks)
    return seconds, [[int(entry) for entry in item] for item in found]


def rank(request: dict[str, Any]) -> tuple[float, list[str]]:
    seconds, found = time_calls(function(request, "item"), request["inputs"])
    return seconds, [f"{int(rank):x}" for rank in found]


TASKS = {task.__name__: task for task in (prepare, items, time_list, unrank, rank)}

# As in timeit: a collection would charge a peer for the objects of the harness.
gc.disable()

for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps(TASKS[request["task"]](request)), flush=True)
