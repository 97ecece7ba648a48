"""The fixtures import QGIS only when they are used: scripts/check-compatibility runs the core's tests without it."""

import shutil
from pathlib import Path

import pytest
from hypothesis import settings
from support import EXAMPLE

settings.register_profile("seeded", derandomize=True, database=None, max_examples=120, deadline=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    import geoastro_plugin
    from geoastro_plugin.translation import use_language

    loaded = geoastro_plugin.classFactory(None)
    loaded.initProcessing()
    use_language("en")
    yield loaded
    loaded.unload()


@pytest.fixture
def run(plugin):
    """Run an algorithm. Outputs that are named without a value are temporary; the log is the result's "log"."""
    import processing
    from qgis.core import QgsProcessingFeedback, QgsProject

    def call(name, *outputs, feedback=None, **parameters):
        feedback = feedback or QgsProcessingFeedback()
        parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        temporary = dict.fromkeys(("OUTPUT", *outputs), "TEMPORARY_OUTPUT")
        return processing.run(f"geoastro:{name}", temporary | parameters, feedback=feedback) | {
            "log": feedback.textLog()
        }

    yield call
    QgsProject.instance().clear()


@pytest.fixture
def example(tmp_path, monkeypatch):
    """A copy of the example, as the current folder."""
    folder = shutil.copytree(EXAMPLE, tmp_path / "example")
    monkeypatch.chdir(folder)
    return folder
