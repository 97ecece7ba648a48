"""Carry φ, λ and azimuths through a spatial triangulation, and adjust all routes together.

The triangles' shape is adjusted from angles and zenith distances alone, so the points' coordinates can't force
it. They serve only for the lengths in refraction and target heights, and to turn φ, λ into deflections.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ..defaults import SIGMA_REFRACTION
from ..geodesy.units import wrapped
from ..messages import GeoAstroError, Journal, listing, tr
from ..network.adjustment import Adjustment, review
from ..network.identify import with_strangers
from ..network.kinds import ZENITHS
from ..network.settings import Settings
from ..network.tables import Observations, Points, numbered
from .budget import AIR, PLUMB, START, Budget
from .marks import bearing_columns
from .plumb_lines import PlumbLines, from_coordinates, from_solution
from .triangle_shape import Shape, zenith_reduction
from .triangles import Transfer, Triangulation


@dataclass(frozen=True)
class Misclosure:
    """A route's φ, λ and azimuth less the first route's, or less the given ones."""

    point: int
    route: Transfer
    against_given: bool
    gaps: np.ndarray


@dataclass(frozen=True)
class AstronomicalTransfer:
    points: Points
    adjustment: Adjustment
    budget: Budget
    sides: np.ndarray  # (2, sides), both ways
    bearings: dict[str, np.ndarray]
    plumb_lines: PlumbLines
    transfers: list[Transfer]
    misclosures: list[Misclosure]
    reduction: np.ndarray  # what was added to each observed value before the adjustment


def transfer_astronomically(
    points: Points,
    observations: Observations,
    settings: Settings | None = None,
    journal: Journal | None = None,
    *,
    sigma_refraction: float = SIGMA_REFRACTION,
) -> AstronomicalTransfer:
    settings, journal = settings or Settings(), journal or Journal()
    sighted = observations.are("direction", "angle", "azimuth", *ZENITHS) & observations.used
    rows = observations.take(sighted)
    points, ends = with_strangers(points, rows, lambda name, column: True, journal)
    starts, transfers, _ = _routes(points, rows, ends, journal)
    reached = np.unique([*starts, *(transfer.second for transfer in transfers)])
    sides = {frozenset(pair) for t in transfers for pair in combinations((t.first, t.second, t.third), 2)}
    inside = np.isin(ends[0], reached) & np.array(
        [all(end < 0 or frozenset((one, end)) in sides for end in others) for one, *others in ends.T.tolist()]
    )
    outward = _outward_azimuths(rows, ends, inside)
    left_out = np.r_[observations.row[~sighted], rows.row[~inside & ~outward]]
    if left_out.size:
        journal.info(
            tr(
                "Values in these rows are no part of a triangle, and serve at most for lengths: {rows}.",
                rows=listing(np.sort(left_out)),
            )
        )
    rows, ends, outward = rows.take(inside | outward), ends[:, inside | outward], outward[inside | outward]

    given = points.copy()
    given.position[:2, starts] = np.where(
        points.located[starts], points.position[:2, starts], points.astronomical[:, starts]
    )
    shape = Shape(given, rows, ends, starts, reached, transfers, outward, settings, journal)
    lengths = _known_lengths(points, observations, ends)
    needed = rows.are(*ZENITHS)
    if np.isnan(lengths[needed]).any():
        lengths = shape.estimated_lengths(lengths, settings.refraction)
    reduction, by_k = zenith_reduction(rows, lengths, settings.refraction)
    journal.assume(
        tr(
            "The coefficient of terrestrial refraction is {k:g} ± {sigma:g}, the same on all lines.",
            k=settings.refraction,
            sigma=sigma_refraction,
        )
    )
    adjustment = shape.adjust(reduction, lengths, final=True)
    review(adjustment, journal)

    solution, every = adjustment.solution, adjustment.network.observations
    budget = Budget(solution, np.full(len(points), adjustment.scale))
    budget.add_values(AIR, np.pad(by_k * sigma_refraction, (0, len(every) - len(rows))))
    budget.add_positions(given.take(np.array(starts)), np.array(starts), journal)
    budget.add_each_given(START, every.are("azimuth"))
    budget.add_each_given(PLUMB, every.of_point)

    lines = ends[:2, ~outward]
    lines = np.c_[
        lines, lines[::-1], ends[[0, 2]][:, (ends[2] >= 0) & ~outward], ends[[2, 0]][:, (ends[2] >= 0) & ~outward]
    ]
    lines = lines[:, np.sort(numbered(*lines)[1])]
    bearings = bearing_columns(solution, budget, adjustment.network.grid, *lines)
    for name in ("az_astro", "sigma_az_astro"):
        bearings[name] = np.where(np.isin(lines[0], reached), bearings[name], np.nan)
    for name in ("az_geod", "sigma_az_geod", "az_cond", "gamma", "delta"):
        bearings[name] = np.where(points.located[lines[0]], bearings[name], np.nan)
    if not points.located[reached].all():
        journal.warn(
            tr(
                "These points have no B and L, so they get φ and λ but no deflection: {points}.",
                points=listing(points.ids[reached][~points.located[reached]]),
            )
        )
    absolute = (np.isfinite(points.astronomical[0]) | points.exact)[starts].all()
    nature = np.where(points.exact[reached] & absolute, "true", "conditional")
    plumb_lines = from_solution(solution, budget, points.take(reached), reached, nature)
    _, firsts, misclosures = _routes(points, replace(rows, value=rows.value + reduction), ends, journal.aside())
    firsts = list(
        {transfer.second: transfer for transfer in reversed(firsts) if transfer.second not in starts}.values()
    )
    return AstronomicalTransfer(
        points,
        adjustment,
        budget,
        lines,
        bearings,
        plumb_lines,
        sorted(firsts, key=lambda t: t.steps),
        misclosures,
        reduction,
    )


def _routes(
    points: Points, rows: Observations, ends: np.ndarray, journal: Journal
) -> tuple[list[int], list[Transfer], list[Misclosure]]:
    """The starting points, every transfer with the first routes first, and the misclosures."""
    triangulation, plumb = Triangulation(rows, ends), from_coordinates(points).astronomical
    azimuths = {
        (station, target): value
        for station, target, value in zip(*ends[:2, rows.are("azimuth")].tolist(), rows.value[rows.are("azimuth")])
    }
    starts: list[int] = []
    firsts: dict[int, Transfer] = {}
    others: list[Transfer] = []
    zeros: dict[int, float] = {}
    for (station, target), azimuth in azimuths.items():
        if np.isfinite(plumb[0, station]) and target in triangulation.readings[station] and station not in zeros:
            found, more = triangulation.walk(station, plumb[:, station], target, azimuth)
            if found:
                starts.append(station)
                zeros[station] = azimuth - triangulation.readings[station][target]
                zeros |= {point: t.back_azimuth - triangulation.readings[point][t.first] for point, t in found.items()}
                firsts, others = firsts | found, others + more
    origins = zeros or {station: 0.0 for station, _ in azimuths if np.isfinite(plumb[0, station])}
    if not origins:
        raise GeoAstroError(
            tr(
                "There is no starting point. Give one point phi and lam, and a row with the 'azimuth' from it to a "
                "point that it sights."
            )
        )
    lost = [
        _why_unreached(triangulation, list(origins), point, points.ids)
        for point in np.unique(ends[ends >= 0]).tolist()
        if point not in origins
    ]
    if not starts:
        raise GeoAstroError(
            tr("No triangle can be crossed from the starting point. Missing: {reasons}.", reasons=listing(lost, 6))
        )
    if lost:
        journal.warn(tr("The transfer can't reach these points. Missing: {reasons}.", reasons=listing(lost, 20)))

    misclosures = []
    for transfer in others:
        point = transfer.second
        reference = firsts[point].astronomical if point in firsts else plumb[:, point]
        turn = transfer.back_azimuth - triangulation.readings[point][transfer.first] - zeros[point]
        misclosures.append(Misclosure(point, transfer, False, wrapped(np.r_[transfer.astronomical - reference, turn])))
    for point, transfer in firsts.items():
        turns = [
            zeros[point] + reading - azimuths[point, target]
            for target, reading in triangulation.readings[point].items()
            if (point, target) in azimuths
        ]
        if turns or np.isfinite(plumb[0, point]):
            misclosures.append(
                Misclosure(
                    point,
                    transfer,
                    True,
                    wrapped(np.r_[transfer.astronomical - plumb[:, point], turns[0] if turns else np.nan]),
                )
            )
    return starts, [*firsts.values(), *others], misclosures


def _why_unreached(triangulation: Triangulation, reached: list[int], point: int, ids: np.ndarray) -> str:
    """The observations that the nearest complete triangle lacks."""
    readings = triangulation.readings
    options = [
        triangulation.missing(first, point, third, ids)
        for first in reached
        if point in readings[first] or first in readings[point]
        for third in {*readings[first], *readings[point]} - {first, point}
    ]
    options.sort(key=len)
    lack = " + ".join(options[0]) if options else ""
    return f"{ids[point]} ({lack or tr('a well-shaped triangle with a point that is reached')})"


def _outward_azimuths(rows: Observations, ends: np.ndarray, inside: np.ndarray) -> np.ndarray:
    """The azimuths to marks outside the triangles, with the directions and angles that tie those marks in."""
    stations = np.isin(ends[0], ends[0, inside])
    marks = set(zip(*ends[:2, rows.are("azimuth") & ~inside & stations].tolist()))
    inner = set(zip(*ends[:2, inside].tolist())) | set(zip(*ends[[0, 2]][:, inside].tolist()))
    known = np.array(
        [
            all(end < 0 or (one, end) in marks or (one, end) in inner for end in others)
            for one, *others in ends.T.tolist()
        ]
    )
    return known & ~inside & stations & ~rows.are(*ZENITHS)


def _known_lengths(points: Points, observations: Observations, ends: np.ndarray) -> np.ndarray:
    """Each row's length from a measured distance or from coordinates; NaN where there is neither."""
    xyz = points.crs.space.cartesian(points.geodetic())
    taped = observations.used & (observations.trait("default") == "distance")
    measured = dict(
        zip(map(frozenset, zip(observations.station[taped], observations.target[taped])), observations.value[taped])
    )
    apart = np.linalg.norm(xyz[:, ends[1]] - xyz[:, ends[0]], axis=0)
    return np.array(
        [
            measured.get(frozenset(pair), length or np.nan)
            for pair, length in zip(points.ids[ends[:2].T].tolist(), apart)
        ]
    )
