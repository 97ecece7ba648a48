"""The direct problem on a sphere, against its paper's figures and against the geodesic."""

import numpy as np
import pytest
from support import SHARED, needs_shared
from world import GEOD, seconds

from geoastro_plugin.geodesy.crs import Crs
from geoastro_plugin.geodesy.units import ARCSEC
from geoastro_plugin.methods.direct_problem.sphere import azimuth_factor, latitude_correction, solve_on_sphere

KRASOVSKY = Crs.of("EPSG:4284").space


def test_the_papers_worked_example():
    start = np.radians([[47 + 46 / 60 + 52.647 / 3600], [35 + 49 / 60 + 36.330 / 3600]])
    found = solve_on_sphere(KRASOVSKY, start, np.radians([44 + 12 / 60 + 13.67 / 3600]), np.array([44797.279]))
    printed = {
        "sigma": 1446.0288,
        "u": 1036.6150,
        "v": 1008.1853,
        "delta": 2.7431,
        "delta_lambda": 1508.7204,
        "latitude_correction": 0.0261,
    }
    assert {name: getattr(found, name)[0] / ARCSEC for name in printed} == pytest.approx(printed, abs=2e-4)
    assert found.latitude[0] / ARCSEC % 60 == pytest.approx(9.63829, abs=1e-5)
    assert found.longitude[0] / ARCSEC % 60 == pytest.approx(45.05037, abs=1e-5)
    assert found.back_azimuth[0] / ARCSEC % 60 == pytest.approx(53.5567, abs=1e-4)


@pytest.mark.parametrize("hemisphere", [1, -1])
def test_the_sphere_method_follows_the_geodesic_to_60_km(hemisphere):
    latitude, azimuth = (
        values.ravel() for values in np.meshgrid(hemisphere * np.arange(30.0, 71, 5), np.arange(0.0, 360, 15))
    )
    length = np.full(latitude.size, 60e3)
    found = solve_on_sphere(KRASOVSKY, np.radians([latitude, 0 * latitude]), np.radians(azimuth), length)
    exact = GEOD.fwd(0 * latitude, latitude, azimuth, length)
    assert np.abs(seconds(np.degrees([found.longitude, found.latitude, found.back_azimuth]), exact)).max() < 0.0002


def table_1(latitudes):
    return (
        latitude_correction(KRASOVSKY, np.radians(latitudes)[:, None], np.radians(np.arange(2, 33, 2) / 60))
        / ARCSEC
        * 1e4
    )


def test_the_papers_tables_from_the_formulas():
    corners = {
        (30, 2): 3,
        (30, 28): 605,
        (30, 32): 790,
        (44, 16): 227,
        (44, 32): 907,
        (70, 2): 2,
        (70, 20): 226,
        (70, 32): 577,
    }
    for (latitude, minutes), printed in corners.items():
        assert table_1([latitude])[0, minutes // 2 - 1] == pytest.approx(printed, abs=1.5)
    assert azimuth_factor(np.radians(np.arange(30, 71, 5))) == pytest.approx(
        [1.50, 1.34, 1.17, 1.00, 0.83, 0.66, 0.50, 0.36, 0.23], abs=0.005
    )


@needs_shared
def test_all_of_the_papers_table_1_but_its_misprint():
    lines = (SHARED / "papers" / "direct-problem-short-lines.ru.md").read_text(encoding="utf-8").splitlines()
    printed = np.array(
        [
            cells
            for line in lines
            if len(cells := line.replace("°", "").split("\t")) == 17 and all(map(str.isdigit, cells))
        ],
        int,
    )
    assert printed.shape == (21, 17)
    assert np.argwhere(np.abs(np.round(table_1(printed[:, 0])) - printed[:, 1:]) > 1).tolist() == [[0, 13]]
