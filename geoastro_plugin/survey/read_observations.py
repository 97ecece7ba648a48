"""From a field book to `Observations`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..geodesy.units import ARCSEC, DEGREE, TURN, wrapped
from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.angles import BEARING, DIRECTION, VERTICAL_ANGLE, ZENITH, ZENITHS
from ..observations.baselines import BASELINE, DX, DY, DZ
from ..observations.batch import BACK, TARGET
from ..observations.kind import Kind
from ..observations.kinds import KIND_NUMBERS, KINDS
from ..observations.lengths import DISTANCE
from ..tables.headers import key
from ..tables.numbers import is_blank, is_decimal, parse_text
from ..tables.reader import Reader, ReadOptions
from ..tables.table import Table
from ..tables.vocabulary import OBSERVATION_COLUMNS
from .columns import numbered
from .observations import Observations
from .read_sightings import read_sightings
from .shared_errors import correlations_of, read_shared, shares_of

EQUATOR_M = 4.1e7
SAME_READING = 1 * DEGREE  # two readings to one target, whatever the collimation
_SIDES = {"obs_B": "NS", "obs_phi": "NS", "obs_L": "EW", "obs_lam": "EW"}
_PLAIN_LENGTHS = ("length", "длина", "довжина")


def read_observations(table: Table, options: ReadOptions, journal: Journal) -> Observations:
    reader = Reader(table, OBSERVATION_COLUMNS, options, journal)
    reader.require("station")
    rows, units = read_sightings(reader, options)
    rows.line_length = _read_line_lengths(reader)
    kinds = [kind for kind in KINDS if reader.has(kind.name)]
    if not kinds:
        raise GeoAstroError(
            tr(
                "{table} has no column of measured values, such as distance, direction, angle, zenith or dh. Its "
                "columns are: {headers}. Rename one, or map it in COLUMNS.",
                table=table.name,
                headers=listing(table.headers, 30),
            )
        )
    values = np.array([_read_values(reader, kind, units, rows) for kind in kinds])
    measured = np.isfinite(values)
    sigmas = read_sigmas(reader, kinds, measured)
    correlations = _read_baselines(reader, kinds, measured, sigmas)
    for kind, present, sigma in zip(kinds, measured, sigmas):
        if not kind.default_sigma:
            reader.complain(
                present & np.isnan(sigma),
                kind.name,
                tr("this has no default sigma. Give it in sigma_{name}", name=kind.name),
            )
    shared = read_shared(reader, "corr_value", 1, reader.has("bearing"))
    reader.forgive(~rows.used)
    reader.finish()
    _warn_of_missing_hi(reader, rows, measured[[kind in (DISTANCE, *ZENITHS) for kind in kinds]].any(axis=0))
    _warn_of_leftovers(reader, rows, measured.any(axis=0))

    result, row = one_entry_a_value(rows, kinds, measured, sigmas)
    result.value = values.T[measured.T]
    if correlations is not None:
        result.correlation = _baseline_correlations(result, correlations[:, row])
    if (shared != "").any():
        of_bearings = correlations_of(
            shares_of(np.where(result.are(BEARING), shared[row], ""), result.sigma[None]), result.sigma
        )
        parts = [part for part in (result.correlation, of_bearings) if part is not None]
        result.correlation = sum(parts[1:], parts[0]) if parts else None
    _settle_faces(result, journal)
    return result


def one_entry_a_value(
    rows: Observations, kinds: list[Kind], present: np.ndarray, sigmas: np.ndarray
) -> tuple[Observations, np.ndarray]:
    """From an entry a row, where `present` and `sigmas` are (kinds, rows). Also returns each entry's row."""
    row, which = np.nonzero(present.T)
    result = rows.take(row)
    result.kind, result.sigma = np.array([KIND_NUMBERS[kind] for kind in kinds])[which], sigmas[which, row]
    result.target[~result.has_end[TARGET]] = result.back[~result.has_end[BACK]] = ""
    return result, row


def _read_line_lengths(reader: Reader) -> np.ndarray:
    """Beside dh, a column that is called just "length" is the levelling line's, and no measured distance."""
    is_plain = reader.has("distance", "dh") and key(reader.header("distance")).startswith(_PLAIN_LENGTHS)
    if is_plain and not reader.has("line_length"):
        index, header = reader.found.pop("distance")
        reader.found["line_length"] = (index, replace(header, name="line_length"))
    lengths = reader.number("line_length", "length")
    reader.complain(
        lengths <= 0,
        "line_length",
        tr("a length must be above zero. Correct it, or leave it empty if it was not measured"),
    )
    return lengths


def _baseline_correlations(values: Observations, correlations: np.ndarray) -> sparse.csr_matrix:
    """`correlations` has xy, xz and yz for each value."""
    x = np.flatnonzero(values.are(DX))
    y, z = x + 1, x + 2
    pairs = (np.r_[x, x, y], np.r_[y, z, z])
    upper = sparse.csr_matrix((np.nan_to_num(correlations[:, x]).ravel(), pairs), shape=(len(values),) * 2)
    return upper + upper.T


def _read_values(reader: Reader, kind: Kind, units: list[str], rows: Observations) -> np.ndarray:
    name = kind.name
    values = reader.angle(name, units, _SIDES.get(name, "")) if kind.is_angular else reader.number(name, "length")
    present = np.isfinite(values)
    if kind.is_angular:
        reader.complain(
            np.abs(values) > TURN + 1e-9,
            name,
            tr("this is more than a full turn. If the angles are in gon, set ANGLE_UNIT"),
        )
    if kind is ZENITH:
        reader.complain(
            values < 0,
            name,
            tr("a zenith distance can't be negative. Name the column vertical_angle if it counts from the horizon"),
        )
    if kind is VERTICAL_ANGLE:
        values = wrapped(values)
        reader.complain(
            np.abs(values) > TURN / 4,
            name,
            tr("a vertical angle is at most 90°. Name the column zenith if it counts from the zenith"),
        )
    if kind.is_length:
        reader.complain(
            values <= 0, name, tr("a length must be above zero. Correct it, or leave it empty if it was not measured")
        )
        reader.complain(values > EQUATOR_M, name, tr("this is longer than the equator. Give it in metres"))
    for column, ends in (("target", rows.target), ("back", rows.back))[: kind.end_count - 1]:
        reader.complain(present & (ends == ""), column, tr("{name} needs this point. Name it", name=name))
        reader.complain(present & (ends == rows.station), column, tr("this is the station itself. Correct it"))
    return values


def read_sigmas(reader: Reader, kinds: list[Kind], measured: np.ndarray) -> np.ndarray:
    """(kinds, rows), in radians and metres. A column called just "sigma" serves rows where it can mean one value."""
    in_seconds = np.array([kind.is_angular and not kind.anchors for kind in kinds])

    def read(name: str, seconds: bool) -> np.ndarray:
        values = reader.number(name, "seconds") * ARCSEC if seconds else reader.number(name, "length")
        reader.complain(values < 0, name, tr("a sigma can't be negative. Correct it"))
        return values

    sigmas = np.array([read(f"sigma_{kind.name}", seconds) for kind, seconds in zip(kinds, in_seconds)])
    if reader.has("sigma"):
        quantities = [
            seconds for seconds in set(in_seconds.tolist()) if reader.suits("sigma", "seconds" if seconds else "length")
        ]
        open_ = measured & np.isnan(sigmas) & np.isin(in_seconds, quantities or [False, True])[:, None]
        takers = open_[[kind not in (DY, DZ) for kind in kinds]].sum(axis=0)
        given = ~np.array([is_blank(cell) for cell in reader.cells("sigma")])
        reader.complain(
            given & (takers > 1),
            "sigma",
            tr("the row has several values. Name a sigma column for each, like sigma_distance"),
        )
        for seconds in quantities or [bool(in_seconds[0])]:
            sigmas = np.where(open_ & (in_seconds == seconds)[:, None], read("sigma", seconds), sigmas)
    return sigmas


def _read_baselines(reader: Reader, kinds: list[Kind], measured: np.ndarray, sigmas: np.ndarray) -> np.ndarray | None:
    """Puts the baselines' sigmas in place, and returns the xy, xz and yz correlations."""
    which = [index for index, kind in enumerate(kinds) if kind in BASELINE]
    if not which:
        return None
    reader.require(*(kind.name for kind in BASELINE))
    reader.complain(
        measured[which].any(axis=0) & ~measured[which].all(axis=0),
        "dx",
        tr("a baseline needs all of dx, dy and dz. Give them"),
    )
    measured[which] = measured[which].all(axis=0)
    xx, xy, xz, yy, yz, zz = (reader.number(f"c{pair}", "area") for pair in ("xx", "xy", "xz", "yy", "yz", "zz"))
    variances, covariances = np.array([xx, yy, zz]), np.nan_to_num([xy, xz, yz])
    given = np.isfinite(variances).any(axis=0) | covariances.any(axis=0)
    with np.errstate(invalid="ignore", divide="ignore"):
        own = np.where(np.isnan(variances), sigmas[which], np.sqrt(variances))
        a, b, c = correlations = np.where(covariances == 0, 0.0, covariances / (own[[0, 0, 1]] * own[[1, 2, 2]]))
        sound = np.isfinite(own).all(axis=0) & (1 - a**2 > 0) & (1 + 2 * a * b * c - a**2 - b**2 - c**2 > 1e-11)
    reader.complain(
        given & ~sound,
        "cxx",
        tr("the covariance is incomplete or not positive definite. Check the order and the unit of cxx to czz"),
    )
    sigmas[which] = own
    return correlations if covariances.any() else None


def _warn_of_missing_hi(reader: Reader, rows: Observations, needs_hi: np.ndarray) -> None:
    """An hi that is written only in the first row of a station that is named in every row."""
    if not rows.hi.any():
        return
    empty = np.array([is_blank(cell) for cell in reader.cells("hi")]) & (rows.hi == 0)
    dropped = (
        np.r_[False, (rows.station[1:] == rows.station[:-1]) & (rows.hi[:-1] != 0)] & empty & needs_hi & ~rows.is_timed
    )
    if dropped.any():
        reader.journal.warn_of_input(
            tr(
                "{table}: hi is empty, and so taken as zero, below a row of the same station that has one: rows "
                "{rows}. Fill it in.",
                table=reader.table.name,
                rows=listing(rows.row[dropped]),
            )
        )


def _warn_of_leftovers(reader: Reader, rows: Observations, has_value: np.ndarray) -> None:
    table, journal = reader.table, reader.journal
    if (bare := ~has_value & ((rows.target != "") | (rows.back != ""))).any():
        journal.warn_of_input(
            tr(
                "{table}: these rows have no measured value that can be used: {rows}.",
                table=table.name,
                rows=listing(table.rows[bare]),
            )
        )
    if not rows.used.all():
        journal.assume(
            tr(
                "{table}: these rows are left out as asked: {rows}.",
                table=table.name,
                rows=listing(table.rows[~rows.used]),
            )
        )
    numeric = [
        table.headers[index] or f"#{index + 1}"
        for index in reader.unread()
        if not reader.is_result_field(index)
        and key(table.headers[index]) not in ("id", "n", "no", "nr", "№", "№пп", "№зп")
        and any(is_decimal(parse_text(cell)) for cell in table.columns[index][:1000])
    ]
    if numeric:
        journal.warn_of_input(
            tr(
                "{table}: these columns hold numbers but are not used: {columns}. If they matter, map them in COLUMNS.",
                table=table.name,
                columns=listing(numeric),
            )
        )


def _settle_faces(values: Observations, journal: Journal) -> None:
    """Tell unmarked face 2 readings, and face 2 directions that are already reduced by 180°."""
    directions = np.flatnonzero(values.are(DIRECTION))
    values.face[(values.face == 0) & np.isin(values.row, values.row[values.past_nadir])] = 2
    if not directions.size:
        return
    station, sets, face = values.station[directions], values.set[directions], values.face[directions]
    same, firsts = numbered(station, sets, values.target[directions])
    earthly = ~values.is_timed[directions]
    apart = np.abs(wrapped(values.value[directions] - values.value[directions][firsts[same]]))
    opposite = earthly & (apart > np.pi - SAME_READING)
    told = opposite & (face == 0) & (face[firsts[same]] == 0)
    if told.any():
        # Which of two opposite readings is face 1 can't be told target by target, unless face 1 always comes first.
        face[told] = 2
        values.face[directions] = face
        journal.assume(tr("A direction 180° from the first one to its target in the set is taken as face 2."))
    circle = numbered(station, sets)[0]
    reduced = earthly & (apart < SAME_READING) & ((face == 2) != (face[firsts[same]] == 2))
    values.half_turn[directions] = (face == 2) & ~np.isin(circle, circle[reduced])
    if reduced.any():
        journal.assume(tr("Face 2 directions that equal face 1 are taken as already reduced by 180°."))
