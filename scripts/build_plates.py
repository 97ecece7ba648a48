"""Rebuild geoastro_plugin/data/plates.txt from the plate outlines of NNR-MORVEL56.

    python3 scripts/build_plates.py All_boundaries

That file has a plate's code on a line of its own, then a latitude and a longitude on each line.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

TARGET = Path(__file__).resolve().parents[1] / "geoastro_plugin" / "data" / "plates.txt"
CODES = dict(
    zip("an ar au eu in nz na nb pa sa sm".split(), "ANTA ARAB AUST EURA INDI NAZC NOAM NUBI PCFC SOAM SOMA".split())
)
STEP = np.radians(0.6)  # between the vertices that are kept
HEAD = """# Outlines of the plates of the ITRF2014 model: a code, then latitudes and longitudes in degrees.
# Thinned from Argus, Gordon and DeMets, "Geologically current motion of 56 plates relative to the no-net-rotation
# reference frame" (2011), which draws on Bird, "An updated digital model of plate boundaries" (2003).
"""


def thinned(outline: list[list[float]]) -> list[list[float]]:
    latitude, longitude = np.radians(outline).T
    unit = np.c_[np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)]
    kept = [0]
    for index in range(1, len(outline)):
        if np.linalg.norm(unit[index] - unit[kept[-1]]) > STEP:
            kept.append(index)
    return [outline[index] for index in kept]


if __name__ == "__main__":
    outlines: dict[str, list[list[float]]] = {}
    for words in filter(None, map(str.split, Path(sys.argv[1]).read_text().splitlines())):
        if len(words) == 1:
            outline = outlines.setdefault(words[0], [])
        else:
            outline.append(list(map(float, words)))
    lines = (
        " ".join([name, *(f"{north:.2f} {east:.2f}" for north, east in thinned(outlines[code]))])
        for code, name in CODES.items()
    )
    TARGET.write_text(HEAD + "\n".join(lines) + "\n")
