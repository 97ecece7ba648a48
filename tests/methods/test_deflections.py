"""Deflections of the vertical from astronomical and geodetic coordinates."""

import numpy as np
import pytest
from support import points_of
from world import GEOD, World

from geoastro_plugin.geodesy.units import ARCSEC
from geoastro_plugin.methods.astronomy.plumb_lines import from_coordinates


def test_deflections_from_coordinates():
    rows = [
        {"id": name, "B": 60, "L": 179.999, "phi": "60 00 04", "lam": "179 59 57.6 W", "fix": fix}
        for name, fix in (("A", "BL"), ("B", ""))
    ]
    plumb = from_coordinates(points_of(rows))
    assert plumb.deflection[:, 0] / ARCSEC == pytest.approx([4, 3])
    assert plumb.nature.tolist() == ["true", "conditional"]


def test_deflection_sigmas_match_the_scatter_position_errors_included():
    world, rows = World(60, 30).add("A", 0, 0, 0, 4, -3), []
    (latitude, longitude, _), (phi, lam) = world.points["A"], world.plumb("A")
    sigmas = {"fix": "weighted", "sigma_B": 12, "sigma_L": 20, "sigma_phi": 0.3, "sigma_lam": 0.9}
    for name, (north, east, d_phi, d_lam) in enumerate(world.random.normal(0, (12, 20, 0.3, 0.9), (2000, 4))):
        east_of, north_of, _ = GEOD.fwd(longitude, latitude, np.degrees(np.arctan2(east, north)), np.hypot(north, east))
        rows.append({"id": name, "B": north_of, "L": east_of, "phi": phi + d_phi / 3600, "lam": lam + d_lam / 3600})
    plumb = from_coordinates(points_of([row | sigmas for row in rows]))
    ratios = (plumb.deflection - np.array([[4], [-3]]) * ARCSEC) / plumb.sigma_deflection
    assert np.sqrt(np.mean(ratios**2, axis=1)) == pytest.approx([1, 1], abs=0.05)  # three standard errors
