"""The rough drawing of a raw survey."""

import cmath
import math
import random

from geoastro_plugin.exchange.fieldbook.book import SetUp, Sighting
from geoastro_plugin.exchange.fieldbook.figures import draw
from geoastro_plugin.exchange.imported import Source


def test_a_large_lattice_drifts_no_more_than_one_traverse_across_it():
    """120 legs of 100 m with angles of 7″ stray by about 100 m · 7″ · √(120³/3) = 2.6 m."""
    size, side, noise = 60, 100, random.Random(1)
    places = {f"{i} {j}": side * complex(i, j) for i in range(size) for j in range(size)}
    names, setups = {place: name for name, place in places.items()}, []
    for name, place in places.items():
        setups.append(setup := SetUp(Source("day", len(setups)), name))
        for step in (side, side * 1j, -side, -side * 1j):
            if target := names.get(place + step):
                direction = noise.gauss(math.degrees(cmath.phase(step)), 5 / 3600)
                setup.sightings.append(Sighting(setup.source, target, direction, horizontal=noise.gauss(side, 0.01)))
    (figure,) = draw(setups)
    assert max(abs(figure.places[name] - place) for name, place in places.items()) < 3 * 2.6
