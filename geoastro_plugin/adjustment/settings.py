"""What the user can choose about an adjustment."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from ..defaults import REFRACTION, SIGNIFICANCE, Sigmas
from ..geodesy.grid_choice import GridChoice


@dataclass(frozen=True)
class Settings:
    grid: GridChoice = field(default_factory=GridChoice)
    sigmas: Sigmas = field(default_factory=Sigmas)
    refraction: float = REFRACTION
    heights: Literal["auto", "hold", "free"] = "auto"
    geoid: Callable[[np.ndarray], np.ndarray] | None = None  # ζ at positions; NaN outside the model
    add_points: bool = False  # an id that is not among the points is a new point, not an error
    free: bool = False  # held and weighted points only define the datum
    check_control: bool = False
    solve_deflections: bool = False
    solve_refraction: bool = False
    solve_scale: bool = False
    solve_constant: bool = False
    scale_sigmas: bool = True
    significance: float = SIGNIFICANCE
    reject: bool = False
    robust: bool = False
    variance_components: Literal["", "kind", "group"] = ""
