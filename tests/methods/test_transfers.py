"""Synchronous and triangle transfers, deflections, and astronomical levelling."""

import numpy as np
import pytest
from support import bearing_error, errors, observations_of, points_of, said
from world import GEOD, World, seconds

from geoastro_plugin.adjustment.settings import Settings
from geoastro_plugin.geodesy.units import ARCSEC
from geoastro_plugin.messages import GeoAstroError, Journal
from geoastro_plugin.methods.astronomical_levelling import level_geoid
from geoastro_plugin.methods.astronomy.plumb_lines import from_coordinates
from geoastro_plugin.methods.astronomy.sightings import with_sky
from geoastro_plugin.methods.linear_network.adjust import adjust
from geoastro_plugin.methods.synchronous_transfer.transfer import transfer_synchronously
from geoastro_plugin.methods.triangle_transfer.transfer import transfer_astronomically
from geoastro_plugin.results.plumb_lines import transfer_result
from geoastro_plugin.sky.clock import Sky

AROUND = [(20 + 45 * k, 45 + 9 * (k % 4)) for k in range(8)]
MARKS = {"P1": "N", "P2": "M"}


def pair(seed=0, apart=1.0):
    world = World(47.8, 25.5, seed).add("P1", 0, 0, 420, 7, 6).add("N", 5000, 2000, 470)
    return world.add("P2", 120e3 * apart, 85e3 * apart, 910, -5, 6.3).add(
        "M", 120e3 * apart - 2000, 85e3 * apart + 4500, 880
    )


def carry(
    world, points, stars=AROUND, marks=MARKS, sigma=0.0, zenith_at=None, bearing=(0.0, 0.0), journal=None, **options
):
    start = {
        "station": "P1",
        "target": "N",
        "bearing": world.measure("P1", "N")["bearing"] + bearing[0] / 3600,
        "sigma_bearing": bearing[1],
    }
    return transfer_synchronously(
        points_of(points),
        observations_of([start, *world.synchronous(marks, stars, sigma, zenith_at)]),
        None,
        journal,
        **options,
    )


def miss(found, world, index=1, line=("P2", "M")):
    return bearing_error(found, world, index=index, line=line)


@pytest.mark.parametrize("zenith_at", [None, ["P1"], ["P2"]])
@pytest.mark.parametrize(("as_paper", "tolerance"), [(False, 0.005), (True, 0.3)])
def test_the_bearing_and_the_plumb_line_are_carried(zenith_at, as_paper, tolerance):
    world = pair()
    found = carry(world, world.table(world.points, plumb=["P1"]), zenith_at=zenith_at, as_paper=as_paper)
    assert abs(miss(found, world)) < tolerance
    assert found.plumb_lines.deflection[:, 0] / ARCSEC == pytest.approx([-5, 6.3], abs=2 * tolerance)
    assert found.plumb_lines.nature.tolist() == ["true"]
    b1, b2, d_l, l1, l2 = np.radians(
        [
            world.points["P1"][0],
            world.points["P2"][0],
            world.points["P2"][1] - 25.5,
            25.5 - 27,
            world.points["P2"][1] - 27,
        ]
    )
    b_m, d_b = (b1 + b2) / 2, b2 - b1
    series = (
        -(l1 + l2) / 2 * np.cos(b_m) * d_b
        + d_l * d_b**2 / 4 * np.sin(b_m)
        + (d_l**3 - 4 * l2**3 + 4 * l1**3) * np.sin(b_m) * np.cos(b_m) ** 2 / 12
    )
    assert found.by_paper[0].f / ARCSEC == pytest.approx(series / ARCSEC, abs=0.06)  # the paper's (12), corrected


def test_the_papers_thesis_the_maps_error_goes_whole_into_the_conditional_deflection():
    world = pair()
    results = []
    for north, east in ((0, 0), (6, -9)):
        points = world.table(("P1", "N"), plumb=["P1"])
        points[2] |= {"B": points[2]["B"] + north / 3600, "L": points[2]["L"] + east / 3600}
        results.append(carry(world, points))
    before, after = (found.plumb_lines for found in results)
    assert after.nature.tolist() == ["conditional"]
    assert (after.deflection - before.deflection)[:, 0] / ARCSEC == pytest.approx(
        [-6, 9 * np.cos(np.radians(world.points["P2"][0]))], abs=0.002
    )
    assert after.astronomical / ARCSEC == pytest.approx(before.astronomical / ARCSEC, abs=0.002)
    assert abs(miss(results[1], world)) < 0.1


def test_with_no_plumb_line_only_differences_are_found():
    world = pair()
    found = carry(world, world.table(world.points))
    assert found.plumb_lines.nature.tolist() == ["difference"]
    assert np.isnan(found.plumb_lines.astronomical).all()
    assert found.plumb_lines.deflection[:, 0] / ARCSEC == pytest.approx([-12, 0.3], abs=0.3)
    assert abs(miss(found, world)) < 0.5


def test_one_base_serves_several_stations():
    world = pair().add("P3", -60e3, 90e3, 200, 2, -8).add("K", -58e3, 91e3, 220)
    found = carry(world, world.table(world.points, plumb=["P1"]), marks=MARKS | {"P3": "K"})
    assert [miss(found, world), miss(found, world, 2, ("P3", "K"))] == pytest.approx([0, 0], abs=0.005)


@pytest.mark.parametrize(
    ("stars", "words"),
    [(AROUND[:2], "Fewer than three stars"), ([(40, 40), (220, 60), (40, 70), (220, 45)], "one vertical")],
)
def test_too_weak_a_programme_is_refused(stars, words):
    world = pair()
    with pytest.raises(GeoAstroError, match=words):
        carry(world, world.table(world.points, plumb=["P1"]), stars)


def test_the_papers_method_warns_past_its_range():
    world, journal = pair(apart=2), Journal()
    carry(world, world.table(world.points, plumb=["P1"]), journal=journal, as_paper=True)
    assert "over 1.5° apart" in said(journal)


def test_synchronous_sigmas_match_the_scatter():
    ratios = []
    for seed in range(100):
        world = pair(seed)
        points = world.table(world.points, plumb=["P1"])
        points[0] |= {
            "xi": 7 + world.random.normal(0, 1.5),
            "eta": 6 + world.random.normal(0, 1.5),
            "sigma_xi": 1.5,
            "sigma_eta": 1.5,
        }
        found = carry(world, points, sigma=1.0, bearing=(world.random.normal(0, 0.8), 0.8))
        plumb = found.plumb_lines
        ratios.append(
            [
                miss(found, world) * ARCSEC / found.bearings["sigma_bearing"][1],
                *(plumb.deflection[:, 0] - np.array([-5, 6.3]) * ARCSEC) / plumb.sigma_deflection[:, 0],
            ]
        )
    assert np.std(ratios, axis=0) == pytest.approx([1, 1, 1], abs=0.2)


def test_synchronous_sightings_join_a_network():
    world = pair()
    rows = world.rows([("P1", "N"), ("P2", "M")], {"ellipsoid_distance": 0.01}, 0) + world.synchronous(MARKS, AROUND)
    points, journal = points_of(world.table(("P1", "N", "P2"), rough=90, plumb=["P1"])), Journal()
    observations, bodies = with_sky(points, observations_of(rows), Sky(), False, journal)
    assert errors(adjust(points, observations, Settings(solve_deflections=True), journal, bodies), world).max() < 1e-3


def triangulation(seed=0, noise=0.0, k=0.13, **heights):
    world = World(seed=seed)
    pairs = world.lattice(2, 4, 7000, relief=1200, deflection=5)
    rows = world.rows(pairs, {"direction": 0.7, "zenith": 1.0}, noise, True, k=k, **heights) + world.rows(
        [("P0_0", "P0_1")], {"azimuth": 0.5}, noise
    )
    return world, rows


def start_of(world, **table):
    points = world.table(**table)
    points[0] |= dict(zip(("phi", "lam"), world.plumb("P0_0")))
    return points


def plumb_errors(found, world):
    return seconds(
        np.degrees(found.plumb_lines.astronomical),
        np.transpose([world.plumb(name) for name in found.plumb_lines.points.ids]),
    )


def test_plumb_lines_and_azimuths_are_carried_through_triangles():
    world, rows = triangulation(hi=1.5, ht=6.0)
    journal = Journal()
    found = transfer_astronomically(points_of(start_of(world, held=world.points)), observations_of(rows), None, journal)
    assert np.abs(plumb_errors(found, world)).max() < 0.01
    assert found.plumb_lines.deflection.T / ARCSEC == pytest.approx(
        np.array(list(world.deflections.values())), abs=0.01
    )
    for name, kind in (("az_astro", "azimuth"), ("bearing", "bearing")):
        true = [world.measure(*found.points.ids[side])[kind] for side in found.sides.T]
        assert np.abs(seconds(np.degrees(found.bearings[name]), true)).max() < 0.02
    assert found.sides.shape[1] == len(rows) - 1
    assert max(np.abs(one.gaps).max() for one in found.misclosures) / ARCSEC < 0.05
    assert len(transfer_result(found, journal).sections()) > 5
    for one in found.transfers:  # the paper's formula (2)
        u, e, beta = (
            one.angles["u"],
            one.angles["e"],
            np.radians(world.measure(*found.points.ids[[one.second, one.first]], k=0)["zenith"]),
        )
        assert np.sin(one.astronomical[0]) == pytest.approx(
            -np.cos(beta) * np.cos(u) + np.sin(beta) * np.sin(u) * np.cos(e), abs=1e-7
        )


def test_with_no_coordinates_but_the_starts():
    world, rows = triangulation()
    journal, points = Journal(), points_of(start_of(world, held=("P0_0",))[:1])
    found = transfer_astronomically(points, observations_of(rows), None, journal)
    assert np.abs(plumb_errors(found, world)).max() < 3  # against 90″ if refraction were left out
    assert np.isnan(found.plumb_lines.deflection[:, 1:]).all()
    assert "lengths for refraction" in said(journal)
    taped = transfer_astronomically(
        points, observations_of(rows + world.rows([("P1_2", "P1_3")], {"distance": 0.01}, 0))
    )
    assert np.abs(plumb_errors(taped, world)).max() < 0.01


def test_with_no_coordinates_one_sigma_of_k_gives_one_sigma_of_error():
    def carried(k):
        world, rows = triangulation(k=k)
        points = points_of(start_of(world, held=("P0_0",))[:1])
        found = transfer_astronomically(points, observations_of(rows))  # errorless, so σ0 leaves k's share alone
        return plumb_errors(found, world)[1, -1], found.plumb_lines.sigma_astronomical[1, -1] / ARCSEC

    (right, sigma), (high, _), (low, _) = map(carried, (0.13, 0.16, 0.10))
    assert abs(right) < 0.1 * sigma
    assert sigma == pytest.approx(abs(high - low) / 2, rel=0.03)


def test_an_unreachable_point_is_named_with_what_is_missing():
    world, rows = triangulation()
    journal = Journal()
    rows = [row | {"zenith": None} if row["station"] == "P1_3" and row["target"] != "P0_3" else row for row in rows]
    found = transfer_astronomically(points_of(start_of(world, held=world.points)), observations_of(rows), None, journal)
    assert "P1_3" not in found.plumb_lines.points.ids
    assert "Missing: P1_3 (the zenith distance P1_3→" in said(journal)
    assert np.abs(plumb_errors(found, world)).max() < 0.01


def test_a_second_astronomical_point_shows_its_misclosure_and_is_adjusted_to():
    world, rows = triangulation()
    points = start_of(world, held=world.points)
    points[-1] |= {"phi": world.plumb("P1_3")[0] + 3 / 3600, "lam": world.plumb("P1_3")[1]}
    found = transfer_astronomically(points_of(points), observations_of(rows))
    assert [one.gaps[0] / ARCSEC for one in found.misclosures if one.against_given] == pytest.approx([-3], abs=0.01)
    assert plumb_errors(found, world)[0, -1] == pytest.approx(3, abs=1e-6)


def test_a_starting_azimuth_to_a_mark_outside_the_triangles():
    world, rows = triangulation()
    world.add("Mark", -800, -300, 400)
    turn = world.measure("P0_0", "Mark")["azimuth"] - world.measure("P0_0", "P0_1")["azimuth"]
    rows[-1] = {
        "station": "P0_0",
        "target": "Mark",
        "azimuth": world.measure("P0_0", "Mark")["azimuth"],
        "direction": (rows[0]["direction"] + turn) % 360,
    }
    found = transfer_astronomically(points_of(start_of(world, held=world.points)[:-1]), observations_of(rows))
    assert np.abs(plumb_errors(found, world)).max() < 0.01


def test_transfer_sigmas_match_the_scatter_refraction_included():
    ratios = []
    for seed in range(70):
        world, rows = triangulation(seed, 1.0, k=np.random.default_rng(seed + 1000).normal(0.13, 0.005))
        found = transfer_astronomically(
            points_of(start_of(world, held=world.points)), observations_of(rows), sigma_refraction=0.005
        )
        ratios.append(plumb_errors(found, world)[:, 1:] * ARCSEC / found.plumb_lines.sigma_astronomical[:, 1:])
    assert np.sqrt(np.mean(np.square(ratios), axis=(0, 2))) == pytest.approx([1, 1], abs=0.2)


def test_deflections_from_coordinates():
    rows = [
        {"id": name, "B": 60, "L": 179.999, "phi": "60 00 04", "lam": "179 59 57.6 W", "fix": fix}
        for name, fix in (("A", "BL"), ("B", ""))
    ]
    plumb = from_coordinates(points_of(rows))
    assert plumb.deflection[:, 0] / ARCSEC == pytest.approx([4, 3])
    assert plumb.nature.tolist() == ["true", "conditional"]


def test_deflection_sigmas_match_the_scatter_position_errors_included():
    world, rows = World(60, 30).add("A", 0, 0, 0, 4, -3), []
    (latitude, longitude, _), (phi, lam) = world.points["A"], world.plumb("A")
    sigmas = {"fix": "weighted", "sigma_B": 12, "sigma_L": 20, "sigma_phi": 0.3, "sigma_lam": 0.9}
    for name, (north, east, d_phi, d_lam) in enumerate(world.random.normal(0, (12, 20, 0.3, 0.9), (2000, 4))):
        east_of, north_of, _ = GEOD.fwd(longitude, latitude, np.degrees(np.arctan2(east, north)), np.hypot(north, east))
        rows.append({"id": name, "B": north_of, "L": east_of, "phi": phi + d_phi / 3600, "lam": lam + d_lam / 3600})
    plumb = from_coordinates(points_of([row | sigmas for row in rows]))
    ratios = (plumb.deflection - np.array([[4], [-3]]) * ARCSEC) / plumb.sigma_deflection
    assert np.sqrt(np.mean(ratios**2, axis=1)) == pytest.approx([1, 1], abs=0.05)  # three standard errors


def hill(north, east):
    return 30 + 2e-5 * north + 0.4 * np.exp(-(north**2 + (east - 5e3) ** 2) / 2 / 15e3**2)


def geoid_points(places, noise=0.0, seed=0, surface=hill):
    world = World(seed=seed)
    for index, (north, east) in enumerate(places):
        slopes = (
            np.array(
                [
                    surface(north - 1, east) - surface(north + 1, east),
                    surface(north, east - 1) - surface(north, east + 1),
                ]
            )
            / 2
            / ARCSEC
        )
        turned = complex(*slopes) * np.exp(1j * east / 6.39e6 * np.tan(np.radians(48.4)))  # the meridians converge
        world.add(index, north, east, 0, *(np.array([turned.real, turned.imag]) + world.random.normal(0, noise, 2)))
    rows = [
        row | {"sigma_xi": noise or 0.1, "sigma_eta": noise or 0.1}
        for row in world.table(world.points, plumb=world.points)
    ]
    rows[0]["zeta"] = surface(*places[0])
    return points_of(rows), surface(*np.transpose(places))


AREA = (np.indices((9, 9)).reshape(2, -1).T - 4 + np.random.default_rng(0).uniform(-0.3, 0.3, (81, 2))) * 4000


@pytest.mark.parametrize("places", [AREA, np.outer(np.arange(-8, 9), [1500, 2000])], ids=["area", "profile"])
def test_levelling_recovers_a_simulated_geoid(places):
    points, true = geoid_points(places)
    found = level_geoid(points)
    trapezoid_error = (
        6.5e3**2 / 12 * 2.6e-9
    )  # the longest side squared over 12, times the range of the hill's curvature
    assert np.abs(found.zeta - true).max() < trapezoid_error
    between = points_of(World().add("X", 700, 950).table()).position
    assert found.interpolate(between) == pytest.approx([hill(700, 950)], abs=trapezoid_error)


def test_levelling_sigmas_match_the_scatter():
    ratios = []
    for seed in range(120):
        points, true = geoid_points(AREA[:36], 0.5, seed, lambda north, east: 30 + 2e-5 * north - 1e-10 * east**2)
        found = level_geoid(points)
        ratios.append((found.zeta - true)[1:] / found.sigma[1:])
    assert np.sqrt(np.mean(np.square(ratios))) == pytest.approx(1, abs=0.12)


def test_one_triangle_of_angles_from_a_start_with_no_geodetic_position():
    world = World().add("1", 0, 0, 900, 4, -3).add("2", 6000, 2500, 1700, -2, 6).add("3", 1000, 7000, 400)
    rows = world.rows([("1", "2")], {"azimuth": 0.0})
    for station, other in ("12", "21"):
        rows += world.rows([(station, other), (station, "3")], {"zenith": 1.0}, 0, k=0)
        rows[-1] |= {
            "back": other,
            "angle": (world.measure(station, "3")["azimuth"] - world.measure(station, other)["azimuth"]) % 360,
        }
    start = points_of([{"id": "1", "phi": world.plumb("1")[0], "lam": world.plumb("1")[1]}])
    found = transfer_astronomically(start, observations_of(rows), Settings(refraction=0))
    assert found.plumb_lines.points.ids.tolist() == ["1", "2"]
    assert np.abs(plumb_errors(found, world)).max() < 1e-3


@pytest.mark.parametrize("as_paper", [False, True])
def test_synchronous_angles_as_the_paper_measures_them(as_paper):
    world = pair()
    book, rows = world.synchronous(MARKS, AROUND, zenith_at=["P1"]), world.rows([("P1", "N")], {"bearing": 0.0})
    for mark, star in zip(book[::2], book[1::2]):
        back, fore = (mark, star) if star["station"] == "P1" else (star, mark)
        rows.append(
            fore | {"back": back["target"], "direction": None, "angle": (fore["direction"] - back["direction"]) % 360}
        )
    found = transfer_synchronously(
        points_of(world.table(world.points, plumb=["P1"])), observations_of(rows), as_paper=as_paper
    )
    assert abs(miss(found, world)) < (0.3 if as_paper else 0.005)


def test_the_accuracy_that_the_zenith_distances_need_is_the_papers():
    """Its own figures: at σ = 1° and z = 45°, m_Δ is at most 0.025 m_z, and m_z must be under 8″."""
    world = World().add("A", 0, 0, 0, 9, -7).add("N", 900, 300).add("B", 111_200, 0, 0, -6, 12).add("M", 112_000, 900)
    rows = world.synchronous({"A": "N", "B": "M"}, [(89.5, 45), (200, 55), (320, 65), (0, 50)])
    base = {"station": "A", "target": "N", "bearing": world.measure("A", "N")["bearing"]}
    points = points_of(world.table("ANBM", plumb="A"))
    (paper,) = transfer_synchronously(points, observations_of([base, *rows])).by_paper
    assert paper.by_zenith[[0, 3]] == pytest.approx([0.025, 0], abs=0.0005)
    assert paper.needed_zenith_sigma[0] / ARCSEC == pytest.approx(8, abs=0.2)
    assert paper.sigma_delta[0] / ARCSEC == pytest.approx(0.025, abs=0.0005)  # the rows' sigma is 1″
    # For the star due east, Δ₁₂ = σ sin(A − a) ctg z, with geodetic zenith distances that are larger by η.
    arc, z = np.radians(1), np.radians(45)
    assert paper.of_deflections[0] == pytest.approx(
        -arc * (1 / np.tan(z + (12 - 7) / 2 * ARCSEC) - 1 / np.tan(z)), rel=0.04
    )
