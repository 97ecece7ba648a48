"""How to read what a table does not say itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class ReadOptions:
    angle_unit: str = "deg"  # of bare numbers in observations: deg, dms, gon, mil6000 or mil6400
    coordinate_unit: str = "deg"  # the same for B, L, phi and lam
    north_first: bool | None = None  # whether x is the northing; None: tell from the CRS
    mapping: Mapping[str, str] = field(default_factory=dict)
    encoding: str = ""
    utc_offset: float | None = None  # seconds
    day_first: bool | None = None
    sidereal: bool = False  # the times are a sidereal chronometer's readings, which have no zone
    level_division: float | None = None  # arcseconds
    level_middle: float = 0.0  # the reading at the middle of its scale
    micrometer_turn: float | None = None  # arcseconds; positive if readings grow with the azimuth in face 1
    micrometer_zero: float = 0.0
