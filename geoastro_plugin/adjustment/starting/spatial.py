"""Starting values that follow in space: from observed coordinates, baselines, height differences and spheres."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy.sparse import csgraph

from ...geodesy.space import Space, centre, to_local
from ...geodesy.units import EARTH_RADIUS
from ...lsq.structure import indicator
from ...observations.kinds import ZENITHS
from ...survey.ends import line_keys
from ...survey.observations import Observations


def spread(values: np.ndarray, start: np.ndarray, end: np.ndarray, difference: np.ndarray) -> None:
    """Fill the missing columns of `values`, breadth first, along edges where values[end] - values[start] is known."""
    sound = np.isfinite(difference).all(axis=0)
    start, end, difference = start[sound], end[sound], difference[:, sound]
    count, known = values.shape[1], np.flatnonzero(np.isfinite(values).all(axis=0))
    if not start.size or known.size == count:
        return
    graph = indicator(np.r_[start, end, np.full(known.size, count)], np.r_[end, start, known], (count + 1, count + 1))
    order, parent = csgraph.breadth_first_order(graph, count)
    steps = dict(zip(zip(np.r_[start, end].tolist(), np.r_[end, start].tolist()), np.c_[difference, -difference].T))
    for point in order[1 + known.size :].tolist():
        values[:, point] = values[:, parent[point]] + steps[parent[point], point]


def baselines(observations: Observations, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The row of each used baseline's dx, and its vector."""
    rows = np.flatnonzero(observations.used & observations.are("dx") & (ends[1] >= 0))
    return rows, observations.value[rows + np.arange(3)[:, None]]


def from_observed_coordinates(position: np.ndarray, observations: Observations, ends: np.ndarray, space: Space) -> None:
    def observed(*kinds: str) -> np.ndarray:
        values = np.full((len(kinds), position.shape[1]), np.nan)
        for axis, kind in enumerate(kinds):
            rows = observations.used & observations.are(kind)
            values[axis, ends[0, rows]] = observations.value[rows]
        return values

    plan = ("obs_B", "obs_L") if space.curved else ("obs_northing", "obs_easting")
    for found in (
        observed(*plan, "obs_H"),
        space.position(observed("obs_X", "obs_Y", "obs_Z")),
        observed(*plan, "obs_H_normal"),
    ):
        found[:2, np.isnan(found[:2]).any(axis=0)] = np.nan
        position[:] = np.where(np.isnan(position), found, position)


def from_baselines(position: np.ndarray, observations: Observations, ends: np.ndarray, space: Space) -> None:
    rows, vectors = baselines(observations, ends)
    if rows.size:
        xyz = space.cartesian(position)
        spread(xyz, ends[0, rows], ends[1, rows], vectors)
        position[:] = np.where(np.isnan(position), space.position(xyz), position)


def sight_zeniths(observations: Observations, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rows of terrestrial zenith distances, and their values from 0 to π."""
    rows = np.flatnonzero(observations.used & observations.are(*ZENITHS) & (ends[1] >= 0))
    return rows, observations.as_zenith[rows]


def by_line(ends: np.ndarray, rows: np.ndarray, values: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """For each wanted row, the value of a row on the same line in either sense, or NaN."""
    line = line_keys(*ends[:2])
    known = dict(zip(line[rows].tolist(), values.tolist()))
    return np.array([known.get(key, np.nan) for key in line[wanted].tolist()], float)


def from_height_differences(position: np.ndarray, observations: Observations, ends: np.ndarray, space: Space) -> None:
    levelled = np.flatnonzero(observations.used & observations.are("dh"))
    slant = np.flatnonzero(observations.used & observations.are("distance"))
    sights, zenith = sight_zeniths(observations, ends)
    xyz = space.cartesian(np.array([*position[:2], 0 * position[0]]))
    apart = np.linalg.norm(xyz[:, ends[1, sights]] - xyz[:, ends[0, sights]], axis=0)
    measured = by_line(ends, slant, observations.value[slant], sights)
    length = np.where(np.isnan(measured), apart / np.maximum(np.sin(zenith), 0.02), measured)
    rise = length * np.cos(zenith) + space.curved * 0.87 * length**2 / (2 * EARTH_RADIUS)
    rows, vectors = baselines(observations, ends)
    up = to_local(space.frame(centre(space, position))[:, :, 0], vectors)[2]
    sighted = np.r_[sights, rows]
    difference = np.r_[
        np.r_[rise, up] + observations.hi[sighted] - observations.ht[sighted], observations.value[levelled]
    ]
    every = np.r_[sighted, levelled]
    spread(position[2:], ends[0, every], ends[1, every], difference[None])


def from_spheres(
    position: np.ndarray, wanted: np.ndarray, observations: Observations, ends: np.ndarray, space: Space
) -> None:
    """Place points whose height only slant distances can give, where four of them decide between the mirror images."""
    spheres: dict[int, list[tuple[int, float, float, float]]] = defaultdict(list)
    for row in np.flatnonzero(observations.used & observations.are("distance")).tolist():
        (start, end), length, hi, ht = (
            ends[:2, row],
            observations.value[row],
            observations.hi[row],
            observations.ht[row],
        )
        spheres[start].append((end, length, ht, hi))
        spheres[end].append((start, length, hi, ht))
    queue = np.flatnonzero(wanted).tolist()
    while queue:
        point = queue.pop()
        known = [sphere for sphere in spheres[point] if np.isfinite(position[:, sphere[0]]).all()]
        if np.isfinite(position[2, point]) or len({sphere[0] for sphere in known}) < 4:
            continue
        others, radius, theirs, own = map(np.array, zip(*known))
        centres = space.cartesian(position[:, others] + np.outer([0, 0, 1], theirs - own)).T
        arms = centres - centres.mean(axis=0)
        right = ((arms**2).sum(axis=1) - radius**2) / 2
        found, _, _, singular = np.linalg.lstsq(arms, right - right.mean(), rcond=None)
        if singular[2] > 2e-3 * singular[0]:
            position[:, point] = space.position((found + centres.mean(axis=0))[:, None])[:, 0]
            queue += [sphere[0] for sphere in spheres[point] if wanted[sphere[0]]]
