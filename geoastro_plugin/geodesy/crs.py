"""Coordinate reference systems and map grids, through PROJ.

pyproj's CRS and Transformer objects crash QGIS when they are used on its worker threads (pyproj issue 1509). So every
one of them is made, used and kept on one thread of Python's own, and only plain values leave this module.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

import numpy as np
import pyproj
import pyproj.database
from pyproj.crs import GeographicCRS, ProjectedCRS
from pyproj.crs.coordinate_operation import TransverseMercatorConversion

from ..messages import GeoAstroError, phrase, tr
from .space import Ellipsoid, Plane, Space
from .units import DEGREE

Result = TypeVar("Result")
_PROJ_THREAD = ThreadPoolExecutor(1, thread_name_prefix="geoastro-proj")
_STEP_M = 20.0  # of the numerical derivatives of a projection


def _on_proj_thread(function: Callable[..., Result], *arguments: Any) -> Result:
    return _PROJ_THREAD.submit(function, *arguments).result()


@dataclass(frozen=True)
class Crs:
    """A geographic or projected CRS, or the local plane. Grid coordinates are (northing, easting), in metres."""

    definition: str
    name: str
    space: Space
    datum: str = ""  # empty where the definition names none
    geographic: str = ""  # the definition of the geographic CRS under it
    projected: bool = True
    unit: float = 1.0  # metres or radians per unit of its axes
    north_first: bool = True
    false_easting: float = 0.0
    area: tuple[float, float, float, float] | None = None  # west, south, east, north, in degrees

    @staticmethod
    def of(definition: str) -> Crs:
        """From an authority code, WKT or a PROJ string."""
        return _on_proj_thread(_describe, definition)

    @property
    def label(self) -> str:
        return f"{self.name} ({self.definition})" if self.definition.startswith("EPSG:") else tr(self.name)

    def same_datum(self, other: Crs) -> bool:
        """A definition that names no datum, as a local system's often does, can be told by its ellipsoid only."""
        if self.datum and other.datum:
            return self.datum == other.datum
        one, two = self.space, other.space
        if isinstance(one, Ellipsoid) and isinstance(two, Ellipsoid):
            return abs(one.a - two.a) < 1e-3 and abs(one.flattening - two.flattening) < 1e-10
        return one == two

    def forward(self, position: np.ndarray) -> np.ndarray:
        if not self.space.curved:
            return np.array(position[:2])
        easting, northing = _on_proj_thread(_transform, self, position[1] / DEGREE, position[0] / DEGREE, "FORWARD")
        return np.array([northing, easting]) * self.unit

    def inverse(self, grid: np.ndarray) -> np.ndarray:
        if not self.space.curved:
            return np.array(grid[:2])
        longitude, latitude = _on_proj_thread(_transform, self, grid[1] / self.unit, grid[0] / self.unit, "INVERSE")
        return np.array([latitude, longitude]) * DEGREE

    def gradient(self, position: np.ndarray, axis: int = 0) -> np.ndarray:
        """The change of northing + i·easting per metre north (axis 0) or east (1) along the ellipsoid."""
        azimuth, step = np.full(position[0].shape, axis * np.pi / 2), np.full(position[0].shape, _STEP_M)
        ahead, behind = (self.forward(np.array(self.space.direct(position, azimuth, way))) for way in (step, -step))
        change = ahead - behind
        return (change[0] + 1j * change[1]) / (2 * _STEP_M)

    def convergence_and_scale(self, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """γ, the azimuth of grid north, and the point scale."""
        gradient = self.gradient(position)
        return -np.angle(gradient), np.abs(gradient)

    def is_conformal_at(self, position: np.ndarray) -> bool:
        """Whether it keeps angles, and their sense."""
        return bool(np.all(np.abs(self.gradient(position, 1) - 1j * self.gradient(position, 0)) < 1e-6))

    def zone_grid(self, number: int, name: str, meridian: float) -> Crs:
        """A Gauss–Krüger zone on this CRS's datum, by its EPSG code where it has one."""
        return Crs.of(_on_proj_thread(_zone_definition, self.geographic, number, name, meridian))


LOCAL_PLANE = Crs("", phrase("local Cartesian grid"), Plane())


@cache
def _horizontal(definition: str) -> pyproj.CRS:
    crs = pyproj.CRS.from_user_input(definition)
    while crs.is_compound or crs.is_bound:
        crs = crs.sub_crs_list[0] if crs.is_compound else crs.source_crs  # type: ignore[assignment]
    return crs


def _parameters(crs: pyproj.CRS) -> dict[str, float]:
    operation = crs.coordinate_operation
    return (
        {item.name: float(item.value) * item.unit_conversion_factor for item in operation.params} if operation else {}
    )


def _shortest_definition(crs: pyproj.CRS) -> str:
    identifier = crs.to_json_dict().get("id", {})
    return f"EPSG:{identifier['code']}" if identifier.get("authority") == "EPSG" else crs.to_wkt()


@cache
def _describe(definition: str) -> Crs:
    try:
        crs = _horizontal(definition)
    except pyproj.exceptions.CRSError as error:
        raise GeoAstroError(tr("The CRS '{crs}' is not known. Choose another.", crs=definition[:80])) from error
    base, shape = crs.geodetic_crs, crs.ellipsoid
    if not (crs.is_geographic or crs.is_projected) or base is None or shape is None or base.datum is None:
        raise GeoAstroError(
            tr("The CRS '{crs}' is neither geographic nor projected. Choose one that is.", crs=crs.name)
        )
    if (crs.prime_meridian and crs.prime_meridian.longitude) or "degree" not in base.axis_info[0].unit_name.lower():
        raise GeoAstroError(
            tr("The CRS '{crs}' does not count degrees from Greenwich. Reproject to one that does.", crs=crs.name)
        )
    flattening = 1 / shape.inverse_flattening if shape.inverse_flattening else 0.0
    datum = base.datum.name.replace(" ensemble", "")
    return Crs(
        definition=_shortest_definition(crs),
        name=crs.name,
        space=Ellipsoid(shape.name, shape.semi_major_metre, flattening),
        datum="" if datum.lower().startswith(("unknown", "not specified")) else datum,
        geographic=_shortest_definition(base),
        projected=crs.is_projected,
        unit=crs.axis_info[0].unit_conversion_factor,
        north_first=crs.axis_info[0].direction == "north",
        false_easting=_parameters(crs).get("False easting", 0.0),
        area=crs.area_of_use.bounds if crs.area_of_use else None,
    )


@cache
def _transformer(definition: str) -> pyproj.Transformer:
    crs = _horizontal(definition)
    return pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)


def _transform(crs: Crs, x: np.ndarray, y: np.ndarray, direction: str) -> np.ndarray:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # pyproj tries an array of one as a scalar
        result = np.array(_transformer(crs.definition).transform(x, y, direction=direction)).reshape(2, *x.shape)
    return np.where(np.isfinite(result), result, np.nan)


@cache
def _registered_names() -> list[tuple[str, str]]:
    found = pyproj.database.query_crs_info("EPSG", [pyproj.enums.PJType.PROJECTED_CRS])
    return sorted((info.name, info.code) for info in found if "Gauss-Kruger" in info.name)


def _registered_zones(base: pyproj.CRS, number: int, name: str) -> Iterator[pyproj.CRS]:
    """The EPSG systems that may be this zone: that of the usual name, which is quick, then all of its number."""
    with suppress(pyproj.exceptions.CRSError):
        yield pyproj.CRS(f"{base.name} / {name}")
    yield from (pyproj.CRS.from_epsg(code) for title, code in _registered_names() if str(number) in title.split())


@cache
def _zone_definition(geographic: str, number: int, name: str, meridian: float) -> str:
    base = _horizontal(geographic)
    false_easting = number * 1e6 + 5e5
    for zone in _registered_zones(base, number, name):
        values = _parameters(zone)
        offset = (values.get("Longitude of natural origin", np.nan) / DEGREE - meridian + 180) % 360 - 180
        if zone.datum == base.datum and abs(offset) < 1e-9 and values["False easting"] == false_easting:
            return _shortest_definition(zone)
    conversion = TransverseMercatorConversion(longitude_natural_origin=meridian, false_easting=false_easting)
    flat = base if len(base.axis_info) == 2 else GeographicCRS(base.name, base.datum)
    return ProjectedCRS(conversion, f"{base.name} / {name}", geodetic_crs=flat).to_wkt()
