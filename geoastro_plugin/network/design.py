"""The precision and reliability of a plan, before anything is measured."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..formats.headers import recognise
from ..formats.numbers import BadValue, is_blank, parse_text
from ..formats.reader import Reader, ReadOptions
from ..formats.table import Table
from ..formats.vocabulary import OBSERVATION_COLUMNS
from ..messages import GeoAstroError, Journal, listing, tr
from .adjustment import Adjustment, adjust_built
from .build import build_network
from .identify import with_strangers
from .kinds import BASELINE, KIND_NUMBERS, KINDS
from .read_observations import read_sigmas
from .read_positions import from_geometry
from .read_sightings import read_sightings, require_lines
from .settings import Settings
from .sight import Batch
from .state import Bodies, State
from .tables import Observations, Points

SNAP = 0.1  # of a drawn line's length


def parse_kinds(cell: object) -> set[str]:
    kinds: set[str] = set()
    for word in filter(None, re.split(r"[\s,;+]+", parse_text(cell))):
        header = recognise("dx" if word.lower() in ("baseline", "gnss") else word, OBSERVATION_COLUMNS)
        if not header or header.name not in KIND_NUMBERS:
            raise BadValue(
                tr(
                    "this is not understood. Write one of: {choices}",
                    choices="distance, direction, zenith, dh, baseline, azimuth, …",
                )
            )
        kinds |= set(BASELINE) if header.name in BASELINE else {header.name}
    return kinds


def read_plan(table: Table, points: Points, usual: set[str], options: ReadOptions, journal: Journal) -> Observations:
    """A row's kinds are those it names, or has a value or a sigma for; else the `usual` ones. Values are not read."""
    drawn = (
        not Reader(table, OBSERVATION_COLUMNS, options, journal.aside()).has("station", "target")
        and table.vertices is not None
    )
    if drawn:
        table = _snapped(table, points, options, journal)
    reader = Reader(table, OBSERVATION_COLUMNS, options, journal)
    reader.require("station", "target")
    rows = read_sightings(reader, options)[0]
    kinds = [kind for kind in KINDS if kind.ends > 1]
    named = reader.each("kinds", parse_kinds, set[str]())
    planned = np.array(
        [
            [
                kind.name in own or not is_blank(value) or not is_blank(sigma)
                for own, value, sigma in zip(named, reader.cells(kind.name), reader.cells(f"sigma_{kind.name}"))
            ]
            for kind in kinds
        ]
    )
    if (bare := ~planned.any(axis=0)).any():
        planned[:, bare] = np.array([kind.name in usual for kind in kinds])[:, None]
        journal.assume(tr("Lines that name no kind of observation get: {kinds}.", kinds=", ".join(sorted(usual))))
    baseline = [kind.name in BASELINE for kind in kinds]
    planned[baseline] = planned[baseline].any(axis=0)
    sigmas = read_sigmas(reader, kinds, planned)
    rows.line_length = reader.number("line_length", "length")
    require_lines(reader, rows)
    reader.finish()
    row, which = np.nonzero(planned.T)
    result = rows.take(row)
    result.kind, result.sigma = np.array([KIND_NUMBERS[kind.name] for kind in kinds])[which], sigmas[which, row]
    result.back[result.trait("ends") < 3] = ""
    if drawn:
        journal.assume(tr("A drawn line is sighted from both ends: it has two directions and two zenith distances."))
        returned = result.take(result.are("direction", "zenith"))
        result = result.joined(replace(returned, station=returned.target, target=returned.station))
    return result


def _snapped(table: Table, points: Points, options: ReadOptions, journal: Journal) -> Table:
    """Name the points at the two ends of each drawn line."""
    from scipy.spatial import cKDTree  # slow to import, and seldom needed

    reader, space, vertices = Reader(table, (), options, journal), points.crs.space, np.asarray(table.vertices)
    located = np.flatnonzero(points.located)
    tree = cKDTree(space.cartesian(np.nan_to_num(points.position[:, located]) * [[1], [1], [0]]).T)
    start, end = (
        space.cartesian(np.r_[from_geometry(xy, reader, points.crs), np.zeros((1, len(table)))]).T
        for xy in (vertices[:2], vertices[3:])
    )
    (gap, first), (its_gap, last) = tree.query(np.nan_to_num(start)), tree.query(np.nan_to_num(end))
    if (loose := ~(np.maximum(gap, its_gap) < SNAP * np.linalg.norm(end - start, axis=1))).any():
        raise GeoAstroError(
            tr(
                "{table}: these lines don't run from a point to a point: rows {rows}. Snap their ends to the points.",
                table=table.name,
                rows=listing(table.rows[loose]),
            )
        )
    ends = [points.ids[located[index]].tolist() for index in (first, last)]
    return replace(table, headers=["station", "target", *table.headers], columns=[*ends, *table.columns])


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
