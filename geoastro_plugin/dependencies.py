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
# What must load with a library. A scipy that was built for another numpy fails only in its compiled parts.
COMPILED_PARTS = {"scipy": ("scipy.linalg", "scipy.sparse", "scipy.special")}


def interpreter() -> Path | None:
    """The Python that QGIS runs on. On Windows and macOS `sys.executable` is QGIS itself."""
    program, prefix = Path(sys.executable or "."), Path(sys.prefix)
    candidates = (
        *([program] if program.name.lower().startswith("python") else []),
        prefix / "python.exe",
        prefix / "bin" / "python3",
        *(program.parent / name for name in ("python", "python3", "bin/python3")),
    )
    return next(filter(Path.is_file, candidates), None)


def _install_command(module: str, *, again: bool) -> tuple[str, str]:
    """Where to type it, and what."""
    pypi, debian, fedora = PACKAGES[module]
    force = " --force-reinstall" if again else ""
    alone = " --no-deps" if again or module != "jinja2" else ""
    pip = f"install --user{force}{alone} {pypi}"
    if (Path(sys.prefix) / "conda-meta").is_dir():
        return tr("a terminal"), f"conda install{force} -c conda-forge {pypi}"
    if sys.platform == "win32":
        return tr("the OSGeo4W Shell"), f"python -m pip {pip}"
    if sys.platform != "darwin":
        if Path("/.flatpak-info").exists():
            return tr("a terminal"), f"flatpak run --command=pip3 org.qgis.qgis {pip}"
        if Path("/etc/debian_version").exists():
            return tr("a terminal"), f"sudo apt {'reinstall' if again else 'install'} {debian}"
        if Path("/etc/fedora-release").exists():
            return tr("a terminal"), f"sudo dnf {'reinstall' if again else 'install'} {fedora}"
    if python := interpreter():
        return tr("a terminal"), f'"{python}" -m pip {pip}'
    return tr("QGIS's Python console"), f"import pip; pip.main({pip.split()})"


def install_advice(module: str, failure: Exception | None = None) -> str:
    """With a `failure`, the library is there but does not load."""
    library, *_ = PACKAGES[module]
    where, command = _install_command(module, again=failure is not None)
    if failure:
        return tr(
            "The Python library {library} is installed, but does not load: {reason}. Usually pip has put in a numpy "
            "that it was not built for: remove that one. Else run this in {where}, then restart QGIS: {command}",
            library=library,
            reason=" ".join(str(failure).split())[:200].rstrip("."),
            where=where,
            command=command,
        )
    if module == "erfa":
        return tr(
            "This needs the Python library pyerfa, which is missing. Choose Plugins → GeoAstro → Install pyerfa. Or "
            "run this in {where}, then restart QGIS: {command}",
            where=where,
            command=command,
        )
    return tr(
        "This needs the Python library {library}, which is missing. Run this in {where}, then restart QGIS: {command}",
        library=library,
        where=where,
        command=command,
    )


def require(module: str) -> ModuleType:
    try:
        library = importlib.import_module(module)
        for part in COMPILED_PARTS.get(module, ()):
            importlib.import_module(part)
    except (ImportError, OSError, ValueError, AttributeError, RuntimeError) as error:  # as a wrong numpy raises them
        is_missing = isinstance(error, ModuleNotFoundError) and error.name == module
        raise GeoAstroError(install_advice(module, None if is_missing else error)) from error
    return library
