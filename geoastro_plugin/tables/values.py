"""What the cells of a column look like, from the first of them. Headers are judged by that too."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice

import numpy as np

from .angles import QUADRANTS, parse_angle
from .numbers import BadValue, is_blank, is_decimal, parse_number, parse_text, plain

LOOKED_AT, SEARCHED = 200, 20_000  # filled cells, and rows
_SEXAGESIMAL = re.compile(
    r"\D{0,6}\d{1,3}(?:[.,]\d+ ?[°º]|[°º˚*] ?\d|[ :-]\d\d?[ :-]\d\d?(?![\d-])|\.\d\d\.\d\d(?!\d)| \d\d[.,]\d).{0,16}"
)


def is_number(cell: object) -> bool:
    return isinstance(cell, (int, float)) or (
        isinstance(cell, str) and is_decimal(plain(cell).replace(" ", "", 2 * ("." in cell or "," in cell)))
    )


def is_angle_text(cell: object) -> bool:
    """Written in parts, as an angle or a time is."""
    return isinstance(cell, str) and _SEXAGESIMAL.fullmatch(plain(cell)) is not None


class Values:
    def __init__(self, cells: Sequence[object]) -> None:
        self._cells = cells

    @cached_property
    def texts(self) -> list[str]:
        filled = (parse_text(cell) for cell in islice(self._cells, SEARCHED) if cell != "" and not is_blank(cell))
        return list(islice(filled, LOOKED_AT))

    @cached_property
    def are_angles(self) -> bool:
        return 2 * sum(map(is_angle_text, self.texts)) > len(self.texts)

    @cached_property
    def numbers(self) -> np.ndarray:
        """Empty unless most are plain numbers."""
        found = []
        for text in self.texts:
            with suppress(BadValue):
                found.append(parse_number(text))
        return np.array(found if 2 * len(found) > len(self.texts) else [], float)

    @property
    def are_whole(self) -> bool:
        return bool(self.numbers.size) and not (self.numbers % 1).any()

    @property
    def count_rows(self) -> bool:
        """1, 2, 3 and so on, perhaps with gaps."""
        return self.are_whole and bool(
            self.numbers.size > 1 and (np.diff(self.numbers) > 0).all() and np.median(np.diff(self.numbers)) == 1
        )

    def lie_within(self, least: float, most: float) -> bool:
        """Most of them, so that one slip changes nothing."""
        return bool(self.numbers.size and least <= np.median(self.numbers) <= most)

    def degrees(self, unit: str) -> np.ndarray:
        return np.array([angle_or_nan(text, unit) for text in self.texts], float)

    def match(self, pattern: re.Pattern[str]) -> bool:
        return bool(self.texts) and all(pattern.fullmatch(text) for text in self.texts)


def angle_or_nan(cell: object, unit: str) -> float:
    try:
        return np.nan if is_blank(cell) else parse_angle(cell, unit, QUADRANTS)
    except (BadValue, KeyError):
        return np.nan
