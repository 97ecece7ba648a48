"""A station is not where it is listed."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....adjustment.network import Network
from ....findings import Finding
from ....geodesy.axes import PLAN
from ....observations.batch import STATION
from ....review.fit import Fit
from ....review.hypotheses.hypothesis import Hypothesis
from ....survey.points import Points
from ..coordinates import misplaced
from ..rough_position import WEAKEST_PLUMB_LINE, Rays, arc_between, places_that_fit
from .amendments import groups_at_odds, if_it_pays, sightings, stood_at

SURCHARGE_IF_HELD = 4.0


def misplaced_stations(stations: Points, fit: Fit) -> Iterator[Hypothesis]:
    """`stations` are the network's first points, as they are listed."""
    network, of_station = fit.network, fit.network.ends[STATION]
    groups = (np.unique(of_station[rows]) for rows, _ in groups_at_odds(fit, sightings(fit)))
    for station in dict.fromkeys(int(group[0]) for group in groups if group.size == 1):
        if stations.has_astronomical[station]:
            continue
        if (place := place_by_sightings(network, station)) is not None:
            finding = misplaced(stations, station, place)
            yield Hypothesis(
                partial(stood_at, stations=np.array([station]), places=place[:, None]),
                if_it_pays(fit, partial(_described, finding)),
                fit.prices.of_unknowns(2) + SURCHARGE_IF_HELD * stations.exact[station],
                np.inf,
                (finding.cause, station),
                "",
            )


def _described(finding: Finding, fit: Fit) -> list[Finding]:
    return [finding]


def place_by_sightings(network: Network, station: int) -> np.ndarray | None:
    """Of the places that they fit, the nearest to the listed one. None if they hardly fix one."""
    rays = Rays.of(network.observations, network.state.bodies, np.flatnonzero(network.ends[STATION] == station))
    places = [place for place in places_that_fit(rays) if rays.weakness(place) < WEAKEST_PLUMB_LINE]
    return min(places, key=lambda place: float(arc_between(network.state.position[PLAN, station], place)), default=None)
