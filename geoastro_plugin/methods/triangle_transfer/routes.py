"""Every route through the triangles from the starting points, and the misclosures between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.units import wrapped
from ...messages import GeoAstroError, Journal, listing, tr
from ...survey.observations import Observations
from ...survey.points import Points
from ..astronomy.plumb_lines import from_coordinates
from .triangles import Transfer, Triangulation


@dataclass(frozen=True)
class Misclosure:
    """A route's φ, λ and azimuth less the first route's, or less the given ones."""

    point: int
    route: Transfer
    against_given: bool
    gaps: np.ndarray


def find_routes(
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
