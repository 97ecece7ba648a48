"""Carry a directional angle and a plumb line to other stations by sightings of stars at the same instants.

After Filippov, "On the precise transfer of the directional angle and of deflections of the vertical by synchronous
observations of celestial bodies at two points". Each star's direction is an unknown, so no clock or
catalogue is needed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csgraph

from ...adjustment.build import build_network
from ...adjustment.grid_values import warn_of_doubtful_grid
from ...adjustment.settings import Settings
from ...geodesy.grid_choice import GridChoice
from ...geodesy.units import ARCSEC, DEGREE
from ...lsq.structure import indicator
from ...messages import GeoAstroError, Journal, listing, tr
from ...observations.state import XI, Bodies
from ...review.adjustment import Adjustment, adjust_built, review
from ...sky.clock import Sky
from ...survey.observations import Observations
from ...survey.points import Points
from ..astronomy.bodies import selected, with_bodies
from ..astronomy.budget import PLUMB, START, Budget
from ..astronomy.marks import Marks, frame_marks, mark_bearings
from ..astronomy.plumb_lines import PlumbLines, from_solution
from ..astronomy.sightings import looks_celestial, synchronous_ends, unlisted_ends
from ..sun_azimuth.azimuth import UNKNOWN_DEFLECTION
from .equations import PaperSolution, solve_as_paper

ONE_VERTICAL = np.sin(2 * DEGREE)


@dataclass(frozen=True)
class SynchronousTransfer:
    marks: Marks
    adjustment: Adjustment
    budget: Budget
    bearings: dict[str, np.ndarray]
    found: np.ndarray  # the marks whose bearings were not given
    plumb_lines: PlumbLines
    by_paper: list[PaperSolution]


def transfer_synchronously(
    points: Points,
    observations: Observations,
    settings: Settings | None = None,
    journal: Journal | None = None,
    *,
    as_paper: bool = False,
    sigma_deflection: float = UNKNOWN_DEFLECTION,
) -> SynchronousTransfer:
    settings, journal = settings or Settings(), journal or Journal()
    observations, bodies = _with_stars(points, observations, journal)
    marks = frame_marks(points, observations, ("bearing",), journal)
    rows, stations, count = marks.observations, marks.stations, len(marks.stations)
    station, body = stations.find(rows.station), rows.body.max(axis=0)
    sighted = rows.celestial & rows.used & rows.trait("plan")
    seen = indicator(station[sighted], body[sighted], (count, bodies.names.size)).astype(bool).astype(int)
    shared = (seen @ seen.T).toarray()
    group = csgraph.connected_components(shared > 0, directed=False)[1]
    base = np.isin(np.arange(count), station[rows.are("bearing") & rows.used])
    if (adrift := ~np.isin(group, group[base])).any():
        raise GeoAstroError(
            tr(
                "No known directional angle reaches {points}. Add a row with the base station, its mark and the "
                "'bearing'.",
                points=listing(stations.ids[adrift]),
            )
        )
    stars = np.asarray(seen[:, np.flatnonzero(np.asarray(seen.sum(axis=0)).ravel() > 1)].sum(axis=1)).ravel()
    if (few := stars < 3).any():
        raise GeoAstroError(
            tr(
                "Fewer than three stars are sighted synchronously at {points}. Three or more, in different verticals, "
                "are needed.",
                points=listing(stations.ids[few]),
            )
        )

    # Where a group of stations has no plumb line at all, its base stands in with the normal.
    assumed = np.zeros(count, bool)
    for one in np.setdiff1d(group, group[stations.has_plumb]).tolist():
        assumed[np.flatnonzero(base & (group == one))[0]] = True
    solved = ~stations.has_plumb & ~assumed
    held = marks.points.copy()
    held.deflection[:, ~held.has_plumb] = 0.0
    grid = settings.grid.resolve(points.crs, stations.position, journal)
    warn_of_doubtful_grid(rows, stations.position[:, station], points.crs, grid, settings.grid, journal)
    settings = replace(settings, grid=GridChoice(crs=grid))
    network = build_network(
        held, rows, settings, journal, _started(held, rows, bodies, station, base, shared, settings, journal)
    )
    network.point_unknowns()[XI:, :count] |= solved
    _check_verticals(network.state.plumb_frame, network.state.body_frame[2], seen.toarray() > 0, stations)
    adjustment = adjust_built(network, settings, journal)
    review(adjustment, journal)

    solution, every = adjustment.solution, network.observations
    budget = Budget(solution, np.full(len(held), adjustment.scale))
    for one in range(count):
        budget.add_positions(stations.take(np.array([one])), np.array([one]), journal)
        budget.add_weather(network.ends[0] == one)
    budget.add_deflections(np.flatnonzero(assumed), sigma_deflection)
    budget.add_each_given(START, every.are("bearing"))
    budget.add_each_given(PLUMB, every.of_point)

    absolute = np.isfinite(stations.astronomical[0]) | (stations.has_plumb & stations.exact)
    nature = np.select(
        [np.isin(group, group[assumed]), np.isin(group, group[absolute]) & stations.exact],
        ["difference", "true"],
        "conditional",
    )
    _explain(stations, nature, solved, assumed, sigma_deflection, journal)
    which = np.flatnonzero(solved)
    plumb_lines = from_solution(solution, budget, stations.take(which), which, nature[which])
    bearings = mark_bearings(marks, solution, budget, journal)
    found = ~np.isin(marks.mark, network.ends[1, every.are("bearing") & every.used])

    pairs = [(int(np.argmax(shared[one] * (base & ~solved))), one) for one in np.flatnonzero(solved & ~base).tolist()]
    pairs = [
        (first, second) for first, second in pairs if base[first] and not solved[first] and shared[first, second] >= 3
    ]
    by_paper = [solve_as_paper(solution, marks, *pair, journal if as_paper else journal.aside()) for pair in pairs]
    if as_paper:
        if len(pairs) < (~base).sum() or (solved & base).any():
            raise GeoAstroError(
                tr(
                    "The paper's equations need a base that shares three stars with each other station, whose plumb "
                    "line is not given. Use the rigorous METHOD."
                )
            )
        _apply(by_paper, marks, bearings, plumb_lines, which)
        journal.assume(
            tr(
                "Bearings and plumb lines follow the paper's equations. Their sigmas add the difference from the "
                "rigorous solution; RESIDUALS are the latter's."
            )
        )
    return SynchronousTransfer(marks, adjustment, budget, bearings, found, plumb_lines, by_paper)


def _with_stars(points: Points, observations: Observations, journal: Journal) -> tuple[Observations, Bodies]:
    unlisted = unlisted_ends(points, observations)
    stars = synchronous_ends(observations, unlisted)
    if not stars.any():
        raise GeoAstroError(
            tr(
                "No star is sighted from two stations. Give synchronous rows the same 'set' and the same label, and "
                "each star a zenith distance."
            )
        )
    names = observations.sighted
    starry = set(names[stars]) | set(filter(looks_celestial, set(names[unlisted])))
    alone = (unlisted & ~stars & np.isin(names, list(starry))).any(axis=0)
    if (alone & observations.used).any():
        journal.warn(
            tr(
                "These sightings have no partner at another station, and are not used: rows {rows}.",
                rows=listing(observations.row[alone & observations.used]),
            )
        )
    return with_bodies(points, observations.take(~alone), stars[:, ~alone] & False, stars[:, ~alone], Sky(), journal)


def _started(
    points: Points,
    rows: Observations,
    bodies: Bodies,
    station: np.ndarray,
    base: np.ndarray,
    shared: np.ndarray,
    settings: Settings,
    journal: Journal,
) -> Bodies:
    """Rough directions of the stars: from the bases, then from the stations that those stars orient, and so on."""
    body, direction, oriented = rows.body.max(axis=0), bodies.direction.copy(), base.copy()
    while True:
        here = oriented[station]
        visible = np.isin(body, body[here & rows.celestial & rows.trait("plan")])
        part, its_bodies, kept = selected(
            rows,
            replace(bodies, direction=direction),
            (here & ~rows.celestial) | (visible & (here | ~rows.trait("plan"))),
        )
        direction[:, kept] = build_network(points, part, settings, journal.aside(), its_bodies).state.bodies.direction
        if oriented.all() or np.isfinite(direction).all():
            return replace(bodies, direction=direction)
        oriented = shared[oriented].any(axis=0)


def _check_verticals(frames: np.ndarray, directions: np.ndarray, seen: np.ndarray, stations: Points) -> None:
    for one, own in enumerate(seen & (seen.sum(axis=0) > 1)):
        level = frames[:2, :, one] @ directions[:, own]
        spread = np.linalg.svd(level / np.linalg.norm(level, axis=0), compute_uv=False)
        if spread[1] < ONE_VERTICAL * spread[0]:
            raise GeoAstroError(
                tr(
                    "The stars at {point} lie in one vertical, which can't separate the azimuth from the plumb line. "
                    "Add stars at other azimuths.",
                    point=stations.ids[one],
                )
            )


def _explain(
    stations: Points, nature: np.ndarray, solved: np.ndarray, assumed: np.ndarray, sigma: float, journal: Journal
) -> None:
    if assumed.any():
        journal.assume(
            tr(
                "No plumb line is known at {points}, so only differences of the deflection from there are found. The "
                "sigmas of the bearings include an unknown deflection of ±{sigma:g}″.",
                points=listing(stations.ids[assumed]),
                sigma=round(sigma / ARCSEC, 6),
            )
        )
    if (conditional := solved & (nature == "conditional")).any():
        journal.assume(
            tr(
                "The deflection at {points} is conditional: it holds the whole error of a position read from a map.",
                points=listing(stations.ids[conditional]),
            )
        )


def _apply(
    by_paper: list[PaperSolution],
    marks: Marks,
    bearings: dict[str, np.ndarray],
    plumb_lines: PlumbLines,
    which: np.ndarray,
) -> None:
    """Put the paper's results in place of the rigorous ones."""
    for one in by_paper:
        index, own = int(np.flatnonzero(which == one.second)[0]), marks.station == one.second
        tilt = one.deflection - plumb_lines.deflection[:, index]
        latitude = marks.stations.position[0, one.second]
        plumb_lines.deflection[:, index] += tilt
        plumb_lines.astronomical[:, index] += tilt / [1, np.cos(latitude)]
        plumb_lines.sigma_deflection[:, index] = np.hypot(plumb_lines.sigma_deflection[:, index], tilt)
        for name in ("bearing", "az_geod", "az_cond", "az_astro"):
            turn = one.turn + (name == "az_astro") * tilt[1] * np.tan(latitude)
            bearings[name] = bearings[name] + own * turn
            if f"sigma_{name}" in bearings:
                bearings[f"sigma_{name}"] = np.hypot(bearings[f"sigma_{name}"], own * turn)
