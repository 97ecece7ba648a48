"""The plugin's files in the user's QGIS profile."""

from pathlib import Path

from qgis.core import QgsApplication


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "geoastro"


def earth_orientation_file() -> Path:
    return profile_folder() / "finals2000A.all"
