"""The one way out. If anything fails or is cancelled, all that the run has written is removed again."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ..formats.numbers import FORMULA_STARTS, is_decimal
from ..messages import GeoAstroError, Journal, tr
from ..report.fields import DMS_SUFFIX, field
from ..report.result import Layer
from .compat import ProcessingException, crs_from, make_field
from .paths import unwritable, warn_if_it_has_no_nulls

SPREADSHEETS = (".csv", ".tsv", ".txt", ".ods")  # where a leading = could start a formula; xlsx stores text as text
_DATABASE = re.compile(r"ogr:dbname='(.*?)'.*table=\"(.*?)\"")


def destination_file(value: Any, context: QgsProcessingContext) -> tuple[Path, str] | None:
    """The file that an output goes to, and the table in it; None if it is temporary or in a database server."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    text = str(value or "")
    if found := _DATABASE.match(text):
        return Path(found[1]), found[2]
    if text in ("", "TEMPORARY_OUTPUT") or re.match(r"\w{3,}:(?![\\/])|/vsi", text.removeprefix("ogr:")):
        return None
    return Path(text.removeprefix("ogr:")), ""


def check_destinations(outputs: dict[str, tuple[Path, str]], inputs: list[tuple[Path, str]]) -> None:
    """Before any work: every folder exists, and no output overwrites an input or another output."""
    taken = [(path.resolve(), table.lower()) for path, table in inputs]
    for name, (path, table) in outputs.items():
        if not path.parent.is_dir() or path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
            raise GeoAstroError(
                tr(
                    "{name}: '{path}' can't be written, as its folder does not exist or is read-only. Choose another.",
                    name=name,
                    path=path,
                )
            )
        if any(
            path.resolve() == other and (not table or not its_table or table.lower() == its_table)
            for other, its_table in taken
        ):
            raise GeoAstroError(
                tr(
                    "{name}: '{path}' would overwrite an input or another output. Choose another file, or another "
                    "table in it.",
                    name=name,
                    path=path,
                )
            )
        taken.append((path.resolve(), table.lower()))


class Writer:
    """A context manager that undoes its writing on any error."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        journal: Journal,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.journal = algorithm, parameters, context, journal
        self._layers: list[tuple[str, tuple[Path, str] | None]] = []
        self._files: list[Path] = []
        self._sink: QgsFeatureSink | None = None

    def __enter__(self) -> Writer:
        return self

    def __exit__(self, kind: type | None, *_: object) -> None:
        self._sink = None  # closes its file
        if kind is None:
            return
        pending = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {
                key: details
                for key, details in pending.items()
                if key not in dict(self._layers) and Path(key) not in self._files
            }
        )
        for destination, file in self._layers:
            self.context.temporaryLayerStore().removeMapLayer(destination)
            if file and file[1] and file[0] not in self._files:
                with suppress(RuntimeError, AttributeError):
                    gdal.OpenEx(str(file[0]), gdal.OF_VECTOR | gdal.OF_UPDATE).DeleteLayer(file[1])
        for path in self._files:
            with suppress(OSError):
                QgsVectorFileWriter.deleteShapeFile(str(path)) if path.suffix.lower() == ".shp" else path.unlink()

    def file(self, name: str, write: Callable[[Path], object]) -> str:
        path = Path(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))
        self._files.append(path)
        try:
            write(path)
        except (OSError, RuntimeError) as error:
            raise unwritable(name, error) from error
        return str(path)

    def layer(self, name: str, layer: Layer, progress: tuple[float, float]) -> str:
        file = destination_file(self.parameters[name], self.context)
        warn_if_it_has_no_nulls(file[0] if file else None, self.journal)
        fields, columns = _attributes(layer, guard=file is not None and file[0].suffix.lower() in SPREADSHEETS)
        count = 0 if layer.vertices is None else layer.vertices.shape[1]
        kind = {0: QgsWkbTypes.Type.NoGeometry, 1: QgsWkbTypes.Type.Point, 2: QgsWkbTypes.Type.LineString}.get(
            count, QgsWkbTypes.Type.Polygon
        )
        fresh = file is not None and not (file[1] and file[0].exists())
        try:
            self._sink, destination = self.algorithm.parameterAsSink(
                self.parameters, name, self.context, fields, kind, crs_from(layer.crs.definition if layer.crs else "")
            )
        except ProcessingException as error:
            raise unwritable(name, error) from error
        self._layers.append((destination, file))
        if file and fresh:
            self._files.append(file[0] if file[1] else Path(destination.split("|")[0]))
        feature, add, flag = QgsFeature(fields), self._sink.addFeature, QgsFeatureSink.Flag.FastInsert
        try:
            for index, (attributes, geometry) in enumerate(zip(zip(*columns), _geometries(layer))):
                if index % 2000 == 0:
                    self.journal.checkpoint(progress[0] + (progress[1] - progress[0]) * index / len(layer))
                feature.setAttributes(list(attributes))
                feature.setGeometry(geometry)
                if not add(feature, flag):
                    raise unwritable(name, self._sink.lastError())
        finally:
            del add  # a traceback would keep the sink, and so its file, open
        self._sink = None
        return destination


def _cells(column: Any) -> list[object]:
    """Plain Python values: a sink drops a feature that has a numpy scalar."""
    if isinstance(column, np.ndarray) and column.dtype.kind == "f":
        return np.where(np.isfinite(column), column.astype(object), None).tolist()  # type: ignore[call-overload]
    return column.tolist() if isinstance(column, np.ndarray) else list(column)


def _attributes(layer: Layer, *, guard: bool) -> tuple[QgsFields, list[list[object]]]:
    fields, columns, taken = QgsFields(), [], {"fid", "geom"}
    for own, source in ((False, layer.columns), (True, layer.own)):
        for name, column in source.items():
            cells = _cells(column)
            kind: Any
            if own:
                kinds: set[type] = {type(cell) for cell in cells} - {type(None)}
                kind = (
                    kinds.pop()
                    if len(kinds) == 1 and kinds <= {int, float, bool}
                    else float
                    if kinds == {int, float}
                    else str
                )
                cells = [None if cell is None else kind(cell) for cell in cells]
            else:
                kind = field(name).type
            if guard and kind is str and (own or not name.endswith(DMS_SUFFIX)):
                cells = [_guarded(cell) if isinstance(cell, str) else cell for cell in cells]
            name = _guarded(name) if guard else name
            while name.lower() in taken:
                name += "_in"
            taken.add(name.lower())
            fields.append(make_field(name, kind))
            columns.append(cells)
    return fields, columns


def _guarded(text: str) -> str:
    return f"'{text}" if text.startswith((*FORMULA_STARTS, "of:=")) and not is_decimal(text) else text


def _geometries(layer: Layer) -> Iterator[QgsGeometry]:
    """From well-known binary, which numpy lays out for all features at once."""
    if layer.vertices is None:
        yield from (QgsGeometry() for _ in range(len(layer)))
        return
    count = layer.vertices.shape[1]
    head = {1: [1], 2: [2, 2]}.get(count, [3, 1, count])
    records = np.zeros(len(layer), [("order", "u1"), ("head", "<u4", (len(head),)), ("xy", "<f8", (count, 2))])
    records["order"], records["head"], records["xy"] = 1, head, layer.vertices / (layer.crs.unit if layer.crs else 1)
    data, size = records.tobytes(), records.itemsize
    for index, known in enumerate(np.isfinite(layer.vertices).all(axis=(1, 2)).tolist()):
        geometry = QgsGeometry()
        if known:
            geometry.fromWkb(data[index * size : (index + 1) * size])
        yield geometry
