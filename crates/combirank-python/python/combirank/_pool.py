"""The elements that an item is chosen from, and where a value stands among them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from itertools import islice
from typing import Any

from ._family import Family
from ._matching import Positions, Unlisted
from ._native import NotAMember
from ._values import MOST_LISTED, WORD, equal_integer, length, same, show


class Pool:
    def __init__(self, iterable: Iterable[Any]) -> None:
        source: Any = iterable
        is_lazy = isinstance(source, range | Family)
        self.source: Sequence[Any] = source if is_lazy or type(source) is str else tuple(source)
        """The shortest way to write and to pickle the elements."""
        self.size = length(self.source)
        if self.size > WORD:
            raise OverflowError(f"{show(source)} has over 2**64 elements; take a slice of it")
        stays_lazy = is_lazy and self.size > MOST_LISTED
        self.elements = self.source if stays_lazy else tuple(self.source)

    @property
    def stored(self) -> Sequence[Any]:
        """The elements, as a range if they came as one."""
        return self.source if isinstance(self.source, range) else self.elements

    def positions(self, value: object) -> Positions:
        """Those of the elements that equal `value`, in order."""
        elements = self.elements
        if isinstance(elements, range):
            integer = equal_integer(value)
            return [elements.index(integer)] if integer is not None and integer in elements else []
        if isinstance(elements, Family):
            return _search(elements, value)
        if self._table is not None:
            with suppress(TypeError):
                return self._table.get(value, [])
        return [position for position, element in enumerate(elements) if same(element, value)]

    @cached_property
    def _table(self) -> dict[object, list[int]] | None:
        """The positions of each element, unless one is unhashable."""
        table: dict[object, list[int]] = {}
        try:
            for position, element in enumerate(self.elements):
                table.setdefault(element, []).append(position)
        except TypeError:
            return None
        return table


def _search(family: Family[Any], value: object) -> Positions:
    def between(low: int, high: int, step: int) -> Iterator[int]:
        return family._find(value, range(low, min(high + 1, family.size))[::step])

    try:
        found = list(islice(between(0, WORD, 1), 2))
    except NotAMember:
        return []
    return found if len(found) < 2 else Unlisted(found[0], between, partial(family._count, value))
