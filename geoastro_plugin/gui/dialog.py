"""Processing's own dialog, with the tables preselected, a button that shows how they are read, and topics."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.ParametersPanel import ParametersPanel
from qgis.core import QgsProcessingAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QDialogButtonBox, QPushButton, QWidget

from ..algorithms.parameters import TABLE_COLUMNS
from ..layers.compat import WARNING
from ..layers.runs import RunRecord
from ..messages import GeoAstroError, listing, tr
from ..tables.headers import sort_of_table, swapped_tables
from ..tables.vocabulary import Column
from .tables import ask_for_columns
from .topics import group_advanced

MAIN_TABLES = ("POINTS", "OBSERVATIONS")
LISTS, PRESETS = ("MORE_INPUTS", "MORE_OBSERVATIONS"), ("CLASS", "INSTRUMENT")


def _sort_of(layer: object) -> tuple[Column, ...] | None:
    return sort_of_table(layer.fields().names()) if isinstance(layer, QgsVectorLayer) else None


class _Panel(ParametersPanel):
    kept: Mapping[str, list[str]] = {}

    def createProcessingParameters(self, *arguments: Any, **options: Any) -> dict[str, Any]:
        parameters = dict(super().createProcessingParameters(*arguments, **options))
        return parameters | {name: files for name, files in self.kept.items() if not parameters.get(name)}


class TablesDialog(AlgorithmDialog):
    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> None:
        super().__init__(algorithm.create(), parent=parent)
        self.wrappers = self.mainWidget().wrappers
        self.preview = self.buttonBox().addButton(f"{tr('Preview')}…", QDialogButtonBox.ButtonRole.ResetRole)
        self.preview.setToolTip(tr("Show how the tables are read, and say what their columns mean."))
        self.preview.clicked.connect(self._preview)
        self._warning: Any = None
        self._boxes = group_advanced(self.wrappers)
        self._preselect()
        if self.wrappers.keys() >= set(MAIN_TABLES):
            for name in MAIN_TABLES:
                self.wrappers[name].widgetValueHasChanged.connect(self._notice_swap)

    def getParametersPanel(self, algorithm: QgsProcessingAlgorithm, parent: QWidget) -> _Panel:
        return _Panel(parent, algorithm)

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """QGIS's lists forget the files that they can't open as layers, so the panel keeps those."""
        given = {name: value for name, value in parameters.items() if value and name in self.wrappers}
        for name, value in given.items():
            widget = self.wrappers[name].wrappedWidget()
            if name in PRESETS and isinstance(widget, QComboBox) and widget.findData(value) < 0:
                widget.addItem(value, value)  # it is in another language, or written out
            if name in self._boxes and value != self.algorithm().parameterDefinition(name).defaultValueForGui():
                self._boxes[name].setCollapsed(False)
        lists = {
            name: [given[name]] if isinstance(given[name], str) else given[name] for name in LISTS if name in given
        }
        kept = {name: own for name, own in lists.items() if not all(map(QgsProject.instance().mapLayer, map(str, own)))}
        self.mainWidget().kept = kept
        super().setParameters({name: value for name, value in parameters.items() if name not in kept})
        for files in kept.values():
            names = listing(Path(str(one)).name for one in files)
            self.messageBar().pushMessage(
                tr("Read too, unless you choose other files: {files}.", files=names), duration=0
            )

    def _set(self, name: str, value: Any) -> None:
        self.wrappers[name].setParameterValue(value, self.mainWidget().processing_context)

    def _preselect(self) -> None:
        """The topmost layer with the right columns; one of the user's own rather than a result."""
        layers = sorted(
            (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers() if node.layer()),
            key=lambda layer: RunRecord.of(layer) is not None,
        )
        for name in (name for name in MAIN_TABLES if name in self.wrappers):
            definition = self.algorithm().parameterDefinition(name)
            layer = next((layer for layer in layers if _sort_of(layer) is TABLE_COLUMNS[name]), None)
            if layer is not None and not definition.checkValueIsAcceptable(None):
                self._set(name, layer.id())

    def _notice_swap(self) -> None:
        if self._warning in self.messageBar().items():
            self.messageBar().popWidget(self._warning)
        first, second = (
            QgsProject.instance().mapLayer(str(self.wrappers[name].parameterValue())) for name in MAIN_TABLES
        )
        if (_sort_of(second), _sort_of(first)) == tuple(TABLE_COLUMNS[name] for name in MAIN_TABLES):
            self._warning = self.messageBar().createMessage(swapped_tables(first.name(), second.name()))
            button = QPushButton(tr("Exchange"))
            button.clicked.connect(self._exchange)
            self._warning.layout().addWidget(button)
            self.messageBar().pushWidget(self._warning, WARNING)

    def _exchange(self) -> None:
        for name, value in zip(MAIN_TABLES, [self.wrappers[name].parameterValue() for name in MAIN_TABLES[::-1]]):
            self._set(name, value)

    def _preview(self) -> None:
        names = (*TABLE_COLUMNS, "COLUMNS", "ENCODING", "ANGLE_UNIT")
        parameters = {name: self.wrappers[name].parameterValue() for name in names if name in self.wrappers}
        try:
            if (text := ask_for_columns(self.algorithm(), parameters, self)) is not None:
                self._set("COLUMNS", text)
        except GeoAstroError as error:
            self.messageBar().pushCritical("GeoAstro", str(error))
