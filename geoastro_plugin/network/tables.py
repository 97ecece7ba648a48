"""Points and observations as columns of arrays. Angles are radians, lengths metres, and NaN is "not given"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from itertools import repeat
from typing import Any, TypeVar

import numpy as np
from scipy import sparse

from ..geodesy.crs import LOCAL_PLANE, Crs
from ..geodesy.units import wrapped
from ..messages import listing, tr
from .kinds import KIND_NUMBERS, KINDS

Self = TypeVar("Self", bound="Columns")


def _column(empty: object, rows: int = 0) -> Any:
    """A field that is an array, or a stack of `rows` arrays, filled with `empty` unless it is given."""
    return field(default=None, metadata={"empty": empty, "rows": rows})


@dataclass
class Columns:
    """A table whose array fields share their last axis. The first field gives its length."""

    def __post_init__(self) -> None:
        for item in fields(self):
            if item.metadata and getattr(self, item.name) is None:
                empty, rows = item.metadata["empty"], item.metadata["rows"]
                kind = object if isinstance(empty, str) else type(empty)
                setattr(self, item.name, np.full((rows, len(self)) if rows else len(self), empty, kind))

    def __len__(self) -> int:
        return len(getattr(self, fields(self)[0].name))

    def _arrays(self) -> dict[str, np.ndarray]:
        return {item.name: getattr(self, item.name) for item in fields(self) if item.metadata}

    def take(self: Self, chosen: np.ndarray) -> Self:
        """A copy with the chosen rows, by mask or by index."""
        return replace(self, **{name: array[..., chosen] for name, array in self._arrays().items()})

    def copy(self: Self) -> Self:
        return replace(self, **{name: array.copy() for name, array in self._arrays().items()})

    def joined(self: Self, other: Self) -> Self:
        theirs = other._arrays()
        return replace(
            self, **{name: np.concatenate([array, theirs[name]], -1) for name, array in self._arrays().items()}
        )


@dataclass
class Points(Columns):
    """`position[2]` is the height as given: above the (quasi)geoid where `normal` is set, else above the ellipsoid."""

    ids: np.ndarray = _column("")
    position: np.ndarray = _column(np.nan, 3)
    normal: np.ndarray = _column(False)
    zeta: np.ndarray = _column(np.nan)
    sigma_zeta: np.ndarray = _column(np.nan)
    held: np.ndarray = _column(False, 3)
    weighted: np.ndarray = _column(False, 3)
    datum: np.ndarray = _column(False, 3)
    sigma: np.ndarray = _column(np.nan, 3)
    astronomical: np.ndarray = _column(np.nan, 2)  # φ, λ
    deflection: np.ndarray = _column(np.nan, 2)  # ξ, η
    sigma_plumb: np.ndarray = _column(np.nan, 2)  # of ξ and η
    conditional: np.ndarray = _column(False)  # φ, λ came with a position from a map
    source: np.ndarray = _column("")
    row: np.ndarray = _column(0)
    own: np.ndarray = _column("")  # the user's other columns: for each point a dict, or ""
    crs: Crs = LOCAL_PLANE

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return dict(zip(self.ids.tolist(), range(len(self))))

    def find(self, ids: Sequence[str] | np.ndarray) -> np.ndarray:
        """Each id's index; -1 where there is no such point."""
        return np.fromiter(map(self._numbers.get, ids, repeat(-1)), np.intp, len(ids))

    def with_new(self, ids: Sequence[str]) -> Points:
        return self.joined(Points(np.array(ids, object)))

    @property
    def located(self) -> np.ndarray:
        return np.isfinite(self.position[:2]).all(axis=0)

    @property
    def exact(self) -> np.ndarray:
        """Held or with sigmas, as opposed to read from a map."""
        return (self.held[:2] | np.isfinite(self.sigma[:2])).all(axis=0) & self.located

    @property
    def has_plumb(self) -> np.ndarray:
        return np.isfinite(self.astronomical[0]) | np.isfinite(self.deflection[0])

    def geodetic(self) -> np.ndarray:
        """The positions with heights above the ellipsoid; a missing ζ or height counts as zero."""
        height = np.nan_to_num(self.position[2]) + self.normal * np.nan_to_num(self.zeta)
        return np.array([*self.position[:2], height])


@dataclass
class Observations(Columns):
    """An entry for each measured value; the values of one row share `source` and `row`."""

    kind: np.ndarray = _column(0)
    station: np.ndarray = _column("")
    target: np.ndarray = _column("")
    back: np.ndarray = _column("")
    value: np.ndarray = _column(np.nan)
    sigma: np.ndarray = _column(np.nan)  # metres for an observed latitude or longitude
    used: np.ndarray = _column(True)
    set: np.ndarray = _column("")
    face: np.ndarray = _column(0)
    half_turn: np.ndarray = _column(False)  # a direction as read in face 2, 180° off
    hi: np.ndarray = _column(0.0)
    ht: np.ndarray = _column(0.0)
    line_length: np.ndarray = _column(np.nan)
    group: np.ndarray = _column("")
    grid: np.ndarray = _column("")
    corr_id: np.ndarray = _column("")
    tilt: np.ndarray = _column(0.0)
    time: np.ndarray = _column(np.nan, 2)  # UTC: the modified Julian day, and seconds
    time_fault: np.ndarray = _column("")  # why the time could not be read
    limb: np.ndarray = _column(0, 2)  # +1 for the right limb, then +1 for the lower
    almanac: np.ndarray = _column(np.nan, 2)  # apparent right ascension and declination
    weather: np.ndarray = _column(np.nan, 2)  # hPa, °C
    body: np.ndarray = _column(-1, 2)  # the target's and the back sight's index among the bodies
    refraction: np.ndarray = _column(0.0)  # astronomical
    source: np.ndarray = _column("")
    row: np.ndarray = _column(0)
    line: np.ndarray = _column(0)
    of_point: np.ndarray = _column(False)  # made from a row of the points table
    correlation: sparse.csr_matrix | None = None

    @staticmethod
    def of(kind: str, station: np.ndarray, value: np.ndarray, **columns: Any) -> Observations:
        """Values of one kind."""
        arrays = {
            name: np.array(column, object) if name in ("target", "back", "source") else column
            for name, column in columns.items()
        }
        arrays.setdefault("row", np.arange(1, len(value) + 1))
        return Observations(
            np.full(len(value), KIND_NUMBERS[kind]), np.array(station, object), value=np.array(value, float), **arrays
        )

    def take(self, chosen: np.ndarray) -> Observations:
        result = super().take(chosen)
        if self.correlation is not None:
            result.correlation = self.correlation[chosen][:, chosen]
        return result

    def joined(self, other: Observations) -> Observations:
        if not len(other):
            return self
        result = super().joined(other)
        if self.correlation is not None or other.correlation is not None:
            blocks = [
                sparse.csr_matrix((len(part),) * 2) if part.correlation is None else part.correlation
                for part in (self, other)
            ]
            result.correlation = sparse.block_diag(blocks, format="csr")
        return result

    def are(self, *kinds: str) -> np.ndarray:
        return np.array([kind.name in kinds for kind in KINDS])[self.kind]

    def trait(self, name: str) -> np.ndarray:
        """An attribute of each value's kind."""
        return np.array([getattr(kind, name) for kind in KINDS])[self.kind]

    @property
    def celestial(self) -> np.ndarray:
        return (self.body >= 0).any(axis=0)

    @property
    def sighted(self) -> np.ndarray:
        """(2, observations): the names of the target and of the back sight."""
        return np.array([self.target, self.back])

    @property
    def as_zenith(self) -> np.ndarray:
        """Zenith distances of either face, and vertical angles, as zenith distances from 0 to π."""
        return np.where(self.are("zenith"), np.abs(wrapped(self.value)), np.pi / 2 - self.value)

    @property
    def zenith_sign(self) -> np.ndarray:
        """How a value as read changes when its zenith distance grows."""
        return np.where(self.are("zenith") & (self.value < np.pi), 1.0, -1.0)

    def place(self, index: int) -> str:
        """Where a value is, for a message."""
        if self.line[index]:
            return tr(
                "{table}, row {row} (line {line})", table=self.source[index], row=self.row[index], line=self.line[index]
            )
        return tr("{table}, row {row}", table=self.source[index] or tr("observations"), row=self.row[index])

    def label(self, index: int) -> str:
        """What a value is and where, for a message."""
        ends = (self.back[index], self.station[index], self.target[index])
        return f"{tr(KINDS[self.kind[index]].name)} {'–'.join(filter(None, ends))} [{self.place(index)}]"

    def labels(self, indices: np.ndarray) -> str:
        """The first few of these values, for a message."""
        return listing(map(self.label, indices), 5)


def numbered(*keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Number the distinct combinations of keys in the order first met.

    Returns each row's number, and the first rows.
    """
    firsts: dict[object, int] = {}
    combined = keys[0].tolist() if len(keys) == 1 else zip(*(key.tolist() for key in keys))
    first = np.fromiter(map(firsts.setdefault, combined, range(len(keys[0]))), np.intp, len(keys[0]))
    starts, number = np.unique(first, return_inverse=True)
    return number, starts


def line_keys(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """One number for each pair of points, in either order. It needs 64 bits, and numpy 1 has 32 on Windows."""
    return np.minimum(start, end).astype(np.int64) * 2**32 + np.maximum(start, end)


def repeats(ends: np.ndarray) -> np.ndarray:
    """The observations that have the same ends as the one before, as the values of one sighting do."""
    return np.r_[False, (ends[:, 1:] == ends[:, :-1]).all(axis=0)][: ends.shape[1]]


def touched(count: int, ends: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """The points that these observations name."""
    result = np.zeros(count + 1, bool)
    for side in ends:
        result[side[rows]] = True
    return result[:-1]
