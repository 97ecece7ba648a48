"""The figures of the papers that are handed in."""

import pytest
from scipy import stats

from geoastro_plugin.results.papers import confidence_factor


@pytest.mark.parametrize("dof", [1, 4, 300])
def test_the_95_percent_ellipse(dof):
    assert confidence_factor(dof) ** 2 == pytest.approx(2 * stats.f.ppf(0.95, 2, dof))
    assert confidence_factor(None) ** 2 == pytest.approx(stats.chi2.ppf(0.95, 2))
