"""Carry φ, λ and azimuths through a spatial triangulation, and adjust all routes together.

The triangles' shape is adjusted from angles and zenith distances alone, so the points' coordinates can't force
it. They serve only for the lengths in refraction and target heights, and to turn φ, λ into deflections.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ...adjustment.settings import Settings
from ...defaults import SIGMA_REFRACTION
from ...messages import Journal, listing, tr
from ...observations.kinds import ZENITHS
from ...review.adjustment import Adjustment, review
from ...survey.columns import numbered
from ...survey.identify import with_strangers
from ...survey.observations import Observations
from ...survey.points import Points
from ..astronomy.budget import AIR, PLUMB, START, Budget
from ..astronomy.marks import bearing_columns
from ..astronomy.plumb_lines import PlumbLines, from_solution
from .routes import Misclosure, find_routes
from .shape import Shape, zenith_reduction
from .triangles import Transfer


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
    starts, transfers, _ = find_routes(points, rows, ends, journal)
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
    _, firsts, misclosures = find_routes(points, replace(rows, value=rows.value + reduction), ends, journal.aside())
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
