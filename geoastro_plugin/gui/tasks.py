"""Run an algorithm in the background, and add its layers to the project."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal


class _Feedback(QgsProcessingFeedback):
    error = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.error = self.error or error


def restored(parameters: dict[str, Any]) -> dict[str, Any]:
    """The inverse of how a run's record stores them."""
    return {name: _restored(value) for name, value in parameters.items()}


def _restored(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    definition = QgsProcessingFeatureSourceDefinition(value["source"], value["selected"], value["limit"])
    if value["filter"]:
        definition.filterExpression = value["filter"]  # type: ignore[attr-defined]
    return definition


class Runner(QObject):
    """One run at a time. `finished` gives its layers, or the error if there are none."""

    finished = pyqtSignal(list, str)

    def __init__(self) -> None:
        super().__init__()
        self.task: QgsProcessingAlgRunnerTask | None = None

    def start(self, algorithm_id: str, parameters: dict[str, Any]) -> None:
        if self.task is not None:
            return
        self.algorithm = QgsApplication.processingRegistry().algorithmById(algorithm_id)
        self.context, self.feedback = QgsProcessingContext(), _Feedback()
        self.context.setProject(QgsProject.instance())
        self.task = QgsProcessingAlgRunnerTask(self.algorithm, restored(parameters), self.context, self.feedback)
        self.task.executed.connect(self._done)
        QgsApplication.taskManager().addTask(self.task)

    def cancel(self) -> None:
        if self.task is not None:
            self.task.executed.disconnect(self._done)
            self.task.cancel()
            self.task.waitForFinished()
            self.task = None

    def _done(self, succeeded: bool, results: dict[str, Any]) -> None:
        self.task, layers = None, []
        for definition in self.algorithm.destinationParameterDefinitions() if succeeded else ():
            layer = self.context.takeResultLayer(results.get(definition.name(), ""))
            if layer is not None:
                layer.setName(definition.description())
                layers.append(layer)
        QgsProject.instance().addMapLayers(layers)
        self.finished.emit(layers, self.feedback.error)
