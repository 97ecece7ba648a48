"""Simulated networks for the benchmarks, on the Krasovsky ellipsoid."""

from __future__ import annotations

import numpy as np

from geoastro_plugin.geodesy.crs import Crs
from geoastro_plugin.observations.angles import ANGLE
from geoastro_plugin.observations.baselines import DX
from geoastro_plugin.observations.lengths import DISTANCE
from geoastro_plugin.survey.observations import Observations
from geoastro_plugin.survey.points import Points

CRS = "EPSG:4284"
SPACING_M = 5000.0


def _points(true: np.ndarray, held: np.ndarray, rough_m: float, random: np.random.Generator) -> Points:
    crs = Crs.of(CRS)
    error = random.uniform(-rough_m, rough_m, true.shape) * [[1], [1], [0]] * ~held
    ids = np.array([f"P{index}" for index in range(true.shape[1])], object)
    return Points(ids, crs.space.moved(true, error), held=np.array([held] * 3), crs=crs)


def _distances(
    points: Points, true: np.ndarray, start: np.ndarray, end: np.ndarray, random: np.random.Generator
) -> Observations:
    xyz = points.crs.space.cartesian(true)
    length = np.linalg.norm(xyz[:, end] - xyz[:, start], axis=0)
    sigma = 0.005 + 1e-6 * length
    return Observations.of(
        DISTANCE, points.ids[start], random.normal(length, sigma), target=points.ids[end], sigma=sigma
    )


def _true_grid(side: int, random: np.random.Generator) -> np.ndarray:
    north, east = (
        (np.indices((side, side)).reshape(2, -1) - side / 2 + random.uniform(-0.2, 0.2, (2, side**2)))
        * SPACING_M
        / 6.371e6
    )
    return np.array(
        [np.radians(40) + north, np.radians(39) + east / np.cos(np.radians(40)), random.uniform(100, 600, side**2)]
    )


def grid(count: int, hubs: int = 0) -> tuple[Points, Observations]:
    """A jittered square grid of 5 km with four slant distances a point. Heights and corners are held.

    The other points start up to 90 m off, as if read from a map. Each hub has a GNSS baseline to every other point.
    """
    random, side = np.random.default_rng(1), round(count**0.5)
    true, index = _true_grid(side, random), np.arange(side**2).reshape(side, side)
    points = _points(true, np.isin(index.ravel(), index[[0, -1]][:, [0, -1]]), 90.0, random)
    pairs = [
        (index[:, :-1], index[:, 1:]),
        (index[:-1], index[1:]),
        (index[:-1, :-1], index[1:, 1:]),
        (index[:-1, 1:], index[1:, :-1]),
    ]
    start, end = (np.concatenate([part.ravel() for part in ends]) for ends in zip(*pairs))
    observations = _distances(points, true, start, end, random)
    if hubs:
        start, end = np.repeat(random.choice(side**2, hubs, replace=False), side**2), np.tile(np.arange(side**2), hubs)
        start, end = start[start != end], end[start != end]
        xyz = points.crs.space.cartesian(true)
        vectors = random.normal(xyz[:, end] - xyz[:, start], 0.02).T.ravel()
        baselines = Observations.of(
            DX,
            points.ids[start.repeat(3)],
            vectors,
            target=points.ids[end.repeat(3)],
            sigma=np.full(vectors.size, 0.02),
        )
        baselines.kind += np.tile(np.arange(3), start.size)
        observations = observations.joined(baselines)
    return points, observations


def traverse(count: int) -> tuple[Points, Observations]:
    """One winding traverse of 100 m legs, with an angle and a distance a point, held at two points at each end."""
    random, space = np.random.default_rng(2), Crs.of(CRS).space
    legs = np.cumsum(100 * np.exp(1j * (0.8 + random.uniform(-0.5, 0.5, count)))) / 6.371e6
    true = np.array([np.radians(35) + legs.real, np.radians(33) + legs.imag, np.full(count, 200.0)])
    index = np.arange(count)
    points = _points(true, (index < 2) | (index >= count - 2), 0.5, random)
    fore, back = (space.inverse(true[:, 1:-1], true[:, index[1:-1] + step])[1] for step in (1, -1))
    sigma = np.full(count - 2, np.radians(2 / 3600))
    ids = points.ids
    angles = Observations.of(
        ANGLE, ids[1:-1], random.normal(fore - back, sigma), target=ids[2:], back=ids[:-2], sigma=sigma
    )
    return points, _distances(points, true, index[:-1], index[1:], random).joined(angles)


def with_blunders(count: int, share: float = 0.01) -> tuple[Points, Observations]:
    """The grid, with this share of its distances wrong by 10 to 100 sigmas."""
    (points, observations), random = grid(count), np.random.default_rng(3)
    rows = random.choice(len(observations), round(share * len(observations)), replace=False)
    observations.value[rows] += (
        observations.sigma[rows] * random.choice([-1, 1], rows.size) * 10 ** random.uniform(1, 2, rows.size)
    )
    return points, observations
