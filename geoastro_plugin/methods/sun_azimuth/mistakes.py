"""Recognise the usual mistakes of a field book of the sky from what they do to the residuals."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ...adjustment.failures import if_solvable
from ...adjustment.network import Network
from ...adjustment.solution import Solution
from ...adjustment.solver import Solver
from ...defaults import SIGNIFICANCE
from ...findings import BAD, DOUBTFUL, Cause, Finding
from ...geodesy.space import seen_from
from ...geodesy.units import ARCSEC, wrapped
from ...messages import Journal, listing, tr
from ...observations.batch import STATION
from ...review.adjustment import Adjustment
from ...review.explanation import at_value
from ...sky.catalogue import is_sun
from ...sky.clock import Sky
from ...sky.places import Instants
from ..astronomy.sightings import sky_angles

ZONE_OFFSETS = sorted([*range(-14, 0), *range(1, 15), -9.5, -5.5, -4.5, -3.5, 3.5, 4.5, 5.5, 9.5, -24, 24], key=abs)
POOR_FIT, NO_FIT = 3.0, 100.0  # σ0
ABOVE_ALL = np.inf  # the weight of a wrong hour, of which all other misfits are effects
CLEARLY_BETTER, SURELY_BETTER = 5.0, 10.0  # times σ0
LIKE_A_RADIUS = 0.06  # radii
FAINTEST = 4.0  # the magnitude of a star that may be sighted by mistake
MOST_TRIED = 4  # stars, and sightings of each
GROSS = 60 * ARCSEC


def check_hour(sigma0: float, shifted_fit: Callable[[float], Solution], journal: Journal) -> None:
    """Try the times moved by whole hours. `sigma0` is that of the times as they are."""
    if not sigma0 > POOR_FIT:
        return
    best, best_hours = np.inf, 0.0
    for hours in ZONE_OFFSETS:
        if solution := if_solvable(partial(shifted_fit, hours)):  # else the body is below the horizon then
            best, best_hours = min((best, best_hours), (solution.test(SIGNIFICANCE).sigma0, hours))
        if best < min(POOR_FIT, sigma0 / SURELY_BETTER):
            break
    if best < min(sigma0 / CLEARLY_BETTER, NO_FIT):
        text = tr(
            "The residuals look like a wrong hour: with all times moved by {hours:+g} h, σ0 falls to {sigma0:.1f}. "
            "Check UTC_OFFSET, summer time and the date. The result is wrong as it stands.",
            hours=best_hours,
            sigma0=best,
        )
        journal.report(Finding(Cause.CLOCK, text, BAD, ABOVE_ALL, size=best_hours, unit="h"))


def check_limbs(adjustment: Adjustment, journal: Journal) -> None:
    """A wrong limb leaves an error of one or two radii of the Sun."""
    solution, observations = adjustment.solution, adjustment.network.observations
    radius = np.r_[adjustment.network.state.bodies.radius, 0.0][observations.sighted_body]
    rows = np.flatnonzero((radius > 0) & adjustment.doubted)
    size = radius[rows] / np.where(observations.fixes_plan[rows], np.sin(sky_angles(solution, rows)[1]), 1.0)
    redundancy = np.maximum(np.nan_to_num(solution.reliability.redundancy[rows], nan=1.0), 1e-3)
    radii = np.abs(solution.residual[rows]) / size / np.array([np.ones(rows.size), redundancy])
    alike = (np.minimum(np.abs(radii - 1), np.abs(radii - 2)) < LIKE_A_RADIUS).any(axis=0)
    if alike.any():
        text = tr(
            "The residuals look like a wrong limb of the Sun in rows {rows}. Limbs are named as seen in the sky; "
            "an inverting telescope swaps them.",
            rows=listing(observations.row[rows[alike]]),
        )
        journal.report(_of_rows(Cause.LIMB, text, adjustment, rows[alike]))


def _of_rows(cause: Cause, text: str, adjustment: Adjustment, rows: np.ndarray, **details: Any) -> Finding:
    """It accounts for the findings about these values, and so comes before them."""
    grade = DOUBTFUL if adjustment.rejected[rows].all() else BAD
    weight = sum(finding.weight for finding in adjustment.findings) + 1
    return at_value(cause, text, adjustment.network.observations, int(rows[0]), grade=grade, weight=weight, **details)


def check_star_names(adjustment: Adjustment, sky: Sky, journal: Journal) -> None:
    """Adjust without the worst star, and look for a catalogued one that lies where it was sighted."""
    network, solution, observations = adjustment.network, adjustment.solution, adjustment.network.observations
    names = np.r_[network.state.bodies.names, [""]][observations.sighted_body]
    starry = (names != "") & observations.fixes_plan & observations.used
    badness = np.where(adjustment.rejected, np.inf, np.abs(np.nan_to_num(solution.reliability.w)))
    gross = np.flatnonzero(starry & adjustment.doubted & (np.abs(solution.residual) > GROSS))
    suspects = [name for name in dict.fromkeys(names[gross[np.argsort(-badness[gross])]]) if not is_sun(name)]
    for name in suspects[:MOST_TRIED]:
        without = if_solvable(partial(_solved_without, network, names == name, journal))
        if not without or np.median(np.abs(without.residual[starry & (names != name)])) > GROSS:
            continue
        if (rows := np.flatnonzero(starry & (names == name) & (np.abs(without.residual) > GROSS))[:MOST_TRIED]).size:
            text = tr(
                "The residuals look like a misnamed star: '{name}' in rows {rows}.",
                name=name,
                rows=listing(observations.row[rows]),
            )
            if fitting := _stars_that_fit(without, rows, sky, journal.aside()):
                text += " " + tr("These fit the readings: {names}.", names=listing(fitting))
            journal.report(_of_rows(Cause.WRONG_ID, text, adjustment, rows, point=name, other=next(iter(fitting), "")))


def _solved_without(network: Network, rows: np.ndarray, journal: Journal) -> Solution:
    solver = Solver(network, journal.aside())
    return solver.solve(used=solver.used & ~rows)


def _stars_that_fit(without: Solution, rows: np.ndarray, sky: Sky, journal: Journal) -> list[str]:
    """The bright ones that stood at the sighted azimuths, at the times of all these rows."""
    observations, catalogue = without.network.observations, sky.catalogue
    computed, _ = sky_angles(without, rows)
    seen = computed - without.residual[rows] * np.where(observations.target_is_body[rows], 1, -1)
    day, seconds = sky.clock.corrected(observations.time[:, rows], journal)
    stars = np.flatnonzero(catalogue.magnitude < FAINTEST)
    sighting = np.repeat(np.arange(rows.size), stars.size)
    places = Instants(day, seconds, sky.rotation, journal).stars(
        np.tile(catalogue.elements[:, stars], rows.size), sighting
    )
    azimuth, zenith = seen_from(without.state.plumb_frame[:, :, without.network.ends[STATION, rows[sighting]]], *places)
    fits = (np.abs(wrapped(azimuth - seen[sighting])) < GROSS / 2) & (zenith < np.pi / 2)
    return [catalogue.names[star] for star in stars[fits.reshape(rows.size, -1).all(axis=0)]]
