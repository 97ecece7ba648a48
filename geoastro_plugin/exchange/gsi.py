"""Leica's GSI-8 and GSI-16 field books of total stations.

A line is a block of words. A word has its index in characters 1–2, its unit in character 6, a sign, and 8 or 16
characters of data (Leica's TPS1100 User Manual, "Data format").
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ..geodesy.crs import LOCAL_PLANE, Crs
from ..messages import GeoAstroError, Journal, listing, tr
from ..tables.angles import from_parts
from ..tables.numbers import BadValue
from .imported import Imported, Record, Source

METRES = {"0": 1e-3, ".": 1e-3, "1": 0.3048e-3, "6": 1e-4, "7": 0.3048e-4, "8": 1e-5}
DEGREES = {"2": 0.9e-5, "3": 1e-5, "5": 360 / 6400 * 1e-4}  # gon, degrees, mil; unit 4 is DDDMMSSs
POINT_ID, STATION_ID, CODE, CODED_STATION, CODED_HI, HT, HI = 11, 16, 41, 42, 43, 87, 88
CIRCLES = {21: "direction", 22: "zenith"}
SIGHTING = {**CIRCLES, 31: "distance", 32: "horizontal_distance"}
TARGET_XYZ, STATION_XYZ = (81, 82, 83), (84, 85, 86)  # easting, northing, height
# Instrument, time, derived values, codes, corrections that the instrument has applied already, and remarks.
NOT_OBSERVATIONS = {12, 13, 17, 18, 19, 25, 33, *range(41, 50), 51, 52, 53, 58, 59, *range(71, 80)}
STATION_CODES = ("2", "21", "STN", "STATION")  # a code block with the station in word 42 and hi in word 43


class Word(NamedTuple):
    unit: str
    data: str  # with its sign


Words = dict[int, Word]


def _words(source: Source, line: str) -> Words:
    wide = line.startswith("*") or line[15:16].strip() != "" and len(line.split()[0]) == 23
    width, words, rest = 16 if wide else 8, {}, line.removeprefix("*").rstrip()
    while rest:
        found = re.match(rf"([0-9]{{2}})([0-9.]{{4}})([+-].{{{width}}})(?: +|$)", rest)
        if not found:
            source.fail(
                tr(
                    "the word '{text}' is cut off or malformed. Correct it, or get the whole file",
                    text=rest.split()[0][:30],
                )
            )
        index = int(found[1] if found[1] in ("11", "41") or found[2][0] == "." else found[1] + found[2][0])
        if index in words or index not in {
            POINT_ID,
            STATION_ID,
            HT,
            HI,
            *SIGHTING,
            *TARGET_XYZ,
            *STATION_XYZ,
            *NOT_OBSERVATIONS,
        }:
            source.fail(
                tr(
                    "the word index {index} is doubled, or is not a total station's. Remove it from the export",
                    index=index,
                )
            )
        words[index], rest = Word(found[2][3], found[3]), rest[found.end() :]
    return words


def _name(word: Word) -> str:
    return word.data[1:].strip().lstrip("0") or "0"


def _value(source: Source, words: Words, index: int) -> float | None:
    unit, data = words.get(index, ("", "--"))
    if data.endswith("--"):
        return None
    number = source.number(data, tr("word {index}", index=index))
    if index in CIRCLES and unit == "4":
        try:
            return from_parts(abs(number) // 100_000, abs(number) // 1000 % 100, abs(number) % 1000 / 10) * (
                -1 if number < 0 else 1
            )
        except BadValue as error:
            source.fail(f"{data}: {error}")
    factors = DEGREES if index in CIRCLES else METRES
    if unit not in factors:
        source.fail(tr("the unit '{unit}' does not suit word {index}. Correct it", unit=unit, index=index))
    return round(number * factors[unit], 10)


def read_gsi(text: str, name: str, crs: Crs | None, journal: Journal) -> Imported:
    if crs and not crs.projected:
        raise GeoAstroError(
            tr(
                "{table} has grid coordinates, but {crs} is not projected. Set CRS to their grid.",
                table=name,
                crs=crs.label,
            )
        )
    book, passed = _FieldBook(Imported(name, crs or LOCAL_PLANE), journal), set()
    for number, line in enumerate(text.splitlines(), 1):
        source = Source(name, number)
        words = _words(source, line.strip())
        passed |= words.keys() & NOT_OBSERVATIONS
        book.read_block(source, words)
    if passed:
        journal.info(
            tr(
                "{file}: these words are codes, settings or derived values, and are not imported: {words}.",
                file=name,
                words=listing(sorted(passed), 40),
            )
        )
    journal.assume(
        tr(
            "GSI: each station record starts a set; V is a zenith distance; distances include the instrument's ppm and "
            "prism constant; points stored with coordinates alone are held."
        )
    )
    return book.imported


def _measured(source: Source, words: Words) -> dict[str, float]:
    """By column. A distance of zero was not measured."""
    read = ((index, _value(source, words, index)) for index in SIGHTING)
    values = {SIGHTING[index]: value for index, value in read if value is not None and (value or index in CIRCLES)}
    if "distance" in values:
        values.pop("horizontal_distance", None)  # the instrument computed it from the slant one
    return values


def _is_station_record(words: Words, values: dict[str, float]) -> bool:
    """One with the station's coordinates, or with an instrument height alone."""
    has_only_hi = HI in words and not values and words.keys().isdisjoint(TARGET_XYZ)
    return POINT_ID in words and len(values) < 2 and (has_only_hi or not words.keys().isdisjoint(STATION_XYZ))


@dataclass
class _FieldBook:
    """A set-up and a target height hold until a later block changes them."""

    imported: Imported
    journal: Journal
    setup: Record = field(default_factory=dict)
    setups: int = 0
    target_height: float | None = None

    def read_block(self, source: Source, words: Words) -> None:
        station, words, values = self._new_station(words, _measured(source, words))
        if station:
            self.setups += 1
            self.setup = {"station": station, "set": str(self.setups)}
        if self.setup:
            self._add_point(self.setup["station"], source, words, STATION_XYZ, "datum")
            self.setup |= {"hi": _value(source, words, HI)} if HI in words else {}
        if HT in words:
            self.target_height = _value(source, words, HT)
        if values:
            if POINT_ID not in words:
                source.fail(tr("the sighting has no point number (word 11). Add it"))
            self._add_point(_name(words[POINT_ID]), source, words, TARGET_XYZ, "datum")
            self.imported.add(source, **self.setup, target=_name(words[POINT_ID]), ht=self.target_height, **values)
        elif POINT_ID in words and not station:
            self._add_point(_name(words[POINT_ID]), source, words, TARGET_XYZ, "BLH")

    def _new_station(self, words: Words, values: dict[str, float]) -> tuple[str, Words, dict[str, float]]:
        """The station that this block sets up, or ""; and the words and values that are then left to read."""
        if CODE in words and CODED_STATION in words and _name(words[CODE]).upper() in STATION_CODES:
            return _name(words[CODED_STATION]), {HI: words[CODED_HI]} if CODED_HI in words else {}, values
        if STATION_ID in words:
            named = _name(words[STATION_ID])
            return named if named != self.setup.get("station") or not values else "", words, values
        if _is_station_record(words, values):
            return _name(words[POINT_ID]), words, {}
        if values and not self.setup:
            self.journal.warn_of_input(
                tr(
                    "{file} names no station before its first sighting. It is called 'station'.",
                    file=self.imported.name,
                )
            )
            return "station", words, values
        return "", words, values

    def _add_point(self, name: str, source: Source, words: Words, indexes: tuple[int, ...], fix: str) -> None:
        """The first coordinates count, unless held ones follow. The file's metres become the CRS's own units."""
        easting, northing, height = (_value(source, words, index) for index in indexes)
        record = self.imported.points.setdefault(
            name, {"id": name, "northing": None, "easting": None, "H_normal": None, "fix": ""}
        )
        if easting is None or northing is None:
            return
        if record["northing"] is None or (fix == "BLH" and record["fix"] != fix):
            unit, height_unit = self.imported.crs.unit, abs(self.imported.crs.height_unit or 1.0)
            record.update(
                northing=northing / unit, easting=easting / unit, H_normal=height and height / height_unit, fix=fix
            )
