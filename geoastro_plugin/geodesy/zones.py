"""Gauss–Krüger zones, and the choice of the grid that results lie in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..messages import GeoAstroError, Journal, tr
from .crs import Crs
from .space import centre


def zone_number(longitude_deg: np.ndarray, width: int) -> np.ndarray:
    """6° zones count from 1 at 0°–6° E; 3° zones from 1 around 3° E to 120 around Greenwich."""
    start = 0.0 if width == 6 else 1.5
    return np.floor((np.round(longitude_deg, 11) - start) % 360 / width).astype(int) + 1


def central_meridian(number: int, width: int) -> float:
    """In degrees, above -180 and up to 180."""
    return 180.0 - (180 - (6 * number - 3 if width == 6 else 3 * number)) % 360


def zone_crs(crs: Crs, number: int, width: int) -> Crs:
    if not 1 <= number <= 360 // width:
        raise GeoAstroError(
            tr(
                "There is no {width}° zone {zone}. Give a zone from 1 to {last}.",
                width=width,
                zone=number,
                last=360 // width,
            )
        )
    name = f"{'3-degree ' if width == 3 else ''}Gauss-Kruger zone {number}"
    return crs.zone_grid(number, name, central_meridian(number, width))


def zone_of(grid: Crs) -> int | None:
    """The zone number that prefixes a grid's eastings, if one does."""
    number, rest = divmod(grid.false_easting, 1e6)
    return int(number) if number >= 1 and rest == 5e5 else None


def require_same_datum(crs: Crs, other: Crs, what: str, journal: Journal) -> None:
    if not crs.same_datum(other):
        raise GeoAstroError(
            tr(
                "{what} is in {other}, on another datum than the points' {crs}. A change of datum can move points by "
                "hundreds of metres and turn azimuths by arcseconds, so it is never made silently. Choose a CRS on "
                "the same datum, or reproject the points first.",
                what=what,
                other=other.label,
                crs=crs.label,
            )
        )
    if crs.datum != other.datum:
        journal.assume(tr("{what} has the points' ellipsoid, and is taken to be on their datum.", what=what))


def describe_ellipsoid(crs: Crs) -> str:
    return tr("The ellipsoid is {ellipsoid}, that of {crs}.", ellipsoid=crs.space.name, crs=crs.label)


@dataclass(frozen=True)
class GridChoice:
    """The grid of the results: `crs` if given, else the Gauss–Krüger `zone`, else the zone of the points' centre."""

    width: int = 6
    zone: int | None = None
    crs: Crs | None = None

    def resolve(self, crs: Crs, position: np.ndarray, journal: Journal, *, lenient: bool = False) -> Crs:
        """If `lenient`, points that are too far for the zone are no error: they get no grid coordinates."""
        if not crs.space.curved:
            journal.assume(tr("The Earth is taken as flat: no curvature, refraction or deflection."))
            return crs
        journal.assume(describe_ellipsoid(crs))
        middle = centre(crs.space, position)
        known = position[:, np.isfinite(position[0])]
        if self.crs:
            require_same_datum(crs, self.crs, "GRID_CRS", journal)
            grid = self.crs
        else:
            number = int(zone_number(np.degrees(middle[1]), self.width)[0]) if self.zone is None else self.zone
            grid = zone_crs(crs, number, self.width)
        if not known.size:
            return grid
        extremes = known[:, np.r_[known[:2].argmin(axis=1), known[:2].argmax(axis=1)]]
        if not grid.projected or not (grid.is_conformal_at(extremes) or (lenient and not self.crs)):
            raise GeoAstroError(
                tr(
                    "{grid} is not a conformal map grid at these points, so it has no directional angles there. "
                    "Choose a ZONE near the points, or a GRID_CRS such as Gauss–Krüger or UTM.",
                    grid=grid.label,
                )
            )
        journal.assume(tr("Grid coordinates and directional angles are in {grid}.", grid=grid.label))
        if not (self.crs or self.zone):
            journal.assume(tr("The zone is that of the points' centre."))
        distortion = np.abs(grid.convergence_and_scale(extremes)[1] - 1).max()
        if not distortion < 0.005:
            journal.warn(
                tr(
                    "Some points lie far from the middle of {grid}, where its scale is off by over 0.5% or it ends. "
                    "Check ZONE and GRID_CRS. B and L are not affected.",
                    grid=grid.label,
                )
            )
        return grid
