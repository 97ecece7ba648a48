"""The functions of QGIS's expressions."""

import pytest
from qgis.core import QgsExpression


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("geoastro_dms(47.78129, 1)", "47°46′52.6″"),
        ("geoastro_dms(359.9999999)", "0°00′00.00″"),
        ("geoastro_angle('12°15′36″ ю.ш.')", pytest.approx(-12.26)),
        ("geoastro_angle(12.30, 'dms')", 12.5),
        ("geoastro_zone(37.5) || '/' || geoastro_zone(37.5, 3)", "7/13"),
        ("geoastro_convergence(55.75, 37.5, 'EPSG:4284')", pytest.approx(-1.239975, abs=1e-6)),
        ("geoastro_bearing(55.75, 37.5, 55.81345725, 37.61278701, 'EPSG:28407')", pytest.approx(46.240421, abs=5e-6)),
        ("geoastro_dms(NULL) IS NULL", 1),
        ("try(geoastro_angle('47 61 00'), 'refused')", "refused"),
    ],
)
def test_expression_functions(plugin, expression, value):
    assert QgsExpression(expression).evaluate() == value
