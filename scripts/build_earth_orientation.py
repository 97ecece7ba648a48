"""Rebuild geoastro_plugin/data/earth_orientation.txt from the IERS files in the package astropy-iers-data.

pip install --no-deps --target /tmp/iers astropy-iers-data
PYTHONPATH=/tmp/iers .venv/bin/python scripts/build_earth_orientation.py
"""

import sys
from pathlib import Path

import astropy_iers_data
import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from geoastro_plugin.sky.earth_orientation import SHIPPED, EarthOrientation, parse_finals

day, x, y, dut1 = np.loadtxt(astropy_iers_data.IERS_B_FILE, usecols=(4, 5, 6, 7), unpack=True)
final = EarthOrientation(int(day[0]), int(day[-1]), np.array([x, y, dut1]))
rapid = parse_finals(Path(astropy_iers_data.IERS_A_FILE).read_text(), "finals2000A.all")
merged = final.updated(rapid)
merged.values[:, : day.size] = final.values
credit = f"IERS EOP 20 C04 and Bulletin A, from astropy-iers-data {astropy_iers_data.__version__}"
SHIPPED.write_text(merged.as_text(credit), encoding="ascii", newline="\n")
print(f"{merged.values.shape[1]} days, observed up to MJD {merged.last_observed}")
