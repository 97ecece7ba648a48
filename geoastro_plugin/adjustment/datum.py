"""The datum: which motions of the whole network nothing resists, found from its structure.

On an ellipsoid a missing position or orientation is only nearly singular, so a factorisation can't
be trusted to show it.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import linalg
from scipy.sparse import csgraph

from ..geodesy.space import to_local
from ..lsq.normals import FreeDatum
from ..lsq.structure import indicator
from ..messages import GeoAstroError, Journal, listing, phrase, tr
from ..observations.kinds import ZENITHS
from ..observations.state import PER_POINT, UP
from ..survey.ends import repeats, touched
from .network import Network

DEFECTS = {
    "position": (phrase("position"), phrase("hold a point's B and L")),
    "orientation": (phrase("orientation"), phrase("measure an azimuth or hold a second point")),
    "scale": (phrase("scale"), phrase("measure a distance or hold a second point")),
    "tilt": (phrase("tilt"), phrase("hold three heights")),
    "height": (phrase("height origin"), phrase("hold a point's H")),
}
NEGLIGIBLE = 1e-7  # a held coordinate that moves less, in a motion that moves the network's edge by one


def find_datum(network: Network, journal: Journal) -> FreeDatum | None:
    """Raises an error for a defect that no datum points cover; returns the inner constraints of those that they do."""
    observations, points = network.observations, network.points
    free = network.point_unknowns()[:3]
    used = observations.used
    anchors = observations.trait("anchors")
    firm = ~free
    for axis, letter in enumerate("neu"):
        firm[axis] |= touched(len(points), network.ends, used & np.isin(anchors, (letter, "neu")))
    earthly = used & ~observations.celestial
    upright = earthly & observations.trait("height")
    # Slant distances join heights only where nothing better touches them: on level lines they hardly do.
    if (free[UP] & ~touched(len(points), network.ends, upright)).any():
        upright |= earthly & observations.are("distance")
    plan = used & observations.trait("plan")
    defects = [
        *(
            _plan_defect(network, members, rows, firm)
            for members, rows in _parts(network, plan, free[:2].any(axis=0), firm)
        ),
        *(
            (members, ["height"], np.eye(3)[UP, :, None, None] * np.ones((1, members.size, 1)))
            for members, _ in _parts(network, upright, free[UP], None)
            if not firm[UP, members].any()
        ),
    ]
    columns, blocks, missing = network.columns(), [], []
    for members, names, motions in defects:
        if not names:
            continue
        loose = free[:, members]
        parameters = (PER_POINT * members + np.arange(3)[:, None])[loose]
        defining = motions[loose] * points.datum[:, members][loose][:, None]
        if _rank(defining) < motions.shape[2]:
            raise _defect_error(network, members, names, plan if names != ["height"] else upright)
        block = np.zeros((motions.shape[2], 2, columns.max() + 1))
        block[:, 0, columns[parameters]], block[:, 1, columns[parameters]] = defining.T, motions[loose].T
        blocks.append(block)
        missing += names
    if not blocks:
        return None
    stacked = np.concatenate(blocks)
    defining = np.flatnonzero(network.unknown)[stacked[:, 0].any(axis=0)] // PER_POINT
    journal.assume(
        tr(
            "Free network: the datum defect is {defect} ({what}). It is fixed by the least shifts of: {points}.",
            defect=len(stacked),
            what=listing(tr(DEFECTS[name][0]) for name in missing),
            points=listing(points.ids[defining]),
        )
    )
    pins = linalg.qr(stacked[:, 1], mode="r", pivoting=True)[1][: len(stacked)]
    return FreeDatum(stacked[:, 0], pins, stacked[:, 1])


def _parts(
    network: Network, chosen: np.ndarray, unknown: np.ndarray, firm: np.ndarray | None
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The connected parts that have unknowns, as their points and their observations."""
    count, rows = len(network.points), np.flatnonzero(chosen)
    ends = network.ends.take(rows, axis=1)
    ends = ends.compress(~repeats(ends), axis=1)
    station, others = np.tile(ends[0], 2), ends[1:].ravel()
    part = csgraph.connected_components(
        indicator(station[others >= 0], others[others >= 0], (count, count)), directed=False
    )[1]
    wanted = np.bincount(part, unknown) > 0
    if firm is not None:
        wanted &= np.bincount(part, ~firm[:2].all(axis=0)) > 0
    of_rows = part[network.ends[0, rows]]
    members, by_part = np.argsort(part, kind="stable"), np.argsort(of_rows, kind="stable")
    bounds = np.arange(wanted.size + 1)
    first_member, first_row = np.searchsorted(part[members], bounds), np.searchsorted(of_rows[by_part], bounds)
    for index in np.flatnonzero(wanted).tolist():
        yield (
            members[first_member[index] : first_member[index + 1]],
            rows[by_part[first_row[index] : first_row[index + 1]]],
        )


def _plan_defect(
    network: Network, members: np.ndarray, rows: np.ndarray, firm: np.ndarray
) -> tuple[np.ndarray, list[str], np.ndarray]:
    """The names of what is missing, and the free motions as (3, members, defect)."""
    observations, state = network.observations, network.state
    here = observations.used & np.isin(network.ends[0], members)
    metered = observations.are("distance", "horizontal_distance") & ("scale" in network.extras.of_rows)
    steep = (here & observations.are(*ZENITHS) & ~observations.celestial).any()
    has_scale = (observations.trait("scale") & ~metered)[rows].any() or (
        steep and (here & observations.are("dh")).any()
    )
    has_rotation = (observations.trait("rotation") | observations.celestial)[rows].any()
    has_vertical = (here & observations.trait("tilt")).any()

    xyz, frames = state.xyz[:, members], state.normal_frame[:, :, members]
    north, east, up = state.space.frame(state.space.position(xyz.mean(axis=1, keepdims=True)))
    arm = xyz - xyz.mean(axis=1, keepdims=True)
    radius = max(np.abs(arm).max(), 1e-9)
    level = np.array([[1.0], [1.0], [0.0]])
    candidates = [("position", to_local(frames, axis * np.ones(members.size)) * level) for axis in (north, east)]
    if members.size > 1:
        stretch = to_local(frames, arm) * level / radius
        stretch[UP] = state.position[UP, members] / radius * (steep or not has_vertical)
        candidates += [("orientation", to_local(frames, np.cross(up, arm, axis=0)) * level / radius)] * (
            not has_rotation
        )
        candidates += [("scale", stretch)] * (not has_scale)
        if not has_vertical and not firm[UP, members].all():
            candidates += [("tilt", to_local(frames, np.cross(axis, arm, axis=0)) / radius) for axis in (north, east)]
    motions = np.stack([motion for _, motion in candidates], axis=2)
    resisting = firm[:, members]
    if steep:  # a held height resists a change of scale only where a zenith distance reaches it
        resisting[UP] &= touched(len(network.points), network.ends, here & observations.trait("height"))[members]
    if resisting[UP].any():  # a common change of height is the other datum's business
        motions[UP] -= motions[UP, resisting[UP]].mean(axis=0)
    held = motions[resisting]
    nullities = [0, *(k + 1 - _rank(held[:, : k + 1]) for k in range(len(candidates)))]
    names = list(dict.fromkeys(name for (name, _), gain in zip(candidates, np.diff(nullities)) if gain))
    directions = np.linalg.svd(np.vstack([held, np.zeros((len(candidates),) * 2)]), full_matrices=False)[2]
    return members, names, motions @ directions[len(candidates) - nullities[-1] :].T


def _rank(matrix: np.ndarray) -> int:
    return int(np.linalg.matrix_rank(matrix, NEGLIGIBLE)) if matrix.size else 0


def _defect_error(network: Network, members: np.ndarray, names: list[str], rows: np.ndarray) -> GeoAstroError:
    points = network.points
    what = ", ".join(tr(DEFECTS[name][0]) for name in names)
    remedy = "; ".join(tr(DEFECTS[name][1]) for name in names)
    if touched(len(points), network.ends, rows).sum() > members.size:
        return GeoAstroError(
            tr(
                "These points are cut off from the rest of the network: {points}. Nothing fixes their {what}. Connect "
                "them by observations, or: {remedy}.",
                points=listing(points.ids[members]),
                what=what,
                remedy=remedy,
            )
        )
    return GeoAstroError(
        tr(
            "Nothing fixes the network's {what}. Remedy: {remedy}. For a free network, mark enough points 'datum' in "
            "the column fix. The points are: {points}.",
            what=what,
            remedy=remedy,
            points=listing(points.ids[members]),
        )
    )
