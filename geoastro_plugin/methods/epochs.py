"""Compare two solutions of the same points: the congruence test, the stable points, and the displacements.

After Pelzer's method of mean gaps. Both solutions are free, and their full covariances are used.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, special

from ..adjustment.settings import Settings
from ..geodesy.axes import SPACE, UP
from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.state import PER_POINT
from ..review.adjustment import Adjustment
from ..survey.observations import Observations
from ..survey.points import Points
from .linear_network.adjust import adjust

MOST_COORDINATES = 6000
SMALLEST_SIGMA0 = 0.01  # below it the data have no errors, and every rounding would count as a movement


@dataclass(frozen=True)
class Round:
    """One test of the points that are still taken as stable."""

    points: int
    statistic: float
    limit: float
    removed: str


@dataclass(frozen=True)
class Comparison:
    epochs: tuple[Adjustment, Adjustment]
    points: np.ndarray  # in the first epoch's network
    shift: np.ndarray  # (3, points) north, east and up, in the datum of the stable points; NaN where not compared
    covariance: np.ndarray  # (points, 3, 3)
    stable: np.ndarray
    statistic: np.ndarray
    limit: np.ndarray
    confidence: float  # from the 1σ ellipse to the confidence ellipse
    rounds: list[Round]
    sigma0: float
    dof: int

    @property
    def congruent(self) -> bool:
        return self.rounds[0].statistic <= self.rounds[0].limit


@dataclass(frozen=True)
class _Gaps:
    """The second epoch less the first, a coordinate an entry."""

    point: np.ndarray
    axis: np.ndarray
    value: np.ndarray
    covariance: np.ndarray
    motion: np.ndarray  # (coordinates, defect): what the free datums leave open
    limit: Callable[[int], float]  # of a test with so many degrees of freedom


def compare_epochs(
    points: Points,
    first: Observations,
    second: Observations,
    settings: Settings | None = None,
    journal: Journal | None = None,
) -> Comparison:
    """Nothing is held. If some points are marked as datum, only they can be taken as stable."""
    settings, journal = settings or Settings(), journal or Journal()
    one = adjust(
        replace(points, held=points.held & False, weighted=points.weighted & False, datum=np.isfinite(points.position)),
        first,
        settings,
        journal,
    )
    start = one.network.points.copy()  # the second epoch starts from the first, so that their datums nearly coincide
    start.position, start.normal[:], start.datum = (
        one.network.state.position.copy(),
        False,
        one.network.point_unknowns[SPACE].copy(),
    )
    start.position[UP, one.network.heightless] = np.nan
    two = adjust(start, second, settings, journal)

    dof = one.test.dof + two.test.dof
    sigma0 = float(np.sqrt((one.test.chi_squared + two.test.chi_squared) / dof)) if dof else np.nan
    scaled = settings.scale_sigmas and sigma0 > SMALLEST_SIGMA0
    if settings.scale_sigmas and not scaled:
        journal.assume(tr("The epochs give no usable σ0, so the tests use the a priori sigmas."))

    def limit(rank: int) -> float:
        alpha = settings.significance
        return float(special.fdtri(rank, dof, 1 - alpha) if scaled else special.chdtri(rank, alpha) / rank)

    gaps = _gaps(one, two, sigma0**2 if scaled else 1.0, limit, journal)
    stable, rounds = _find_stable(gaps, np.ones(gaps.point.size, bool), start.ids, journal)
    marked = points.datum.any(axis=0)[gaps.point]
    if gaps.motion.shape[1] < marked.sum() < marked.size:
        stable, among_marked = _find_stable(gaps, marked, start.ids, journal)
        rounds = [replace(rounds[0], removed=""), *among_marked]
    if rounds[-1].statistic > rounds[-1].limit:
        journal.warn(
            tr(
                "No group of points has kept its shape. The displacements refer to the best group, and are all "
                "doubtful."
            )
        )

    # The S-transformation to the datum of the stable points.
    fit = np.linalg.pinv(gaps.motion * stable[:, None])
    value, whole = (
        gaps.value - gaps.motion @ (fit @ gaps.value),
        gaps.covariance - gaps.motion @ (fit @ gaps.covariance),
    )
    whole -= (whole @ fit.T) @ gaps.motion.T
    compared = np.unique(gaps.point)
    shift, covariance, tests = (
        np.full((3, compared.size), np.nan),
        np.full((compared.size, 3, 3), np.nan),
        np.zeros((2, compared.size)),
    )
    for index, which in enumerate(compared.tolist()):
        own = np.flatnonzero(gaps.point == which)
        block, axis = whole[np.ix_(own, own)], gaps.axis[own]
        shift[axis, index], covariance[index][np.ix_(axis, axis)] = value[own], block
        tests[:, index] = _form(value[own], block) / own.size, limit(own.size)
    is_stable = np.isin(compared, gaps.point[stable])
    return Comparison(
        (one, two),
        compared,
        shift,
        covariance,
        is_stable,
        tests[0],
        tests[1],
        np.sqrt(2 * limit(2)),
        rounds,
        sigma0,
        dof,
    )


def _gaps(one: Adjustment, two: Adjustment, variance: float, limit: Callable[[int], float], journal: Journal) -> _Gaps:
    first, second = (epoch.network.point_unknowns[SPACE] for epoch in (one, two))
    point, axis = np.nonzero((first & second).T)
    if not 0 < point.size <= MOST_COORDINATES:
        raise GeoAstroError(
            tr(
                "The epochs must share from 1 to {most} adjusted coordinates. They share {count}.",
                most=MOST_COORDINATES,
                count=point.size,
            )
        )
    if (lone := first.any(axis=0) != second.any(axis=0)).any():
        journal.warn(
            tr(
                "These points are in one epoch only, and are not compared: {points}.",
                points=listing(one.network.points.ids[lone]),
            )
        )
    before, after = one.network.state, two.network.state
    value = np.array(
        [*before.space.offset(after.position, before.position)[:2], after.position[UP] - before.position[UP]]
    )
    cofactors, motions = np.zeros((point.size,) * 2), []
    for epoch in (one, two):
        solution, columns = epoch.solution, epoch.network.columns()[PER_POINT * point + axis]
        picks = np.zeros((solution.design.shape[1], point.size))
        picks[columns, np.arange(point.size)] = 1.0
        cofactors += solution.normals.cofactors_times(picks)[columns]
        motions += [solution.datum.motions[:, columns].T] if solution.datum else []
    motion = linalg.orth(np.hstack(motions), 1e-3) if motions else np.empty((point.size, 0))
    return _Gaps(point, axis, value[axis, point], variance * cofactors, motion, limit)


def _form(vector: np.ndarray, matrix: np.ndarray) -> float:
    return float(vector @ np.linalg.pinv(matrix, 1e-9) @ vector)


def _find_stable(gaps: _Gaps, stable: np.ndarray, ids: np.ndarray, journal: Journal) -> tuple[np.ndarray, list[Round]]:
    """Drop the point with the largest share of the test value, until the rest are congruent."""
    stable, rounds, defect = stable.copy(), [], gaps.motion.shape[1]
    if stable.sum() <= defect:
        raise GeoAstroError(tr("The epochs share too few points to be compared. Add common points."))
    weight = _weights(gaps.covariance[np.ix_(stable, stable)], gaps.motion[stable])
    while True:
        journal.checkpoint(0.8)
        rank, owner, pull = int(stable.sum()) - defect, gaps.point[stable], weight @ gaps.value[stable]
        statistic = float(gaps.value[stable] @ pull) / rank
        blocks = np.split(np.arange(owner.size), np.flatnonzero(np.diff(owner)) + 1)
        worst = owner[max(blocks, key=lambda own: _form(pull[own], weight[np.ix_(own, own)]))[0]]
        out = owner == worst
        rest = gaps.motion[stable][~out]
        last = (
            statistic <= gaps.limit(rank)
            or rank <= out.sum()
            or (defect and np.linalg.matrix_rank(rest, 1e-6) < defect)
        )
        rounds.append(Round(len(blocks), statistic, gaps.limit(rank), "" if last else ids[worst]))
        if last:
            return stable, rounds
        coupling = weight[np.ix_(~out, out)]
        weight = weight[np.ix_(~out, ~out)] - coupling @ np.linalg.pinv(weight[np.ix_(out, out)], 1e-9) @ coupling.T
        stable &= gaps.point != worst


def _weights(cofactors: np.ndarray, motion: np.ndarray) -> np.ndarray:
    """The weight matrix of the gaps, blind to the datum's motions."""
    basis = linalg.orth(motion) if motion.size else motion
    cofactors = cofactors - basis @ (basis.T @ cofactors)
    cofactors = cofactors - (cofactors @ basis) @ basis.T
    size = np.trace(cofactors) / len(cofactors)
    return np.linalg.inv(cofactors + size * basis @ basis.T) - basis @ basis.T / size
