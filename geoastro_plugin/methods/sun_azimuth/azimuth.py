"""The directional angle straight from the Sun or stars.

After Rusin, "Direct determination of the directional angle from observations of the Sun", and Uralov's theory of the
conditional azimuth. All stations are adjusted in one network, in which none affects another.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...adjustment.build import build_network
from ...adjustment.failures import NoConvergence, Undetermined
from ...adjustment.network import Network
from ...adjustment.settings import Settings
from ...adjustment.solution import Solution
from ...adjustment.solver import Solver
from ...defaults import UNKNOWN_DEFLECTION_ARCSEC
from ...geodesy.axes import LONGITUDE, PLAN
from ...geodesy.grid_choice import GridChoice
from ...geodesy.units import ARCSEC
from ...messages import GeoAstroError, Journal, listing, tr
from ...observations.batch import STATION
from ...observations.state import PLUMB_LINE
from ...observations.verticals import OBS_ETA, OBS_LAM, OBS_PHI, OBS_XI
from ...review.adjustment import Adjustment, adjust_built, review
from ...review.screening import screened
from ...sky.clock import Sky
from ...survey.observations import Observations
from ...survey.points import Points
from ..astronomy.assumptions import check_bearings, level_marks, one_face
from ..astronomy.bodies import with_bodies
from ..astronomy.budget import PLUMB, Budget
from ..astronomy.marks import Marks, frame_marks, mark_bearings
from ..astronomy.plumb_lines import PlumbLines, from_solution
from ..astronomy.sightings import require_times, timed_ends, unlisted_ends
from . import mistakes
from .geometry import allows_plumb_line

UNKNOWN_DEFLECTION = UNKNOWN_DEFLECTION_ARCSEC * ARCSEC
IMPLAUSIBLE_DEFLECTION = 90 * ARCSEC
CHANCE_SIGMAS = 4.0
ARCSEC_PER_SECOND = 15.04  # of the Earth's turning
WORSE_STATION = 0.001  # the significance at which a station's own σ0 counts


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

    def shifted_fit(hours: float) -> Solution:
        clock = replace(sky.clock, correction=sky.clock.correction + 3600 * hours)
        _, shifted = _network(points, observations, settings, replace(sky, clock=clock), journal.aside())
        return Solver(shifted, journal.aside()).solve()

    try:
        along_normal = Solver(network, journal).solve()
    except (NoConvergence, Undetermined):
        mistakes.check_hour(np.inf, shifted_fit, journal)
        if not (found := screened(network, journal.aside())):
            raise
        _, along_normal = found
    not_given = ~marks.stations.has_plumb
    solved = not_given & (plumb == "solve")
    if plumb == "auto" and not_given.any():
        solved = not_given & allows_plumb_line(marks, along_normal, sigma_deflection)
    adjustment = adjust_built(
        along_normal.network.with_plumb_lines(np.flatnonzero(solved), unknown=True), settings, journal
    )

    far = _far_from_normal(adjustment, len(marks.stations))
    if adjustment.findings or far.any():
        mistakes.check_hour(along_normal.test(settings.significance).sigma0, shifted_fit, journal)
    _warn_of_far_plumb_lines(adjustment.network, np.flatnonzero(far & solved), journal)
    review(adjustment, journal)
    mistakes.check_limbs(adjustment, journal)
    mistakes.check_star_names(adjustment, sky, journal)

    assumed = not_given & ~solved
    _explain_plumb_lines(marks.stations.ids, solved, assumed, sigma_deflection, journal)
    budget = _budget(adjustment, marks, assumed, sigma_deflection, sky, journal)
    plumb_lines = _plumb_lines(budget, marks.stations, np.flatnonzero(~assumed))
    if (weak := solved[~assumed] & (plumb_lines.sigma_deflection.max(axis=0) > 2 * sigma_deflection)).any():
        journal.warn(
            tr(
                "The plumb line at {points} is weak, and with it the astronomical azimuth: see their sigmas. Sightings "
                "near the meridian would mend that.",
                points=listing(plumb_lines.points.ids[weak]),
            )
        )
    check_bearings(marks, budget, [*level_marks(marks, budget.solution), *one_face(budget.solution)], journal)
    bearings = mark_bearings(marks, adjustment.solution, budget, journal)
    return Azimuths(marks, adjustment, budget, bearings, plumb_lines, solved)


def _network(
    points: Points, observations: Observations, settings: Settings, sky: Sky, journal: Journal
) -> tuple[Marks, Network]:
    unlisted = unlisted_ends(points, observations)
    timed = timed_ends(observations, unlisted, sky)
    require_times(observations, unlisted & ~timed)
    if not (timed & observations.used & observations.fixes_plan).any():
        raise GeoAstroError(
            tr(
                "There is no timed direction or angle to the Sun or a star. Name the body in 'target' or 'back', and "
                "give 'time'. A point of the same name hides it."
            )
        )
    observations, bodies = with_bodies(points, observations, timed, timed & False, sky, journal)
    marks = frame_marks(points, observations, (), journal)
    grid = GridChoice(crs=settings.grid.resolve(points.crs, marks.stations.position, journal))
    return marks, build_network(marks.along_normals, marks.observations, replace(settings, grid=grid), journal, bodies)


def _far_from_normal(adjustment: Adjustment, count: int) -> np.ndarray:
    sigma = np.sqrt(adjustment.solution.point_variances[PLUMB_LINE, :count].sum(axis=0))
    return np.hypot(*adjustment.network.state.deflection[:, :count]) > IMPLAUSIBLE_DEFLECTION + CHANCE_SIGMAS * sigma


def _warn_of_far_plumb_lines(network: Network, far: np.ndarray, journal: Journal) -> None:
    if far.size:
        state = network.state
        size = np.hypot(*state.deflection[:, far]).max() / ARCSEC
        seconds = (state.astronomical - state.position[PLAN])[LONGITUDE, far[0]] / ARCSEC / ARCSEC_PER_SECOND
        journal.warn(
            tr(
                "The plumb line found at {points} is {size:.0f}″ from the normal, which no deflection explains. Check "
                "the position, the date and the clock: λ − L equals {seconds:+.1f} s of time.",
                points=listing(network.points.ids[far]),
                size=size,
                seconds=seconds,
            )
        )


def _explain_plumb_lines(
    ids: np.ndarray, solved: np.ndarray, assumed: np.ndarray, sigma: float, journal: Journal
) -> None:
    if solved.any():
        journal.assume(tr("The plumb line is found from the sightings at: {points}.", points=listing(ids[solved])))
    if assumed.any():
        journal.warn(
            tr(
                "The plumb line is taken along the normal at: {points}. The sigmas include an unknown deflection of "
                "±{sigma:g}″. To do better, give the plumb line, or sight the sky on both sides of the zenith.",
                points=listing(ids[assumed]),
                sigma=round(sigma / ARCSEC, 6),
            )
        )


def _budget(
    adjustment: Adjustment, marks: Marks, assumed: np.ndarray, sigma_deflection: float, sky: Sky, journal: Journal
) -> Budget:
    budget = Budget(adjustment.solution, _scales(adjustment, marks), is_apart=True)
    budget.add_positions(marks.stations, np.arange(len(marks.stations)), journal)
    budget.add_deflections(np.flatnonzero(assumed), sigma_deflection)
    budget.add_time(sky.clock.sigma)
    budget.add_weather()
    for kinds in ((OBS_PHI, OBS_XI), (OBS_LAM, OBS_ETA)):
        budget.add_given(PLUMB, adjustment.network.observations.are(*kinds))
    return budget


def _plumb_lines(budget: Budget, stations: Points, known: np.ndarray) -> PlumbLines:
    true = (stations.exact & ~stations.conditional) | (stations.has_deflection & ~stations.has_astronomical)
    return from_solution(
        budget.solution, budget, stations.take(known), known, np.where(true, "true", "conditional")[known]
    )


def station_fits(adjustment: Adjustment, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Each station's own χ² and degrees of freedom."""
    solution, station = adjustment.solution, adjustment.network.ends[STATION]
    return np.bincount(station, solution.squares, count), np.round(
        np.bincount(station, np.nan_to_num(solution.reliability.redundancy), count)
    )


def _scales(adjustment: Adjustment, marks: Marks) -> np.ndarray:
    """The run's σ0, but a station's own where that is significantly larger."""
    scale = np.full(len(marks.points), adjustment.scale)
    if adjustment.settings.scale_sigmas:
        squares, dof = station_fits(adjustment, scale.size)
        worse = (dof > 0) & (squares > adjustment.scale**2 * special.chdtri(np.maximum(dof, 1), WORSE_STATION))
        scale[worse] = np.sqrt(squares[worse] / dof[worse])
    return scale
