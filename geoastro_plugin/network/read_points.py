"""From a table of cells to `Points`."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..formats.numbers import BadValue, is_blank, latinised, parse_text
from ..formats.reader import Reader, ReadOptions
from ..formats.table import Table
from ..formats.vocabulary import POINT_COLUMNS
from ..geodesy.crs import Crs
from ..geodesy.grid_choice import require_same_datum
from ..geodesy.units import ARCSEC, DEGREE, wrapped
from ..messages import GeoAstroError, Journal, listing, tr
from .read_heights import read_heights
from .read_positions import read_positions
from .tables import Points, numbered

_FIX_WORDS = {
    "held": "1|true|yes|y|t|fix|fixed|held|hold|control|known|"
    "да|исходный|опорный|твердый|твёрдый|так|вихідний|опорний|твердий",
    "": "0|false|no|f|free|new|unknown|нет|новый|определяемый|свободный|ні|новий|визначуваний|вільний",
    "weighted": "weighted|взвешенный|весовой|зважений",
    "datum": "datum|датум",
}
_FIX_MEANINGS = {word: meaning for meaning, words in _FIX_WORDS.items() for word in words.split("|")}
_LETTERS = {"b": [0], "l": [1], "h": [2], "xy": [0, 1], "z": [2], "n": [0], "e": [1]}
LARGEST_DEFLECTION = 300 * ARCSEC


def parse_fix(cell: object) -> tuple[str, str, str]:
    """The role of B, L and H: "held", "weighted", "datum" or "". "H datum" holds H; "datum(BL)" leaves H unknown."""
    roles = ["", "", ""]
    for word, letters in re.findall(r"(\w+)(?:\s*[(:]\s*(\w+))?", parse_text(cell).lower()) or [("?", "")]:
        if word not in _FIX_MEANINGS:
            word, letters = "held", word
        parts = re.findall("xy|.", latinised(letters)) or ["xy", "h"]
        if any(part not in _LETTERS for part in parts):
            raise BadValue(
                tr("this is not understood. Write letters out of BLH, or weighted, or datum, or leave it empty")
            )
        for axis in (axis for part in parts for axis in _LETTERS[part]):
            roles[axis] = _FIX_MEANINGS[word] if letters else roles[axis] or _FIX_MEANINGS[word]
    return roles[0], roles[1], roles[2]


def format_fix(points: Points) -> list[str]:
    """The inverse of `parse_fix`."""
    roles = points.held + 2 * points.weighted + 3 * points.datum
    distinct, which = np.unique(roles, axis=1, return_inverse=True)
    texts = []
    for column in distinct.T.tolist():
        held, weighted, datum = ("".join(x for x, role in zip("BLH", column) if role == k) for k in (1, 2, 3))
        words = [
            word if len(held + letters) == 3 else f"{word}({letters})"
            for word, letters in (("weighted", weighted), ("datum", datum))
            if letters
        ]
        texts.append(" ".join(filter(None, [held, *words])))
    return [texts[index] for index in which.ravel().tolist()]


def read_points(table: Table, crs: Crs, options: ReadOptions, journal: Journal, *, need_ids: bool = True) -> Points:
    """Without `need_ids`, a table that has no ids gets its row numbers, and ids may repeat."""
    reader = Reader(table, POINT_COLUMNS, options, journal)
    if need_ids:
        reader.require("id")
    if not reader.count:
        raise GeoAstroError(tr("{table} has no rows. Fill it in, or clear its selection or filter.", table=table.name))
    ids = reader.text("id") if reader.has("id") else table.rows.astype(str).astype(object)
    points = Points(ids, source=np.full(reader.count, table.name, object), row=table.rows, crs=crs)
    points.position[:2], points.sigma[:2] = read_positions(reader, crs, options)
    read_heights(reader, points)
    _read_roles(reader, points)
    _read_plumb(reader, points, options)
    # An earlier result's fields would be stale in this one.
    stale = {index for index in reader.unread() if table.is_result and reader.is_result_field(index)}
    stale |= {
        k for k, name in enumerate(table.headers) if name == "fid" and list(table.columns[k]) == table.rows.tolist()
    }
    unread = [index for index in reader.unread() if index not in stale]
    if unread:
        headers = [table.headers[index] or f"column_{index + 1}" for index in unread]
        headers = [f"{header}_{k + 1}" if header in headers[:k] else header for k, header in enumerate(headers)]
        points.own[:] = [dict(zip(headers, cells)) for cells in zip(*(table.columns[index] for index in unread))]
    if need_ids:
        reader.complain(ids == "", "id", tr("the point has no id. Give it one"))
        number, firsts = numbered(ids)
        for row in np.flatnonzero((firsts[number] != np.arange(ids.size)) & (ids != "")).tolist():
            reader.complain(
                row,
                "id",
                tr(
                    "this id is doubled: row {row} has it too. Rename or remove one",
                    row=table.rows[firsts[number[row]]],
                ),
            )
    reader.finish()
    return points


def _read_roles(reader: Reader, points: Points) -> None:
    cache: dict[object, tuple[str, str, str]] = {}
    roles = np.array(
        reader.each("fix", lambda cell: cache.get(cell) or cache.setdefault(cell, parse_fix(cell)), ("", "", ""))
    ).T
    given = np.isfinite(points.position)
    asked = roles == "weighted"
    points.weighted = asked & given & (points.sigma > 0)
    points.held = given & ((roles == "held") | (asked & (points.sigma == 0)))
    points.datum = given & (roles == "datum")
    kept = points.held | points.weighted | points.datum
    reader.complain(
        (asked.any(axis=0) & ~(kept & asked).any(axis=0)) | (asked[0] & asked[1] & (kept[0] != kept[1])),
        "fix",
        tr("a weighted point needs coordinates with sigma_B and sigma_L, or a height with sigma_H. Give them"),
    )
    lost = (roles != "") & ~given
    reader.complain(
        (lost.any(axis=0) & ~kept.any(axis=0)) | (lost[0] & ~asked[0] & given[0].any()),
        "fix",
        tr("what is to be held is not given. Fill in the coordinates, or empty this cell"),
    )


def _read_plumb(reader: Reader, points: Points, options: ReadOptions) -> None:
    unit = options.coordinate_unit
    points.astronomical = reader.pair("phi", "lam", reader.angle("phi", unit, "NS"), reader.angle("lam", unit, "EW"))
    points.deflection = reader.pair("xi", "eta", *(reader.number(name, "seconds") for name in ("xi", "eta"))) * ARCSEC
    reader.complain(np.abs(points.astronomical[0]) > 90 * DEGREE, "phi", tr("a latitude is at most 90°. Correct it"))
    reader.complain(
        np.abs(points.deflection).max(axis=0) > 3600 * ARCSEC,
        "xi",
        tr("a deflection can't be this large. Give it in arcseconds"),
    )
    by_lam = reader.sigma("seconds", "lam") * np.cos(np.nan_to_num(points.astronomical[0]))
    by_eta = reader.sigma("seconds", "eta")
    absolute = np.isfinite(points.astronomical[0])
    by_xi = np.where(absolute, reader.sigma("seconds", "phi", "xi"), reader.sigma("seconds", "xi", "phi"))
    points.sigma_plumb = (
        np.array([by_xi, np.where((absolute & np.isfinite(by_lam)) | np.isnan(by_eta), by_lam, by_eta)]) * ARCSEC
    )

    nature = np.array(
        reader.choice("nature", {"true": "true|1", "conditional": "conditional", "difference": "difference"}, "")
    )
    reader.complain(
        nature == "difference", "nature", tr("a difference of deflections is no plumb line. Leave this row out")
    )
    points.conditional = nature == "conditional"
    points.deflection[:, points.conditional] = np.nan
    if points.crs.space.curved:
        offset = wrapped(points.astronomical - points.position[:2]) * [
            np.ones(reader.count),
            np.cos(points.position[0]),
        ]
        if (far := np.hypot(*offset) > LARGEST_DEFLECTION).any():
            reader.journal.warn(
                tr(
                    "phi and lam are over 5′ away from B and L at: {points}. Check them and their unit.",
                    points=listing(points.ids[far]),
                )
            )


def read_companion(table: Table, crs: Crs, options: ReadOptions, journal: Journal) -> Points:
    """A further table of points, perhaps in another grid of the same datum."""
    own = Crs.of(table.crs) if table.crs and crs.space.curved else crs
    require_same_datum(crs, own, table.name, journal)
    return replace(read_points(table, own, options, journal), crs=crs)


def with_control(points: Points, control: Points, journal: Journal) -> Points:
    """Hold the control points, in place of the points of the same id."""
    control = control.copy()
    control.held = np.isfinite(control.position)
    control.weighted[:] = control.datum[:] = False
    old = points.find(control.ids)
    known = old >= 0
    bare = known & ~control.has_plumb
    for name in ("astronomical", "deflection", "sigma_plumb"):
        getattr(control, name)[:, bare] = getattr(points, name)[:, old[bare]]
    lacking = known & np.isnan(control.position) & np.isfinite(points.position[:, old])
    control.position[lacking] = points.position[:, old][lacking]
    control.held[lacking] = points.held[:, old][lacking]
    control.normal[lacking[2]] = points.normal[old[lacking[2]]]
    control.zeta = np.where(known & np.isnan(control.zeta), points.zeta[old], control.zeta)
    for index in np.flatnonzero(known).tolist():
        control.own[index] = {**(control.own[index] or {}), **(points.own[old[index]] or {})}
    order = np.arange(len(points))
    order[old[known]] = len(points) + np.flatnonzero(known)
    journal.assume(tr("The {count} points of CONTROL are held as errorless.", count=len(control)))
    return points.joined(control).take(np.r_[order, len(points) + np.flatnonzero(~known)])


def with_plumb(points: Points, plumb: Points, journal: Journal) -> Points:
    """Take the plumb lines of a deflection layer."""
    points, there = points.copy(), points.find(plumb.ids)
    fits = (there >= 0) & plumb.has_plumb
    for name in ("astronomical", "deflection", "sigma_plumb"):
        getattr(points, name)[:, there[fits]] = getattr(plumb, name)[:, fits]
    journal.info(tr("PLUMB gives the plumb line of {count} points.", count=fits.sum()))
    if not fits.all():
        journal.warn(
            tr(
                "These rows of PLUMB have no plumb line or match no point, and are not used: {points}.",
                points=listing(plumb.ids[~fits]),
            )
        )
    return points


def own_columns(points: Points) -> dict[str, list[object]]:
    """The user's other columns, by header."""
    none: dict[str, object] = {}
    rows = [row or none for row in points.own.tolist()]
    headers = dict.fromkeys(header for row in rows for header in row)
    return {
        header: [
            None if (cell := row.get(header)) == "" or (is_blank(cell) and not isinstance(cell, str)) else cell
            for row in rows
        ]
        for header in headers
    }
