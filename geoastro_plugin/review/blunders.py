"""Find blunders: Baarda's iterated data snooping, and robust reweighting for when there are many."""

from __future__ import annotations

import numpy as np

from ..adjustment.failures import Undetermined
from ..adjustment.solution import Solution
from ..adjustment.solver import Solver
from ..lsq.statistics import critical_w, w_correlations
from ..messages import Journal, listing, tr

INSEPARABLE = 0.99  # correlation of two w
MOST_REWEIGHTINGS = 30
HUBER = 1.5


def limit_of_w(solution: Solution, significance: float) -> float:
    return critical_w(int(np.isfinite(solution.reliability.w).sum()), significance)


def note_twins(solution: Solution, row: int, journal: Journal) -> None:
    """Say so if the blunder in this observation could as well be in another."""
    correlation = w_correlations(solution.normals, solution.design, solution.weights, solution.reliability, row)
    twins = [other for other in np.flatnonzero(np.abs(correlation) > INSEPARABLE).tolist() if other != row]
    if twins:
        label = solution.network.observations.label
        journal.warn(
            tr(
                "{observation} can't be told apart from {others}: the blunder may be in any of them. Measure them "
                "again.",
                observation=label(row),
                others=listing(map(label, twins), 5),
            )
        )


def snoop(solver: Solver, solution: Solution, significance: float, journal: Journal) -> Solution:
    """Remove the observation with the largest |w| and adjust again, while that |w| is significant."""
    observations = solver.network.observations
    while True:
        w = np.nan_to_num(solution.reliability.w)
        row = int(np.abs(w).argmax())
        if abs(w[row]) <= limit_of_w(solution, significance):
            return solution
        dof = solution.test(significance).dof
        if dof <= max(1, int((solver.used & ~solution.weights.used).sum()) - 2):
            journal.warn(
                tr(
                    "Rejection stopped with blunders left, since little would remain to check the rest. Are the "
                    "sigmas too small?"
                )
            )
            return solution
        note_twins(solution, row, journal)
        journal.warn(tr("Rejected: {observation}, w = {w:.1f}.", observation=observations.label(row), w=w[row]))
        used = solution.weights.used.copy()
        used[row] = False
        solution = solver.solve(solution.state, used, solution.weights.sigma)


def reject_robustly(solver: Solver, solution: Solution, significance: float, journal: Journal) -> Solution:
    """Reweight by Huber's rule, then by a redescending one. Drop what stays far out, and adjust the rest plainly."""
    sigma, limit = solution.weights.sigma, limit_of_w(solution, significance)
    checked = np.isfinite(solution.reliability.w)
    spread = sigma * np.sqrt(np.where(checked, np.clip(solution.reliability.redundancy, 1e-3, 1), 1.0))

    def sizes(found: Solution) -> np.ndarray:
        return np.divide(np.abs(found.residual), spread, out=np.zeros(sigma.size), where=checked)

    if not (np.abs(np.nan_to_num(solution.reliability.w)) > limit).any():
        return solution
    for bend, power in ((HUBER, 0.5), (limit, 1.0)):
        inflation = np.ones(sigma.size)
        for _ in range(MOST_REWEIGHTINGS):
            previous, inflation = inflation, np.clip((sizes(solution) / bend) ** power, 1.0, 1e4)
            solution = solver.solve(solution.state, sigma=sigma * inflation)
            if np.allclose(inflation, previous, rtol=0.02):
                break
    out = sizes(solution) > limit
    try:
        solution = solver.solve(solution.state, solver.used & ~out, sigma)
    except Undetermined:
        journal.warn(
            tr(
                "Without all the observations that robust estimation doubts, the network falls apart. They are tested "
                "one by one."
            )
        )
        return snoop(solver, solver.solve(solution.state, sigma=sigma), significance, journal)
    # One that is left out is tested against the rest, whose own uncertainty counts too.
    expected = np.sqrt(sigma[out] ** 2 + solution.normals.variances(solution.design[np.flatnonzero(out)]))
    out[out] = np.abs(solution.residual[out]) > limit * expected
    for row in np.flatnonzero(out).tolist():
        journal.warn(
            tr("Rejected by robust estimation: {observation}.", observation=solver.network.observations.label(row))
        )
    return snoop(solver, solver.solve(solution.state, solver.used & ~out, sigma), significance, journal)
