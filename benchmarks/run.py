"""Measure speed and memory against the targets, and print the table of docs/benchmarks.md.

    /usr/bin/python3 benchmarks/run.py

Each time is the best of three, or of nine where it is short. Memory is that of a process of its own.
"""

from __future__ import annotations

import csv
import gc
import json
import multiprocessing
import os
import resource
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import erfa
import numpy as np
from scipy.sparse.linalg import splu

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import networks

from geoastro_plugin import api

REPEATS = 3
gc.set_threshold(500_000)  # as in a run of the plugin


def best(work: Callable[[], object], repeats: int = REPEATS) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_turn(work: Callable[[], object], other: Callable[[], object], repeats: int = 3 * REPEATS) -> tuple[float, float]:
    """Both alternately, so that a slow spell of the machine hits both."""
    times = [[best(one, 1) for one in (work, other)] for _ in range(repeats)]
    return tuple(np.min(times, axis=0))


def adjust(tables: tuple) -> api.Adjustment:
    found = api.adjust(*tables)
    _ = found.status, found.point_covariances  # made on demand: all the statistics
    return found


def compared(tables: tuple, other: tuple) -> tuple[float, float]:
    return in_turn(partial(adjust, tables), partial(adjust, other))


def _adjusting(make: Callable[[], tuple], with_splu: bool) -> tuple[float, float, float]:
    work = partial(adjust, make())
    seconds, gigabytes = best(work), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    if not with_splu:
        return seconds, gigabytes, np.nan
    solution = work().solution
    whitened = solution.weights.whiten @ solution.design
    normal = (whitened.T @ whitened).tocsc()
    return (
        seconds,
        gigabytes,
        best(lambda: splu(normal, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})),
    )


def adjusting(make: Callable[[], tuple], with_splu: bool = False) -> tuple[float, float, float]:
    """Seconds, peak gigabytes, and the seconds of one splu."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_adjusting, (make, with_splu))


def without_coordinates(count: int) -> tuple:
    points, observations = networks.grid(count)
    points.position[:2, ~points.held[0]] = np.nan
    return points, observations


def whole_process(count: int, modes: tuple[str, ...]) -> dict[str, tuple[float, float]]:
    """The seconds and peak gigabytes of each mode of whole_process.py."""
    points, observations = networks.grid(count)
    tables = {
        "POINTS": {
            "id": points.ids,
            **dict(zip("BL", np.degrees(points.position[:2]).round(9))),
            "H": points.position[2].round(4),
            "fix": np.where(points.held[0], "BLH", ""),
        },
        "OBSERVATIONS": {
            "station": observations.station,
            "target": observations.target,
            "distance": observations.value.round(4),
            "sigma_distance": observations.sigma.round(4),
        },
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, columns in tables.items():
            with open(f"{folder}/{name}.csv", "w", newline="") as file:
                csv.writer(file).writerows([columns, *zip(*columns.values())])

        def process(mode: str) -> tuple[float, float]:
            for old in Path(folder).glob("*.gpkg"):
                old.unlink()
            start = time.perf_counter()
            done = subprocess.run(
                [sys.executable, Path(__file__).with_name("whole_process.py"), folder, mode],
                check=True,
                capture_output=True,
                env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""},  # as an installed plugin runs
            )
            return time.perf_counter() - start, float(done.stdout.split()[-1])

        like = {}
        process("adjust")
        for name, shape in (("OUTPUT", "Point"), ("RESIDUALS", "LineString")):
            database = sqlite3.connect(f"{folder}/{name}.gpkg")
            types = {"TEXT": "string", "REAL": "double", "INTEGER": "int8"}
            fields = "&".join(
                f"field={row[1]}:{types[row[2]]}"
                for row in database.execute(f"PRAGMA table_info({name})").fetchall()[2:]
            )
            ((rows,),) = database.execute(f"SELECT count(*) FROM {name}")
            like[name] = (
                rows,
                f"{shape}?{fields}",
                database.execute(f"SELECT * FROM {name} WHERE fid = 2").fetchone()[2:],
            )
        Path(folder, "like.json").write_text(json.dumps(like))
        runs = [[process(mode) for mode in modes] for _ in range(REPEATS * (3 if count <= 10_000 else 1))]
        return dict(zip(modes, np.min(runs, axis=0).tolist()))


def tenfold(work_of: Callable[[int], Callable[[], object]]) -> tuple[float, float]:
    """Seconds for 100,000 and for 10,000. Ten small runs are timed as one, as a short time catches fast spells."""
    large, small = work_of(100_000), work_of(10_000)

    def ten_small() -> None:
        for _ in range(10):
            small()

    seconds, of_ten = in_turn(large, ten_small, REPEATS)
    return seconds, of_ten / 10


def from_raw_file(folder: str, sightings: int) -> Callable[[], object]:
    path = Path(folder, f"{sightings}.gsi")
    path.write_text(networks.gsi(sightings))
    return lambda: api.adjust_imported(api.import_network(path)).point_covariances


def closing(sides: int) -> Callable[[], object]:
    return partial(api.find_misclosures, *networks.streets(sides), api.Limits(10, 10_000))


def direct_problems() -> tuple[float, float]:
    random, ellipsoid = np.random.default_rng(0), api.Crs.of(networks.CRS).space
    start, azimuth, length = (
        random.uniform(-1.4, 1.4, (2, 10**6)),
        random.uniform(0, 6.28, 10**6),
        random.uniform(1, 1e6, 10**6),
    )
    degrees = (*np.degrees([start[1], start[0], azimuth]), length)
    return best(lambda: ellipsoid.direct(start, azimuth, length)), best(lambda: ellipsoid.geod.fwd(*degrees))


def pointings() -> tuple[float, float]:
    """100 stations with 100 timed angles to the Sun each, all on days of their own, from a table of text."""
    station, step = np.divmod(np.arange(10_000), 100)
    seconds, day = 5 * 3600 + 360 * step, 60400 + station
    phi, lam = np.radians([48.4, 24.9])

    def bare() -> np.ndarray:
        context, _ = erfa.apco13(2400000.5 + day, seconds / 86400, 0, lam, phi, 0, 0, 0, 0, 0, 0, 0.55)
        sun = erfa.ab(-context["eh"], context["v"], context["em"], context["bm1"])
        return erfa.atioq(*erfa.c2s(erfa.rxp(context["bpn"], sun)), context)[0]

    angle = (np.degrees(-bare()) + np.random.default_rng(0).normal(0, 3 / 3600, day.size)) % 360
    times = np.datetime64("1858-11-17") + (day * 86400 + seconds).astype("timedelta64[s]")
    book = {
        "station": [f"S{k}" for k in station],
        "back": ["Sun"] * day.size,
        "target": ["mark"] * day.size,
        "time": [f"{t}Z" for t in times],
        "angle": angle.astype(str),
    }
    places = {"id": [f"S{k}" for k in range(100)], "B": [48.4] * 100, "L": [24.9] * 100}
    sky = api.Sky(rotation=api.Rotation(dut1=0.0, pole=(0.0, 0.0)))
    return best(
        lambda: api.find_azimuths(api.read_points(places, networks.CRS), api.read_observations(book), sky=sky)
    ), best(bare)


def main() -> None:
    def row(
        work: str, seconds: float, against: str, other: float, target: float, gigabytes: float = 0, most: float = 0
    ) -> None:
        memory = f"{gigabytes:.2f} GB (under {most:g})" if most else ""
        met = seconds <= target * other and (not most or gigabytes < most)
        print(
            f"| {work} | {seconds:.2f} s | {against}: {other:.2f} s | {seconds / other:.2f} | {target:g} | "
            f"{memory} | {'met' if met else 'missed'} |",
            flush=True,
        )

    print("| Work | Time | Against | Ratio | Target | Peak memory | |\n|---|--:|---|--:|--:|---|---|")
    large, memory, factor = adjusting(partial(networks.grid, 100_000), with_splu=True)
    row("100,000 points, 400,000 distances, all statistics", large, "one `splu`", factor, 2, memory, 1.5)
    huge, memory, _ = adjusting(partial(networks.grid, 330_000))
    row("330,000 points", huge, "100,000 points", large, 7, memory, 5)
    (whole, memory), (start, _) = whole_process(100_000, ("adjust", "start")).values()
    row(
        "100,000 points, CSV to GeoPackage, less QGIS's start",
        whole - start,
        "the adjustment alone",
        large,
        3,
        memory,
        1.5,
    )
    (ours, _), (floor, _) = whole_process(10_000, ("adjust", "floor")).values()
    row("10,000 points, whole process, CSV to GeoPackage", ours, "starting QGIS and writing like features", floor, 1)
    with_hubs, without = networks.grid(20_000, 10), networks.grid(30_000)
    hubs, plain = compared(with_hubs, without)
    per_value = len(with_hubs[1]) / len(without[1])
    row("20,000 points with ten GNSS hubs", hubs, "as many values at a grid's rate", plain * per_value, 1)
    with tempfile.TemporaryDirectory() as folder:
        more, fewer = tenfold(partial(from_raw_file, folder))
    row("A raw file of 100,000 sightings, read and adjusted", more, "10,000", fewer, 12)
    more, fewer = tenfold(closing)
    row("`misclosures`, 100,000 sides", more, "10,000", fewer, 12)
    traverse, plain = compared(networks.traverse(20_000), networks.grid(20_000))
    row("A traverse of 20,000 points", traverse, "a grid of as many unknowns", plain, 3)
    more, fewer = (adjusting(partial(without_coordinates, count))[0] for count in (40_000, 10_000))
    row("40,000 points with coordinates at the corners only", more, "10,000 such points", fewer, 5)
    rejecting, plain = compared((*networks.with_blunders(10_000), api.Settings(reject=True)), networks.grid(10_000))
    row("`REJECT`, 10,000 points, 1% blunders", rejecting, "the same with none", plain, 8)
    ours, theirs = direct_problems()
    row("A million direct problems", ours, "`pyproj.Geod.fwd`", theirs, 1.5)
    ours, theirs = pointings()
    row("10,000 pointings to the Sun, from text", ours, "the bare ERFA calls", theirs, 2)


if __name__ == "__main__":
    main()
