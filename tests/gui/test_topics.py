"""The topics that group a dialog's advanced parameters."""

from geoastro_plugin.algorithms.adjust_network import AdjustNetwork
from geoastro_plugin.gui.topics import topic_of


def test_every_advanced_parameter_of_the_adjustment_has_a_topic():
    advanced = (spec for spec in AdjustNetwork.specs if spec.advanced and not spec.required and not spec.is_output)
    assert [spec.name for spec in advanced if topic_of(spec.name) == "Other"] == []
