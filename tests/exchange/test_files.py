"""Gama, DynAdjust and GSI files, on simulated networks written by these tests."""

import random

import compare_peers
import numpy as np
import pytest
from network_files import SITE, WAYS, dynadjust_files, gama_text
from support import EXAMPLE, SHARED, adjusted, import_text, needs_shared, observations_of, points_of
from world import World

from geoastro_plugin.adjustment.settings import Settings
from geoastro_plugin.exchange.adjust import adjust_imported
from geoastro_plugin.exchange.files import import_network
from geoastro_plugin.exchange.gama.write import to_gama
from geoastro_plugin.geodesy.crs import Crs
from geoastro_plugin.messages import GeoAstroError, Journal
from geoastro_plugin.results.files import file_result


@pytest.mark.parametrize("axes", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
@pytest.mark.parametrize("handed", ["left", "right"])
def test_every_gama_convention_gives_the_same_network(axes, handed, tmp_path):
    imported = import_text(tmp_path / "net.gkf", gama_text(axes, handed))
    found = adjust_imported(imported)
    columns = file_result(imported, found, Journal()).layers["OUTPUT"]().columns
    true = np.array([SITE[name] for name in columns["id"]])
    assert np.transpose([columns[name] for name in ("northing", "easting", "H")]) == pytest.approx(true, abs=1e-6)
    assert columns["x"] == pytest.approx(true[:, :2] @ WAYS[axes[0]], abs=1e-6)
    sigmas = {
        name: value
        for row in reversed(imported.observations)
        for name, value in row.items()
        if name.startswith("sigma_")
    }
    assert [sigmas[f"sigma_{name}"] for name in ("direction", "angle", "dh", "distance")] == pytest.approx(
        [3.24, 3, 0.0025, 0.002 + 3e-6 * np.linalg.norm([260, 120, 20])]
    )
    assert imported.correlations[0]["correlation"] == pytest.approx(5 / 30 * (1 if handed == "left" else -1))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<s-distance", "<slope", "line 6: the element <slope>"),
        ('dist="0.25"', 'length="0.25"', "line 9: <dh> has no attribute 'length'"),
        ('dist="0.25"', "", "line 9: <dh> has no standard deviation"),
        ("9 5 100", "9 50 100", "line 8: the covariance matrix is not positive definite"),
        ("9 5 100", "9 5", "line 8: <cov-mat> has dim 2"),
        ("</network></gama-local>", "", "cut off"),
        (
            "<gama-local>",
            '<!DOCTYPE a [<!ENTITY x "xx"><!ENTITY y "&x;&x;">]><gama-local>',
            "line 2: XML entities are refused",
        ),
        ("<gama-local>", '<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><gama-local>', "entities are refused"),
        (
            '<gama-local><network axes-xy="ne"',
            '<!DOCTYPE gama-local SYSTEM "gama-local.dtd"><gama-local><network axes-xy="n&x;e"',
            "entit",
        ),
    ],
)
def test_gama_faults_name_their_line(old, new, words, tmp_path):
    with pytest.raises(GeoAstroError, match=words):
        import_text(tmp_path / "net.gkf", gama_text().replace(old, new))


def test_a_local_network_survives_the_round_trip_through_gama(tmp_path):
    imported = import_text(tmp_path / "net.gkf", gama_text("sw", "right").replace('val="-28"', 'val="-28.004"'))
    first = adjust_imported(imported)
    network = first.network
    again = adjust_imported(
        import_text(tmp_path / "again.gkf", to_gama(network.points, network.observations, first.settings, Journal()))
    )
    assert again.network.state.position == pytest.approx(network.state.position, abs=2e-6)
    assert again.test.chi_squared == pytest.approx(first.test.chi_squared, rel=1e-3)
    assert again.point_covariances == pytest.approx(first.point_covariances, rel=1e-5, abs=1e-12)


def test_an_exported_ellipsoidal_network_gives_the_same_grid_coordinates(tmp_path):
    world = World()
    pairs = world.lattice(3, 3, 3000, relief=400, deflection=5)
    points, rows = (
        world.table(("P0_0", "P2_2"), rough=50, plumb=world.points),
        world.rows(pairs, {"direction": 1, "zenith": 2, "distance": 0.005}, both_ways=True, hi=1.5, ht=2),
    )
    ours = adjusted(points, rows)
    flat = adjust_imported(
        import_text(tmp_path / "net.gkf", to_gama(points_of(points), observations_of(rows), Settings(), Journal()))
    )
    assert flat.network.state.position[:2] == pytest.approx(
        ours.network.grid.forward(ours.network.state.position), abs=1e-4
    )
    assert flat.test.sigma0 == pytest.approx(ours.test.sigma0, rel=1e-3)
    for extra, words in (
        (world.rows(pairs[:1], {"azimuth": 0}), "rigid conditions.*azimuth P0_0–P0_1"),
        (world.rows(pairs[:1], {"dx": 1, "dy": 1, "dz": 1}), "kinds of observation: dx"),
    ):
        with pytest.raises(GeoAstroError, match=words):
            to_gama(points_of(points), observations_of(rows + extra), Settings(), Journal())


def test_every_dynadjust_measurement_type_in_both_formats(tmp_path):
    world, files = dynadjust_files()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    journal = Journal()
    both = [import_network(tmp_path / name, journal, crs=Crs.of("EPSG:4284")) for name in ("net.msr", "net.xml")]
    for imported in both:
        found = adjust_imported(imported)
        assert found.network.state.xyz.T == pytest.approx(np.array([world.xyz(name) for name in SITE]), abs=5e-5)
        assert found.test.sigma0 < 0.01
        assert found.test.dof == 6 * 9 + 1 + 6 + 3 + 15 - 9 - 1
        pairs = {(row["first_kind"], row["second_kind"]): row["correlation"] for row in imported.correlations}
        assert pairs["dy", "dx"] == pytest.approx(3e-6 / np.sqrt(2e-4 * 1e-4))
        assert next(row["cyz"] for row in imported.observations if "dx" in row) == pytest.approx(-12e-5)


def test_dynadjusts_position_in_another_frame_and_epoch_is_brought_to_the_stations(tmp_path):
    """Alice Springs, in ICSM's GDA2020 Technical Manual."""
    cells = {"X": -4052052.6588, "Y": 4212835.9938, "Z": -2545104.6946, "SigmaXY": 0, "SigmaXZ": 0, "SigmaYZ": 0}
    cells |= dict.fromkeys(("SigmaXX", "SigmaYY", "SigmaZZ"), 1e-4)
    (tmp_path / "net.xml").write_text(
        '<DnaXmlFormat type="Combined File" referenceframe="GDA2020"><DnaStation><Name>A</Name>'
        "<Constraints>FFF</Constraints><Type>LLH</Type><StationCoord><XAxis>-23.4012</XAxis><YAxis>133.5308</YAxis>"
        "<Height>603</Height></StationCoord></DnaStation><DnaMeasurement><Type>Y</Type><Coords>XYZ</Coords>"
        "<ReferenceFrame>ITRF2014</ReferenceFrame><Epoch>01.01.2018</Epoch><Total>1</Total><First>A</First>"
        f"<Clusterpoint>{''.join(f'<{tag}>{value}</{tag}>' for tag, value in cells.items())}</Clusterpoint>"
        "</DnaMeasurement></DnaXmlFormat>"
    )
    journal = Journal()
    found = adjust_imported(import_network(tmp_path / "net.xml", journal), journal=journal)
    assert found.network.state.xyz[:, 0] == pytest.approx([-4052052.7373, 4212835.9835, -2545104.5867], abs=2e-4)
    assert "ITRF2014 (2018.00). They are transformed" in "\n".join(journal.notes)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda text: text.replace("\nK ", "\nW ", 1), "line 11: the measurement type 'W'"),
        (lambda text: text[:-9], "cut off"),
        (lambda text: text[: text.rindex("\nY")] + "\n", "cut off"),
        (lambda text: text.replace("\nS A ", "\nS Q ", 1), "line 3: the station 'Q'"),
    ],
)
def test_dna_faults_name_their_line(change, words, tmp_path):
    files = dynadjust_files()[1]
    (tmp_path / "net.stn").write_text(files["net.stn"])
    with pytest.raises(GeoAstroError, match=words):
        import_text(tmp_path / "net.msr", change(files["net.msr"]))


def test_gsi_words_and_units(tmp_path):
    narrow = "110001+000000S1 84..10+00100000 85..10+00200000 86..10-00001500 88..10+00001520 \n110002+00000012 21.324+17920356 22.322+07567500 31..06+00338712 32..00+00031980 51....+0000+000 87..11+00005000 \n"
    wide = "*410003+0000000000000002 42....+00000000000000S2 43....+0000000000001400\n*110004+000000000PNC0055 21.323+0000000013384650 22.325+0000000016000000 31..00+0000000000000000\n"
    imported = import_text(tmp_path / "book.gsi", narrow + wide)
    assert imported.points["S1"] == {
        "id": "S1",
        "northing": 200,
        "easting": 100,
        "H_normal": -1.5,
        "fix": "BL datum(H)",
    }
    first, second = (
        {name: row.get(name) for name in ("station", "target", "hi", "ht", "direction", "zenith", "distance")}
        for row in imported.observations
    )
    assert first == pytest.approx(
        {
            "station": "S1",
            "target": "12",
            "hi": 1.52,
            "ht": 1.524,
            "direction": 179 + 20 / 60 + 35.6 / 3600,
            "zenith": 68.1075,
            "distance": 33.8712,
        }
    )
    assert second == pytest.approx(
        {
            "station": "S2",
            "target": "PNC0055",
            "hi": 1.4,
            "ht": 1.524,
            "direction": 133.8465,
            "zenith": 90,
            "distance": None,
        }
    )
    for bad, words in (
        (narrow[:-6], "line 2: the word '87..11\\+0000' is cut off"),
        (narrow.replace("51....", "66...."), "line 2: the word index 66"),
        (narrow.replace("31..06", "31..02"), "does not suit word 31"),
    ):
        with pytest.raises(GeoAstroError, match=words):
            import_text(tmp_path / "book.gsi", bad)


@pytest.mark.parametrize("name", ["net.gkf", "net.msr", "net.stn", "net.xml", "net.geo", "net.gsi"])
def test_damaged_files_are_read_or_refused_cleanly(name, tmp_path):
    files = dynadjust_files()[1] | {"net.gkf": gama_text(), "net.gsi": (EXAMPLE / "site.gsi").read_text()}
    for other, text in files.items():
        (tmp_path / other).write_text(text)
    dice, refused = random.Random(1), 0
    for trial in range(160):
        text = files[name]
        for _ in range(dice.randint(1, 3)):
            at = dice.randrange(len(text))
            text = (
                text[:at]
                + dice.choice(["", "0", "9", "-", " ", "\n", "x", "1e999", '"', "<", "*", ".", "Ж"])
                + text[at + dice.choice([0, 1, 1, 1, 5, 80]) :]
            )
        (tmp_path / name).write_text(text, encoding="utf-8")
        try:
            imported = import_network(tmp_path / ("net.msr" if name in ("net.stn", "net.geo") else name))
            assert imported.points
            if trial % 8 == 0:
                assert np.isfinite(adjust_imported(imported).test.chi_squared)
        except GeoAstroError:
            refused += 1
    assert refused > 30


@needs_shared
@pytest.mark.parametrize("name", sorted(path.stem for path in (SHARED / "peers" / "gama").glob("*.gkf")))
def test_gamas_networks(name):
    path = SHARED / "peers" / "gama" / f"{name}.gkf"
    reason = compare_peers.EXPLAINED.get(path.stem)
    found = compare_peers.compare_gama(path)
    if reason == compare_peers.NO_FREEDOM:
        assert found.dof == (0, 0)
        found.sigmas = 0
    assert found.agrees(0.1, 0.1, 0.1), found


@needs_shared
@pytest.mark.parametrize("name", compare_peers.DYNADJUST)
def test_dynadjusts_networks(name):
    found = compare_peers.compare_dynadjust(SHARED / "peers" / "dynadjust", name)
    assert found.agrees(0.5, 0.5, 0.1), found
