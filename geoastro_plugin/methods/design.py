"""The precision and reliability of a plan, before anything is measured."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.build import build_network
from ..adjustment.settings import Settings
from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.kinds import KINDS
from ..observations.sight import Batch
from ..observations.state import Bodies, State
from ..review.adjustment import Adjustment, adjust_built
from ..survey.identify import with_strangers
from ..survey.observations import Observations
from ..survey.points import Points


def design(
    points: Points, plan: Observations, settings: Settings | None = None, journal: Journal | None = None
) -> Adjustment:
    """Adjust the values that the planned positions imply. Residuals are zero, and all else is as it will be."""
    journal = journal or Journal()
    settings = replace(settings or Settings(), scale_sigmas=False, refraction=0.0)
    points, ends = with_strangers(points, plan, lambda name, column: False, journal)
    if (lost := np.isin(np.arange(len(points)), ends) & ~points.located).any():
        raise GeoAstroError(
            tr("A plan needs a position for every point. These have none: {points}.", points=listing(points.ids[lost]))
        )
    nothing = np.full((2, len(points)), np.nan)
    points = replace(
        points,
        position=points.geodetic(),
        normal=points.normal & False,
        zeta=np.zeros(len(points)),
        astronomical=nothing,
        deflection=np.zeros(nothing.shape),
        sigma_plumb=nothing,
    )
    points.deflection[:] = 0.0 if points.crs.space.curved else np.nan
    state = State(
        points.crs.space,
        points.position,
        points.zeta,
        np.zeros(nothing.shape),
        np.zeros(len(points), bool),
        Bodies(),
        np.zeros(1),
    )
    grid = settings.grid.resolve(points.crs, points.position, journal.aside())
    plan = replace(
        plan,
        value=plan.value.copy(),
        hi=0 * plan.hi,
        ht=0 * plan.ht,
        tilt=0 * plan.tilt,
        face=0 * plan.face,
        grid=np.full(len(plan), "", object),
    )
    for number in np.unique(plan.kind).tolist():
        rows = plan.kind == number
        with np.errstate(invalid="ignore", divide="ignore"):
            plan.value[rows] = KINDS[number].model(state, Batch(ends[:, rows], grid=grid))[0]
    levelled = plan.are("dh") & np.isnan(plan.line_length)
    plan.line_length = np.where(
        levelled, np.linalg.norm(state.xyz[:, ends[1]] - state.xyz[:, ends[0]], axis=0), plan.line_length
    )
    journal.assume(tr("This is a plan: nothing is measured, and the sigmas are a priori."))
    return adjust_built(build_network(points, plan, settings, journal), settings, journal)
