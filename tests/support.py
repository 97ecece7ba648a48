"""What several test modules share: paths, the walk-through's commands, short cuts into the core, and a mock server."""

import contextlib
import http.server
import shlex
import threading
from pathlib import Path

import numpy as np
import pytest

from geoastro_plugin.adjustment.settings import Settings
from geoastro_plugin.geodesy.crs import Crs
from geoastro_plugin.messages import Journal
from geoastro_plugin.methods.linear_network.adjust import adjust
from geoastro_plugin.sky.clock import Sky
from geoastro_plugin.sky.places import Rotation
from geoastro_plugin.survey.read_observations import read_observations
from geoastro_plugin.survey.read_points import read_points
from geoastro_plugin.tables.options import ReadOptions
from geoastro_plugin.tables.table import Table

ROOT = Path(__file__).resolve().parents[1]
EXAMPLE = ROOT / "geoastro_plugin" / "example"
SHARED = ROOT.parent / "shared"
CRS = "EPSG:4284"
SKY = Sky(rotation=Rotation(dut1=0.0, pole=(0.0, 0.0)))  # as the simulated world turns
MAIN = {"POINTS": "points.csv", "OBSERVATIONS": "observations.csv", "CRS": CRS}
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="../shared, with other people's reference data, is not here"
)
MODEL_RUNS = {
    "suntrilateration": {"POINTS": "trilateration_points", "SUN": "sun", "OBSERVATIONS": "trilateration"},
    "densification": {
        "POINTS": "points",
        "OBSERVATIONS": "epoch_1",
        "NEW_POINTS": "densification_points",
        "NEW_OBSERVATIONS": "densification",
    },
    "astrogeoid": {"POINTS": "transfer_points", "OBSERVATIONS": "transfer"},
}


def model_parameters(name):
    return {parameter: str(EXAMPLE / f"{file}.csv") for parameter, file in MODEL_RUNS[name].items()} | {"CRS": CRS}


def contents(folder):
    """Every file's bytes, but for those that SQLite keeps beside an open database."""
    paths = (path for path in folder.rglob("*") if not path.name.endswith(("-wal", "-shm")))
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in paths}


def cancels_at(percent):
    from qgis.core import QgsProcessingFeedback

    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda progress: progress >= percent and feedback.cancel())
    return feedback


def walkthrough():
    """Each command of the walk-through: the algorithm, its parameters, and the lines that it must print."""
    steps = []
    for block in (ROOT / "docs" / "walkthrough.md").read_text(encoding="utf-8").split("```console\n")[1:]:
        for line in block.split("```")[0].splitlines():
            if line.startswith("$"):
                words = shlex.split(line)
                steps.append((words[3].removeprefix("geoastro:"), dict(word.split("=", 1) for word in words[5:]), []))
            else:
                steps[-1][2].append(line)
    return steps


def points_of(rows, crs=CRS, journal=None, **options):
    crs = Crs.of(crs) if isinstance(crs, str) else crs
    return read_points(Table.of_records("points", rows), crs, ReadOptions(**options), journal or Journal())


def observations_of(rows, journal=None, **options):
    return read_observations(Table.of_records("book", rows), ReadOptions(**options), journal or Journal())


def adjusted(points, rows, journal=None, crs=CRS, **settings):
    return adjust(points_of(points, crs, journal), observations_of(rows, journal), Settings(**settings), journal)


def errors(adjustment, world):
    """Each point's distance from the truth, in metres."""
    true = np.transpose([world.xyz(name) for name in adjustment.network.points.ids])
    return np.linalg.norm(adjustment.network.state.xyz - true, axis=0)


def said(journal):
    return "\n".join(journal.notes)


def finals(first_day, observed, predicted, dut1=0.1):
    """A simulated IERS file in the finals2000A columns."""
    flags = "I" * observed + "P" * predicted
    return "".join(
        f"{'':7}{first_day + k:8.2f} {flag} {0.1:9.6f}{0:9.6f} {0.3:9.6f}{0:9.6f}  {flag}{dut1:10.7f}{0:10.7f}\n"
        for k, flag in enumerate(flags)
    )


@contextlib.contextmanager
def serving(body, length=None, status=200):
    """Serve these bytes on a loopback port, claiming `length` of them."""

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(status)
            if length is not False:
                self.send_header("Content-Length", str(length or len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/finals2000A.all"
        server.shutdown()
