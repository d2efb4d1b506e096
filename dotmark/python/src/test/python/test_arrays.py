"""What the functions take, and how they refuse the rest."""

import base64
import hashlib
import importlib.metadata
import importlib.resources
import pickle
import sys
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
from numpy.testing import assert_array_equal

import dotmark

A = np.array([[1, 0, 1, 1], [0, 0, 1, 0], [1, 0, 0, 0]])
B = np.array([[0, 1, 0, 0], [0, 0, 0, 1], [0, 1, 1, 1]])


def point(column):
    return np.eye(9)[column : column + 1]


class Installation(unittest.TestCase):
    def test_the_package_is_the_installed_one_and_typed(self):
        self.assertTrue(dotmark.__file__.startswith(sys.prefix), dotmark.__file__)
        self.assertTrue((importlib.resources.files(dotmark) / "py.typed").is_file())

    def test_the_recorded_checksums_are_right(self):
        jars = [file for file in importlib.metadata.files("dotmark") if file.suffix == ".jar"]
        self.assertEqual(len(jars), 2)
        for jar in jars:
            digest = base64.urlsafe_b64encode(hashlib.sha256(jar.read_binary()).digest())
            self.assertEqual(jar.hash.value, digest.decode().rstrip("="))


class Accepted(unittest.TestCase):
    def test_every_real_dtype_in_both_byte_orders(self):
        expected = dotmark.distance(A, B)
        self.assertGreater(expected, 1)
        for code in "?bBhHiIlLqQefdgO":
            for order in "<>":
                with self.subTest(dtype=order + code):
                    converted = A.astype(np.dtype(code).newbyteorder(order))
                    self.assertEqual(dotmark.distance(converted, B), expected)

    def test_every_memory_order_gives_the_same_plan(self):
        expected = dotmark.solve(A, B).plan
        for a in (
            np.asfortranarray(A),
            np.kron(A, [[1, 7], [7, 7]])[::2, ::2],
            A[::-1, ::-1].copy()[::-1, ::-1],
            np.frombuffer(b"x" + A.tobytes(), A.dtype, offset=1).reshape(A.shape),
            np.ma.array(A, mask=False),
            A.tolist(),
        ):
            assert_array_equal(dotmark.solve(a, B).plan, expected)

    def test_extreme_values(self):
        for heavy in (np.uint64(2**64 - 1), 2**63 - 1, 10**30, 1e308, 5e-324, Fraction(1, 3)):
            with self.subTest(heavy=heavy):
                a = np.array([heavy, heavy, 0, 0], np.asarray(heavy).dtype)
                self.assertEqual(dotmark.distance(a, [0, 0, 1, 1]), 2)

    def test_whole_numbers_are_not_rounded_to_doubles(self):
        self.assertEqual(dotmark.distance([2**60, 0], [2**60 - 1, 1]), 2**-30)

    def test_a_solution_keeps_the_shape_and_can_be_pickled(self):
        solution = pickle.loads(pickle.dumps(dotmark.solve([1, 0, 0], [0, 0, 3])))
        assert_array_equal(solution.plan, [[0], [2], [1]])
        self.assertEqual(solution.target_potential.shape, (3,))

    def test_threads_do_not_change_a_distance(self):
        a, b = np.random.default_rng(1).integers(1, 99, (2, 64, 64))
        alone = dotmark.distance(a, b, threads=1)
        self.assertAlmostEqual(dotmark.solve(a, b, threads=2**40).distance, alone, places=9)

    def test_matrices(self):
        images = [point(0), point(1), point(3)]
        expected = np.array([[0, 1, 3], [1, 0, 2], [3, 2, 0]])
        assert_array_equal(dotmark.distances(images), expected)
        assert_array_equal(dotmark.distances(np.array(images), threads=1), expected)
        assert_array_equal(dotmark.distances(iter(images), pixel_size=2), 2 * expected)
        assert_array_equal(dotmark.distances(images, against=images[:2]), expected[:, :2])
        self.assertEqual(dotmark.distances([]).shape, (0, 0))
        self.assertEqual(dotmark.distances(images, against=[]).shape, (3, 0))

    def test_threads_get_their_own_answers(self):
        columns = list(range(9)) * 10
        with ThreadPoolExecutor(4) as pool:
            found = pool.map(lambda column: dotmark.distance(point(0), point(column)), columns)
        self.assertEqual(list(found), columns)


class Refused(unittest.TestCase):
    def refused(self, error, words, *arguments, call=dotmark.distance, **options):
        with self.assertRaises(error) as caught:
            call(*arguments, **options)
        self.assertIn(words, str(caught.exception))
        self.assertEqual(dotmark.distance(point(0), point(2)), 2, "the next call works")

    def test_values(self):
        self.refused(ValueError, "b: the value at [0][1] is -1,", A, -B)
        self.refused(ValueError, "a: the value at [0][1] is NaN", [1, np.nan], [1, 1])
        self.refused(ValueError, "is Infinity", [1, np.inf], [1, 1])
        self.refused(ValueError, "a: all masses are zero", 0 * A, B)
        self.refused(ValueError, "a.filled(0)", np.ma.masked_equal(A, 1), B)
        self.refused(ValueError, "images[2]: all", [A, B, 0 * A], call=dotmark.distances)

    def test_types(self):
        self.refused(TypeError, "complex128", A + 0j, B)
        self.refused(TypeError, "real numbers, not str", "a.png", "b.png")
        self.refused(TypeError, "real numbers", [["1", "2"]], [[1, 2]])
        self.refused(TypeError, "real numbers", [1, None], [1, 2])

    def test_shapes(self):
        self.refused(ValueError, "b has the shape (4, 3), but a has (3, 4)", A, B.T)
        self.refused(ValueError, "a volume three", np.ones((2, 2, 2, 2)), np.ones((2, 2, 2, 2)))
        self.refused(ValueError, "from 1 to 4096", [], [])
        self.refused(ValueError, "from 1 to 4096", np.ones(4097), np.ones(4097))
        self.refused(ValueError, "against[0] has", [A], against=[B.T], call=dotmark.distances)
        self.refused(ValueError, "against=[image]", [A], against=B, call=dotmark.distances)

    def test_options(self):
        self.refused(TypeError, "as against=", [A], [B], call=dotmark.distances)
        self.refused(ValueError, "choose from squared-euclidean, manhattan", A, B, "cityblock")
        self.refused(TypeError, "cost must be a name", A, B, np.ones((12, 12)))
        self.refused(ValueError, "pixel size must be positive", A, B, pixel_size=0)
        self.refused(TypeError, "pixel_size must be one number", A, B, pixel_size=(1, 2))
        self.refused(ValueError, "threads", [A, B], threads=0, call=dotmark.distances)
        self.refused(ValueError, "threads must be at least 1", A, B, threads=-1)
        self.refused(TypeError, "threads must be a whole", A, B, threads=1.5, call=dotmark.solve)

    def test_points(self):
        line, plane = dotmark.Points([1, 2]), dotmark.Points([[1, 2]])
        self.refused(ValueError, "x is nan in row 1", [[0, 1], [2, np.nan]], call=dotmark.Points)
        self.refused(ValueError, "x has 2 points", [1, 2], [1], call=dotmark.Points)
        self.refused(ValueError, "1 to 4096 dimensions", np.ones((1, 4097)), call=dotmark.Points)
        self.refused(ValueError, "b has 2 dimensions, but a has 1", line, plane)
        self.refused(ValueError, "b: the mass at index 1", line, dotmark.Points([1, 2], [1, -1]))
        self.refused(TypeError, "wrap it in dotmark.Points", line, [1, 2])
        self.refused(TypeError, "spacing is for arrays", line, line, spacing=2)
        self.refused(ValueError, "one for each axis", A, B, spacing=(1, 2, 3))
        self.refused(ValueError, "a: the spacing is [1.0, 0.0]", A, B, spacing=(1, 0))


class PointsAndVolumes(unittest.TestCase):
    def test_a_plan_names_rows_and_the_bounds_hold(self):
        x = np.asfortranarray(np.random.default_rng(1).random((30, 2)))
        more = np.vstack([x[::-1] + [3, 4], [9, 9]])
        solution = dotmark.solve(dotmark.Points(x), dotmark.Points(more, [1] * 30 + [0]))
        assert_array_equal(solution.plan.targets, 29 - solution.plan.sources)
        self.assertAlmostEqual(solution.distance, 5, 12)
        self.assertTrue(5 - 1e-6 < solution.lower_bound <= 5 <= solution.upper_bound < 5 + 1e-12)
        self.assertEqual(solution.target_potential.shape, (31,))

    def test_samples_in_a_matrix(self):
        samples = [dotmark.Points([0, 2]), pickle.loads(pickle.dumps(dotmark.Points([5, 3, 3, 5])))]
        assert_array_equal(dotmark.distances(samples), [[0, 3], [3, 0]])
        assert_array_equal(dotmark.distances(samples, against=samples[:1]), [[0], [3]])

    def test_volumes_and_oblong_cells(self):
        a, b = np.zeros((2, 2, 5, 3))
        a[0, 0, 0], b[1, 4, 2] = 0.5, 7
        self.assertEqual(dotmark.distance(a, b, "manhattan"), 7)
        solution = dotmark.solve(a, b, spacing=(0.1, 0.1, 0.4))
        self.assertEqual((solution.distance, solution.source_potential.shape), (0.9, a.shape))
        assert_array_equal(solution.plan, [[0], [29], [1]])
        self.assertEqual(dotmark.distances(np.array([a, b]), "chebyshev")[0, 1], 4)
        self.assertEqual(dotmark.distance(point(0), point(3), spacing=(10, 25)), 75)

    def test_a_faint_pixel_beside_a_hot_one(self):
        solution = dotmark.solve([1e15, 0.7, 0, 0, 0], [1e15, 0, 0, 0, 0.7])
        for found in (solution.distance, solution.lower_bound, solution.upper_bound):
            self.assertAlmostEqual(found / 7.9372539332e-8, 1, 9)

    def test_a_doubtful_shape_gets_a_warning_at_the_callers_line(self):
        for shape, words in (((5, 2), "dotmark.Points"), ((7, 7, 3), "colour")):
            with self.assertWarnsRegex(UserWarning, words) as caught:
                dotmark.distance(np.ones(shape), np.ones(shape))
            self.assertEqual(caught.filename, __file__)
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            dotmark.distance(np.ones((2, 2)), np.ones((2, 2)))
