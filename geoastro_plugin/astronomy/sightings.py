"""Tell the sightings of the sky from those of marks, and give each its body."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..formats.headers import key
from ..formats.reader import MOST_PROBLEMS
from ..formats.times import DAY, format_instant
from ..geodesy.space import horizon, polar, to_local
from ..geodesy.units import DEGREE, wrapped
from ..messages import GeoAstroError, Journal, listing, tr
from ..network.identify import END_COLUMNS, find_ends
from ..network.kinds import ZENITHS
from ..network.state import Bodies
from ..network.tables import Observations, Points, numbered
from .catalogue import Catalogue, bright_stars, is_sun
from .places import AU, SUN_RADIUS, Instants, Rotation
from .refraction import refraction, standard_weather
from .star_names import BINARIES, STAR_WORDS

HORIZON = 92 * DEGREE  # with refraction and the dip from a hill
LOW = 80 * DEGREE


@dataclass(frozen=True)
class Clock:
    """True time = reading + correction + rate × (reading - epoch): u₀, ω and X of Rusin's formula (6)."""

    correction: float = 0.0  # seconds
    rate: float = 0.0  # seconds an hour
    epoch: tuple[int, float] | None = None
    sigma: float = 0.0  # of the correction

    def corrected(self, time: np.ndarray, journal: Journal) -> np.ndarray:
        if not (self.correction or self.rate):
            journal.assume(
                tr("The clock is taken as right. An error of 1 s turns the Sun's azimuth by about 10″ to 25″.")
            )
            return time
        if self.rate and self.epoch is None:
            raise GeoAstroError(
                tr("CLOCK_RATE needs CLOCK_EPOCH, the time at which the correction was found. Give it.")
            )
        day, seconds = self.epoch or (0, 0.0)
        journal.assume(
            tr(
                "The clock's correction is {correction:+g} s, and its rate {rate:+g} s an hour.",
                correction=self.correction,
                rate=self.rate,
            )
        )
        true = time[1] + self.correction + self.rate * ((time[0] - day) * DAY + time[1] - seconds) / 3600
        return np.array([time[0] + true // DAY, true % DAY])


@dataclass(frozen=True)
class Sky:
    """All that is needed to know where a body was."""

    clock: Clock = field(default_factory=Clock)
    rotation: Rotation = field(default_factory=Rotation)
    own_stars: Catalogue | None = None

    @cached_property
    def catalogue(self) -> Catalogue:
        return self.own_stars.before(bright_stars()) if self.own_stars else bright_stars()


def unlisted_ends(points: Points, observations: Observations) -> np.ndarray:
    """(2, observations): the targets and back sights that are not points, in rows that may sight the sky."""
    ends = find_ends(points, observations)
    return (ends[1:] < 0) & (np.array([[1], [2]]) < observations.trait("ends")) & observations.trait("sky")


def _names(observations: Observations) -> np.ndarray:
    return np.array([observations.target, observations.back])


def _among(names: np.ndarray, chosen: set[str]) -> np.ndarray:
    return np.array([name in chosen for name in names.ravel().tolist()], bool).reshape(names.shape)


def timed_ends(observations: Observations, unlisted: np.ndarray, sky: Sky) -> np.ndarray:
    """The ends that are the Sun, a catalogued star or a body from an almanac, sighted at a stated time."""
    names = _names(observations)
    timed = unlisted & (np.isfinite(observations.time[0]) | (observations.time_fault != ""))
    known = _among(names, {name for name in set(names[timed]) if is_sun(name) or sky.catalogue.find(name)}) & timed
    placed = timed & np.isfinite(observations.almanac[0]) & ~known.any(axis=0)
    placed &= ~_among(names, set(names[unlisted & np.isnan(observations.almanac[0])]))
    for row in np.flatnonzero(placed.all(axis=0)).tolist():
        raise GeoAstroError(
            tr(
                "{place}: which end has this ra and dec? Put the mark in the points table.",
                place=observations.place(row),
            )
        )
    bodies = known | placed
    marks_are_timed = not (~unlisted[0] & np.isnan(observations.time[0]) | unlisted[0] & ~timed[0])[
        observations.are("direction")
    ].any()
    untimed_names = set(names[unlisted & ~timed])
    doubtful = timed & ~bodies & ~bodies.any(axis=0) & observations.used & ~_among(names, untimed_names)
    lines = []
    for name, (side, row) in {
        names[side, row]: (side, row) for row, side in np.argwhere(doubtful.T)[::-1].tolist()
    }.items():
        if (
            not marks_are_timed
            or observations.are("angle")[row]
            and not unlisted[:, row].all()
            or sky.catalogue.suggestions(name, 0.8)
        ):
            near = sky.catalogue.suggestions(name)
            reason = tr("this is no point, and no known star. Correct it, or give its ra and dec")
            reason += tr(". Did you mean {names}?", names=listing(near)) if near else ""
            lines.append(
                tr(
                    "{place}, column '{column}', value '{value}': {reason}.",
                    place=observations.place(row),
                    column=END_COLUMNS[side + 1],
                    value=name,
                    reason=reason,
                )
            )
    lines += dict.fromkeys(
        observations.time_fault[bodies.any(axis=0) & observations.used & (observations.time_fault != "")]
    )
    if lines:
        raise GeoAstroError("\n".join(lines[:MOST_PROBLEMS]).replace("?.", "?"))
    return bodies & np.isfinite(observations.time[0])


def synchronous_ends(observations: Observations, unlisted: np.ndarray) -> np.ndarray:
    """The ends whose label and set recur at another station, and that are named like a star or seen high in the sky."""
    side, row = np.nonzero(unlisted & observations.used)
    names = _names(observations)[side, row]
    moment = numbered(names, observations.set[row])[0]
    stations = np.bincount(moment[numbered(moment, observations.station[row])[1]])
    starry = _among(names, {name for name in set(names) if looks_celestial(name)})
    elevation = np.where(
        observations.are("zenith"), np.pi / 2 - np.abs(wrapped(observations.value)), observations.value
    )[row]
    high = observations.are(*ZENITHS)[row] & (elevation > 4 * DEGREE)
    result = np.zeros(unlisted.shape, bool)
    result[side, row] = ((stations > 1) & (np.bincount(moment, starry | high) > 0))[moment]
    return result


def looks_celestial(name: str) -> bool:
    return is_sun(name) or key(name).rstrip("0123456789№") in STAR_WORDS or bool(bright_stars().find(name))


def with_bodies(
    points: Points, observations: Observations, timed: np.ndarray, synchronous: np.ndarray, sky: Sky, journal: Journal
) -> tuple[Observations, Bodies]:
    """A body for each name and instant, or each name and set; and the refraction of the zenith distances."""
    observations = observations.copy()
    side, row = np.nonzero(timed | synchronous)
    names, free = _names(observations)[side, row], synchronous[side, row]
    time = np.where(free, 0.0, observations.time[:, row])
    body, firsts = numbered(names, np.where(free, observations.set[row], ""), *time)
    observations.body[side, row] = body
    names, free, row = names[firsts], free[firsts], row[firsts]
    sun = _among(names, set(filter(is_sun, set(names))))
    direction, distance, sigma = np.full((2, row.size), np.nan), np.where(sun, AU, np.inf), np.zeros(row.size)
    if not free.all():
        direction[:, ~free], distance[~free], sigma[~free] = _places(
            observations, row[~free], names[~free], sun[~free], sky, journal
        )
    labels = np.where(free, [f"{name} ({group})" for name, group in zip(names, observations.set[row])], names).astype(
        object
    )
    bodies = Bodies(labels, direction, 1 / distance, np.arcsin(SUN_RADIUS / distance), sigma, free)

    of_sun = np.r_[sun, False][observations.body.max(axis=0)] & observations.used
    if (of_sun & observations.trait("plan") & (observations.limb[0] == 0)).any() or (
        of_sun & observations.are(*ZENITHS) & (observations.limb[1] == 0)
    ).any():
        journal.assume(
            tr(
                "Where no left or right limb is stated for a direction, or no upper or lower for a zenith distance, "
                "the Sun's centre is taken."
            )
        )
    if (of_sun & observations.limb.any(axis=0) & synchronous.any(axis=0)).any():
        journal.warn(
            tr(
                "With no time, the Sun's radius is taken as its mean, which may be 16″ off. Sight both limbs, or the "
                "same limb at both stations."
            )
        )
    station = points.find(observations.station)
    _check_horizon(points, observations, station, bodies)
    _refract(observations, np.nan_to_num(points.position[2, station]), journal)
    return observations, bodies


def _places(
    observations: Observations, row: np.ndarray, names: np.ndarray, sun: np.ndarray, sky: Sky, journal: Journal
) -> tuple[np.ndarray, ...]:
    day, seconds = sky.clock.corrected(observations.time[:, row], journal)
    instants = Instants(day, seconds, sky.rotation, journal)
    direction, distance = instants.sun()
    printed = np.isfinite(observations.almanac[0, row])
    if (at := np.flatnonzero(~sun & ~printed)).size:
        catalogue, stars = sky.catalogue, {}
        for index in at[numbered(names[at])[1]].tolist():
            found = catalogue.find(names[index])
            if len(found) > 1:
                raise GeoAstroError(
                    tr(
                        "{place}: '{name}' can mean {stars}. Write the one that was sighted.",
                        place=observations.place(row[index]),
                        name=names[index],
                        stars=listing(catalogue.designations[star] for star in found),
                    )
                )
            stars[names[index]], designation = found[0], catalogue.designations[found[0]]
            journal.info(f"{names[index]} = {designation}")
            if designation in BINARIES and found[0] >= len(catalogue.names) - len(bright_stars().names):
                journal.warn(
                    tr(
                        "{name} is a double star: its catalogue place may be {error}″ off.",
                        name=names[index],
                        error=BINARIES[designation],
                    )
                )
        direction[:, at] = instants.stars(catalogue.elements[:, [stars[name] for name in names[at]]], at)
    if (at := np.flatnonzero(printed)).size:
        direction[:, at] = instants.almanac(observations.almanac[:, row[at]], at)
        journal.assume(
            tr("ra and dec in the rows are apparent geocentric places, on the true equator and equinox of date.")
        )
    return direction, np.where(sun, distance, np.inf), instants.sigma_ut1


def _check_horizon(points: Points, observations: Observations, station: np.ndarray, bodies: Bodies) -> None:
    rows = np.flatnonzero(observations.celestial & observations.used & (station >= 0))
    body, where = observations.body.max(axis=0)[rows], points.position[:2, station[rows]]

    def zeniths(place: np.ndarray, hours: float = 0.0) -> np.ndarray:
        latitude, longitude = bodies.direction[:, body]
        return polar(to_local(horizon(*place), horizon(latitude, longitude - hours * 15 * DEGREE)[2]))[1]

    below = zeniths(where) > HORIZON
    if not below.any():
        return
    causes = [tr("the time zone or the hour (UTC_OFFSET, a 12-hour clock)")] * any(
        not (zeniths(where, h) > HORIZON).any() for h in range(-12, 13)
    )
    causes += [tr("the sign of the longitude")] * (not (zeniths(where * [[1], [-1]]) > HORIZON).any())
    causes += [tr("B and L swapped")] * (not (zeniths(where[::-1]) > HORIZON).any())
    causes += [tr("the body's name, the date, or the sign of the latitude")]
    first = int(below.argmax())
    raise GeoAstroError(
        tr(
            "{place}: at {time}, {name} is {depth:.1f}° below the horizon of {station}. Rows like it: {rows}. Likely "
            "cause: {causes}.",
            place=observations.place(rows[first]),
            time=format_instant(*observations.time[:, rows[first]]),
            name=bodies.names[body[first]],
            depth=np.degrees(zeniths(where)[first]) - 90,
            station=observations.station[rows[first]],
            rows=listing(observations.row[rows[below]]),
            causes="; ".join(causes),
        )
    )


def _refract(observations: Observations, height: np.ndarray, journal: Journal) -> None:
    rows = observations.celestial & observations.are(*ZENITHS)
    if not rows.any():
        return
    zenith = np.where(observations.are("zenith"), np.abs(wrapped(observations.value)), np.pi / 2 - observations.value)[
        rows
    ]
    weather = observations.weather[:, rows]
    if np.isnan(weather).any():
        journal.warn(
            tr(
                "Some zenith distances of the sky have no pressure or temperature. The standard atmosphere is taken, "
                "good to about 5% of the refraction."
            )
        )
    observations.refraction[rows] = refraction(
        zenith, np.where(np.isnan(weather), standard_weather(height[rows]), weather)
    )
    journal.assume(tr("Astronomical refraction is for 50% humidity and light of 0.55 µm."))
    if (low := (zenith > LOW) & observations.used[rows]).any():
        journal.warn(
            tr(
                "Refraction is uncertain by arcseconds past a zenith distance of 80°. Rows: {rows}.",
                rows=listing(observations.row[rows][low]),
            )
        )


def with_sky(
    points: Points, observations: Observations, sky: Sky, new_points: bool, journal: Journal
) -> tuple[Observations, Bodies]:
    """For a network: timed sightings where there is a time, synchronous ones where there is none."""
    unlisted = unlisted_ends(points, observations)
    if not unlisted.any() or not points.crs.space.curved:
        return observations, Bodies()
    names = _names(observations)
    measured = set(observations.target[~observations.trait("sky")]) | set(observations.station)
    unlisted &= ~_among(names, measured)
    if new_points:
        unlisted &= _among(names, set(filter(looks_celestial, set(names[unlisted])))) | np.isfinite(
            observations.almanac[0]
        )
    timed = timed_ends(observations, unlisted, sky)
    synchronous = synchronous_ends(observations, unlisted & ~timed)
    require_times(observations, unlisted & ~timed & ~synchronous)
    if synchronous.any():
        journal.assume(
            tr(
                "These are taken as stars sighted at one instant in each set: {names}.",
                names=listing(names[synchronous]),
            )
        )
    return (
        with_bodies(points, observations, timed, synchronous, sky, journal)
        if (timed | synchronous).any()
        else (observations, Bodies())
    )


def require_times(observations: Observations, untimed: np.ndarray) -> None:
    """A sighting of the Sun, or of a name that other rows give a time for, must not pass for a mark's."""
    names = _names(observations)
    timed_names = set(names[:, np.isfinite(observations.time[0])].ravel())
    celestial = {
        name
        for name in set(names[untimed])
        if is_sun(name) or (bright_stars().find(name) and (name in timed_names or not timed_names))
    }
    rows = (untimed & _among(names, celestial)).any(axis=0) & observations.used
    if rows.any():
        raise GeoAstroError(
            tr(
                "{place}, column 'time': a sighting of the sky needs its time. Give it, or add a point of that name. "
                "Rows like it: {rows}.",
                place=observations.place(int(rows.argmax())),
                rows=listing(observations.row[rows]),
            )
        )


def selected(observations: Observations, bodies: Bodies, rows: np.ndarray) -> tuple[Observations, Bodies, np.ndarray]:
    """These rows with their own bodies only, and those bodies' old numbers."""
    part = observations.take(rows)
    kept = np.unique(part.body[part.body >= 0])
    part.body = np.where(part.body >= 0, np.searchsorted(kept, part.body), -1)
    return part, bodies.take(kept), kept
