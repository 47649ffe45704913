"""Nearness on the sphere. Places are unit vectors, and distances are chords, which are nearly radians."""
from __future__ import annotations

import itertools

import numpy as np

from .model import Cells, Floats, Indexes

SAMPLES = 16

# A cell's three neighbours are about equally far, and the next cells 1.73 times as far.
NEIGHBOUR_SPREAD = 1.45
# How much wider than is usual for their mesh the widest cells may be.
SIZE_SPREAD = 1.7


def vectors(longitudes: Floats, latitudes: Floats) -> Floats:
    east, north = np.radians(longitudes), np.radians(latitudes)
    return np.stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)], axis=-1)


def lengths(offsets: Floats) -> Floats:
    result: Floats = np.sqrt(np.einsum("...i,...i", offsets, offsets))
    return result


def degrees(points: Floats) -> tuple[Floats, Floats]:
    """Longitudes and latitudes."""
    x, y, z = points.T
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def centres(cells: Cells, which: Indexes | slice = slice(None)) -> Floats:
    east, north = cells.x[which], cells.y[which]
    sums = np.sum([vectors(east[:, corner], north[:, corner]) for corner in range(east.shape[1])], axis=0)
    result: Floats = sums / lengths(sums)[:, None]
    return result


def samples(count: int) -> Indexes:
    return np.unique(np.linspace(0, count - 1, SAMPLES).astype(np.intp))


def spacing(points: Floats) -> float:
    """The usual distance to the nearest other centre. It is also that from a centre to its corners."""
    if len(points) < 2:
        return 0
    nearest = []
    for sample in samples(len(points)):
        closeness = points @ points[sample]
        closeness[sample] = -1
        nearest.append(lengths(points[np.argmax(closeness)] - points[sample]))
    return float(np.median(nearest))


def is_global(points: Floats) -> bool:
    """Whether there are cells in every direction."""
    if not ((points.min(axis=0) < -0.5) & (points.max(axis=0) > 0.5)).all():
        return False
    directions = np.array([each for each in itertools.product((-1.0, 0.0, 1.0), repeat=3) if any(each)])
    near = np.cos(2 * spacing(points))
    return all((points @ direction).max() > near for direction in directions / lengths(directions)[:, None])


def neighbours(points: Floats, usual: float) -> Indexes:
    """Each centre's three neighbours, nearest first. Where a rim leaves fewer, the rest are itself."""
    radius = max(SIZE_SPREAD * usual, 1e-6)
    across = int(2 / radius) + 4
    keys = ((points + 1) / radius + 1).astype(np.int64) @ np.array([across * across, across, 1])
    order = np.argsort(keys)
    keys, points = keys[order], points[order]

    # The points are sorted into cubes, so the 27 round a point are nine stretches of them.
    ones, others = [], []
    for step_x, step_y in itertools.product((-1, 0, 1), repeat=2):
        middle = keys + (step_x * across + step_y) * across
        first = np.searchsorted(keys, middle - 1)
        counts = np.searchsorted(keys, middle + 2) - first
        one = np.repeat(np.arange(len(keys)), counts)
        other = np.arange(len(one)) + np.repeat(first - np.cumsum(counts) + counts, counts)
        close = (one != other) & (lengths(points[one] - points[other]) <= radius)
        ones.append(one[close])
        others.append(other[close])
    one, other = np.concatenate(ones), np.concatenate(others)
    distance = lengths(points[one] - points[other])

    by_distance = np.argsort(one + distance / (2 * radius))
    one, other, distance = one[by_distance], other[by_distance], distance[by_distance]
    nearest = np.searchsorted(one, one)
    rank = np.arange(len(one)) - nearest
    kept = (rank < 3) & (distance <= NEIGHBOUR_SPREAD * distance[nearest])
    result = np.repeat(np.arange(len(keys))[:, None], 3, axis=1)
    result[order[one[kept]], rank[kept]] = order[other[kept]]
    return result
