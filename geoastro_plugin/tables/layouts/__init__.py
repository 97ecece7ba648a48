"""Turn the layouts that people use into the one plain table: a row a sighting, and a column a kind of value."""

from __future__ import annotations

from ..judge_columns import meanings_of
from ..options import ReadOptions
from ..table import Table
from ..vocabulary import OBSERVATION_COLUMNS, Column
from .laid import Laid
from .level_book import from_level_book
from .parts import with_parts_joined, without_merged_values
from .side_by_side import unstacked
from .traverse import from_traverse_sheet


def plain_table(table: Table, columns: tuple[Column, ...], options: ReadOptions) -> Laid:
    found = meanings_of(table, columns, options)
    laid = Laid(table, found.headers).noting(*found.notes)
    if columns is not OBSERVATION_COLUMNS:
        return with_parts_joined(laid)
    laid = with_parts_joined(without_merged_values(laid))
    return from_level_book(unstacked(from_traverse_sheet(laid), options))
