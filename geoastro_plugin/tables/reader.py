"""Typed columns out of a table of raw cells. Every bad cell is collected, and all are reported at once."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np

from ..messages import GeoAstroError, Journal, listing, tr
from .angles import BARE_UNITS, DEGREES_PER, from_parts, parse_angle
from .headers import Header, key, recognise, unit_named
from .numbers import BadValue, doubtful_groupings, is_blank, latinised, parse_number, parse_text, plain
from .table import Table
from .vocabulary import RESULT_FIELDS, UNIT_FACTORS, UNIT_ZEROS, Column

MOST_PROBLEMS = 20
Value = TypeVar("Value")
_RESULT_KEYS = {
    key(name[:cut]) for field_ in RESULT_FIELDS.split() for name in (field_, f"sigma_{field_}") for cut in (10, None)
}
_TRAILING_UNIT = re.compile(r"(.*\d) *([^\d\s.,]+)")


@dataclass(frozen=True)
class ReadOptions:
    """How to read what a table does not say itself."""

    angle_unit: str = "deg"  # of bare numbers in observations: deg, dms or gon
    coordinate_unit: str = "deg"  # the same for B, L, phi and lam
    north_first: bool | None = None  # whether x is the northing; None: tell from the CRS
    mapping: Mapping[str, str] = field(default_factory=dict)
    encoding: str = ""
    utc_offset: float | None = None  # seconds
    day_first: bool | None = None
    sidereal: bool = False  # the times are a sidereal chronometer's readings, which have no zone
    level_division: float | None = None  # arcseconds
    level_middle: float = 0.0  # the reading at the middle of its scale
    micrometer_turn: float | None = None  # arcseconds; positive if readings grow with the azimuth in face 1
    micrometer_zero: float = 0.0


class Reader:
    """Finds the table's columns by name and reads them. Call `finish` to raise the problems found."""

    def __init__(self, table: Table, columns: tuple[Column, ...], options: ReadOptions, journal: Journal) -> None:
        self.table, self.journal = table, journal
        self.count = len(table)
        self.found: dict[str, tuple[int, Header]] = {}
        self._parts: dict[int, int] = {}  # the degrees' column of an angle in several columns, and how many they are
        self._problems: list[tuple[int, str, str]] = []
        self._unreadable: set[int] = set()
        self._read: set[int] = set()
        headers = [recognise(text, columns, options.mapping) for text in table.headers]
        angles = {column.name for column in columns if column.quantity == "angle"}
        for index, header in enumerate(headers):
            if header and header.name in angles:
                self._find_parts(index, headers)
        for index, header in enumerate(headers):
            if header:
                self._claim(index, self._bound_sigma(index, header, headers))
        if "northing" in self.found and "easting" not in self.found and self.found["northing"][1].rank >= 1:
            del self.found["northing"]  # a lone N is a number or a geoid height
        for note in table.notes:
            journal.assume(note)

    def _find_parts(self, index: int, headers: list[Header | None]) -> None:
        """Degrees, minutes and seconds side by side: under their units, or under one merged header."""
        first = headers[index]
        parts = 1
        for column, unit in zip(range(index + 1, len(headers)), ("min", "sec")):
            text, header = self.table.headers[column], headers[column]
            same = (
                first and header and header.name == first.name and header.unit in (unit, "m" * (unit == "min") or unit)
            )
            bare = (
                unit_named(text) in (unit, "m" if unit == "min" else unit)
                and first
                and (first.unit or unit_named(text) == unit)
            )
            merged = not text and not all(map(is_blank, self.table.columns[column]))
            if not (
                same or merged or (bare and (parts > 1 or unit_named(text) == "min" or self._is_seconds(column + 1)))
            ):
                break
            parts += 1
        if parts > 1:
            self._parts[index] = parts
            headers[index + 1 : index + parts] = [None] * (parts - 1)

    def _is_seconds(self, column: int) -> bool:
        return column < len(self.table.headers) and unit_named(self.table.headers[column]) == "sec"

    def _bound_sigma(self, index: int, header: Header, headers: list[Header | None]) -> Header:
        """Of several columns called just "sigma", each belongs to the value on its left."""
        names = [other.name if other else "" for other in headers]
        if header.name == "sigma" and names.count("sigma") > 1:
            owner = next((name for name in reversed(names[:index]) if name), "")
            return Header(f"sigma_{owner}", header.rank, header.unit)
        if header.name == "sigma_geodetic_azimuth" and header.rank == 1 and "geodetic_azimuth" not in names:
            return Header("sigma_geodesic_azimuth", 1, header.unit)  # both are cut to sigma_geod
        return header

    def _claim(self, index: int, header: Header) -> None:
        if header.name in self.found:
            other, rival = self.found[header.name]
            if rival.rank == header.rank:
                raise GeoAstroError(
                    tr(
                        "{table}: the columns '{first}' and '{second}' both mean {name}. Rename or remove one.",
                        table=self.table.name,
                        first=self.table.headers[other],
                        second=self.table.headers[index],
                        name=header.name,
                    )
                )
            if rival.rank < header.rank:
                return
        self.found[header.name] = (index, header)

    def has(self, *names: str) -> bool:
        return all(name in self.found for name in names)

    def unit(self, name: str) -> str:
        return self.found[name][1].unit if name in self.found else ""

    def header(self, name: str) -> str:
        """As the user wrote it."""
        return self.table.headers[self.found[name][0]]

    @property
    def rows_with_problems(self) -> np.ndarray:
        return np.isin(np.arange(self.count), [row for row, _, _ in self._problems])

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self.found:
                raise GeoAstroError(
                    tr(
                        "{table} has no column '{name}'. Its columns are: {headers}. Rename one, or map it in COLUMNS "
                        "like {name}=YourName.",
                        table=self.table.name,
                        name=name,
                        headers=listing((header[:40] for header in self.table.headers), 30),
                    )
                )

    def cells(self, name: str) -> Sequence[object]:
        if name not in self.found:
            return [None] * self.count
        index = self.found[name][0]
        self._read.update(range(index, index + self._parts.get(index, 1)))
        return self.table.columns[index]

    def complain(self, rows: np.ndarray | int, name: str, reason: str) -> None:
        """Record a problem in a column, for one row or for a mask of rows."""
        chosen: list[Any] = [rows]
        if isinstance(rows, np.ndarray):  # a cell that could not be read explains the rest of its row
            chosen = [row for row in np.flatnonzero(rows).tolist() if row not in self._unreadable]
        self._problems += [(row, name, reason) for row in chosen]

    def _reject(self, row: int, name: str, error: BadValue) -> None:
        self._unreadable.add(row)
        self._problems.append((row, name, str(error)))

    def forgive(self, rows: np.ndarray) -> None:
        """Make a warning of the problems in rows that the user has switched off."""
        pardoned = [problem[0] for problem in self._problems if rows[problem[0]]]
        self._problems = [problem for problem in self._problems if not rows[problem[0]]]
        if pardoned:
            numbers = listing(self.table.rows[sorted(pardoned)])
            self.journal.warn_of_input(
                tr(
                    "{table}: these rows are switched off, and have errors: {rows}.",
                    table=self.table.name,
                    rows=numbers,
                )
            )

    def suits(self, name: str, quantity: str) -> bool:
        """Whether the header's unit, if it has one, is a unit of the quantity."""
        return self.unit(name) in ("", *UNIT_FACTORS[quantity])

    def each(self, name: str, parse: Callable[[object], Value], empty: Value) -> list[Value]:
        """Parse every cell that is not blank."""
        values = [empty] * self.count
        if name not in self.found:
            return values
        for row, cell in enumerate(self.cells(name)):
            if row % 20_000 == 0:
                self.journal.checkpoint()
            if cell != "" and not is_blank(cell):
                try:
                    values[row] = parse(cell)
                except BadValue as error:
                    self._reject(row, name, error)
        return values

    def text(self, name: str) -> np.ndarray:
        if name not in self.found:
            return np.full(self.count, "", object)
        cells = self.cells(name)
        texts = {cell: parse_text(cell) for cell in set(cells)}
        return np.array(list(map(texts.__getitem__, cells)), object)

    def choice(self, name: str, words: Mapping[Value, str], empty: Value) -> list[Value]:
        """`words` gives each value's spellings, separated by |."""
        values = {latinised(key(word)): value for value, spellings in words.items() for word in spellings.split("|")}

        def parse(cell: object) -> Value:
            word = latinised(key(re.sub(r"[.,]0+$", "", parse_text(cell))))
            if word not in values:
                usual = ", ".join(spellings.split("|")[0] for spellings in words.values())
                raise BadValue(tr("this is not understood. Write one of: {choices}", choices=usual))
            return values[word]

        return self.each(name, parse, empty)

    def _plain_numbers(self, name: str) -> np.ndarray | None:
        """The quick way, for a column of clean numbers."""
        cells: Sequence[Any] = self.cells(name)
        try:
            values = np.array([np.nan if cell is None or cell == "" else float(cell) for cell in cells], float)
        except (ValueError, TypeError):
            return None
        suspect = np.isinf(values).any() or "_" in "".join(cell for cell in cells if isinstance(cell, str))
        return None if suspect else values

    def number(self, name: str, quantity: str = "number", usual_unit: float = 1.0) -> np.ndarray:
        """In the quantity's own unit, whatever unit the header or the cell names. NaN where empty.

        `usual_unit` is the size of the unit where neither names one.
        """
        if name not in self.found:
            return np.full(self.count, np.nan)
        factors, unit = UNIT_FACTORS[quantity], self.unit(name)
        if factors and unit and unit not in factors:
            raise self._wrong_unit(name)
        values = self._plain_numbers(name)
        if values is None:
            doubtful = doubtful_groupings([plain(cell) for cell in self.cells(name) if isinstance(cell, str)])

            def parse(cell: object) -> float:
                text = plain(str(cell))
                if text in doubtful:
                    raise BadValue(
                        tr("is this a decimal mark, or a mark of thousands? Use one decimal mark in the column")
                    )
                found = _TRAILING_UNIT.fullmatch(text)
                if found and (own := unit_named(found[2])) in factors and own not in UNIT_ZEROS:
                    return parse_number(found[1]) * factors[own] / factors.get(unit, usual_unit)
                return parse_number(text)

            values = np.array(self.each(name, parse, np.nan), float)
        return (values - UNIT_ZEROS.get(unit, 0.0)) * factors.get(unit, usual_unit)

    def sigma(self, quantity: str, *names: str) -> np.ndarray:
        """From the first of these columns' sigmas that a row has."""
        result = np.full(self.count, np.nan)
        for name in reversed(names):
            values = self.number(f"sigma_{name}", quantity)
            self.complain(values < 0, f"sigma_{name}", tr("a sigma can't be negative. Correct it"))
            result = np.where(np.isnan(values), result, values)
        return result

    def pair(self, first: str, second: str, *values: np.ndarray) -> np.ndarray:
        """Two columns' values, of which a row must have both or neither."""
        reason = tr("{first} and {second} go together. Give both or neither", first=first, second=second)
        for name, own, other in zip((first, second), values, values[::-1]):
            self.complain(np.isnan(own) & np.isfinite(other), name, reason)
        return np.array(values)

    def angle(self, name: str, units: str | Sequence[str], sides: str = "", *, hours: bool = False) -> np.ndarray:
        """In radians. `units` is for bare numbers, one for all rows or one a row; a unit in the header wins.

        With `hours`, three unmarked parts are hours, minutes and seconds.
        """
        if name not in self.found:
            return np.full(self.count, np.nan)
        index, header = self.found[name]
        if index in self._parts:
            self.cells(name)
            return np.radians(self._angle_in_parts(name, index, sides)) * (15 if header.unit == "hour" else 1)
        if header.unit and header.unit not in BARE_UNITS:
            raise self._wrong_unit(name)
        units = header.unit or units
        by_row = [units] * self.count if isinstance(units, str) else units
        values = self._plain_numbers(name)
        if values is not None and "dms" not in by_row:
            return np.radians(values * np.array([DEGREES_PER[unit] for unit in by_row]))
        degrees = np.full(self.count, np.nan)
        for row, cell in enumerate(self.each(name, str, "")):
            try:
                in_hours = hours and not header.unit and re.search(r"\d[ :]+\d", cell)
                degrees[row] = parse_angle(cell, "hour" if in_hours else by_row[row], sides) if cell else np.nan
            except BadValue as error:
                self._reject(row, name, error)
        return np.radians(degrees)

    def _angle_in_parts(self, name: str, index: int, sides: str) -> np.ndarray:
        degrees = np.full(self.count, np.nan)
        for row, cells in enumerate(zip(*self.table.columns[index : index + self._parts[index]])):
            if all(map(is_blank, cells)):
                continue
            try:
                if is_blank(cells[0]):
                    raise BadValue(tr("the degrees are missing. Fill them in"))
                parts = [
                    parse_angle(cells[0], "deg", sides),
                    *(0.0 if is_blank(c) else parse_number(c) for c in cells[1:]),
                    0.0,
                ]
                first = next((place for place, part in enumerate(parts) if part), 0)  # 0, -30, 0 is -0.5°
                negative = np.signbit(parts[: first + 1]).any()
                parts[: first + 1] = map(abs, parts[: first + 1])
                degrees[row] = from_parts(*parts[:3]) * (-1 if negative else 1)
            except BadValue as error:
                self._reject(row, name, error)
        return degrees

    def _wrong_unit(self, name: str) -> GeoAstroError:
        return GeoAstroError(
            tr(
                "{table}: the unit in the header '{header}' does not suit {name}. Correct the header.",
                table=self.table.name,
                header=self.header(name),
                name=name,
            )
        )

    def unread(self) -> list[int]:
        """The columns that hold something and were not read."""
        return [
            index
            for index, cells in enumerate(self.table.columns)
            if index not in self._read and (self.table.headers[index] or not all(map(is_blank, cells)))
        ]

    def is_result_field(self, index: int) -> bool:
        header = self.table.headers[index]
        return key(header) in _RESULT_KEYS or "_dm" in header

    def finish(self) -> None:
        """Raise the problems, or say which column was read as what."""
        if self._problems:
            firsts = {(row, name): reason for row, name, reason in reversed(self._problems)}
            lines = [self.describe(*place, firsts[place]) for place in sorted(firsts)[:MOST_PROBLEMS]]
            if len(firsts) > MOST_PROBLEMS:
                lines.append(tr("There are {count} more problems.", count=len(firsts) - MOST_PROBLEMS))
            raise GeoAstroError("\n".join(lines))
        headers, name = self.table.headers, self.table.name
        used = [(headers[index], header) for index, header in self.found.values() if index in self._read]
        pairs = [
            text if text == header.name else f"'{text}' → {header.name}" + f" [{header.unit}]" * bool(header.unit)
            for text, header in used
        ]
        self.journal.info(
            tr(
                "{table}: {count} rows. Columns read: {columns}.",
                table=name,
                count=self.count,
                columns=", ".join(pairs),
            )
        )
        for text, header in used:
            if header.remark:
                self.journal.warn_of_input(
                    tr(
                        "{table}: '{remark}' in the header '{header}' is no known unit, and is ignored.",
                        table=name,
                        remark=header.remark,
                        header=text,
                    )
                )
        if unused := self.unread():
            self.journal.info(
                tr(
                    "{table}: columns not used: {columns}.",
                    table=name,
                    columns=listing((headers[i] or f"#{i + 1}" for i in unused), 40),
                )
            )

    def describe(self, row: int, name: str, reason: str) -> str:
        index = self.found[name][0] if name in self.found else None
        cells = (
            []
            if index is None
            else [column[row] for column in self.table.columns[index : index + self._parts.get(index, 1)]]
        )
        return tr(
            "{place}, column '{column}', value '{value}': {reason}.",
            place=self.table.place(row),
            column=name if index is None else self.table.headers[index],
            value=" ".join(map(parse_text, cells))[:60],
            reason=reason,
        )
