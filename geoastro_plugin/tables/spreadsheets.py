"""Sheets of xlsx and ods files.

GDAL reads these too, but rounds a time to what the cell's format shows, or drops it. Half a second is 7″ of the Sun's
azimuth, so the stored values are read here.
"""

from __future__ import annotations

import datetime
import re
import zlib
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NoReturn
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from ..messages import GeoAstroError, tr
from . import SHEET_SUFFIXES
from .delimited import MOST_BYTES, read_delimited
from .headers import recognise
from .table import MOST_COLUMNS, ROWS_ABOVE_HEADER, Table, from_sheet, too_large
from .vocabulary import Column

MOST_BOOK_ROWS = 2_000_000  # filled ones, in all sheets together: a few bytes can stand for a million
MOST_BOOK_CELLS = 20_000_000
Sheet = dict[int, list[object]]  # by row number
Event = tuple[str, dict[str, str], str]  # an element that has ended: its tag, its attributes and all its text
_BUILT_IN_FORMATS = {**dict.fromkeys(range(14, 18), "d"), **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h"), 22: "d h"}
_UNSEEN = ("rPh", "annotation", "f")  # phonetic hints, comments and formulas are not a cell's text
_TEXT_HOLDERS = ("si", "c", "table-cell", "covered-table-cell")
_ONLY_FORMATTED = re.compile(rb'<(?:c|row) r="\w+"[^<>]*/>')  # there may be millions
_DAMAGE = (
    BadZipFile,
    OSError,
    EOFError,
    RuntimeError,
    ValueError,
    LookupError,
    OverflowError,
    expat.ExpatError,
    zlib.error,
)


class _Allowance:
    """Counts a workbook's rows and cells before they are made."""

    def __init__(self, name: str) -> None:
        self.name, self.rows, self.cells = name, 0, 0

    def spend(self, rows: int, columns: int) -> None:
        self.rows, self.cells = self.rows + rows, self.cells + rows * columns
        if self.rows > MOST_BOOK_ROWS or self.cells > MOST_BOOK_CELLS or columns > MOST_COLUMNS:
            raise too_large(self.name, MOST_BOOK_ROWS, MOST_BOOK_CELLS)


def _elements(archive: ZipFile, name: str) -> Iterator[Event]:
    """Names are without their prefixes. Only cells and shared strings keep their text."""
    parser, ended = expat.ParserCreate(), list[Event]()
    open_: list[tuple[dict[str, str], int]] = []
    text: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        open_.append(({key.rpartition(":")[2]: value for key, value in attributes.items()}, len(text)))
        if tag == "text:s":
            text.append(" ")

    def end(tag: str) -> None:
        (attributes, first), tag = open_.pop(), tag.rpartition(":")[2]
        ended.append((tag, attributes, "".join(text[first:]) if tag in _TEXT_HOLDERS else ""))
        if tag in _UNSEEN or tag in _TEXT_HOLDERS:
            del text[first:]

    def refuse(*_: object) -> NoReturn:
        raise ValueError("an XML entity")

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text.append
    parser.EntityDeclHandler = refuse
    if name in archive.namelist():
        with archive.open(name) as part:
            while chunk := part.read(1 << 20):
                parser.Parse(_ONLY_FORMATTED.sub(b"", chunk))
                yield from ended
                ended.clear()
        parser.Parse(b"", True)
        yield from ended


def _clock(days: float) -> str:
    minutes, thousandths = divmod(round(abs(days) * 86_400_000), 60_000)
    return f"{'-' * (days < 0)}{minutes // 60:02d}:{minutes % 60:02d}:{thousandths / 1000:06.3f}"


def _formatter(code: str, epoch: datetime.date) -> Callable[[float], object]:
    """What a number means in a cell with this format: a date, a time, an angle typed as 474652.6, or an id like 001."""
    letters = re.sub(r'"[^"]*"|\\.|\[(?![hms]+\])[^]]*\]|general', "", code.lower().split(";")[0])

    def moment(value: float) -> str:
        day, rest = divmod(round(value * 86_400_000), 86_400_000)
        return f"{epoch + datetime.timedelta(day)}" + f" {_clock(rest / 86_400_000)}" * bool(rest or "h" in letters)

    if re.search("[dy]", letters):
        return moment
    if re.search("[hs]", letters):
        return lambda value: moment(value) if value > 1000 else _clock(value)
    if re.search("[0#].{0,2}°.{0,3}00.{0,2}['′]", code):
        return lambda value: (
            f"{'-' * (value < 0)}{abs(value) // 10_000:.0f}°{abs(value) // 100 % 100:.0f}′{abs(value) % 100:.8f}″"
        )
    if re.fullmatch("00+", letters):
        return lambda value: f"{value:0{len(letters)}.0f}" if value.is_integer() else value
    return float


def _put(row: list[object], column: int, value: object, allowance: _Allowance) -> None:
    if column >= MOST_COLUMNS:
        allowance.spend(1, column + 1)
    row += [""] * (column - len(row))
    row[column:] = [value]


def _read_xlsx(archive: ZipFile, allowance: _Allowance) -> dict[str, Sheet]:
    book = list(_elements(archive, "xl/workbook.xml"))
    targets = {
        one["Id"]: one["Target"]
        for tag, one, _ in _elements(archive, "xl/_rels/workbook.xml.rels")
        if tag == "Relationship"
    }
    from_1904 = any(one.get("date1904") in ("1", "true") for _, one, _ in book)
    epoch = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
    strings = [text for tag, _, text in _elements(archive, "xl/sharedStrings.xml") if tag == "si"]
    codes, listed, formats = dict(_BUILT_IN_FORMATS), list[int](), list[Callable[[float], object]]()
    for tag, one, _ in _elements(archive, "xl/styles.xml"):
        if tag == "numFmt":
            codes[int(one["numFmtId"])] = one["formatCode"]
        elif tag == "xf":
            listed.append(int(one.get("numFmtId", 0)))
        elif tag in ("cellXfs", "cellStyleXfs"):
            formats, listed = [_formatter(codes.get(k, ""), epoch) for k in listed] if tag == "cellXfs" else formats, []
    sheets: dict[str, Sheet] = {}
    for listing in (one for tag, one, _ in book if tag == "sheet"):
        sheet, row, number = sheets.setdefault(listing["name"], {}), list[object](), 0
        column = -1
        for tag, one, text in _elements(archive, str(PurePosixPath("/xl") / targets[listing["id"]])[1:]):
            if tag == "row":
                number = int(one.get("r", number + 1))
                if row:
                    allowance.spend(1, len(row))
                    sheet[number] = row
                row, column = [], -1
            elif tag == "c":
                letters = one.get("r", "").rstrip("0123456789")
                column = (
                    sum((ord(letter) - 64) * 26**k for k, letter in enumerate(reversed(letters))) - 1
                    if letters
                    else column + 1
                )
                kind, style = one.get("t", "n"), int(one.get("s", 0))
                if text.strip():
                    shown = formats[style] if style < len(formats) else float
                    _put(
                        row,
                        column,
                        strings[int(text)] if kind == "s" else shown(float(text)) if kind == "n" else text,
                        allowance,
                    )
    return sheets


def _ods_value(one: dict[str, str], text: str) -> object:
    if "time-value" in one and (found := re.fullmatch(r"(-?)PT(\d+)H(\d+)M([\d.]+)S", one["time-value"])):
        return "{}{}:{}:{}".format(*found.groups())
    if "value" in one and not re.fullmatch(r"0\d+|-?\d+° ?\d\d['′].*", text):
        return float(one["value"])
    return one.get("date-value") or one.get("boolean-value") or text


def _read_ods(archive: ZipFile, allowance: _Allowance) -> dict[str, Sheet]:
    sheets: dict[str, Sheet] = {}
    sheet: Sheet = {}
    row, number, column = list[object](), 0, 0
    for tag, one, text in _elements(archive, "content.xml"):
        if tag in ("table-cell", "covered-table-cell"):
            value, repeated = _ods_value(one, text.strip()), int(one.get("number-columns-repeated", 1))
            for offset in range(repeated if value != "" else 0):
                _put(row, column + offset, value, allowance)
            column += repeated
        elif tag == "table-row":
            repeated = int(one.get("number-rows-repeated", 1))
            allowance.spend(repeated * bool(row), len(row))
            sheet.update(dict.fromkeys(range(number + 1, number + 1 + repeated * bool(row)), row))
            row, number, column = [], number + repeated, 0
        elif tag == "table":
            sheets[one["name"]], sheet, number = sheet, {}, 0
    return sheets


def _read_book(path: Path) -> dict[str, Sheet]:
    """Empty if the file is damaged."""
    try:
        with ZipFile(path) as archive:
            if sum(item.file_size for item in archive.infolist()) > MOST_BYTES:
                raise too_large(path.name)
            return (_read_ods if "content.xml" in archive.namelist() else _read_xlsx)(archive, _Allowance(path.name))
    except _DAMAGE:
        return {}


def sheet_names(path: Path) -> list[str]:
    """Of the sheets that hold anything."""
    return [name for name, rows in _read_book(path).items() if rows]


def read_file(
    path: Path, columns: tuple[Column, ...], mapping: Mapping[str, str], encoding: str = "", sheet: str = ""
) -> Table:
    """A spreadsheet or a text file, by its suffix."""
    if path.suffix.lower() in SHEET_SUFFIXES:
        return read_sheet(path, sheet, columns, mapping)
    return read_delimited(path, mapping, encoding)


def read_sheet(path: Path, sheet: str, columns: tuple[Column, ...], mapping: Mapping[str, str]) -> Table:
    """With no `sheet` named, the one whose header has most of these columns."""
    book = _read_book(path)
    sheets = {name: rows for name, rows in book.items() if sheet in ("", name)}
    if not sheets:
        raise GeoAstroError(
            tr(
                "{table} can't be opened as a spreadsheet, or has no such sheet. Save it again as xlsx, ods or csv.",
                table=path.name,
            )
        )

    def merit(name: str) -> int:
        texts = (
            [cell for cell in row[:100] if isinstance(cell, str)]
            for row in list(sheets[name].values())[:ROWS_ABOVE_HEADER]
        )
        return max(
            (
                sum(2 + (found.rank < 1) for text in row if (found := recognise(text, columns, mapping)))
                for row in texts
            ),
            default=-1,
        )

    chosen, filled = max(sheets, key=merit), sum(any(rows.values()) for rows in book.values())
    width = max(map(len, sheets[chosen].values()), default=0)
    _Allowance(path.name).spend(len(sheets[chosen]), width)
    rows = [row + [""] * (width - len(row)) for row in sheets[chosen].values()]
    table = from_sheet(f"{path.name} [{chosen}]" if filled > 1 else path.name, rows, list(sheets[chosen]), mapping)
    if filled > 1 and not sheet:
        table.notes.append(
            tr(
                "{table} has several sheets. Only '{sheet}' is read; to choose another, add it as a layer.",
                table=path.name,
                sheet=chosen,
            )
        )
    return table
