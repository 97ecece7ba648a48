"""Check that each Qt class and dotted name in the plugin exists in PyQt6. `scripts/check-compatibility` runs it.

pip install PyQt6 && python3 scripts/check_qt6.py
"""

import ast
import importlib
import sys
from functools import reduce
from pathlib import Path

# compat.py uses QVariant's types only before QGIS 3.38.
ONLY_QT5 = ("QVariant.Type",)

checked, missing = 0, []
for path in sorted((Path(__file__).resolve().parents[1] / "geoastro_plugin").rglob("*.py")):
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    modules = {
        alias.name: "PyQt6." + node.module.split(".")[-1]
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt.")
        for alias in node.names
    }
    for name in {*modules, *(ast.unparse(node) for node in nodes if isinstance(node, ast.Attribute))}:
        parts = name.split(".")
        if parts[-1] == "exec_":
            missing.append(f"{path.name}: {name}")
        if parts[0] in modules and all(map(str.isidentifier, parts)) and not name.startswith(ONLY_QT5):
            checked += 1
            try:
                reduce(getattr, parts, importlib.import_module(modules[parts[0]]))
            except AttributeError:
                missing.append(f"{path.name}: {name}")
print(f"{checked} Qt names checked, {len(missing)} missing in PyQt6.", *missing, sep="\n")
sys.exit(bool(missing))
