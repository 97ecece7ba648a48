"""Rebuild the simulated example in geoastro_plugin/example, with the tests' own simulator.

.venv/bin/python scripts/build_example.py
"""

import sys
from itertools import combinations
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))
from world import World, every  # noqa: E402
from writers import dms, write_csv  # noqa: E402

FOLDER = ROOT / "geoastro_plugin" / "example"
ANGLES = ("direction", "zenith", "azimuth", "bearing", "geodesic_azimuth")
EARTH = {"dut1": -0.0123, "pole": (0.0643, 0.4735)}  # the IERS's values for 20 June 2024
# North, east and height, in metres.
MAIN = {
    "Oak": (0, 0, 612), "Mill": (-450, 2350, 548), "Ridge": (250, 4900, 934), "Tower": (2050, 900, 781),
    "Bridge": (1700, 3350, 566), "Quarry": (2500, 5700, 1012), "Spring": (4100, -150, 873), "Chapel": (3900, 2450, 702),
    "Pass": (4500, 4600, 1140), "Summit": (5900, 1500, 1268),
}  # fmt: skip
Pairs = list[tuple[str, str]]


def save(name: str, rows: list[dict], keep_sigmas: bool = False) -> None:
    def shown(column: str, value: object) -> object:
        if not isinstance(value, float):
            return value
        return dms(value) if column in ANGLES else round(value, 9 if column in ("B", "L", "phi", "lam") else 4)

    write_csv(
        FOLDER / f"{name}.csv",
        [{k: shown(k, v) for k, v in row.items() if keep_sigmas or not k.startswith("sigma_")} for row in rows],
    )


def sightings(world: World, pairs: Pairs) -> list[dict]:
    """With the errors that the default sigmas describe."""
    rows = world.rows(pairs, {"direction": 2.0, "zenith": 3.0, "distance": 0.0}, both_ways=True, hi=1.52, ht=1.6)
    for row in rows:
        row["distance"] += world.random.normal(0, 0.003 + 2e-6 * row["distance"])
    return sorted(rows, key=lambda row: list(world.points).index(row["station"]))


def first_epoch(world: World, pairs: Pairs) -> None:
    """The points, the plan, and the observations with and without the planted blunder."""
    points = world.table(held=("Oak", "Pass"), rough=90, plumb=MAIN)
    for row in points:
        row |= {} if row["fix"] else {"B": round(row["B"], 3), "L": round(row["L"], 3), "H": round(row["H"], -1)}
    save("points", points)
    first = sightings(world, pairs)
    save("epoch_1", first)
    blundered = [dict(row) for row in first]
    next(row for row in blundered if (row["station"], row["target"]) == ("Bridge", "Chapel"))["distance"] += 0.07
    save("observations", blundered)
    save("plan", [{"station": row["station"], "target": row["target"]} for row in first])


def trilateration_and_sun(world: World, pairs: Pairs) -> None:
    save("trilateration_points", world.table(held=("Oak",), rough=90))
    save(
        "trilateration",
        [
            {"station": a, "target": b, "distance": world.measure(a, b)["distance"] + world.random.normal(0, 0.007)}
            for a, b in pairs
        ],
    )
    save(
        "sun",
        world.sun_sets(
            "Oak",
            "Tower",
            every("2024-06-20T03:40", 14, 9) + every("2024-06-20T15:05", 14, 9),
            2.0,
            collimation=6,
            **EARTH,
        ),
    )


def triangle_transfer(world: World, pairs: Pairs) -> None:
    """With the astronomical coordinates of every point, for the levelling."""
    start = world.table(held=("Oak",), rough=90)
    start[0] |= dict(zip(("phi", "lam"), map(float, world.plumb("Oak")))) | {"zeta": 31.25}
    save("transfer_points", start)
    azimuth = {
        "station": "Oak",
        "target": "Tower",
        "azimuth": float(world.measure("Oak", "Tower")["azimuth"]),
        "sigma_azimuth": 0.5,
    }
    precise = world.rows(pairs, {"direction": 0.5, "zenith": 0.7, "distance": 0.003}, both_ways=True)
    save("transfer", [*sorted(precise, key=lambda row: list(MAIN).index(row["station"])), azimuth], keep_sigmas=True)
    astronomical = world.table(held=MAIN)
    for row in astronomical:
        row |= dict(
            zip(("phi", "lam"), (np.array(world.plumb(row["id"])) + world.random.normal(0, 0.3, 2) / 3600).tolist())
        )
    astronomical[0]["zeta"] = 31.25
    save("astronomical_points", astronomical)


def new_points(world: World) -> None:
    """A densification, an intersection, and two lines for the direct problem."""
    for name, place in {"T1": (2300, 1750, 700), "T2": (2750, 2350, 655), "T3": (2350, 2900, 610)}.items():
        world.add(name, *place)
    legs = [("Tower", "T1"), ("T1", "T2"), ("T2", "T3"), ("T3", "Bridge"), ("T2", "Chapel"), ("T1", "T3")]
    save("densification_points", [{"id": name, "B": None, "L": None} for name in ("T1", "T2", "T3")])
    save("densification", sightings(world, legs))
    save("intersection_points", [{"id": "T2", "H": world.points["T2"][2]}])
    save(
        "intersection",
        [
            {
                "station": a,
                "target": "T2",
                "distance": world.measure(a, "T2")["distance"] + world.random.normal(0, 0.005),
            }
            for a in ("Tower", "Bridge", "Chapel")
        ]
        + [{"station": "Quarry", "target": "T2", "distance": world.measure("Quarry", "T2")["distance"] + 0.008}],
    )
    save(
        "lines",
        [
            {"station": a, "target": b, "geodesic_azimuth": azimuth, "ellipsoid_distance": length}
            for a, b, azimuth, length in (("Oak", "A", 44.2038, 44797.279), ("A", "B", 130.0, 12000.0))
        ],
    )


def site_grid(world: World) -> None:
    """It is turned by 12° and lifted to the ground. Seven of the network's points are known on it."""
    errors = np.random.default_rng(9).normal(0, 0.004, (7, 3))
    common = []
    for name, error in zip(("Oak", "Spring", "Summit", "Pass", "Quarry", "Ridge", "Mill"), errors):
        place = (
            complex(*(world.plane(name) - world.plane("Oak"))) * np.exp(1j * np.radians(12)) * 0.99985
            + 10_000
            + 10_000j
        )
        values = np.array([place.real, place.imag, world.points[name][2] - 30]) + error
        common.append({"id": name, **dict(zip(("northing", "easting", "H"), values.tolist()))})
    save("site_grid", common)


def second_epoch(world: World, pairs: Pairs) -> None:
    """Quarry has moved."""
    north, east, height = MAIN["Quarry"]
    world.add("Quarry", north - 0.045, east + 0.06, height - 0.03, *world.deflections["Quarry"])
    save("epoch_2", sightings(world, pairs))


def synchronous_transfer(world: World) -> None:
    world.add("Far", 95_000, 70_000, 330, -5.0, 6.3).add("Far mark", 93_000, 74_000, 350)
    known = world.table(held=("Oak", "Tower", "Far", "Far mark"), plumb=("Oak",))
    save("synchronous_points", [row for row in known if row["fix"]])
    stars = world.synchronous(
        {"Oak": "Tower", "Far": "Far mark"}, [(15 + 36 * k, 50 + 7 * (k % 4)) for k in range(10)], 1.0
    )
    save(
        "synchronous",
        [
            {
                "station": "Oak",
                "target": "Tower",
                "bearing": float(world.measure("Oak", "Tower")["bearing"]),
                "sigma_bearing": 0.3,
            },
            *stars,
        ],
        keep_sigmas=True,
    )


def field_book() -> None:
    site = World(seed=6).add("Oak", 0, 0, 612).add("S1", 80, 30, 614).add("S2", 20, 110, 611).add("S3", -60, 60, 609)
    words, station = [], ""
    for row in sorted(
        site.rows(
            list(combinations(site.points, 2)),
            {"direction": 2.0, "zenith": 3.0, "distance": 0.003},
            both_ways=True,
            hi=1.52,
            ht=1.6,
        ),
        key=lambda row: row["station"],
    ):
        if row["station"] != station:
            station = row["station"]
            north, east = site.plane(station) - site.plane("Oak") + 1000
            place = " ".join(
                f"{84 + k}..10+{round(1000 * v):08d}" for k, v in enumerate((east, north, site.points[station][2]))
            )
            words.append(f"11{len(words) + 1:04d}+{station:0>8} {place} 88..10+00001520")
        hz, v, length = round(row["direction"] / 0.9e-5), round(row["zenith"] / 0.9e-5), round(1000 * row["distance"])
        values = f"21.322+{hz:08d} 22.322+{v:08d} 31..00+{length:08d} 87..10+00001600"
        words.append(f"11{len(words) + 1:04d}+{row['target']:0>8} {values}")
    (FOLDER / "site.gsi").write_text(" \n".join([*words, ""]))


def star_sightings() -> None:
    night = World(seed=7).add("Oak", 0, 0, 612, 4, -5)
    sighted = night.stars_all_round("Oak", every("2024-06-20T20:00", 12, 14))
    save(
        "stars", [row for one in sighted for row in night.sighting("Oak", *one, 3.0, 14.0, weather=(942, 12), **EARTH)]
    )


def traverse() -> None:
    route = ["Oak", "T1", "T2", "T3", "T4", "Gate"]
    valley = World(seed=8).add("North", 1500, -200, 700).add("East", 900, 2600, 655)
    for name, *place in zip(
        route, (0, 150, 90, 330, 280, 520), (0, 270, 560, 790, 1110, 1300), (612, 618, 609, 621, 630, 626)
    ):
        valley.add(name, *place)
    legs = [("Oak", "North"), *zip(route, route[1:]), *zip(route[1:], route), ("Gate", "East")]
    legs.sort(key=lambda leg: route.index(leg[0]))
    save("traverse_points", valley.table(("North", "Oak", "Gate", "East"), blank=("B", "L", "H")))
    save("traverse", valley.rows(legs, {"direction": 3.0, "zenith": 4.0, "distance": 0.004}, hi=1.52, ht=1.6))


def main() -> None:
    world = World(seed=5)
    for name, (north, east, height) in MAIN.items():
        world.add(name, north, east, height, xi=4 + 0.5 * north / 1000, eta=-5 + 0.8 * east / 1000)
    pairs = [pair for pair in combinations(MAIN, 2) if world.measure(*pair)["distance"] < 3600]
    # These draw their errors from the world's one generator, so their order matters.
    first_epoch(world, pairs)
    trilateration_and_sun(world, pairs)
    triangle_transfer(world, pairs)
    new_points(world)
    site_grid(world)
    second_epoch(world, pairs)
    synchronous_transfer(world)

    field_book()
    star_sightings()
    traverse()


if __name__ == "__main__":
    main()
