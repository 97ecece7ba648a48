"""Transformations through QGIS."""

import pyproj
import pytest
from in_qgis import cells_of
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from support import CRS, MAIN
from world import TO_XYZ
from writers import write_csv

LINE = '"Зона", 8, 1001, 7, 24.5, 0, 1, 1250000, -5000000'
GRID = "+proj=tmerc +lon_0=24.5 +x_0=1250000 +y_0=-5000000 +ellps=krass"


@pytest.mark.parametrize(
    "target",
    [
        {"TARGET_CRS": LINE},
        {"TARGET_CRS_TEXT": LINE},
        {"TARGET_CRS": GRID},
        {"TARGET_CRS_TEXT": pyproj.CRS(GRID).to_wkt()},
    ],
)
def test_geocentric_coordinates_go_to_a_local_system_and_back(run, tmp_path, target):
    table = write_csv(tmp_path / "xyz.csv", [{"id": "A", **dict(zip("XYZ", TO_XYZ.transform(24.9, 48.4, 612)))}])
    run("transformpoints", POINTS=table, CRS=CRS, OUTPUT=tmp_path / "local.gpkg", **target)
    layer = QgsVectorLayer(str(tmp_path / "local.gpkg"))
    assert cells_of(layer, "easting northing H") == pytest.approx([*pyproj.Proj(GRID)(24.9, 48.4), 612], abs=1e-4)
    back = run("transformpoints", POINTS=layer, TARGET_CRS=CRS)
    (point,) = back["OUTPUT"].getFeatures()
    assert (back["VERDICT"], list(point.geometry().asPoint())) == ("good", pytest.approx([24.9, 48.4], abs=1e-9))


def test_a_bad_geocentric_cell_is_named(run, tmp_path):
    rows = [{"id": name, "X": x, "Y": 1786500.1, "Z": 4746900.2} for name, x in (("A", 3848700.0), ("B", "38487OO"))]
    with pytest.raises(QgsProcessingException, match="row 2 .*column 'X', value '38487OO'"):
        run("transformpoints", POINTS=write_csv(tmp_path / "xyz.csv", rows), CRS=CRS, TARGET_CRS=CRS)


def test_a_fit_is_reused_by_transformpoints_and_by_qgis(run, example):
    network = run("adjustnetwork", REJECT=True, **MAIN)["OUTPUT"]
    done = run(
        "fittransformation",
        "RESIDUALS",
        POINTS=network,
        TARGET_POINTS="site_grid.csv",
        PIPELINE="p.txt",
        CRS_FILE="c.wkt",
    )
    assert (done["VERDICT"], done["ROTATION"], done["RESIDUALS"].featureCount()) == (
        "good",
        pytest.approx(12, abs=1e-3),
        7,
    )
    wanted = cells_of(done["OUTPUT"], "easting northing H")
    again = run("transformpoints", POINTS=network, OPERATION=(example / "p.txt").read_text())
    assert cells_of(again["OUTPUT"], "easting northing H") == pytest.approx(wanted, abs=1e-6)
    site = QgsCoordinateReferenceSystem.fromWkt((example / "c.wkt").read_text("utf-8"))
    to_site = QgsCoordinateTransform(network.crs(), site, QgsProject.instance())
    drawn = [value for row in network.getFeatures() for value in to_site.transform(row.geometry().asPoint())]
    assert drawn == pytest.approx(cells_of(done["OUTPUT"], "easting northing"), abs=1e-3)
