"""Defaults and constants that the core and the dialogs share. The dialogs must load without numpy and scipy."""

from dataclasses import dataclass

from .messages import phrase

FOOT, US_FOOT = 0.3048, 1200 / 3937  # metres
REFRACTION = 0.13
SIGMA_REFRACTION = 0.03
SIGNIFICANCE = 0.05
UNKNOWN_DEFLECTION_ARCSEC = 5.0
SIGMA_DEFLECTION_ARCSEC = 0.5
EARTH_ORIENTATION_URLS = (  # the IERS's own, and the US Naval Observatory's mirror
    "https://datacenter.iers.org/data/9/finals2000A.all",
    "https://maia.usno.navy.mil/ser7/finals2000A.all",
)
PLATES = {
    "EURA": phrase("Eurasian"),
    "NOAM": phrase("North American"),
    "SOAM": phrase("South American"),
    "AUST": phrase("Australian"),
    "NUBI": phrase("Nubian"),
    "SOMA": phrase("Somali"),
    "ARAB": phrase("Arabian"),
    "INDI": phrase("Indian"),
    "PCFC": phrase("Pacific"),
    "NAZC": phrase("Nazca"),
    "ANTA": phrase("Antarctic"),
}
TOLERANCE_MM = 50.0  # of a fitted transformation's residuals


@dataclass(frozen=True)
class Sigmas:
    """For values that have no sigma of their own."""

    distance_mm: float = 3.0
    distance_ppm: float = 2.0
    direction_arcsec: float = 2.0
    angle_arcsec: float = 3.0
    zenith_arcsec: float = 3.0
    azimuth_arcsec: float = 1.0
    dh_mm: float = 2.0  # per √km where the line's length is given
    baseline_mm: float = 5.0
    baseline_ppm: float = 1.0
