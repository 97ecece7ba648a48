"""The shipped graphical models, and users' own in the designer."""

import numpy as np
import pytest
from in_qgis import rows_by
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)
from support import MODEL_RUNS, ROOT, model_parameters
from world import World


@pytest.mark.parametrize("name", MODEL_RUNS)
def test_a_shipped_model_finds_the_examples_truth(run, plugin, name):
    outputs = {
        definition.description(): definition.name()
        for definition in plugin.provider.algorithm(name).destinationParameterDefinitions()
    }
    result = run(name, *outputs.values(), **model_parameters(name))
    points = result[outputs["Adjusted points"]]
    assert points.labelsEnabled()
    world = World().add("Quarry", 2500, 5700).add("T2", 2750, 2350)  # where the example was simulated
    point = "T2" if name == "densification" else "Quarry"
    row = rows_by("id", points)[point]
    assert np.hypot(*(world.plane(point) - [row["northing"], row["easting"]])) < 4 * row["ellipse_a"] < 0.2
    if name == "astrogeoid":
        row = rows_by("id", result[outputs["Heights of the quasigeoid"]])["Summit"]
        true = 31.25 - (4 * 5900 + 0.25e-3 * 5900**2 - 5 * 1500 + 0.4e-3 * 1500**2) / 206264.8
        assert row["zeta"] == pytest.approx(true, abs=0.1)


@pytest.mark.parametrize("name", MODEL_RUNS)
def test_the_designer_finds_a_shipped_model_valid(plugin, name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "geoastro_plugin" / "models" / f"{name}.model3"))
    assert model.validate() == (True, [])


def test_a_step_that_was_saved_before_grid_existed_stays_valid(plugin):
    step = QgsProcessingModelChildAlgorithm("geoastro:planobservations")
    for definition in step.algorithm().parameterDefinitions():
        value = {"LATITUDE": "48", "LONGITUDE": "25", "DATE": "2026-06-21"}.get(
            definition.name(), definition.defaultValue()
        )
        if value is not None and definition.name() != "GRID":
            step.addParameterSources(definition.name(), [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    model = QgsProcessingModelAlgorithm()
    assert model.validateChildAlgorithm(model.addChildAlgorithm(step)) == (True, [])
