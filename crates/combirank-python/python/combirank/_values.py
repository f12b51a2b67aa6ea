"""Reading a caller's values, and showing them."""

import operator
import os
import reprlib
from collections.abc import Iterable
from typing import Any, SupportsIndex

WORD = 2**64
MOST_LISTED = 2**14
"""A longer range or family is not copied, at the cost of a slower look at each element."""


def natural(name: str, value: SupportsIndex) -> int:
    """A parameter that must be an integer from 0 to 2**64 - 1."""
    number = operator.index(value)
    if number < 0:
        raise ValueError(f"{name} must be non-negative")
    if number >= WORD:
        raise OverflowError(f"{name} must be below 2**64")
    return number


def naturals(name: str, values: Iterable[SupportsIndex]) -> tuple[int, ...]:
    return tuple(natural(name, value) for value in values)


def seed_or_random(seed: SupportsIndex | None) -> int:
    return int.from_bytes(os.urandom(8), "little") if seed is None else natural("seed", seed)


def equal_integer(value: Any) -> int | None:
    """The integer that a value equals, as 2.0 equals 2."""
    try:
        integer = int(value.real)
    except (AttributeError, TypeError, ValueError, OverflowError):
        return None
    return integer if integer == value else None


def same(left: object, right: object) -> bool:
    """A list's test for a match, except that an array, whose `==` has no truth, is only itself."""
    try:
        return left is right or bool(left == right)
    except ValueError:
        return False


class _Brief(reprlib.Repr):
    def __init__(self) -> None:
        super().__init__()
        self.maxtuple = self.maxlist = self.maxdict = 20
        self.maxstring = self.maxother = 200
        self.maxlong = 80

    def repr_int(self, number: int, level: int) -> str:
        # Python refuses to write more than a few thousand digits.
        if number.bit_length() > 2000:
            return f"{'-' * (number < 0)}<{number.bit_length()} bits>"
        return super().repr_int(number, level)


show = _Brief().repr
