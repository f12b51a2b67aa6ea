"""The elements that an item is chosen from, and where a value stands among them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from ._family import Family
from ._native import NotAMember
from ._values import MOST_LISTED, equal_integer, same


class Pool:
    def __init__(self, iterable: Iterable[Any]) -> None:
        source: Any = iterable
        is_lazy = isinstance(source, range | Family)
        self.source: Sequence[Any] = source if is_lazy or type(source) is str else tuple(source)
        """The shortest way to write and to pickle the elements."""
        stays_lazy = is_lazy and len(source) > MOST_LISTED
        self.elements = self.source if stays_lazy else tuple(self.source)

    @property
    def stored(self) -> Sequence[Any]:
        """The elements, as a range if they came as one."""
        return self.source if isinstance(self.source, range) else self.elements

    def positions(self, value: object) -> list[int]:
        """Those of the elements that equal `value`, in order."""
        elements = self.elements
        if isinstance(elements, range):
            integer = equal_integer(value)
            return [elements.index(integer)] if integer is not None and integer in elements else []
        if isinstance(elements, Family):
            try:
                return list(elements._find(value, range(elements.size)))
            except NotAMember:
                return []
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
