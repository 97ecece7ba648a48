"""The results of adjusting, intersecting or designing a network."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np

from ..geodesy.units import ARCSEC
from ..lsq.statistics import error_ellipse
from ..messages import Journal, tr
from ..methods.astronomy.budget import Budget
from ..methods.astronomy.plumb_lines import from_solution
from ..observations.state import PER_POINT, XI
from ..review.adjustment import Adjustment
from ..review.control import ControlCheck, check_control
from ..survey.ends import line_keys, touched
from ..survey.roles import format_fix
from .layers import (
    deflections_layer,
    deflections_section,
    ellipse_layer,
    given_plumb_columns,
    grid_columns,
    magnification,
    place_columns,
    point_layer,
)
from .quality import adjustment_numbers, adjustment_verdict, parameter_sections, residuals_layer, residuals_section
from .report import figures
from .report.page import listed, number, table
from .result import Columns, Layer, Layers, Result, Section, Verdict, angle_columns, vertices

CHECKED_UNASKED = 3000  # points: up to this size, a failed test brings the check of the control by itself


def _ellipses(adjustment: Adjustment) -> tuple[np.ndarray, ...]:
    north, east, _, cross = adjustment.point_covariances
    return error_ellipse(north, cross, east)


def points_layer(adjustment: Adjustment, more: Columns | None = None) -> Layer:
    """A coordinate that was neither adjusted nor held has no sigma."""
    network = adjustment.network
    points, state, free = network.points, network.state, network.point_unknowns()[:3]
    sigma = np.where(free | points.held, np.sqrt(adjustment.point_covariances[:3]), np.nan)
    height = np.where(network.heightless, np.nan, state.position[2])
    has_zeta = np.isfinite(points.zeta).any() or adjustment.settings.geoid is not None
    columns = {"id": points.ids} | place_columns(network.grid, state.position)
    columns |= {
        "H": height,
        "H_normal": np.where(has_zeta or points.normal.any(), height - state.zeta, np.nan),
        "zeta": np.where(has_zeta, state.zeta, np.nan),
    }
    columns |= dict(zip(("sigma_B", "sigma_L", "sigma_H"), sigma))
    major, minor, azimuth = _ellipses(adjustment)
    columns |= {
        "ellipse_a": major + 0 * sigma[0],
        "ellipse_b": minor + 0 * sigma[0],
        "ellipse_az": np.where(major > 0, azimuth, np.nan),
        "fix": format_fix(points),
    }
    columns |= (
        dict(zip(("shift_n", "shift_e", "shift_h"), network.shifts())) | given_plumb_columns(points) | (more or {})
    )
    return point_layer("points", network.grid, columns, points)


def shifts_layer(adjustment: Adjustment) -> Layer:
    network = adjustment.network
    north, east, up = network.shifts()
    size, place = np.hypot(north, east), network.grid.forward(network.state.position)
    moved, times = size > 1e-5, magnification(place, np.nan_to_num(size), 0.4)
    arrow = times * (north + 1j * east) * np.exp(-1j * network.grid.convergence_and_scale(network.state.position)[0])
    columns = {
        "id": network.points.ids,
        "shift_n": north,
        "shift_e": east,
        "shift_h": up,
        "shift": size,
        "magnification": np.full(size.size, times),
    }
    return Layer(
        "shifts",
        {name: values[moved] for name, values in columns.items()},
        network.grid,
        vertices(place, place + [arrow.real, arrow.imag])[moved],
    )


def lines_layer(adjustment: Adjustment) -> Layer:
    network, solution = adjustment.network, adjustment.solution
    ends = network.ends[:, network.observations.used]
    pairs = np.stack([ends[[0, 2]], ends[[0, 1]]], axis=2).reshape(2, -1)
    pairs = pairs[:, pairs[1] >= 0]
    station, target = pairs[:, np.sort(np.unique(line_keys(*pairs), return_index=True)[1])]
    bearing, length = (solution.derive(kind, station, target) for kind in ("bearing", "grid_distance"))
    adjusted = (network.point_unknowns()[:2] | network.points.held[:2]).all(axis=0)
    scale = np.where(adjusted[station] & adjusted[target], adjustment.scale, np.nan)
    sigma_bearing, sigma_length = (scale * np.sqrt(solution.variance(derived)) for derived in (bearing, length))

    def relative(first: int, second: int) -> np.ndarray:
        signs = ((station, station, 1), (target, target, 1), (station, target, -1), (target, station, -1))
        return scale**2 * sum(
            sign * solution.covariance(PER_POINT * one + first, PER_POINT * other + second)
            for one, other, sign in signs
        )

    columns = {"station": network.points.ids[station], "target": network.points.ids[target]} | angle_columns(
        "bearing", np.where(length.value > 0, bearing.value, np.nan)
    )
    columns |= {"sigma_bearing": sigma_bearing / ARCSEC, "len_grid": length.value, "sigma_len_grid": sigma_length}
    columns["relative_error"] = np.round(length.value / np.where(sigma_length > 1e-9, sigma_length, np.nan))
    columns |= dict(
        zip(("ellipse_a", "ellipse_b", "ellipse_az"), error_ellipse(relative(0, 0), relative(0, 1), relative(1, 1)))
    )
    place = network.grid.forward(network.state.position)
    return Layer(
        "lines",
        columns | grid_columns(network.grid, station.size),
        network.grid,
        vertices(place[:, station], place[:, target]),
    )


def _deflections_layer(adjustment: Adjustment) -> Layer:
    """The plumb lines that were given or found. One at a point whose position is from a map is conditional."""
    network = adjustment.network
    which = np.flatnonzero(network.points.has_plumb | network.point_unknowns()[XI])
    free, sigma = network.point_unknowns()[:3], np.sqrt(adjustment.point_covariances[:3])
    points = replace(
        network.points,
        position=network.state.position,
        normal=network.points.normal & False,
        sigma=np.where(free, sigma, network.points.sigma),
    )
    budget = Budget(adjustment.solution, np.full(len(points), adjustment.scale))
    true = points.exact | (np.isfinite(points.deflection[0]) & np.isnan(points.astronomical[0]))
    plumb = from_solution(
        adjustment.solution, budget, points.take(which), which, np.where(true, "true", "conditional")[which]
    )
    own = np.array([budget.sigma(adjustment.solution.derive(kind, which), which) for kind in ("obs_xi", "obs_eta")])
    return deflections_layer(network.grid, replace(plumb, sigma_deflection=own))


def _control_section(adjustment: Adjustment, check: ControlCheck) -> Section:
    ids = adjustment.network.points.ids[check.points]
    rows = [
        (ids[k], *(number(value, 4, signed=True) for value in check.shift[:, k]), number(check.ratio[k], 1))
        for k in np.argsort(-check.ratio)
    ]
    text = (
        tr("The control agrees with the free solution.")
        if check.passed
        else tr("The control disagrees with the free solution.")
    )
    return listed(
        tr("Check of the control"),
        [tr("Point"), tr("Shift north, m"), tr("Shift east, m"), tr("Shift up, m"), tr("Shift over its σ")],
        rows,
        text,
    )


def network_result(adjustment: Adjustment, journal: Journal, more: Columns | None = None) -> Result:
    """`more` are further columns of the points."""
    network, test, check = adjustment.network, adjustment.test, None
    failed = test.sigma0 > test.bounds[1] and len(network.points) <= CHECKED_UNASKED
    if (adjustment.settings.check_control or failed) and (network.points.held | network.points.weighted).any():
        check = check_control(adjustment, journal)
    layers: Layers = {
        "OUTPUT": cache(lambda: points_layer(adjustment, more)),
        "RESIDUALS": cache(lambda: residuals_layer(adjustment)),
        "LINES": cache(lambda: lines_layer(adjustment)),
        "ELLIPSES": cache(
            lambda: ellipse_layer(network.grid, network.points.ids, network.state.position, _ellipses(adjustment))
        ),
        "SHIFTS": cache(lambda: shifts_layer(adjustment)),
        "DEFLECTIONS": cache(lambda: _deflections_layer(adjustment)),
    }

    def sections() -> list[Section]:
        points, residuals, lines = (layers[name]() for name in ("OUTPUT", "RESIDUALS", "LINES"))
        drawn = [
            figures.sketch(points, residuals, layers["ELLIPSES"]()),
            figures.histogram(residuals.columns["w"], adjustment.limit_of_w) * bool(test.chi_squared > 1e-9),
        ]
        catalogue = (
            "id fix B_dms L_dms northing easting H H_normal sigma_B sigma_L sigma_H ellipse_a ellipse_b ellipse_az"
        )
        sides = "station target bearing_dms sigma_bearing len_grid sigma_len_grid relative_error ellipse_a ellipse_b"
        return [
            Section(tr("The network"), figures=list(filter(None, drawn))),
            *([_control_section(adjustment, check)] if check else []),
            *parameter_sections(adjustment),
            table(
                tr("Coordinates"), points, catalogue, np.fmax(points.columns["ellipse_a"], points.columns["sigma_H"])
            ),
            table(tr("Directional angles and lengths"), lines, sides, lines.columns["ellipse_a"]),
            *([deflections_section(layers["DEFLECTIONS"]())] if network.point_unknowns()[XI].any() else []),
            residuals_section(residuals),
        ]

    return Result(
        adjustment_verdict(adjustment, journal, _facts(adjustment)), layers, sections, adjustment_numbers(adjustment)
    )


def _facts(adjustment: Adjustment) -> list[tuple[str, str]]:
    network = adjustment.network
    facts = [(tr("Points"), str(touched(len(network.points), network.ends, network.observations.used).sum()))]
    for name, sizes in (
        (tr("Largest ellipse"), _ellipses(adjustment)[0]),
        (tr("Largest σ of height"), np.sqrt(adjustment.point_covariances[2])),
    ):
        if sizes.any():
            facts.append(
                (
                    name,
                    tr("{size:.1f} mm, at {point}", size=1000 * sizes.max(), point=network.points.ids[sizes.argmax()]),
                )
            )
    return facts


def intersection_result(adjustment: Adjustment, mirror: np.ndarray, journal: Journal) -> Result:
    """On a local grid the mirror position has no B and L, but has its grid coordinates."""
    grid = adjustment.network.grid
    geographic = np.degrees(mirror) if grid.space.curved else mirror * np.nan
    return network_result(
        adjustment,
        journal,
        dict(zip(("mirror_B", "mirror_L", "mirror_n", "mirror_e"), (*geographic, *grid.forward(mirror)))),
    )


def design_result(adjustment: Adjustment, journal: Journal) -> Result:
    result = network_result(adjustment, journal)
    columns = result.layers["RESIDUALS"]().columns
    for name in ("observed", "residual", "w"):
        columns[name] = np.full(len(columns[name]), np.nan)
    unchecked = int((columns["status"] == "unchecked").sum())
    headline = (
        tr("{count} planned observations are checked by no others.", count=unchecked)
        if unchecked
        else tr("Every planned observation is checked by the others.")
    )
    facts = [
        (tr("Degrees of freedom"), str(adjustment.test.dof)),
        (tr("Least redundancy"), number(np.nanmin(columns["redundancy"]), 2)),
    ]
    result.verdict = Verdict("doubtful" if unchecked else "good", headline, _facts(adjustment) + facts)
    result.numbers |= {"SIGMA0": None, "PASSED": True}
    return result
