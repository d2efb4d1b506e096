"""Version 1 of the protocol for external solvers. Copy this file beside your own solver."""

import os
import struct
import sys
from dataclasses import dataclass, field

import numpy as np

_MARKER = b"DOTMARK1"
_READY, _EXACT, _APPROXIMATE, _UNSUPPORTED, _UNAVAILABLE, _OUT_OF_MEMORY = range(6)


class Unsupported(Exception):
    """Declines one problem, with the reason."""


class Unavailable(Exception):
    """Says that the solver cannot run on this machine, with the reason."""


@dataclass
class Settings:
    memory_bytes: int
    parameters: dict


@dataclass
class Problem:
    """Masses are flat, read-only int64 arrays: pixel y * width + x is in column x of row y."""

    width: int
    height: int
    ground_cost: str
    source: np.ndarray
    target: np.ndarray

    def price(self, dx, dy):
        """Returns the whole-number prices of moves by arrays of dx columns and dy rows."""
        dx, dy = np.asarray(dx, np.int64), np.asarray(dy, np.int64)
        squared = dx * dx + dy * dy
        if self.ground_cost == "squared-euclidean":
            return squared
        if self.ground_cost == "manhattan":
            return abs(dx) + abs(dy)
        if self.ground_cost == "euclidean":
            nearest = np.rint(np.sqrt(squared) * 10**6).astype(np.int64)
            # Both products may wrap, but their true difference is small, so it comes out exact.
            return nearest + (nearest * nearest - squared * 10**12 < 0)
        raise Unsupported(f"the ground cost {self.ground_cost} is unknown")


@dataclass
class Answer:
    """Moves as three arrays. Integer masses make an exact answer, floats an approximate one."""

    sources: np.ndarray
    targets: np.ndarray
    masses: np.ndarray
    potentials: tuple = ()
    counters: dict = field(default_factory=dict)


def serve(prepare):
    """Calls prepare(settings) before the clock starts, then what it returns on each problem."""
    sys.stdout.reconfigure(line_buffering=True)  # A timeout keeps the last lines of output.
    with os.fdopen(3, "rb") as requests, os.fdopen(4, "wb") as replies:

        def reply(kind, content=b""):
            replies.write(b"".join([_MARKER, _word(kind), content, _MARKER]))
            replies.flush()

        try:
            solve = prepare(_read_settings(requests))
        except Unavailable as reason:
            reply(_UNAVAILABLE, _text(reason))
            return
        reply(_READY)
        while requests.peek(1):
            problem = _read_problem(requests)
            try:
                reply(*_encode(solve(problem)))
            except Unsupported as reason:
                reply(_UNSUPPORTED, _text(reason))
            except Unavailable as reason:
                reply(_UNAVAILABLE, _text(reason))
            except MemoryError as reason:
                reply(_OUT_OF_MEMORY, _text(repr(reason)))


def _read_settings(requests):
    _read_marker(requests)
    memory_bytes, count = _read_word(requests), _read_word(requests)
    parameters = {_read_text(requests): _read_text(requests) for _ in range(count)}
    _read_marker(requests)
    return Settings(memory_bytes, parameters)


def _read_problem(requests):
    _read_marker(requests)
    width, height, ground_cost = _read_word(requests), _read_word(requests), _read_text(requests)
    source, target = np.frombuffer(requests.read(16 * width * height), "<i8").reshape(2, -1)
    _read_marker(requests)
    return Problem(width, height, ground_cost, source, target)


def _read_marker(requests):
    if requests.read(8) != _MARKER:
        raise ValueError("the request is not in version 1 of the protocol")


def _read_word(requests):
    return struct.unpack("<q", requests.read(8))[0]


def _read_text(requests):
    return requests.read(_read_word(requests)).decode()


def _encode(answer):
    masses = np.asarray(answer.masses)
    exact = masses.dtype.kind in "iu"
    if not len(answer.sources) == len(answer.targets) == len(masses):
        raise ValueError("an answer's sources, targets and masses must have the same length")
    source_potentials, target_potentials = answer.potentials or ((), ())
    if len(source_potentials) != len(target_potentials):
        raise ValueError("both potentials must have one value for each pixel")
    parts = [_word(len(masses)), _words(answer.sources), _words(answer.targets)]
    parts.append(_words(masses) if exact else masses.astype("<f8").tobytes())
    parts += [_word(len(source_potentials)), _words(source_potentials), _words(target_potentials)]
    parts.append(_word(len(answer.counters)))
    parts += [_text(name) + _word(value) for name, value in answer.counters.items()]
    return _EXACT if exact else _APPROXIMATE, b"".join(parts)


def _word(value):
    return struct.pack("<q", value)


def _words(values):
    return np.asarray(values, "<i8").tobytes()


def _text(value):
    encoded = str(value).encode()
    return _word(len(encoded)) + encoded
