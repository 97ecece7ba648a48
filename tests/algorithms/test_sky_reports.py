"""What a transfer and a plan of observations show to their user."""

import pytest
from support import CRS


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
