"""The directional angle straight from the Sun or stars.

After Rusin, "Direct determination of the directional angle from observations of the Sun", and Uralov's theory of the
conditional azimuth. All stations are adjusted in one network, in which none affects another.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...adjustment.build import build_network
from ...adjustment.network import Network
from ...adjustment.settings import Settings
from ...adjustment.solution import Solution
from ...adjustment.solver import NoConvergence, Solver, Undetermined
from ...defaults import UNKNOWN_DEFLECTION_ARCSEC
from ...geodesy.grid_choice import GridChoice
from ...geodesy.units import ARCSEC
from ...messages import GeoAstroError, Journal, listing, tr
from ...observations.state import ETA, PER_POINT, XI
from ...review.adjustment import Adjustment, adjust_built, review
from ...sky.clock import Sky
from ...survey.observations import Observations
from ...survey.points import Points
from ..astronomy.bodies import with_bodies
from ..astronomy.budget import MAP_SIGMA, PLUMB, Budget
from ..astronomy.marks import Marks, frame_marks, mark_bearings
from ..astronomy.plumb_lines import PlumbLines, from_solution
from ..astronomy.sightings import require_times, timed_ends, unlisted_ends
from . import mistakes

UNKNOWN_DEFLECTION = UNKNOWN_DEFLECTION_ARCSEC * ARCSEC
IMPLAUSIBLE_DEFLECTION = 90 * ARCSEC
WEAKEST_PLUMB_LINE = 150 * ARCSEC  # a sigma; the bearing may still be good, as it hardly depends on what is weak


@dataclass(frozen=True)
class Azimuths:
    marks: Marks
    adjustment: Adjustment
    budget: Budget
    bearings: dict[str, np.ndarray]
    plumb_lines: PlumbLines
    solved: np.ndarray  # for each station, whether its plumb line was an unknown


def find_azimuths(
    points: Points,
    observations: Observations,
    settings: Settings | None = None,
    sky: Sky | None = None,
    journal: Journal | None = None,
    *,
    plumb: str = "auto",
    sigma_deflection: float = UNKNOWN_DEFLECTION,
) -> Azimuths:
    """`plumb` says what to do where none is given: "solve", take the "normal", or decide by the geometry."""
    settings, sky, journal = settings or Settings(), sky or Sky(), journal or Journal()
    marks, network = _network(points, observations, settings, sky, journal)
    stations, count = marks.stations, len(marks.stations)
    open_ = ~stations.has_plumb

    def shifted_fit(hours: float) -> Solution:
        quiet = journal.aside()
        clock = replace(sky.clock, correction=sky.clock.correction + 3600 * hours)
        return Solver(_network(points, observations, settings, replace(sky, clock=clock), quiet)[1], quiet).solve()

    try:
        along_normal = Solver(network, journal).solve()
    except (NoConvergence, Undetermined):
        mistakes.check_hour(np.inf, shifted_fit, journal)
        raise
    solved = open_ & (plumb == "solve")
    if plumb == "auto" and open_.any():
        solved = open_ & _geometry_allows(marks, along_normal, sigma_deflection)
    start = network.state
    network.point_unknowns()[XI:, :count] |= solved
    adjustment = adjust_built(network, settings, journal)
    if (
        adjustment.test.sigma0 > 3
        or adjustment.rejected.sum() > 0.2 * len(observations)
        or _far(adjustment, count).any()
    ):
        mistakes.check_hour(along_normal.test(settings.significance).sigma0, shifted_fit, journal)
    if (far := _far(adjustment, count) & solved).any():
        journal.warn(
            tr(
                "The plumb line found at {points} is {size:.0f}″ from the normal, which no deflection explains. Check "
                "the position, the date and the clock: λ − L equals {seconds:+.1f} s of time.",
                points=listing(stations.ids[far]),
                size=np.hypot(*network.state.deflection[:, :count][:, far]).max() / ARCSEC,
                seconds=(network.state.astronomical[1] - start.position[1])[:count][far][0] / ARCSEC / 15.04,
            )
        )
    review(adjustment, journal)
    mistakes.check_limbs(adjustment, journal)
    mistakes.check_star_names(adjustment, sky, journal)

    assumed = open_ & ~solved
    if solved.any():
        journal.assume(
            tr("The plumb line is found from the sightings at: {points}.", points=listing(stations.ids[solved]))
        )
    if assumed.any():
        journal.warn(
            tr(
                "The plumb line is taken along the normal at: {points}. The sigmas include an unknown deflection of "
                "±{sigma:g}″. To do better, give the plumb line, or sight the sky on both sides of the zenith.",
                points=listing(stations.ids[assumed]),
                sigma=round(sigma_deflection / ARCSEC, 6),
            )
        )
    solution = adjustment.solution
    budget = Budget(solution, _scales(adjustment, marks))
    budget.add_positions(stations, np.arange(count), journal)
    budget.add_deflections(np.flatnonzero(assumed), sigma_deflection)
    budget.add_time(sky.clock.sigma)
    budget.add_weather()
    for kinds in (("obs_phi", "obs_xi"), ("obs_lam", "obs_eta")):
        budget.add_given(PLUMB, network.observations.are(*kinds))
    known = np.flatnonzero(~assumed)
    true = (stations.exact & ~stations.conditional) | (
        np.isfinite(stations.deflection[0]) & np.isnan(stations.astronomical[0])
    )
    plumb_lines = from_solution(
        solution, budget, stations.take(known), known, np.where(true, "true", "conditional")[known]
    )
    if (weak := solved[known] & (plumb_lines.sigma_deflection.max(axis=0) > 2 * sigma_deflection)).any():
        journal.warn(
            tr(
                "The plumb line at {points} is weak, and with it the astronomical azimuth: see their sigmas. "
                "Sightings near the meridian would mend that.",
                points=listing(plumb_lines.points.ids[weak]),
            )
        )
    return Azimuths(marks, adjustment, budget, mark_bearings(marks, solution, budget, journal), plumb_lines, solved)


def _network(
    points: Points, observations: Observations, settings: Settings, sky: Sky, journal: Journal
) -> tuple[Marks, Network]:
    unlisted = unlisted_ends(points, observations)
    timed = timed_ends(observations, unlisted, sky)
    require_times(observations, unlisted & ~timed)
    if not (timed & observations.used & observations.trait("plan")).any():
        raise GeoAstroError(
            tr(
                "There is no timed direction or angle to the Sun or a star. Name the body in 'target' or 'back', and "
                "give 'time'. A point of the same name hides it."
            )
        )
    observations, bodies = with_bodies(points, observations, timed, timed & False, sky, journal)
    marks = frame_marks(points, observations, (), journal)
    grid = GridChoice(crs=settings.grid.resolve(points.crs, marks.stations.position, journal))
    held = marks.points.copy()
    held.deflection[:, ~held.has_plumb] = 0.0
    return marks, build_network(held, marks.observations, replace(settings, grid=grid), journal, bodies)


def _far(adjustment: Adjustment, count: int) -> np.ndarray:
    sigma = np.sqrt(adjustment.solution.point_variances[XI:, :count].sum(axis=0))
    return np.hypot(*adjustment.network.state.deflection[:, :count]) > IMPLAUSIBLE_DEFLECTION + 4 * sigma


def _geometry_allows(marks: Marks, solution: Solution, sigma_deflection: float) -> np.ndarray:
    """Solve for a plumb line where that pins it down better than the normal does, or costs the bearing little.

    Little is less than the unknown deflection would, or than twice the scatter's variance, as in a symmetric programme.
    """
    network, count = solution.network, len(marks.stations)
    first = np.unique(marks.station, return_index=True)[1]
    bearing = solution.derive("bearing", marks.station[first], marks.mark[first])
    changes, leftovers = [], []
    for axis in (XI, ETA):
        tilt = np.zeros(network.state.size)
        tilt[PER_POINT * np.arange(count) + axis] = 1.0
        response = solution.response(tilt)
        changes.append(bearing.derivatives @ response)
        leftovers.append(solution.weights.whiten @ np.nan_to_num(solution.whole_design @ response))
    normal = np.array(
        [[np.bincount(network.ends[0], one * other, count) for one in leftovers] for other in leftovers]
    ).T
    cofactors = np.linalg.inv(normal + np.eye(2) * (1e-12 * np.trace(normal, axis1=1, axis2=2) + 1)[:, None, None])
    prior = sigma_deflection**2 + ~marks.stations.exact * MAP_SIGMA**2
    change = np.transpose(changes)
    cost = np.einsum("si,sij,sj->s", change, cofactors, change)
    cheap = cost < np.maximum(prior * (change**2).sum(axis=1), 2 * solution.variance(bearing))
    largest = np.linalg.eigvalsh(cofactors)[:, 1]
    return (largest < prior) | (cheap & (largest < WEAKEST_PLUMB_LINE**2))


def station_fits(adjustment: Adjustment, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Each station's own χ² and degrees of freedom."""
    solution, station = adjustment.solution, adjustment.network.ends[0]
    return np.bincount(station, solution.squares, count), np.round(
        np.bincount(station, np.nan_to_num(solution.reliability.redundancy), count)
    )


def _scales(adjustment: Adjustment, marks: Marks) -> np.ndarray:
    """The run's σ0, but a station's own where that is significantly larger."""
    scale = np.full(len(marks.points), adjustment.scale)
    if adjustment.settings.scale_sigmas:
        squares, dof = station_fits(adjustment, scale.size)
        worse = (dof > 0) & (squares > adjustment.scale**2 * special.chdtri(np.maximum(dof, 1), 0.001))
        scale[worse] = np.sqrt(squares[worse] / dof[worse])
    return scale
