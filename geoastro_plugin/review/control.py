"""Check the control points against the free solution of the same observations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..adjustment.build import build_network
from ..geodesy.axes import SPACE, UP
from ..geodesy.space import raised
from ..messages import Cancelled, GeoAstroError, Journal, listing, tr
from .adjustment import Adjustment, adjust_built


@dataclass(frozen=True)
class ControlCheck:
    points: np.ndarray
    shift: np.ndarray  # (3, points): the free solution, fitted to the control, less the control
    ratio: np.ndarray  # the largest shift over its sigma
    passed: bool


def check_control(adjustment: Adjustment, journal: Journal) -> ControlCheck | None:
    """None where the control is no more than a datum, or the observations can't stand without it."""
    network, settings = (
        adjustment.network,
        replace(adjustment.settings, free=True, reject=False, robust=False, variance_components=""),
    )
    own = ~network.observations.of_point
    observations = network.observations.take(own)
    observations.used &= ~adjustment.rejected[own]
    points = network.points.copy()
    control = points.held | points.weighted
    start = raised(network.state.position, -network.state.zeta * points.normal)
    start[UP, network.heightless] = np.nan
    points.position, points.datum[:] = np.where(control, points.position, start), False
    try:
        free = adjust_built(
            build_network(points, observations, settings, journal.aside(), network.state.bodies),
            settings,
            journal.aside(),
        )
    except Cancelled:
        raise
    except GeoAstroError:
        journal.info(tr("The control can't be checked: without it, the observations don't make one network."))
        return None
    extra = adjustment.test.dof - free.test.dof
    if extra <= 0:
        journal.info(tr("The control can't be checked: it is no more than the datum needs."))
        return None
    variance = max(free.test.sigma0, 1.0) ** 2 if free.test.dof > 0 else 1.0
    tested = control & free.network.point_unknowns[SPACE]
    which = np.flatnonzero(tested.any(axis=0))
    shift = np.where(tested, free.network.shifts(), np.nan)[:, which]
    spread = np.sqrt(
        variance * free.solution.point_variances[SPACE] + np.where(points.weighted, points.sigma, 0.0) ** 2
    )[:, which]
    ratio = np.nanmax(np.abs(shift) / np.maximum(spread, 1e-6), axis=0)
    passed = (adjustment.test.chi_squared - free.test.chi_squared) / variance <= special.chdtri(
        extra, settings.significance
    )
    if not passed:
        order = np.argsort(-ratio)
        named = order[ratio[order] > ratio.max() / 2]  # the rest take a share of the misfit through the datum
        journal.warn(
            tr(
                "The control disagrees with the observations: as a free network they give σ0 = {sigma0:.2f}. The "
                "worst fit is at: {points}.",
                sigma0=free.test.sigma0,
                points=listing(
                    (f"{points.ids[which[k]]} ({np.sqrt(np.nansum(shift[:, k] ** 2)):.3f} {tr('m')})" for k in named), 5
                ),
            )
        )
    return ControlCheck(which, shift, ratio, bool(passed))
