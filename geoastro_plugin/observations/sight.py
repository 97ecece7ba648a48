"""The line of sight from an instrument to a target or a celestial body, and how it depends on the parameters."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..geodesy.crs import Crs
from ..geodesy.space import from_local, polar, to_local
from ..geodesy.units import EARTH_SPIN
from .state import PER_POINT, State, Terms

SPIN_OVER_LIGHT = EARTH_SPIN / 299_792_458  # diurnal aberration per metre from the Earth's axis


@dataclass
class Batch:
    """Observations of one kind that a model computes at once. An end is a point's index, or a body's where flagged.

    `column` gives the rest: a value for each observation, or the index of an extra parameter. Absent means zero, and
    the extra parameter number zero is always zero.
    """

    ends: np.ndarray  # (3, observations): the station, the target and the back sight
    target_is_body: bool = False
    back_is_body: bool = False
    grid: Crs | None = None
    columns: dict[str, np.ndarray] = field(default_factory=dict)

    @property
    def station(self) -> np.ndarray:
        return self.ends[0]

    @property
    def target(self) -> np.ndarray:
        return self.ends[1]

    def column(self, name: str) -> np.ndarray:
        return self.columns[name] if name in self.columns else np.zeros(self.station.size, int)


class Sight:
    """Instrument and target heights run along the plumb lines. `local` is about the station's plumb line or normal."""

    def __init__(self, state: State, batch: Batch, *, backward: bool = False, about_normal: bool = False) -> None:
        self.state, self.station, self.about_normal = state, batch.station, about_normal
        self.end = batch.ends[2 if backward else 1]
        self.to_body = batch.back_is_body if backward else batch.target_is_body
        self.hi, self.ht = batch.column("hi"), batch.column("ht")
        start = self._raised(self.station, self.hi)
        if self.to_body:
            aberration = SPIN_OVER_LIGHT * np.array([-start[1], start[0], 0 * start[2]])
            self.vector = state.body_frame[2][:, self.end] - start * state.bodies.nearness[self.end] + aberration
        else:
            self.vector = self._raised(self.end, self.ht) - start

    def _raised(self, points: np.ndarray, height: np.ndarray) -> np.ndarray:
        mark = self.state.xyz.take(points, axis=1)
        return mark + height * self.state.plumb_frame[2].take(points, axis=1) if height.any() else mark

    @cached_property
    def length(self) -> np.ndarray:
        return np.sqrt(np.einsum("ij,ij->j", self.vector, self.vector))

    @cached_property
    def frame(self) -> np.ndarray:
        return (self.state.normal_frame if self.about_normal else self.state.plumb_frame).take(self.station, axis=2)

    @cached_property
    def local(self) -> np.ndarray:
        return to_local(self.frame, self.vector)

    @cached_property
    def angles(self) -> tuple[np.ndarray, np.ndarray]:
        """The azimuth and the zenith distance."""
        return polar(self.local)

    @property
    def azimuth_gradient(self) -> np.ndarray:
        north, east, up = self.local
        return np.array([-east, north, 0 * up]) / (north**2 + east**2)

    @property
    def zenith_gradient(self) -> np.ndarray:
        north, east, up = self.local
        level = np.hypot(north, east)
        return np.array([north * up / level, east * up / level, -level]) / self.length**2

    def terms(self, gradient: np.ndarray) -> Terms:
        """The derivatives of a function of `vector`, from its gradient in Cartesian axes."""
        state = self.state
        terms: Terms = []
        ends = [(self.station, self.hi, -gradient), (self.end, self.ht, gradient)]
        if self.to_body:
            turns = to_local(state.body_frame[:2].take(self.end, axis=2), gradient)
            terms = [(state.first_body + 2 * self.end + axis, turns[axis]) for axis in range(2)]
            by_aberration = SPIN_OVER_LIGHT * np.array([gradient[1], -gradient[0], 0 * gradient[2]])
            ends = [(self.station, self.hi, by_aberration - gradient * state.bodies.nearness[self.end])]
        for points, height, pull in ends:
            along = to_local(state.normal_frame.take(points, axis=2), pull)
            terms += [(PER_POINT * points + axis, along[axis]) for axis in range(3)]
            if state.space.curved and height.any():
                north, east = height * to_local(state.plumb_frame[:2].take(points, axis=2), pull)
                terms += state.plumb_terms(points, north, east * np.cos(state.astronomical[0, points]))
        return terms

    def local_terms(self, gradient: np.ndarray) -> Terms:
        """The derivatives of a function of `local`, from its gradient there. They include the turning of the frame."""
        state, terms = self.state, self.terms(from_local(self.frame, gradient))
        if not state.space.curved:
            return terms
        (north, east, up), (by_north, by_east, by_up) = self.local, gradient
        latitude = (state.position if self.about_normal else state.astronomical)[0, self.station]
        by_latitude = by_up * north - by_north * up
        by_longitude = np.sin(latitude) * (by_east * north - by_north * east) + np.cos(latitude) * (
            by_up * east - by_east * up
        )
        turn = state.normal_terms if self.about_normal else state.plumb_terms
        return terms + turn(self.station, by_latitude, by_longitude)
