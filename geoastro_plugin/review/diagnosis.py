"""Warnings that name the likely cause when an adjustment's statistics look wrong."""

from __future__ import annotations

import numpy as np

from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..geodesy.units import ARCSEC, DEGREE
from ..lsq.statistics import GlobalTest
from ..messages import Journal, tr
from ..observations.angles import ZENITH
from ..observations.batch import Nuisance
from ..survey.observations import Observations
from ..tables.angles import from_bare
from ..tables.numbers import BadValue


def angle_unit_hint(observations: Observations) -> str:
    """What the angles' own values suggest about their unit; empty if there are no angles."""
    rows = observations.used & observations.is_angular & (observations.end_count > 1)
    if not rows.any():
        return ""
    zeniths = np.degrees(observations.value[rows & observations.are(ZENITH) & ~observations.celestial])
    if zeniths.size and np.median(np.minimum(np.abs(zeniths - 100), np.abs(zeniths - 300))) < 4:
        return tr("Zenith distances lie near 100°: the angles look like gon read as degrees. Set ANGLE_UNIT.")
    try:
        packed = [from_bare(round(value, 9), "dms") for value in np.degrees(observations.value[rows][:200]).tolist()]
    except BadValue:
        packed = []
    if len(packed) >= 6:
        return tr("All angles would be valid as packed DD.MMSS. If that is what they are, set ANGLE_UNIT.")
    return tr(
        "If the angles are in gon or packed DD.MMSS and were read as degrees, or the other way round, set ANGLE_UNIT."
    )


def diagnose(solution: Solution, test: GlobalTest, journal: Journal) -> None:
    network, weighted = solution.network, solution.weights.weighted
    if test.dof <= 0:
        journal.warn(tr("There is no redundancy: nothing checks the observations, and the sigmas are a priori."))
    elif test.sigma0 > test.bounds[1]:
        journal.warn(
            tr(
                "The χ² test fails: σ0 = {sigma0:.2f}, above {bound:.2f}. There is a blunder, wrong control, or the "
                "sigmas are too small.",
                sigma0=test.sigma0,
                bound=test.bounds[1],
            )
        )
    elif not test.passed:
        journal.warn(
            tr(
                "The χ² test fails: σ0 = {sigma0:.2g}, below {bound:.2f}. The observations agree better than their "
                "sigmas say.",
                sigma0=test.sigma0,
                bound=test.bounds[0],
            )
        )
    lengths = (
        weighted
        & ~network.observations.is_angular
        & (network.observations.end_count > 1)
        & np.isfinite(network.observations.sigma)
    )
    for kind in np.unique(network.observations.kind[lengths]).tolist():
        rows = lengths & (network.observations.kind == kind)
        sigma = float(np.median(network.sigma[rows]))
        if (
            sigma >= 0.5
            and np.abs(solution.residual[rows]).mean() < sigma / 30
            and sigma > 2e-5 * np.median(np.abs(network.observations.value[rows]))
        ):
            journal.warn(
                tr(
                    "Sigmas of lengths are about {sigma:g} m. If millimetres are meant, give them in metres, or put "
                    "(mm) in the header.",
                    sigma=sigma,
                )
            )
    angles = weighted & network.observations.is_angular & (network.observations.end_count > 1)
    if angles.any() and np.median(network.sigma[angles]) < 0.02 * ARCSEC:
        journal.warn(tr("Sigmas of angles are under 0.02″. They must be in arcseconds, not in degrees or gon."))
    if test.sigma0 > 30:
        if (
            angles.any()
            and np.median(np.abs(solution.residual[angles])) > 0.01 * DEGREE
            and solution.squares[angles].sum() > 0.05 * test.chi_squared
        ):
            journal.warn(angle_unit_hint(network.observations))
        journal.warn(
            tr(
                "σ0 is so large that the coordinates can't be trusted. Look for a swapped id, a wrong unit, or a "
                "starting position on the wrong side of a line."
            )
        )
    _check_extras(network, journal)


def _check_extras(network: Network, journal: Journal) -> None:
    for index, sort in enumerate(network.nuisance.sorts):
        if (
            sort in (Nuisance.COLLIMATION, Nuisance.INDEX_ERROR)
            and abs(seconds := network.state.nuisance[index] / ARCSEC) > 120
        ):
            journal.warn(
                tr(
                    "The {what} is {seconds:.0f}″. Check the faces, and the instrument.",
                    what=network.nuisance.label(index),
                    seconds=seconds,
                )
            )
