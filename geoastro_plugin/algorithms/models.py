"""The graphical models that the provider ships. `scripts/build_models.py` makes their files."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingParameterEnum

from ..messages import phrase as _
from ..messages import tr
from .base import Described

FOLDER = Path(__file__).resolve().parents[1] / "models"


class Model(Described, QgsProcessingModelAlgorithm):
    """Its id, and its file's name, is its class's name in lower case."""

    section = "models"

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(FOLDER / f"{type(self).__name__.lower()}.model3"))
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            definition.setHelp(tr(definition.help()))
            if isinstance(definition, QgsProcessingParameterEnum):
                definition.setOptions([tr(option) for option in definition.options()])


class SunTrilateration(Model):
    title = _("Trilateration oriented by the Sun")
    summary = _(
        "Finds a directional angle from the Sun, and orients a network of distances by it. One held point is enough."
    )


class Densification(Model):
    title = _("Main network, then densification")
    summary = _("Adjusts a main network, then holds its points and adjusts a densification on them.")


class AstroGeoid(Model):
    title = _("From a spatial network to the geoid")
    summary = _(
        "Adjusts a spatial network, carries the plumb line through its triangles, finds the deflections, and levels "
        "the quasigeoid from them. One field book feeds the first two steps."
    )


MODELS = (SunTrilateration, Densification, AstroGeoid)
