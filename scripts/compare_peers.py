"""Adjust GNU Gama's and DynAdjust's sample networks, and compare with those programs' own results.

.venv/bin/python scripts/compare_peers.py [PEERS_FOLDER] > docs/comparisons.md
"""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))
from geoastro_plugin.exchange.adjust import adjust_imported  # noqa: E402
from geoastro_plugin.exchange.files import import_network  # noqa: E402
from geoastro_plugin.messages import GeoAstroError  # noqa: E402
from geoastro_plugin.observations.lengths import HORIZONTAL_DISTANCE  # noqa: E402

PEERS = ROOT.parent / "shared" / "peers"
NO_FREEDOM = "With no redundancy Gama scales by σ0 = 0 and gives sigmas of zero. GeoAstro gives the a priori sigmas"
EXPLAINED = dict.fromkeys(("minimal", "triangle-1", "triangle-2"), NO_FREEDOM)
DYNADJUST = {
    "urban (DNA)": ("urban-network.msr", "urban-network.stn", "urban.geo", "urban.simult.adj"),
    "urban (DynaML)": ("urbanmsr.xml", "urbanstn.xml", "urban.geo", "urban.simult.adj"),
    "GNSS (DNA)": ("gnss.GDA2020.msr", "gnss.GDA2020.stn", "gnss.geo", "gnss.simult.adj"),
}
GAMA_BOUNDS, DYNADJUST_BOUNDS = (0.1, 0.1, 0.1), (0.5, 0.5, 0.1)  # as `Comparison.agrees` takes them
PAGE = """# Comparisons with GNU Gama and DynAdjust

Made by `scripts/compare_peers.py` from those programs' sample networks and results. Each figure is the largest
difference in that network.

## GNU Gama 2.24

{agreeing} of {count} networks agree: coordinates to 0.1 mm, the same degrees of freedom, σ0 and sigmas to 0.1%.
A σ0 under 0.01 or a sigma under 0.1 mm is compared as a share of that floor.

| Network | Points | Freedom, ours / Gama's | Coordinates, mm | σ0, % | Sigmas, % | |
|---|--:|--:|--:|--:|--:|---|
{gama}

### Where they differ

- **{explained}.** {reason}.

## DynAdjust 1.2.8

The bounds are 0.5 mm, the same degrees of freedom, and χ² to 0.5%.

| Network | Points | Freedom, ours / theirs | X, Y, Z, mm | χ², % | Sigmas, mm | |
|---|--:|--:|--:|--:|--:|---|
{dynadjust}"""


@dataclass
class Comparison:
    points: int
    dof: tuple[int, int]  # ours, theirs
    coordinates_mm: float
    fit_percent: float  # of σ0 for Gama, of χ² for DynAdjust
    sigmas: float  # percent for Gama, millimetres for DynAdjust

    def agrees(self, millimetres: float, fit: float, sigmas: float) -> bool:
        return (
            self.dof[0] == self.dof[1]
            and self.coordinates_mm <= millimetres
            and self.fit_percent <= fit
            and self.sigmas <= sigmas
        )

    def cells(self) -> str:
        return (
            f"{self.points} | {self.dof[0]} / {self.dof[1]} | {self.coordinates_mm:.3f} | {self.fit_percent:.3f} | "
            f"{self.sigmas:.3f}"
        )


def compare_gama(path: Path) -> Comparison:
    imported = import_network(path)
    ours = adjust_imported(imported)
    theirs = ElementTree.parse(path.with_suffix(".result.xml")).getroot()

    def number(where: str) -> float:
        return float(theirs.findtext(".//{*}" + where.replace("/", "/{*}")))

    position, variances = ours.network.state.position, ours.point_covariances
    coordinates = np.array([*(imported.axes @ position[:2]), position[2]])
    sigmas = np.sqrt([*(np.abs(imported.axes) @ variances[:2]), variances[2]])
    adjusted = theirs.findall(".//{*}adjusted/{*}point")
    listed = [
        ("xyz".index(item.tag[-1].lower()), ours.network.points.find([point[0].text.strip()])[0], float(item.text))
        for point in adjusted
        for item in point[1:]
    ]
    axis, point, value = map(np.array, zip(*listed))
    if theirs.find(".//{*}cov-mat") is not None:
        size, band = int(number("cov-mat/dim")), int(number("cov-mat/band"))
        elements = np.array([float(item.text) for item in theirs.findall(".//{*}cov-mat/{*}flt")])
        diagonal = elements[np.r_[0, np.cumsum(np.minimum(band + 1, size - np.arange(size)))][: value.size]]
        sigmas, expected = sigmas[axis, point], np.sqrt(np.maximum(diagonal, 0)) / 1000
    else:  # the result has no covariances of points, so those of the adjusted distances are compared
        lengths = np.flatnonzero(ours.network.observations.are(HORIZONTAL_DISTANCE))
        sigmas = ours.scale * np.sqrt(ours.solution.normals.variances(ours.solution.design[lengths]))
        expected = np.array([float(item.text) for item in theirs.findall(".//{*}distance/{*}stdev")]) / 1000
    ratio = number("standard-deviation/aposteriori") / number("standard-deviation/apriori")
    # Where the data have no errors, σ0 and the scaled sigmas are rounding noise: the floors keep that out.
    return Comparison(
        len(adjusted),
        (ours.test.dof, int(number("degrees-of-freedom"))),
        1000 * np.abs(coordinates[axis, point] - value).max(),
        100 * abs(np.nan_to_num(ours.test.sigma0) - ratio) / max(ratio, 1e-2),
        100 * (np.abs(sigmas - expected) / np.maximum(expected, 1e-4)).max(),
    )


def compare_dynadjust(folder: Path, name: str) -> Comparison:
    measurements, stations, geoid, result = (folder / file for file in DYNADJUST[name])
    ours = adjust_imported(import_network(measurements, stations=stations, geoid=geoid))
    text = result.read_text()
    rows = [line for line in text.split("Adjusted Coordinates")[1].splitlines()[5:] if line.strip()]
    point = ours.network.points.find([line[:20].strip() for line in rows])
    table = np.array([re.findall(r"-?\d+\.\d+", line[54:])[:8] for line in rows], float).T
    chi_squared, dof = (
        float(re.search(rf"{label} +([\d.]+)", text)[1]) for label in ("Chi squared", "Degrees of freedom")
    )
    return Comparison(
        len(rows),
        (ours.test.dof, int(dof)),
        1000 * np.abs(ours.network.state.xyz[:, point] - table[2:5]).max(),
        100 * abs(ours.test.chi_squared / chi_squared - 1),
        1000 * np.abs(np.sqrt(ours.point_covariances[[1, 0, 2]][:, point]) - table[5:8]).max(),
    )


def main(peers: Path) -> None:
    gama, agreeing = [], 0
    for path in sorted((peers / "gama").glob("*.gkf")):
        try:
            found = compare_gama(path)
            agrees, cells = found.agrees(*GAMA_BOUNDS), found.cells()
        except GeoAstroError as error:
            agrees, cells = False, "refused | | | |"
            print(path.stem, error, file=sys.stderr)
        agreeing += agrees
        gama.append(
            f"| {path.stem} | {cells} | "
            f"{'agrees' if agrees else 'see below' if path.stem in EXPLAINED else 'DIFFERS'} |"
        )
    dynadjust = []
    for name in DYNADJUST:
        found = compare_dynadjust(peers / "dynadjust", name)
        dynadjust.append(f"| {name} | {found.cells()} | {'agrees' if found.agrees(*DYNADJUST_BOUNDS) else 'DIFFERS'} |")
    tables = {"gama": "\n".join(gama), "dynadjust": "\n".join(dynadjust)}
    print(PAGE.format(agreeing=agreeing, count=len(gama), explained=", ".join(EXPLAINED), reason=NO_FREEDOM, **tables))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else PEERS)
