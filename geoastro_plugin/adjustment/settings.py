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
    solve_gnss_frame: bool = False
    normal_correction: bool = False
    sigma_centring: float = 0.0  # mm, along each horizontal axis
    sigma_target_centring: float = 0.0
    sigma_setup_height: float = 0.0  # mm, of each hi and ht
    edm_wavelength: float | None = None  # nm; with the next, distances are corrected for the weather
    edm_reference_index: float | None = None
    sigma_refraction: float | None = None  # with none, a typical error of k is tried but not counted
    solve_clock: bool = False
    curvature: bool = False  # on a local grid, zenith distances are corrected for the Earth's and for refraction
    independent_centring: bool = False  # each value has errors of centring of its own
    epoch: float | None = None  # of the points, as a decimal year
    plate: str = ""  # that they move with; empty: told from their positions
