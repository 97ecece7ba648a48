"""One process of a benchmark: start QGIS; then adjust, or only write as many like features. It prints its peak GB.

python benchmarks/whole_process.py FOLDER adjust|floor|start
"""

import json
import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "scripts"))
import headless

folder, floor = Path(sys.argv[1]), sys.argv[2] == "floor"
headless.start(with_plugin=not floor)
import processing  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402
from qgis.core import (  # noqa: E402
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsVectorLayer,
)

Processing.initialize()
if floor:
    context = QgsProcessingContext()
    for name, (count, uri, attributes) in json.loads((folder / "like.json").read_text()).items():
        like = QgsVectorLayer(uri, name, "memory")
        crs = QgsCoordinateReferenceSystem("EPSG:28407")
        sink, _ = QgsProcessingUtils.createFeatureSink(
            str(folder / f"floor_{name}.gpkg"), context, like.fields(), like.wkbType(), crs
        )
        feature = QgsFeature(like.fields())
        for index in range(count):
            start = QgsPointXY(7e6 + index % 100 * 5e3, 4e6 + index * 10.0)
            feature.setGeometry(
                QgsGeometry.fromPointXY(start)
                if name == "OUTPUT"
                else QgsGeometry.fromPolylineXY([start, start.project(5e3, 45)])
            )
            feature.setAttributes(attributes)
            sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert)
        del sink
elif sys.argv[2] == "adjust":
    tables = {name: str(folder / f"{name}.csv") for name in ("POINTS", "OBSERVATIONS")}
    processing.run(
        "geoastro:adjustnetwork",
        tables | {"CRS": "EPSG:4284"} | {name: str(folder / f"{name}.gpkg") for name in ("OUTPUT", "RESIDUALS")},
    )
print(int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) * 1024 / 1e9)
headless.finish()
