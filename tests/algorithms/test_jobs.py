"""Whole jobs through Processing: the walk-through, chains, models, and the reference cases."""

import re
import sys

import numpy as np
import pytest
from iers import finals, serving
from in_qgis import rows_by
from network_files import gama_text
from qgis.core import QgsExpression, QgsProcessingException
from support import CRS, MODEL_RUNS, ROOT, SHARED, model_parameters, needs_shared, output_of, walkthrough
from world import World, every, seconds
from writers import write_csv, write_tables

from geoastro_plugin.layers.profile import earth_orientation_file


def test_the_walkthrough(run, example):
    for name, parameters, lines in walkthrough():
        log = run(name, **parameters)["log"]
        for line in lines:
            assert line in log, name


@needs_shared
def test_the_shared_reference_cases():
    output_of([sys.executable, SHARED / "tools" / "check_cases.py"], cwd=ROOT)


@needs_shared
@pytest.mark.parametrize("group", sorted(path.name for path in (SHARED / "trials").glob("*/") if path.is_dir()) or [""])
def test_the_shared_trials(group):
    output_of([sys.executable, SHARED / "tools" / "check_trials.py", group], cwd=ROOT)


@needs_shared
def test_sattenhausens_blunder_is_rejected_first(run):
    case = SHARED / "cases" / "real_sattenhausen"
    log = run(
        "adjustnetwork",
        POINTS=case / "points.csv",
        OBSERVATIONS=case / "observations.csv",
        CRS="EPSG:31467",
        GRID_CRS="EPSG:31467",
        REJECT=True,
    )["log"]
    assert re.search(r"The (\S+ \S+) .* It is left out", log)[1] == "grid_distance 1087–20"


def test_direct_and_inverse_problems(run, tmp_path):
    points = write_csv(tmp_path / "p.csv", [{"id": "A", "B": 55.75, "L": 37.5}])
    legs = [
        {"station": a, "target": b, "geodesic_azimuth": 45, "ellipsoid_distance": length}
        for a, b, length in (("A", "B", 10000), ("B", "C", 70000))
    ]
    ends = run("directproblem", POINTS=points, OBSERVATIONS=write_csv(tmp_path / "o.csv", legs), CRS=CRS)["OUTPUT"]
    assert (rows_by("id", ends)["B"]["B"], rows_by("id", ends)["B"]["L"]) == pytest.approx(
        (55.81345725, 37.61278701), abs=1e-8
    )
    lines = rows_by(
        "target", run("inverseproblem", POINTS=points, CONTROL=ends, OBSERVATIONS=tmp_path / "o.csv", CRS=CRS)["OUTPUT"]
    )
    assert [lines["B"][name] for name in ("gamma", "bearing")] == pytest.approx([-1.239975, 46.240421], abs=1e-6)
    assert lines["B"]["bearing"] == pytest.approx(
        lines["B"]["geodesic_azimuth"] - lines["B"]["gamma"] - lines["B"]["delta"], abs=1e-10
    )
    assert (lines["B"]["grid_distance"], lines["C"]["ellipsoid_distance"]) == pytest.approx(
        (10001.006, 70000), abs=1e-3
    )
    assert (
        "over 60 km long or near a pole, past the range of the method. Use the exact METHOD (“Method”): 2."
        in run("directproblem", POINTS=points, OBSERVATIONS=tmp_path / "o.csv", CRS=CRS, METHOD=1)["log"]
    )


def test_a_nearly_antipodal_line(run, tmp_path):
    points = write_csv(tmp_path / "p.csv", [{"B": 0, "L": 0}, {"B": 0.5, "L": 179.7}])
    (line,) = run("inverseproblem", "REPORT", POINTS=points, CRS="EPSG:4326")["OUTPUT"].getFeatures()
    assert (line["ellipsoid_distance"], line["geodesic_azimuth"]) == (
        pytest.approx(19944127.421, abs=1e-3),
        pytest.approx(15.556883, abs=1e-6),
    )


def test_gauss_kruger_zones(run, tmp_path):
    points = write_csv(tmp_path / "p.csv", [{"id": "A", "B": 55.75, "L": 37.5}, {"id": "B", "B": 55.75, "L": 43.5}])
    own = rows_by("id", run("gausskruger", POINTS=points, CRS=CRS, OWN_ZONES=True)["OUTPUT"])
    assert [own[name][field] for name in "AB" for field in ("zone", "northing", "easting")] == pytest.approx(
        [7, 6181855.650, 7405809.974, 8, 6181855.650, 8405809.974], abs=1e-3
    )
    assert own["A"]["scale"] == pytest.approx(1 + 94190**2 / 2 / 6386e3**2, abs=1e-7)
    other = run("gausskruger", POINTS=points, CRS=CRS, ZONE_WIDTH=1, ZONE=13)["OUTPUT"]
    assert (other.crs().authid(), rows_by("id", other)["A"]["easting"]) == (
        "EPSG:2529",
        pytest.approx(13405809.974, abs=1e-3),
    )
    with pytest.raises(QgsProcessingException, match="another datum"):
        run("gausskruger", POINTS=points, CRS=CRS, GRID_CRS="EPSG:32637")
    with pytest.raises(QgsProcessingException, match="Set the parameter CRS"):
        run("gausskruger", POINTS=points)


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("geoastro_dms(47.78129, 1)", "47°46′52.6″"),
        ("geoastro_dms(359.9999999)", "0°00′00.00″"),
        ("geoastro_angle('12°15′36″ ю.ш.')", pytest.approx(-12.26)),
        ("geoastro_angle(12.30, 'dms')", 12.5),
        ("geoastro_zone(37.5) || '/' || geoastro_zone(37.5, 3)", "7/13"),
        ("geoastro_convergence(55.75, 37.5, 'EPSG:4284')", pytest.approx(-1.239975, abs=1e-6)),
        ("geoastro_bearing(55.75, 37.5, 55.81345725, 37.61278701, 'EPSG:28407')", pytest.approx(46.240421, abs=5e-6)),
        ("geoastro_dms(NULL) IS NULL", 1),
        ("try(geoastro_angle('47 61 00'), 'refused')", "refused"),
    ],
)
def test_expression_functions(plugin, expression, value):
    assert QgsExpression(expression).evaluate() == value


@pytest.mark.parametrize("saved_as", ["TEMPORARY_OUTPUT", "b.csv", "b.shp", "b.xlsx"])
def test_a_bearing_feeds_an_adjustment_in_another_zone_and_unit(run, tmp_path, saved_as):
    world = World()
    pairs = world.lattice(2, 3, 4000, relief=300, deflection=4)
    points = write_csv(tmp_path / "p.csv", world.table(("P0_0",), rough=90))
    sun = write_csv(tmp_path / "s.csv", world.sun_sets("P0_0", "P1_1", every("2024-05-05T05:00", 110, 7)))
    found = run(
        "astroazimuth",
        "DEFLECTIONS",
        POINTS=points,
        OBSERVATIONS=sun,
        CRS=CRS,
        DUT1=0,
        POLE_X=0,
        POLE_Y=0,
        OUTPUT=saved_as if saved_as.isupper() else tmp_path / saved_as,
    )
    distances = write_csv(tmp_path / "d.csv", world.rows(pairs, {"distance": 0.01}, 0))
    result = run(
        "adjustnetwork",
        POINTS=points,
        OBSERVATIONS=distances,
        MORE_OBSERVATIONS=[found["OUTPUT"]],
        PLUMB=found["DEFLECTIONS"],
        CRS=CRS,
        ZONE=4,
        ANGLE_UNIT=2,
    )
    assert result["DOF"] == len(pairs) + 1 - 10
    assert "hold numbers but are not used" not in result["log"]
    for name, row in rows_by("id", result["OUTPUT"]).items():
        assert np.abs(seconds([row["B"], row["L"]], world.points[name][:2])).max() < 1e-4


def test_a_difference_is_refused_as_a_plumb_line(run, example):
    rows = (example / "synchronous_points.csv").read_text().replace(",xi,eta", ",first,second")
    (example / "p.csv").write_text(rows)
    found = run("synctransfer", "DEFLECTIONS", POINTS="p.csv", OBSERVATIONS="synchronous.csv", CRS=CRS)
    with pytest.raises(QgsProcessingException, match="no plumb line"):
        run("deflections", POINTS="p.csv", PLUMB=found["DEFLECTIONS"], CRS=CRS)


def test_a_levelled_raster_serves_an_adjustment(run, tmp_path):
    world = World()
    pairs = world.lattice(3, 3, 5000, relief=800)
    zeta = {name: 30 + 0.004 * np.radians(place[0] - 48.4) * 6371 * 5 for name, place in world.points.items()}
    astronomical = [
        row | {"xi": -2e-5 * 206264.8, "eta": 0, "zeta": zeta[row["id"]] if row["id"] == "P0_0" else None}
        for row in world.table(world.points)
    ]
    raster = run(
        "astrolevelling", POINTS=write_csv(tmp_path / "a.csv", astronomical), CRS=CRS, RASTER=tmp_path / "zeta.tif"
    )["RASTER"]
    normal = [
        {name: cell for name, cell in row.items() if name != "H"} | {"H_normal": row["H"] - zeta[row["id"]]}
        for row in world.table(("P0_0", "P2_2"), rough=200)
    ]
    tables = write_tables(tmp_path, normal, world.rows(pairs, {"distance": 0.01}, 0))
    for name, row in rows_by("id", run("adjustnetwork", **tables, CRS=CRS, GEOID=raster)["OUTPUT"]).items():
        assert (row["zeta"], row["H"]) == pytest.approx((zeta[name], world.points[name][2]), abs=3e-4)


@pytest.mark.parametrize("name", MODEL_RUNS)
def test_the_models(run, plugin, name):
    outputs = {
        definition.description(): definition.name()
        for definition in plugin.provider.algorithm(name).destinationParameterDefinitions()
    }
    result = run(name, *outputs.values(), **model_parameters(name))
    points = result[outputs["Adjusted points"]]
    assert points.labelsEnabled()
    world = World().add("Quarry", 2500, 5700).add("T2", 2750, 2350)  # where the example was simulated
    point = "T2" if name == "densification" else "Quarry"
    row = rows_by("id", points)[point]
    assert np.hypot(*(world.plane(point) - [row["northing"], row["easting"]])) < 4 * row["ellipse_a"] < 0.2
    if name == "astrogeoid":
        row = rows_by("id", result[outputs["Heights of the quasigeoid"]])["Summit"]
        true = 31.25 - (4 * 5900 + 0.25e-3 * 5900**2 - 5 * 1500 + 0.4e-3 * 1500**2) / 206264.8
        assert row["zeta"] == pytest.approx(true, abs=0.1)


def test_imported_tables_adjust_like_the_file(run, example):
    (example / "net.gkf").write_text(gama_text("en").replace('val="-28"', 'val="-28.004"'))
    tables = run("importnetwork", "OBSERVATIONS", "CORRELATIONS", INPUT="net.gkf")
    chained = run(
        "adjustnetwork",
        POINTS=tables["OUTPUT"],
        OBSERVATIONS=tables["OBSERVATIONS"],
        CORRELATIONS=tables["CORRELATIONS"],
        LOCAL=True,
        HEIGHTS=2,
    )
    assert chained["SIGMA0"] == pytest.approx(run("adjustfile", INPUT="net.gkf")["SIGMA0"])
    assert (
        "no table of CORRELATIONS"
        in run("adjustnetwork", POINTS=tables["OUTPUT"], OBSERVATIONS=tables["OBSERVATIONS"], LOCAL=True)["log"]
    )


def test_earth_orientation_is_refreshed_only_by_a_whole_file(run, example):
    whole = finals(70_000, 30, 100).encode()
    (example / "late.csv").write_text("station,back,target,angle,time\nOak,Sun,Tower,0,2050-07-20T06:00Z\n")
    sighting = {"POINTS": "points.csv", "OBSERVATIONS": "late.csv", "CRS": CRS}
    assert "outside the Earth-orientation table" in run("astroazimuth", **sighting)["log"]
    try:
        with serving(whole) as url:
            assert run("updateearthorientation", URL=url)["LAST_OBSERVED"] == 70_029
        cut = len(whole) // 130 * 60
        for reply in (
            (whole[:cut], len(whole)),
            (whole[:cut], False),
            (whole[: cut - 30], False),
            (b"<html>", None),
            (b"gone", None, 404),
        ):
            with serving(*reply) as url, pytest.raises(QgsProcessingException):
                run("updateearthorientation", URL=url)
            assert earth_orientation_file().read_bytes() == whole
        with (
            serving(b"gone", status=404) as url,
            pytest.raises(QgsProcessingException, match="the mirror https://maia"),
        ):
            run("updateearthorientation", URL=url)
        assert "UT1 − UTC is +0.1000 s" in run("astroazimuth", **sighting)["log"]
    finally:
        earth_orientation_file().unlink(missing_ok=True)


def test_a_position_from_the_sky_feeds_the_other_algorithms(run, example):
    """The example's Oak is at 48.4°, 24.9°, with ξ = 4″ and η = −5″, and Oak–Tower is 25°16′24.8″."""
    found = run("astroposition", OBSERVATIONS="stars.csv", CRS=CRS, OUTPUT="position.gpkg", REPORT="position.html")
    assert found["VERDICT"] == "good"
    assert "2024-06-20 20:12:00.000" in (example / "position.html").read_text("utf-8")
    oak = next(run("deflections", POINTS="points.csv", PLUMB="position.gpkg", CRS=CRS)["OUTPUT"].getFeatures())
    assert [oak["xi"], oak["eta"]] == pytest.approx([4, -5], abs=3)
    line = next(run("astroazimuth", POINTS="position.gpkg", OBSERVATIONS="sun.csv")["OUTPUT"].getFeatures())
    assert (line["bearing"] - 25 - 16 / 60) * 3600 == pytest.approx(24.8, abs=3 * line["sigma_bearing"] + 1)  # and δ
    tables = {
        "POINTS": "trilateration_points.csv",
        "OBSERVATIONS": "trilateration.csv",
        "MORE_OBSERVATIONS": ["sun.csv"],
    }
    network = run("adjustnetwork", CONTROL="position.gpkg", CRS=CRS, **tables)["OUTPUT"]
    assert [point["sigma_B"] for point in network.getFeatures()] == pytest.approx([154] * 10, abs=1)  # 5″


def test_a_transfer_shows_its_base_and_a_report_each_sets_result(run, example):
    tables = {"POINTS": "synchronous_points.csv", "OBSERVATIONS": "synchronous.csv", "CRS": CRS}
    found = run("synctransfer", "BASE", REPORT="r.html", **tables)
    lines = [(line["station"], line["target"], line["given_dms"] or "") for line in found["BASE"].getFeatures()]
    assert lines == [("Oak", "Tower", "25°16′24.80″"), ("Oak", "Far", "")]
    report = (example / "r.html").read_text("utf-8")
    assert "is 118°09′01" in report.split("</p>")[1] and "zone 5" in report.split("</p>")[1]
    assert all(words in report for words in ("m_Δ", "(13)", "Each set&#39;s result", "Field book"))


@pytest.mark.parametrize(("purpose", "words"), [(0, "A short shot"), (1, "index error"), (2, "Measure the zenith")])
def test_each_plan_explains_its_sigma(run, purpose, words):
    place = {"LATITUDE": "48.4", "LONGITUDE": "24.9", "DATE": "2024-06-20", "BODIES": 1, "PURPOSE": purpose}
    found = run("planobservations", **place, **({"LATITUDE_2": "49.2", "LONGITUDE_2": "25.8"} if purpose == 2 else {}))
    assert words in found["log"]
    assert ("set_zenith_2" in found["OUTPUT"].fields().names()) == (purpose == 2)
