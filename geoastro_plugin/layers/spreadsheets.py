"""Sheets of xlsx, xls and ods files, read through GDAL with every cell as text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from osgeo import gdal

from ..formats.delimited import MOST_BYTES
from ..formats.headers import recognise
from ..formats.table import ROWS_ABOVE_HEADER, Table, from_sheet, too_large
from ..formats.vocabulary import Column
from ..messages import GeoAstroError, tr

_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "XLS", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


@contextmanager
def _cells_as_text() -> Iterator[None]:
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in _AS_TEXT}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    for name, value in _AS_TEXT.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        for name, old in before.items():
            gdal.SetThreadLocalConfigOption(name, old)


def _cell(text: str | None) -> str:
    found = _DURATION.fullmatch(text or "")  # a time of day, in ods
    return ":".join(found.groups()) if found else text or ""


def read_sheet(path: Path, sheet: str, columns: tuple[Column, ...], mapping: Mapping[str, str]) -> Table:
    """With no `sheet` named, the one whose header has most of these columns."""
    unreadable = GeoAstroError(
        tr(
            "{table} can't be opened as a spreadsheet, or has no such sheet. Save it again as xlsx, ods or csv.",
            table=path.name,
        )
    )
    try:
        if path.suffix.lower() != ".xls":
            with ZipFile(path) as archive:
                if sum(item.file_size for item in archive.infolist()) > MOST_BYTES:
                    raise too_large(path.name)
        with _cells_as_text():
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "XLS", "ODS"])
            layers = [book.GetLayer(index) for index in range(book.GetLayerCount())] if book else []
            sheets = {
                layer.GetName(): {
                    row.GetFID(): [_cell(row.GetField(k)) for k in range(row.GetFieldCount())] for row in layer
                }
                for layer in layers
                if sheet in ("", layer.GetName())
            }
    except (BadZipFile, OSError, RuntimeError) as error:
        raise unreadable from error
    if not sheets:
        raise unreadable

    def merit(name: str) -> int:
        rows = list(sheets[name].values())[:ROWS_ABOVE_HEADER]
        return max(
            (
                sum(2 + (found.rank < 1) for text in row[:100] if text and (found := recognise(text, columns, mapping)))
                for row in rows
            ),
            default=0,
        )

    chosen = max(sheets, key=merit)
    table = from_sheet(
        f"{path.name} [{chosen}]" if len(layers) > 1 else path.name,
        list(sheets[chosen].values()),
        list(sheets[chosen]),
        mapping,
    )
    if len(sheets) > 1:
        table.notes.append(
            tr(
                "{table} has several sheets. Only '{sheet}' is read; to choose another, add it as a layer.",
                table=path.name,
                sheet=chosen,
            )
        )
    return table
