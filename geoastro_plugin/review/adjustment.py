"""A solution with its tests, after any blunders were rejected."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.network import Network
from ..adjustment.settings import Settings
from ..adjustment.solution import Solution
from ..adjustment.solve import solve_network
from ..geodesy.axes import EAST, NORTH, SPACE
from ..lsq.statistics import GlobalTest
from ..messages import Journal, listing, tr
from ..observations.state import parameter
from . import blunders
from .components import estimate_components
from .diagnosis import diagnose

LUCKY_SIGMA0 = 0.5  # so low a σ0 passes the test only with under about eight degrees of freedom


@dataclass(frozen=True)
class Adjustment:
    solution: Solution
    settings: Settings
    rejected: np.ndarray

    @property
    def network(self) -> Network:
        return self.solution.network

    @cached_property
    def test(self) -> GlobalTest:
        return self.solution.test(self.settings.significance)

    @property
    def scale(self) -> float:
        """What a priori sigmas of results are multiplied by."""
        return self.test.sigma0 if self.settings.scale_sigmas and self.test.dof > 0 else 1.0

    @cached_property
    def limit_of_w(self) -> float:
        return blunders.limit_of_w(self.solution, self.settings.significance)

    @cached_property
    def suspect(self) -> np.ndarray:
        return np.abs(np.nan_to_num(self.solution.reliability.w)) > self.limit_of_w

    @property
    def doubted(self) -> np.ndarray:
        return self.suspect | self.rejected

    @cached_property
    def status(self) -> np.ndarray:
        tests = [~self.network.observations.used, self.rejected, np.isnan(self.solution.reliability.w), self.suspect]
        return np.array(["unused", "rejected", "unchecked", "suspect", "ok"], object)[np.select(tests, range(4), 4)]

    @cached_property
    def point_covariances(self) -> np.ndarray:
        """Scaled (4, points): the variances north, east and up, and the north-east covariance."""
        points = np.arange(len(self.network.points))
        cross = self.solution.covariance(parameter(points, NORTH), parameter(points, EAST))
        return self.scale**2 * np.array([*self.solution.point_variances[SPACE], cross])


def adjust_built(network: Network, settings: Settings, journal: Journal) -> Adjustment:
    solver, solution = solve_network(network, settings, journal)
    if settings.variance_components and (settings.reject or settings.robust):
        solution = estimate_components(solver, solution, settings.variance_components, journal.aside())
    if settings.robust:
        solution = blunders.reject_robustly(solver, solution, settings.significance, journal)
    elif settings.reject:
        solution = blunders.snoop(solver, solution, settings.significance, journal)
    if settings.variance_components:
        solution = estimate_components(solver, solution, settings.variance_components, journal)
    return Adjustment(solution, settings, solver.used & ~solution.weights.used)


def review(adjustment: Adjustment, journal: Journal) -> None:
    """Say what the tests found."""
    solution, test, observations = adjustment.solution, adjustment.test, adjustment.network.observations
    diagnose(solution, test, journal)
    if test.dof > 0:
        journal.assume(
            tr("Sigmas of results are scaled by σ0.")
            if adjustment.settings.scale_sigmas
            else tr("Sigmas of results are a priori, not scaled by σ0.")
        )
    if test.passed and adjustment.scale < LUCKY_SIGMA0:
        journal.warn(
            tr(
                "σ0 = {sigma0:.2f} rests on few degrees of freedom ({dof}) and may be luck, so the sigmas scaled by it "
                "may be far too small. Turn SCALE_SIGMAS off for safer ones.",
                sigma0=test.sigma0,
                dof=test.dof,
            )
        )
    if adjustment.suspect.any():
        order = np.argsort(-np.abs(np.nan_to_num(solution.reliability.w)), kind="stable")[: adjustment.suspect.sum()]
        journal.warn(
            tr(
                "Suspect observations, with |w| over {limit:.2f}: {count}. The worst are: {rows}.",
                limit=adjustment.limit_of_w,
                count=order.size,
                rows=listing(f"{observations.label(row)} w = {solution.reliability.w[row]:.1f}" for row in order[:3]),
            )
        )
        blunders.note_twins(solution, int(order[0]), journal)
