"""Every observation model: its value against independent geometry, and its derivatives against numerical ones."""

from dataclasses import replace

import numpy as np
import pytest
from support import CRS
from world import World, seconds

from geoastro_plugin.adjustment.design_matrix import assemble
from geoastro_plugin.geodesy.crs import LOCAL_PLANE, Crs
from geoastro_plugin.geodesy.units import ARCSEC, wrapped
from geoastro_plugin.geodesy.zones import zone_crs
from geoastro_plugin.observations.batch import Batch, Nuisance
from geoastro_plugin.observations.kinds import KIND_NAMED, KINDS
from geoastro_plugin.observations.state import Bodies, State

NUISANCE = {
    Nuisance.ORIENTATION: 0.7,
    Nuisance.COLLIMATION: 2e-4,
    Nuisance.INDEX_ERROR: 1e-4,
    Nuisance.REFRACTION: 0.13,
    Nuisance.SCALE: 1e-5,
    Nuisance.CONSTANT: 0.02,
    Nuisance.CLOCK: 0.03,
}


def scene(length, latitude=48.4):
    world = (
        World(latitude)
        .add("A", 0, 0, 400, 6, -9)
        .add("B", 0.6 * length, 0.8 * length, 400 + min(length / 9, 900), -4, 7)
        .add("C", -0.7 * length, 0.3 * length, 399.9, 3, 2)
    )
    position = np.array([[*np.radians(place[:2]), place[2]] for place in world.points.values()]).T
    sun = Bodies(
        np.array(["Sun"], object),
        np.array([[0.3], [1.2]]),
        np.array([1 / 1.5e11]),
        np.array([0.00465]),
        np.zeros(1),
        np.ones(1, bool),
        np.array([[0.001], [-0.997]]),
    )
    deflections = np.transpose(list(world.deflections.values())) * ARCSEC
    return world, State(
        Crs.of(CRS).space,
        position,
        np.full(3, 30.0),
        deflections,
        np.zeros(3, bool),
        sun,
        np.array([0.0, *NUISANCE.values()]),
    )


def batch(grid, nuisance=None, **columns):
    return Batch(
        np.array([[0], [1], [2]]),
        grid=grid,
        nuisance={sort: np.array([number]) for sort, number in (nuisance or {}).items()},
        **{name: np.array([value]) for name, value in columns.items()},
    )


def assert_derivatives(kind, state, rows, length, tolerance):
    analytic = assemble([(np.arange(1), kind.model(state, rows)[1])], np.arange(state.size), 1).toarray()[0]
    steps = np.r_[np.tile([*[min(length * 1e-4, 10) + 2e-4] * 3, 1e-4, 1e-4], 3), np.full(state.size - 15, 1e-4)]
    steps[state.first_nuisance] = 0
    for parameter in np.flatnonzero(steps):
        ahead, behind = (
            kind.model(state.moved(sign * steps * (np.arange(state.size) == parameter)), rows)[0][0] for sign in (1, -1)
        )
        change = wrapped(ahead - behind) if kind.is_angular else ahead - behind
        noise = 4e-9 / (length if kind.is_angular else 1)
        assert analytic[parameter] * 2 * steps[parameter] == pytest.approx(
            change, rel=tolerance, abs=noise + tolerance * np.abs(analytic[:3]).max() * steps[0]
        ), parameter


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
@pytest.mark.parametrize(("length", "latitude"), [(1.0, 48.4), (3e3, -37.8), (3e4, 78.0), (1e6, 48.4)])
def test_derivatives_match_numerical_ones(kind, length, latitude):
    state = scene(length, latitude)[1]
    rows = batch(
        zone_crs(Crs.of(CRS), 5, 6),
        hi=1.5,
        ht=1.7,
        tilt=5e-5,
        face_sign=-1,
        nuisance={sort: k + 1 for k, sort in enumerate(NUISANCE)},
    )
    tolerance = 3e-5 if kind.name == "geodesic_azimuth" and length > 1e5 else 1e-6
    assert_derivatives(kind, state, rows, length, tolerance)
    assert_derivatives(
        kind, replace(state, plumb=state.astronomical, absolute=np.ones(3, bool)), rows, length, tolerance
    )


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind.may_sight_sky], ids=lambda kind: kind.name)
def test_derivatives_of_sightings_of_the_sky(kind):
    rows = replace(
        batch(
            None,
            side_limb=1,
            low_limb=-1,
            tilt=5e-5,
            thread=2e-3,
            face_sign=1,
            nuisance={Nuisance.COLLIMATION: 2, Nuisance.CLOCK: 7},
        ),
        ends=np.array([[0], [0], [2]]),
        target_is_body=True,
    )
    assert_derivatives(kind, scene(3e3)[1], rows, 3e3, 1e-6)


@pytest.mark.parametrize(
    "kind",
    [kind for kind in KINDS if kind.name not in ("obs_phi", "obs_lam", "obs_xi", "obs_eta")],
    ids=lambda kind: kind.name,
)
def test_derivatives_on_a_plane(kind):
    state = replace(
        scene(100)[1],
        space=LOCAL_PLANE.space,
        position=np.array([[0.0, 60, -70], [0, 80, 30], [5, 14, 2]]),
        plumb=np.zeros((2, 3)),
    )
    assert_derivatives(kind, state, batch(LOCAL_PLANE, hi=1.5, ht=1.7), 100, 1e-6)


@pytest.mark.parametrize("length", [1.0, 3e3, 1e6])
def test_values_match_independent_geometry(length):
    world, state = scene(length)
    for name, expected in world.measure("A", "B", 1.5, 1.7).items():
        kind = KIND_NAMED[name]
        value = kind.model(
            state, batch(zone_crs(Crs.of(CRS), 5, 6), hi=1.5, ht=1.7, nuisance={Nuisance.REFRACTION: 4})
        )[0][0]
        assert (
            abs(
                np.radians(seconds(np.degrees(value), expected) / 3600) * length
                if kind.is_angular
                else value - expected
            )
            < 1e-7
        ), name


def test_a_deflection_to_the_north_adds_to_the_zenith_distance_from_the_normal():
    state = replace(scene(1000)[1], plumb=np.array([[10.0, 0, 0], [0, 0, 0]]) * ARCSEC)
    north, _, up = state.normal_frame[:, :, 0]
    sight = np.radians(90 + 10 / 3600)
    state.position[:, 1] = state.space.position(
        (state.xyz[:, 0] + 1000 * (np.sin(sight) * north + np.cos(sight) * up))[:, None]
    )[:, 0]
    assert KIND_NAMED["zenith"].model(replace(state), batch(None))[0][0] / ARCSEC == pytest.approx(90 * 3600, abs=1e-5)
