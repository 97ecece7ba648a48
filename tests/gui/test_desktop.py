"""The real QGIS desktop, under Xvfb.

Set GEOASTRO_SHOTS to a folder to keep the screenshots, and GEOASTRO_LANG for a language. GEOASTRO_STEPS names
the algorithms and the driver's steps to take alone, for a look at their screenshots; the test then fails.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import instruments
import pytest
from iers import finals, serving
from in_qgis import outputs_of
from support import EXAMPLE, MODEL_RUNS, ROOT, environment_without, model_parameters, walkthrough
from world import World, every, late, seconds
from writers import dms

QUIET = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[qgis]
checkVersion=false
askToSaveProjectChanges=false
[PythonPlugins]
processing=true
"""


def sun_shot():
    """Three sets as a user types them: the time in the zone +3, the face, the limb, and the two readings."""
    world = World(seed=4).add("S", 0, 0).add("M", 2000, 900)
    rows = late(world.sun_sets("S", "M", every("2024-06-20T05:00", 4, 3), 4.0, collimation=9, dut1=-0.0123), hours=3)
    typed = [
        [sun["time"][11:19], str(sun["face"]), sun["limb"], dms(mark["direction"], 0), dms(sun["direction"], 0), ""]
        for mark, sun in zip(rows[::2], rows[1::2])
    ]
    return world, {"place": world.plane("S")[::-1].tolist(), "rows": typed}


def desktop(profiles, shots):
    """Start QGIS with the driver. Returns what that found."""
    environment = environment_without("QT_", "QGIS_", "PYTHON") | {
        "GEOASTRO_SHOTS": str(shots),
        "GEOASTRO_ZIP": str(profiles / "geoastro_plugin.zip"),
        "PATH": "/usr/bin:/bin",
    }
    command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "900"]
    command += ["qgis", "--noversioncheck", "--nologo"]
    command += ["--lang", os.environ.get("GEOASTRO_LANG", "en"), "--profiles-path", profiles]
    command += ["--code", Path(__file__).with_name("desktop_driver.py")]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    (shots / "output.txt").write_text(done.stdout + done.stderr)
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr[-6000:]
    found = json.loads((shots / "findings.json").read_text())
    assert found["errors"] == []
    return found


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="xvfb-run is not installed")
def test_the_zip_installs_and_every_dialog_and_the_panel_work(run, plugin, example, tmp_path):
    shots = Path(os.environ.get("GEOASTRO_SHOTS", tmp_path / "shots"))
    shots.mkdir(exist_ok=True)
    runs = {name: model_parameters(name) for name in MODEL_RUNS}
    for name, parameters, _ in walkthrough():
        run(name, **parameters)  # later steps read its files
        inputs = {key: value for key, value in parameters.items() if key not in outputs_of(plugin, name)}
        files = {key: str(example / value) for key, value in inputs.items() if (example / value).is_file()}
        runs.setdefault(name, inputs | files)
    (shots / "day.gsi").write_text("\n".join(instruments.gsi()))
    (shots / "level.dat").write_text("\n".join(instruments.gsi_level(("3", "RP9"), {"3": 0, "RP9": 1.5})))
    world, shot = sun_shot()
    (shots / "sun_shot.json").write_text(json.dumps(shot))
    settings = tmp_path / "profiles" / "default" / "QGIS"
    settings.mkdir(parents=True)
    (settings / "QGIS3.ini").write_text(QUIET)
    subprocess.run([sys.executable, ROOT / "scripts" / "package", tmp_path / "geoastro_plugin.zip"], check=True)
    (shots / "job").mkdir()
    (shots / "job" / "day.gsi").write_text((example / "site.gsi").read_text().replace("+00143280", "+00143380"))
    with serving(finals(70_000, 5, 100).encode()) as url:
        runs["updateearthorientation"] = {"URL": url}
        (shots / "runs.json").write_text(json.dumps(runs))
        found = desktop(tmp_path, shots)
    (shots / "job" / "day.gsi").unlink()
    (shots / "job").rename(shots / "moved")
    found = desktop(tmp_path, shots) | found

    assert found["installed_in"].startswith(str(tmp_path))
    assert set(found["dialogs"]) == {algorithm.name() for algorithm in plugin.provider.algorithms()}
    for name, dialog in found["dialogs"].items():
        assert dialog == {"outcomes": [True, True], "loose": 0, "plain": []}, name
    assert found["saved"] == [[True, True], "EPSG:28404", True, 10]
    assert found["dropped"] == [True, ["1", "11", "12", "2", "3", "RP9"]]
    assert found["alarms"] == []
    typed = found["sun_shot"]
    assert abs(seconds(typed["saved"], world.measure("S", "M")["bearing"])) < 7  # three sigmas of six pointings
    assert len(set(typed["angles"])) == 6
    assert typed["saved_dms"] in typed["angles"][-1]
    assert [bool(text) for text in typed["deviations"]] == [True, False] * 3
    assert sum(map(float, typed["deviations"][::2])) == pytest.approx(0, abs=0.3)
    assert "wrong limb of the Sun in rows 3." in typed["slip"]
    assert {path.name for path in shots.glob("sun_Station*")} == {
        f"sun_Station_{end}" for end in ("points.csv", "book.csv", "report.html")
    }
    assert found["panel_shown"]
    assert found["first_row"] == ["16", "Bridge–Chapel", "distance"]
    assert found["zoomed"] < 0.8
    assert float(found["magnification"]) == 50_000
    assert found["sorted"] == sorted(found["sorted"])
    assert found["finding"][0].startswith("1. The distance Bridge–Chapel")
    assert found["finding"][1] == pytest.approx(found["zoomed"])
    assert found["after_rerun"][:4] == ["good", "distance", True, 50_000]
    assert "Suspect: 1 → 0" in found["after_rerun"][4]
    assert found["result_groups"] == [4]
    assert found["panel_width"][1] is False
    assert {f"QgsLayoutItem{item}" for item in ("Map", "Legend", "ScaleBar", "Label")} <= set(found["layout"])
    assert found["loop"][:2] == ["bad", "good"]
    assert found["loop"][2].endswith("Saved in run.gpkg.")
    assert found["restarted"][:3] + found["restarted"][4:] == ["good", True, "bad", "good", "good"]
    assert "The saved copies are used of: day.gsi" in found["restarted"][3]
    on_screen, order, on_paper = found["local"]  # the site is 143 m long
    assert 500 < on_screen < 2000
    assert (order, round(on_paper)) == (["points", "ellipses", "residuals", "lines"], 1500)
    assert 'class="verdict good"' in found["report"]
    assert "Catalogue of coordinates" in (shots / "papers.html").read_text("utf-8")
    assert found["reopened"][::2] == ["Own: SIGMA_DISTANCE=2.5", "day.gsi"]
    assert found["topics"][:2] == [["More tables, and rows to leave out", False], ["How the input is read", True]]
    assert ":distance@" in found["reopened"][1]
    assert (example / "observations.csv").read_bytes() == (EXAMPLE / "observations.csv").read_bytes()
    assert found["empty_tables"] == [2, ["station", "target", "dh", "line_length"]]
    assert found["preselected"] == found["exchanged"] == ["points", "Feldbuch"]
    assert found["preview"] == ["⚠ Richtung", "Richtung", "direction=Richtung"]
    assert found["preview_from_panel"][2] == "direction=Richtung; zenith=Zenitwinkel"
    (unused,), grade = found["mended"]
    assert "COLUMNS (“Other column names”)" in unused
    assert grade == "good"
    assert found["left_after_unload"] == [False] * 3
    assert found["reloaded"]
