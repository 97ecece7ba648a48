"""A simulated world that gives the tests their expected values, and the example its data.

It shares no code with the plugin: positions come from pyproj, the sky from ERFA's own `atco13`, the rest from plain
vector geometry. Angles are degrees.
"""

import datetime

import erfa
import numpy as np
import pyproj
from scipy import optimize

KRASOVSKY = "+a=6378245 +rf=298.3"
GEOD = pyproj.Geod(a=6378245, rf=298.3)
TO_XYZ = pyproj.Transformer.from_pipeline(f"+proj=cart {KRASOVSKY}")
# ICRS J2000.0 from Hipparcos: α and δ in degrees, μα cos δ and μδ in mas a year, parallax in mas.
STARS = {
    "Polaris": (37.95456067, 89.26410897, 44.48, -11.85, 7.54),
    "Vega": (279.23473479, 38.78368896, 200.94, 286.23, 130.23),
    "Arcturus": (213.91530029, 19.18240916, -1093.39, -2000.06, 88.83),
    "Altair": (297.69582730, 8.86832120, 536.23, 385.29, 194.95),
    "Deneb": (310.35797975, 45.28033881, 2.01, 1.85, 2.31),
    "Antares": (247.35191542, -26.43200261, -12.11, -23.30, 5.89),
    "Spica": (201.29824736, -11.16131949, -42.35, -30.67, 13.06),
    "Dubhe": (165.93196467, 61.75103469, -134.11, -34.70, 26.54),
    "Regulus": (152.09296244, 11.96720878, -248.73, 5.59, 41.13),
    "Canopus": (95.98795783, -52.69566138, 19.93, 23.24, 10.55),
}


def axes(latitude, longitude):
    b, lam = np.radians([latitude, longitude])
    up = np.array([np.cos(b) * np.cos(lam), np.cos(b) * np.sin(lam), np.sin(b)])
    east = np.array([-np.sin(lam), np.cos(lam), 0.0])
    return np.array([np.cross(up, east), east, up])


def look(frame, vector):
    north, east, up = frame @ vector
    return np.degrees(np.arctan2(east, north)) % 360, np.degrees(np.arctan2(np.hypot(north, east), up))


def zone(meridian):
    return pyproj.Proj(f"+proj=tmerc +lon_0={meridian} +x_0={(meridian % 360 + 3) // 6 * 1e6 + 5e5} {KRASOVSKY}")


def seconds(one, other):
    """The difference of two angles, in arcseconds."""
    return ((np.asarray(one) - other + 180) % 360 - 180) * 3600


class World:
    def __init__(self, latitude=48.4, longitude=24.9, seed=0):
        self.origin, self.random = (latitude, longitude), np.random.default_rng(seed)
        self.points, self.deflections = {}, {}
        self.grid = zone(longitude // 6 * 6 + 3)

    def add(self, name, north, east, height=0.0, xi=0.0, eta=0.0):
        longitude, latitude, _ = GEOD.fwd(
            self.origin[1], self.origin[0], np.degrees(np.arctan2(east, north)), np.hypot(north, east)
        )
        self.points[name], self.deflections[name] = (latitude, longitude, height), (xi, eta)
        return self

    def lattice(self, rows, columns, spacing, relief=0.0, deflection=0.0):
        """Points named like P2_3. Returns the pairs of neighbours, diagonals included."""
        for row, column in np.ndindex(rows, columns):
            north, east = (np.array([row, column]) + self.random.uniform(-0.2, 0.2, 2)) * spacing
            self.add(
                f"P{row}_{column}",
                north,
                east,
                300 + self.random.uniform(0, relief),
                *self.random.normal(0, deflection, 2),
            )
        steps = ((0, 1), (1, 0), (1, 1), (1, -1))
        return [
            (f"P{r}_{c}", other)
            for r, c in np.ndindex(rows, columns)
            for a, b in steps
            if (other := f"P{r + a}_{c + b}") in self.points
        ]

    def plumb(self, name):
        (latitude, longitude, _), (xi, eta) = self.points[name], self.deflections[name]
        return latitude + xi / 3600, longitude + eta / 3600 / np.cos(np.radians(latitude))

    def xyz(self, name, above=0.0):
        latitude, longitude, height = self.points[name]
        return np.array(TO_XYZ.transform(longitude, latitude, height)) + above * axes(*self.plumb(name))[2]

    def plane(self, name):
        return np.array(self.grid(self.points[name][1], self.points[name][0]))[::-1]

    def measure(self, station, target, hi=0.0, ht=0.0, k=0.13):
        """Every kind of value between two points, with no errors."""
        vector = self.xyz(target, ht) - self.xyz(station, hi)
        length, (azimuth, zenith) = np.linalg.norm(vector), look(axes(*self.plumb(station)), vector)
        (b1, l1, h1), (b2, l2, h2) = self.points[station], self.points[target]
        forward, _, geodesic = GEOD.inv(l1, b1, l2, b2)
        north, east = self.plane(target) - self.plane(station)
        return {
            "distance": length,
            "horizontal_distance": length * np.sin(np.radians(zenith)),
            "ellipsoid_distance": geodesic,
            "grid_distance": np.hypot(north, east),
            "direction": azimuth,
            "azimuth": azimuth,
            "zenith": zenith - np.degrees(k * length / 2 / 6371000),
            "geodetic_azimuth": look(axes(b1, l1), vector)[0],
            "geodesic_azimuth": forward % 360,
            "bearing": np.degrees(np.arctan2(east, north)) % 360,
            "dh": h2 - h1,
            **dict(zip(("dx", "dy", "dz"), vector)),
        }

    def rows(self, pairs, sigmas, noise=1.0, both_ways=False, **options):
        """`sigmas` gives each kind's sigma in metres or arcseconds. Each station's circle has a zero of its own."""
        rows, zeros = [], {name: self.random.uniform(0, 360) for name in self.points}
        for station, target in [*pairs, *(pair[::-1] for pair in pairs if both_ways)]:
            true = self.measure(station, target, **options)
            true["direction"] = (true["direction"] - zeros[station]) % 360
            row = {"station": station, "target": target} | {
                name: options[name] for name in ("hi", "ht") if name in options
            }
            for kind, sigma in sigmas.items():
                unit = 1 if "distance" in kind or kind in ("dh", "dx", "dy", "dz") else 1 / 3600
                row |= {
                    kind: float(true[kind] + noise * sigma * unit * self.random.standard_normal()),
                    f"sigma_{kind}": sigma,
                }
            rows.append(row)
        return rows

    def table(self, held=(), rough=0.0, blank=(), plumb=()):
        """The points. Those not held are up to `rough` metres off, and lack the `blank` columns."""
        rows = []
        for name, (latitude, longitude, height) in self.points.items():
            off = np.zeros(2) if name in held else self.random.uniform(-rough, rough, 2) / 111_000
            row = {
                "id": name,
                "B": float(latitude + off[0]),
                "L": float(longitude + off[1]),
                "H": float(height),
                "fix": "BLH" * (name in held),
            }
            row |= dict.fromkeys(() if name in held else blank)
            rows.append(row | (dict(zip(("xi", "eta"), map(float, self.deflections[name]))) if name in plumb else {}))
        return rows

    def sky(self, station, body, when, dut1=0.0, pole=(0.0, 0.0), weather=(0.0, 0.0)):
        """The observed azimuth and zenith distance at a UTC datetime, and the body's angular radius."""
        utc = erfa.dtf2d("UTC", *when.timetuple()[:5], when.second + when.microsecond / 1e6)
        phi, lam = np.radians(self.plumb(station))
        context, _ = erfa.apco13(
            *utc, dut1, lam, phi, self.points[station][2], *np.radians(pole) / 3600, *weather, 0.5, 0.55
        )
        if body == "Sun":
            heliocentric, barycentric = erfa.epv00(*erfa.taitt(*erfa.utctai(*utc)))
            sun = (
                barycentric["p"] - heliocentric["p"] - (barycentric["v"] - heliocentric["v"]) * context["em"] / erfa.DC
            )
            distance, natural = erfa.pn(sun - context["eb"])
            place = erfa.c2s(context["bpn"] @ erfa.ab(natural, context["v"], distance, context["bm1"]))
            radius = np.degrees(np.arcsin(696_000 / (distance * 149_597_870.7)))
        else:
            ra, dec, pm_ra, pm_dec, parallax = STARS[body]
            motion = np.radians([pm_ra / np.cos(np.radians(dec)), pm_dec]) / 3.6e6
            place, radius = erfa.atciq(*np.radians([ra, dec]), *motion, parallax / 1000, 0.0, context), 0.0
        return (*np.degrees(erfa.atioq(*place, context)[:2]), radius)

    def sun_sets(self, station, mark, times, sigma=0.0, collimation=0.0, **options):
        """A set at each time: the mark, then the Sun on alternating limbs, in both faces."""
        rows, to_mark = [], self.measure(station, mark)
        for number, start in enumerate(times, 1):
            zero = self.random.uniform(0, 360)
            for face in (1, 2):
                when = start + datetime.timedelta(seconds=90 * (face - 1))
                azimuth, zenith, radius = self.sky(station, "Sun", when, **options)
                side = 1 if (face + number) % 2 else -1
                azimuth += side * np.degrees(np.arcsin(np.sin(np.radians(radius)) / np.sin(np.radians(zenith))))
                sun = {"target": "Sun", "time": iso(when), "limb": "right" if side > 0 else "left"}
                for cells, angle, z in (
                    ({"target": mark}, to_mark["azimuth"], to_mark["zenith"]),
                    (sun, azimuth, zenith),
                ):
                    error = (
                        (collimation * (3 - 2 * face) + sigma * self.random.standard_normal())
                        / np.sin(np.radians(z))
                        / 3600
                    )
                    rows.append(
                        {
                            "station": station,
                            **cells,
                            "set": number,
                            "face": face,
                            "direction": float((angle - zero + 180 * (face - 1) + error) % 360),
                        }
                    )
        return rows

    def sighting(self, station, body, when, sigma=0.0, index=0.0, mark=None, weather=(1000, 10), **options):
        """Rows for a timed zenith distance; with a mark, in a set with the directions to both."""
        azimuth, zenith, _ = self.sky(station, body, when, weather=weather, **options)
        errors, zero = self.random.normal(0, sigma, 3) / 3600, self.random.uniform(0, 360)
        row = {
            "station": station,
            "target": body,
            "time": iso(when),
            "zenith": float(zenith + index / 3600 + errors[0]),
        }
        row |= {"pressure": weather[0], "temperature": weather[1]}
        if not mark:
            return [row]
        to_mark = (self.measure(station, mark)["azimuth"] - zero + errors[1]) % 360
        to_body = (azimuth - zero + errors[2] / np.sin(np.radians(zenith))) % 360
        return [
            {"station": station, "target": mark, "set": iso(when), "direction": float(to_mark)},
            row | {"set": iso(when), "direction": float(to_body)},
        ]

    def stars_all_round(self, station, times):
        """For each time, the star between 15° and 72° from the zenith that is nearest to the next of even azimuths."""
        chosen = []
        for number, when in enumerate(times):
            seen = {name: self.sky(station, name, when)[:2] for name in STARS}
            wanted = {name: abs(seconds(a, 137.5 * number)) for name, (a, z) in seen.items() if 15 < z < 72}
            chosen += [(min(wanted, key=wanted.get), when)] if wanted else []
        return chosen

    def passage(self, station, body, zenith, start, hours, weather=(1000, 10)):
        """When, within these hours, the body is seen at this zenith distance."""

        def gap(elapsed):
            return self.sky(station, body, start + datetime.timedelta(hours=elapsed), weather=weather)[1] - zenith

        return start + datetime.timedelta(seconds=round(3600 * optimize.brentq(gap, 0, hours, xtol=1e-9), 3))

    def synchronous(self, marks, directions, sigma=0.0, zenith_at=None):
        """`marks` gives each station's mark; `directions` are the stars' azimuths and zenith distances at the first."""
        rows, first = [], axes(*self.plumb(next(iter(marks))))
        a, b = erfa.refco(1000, 10, 0.5, 0.55)
        for number, (azimuth, zenith) in enumerate(np.radians(directions), 1):
            star = first.T @ [np.sin(zenith) * np.cos(azimuth), np.sin(zenith) * np.sin(azimuth), np.cos(zenith)]
            for station, mark in marks.items():
                x, y, _ = self.xyz(station) * 7.292115e-5 / 299792458
                seen, true = look(axes(*self.plumb(station)), star + [-y, x, 0])
                observed, zero, errors = true, self.random.uniform(0, 360), self.random.normal(0, sigma, 3) / 3600
                for _ in range(5):
                    observed = true - np.degrees(
                        a * np.tan(np.radians(observed)) + b * np.tan(np.radians(observed)) ** 3
                    )
                common = {"station": station, "set": number, "sigma_direction": sigma or 1.0}
                rows.append(
                    common
                    | {
                        "target": mark,
                        "direction": float((self.measure(station, mark)["azimuth"] - zero + errors[0]) % 360),
                    }
                )
                rows.append(common | {"target": f"star {number}", "direction": float((seen - zero + errors[1]) % 360)})
                if station in (zenith_at or marks):
                    rows[-1] |= {
                        "zenith": float(observed + errors[2]),
                        "sigma_zenith": sigma or 1.0,
                        "pressure": 1000,
                        "temperature": 10,
                    }
        return rows


def station_and_mark(latitude=48.4, longitude=24.9, seed=0, xi=4.0, eta=-5.0, mark=(-1400, 900, 650)):
    """The station S, from which the sky is sighted, and its mark M."""
    return World(latitude, longitude, seed).add("S", 0, 0, 640, xi, eta).add("M", *mark)


def iso(when):
    return when.isoformat(timespec="milliseconds") + "Z"


def instant(text):
    """The reverse of `iso`."""
    return datetime.datetime.fromisoformat(text.removesuffix("Z"))


def every(start, minutes, count):
    return [
        datetime.datetime.fromisoformat(start) + datetime.timedelta(minutes=minutes * step) for step in range(count)
    ]


def late(rows, **delay):
    """The rows as a clock that is so much fast would have them."""
    return [
        row | {"time": iso(instant(row["time"]) + datetime.timedelta(**delay))} if "time" in row else row
        for row in rows
    ]
