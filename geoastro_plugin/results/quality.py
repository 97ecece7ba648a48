"""What every adjustment shows of its quality: the residuals, the verdict and the numbers for models."""

from __future__ import annotations

import numpy as np

from ..adjustment.network import EXTRAS
from ..geodesy.units import DEGREE
from ..lsq.statistics import NONCENTRALITY
from ..messages import Journal, tr
from ..observations.kinds import KINDS
from ..observations.sight import Sight
from ..observations.state import PER_POINT
from ..review.adjustment import Adjustment
from ..review.components import components
from ..tables.angles import format_angle
from .report.page import MOST_ROWS, listed, number, table
from .result import Layer, Section, Verdict, vertices

RAY_M = 300.0  # the length on the map of a sighting of the sky


def shown_rows(adjustment: Adjustment) -> np.ndarray:
    """The user's own values; row 0 marks those that a method added for its own use."""
    return np.flatnonzero(adjustment.network.observations.row > 0)


def adjustment_numbers(adjustment: Adjustment) -> dict[str, object]:
    test = adjustment.test
    return {
        "SIGMA0": test.sigma0 if test.dof > 0 else None,
        "DOF": test.dof,
        "PASSED": bool(test.passed),
        "OUTLIERS": int(adjustment.suspect.sum()),
        "REJECTED": int(adjustment.rejected.sum()),
    }


def _external(adjustment: Adjustment) -> np.ndarray:
    """How far an undetected blunder of the minimal detectable size moves the observation's own points, at most."""
    network, found = adjustment.network, adjustment.solution.reliability
    parameters = np.flatnonzero(network.unknown)[found.influence.indices]
    spatial = (parameters < network.state.first_body) & (parameters % PER_POINT < 3)
    rows = np.repeat(np.arange(found.w.size), np.diff(found.influence.indptr))
    squares = [
        np.bincount(rows, found.influence.data**2 * (spatial & (parameters // PER_POINT == end[rows])), found.w.size)
        for end in network.ends
    ]
    return np.sqrt(np.max(squares, axis=0)) * found.mdb


def _lines(adjustment: Adjustment) -> np.ndarray:
    network = adjustment.network
    place = np.c_[network.grid.forward(network.state.position), [np.nan, np.nan]]
    start, end = place[:, network.ends[0]], place[:, network.ends[1]]
    lone = network.observations.trait("ends") == 1
    end[:, lone] = start[:, lone] + [[0.001], [0.0]]
    for _, rows, batch in network.batches:
        if batch.target_is_body or batch.back_is_body:
            azimuth = Sight(network.state, batch, backward=not batch.target_is_body).angles[0]
            end[:, rows] = start[:, rows] + RAY_M * np.array([np.cos(azimuth), np.sin(azimuth)])
    return vertices(start, end)


def residuals_layer(
    adjustment: Adjustment, names: dict[str, str] | None = None, reduction: np.ndarray | None = None
) -> Layer:
    """`names` are the user's names of stand-in points; `reduction` is what a method added to the values."""
    network, solution, rows = adjustment.network, adjustment.solution, shown_rows(adjustment)
    observations, found, units = network.observations, solution.reliability, network.display_units()
    kinds = np.array([kind.name for kind in KINDS], object)[observations.kind]
    kinds[observations.of_point] = [kind.removeprefix("obs_") for kind in kinds[observations.of_point]]
    whole = np.where(network.angular, DEGREE, 1.0)
    observed = observations.value.copy()
    if reduction is not None:
        observed[: reduction.size] -= reduction
    adjusted = (observed + solution.residual) / whole
    circular = network.angular & observations.trait("plan") & (observations.trait("ends") > 1)
    with np.errstate(invalid="ignore", divide="ignore"):
        bias_to_noise = NONCENTRALITY * np.sqrt(
            np.maximum(solution.weights.matrix.diagonal() * (found.mdb / NONCENTRALITY) ** 2 - 1, 0)
        )
    columns = {
        "row": observations.row,
        "station": observations.station,
        "target": observations.target,
        "back": observations.back,
        "kind": kinds,
        "observed": observed / whole,
        "adjusted": np.where(circular, adjusted % 360, adjusted),
        "residual": solution.residual / units,
        "sigma": solution.weights.sigma / units,
        "unit": np.where(network.angular & ~observations.are("obs_B", "obs_L"), "″", "m"),
        "redundancy": found.redundancy,
        "w": found.w,
        "mdb": found.mdb / units,
        "effect": _external(adjustment),
        "bnr": bias_to_noise,
        "status": adjustment.status,
        "table": observations.source,
    }
    columns = {name: values[rows] for name, values in columns.items()}
    for end in ("target", "back") if names else ():
        columns[end] = np.array([(names or {}).get(name, name) for name in columns[end]], object)
    return Layer("residuals", columns, network.grid, _lines(adjustment)[rows])


def adjustment_verdict(adjustment: Adjustment, journal: Journal, facts: list[tuple[str, str]] | None = None) -> Verdict:
    test, suspects, rejected = adjustment.test, int(adjustment.suspect.sum()), int(adjustment.rejected.sum())
    if suspects:
        worst = int(np.abs(np.nan_to_num(adjustment.solution.reliability.w)).argmax())
        grade, headline = (
            "bad",
            tr(
                "A blunder is likely. Check or measure again: {observation}.",
                observation=adjustment.network.observations.label(worst),
            ),
        )
    elif test.dof <= 0:
        grade, headline = "doubtful", tr("The result is unchecked: there are no spare observations.")
    elif test.sigma0 > test.bounds[1]:
        grade, headline = (
            "bad",
            tr("The observations disagree more than their sigmas allow, though no single one stands out."),
        )
    elif rejected:
        grade, headline = "doubtful", tr("The observations agree, after the rejection of {count}.", count=rejected)
    elif not test.passed:
        grade, headline = "doubtful", tr("No blunder is found. The observations agree better than their sigmas say.")
    else:
        grade, headline = "good", tr("The observations agree with their sigmas, and no blunder is found.")
    if grade == "good" and journal.warnings:
        grade, headline = "doubtful", f"{headline} {tr('Read the warnings.')}"
    bounds = f" ({number(test.bounds[0], 2)} – {number(test.bounds[1], 2)})" if test.dof > 0 else "—"
    statistics = [
        (tr("σ0 (passes within)"), number(test.sigma0, 2) + bounds),
        (tr("Degrees of freedom"), str(test.dof)),
        (tr("Observations"), str(shown_rows(adjustment).size)),
        (tr("Suspect"), str(suspects)),
        (tr("Rejected"), str(rejected)),
    ]
    return Verdict(grade, headline, [*(facts or []), *statistics])


def residuals_section(layer: Layer) -> Section:
    columns = layer.columns
    doubtful = np.isin(columns["status"], ("suspect", "rejected"))
    worst = np.where(columns["status"] == "rejected", np.inf, np.abs(columns["w"]))
    shown = np.argsort(-np.nan_to_num(worst, nan=-1.0), kind="stable")[:MOST_ROWS]
    texts = {name: np.full(len(layer), None, object) for name in ("observed", "residual", "sigma", "mdb")}
    for row in shown.tolist():
        seconds = columns["unit"][row] == "″"
        texts["observed"][row] = (
            format_angle(columns["observed"][row])
            if seconds or columns["kind"][row][-1] in "BL"
            else number(columns["observed"][row], 4)
        )
        for name in ("residual", "sigma", "mdb"):
            text = number(columns[name][row], 2 if seconds else 4, signed=name == "residual")
            texts[name][row] = text and text + "″" * seconds
    names = "row station back target kind observed residual sigma redundancy w mdb effect status"
    return table(tr("Observations"), Layer("", columns | texts), names, worst, doubtful)


def parameter_sections(adjustment: Adjustment) -> list[Section]:
    """The fit of each kind or group, and the instrumental unknowns."""
    network, solution = adjustment.network, adjustment.solution
    parts = [
        part
        for part in components(solution, adjustment.settings.variance_components or "kind")
        if part.redundancy > 0.01
    ]
    fits = [
        (part.name, str(part.count), number(part.redundancy, 1), number(part.sigma0, 2), number(part.factor, 2))
        for part in parts
    ]
    unknowns = []
    for index in np.flatnonzero(network.unknown[network.state.first_extra :]).tolist():
        if (sort := network.extras.sorts[index]) != "orientation":
            _, unit, size = EXTRAS[sort]
            sigma = adjustment.scale * np.sqrt(solution.variances[network.state.first_extra + index])
            unknowns.append(
                (
                    network.extras.label(index),
                    number(network.state.extras[index] / size, 3),
                    number(sigma / size, 3),
                    tr(unit) if unit else "",
                )
            )
    return [
        listed(
            tr("Fit by kind or group"),
            [tr("Kind"), tr("Observations"), tr("Redundancy"), "σ0", tr("Sigmas multiplied by")],
            fits,
        ),
        listed(tr("Instruments and refraction"), [tr("Unknown"), tr("Value"), "σ", tr("Unit")], unknowns),
    ]
