"""Observations as columns of arrays. Angles are radians, lengths metres, and NaN is "not given"."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..geodesy.units import wrapped
from ..messages import listing, tr
from ..observations.kinds import KIND_NUMBERS, KINDS
from .columns import Columns, column


@dataclass
class Observations(Columns):
    """An entry for each measured value; the values of one row share `source` and `row`."""

    kind: np.ndarray = column(0)
    station: np.ndarray = column("")
    target: np.ndarray = column("")
    back: np.ndarray = column("")
    value: np.ndarray = column(np.nan)
    sigma: np.ndarray = column(np.nan)  # metres for an observed latitude or longitude
    used: np.ndarray = column(True)
    set: np.ndarray = column("")
    face: np.ndarray = column(0)
    half_turn: np.ndarray = column(False)  # a direction as read in face 2, 180° off
    hi: np.ndarray = column(0.0)
    ht: np.ndarray = column(0.0)
    line_length: np.ndarray = column(np.nan)
    group: np.ndarray = column("")
    grid: np.ndarray = column("")
    corr_id: np.ndarray = column("")
    tilt: np.ndarray = column(0.0)
    time: np.ndarray = column(np.nan, 2)  # UTC: the modified Julian day, and seconds
    time_fault: np.ndarray = column("")  # why the time could not be read
    limb: np.ndarray = column(0, 2)  # +1 for the right limb, then +1 for the lower
    almanac: np.ndarray = column(np.nan, 2)  # apparent right ascension and declination
    weather: np.ndarray = column(np.nan, 2)  # hPa, °C
    body: np.ndarray = column(-1, 2)  # the target's and the back sight's index among the bodies
    refraction: np.ndarray = column(0.0)  # astronomical
    source: np.ndarray = column("")
    row: np.ndarray = column(0)
    line: np.ndarray = column(0)
    of_point: np.ndarray = column(False)  # made from a row of the points table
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
