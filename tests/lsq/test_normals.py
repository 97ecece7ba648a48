"""The sparse solver against dense algebra."""

import numpy as np
import pytest
from scipy import sparse, stats

from geoastro_plugin.lsq.normals import DependentConditions, FreeDatum, Normals, Singular
from geoastro_plugin.lsq.statistics import GlobalTest, critical_w, reliability
from geoastro_plugin.lsq.structure import Structure, indicator
from geoastro_plugin.lsq.weights import Weights, correlated_groups


def problem(shape, random, nodes=210):
    """Two unknowns a node, and random equations between the nodes that the shape joins."""
    places = random.uniform(0, 1, (nodes, 2))
    near = np.argsort(np.linalg.norm(places[:, None] - places, axis=2), axis=1)[:, 1:7]
    first, second = np.repeat(np.arange(nodes), 6), near.ravel()
    if shape == "hubs":
        first, second = np.r_[first, np.tile(np.arange(3, nodes), 3)], np.r_[second, np.repeat([0, 1, 2], nodes - 3)]
    if shape == "chain":
        first, second = np.repeat(np.arange(nodes - 1), 5), np.repeat(np.arange(1, nodes), 5)
    if shape == "islands":
        same = first % 3 == second % 3
        first, second = (
            np.r_[first[same], np.repeat(np.arange(nodes - 3), 4)],
            np.r_[second[same], np.repeat(np.arange(3, nodes), 4)],
        )
    if shape == "no places":
        places[:] = np.nan
    columns = np.column_stack([2 * first, 2 * first + 1, 2 * second, 2 * second + 1])
    return sparse.csr_matrix(
        (random.normal(size=columns.size), (np.arange(first.size).repeat(4), columns.ravel()))
    ), places


def factor(design, places, weights, correlation=None, datum=None):
    entries = design.tocoo()
    ties = indicator(
        correlated_groups(design.shape[0], correlation)[entries.row], entries.col // 2, (design.shape[0], len(places))
    )
    structure = Structure(ties, np.arange(design.shape[1]) // 2, places, design[np.flatnonzero(weights.rigid)])
    return Normals(structure, design, weights, datum)


@pytest.mark.parametrize("shape", ["plane", "hubs", "chain", "islands", "no places"])
@pytest.mark.parametrize("correlated", [False, True])
def test_solution_and_statistics_match_a_dense_inverse(shape, correlated):
    random = np.random.default_rng(3)
    design, places = problem(shape, random)
    count, unknowns = design.shape
    sigma, values = random.uniform(0.5, 2, count), random.normal(size=count)
    sigma[::97] = 0
    correlation = None
    if correlated:
        rows = np.arange(1, 90)
        upper = sparse.csr_matrix((np.full(rows.size, 0.4), (rows, rows + 1)), shape=(count, count))
        correlation = upper + upper.T
    weights = Weights(sigma, np.ones(count, bool), correlation)
    normals = factor(design, places, weights, correlation)

    soft, dense = sigma > 0, design.toarray()
    covariance = ((np.eye(count) + (correlation.toarray() if correlated else 0)) * np.outer(sigma, sigma))[
        np.ix_(soft, soft)
    ]
    weight, a, c = np.linalg.inv(covariance), dense[soft], dense[~soft]
    bordered = np.linalg.inv(np.block([[a.T @ weight @ a, c.T], [c, np.zeros((len(c), len(c)))]]))
    x, q = (bordered @ np.r_[a.T @ weight @ values[soft], values[~soft]])[:unknowns], bordered[:unknowns, :unknowns]
    assert normals.step(design, values, weights) == pytest.approx(x, abs=1e-8)
    assert normals.cofactors(np.arange(unknowns), np.arange(unknowns)) == pytest.approx(q.diagonal(), abs=1e-9)
    assert normals.rounding_error() < 1e-8

    residual = np.where(soft, dense @ x - values, 0)
    found, of_residuals = reliability(normals, design, weights, residual), covariance - a @ q @ a.T
    assert found.redundancy[soft] == pytest.approx((of_residuals @ weight).diagonal(), abs=1e-8)
    checked = np.isfinite(found.w[soft])
    assert found.w[soft][checked] == pytest.approx(
        (weight @ residual[soft])[checked] / np.sqrt((weight @ of_residuals @ weight).diagonal()[checked]), abs=1e-6
    )
    assert found.redundancy.sum() == pytest.approx(count - unknowns)


def differences(nodes=150):
    """A levelling loop of two separate quantities, each known but for a constant."""
    start = np.arange(2 * nodes)
    rows = np.tile(start, 2)
    return sparse.csr_matrix(
        (np.repeat([1.0, -1.0], start.size), (rows, np.r_[start, (start + 2) % start.size]))
    ), np.full((nodes, 2), np.nan)


def test_a_free_datum_on_all_points_gives_the_pseudo_inverse():
    design, places = differences()
    size = design.shape[1]
    motions = np.tile(np.eye(2), size // 2)
    normals = factor(
        design, places, Weights(np.ones(size), np.ones(size, bool)), datum=FreeDatum(motions, np.array([0, 1]), motions)
    )
    assert normals.cofactors(np.arange(size), np.arange(size)) == pytest.approx(
        np.linalg.pinv((design.T @ design).toarray(), 1e-12).diagonal()
    )


def test_a_singular_matrix_yields_the_motion_that_nothing_resists():
    design, places = differences()
    weights = Weights(np.random.default_rng(0).uniform(1, 9, design.shape[0]), np.ones(design.shape[0], bool))
    with pytest.raises(Singular) as caught:
        factor(design, places, weights).rounding_error()
    assert np.abs(design @ caught.value.motion).max() < 1e-6 * np.abs(caught.value.motion).max()


def test_a_repeated_rigid_condition_is_named():
    design, places = problem("plane", np.random.default_rng(1))
    design = sparse.vstack([design, design[5]], "csr")
    sigma = np.ones(design.shape[0])
    sigma[[5, -1]] = 0
    with pytest.raises(DependentConditions) as caught:
        factor(design, places, Weights(sigma, sigma >= 0))
    assert set(caught.value.rows) <= {5, sigma.size - 1}


def test_critical_values_match_the_tables():
    assert np.square(GlobalTest(10, 10, 0.05).bounds) * 10 == pytest.approx([3.247, 20.483], abs=1e-3)
    assert critical_w(1, 0.001) == pytest.approx(3.29, abs=0.005)
    assert (2 * stats.norm.cdf(critical_w(5000, 0.05)) - 1) ** 5000 == pytest.approx(0.95)
