"""Typed values, the verdict, and models in the designer."""

import pytest
from in_qgis import outputs_of
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProperty,
)
from support import CRS, MAIN, MODEL_RUNS, ROOT, every_run, model_parameters

SUN = {"POINTS": "points.csv", "OBSERVATIONS": "sun.csv", "CRS": CRS}


@pytest.mark.parametrize("typed", ["0,2", " 0.2 ", "+2e-1", QgsProperty.fromExpression("'0,2'")])
def test_a_number_is_read_as_it_was_meant(run, example, typed):
    assert "UT1 − UTC is +0.2000 s, as typed" in run("astroazimuth", **SUN, DUT1=typed)["log"]


@pytest.mark.parametrize(
    ("typed", "is_on"), [("no", False), ("Off", False), ("ні", False), ("0", False), ("yes", True)]
)
def test_a_switch_is_read_as_it_was_meant(run, example, typed, is_on):
    assert ("The network is free" in run("adjustnetwork", **MAIN, FREE=typed)["log"]) == is_on


@pytest.mark.parametrize(
    ("name", "typed", "words"),
    [
        ("DUT1", "0.2s", "not a number"),
        ("DUT1", "nan", "not a number"),
        ("DUT1", "2,5", "out of range"),
        ("ZONE", "five", "not a number"),
        ("ZONE", 5.5, "whole number"),
        ("SIGMA_DISTANCE", "1,000", "mark of thousands"),
        ("FREE", "maybe", "true, false"),
        ("FREE", 2, "true, false"),
        ("ANGLE_UNIT", "gon", r"2 \(Gon\)"),
        ("GRID", 2, "not understood"),
        ("HEIGHTS", 0.5, "not understood"),
    ],
)
def test_what_is_not_understood_is_an_error(run, example, name, typed, words):
    with pytest.raises(QgsProcessingException, match=f"{name} .*'{typed}': .*{words}"):
        run("adjustnetwork", **MAIN, **{name: typed})


def test_a_misspelt_name_is_told(run, example):
    result = run("adjustnetwork", **MAIN, EXCLUDE="16:distance", SIGMA_DISTANSE=9)
    assert "no parameter SIGMA_DISTANSE, so it is not used. Did you mean SIGMA_DISTANCE?" in result["log"]
    assert result["VERDICT"] == "doubtful"


def test_every_algorithm_and_model_gives_a_verdict(run, plugin, example):
    assert all(algorithm.outputDefinition("VERDICT") for algorithm in plugin.provider.algorithms())
    for name, parameters in every_run():
        outputs = [output for output in outputs_of(plugin, name) if output != "SINEX"]  # which refuses a local grid
        assert run(name, *outputs, **parameters)["VERDICT"] in ("good", "doubtful", "bad"), name
    assert run("adjustnetwork", **MAIN)["VERDICT"] == "bad"
    assert run("adjustnetwork", **MAIN, EXCLUDE="16:distance")["VERDICT"] == "good"
    assert run("adjustnetwork", **MAIN, EXCLUDE="16:distance", LINES="lines.tab")["VERDICT"] == "doubtful"
    with_blunder = model_parameters("densification") | {"OBSERVATIONS": "observations.csv"}
    assert run("densification", *outputs_of(plugin, "densification"), **with_blunder)["VERDICT"] == "bad"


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
