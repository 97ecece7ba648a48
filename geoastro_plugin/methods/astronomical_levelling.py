"""Astronomical levelling (Helmert): heights of the (quasi)geoid from its slopes, dζ = -(ξ cos A + η sin A) ds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse, spatial
from scipy.sparse import csgraph

from ..defaults import SIGMA_DEFLECTION_ARCSEC
from ..geodesy.space import centre, to_local
from ..geodesy.units import ARCSEC
from ..lsq.normals import Normals
from ..lsq.structure import Structure
from ..lsq.weights import Weights
from ..messages import GeoAstroError, Journal, listing, tr
from ..survey.columns import numbered
from ..survey.points import Points
from .astronomy.plumb_lines import from_coordinates, with_deflections

SIGMA_DEFLECTION = SIGMA_DEFLECTION_ARCSEC * ARCSEC
MOST_POINTS = 20_000
LONGEST_SIDE = 3.0  # times the median; longer sides of the triangulation are slivers on its rim


@dataclass(frozen=True)
class Geoid:
    points: Points
    deflection: np.ndarray
    zeta: np.ndarray
    sigma: np.ndarray
    sides: np.ndarray
    difference: np.ndarray  # of ζ along each side, from the deflections
    residual: np.ndarray
    dof: int
    sigma0: float  # the misclosures over what the deflections' sigmas explain

    def interpolate(self, position: np.ndarray) -> np.ndarray:
        """ζ from the heights and slopes of the points around; NaN further than a side's length from them all."""
        flat, wanted = _flat(self.points, self.points.position), _flat(self.points, position)
        apart, nearest = spatial.cKDTree(flat).query(wanted)
        space = self.points.crs.space
        xyz = space.cartesian(np.array([*position[:2], 0 * position[0]]))
        ground = np.nan_to_num(self.points.position) * [[1], [1], [0]]
        frames, feet = space.frame(ground)[:2], space.cartesian(ground)

        def rise(points: np.ndarray) -> np.ndarray:
            offset = to_local(frames[:, :, points], xyz - feet[:, points])
            return -(offset * self.deflection[:, points]).sum(axis=0)

        reach = np.median(np.linalg.norm(flat[self.sides[0]] - flat[self.sides[1]], axis=1))
        result = np.where(apart < reach, self.zeta[nearest] + rise(nearest), np.nan)
        if _is_area(flat):
            mesh = spatial.Delaunay(flat)
            cell = mesh.find_simplex(wanted)
            two = np.einsum("nij,nj->in", mesh.transform[cell, :2], wanted - mesh.transform[cell, 2])
            # Half of each corner's slope, weighted, reproduces a quadratic surface.
            blend = sum(
                share * (self.zeta[corner] + rise(corner) / 2)
                for share, corner in zip([*two, 1 - two.sum(axis=0)], mesh.simplices[cell].T)
            )
            result = np.where(cell >= 0, blend, result)
        return result


def _flat(points: Points, position: np.ndarray) -> np.ndarray:
    space = points.crs.space
    middle = centre(space, points.position)
    return (
        space.frame(middle)[:2, :, 0]
        @ (space.cartesian(np.array([*position[:2], 0 * position[0]])) - space.cartesian(middle))
    ).T


def _is_area(flat: np.ndarray) -> bool:
    spread = np.linalg.svd(flat - flat.mean(axis=0), compute_uv=False)
    return len(flat) > 2 and bool(spread[1] > 0.1 * spread[0])


def _sides(flat: np.ndarray, layout: str, journal: Journal) -> np.ndarray:
    if layout == "profile" or (layout == "auto" and not _is_area(flat)):
        along = (flat - flat.mean(axis=0)) @ np.linalg.svd(flat - flat.mean(axis=0), full_matrices=False)[2][0]
        order = np.arange(len(flat)) if layout == "profile" else np.argsort(along)
        journal.assume(
            tr("The points are a profile, in the order of the table.")
            if layout == "profile"
            else tr("The points lie nearly in a line, and are taken as a profile along it.")
        )
        return np.array([order[:-1], order[1:]])
    try:
        corners = spatial.Delaunay(flat).simplices
    except (RuntimeError, ValueError) as error:
        raise GeoAstroError(
            tr("The points lie in a line, and can't be triangulated. Set LAYOUT to a profile.")
        ) from error
    sides = np.unique(np.sort(corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1), axis=0).T
    length = np.linalg.norm(flat[sides[0]] - flat[sides[1]], axis=1)
    tree = csgraph.minimum_spanning_tree(sparse.csr_matrix((length, tuple(sides)), shape=(len(flat),) * 2))
    journal.assume(tr("The points are joined in triangles (Delaunay), less the longest sides on the rim."))
    return sides[
        :, (length <= LONGEST_SIDE * np.median(length)) | (np.asarray((tree + tree.T)[sides[0], sides[1]]).ravel() > 0)
    ]


def _usable(points: Points, journal: Journal) -> Points:
    points = with_deflections(points, journal)
    if not 2 <= len(points) <= MOST_POINTS:
        raise GeoAstroError(
            tr(
                "Astronomical levelling needs from 2 to {most} points with B, L and a deflection. There are {count}.",
                most=MOST_POINTS,
                count=len(points),
            )
        )
    if points.conditional.any():
        raise GeoAstroError(
            tr(
                "The deflections at {points} are conditional: they hold the map's error, which is 3 cm of ζ for each "
                "kilometre. Give exact B and L.",
                points=listing(points.ids[points.conditional]),
            )
        )
    if (rough := np.isfinite(points.astronomical[0]) & ~points.exact & np.isnan(points.deflection[0])).any():
        journal.warn(
            tr(
                "The deflections at {points} come from B and L that are not marked exact. An error of 30 m in them is "
                "1″.",
                points=listing(points.ids[rough]),
            )
        )
    place, firsts = numbered(*points.position[:2])
    if firsts.size < len(points):
        raise GeoAstroError(
            tr(
                "These points share a position: {points}. Keep one of each.",
                points=listing(points.ids[np.bincount(place)[place] > 1]),
            )
        )
    return points


def level_geoid(
    points: Points, journal: Journal | None = None, *, layout: str = "auto", sigma_deflection: float = SIGMA_DEFLECTION
) -> Geoid:
    """Sides that meet share a deflection, so the sigmas are propagated from the deflections, not from the sides."""
    journal = journal or Journal()
    points = _usable(points, journal)
    count, plumb, flat = len(points), from_coordinates(points), _flat(points, points.position)
    if np.isnan(plumb.sigma_deflection).any():
        journal.assume(
            tr(
                "Values of {kind} with no sigma get the default, {sigma}.",
                kind="xi, eta",
                sigma=f"{sigma_deflection / ARCSEC:g}″",
            )
        )
    spread = np.nan_to_num(plumb.sigma_deflection, nan=sigma_deflection)
    known, ties = points.zeta.copy(), np.flatnonzero(np.isfinite(points.zeta))
    if not ties.size:
        known[0], ties = 0.0, np.array([0])
        journal.warn(
            tr("No point has a known zeta. Heights are relative to {point}, taken as zero.", point=points.ids[0])
        )
    tie_sigma = np.nan_to_num(points.sigma_zeta[ties])

    start, end = sides = _sides(flat, layout, journal)
    length, forward, back = points.crs.space.inverse(points.position[:, start], points.position[:, end])
    row = np.arange(length.size)
    slopes = -length / 2 * np.array([np.cos(forward), np.sin(forward), -np.cos(back), -np.sin(back)])
    from_deflections = sparse.csr_matrix(
        (slopes.ravel(), (np.tile(row, 4), np.r_[start, count + start, end, count + end])), shape=(row.size, 2 * count)
    )
    noise = sparse.block_diag([from_deflections @ sparse.diags(spread.ravel()), sparse.diags(tie_sigma)], format="csc")
    design = sparse.csr_matrix(
        (
            np.r_[-np.ones(row.size), np.ones(row.size + ties.size)],
            (np.r_[row, row, row.size + np.arange(ties.size)], np.r_[start, end, ties]),
        ),
        shape=(row.size + ties.size, count),
    )
    values = np.r_[from_deflections @ plumb.deflection.ravel(), known[ties]]
    sigma = np.sqrt(np.asarray(noise.multiply(noise).sum(axis=1)).ravel())
    sigma[: row.size] = np.maximum(sigma[: row.size], length * 0.01 * ARCSEC)
    weights = Weights(sigma, np.ones(sigma.size, bool))
    normals = Normals(
        Structure(abs(design), np.arange(count), flat, design[np.flatnonzero(weights.rigid)]),
        design,
        weights,
        None,
        journal.checkpoint,
    )
    zeta = normals.step(design, values, weights)
    residual = design @ zeta - values

    variance, explained = np.zeros(count), 0.0
    for first in range(0, noise.shape[1], 200):
        journal.checkpoint(0.2 + 0.6 * first / noise.shape[1])
        errors = noise[:, first : first + 200].toarray()
        moves = normals.cofactors_times(design.T @ (weights.matrix @ errors))
        variance += (moves**2).sum(axis=1)
        explained += ((weights.whiten @ (design @ moves - errors)) ** 2).sum()
    dof, squares = design.shape[0] - count, float(((weights.whiten @ residual) ** 2).sum())
    if dof > 0:  # misclosures beyond the deflections' errors are those of interpolating between the points
        variance += (
            max(squares - explained, 0) / dof * np.maximum(normals.cofactors(np.arange(count), np.arange(count)), 0)
        )
    else:
        journal.warn(
            tr("Nothing checks this profile. Its sigmas leave out how the deflection varies between the points.")
        )
    journal.assume(
        tr(
            "The deflection is taken to vary linearly along each side. The curvature of the plumb line and the gravity "
            "term are neglected: millimetres in lowlands, and up to decimetres in high mountains."
        )
    )
    sigma0 = float(np.sqrt(squares / explained)) if dof > 0 and explained > 0 else np.nan
    return Geoid(
        points, plumb.deflection, zeta, np.sqrt(variance), sides, values[: row.size], residual[: row.size], dof, sigma0
    )
