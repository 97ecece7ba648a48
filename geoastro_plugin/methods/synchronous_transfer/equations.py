"""Filippov's own equations for a synchronous transfer, with the misprints corrected as docs/methods.md lists them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...adjustment.solution import Solution
from ...geodesy.space import horizon, polar, to_local
from ...geodesy.units import DEGREE, mean_angles, wrapped
from ...messages import Journal, tr
from ..astronomy.marks import Marks
from ..astronomy.sightings import sky_angles

WIDEST = 1.5 * DEGREE


@dataclass(frozen=True)
class PaperSolution:
    first: int
    second: int
    stars: np.ndarray
    delta: np.ndarray  # Δ₁₂ of (9), for each star
    f: float  # (12)
    free_term: np.ndarray  # l of (8), with α₂⁰ the rigorous bearing
    residual: np.ndarray
    turn: float  # Δα₂
    deflection: np.ndarray


def _measured(solution: Solution, station: int, mark_azimuth: float) -> tuple[np.ndarray, np.ndarray]:
    """For each body, the measured angle from the mark to it and its zenith distance, or NaN.

    A measured value is the adjusted one less its residual; taken so, it is free of refraction,
    parallax, limb and faces.
    """
    network, observations = solution.network, solution.network.observations
    count, residual = network.state.bodies.names.size, solution.residual
    here = (network.ends[0] == station) & solution.weights.used
    circle = network.circles
    to_marks = here & ~observations.celestial & observations.are("direction")
    of_mark = np.nan_to_num(mean_angles(circle[to_marks], residual[to_marks], circle.max() + 1))[circle]
    rows = np.flatnonzero(here & observations.celestial)
    azimuth, zenith = sky_angles(solution, rows)
    body, flat = observations.body.max(axis=0)[rows], observations.trait("plan")[rows]
    angle = azimuth - mark_azimuth - np.where(observations.body[0] >= 0, residual - of_mark, -residual)[rows]
    upright = zenith - residual[rows] * observations.zenith_sign[rows]
    return mean_angles(body[flat], angle[flat], count), mean_angles(body[~flat], upright[~flat], count)


def solve_as_paper(solution: Solution, marks: Marks, first: int, second: int, journal: Journal) -> PaperSolution:
    network, ends = solution.network, np.array([first, second])
    state, mark = network.state, marks.mark[[int(np.argmax(marks.station == one)) for one in ends]]
    bearing, astronomical, geodetic = (
        solution.derive(kind, ends, mark).value for kind in ("bearing", "azimuth", "geodetic_azimuth")
    )
    (beta1, z1), (beta2, z2) = (_measured(solution, one, azimuth) for one, azimuth in zip(ends.tolist(), astronomical))
    stars = np.flatnonzero(np.isfinite(beta1 + beta2) & np.isfinite(np.fmax(z1, z2)))
    beta1, beta2, z1, z2 = beta1[stars], -beta2[stars], z1[stars], z2[stars]  # β₂ runs from the star to the mark

    (b1, b2), (l1, l2) = state.position[:2, ends]
    gamma = network.grid.convergence_and_scale(state.position[:, ends])[0]
    d_b, d_l, b_m = b2 - b1, float(wrapped(l2 - l1)), (b1 + b2) / 2
    gamma12 = 2 * np.arctan(np.tan(d_l / 2) * np.sin(b_m) / np.cos(d_b / 2))
    f = float(gamma12 - (gamma[1] - gamma[0]))  # what the series (12) stands for, and right for any grid
    if max(abs(d_b), abs(d_l)) > WIDEST:
        journal.warn(
            tr(
                "{first} and {second} are over 1.5° apart, which is past the range of the paper's equations. Use the "
                "rigorous METHOD.",
                first=marks.stations.ids[first],
                second=marks.stations.ids[second],
            )
        )
    arc_azimuth, arc = polar(to_local(horizon(b1, l1), horizon(b2, l2)[2]))  # (10): on the sphere

    a1 = geodetic[0] + beta1
    r1, delta = arc_azimuth - a1, np.zeros(stars.size)
    for _ in range(6):  # the closing formula gives the zenith distance that was not measured
        big_z1 = np.where(
            np.isnan(z1), np.arccos(np.cos(z2) * np.cos(arc) - np.sin(z2) * np.sin(arc) * np.cos(r1 + delta)), z1
        )
        big_z2 = np.where(np.isnan(z2), np.arccos(np.cos(z1) * np.cos(arc) + np.sin(z1) * np.sin(arc) * np.cos(r1)), z2)
        q = np.arcsin(np.sin(arc) * np.sin(r1) / np.sin(big_z2))
        delta = 2 * np.arctan(np.tan(q / 2) * np.cos((big_z1 + big_z2) / 2) / np.cos((big_z2 - big_z1) / 2))  # (9)
    a2 = a1 + gamma12 - delta

    xi, eta = state.deflection[:, ends]
    delta1 = (eta[0] * np.cos(a1) - xi[0] * np.sin(a1)) / np.tan(big_z1)
    to_plane = bearing - geodetic + gamma  # Σ₁ and Σ₂ of (1)
    to_normal = geodetic - astronomical + eta * np.tan([b1, b2])  # Σ′₁ and Σ′₂ of (5)
    total = np.diff(wrapped(to_plane) + wrapped(to_normal))[0] + delta1
    free_term = wrapped(bearing[1] - bearing[0] + delta - f - beta1 - beta2 - total)  # (8)
    design = np.column_stack([np.ones(stars.size), -np.sin(a2) / np.tan(big_z2), np.cos(a2) / np.tan(big_z2)])  # (7)
    weight = np.sin(big_z2)
    unknowns = np.linalg.lstsq(design * weight[:, None], -free_term * weight, rcond=None)[0]
    return PaperSolution(
        first,
        second,
        state.bodies.names[stars],
        delta,
        f,
        free_term,
        design @ unknowns + free_term,
        unknowns[0],
        unknowns[1:],
    )
