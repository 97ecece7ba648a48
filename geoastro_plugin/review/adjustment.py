"""The whole adjustment of a network: build, solve, screen for blunders, and test."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment.build import undetermined_plumb
from ..adjustment.geoid import complete_zeta
from ..adjustment.mirrors import unfolded
from ..adjustment.network import Network
from ..adjustment.settings import Settings
from ..adjustment.solution import Solution
from ..adjustment.solver import Solver, Undetermined
from ..geodesy.units import ARCSEC
from ..lsq.statistics import GlobalTest
from ..messages import Journal, listing, tr
from ..observations.state import PER_POINT, XI
from . import blunders
from .components import estimate_components
from .diagnosis import check_determined, diagnose

USELESS_DEFLECTION_SIGMA = 60 * ARCSEC
LUCKY_SIGMA0 = 0.5  # so low a σ0 passes the test only with under about eight degrees of freedom


@dataclass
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
        north = PER_POINT * np.arange(len(self.network.points))
        return self.scale**2 * np.array(
            [*self.solution.point_variances[:3], self.solution.covariance(north, north + 1)]
        )


def adjust_built(network: Network, settings: Settings, journal: Journal) -> Adjustment:
    solver, solution = _first_solution(network, journal)
    solution = unfolded(solver, solution, journal)
    if settings.geoid:  # ζ was read where the points started, perhaps hundreds of metres away
        zeta = complete_zeta(network.points, network.state.position, settings.geoid, journal.aside())
        lift = (zeta - network.state.zeta) * (network.points.normal & ~network.point_unknowns()[2])
        network.state = replace(network.state, zeta=zeta, position=network.state.position + np.outer([0, 0, 1], lift))
        solution = solver.solve()
    journal.checkpoint(0.75)
    check_determined(solution, journal)
    if settings.variance_components and (settings.reject or settings.robust):
        solution = estimate_components(solver, solution, settings.variance_components, journal.aside())
    if settings.robust:
        solution = blunders.reject_robustly(solver, solution, settings.significance, journal)
    elif settings.reject:
        solution = blunders.snoop(solver, solution, settings.significance, journal)
    if settings.variance_components:
        solution = estimate_components(solver, solution, settings.variance_components, journal)
    return Adjustment(solution, settings, solver.used & ~solution.weights.used)


def _first_solution(network: Network, journal: Journal) -> tuple[Solver, Solution]:
    """Plumb lines that turn out not to be determined are named, and taken along the normal."""
    start = network.state
    while True:
        open_ = network.point_unknowns()[XI:] & ~network.points.has_plumb
        try:
            solver = Solver(network, journal)
            solution = solver.solve()
            spread = solution.point_variances[XI:].max(axis=0) * open_.any(axis=0) if open_.any() else np.zeros(1)
            if spread.max() <= USELESS_DEFLECTION_SIGMA**2:
                return solver, solution
            lost = spread > max(USELESS_DEFLECTION_SIGMA**2, spread.max() / 4)
        except Undetermined as error:
            lost = (error.parameters[: start.first_body].reshape(-1, PER_POINT).T[XI:] & open_).any(axis=0)
            if not lost.any():
                raise
        journal.warn(undetermined_plumb(network.points.ids[lost]))
        network.point_unknowns()[XI:, lost] = False
        network.state = start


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
