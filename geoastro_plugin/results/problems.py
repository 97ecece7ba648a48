"""The inverse problem and Gauss–Krüger coordinates, and what the direct problem shares with them."""

from __future__ import annotations

import numpy as np

from ..geodesy.grid_choice import GridChoice
from ..geodesy.lines import solve_inverse
from ..geodesy.zones import zone_crs, zone_number
from ..messages import GeoAstroError, Journal, listing, tr
from ..methods.requirements import require_ellipsoid, require_positions
from ..survey.identify import with_strangers
from ..survey.observations import Observations
from ..survey.points import Points
from .layers import given_columns, given_plumb_columns, grid_columns, place_columns, point_layer
from .report.page import table
from .result import Columns, Layer, Result, Section, Verdict, angle_columns, vertices


def plain_verdict(journal: Journal, headline: str) -> Verdict:
    return (
        Verdict("doubtful", f"{headline} {tr('Read the warnings.')}") if journal.warnings else Verdict("good", headline)
    )


def inverse_result(points: Points, pairs: Observations | None, choice: GridChoice, journal: Journal) -> Result:
    """With no pairs, each point is joined to the next."""
    require_ellipsoid(points.crs, journal)
    if pairs is None:
        ends = np.array([np.arange(len(points) - 1), np.arange(1, len(points))])
        journal.assume(tr("No table of lines is given, so each point is joined to the next."))
    else:
        ends = with_strangers(points, pairs, lambda name, column: False, journal)[1][:2]
    if not ends.size:
        raise GeoAstroError(tr("There is no line to solve. Give two points or more."))
    require_positions(points, np.unique(ends))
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
        columns | grid_columns(grid, undefined.size),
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
        plain_verdict(journal, tr("Inverse problems solved: {count}.", count=len(layer))),
        {"OUTPUT": lambda: layer},
        sections,
    )


def zones_result(points: Points, choice: GridChoice, journal: Journal, *, own_zones: bool = False) -> Result:
    """With `own_zones` the fields are in each point's own zone, while the geometry stays in the layer's one grid."""
    require_ellipsoid(points.crs, journal)
    if not points.located.any():
        require_positions(points, np.arange(len(points)))
    if not points.located.all():
        journal.warn(
            tr(
                "These points have no coordinates, and stay empty: {points}.",
                points=listing(points.ids[~points.located]),
            )
        )
    own_zones = own_zones and not choice.is_named
    grid = choice.resolve(points.crs, points.position, journal.aside() if own_zones else journal, lenient=True)
    columns = {"id": points.ids} | place_columns(grid, points.position)
    layer = point_layer("places", grid, columns, points)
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
        | given_columns(points)
        | given_plumb_columns(points)
    )
    verdict = plain_verdict(journal, tr("Points converted: {count}.", count=points.located.sum()))
    return Result(
        verdict,
        {"OUTPUT": lambda: layer},
        lambda: [table(tr("Coordinates"), layer, "id B_dms L_dms zone northing easting gamma_dms scale")],
    )
