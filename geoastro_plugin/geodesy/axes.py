"""The rows of positions, shifts and frames. On an ellipsoid a position's first two are its latitude and longitude."""

from __future__ import annotations

NORTH, EAST, UP = range(3)
LATITUDE, LONGITUDE = NORTH, EAST
PLAN = slice(NORTH, EAST + 1)
SPACE = slice(NORTH, UP + 1)
