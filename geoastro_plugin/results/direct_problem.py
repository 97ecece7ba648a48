"""The direct geodetic problem, and the paper's computation sheet."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..geodesy.grid_choice import GridChoice
from ..geodesy.units import ARCSEC, wrapped
from ..messages import Journal, listing, tr
from ..methods.direct_problem.lines import read_legs
from ..methods.direct_problem.sphere import LONGEST_LINE_M, SphereSolution, solve_on_sphere
from ..methods.requirements import require_ellipsoid, require_positions
from ..survey.identify import with_strangers
from ..survey.observations import Observations
from ..survey.points import Points
from ..tables.angles import format_angle
from .layers import place_columns, point_layer
from .problems import plain_verdict
from .report.page import number, table
from .result import Layer, Result, Section, angle_columns

MOST_SHEETS = 30


def direct_result(
    points: Points, observations: Observations, choice: GridChoice, journal: Journal, *, on_sphere: bool = False
) -> Result:
    """A row starts from the latest earlier row that ends at its station, unless the points table has that station."""
    ellipsoid = require_ellipsoid(points.crs, journal)
    legs, length = read_legs(observations, journal)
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
    require_positions(points, points.find(orphans.station))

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
        columns = {"id": legs.target} | place_columns(grid, position) | angle_columns("az_back", end[2], 4)
        return point_layer(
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

    return Result(
        plain_verdict(journal, tr("Direct problems solved: {count}.", count=len(legs))), {"OUTPUT": ends}, sections
    )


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
