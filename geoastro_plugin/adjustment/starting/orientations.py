"""Starting orientations of the circles, and directions of the stars that no catalogue gives."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy.space import from_local, unit_vector
from ...geodesy.units import mean_angles
from ...messages import GeoAstroError, listing, tr
from ...observations.kinds import ZENITHS
from ..network import Network


def orient(network: Network) -> None:
    """Set the orientations from the starting positions.

    An unknown body gets its place from a station that is oriented.
    """
    bodies = network.state.bodies
    if "orientation" not in network.extras.of_rows and np.isfinite(bodies.direction).all():
        return
    _orient_circles(network)
    while np.isnan(network.state.bodies.direction).any():
        if not _place_bodies(network):
            raise GeoAstroError(
                tr(
                    "These synchronous sightings lack a zenith distance, or a direction or angle that ties them to a "
                    "mark: {names}. Each star needs both at one station at least.",
                    names=listing(bodies.names[np.isnan(network.state.bodies.direction[0])]),
                )
            )
        _orient_circles(network)


def _orient_circles(network: Network) -> None:
    if "orientation" not in network.extras.of_rows:
        return
    circle, extras = network.extras.of_rows["orientation"], network.state.extras.copy()
    extras[circle] = 0.0
    network.state = replace(network.state, extras=extras)
    zeros = np.where((circle > 0) & network.observations.used, -network.misclosures(), np.nan)
    mean = mean_angles(circle, zeros, extras.size)
    network.state = replace(
        network.state, extras=np.where(np.isin(np.arange(extras.size), circle[circle > 0]), mean, extras)
    )


def _place_bodies(network: Network) -> bool:
    """Put each unplaced body due north of a station, and turn it by the misclosure of its horizontal observation."""
    observations, state = network.observations, network.state
    lost = np.isnan(state.bodies.direction[0])
    body = observations.body.max(axis=0)
    rows = observations.used & (body >= 0) & lost[body]
    zenith = np.full(lost.size, np.nan)
    steep = rows & observations.are(*ZENITHS)
    zenith[body[steep]] = observations.as_zenith[steep]
    flat = np.flatnonzero(rows & observations.trait("plan"))
    placed = state.bodies.direction.copy()

    def put(direction: np.ndarray, chosen: np.ndarray, azimuth: np.ndarray) -> None:
        x, y, z = from_local(
            state.plumb_frame[:, :, network.ends[0, chosen]], unit_vector(azimuth, zenith[body[chosen]])
        )
        direction[:, body[chosen]] = np.arcsin(z), np.arctan2(y, x)
        network.state = replace(state, bodies=replace(state.bodies, direction=direction))

    for station in np.unique(network.ends[0, flat]).tolist():
        chosen = flat[(network.ends[0, flat] == station) & np.isnan(placed[0, body[flat]])]
        put(placed.copy(), chosen, np.zeros(chosen.size))
        turn = network.misclosures()[chosen] * np.where(observations.body[0, chosen] >= 0, 1, -1)
        put(placed, chosen[np.isfinite(turn)], turn[np.isfinite(turn)])
    return bool(np.isfinite(placed[0, lost]).any())
