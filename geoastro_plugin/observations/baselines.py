"""GNSS baselines, in metres. The three components of one always follow each other."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..defaults import Sigmas
from .batch import Batch
from .kind import Computed, DefaultSigma, Kind, constant_plus_ppm
from .sight import Sight
from .state import State


def component(axis: int, state: State, batch: Batch) -> Computed:
    """X₂ − X₁ along one geocentric axis, from antenna to antenna. On a local grid the axes are east, north and up."""
    sight, gradient = Sight(state, batch), np.zeros((3, batch.station.size))
    gradient[axis] = 1.0
    return sight.vector[axis], sight.terms(gradient)


def _default_sigma(defaults: Sigmas, length: np.ndarray) -> DefaultSigma:
    return constant_plus_ppm(defaults.baseline_mm, defaults.baseline_ppm, length)


_component = partial(
    Kind, default_sigma=_default_sigma, fixes_plan=True, fixes_height=True, fixes_scale=True, fixes_orientation=True
)

DX, DY, DZ = BASELINE = tuple(_component(f"d{name}", partial(component, axis)) for axis, name in enumerate("xyz"))
