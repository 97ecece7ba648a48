"""A programme of sightings that meets the conditions of Rusin's paper: 50° < z < 80°, and symmetry round the zenith."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.space import horizon, polar, to_local
from ...geodesy.units import DEGREE
from ...messages import GeoAstroError, Journal, tr
from ...sky.clock import Sky
from ...sky.places import Instants
from ...sky.refraction import refraction
from ...sky.star_names import BINARIES
from ...tables.times import DAY

BEST_ZENITHS = (50 * DEGREE, 80 * DEGREE)
USABLE_ZENITHS = (25 * DEGREE, 87 * DEGREE)
DARK = 98 * DEGREE  # the Sun's zenith distance from which bright stars show
FEWEST_SETS = 4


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
    elapsed = np.arange(0, DAY, 60 * minutes) + 60 * np.round((DAY * stars / 2 - place[1] / DEGREE * 240) / 60)
    days, seconds = day + elapsed // DAY, elapsed % DAY
    instants, frame = Instants(days, seconds, sky.rotation, journal.aside()), horizon(*place)
    slot, body = np.arange(days.size), np.zeros(days.size, int)
    azimuth, zenith = polar(to_local(frame, horizon(*instants.sun()[0])[2]))
    names, magnitudes = ["Sun"], np.array([np.nan])
    if stars:
        catalogue = sky.catalogue
        names, magnitudes = catalogue.names, catalogue.magnitude
        single = np.array([designation not in BINARIES for designation in catalogue.designations])
        slot, body = (
            index.ravel()
            for index in np.meshgrid(np.flatnonzero(zenith > DARK), np.flatnonzero((magnitudes <= faintest) & single))
        )
        azimuth, zenith = polar(to_local(frame, horizon(*instants.stars(catalogue.elements[:, body], slot))[2]))

    rows = np.array(
        [np.sin(zenith), -np.sin(azimuth) * np.cos(zenith), np.cos(azimuth) * np.cos(zenith)]
    ).T  # (1), weighted
    chosen: list[int] = []
    for low, high in (BEST_ZENITHS, USABLE_ZENITHS):
        usable = np.flatnonzero((zenith > low) & (zenith < high))
        if np.unique(slot[usable]).size >= FEWEST_SETS:
            chosen = usable[
                _choose(rows[usable], slot[usable], body[usable], (wanted / sigma_set) ** 2, stars, journal)
            ].tolist()
            if low != BEST_ZENITHS[0]:
                journal.warn(
                    tr(
                        "The paper's zenith distances of 50° to 80° are not to be had on this date. 25° to 87° are "
                        "used."
                    )
                )
            break
    if not chosen:
        raise GeoAstroError(
            tr("There is no dark sky with suitable stars there on that date. Plan for the Sun.") if stars
            else tr("The Sun does not stand high enough there on that date. Plan for the stars.")
        )  # fmt: skip
    chosen.sort(key=slot.__getitem__)
    normals = np.cumsum(rows[chosen, :, None] * rows[chosen, None, :], axis=0) + 1e-12 * np.eye(3)
    sigma = sigma_set * np.sqrt(np.linalg.inv(normals)[:, 0, 0])
    sigma[:2] = np.nan
    if sigma[-1] > wanted:
        journal.warn(
            tr("The wanted precision can't be reached on this date. Take shorter sets, or observe on several dates.")
        )
    if np.abs(symmetry_sums(azimuth[chosen], zenith[chosen]).mean(axis=1)).max() > 0.1:
        journal.warn(
            tr(
                "The symmetry conditions can't be met on this date: the sky is sighted on one side only. The "
                "precision allows for that."
            )
        )
    seen = zenith[chosen] - refraction(zenith[chosen], np.array([[1013.25], [10.0]]))
    return Programme(
        days[slot[chosen]],
        seconds[slot[chosen]],
        [names[k] for k in body[chosen]],
        magnitudes[body[chosen]],
        azimuth[chosen],
        seen,
        sigma,
    )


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
        for place in range(max(len(chosen) - 20, 0), len(chosen)):
            chosen[place] = best(chosen[:place] + chosen[place + 1 :], allowed(chosen, place))
        if (
            len(chosen) >= FEWEST_SETS
            and np.linalg.inv(rows[chosen].T @ rows[chosen] + 1e-12 * np.eye(3))[0, 0] <= wanted
        ):
            break
    return chosen
