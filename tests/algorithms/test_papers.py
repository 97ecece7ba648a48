"""Classes, instruments, and the papers that are handed in."""

import re
import zipfile

import pytest
from osgeo import gdal
from qgis.core import QgsExpressionContextUtils, QgsProcessingException, QgsProject
from scipy import stats
from support import CRS, MAIN
from world import World
from writers import write_tables

from geoastro_plugin.algorithms import presets
from geoastro_plugin.algorithms.adjust_network import AdjustNetwork
from geoastro_plugin.gui.topics import topic_of
from geoastro_plugin.layers.runs import RunRecord
from geoastro_plugin.results.papers import confidence_factor


@pytest.fixture
def loop(tmp_path):
    """A loop of levelling, 4 km long, that miscloses by 15 mm."""
    rows = [
        {"station": a, "target": b, "dh": dh, "line_length": 2000}
        for a, b, dh in (("007", "@1+1", 1.015), ("@1+1", "007", -1))
    ]
    points = [{"id": "007", "H": 100, "fix": "H"}, {"id": "@1+1", "H": 101}]
    return write_tables(tmp_path, points, rows) | {"LOCAL": True}


@pytest.fixture
def profile(tmp_path, monkeypatch):
    monkeypatch.setattr(presets, "profile_folder", lambda: tmp_path)


def limit(done):
    (row,) = done["OUTPUT"].getFeatures()
    return round(row["limit_height"], 6), row["status"], done["VERDICT"]


def test_a_class_fills_the_limits_that_are_empty(run, loop):
    done = run("misclosures", CLASS="нивелирование ii класса", **loop)
    assert limit(done) == (0.010, "over", "bad")
    assert "heights 5 mm √km*. * No source has confirmed" in done["log"]
    done = run("misclosures", CLASS="Levelling of class II", LIMIT_HEIGHT=8, **loop)
    assert limit(done) == (0.016, "ok", "good")
    assert "No source" not in done["log"]
    assert limit(run("misclosures", **loop)) == (0.1, "ok", "doubtful")
    with pytest.raises(QgsProcessingException, match="Write one of: Theodolite traverse"):
        run("misclosures", CLASS="V", **loop)


def test_a_class_of_the_users_own_travels_with_the_run(run, loop, profile):
    own = presets.Preset(("Dam",), {"LIMIT_HEIGHT": "1,5"})
    presets.save_presets(presets.CLASSES, [own, *presets.shipped(presets.CLASSES)])
    stored = RunRecord.of(run("misclosures", CLASS="dam", **loop)["OUTPUT"]).parameters["CLASS"]
    presets.save_presets(presets.CLASSES, [])
    assert limit(run("misclosures", CLASS=stored, **loop)) == (0.003, "over", "bad")


def test_an_instrument_sets_what_is_left_at_its_default(run, loop):
    def sigma(**more):
        done = run("adjustnetwork", "RESIDUALS", INSTRUMENT="Optical level", **loop, **more)
        return next(done["RESIDUALS"].getFeatures())["sigma"] / 2**0.5

    assert (sigma(), sigma(SIGMA_DH=2), sigma(SIGMA_DH=7)) == pytest.approx((0.005, 0.005, 0.007))


def test_an_adjustment_tests_misclosures_only_on_request(run, loop, tmp_path):
    plain = run("adjustnetwork", REPORT=tmp_path / "r.html", SIGMA_DH=7, **loop)
    assert plain["VERDICT"] == "good"
    assert "<td>+15.0</td>" in (tmp_path / "r.html").read_text("utf-8")
    strict = run("adjustnetwork", LIMIT_HEIGHT=5, SIGMA_DH=7, **loop)
    assert (strict["VERDICT"], "the limit is 10.0 mm" in strict["log"]) == ("doubtful", True)


def test_the_workbook_keeps_text_as_text_and_numbers_as_numbers(run, loop, tmp_path):
    project = QgsProject.instance()
    project.setTitle("Dam <1>")
    QgsExpressionContextUtils.setProjectVariable(project, "geoastro_organisation", "=Survey")
    run("misclosures", WORKBOOK=tmp_path / "w.xlsx", **loop)  # an earlier one is replaced
    run("adjustnetwork", WORKBOOK=tmp_path / "w.xlsx", PAPERS=tmp_path / "p.html", **loop)
    assert "<td>Dam &lt;1&gt;</td>" in (tmp_path / "p.html").read_text("utf-8")
    book = gdal.OpenEx(str(tmp_path / "w.xlsx"))
    sheets = {
        sheet.GetName(): [list(row.items().values()) for row in sheet]
        for sheet in map(book.GetLayer, range(book.GetLayerCount()))
    }
    assert ["Organisation", "=Survey"] in sheets["1 Summary"]
    assert [row[0] for row in sheets["2 Catalogue of coordinates"] if row[0]][-2:] == ["007", "@1+1"]
    cells = zipfile.ZipFile(tmp_path / "w.xlsx").read("xl/worksheets/sheet2.xml").decode()
    assert (re.findall("<v>(.*?)</v>", cells), "<f>" in cells) == (["100.0000", "101.0075"], False)


def test_no_catalogue_is_cut_short(run, tmp_path):
    world = World()
    rows = world.rows(world.lattice(23, 23, 500), {"distance": 0.003})
    tables = write_tables(tmp_path, world.table(["P0_0", "P22_22"]), rows)
    run("adjustnetwork", CRS=CRS, REPORT=tmp_path / "r.html", PAPERS=tmp_path / "p.html", **tables)
    for name, title, count in (
        ("r", "Coordinates", 529),
        ("p", "Catalogue of coordinates", 529),
        ("p", "Adjusted observations", len(rows)),
    ):
        section = (tmp_path / f"{name}.html").read_text("utf-8").split(f"<h2>{title}</h2>")[1].split("</section>")[0]
        assert section.count("<tr") == count + 1


@pytest.mark.parametrize("dof", [1, 4, 300])
def test_the_95_percent_ellipse(dof):
    assert confidence_factor(dof) ** 2 == pytest.approx(2 * stats.f.ppf(0.95, 2, dof))
    assert confidence_factor(None) ** 2 == pytest.approx(stats.chi2.ppf(0.95, 2))


def test_failing_figures_are_drawn_along_their_routes(run, example):
    done = run("misclosures", LIMIT_ANGLE=10, LIMIT_RELATIVE=400_000, **MAIN)
    rows = list(done["OUTPUT"].getFeatures())
    given = run("gausskruger", POINTS=MAIN["POINTS"], CRS=CRS)["OUTPUT"]
    places = {point["id"]: point.geometry().asPoint() for point in given.getFeatures()}
    assert 0 < done["OVER"] < len(rows)
    for row in rows:
        assert row.geometry().asPolyline() == [places[name] for name in row["route"].split(" > ")]


def test_every_advanced_parameter_of_the_adjustment_has_a_topic():
    advanced = (spec for spec in AdjustNetwork.specs if spec.advanced and not spec.required and not spec.is_output)
    assert [spec.name for spec in advanced if topic_of(spec.name) == "Other"] == []
