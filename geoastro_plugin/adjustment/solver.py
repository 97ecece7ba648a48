"""Gauss–Newton iteration to the least-squares solution, and what to say when there is none."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..lsq.normals import DependentConditions, Normals, Singular, row_sums
from ..lsq.structure import Structure, indicator
from ..lsq.weights import NotPositiveDefinite, Weights, correlated_groups
from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.state import PER_POINT
from ..survey.ends import repeats
from .datum import find_datum
from .network import Network
from .solution import Solution

MOST_ITERATIONS = 60
# A factor serves the statistics while no equation has changed by more, relatively. That bounds the sigmas' error.
FRESH, FRESH_IF_LARGE, LARGE = 1e-8, 1e-4, 5000
CONVERGED_M = 1e-6
LEVER_M = 1e4  # an angle's change counts as the arc at this distance


class Undetermined(GeoAstroError):
    """`parameters` marks those that take part in a motion that no observation notices."""

    def __init__(self, network: Network, parameters: np.ndarray) -> None:
        state, self.parameters = network.state, parameters
        of_points = parameters[: state.first_body].reshape(-1, PER_POINT).T
        extras = [
            k for k in np.flatnonzero(parameters[state.first_extra :]) if network.extras.sorts[k] != "orientation"
        ]
        bodies = parameters[state.first_body : state.first_extra].reshape(-1, 2).any(axis=1)
        ids = network.points.ids
        parts = (
            (tr("the position of {names}", names=listing(ids[of_points[:2].any(axis=0)])), of_points[:2].any()),
            (tr("the height of {names}", names=listing(ids[of_points[2]])), of_points[2].any()),
            (tr("the plumb line at {names}", names=listing(ids[of_points[3:].any(axis=0)])), of_points[3:].any()),
            (tr("the direction to {names}", names=listing(state.bodies.names[bodies])), bodies.any()),
            (listing(map(network.extras.label, extras)), bool(extras)),
        )
        super().__init__(
            tr(
                "The observations leave this undetermined: {what}. Add observations that cross the present ones, or "
                "hold more. If there are enough, check that the starting positions are not in one line.",
                what="; ".join(text for text, named in parts if named) or tr("orientation"),
            )
        )


class Solver:
    """Holds what repeated solutions of one network share: the datum and the sparse structure."""

    def __init__(self, network: Network, journal: Journal) -> None:
        self.network, self.journal = network, journal
        self.columns = network.columns()
        self.datum = find_datum(network, journal)
        self._linear: tuple[np.ndarray, sparse.csr_matrix] | None = self._linearise()
        misclosure, design = self._linear
        observations = network.observations
        # A rigid condition between held points has no unknown to act on.
        idle = observations.used & (network.sigma == 0) & (np.diff(design.indptr) == 0)
        for row in np.flatnonzero(idle & (np.abs(misclosure) > 1e-3 * network.display_units())).tolist():
            raise GeoAstroError(
                tr(
                    "The rigid {observation} joins held points and misses by {miss:.4g}. Give it a sigma, or free a "
                    "point.",
                    observation=observations.label(row),
                    miss=misclosure[row] / network.display_units()[row],
                )
            )
        self.used = observations.used & ~idle
        node_of, places = network.nodes()
        shape = (len(observations), len(places))
        # A row ties its ends, even those that it has no unknown of, and the nodes of its stars and instruments.
        others = np.flatnonzero(design.indices >= network.point_unknowns().sum())
        ends = np.where(observations.used, network.ends, -1)
        if observations.correlation is None and not others.size:
            ends[:, repeats(ends)] = -1
        sides, rows = np.nonzero(ends >= 0)
        ties = indicator(
            np.r_[rows, np.searchsorted(design.indptr, others, "right") - 1],
            np.r_[ends[sides, rows], node_of[network.unknown][design.indices[others]]],
            shape,
        )
        if observations.correlation is not None:
            ties = (
                indicator(correlated_groups(shape[0], observations.correlation), np.arange(shape[0]), (shape[0],) * 2)
                @ ties
            )
        self.structure = Structure(
            ties, node_of[network.unknown], places, design[np.flatnonzero(self.used & (network.sigma == 0))]
        )
        state = network.state
        self.levers = np.full(state.size, LEVER_M)
        self.levers[: state.first_body].reshape(-1, PER_POINT)[:, :3] = 1.0
        self.levers[state.first_extra :][np.isin(network.extras.sorts, ("constant", "refraction"))] = 1.0

    def _linearise(self) -> tuple[np.ndarray, sparse.csr_matrix]:
        misclosure, design = self.network.linearise(self.columns)
        observations = self.network.observations
        broken = observations.used & ~np.isfinite(misclosure + design @ np.ones(design.shape[1]))
        if broken.any():
            raise GeoAstroError(
                tr(
                    "These observations join points that start at the same place, or one above the other: {rows}. "
                    "Correct the coordinates, or leave them empty.",
                    rows=observations.labels(np.flatnonzero(broken)),
                )
            )
        return misclosure, design

    def solve(self, used: np.ndarray | None = None, sigma: np.ndarray | None = None) -> Solution:
        """Iterate from the network's present state. `used` may leave out more of the weighted observations."""
        network, observations = self.network, self.network.observations
        try:
            weights = Weights(
                network.sigma if sigma is None else sigma, self.used if used is None else used, observations.correlation
            )
            return self._iterate(weights)
        except NotPositiveDefinite as error:
            rows = observations.labels(error.rows)
            raise GeoAstroError(
                tr("The correlations of these observations are impossible together: {rows}. Check them.", rows=rows)
            ) from None
        except DependentConditions as error:
            rows = observations.labels(error.rows)
            raise GeoAstroError(
                tr(
                    "These rigid conditions repeat or contradict others: {rows}. Give them a sigma above zero.",
                    rows=rows,
                )
            ) from None
        except FloatingPointError:
            raise GeoAstroError(
                tr("Some sigmas or values are too small or too large to compute with. Check their units.")
            ) from None
        except Singular as error:
            raise Undetermined(network, self._leading(error.motion, 1e-4)) from None

    def _leading(self, change: np.ndarray, share: float) -> np.ndarray:
        size = np.abs(self._whole(np.nan_to_num(change))) * self.levers
        return size > share * size.max()

    def _whole(self, step: np.ndarray) -> np.ndarray:
        whole = np.zeros(self.network.state.size)
        whole[self.network.unknown] = step
        return whole

    def _iterate(self, weights: Weights) -> Solution:
        """A factor is reused while that converges fast; the last one is made at the solution, for the statistics."""
        network = self.network
        misclosure, design = self._linear or self._linearise()
        self._linear = None
        normals, factored, previous = None, design, design
        size, rate, converged, rounding = np.inf, 0.0, False, 0.0
        row_sizes = np.empty(0)
        fresh = FRESH_IF_LARGE if design.shape[1] > LARGE else FRESH
        for iteration in range(MOST_ITERATIONS):
            self.journal.checkpoint(0.25 + 0.5 * iteration / (iteration + 3))
            stale = _change(design, factored, row_sizes)
            nearly = converged or (
                iteration > 1 and stale > fresh and _change(design, previous, row_sizes) * rate < fresh / 4
            )
            if normals is None or (stale > fresh and (nearly or rate > 0.2 or stale > 0.2)):
                first, normals = normals is None, None  # frees the old factor before the new one is made
                try:
                    normals, factored = (
                        Normals(self.structure, design, weights, self.datum, self.journal.checkpoint),
                        design,
                    )
                    row_sizes = np.maximum(row_sums(design, np.abs(design.data)), 1e-300)
                    rounding = normals.rounding_error() if first else rounding
                except (Singular, FloatingPointError) as error:
                    if iteration == 0 or (iteration < 3 and isinstance(error, Singular)):
                        raise
                    break
            if converged:
                if rounding > 0.01:
                    self.journal.warn(
                        tr(
                            "The network is so flexible that rounding may change its largest sigmas by "
                            "{percent:.0f}%. Add azimuths or control.",
                            percent=50 * rounding,
                        )
                    )
                return Solution(network, weights, normals, factored, -misclosure, self.datum)
            step = normals.step(design, np.where(weights.used, misclosure, 0.0), weights, self._datum_gaps())
            previous_size, size = size, float(np.max(np.abs(step) * self.levers[network.unknown], initial=0.0))
            rate = size / previous_size if previous_size else 0.0
            in_sigmas = np.linalg.norm(weights.whiten @ (design @ step)) / np.sqrt(max(step.size, 1))
            converged = size < CONVERGED_M or (in_sigmas < 1e-5 and size < 1e-4) or (in_sigmas < 1e-5 and rate > 0.5)
            self._advance(step)
            previous, (misclosure, design) = design, self._linearise()
        worst = np.argsort(-np.nan_to_num(np.abs(weights.whiten @ misclosure)))[:3]
        moving = self._leading(step, 0.1)[: network.state.first_body].reshape(-1, PER_POINT).any(axis=1)
        raise NoConvergence(
            tr(
                "The adjustment does not converge; these points keep moving: {points}. The worst misclosures are: "
                "{rows}. Look there for a blunder, a swapped id or a wrong starting position, and check ANGLE_UNIT.",
                points=listing(network.points.ids[moving]),
                rows=listing(map(network.observations.label, worst)),
            )
        )

    def _datum_gaps(self) -> np.ndarray | None:
        """A free network's shifts count from the given coordinates, wherever the iteration started."""
        if self.datum is None:
            return None
        shifts = np.zeros(self.network.state.size)
        shifts[: self.network.state.first_body].reshape(-1, PER_POINT)[:, :3] = np.nan_to_num(self.network.shifts()).T
        return -self.datum.constraints @ shifts[self.network.unknown]

    def _advance(self, step: np.ndarray) -> None:
        """Take the step, shortened so that no line changes by more than half its length."""
        network, whole = self.network, self._whole(step)
        shifts = whole[: network.state.first_body].reshape(-1, PER_POINT).T[:3]
        if np.abs(shifts[:2]).max(initial=0) > 0.1:
            station, target = network.ends[:2, self.used & (network.ends[1] >= 0) & network.observations.trait("plan")]
            lengths = np.linalg.norm(network.state.xyz.take(target, 1) - network.state.xyz.take(station, 1), axis=0)
            strain = np.linalg.norm(shifts.take(target, 1) - shifts.take(station, 1), axis=0) / np.maximum(lengths, 1.0)
            whole /= max(1.0, 2 * strain.max(initial=0))
        network.state = network.state.moved(whole)


class NoConvergence(GeoAstroError):
    """The iteration found no solution."""


def _change(design: sparse.csr_matrix, other: sparse.csr_matrix, row_sizes: np.ndarray) -> float:
    """The largest change of a row, relative to its size. The patterns are the same."""
    if design is other or not design.nnz:
        return 0.0
    change = design.data - other.data
    return float(np.max(row_sums(design, np.abs(change, out=change)) / row_sizes))
