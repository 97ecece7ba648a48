"""What a reader decodes: set-ups, sightings, staff readings, baselines and coordinates, in degrees and metres.

A place in plan is the complex number north + i·east, so its phase is a directional angle.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any

import numpy as np

from ...messages import tr
from ..imported import Record
from ..source import Source

WGS_84 = "EPSG:4326"


@dataclass(frozen=True)
class Place:
    plan: complex | None = None
    height: float | None = None

    @staticmethod
    def of(north: float | None, east: float | None, height: float | None = None) -> Place:
        """An instrument writes zeros where it has no coordinates."""
        if north is None or east is None:
            return Place(None, height)
        return Place(complex(north, east), height) if north or east or height else NOWHERE


NOWHERE = Place()


@dataclass(frozen=True)
class Stored:
    """Coordinates in a record of their own. Those that are typed in or uploaded are control."""

    source: Source
    name: str
    place: Place
    is_control: bool


@dataclass
class Sighting:
    source: Source
    target: str
    direction: float | None = None
    zenith: float | None = None
    distance: float | None = None
    horizontal: float | None = None
    hi: float | None = None
    ht: float | None = None
    face: int = 0  # where the record says it
    computed: Place = NOWHERE  # the target, by the instrument
    is_used: bool = True
    is_garbled: bool = False  # no instrument gives such values

    @property
    def is_second_face(self) -> bool:
        return self.face == 2 or (self.zenith or 0) > 180

    @property
    def reading(self) -> float | None:
        """The direction as in face 1."""
        return None if self.direction is None else (self.direction - 180 * self.is_second_face) % 360

    @property
    def length(self) -> float | None:
        """Horizontal."""
        if self.distance is None or self.zenith is None:
            return self.horizontal or self.distance
        return self.distance * abs(math.sin(math.radians(self.zenith)))

    @property
    def polar(self) -> complex | None:
        """From the station to the target, with the circle's zero as north."""
        length, reading = self.length, self.reading
        return None if length is None or reading is None else cmath.rect(length, math.radians(reading))

    @property
    def rise(self) -> float | None:
        """From mark to mark, on a flat Earth."""
        if self.distance is None or self.zenith is None:
            return None
        return self.distance * math.cos(math.radians(self.zenith)) + (self.hi or 0) - (self.ht or 0)

    def set_line(self, length: float, up: float) -> None:
        """From the horizontal and the vertical distance between instrument and target."""
        zenith = math.degrees(math.atan2(length, up))
        self.zenith = 360 - zenith if self.is_second_face else zenith
        self.distance, self.horizontal = math.hypot(length, up), None


@dataclass
class SetUp:
    """The sightings of one setting of the circle. With no station, the file doesn't name it."""

    source: Source
    station: str
    place: Place = NOWHERE  # as set in the instrument
    hi: float | None = None  # as its record has it
    orientation: float | None = None  # the directional angle of the circle's zero, where the file states it
    backsight: Sighting | None = None  # on which the circle was set
    turn: float | None = None  # of a resection: what its record adds to the directions measured before it
    sightings: list[Sighting] = field(default_factory=list)


class Staff(Enum):
    START = auto()  # of a line
    BACK = auto()
    FORE = auto()
    BETWEEN = auto()
    HEIGHT = auto()  # the instrument's own, which ends a set-up


@dataclass(frozen=True)
class StaffReading:
    source: Source
    sort: Staff
    point: str
    value: float
    distance: float | None = None


@dataclass(frozen=True)
class Vector:
    source: Source
    station: str
    target: str
    delta: list[float]
    covariance: np.ndarray | None = None  # geocentric, or of north, east and up if `is_local`
    is_local: bool = False
    hi: float = 0.0
    ht: float = 0.0
    factors: tuple[float, float] = (1.0, 1.0)  # of the sigmas in plan and in height


@dataclass
class FieldBook:
    """An instrument's height and a target's hold until a later record changes them."""

    name: str
    setups: list[SetUp] = field(default_factory=list)
    stored: list[Stored] = field(default_factory=list)
    staves: list[StaffReading] = field(default_factory=list)
    vectors: list[Vector] = field(default_factory=list)
    geodetic: dict[str, Record] = field(default_factory=dict)  # rows of the points table, with B, L and H
    listed: dict[str, Record] = field(default_factory=dict)  # likewise with northing, easting and H_normal
    reduced: list[tuple[Source, Record]] = field(default_factory=list)  # rows of the observations table
    cancelled: list[Source] = field(default_factory=list)  # deleted shots, and the instrument's own means
    settings: dict[str, Any] = field(default_factory=dict)
    hi: float | None = None
    ht: float | None = None

    def store(self, source: Source, name: str, place: Place, *, is_control: bool = True) -> None:
        if name and place != NOWHERE:
            self.stored.append(Stored(source, name, place, is_control))

    def set_up(self, source: Source, station: str, hi: float | None, place: Place = NOWHERE) -> SetUp:
        self.hi = hi
        self.setups.append(SetUp(source, station, place, hi))
        return self.setups[-1]

    def setup(self, source: Source) -> SetUp:
        """The present one."""
        return self.setups[-1] if self.setups else self.set_up(source, "", self.hi)

    def at_station(self, source: Source, station: str) -> None:
        """For records that name their station."""
        if station and station != self.setup(source).station:
            self.set_up(source, station, self.hi)

    def new_circle(self, source: Source) -> SetUp:
        if (last := self.setup(source)).sightings:
            self.setups.append(replace(last, source=source, orientation=None, backsight=None, turn=None, sightings=[]))
        return self.setups[-1]

    def orient(self, source: Source, target: str, circle: float | None, azimuth: float | None) -> None:
        """The circle is set on a backsight."""
        setup = self.new_circle(source)
        if circle is not None:
            setup.orientation = None if azimuth is None else azimuth - circle
            setup.backsight = Sighting(source, target, circle % 360, face=1) if target else None

    def sight(
        self,
        source: Source,
        target: str,
        direction: float | None,
        zenith: float | None,
        distance: float | None = None,
        horizontal: float | None = None,
    ) -> Sighting:
        """A distance of zero was not measured."""
        is_off_circle = abs(direction or 0) > 360 or not 0 <= (zenith or 0) <= 360
        is_garbled = is_off_circle or min(distance or 0, horizontal or 0) < 0
        if not target:
            source.fail(tr("the sighting names no target. Add its name"))
        horizontal = None if distance else horizontal or None  # the instrument computed it from the slant one
        sighting = Sighting(source, target, direction, zenith or None, distance or None, horizontal, self.hi, self.ht)
        sighting.is_garbled = is_garbled
        self.setup(source).sightings.append(sighting)
        return sighting

    def read_staff(
        self, source: Source, sort: Staff, point: str, value: float | None, distance: float | None = None
    ) -> None:
        if value is None or not point:
            source.fail(tr("the reading or its point's name is missing. Correct or delete the line"))
        self.staves.append(StaffReading(source, sort, point, value, distance))


def turn_between(first: float, second: float) -> float:
    """From −180° to 180°."""
    return (second - first + 180) % 360 - 180


def symmetric(upper: list[float]) -> np.ndarray:
    """From xx, xy, xz, yy, yz and zz."""
    xx, xy, xz, yy, yz, zz = upper
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
