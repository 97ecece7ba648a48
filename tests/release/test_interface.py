"""What users' scripts and models rely on. `interface.json` may grow, but nothing in it may change or go.

To pin what a release adds, run this with GEOASTRO_PIN=1: it checks first, and then rewrites the file.
"""

import dataclasses
import inspect
import json
import os
from pathlib import Path

from in_qgis import sinks_of
from qgis.core import QgsVectorLayer
from support import every_run

from geoastro_plugin import api
from geoastro_plugin.expressions import FUNCTIONS

PINNED = Path(__file__).with_name("interface.json")


def describe(definition):
    default = definition.defaultValue()
    needed = not definition.checkValueIsAcceptable(None)
    shown = default if isinstance(default, (str, int, float)) else None
    return f"{definition.type()}, {'required' if needed else f'default {shown}'}"


def present_interface(run, plugin):
    """Words in a list keep their order, and may get more at the end. Words in a string may get more anywhere."""
    found = {}
    for algorithm in plugin.provider.algorithms():
        name = algorithm.name()
        for definition in algorithm.parameterDefinitions():
            found[f"{name} parameter {definition.name()}"] = [describe(definition)]
            if definition.type() == "enum":
                found[f"{name} choices {definition.name()}"] = definition.options()
        found[f"{name} outputs"] = " ".join(output.name().replace(" ", "_") for output in algorithm.outputDefinitions())
    for name, parameters in every_run():
        sinks = sinks_of(plugin, name)
        results = run(name, *sinks, **parameters)
        for sink in sinks:
            # By its whole path: QGIS 3.22 crashes if a file of that relative name is still open in another folder.
            layer = QgsVectorLayer(os.path.abspath(results[sink])) if isinstance(results[sink], str) else results[sink]
            found.setdefault(f"{name} fields {sink}", " ".join(n for n in layer.fields().names() if n != "fid"))
    for name in api.__all__:
        item = getattr(api, name)
        has_signature = inspect.isfunction(item) or dataclasses.is_dataclass(item)
        found[f"api {name}"] = list(inspect.signature(item).parameters) if has_signature else []
    return found | {"expressions": " ".join(FUNCTIONS)}


def test_the_released_interface_holds(run, plugin, example):
    present, pinned = present_interface(run, plugin), json.loads(PINNED.read_text("utf-8"))
    for key, value in pinned.items():
        assert key in present
        if isinstance(value, str):
            assert set(value.split()) <= set(present[key].split()), key
        else:
            assert present[key][: len(value)] == value, key
    released = {key.split()[0] for key in pinned}
    for key in present.keys() - pinned.keys():
        assert key.split()[0] not in released or "required" not in present[key][0], f"{key} breaks older scripts"
    if os.environ.get("GEOASTRO_PIN"):
        lines = (f"{json.dumps(key)}: {json.dumps(present[key], ensure_ascii=False)}" for key in sorted(present))
        PINNED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
    else:
        assert len(pinned) > 300
