"""Filippov's spatial linear intersection: each new point from its distances to known ones."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...adjustment.settings import Settings
from ...adjustment.starting.chart import Chart
from ...adjustment.starting.loci import Loci, mirrored
from ...adjustment.starting.plane_survey import Web
from ...messages import GeoAstroError, Journal, listing, tr
from ...observations.state import Bodies
from ...review.adjustment import Adjustment
from ...survey.identify import with_strangers
from ...survey.observations import Observations
from ...survey.points import Points
from .adjust import adjust


def intersect(
    points: Points, observations: Observations, settings: Settings, journal: Journal, *, side: str = ""
) -> tuple[Adjustment, np.ndarray]:
    """Also returns each point's mirror position, where its distances fit that as well.

    `side` is "left" or "right" of the line from the first known point to the second, for where nothing else decides.
    """
    rows = observations.used & (observations.trait("default") == "distance")
    points, ends = with_strangers(points, observations.take(rows), lambda name, column: True, journal)
    known = (points.held[:2] | points.weighted[:2]).all(axis=0)
    if not known.any():
        known = points.located
        journal.assume(tr("No point is held, so all that have coordinates are taken as known."))
    crossing = known[ends[0]] != known[ends[1]]
    rows[rows], ends = crossing, ends[:, crossing]
    if not rows.any():
        raise GeoAstroError(
            tr("No distance joins a known point to a new one. Hold the known points in the column fix.")
        )
    if not rows.all():
        journal.info(
            tr(
                "These rows have values that are not distances from a known point to a new one, and are not used: "
                "{rows}.",
                rows=listing(observations.row[~rows]),
            )
        )
    observations, points = observations.take(rows), points.copy()
    points.held[:2] = known & ~points.weighted[:2]
    chart = Chart(points.crs.space, points.position)
    web = Web(
        chart,
        settings.grid.resolve(points.crs, points.position, journal.aside()),
        points.geodetic(),
        observations,
        ends,
        Bodies(),
    )
    places = chart.places(points.position).tolist()
    mirror, problems = np.full(len(points), np.nan, complex), []
    for point in np.flatnonzero(~known & np.isin(np.arange(len(points)), ends)).tolist():
        circles = [
            (places[other], length * chart.stretch(places[other], places[other]))
            for other, length in web.lengths[point].items()
        ]
        fixes = Loci(circles).fixes()
        if not fixes or (len(circles) == 2 and len(fixes) == 1 and fixes[0].strength < 1e-9):
            problems.append(
                tr(
                    "{point} needs distances from two known points, and they must meet. Check them.",
                    point=points.ids[point],
                )
            )
            continue
        if len(fixes) == 1 and len(circles) == 2:
            fixes.append(replace(fixes[0], place=mirrored(fixes[0].place, circles[0][0], circles[1][0])))
        if len(fixes) == 2:
            if points.located[point]:
                fixes.sort(key=lambda fix: abs(fix.place - places[point]))
            elif side:
                fixes.sort(
                    key=lambda fix: ((fix.place - circles[0][0]) / (circles[1][0] - circles[0][0])).imag,
                    reverse=side == "right",
                )
                journal.assume(tr("Where nothing else decides, SIDE chooses between the mirror positions."))
            else:
                problems.append(chart.describe_mirror(points.ids[point], fixes[0].place, fixes[1].place))
            mirror[point] = fixes[1].place
        places[point] = fixes[0].place
    if problems:
        raise GeoAstroError(
            "\n".join(
                [*problems[:20], tr("A third distance, a rough position or SIDE decides between mirror positions.")]
            )
        )
    points.position[:2, ~known] = chart.positions(np.array(places)[~known])
    adjustment = adjust(points, observations, settings, journal)
    other = chart.positions(mirror)
    if (paired := np.isfinite(other[0])).any():
        points.position[:2, paired] = other[:, paired]
        other[:, paired] = adjust(points, observations, settings, journal.aside()).network.state.position[:2, paired]
    return adjustment, other
