"""The review panel's table of observations."""

from support import MAIN

from geoastro_plugin.gui.worst import RESIDUAL, W, WorstTable


def test_a_whole_list_is_called_whole_and_no_zero_has_a_minus(run, example):
    layer = run("adjustnetwork", "RESIDUALS", **MAIN)["RESIDUALS"]
    tiny = {layer.fields().indexOf(name): -1e-6 for name in ("w", "residual")}
    layer.dataProvider().changeAttributeValues(dict.fromkeys(layer.allFeatureIds(), tiny))
    table = WorstTable()
    assert table.fill(layer, []).startswith("All the observations")
    texts = {table.item(row, column).text() for row in range(table.rowCount()) for column in (W, RESIDUAL)}
    assert texts <= {"0.0", "+0.0″", "+0.0 mm"} and table.rowCount() == layer.featureCount()
