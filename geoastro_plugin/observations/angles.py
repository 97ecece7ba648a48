"""Observation models. Each gives the values that a state implies, and their derivatives by the parameters.

The slant distance, the astronomical azimuth and the geodetic azimuth are equations (3), (7) and (8) of Filippov, "On
adjusting linear geodetic networks without reduction to the reference ellipsoid", written with vectors.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..geodesy.space import Ellipsoid
from ..geodesy.units import EARTH_RADIUS
from .sight import Batch, Sight
from .state import EAST, ETA, NORTH, PER_POINT, UP, XI, State, Terms

Computed = tuple[np.ndarray, Terms]
Model = Callable[[State, Batch], Computed]


def _scaled(terms: Terms, factor: np.ndarray | float) -> Terms:
    return [(parameters, factor * derivatives) for parameters, derivatives in terms]


def _extra(state: State, batch: Batch, name: str, derivative: np.ndarray | float) -> Computed:
    """The contribution of an extra parameter that enters linearly."""
    index = batch.column(name)
    derivatives = derivative * np.ones(index.size)
    return state.extras[index] * derivatives, [
        (state.first_extra + index, derivatives)
    ] if name in batch.columns else []


def _metered(state: State, batch: Batch, length: np.ndarray, terms: Terms) -> Computed:
    """As a distance meter with a scale error and an additive constant shows a length."""
    if "scale" not in batch.columns and "constant" not in batch.columns:
        return length, terms
    stretch, by_scale = _extra(state, batch, "scale", length)
    constant, by_constant = _extra(state, batch, "constant", 1.0)
    return length + stretch + constant, _scaled(terms, 1 + state.extras[batch.column("scale")]) + by_scale + by_constant


def distance(state: State, batch: Batch) -> Computed:
    sight = Sight(state, batch)
    return _metered(state, batch, sight.length, sight.terms(sight.vector / sight.length))


def horizontal_distance(state: State, batch: Batch) -> Computed:
    sight = Sight(state, batch)
    north, east, up = sight.local
    level = np.hypot(north, east)
    return _metered(state, batch, level, sight.local_terms(np.array([north, east, 0 * up]) / level))


def baseline(axis: int) -> Model:
    def model(state: State, batch: Batch) -> Computed:
        sight = Sight(state, batch)
        return sight.vector[axis], sight.terms(np.eye(3)[:, [axis]] * np.ones(batch.station.size))

    return model


def _pointing(state: State, batch: Batch, *, backward: bool = False) -> Computed:
    """The azimuth as the circle feels it: of the Sun's limb, with collimation and the tilt of the axis."""
    sight = Sight(state, batch, backward=backward)
    azimuth, zenith = sight.angles
    sin_z, cos_z, tilt = np.sin(zenith), np.cos(zenith), batch.column("tilt")
    collimation, by_collimation = _extra(state, batch, "collimation", batch.column("face_sign") / sin_z)
    limb = (
        np.arcsin(batch.column("side_limb") * np.sin(state.bodies.radius[sight.end]) / sin_z) if sight.to_body else 0.0
    )
    by_zenith = tilt / sin_z**2 - (collimation + np.tan(limb)) * cos_z / sin_z
    gradient = sight.azimuth_gradient + by_zenith * sight.zenith_gradient
    return azimuth + limb + collimation - tilt * cos_z / sin_z, sight.local_terms(gradient) + by_collimation


def direction(state: State, batch: Batch) -> Computed:
    pointing, terms = _pointing(state, batch)
    zero, by_orientation = _extra(state, batch, "orientation", -1.0)
    return pointing + zero + np.pi * batch.column("half_turn"), terms + by_orientation


def angle(state: State, batch: Batch) -> Computed:
    fore, by_fore = _pointing(state, batch)
    back, by_back = _pointing(state, batch, backward=True)
    return fore - back, by_fore + _scaled(by_back, -1.0)


def azimuth(state: State, batch: Batch) -> Computed:
    sight = Sight(state, batch)
    return sight.angles[0], sight.local_terms(sight.azimuth_gradient)


def geodetic_azimuth(state: State, batch: Batch) -> Computed:
    sight = Sight(state, batch, about_normal=True)
    return sight.angles[0], sight.local_terms(sight.azimuth_gradient)


def zenith(state: State, batch: Batch) -> Computed:
    sight = Sight(state, batch)
    value, gradient = sight.angles[1], sight.zenith_gradient
    by_k: Terms = []
    if sight.to_body:
        value = value + batch.column("low_limb") * state.bodies.radius[sight.end] - batch.column("bending")
    else:
        bending, by_k = _extra(state, batch, "refraction", -sight.length / (2 * EARTH_RADIUS))
        value, gradient = value + bending, gradient + bending * sight.local / sight.length**2
    sign = np.where(batch.column("past_nadir"), -1.0, 1.0)  # face 2 reads 360° - z
    index_error, by_index = _extra(state, batch, "index_error", 1.0)
    return sign * value + index_error, _scaled(sight.local_terms(gradient) + by_k, sign) + by_index


def vertical_angle(state: State, batch: Batch) -> Computed:
    value, terms = zenith(state, batch)
    return np.pi / 2 - value, _scaled(terms, -1.0)


def _ground_terms(state: State, points: np.ndarray, by_north: np.ndarray, by_east: np.ndarray) -> Terms:
    """From derivatives by metres on the ellipsoid, to derivatives by metres at the point's height."""
    ground = state.space.rates(state.position[:, points] * [[1], [1], [0]])
    return state.normal_terms(points, by_north / ground[0], by_east / ground[1])


def _geodesic(state: State, batch: Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    return state.space.inverse(state.position[:, batch.station], state.position[:, batch.target])


def ellipsoid_distance(state: State, batch: Batch) -> Computed:
    length, forward, back = _geodesic(state, batch)
    by_station = _ground_terms(state, batch.station, -np.cos(forward), -np.sin(forward))
    return length, by_station + _ground_terms(state, batch.target, -np.cos(back), -np.sin(back))


def sea_level_distance(state: State, batch: Batch) -> Computed:
    length, terms = ellipsoid_distance(state, batch)
    factor = 1 + (state.zeta[batch.station] + state.zeta[batch.target]) / (2 * EARTH_RADIUS)
    return length * factor, _scaled(terms, factor)


def chord_distance(state: State, batch: Batch) -> Computed:
    ends = (batch.station, batch.target)
    start, end = (state.space.cartesian(state.position[:, points] * [[1], [1], [0]]) for points in ends)
    length = np.linalg.norm(end - start, axis=0)
    terms: Terms = []
    for points, pull in zip(ends, (start - end, end - start)):
        terms += _ground_terms(state, points, *((state.normal_frame[:2, :, points] * pull).sum(axis=1) / length))
    return length, terms


def geodesic_azimuth(state: State, batch: Batch) -> Computed:
    """The derivatives take the reduced length from the sphere of mean curvature: good to 1e-5 at 1,000 km."""
    length, forward, back = _geodesic(state, batch)
    reduced, narrowing = length, np.ones(length.size)
    terms: Terms = []
    if isinstance(state.space, Ellipsoid):
        latitude = state.position[0, batch.station]
        radius = np.sqrt(np.multiply(*state.space.radii((latitude + state.position[0, batch.target]) / 2)))
        reduced, narrowing = radius * np.sin(length / radius), np.cos(length / radius)
        terms = state.normal_terms(batch.station, 0 * latitude, np.sin(latitude))
    terms += _ground_terms(
        state, batch.station, narrowing * np.sin(forward) / reduced, -narrowing * np.cos(forward) / reduced
    )
    return forward, terms + _ground_terms(state, batch.target, np.sin(back) / reduced, -np.cos(back) / reduced)


def _on_grid(state: State, batch: Batch, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """northing + i·easting, and its change per metre north."""
    if batch.grid is None:
        raise ValueError("this model needs a grid")
    distinct, which = np.unique(points, return_inverse=True)
    northing, easting = batch.grid.forward(state.position[:, distinct])
    return (northing + 1j * easting)[which], batch.grid.gradient(state.position[:, distinct])[which]


def _grid_chord(state: State, batch: Batch, part: complex) -> tuple[np.ndarray, Terms]:
    """The chord as a complex number, and the derivatives of the real part of `part` times its logarithm."""
    (start, at_start), (end, at_end) = (_on_grid(state, batch, points) for points in (batch.station, batch.target))
    terms: Terms = []
    for points, gradient in ((batch.station, -at_start), (batch.target, at_end)):
        change = part * gradient / (end - start)
        terms += _ground_terms(state, points, change.real, -change.imag)
    return end - start, terms


def grid_distance(state: State, batch: Batch) -> Computed:
    chord, terms = _grid_chord(state, batch, 1)
    return np.abs(chord), _scaled(terms, np.abs(chord))


def bearing(state: State, batch: Batch) -> Computed:
    chord, terms = _grid_chord(state, batch, -1j)
    return np.angle(chord), terms


def grid_coordinate(axis: int) -> Model:
    def model(state: State, batch: Batch) -> Computed:
        place, gradient = (value * (1, -1j)[axis] for value in _on_grid(state, batch, batch.station))
        return place.real, _ground_terms(state, batch.station, gradient.real, -gradient.imag)

    return model


def coordinate(axis: int) -> Model:
    def model(state: State, batch: Batch) -> Computed:
        rate = np.ones(batch.station.size) if axis == UP else state.rates[axis, batch.station]
        return state.position[axis, batch.station], [(PER_POINT * batch.station + axis, rate)]

    return model


def cartesian_coordinate(axis: int) -> Model:
    def model(state: State, batch: Batch) -> Computed:
        along = state.normal_frame[:, axis, batch.station]
        return state.xyz[axis, batch.station], [(PER_POINT * batch.station + k, along[k]) for k in (NORTH, EAST, UP)]

    return model


def normal_height(state: State, batch: Batch) -> Computed:
    height, terms = coordinate(UP)(state, batch)
    return height - state.zeta[batch.station], terms


def height_difference(state: State, batch: Batch) -> Computed:
    start, by_start = normal_height(state, batch)
    end, by_end = normal_height(state, replace(batch, ends=batch.ends[1:]))
    return end - start, by_end + _scaled(by_start, -1.0)


def astronomical_coordinate(axis: int) -> Model:
    def model(state: State, batch: Batch) -> Computed:
        pick = np.eye(2)[:, [axis]] * np.ones(batch.station.size)
        return state.astronomical[axis, batch.station], state.plumb_terms(batch.station, *pick)

    return model


def deflection(axis: int) -> Model:
    def model(state: State, batch: Batch) -> Computed:
        points = batch.station
        value, latitude, stays = state.deflection[axis, points], state.position[0, points], state.absolute[points]
        by_position = (
            (-stays.astype(float), 0 * value)
            if axis == 0
            else (-value * np.tan(latitude) * stays, -np.cos(latitude) * stays)
        )
        return value, [
            (PER_POINT * points + (XI, ETA)[axis], np.ones(points.size)),
            *state.normal_terms(points, *by_position),
        ]

    return model
