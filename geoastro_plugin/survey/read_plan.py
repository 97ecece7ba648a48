"""A plan of observations: from a table, or from lines that are drawn between the points."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.kinds import BASELINE, KIND_NUMBERS, KINDS
from ..tables.headers import recognise
from ..tables.numbers import BadValue, is_blank, parse_text
from ..tables.reader import Reader, ReadOptions
from ..tables.table import Table
from ..tables.vocabulary import OBSERVATION_COLUMNS
from .observations import Observations
from .points import Points
from .read_observations import read_sigmas
from .read_positions import from_geometry
from .read_sightings import read_sightings, require_lines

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
