"""Leica's GSI-8 and GSI-16 field books of total stations.

A line is a block of words. A word has its index in characters 1–2, its unit in character 6, a sign, and 8 or 16
characters of data (Leica's TPS1100 User Manual, "Data format").
"""

from __future__ import annotations

import re

from ..geodesy.crs import LOCAL_PLANE, Crs
from ..messages import GeoAstroError, Journal, listing, tr
from ..tables.angles import from_parts
from ..tables.numbers import BadValue
from .imported import Imported, Record, Source

METRES = {"0": 1e-3, ".": 1e-3, "1": 0.3048e-3, "6": 1e-4, "7": 0.3048e-4, "8": 1e-5}
DEGREES = {"2": 0.9e-5, "3": 1e-5, "5": 360 / 6400 * 1e-4}  # gon, degrees, mil; unit 4 is DDDMMSSs
SIGHTING = {21: "direction", 22: "zenith", 31: "distance", 32: "horizontal_distance"}
TARGET, STATION = (81, 82, 83), (84, 85, 86)  # easting, northing, height
# Instrument, time, derived values, codes, corrections that the instrument has applied already, and remarks.
NOT_OBSERVATIONS = {12, 13, 17, 18, 19, 25, 33, *range(41, 50), 51, 52, 53, 58, 59, *range(71, 80)}
STATION_CODES = ("2", "21", "STN", "STATION")  # a code block with the station in word 42 and hi in word 43
Words = dict[int, tuple[str, str]]  # by index: the unit, and the signed data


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
        if index in words or index not in {11, 16, 87, 88, *SIGHTING, *TARGET, *STATION, *NOT_OBSERVATIONS}:
            source.fail(
                tr(
                    "the word index {index} is doubled, or is not a total station's. Remove it from the export",
                    index=index,
                )
            )
        words[index], rest = (found[2][3], found[3]), rest[found.end() :]
    return words


def _name(word: tuple[str, str]) -> str:
    return word[1][1:].strip().lstrip("0") or "0"


def _value(source: Source, words: Words, index: int) -> float | None:
    unit, data = words.get(index, ("", "--"))
    if data.endswith("--"):
        return None
    number = source.number(data, tr("word {index}", index=index))
    if index in (21, 22) and unit == "4":
        try:
            return from_parts(abs(number) // 100_000, abs(number) // 1000 % 100, abs(number) % 1000 / 10) * (
                -1 if number < 0 else 1
            )
        except BadValue as error:
            source.fail(f"{data}: {error}")
    factors = DEGREES if index in (21, 22) else METRES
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
    imported, passed = Imported(name, crs or LOCAL_PLANE), set()
    setup: Record = {}
    target_height, setups = None, 0

    def point(point_name: str, source: Source, words: Words, indexes: tuple[int, ...], fix: str) -> None:
        easting, northing, height = (_value(source, words, index) for index in indexes)
        record = imported.points.setdefault(
            point_name, {"id": point_name, "northing": None, "easting": None, "H_normal": None, "fix": ""}
        )
        if (
            easting is not None
            and northing is not None
            and (record["northing"] is None or (fix == "BLH" and record["fix"] != fix))
        ):
            # The file's metres become the CRS's own units, in which a table is read.
            unit, height_unit = imported.crs.unit, abs(imported.crs.height_unit or 1.0)
            record.update(
                northing=northing / unit, easting=easting / unit, H_normal=height and height / height_unit, fix=fix
            )

    for number, line in enumerate(text.splitlines(), 1):
        source = Source(name, number)
        words = _words(source, line.strip())
        passed |= words.keys() & NOT_OBSERVATIONS
        values = {
            column: value
            for index, column in SIGHTING.items()
            if (value := _value(source, words, index)) is not None and (value or index < 30)
        }
        if "distance" in values:
            values.pop("horizontal_distance", None)  # the instrument computed it from the slant one
        if 41 in words and 42 in words and _name(words[41]).upper() in STATION_CODES:
            station, words = _name(words[42]), {88: words[43]} if 43 in words else {}
        elif 16 in words:
            station = _name(words[16]) if _name(words[16]) != setup.get("station") or not values else ""
        else:
            station = (
                _name(words[11])
                if 11 in words
                and len(values) < 2
                and (words.keys() & set(STATION) or (88 in words and not values and not words.keys() & set(TARGET)))
                else ""
            )
            values = {} if station else values
        if values and not station and not setup:
            station = "station"
            journal.warn(tr("{file} names no station before its first sighting. It is called 'station'.", file=name))
        if station:
            setups += 1
            setup = {"station": station, "set": str(setups)}
        if setup:
            point(setup["station"], source, words, STATION, "datum")
            setup |= {"hi": _value(source, words, 88)} if 88 in words else {}
        target_height = _value(source, words, 87) if 87 in words else target_height
        if values:
            if 11 not in words:
                source.fail(tr("the sighting has no point number (word 11). Add it"))
            point(_name(words[11]), source, words, TARGET, "datum")
            imported.add(source, **setup, target=_name(words[11]), ht=target_height, **values)
        elif 11 in words and not station:
            point(_name(words[11]), source, words, TARGET, "BLH")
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
            "GSI: each station record starts a set; V is a zenith distance; distances include the instrument's ppm "
            "and prism constant; points stored with coordinates alone are held."
        )
    )
    return imported
