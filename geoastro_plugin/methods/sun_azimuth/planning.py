"""A programme of sightings that meets the conditions of Rusin's paper: 50° < z < 80°, and symmetry round the zenith."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geodesy.axes import LONGITUDE
from ...geodesy.space import horizon, seen_from
from ...geodesy.units import DEGREE
from ...messages import GeoAstroError, Journal, tr
from ...sky.catalogue import Catalogue
from ...sky.clock import Sky
from ...sky.places import Instants
from ...sky.refraction import refraction
from ...sky.star_names import BINARIES
from ...tables.times import DAY

BEST_ZENITHS = (50 * DEGREE, 80 * DEGREE)
USABLE_ZENITHS = (25 * DEGREE, 87 * DEGREE)
DARK = 98 * DEGREE  # the Sun's zenith distance from which bright stars show
FEWEST_SETS = 4
RECONSIDERED = 20  # the latest sets
ONE_SIDED = 0.1  # the mean term of a symmetry sum
USUAL_WEATHER = np.array([[1013.25], [10.0]])  # hPa and °C


@dataclass(frozen=True)
class Programme:
    day: np.ndarray
    seconds: np.ndarray
    names: list[str]
    magnitude: np.ndarray
    azimuth: np.ndarray
    zenith: np.ndarray  # as it will be seen, with standard refraction
    sigma: np.ndarray  # of the conditional azimuth, after each set


def symmetry_sums(azimuth: np.ndarray, zenith: np.ndarray) -> np.ndarray:
    """The terms of the two sums (10), which the best programme brings to zero."""
    return np.sin(zenith) * np.cos(zenith) * np.array([np.cos(azimuth), np.sin(azimuth)])


class _Options(NamedTuple):
    """The sets that could be observed: a body in a slot of time."""

    slot: np.ndarray
    body: np.ndarray  # in the catalogue; zero for the Sun
    azimuth: np.ndarray
    zenith: np.ndarray

    def take(self, which: np.ndarray) -> _Options:
        return _Options(*(values[which] for values in self))

    @property
    def equations(self) -> np.ndarray:
        """Rusin's (1), weighted by sin z. The columns are those of the azimuth, x and y."""
        cos_z = np.cos(self.zenith)
        return np.array([np.sin(self.zenith), -np.sin(self.azimuth) * cos_z, np.cos(self.azimuth) * cos_z]).T


def plan(
    place: np.ndarray,
    day: int,
    wanted: float,
    sigma_set: float,
    sky: Sky,
    journal: Journal,
    *,
    stars: bool,
    minutes: float,
    faintest: float,
) -> Programme:
    """For the local day `day`, or the night that follows it. `sigma_set` is μ, the sigma of one set of unit weight."""
    start = DAY * stars / 2 - place[LONGITUDE] / (2 * np.pi) * DAY
    elapsed = np.arange(0, DAY, 60 * minutes) + 60 * np.round(start / 60)
    days, seconds = day + elapsed // DAY, elapsed % DAY
    instants, frame = Instants(days, seconds, sky.rotation, journal.aside()), horizon(*place)
    sun, _ = instants.sun()
    options = _Options(np.arange(days.size), np.zeros(days.size, int), *seen_from(frame, *sun))
    if stars:
        options = _star_options(np.flatnonzero(options.zenith > DARK), instants, frame, sky.catalogue, faintest)
    options = _at_good_heights(options, stars, journal)
    chosen = _choose(options.equations, options.slot, options.body, (wanted / sigma_set) ** 2, stars, journal)
    sets = options.take(np.array(sorted(chosen, key=options.slot.__getitem__)))

    sigma = sigma_set * np.sqrt([_cofactor(sets.equations[: count + 1]) for count in range(len(chosen))])
    sigma[:2] = np.nan  # three unknowns need three sets
    if sigma[-1] > wanted:
        journal.warn(
            tr("The wanted precision can't be reached on this date. Take shorter sets, or observe on several dates.")
        )
    if np.abs(symmetry_sums(sets.azimuth, sets.zenith).mean(axis=1)).max() > ONE_SIDED:
        journal.warn(
            tr(
                "The symmetry conditions can't be met on this date: the sky is sighted on one side only. The precision "
                "allows for that."
            )
        )
    names, magnitudes = (sky.catalogue.names, sky.catalogue.magnitude) if stars else (["Sun"], np.array([np.nan]))
    seen = sets.zenith - refraction(sets.zenith, USUAL_WEATHER)
    return Programme(
        days[sets.slot],
        seconds[sets.slot],
        [names[k] for k in sets.body],
        magnitudes[sets.body],
        sets.azimuth,
        seen,
        sigma,
    )


def _star_options(
    dark: np.ndarray, instants: Instants, frame: np.ndarray, catalogue: Catalogue, faintest: float
) -> _Options:
    single = np.array([designation not in BINARIES for designation in catalogue.designations])
    slot, star = (
        index.ravel() for index in np.meshgrid(dark, np.flatnonzero((catalogue.magnitude <= faintest) & single))
    )
    return _Options(slot, star, *seen_from(frame, *instants.stars(catalogue.elements[:, star], slot)))


def _at_good_heights(options: _Options, stars: bool, journal: Journal) -> _Options:
    for low, high in (BEST_ZENITHS, USABLE_ZENITHS):
        usable = options.take((options.zenith > low) & (options.zenith < high))
        if np.unique(usable.slot).size >= FEWEST_SETS:
            if (low, high) != BEST_ZENITHS:
                journal.warn(
                    tr(
                        "The paper's zenith distances of 50° to 80° are not to be had on this date. 25° to 87° are "
                        "used."
                    )
                )
            return usable
    raise GeoAstroError(
        tr("There is no dark sky with suitable stars there on that date. Plan for the Sun.")
        if stars
        else tr("The Sun does not stand high enough there on that date. Plan for the stars.")
    )


def _cofactor(equations: np.ndarray) -> float:
    """Of the azimuth."""
    return float(np.linalg.inv(equations.T @ equations + 1e-12 * np.eye(3))[0, 0])


def _choose(
    rows: np.ndarray, slot: np.ndarray, body: np.ndarray, wanted: float, in_sequence: bool, journal: Journal
) -> list[int]:
    """Add the set that lowers the azimuth's cofactor most, then reconsider each, until the cofactor is small enough.

    The Sun must be waited for, but stars are taken one after another from dusk, each star once in five sets at most.
    """
    slots = np.unique(slot)

    def best(others: list[int], allowed: np.ndarray) -> int:
        cofactors = np.linalg.inv(rows[others].T @ rows[others] + 1e-3 * np.eye(3))
        options = np.flatnonzero(allowed)
        pulls = rows[options] @ cofactors
        return int(options[np.argmax(pulls[:, 0] ** 2 / (1 + (pulls * rows[options]).sum(axis=1)))])

    def allowed(chosen: list[int], place: int) -> np.ndarray:
        others = chosen[:place] + chosen[place + 1 :]
        if not in_sequence:
            return ~np.isin(slot, slot[others])
        now = slot == slots[place]
        fresh = now & ~np.isin(body, body[others[max(place - 4, 0) : place + 4]])
        return fresh if fresh.any() else now

    chosen: list[int] = []
    while len(chosen) < slots.size:
        journal.checkpoint()
        chosen.append(best(chosen, allowed(chosen, len(chosen))))
        for place in range(max(len(chosen) - RECONSIDERED, 0), len(chosen)):
            chosen[place] = best(chosen[:place] + chosen[place + 1 :], allowed(chosen, place))
        if len(chosen) >= FEWEST_SETS and _cofactor(rows[chosen]) <= wanted:
            break
    return chosen
