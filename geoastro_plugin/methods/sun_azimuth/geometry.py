"""Whether the sightings at a station are spread well enough to find its plumb line."""

from __future__ import annotations

import numpy as np

from ...adjustment.solution import Solution
from ...observations.angles import BEARING
from ...observations.batch import STATION
from ...observations.state import parameter
from ..astronomy.budget import MAP_SIGMA
from ..astronomy.marks import Marks
from ..astronomy.rough_position import WEAKEST_PLUMB_LINE


def allows_plumb_line(marks: Marks, along_normal: Solution, sigma_deflection: float, axes: slice) -> np.ndarray:
    """Solve for a plumb line where that pins it down better than the normal does, or costs the bearing little.

    Little is less than the unknown deflection would, or than twice the scatter's variance, as in a symmetric programme.
    """
    _, first = np.unique(marks.station, return_index=True)
    bearing = along_normal.derive(BEARING, marks.station[first], marks.mark[first])
    responses = [_response_to_tilt(along_normal, len(marks.stations), axis) for axis in range(axes.start, axes.stop)]
    cofactors = _cofactors_of_plumb_lines(along_normal, responses, len(marks.stations))
    change = np.transpose([bearing.derivatives @ response for response in responses])
    prior = sigma_deflection**2 + ~marks.stations.exact * MAP_SIGMA**2
    cost = np.einsum("si,sij,sj->s", change, cofactors, change)
    cheap = cost < np.maximum(prior * (change**2).sum(axis=1), 2 * along_normal.variance(bearing))
    largest = np.linalg.eigvalsh(cofactors).max(axis=1)
    return (largest < prior) | (cheap & (largest < WEAKEST_PLUMB_LINE**2))


def _response_to_tilt(solution: Solution, stations: int, axis: int) -> np.ndarray:
    tilt = np.zeros(solution.state.size)
    tilt[parameter(np.arange(stations), axis)] = 1.0
    return solution.response(tilt)


def _cofactors_of_plumb_lines(solution: Solution, responses: list[np.ndarray], stations: int) -> np.ndarray:
    """(stations, axes, axes): as if they were unknowns. Only what a tilt leaves in the residuals tells of it."""
    whitened = [solution.weights.whiten @ np.nan_to_num(solution.whole_design @ response) for response in responses]
    station = solution.network.ends[STATION]
    normal = np.transpose([[np.bincount(station, one * other, stations) for one in whitened] for other in whitened])
    against_singularity = 1e-12 * np.trace(normal, axis1=1, axis2=2) + 1
    return np.linalg.inv(normal + np.eye(len(responses)) * against_singularity[:, None, None])
