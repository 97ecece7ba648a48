"""The observer's clock, and all else that is needed to know where a body was."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..messages import GeoAstroError, Journal, tr
from ..tables.times import DAY
from .catalogue import Catalogue, bright_stars
from .places import Rotation


@dataclass(frozen=True)
class Clock:
    """True time = reading + correction + rate × (reading - epoch): u₀, ω and X of Rusin's formula (6)."""

    correction: float = 0.0  # seconds
    rate: float = 0.0  # seconds an hour
    epoch: tuple[int, float] | None = None
    sigma: float = 0.0  # of the correction

    def corrected(self, time: np.ndarray, journal: Journal) -> np.ndarray:
        if not (self.correction or self.rate):
            journal.assume(
                tr("The clock is taken as right. An error of 1 s turns the Sun's azimuth by about 10″ to 25″.")
            )
            return time
        if self.rate and self.epoch is None:
            raise GeoAstroError(
                tr("CLOCK_RATE needs CLOCK_EPOCH, the time at which the correction was found. Give it.")
            )
        day, seconds = self.epoch or (0, 0.0)
        journal.assume(
            tr(
                "The clock's correction is {correction:+g} s, and its rate {rate:+g} s an hour.",
                correction=self.correction,
                rate=self.rate,
            )
        )
        true = time[1] + self.correction + self.rate * ((time[0] - day) * DAY + time[1] - seconds) / 3600
        return np.array([time[0] + true // DAY, true % DAY])


@dataclass(frozen=True)
class Sky:
    """All that is needed to know where a body was."""

    clock: Clock = field(default_factory=Clock)
    rotation: Rotation = field(default_factory=Rotation)
    own_stars: Catalogue | None = None

    @cached_property
    def catalogue(self) -> Catalogue:
        return self.own_stars.before(bright_stars()) if self.own_stars else bright_stars()
