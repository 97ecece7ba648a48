"""The parameters of instruments and of the air: circle orientations, face errors, refraction, scale and constant."""

from __future__ import annotations

import numpy as np

from ..messages import Journal, tr
from ..observations.kinds import ZENITHS
from ..survey.columns import numbered
from ..survey.observations import Observations
from .network import Extras
from .settings import Settings


def make_extras(
    observations: Observations, ends: np.ndarray, settings: Settings, curved: bool, journal: Journal
) -> Extras:
    extras = Extras()

    def add(sort: str, chosen: np.ndarray, *keys: np.ndarray, value: float = 0.0, unknown: bool = True) -> None:
        """A parameter for each combination of keys. One that no used observation has stays held."""
        rows = np.flatnonzero(chosen)
        if not rows.size:
            return
        number, firsts = numbered(*(key[rows] for key in keys))
        extras.of_rows[sort] = np.zeros(len(observations), int)
        extras.of_rows[sort][rows] = len(extras.sorts) + number
        at_station = keys[0] is observations.station
        extras.sorts += [sort] * firsts.size
        extras.names += keys[0][rows[firsts]].tolist()
        extras.owners += ends[0, rows[firsts]].tolist() if at_station else [-1] * firsts.size
        extras.values += [value] * firsts.size
        extras.unknown += (unknown & (np.bincount(number, observations.used[rows]) > 0)).tolist()

    station, group = observations.station, observations.group
    directions, zeniths = observations.are("direction"), observations.are("zenith")
    add("orientation", directions, station, observations.set, observations.source)
    if (observations.face == 2).any():
        pointings = directions | (observations.are("angle") & observations.celestial)
        collimated = pointings & _both_faces(observations, pointings, np.where(directions, observations.set, ""))
        indexed = zeniths & _both_faces(observations, zeniths, group)
        add("collimation", collimated, station, group)
        add("index_error", indexed, station, group)
        if collimated.any() or indexed.any():
            journal.assume(
                tr("Collimation and index errors are unknowns at each station that sighted a target in both faces.")
            )
    bent = observations.are(*ZENITHS) & ~observations.celestial & curved
    add("refraction", bent, group, value=settings.refraction, unknown=settings.solve_refraction)
    if bent.any() and not settings.solve_refraction:
        journal.assume(tr("The coefficient of terrestrial refraction is {k:g}.", k=settings.refraction))
    metered = observations.are("distance", "horizontal_distance")
    add("scale", metered & settings.solve_scale, group)
    add("constant", metered & settings.solve_constant, group)
    return extras


def _both_faces(observations: Observations, chosen: np.ndarray, within: np.ndarray) -> np.ndarray:
    """The rows of those stations and groups where some target was seen in both faces.

    The face error of an angle or a zenith distance to the sky also shows across sets, as the body's place is known.
    """
    rows = np.flatnonzero(chosen & observations.used)
    setup = numbered(observations.station, observations.group)[0]
    same = numbered(setup[rows], within[rows], observations.target[rows], observations.back[rows])[0]
    second = observations.face[rows] == 2
    spare = (np.bincount(same) > 2) | ~(np.bincount(same, observations.celestial[rows]) > 0)
    both = (np.bincount(same, second) > 0) & (np.bincount(same, ~second) > 0) & spare
    return np.isin(setup, setup[rows[both[same]]])
