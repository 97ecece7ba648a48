"""Rebuild geoastro_plugin/data/stars.csv from sefstars.txt of Debian's swe-basic-data (Swiss Ephemeris, CC0).

apt-get install swe-basic-data && python3 scripts/build_star_catalogue.py
"""

import csv
import re
import sys
from pathlib import Path

SOURCE = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/libswe/ephe/sefstars.txt")
TARGET = Path(__file__).resolve().parents[1] / "geoastro_plugin" / "data" / "stars.csv"
FAINTEST = 5.6  # keeps σ Octantis, the southern pole star
CODES = "al be ga de ep ze et th io ka la mu nu xi omi pi rh si ta up ph ch ps ome".split()
GREEK = dict(zip(CODES, "αβγδεζηθικλμνξοπρστυφχψω"))
DESIGNATION = re.compile(r"([a-z]{2,3}|\d+)\.?(?:-?0?(\d))?([A-Z][A-Za-z][a-zA-Z])A?")

stars: dict[str, list] = {}
for line in SOURCE.read_text(encoding="latin-1").splitlines():
    cells = [cell.strip() for cell in line.split(",")]
    found = len(cells) > 13 and not line.startswith("#") and DESIGNATION.fullmatch(cells[1])
    # Clusters, galaxies and fictitious points have no such designation.
    if not found or cells[2] != "ICRS" or float(cells[13]) > FAINTEST or not (found[1] in GREEK or found[1].isdigit()):
        continue
    name = f"{GREEK.get(found[1], found[1])}{found[2] or ''} {found[3].replace('Uma', 'UMa')}"
    hours, minutes, seconds, degrees, arcminutes, arcseconds = (abs(float(cell)) for cell in cells[3:9])
    ra = 15 * (hours + minutes / 60 + seconds / 3600)
    dec = (degrees + arcminutes / 60 + arcseconds / 3600) * (-1 if cells[6].startswith("-") else 1)
    motion = [f"{float(cells[index]):g}" for index in (9, 10, 12, 11, 13)]
    star = stars.setdefault(name, [name, f"{ra:.8f}", f"{dec:.8f}", *motion, []])
    same = abs(float(star[1]) - ra) + abs(float(star[2]) - dec) < 1e-3
    if not same:
        print(f"left out: '{cells[0]}' is {name} too, at another place")
    elif cells[0] and cells[0] not in [*star[-1], "Proxima Centauri"]:  # the source gives α Cen that name too
        star[-1].append(cells[0])

with TARGET.open("w", encoding="utf-8", newline="") as file:
    file.write(
        "# From sefstars.txt of the Swiss Ephemeris (Astrodienst AG; CC0); its places are SIMBAD's. ICRS J2000.0.\n"
    )
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow("name ra dec pm_ra pm_dec parallax radial_velocity magnitude aliases".split())
    writer.writerows([*star[:-1], "|".join(star[-1])] for star in stars.values())
print(f"{len(stars)} stars")
