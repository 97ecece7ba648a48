"""Ways to install besides the desktop's installer, which tests/gui/test_desktop.py drives."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from support import CRS, ROOT, environment_without, output_of

LOAD = """
import sys
sys.path.insert(0, {scripts!r})
import headless
sys.path.remove(str(headless.ROOT))
headless.start(with_plugin=False)
import processing
from qgis import utils
from qgis.core import QgsApplication
sys.modules.update(dict.fromkeys({hidden!r}))
sys.path.insert(0, {plugins!r})
utils.plugin_paths = [{plugins!r}]
utils.updateAvailablePlugins()
registry = QgsApplication.processingRegistry()
for _ in range(2):
    assert utils.loadPlugin({name!r}) and utils.startProcessingPlugin({name!r})
    print(sys.modules[type(registry.providerById("geoastro")).__module__].__file__)
    try:
        tables = dict(POINTS="points.csv", OBSERVATIONS="observations.csv", CRS={crs!r}, OUTPUT="TEMPORARY_OUTPUT")
        print("points:", processing.run("geoastro:adjustnetwork", tables)["OUTPUT"].featureCount())
    except Exception as error:
        print(error)
    assert utils.unloadPlugin({name!r}) and not registry.providerById("geoastro")
headless.finish()
"""


def load_twice(plugins, name, hidden=()):
    code = LOAD.format(scripts=str(ROOT / "scripts"), plugins=str(plugins), name=name, hidden=hidden, crs=CRS)
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "Traceback" not in done.stderr
    assert done.stdout.count(str(plugins)) == 2
    return done.stdout


@pytest.fixture
def archive(tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts" / "package", tmp_path / "plugin.zip"], check=True)
    with zipfile.ZipFile(tmp_path / "plugin.zip") as opened:
        yield opened


def test_the_zip_is_fit_for_the_plugin_site(archive):
    names = {name.removeprefix("geoastro_plugin/") for name in archive.namelist()}
    assert all(name.startswith("geoastro_plugin/") for name in archive.namelist())
    assert {"metadata.txt", "LICENSE", "i18n/geoastro_uk.qm", "example/sun.csv", "icons/geoastro.svg"} <= names
    assert b"\nicon=icons/geoastro.svg\n" in archive.read("geoastro_plugin/metadata.txt")
    assert os.path.getsize(archive.filename) < 25e6
    for name in archive.namelist():
        assert name.endswith((".qm", ".png")) or b"\0" not in archive.read(name), name


def test_with_no_libraries_it_starts_and_says_what_to_install(archive, example, tmp_path):
    archive.extractall(tmp_path / "plugins")
    said = load_twice(tmp_path / "plugins", "geoastro_plugin", ("scipy", "erfa", "pyproj", "jinja2"))
    assert said.count("needs the Python library scipy") == 2


@pytest.mark.skipif(not shutil.which("git") or not (ROOT / ".git").exists(), reason="this is no git checkout")
def test_a_clone_serves_as_the_plugins_folder(example, tmp_path):
    subprocess.run(["git", "clone", "-q", ROOT.as_uri(), tmp_path / "plugins" / "geoastro"], check=True)
    assert load_twice(tmp_path / "plugins", "geoastro").count("points: 10") == 2


def test_qgis_process_runs_the_demo(tmp_path):
    printed = output_of([ROOT / "scripts" / "demo"], cwd=tmp_path, env=environment_without("QGIS_", "PYTHON"))
    assert "distance Bridge–Chapel" in printed
    assert {path.name for path in (tmp_path / "demo-output").iterdir()} >= {"network.gpkg", "report.html"}
