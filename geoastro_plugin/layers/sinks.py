"""A result's layer as QGIS's features, and their writing to a sink or a file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsProcessingContext,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.sip import delete

from ..results.fields import DMS_SUFFIX, field
from ..results.result import Layer
from ..tables.numbers import FORMULA_STARTS, is_decimal
from .bulk import fill_table, well_known
from .compat import WKT1, make_field
from .crs import crs_from, site_grid
from .destinations import Destination
from .gdal_errors import gdal_failures_raised

SPREADSHEETS = ("CSV", "ODS")  # where a leading = could start a formula; xlsx stores text as text
FEATURES_PER_CHECKPOINT = 2000
_GEOMETRY_TYPES = {0: QgsWkbTypes.Type.NoGeometry, 1: QgsWkbTypes.Type.Point, 2: QgsWkbTypes.Type.LineString}


@dataclass
class Features:
    layer: Layer
    fields: QgsFields
    columns: list[Any]  # each an array or a list
    crs: QgsCoordinateReferenceSystem
    transform: QgsCoordinateTransform | None = None  # to `crs`, where that is not the layer's own

    @staticmethod
    def of(layer: Layer, destination: Destination) -> Features:
        """In a spreadsheet, text that it would take for a formula gets an apostrophe."""
        crs = crs_from(layer.crs.definition if layer.crs else "")
        if layer.crs and not crs.isValid() and (destination.in_memory or destination.driver == "GPKG"):
            crs = site_grid()
        return Features(layer, *_attributes(layer, guard=destination.driver in SPREADSHEETS), crs)

    @property
    def count(self) -> int:
        return len(self.layer)

    @property
    def geometry_type(self) -> Any:
        if self.layer.paths is not None:
            return QgsWkbTypes.Type.LineString
        vertices = self.layer.vertices
        return _GEOMETRY_TYPES.get(0 if vertices is None else vertices.shape[1], QgsWkbTypes.Type.Polygon)

    def write(self, sink: QgsFeatureSink, progress: Callable[[float], None]) -> None:
        """Raises `OSError` if the sink refuses a feature."""
        feature, quickly = QgsFeature(self.fields), QgsFeatureSink.Flag.FastInsert
        for index, (attributes, geometry) in enumerate(zip(zip(*map(_cells, self.columns)), _geometries(self.layer))):
            if index % FEATURES_PER_CHECKPOINT == 0:
                progress(index / self.count)
            if self.transform:
                geometry.transform(self.transform)
            feature.setAttributes(list(attributes))
            feature.setGeometry(geometry)
            if not sink.addFeature(feature, quickly):
                raise OSError(sink.lastError())


def write_file(
    layer: Layer, destination: Destination, path: Path, progress: Callable[[float], None], context: QgsProcessingContext
) -> Features:
    """Write to `path` in the destination's format. If the file exists, the layer is one more table in it."""
    features = Features.of(layer, destination)
    if destination.driver == "GeoJSON" and features.crs.isValid() and not features.crs.authid().startswith("EPSG:"):
        # GeoJSON names a CRS by its code alone, and one that names none is read as WGS 84.
        own, features.crs = features.crs, crs_from("EPSG:4326")
        features.transform = QgsCoordinateTransform(own, features.crs, context.transformContext())
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = destination.driver, destination.encoding
    options.layerName = destination.layer_name
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(destination.driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(destination.driver)
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    in_bulk = destination.driver == "GPKG" and layer.paths is None
    with gdal_failures_raised():
        writer = QgsVectorFileWriter.create(
            str(path), features.fields, features.geometry_type, features.crs, context.transformContext(), options
        )
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise OSError(writer.errorMessage())
            if not in_bulk:
                features.write(writer, progress)
        finally:
            delete(writer)  # closes the file, which a traceback would keep open
    if in_bulk:
        vertices = None if layer.vertices is None else _drawn(layer, layer.vertices)
        fill_table(path, destination.layer_name, features.columns, vertices, progress)
    if path.with_suffix(".prj").is_file() and layer.crs and layer.crs.has_shift:
        path.with_suffix(".prj").write_text(features.crs.toWkt(WKT1), "utf-8")  # Esri's form of WKT has no TOWGS84
    return features


def _cells(column: Any) -> list[object]:
    """Plain Python values: a sink drops a feature that has a numpy scalar."""
    if isinstance(column, np.ndarray) and column.dtype.kind == "f":
        return np.where(np.isfinite(column), column.astype(object), None).tolist()  # type: ignore[call-overload]
    return column.tolist() if isinstance(column, np.ndarray) else list(column)


def _attributes(layer: Layer, *, guard: bool) -> tuple[QgsFields, list[Any]]:
    fields, columns, taken = QgsFields(), [], {"fid", "geom"}
    for own, source in ((False, layer.columns), (True, layer.own)):
        for name, column in source.items():
            cells: Any = _cells(column) if own or guard else column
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
    if layer.paths is not None:
        yield from (_path(layer, path[np.isfinite(path).all(axis=1)]) for path in layer.paths)
        return
    if layer.vertices is None:
        yield from (QgsGeometry() for _ in range(len(layer)))
        return
    records = well_known(_drawn(layer, layer.vertices))
    data, size = records.tobytes(), records.itemsize
    for index, known in enumerate(np.isfinite(layer.vertices).all(axis=(1, 2)).tolist()):
        geometry = QgsGeometry()
        if known:
            geometry.fromWkb(data[index * size : (index + 1) * size])
        yield geometry


def _path(layer: Layer, vertices: np.ndarray) -> QgsGeometry:
    return QgsGeometry(QgsLineString(*_drawn(layer, vertices).T.tolist())) if len(vertices) > 1 else QgsGeometry()


def _drawn(layer: Layer, vertices: np.ndarray) -> np.ndarray:
    """From easting and northing in metres to the x and y of the layer's CRS."""
    return layer.crs.drawn(vertices.T[::-1]).T if layer.crs else vertices
