"""Geoid rasters, in and out, through GDAL."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ..astronomy.levelling import Geoid
from ..geodesy.crs import Crs
from ..geodesy.units import wrapped
from ..messages import GeoAstroError, Journal, tr
from .compat import crs_from

CELLS_A_SIDE = 400
NO_DATA = -9999.0


def geoid_model(source: str, definition: str, crs: Crs, journal: Journal) -> Callable[[np.ndarray], np.ndarray]:
    """ζ at positions, interpolated bilinearly; NaN outside the raster and beside its holes."""
    try:
        raster = gdal.Open(source)
    except RuntimeError:
        raster = None
    if raster is None or not definition:
        raise GeoAstroError(tr("GEOID must be a raster file with a CRS. Save it as a GeoTIFF, and assign its CRS."))
    own = Crs.of(definition)
    if not crs.same_datum(own):
        journal.warn(
            tr(
                "The geoid raster is in {other}, and the points in {crs}. Its heights are used unchanged: on another "
                "ellipsoid they are wrong by up to tens of metres.",
                other=own.label,
                crs=crs.label,
            )
        )

    def zeta(position: np.ndarray) -> np.ndarray:
        transform, band = raster.GetGeoTransform(), raster.GetRasterBand(1)
        y, x = own.forward(position) / own.unit if own.projected else np.degrees(position[:2])
        x = x if own.projected else (x - transform[0]) % 360 + transform[0]
        a = gdal.InvGeoTransform(transform)
        cell, size = (
            np.array([a[3] + a[4] * x + a[5] * y, a[0] + a[1] * x + a[2] * y]),
            np.array([[raster.RasterYSize], [raster.RasterXSize]]),
        )
        inside = ((cell >= 0) & (cell <= size)).all(axis=0)
        result = np.full(x.size, np.nan)
        if inside.any():
            low = np.clip(np.floor(cell[:, inside] - 0.5), 0, np.maximum(size - 2, 0)).astype(int)
            high, share, corner = np.minimum(low + 1, size - 1), cell[:, inside] - 0.5 - low, low.min(axis=1)
            (top, left), (height, width) = corner.tolist(), (high.max(axis=1) - corner + 1).tolist()
            window = np.frombuffer(band.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float64)).reshape(
                height, width
            )
            window = np.where(window == band.GetNoDataValue(), np.nan, window) * (band.GetScale() or 1) + (
                band.GetOffset() or 0
            )
            result[inside] = sum(
                window[row - top, column - left] * down * across
                for row, down in ((low[0], 1 - share[0]), (high[0], share[0]))
                for column, across in ((low[1], 1 - share[1]), (high[1], share[1]))
            )
        return result

    return zeta


def write_geoid(geoid: Geoid, path: Path) -> None:
    """On the points' geographic CRS, a little wider than the points."""
    latitude, longitude = (
        np.degrees(geoid.points.position[0]),
        np.degrees(geoid.points.position[1, 0] + wrapped(geoid.points.position[1] - geoid.points.position[1, 0])),
    )
    step = max(np.ptp(latitude), np.ptp(longitude)) / CELLS_A_SIDE
    margin = 0.05 * CELLS_A_SIDE * step
    north, east = (
        np.arange(latitude.max() + margin, latitude.min() - margin, -step),
        np.arange(longitude.min() - margin, longitude.max() + margin, step),
    )
    values = geoid.interpolate(np.radians(np.meshgrid(north, east, indexing="ij")).reshape(2, -1))
    memory = gdal.GetDriverByName("MEM").Create("", east.size, north.size, 1, gdal.GDT_Float32)
    memory.SetGeoTransform((east[0] - step / 2, step, 0, north[0] + step / 2, 0, -step))
    memory.SetProjection(crs_from(geoid.points.crs.geographic).toWkt())
    memory.GetRasterBand(1).SetNoDataValue(NO_DATA)
    memory.GetRasterBand(1).WriteRaster(
        0, 0, east.size, north.size, np.nan_to_num(values, nan=NO_DATA).astype(np.float32).tobytes()
    )
    if (
        gdal.GetDriverByName(QgsRasterFileWriter.driverForExtension(path.suffix) or "GTiff").CreateCopy(
            str(path), memory
        )
        is None
    ):
        raise OSError(gdal.GetLastErrorMsg())
