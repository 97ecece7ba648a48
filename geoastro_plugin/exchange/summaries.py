"""What a field book is reduced to for the report. The adjustment takes the values as they were read."""

from __future__ import annotations

from typing import NamedTuple

from .source import Source


class Mean(NamedTuple):
    """NaN where it is not known."""

    value: float
    scatter: float  # the standard deviation of one round


class ReducedTarget(NamedTuple):
    """Degrees and metres."""

    source: Source
    station: str
    target: str
    rounds: int
    direction: Mean  # from the station's first target
    collimation: Mean  # 2C
    zenith: Mean
    index_error: Mean
    distance: Mean


class LevelledSection(NamedTuple):
    source: Source
    start: str
    end: str
    rise: float
    length: float
    setups: int
