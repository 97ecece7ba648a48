"""The triangles of a spatial triangulation, and Pilipyuk's transfer of a station's frame through each.

From "Computing astronomical coordinates and azimuth in a spatial triangulation network". The side 1–2 and the
triangle's plane are seen from both ends, which fixes the rotation between the two stations' frames.
"""

from __future__ import annotations

from collections import defaultdict, deque
from dataclasses import dataclass

import numpy as np

from ...adjustment.starting.plane_survey import Bundle, merged
from ...geodesy.space import horizon, polar, unit_vector
from ...geodesy.units import DEGREE, mean_angles, wrapped
from ...messages import tr
from ...observations.kinds import ZENITHS
from ...survey.columns import numbered
from ...survey.observations import Observations

THINNEST = np.sin(1 * DEGREE)


@dataclass(frozen=True)
class Transfer:
    """From `first` to `second` through the triangle with `third`.

    `frame` has the north, east and up of `second` as rows.
    """

    first: int
    second: int
    third: int
    steps: int  # from the starting point
    frame: np.ndarray
    back_azimuth: float
    angles: dict[str, float]  # the paper's u, C, γ, K, T and e

    @property
    def astronomical(self) -> np.ndarray:
        x, y, z = self.frame[2]
        return np.array([np.arcsin(z), np.arctan2(y, x)])


class Triangulation:
    """Each station's mean circle readings and zenith distances, mark to mark and free of refraction."""

    def __init__(self, observations: Observations, ends: np.ndarray) -> None:
        steep = np.flatnonzero(observations.used & observations.are(*ZENITHS))
        line, firsts = numbered(*ends[:2, steep])
        zenith = observations.as_zenith[steep]
        self.zeniths = dict(
            zip(map(tuple, ends[:2, steep[firsts]].T.tolist()), mean_angles(line, zenith, firsts.size).tolist())
        )
        self.readings: dict[int, dict[int, float]] = defaultdict(dict)
        flat = observations.used & observations.are("direction", "angle")
        for station in np.unique(ends[0, flat]).tolist():
            self.readings[station] = _mean_readings(observations, ends, np.flatnonzero(flat & (ends[0] == station)))

    def sees(self, station: int, target: int) -> bool:
        return target in self.readings[station] and (station, target) in self.zeniths

    def missing(self, first: int, second: int, third: int, ids: np.ndarray) -> list[str]:
        sights = [(first, second), (first, third), (second, first), (second, third)]
        return [
            tr("the direction {start}→{end}", start=ids[a], end=ids[b]) for a, b in sights if b not in self.readings[a]
        ] + [
            tr("the zenith distance {start}→{end}", start=ids[a], end=ids[b])
            for a, b in sights
            if (a, b) not in self.zeniths
        ]

    def _ray(self, station: int, target: int, zero: float = 0.0) -> np.ndarray:
        """In the right-handed axes east, north, up of the station's circle."""
        azimuth, zenith = self.readings[station][target] + zero, self.zeniths[station, target]
        return unit_vector(np.array(azimuth), np.array(zenith))[[1, 0, 2]]

    def carry(self, first: int, second: int, third: int, frame: np.ndarray, zero: float, steps: int) -> Transfer | None:
        """`zero` is the azimuth of the first station's circle. None if the triangle is too thin to have a plane."""
        side, to_third = (self._ray(first, target, zero) @ frame[[1, 0, 2]] for target in (second, third))
        own_side, own_third = -self._ray(second, first), self._ray(second, third)
        normal, own_normal = np.cross(side, to_third), np.cross(own_side, own_third)
        if min(np.linalg.norm(normal), np.linalg.norm(own_normal)) < THINNEST:
            return None
        normal, own_normal = normal / np.linalg.norm(normal), own_normal / np.linalg.norm(own_normal)
        rotation = np.array([side, normal, np.cross(side, normal)]).T @ np.array(
            [own_side, own_normal, np.cross(own_side, own_normal)]
        )
        up = rotation[:, 2]
        reached = horizon(np.arcsin(up[2]), np.arctan2(up[1], up[0]))

        def from_plane(vector: np.ndarray) -> float:
            """The angle round the side, from the triangle's plane to the plane through this vector."""
            return float(np.arctan2(vector @ normal, vector @ np.cross(normal, side)))

        gamma, vertical, polar_plane = (
            float(np.arctan2(side[1], side[0])),
            from_plane(up),
            from_plane(np.array([0.0, 0.0, 1.0])),
        )
        angles = {
            "u": float(np.arccos(side[2])),
            "C": float(wrapped(gamma - np.arctan2(frame[2, 1], frame[2, 0]))),
            "gamma": gamma,
            "K": vertical,
            "T": polar_plane,
            "e": float(wrapped(np.array(vertical - polar_plane))),
        }
        return Transfer(first, second, third, steps, reached, float(polar(reached @ -side)[0]), angles)

    def walk(
        self, start: int, astronomical: np.ndarray, target: int, azimuth: float
    ) -> tuple[dict[int, Transfer], list[Transfer]]:
        """Breadth first from a start.

        Returns the transfer that first reached each station, and those of other routes.
        """
        known = {start: (horizon(*astronomical), azimuth - self.readings[start][target], 0)}
        firsts: dict[int, Transfer] = {}
        others: list[Transfer] = []
        tried: set[tuple[frozenset[int], int]] = set()
        queue = deque([start])
        while queue:
            first = queue.popleft()
            frame, zero, steps = known[first]
            seen = [point for point in self.readings[first] if self.sees(first, point)]
            for second in (point for point in seen if self.sees(point, first)):
                for third in (
                    point
                    for point in seen
                    if self.sees(second, point) and (frozenset((first, second)), point) not in tried
                ):
                    tried.add((frozenset((first, second)), third))
                    transfer = self.carry(first, second, third, frame, zero, steps + 1)
                    if transfer and second in known:
                        others.append(transfer)
                    elif transfer:
                        firsts[second] = transfer
                        known[second] = (
                            transfer.frame,
                            transfer.back_azimuth - self.readings[second][first],
                            steps + 1,
                        )
                        queue.append(second)
        return firsts, others


def _mean_readings(observations: Observations, ends: np.ndarray, rows: np.ndarray) -> dict[int, float]:
    """The station adjustment: one reading a target from all sets and angles. Only the largest connected fan is kept."""
    value = observations.value[rows] - np.pi * observations.half_turn[rows]
    circle = numbered(observations.set[rows], observations.source[rows])[0]
    origin = np.where(
        ends[2, rows] >= 0, ends[2, rows], -1 - circle
    )  # a set's zero is one more target, with a negative number
    target = ends[1, rows]
    fans = [
        Bundle(0, {back: 0.0, fore: angle})
        for back, fore, angle in zip(origin.tolist(), target.tolist(), value.tolist())
    ]
    rough = max(merged(fans), key=lambda fan: len(fan.readings)).readings
    names, inside = np.array(list(rough)), np.isin(target, list(rough))
    design = (target[inside, None] == names).astype(float) - (origin[inside, None] == names)
    start = np.array(list(rough.values()))
    readings = start + np.linalg.lstsq(design, wrapped(value[inside] - design @ start), rcond=None)[0]
    return {name: reading for name, reading in zip(names.tolist(), readings.tolist()) if name >= 0}
