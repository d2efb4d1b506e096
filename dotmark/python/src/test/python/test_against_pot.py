"""The results equal those of POT's network simplex on the dense cost matrix."""

import unittest

import numpy as np
import ot
from numpy.testing import assert_allclose

import dotmark

METRICS = {
    "squared-euclidean": "sqeuclidean",
    "euclidean": "euclidean",
    "manhattan": "cityblock",
    "chebyshev": "chebyshev",
}
SHAPES = [(1, 1), (1, 9), (8, 1), (2, 2), (5, 7), (9, 4), (12, 12)]
PIXEL_SIZE = 0.25


def pairs():
    random = np.random.default_rng(17)
    for shape in SHAPES:
        whole = random.integers(0, 9, (2, *shape))
        sparse = random.random((2, *shape)) * (random.random((2, *shape)) < 0.3)
        for a, b in (random.random((2, *shape)), whole, sparse, (whole[0], sparse[1])):
            a.flat[0] += 1
            b.flat[-1] += 1
            yield a, b


def cost_matrix(shape, cost):
    points = PIXEL_SIZE * np.indices(shape).reshape(2, -1).T
    return ot.dist(points, points, METRICS[cost])


def shares(image):
    return image.ravel() / image.sum()


def tolerance(cost):
    """The Euclidean cost is rounded up to a millionth of a pixel."""
    return PIXEL_SIZE * 1e-6 if cost == "euclidean" else 1e-10


class AgainstPot(unittest.TestCase):
    def test_distances_plans_and_potentials(self):
        for cost in METRICS:
            for a, b in pairs():
                with self.subTest(cost=cost, a=a, b=b):
                    self.check(a, b, cost)

    def check(self, a, b, cost):
        costs = cost_matrix(a.shape, cost)
        optimum = ot.emd2(shares(a), shares(b), costs)
        close = {"rtol": 0, "atol": tolerance(cost)}
        distance = dotmark.distance(a, b, cost, pixel_size=PIXEL_SIZE)
        assert_allclose(distance ** (2 if cost == "squared-euclidean" else 1), optimum, **close)

        solution = dotmark.solve(a, b, cost, pixel_size=PIXEL_SIZE)
        self.assertEqual(solution.distance, distance)
        sources, targets, masses = solution.plan
        assert_allclose(np.bincount(sources, masses, a.size), shares(a), atol=1e-13)
        assert_allclose(np.bincount(targets, masses, b.size), shares(b), atol=1e-13)
        assert_allclose(masses @ costs[sources, targets], optimum, **close)

        self.assertEqual(solution.source_potential.shape, a.shape)
        u, v = solution.source_potential.ravel(), solution.target_potential.ravel()
        assert_allclose(u @ shares(a) + v @ shares(b), optimum, **close)
        self.assertLessEqual((u[:, None] + v - costs).max(), tolerance(cost))

    def test_a_matrix(self):
        stack = np.random.default_rng(3).random((4, 5, 6))
        for cost in METRICS:
            costs = cost_matrix((5, 6), cost)
            optima = [[ot.emd2(shares(a), shares(b), costs) for b in stack] for a in stack]
            matrix = dotmark.distances(stack, cost, pixel_size=PIXEL_SIZE)
            power = 2 if cost == "squared-euclidean" else 1
            assert_allclose(matrix**power, optima, rtol=0, atol=tolerance(cost))
