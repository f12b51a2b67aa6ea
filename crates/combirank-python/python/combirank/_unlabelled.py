"""Families whose items are the Rust library's own: numbers, flags or strings."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from ._family import Root
from ._native import NotAMember, Ranked
from ._values import WORD, equal_integer, natural, show

if TYPE_CHECKING:
    from ._layouts import Layout

Entry = TypeVar("Entry", bound=int)


class _Tuples(Root[tuple[Entry, ...]]):
    def __init__(self, name: str, width: int | None, extent: int = 0, **given: Any) -> None:
        """Opens a family of `src/catalogue.rs`, whose parameters are given in its order.

        `width` is the length of an item, or `None` if that varies. `extent` is a parameter that
        the costs grow with, if they do not follow `width` alone.
        """
        parameters = {key: _parameter(key, value) for key, value in given.items()}
        extent = max(operator.index(extent), operator.index(width or 0))
        self._ranked = Ranked(name, tuple(parameters.values()), extent)
        self._recipe = type(self), (), _stated(parameters)
        self._width = None if width is None else operator.index(width)

    def _find(self, item: object, ranks: range) -> Iterator[int]:
        if not isinstance(item, tuple):
            raise NotAMember("its items are tuples")
        if (rank := self._ranked.rank(list(map(_entry, item)))) in ranks:
            yield rank


class Numbers(_Tuples[int]):
    @cached_property
    def _greatest_entry(self) -> int:
        return self._ranked.greatest_entry()

    def _layout(self, width: int) -> Layout:
        from ._layouts import Layout

        return Layout(width, self._greatest_entry)


class Flags(_Tuples[bool]):
    def _layout(self, width: int) -> Layout:
        from ._layouts import FlagLayout

        return FlagLayout(width)


class Strings(Root[str]):
    r"""The strings that match a regular expression in full, by length and then by code point.

    `length`, or else `min` and `max`, bound the length; a pattern with no longest match needs a
    bound. A string must also match each pattern of `require`, and none of `exclude`. The first
    pattern's `.` and classes such as `\w` draw from `alphabet`, by default space to `~`.

    Raises `ValueError` for a pattern that is not understood, or that is past the limits.

    >>> list(Strings("[ab]+", max=2, exclude="b.*"))
    ['a', 'aa', 'ab']
    """

    def __init__(
        self,
        pattern: str,
        *,
        length: int | None = None,
        min: int | None = None,
        max: int | None = None,
        require: str | Iterable[str] = (),
        exclude: str | Iterable[str] = (),
        alphabet: str | None = None,
    ) -> None:
        given = {"length": length, "min": min, "max": max}
        options = {key: _parameter(key, value) for key, value in given.items()}
        if length is None:
            lengths = options["min"], options["max"]
        elif min is None and max is None:
            lengths = options["length"], options["length"]
        else:
            raise TypeError("give a length, or min and max, but not both")
        require, exclude = _patterns(require), _patterns(exclude)
        self._ranked = Ranked("Strings", (pattern, *lengths, require, exclude, alphabet), 0)
        options |= {"require": require or None, "exclude": exclude or None, "alphabet": alphabet}
        self._recipe = type(self), (pattern,), _stated(options)
        self._width = None

    def _find(self, item: object, ranks: range) -> Iterator[int]:
        if not isinstance(item, str):
            raise NotAMember("its items are strings")
        if (rank := self._ranked.rank(list(map(ord, item)))) in ranks:
            yield rank

    def _layout(self, width: int) -> Layout:
        from ._layouts import TextLayout

        return TextLayout(width)


def _parameter(name: str, value: Any) -> Any:
    if value is None or isinstance(value, tuple | bool):
        return value
    if name in ("max", "max_parts"):  # No item goes past a word, so a greater bound says no more.
        value = min(operator.index(value), WORD - 1)
    return natural(name, value)


def _stated(parameters: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in parameters.items() if value is not None}


def _patterns(patterns: str | Iterable[str]) -> tuple[str, ...]:
    return (patterns,) if isinstance(patterns, str) else tuple(patterns)


def _entry(value: object) -> int:
    entry = value if type(value) is int else equal_integer(value)
    if entry is None or not 0 <= entry < WORD:
        raise NotAMember(f"no item holds {show(value)}")
    return entry
