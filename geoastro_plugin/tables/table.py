"""A table of raw cells, whatever it came from, and how one is found in a sheet with a title and empty rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

import numpy as np

from ..messages import GeoAstroError, listing, tr
from .headers import count_recognised, key, unit_named
from .numbers import parse_text

MOST_ROWS = 10_000_000
MOST_COLUMNS = 1_000
MOST_CELLS = 100_000_000
ROWS_ABOVE_HEADER = 60
FIRST_VERTEX, VERTEX_Z, LAST_VERTEX = slice(0, 2), 2, slice(3, 5)  # the rows of `Table.vertices`
_TOTALS = ("total", "totals", "sum", "итого", "всего", "сумма", "разом", "усього", "всього", "сума")


@dataclass(frozen=True)
class Table:
    name: str
    headers: list[str]
    columns: list[Sequence[object]]
    rows: np.ndarray  # each row's number, counted from 1 below the header
    lines: np.ndarray | None = None  # its line in the file
    vertices: np.ndarray | None = None  # (5, rows): x, y, z of the geometry's first vertex, then x, y of its last
    crs: str = ""
    partial: bool = False  # a selection or a filter hides some rows
    notes: list[str] = field(default_factory=list)

    @staticmethod
    def of(name: str, columns: Mapping[str, Sequence[object] | np.ndarray]) -> Table:
        """From a mapping of header to cells."""
        cells = [column.tolist() if isinstance(column, np.ndarray) else list(column) for column in columns.values()]
        if len({len(column) for column in cells}) > 1:
            raise GeoAstroError(tr("The columns of {table} differ in length. Make them equal.", table=name))
        return Table(name, list(columns), list(cells), np.arange(1, 1 + (len(cells[0]) if cells else 0)))

    @staticmethod
    def of_records(name: str, records: Sequence[Mapping[str, object]], first: Sequence[str] = ()) -> Table:
        """From a mapping a row. The headers in `first` come first, and exist even with no rows."""
        headers = dict.fromkeys([*first, *(header for record in records for header in record)])
        return Table.of(name, {header: [record.get(header) for record in records] for header in headers})

    def __len__(self) -> int:
        return self.rows.size

    @property
    def is_result(self) -> bool:
        """Whether it is a layer of points that the plugin wrote."""
        return "B_dms" in self.headers

    def take(self, indices: np.ndarray) -> Table:
        chosen = indices.tolist()
        return replace(
            self,
            columns=[[column[index] for index in chosen] for column in self.columns],
            rows=self.rows[indices],
            lines=None if self.lines is None else self.lines[indices],
            vertices=None if self.vertices is None else self.vertices[:, indices],
        )

    def place(self, index: int) -> str:
        """Where a row is, for a message."""
        if self.lines is None:
            return tr("{table}, row {row}", table=self.name, row=self.rows[index])
        return tr("{table}, row {row} (line {line})", table=self.name, row=self.rows[index], line=self.lines[index])


def find_header(rows: Sequence[Sequence[object]], mapping: Mapping[str, str]) -> tuple[int, int]:
    """The index of the row that names most known columns, and how many it names."""
    best = (0, 0)
    for index, row in enumerate(rows[:ROWS_ABOVE_HEADER]):
        if sum(isinstance(cell, str) and any(map(str.isalpha, cell)) for cell in row) > best[1]:
            score = count_recognised(row, mapping)
            if score > best[1]:
                best = (index, score)
    return best


def from_sheet(name: str, rows: Sequence[Sequence[object]], lines: Sequence[int], mapping: Mapping[str, str]) -> Table:
    """Find the header among rows of cells. What is passed over is listed in the table's notes."""
    filled = [index for index, row in enumerate(rows) if _is_filled(row)]
    if not filled:
        raise GeoAstroError(tr("{table} is empty. Choose a table with a header and rows.", table=name))
    if is_too_large(len(filled), max(len(rows[index]) for index in filled)):
        raise too_large(name)
    top = find_header([rows[index] for index in filled[:ROWS_ABOVE_HEADER]], mapping)[0]
    header_row = rows[filled[top]]
    headers = [parse_text(cell) for cell in header_row]
    skipped, body = filled[:top], filled[top + 1 :]
    if body and _is_units_row(rows[body[0]]):
        units = map(parse_text, rows[body.pop(0)])
        headers = [
            f"{a} ({b.strip('()[]')})" if a and b else a or b for a, b in zip_longest(headers, units, fillvalue="")
        ]
    if (
        body
        and len(headers) > 3
        and [parse_text(cell) for cell in rows[body[0]]] == [str(n + 1) for n in range(len(headers))]
    ):
        skipped.append(body.pop(0))  # the columns' numbers, as printed forms have them
    comments = {index for index in body if rows[index] == header_row or _is_comment(rows[index])}
    comments |= {index for index in body[-1:] if key(parse_text(rows[index][0])) in _TOTALS}
    if comments:
        skipped, body = skipped + sorted(comments), [index for index in body if index not in comments]

    columns: list[Sequence[object]] = list(zip_longest(*(rows[index] for index in body)))
    columns += [[None] * len(body)] * (len(headers) - len(columns))
    table = Table(name, headers, columns[: len(headers)], np.arange(1, len(body) + 1), np.array(lines, int)[body])
    spilt = sorted(
        {index for column in columns[len(headers) :] for index, cell in enumerate(column) if parse_text(cell)}
    )
    if spilt:
        raise GeoAstroError(
            tr(
                "{place} has more cells than the header has names (lines like it: {lines}). If commas are both the "
                "separator and the decimal mark, save the file with semicolons.",
                place=table.place(spilt[0]),
                lines=listing(lines[body[index]] for index in spilt),
            )
        )
    if skipped:
        passed = listing(lines[index] for index in skipped)
        table.notes.append(
            tr("{table}: these lines are titles, comments or totals, not data: {lines}.", table=name, lines=passed)
        )
    return table


def is_too_large(rows: int, columns: int) -> bool:
    return rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS


def too_large(name: str, rows: int = MOST_ROWS, cells: int = MOST_CELLS) -> GeoAstroError:
    return GeoAstroError(
        tr(
            "{table} is over the limit of 1 GB, {rows} rows, {columns} columns or {cells} cells. Check that it is the "
            "right file, or split it.",
            table=name,
            rows=rows,
            columns=MOST_COLUMNS,
            cells=cells,
        )
    )


def _is_filled(row: Sequence[object]) -> bool:
    return bool(row) and (str(row[0])[:1].isalnum() or any(parse_text(cell).strip("-=_:+|`") for cell in row))


def _is_comment(row: Sequence[object]) -> bool:
    first = row[0]
    if not isinstance(first, str) or not first.startswith(("#", "//")):
        return False
    return first.startswith(("# ", "//")) or not any(map(parse_text, row[1:]))


def _is_units_row(row: Sequence[object]) -> bool:
    texts = [text for text in map(parse_text, row) if text.strip("-")]
    return bool(texts) and not parse_text(row[0]).strip("-") and all(map(unit_named, texts))
