"""Raw readings of the level and of the eyepiece's micrometer, as in Rusin's paper."""

import numpy as np
import pytest
from support import SKY, bearing_error, observations_of, points_of
from world import every, instant, station_and_mark

from geoastro_plugin.messages import GeoAstroError
from geoastro_plugin.methods.sun_azimuth.azimuth import find_azimuths

DAY = every("2024-05-05T04:00", 15, 4) + every("2024-05-05T14:40", 15, 4)


def with_raw_readings(world, level):
    """The axis is tilted by 6″, and the thread stands 1.5 turns of 120″ from its zero, in every pointing to the Sun."""
    rows = world.sun_sets("S", "M", DAY)
    for row in (row for row in rows if "time" in row):
        zenith = np.radians(world.sky("S", "Sun", instant(row["time"]))[1])
        row["direction"] -= (6 / np.tan(zenith) + 180 * (3 - 2 * row["face"]) / np.sin(zenith)) / 3600
        row |= {"micrometer": 11.5} | dict(zip(("level_left", "level_right", "level_left_2", "level_right_2"), level))
    return rows


@pytest.mark.parametrize(
    ("level", "middle"),
    [((13, 7), 0), ((14, 6, 12, 8), 0), ((33, 13), 20), ((7, 27), 20), ((34, 14, 8, 28), 20)],
    ids=["from the middle", "reversed", "growing to the left", "growing to the right", "reversed, running through"],
)
def test_raw_level_and_micrometer_readings(level, middle):
    world = station_and_mark()
    constants = {"level_division": 2.0, "level_middle": middle, "micrometer_turn": 120.0, "micrometer_zero": 10.0}
    book = observations_of(with_raw_readings(world, level), **constants)
    found = find_azimuths(points_of(world.table("SM", plumb="S")), book, sky=SKY)
    assert abs(bearing_error(found, world)) < 0.03
    assert found.adjustment.test.sigma0 < 0.02


@pytest.mark.parametrize(
    ("constants", "words"),
    [
        ({"micrometer_turn": 120}, "'level_left' needs the instrument's constant LEVEL_DIVISION"),
        ({"level_division": 2, "level_middle": 20}, "MICROMETER_TURN"),
        ({"level_division": 2, "micrometer_turn": 120}, "bubble's length differs.*LEVEL_MIDDLE"),
    ],
)
def test_raw_readings_need_their_constants(constants, words):
    with pytest.raises(GeoAstroError, match=words):
        observations_of(with_raw_readings(station_and_mark(), (34, 14, 8, 28)), **constants)
