"""Compare two solutions of the same points: the congruence test, the stable points, and the displacements.

After Pelzer's method of mean gaps. Both solutions are free, and their full covariances are used.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, special

from ..messages import GeoAstroError, Journal, listing, tr
from .adjustment import Adjustment, adjust
from .settings import Settings
from .state import PER_POINT
from .tables import Observations, Points

MOST_COORDINATES = 6000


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


def compare_epochs(
    points: Points,
    first: Observations,
    second: Observations,
    settings: Settings | None = None,
    journal: Journal | None = None,
) -> Comparison:
    """Held, weighted and datum points are the candidates for stability; with none marked, all points are."""
    settings, journal = settings or Settings(), journal or Journal()
    candidates = (points.held | points.weighted | points.datum).any(axis=0)
    free = replace(
        points, held=points.held & False, weighted=points.weighted & False, datum=np.isfinite(points.position)
    )
    one = adjust(free, first, settings, journal)
    start = one.network.points.copy()  # the second epoch starts from the first, so both have nearly one datum
    start.position, start.normal[:] = (
        np.where(one.network.heightless & (np.arange(3) == 2)[:, None], np.nan, one.network.state.position),
        False,
    )
    start.datum = np.isfinite(start.position) & one.network.point_unknowns()[:3]
    two = adjust(start, second, settings, journal)
    epochs, count = (one, two), len(start)
    compared = one.network.point_unknowns()[:3] & two.network.point_unknowns()[:3, :count]
    point, axis = np.nonzero(compared.T)
    if not 0 < point.size <= MOST_COORDINATES:
        raise GeoAstroError(
            tr(
                "The epochs must share from 1 to {most} adjusted coordinates. They share {count}.",
                most=MOST_COORDINATES,
                count=point.size,
            )
        )
    if (lone := one.network.point_unknowns()[:3].any(axis=0) & ~compared.any(axis=0)).any():
        journal.warn(
            tr("These points are in one epoch only, and are not compared: {points}.", points=listing(start.ids[lone]))
        )

    after, before = two.network.state.position[:, :count], one.network.state.position
    gaps = np.array([*start.crs.space.offset(after, before)[:2], after[2] - before[2]])[axis, point]
    cofactors, motions = np.zeros((point.size,) * 2), [np.empty((point.size, 0))]
    for epoch in epochs:
        solution, columns = epoch.solution, epoch.network.columns()[PER_POINT * point + axis]
        picks = np.zeros((solution.design.shape[1], point.size))
        picks[columns, np.arange(point.size)] = 1.0
        cofactors += solution.normals.cofactors_times(picks)[columns]
        if solution.datum:
            motions.append(solution.datum.motions[:, columns].T)
    motion = linalg.orth(np.hstack(motions), 1e-3) if len(motions) > 1 else motions[0]

    dof = one.test.dof + two.test.dof
    sigma0 = float(np.sqrt((one.test.chi_squared + two.test.chi_squared) / dof)) if dof else np.nan
    scaled = settings.scale_sigmas and dof > 0 and sigma0 > 1e-2
    variance = sigma0**2 if scaled else 1.0
    if settings.scale_sigmas and not scaled:
        journal.assume(tr("Sigmas of results are a priori, not scaled by σ0."))

    def limit(rank: np.ndarray | int, significance: float) -> np.ndarray:
        return special.fdtri(rank, dof, 1 - significance) if scaled else special.chdtri(rank, significance) / rank

    everything = np.unique(point)
    marked = np.r_[candidates, np.zeros(count - candidates.size, bool)]
    stable = (
        marked[point] if marked[point].any() and marked[point].sum() > motion.shape[1] else np.ones(point.size, bool)
    )
    rounds = []
    weight = _weights(cofactors[np.ix_(stable, stable)], motion[stable])
    while True:
        journal.checkpoint(0.8)
        rank, owner, pull = int(stable.sum()) - motion.shape[1], point[stable], weight @ gaps[stable]
        if rank < 1:
            raise GeoAstroError(tr("The epochs share too few points to be compared. Add common points."))
        statistic, most = float(gaps[stable] @ pull) / rank / variance, float(limit(rank, settings.significance))
        shares = {
            one: pull[own] @ np.linalg.pinv(weight[np.ix_(own, own)], 1e-9) @ pull[own]
            for one in np.unique(owner).tolist()
            for own in [np.flatnonzero(owner == one)]
        }
        worst = max(shares, key=shares.__getitem__)
        out = owner == worst
        last = (
            statistic <= most
            or rank - out.sum() < 1
            or np.linalg.matrix_rank(np.c_[motion[stable][~out], np.zeros((~out).sum())], 1e-6) < motion.shape[1]
        )
        rounds.append(Round(len(shares), statistic, most, "" if last else start.ids[worst]))
        if last:
            break
        weight = (
            weight[np.ix_(~out, ~out)]
            - weight[np.ix_(~out, out)] @ np.linalg.pinv(weight[np.ix_(out, out)], 1e-9) @ weight[np.ix_(out, ~out)]
        )
        stable &= point != worst
    if statistic > most:
        journal.warn(
            tr(
                "No group of points has kept its shape. The displacements refer to the best group, and are all doubtful."
            )
        )

    # The S-transformation to the datum of the stable points.
    fit = np.linalg.pinv(motion * stable[:, None])
    gaps = gaps - motion @ (fit @ gaps)
    cofactors = cofactors - motion @ (fit @ cofactors)
    cofactors = variance * (cofactors - (cofactors @ fit.T) @ motion.T)
    shift, covariance, tests = (
        np.full((3, everything.size), np.nan),
        np.full((everything.size, 3, 3), np.nan),
        np.zeros((2, everything.size)),
    )
    for index, which in enumerate(everything.tolist()):
        own = np.flatnonzero(point == which)
        block = cofactors[np.ix_(own, own)]
        shift[axis[own], index], covariance[index][np.ix_(axis[own], axis[own])] = gaps[own], block
        tests[:, index] = (
            gaps[own] @ np.linalg.pinv(block, 1e-9) @ gaps[own] / own.size,
            limit(own.size, settings.significance),
        )
    confidence = float(np.sqrt(2 * limit(2, settings.significance)))
    return Comparison(
        epochs,
        everything,
        shift,
        covariance,
        np.isin(everything, point[stable]),
        tests[0],
        tests[1],
        confidence,
        rounds,
        sigma0,
        dof,
    )


def _weights(cofactors: np.ndarray, motion: np.ndarray) -> np.ndarray:
    """The weight matrix of the gaps, blind to the datum's motions."""
    basis = linalg.orth(motion) if motion.size else motion
    cofactors = cofactors - basis @ (basis.T @ cofactors)
    cofactors = cofactors - (cofactors @ basis) @ basis.T
    size = np.trace(cofactors) / len(cofactors)
    return np.linalg.inv(cofactors + size * basis @ basis.T) - basis @ basis.T / size
