"""The functions that users call. PythonRequest.java reads what they send."""

from __future__ import annotations

import math
import numbers
import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _jvm
from ._inputs import Input, Measure, inputs, named
from ._points import Points

__all__ = ["Plan", "Points", "Solution", "distance", "distances", "solve"]

_DEFAULT_COST = "squared-euclidean"
_MAX_THREADS = 2**31 - 1


class Plan(NamedTuple):
    """A sparse plan: masses[k] moves from sources[k] to targets[k].

    Those are indices into a.ravel(), in C order, or rows of points. The masses are positive and sum
    to 1.
    """

    sources: NDArray[np.int64]
    targets: NDArray[np.int64]
    masses: NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Solution:
    """A distance with its proof.

    The potentials u and v have the arrays' shape, or a value for each point. For all x and y,
    u[x] + v[y] is at most the cost from x to y, and it equals that cost on every move of the plan.
    The two bounds hold for the values as they were given: they include all rounding.
    """

    distance: float
    plan: Plan
    source_potential: NDArray[np.float64]
    target_potential: NDArray[np.float64]
    lower_bound: float = 0.0
    upper_bound: float = math.inf


def distance(
    a: Measure,
    b: Measure,
    cost: str = _DEFAULT_COST,
    *,
    pixel_size: float = 1.0,
    spacing: ArrayLike | None = None,
    threads: int | None = None,
) -> float:
    """Returns the exact Wasserstein distance between two inputs, each scaled to a mass of 1.

    a and b are both Points, or arrays of one shape with no negative value: images with one or two
    axes, or volumes with three. cost is "squared-euclidean" for W2, or "euclidean", "manhattan" or
    "chebyshev" for W1. pixel_size is the side of a pixel, in the unit that the distance is to
    have. For cells that are not square, spacing gives their length along each axis. threads
    limits the threads; by default there is one for each core that the process may use.

    Raises ValueError or TypeError for bad input, MemoryError if Java's heap is too small, and
    RuntimeError if Java is missing or fails.
    """
    source, target = inputs({"a": a, "b": b}, spacing)
    return float(_call("distance", cost, pixel_size, [source], [target], threads)[0])


def solve(
    a: Measure,
    b: Measure,
    cost: str = _DEFAULT_COST,
    *,
    pixel_size: float = 1.0,
    spacing: ArrayLike | None = None,
    threads: int | None = None,
) -> Solution:
    """Like distance, but also returns its bounds, an optimal plan from a to b, and potentials."""
    source, target = inputs({"a": a, "b": b}, spacing)
    reply = _call("solve", cost, pixel_size, [source], [target], threads)
    lengths = [3, math.prod(source.shape), math.prod(target.shape)]
    figures, u, v, moves = np.split(reply, np.cumsum(lengths))
    found, lower, upper = map(float, figures)
    sources, targets, masses = moves.reshape(3, -1)
    plan = Plan(sources.astype(np.int64), targets.astype(np.int64), masses)
    return Solution(found, plan, u.reshape(source.shape), v.reshape(target.shape), lower, upper)


def distances(
    images: Iterable[Measure],
    cost: str = _DEFAULT_COST,
    *,
    against: Iterable[Measure] | None = None,
    pixel_size: float = 1.0,
    spacing: ArrayLike | None = None,
    threads: int | None = None,
) -> NDArray[np.float64]:
    """Returns the matrix of distances, with a row for each input.

    images is a sequence of Points or of arrays, or one array whose first axis counts the images or
    volumes. The columns are the same inputs, or those of against. Threads go to pairs first, and
    the rest to each solve. The other arguments and the exceptions are those of distance.
    """
    given = named("images", images)
    both = inputs({**given, **named("against", () if against is None else against)}, spacing)
    rows, columns = both[: len(given)], both[len(given) :]
    if against is None:
        return _call("among", cost, pixel_size, rows, [], threads).reshape(len(rows), len(rows))
    matrix = _call("between", cost, pixel_size, rows, columns, threads)
    return matrix.reshape(len(rows), len(columns))


def _call(
    operation: str,
    cost: str,
    pixel_size: float,
    sources: Sequence[Input],
    targets: Sequence[Input],
    threads: int | None,
) -> NDArray[np.float64]:
    if not isinstance(cost, str):
        remedy = "; pass a second group of images as against=" if operation == "among" else ""
        raise TypeError(
            f"cost must be a name such as 'euclidean', not a {type(cost).__name__}{remedy}"
        )
    if not isinstance(pixel_size, numbers.Real):
        raise TypeError(f"pixel_size must be one number, not {pixel_size!r}; see spacing")
    if threads is not None and not isinstance(threads, numbers.Integral):
        raise TypeError(f"threads must be a whole number, not {threads!r}")
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be at least 1, not {threads}")
    limit = min(threads or 0, _MAX_THREADS)
    head = _text(operation) + _text(cost) + struct.pack("<dq", pixel_size, limit)
    return np.frombuffer(_jvm.call(_request(head, sources, targets)), "<f8")


def _request(head: bytes, *groups: Sequence[Input]) -> Iterator[bytes]:
    """Converts one input at a time, so that a large stack of small integers is never copied."""
    yield head
    for group in groups:
        yield struct.pack("<q", len(group))
        for each in group:
            yield _text(each.name)
            yield from each.encoded()


def _text(text: str) -> bytes:
    encoded = text.encode(errors="replace")
    return struct.pack("<q", len(encoded)) + encoded
