"""Change any filled cell of the example's tables: the result changes, or the run says why not."""

import csv
import os
import random
import re

import pytest
from in_qgis import outputs_of, sinks_of
from qgis.core import QgsProcessingException, QgsVectorLayer
from support import EXAMPLE, walkthrough

CELLS = int(os.environ.get("GEOASTRO_TRIALS", 1))  # of each column
TABLES = ("POINTS", "OBSERVATIONS", "OBSERVATIONS_2")
STEPS = {
    name: parameters
    for name, parameters, _ in reversed(walkthrough())
    if parameters.keys() & set(TABLES)
    and all(
        (EXAMPLE / parameters[key]).exists() for key in (*TABLES, "CONTROL", "MORE_OBSERVATIONS") if key in parameters
    )
}
OTHERS = {"left": "right", "right": "left", "BLH": "BL"}


def changed(text, column, dice):
    """Another word, another of the column's ids, or one more in the last digit but one."""
    if text in OTHERS:
        return OTHERS[text]
    if not re.search(r"\d[.:]\d", text):
        return dice.choice(sorted(set(column) - {text, ""}) or [f"{text}1"])
    head, digit, tail = re.fullmatch(r"(.*?\.\d*?)(\d)(\d?\D*)", text).groups()
    return f"{head}{(int(digit) + 1) % 10}{tail}"


def outcome(run, plugin, name):
    """The values in the step's layers, and its log."""
    inputs = {key: value for key, value in STEPS[name].items() if key not in outputs_of(plugin, name)}
    try:
        found = run(name, *sinks_of(plugin, name), **inputs)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)
        return "refused", ""
    layers = (layer for layer in found.values() if isinstance(layer, QgsVectorLayer))
    return repr([[feature.attributes() for feature in layer.getFeatures()] for layer in layers]), found["log"]


@pytest.mark.parametrize("name", STEPS)
def test_no_cell_is_passed_over_in_silence(run, plugin, example, name):
    parameters, silent = STEPS[name], []
    result, _ = outcome(run, plugin, name)
    assert result != "refused"
    for path in (example / parameters[key] for key in TABLES if key in parameters):
        text, dice = path.read_text(), random.Random(name + path.name)
        header, *rows = csv.reader(text.splitlines())
        for index, column in enumerate(zip(*rows)):
            filled = [row for row, cell in enumerate(column) if cell]
            for row in dice.sample(filled, min(CELLS, len(filled))):
                cells = [list(cells) for cells in rows]
                cells[row][index] = changed(column[row], column, dice)
                with path.open("w", newline="") as file:
                    csv.writer(file).writerows([header, *cells])
                other, log = outcome(run, plugin, name)
                said = [
                    line for line in log.splitlines() if re.search("not used|serve only|are not read|applies to", line)
                ]
                names = (header[index], f"rows {row + 1}", *cells[row][: header[0] == "id"])
                if other == result and not any(
                    re.search(rf"(?<!\w){re.escape(word)}(?!\w)", line) for line in said for word in names
                ):
                    silent.append(f"{path.name}, row {row + 1}, {header[index]}: {column[row]} → {cells[row][index]}")
        path.write_text(text)
    assert not silent, "\n".join(silent)
