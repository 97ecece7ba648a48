"""Libraries that a QGIS installation may lack, and how to get each on this system."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from types import ModuleType

from .messages import GeoAstroError, tr

# module: its name on PyPI, in Debian and Ubuntu, and in Fedora
PACKAGES = {
    "numpy": ("numpy", "python3-numpy", "python3-numpy"),
    "scipy": ("scipy", "python3-scipy", "python3-scipy"),
    "pyproj": ("pyproj", "python3-pyproj", "python3-pyproj"),
    "jinja2": ("jinja2", "python3-jinja2", "python3-jinja2"),
    "erfa": ("pyerfa", "python3-erfa", "python3-pyerfa"),
}


def install_advice(module: str) -> str:
    pypi, debian, fedora = PACKAGES[module]
    if (Path(sys.prefix) / "conda-meta").is_dir():
        where, command = tr("a terminal"), f"conda install -c conda-forge {pypi}"
    elif sys.platform == "win32":
        where, command = tr("the OSGeo4W Shell"), f"python -m pip install --user {pypi}"
    elif sys.platform == "darwin":
        where, command = tr("a terminal"), f'"{Path(sys.prefix) / "bin" / "python3"}" -m pip install --user {pypi}'
    elif Path("/.flatpak-info").exists():
        where, command = tr("a terminal"), f"flatpak run --command=pip3 org.qgis.qgis install --user {pypi}"
    elif Path("/etc/debian_version").exists():
        where, command = tr("a terminal"), f"sudo apt install {debian}"
    elif Path("/etc/fedora-release").exists():
        where, command = tr("a terminal"), f"sudo dnf install {fedora}"
    else:
        where, command = tr("a terminal"), f"python3 -m pip install --user {pypi}"
    return tr(
        "This needs the Python library {library}, which is missing. Run this in {where}, then restart QGIS: {command}",
        library=pypi,
        where=where,
        command=command,
    )


def require(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise GeoAstroError(install_advice(module)) from error
