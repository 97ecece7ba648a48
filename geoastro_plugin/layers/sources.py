"""The one way in: any layer, selection or file becomes a `Table` of raw cells.

QGIS's providers turn 001 into 1 and misread code pages and titles. So a text file or a spreadsheet is read from the
file itself, and its layer only says which rows are chosen, where they lie, and what was edited.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureRequest,
    QgsFieldConstraints,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameters,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..messages import GeoAstroError, Journal, tr
from ..tables import SHEET_SUFFIXES, SNAPSHOT_SUFFIX, TEXT_SUFFIXES
from ..tables.delimited import read_bytes
from ..tables.headers import count_recognised
from ..tables.options import ReadOptions
from ..tables.snapshots import read_snapshot
from ..tables.spreadsheets import read_file
from ..tables.table import Table, is_too_large, too_large
from ..tables.vocabulary import Column
from .compat import ANY_GEOMETRY, FROM_PROVIDER, POLYGON, plain_value
from .crs import crs_definition, crs_from
from .gdal_errors import gdal_failures_raised
from .packages import database_format
from .paths import is_partial, plain_file, warn_if_it_has_no_nulls
from .places import Place, database_table

NO_VERTICES = (np.nan,) * 5
OGR_UTC = 100  # its zones count in quarters of an hour from this; 0 and 1 are unknown and local
_WITH_NO_ZONE = re.compile(r"[\d-]+T[\d:.]+")


@dataclass
class Source:
    """What must be taken from a layer on its own thread, so that it can be read on another."""

    name: str
    path: Path | None = None
    sheet: str = ""
    features: QgsProcessingFeatureSource | None = None
    provider: str = ""
    encoding: str = ""
    partial: bool = False
    edited: bool = False
    changes: dict[int, dict[int, Any]] = field(default_factory=dict)
    own_fields: list[int] = field(default_factory=list)  # joined, virtual and unsaved ones, which the file lacks
    key: list[int] = field(default_factory=list)  # the fields of a database's primary key
    places: list[Place] = field(default_factory=list)  # all that it reads, which no output may replace

    @property
    def is_raw(self) -> bool:
        return self.path is not None and (
            self.provider == "delimitedtext" or self.path.suffix.lower() in TEXT_SUFFIXES + SHEET_SUFFIXES
        )


def open_source(name: str, value: Any, context: QgsProcessingContext) -> Source:
    if found := plain_file(value, context):
        return Source(found[0].name, *found, places=[Place(found[0])])
    definition = QgsProcessingParameterFeatureSource(name)
    features = QgsProcessingParameters.parameterAsSource(definition, {name: value}, context)
    if features is None:
        raise GeoAstroError(
            tr("{name}: '{value}' can't be opened. Choose a layer or a table file.", name=name, value=value)
        )
    source = Source(features.sourceName(), features=features)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        source.partial = is_partial(value)
        value = value.source
    layer = QgsProcessingParameters.parameterAsVectorLayer(definition, {name: value}, context)
    if isinstance(layer, QgsVectorLayer):
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        source.provider, source.sheet = layer.providerType(), parts.get("layerName") or ""
        source.path = Path(parts["path"]) if parts.get("path") and Path(parts["path"]).is_file() else None
        source.places, source.key = places_of(layer), _key_of(layer)
        source.partial |= bool(layer.subsetString())
        source.own_fields = [k for k in layer.attributeList() if layer.fields().fieldOrigin(k) != FROM_PROVIDER]
        if source.provider == "delimitedtext":
            stated = QUrlQuery(QUrl(layer.source())).queryItemValue("encoding")
            source.encoding = "" if stated.lower().startswith(("utf", "system")) else stated
        if layer.isModified():
            source.edited, source.changes = True, layer.editBuffer().changedAttributeValues()
    return source


def _key_of(layer: QgsVectorLayer) -> list[int]:
    """SpatiaLite names a key only if it is a whole number. Another shows as a field that is unique and never empty."""
    if layer.providerType() != "spatialite" or layer.primaryKeyAttributes():
        return layer.primaryKeyAttributes()
    both = int(QgsFieldConstraints.Constraint.ConstraintUnique) | int(QgsFieldConstraints.Constraint.ConstraintNotNull)
    return [k for k in layer.attributeList() if int(layer.fields()[k].constraints().constraints()) & both == both][:1]


def places_of(layer: QgsMapLayer) -> list[Place]:
    """The files and tables behind a layer: its own, those that a VRT refers to, and those that are joined to it."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, places = Path(parts.get("path") or ""), []
    if path.is_file():
        places.append(Place(path, parts.get("layerName") or "" if database_format(path) else ""))
    if path.suffix.lower() == ".vrt":
        with suppress(OSError), gdal_failures_raised():
            places += [Place(Path(file)) for file in gdal.OpenEx(str(path)).GetFileList()]
    if layer.providerType() not in ("ogr", "gdal", "delimitedtext", "memory"):
        places.append(Place(None, database_table(QgsDataSourceUri(layer.source()))))
    joins = layer.vectorJoins() if isinstance(layer, QgsVectorLayer) else []
    return places + [place for join in joins if join.joinLayer() for place in places_of(join.joinLayer())]


def read_table(source: Source, columns: tuple[Column, ...], options: ReadOptions, journal: Journal) -> Table:
    if source.path and source.path.suffix == SNAPSHOT_SUFFIX:
        return read_snapshot(source.path)
    if source.features is None:
        return _with_sidecars(_read_file(source, columns, options), Path(source.path or ""))
    ids, table = _read_features(source, source.features, journal)
    if not source.is_raw:
        warn_if_it_has_no_nulls(source.path, journal)
        return table
    try:
        raw = _read_file(source, columns, options)
    except GeoAstroError:
        if source.provider != "delimitedtext":
            raise
        raw = None
    if (
        raw is None
        or raw.has_header
        and count_recognised(raw.headers, options.mapping)
        < count_recognised([h for k, h in enumerate(table.headers) if k not in source.own_fields], options.mapping)
    ):
        journal.warn_of_input(
            tr(
                "{table} is read as its layer is set up. Check that ids such as 001 have not become numbers.",
                table=source.name,
            )
        )
        return table
    return _merged(source, raw, ids, table)


def _read_file(source: Source, columns: tuple[Column, ...], options: ReadOptions) -> Table:
    return read_file(
        Path(source.path or ""), columns, options.mapping, options.encoding or source.encoding, source.sheet
    )


def _with_sidecars(table: Table, path: Path) -> Table:
    """A text file may have its geometry in a column named WKT, and its CRS in a .prj file."""
    if path.with_suffix(".prj").is_file():
        wkt = path.with_suffix(".prj").read_text("utf-8", errors="replace")
        table = replace(table, crs=crs_definition(crs_from(wkt.strip())))
        if table.crs and path.with_suffix(".shp").is_file():
            table.notes.append(
                tr(
                    "{table} shares its .prj with the shapefile of the same name. If that is not its CRS, set CRS.",
                    table=table.name,
                )
            )
    names = [header.lower() for header in table.headers]
    if "wkt" in names and len(table):
        column = table.columns.pop(names.index("wkt"))
        table.headers.pop(names.index("wkt"))
        table = replace(
            table, vertices=np.array([_vertices(QgsGeometry.fromWkt(str(text or ""))) for text in column]).T
        )
    return table


def _vertices(geometry: QgsGeometry) -> tuple[float, ...]:
    if geometry.isEmpty() or geometry.type() == POLYGON:
        return NO_VERTICES
    first, last = geometry.vertexAt(0), geometry.vertexAt(geometry.constGet().nCoordinates() - 1)
    return first.x(), first.y(), first.z(), last.x(), last.y()


def _read_features(source: Source, features: QgsProcessingFeatureSource, journal: Journal) -> tuple[list[int], Table]:
    """In the order of the layer's key, which a selection does not keep. Feature ids that agree number the rows."""
    if is_too_large(features.featureCount(), features.fields().count()):
        raise too_large(source.name)
    rows: dict[int, tuple[list[object], tuple[float, ...]]] = {}
    for feature in features.getFeatures(QgsFeatureRequest(), ANY_GEOMETRY):
        if len(rows) % 5000 == 0:
            journal.checkpoint()
        rows[feature.id()] = (
            list(map(plain_value, feature.attributes())),
            _vertices(feature.geometry()) if feature.hasGeometry() else NO_VERTICES,
        )
    _restore_zones(source, features, rows)
    ids = sorted(rows, key=lambda fid: (fid < 0, abs(fid)))  # features that are not yet saved count down from -1
    numbers = np.array(ids, np.int64) + (
        0 in rows or (source.path is not None and source.path.suffix.lower() in (".shp", ".dbf"))
    )
    if source.key and ids != (
        by_key := sorted(ids, key=lambda fid: (fid < 0, [_in_order(rows[fid][0][k]) for k in source.key]))
    ):
        ids, numbers = by_key, np.arange(1, len(ids) + 1)
    unsaved = np.array(ids, np.int64) < 0
    numbers[unsaved] = numbers[~unsaved].max(initial=0) + 1 + np.arange(unsaved.sum())
    headers = features.fields().names()
    cells: list[Any] = list(zip(*(rows[fid][0] for fid in ids))) or [()] * len(headers)
    spatial = features.wkbType() != QgsWkbTypes.Type.NoGeometry
    vertices = np.array([rows[fid][1] for fid in ids]).reshape(-1, 5).T if spatial else None
    return ids, Table(
        source.name, headers, cells, numbers, None, vertices, crs_definition(features.sourceCrs()), source.partial
    )


def _in_order(value: object) -> tuple[bool, Any]:
    """Numbers before text, and both before nothing."""
    return (False, value) if isinstance(value, (int, float)) else (True, chr(0x10FFFF) if value is None else str(value))


def _restore_zones(
    source: Source, features: QgsProcessingFeatureSource, rows: dict[int, tuple[list[object], Any]]
) -> None:
    """QGIS 3.22 drops the zone of an instant that it reads through OGR."""
    fields = [
        (index, one.name())
        for index, one in enumerate(features.fields().toList())
        if one.typeName().lower() == "datetime"
    ]
    if not (fields and source.provider == "ogr" and source.path) or source.is_raw:
        return
    with suppress(OSError), gdal_failures_raised():
        file = gdal.OpenEx(str(source.path), gdal.OF_VECTOR)
        layer = file.GetLayerByName(source.sheet) if source.sheet else file.GetLayer(0)
        for feature in layer if source.sheet or file.GetLayerCount() == 1 else ():
            cells, _ = rows.get(feature.GetFID(), ([], None))
            for index, name in fields if cells else ():
                text, is_stored = str(cells[index] or ""), feature.GetFieldIndex(name) >= 0
                if (
                    is_stored
                    and _WITH_NO_ZONE.fullmatch(text)
                    and index not in source.changes.get(feature.GetFID(), ())
                ):
                    *_, flag = feature.GetFieldAsDateTime(name)
                    hours, minutes = divmod(15 * abs(flag - OGR_UTC), 60)
                    cells[index] = text + f"{'-' if flag < OGR_UTC else '+'}{hours:02d}:{minutes:02d}" * (flag > 1)


def _feature_ids(source: Source, raw: Table) -> list[int]:
    """The id that the provider gives to each row of the file: its line, or for OGR's CSV the count of filled lines."""
    lines, path = np.asarray(raw.lines), Path(source.path or "")
    if source.provider == "delimitedtext" or path.suffix.lower() in SHEET_SUFFIXES:
        return lines.tolist()
    filled = np.cumsum([0, *map(bool, read_bytes(path).splitlines())])
    broken = np.cumsum([0, *(sum(str(cell).count("\n") for cell in row) for row in zip(*raw.columns))])
    return (filled[np.minimum(lines, filled.size - 1)] - 1 - broken[: lines.size]).tolist()


def _merged(source: Source, raw: Table, ids: list[int], layer: Table) -> Table:
    """The file's cells, for the layer's rows, with the layer's edits, geometry and own fields."""
    file_ids, feature_of = _feature_ids(source, raw), dict(zip(ids, range(len(ids))))
    chosen = [row for row, fid in enumerate(file_ids) if fid in feature_of or not (source.partial or source.edited)]
    added = [fid for fid in ids if fid < 0]
    table = raw.take(np.array(chosen, int))
    order = [file_ids[row] for row in chosen] + added
    headers, columns = list(table.headers), [[*column, *[None] * len(added)] for column in table.columns]
    for index, (header, cells) in enumerate(zip(layer.headers, layer.columns)):
        own = index in source.own_fields
        if own:
            headers.append(header)
            columns.append([None] * len(order))
        for row, fid in enumerate(order) if own or source.edited else ():
            if fid in feature_of and (own or fid < 0 or index in source.changes.get(fid, ())):
                if header not in headers:
                    raise GeoAstroError(
                        tr(
                            "The unsaved edits of {table} can't be matched to its file. Save or discard them.",
                            table=source.name,
                        )
                    )
                columns[headers.index(header)][row] = cells[feature_of[fid]]
    vertices = (
        None
        if layer.vertices is None
        else np.c_[layer.vertices, NO_VERTICES][:, [feature_of.get(fid, -1) for fid in order]]
    )
    rows = np.r_[table.rows, len(raw) + 1 + np.arange(len(added))]
    return replace(
        raw,
        headers=headers,
        columns=list(columns),
        rows=rows,
        lines=None if added else table.lines,
        vertices=vertices,
        crs=layer.crs,
        partial=source.partial,
        siblings=[],
    )
