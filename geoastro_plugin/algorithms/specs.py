"""A parameter as plain data, and the Processing definition that is made of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..layers.compat import ADVANCED, SOURCE_TYPES
from ..messages import tr

SINKS = {
    "points out": SOURCE_TYPES.TypeVectorPoint,
    "lines out": SOURCE_TYPES.TypeVectorLine,
    "areas out": SOURCE_TYPES.TypeVectorPolygon,
    "table out": SOURCE_TYPES.TypeVector,
}


@dataclass(frozen=True)
class Spec:
    """With no default, a parameter is optional unless it is `required`.

    For an output, the default says whether to make it.
    """

    name: str
    kind: str
    label: str
    help: str
    default: Any = None
    choices: tuple[tuple[Any, str], ...] = ()  # the value for the core, and the text; their order is public
    limits: tuple[float, float] = (-1e9, 1e9)
    files: str = ""
    required: bool = False
    advanced: bool = True
    dialog_default: Any = None  # where a dialog starts from another value than a script
    added: bool = False  # to a released algorithm: it is optional, so that older models stay valid

    @property
    def is_output(self) -> bool:
        return self.kind.endswith(" out")

    def but(self, **changes: Any) -> Spec:
        return replace(self, **changes)

    @property
    def main(self) -> Spec:
        """Shown at once, not under Advanced."""
        return replace(self, advanced=False)

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self._bare(
            self.name,
            tr(self.label),
            not self.required and (self.default is None or self.is_output or self.kind == "crs" or self.added),
        )
        definition.setHelp(tr(self.help))
        if self.dialog_default is not None:
            definition.setGuiDefaultValueOverride(self.dialog_default)
        if self.advanced and not self.required and not self.is_output:
            definition.setFlags(definition.flags() | ADVANCED)
        return definition

    def _bare(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        kind, default, table = self.kind, self.default, SOURCE_TYPES.TypeVector
        created = bool(default or self.required)
        if kind in ("number", "integer"):
            sort = (
                QgsProcessingParameterNumber.Type.Integer
                if kind == "integer"
                else QgsProcessingParameterNumber.Type.Double
            )
            return QgsProcessingParameterNumber(name, label, sort, default, optional, *self.limits)
        if kind in SINKS:
            return QgsProcessingParameterFeatureSink(name, label, SINKS[kind], None, optional, created)
        makers = {
            "table": lambda: QgsProcessingParameterFeatureSource(name, label, [table], None, optional),
            "tables": lambda: QgsProcessingParameterMultipleLayers(name, label, table, None, optional),
            "raster": lambda: QgsProcessingParameterRasterLayer(name, label, None, optional),
            "file": lambda: QgsProcessingParameterFile(
                name, label, optional=optional, fileFilter=f"{self.files};;* (*)"
            ),
            "crs": lambda: QgsProcessingParameterCrs(name, label, default, optional),
            "text": lambda: QgsProcessingParameterString(name, label, default, False, optional),
            "flag": lambda: QgsProcessingParameterBoolean(name, label, default, optional),
            "choice": lambda: QgsProcessingParameterEnum(
                name, label, [tr(text) for _, text in self.choices], False, default, optional
            ),
            "file out": lambda: QgsProcessingParameterFileDestination(name, label, self.files, None, optional, created),
            "raster out": lambda: QgsProcessingParameterRasterDestination(name, label, None, optional, created),
        }
        return makers[kind]()
