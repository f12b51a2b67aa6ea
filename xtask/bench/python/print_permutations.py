"""Prints the first LINES permutations of N: print_permutations.py plain|tuned N LINES"""

import sys
from itertools import islice, permutations


def plain(n: int, lines: int) -> None:
    """The script that most people would write."""
    for permutation in islice(permutations(range(n)), lines):
        print(*permutation)


def tuned(n: int, lines: int) -> None:
    """No Python code runs for a line, and no number is converted twice."""
    text = map(" ".join, islice(permutations(map(str, range(n))), lines))
    while block := "\n".join(islice(text, 4096)):
        sys.stdout.write(block + "\n")


{"plain": plain, "tuned": tuned}[sys.argv[1]](int(sys.argv[2]), int(sys.argv[3]))
