"""Recognise a header: which column it names, in which unit, and whether it is that column's sigma."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ..messages import GeoAstroError, tr
from . import vocabulary
from .numbers import latinised, plain
from .vocabulary import Column

ALL_COLUMNS = (
    vocabulary.POINT_COLUMNS,
    vocabulary.OBSERVATION_COLUMNS,
    vocabulary.CORRELATION_COLUMNS,
    vocabulary.SIGNAL_COLUMNS,
    vocabulary.STAR_COLUMNS,
)
_BRACKETED = re.compile(r"(.*?)\s*(?:[(\[{](.*)[)\]}]|,\s*(.*))\s*", re.DOTALL)
_SUFFIXED = re.compile(r"(.+)[\s_]([^\s_]+)|(.+?)([°′″'\"])", re.DOTALL)
_UNITS = {name: unit for unit, names in vocabulary.UNIT_NAMES.items() for name in names.split("|")}
_SIGMA_WORDS = vocabulary.SIGMA_WORDS.split("|")
_GENITIVES = {"расстояния": "расстояние", "угла": "угол", "направления": "направление", "азимута": "азимут"} | {
    "превышения": "превышение", "відстані": "відстань", "кута": "кут", "напрямку": "напрямок", "азимуту": "азимут",
    "высоты": "высота", "висоти": "висота", "широты": "широта", "широти": "широта", "долготы": "долгота",
    "довготи": "довгота", "длины": "длина", "довжини": "довжина",
}  # fmt: skip


@dataclass(frozen=True)
class Header:
    name: str  # a column's, or sigma_ and a column's
    rank: float  # 0 for the column's own name, more for each later synonym, -1 if the user mapped it
    unit: str = ""
    remark: str = ""  # what stood in brackets, and is no unit


def key(text: str) -> str:
    """Without case, spaces and punctuation."""
    folded = unicodedata.normalize("NFC", text).casefold().replace("ё", "е").replace("∆", "δ").replace("ϕ", "φ")
    return re.sub(r"[^\w№]|_", "", folded)


def unit_named(text: str) -> str:
    text = plain(text).casefold().strip("()[] ")
    return _UNITS.get(text) or _UNITS.get(" ".join(text.replace(".", " ").split()), "")


@cache
def _names(columns: tuple[Column, ...]) -> dict[str, tuple[str, int]]:
    names: dict[str, tuple[str, int]] = {}
    for column in columns:
        for rank, synonym in enumerate([column.name, *filter(None, column.synonyms.split("|"))]):
            names.setdefault(key(synonym), (column.name, rank))
    for column in columns:
        for name in (column.name, f"sigma_{column.name}")[: 1 + column.measured]:
            if len(name) > 10 and not name.startswith("sigma_obs"):  # a shapefile cuts names to ten letters
                names.setdefault(key(name[:10]), (name, 1))
    if "sigmageod" in names:
        names["sigmage1"] = ("sigma_geodesic_azimuth", 1)
    return names


@cache
def _measured(columns: tuple[Column, ...]) -> frozenset[str]:
    return frozenset(column.name for column in columns if column.measured)


def _look_up(text: str, columns: tuple[Column, ...]) -> tuple[str, int] | None:
    names, whole = _names(columns), key(text)
    for spelling in (whole, latinised(whole)):
        if spelling in names:
            return names[spelling]
    for word in _SIGMA_WORDS:
        # One letter is a sigma's mark only before a separator or a capital: m_D, mB; not "set" or "min".
        if len(word) == 1 and word != "σ" and not re.match(rf"(?i:{word}[_ ])|{word}[A-ZΔ]", text):
            continue
        for rest in (whole.removeprefix(word), whole.removesuffix(word) if len(word) > 1 else whole):
            found = names.get(_GENITIVES.get(rest, rest)) or names.get(latinised(rest))
            if rest != whole and found and found[0] in _measured(columns):
                return f"sigma_{found[0]}", found[1]
    words = [names.get(key(word)) or names.get(latinised(key(word))) for word in text.split()]
    if len(words) == 2 and words[0] and words[1] and words[0][0] == words[1][0]:  # "Latitude B"
        return words[0]
    return None


def recognise(text: str, columns: tuple[Column, ...], mapping: Mapping[str, str] | None = None) -> Header | None:
    """`mapping` gives, for the key of a user's own header, the column that it stands for, perhaps with a unit."""
    text = plain(text).lstrip("#").strip()
    bracketed, suffixed = _BRACKETED.fullmatch(text), _SUFFIXED.fullmatch(text)
    readings = [(text, "")]
    if suffixed and (unit := suffixed[2] or suffixed[4]) and unit_named(unit):
        readings.insert(1 if key(unit) else 0, (suffixed[1] or suffixed[3], unit))
    if bracketed:
        readings.insert(0, (bracketed[1], bracketed[2] or bracketed[3] or ""))
    for name, note in readings:
        wanted = (mapping or {}).get(key(text)) or (mapping or {}).get(key(name))
        if wanted is not None:
            target = recognise(wanted, columns)
            return target and Header(target.name, -1, target.unit or unit_named(note))
    for name, note in readings:
        found = _look_up(name, columns)
        if found and note and not unit_named(note):
            found = _look_up(f"{note} {name}", columns) or found  # "Height (normal)"
            same = _look_up(note, columns)
            return Header(*found, remark="" if same and same[0] == found[0] else note)
        if found:
            return Header(found[0], found[1] + 0.5 * bool(note), unit_named(note))  # B wins over its twin B_dms
    return None


def count_recognised(cells: Sequence[object], mapping: Mapping[str, str] | None = None) -> int:
    """How much a row looks like the header of any of the tables."""
    texts = [cell for cell in cells[:100] if isinstance(cell, str) and 0 < len(cell) < 80]
    return max(
        len({header.name for text in texts if (header := recognise(text, columns, mapping))}) for columns in ALL_COLUMNS
    )


def parse_mapping(text: str) -> dict[str, str]:
    """Read "distance=Laenge; station=Von" into a mapping for `recognise`. "ignore=Z" keeps a column from being read."""
    mapping = {}
    for entry in filter(
        str.strip, re.split(r"[;\n]|,(?=[^,;=]*=)(?<!^)", text) if text.count("=") > 1 else [text.strip("; ")]
    ):
        column, _, own = (part.strip() for part in entry.partition("="))
        if not _is_target(column) and _is_target(own):
            column, own = own, column
        if not own or not _is_target(column):
            raise GeoAstroError(
                tr(
                    "COLUMNS: '{entry}' is not understood. Write pairs like distance=Laenge; station=Von.",
                    entry=entry.strip(),
                )
            )
        mapping[key(own)] = column
    return mapping


def _is_target(text: str) -> bool:
    return text == "ignore" or any((found := recognise(text, columns)) and found.rank < 1 for columns in ALL_COLUMNS)
