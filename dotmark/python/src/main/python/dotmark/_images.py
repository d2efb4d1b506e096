"""Checks the types and shapes of users' arrays. The Java library checks their values."""

from __future__ import annotations

import numbers
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

_MAX_SIDE = 4096
_MAX_WHOLE = 2**63 - 1


class Image(NamedTuple):
    """An array of real numbers with one or two axes, and what messages call it."""

    name: str
    values: NDArray[Any]

    @staticmethod
    def of(name: str, given: ArrayLike) -> Image:
        values = _real_array(name, given)
        if values.ndim not in (1, 2):
            remedy = "; sum a colour image over its channels" if values.ndim == 3 else ""
            raise ValueError(
                f"{name} has the shape {values.shape}, but an image has one or two axes{remedy}"
            )
        if not all(1 <= side <= _MAX_SIDE for side in values.shape):
            raise ValueError(
                f"{name} has the shape {values.shape}, but each side must be from 1 to {_MAX_SIDE}"
            )
        return Image(name, values)

    @staticmethod
    def all_of(name: str, given: Iterable[ArrayLike]) -> list[Image]:
        return [Image.of(f"{name}[{index}]", image) for index, image in enumerate(given)]

    def words(self) -> NDArray[Any]:
        """Returns rows of little-endian int64 where that is exact, and of float64 otherwise."""
        values = np.atleast_2d(self.values)
        kind = values.dtype.kind
        whole = kind in "bi" or (kind == "u" and int(values.max()) <= _MAX_WHOLE)
        return np.asarray(values, "<i8" if whole else "<f8")


def require_one_shape(images: Sequence[Image]) -> None:
    for image in images[1:]:
        if image.values.shape != images[0].values.shape:
            raise ValueError(
                f"{image.name} has the shape {image.values.shape}, but {images[0].name} has "
                f"{images[0].values.shape}; pad them with zeros to one shape"
            )


def _real_array(name: str, given: ArrayLike) -> NDArray[Any]:
    # np.asarray would drop the mask, and count the hidden values as mass.
    if isinstance(given, np.ma.MaskedArray) and given.mask.any():
        raise ValueError(f"{name} has masked values; pass {name}.filled(0) to give them no mass")
    try:
        values = np.asarray(given)
    except ValueError as error:
        raise ValueError(f"{name} is not a rectangular array: {error}") from None
    if values.dtype.kind in "biuf":
        return values
    if values.dtype.kind == "O" and all(
        isinstance(value, (numbers.Real, Decimal)) for value in values.flat
    ):
        return values.astype(np.float64)
    found = type(given).__name__ if values.ndim == 0 else f"an array of {values.dtype}"
    raise TypeError(f"{name} must be a dense array of real numbers, not {found}")
