"""One run of an algorithm: its parameter values, its log, and the writing of its result."""

from __future__ import annotations

import time
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..layers.compat import crs_definition, plain_value
from ..layers.runs import RunRecord, dress
from ..layers.sinks import Writer, check_destinations, destination_file
from ..layers.sources import Source, open_source
from ..messages import GeoAstroError, Journal, Level, tr
from ..report.page import render
from ..report.result import Result
from ..translation import language
from .specs import SINKS, Spec


class Run:
    """`run[name]` is a parameter's value as the core wants it; None if it is empty, or if this algorithm lacks it."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        specs: tuple[Spec, ...],
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.journal = Journal()
        self.feedback = QgsProcessingFeedback()
        self.outputs = [spec for spec in specs if spec.is_output and not _is_empty(parameters.get(spec.name))]
        inputs = [spec for spec in specs if not spec.is_output]
        self.values = {spec.name: self._value(spec, context) for spec in inputs}
        self._stored = {
            spec.name: _stored(parameters[spec.name], context)
            for spec in inputs
            if not _is_empty(parameters.get(spec.name))
        }
        self._stored |= {spec.name: "TEMPORARY_OUTPUT" for spec in self.outputs}
        self._repeat = [("algorithm", algorithm.id())] + [
            (spec.name, algorithm.parameterDefinition(spec.name).valueAsPythonString(value, context))
            for spec in inputs
            if not _is_empty(value := parameters.get(spec.name, spec.default))
        ]
        self._styles: dict[str, str] = {}
        self._results: dict[str, Any] = {}
        self._record: RunRecord | None = None
        files = {spec.name: file for spec in self.outputs if (file := destination_file(parameters[spec.name], context))}
        given = [one for value in self.values.values() for one in (value if isinstance(value, list) else [value])]
        read = [(one.path, one.sheet * (not one.is_raw)) for one in given if isinstance(one, Source) and one.path] + [
            (one, "") for one in given if isinstance(one, Path)
        ]
        check_destinations(files, [*read, (Path(self["GEOID"][0]), "")] if self["GEOID"] else read)

    def __getitem__(self, name: str) -> Any:
        return self.values.get(name)

    def _value(self, spec: Spec, context: QgsProcessingContext) -> Any:
        algorithm, raw = self.algorithm, self.parameters.get(spec.name)
        arguments = (self.parameters, spec.name, context)
        if _is_empty(raw) and spec.default is None:
            return None
        if spec.kind == "table":
            return open_source(spec.name, raw, context)
        if spec.kind == "tables":
            return [
                open_source(spec.name, one, context)
                for item in (raw if isinstance(raw, list) else [raw])
                for one in (item if isinstance(item, list) else [item])
            ]
        if spec.kind == "choice":
            return spec.choices[algorithm.parameterAsEnum(*arguments)][0]
        if spec.kind == "file":
            return Path(algorithm.parameterAsFile(*arguments))
        if spec.kind == "raster":
            layer = algorithm.parameterAsRasterLayer(*arguments)
            return (layer.source(), crs_definition(layer.crs())) if layer else (str(raw), "")
        if spec.kind == "crs":
            if definition := crs_definition(algorithm.parameterAsCrs(*arguments)):
                return definition
            raise GeoAstroError(tr("The CRS '{crs}' is not known. Choose another.", crs=raw))
        readers = {
            "number": algorithm.parameterAsDouble,
            "integer": algorithm.parameterAsInt,
            "flag": algorithm.parameterAsBoolean,
        }
        return readers.get(spec.kind, algorithm.parameterAsString)(*arguments)

    def execute(
        self, compute: Callable[[Run], Result], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Everything is computed before anything is written."""
        furthest = [0.0]

        def note(level: Level, text: str) -> None:
            (feedback.pushWarning if level is Level.WARNING else feedback.pushInfo)(text)

        def progress(fraction: float) -> None:
            furthest[0] = max(furthest[0], fraction)
            feedback.setProgress(100 * furthest[0])

        self.feedback, self.journal = feedback, Journal(note, progress, feedback.isCanceled)
        self.journal.checkpoint(0.02)
        result = compute(self)
        self.journal.checkpoint(0.8)
        layers = {spec.name: result.layers[spec.name]() for spec in self.outputs if spec.kind in SINKS}
        files = {spec.name: result.files[spec.name] for spec in self.outputs if spec.name in result.files}
        if any(spec.name == "REPORT" for spec in self.outputs):
            page = render(self.algorithm.displayName(), result, self.journal, self._repeat, language())
            files["REPORT"] = lambda path: path.write_text(page, encoding="utf-8")
        self._results = dict(result.numbers)
        with Writer(self.algorithm, self.parameters, context, self.journal) as writer:
            for index, (name, layer) in enumerate(layers.items()):
                self._results[name] = writer.layer(
                    name, layer, (0.85 + 0.15 * index / len(layers), 0.85 + 0.15 * (index + 1) / len(layers))
                )
                self._styles[name] = layer.style
            for name, write in files.items():
                self._results[name] = writer.file(name, write)
            self.journal.checkpoint(1.0)
        verdict = result.verdict
        feedback.pushInfo(" ".join([verdict.headline, *(f"{name}: {value}." for name, value in verdict.facts)]))
        facts = [list(fact) for fact in verdict.facts]
        self._record = RunRecord(
            uuid.uuid4().hex,
            self.algorithm.id(),
            self.algorithm.displayName(),
            verdict.grade,
            verdict.headline,
            facts,
            self._stored,
            time.strftime("%Y-%m-%d %H:%M:%S"),
            self._results.get("REPORT", ""),
        )
        return self._results

    def finish(self, context: QgsProcessingContext) -> dict[str, Any]:
        for name, style in self._styles.items():
            if self._record:
                dress(self._results[name], style, self._record, context)
        return self._results


def _is_empty(value: Any) -> bool:
    if isinstance(value, QgsCoordinateReferenceSystem):
        return not value.isValid()
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return _is_empty(value.sink.staticValue()) and not value.sink.expressionString()
    return (
        value in ("", [])
        if isinstance(value, (str, list))
        else not isinstance(value, (QgsMapLayer, QgsProperty)) and plain_value(value) is None
    )


def _stored(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value as JSON, from which the review panel repeats the run."""
    if isinstance(value, list):
        return [_stored(one, context) for one in value]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return {
            "source": _stored(value.source, context),
            "selected": value.selectedFeaturesOnly,
            "limit": value.featureLimit,
            "filter": getattr(value, "filterExpression", ""),
        }
    if isinstance(value, QgsProperty):
        return plain_value(value.value(context.expressionContext())[0])
    if isinstance(value, QgsMapLayer):
        return value.id() if context.project() and context.project().mapLayer(value.id()) else value.source()
    return crs_definition(value) if isinstance(value, QgsCoordinateReferenceSystem) else plain_value(value)
