"""Results keep their styles and their record in a file."""

from qgis.core import QgsProject, QgsVectorLayer
from support import MAIN

from geoastro_plugin.layers.runs import RunRecord


def test_a_saved_geopackage_opens_styled_and_grouped(run, plugin, example):
    run("adjustnetwork", **MAIN, OUTPUT="points.gpkg", RESIDUALS="residuals.gpkg")
    layers = QgsProject.instance().addMapLayers(
        [QgsVectorLayer(f"{name}.gpkg", name) for name in ("residuals", "points")]
    )
    plugin.grouper.regroup()
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert [node.name() for node in group.children()] == ["points", "residuals"]
    assert [layer.renderer().type() for layer in layers] == ["RuleRenderer"] * 2
    assert layers[1].attributeAlias(layers[1].fields().indexOf("sigma_B")) == "σ north, m"
    assert layers[0].mapTipTemplate()
    assert RunRecord.of(layers[0]).grade == "bad"
