"""However a file is damaged, it is read or refused cleanly: never a traceback."""

import random

import instruments
import numpy as np
import pytest
from network_files import dynadjust_files, gama_text
from support import EXAMPLE

from geoastro_plugin.exchange.adjust import adjust_imported
from geoastro_plugin.exchange.files import import_network
from geoastro_plugin.messages import GeoAstroError

NOISE = ["", "0", "9", "-", " ", "\n", "x", "1e999"]


def damaged(text, dice, noise):
    for _ in range(dice.randint(1, 3)):
        at = dice.randrange(len(text))
        text = text[:at] + dice.choice(noise) + text[at + dice.choice([0, 1, 1, 1, 5, 80]) :]
    return text


def is_refused(path, adjust):
    try:
        imported = import_network(path)
        assert imported.points
        if adjust:
            assert np.isfinite(adjust_imported(imported).test.chi_squared)
    except GeoAstroError:
        return True
    return False


@pytest.mark.parametrize("name", instruments.ALL)
def test_a_damaged_field_book_is_read_or_refused_cleanly(name, tmp_path):
    whole, dice, path, refused = "\n".join(instruments.ALL[name]()) + "\n", random.Random(2), tmp_path / "book", 0
    for trial in range(150):
        path.write_text(damaged(whole, dice, [*NOISE, *",|_.Ж²/!"]), encoding="utf-8")
        refused += is_refused(path, adjust=trial % 15 == 0)
    assert refused > 10


@pytest.mark.parametrize("name", ["net.gkf", "net.msr", "net.stn", "net.xml", "net.geo", "net.gsi"])
def test_a_damaged_network_is_read_or_refused_cleanly(name, tmp_path):
    files = dynadjust_files()[1] | {"net.gkf": gama_text(), "net.gsi": (EXAMPLE / "site.gsi").read_text()}
    for other, text in files.items():
        (tmp_path / other).write_text(text)
    main, dice, refused = "net.msr" if name in ("net.stn", "net.geo") else name, random.Random(1), 0
    for trial in range(160):
        (tmp_path / name).write_text(damaged(files[name], dice, [*NOISE, *'"<*.Ж']), encoding="utf-8")
        refused += is_refused(tmp_path / main, adjust=trial % 8 == 0)
    assert refused > 30
