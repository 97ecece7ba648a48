"""The everyday geodetic problems: direct, inverse, and Gauss–Krüger coordinates."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..formats.angles import format_angle
from ..formats.reader import Reader, ReadOptions
from ..formats.table import Table
from ..formats.vocabulary import OBSERVATION_COLUMNS
from ..geodesy.crs import Crs
from ..geodesy.lines import solve_inverse
from ..geodesy.space import Ellipsoid
from ..geodesy.sphere_method import LONGEST_LINE_M, SphereSolution, solve_on_sphere
from ..geodesy.units import ARCSEC, wrapped
from ..geodesy.zones import GridChoice, zone_crs, zone_number
from ..messages import GeoAstroError, Journal, listing, tr
from ..network.identify import with_strangers
from ..network.read_observations import read_sightings
from ..network.tables import Observations, Points, numbered
from ..report.page import number, table
from ..report.result import Columns, Layer, Result, Section, Verdict, angle_columns, vertices
from . import common

MOST_SHEETS = 30


def _done(journal: Journal, headline: str) -> Verdict:
    return (
        Verdict("doubtful", f"{headline} {tr('Read the warnings.')}") if journal.warnings else Verdict("good", headline)
    )


def _ellipsoid(crs: Crs, journal: Journal) -> Ellipsoid:
    if not isinstance(crs.space, Ellipsoid):
        raise GeoAstroError(tr("This needs a CRS on an ellipsoid. Set CRS."))
    journal.assume(tr("The ellipsoid is {ellipsoid}, that of {crs}.", ellipsoid=crs.space.name, crs=crs.label))
    return crs.space


def _require_positions(points: Points, which: np.ndarray) -> None:
    if (lost := which[~points.located[which]]).size:
        raise GeoAstroError(
            tr("These points have no coordinates: {points}. Give them.", points=listing(points.ids[lost]))
        )


def _legs(observations: Observations, journal: Journal) -> tuple[Observations, np.ndarray]:
    """Each used row's azimuth, and its length."""
    observations = observations.take(observations.used)
    row, firsts = numbered(observations.source, observations.row)
    found = np.full((2, firsts.size), -1)
    for slot, kinds in zip(
        found,
        (
            ("azimuth", "geodetic_azimuth", "geodesic_azimuth"),
            ("horizontal_distance", "distance", "ellipsoid_distance"),
        ),
    ):
        for kind in kinds:  # the last one wins
            slot[row[observations.are(kind)]] = np.flatnonzero(observations.are(kind))
        for kind in kinds[:2]:
            if observations.are(kind)[slot[slot >= 0]].any():
                journal.warn(
                    tr("The column {name} is taken as {meaning}, with no reduction.", name=kind, meaning=kinds[2])
                )
    if (lacking := (found < 0).any(axis=0)).any() or not firsts.size:
        places = listing(observations.place(first) for first in firsts[lacking][:13])
        raise GeoAstroError(
            tr("Each row needs geodesic_azimuth and ellipsoid_distance. These lack one: {rows}.", rows=places)
        )
    return observations.take(found[0]), observations.value[found[1]]


def direct_result(
    points: Points, observations: Observations, choice: GridChoice, journal: Journal, *, on_sphere: bool = False
) -> Result:
    """A row starts from the latest earlier row that ends at its station, unless the points table has that station."""
    ellipsoid = _ellipsoid(points.crs, journal)
    legs, length = _legs(observations, journal)
    listed = points.find(legs.station)
    listed[~points.located[listed]] = -1
    parent, depth = np.full(len(legs), -1), np.zeros(len(legs), int)
    if (listed < 0).any():
        ended: dict[str, int] = {}
        for row, (station, target) in enumerate(zip(legs.station, legs.target)):
            if listed[row] < 0 and station in ended:
                parent[row], depth[row] = ended[station], depth[ended[station]] + 1
            ended[target] = row
    orphans = legs.take((listed < 0) & (parent < 0))
    with_strangers(points, orphans, lambda name, column: column != "station", journal.aside())
    _require_positions(points, points.find(orphans.station))

    start, end = points.position[:2, listed], np.empty((3, len(legs)))
    for rows in np.split(np.argsort(depth, kind="stable"), np.cumsum(np.bincount(depth))[:-1]):
        journal.checkpoint()
        start[:, rows] = np.where(parent[rows] < 0, start[:, rows], end[:2, parent[rows]])
        if on_sphere:
            sheet = solve_on_sphere(ellipsoid, start[:, rows], legs.value[rows], length[rows])
            end[:, rows] = sheet.latitude, sheet.longitude, sheet.back_azimuth
        else:
            end[:, rows] = ellipsoid.direct(start[:, rows], legs.value[rows], length[rows])
    errors = np.full(end.shape, np.nan)
    if on_sphere:
        errors = wrapped(end - ellipsoid.direct(start, legs.value, length)) / ARCSEC
        journal.assume(
            tr(
                "The lines are solved on the sphere of radius N₁. The largest difference from the exact solution is "
                "{size:.5f}″.",
                size=np.abs(errors).max(),
            )
        )
        if (doubtful := (length > LONGEST_LINE_M) | ~(np.abs(errors) < 0.005).all(axis=0)).any():
            journal.warn(
                tr(
                    "These rows are over 60 km long or near a pole, past the range of the method. Use the exact "
                    "METHOD: {rows}.",
                    rows=listing(legs.row[doubtful]),
                )
            )
    if np.unique(legs.target).size < len(legs):
        journal.warn(tr("Several rows end at the same id. Each gives a point of its own."))
    position = np.array([*end[:2], 0 * end[0]])
    grid = choice.resolve(points.crs, position, journal, lenient=True)

    @cache
    def ends() -> Layer:
        columns = {"id": legs.target} | common.place_columns(grid, position) | angle_columns("az_back", end[2], 4)
        return common.point_layer(
            "places",
            grid,
            columns
            | {"station": legs.station, "row": legs.row}
            | dict(zip(("error_B", "error_L", "error_az"), errors)),
        )

    def sections() -> list[Section]:
        shown = [
            table(
                tr("End points"), ends(), "id station B_dms L_dms az_back_dms northing easting error_B error_L error_az"
            )
        ]
        if on_sphere:
            sheets = solve_on_sphere(ellipsoid, start, legs.value, length)
            shown += [
                _sheet(f"{legs.station[k]} → {legs.target[k]}", sheets, k, start[:, k], legs.value[k], length[k])
                for k in range(min(len(legs), MOST_SHEETS))
            ]
        return shown

    return Result(_done(journal, tr("Direct problems solved: {count}.", count=len(legs))), {"OUTPUT": ends}, sections)


def _sheet(
    title: str, solution: SphereSolution, index: int, start: np.ndarray, azimuth: float, length: float
) -> Section:
    """The three columns of the paper's Table 3."""
    one = SphereSolution(*(values[index] for values in vars(solution).values()))

    def dms(angle: np.ndarray | float, decimals: int = 4) -> str:
        return format_angle(float(np.degrees(angle)), decimals)

    def seconds(angle: np.ndarray | float, decimals: int = 4) -> str:
        return number(float(angle) / ARCSEC, decimals) + "″"

    def ratio(value: np.ndarray | float) -> str:
        return number(float(value), 10)

    columns = (
        [
            *(
                ("B₁", dms(start[0])),
                ("Δφ·V₁²", dms(one.latitude_step)),
                ("−δφ", seconds(-one.latitude_correction)),
                ("B₂", dms(one.latitude)),
            ),
            *(
                ("S", number(length, 3)),
                ("tg σ", ratio(np.tan(one.sigma))),
                ("cos α₁₂", ratio(np.cos(azimuth))),
                ("tg u", ratio(np.tan(one.u))),
            ),
            *(("u", dms(one.u)), ("φ₀", dms(one.phi0)), ("sin δ", ratio(np.sin(one.delta))), ("δ", seconds(one.delta))),
        ],
        [
            *(
                ("L₁", dms(start[1])),
                ("Δλ", dms(one.delta_lambda)),
                ("δλ", seconds(one.longitude_correction)),
                ("L₂", dms(one.longitude)),
            ),
            *(
                ("ρ″/N₁", ratio(1 / ARCSEC / one.prime_radius)),
                ("σ", seconds(one.sigma)),
                ("sin σ", ratio(np.sin(one.sigma))),
                ("sin α₁₂", ratio(np.sin(azimuth))),
            ),
            *(
                ("sin v", ratio(np.sin(one.v))),
                ("v", dms(one.v)),
                ("sec φ₀", ratio(1 / np.cos(one.phi0))),
                ("tg Δλ", ratio(np.tan(one.delta_lambda))),
            ),
        ],
        [
            *(
                ("A₁₂", dms(azimuth, 3)),
                ("t", dms(one.t, 3)),
                ("−ε", seconds(-one.epsilon, 3)),
                ("δα₂₁", seconds(one.azimuth_correction, 3)),
            ),
            *(
                ("A₂₁", dms(one.back_azimuth % (2 * np.pi), 3)),
                ("tg φ₀", ratio(np.tan(one.phi0))),
                ("tg t", ratio(np.tan(one.t))),
                ("sin u", ratio(np.sin(one.u))),
            ),
            *(
                ("tg σ/2", ratio(np.tan(one.sigma / 2))),
                ("sin ε", ratio(np.sin(one.epsilon))),
                ("ε", seconds(one.epsilon, 3)),
                ("", ""),
            ),
        ],
    )
    return Section(
        tr("Computation sheet {line}", line=title),
        "",
        [tr("Element"), tr("Value")] * 3,
        [[*a, *b, *c] for a, b, c in zip(*columns)],
    )


def read_pairs(pairs: Table, options: ReadOptions, journal: Journal) -> Observations:
    """The station and target of each used row, with no values."""
    reader = Reader(pairs, OBSERVATION_COLUMNS, options, journal)
    reader.require("station", "target")
    rows = read_sightings(reader, options)[0]
    reader.complain(
        (rows.target == "") | (rows.target == rows.station),
        "target",
        tr("a line needs two different points. Correct it"),
    )
    reader.forgive(~rows.used)
    reader.finish()
    return rows.take(rows.used)


def inverse_result(points: Points, pairs: Observations | None, choice: GridChoice, journal: Journal) -> Result:
    """With no pairs, each point is joined to the next."""
    _ellipsoid(points.crs, journal)
    if pairs is None:
        ends = np.array([np.arange(len(points) - 1), np.arange(1, len(points))])
        journal.assume(tr("No table of lines is given, so each point is joined to the next."))
    else:
        ends = with_strangers(points, pairs, lambda name, column: False, journal)[1][:2]
    if not ends.size:
        raise GeoAstroError(tr("There is no line to solve. Give two points or more."))
    _require_positions(points, np.unique(ends))
    if (flat := np.isnan(points.position[2, ends])).any():
        journal.warn(
            tr(
                "These points have no height, so their slant distances and zenith distances are those at height zero: "
                "{points}.",
                points=listing(points.ids[ends[flat]]),
            )
        )
    if (points.normal & np.isnan(points.zeta))[ends].any():
        journal.assume(tr("Heights are above the (quasi)geoid and no zeta is given: this is the development method."))
    start, end = (points.geodetic()[:, which] for which in ends)
    grid = choice.resolve(points.crs, np.c_[start, end], journal, lenient=True)
    lines = solve_inverse(grid, start, end)
    undefined = np.where(lines.ellipsoid_distance < 1e-6, np.nan, 0.0)
    if np.isnan(undefined).any():
        journal.warn(
            tr(
                "These lines have no length, and so no azimuth: {lines}.",
                lines=listing("–".join(pair) for pair in points.ids[ends.T[np.isnan(undefined)]]),
            )
        )
    columns: Columns = {
        "station": points.ids[ends[0]],
        "target": points.ids[ends[1]],
        "ellipsoid_distance": lines.ellipsoid_distance,
        "distance": lines.distance,
        "grid_distance": lines.grid_distance,
    }
    for name, angle in (
        ("geodesic_azimuth", lines.geodesic_azimuth),
        ("az_back", lines.back_azimuth),
        ("geodetic_azimuth", lines.geodetic_azimuth),
        ("zenith_geod", lines.zenith),
        ("bearing", lines.bearing),
    ):
        columns |= angle_columns(name, angle + undefined, 3)
    columns |= angle_columns("gamma", lines.gamma, 3, azimuth=False) | angle_columns(
        "delta", lines.delta + undefined, 3, azimuth=False
    )
    layer = Layer(
        "bearings",
        columns | common.grid_columns(grid, undefined.size),
        grid,
        vertices(grid.forward(start), grid.forward(end)),
    )

    def sections() -> list[Section]:
        return [
            table(
                tr("On the ellipsoid and in space"),
                layer,
                "station target ellipsoid_distance geodesic_azimuth_dms az_back_dms distance geodetic_azimuth_dms "
                "zenith_geod_dms",
            ),
            table(tr("On the grid"), layer, "station target bearing_dms grid_distance gamma_dms delta_dms"),
        ]

    return Result(
        _done(journal, tr("Inverse problems solved: {count}.", count=len(layer))), {"OUTPUT": lambda: layer}, sections
    )


def zones_result(points: Points, choice: GridChoice, journal: Journal, *, own_zones: bool = False) -> Result:
    """With `own_zones` the fields are in each point's own zone, while the geometry stays in the layer's one grid."""
    _ellipsoid(points.crs, journal)
    if not points.located.any():
        _require_positions(points, np.arange(len(points)))
    if not points.located.all():
        journal.warn(
            tr(
                "These points have no coordinates, and stay empty: {points}.",
                points=listing(points.ids[~points.located]),
            )
        )
    own_zones = own_zones and not (choice.zone or choice.crs)
    grid = choice.resolve(points.crs, points.position, journal.aside() if own_zones else journal, lenient=True)
    columns = {"id": points.ids} | common.place_columns(grid, points.position)
    layer = common.point_layer("places", grid, columns, points)
    gamma, scale = grid.convergence_and_scale(points.position)
    if own_zones:
        zones = np.where(points.located, zone_number(np.degrees(np.nan_to_num(points.position[1])), choice.width), 0)
        for zone in np.unique(zones[zones > 0]).tolist():
            here, own = zones == zone, zone_crs(points.crs, zone, choice.width)
            columns["northing"][here], columns["easting"][here] = own.forward(points.position[:, here])
            gamma[here], scale[here] = own.convergence_and_scale(points.position[:, here])
        columns["zone"] = [zone or None for zone in zones.tolist()]
        journal.assume(
            tr(
                "The fields are in each point's own {width}° zone. The layer is drawn in {grid}.",
                width=choice.width,
                grid=grid.label,
            )
        )
    columns |= (
        angle_columns("gamma", gamma, 3, azimuth=False)
        | {"scale": scale}
        | common.given_columns(points)
        | common.given_plumb_columns(points)
    )
    verdict = _done(journal, tr("Points converted: {count}.", count=points.located.sum()))
    return Result(
        verdict,
        {"OUTPUT": lambda: layer},
        lambda: [table(tr("Coordinates"), layer, "id B_dms L_dms zone northing easting gamma_dms scale")],
    )
