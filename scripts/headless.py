"""Start QGIS with no window, in an empty profile, for a script: call `start` first and `finish` last."""

import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))
_alive: list = []


def start(with_plugin: bool = True) -> None:
    profile = tempfile.TemporaryDirectory()
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile.name, LANG="C.UTF-8", LANGUAGE="en")
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    _alive.extend([profile, application])
    if with_plugin:
        import geoastro_plugin

        _alive.append(geoastro_plugin.classFactory(None))
        _alive[-1].initProcessing()


def finish() -> None:
    """Leave without tearing QGIS down, which can crash."""
    sys.stdout.flush()
    _alive[0].cleanup()
    os._exit(0)
