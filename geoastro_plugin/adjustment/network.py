"""A network ready to adjust: which parameters are unknown, and the linearised observation equations."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy import sparse

from ..geodesy.crs import Crs
from ..geodesy.units import ARCSEC, wrapped
from ..messages import phrase, tr
from ..observations.kinds import Kind
from ..observations.sight import Batch
from ..observations.state import PER_POINT, State, Terms
from ..survey.observations import Observations
from ..survey.points import Points

CROWDED_STATION = 8  # with more extras than this, one dense node would be slow

# The sorts of extra parameter: the name in messages, and the unit in reports with its size.
EXTRAS = {
    "orientation": (phrase("orientation"), "″", ARCSEC),
    "collimation": (phrase("collimation error"), "″", ARCSEC),
    "index_error": (phrase("vertical index error"), "″", ARCSEC),
    "refraction": (phrase("refraction coefficient"), "", 1.0),
    "scale": (phrase("distance meter's scale error"), "ppm", 1e-6),
    "constant": (phrase("distance meter's constant"), phrase("mm"), 1e-3),
}


@dataclass
class Extras:
    """The parameters that are neither a point's nor a body's. Number zero is a held zero."""

    sorts: list[str] = field(default_factory=lambda: [""])
    names: list[str] = field(default_factory=lambda: [""])
    owners: list[int] = field(default_factory=lambda: [-1])  # the station, or -1 if it is shared by all
    values: list[float] = field(default_factory=lambda: [0.0])
    unknown: list[bool] = field(default_factory=lambda: [False])
    of_rows: dict[str, np.ndarray] = field(default_factory=dict)  # by sort, each observation's parameter

    def label(self, index: int) -> str:
        return f"{tr(EXTRAS[self.sorts[index]][0])} {self.names[index]}".strip()


@dataclass
class Network:
    points: Points
    observations: Observations  # the given ones, then those that weighted points and plumb lines make
    grid: Crs
    state: State
    ends: np.ndarray  # (3, observations): the station, the target and the back sight among the points, or -1
    batches: list[tuple[Kind, np.ndarray, Batch]]
    extras: Extras
    unknown: np.ndarray  # for each parameter
    sigma: np.ndarray  # a priori, in the unit of the value
    heightless: np.ndarray  # points that were put on the ellipsoid

    def point_unknowns(self) -> np.ndarray:
        """(5, points), a view of `unknown`."""
        return self.unknown[: self.state.first_body].reshape(-1, PER_POINT).T

    def columns(self) -> np.ndarray:
        """Each parameter's column in the design matrix; -1 if it is held."""
        return np.where(self.unknown, np.cumsum(self.unknown) - 1, -1)

    def shifts(self) -> np.ndarray:
        """Metres north, east and up from the given coordinates; NaN where there were none."""
        given = self.points.position + np.outer([0, 0, 1], self.points.normal * self.state.zeta)
        shifts = self.state.space.offset(self.state.position, np.array([*given[:2], self.state.position[2]]))
        shifts[2] = self.state.position[2] - given[2]
        return shifts

    @cached_property
    def angular(self) -> np.ndarray:
        return self.observations.trait("angular")

    @property
    def circles(self) -> np.ndarray:
        """Each observation's orientation among the extras; zero where it has none."""
        return self.extras.of_rows.get("orientation", np.zeros(len(self.observations), int))

    def misclosures(self) -> np.ndarray:
        return self.linearise(np.full(self.state.size, -1))[0]

    def display_units(self) -> np.ndarray:
        """For each observation, the size of the arcsecond or the metre that its residual is shown in."""
        units = np.where(self.angular, ARCSEC, 1.0)
        for axis, name in enumerate(("obs_B", "obs_L")):
            rows = self.observations.are(name)
            units[rows] = self.state.rates[axis, self.ends[0, rows]]
        return units

    def linearise(self, columns: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
        """Observed minus computed, and the used observations' derivatives by the parameters that have a column."""
        computed = np.full(len(self.observations), np.nan)
        parts = []
        with np.errstate(invalid="ignore", divide="ignore"):
            for kind, rows, batch in self.batches:
                computed[rows], terms = kind.model(self.state, batch)
                if self.observations.used[rows[0]]:
                    parts.append((rows, terms))
        misclosure = self.observations.value - computed
        misclosure[self.angular] = wrapped(misclosure[self.angular])
        return misclosure, assemble(parts, columns, len(self.observations))

    def nodes(self) -> tuple[np.ndarray, np.ndarray]:
        """The solver's node of each parameter, and the nodes' places. An instrument's unknowns lie with its station."""
        state, count, bodies = self.state, len(self.points), self.state.bodies.names.size
        owners = np.array(self.extras.owners)
        apart = (owners < 0) | (np.bincount(owners + 1)[owners + 1] > CROWDED_STATION)
        of_extras = np.where(apart, count + bodies + np.cumsum(apart) - 1, owners)
        node_of = np.r_[np.repeat(np.arange(count), PER_POINT), np.repeat(count + np.arange(bodies), 2), of_extras]
        known = np.flatnonzero(np.isfinite(state.xyz[0]))
        places = np.full((count + bodies + apart.sum(), 3), np.nan)
        if known.size:
            middle = state.space.position(state.xyz[:, known].mean(axis=1, keepdims=True))
            places[:count] = (state.space.frame(middle)[:, :, 0] @ state.xyz).T
            places[of_extras[owners >= 0]] = places[owners[owners >= 0]]
        return node_of, places


def assemble(parts: list[tuple[np.ndarray, Terms]], columns: np.ndarray, count: int) -> sparse.csr_matrix:
    """A sparse matrix from terms. Its pattern depends on the terms' parameters alone, never on their values."""
    columns = columns.astype(np.int32)
    kept = [(rows, _merged(terms, columns)) for rows, terms in parts]
    widths = np.zeros(count, np.int32)
    for rows, terms in kept:
        widths[rows] = sum((column >= 0 for column, _ in terms), np.zeros(rows.size, np.int32))
    indptr = np.r_[0, np.cumsum(widths)]
    indices, values = np.empty(indptr[-1] + 1, np.int32), np.empty(indptr[-1] + 1)
    for rows, terms in kept:
        cursor = indptr[rows]
        for column, derivatives in terms:
            slots = np.where(column >= 0, cursor, -1)  # held parameters go to the spare slot at the end
            indices[slots], values[slots] = column, derivatives
            cursor += column >= 0
    return sparse.csr_matrix((values[:-1], indices[:-1], indptr), shape=(count, columns.max() + 1))


def _merged(terms: Terms, columns: np.ndarray) -> Terms:
    """By column: terms of the same parameters are added up, and those with no unknown at all are dropped."""
    merged: Terms = []
    for parameters, derivatives in terms:
        column = columns[parameters]
        if column.max(initial=-1) >= 0:
            same = next(
                (k for k, (other, _) in enumerate(merged) if other[0] == column[0] and np.array_equal(other, column)),
                None,
            )
            if same is None:
                merged.append((column, derivatives))
            else:
                merged[same] = (column, merged[same][1] + derivatives)
    return merged
