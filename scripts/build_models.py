"""Rebuild the .model3 files in geoastro_plugin/models. Run it on the oldest QGIS that is supported.

/usr/bin/python3 scripts/build_models.py
"""

import headless

headless.start()
from qgis.core import (  # noqa: E402
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF  # noqa: E402

from geoastro_plugin.algorithms import parameters as p  # noqa: E402
from geoastro_plugin.algorithms.graphical_models import FOLDER  # noqa: E402
from geoastro_plugin.algorithms.specs import Spec  # noqa: E402
from geoastro_plugin.messages import phrase as _  # noqa: E402

Source = QgsProcessingModelChildParameterSource
SHARED = (p.CRS, p.ANGLE_UNIT, *p.GRID)


def build(name: str, inputs: list[Spec], steps: dict[str, tuple[str, dict, dict]]) -> None:
    """A step is its algorithm, where its parameters come from, and which of its outputs are the model's."""
    model = QgsProcessingModelAlgorithm(name, "GeoAstro")
    for index, spec in enumerate([*inputs, *SHARED]):
        component = QgsProcessingModelParameter(spec.name)
        component.setPosition(QPointF(130, 50 + 60 * index))
        model.addModelParameter(spec.definition(), component)
    model.setParameterOrder([spec.name for spec in [*inputs, *SHARED]])
    for index, (step, (algorithm, sources, outputs)) in enumerate(steps.items()):
        child = QgsProcessingModelChildAlgorithm(f"geoastro:{algorithm}")
        child.setChildId(step)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(480, 80 + 190 * index))
        shared = {spec.name: spec.name for spec in SHARED if child.algorithm().parameterDefinition(spec.name)}
        for parameter, source in (shared | sources).items():
            if isinstance(source, tuple):
                child.addParameterSources(parameter, [Source.fromChildOutput(*source)])
            else:
                make = Source.fromModelParameter if isinstance(source, str) else Source.fromStaticValue
                child.addParameterSources(parameter, [make(source)])
        for definition in child.algorithm().parameterDefinitions():
            # The designer calls a step invalid unless it stores even the values that are defaults.
            if definition.defaultValue() is not None and definition.name() not in child.parameterSources():
                child.addParameterSources(definition.name(), [Source.fromStaticValue(definition.defaultValue())])
        results = {}
        for row, (output, label) in enumerate(outputs.items()):
            results[label] = QgsProcessingModelOutput(label, label)
            results[label].setChildId(step)
            results[label].setChildOutputName(output)
            results[label].setPosition(QPointF(800, 50 + 190 * index + 45 * row))
        child.setModelOutputs(results)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    model.toFile(str(FOLDER / f"{name}.model3"))


NETWORK = {"OUTPUT": "Adjusted points", "RESIDUALS": "Residuals", "ELLIPSES": "Error ellipses", "REPORT": "Report"}
TABLES = {"POINTS": "POINTS", "OBSERVATIONS": "OBSERVATIONS"}
build(
    "suntrilateration",
    [p.POINTS, p.OBSERVATIONS.but(name="SUN", label=_("Sightings of the Sun")), p.OBSERVATIONS, p.UTC_OFFSET.main],
    {
        "sun": (
            "astroazimuth",
            TABLES | {"OBSERVATIONS": "SUN", "UTC_OFFSET": "UTC_OFFSET"},
            {"OUTPUT": "Directional angles"},
        ),
        "network": ("adjustnetwork", TABLES | {"MORE_OBSERVATIONS": ("sun", "OUTPUT")}, NETWORK),
    },
)
build(
    "densification",
    [
        p.POINTS,
        p.OBSERVATIONS,
        p.POINTS.but(name="NEW_POINTS", label=_("Points of the densification")),
        p.OBSERVATIONS.but(name="NEW_OBSERVATIONS", label=_("Observations of the densification")),
    ],
    {
        "main": ("adjustnetwork", TABLES, {"OUTPUT": _("Main network"), "REPORT": _("Report of the main network")}),
        "dense": (
            "adjustnetwork",
            {"POINTS": "NEW_POINTS", "OBSERVATIONS": "NEW_OBSERVATIONS", "CONTROL": ("main", "OUTPUT")},
            NETWORK,
        ),
    },
)
build(
    "astrogeoid",
    [p.POINTS, p.OBSERVATIONS, p.REFRACTION],
    {
        "network": (
            "adjustnetwork",
            TABLES | {"REFRACTION": "REFRACTION", "SOLVE_DEFLECTIONS": True},
            {"OUTPUT": "Adjusted points", "RESIDUALS": "Residuals"},
        ),
        "transfer": ("astrotransfer", TABLES | {"POINTS": ("network", "OUTPUT"), "REFRACTION": "REFRACTION"}, {}),
        "deflections": (
            "deflections",
            {"POINTS": "POINTS", "CONTROL": ("network", "OUTPUT"), "PLUMB": ("transfer", "DEFLECTIONS")},
            {"OUTPUT": "Deflections"},
        ),
        "geoid": (
            "astrolevelling",
            {"POINTS": "POINTS", "PLUMB": ("deflections", "OUTPUT")},
            {"OUTPUT": "Heights of the quasigeoid", "REPORT": "Report"},
        ),
    },
)
headless.finish()
