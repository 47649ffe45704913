"""Cuts a mesh to the cells that cover a window."""
from __future__ import annotations

from typing import NamedTuple

import numpy as np

from . import sphere
from .box import Box
from .errors import LoadError
from .longitudes import wrapped
from .model import Cells, Floats, Grid, Indexes, Mask, Vertices

# In spacings of the centres: how far a cell may reach from its centre, and how far round a window to look.
REACH = 1.25
SURROUNDINGS = 8

AT_A_POLE = 90 - 1e-5


class Window(NamedTuple):
    """Some cells as a mesh of their own, and the indexes that its cells and vertices have in the file."""

    cells: Cells
    cell_indexes: Indexes
    vertex_indexes: Indexes | None


def distances(box: Box, points: Floats) -> Floats:
    """From each point to the window, in radians. Good for the near ones."""
    longitudes, latitudes = sphere.degrees(points)
    across = np.maximum(np.abs(wrapped(longitudes - box.middle)) - box.width / 2, 0)
    along = np.maximum(np.maximum(box.south - latitudes, latitudes - box.north), 0)
    result: Floats = np.radians(np.hypot(across * np.cos(np.radians(latitudes)), along))
    return result


def with_company(chosen: Mask, links: Indexes) -> Mask:
    """Adds cells round those that stand alone or in a line, whose shape their centres would not show."""
    def spread(cells: Mask) -> Mask:
        result: Mask = cells | cells[links].any(axis=1)
        return result

    is_inner = chosen & (chosen[links] & (links != np.arange(len(links))[:, None])).all(axis=1)
    lonely = chosen & ~spread(spread(spread(is_inner) & chosen) & chosen)
    return chosen | spread(spread(spread(lonely)))


def rows_by_centres(cells: Cells, box: Box) -> Indexes:
    centres = sphere.centres(cells)
    spacing = sphere.spacing(centres)
    distance = distances(box, centres)
    near = np.flatnonzero(distance <= SURROUNDINGS * spacing if spacing else distance >= 0)
    centres = centres[near]
    links = sphere.neighbours(centres, spacing)
    widest = np.maximum(sphere.lengths(centres[links[:, 2]] - centres), spacing)
    return near[with_company(distance[near] <= REACH * widest, links)]


def bounds_meet(box: Box, x: Floats, y: Floats) -> Mask:
    """Here and below, x and y count from the middle of the box."""
    meets: Mask = ((x.min(axis=1) <= box.width / 2) & (x.max(axis=1) >= -box.width / 2)
                   & (y.min(axis=1) <= box.height / 2) & (y.max(axis=1) >= -box.height / 2))
    return meets


def triangles_meet(box: Box, x: Floats, y: Floats) -> Mask:
    """A triangle misses the window if a side of either has the other wholly beyond it."""
    meets = bounds_meet(box, x, y)
    for corner in range(3):
        normal_x, normal_y = y[:, corner] - y[:, corner - 1], x[:, corner - 1] - x[:, corner]
        shadow = x * normal_x[:, None] + y * normal_y[:, None]
        half_box = (np.abs(normal_x) * box.width + np.abs(normal_y) * box.height) / 2
        meets &= (shadow.min(axis=1) <= half_box) & (shadow.max(axis=1) >= -half_box)
    return meets


def polygons_meet(box: Box, x: Floats, y: Floats) -> Mask:
    """By the fan from the first corner, which covers a concave cell with some to spare."""
    meets = bounds_meet(box, x, y)
    x, y = x[meets], y[meets]
    fan = ([0, corner - 1, corner] for corner in range(2, x.shape[1]))
    meets[meets] = np.any([triangles_meet(box, x[:, triangle], y[:, triangle]) for triangle in fan], axis=0)
    return meets


def meet_on_the_globe(box: Box, longitudes: Floats, latitudes: Floats) -> Mask:
    """A cell at or round a pole reaches it along the whole of its share, and is taken for its bounds."""
    at_pole = np.abs(latitudes) >= AT_A_POLE
    first = np.take_along_axis(longitudes, at_pole.argmin(axis=1)[:, None], axis=1)
    longitudes = np.where(at_pole, first, longitudes)
    middle = (box.south + box.north) / 2
    x, y = wrapped(first - box.middle) + wrapped(longitudes - first), latitudes - middle

    round_pole = np.abs(wrapped(longitudes - np.roll(longitudes, 1, axis=1)).sum(axis=1)) > 180
    x[round_pole] = 0
    y = np.column_stack([y, np.where(round_pole, np.copysign(90, latitudes[:, 0]) - middle, y[:, -1])])
    is_polar = round_pole | at_pole.any(axis=1)
    meets: Mask = np.any([np.where(is_polar, bounds_meet(box, x + turn, y), polygons_meet(box, x + turn, y[:, :-1]))
                          for turn in (-360, 0, 360)], axis=0)
    return meets


def rows_in(cells: Cells, box: Box) -> Indexes:
    if not cells.system.in_degrees:
        if box.east < box.west:
            raise LoadError(f"its mesh is not in degrees, so WEST must be less than EAST in {box}")
        return np.flatnonzero(polygons_meet(box, cells.x - box.middle, cells.y - (box.south + box.north) / 2))
    if not cells.has_corners:
        return rows_by_centres(cells, box.in_degrees())
    return np.flatnonzero(meet_on_the_globe(box.in_degrees(), cells.x, cells.y))


def whereabouts(cells: Cells) -> str:
    if not cells.system.in_degrees:
        return f"which lies within {Box(cells.x.min(), cells.y.min(), cells.x.max(), cells.y.max())}"
    longitude, latitude = map(float, sphere.degrees(sphere.centres(cells).mean(axis=0)))
    return (f"whose middle is at {abs(longitude):.2f} {'W' if round(longitude, 2) < 0 else 'E'} "
            f"{abs(latitude):.2f} {'S' if round(latitude, 2) < 0 else 'N'}")


def cut(cells: Cells, box: Box) -> Window | None:
    """None if the window takes all the cells. Both cells and vertices keep their order."""
    rows = rows_in(cells, box)
    if not len(rows):
        raise LoadError(f"{box} meets no cell of the mesh, {whereabouts(cells)}")
    if len(rows) == len(cells.indexes):
        return None
    vertices, used = None, None
    if cells.vertices is not None:
        used, corners = np.unique(cells.vertices.corners[rows], return_inverse=True)
        vertices = Vertices(cells.vertices.x[used], cells.vertices.y[used], corners.reshape(len(rows), -1))
    part = Cells(Grid(None, len(rows)), np.arange(len(rows)), cells.x[rows], cells.y[rows], cells.system, vertices)
    return Window(part, cells.indexes[rows], used)
