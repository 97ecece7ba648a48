"""Rows that are left out, as EXCLUDE names them."""

import pytest

from geoastro_plugin.survey.exclusions import Exclusion, parse_exclusions


@pytest.mark.parametrize("ends", [("", "A", "B"), ("п.1; 2", "a>b=3,4", "#5@%41"), ("", "A", "")])
def test_an_exclusion_survives_any_names(ends):
    entry = Exclusion("день 1, 2#.csv", 7, "angle", ends, -12.5)
    assert parse_exclusions(f"3; {entry};4:dh") == [Exclusion("", 3), entry, Exclusion("", 4, "dh")]
