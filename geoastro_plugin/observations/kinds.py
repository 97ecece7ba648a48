"""The table of the kinds of observation. A new kind is a model, an entry here, and a column in the vocabulary."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from . import angles as models
from .angles import Model


@dataclass(frozen=True)
class Kind:
    name: str  # of its column
    model: Model
    default: str = ""  # the default sigma that it takes; with none, a sigma must be given
    angular: bool = False
    ends: int = 2
    plan: bool = False  # it makes its points' B and L unknowns
    height: bool = False  # it makes their heights unknowns
    scale: bool = False  # it fixes the network's scale
    rotation: bool = False  # its orientation
    tilt: bool = True  # its vertical
    anchors: str = ""  # it observes these of north, east and up themselves
    plumb: bool = False  # it is measured about the plumb line
    sky: bool = False  # it may sight the Sun or a star
    on_grid: bool = False
    spatial: bool = False  # its value depends much on the heights


_length = partial(Kind, default="distance", plan=True, scale=True)
_circle = partial(Kind, angular=True, plan=True, plumb=True, sky=True)
_azimuth = partial(Kind, default="azimuth", angular=True, plan=True, rotation=True)
_upright = partial(Kind, default="zenith", angular=True, height=True, plumb=True, sky=True)
_baseline = partial(Kind, default="baseline", plan=True, height=True, scale=True, rotation=True)
_position = partial(Kind, ends=1, plan=True, tilt=False)
_height = partial(Kind, ends=1, height=True, anchors="u", tilt=False)
_vertical = partial(Kind, angular=True, ends=1, tilt=False)

KINDS = (
    _length("distance", models.distance, tilt=False, spatial=True),
    _length("horizontal_distance", models.horizontal_distance, plumb=True, spatial=True),
    _length("ellipsoid_distance", models.ellipsoid_distance),
    _length("grid_distance", models.grid_distance, on_grid=True),
    _length("chord_distance", models.chord_distance),
    _length("sea_level_distance", models.sea_level_distance),
    _circle("direction", models.direction, default="direction"),
    _circle("angle", models.angle, default="angle", ends=3),
    _upright("zenith", models.zenith),
    _upright("vertical_angle", models.vertical_angle),
    _azimuth("azimuth", models.azimuth, plumb=True),
    _azimuth("geodetic_azimuth", models.geodetic_azimuth),
    _azimuth("geodesic_azimuth", models.geodesic_azimuth),
    _azimuth("bearing", models.bearing, on_grid=True),
    Kind("dh", models.height_difference, default="dh", height=True),
    *(_baseline(f"d{name}", models.baseline(axis)) for axis, name in enumerate("xyz")),
    _position("obs_B", models.coordinate(0), angular=True, anchors="n"),
    _position("obs_L", models.coordinate(1), angular=True, anchors="e"),
    _position("obs_northing", models.grid_coordinate(0), anchors="n", on_grid=True),
    _position("obs_easting", models.grid_coordinate(1), anchors="e", on_grid=True),
    _height("obs_H", models.coordinate(2)),
    _height("obs_H_normal", models.normal_height),
    *(
        _position(f"obs_{name}", models.cartesian_coordinate(axis), height=True, anchors="neu")
        for axis, name in enumerate("XYZ")
    ),
    _vertical("obs_phi", models.astronomical_coordinate(0), default="azimuth"),
    _vertical("obs_lam", models.astronomical_coordinate(1), default="azimuth"),
    _vertical("obs_xi", models.deflection(0)),
    _vertical("obs_eta", models.deflection(1)),
)
KIND_NUMBERS = {kind.name: number for number, kind in enumerate(KINDS)}
BASELINE = ("dx", "dy", "dz")
ZENITHS = ("zenith", "vertical_angle")
