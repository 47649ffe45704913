"""Meshes for the tests, in degrees."""
import itertools
from typing import NamedTuple

import numpy as np


def to_degrees(points):
    x, y, z = np.moveaxis(points, -1, 0)
    return np.degrees(np.stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))], axis=-1))


def to_vector(longitude, latitude):
    east, north = np.radians([longitude, latitude])
    return np.array([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])


class Shape(NamedTuple):
    points: np.ndarray  # The vertices in space.
    triangles: np.ndarray  # Three vertices for each cell, from 0.

    @property
    def vertices(self):
        return to_degrees(self.points)

    @property
    def corners(self):
        return self.vertices[self.triangles]

    @property
    def centres(self):
        return to_degrees(self.points[self.triangles].mean(axis=1))

    @property
    def numbers(self):
        return np.arange(len(self.triangles)) + 1.0


def rhombus(columns, rows):
    """The vertices (column, row) of its triangles."""
    origins = np.indices((columns, rows)).reshape(2, -1).T
    return (origins[:, None, None] + [[(0, 0), (1, 0), (0, 1)], [(1, 0), (1, 1), (0, 1)]]).reshape(-1, 3, 2)


def patch(longitude=8, latitude=46, columns=5, rows=4, side=0.1):
    """A regional mesh, with its cells out of order."""
    places, triangles = np.unique(rhombus(columns, rows).reshape(-1, 2), axis=0, return_inverse=True)
    plane = (places - (columns / 2, rows / 2)) @ np.array([(1, 0), (0.5, np.sqrt(0.75))]) * np.radians(side)
    axes = np.array([to_vector(longitude + 90, 0), to_vector(longitude, latitude + 90)])
    return Shape(to_vector(longitude, latitude) + plane @ axes,
                 np.random.default_rng(1).permutation(triangles.reshape(-1, 3)))


def globe(parts):
    """An icosahedron with each edge cut in parts. As in ICON, five cells meet at the poles, at 26.57 N
    every 72 degrees from 0, and at 26.57 S between those."""
    tilt = np.degrees(np.arctan(0.5))
    corners = np.array([(0, 0, 1), (0, 0, -1), *(to_vector(36 * step, tilt * (-1) ** step) for step in range(10))])
    faces = [face for face in itertools.combinations(corners, 3)
             if all(one @ other > 0.4 for one, other in itertools.combinations(face, 2))]
    places = rhombus(parts, parts)
    places = places[places.sum(axis=2).max(axis=1) <= parts]
    weights = np.concatenate([places, parts - places.sum(axis=2, keepdims=True)], axis=2)
    points = np.concatenate([weights @ np.array(face) for face in faces]).reshape(-1, 3)
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    _, first, triangles = np.unique(points.round(7) + 0.0, axis=0, return_index=True, return_inverse=True)
    return Shape(points[first], triangles.reshape(-1, 3))


class Plane(NamedTuple):
    """A mesh whose coordinates are what its file says."""

    vertices: np.ndarray
    faces: list  # The vertices of each cell, from 0.

    @property
    def centres(self):
        return np.array([self.vertices[face].mean(axis=0) for face in self.faces])

    @property
    def numbers(self):
        return np.arange(len(self.faces)) + 1.0

    def table(self, first=0, padding=-1, columns=None):
        columns = columns or max(map(len, self.faces))
        table = np.array([face + [-1] * (columns - len(face)) for face in self.faces])
        return np.where(table < 0, padding, table + first)

    def slope(self, places=None):
        """A field that is linear, and so the same however a cell is cut into triangles."""
        places = self.vertices if places is None else places
        return (places - self.vertices.min(axis=0)) / np.ptp(self.vertices, axis=0) @ (1, 3)


def irregular(west=0, south=0, side=100, squares=0.0, columns=5, rows=4):
    """Shaken squares, cut either way but for that share of them. Places are exact in float32 if the side is 2^n."""
    random = np.random.default_rng(5)
    places = np.indices((columns + 1, rows + 1)).reshape(2, -1).T
    faces = []
    for a in np.flatnonzero((places < (columns, rows)).all(axis=1)).tolist():
        b, c, d = a + rows + 1, a + rows + 2, a + 1
        halves = [[a, b, c], [a, c, d]] if random.random() < 0.5 else [[a, b, d], [b, c, d]]
        faces += [[a, b, c, d]] if random.random() < squares else halves
    return Plane((places + random.integers(-3, 4, places.shape) / 16) * side + (west, south), faces)
