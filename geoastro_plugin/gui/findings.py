"""The review panel's list of findings."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpression
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QListWidget, QListWidgetItem

from ..findings import BAD
from ..messages import tr
from ..results.report.palette import ORANGE, VERMILION

USUAL_LINES, MOST_LINES = 2, 8  # of text: of one finding, and before the list scrolls


class FindingsList(QListWidget):
    """The leading finding stands in the verdict too, so the list shows only where there are more, or it has a place."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setToolTip(tr("Findings, the likeliest first. Click one to zoom to it."))
        self._findings: list[dict[str, Any]] = []

    def fill(self, findings: list[dict[str, Any]]) -> None:
        self.clear()
        self._findings = findings
        self.setFixedHeight(min(USUAL_LINES * len(findings), MOST_LINES) * self.fontMetrics().height() + 8)
        for finding in findings:
            item, mark = QListWidgetItem(f"{finding['rank']}. {finding['text']}"), QPixmap(8, 8)
            mark.fill(QColor(VERMILION if finding["grade"] == BAD else ORANGE))
            item.setIcon(QIcon(mark))
            self.addItem(item)
        self.setVisible(len(findings) > 1 or any(finding["row"] or finding["point"] for finding in findings))

    def place(self) -> str:
        """An expression that finds the chosen one's observations among the residuals; empty if it has no place."""
        finding, equals = self._findings[self.currentRow()], QgsExpression.createFieldEqualityExpression
        if finding["point"]:
            return f"{equals('station', finding['point'])} OR {equals('target', finding['point'])}"
        return f"{equals('table', finding['table'])} AND {equals('row', finding['row'])}" if finding["row"] else ""
