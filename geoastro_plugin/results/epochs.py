"""The results of comparing two epochs."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..lsq.statistics import error_ellipse
from ..messages import Journal, listing, tr
from ..methods.epochs import Comparison
from .layers import ellipse_layer, magnification, place_columns, point_layer
from .report.page import listed, number, table
from .result import Layer, Layers, Result, Section, Verdict


def comparison_result(found: Comparison, journal: Journal) -> Result:
    network = found.epochs[0].network
    ids, position, grid = network.points.ids[found.points], network.state.position[:, found.points], network.grid
    covariance, (north, east, up) = found.covariance, found.shift
    major, minor, azimuth = error_ellipse(covariance[:, 0, 0], covariance[:, 0, 1], covariance[:, 1, 1])
    axes = (major * found.confidence, minor * found.confidence, azimuth)
    size = np.hypot(north, east)
    times = magnification(grid.forward(position), np.nanmax(np.r_[size, axes[0], 0.0], keepdims=True), 0.6)
    status = np.select([found.stable, found.statistic > found.limit], ["stable", "moved"], "insignificant")

    @cache
    def displacements() -> Layer:
        columns = (
            {"id": ids}
            | place_columns(grid, position)
            | {"shift_n": north, "shift_e": east, "shift_h": up, "shift": size}
        )
        columns |= dict(
            zip(("sigma_B", "sigma_L", "sigma_H"), np.sqrt(np.maximum(covariance.diagonal(axis1=1, axis2=2).T, 0)))
        )
        columns |= dict(zip(("ellipse_a", "ellipse_b", "ellipse_az"), axes))
        columns |= {
            "statistic": found.statistic,
            "limit": found.limit,
            "status": status,
            "magnification": np.full(ids.size, times),
        }
        return point_layer("displacements", grid, columns | {"gamma": np.degrees(grid.convergence(position))})

    def sections() -> list[Section]:
        rounds = [
            (str(one.points), number(one.statistic, 2), number(one.limit, 2), one.removed) for one in found.rounds
        ]
        names = (
            "id status shift_n shift_e shift_h shift sigma_B sigma_L sigma_H ellipse_a ellipse_b ellipse_az "
            "statistic limit"
        )
        shifts = table(tr("Displacements"), displacements(), names, found.statistic, status == "moved")
        level = 100 * (1 - found.epochs[0].settings.significance)
        meaning = tr(
            "Second epoch less the first, in the datum of the stable points. The ellipses hold {level:g}%.", level=level
        )
        shifts.text = f"{meaning} {shifts.text}"
        return [
            listed(
                tr("Congruence test"),
                [tr("Points"), tr("Test value"), tr("Critical value"), tr("Taken as moved")],
                rounds,
            ),
            shifts,
        ]

    moved = ids[status == "moved"]
    clean = not any(epoch.suspect.any() for epoch in found.epochs)
    headline = (
        tr("These points have moved: {points}.", points=listing(moved))
        if moved.size
        else tr("No point has moved significantly.")
    )
    facts = [(tr("Points"), str(ids.size)), (tr("Stable points"), str(found.stable.sum()))]
    facts += [
        (tr("σ0 of epoch {number}", number=k), number(epoch.test.sigma0, 2) or "—")
        for k, epoch in enumerate(found.epochs, 1)
    ]
    numbers: dict[str, object] = {
        "SIGMA0": found.sigma0 if found.dof else None,
        "DOF": found.dof,
        "PASSED": all(epoch.test.passed for epoch in found.epochs),
        "OUTLIERS": sum(int(epoch.suspect.sum()) for epoch in found.epochs),
        "REJECTED": sum(int(epoch.rejected.sum()) for epoch in found.epochs),
        "CONGRUENT": bool(found.congruent),
        "MOVED": int(moved.size),
    }
    layers: Layers = {
        "OUTPUT": displacements,
        "ELLIPSES": lambda: ellipse_layer(grid, ids, position, axes, times),
    }
    grade = "bad" if not clean else "doubtful" if moved.size or journal.warnings else "good"
    return Result(
        Verdict(
            grade,
            headline if clean else f"{headline} {tr('But an epoch has suspect observations: mend them first.')}",
            facts,
        ),
        layers,
        sections,
        numbers,
    )
