"""The graphical models that the provider ships. `scripts/build_models.py` makes their files."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingParameterEnum

from ..messages import phrase as _
from ..messages import tr
from .adjust_network import AdjustNetwork
from .astro_azimuth import AstroAzimuth
from .base import Described

FOLDER = Path(__file__).resolve().parents[1] / "models"
_HELP = {spec.name: spec.help for spec in (*AstroAzimuth.specs, *AdjustNetwork.specs)}


class Model(Described, QgsProcessingModelAlgorithm):
    """Its id, and its file's name, is its class's name in lower case."""

    section = "models"

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(FOLDER / f"{type(self).__name__.lower()}.model3"))
        # A model's file keeps no help, so each input takes that of the parameter that it feeds.
        feeds = {
            source.parameterName(): name
            for child in self.childAlgorithms().values()
            for name, sources in child.parameterSources().items()
            for source in sources
        }
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            if definition.name() in feeds:
                definition.setHelp(tr(_HELP[feeds[definition.name()]]))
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
