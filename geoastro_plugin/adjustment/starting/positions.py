"""Find the coordinates and heights that are missing, and better ones where the given ones are too rough."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...geodesy.crs import Crs
from ...geodesy.space import Space
from ...geodesy.units import mean_angles, wrapped
from ...messages import GeoAstroError, Journal, listing, tr
from ...observations.kinds import ZENITHS
from ...observations.state import Bodies
from ...survey.columns import numbered
from ...survey.ends import touched
from ...survey.observations import Observations
from ...survey.points import Points
from . import spatial
from .chart import Chart
from .frame import Frame
from .plan import place_all
from .plane_survey import Web

ROUGH = 0.2  # of a line's length, or radians: from further off, iteration may fold the network


def starting_positions(
    points: Points,
    observations: Observations,
    ends: np.ndarray,
    free: np.ndarray,
    bodies: Bodies,
    grid_near: Callable[[np.ndarray], Crs],
    journal: Journal,
) -> tuple[np.ndarray, np.ndarray]:
    """Positions with ellipsoidal heights, and the mask of points whose height is neither given nor found."""
    space, count = points.crs.space, len(points)
    position = points.position.copy()
    position[2] += points.normal * np.nan_to_num(points.zeta)
    heightless = np.isnan(position[2]) & ~free[2]
    position[2, heightless] = 0.0
    needed = touched(count, ends, observations.used & ~observations.are("dh", "obs_H", "obs_H_normal"))
    lifted = touched(count, ends, observations.used & observations.trait("height"))

    def lacking() -> np.ndarray:
        return needed & np.isnan(position[0])

    def place(trusted: np.ndarray) -> tuple[np.ndarray, Frame]:
        return placed(position, trusted, observations, ends, bodies, grid_near(position), journal)

    anchored = ~free[:2].all(axis=0) | points.weighted[0]
    missing = lacking()
    if missing.any() or np.isnan(position[2]).any():
        spatial.from_observed_coordinates(position, observations, ends, space)
        spatial.from_height_differences(position, observations, ends, space)
        spatial.from_baselines(position, observations, ends, space)
        spatial.from_spheres(position, np.isnan(position[2]) & ~lifted, observations, ends, space)
        if (flat := np.isnan(position[2]) & ~lifted).any():
            raise GeoAstroError(
                tr(
                    "Distances alone leave two heights, mirror images, for: {points}. Give a rough height for each.",
                    points=listing(points.ids[flat]),
                )
            )
        if lacking().any():
            position, frame = place(anchored | ~points.located)
            if lacking().any():
                raise _unplaced(points, lacking(), frame)
            spatial.from_height_differences(position, observations, ends, space)
        if missing.any():
            journal.info(
                tr("Starting coordinates were found from the observations for {count} points.", count=missing.sum())
            )
        position[2] = np.nan_to_num(position[2])  # heights that nothing reaches: the check of the datum names them

    roughness = _roughness(space, position, observations, ends)
    if roughness > 0:
        better = place(anchored)[0]
        if _roughness(space, better, observations, ends) < roughness:
            journal.info(
                tr(
                    "The given positions are too rough for the lines' lengths. Better ones were found from the "
                    "observations."
                )
            )
            return better, heightless
    return position, heightless


def placed(
    position: np.ndarray,
    trusted: np.ndarray,
    observations: Observations,
    ends: np.ndarray,
    bodies: Bodies,
    grid: Crs,
    journal: Journal,
) -> tuple[np.ndarray, Frame]:
    """Place the points from the `trusted` ones. The others' positions only choose between mirror images."""
    chart = Chart(grid.space, position)
    web = Web(chart, grid, position, observations, ends, bodies)
    places = dict(enumerate(chart.places(position).tolist()))
    known, hints = (
        {k: places[k] for k in np.flatnonzero(mask & np.isfinite(position[0])).tolist()} for mask in (trusted, ~trusted)
    )
    frame = place_all(web, known, hints, journal.checkpoint)
    found = [point for point in frame.places if point not in known]
    result = position.copy()
    result[:2, found] = chart.positions(np.array([frame.places[point] for point in found], complex))
    return result, frame


def _roughness(space: Space, position: np.ndarray, observations: Observations, ends: np.ndarray) -> float:
    """The sum of the relative misclosures of lengths and angles that are too large to iterate from."""
    xyz, frames = space.cartesian(position), space.frame(position)
    earthly = observations.used & (ends[1] >= 0) & ~observations.celestial
    rows = np.flatnonzero(earthly & (observations.trait("default") == "distance"))
    vectors = xyz.take(ends[1, rows], 1) - xyz.take(ends[0, rows], 1)
    gaps = [np.linalg.norm(vectors, axis=0) / observations.value[rows] - 1]

    rows = np.flatnonzero(earthly & observations.trait("angular") & ~observations.are(*ZENITHS))
    station = ends[0, rows]
    fore, back = (
        np.einsum("ijk,jk->ik", frames[:2, :, station], xyz[:, ends[side, rows]] - xyz[:, station]) for side in (1, 2)
    )
    turn = np.arctan2(fore[1], fore[0]) - (ends[2, rows] >= 0) * np.nan_to_num(np.arctan2(back[1], back[0]))
    turn -= observations.value[rows] + np.pi * observations.half_turn[rows]
    circle = numbered(station, observations.set[rows], observations.kind[rows])[0]
    turn -= observations.are("direction")[rows] * mean_angles(circle, turn, rows.size)[circle]
    gaps.append(np.where(np.hypot(*fore) > 0, wrapped(turn), 1.0))
    sizes = np.abs(np.concatenate(gaps))
    return float(np.minimum(sizes[sizes > ROUGH], 1.0).sum())


def _unplaced(points: Points, lacking: np.ndarray, frame: Frame) -> GeoAstroError:
    lines = [
        tr(
            "No starting position can be found for: {points}. Add observations that tie them to known points, or give "
            "their rough coordinates from a map.",
            points=listing(points.ids[lacking], 40),
        )
    ]
    if not np.isfinite(points.position[0]).any():
        lines.append(tr("No point has coordinates: the network's position is missing."))
    elif np.isfinite(points.position[0]).sum() == 1:
        lines.append(
            tr(
                "Only one point has coordinates, so the network needs an azimuth for its orientation and a distance "
                "for its scale."
            )
        )
    for point, found in list(frame.doubts.items())[:5]:
        lines.append(frame.web.chart.describe_mirror(points.ids[point], found[0].place, found[1].place))
    return GeoAstroError("\n".join(lines))
