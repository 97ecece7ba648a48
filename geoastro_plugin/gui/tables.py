"""The example's tables, and empty ones to fill in."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsEditorWidgetSetup, QgsVectorLayer

from ..layers.compat import make_field
from ..messages import tr
from ..tables.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS, Column

EXAMPLE = Path(__file__).resolve().parents[1] / "example"
EXAMPLE_CRS = "EPSG:4284"


def example_tables() -> list[QgsVectorLayer]:
    """Every file of the example, as a table of text. The main points and observations come first."""
    paths = sorted(
        EXAMPLE.glob("*.csv"), key=lambda path: (path.stem != "points", path.stem != "observations", path.stem)
    )
    layers = []
    for path in paths:
        geometry = f"xField=L&yField=B&crs={EXAMPLE_CRS}" if path.stem.endswith("points") else "geomType=none"
        layers.append(
            QgsVectorLayer(
                f"{path.as_uri()}?type=csv&detectTypes=no&{geometry}",
                path.stem,
                "delimitedtext",
            )
        )
    return layers


def _empty(title: str, geometry: str, columns: tuple[Column, ...], names: str) -> QgsVectorLayer:
    """Angles are text, so that they can be typed in any spelling."""
    layer, known = QgsVectorLayer(geometry, title, "memory"), {column.name: column for column in columns}
    layer.dataProvider().addAttributes(
        [
            make_field(name, str if name in known and known[name].quantity in ("text", "angle") else float)
            for name in names.split()
        ]
    )
    layer.updateFields()
    for index, name in enumerate(names.split()):
        if name in known:
            layer.setFieldAlias(index, f"{name}: {tr(known[name].meaning)}")
    return layer


def empty_tables(crs: QgsCoordinateReferenceSystem) -> list[QgsVectorLayer]:
    points = _empty(
        tr("Points"),
        f"Point?crs={EXAMPLE_CRS}",
        POINT_COLUMNS,
        "id B L northing easting H fix sigma_B sigma_L sigma_H xi eta",
    )
    points.setCrs(crs)
    roles = [{role: role} for role in ("", "BLH", "BL", "H", "weighted", "datum")]
    points.setEditorWidgetSetup(points.fields().indexOf("fix"), QgsEditorWidgetSetup("ValueMap", {"map": roles}))
    names = (
        "station target back set face hi ht direction angle zenith distance sigma_distance dh azimuth bearing time "
        "limb use"
    )
    return [points, _empty(tr("Observations"), "None", OBSERVATION_COLUMNS, names)]
