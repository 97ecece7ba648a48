"""A project whose layers are all on a local grid."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QTimer

from ..layers.crs import SITE_GRID, crs_definition, site_grid


def _is_local() -> bool:
    spatial = [layer for layer in QgsProject.instance().mapLayers().values() if layer.isSpatial()]
    return bool(spatial) and not any(crs_definition(layer.crs()) for layer in spatial)


def measure_in_metres() -> None:
    """The project takes the grid, or its scale would be absurd."""
    if _is_local():
        QgsProject.instance().setEllipsoid("NONE")
        QgsProject.instance().setCrs(site_grid())


def drop_false_alarms(bar: Any) -> None:
    """QGIS tries every CRS against WGS 84, and says in red that this one has no transform. None is needed."""

    def drop() -> None:
        if _is_local():
            for item in bar.items():
                if SITE_GRID in item.text() and item.level() == Qgis.MessageLevel.Critical:
                    bar.popWidget(item)

    QTimer.singleShot(0, drop)
