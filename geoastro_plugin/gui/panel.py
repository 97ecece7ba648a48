"""The review panel: a run's verdict, its findings and its worst observations.

Untick one and adjust again; the input stays as it is.
"""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..layers.compat import plain_value
from ..layers.runs import RunRecord, layers_of
from ..layers.styles import MAGNIFICATION_VARIABLE, field_index
from ..messages import GeoAstroError, tr
from ..results.fields import field
from ..results.report.palette import BLUE, INK, ORANGE, VERMILION
from .findings import FindingsList
from .tables import ask_for_columns
from .tasks import Runner, restored

MOST_ROWS = 200
COLUMNS = ("row", "station", "target", "kind", "w", "residual", "redundancy", "status")
_DATA = Qt.ItemDataRole.UserRole


class _Cell(QTableWidgetItem):
    """Numbers sort by their size."""

    def __init__(self, text: str, order: Any) -> None:
        super().__init__(text)
        self.order = order

    def __lt__(self, other: Any) -> bool:
        return bool(self.order < other.order)


def _badness(row: dict[str, Any]) -> float:
    """What is left out comes first, so that it can be ticked again."""
    return {"rejected": 2e30, "unused": 1e30}.get(row["status"], abs(row["w"] or 0))


class ReviewPanel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("GeoAstro review"))
        self.setObjectName("GeoAstroReview")
        self.iface, self.runner = iface, Runner()
        self.record: RunRecord | None = None
        self._replaced = ""

        self.runs, self.verdict, self.table = QComboBox(), QLabel(), QTableWidget(0, len(COLUMNS))
        self.verdict.setWordWrap(True)
        self.verdict.setTextFormat(Qt.TextFormat.RichText)
        self.table.setHorizontalHeaderLabels(
            [tr("Row"), tr("Station"), tr("Target"), tr("Kind"), "w", tr("Residual"), "r", tr("Status")]
        )
        for column, name in enumerate(COLUMNS):
            self.table.horizontalHeaderItem(column).setToolTip(field(name).alias)
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.horizontalHeader().setMinimumSectionSize(30)
        self.findings, self.count = FindingsList(), QLabel()
        self.count.setWordWrap(True)
        self.magnification = QDoubleSpinBox()
        self.magnification.setRange(1, 1e9)
        self.magnification.setDecimals(0)
        self.magnification.setPrefix("× ")
        self.magnification.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.report, self.rerun = QPushButton(tr("Report")), QPushButton(tr("Adjust again"))
        self.preview = QPushButton(f"{tr('Tables')}…")
        self.preview.setToolTip(tr("Show how the tables are read, and say what their columns mean."))
        self.rerun.setToolTip(tr("Leave out the unticked observations. The input is not changed."))

        controls, layout, body = QHBoxLayout(), QVBoxLayout(), QWidget()
        for control in (QLabel(tr("Ellipses")), self.magnification, self.preview, self.report, self.rerun):
            controls.addWidget(control)
        controls.insertStretch(2)
        for widget in (self.runs, self.verdict, self.findings, self.table, self.count):
            layout.addWidget(widget)
        layout.setStretchFactor(self.table, 1)
        layout.addStretch()
        layout.addLayout(controls)
        body.setLayout(layout)
        body.setMinimumWidth(66 * self.fontMetrics().averageCharWidth())
        self.setWidget(body)

        self.runs.activated.connect(self._show_chosen)
        self.table.itemSelectionChanged.connect(self._zoom)
        self.findings.itemClicked.connect(self._zoom_to_finding)
        self.magnification.valueChanged.connect(self._magnify)
        self.report.clicked.connect(self._open_report)
        self.preview.clicked.connect(self._preview)
        self.rerun.clicked.connect(self._adjust_again)
        self.runner.finished.connect(self._rerun_finished)
        QgsProject.instance().layersAdded.connect(self._layers_added)
        QgsProject.instance().layersRemoved.connect(self._layers_removed)
        self._list_runs()

    def shut(self) -> None:
        self.runner.cancel()
        QgsProject.instance().layersAdded.disconnect(self._layers_added)
        QgsProject.instance().layersRemoved.disconnect(self._layers_removed)

    def _layer(self, style: str) -> QgsVectorLayer | None:
        return layers_of(QgsProject.instance(), self.record.id).get(style) if self.record else None

    def _layers_added(self, layers: list[QgsMapLayer]) -> None:
        records = [record for record in map(RunRecord.of, layers) if record]
        if records:
            self._list_runs(records[-1].id)
            if self._layer("residuals") is not None:
                self.setUserVisible(True)

    def _layers_removed(self) -> None:
        self._list_runs(self.record.id if self.record else "")

    def _list_runs(self, wanted: str = "") -> None:
        records = {
            record.id: record for record in map(RunRecord.of, QgsProject.instance().mapLayers().values()) if record
        }
        self.runs.clear()
        for record in sorted(records.values(), key=lambda record: record.time, reverse=True):
            self.runs.addItem(f"{record.title}, {record.time}", record)
            if record.id == wanted:
                self.runs.setCurrentIndex(self.runs.count() - 1)
        self._show_chosen()

    def _show_chosen(self) -> None:
        record = self.record = self.runs.currentData()
        residuals, ellipses = self._layer("residuals"), self._layer("ellipses")
        if record:
            self._say(record.headline, {"good": BLUE, "doubtful": ORANGE}.get(record.grade, VERMILION), record.facts)
        else:
            self._say(tr("Adjust a network, or load the example from the GeoAstro menu."), BLUE)
        self.findings.fill(record.findings if record else [])
        self._fill(residuals)
        algorithm = QgsApplication.processingRegistry().algorithmById(record.algorithm) if record else None
        self.rerun.setEnabled(
            residuals is not None and algorithm is not None and algorithm.parameterDefinition("EXCLUDE") is not None
        )
        self.preview.setEnabled(algorithm is not None and algorithm.parameterDefinition("COLUMNS") is not None)
        self.report.setEnabled(record is not None and Path(record.report).is_file())
        self.magnification.setEnabled(ellipses is not None and ellipses.featureCount() > 0)
        if ellipses is not None and ellipses.featureCount() > 0:
            chosen = QgsExpressionContextUtils.layerScope(ellipses).variable(MAGNIFICATION_VARIABLE)
            self.magnification.blockSignals(True)
            self.magnification.setValue(float(chosen or ellipses.maximumValue(field_index(ellipses, "magnification"))))
            self.magnification.blockSignals(False)

    def _say(self, headline: str, colour: str, facts: list[list[str]] | None = None) -> None:
        tint = QColor(colour)
        self.verdict.setStyleSheet(
            f"border-left: 5px solid {colour}; background: rgba({tint.red()}, {tint.green()}, {tint.blue()}, "
            "30); padding: 6px;"
        )
        details = " · ".join(
            f"{escape(name)}: <b>{escape(value)}</b>".replace(" ", "&nbsp;") for name, value in facts or []
        )
        self.verdict.setText(
            f"<b>{escape(headline)}</b>".replace("\n", "<br>") + (f"<p>{details}</p>" if details else "")
        )

    def _fill(self, layer: QgsVectorLayer | None) -> None:
        names, worst = (*COLUMNS, "table", "unit"), []
        if layer is not None and set(names) <= set(layer.fields().names()):
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(MOST_ROWS)
            request.addOrderBy("""if("status" IN ('rejected', 'unused'), 1e30, coalesce(abs("w"), 0))""", False)
            worst = [
                {"id": feature.id()} | {name: plain_value(feature[name]) for name in names}
                for feature in layer.getFeatures(request)
            ]
        self.table.setSortingEnabled(False)
        self.table.clearContents()
        self.table.setRowCount(len(worst))
        for index, row in enumerate(worst):
            for column, name in enumerate(COLUMNS):
                self.table.setItem(index, column, self._cell(row, name))
        self.table.horizontalHeader().setSortIndicator(COLUMNS.index("w"), Qt.SortOrder.DescendingOrder)
        self.table.setSortingEnabled(True)
        self.table.resizeColumnsToContents()
        self.table.setVisible(bool(worst))
        self.count.setText(
            tr(
                "The worst {shown} of {count} observations. Click one to zoom to it.",
                shown=len(worst),
                count=layer.featureCount(),
            )
            if layer is not None and worst
            else ""
        )

    def _cell(self, row: dict[str, Any], name: str) -> _Cell:
        value = row[name]
        if name in ("w", "residual", "redundancy"):
            text = "" if value is None else f"{value:.{1 if name == 'w' else 2}f}"
            if name == "residual" and value is not None:
                text = f"{value:+.1f}″" if row["unit"] == "″" else f"{1000 * value:+.1f} {tr('mm')}"
            cell = _Cell(text, _badness(row) if name == "w" else abs(value or 0))
            cell.setTextAlignment(int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter))
        else:
            cell = _Cell(tr(value) if name in ("status", "kind") else str(value or ""), value or "")
        if name == "row":
            cell.setData(_DATA, row)
            # A row of the points table, or one that the input switches off, is not the panel's to change.
            if row["kind"] not in ("B", "L", "H", "H_normal", "northing", "easting", "phi", "lam", "xi", "eta") and (
                row["status"] != "unused" or _entry(row) in self._excluded()
            ):
                cell.setCheckState(
                    Qt.CheckState.Unchecked if row["status"] in ("rejected", "unused") else Qt.CheckState.Checked
                )
        if row["status"] == "suspect":
            cell.setBackground(QColor("#fcd9c0"))
            cell.setForeground(QColor(INK))
        return cell

    def _excluded(self) -> list[str]:
        return (
            [entry.strip() for entry in str(self.record.parameters.get("EXCLUDE") or "").split(";") if entry.strip()]
            if self.record
            else []
        )

    def _zoom(self) -> None:
        layer, rows = self._layer("residuals"), self.table.selectionModel().selectedRows()
        if layer is None or not rows:
            return
        layer.selectByIds([self.table.item(rows[0].row(), 0).data(_DATA)["id"]])
        self._zoom_to_selection(layer)

    def _zoom_to_finding(self) -> None:
        if (layer := self._layer("residuals")) is not None and (place := self.findings.place()):
            layer.selectByExpression(place)
            self._zoom_to_selection(layer)

    def _zoom_to_selection(self, layer: QgsVectorLayer) -> None:
        if any(feature.hasGeometry() for feature in layer.getSelectedFeatures()):
            canvas, box = self.iface.mapCanvas(), layer.boundingBoxOfSelected()
            box.grow(max(0.4 * box.width(), 0.4 * box.height(), 2.0))
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, box))
            canvas.refresh()

    def _magnify(self, times: float) -> None:
        for layer in (layer for layer in map(self._layer, ("ellipses", "displacements")) if layer is not None):
            QgsExpressionContextUtils.setLayerVariable(layer, MAGNIFICATION_VARIABLE, times)
            layer.triggerRepaint()

    def _open_report(self) -> None:
        if self.record:
            QDesktopServices.openUrl(QUrl.fromLocalFile(self.record.report))

    def _adjust_again(self) -> None:
        if self.record is None:
            return
        cells = [
            cell
            for row in range(self.table.rowCount())
            if (cell := self.table.item(row, 0)).data(Qt.ItemDataRole.CheckStateRole) is not None
        ]
        ticked = {_entry(cell.data(_DATA)): cell.checkState() == Qt.CheckState.Checked for cell in cells}
        excluded = [entry for entry in dict.fromkeys([*self._excluded(), *ticked]) if not ticked.get(entry)]
        self._run_with(self.record, EXCLUDE="; ".join(excluded))

    def _preview(self) -> None:
        if (record := self.record) is None:
            return
        algorithm = QgsApplication.processingRegistry().algorithmById(record.algorithm)
        try:
            text = ask_for_columns(algorithm, restored(record.parameters), self)
        except GeoAstroError as error:
            self._say(str(error), VERMILION)
            return
        if text is not None and text != record.parameters.get("COLUMNS", ""):
            self._run_with(record, COLUMNS=text)

    def _run_with(self, record: RunRecord, **changes: str) -> None:
        self._replaced = record.id
        self.rerun.setEnabled(False)
        self.runner.start(record.algorithm, record.parameters | changes)

    def _rerun_finished(self, layers: list[QgsMapLayer], error: str) -> None:
        if not layers:
            self._say(error or tr("Cancelled. No result was written."), VERMILION)
            self.rerun.setEnabled(True)
            return
        for layer in layers_of(QgsProject.instance(), self._replaced).values():  # the earlier run stays, hidden
            if node := QgsProject.instance().layerTreeRoot().findLayer(layer.id()):
                own_group = node.parent().parent() is not None
                (node.parent() if own_group else node).setItemVisibilityChecked(False)
                node.parent().setExpanded(not own_group)


def _entry(row: dict[str, Any]) -> str:
    """As EXCLUDE names it."""
    return f"{row['table']}#{row['row']}:{row['kind']}"
