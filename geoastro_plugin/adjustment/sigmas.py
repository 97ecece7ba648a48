"""Default sigmas, for the values that have none."""

from __future__ import annotations

import numpy as np

from ..defaults import Sigmas
from ..geodesy.units import ARCSEC
from ..messages import Journal, tr
from ..observations.kinds import KINDS
from ..observations.sight import Sight
from .network import Network


def complete_sigmas(network: Network, defaults: Sigmas, journal: Journal) -> np.ndarray:
    """Every observation's a priori sigma, in the unit of its value."""
    observations = network.observations
    sigma = observations.sigma * np.where(observations.are("obs_B", "obs_L"), network.display_units(), 1.0)
    for number in np.unique(observations.kind[np.isnan(sigma)]).tolist():
        kind, rows = KINDS[number], np.flatnonzero((observations.kind == number) & np.isnan(sigma))
        if kind.default in ("distance", "baseline"):
            constant, rate = getattr(defaults, f"{kind.default}_mm"), getattr(defaults, f"{kind.default}_ppm")
            length = observations.value[rows]
            if kind.default == "baseline":
                first = rows - "xyz".index(kind.name[1])
                length = np.linalg.norm([observations.value[first + axis] for axis in range(3)], axis=0)
            sigma[rows], text = (
                constant * 1e-3 + rate * 1e-6 * length,
                tr("{mm:g} mm + {ppm:g} ppm", mm=constant, ppm=rate),
            )
        elif kind.default == "dh":
            kilometres = observations.line_length[rows] / 1000
            sigma[rows] = defaults.dh_mm * 1e-3 * np.sqrt(np.where(np.isnan(kilometres), 1.0, kilometres))
            text = tr("{mm:g} mm, times √km where line_length is given", mm=defaults.dh_mm)
        elif kind.default:
            seconds = getattr(defaults, f"{kind.default}_arcsec")
            sigma[rows], text = seconds * ARCSEC, f"{seconds:g}″"
        else:
            continue
        journal.assume(tr("Values of {kind} with no sigma get the default, {sigma}.", kind=tr(kind.name), sigma=text))
    for kind, rows, batch in network.batches:
        if kind.plan and (batch.target_is_body or batch.back_is_body) and np.isnan(observations.sigma[rows]).any():
            zenith = Sight(network.state, batch, backward=not batch.target_is_body).angles[1]
            sigma[rows] /= np.where(np.isnan(observations.sigma[rows]), np.sin(zenith), 1.0)
            journal.assume(tr("A default sigma of a pointing to the sky is divided by sin z: its weight is sin²z."))
    return sigma
