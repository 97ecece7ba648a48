"""From points and observations to a network: the unknowns, the starting values and the sigmas."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geodesy.crs import Crs
from ..messages import GeoAstroError, Journal, listing, tr
from ..observations.kinds import KINDS, ZENITHS, Kind
from ..observations.sight import Batch
from ..observations.state import Bodies, State
from ..survey.ends import touched
from ..survey.identify import UnknownIds, with_strangers
from ..survey.observations import Observations
from ..survey.points import Points
from .geoid import complete_zeta, describe_heights
from .grid_values import grids_of_values, warn_of_doubtful_grid
from .network import Extras, Network
from .nuisance import make_extras
from .settings import Settings
from .sigmas import complete_sigmas
from .starting.orientations import orient
from .starting.positions import starting_positions


def build_network(
    points: Points, observations: Observations, settings: Settings, journal: Journal, bodies: Bodies | None = None
) -> Network:
    bodies = bodies or Bodies()
    if not observations.used.any():
        raise GeoAstroError(
            tr("There is no observation to adjust. Check the table, its selection and its column 'use'.")
        )
    points = _for_settings(points, settings, journal)
    observations = observations.joined(_observed_control(points))
    try:
        points, ends = with_strangers(points, observations, lambda name, column: settings.add_points, journal)
    except UnknownIds as error:
        hint = "" if settings.add_points else "\n" + tr("To take all unlisted ids as new points, set ADD_POINTS.")
        raise UnknownIds(f"{error}{hint}") from None
    free = _unknown_coordinates(points, observations, ends, settings, journal)
    space = points.crs.space

    def grid_near(position: np.ndarray) -> Crs:
        return settings.grid.resolve(points.crs, position, journal.aside())

    position, heightless = starting_positions(points, observations, ends, free, bodies, grid_near, journal)
    grid = settings.grid.resolve(points.crs, position, journal)
    zeta = complete_zeta(points, position, settings.geoid, journal.aside())
    given = np.isfinite(points.position[2])
    position[2, given] = np.where(free[2], position[2], points.position[2] + points.normal * zeta)[given]
    describe_heights(points, observations, ends, position, heightless, settings, journal)

    absolute = np.isfinite(points.astronomical[0])
    plumb = np.where(absolute, points.astronomical, np.nan_to_num(points.deflection))
    extras = make_extras(observations, ends, settings, space.curved, journal)
    state = State(space, position, zeta, plumb, absolute, bodies, np.array(extras.values))
    unknown = np.zeros(state.size, bool)
    unknown[: state.first_body] = np.r_[free, _unknown_plumb(points, observations, ends, settings, journal)].T.ravel()
    unknown[state.first_body : state.first_extra] = np.repeat(
        bodies.free & touched(bodies.free.size, observations.body, observations.used), 2
    )
    unknown[state.first_extra :] = extras.unknown
    warn_of_doubtful_grid(observations, position[:, ends[0]], points.crs, grid, settings.grid, journal)
    batches = _batches(observations, ends, extras, *grids_of_values(observations, points.crs, grid, journal))
    network = Network(points, observations, grid, state, ends, batches, extras, unknown, observations.sigma, heightless)
    orient(network)
    network.sigma = complete_sigmas(network, settings.sigmas, journal)
    return network


def _for_settings(points: Points, settings: Settings, journal: Journal) -> Points:
    if settings.free:
        control = points.held | points.weighted | points.datum
        if not control.any():
            control = np.isfinite(points.position)
        journal.assume(
            tr(
                "The network is free: no point is held, and {count} points define its datum.",
                count=control.any(axis=0).sum(),
            )
        )
        points = replace(points, held=control & False, weighted=control & False, datum=control)
    if not points.crs.space.curved and points.has_plumb.any():
        journal.warn(tr("A local Cartesian grid has parallel plumb lines, so the given ones are not used."))
        nothing = np.full(points.deflection.shape, np.nan)
        points = replace(points, astronomical=nothing, deflection=nothing, sigma_plumb=nothing)
    return points


def _observed_control(points: Points) -> Observations:
    """Weighted coordinates and plumb lines, as observations."""
    plan = ("obs_B", "obs_L") if points.crs.space.curved else ("obs_northing", "obs_easting")
    absolute, relative = np.isfinite(points.astronomical[0]), np.isfinite(points.deflection[0])
    sigma_xi, sigma_eta = points.sigma_plumb
    result = Observations(np.empty(0, int))
    for kind, chosen, value, sigma in (
        *((plan[axis], points.weighted[axis], points.position[axis], points.sigma[axis]) for axis in range(2)),
        ("obs_H", points.weighted[2] & ~points.normal, points.position[2], points.sigma[2]),
        ("obs_H_normal", points.weighted[2] & points.normal, points.position[2], points.sigma[2]),
        ("obs_phi", absolute & (sigma_xi > 0), points.astronomical[0], sigma_xi),
        ("obs_lam", absolute & (sigma_eta > 0), points.astronomical[1], sigma_eta / np.cos(points.astronomical[0])),
        ("obs_xi", relative & ~absolute & (sigma_xi > 0), points.deflection[0], sigma_xi),
        ("obs_eta", relative & ~absolute & (sigma_eta > 0), points.deflection[1], sigma_eta),
    ):
        where = {"source": points.source[chosen], "row": points.row[chosen], "of_point": np.ones(chosen.sum(), bool)}
        result = result.joined(Observations.of(kind, points.ids[chosen], value[chosen], sigma=sigma[chosen], **where))
    return result


def _unknown_coordinates(
    points: Points, observations: Observations, ends: np.ndarray, settings: Settings, journal: Journal
) -> np.ndarray:
    earthly = observations.used & ~(observations.celestial & (observations.trait("ends") < 3))
    plan = touched(len(points), ends, earthly & observations.trait("plan"))
    lifts = observations.trait("height") | (observations.are("distance") & (settings.heights == "free"))
    height = touched(len(points), ends, earthly & lifts)
    if settings.heights == "hold":
        height &= np.isnan(points.position[2])
    idle = ~touched(len(points), ends, observations.used) & ~points.held.any(axis=0)
    if idle.any():
        journal.warn(
            tr(
                "No observation reaches these points, so they are not adjusted: {points}.",
                points=listing(points.ids[idle]),
            )
        )
    return np.array([plan, plan, height]) & ~points.held


def _unknown_plumb(
    points: Points, observations: Observations, ends: np.ndarray, settings: Settings, journal: Journal
) -> np.ndarray:
    unknown = points.has_plumb & (points.sigma_plumb > 0)
    if not points.crs.space.curved:
        return unknown
    used = observations.used
    stations = touched(len(points), ends[:1], used & observations.trait("plumb")) & ~points.has_plumb
    measured = touched(len(points), ends[:1], used & observations.are("obs_phi", "obs_lam")) & ~points.has_plumb
    unknown |= measured
    stations &= ~measured
    if settings.solve_deflections:
        steep = used & (observations.are(*ZENITHS, "azimuth") | observations.celestial)
        solved = stations & touched(len(points), ends[:1], steep)
        if (stations & ~solved).any():
            journal.warn(undetermined_plumb(points.ids[stations & ~solved]))
        return unknown | solved
    if stations.any():
        journal.assume(
            tr("The deflection of the vertical is taken as zero at: {points}.", points=listing(points.ids[stations]))
        )
    laplace = stations & touched(len(points), ends[:1], used & (observations.are("azimuth") | observations.celestial))
    if laplace.any():
        journal.warn(
            tr(
                "Astronomical azimuths are used with no plumb line at: {points}. Each arcsecond of η turns them by "
                "1″ × tan B, which the sigmas leave out. Give phi and lam, or xi and eta.",
                points=listing(points.ids[laplace]),
            )
        )
    return unknown


def undetermined_plumb(ids: np.ndarray) -> str:
    return tr(
        "The observations can't determine the plumb line at: {points}. It is taken along the normal there. Measure "
        "reciprocal zenith distances in two directions, or give xi and eta.",
        points=listing(ids),
    )


def _batches(
    observations: Observations,
    ends: np.ndarray,
    extras: Extras,
    grid_number: np.ndarray,
    grids: list[Crs],
) -> list[tuple[Kind, np.ndarray, Batch]]:
    is_body = observations.body >= 0
    sighted = np.r_[ends[:1], np.where(is_body, observations.body, ends[1:])]
    whole = np.flatnonzero(((sighted >= 0) | (np.arange(3)[:, None] >= observations.trait("ends"))).all(axis=0))
    flags = observations.used + 2 * is_body[0] + 4 * is_body[1]
    code = ((grid_number * len(KINDS) + observations.kind) * 8 + flags)[whole]
    columns = {
        "hi": observations.hi,
        "ht": observations.ht,
        "tilt": observations.tilt,
        "half_turn": observations.half_turn,
        "face_sign": np.where(observations.face == 2, -1, 1),
        "past_nadir": observations.are("zenith") & (observations.value > np.pi),
        "side_limb": observations.limb[0],
        "low_limb": observations.limb[1],
        "bending": observations.refraction,
        **extras.of_rows,
    }
    batches = []
    for value in np.unique(code).tolist():
        rows = whole[code == value]
        first = rows[0]
        own = {name: values for name, column in columns.items() if (values := column[rows]).any()}
        batch = Batch(
            sighted[:, rows], bool(is_body[0, first]), bool(is_body[1, first]), grids[grid_number[first]], own
        )
        batches.append((KINDS[observations.kind[first]], rows, batch))
    return batches
