"""What a result layer remembers of its run, and the grouping of a run's layers in the project.

The record is a custom property of the layer, so it is kept in a saved project and in a GeoPackage's style.
"""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any, cast

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QThread, QTimer

from ..messages import tr
from .styles import STYLES, apply_style

RECORD, STYLE, GROUPED = "geoastro/run", "geoastro/style", "geoastro/grouped"


@dataclass(frozen=True)
class RunRecord:
    id: str
    algorithm: str
    title: str
    grade: str
    headline: str
    facts: list[list[str]]
    parameters: dict[str, Any]
    time: str
    report: str
    findings: list[dict[str, Any]] = field(default_factory=list)  # format 1 has none
    format: int = 2

    @staticmethod
    def of(layer: QgsMapLayer) -> RunRecord | None:
        try:
            return RunRecord(**json.loads(layer.customProperty(RECORD, "")))
        except (ValueError, TypeError):
            return None


def mark(layer: QgsVectorLayer, style: str, record: RunRecord) -> None:
    """Give a layer its style, and the record of its run."""
    apply_style(layer, style)
    layer.setCustomProperty(RECORD, json.dumps(asdict(record), ensure_ascii=False))
    layer.setCustomProperty(STYLE, style)
    layer.removeCustomProperty(GROUPED)


def dress(source: str, style: str, record: RunRecord, context: QgsProcessingContext) -> None:
    """Mark a written layer, if it is in memory, on the map already, or about to be."""
    will_load = context.willLoadLayerOnCompletion(source)
    layer = QgsProcessingUtils.mapLayerFromString(source, context, will_load)
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return
    if layer.providerType() == "ogr":
        if layer.thread() != QThread.currentThread():  # the project's, seen from a model that runs in the background
            return
        layer.reload()  # it may show the last run's table, with other fields and in another CRS
        layer.setCrs(layer.dataProvider().crs())
        layer.updateExtents()
    mark(layer, style, record)
    if will_load:
        details = context.layerToLoadOnCompletionDetails(source)
        details.name = tr(details.name)  # a shipped model names its layers in English


def layers_of(project: QgsProject, run: str) -> dict[str, QgsVectorLayer]:
    """By style."""
    return {
        layer.customProperty(STYLE): layer
        for layer in project.mapLayers().values()
        if (record := RunRecord.of(layer)) and record.id == run
    }


class Grouper(QObject):
    """Moves each new result layer into its run's group, once whoever adds it has placed it in the tree."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.timer = QTimer(self)
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(self.regroup)
        project.layerTreeRoot().addedChildren.connect(self._later)

    def close(self) -> None:
        self.timer.stop()
        self.project.layerTreeRoot().addedChildren.disconnect(self._later)

    def _later(self) -> None:
        self.timer.start(0)

    def regroup(self) -> None:
        root = self.project.layerTreeRoot()

        def depth(layer: QgsMapLayer | None) -> int:
            style = layer.customProperty(STYLE, "") if layer else ""
            return list(STYLES).index(style) if style in STYLES else len(STYLES)

        for node in root.findLayers():
            layer = node.layer()
            record = RunRecord.of(layer) if layer and not layer.customProperty(GROUPED) else None
            if record is None:
                continue
            layer.setCustomProperty(GROUPED, "yes")
            group = next(
                (
                    one
                    for one in root.children()
                    if isinstance(one, QgsLayerTreeGroup) and one.customProperty(RECORD) == record.id
                ),
                None,
            )
            if group is None:
                group = root.insertGroup(0, record.title)
                group.setCustomProperty(RECORD, record.id)
            group.insertChildNode(
                sum(depth(other.layer()) <= depth(layer) for other in group.findLayers()), node.clone()
            )
            cast(QgsLayerTreeGroup, node.parent()).removeChildNode(node)
            group.setExpanded(False)  # the layer tree's view follows only a change
            group.setExpanded(True)
