"""Undo folds. From rough positions, iteration can carry a point that distances alone fix across to its mirror image."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..defaults import SIGNIFICANCE
from ..lsq.structure import indicator
from ..messages import Cancelled, GeoAstroError, Journal, listing, tr
from ..survey.ends import touched
from .network import Network
from .solution import Solution
from .solver import Solver
from .starting.chart import Chart
from .starting.loci import mirrored
from .starting.orientations import orient
from .starting.positions import placed

MOST_POINTS = 5000  # each trial costs an adjustment
FAR = 0.01  # of a point's shortest line
SAME_FIT = 16.0  # a difference in χ² that chance explains


def unfolded(solver: Solver, solution: Solution, journal: Journal) -> Solution:
    """Try other starts, and keep the solution that clearly fits better, or else is nearer to the given positions."""
    network = solver.network
    points, observations, ends = network.points, network.observations, network.ends
    if len(points) > MOST_POINTS:
        return solution
    free = network.point_unknowns()[:2].all(axis=0)
    lengths = solver.used & (observations.trait("default") == "distance")
    shortest = np.full(len(points), np.inf)
    np.minimum.at(shortest, ends[:2, lengths].ravel(), np.tile(observations.value[lengths], 2))
    given = network.state.position.copy()
    given[:2, points.located] = points.position[:2, points.located]

    def apart(position: np.ndarray, other: np.ndarray) -> np.ndarray:
        return np.nan_to_num(np.hypot(*network.state.space.offset(position, other)[:2]))

    by_lengths = free & ~touched(len(points), ends, solver.used & observations.trait("plan") & ~lengths)
    if not by_lengths.any() or not (apart(given, network.state.position) > FAR * shortest).any():
        return solution
    doubtful = np.zeros(len(points), bool)
    for start in _starts(network, given, ~free | points.weighted[0], journal):
        state = network.state
        if not (apart(start, state.position) > FAR * shortest).any() or (other := _solved(solver, start)) is None:
            continue
        moved = apart(network.state.position, state.position) > FAR * shortest
        tests = [one.test(SIGNIFICANCE) for one in (solution, other)]
        variance = max(1.0, min(test.chi_squared / max(test.dof, 1) for test in tests))
        gain = (tests[0].chi_squared - tests[1].chi_squared) / variance
        before, after = (
            np.linalg.norm(apart(given, one.position)[moved & points.located]) for one in (state, network.state)
        )
        if moved.any() and abs(gain) < SAME_FIT and max(before, after) <= 2 * min(before, after):
            doubtful |= moved
        if gain > SAME_FIT or (gain > -SAME_FIT and after < before):
            solution = other
        else:
            network.state = state
    doubtful |= _near_their_mirrors(network, given, by_lengths & points.located, lengths)
    if doubtful.any():
        journal.warn(
            tr(
                "These points fit the distances in two mirror positions, and their given coordinates hardly "
                "decide: {points}. Give better ones, or add an observation.",
                points=listing(points.ids[doubtful]),
            )
        )
    return solution


def _near_their_mirrors(network: Network, given: np.ndarray, chosen: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """Points on two distances whose mirror image is as near to their given position as such positions err."""
    pairs = network.ends[:2, lengths]
    graph = indicator(pairs.ravel(), pairs[::-1].ravel(), (chosen.size,) * 2)
    hinged = np.flatnonzero(chosen & (np.diff(graph.indptr) == 2))
    chart = Chart(network.state.space, network.state.position)
    places, rough = chart.places(network.state.position), chart.places(given)
    mirrors = mirrored(places[hinged], *places[graph.indices[graph.indptr[hinged] + [[0], [1]]]])
    error = np.abs(rough - places)
    reach = 2 * np.maximum(error[hinged], np.median(error[chosen]) if hinged.size else 0.0)
    return np.isin(np.arange(chosen.size), hinged[np.abs(mirrors - rough[hinged]) < reach])


def _starts(network: Network, given: np.ndarray, trusted: np.ndarray, journal: Journal) -> Iterator[np.ndarray]:
    """The given positions; intersections that those only choose between; and all turned over on a base of two."""
    yield given
    yield placed(given, trusted, network.observations, network.ends, network.state.bodies, network.grid, journal)[0]
    position = network.state.position.copy()
    chart = Chart(network.state.space, position)
    places = chart.places(position)
    base = places[trusted & touched(trusted.size, network.ends, network.observations.used) & np.isfinite(places)]
    if base.size == 2 and base[0] != base[1]:
        position[:2, ~trusted] = chart.positions(mirrored(places[~trusted], *base))
        yield position


def _solved(solver: Solver, start: np.ndarray) -> Solution | None:
    """If there is no solution from this start, the network is left as it was."""
    network, state = solver.network, solver.network.state
    network.state = replace(state, position=np.r_[start[:2], state.position[2:]])
    try:
        orient(network)
        return solver.solve()
    except Cancelled:
        raise
    except GeoAstroError:
        network.state = state
        return None
