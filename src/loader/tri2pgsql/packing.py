"""A field's values as bytes, in the shortest of three forms that brings back each float32 exactly.

A load's time follows the bytes that pass through psql and COPY. src/pg/functions/loading.c unpacks them.
"""
from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

SHORTEST_MEAN_RUN = 5  # A run takes the bytes of four steps.
MISSING_STEP = 0xFFFF
SAMPLES = 2048
CHUNK = 1 << 14  # Stays in the processor's cache.


class Packed(NamedTuple):
    form: str  # "reals", "runs" or "steps"
    base: float | None
    step: float | None
    numbers: NDArray[Any]  # Little-endian.


def bits(reals: NDArray[np.float32]) -> NDArray[np.uint32]:
    """Unlike a float, these are equal for two NaNs."""
    return reals.view("<u4")


def as_runs(reals: NDArray[np.float32]) -> Packed | None:
    """Pairs of a length and a value, for a field like rain, which is mostly 0."""
    changes = bits(reals)[1:] != bits(reals)[:-1]
    if np.count_nonzero(changes) >= len(reals) // SHORTEST_MEAN_RUN:
        return None
    starts = np.append(0, np.flatnonzero(changes) + 1)
    runs = np.column_stack([np.diff(starts, append=len(reals)), bits(reals)[starts]])
    return Packed("runs", None, None, runs.astype("<u4"))


def likely_scale(values: NDArray[Any]) -> tuple[float, float] | None:
    """The lowest value, and the step between two levels, if 16 bits can count those."""
    gaps = np.diff(np.unique(values[::len(values) // SAMPLES + 1]).astype(float))
    gaps = gaps[gaps > 0]
    if not len(gaps) or not gaps.sum() / gaps.min() < MISSING_STEP:
        return None
    lowest, highest = float(values.min()), float(values.max())
    if np.isnan(lowest):
        lowest, highest = float(np.nanmin(values)), float(np.nanmax(values))
    steps = np.rint((highest - lowest) / gaps.min())
    return (lowest, float((highest - lowest) / steps)) if steps < MISSING_STEP else None


def as_steps(values: NDArray[Any], reals: NDArray[np.float32]) -> Packed | None:
    """Each value as base + step * number, which is how most files had packed it."""
    scale = likely_scale(values)
    if scale is None:
        return None
    base, step = scale
    numbers = np.empty(len(values), "<u2")
    for start in range(0, len(values), CHUNK):
        part = slice(start, start + CHUNK)
        steps = np.rint(np.subtract(values[part], base, dtype=float) * (1 / step))
        is_missing = np.isnan(steps)
        if not np.all(is_missing | ((steps * step + base).astype(np.float32) == reals[part])):
            return None
        steps[is_missing] = MISSING_STEP
        numbers[part] = steps
    return Packed("steps", base, step, numbers)


def packed(values: NDArray[Any]) -> Packed:
    """Each value becomes the nearest float32."""
    with np.errstate(all="ignore"):
        reals = values.astype("<f4")
        reals += 0  # Turns -0 into 0.
        return as_runs(reals) or as_steps(values, reals) or Packed("reals", None, None, reals)
