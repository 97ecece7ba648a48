"""The current values of all parameters of a network, held or unknown, and their numbering."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from functools import cached_property

import numpy as np

from ..geodesy.space import Space, from_local, horizon
from ..geodesy.units import wrapped

NORTH, EAST, UP, XI, ETA = range(5)
PER_POINT = 5
Terms = list[tuple[np.ndarray, np.ndarray]]  # (parameter numbers, derivatives), an entry for each observation


@dataclass(frozen=True)
class Bodies:
    """The Sun or a star at one instant, seen from the Earth's centre in Earth-fixed axes."""

    names: np.ndarray = field(default_factory=lambda: np.empty(0, object))
    direction: np.ndarray = field(default_factory=lambda: np.empty((2, 0)))  # latitude, longitude; NaN if unknown
    nearness: np.ndarray = field(default_factory=lambda: np.empty(0))  # 1 / distance
    radius: np.ndarray = field(default_factory=lambda: np.empty(0))
    sigma_time: np.ndarray = field(default_factory=lambda: np.empty(0))  # of UT1, in seconds
    free: np.ndarray = field(default_factory=lambda: np.empty(0, bool))  # its direction is an unknown

    def take(self, chosen: np.ndarray) -> Bodies:
        return Bodies(*(getattr(self, item.name)[..., chosen] for item in fields(self)))


@dataclass(frozen=True)
class State:
    """Parameters are numbered: five a point (metres north, east, up, then ξ, η), two a body, then the extras.

    Where `absolute`, `plumb` holds φ, λ, and the plumb line stays put as the point moves (Filippov's equation 7).
    Elsewhere it holds ξ, η, and the plumb line follows the normal.
    """

    space: Space
    position: np.ndarray
    zeta: np.ndarray
    plumb: np.ndarray
    absolute: np.ndarray
    bodies: Bodies
    extras: np.ndarray  # orientations, instrumental constants, refraction

    @property
    def first_body(self) -> int:
        return PER_POINT * self.position.shape[1]

    @property
    def first_extra(self) -> int:
        return self.first_body + 2 * self.bodies.names.size

    @property
    def size(self) -> int:
        return self.first_extra + self.extras.size

    @cached_property
    def xyz(self) -> np.ndarray:
        return self.space.cartesian(self.position)

    @cached_property
    def rates(self) -> np.ndarray:
        return self.space.rates(self.position)

    @cached_property
    def normal_frame(self) -> np.ndarray:
        return self.space.frame(self.position)

    @cached_property
    def astronomical(self) -> np.ndarray:
        """φ, λ."""
        latitude, longitude = self.position[:2]
        return np.where(
            self.absolute, self.plumb, [latitude + self.plumb[0], longitude + self.plumb[1] / np.cos(latitude)]
        )

    @cached_property
    def deflection(self) -> np.ndarray:
        """ξ, η."""
        latitude, longitude = self.position[:2]
        implied = [self.plumb[0] - latitude, wrapped(self.plumb[1] - longitude) * np.cos(latitude)]
        return np.where(self.absolute, implied, self.plumb)

    @cached_property
    def plumb_frame(self) -> np.ndarray:
        return horizon(*self.astronomical) if self.space.curved and self.plumb.any() else self.normal_frame

    @cached_property
    def body_frame(self) -> np.ndarray:
        return horizon(*self.bodies.direction)

    def normal_terms(self, points: np.ndarray, by_latitude: np.ndarray, by_longitude: np.ndarray) -> Terms:
        """Derivatives by B and L, as derivatives by the parameters."""
        first = PER_POINT * points
        return [
            (first + NORTH, by_latitude * self.rates[0, points]),
            (first + EAST, by_longitude * self.rates[1, points]),
        ]

    def plumb_terms(self, points: np.ndarray, by_phi: np.ndarray, by_lam: np.ndarray) -> Terms:
        """Derivatives by φ and λ, as derivatives by the parameters."""
        latitude, follows = self.position[0, points], ~self.absolute[points]
        by_eta = by_lam / np.cos(latitude)
        by_latitude = by_phi + by_eta * self.plumb[1, points] * np.tan(latitude)
        moving = self.normal_terms(points, follows * by_latitude, follows * by_lam)
        return [*moving, (PER_POINT * points + XI, by_phi), (PER_POINT * points + ETA, by_eta)]

    def moved(self, step: np.ndarray) -> State:
        """`step` has an entry for every parameter."""
        shifts = step[: self.first_body].reshape(-1, PER_POINT).T
        position = self.position.copy()
        moving = shifts[:2].any(axis=0)
        position[:, moving] = self.space.moved(position[:, moving], shifts[:3, moving])
        position[2] = self.position[2] + shifts[UP]
        plumb = self.plumb + [shifts[XI], shifts[ETA] / np.where(self.absolute, np.cos(self.position[0]), 1.0)]
        bodies, turns = self.bodies, step[self.first_body : self.first_extra].reshape(-1, 2).T
        if turns.any():
            x, y, z = from_local(self.body_frame, np.array([*turns, np.ones(turns.shape[1])]))
            bodies = replace(bodies, direction=np.array([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)]))
        return replace(
            self, position=position, plumb=plumb, bodies=bodies, extras=self.extras + step[self.first_extra :]
        )
