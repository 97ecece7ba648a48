"""The network of a triangulation's shape, adjusted from angles and zenith distances alone."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from scipy.sparse import csgraph

from ...adjustment.build import build_network
from ...adjustment.settings import Settings
from ...adjustment.sigmas import complete_sigmas
from ...geodesy.grid_choice import GridChoice
from ...geodesy.units import EARTH_RADIUS
from ...lsq.structure import indicator
from ...messages import GeoAstroError, Journal, tr
from ...observations.kinds import ZENITHS
from ...observations.state import XI
from ...review.adjustment import Adjustment, adjust_built
from ...survey.columns import numbered
from ...survey.observations import Observations
from ...survey.points import Points
from ..astronomy.plumb_lines import from_coordinates
from .triangles import Transfer, Triangulation

NOMINAL_SIDE_M = 5000.0


def zenith_reduction(rows: Observations, lengths: np.ndarray, k: float) -> tuple[np.ndarray, np.ndarray]:
    """What frees each zenith distance of refraction and brings it to the marks, and its change per unit of k."""
    sign = rows.zenith_sign * rows.are(*ZENITHS)
    lengths = np.where(sign != 0, lengths, NOMINAL_SIDE_M)
    by_k = lengths / (2 * EARTH_RADIUS)
    zenith = rows.as_zenith + k * by_k
    return sign * (k * by_k + np.arcsin(np.clip((rows.ht - rows.hi) * np.sin(zenith) / lengths, -1, 1))), sign * by_k


@dataclass
class Shape:
    """The network of the triangles: held at its starts, with one side a rigid group giving it an arbitrary scale."""

    points: Points
    rows: Observations
    ends: np.ndarray
    starts: list[int]
    reached: np.ndarray
    transfers: list[Transfer]
    outward: np.ndarray
    settings: Settings
    journal: Journal

    def adjust(self, reduction: np.ndarray, lengths: np.ndarray, *, final: bool) -> Adjustment:
        points, journal = self.points.copy(), self.journal if final else self.journal.aside()
        grid = GridChoice(crs=self.settings.grid.resolve(points.crs, points.position, journal))
        start = np.isin(np.arange(len(points)), self.starts)
        points.position = np.where(start, points.geodetic(), np.nan)
        points.held[:], points.weighted[:], points.datum[:], points.normal[:], points.zeta[:] = (
            start,
            False,
            False,
            False,
            np.nan,
        )
        outside = ~np.isin(np.arange(len(points)), self.ends[:, ~self.outward])
        points.held[:, outside & ~np.isin(np.arange(len(points)), self.ends)] = (
            True  # bystanders, kept for the numbering
        )
        points.position[2, outside] = np.nan_to_num(self.points.geodetic()[2, outside])
        given = self.points.has_plumb & np.isin(np.arange(len(points)), self.reached)
        points.astronomical = np.where(given, from_coordinates(self.points).astronomical, np.nan)
        points.deflection[:] = np.where(given, np.nan, 0.0)
        points.sigma_plumb[:, ~given] = np.nan
        rows = replace(self.rows, value=self.rows.value + reduction, hi=0 * self.rows.hi, ht=0 * self.rows.ht)
        settings = replace(self.settings, grid=grid, refraction=0.0)
        network = build_network(points, rows.joined(self._scale_rows(lengths)), settings, journal.aside())
        complete_sigmas(network, settings.sigmas, journal)  # of what building says, only this is the user's concern
        network.point_unknowns()[XI:, self.reached[~given[self.reached]]] = True
        return adjust_built(network, settings if final else Settings(), journal)

    def _scale_rows(self, lengths: np.ndarray) -> Observations:
        """Triangles joined by sides form a rigid group.

        Each start's first group gets a rigid side, the others a loose one.
        """
        triples = [(t.first, t.second, t.third) for t in self.transfers]
        pairs = np.sort([pair for triple in triples for pair in combinations(triple, 2)], axis=1)
        side, triangle = numbered(*pairs.T)[0], np.repeat(np.arange(len(triples)), 3)
        touching = indicator(triangle, side, (len(triples), side.max() + 1))
        group = csgraph.connected_components(touching @ touching.T, directed=False)[1]
        bases = [triples[index][:2] for index in np.unique(group, return_index=True)[1].tolist()]
        rigid = [
            first in self.starts and first not in [other for other, _ in bases[:k]]
            for k, (first, _) in enumerate(bases)
        ]
        inner = self.ends[:, ~self.outward]
        marks = {
            end: one
            for one, *others in self.ends[:, self.outward].T.tolist()
            for end in others
            if end >= 0 and end not in inner
        }
        bases, rigid = bases + [(one, mark) for mark, one in marks.items()], rigid + [True] * len(marks)
        known = dict(zip(map(frozenset, self.ends[:2].T.tolist()), lengths))
        value = np.nan_to_num([known.get(frozenset(base), np.nan) for base in bases], nan=NOMINAL_SIDE_M)
        first, second = self.points.ids[np.transpose(bases)]
        return Observations.of(
            "distance",
            first,
            value,
            target=second,
            sigma=np.where(rigid, 0.0, 0.1 * value),
            row=np.zeros(len(bases), int),
        )

    def estimated_lengths(self, known: np.ndarray, k: float) -> np.ndarray:
        """The shape gives all lengths but for one factor.

        That comes from known lengths, or else from the Earth's curvature.
        """
        rows, ends, lengths = self.rows, self.ends, known
        reduction = np.zeros(len(rows))
        for _ in range(2):
            xyz = self.adjust(reduction, lengths, final=False).network.state.xyz
            lengths = np.linalg.norm(xyz[:, ends[1]] - xyz[:, ends[0]], axis=0)
            if (measured := np.isfinite(known) & ~self.outward).any():
                lengths = lengths * np.median((known / lengths)[measured])
            else:
                for _ in range(5):
                    zeniths = Triangulation(
                        replace(rows, value=rows.value + zenith_reduction(rows, lengths, 0.0)[0]), ends
                    ).zeniths
                    both = [
                        (z + zeniths[b, a] - np.pi, np.sin(z) * lengths[(ends[0] == a) & (ends[1] == b)].mean())
                        for (a, b), z in zeniths.items()
                        if (b, a) in zeniths
                    ]
                    curvature, level = np.sum(both, axis=0)
                    factor = curvature * EARTH_RADIUS / (level - k * level)
                    if not factor > 0:
                        raise GeoAstroError(
                            tr(
                                "The sides' lengths, needed for refraction, can't be told from the zenith distances. "
                                "Give rough B and L, or one distance."
                            )
                        )
                    lengths = lengths * factor
            reduction = zenith_reduction(rows, lengths, k)[0]
        if np.isfinite(known).any():
            self.journal.assume(
                tr(
                    "For refraction and target heights, the unknown lengths are taken from the triangles' shape and "
                    "the known lengths."
                )
            )
        else:
            self.journal.warn(
                tr(
                    "With no coordinates or distances, the lengths for refraction and target heights are estimated "
                    "from the reciprocal zenith distances and the Earth's curvature. They may be several percent off. "
                    "Give rough B and L, or one distance."
                )
            )
        return np.where(np.isnan(known), lengths, known)
