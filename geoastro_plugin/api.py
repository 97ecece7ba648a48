"""GeoAstro for scripts, with no QGIS. What `__all__` lists is public; docs/python.md shows how to use it."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Union

from .astronomy.azimuth import find_azimuths
from .astronomy.bodies import Clock, Sky
from .astronomy.levelling import level_geoid
from .astronomy.places import Rotation
from .astronomy.synchronous import transfer_synchronously
from .astronomy.transfer import transfer_astronomically
from .defaults import Sigmas
from .exchange.files import import_network
from .formats import vocabulary
from .formats.angles import format_angle, parse_angle
from .formats.reader import ReadOptions
from .formats.spreadsheets import read_file
from .formats.table import Table
from .geodesy.crs import LOCAL_PLANE, Crs
from .geodesy.grid_choice import GridChoice
from .jobs.epochs import comparison_result
from .jobs.files import adjust_imported
from .jobs.network import network_result
from .jobs.plumb import geoid_result, transfer_result
from .jobs.sky import azimuths_result, synchronous_result
from .messages import GeoAstroError, Journal
from .network import read_observations as _observations
from .network import read_points as _points
from .network.adjustment import Adjustment, adjust
from .network.congruence import compare_epochs
from .network.settings import Settings
from .network.tables import Observations, Points
from .report.page import render

__all__ = [
    "Adjustment",
    "Clock",
    "Crs",
    "GeoAstroError",
    "GridChoice",
    "Journal",
    "ReadOptions",
    "Rotation",
    "Settings",
    "Sigmas",
    "Sky",
    "adjust",
    "adjust_imported",
    "azimuths_result",
    "compare_epochs",
    "comparison_result",
    "find_azimuths",
    "format_angle",
    "geoid_result",
    "import_network",
    "level_geoid",
    "network_result",
    "parse_angle",
    "read_observations",
    "read_points",
    "render",
    "synchronous_result",
    "transfer_astronomically",
    "transfer_result",
    "transfer_synchronously",
]

Source = Union[str, "os.PathLike[str]", Mapping[str, Sequence[Any]]]


def _table(source: Source, name: str, columns: tuple[vocabulary.Column, ...], options: ReadOptions) -> Table:
    if isinstance(source, Mapping):
        return Table.of(name, source)
    return read_file(Path(source), columns, options.mapping, options.encoding)


def read_points(
    source: Source, crs: str | None, options: ReadOptions | None = None, journal: Journal | None = None
) -> Points:
    """From a text file, a spreadsheet, or a mapping of column name to values. `crs` None is a local Cartesian grid."""
    options = options or ReadOptions()
    table = _table(source, "points", vocabulary.POINT_COLUMNS, options)
    return _points.read_points(table, LOCAL_PLANE if crs is None else Crs.of(crs), options, journal or Journal())


def read_observations(
    source: Source, options: ReadOptions | None = None, journal: Journal | None = None
) -> Observations:
    """From a text file, a spreadsheet, or a mapping of column name to values."""
    options = options or ReadOptions()
    return _observations.read_observations(
        _table(source, "observations", vocabulary.OBSERVATION_COLUMNS, options), options, journal or Journal()
    )
