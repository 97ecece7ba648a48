"""QGIS's CRS objects, to and from the definitions that the core keeps.

QGIS caches each CRS. In 3.22 one that was first built on a worker thread goes empty for good when that thread expires,
and files then get no CRS. So whatever may build one, opening a layer included, runs on a thread that lasts.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QThread

from ..lasting_thread import LastingThread
from .compat import WKT2

Value = TypeVar("Value")
SITE_GRID = "Site grid"


@cache
def _lasting_thread() -> LastingThread:
    return LastingThread("geoastro-qgis")


def on_lasting_thread(function: Callable[..., Value], *arguments: Any) -> Value:
    if QThread.currentThread() == QgsApplication.instance().thread():
        return function(*arguments)
    return _lasting_thread().call(function, *arguments)


def crs_definition(crs: QgsCoordinateReferenceSystem) -> str:
    """Empty for a local grid."""
    if not crs.isValid() or (not crs.authid() and f'["{SITE_GRID}"' in crs.toWkt(WKT2)):
        return ""
    return crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(WKT2)


def crs_from(definition: str) -> QgsCoordinateReferenceSystem:
    """From an EPSG code or WKT."""
    return on_lasting_thread(_sound_crs, definition) if definition else QgsCoordinateReferenceSystem()


def site_grid() -> QgsCoordinateReferenceSystem:
    """For layers on a local grid. With no CRS at all, QGIS and GeoPackages would take their metres for degrees."""
    return crs_from(f'LOCAL_CS["{SITE_GRID}",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]')


def _sound_crs(definition: str) -> QgsCoordinateReferenceSystem:
    def build() -> QgsCoordinateReferenceSystem:
        is_code = definition.startswith("EPSG:")
        return QgsCoordinateReferenceSystem(definition) if is_code else QgsCoordinateReferenceSystem.fromWkt(definition)

    crs = build()
    if crs.isValid() and not crs.toWkt(WKT2):  # another algorithm's thread built it first, and has expired
        QgsCoordinateReferenceSystem.invalidateCache()
        return build()
    return crs
