"""The results of the methods that sight the sky: azimuths, programmes and synchronous transfers."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..findings import BAD, GOOD
from ..geodesy.axes import EAST, NORTH
from ..geodesy.crs import Crs
from ..geodesy.units import ARCSEC
from ..messages import Journal, tr
from ..methods.astronomy.budget import Budget
from ..methods.astronomy.marks import Marks
from ..methods.astronomy.sightings import sky_angles
from ..methods.sun_azimuth.azimuth import Azimuths, station_fits
from ..methods.sun_azimuth.planning import Programme, symmetry_sums
from ..methods.synchronous_transfer.transfer import SynchronousTransfer
from ..observations.angles import BEARING, GEODETIC_AZIMUTH
from ..observations.batch import STATION
from ..review.adjustment import Adjustment
from ..sky.earth_orientation import date_text
from ..tables.angles import format_angle
from ..tables.times import format_instant
from .layers import bearings_layer, bearings_section, deflections_layer, deflections_section
from .quality import adjustment_numbers, adjustment_verdict, parameter_sections
from .report import figures
from .report.page import listed, number, table
from .residuals import residuals_layer, residuals_section
from .result import Layer, Layers, Result, Section, Verdict, angle_columns, vertices

MOST_PLOTTED = 12


def budget_section(budget: Budget, layer: Layer, station: np.ndarray, target: np.ndarray) -> Section:
    parts = budget.parts(budget.solution.derive(BEARING, station, target), station)
    columns = [
        layer.columns["station"],
        layer.columns["target"],
        *([number(value / ARCSEC, 2) for value in part] for part in parts.values()),
    ]
    rows = list(zip(*columns, (number(value, 2) for value in layer.columns["sigma_bearing"])))
    return listed(
        tr("Error budget of the directional angles, ″"),
        [tr("Station"), tr("Target"), *map(tr, parts), tr("Total")],
        rows,
    )


def _marks_result(
    found: Azimuths | SynchronousTransfer, shown: np.ndarray, more: list[Section], journal: Journal
) -> Result:
    marks, adjustment = found.marks, found.adjustment
    grid, position = adjustment.network.grid, adjustment.network.state.position
    station, mark = marks.station[shown], marks.mark[shown]
    columns = {name: values[shown] for name, values in found.bearings.items()}
    bearings = bearings_layer(
        grid, marks.stations.ids[station], marks.names[shown], position[:, station], position[:, mark], columns
    )
    layers: Layers = {
        "OUTPUT": lambda: bearings,
        "DEFLECTIONS": cache(lambda: deflections_layer(grid, found.plumb_lines)),
        "RESIDUALS": cache(lambda: residuals_layer(adjustment, dict(zip(marks.points.ids[marks.mark], marks.names)))),
    }

    def sections() -> list[Section]:
        return [
            bearings_section(bearings),
            deflections_section(layers["DEFLECTIONS"]()),
            budget_section(found.budget, bearings, station, mark),
            *more,
            *(
                _plots(marks, adjustment, one, found.bearings["az_astro"])
                for one in range(min(len(marks.stations), MOST_PLOTTED))
            ),
            *parameter_sections(adjustment),
            residuals_section(layers["RESIDUALS"]()),
        ]

    own = bearings.columns
    facts = [
        (
            f"{own['station'][k]} → {own['target'][k]}",
            f"{own['bearing_dms'][k]} ± {number(own['sigma_bearing'][k], 2)}″",
        )
        for k in range(min(len(bearings), 3))
    ]
    return Result(adjustment_verdict(adjustment, journal, facts), layers, sections, adjustment_numbers(adjustment))


def _sky_rows(adjustment: Adjustment, station: int) -> np.ndarray:
    observations = adjustment.network.observations
    return np.flatnonzero((adjustment.network.ends[STATION] == station) & observations.celestial & observations.used)


def _plots(marks: Marks, adjustment: Adjustment, station: int, azimuths: np.ndarray) -> Section:
    network, rows = adjustment.network, _sky_rows(adjustment, station)
    names = np.array([network.observations.back, network.observations.target])[
        (network.observations.target_is_body[rows]).astype(int), rows
    ]
    day, seconds = network.observations.time[:, rows]
    drawn = [
        figures.sky_plot(*sky_angles(adjustment.solution, rows), names.tolist(), azimuths[marks.station == station])
    ]
    if np.isfinite(day).any():
        label = tr("Hours UTC from the start of {date}", date=date_text(np.nanmin(day)))
        doubtful = adjustment.doubted[rows]
        drawn.append(
            figures.scatter(
                (day - np.nanmin(day)) * 24 + seconds / 3600,
                adjustment.solution.residual[rows] / ARCSEC,
                doubtful,
                label,
                tr("Residual, ″"),
            )
        )
    return Section(tr("The sky at {station}", station=marks.stations.ids[station]), figures=drawn)


def paper_quantities(found: Azimuths) -> dict[str, np.ndarray]:
    """For each mark, in arcseconds: Rusin's x, y, μ, the weight of a′ and its sigma, and the symmetry sums (10)."""
    adjustment, marks = found.adjustment, found.marks
    solution, network, count = adjustment.solution, adjustment.network, len(marks.stations)
    rows = np.flatnonzero(network.observations.celestial & network.observations.fixes_plan & solution.weights.weighted)
    station, (azimuth, zenith) = network.ends[STATION, rows], sky_angles(solution, rows)
    sightings = np.maximum(np.bincount(station, minlength=count), 1)
    unit = np.bincount(station, solution.weights.sigma[rows] * np.sin(zenith), count) / sightings
    squares, dof = station_fits(adjustment, count)
    mu = unit * np.sqrt(squares / np.where(dof > 0, dof, np.nan))
    weight = unit[marks.station] ** 2 / solution.variance(solution.derive(GEODETIC_AZIMUTH, marks.station, marks.mark))
    x, y = np.where(found.solved, network.state.deflection[:, :count], np.nan) / ARCSEC
    cosines, sines = (np.bincount(station, terms, count) for terms in symmetry_sums(azimuth, zenith))
    of_stations = {"n": sightings, "x": x, "y": y, "mu": mu / ARCSEC, "cos": cosines, "sin": sines}
    return {name: values[marks.station] for name, values in of_stations.items()} | {
        "weight": weight,
        "sigma": mu[marks.station] / ARCSEC / np.sqrt(weight),
    }


def azimuths_result(found: Azimuths, journal: Journal) -> Result:
    marks, paper = found.marks, paper_quantities(found)
    rows = [
        (
            marks.stations.ids[marks.station[k]],
            marks.names[k],
            str(paper["n"][k]),
            format_angle(np.degrees(found.bearings["az_cond"][k]), circle=True),
        )
        + tuple(number(paper[name][k], 2) for name in ("x", "y", "mu", "weight", "sigma", "cos", "sin"))
        for k in range(marks.names.size)
    ]
    headers = [
        tr("Station"),
        tr("Target"),
        "n",
        "a′",
        "x, ″",
        "y, ″",
        "μ, ″",
        tr("Weight of a′"),
        "m(a′), ″",
        "[sin z cos z cos A]",
        "[sin z cos z sin A]",
    ]
    text = tr(
        "a′ is the conditional azimuth, x = φ − φ₀, y = (λ − λ₀) cos φ, and μ is the sigma of one pointing of unit "
        "weight."
    )
    return _marks_result(
        found,
        np.ones(marks.names.size, bool),
        [listed(tr("The quantities of Rusin's paper"), headers, rows, text)],
        journal,
    )


def synchronous_result(found: SynchronousTransfer, journal: Journal) -> Result:
    ids, sections = found.marks.stations.ids, []
    for one in found.by_paper:
        rows = [
            (name, *(number(value / ARCSEC, 2) for value in (delta, one.f, term, v)))
            for name, delta, term, v in zip(one.stars, one.delta, one.free_term, one.residual)
        ]
        text = tr(
            "With α₂⁰ the rigorous directional angle, the paper's equations give Δα₂ = {turn:+.2f}″, ξ₂ = {xi:+.2f}″ "
            "and η₂ = {eta:+.2f}″.",
            turn=one.turn / ARCSEC,
            xi=one.deflection[NORTH] / ARCSEC,
            eta=one.deflection[EAST] / ARCSEC,
        )
        title = tr("Filippov's equations, {first} → {second}", first=ids[one.first], second=ids[one.second])
        sections.append(listed(title, [tr("Star"), "Δ₁₂, ″", "f, ″", "l, ″", "v, ″"], rows, text))
    return _marks_result(found, found.found, sections, journal)


def programme_result(
    programme: Programme, grid: Crs, place: np.ndarray, offset: float, wanted: float, journal: Journal
) -> Result:
    count, position = programme.day.size, np.array([*place, 0.0])[:, None]
    times = [format_instant(day, seconds, offset, decimals=0) for day, seconds in zip(programme.day, programme.seconds)]
    columns = {
        "set": np.arange(1, count + 1),
        "time": times,
        "target": programme.names,
        "magnitude": programme.magnitude,
    }
    columns |= (
        angle_columns("set_azimuth", programme.azimuth, 0)
        | angle_columns("set_zenith", programme.zenith, 0)
        | {"sigma_expected": programme.sigma / ARCSEC}
    )
    start, turn = grid.forward(position) * np.ones(count), programme.azimuth - grid.convergence(position)
    layer = Layer(
        "programme",
        columns,
        grid,
        vertices(start, start + 1000 * np.sin(programme.zenith) * np.array([np.cos(turn), np.sin(turn)])),
    )
    sums = symmetry_sums(programme.azimuth, programme.zenith).sum(axis=1)
    headline = tr(
        "{count} sets give about ±{sigma:.2f}″, from {first} to {last}.",
        count=count,
        sigma=programme.sigma[-1] / ARCSEC,
        first=times[0][11:16],
        last=times[-1][11:16],
    )
    grade = BAD if programme.sigma[-1] > wanted else GOOD
    verdict = Verdict(
        grade, headline, [("[sin z cos z cos A]", number(sums[0], 2)), ("[sin z cos z sin A]", number(sums[1], 2))]
    ).in_view_of(journal)

    def sections() -> list[Section]:
        return [
            table(tr("Programme"), layer, "set time target magnitude set_azimuth_dms set_zenith_dms sigma_expected"),
            Section(
                tr("The sky"),
                figures=[figures.sky_plot(programme.azimuth, programme.zenith, programme.names, np.empty(0))],
            ),
        ]

    return Result(
        verdict, {"OUTPUT": lambda: layer}, sections, {"SETS": count, "SIGMA": float(programme.sigma[-1] / ARCSEC)}
    )
