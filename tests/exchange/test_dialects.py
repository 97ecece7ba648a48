"""Forms of DynAdjust's and Gama's files that their own samples have."""

import pytest

from geoastro_plugin.exchange.files import import_network
from geoastro_plugin.messages import GeoAstroError, Journal


def dna(folder, stations, measurements, version="3.01", frame="GDA2020"):
    width = 14 if version == "3.00" else 20
    rows = [
        f"{name:<20}{held:<3} LLH" + "".join(f"{value:>{width}}" for value in place) for name, held, place in stations
    ]
    for suffix, lines in (("stn", rows), ("msr", measurements)):
        header = f"!#=DNA {version} {suffix.upper()}    01.01.2024{frame:>14}    01.01.2020"
        (folder / f"net.{suffix}").write_text("\n".join([header, *lines, ""]))
    return import_network(folder / "net.msr", journal := Journal()), journal


A, B = ("A", "CCC", (-30.3, 150.15, 10)), ("B", "", (-30.31, 150.15, 12))
DISTANCE = f"{'S A':<22}{'B':<40}{1847.5:>14}{0.01:>23}"


def test_packed_latitudes_late_heights_and_blank_constraints(tmp_path):
    angles = [
        f"{kind + ' B':<62}{value:>14}{0.02:>23}" for kind, value in zip("PQIJ", (-30.31, 150.15, -30.3103, 150.1506))
    ]
    imported, _ = dna(tmp_path, [A, B, B], [*angles, DISTANCE + "   1.525  1.608", DISTANCE + "  1.525  1.608"])
    found = [row[column] for row, column in zip(imported.observations, ("obs_B", "obs_L", "obs_phi", "obs_lam"))]
    assert found == pytest.approx([-30 - 31 / 60, 150.25, -30 - 31 / 60 - 3 / 3600, 150.25 + 6 / 3600], abs=1e-10)
    assert [(row["hi"], row["ht"]) for row in imported.observations[4:]] == [(1.525, 1.608)] * 2
    assert imported.points["B"]["fix"] == "datum"
    with pytest.raises(GeoAstroError, match="'B' is doubled"):
        dna(tmp_path, [A, B, ("B", "", (-30.32, 150.15, 12))], [DISTANCE])


@pytest.mark.parametrize(("frame", "code"), [("", "EPSG:7844"), ("ITRF97", "EPSG:8996")])
def test_a_missing_frame_and_a_short_name(frame, code, tmp_path):
    imported, journal = dna(tmp_path, [A, B], [DISTANCE], frame=frame)
    assert imported.crs.definition == code
    assert not any("not transformed" in text for text in journal.warnings)


def test_the_narrow_columns_of_version_3_00(tmp_path):
    rows = [f"{'G A':<22}{'B':<40}" + "   4.00" + "   1.00" * 3]
    rows += [
        " " * 62 + "".join(f"{value:>14}" for value in values) for values in ((5, 1e-6), (6, 0, 4e-6), (7, 0, 0, 9e-6))
    ]
    imported, _ = dna(tmp_path, [A, B], rows, "3.00")
    assert [imported.observations[0][name] for name in ("dx", "dz", "cxx", "czz")] == pytest.approx([5, 7, 4e-6, 36e-6])
    assert (imported.points["A"]["B"], imported.points["A"]["L"]) == pytest.approx((-30.5, 150.25))


def test_gamas_code_page_and_its_ellipsoid(tmp_path):
    text = (
        '<?xml version="1.0" encoding="cp-1251"?><gama-local><network><parameters ellipsoid="wgs84"/>'
        '<points-observations><point id="Гора" x="0" y="0" fix="xy"/></points-observations></network></gama-local>'
    )
    (tmp_path / "net.gkf").write_bytes(text.encode("cp1251"))
    assert list(import_network(tmp_path / "net.gkf", journal := Journal()).points) == ["Гора"]
    assert "The file sets ellipsoid" in journal.warnings[0]
