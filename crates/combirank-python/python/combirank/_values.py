"""Reading a caller's values, and showing them."""

import operator
import os
import reprlib
import sys
from collections.abc import Iterable, Mapping, MappingView, Sequence, Set
from numbers import Complex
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
        raise ValueError(f"{name} must be below 2**64")
    return number


def naturals(name: str, values: Iterable[SupportsIndex]) -> tuple[int, ...]:
    if isinstance(values, Mapping | Set):
        raise TypeError(
            f"{name} must be a list with a number for each position, not a {type(values).__name__}"
        )
    return tuple(natural(name, value) for value in values)


def in_order(name: str, values: Iterable[Any]) -> Iterable[Any]:
    """The values, unless they look like just one, or have another order in another process."""
    if isinstance(values, str | bytes | bytearray):
        raise TypeError(
            f"{name} must be a list: write [{show(values)}] for one value, "
            f"or list({show(values)}) for each character"
        )
    if isinstance(values, Set) and not isinstance(values, Sequence | MappingView):
        raise TypeError(f"{name} must be in a fixed order, which a set is not: write sorted(...)")
    try:
        return values if isinstance(values, Iterable) else iter(values)
    except TypeError:
        raise TypeError(f"{name} must be a list: write [{show(values)}] for one value") from None


def length(elements: Sequence[Any]) -> int:
    """What `len` would be, if it did not overflow for a long range or family."""
    if isinstance(elements, range):
        return (elements[-1] - elements[0]) // elements.step + 1 if elements else 0
    return elements.size if hasattr(elements, "size") else len(elements)


def seed_or_random(seed: SupportsIndex | None) -> int:
    return int.from_bytes(os.urandom(8), "little") if seed is None else natural("seed", seed)


def equal_integer(value: Any) -> int | None:
    """The integer that a value equals, as 2.0 equals 2."""
    try:
        integer = int(value.real)
    except (AttributeError, TypeError, ValueError, OverflowError):
        return None
    return integer if integer == value else None


def is_array(value: object) -> bool:
    # There is none unless NumPy is loaded.
    return isinstance(value, getattr(sys.modules.get("numpy"), "ndarray", ()))


def same(left: Any, right: Any) -> bool:
    """A list's test for a match, which also takes arrays, whose `==` has no truth, at any depth."""
    try:
        return left is right or bool(left == right)
    except ValueError:
        if is_array(left) and is_array(right):
            return left.shape == right.shape and same(left.tolist(), right.tolist())
        if isinstance(left, dict) and isinstance(right, dict):
            return left.keys() == right.keys() and all(same(left[key], right[key]) for key in left)
        if isinstance(left, tuple | list) and isinstance(right, tuple | list):
            return len(left) == len(right) and all(map(same, left, right))
        return False


class _Nan:
    """A NaN from an array, which has lost the identity that a list would know it by."""

    __array_ufunc__ = None  # NumPy's scalars then leave the comparison to this.

    def __init__(self, number: complex) -> None:
        self._number = number

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Complex):
            return False
        parts = (self._number.real, other.real), (self._number.imag, other.imag)
        return all(ours == theirs or (ours != ours and theirs != theirs) for ours, theirs in parts)

    def __repr__(self) -> str:
        return repr(self._number)


def row_element(value: object) -> object:
    """What to look for in a pool, for a value that was read from a row."""
    return _Nan(value) if isinstance(value, float | complex) and value != value else value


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
