"""The positions in a table of points: from B and L, from grid coordinates, or from the geometry."""

from __future__ import annotations

import numpy as np

from ..formats.reader import Reader, ReadOptions
from ..geodesy.crs import Crs
from ..geodesy.units import DEGREE, wrapped
from ..geodesy.zones import require_same_datum, zone_crs, zone_of
from ..messages import GeoAstroError, listing, tr

AREA_MARGIN_DEG = 3.0


def read_positions(reader: Reader, crs: Crs, options: ReadOptions) -> tuple[np.ndarray, np.ndarray]:
    """(2, points) of positions, and of their sigmas in metres north and east."""
    position = np.full((2, reader.count), np.nan)
    if crs.space.curved:
        position = reader.pair(
            "B",
            "L",
            reader.angle("B", options.coordinate_unit, "NS"),
            reader.angle("L", options.coordinate_unit, "EW"),
        )
        reader.complain(np.abs(position[0]) > 90 * DEGREE, "B", tr("a latitude is at most 90°. Correct it"))
        reader.complain(np.abs(position[1]) > 360 * DEGREE, "L", tr("a longitude is at most 360°. Correct it"))
    names = ("northing", "easting") if reader.has("northing") or reader.has("easting") else ("x", "y")
    grid = reader.pair(*names, *(reader.number(name, "length") for name in names))
    north_first = True
    if (wanted := np.isnan(position[0]) & np.isfinite(grid[0])).any():
        position[:, wanted], north_first = _from_grid(reader, crs, grid[:, wanted], names, options)
        reader.complain(wanted & np.isnan(position[0]), names[0], tr("this lies outside the CRS. Check it, and CRS"))
    vertices = reader.table.vertices
    if vertices is not None and (wanted := np.isnan(position[0]) & np.isfinite(vertices[0])).any():
        position[:, wanted] = from_geometry(vertices[:2, wanted], reader, crs)
        reader.journal.info(
            tr("{table}: {count} positions come from the geometry.", table=reader.table.name, count=wanted.sum())
        )
        reader.complain(
            wanted & np.isnan(position[0]), "id", tr("its geometry lies outside the CRS. Check the layer's CRS")
        )
    if crs.space.curved:
        position[1] = wrapped(position[1])
        if (far := np.isfinite(position[0]) & ~_inside(crs, position, 10.0)).any() and not far.size > far.sum() * 2:
            reader.journal.warn(
                tr(
                    "{table}: most points lie far outside the area of {crs}, among them rows {rows}. Check CRS, and "
                    "that the two coordinates are not swapped.",
                    table=reader.table.name,
                    crs=crs.label,
                    rows=listing(reader.table.rows[far], 5),
                )
            )

    by_axis = zip("BL", names if north_first else names[::-1])
    return position, np.array([reader.sigma("length", *axis) for axis in by_axis])


def from_geometry(xy: np.ndarray, reader: Reader, crs: Crs) -> np.ndarray:
    """Positions from a layer's own x and y."""
    if not crs.space.curved:
        return xy[::-1]
    own = Crs.of(reader.table.crs) if reader.table.crs else crs
    require_same_datum(crs, own, reader.table.name, reader.journal)
    if own.projected:
        return own.inverse(xy[::-1] * own.unit)
    return np.where(np.abs(xy[1]) <= 90, xy[::-1] * DEGREE, np.nan)


def _inside(crs: Crs, position: np.ndarray, margin: float = AREA_MARGIN_DEG) -> np.ndarray:
    west, south, east, north = crs.area or (-180, -90, 180, 90)
    latitude, longitude = np.degrees(position)
    span = (east - west) % 360 or 360
    return (
        (south - margin <= latitude)
        & (latitude <= north + margin)
        & ((longitude - west + margin) % 360 <= span + 2 * margin)
    )


def _unprojected(crs: Crs, grid: np.ndarray) -> np.ndarray:
    """An easting with no zone prefix gets the CRS's; one with a neighbour's prefix is read in that zone."""
    if not crs.projected:
        return np.where((np.abs(grid[0]) <= 90) & (np.abs(grid[1]) <= 360), grid * DEGREE, np.nan)
    zone = zone_of(crs)
    if zone is None:
        return crs.inverse(grid)
    prefix = np.floor(grid[1] / 1e6)
    position = crs.inverse(np.array([grid[0], grid[1] + (prefix == 0) * zone * 1e6]))
    meridian = np.degrees(crs.inverse(np.array([[0.0], [crs.false_easting]]))[1, 0])
    width = 3 if abs((meridian - 3 * zone + 180) % 360 - 180) < 1e-6 else 6
    for other in (zone - 1, zone + 1):
        if 0 < other <= 360 // width and (there := (prefix == other) & (np.abs(grid[1] % 1e6 - 5e5) < 4e5)).any():
            position[:, there] = zone_crs(crs, other, width).inverse(grid[:, there])
    return position


def _from_grid(
    reader: Reader, crs: Crs, grid: np.ndarray, names: tuple[str, str], options: ReadOptions
) -> tuple[np.ndarray, bool]:
    """The positions, and whether the first of `names` turned out to be the northing."""
    table, journal = reader.table, reader.journal
    if not crs.projected and (names[0] == "northing" or np.abs(grid).max() > 360):
        own = Crs.of(table.crs) if table.crs else crs
        if not own.projected:
            raise GeoAstroError(
                tr(
                    "{table} has grid coordinates, but {crs} is not projected. Set CRS to their grid.",
                    table=table.name,
                    crs=crs.label,
                )
            )
        require_same_datum(crs, own, table.name, journal)
        crs = own
    if crs.projected and not reader.unit(names[0]):
        grid = grid * crs.unit
    north_first = True if names[0] == "northing" else options.north_first
    if north_first is None:
        north_first = _tell_axes(reader, crs, grid)
    if names[0] == "x":
        journal.assume(
            tr("{table}: x is the northing and y the easting.", table=table.name) if north_first
            else tr("{table}: x is the easting and y the northing.", table=table.name)
        )  # fmt: skip
    grid = grid if north_first else grid[::-1]
    if zone := zone_of(crs):
        prefix = np.floor(grid[1] / 1e6)
        if (prefix == 0).any():
            journal.assume(
                tr("{table}: eastings with no zone prefix are taken to be in zone {zone}.", table=table.name, zone=zone)
            )
        if ((np.abs(prefix - zone) == 1) & (np.abs(grid[1] % 1e6 - 5e5) < 4e5)).any():
            journal.warn(
                tr(
                    "{table}: some eastings have the prefix of a zone next to {zone}, and are read in that zone.",
                    table=table.name,
                    zone=zone,
                )
            )
    return _unprojected(crs, grid), north_first


def _tell_axes(reader: Reader, crs: Crs, grid: np.ndarray) -> bool:
    """Whether x is the northing: by the geometry, else by which order falls inside the CRS's area."""
    vertices = reader.table.vertices
    if vertices is not None and np.isfinite(vertices[0]).any():
        drawn = np.nanmedian(vertices[:2], axis=1)
        x, y = np.median(grid, axis=1).tolist()
        straight, crossed = np.hypot(x - drawn[0], y - drawn[1]), np.hypot(y - drawn[0], x - drawn[1])
        if min(straight, crossed) * 100 < max(straight, crossed):
            return bool(crossed < straight)
    if not crs.space.curved:
        return True
    zone = zone_of(crs)
    fits = []
    for order in (grid, grid[::-1]):
        position = _unprojected(crs, order)
        near = (
            np.abs(np.where(order[1] < 1e6, order[1] + zone * 1e6, order[1]) - crs.false_easting) < 5e5
            if zone
            else True
        )
        fits.append(np.mean(_inside(crs, position) & near))
    if fits[0] != fits[1]:
        return bool(fits[0] > fits[1])
    north_first = crs.north_first and crs.projected
    reader.journal.warn(
        tr(
            "{table}: x and y fit {crs} in either order. The usual order of that CRS is taken; set AXES, or name the "
            "columns northing and easting.",
            table=reader.table.name,
            crs=crs.label,
        )
    )
    return north_first
