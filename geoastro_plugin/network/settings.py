"""What the user can choose about an adjustment."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..geodesy.zones import GridChoice


@dataclass(frozen=True)
class Sigmas:
    """For values that have no sigma of their own."""

    distance_mm: float = 3.0
    distance_ppm: float = 2.0
    direction_arcsec: float = 2.0
    angle_arcsec: float = 3.0
    zenith_arcsec: float = 3.0
    azimuth_arcsec: float = 1.0
    dh_mm: float = 2.0  # per √km where the line's length is given
    baseline_mm: float = 5.0
    baseline_ppm: float = 1.0


@dataclass(frozen=True)
class Settings:
    grid: GridChoice = field(default_factory=GridChoice)
    sigmas: Sigmas = field(default_factory=Sigmas)
    refraction: float = 0.13
    heights: str = "auto"  # or hold, or free
    geoid: Callable[[np.ndarray], np.ndarray] | None = None  # ζ at positions; NaN outside the model
    add_points: bool = False  # an id that is not among the points is a new point, not an error
    free: bool = False  # held and weighted points only define the datum
    check_control: bool = False
    solve_deflections: bool = False
    solve_refraction: bool = False
    solve_scale: bool = False
    solve_constant: bool = False
    scale_sigmas: bool = True
    significance: float = 0.05
    reject: bool = False
    robust: bool = False
    variance_components: str = ""  # or kind, or group
