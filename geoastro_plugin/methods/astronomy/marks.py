"""Stations and their marks as a small network in which each mark can only turn round its station.

The mark is turned to the azimuth found, both ends are projected, and the chord's bearing is taken. So the convergence,
the arc-to-chord correction and the terms of height and deflection are all exact, and the mark's own position matters
only through its distance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from ...adjustment.solution import Solution
from ...geodesy.crs import Crs
from ...geodesy.lines import solve_inverse
from ...geodesy.units import ARCSEC, EARTH_RADIUS, wrapped
from ...lsq.structure import indicator
from ...messages import GeoAstroError, Journal, listing, tr
from ...observations.kinds import ZENITHS
from ...survey.columns import numbered
from ...survey.identify import with_strangers
from ...survey.observations import Observations
from ...survey.points import Points
from .budget import Budget

STEEPEST = 0.1  # the zenith distance of a mark, in radians
NO_DISTANCE_M = 100.0  # stands in for a distance that is not known; its δ is taken out again


@dataclass(frozen=True)
class Marks:
    """`points` has the stations, then a point for each station's mark.

    `observations` ends with their rigid distances.
    """

    points: Points
    observations: Observations
    stations: Points  # as given
    station: np.ndarray  # of each mark
    names: np.ndarray
    distance: np.ndarray  # NaN where unknown

    @property
    def mark(self) -> np.ndarray:
        return len(self.stations) + np.arange(self.station.size)


def _tied_to_sky(observations: Observations, horizontal: np.ndarray) -> np.ndarray:
    """The horizontal rows that a chain of sets and angles joins to a sighting of the sky."""
    rows = np.flatnonzero(horizontal)
    circle = observations.are("direction")[rows]
    fore = np.where(observations.body[0, rows] >= 0, "\0sky", observations.target[rows])
    back = np.where(
        circle,
        "\0set" + observations.set[rows] + observations.source[rows],
        np.where(observations.body[1, rows] >= 0, "\0sky", observations.back[rows]),
    )
    names = np.r_[fore, np.where(back == "", fore, back)]
    node = numbered(np.tile(observations.station[rows], 2), names)[0].reshape(2, -1)
    used = observations.used[rows]
    part = csgraph.connected_components(
        indicator(node[0, used], node[1, used], (node.max(initial=0) + 1,) * 2), directed=False
    )[1]
    result = np.zeros(len(observations), bool)
    result[rows] = np.isin(part[node], part[node.ravel()[names == "\0sky"]]).all(axis=0)
    return result


def frame_marks(points: Points, observations: Observations, known: tuple[str, ...], journal: Journal) -> Marks:
    """Keep the sightings of the sky, the marks tied to them, and the rows of the `known` kinds to those marks."""
    if not points.crs.space.curved:
        raise GeoAstroError(tr("Astronomy needs a CRS on an ellipsoid. Set CRS."))
    keep = _tied_to_sky(observations, observations.are("direction", "angle", *known)) | observations.celestial
    with_strangers(points, observations.take(keep), lambda name, column: column != "station", journal.aside())
    if not keep.all():
        journal.info(
            tr(
                "Values in these rows are not tied to the sky, and serve at most to place the marks: {rows}.",
                rows=listing(observations.row[~keep]),
            )
        )
    rows = observations.take(keep & (points.find(observations.station) >= 0))
    stations = points.take(points.find(rows.station[numbered(rows.station)[1]]))
    if not stations.located.all():
        raise GeoAstroError(
            tr(
                "These stations have no position: {points}. Read B and L from a map, to 0.1′.",
                points=listing(stations.ids[~stations.located]),
            )
        )

    side, row = np.nonzero((rows.body < 0) & (np.array([[1], [2]]) < rows.trait("ends")))
    names = rows.sighted[side, row]
    order = np.argsort(row, kind="stable")
    side, row, names = side[order], row[order], names[order]
    mark, firsts = numbered(rows.station[row], names)
    names, station = names[firsts], stations.find(rows.station[row[firsts]])
    lonely = ~np.isin(np.arange(len(stations)), station)
    if lonely.any():
        raise GeoAstroError(
            tr(
                "No mark is sighted in a set or an angle with the sky at: {points}. Add the mark's reading to each "
                "set.",
                points=listing(stations.ids[lonely]),
            )
        )
    namesake = numbered(names)[0]
    shared = (np.bincount(namesake)[namesake] > 1) | (stations.find(names) >= 0)
    ids = np.where(shared, names + " (" + stations.ids[station] + ")", names)
    rows.target[row[side == 0]], rows.back[row[side == 1]] = ids[mark[side == 0]], ids[mark[side == 1]]
    rows.hi[:] = rows.ht[:] = 0.0

    distance, height = _distances_and_heights(points, observations, stations, station, names)
    held = stations.copy()
    held.position, held.normal[:], held.zeta[:] = stations.geodetic(), False, np.nan
    held.held[:], held.weighted[:], held.datum[:] = True, False, False
    turning = Points(ids)
    turning.position[2] = height
    radii = Observations.of(
        "ellipsoid_distance",
        stations.ids[station],
        np.nan_to_num(distance, nan=NO_DISTANCE_M),
        target=ids,
        sigma=np.zeros(ids.size),
        row=np.zeros(ids.size, int),
    )
    return Marks(held.joined(turning), rows.joined(radii), stations, station, names, distance)


def _distances_and_heights(
    points: Points, observations: Observations, stations: Points, station: np.ndarray, names: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """From a measured distance and zenith distance where there are any, else from the mark's coordinates."""

    def measured(chosen: np.ndarray, values: np.ndarray) -> np.ndarray:
        rows = chosen & observations.used
        known = dict(zip(zip(observations.station[rows], observations.target[rows]), values[rows]))
        return np.array([known.get(pair, np.nan) for pair in zip(stations.ids[station], names)], float)

    listed, start = points.find(names), stations.geodetic()[:, station]
    end = np.where((listed >= 0) & np.isfinite(points.position[:, listed]), points.geodetic()[:, listed], np.nan)
    apart = points.crs.space.inverse(start, np.where(np.isnan(end), start, end))[0]
    taped = measured(observations.trait("default") == "distance", observations.value)
    distance = np.where(np.isnan(taped), np.where(apart > 1.0, apart, np.nan), taped)
    level = observations.as_zenith
    zenith, reach = measured(observations.are(*ZENITHS), level), np.nan_to_num(distance, nan=NO_DISTANCE_M)
    by_zenith = start[2] + reach / np.tan(np.clip(zenith, STEEPEST, np.pi - STEEPEST)) + reach**2 / (2 * EARTH_RADIUS)
    by_table = np.where(np.isfinite(distance) & np.isfinite(end[2] + stations.position[2, station]), end[2], start[2])
    return distance, np.where(np.isnan(zenith), by_table, by_zenith)


def bearing_columns(
    solution: Solution, budget: Budget, grid: Crs, station: np.ndarray, target: np.ndarray
) -> dict[str, np.ndarray]:
    """The azimuths of these lines with their sigmas, in radians. bearing = az_geod - gamma - delta."""
    derived = {
        name: solution.derive(kind, station, target)
        for name, kind in (("bearing", "bearing"), ("az_astro", "azimuth"), ("az_geod", "geodetic_azimuth"))
    }
    columns = {name: one.value for name, one in derived.items()} | {
        f"sigma_{name}": budget.sigma(one, station) for name, one in derived.items()
    }
    gamma = grid.convergence_and_scale(solution.network.state.position[:, station])[0]
    return columns | {
        "az_cond": columns["az_geod"],
        "gamma": gamma,
        "delta": wrapped(columns["az_geod"] - gamma - columns["bearing"]),
    }


def mark_bearings(marks: Marks, solution: Solution, budget: Budget, journal: Journal) -> dict[str, np.ndarray]:
    grid, position = solution.network.grid, solution.network.state.position
    columns = bearing_columns(solution, budget, grid, marks.station, marks.mark)
    unknown = np.isnan(marks.distance)
    if unknown.any():
        lines = solve_inverse(grid, position[:, marks.station], position[:, marks.mark])
        columns["bearing"] = columns["bearing"] + unknown * columns["delta"]
        columns["delta"] = np.where(unknown, np.nan, columns["delta"])
        journal.warn(
            tr(
                "These marks have no position or distance: {marks}. Their directional angles lack the arc-to-chord "
                "correction δ, which here is up to {size:.2f}″ for each kilometre to the mark, and a mark with no "
                "zenith distance is taken as level. Give a rough position or distance.",
                marks=listing(marks.names[unknown]),
                size=np.abs(lines.delta[unknown]).max() / ARCSEC * 1000 / NO_DISTANCE_M,
            )
        )
    return columns
