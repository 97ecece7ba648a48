"""Direct problems for a table of lines, each of which may start where an earlier one ends."""

from __future__ import annotations

import numpy as np

from ...messages import GeoAstroError, Journal, listing, tr
from ...survey.columns import numbered
from ...survey.observations import Observations


def read_legs(observations: Observations, journal: Journal) -> tuple[Observations, np.ndarray]:
    """Each used row's azimuth, and its length."""
    observations = observations.take(observations.used)
    row, firsts = numbered(observations.source, observations.row)
    found = np.full((2, firsts.size), -1)
    for slot, kinds in zip(
        found,
        (
            ("azimuth", "geodetic_azimuth", "geodesic_azimuth"),
            ("horizontal_distance", "distance", "ellipsoid_distance"),
        ),
    ):
        for kind in kinds:  # the last one wins
            slot[row[observations.are(kind)]] = np.flatnonzero(observations.are(kind))
        for kind in kinds[:2]:
            if observations.are(kind)[slot[slot >= 0]].any():
                journal.warn(
                    tr("The column {name} is taken as {meaning}, with no reduction.", name=kind, meaning=kinds[2])
                )
    if (lacking := (found < 0).any(axis=0)).any() or not firsts.size:
        places = listing(observations.place(first) for first in firsts[lacking][:13])
        raise GeoAstroError(
            tr("Each row needs geodesic_azimuth and ellipsoid_distance. These lack one: {rows}.", rows=places)
        )
    return observations.take(found[0]), observations.value[found[1]]
