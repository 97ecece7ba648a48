"""What the tests of classes and of papers share."""

import pytest
from writers import write_tables


@pytest.fixture
def loop(tmp_path):
    """A loop of levelling, 4 km long, that miscloses by 15 mm."""
    rows = [
        {"station": a, "target": b, "dh": dh, "line_length": 2000}
        for a, b, dh in (("007", "@1+1", 1.015), ("@1+1", "007", -1))
    ]
    points = [{"id": "007", "H": 100, "fix": "H"}, {"id": "@1+1", "H": 101}]
    return write_tables(tmp_path, points, rows) | {"LOCAL": True}
