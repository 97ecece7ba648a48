"""GNU Gama's and DynAdjust's sample networks in ../shared give those programs' own results."""

import compare_peers
import pytest
from support import SHARED, needs_shared


@needs_shared
@pytest.mark.parametrize("name", sorted(path.stem for path in (SHARED / "peers" / "gama").glob("*.gkf")))
def test_gamas_networks(name):
    path = SHARED / "peers" / "gama" / f"{name}.gkf"
    reason = compare_peers.EXPLAINED.get(path.stem)
    found = compare_peers.compare_gama(path)
    if reason == compare_peers.NO_FREEDOM:
        assert found.dof == (0, 0)
        found.sigmas = 0
    assert found.agrees(0.1, 0.1, 0.1), found


@needs_shared
@pytest.mark.parametrize("name", compare_peers.DYNADJUST)
def test_dynadjusts_networks(name):
    found = compare_peers.compare_dynadjust(SHARED / "peers" / "dynadjust", name)
    assert found.agrees(0.5, 0.5, 0.1), found
