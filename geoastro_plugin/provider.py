"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import VERSION
from .algorithms import ALGORITHMS
from .algorithms.base import ICONS
from .algorithms.graphical_models import MODELS


class GeoAstroProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geoastro"

    def name(self) -> str:
        return "GeoAstro"

    def versionInfo(self) -> str:
        return VERSION

    def svgIconPath(self) -> str:
        return str(ICONS / "geoastro.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in (*ALGORITHMS, *MODELS):
            self.addAlgorithm(algorithm())
