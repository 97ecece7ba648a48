"""Recognise the usual mistakes of a field book of the sky from what they do to the residuals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...adjustment.solution import Solution
from ...adjustment.solver import Solver
from ...geodesy.space import horizon, polar, to_local
from ...geodesy.units import ARCSEC, wrapped
from ...messages import Cancelled, GeoAstroError, Journal, listing, tr
from ...review.adjustment import Adjustment
from ...sky.catalogue import is_sun
from ...sky.clock import Sky
from ...sky.places import Instants
from ..astronomy.sightings import sky_angles

ZONE_OFFSETS = sorted([*range(-14, 0), *range(1, 15), -9.5, -5.5, -4.5, -3.5, 3.5, 4.5, 5.5, 9.5, -24, 24], key=abs)
GROSS = 60 * ARCSEC


def check_hour(sigma0: float, shifted_fit: Callable[[float], Solution], journal: Journal) -> None:
    """Try the times moved by whole hours. `sigma0` is that of the times as they are."""
    if not sigma0 > 3:
        return
    fits = []
    for hours in ZONE_OFFSETS:
        try:
            fits.append((shifted_fit(hours).test(0.05).sigma0, hours))
        except Cancelled:
            raise
        except GeoAstroError:
            continue  # the body is below the horizon then
        if fits[-1][0] < min(3, sigma0 / 10):
            break
    if fits and min(fits)[0] < sigma0 / 5:
        journal.warn(
            tr(
                "The residuals look like a wrong hour: with all times moved by {hours:+g} h, σ0 falls to "
                "{sigma0:.1f}. Check UTC_OFFSET, summer time and the date. The result is wrong as it stands.",
                hours=min(fits)[1],
                sigma0=min(fits)[0],
            )
        )


def check_limbs(adjustment: Adjustment, journal: Journal) -> None:
    """A wrong limb leaves an error of one or two radii of the Sun."""
    solution, observations = adjustment.solution, adjustment.network.observations
    radius = np.r_[adjustment.network.state.bodies.radius, 0.0][observations.body.max(axis=0)]
    rows = np.flatnonzero((radius > 0) & adjustment.doubted)
    size = radius[rows] / np.where(observations.trait("plan")[rows], np.sin(sky_angles(solution, rows)[1]), 1.0)
    redundancy = np.maximum(np.nan_to_num(solution.reliability.redundancy[rows], nan=1.0), 1e-3)
    radii = np.abs(solution.residual[rows]) / size / np.array([np.ones(rows.size), redundancy])
    alike = (np.minimum(np.abs(radii - 1), np.abs(radii - 2)) < 0.06).any(axis=0)
    if alike.any():
        journal.warn(
            tr(
                "The residuals look like a wrong limb of the Sun in rows {rows}. Limbs are named as seen in the sky; "
                "an inverting telescope swaps them.",
                rows=listing(observations.row[rows[alike]]),
            )
        )


def check_star_names(adjustment: Adjustment, sky: Sky, journal: Journal) -> None:
    """Adjust without the worst star, and look for a catalogued one that lies where it was sighted."""
    network, solution = adjustment.network, adjustment.solution
    observations, bodies = network.observations, network.state.bodies
    names = np.r_[bodies.names, [""]][observations.body.max(axis=0)]
    starry = (names != "") & observations.trait("plan") & observations.used
    badness = np.where(adjustment.rejected, np.inf, np.abs(np.nan_to_num(solution.reliability.w)))
    gross = np.flatnonzero(starry & adjustment.doubted & (np.abs(solution.residual) > GROSS))
    suspects = [name for name in dict.fromkeys(names[gross[np.argsort(-badness[gross])]]) if not is_sun(name)]
    for name in suspects[:4]:
        rows = np.flatnonzero(starry & (names == name))
        try:
            solver = Solver(replace(network), journal.aside())
            without = solver.solve(solver.used & (names != name))
        except GeoAstroError:
            journal.checkpoint()
            continue
        rows = rows[np.abs(without.residual[rows]) > GROSS][:4]
        if not rows.size or np.median(np.abs(without.residual[starry & (names != name)])) > GROSS:
            continue
        seen = sky_angles(without, rows)[0] - without.residual[rows] * np.where(observations.body[0, rows] >= 0, 1, -1)
        day, seconds = sky.clock.corrected(observations.time[:, rows], journal.aside())
        instants, stars = (
            Instants(day, seconds, sky.rotation, journal.aside()),
            np.flatnonzero(sky.catalogue.magnitude < 4),
        )
        places = instants.stars(
            np.tile(sky.catalogue.elements[:, stars], rows.size), np.repeat(np.arange(rows.size), stars.size)
        )
        frames = without.network.state.plumb_frame[:, :, np.repeat(network.ends[0, rows], stars.size)]
        azimuth, zenith = (angle.reshape(rows.size, -1) for angle in polar(to_local(frames, horizon(*places)[2])))
        fitting = stars[((np.abs(wrapped(azimuth - seen[:, None])) < GROSS / 2) & (zenith < np.pi / 2)).all(axis=0)]
        text = tr(
            "The residuals look like a misnamed star: '{name}' in rows {rows}.",
            name=name,
            rows=listing(observations.row[rows]),
        )
        if fitting.size:
            text += " " + tr(
                "These fit the readings: {names}.", names=listing(sky.catalogue.names[star] for star in fitting)
            )
        journal.warn(text)
