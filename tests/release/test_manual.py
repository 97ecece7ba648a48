import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote, urlparse

import build_reference
from support import ROOT

from geoastro_plugin import api


def test_every_algorithm_and_parameter_has_help_that_opens_offline(plugin):
    for algorithm in plugin.provider.algorithms():
        address = urlparse(algorithm.helpUrl())
        assert address.scheme == "file"
        page = Path(unquote(address.path)).read_text("utf-8")
        assert len(algorithm.shortHelpString()) > 50
        assert Path(algorithm.svgIconPath()).is_file()
        for definition in algorithm.parameterDefinitions():
            assert definition.help() or algorithm.groupId() == "models" and definition.isDestination()
            assert f"<code>{definition.name()}</code>" in page


def test_the_reference_is_that_of_the_code(plugin):
    """If this fails, run scripts/build_reference.py."""
    for name, text in build_reference.pages(plugin.provider).items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\(([^#)]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_python_page_runs_from_a_pip_install_with_no_qgis(example, tmp_path):
    page = (ROOT / "docs" / "python.md").read_text("utf-8")
    assert [name for name in api.__all__ if not re.search(rf"\b{name}\b", page)] == []
    source, site = tmp_path / "source", tmp_path / "site"
    source.mkdir()
    subprocess.run(["cp", "-rL", *(ROOT / n for n in ("geoastro_plugin", "pyproject.toml", "README.md")), source])
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-index", "--no-deps", "--no-build-isolation"]
    subprocess.run([*pip, "--target", site, source], check=True)
    code = f"import sys; sys.path.insert(0, {str(site)!r}); sys.modules.update(qgis=None, PyQt5=None, osgeo=None)\n"
    code += "".join(re.findall(r"```python\n(.*?)```", page, re.S)) + "print(api.__file__)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert str(site) in done.stdout
    assert done.stdout.splitlines()[:-1] == re.findall(r"^print.*  # (.*)$", page, re.M)
