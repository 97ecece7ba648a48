"""Simulated networks for the benchmarks, on the Krasovsky ellipsoid."""

from __future__ import annotations

import numpy as np

from geoastro_plugin.geodesy.crs import Crs
from geoastro_plugin.observations.angles import ANGLE, DIRECTION
from geoastro_plugin.observations.baselines import DX
from geoastro_plugin.observations.lengths import DISTANCE, HORIZONTAL_DISTANCE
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


def _street_plan(sides: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Crossings 200 m apart as north + i·east, and each sighting's station and target, in the order of the stations."""
    side, random = round((sides / 2) ** 0.5), np.random.default_rng(4)
    north, east = 200 * (np.indices((side, side)).reshape(2, -1) + random.uniform(-0.2, 0.2, (2, side**2)))
    index = np.arange(side**2).reshape(side, side)
    start, end = np.r_[index[:, :-1].ravel(), index[:-1].ravel()], np.r_[index[:, 1:].ravel(), index[1:].ravel()]
    order = np.argsort(np.r_[start, end], kind="stable")
    return north + 1j * east, np.r_[start, end][order], np.r_[end, start][order]


def streets(sides: int) -> tuple[Points, Observations]:
    """Traverses along a grid of streets, measured both ways. Two points in 400 are held; no other has a place."""
    places, start, end = _street_plan(sides)
    random, line, held = np.random.default_rng(5), places[end] - places[start], np.arange(places.size) % 400 < 2
    ids = np.array([f"P{index}" for index in range(places.size)], object)
    position = np.where(held, [places.real, places.imag, 0 * places.real], np.nan)
    directions = Observations.of(DIRECTION, ids[start], random.normal(np.angle(line), 1e-5), target=ids[end])
    lengths = Observations.of(HORIZONTAL_DISTANCE, ids[start], random.normal(np.abs(line), 0.003), target=ids[end])
    return Points(ids, position, held=np.array([held] * 3)), directions.joined(lengths)


def gsi(sightings: int) -> str:
    """The same streets on level ground, as a Leica writes them, with no coordinates."""
    places, start, end = _street_plan(sightings // 2)
    random, line, lines = np.random.default_rng(6), places[end] - places[start], []
    direction = random.normal(np.degrees(np.angle(line)), 2 / 3600) % 360
    zenith = random.normal(90 + np.degrees(0.87 * np.abs(line) / 2 / 6.371e6), 3 / 3600)
    length = random.normal(np.abs(line), 0.0034)
    for row, (station, target) in enumerate(zip(start.tolist(), end.tolist())):
        if not row or station != start[row - 1]:
            lines.append(f"*410001+{21:016d} 42....+{f'P{station}':0>16} 43....+{1500:016d}")
        values = zip(
            ("21.323", "22.323", "31..06", "87..16"),
            (direction[row] * 1e5, zenith[row] * 1e5, length[row] * 1e4, 15000),
        )
        lines.append(
            f"*110001+{f'P{target}':0>16} " + " ".join(f"{word}{round(value):+017d}" for word, value in values)
        )
    return "\n".join(lines)
