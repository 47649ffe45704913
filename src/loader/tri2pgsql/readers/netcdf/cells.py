"""Reads the coordinates and corners of a mesh that `layouts` has found."""
from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np
from netCDF4 import Dataset, Variable

from ...console import note
from ...errors import LoadError
from ...model import (LONGITUDE_LATITUDE, Cells, Floats, Grid, Indexes, Mask, System, Vertices, digest,
                      grid_identifier)
from ..corners import check_size, repeating_last
from .axes import Axes
from .layouts import Layout
from .mapping import Pole, pole_of, system_of
from .variable import attribute, named_by, number_attribute, numbers


def grid_along(dataset: Dataset, dimension: str, name: str, location: str) -> Grid:
    return Grid(grid_identifier(attribute(dataset, "uuidOfHGrid")), len(dataset.dimensions[dimension]), name, location)


def coordinates(variable: Variable, axis: Variable, system: System) -> Floats:
    """In degrees or in the system's units. Bounds have their axis's units, unless they name their own."""
    units = (attribute(variable, "units") or attribute(axis, "units")).lower()
    values = numbers(variable)
    if not system.in_degrees:
        return values * 1000 if system.srid and units == "km" else values
    if units.startswith("rad"):
        return np.degrees(values)
    # ICON's own names stand for radians as often as not.
    if "deg" not in units and (units or axis.name in ("clon", "clat", "vlon", "vlat")):
        raise LoadError(f'the units of {axis.name} are "{units}", and longitude and latitude must be in degrees or '
                        "radians. If they are something else, give their SRID with -s")
    return values


def by_cell(table: Floats, variable: Variable, dimension: str) -> Floats:
    if variable.ndim != 2 or dimension not in variable.dimensions:
        raise LoadError(f"{variable.name} is not a table of corners for the dimension {dimension}")
    table = table if variable.dimensions[0] == dimension else table.T
    if table.shape[1] < 3:
        raise LoadError(f"{variable.name} has {table.shape[1]} corners for each cell")
    return table


def from_bounds(axes: Axes, system: System) -> tuple[Floats, Floats]:
    """A table with room for more corners is padded with fill values, or with the last or the first corner."""
    tables = [named_by(axis, "bounds")[0] for axis in axes]
    x, y = (by_cell(coordinates(table, axis, system), table, axes.dimension) for table, axis in zip(tables, axes))
    if x.shape[1] == 3:
        return x, y
    is_corner = np.ones(x.shape, bool)
    is_corner[:, 3:] = ~np.isnan(x[:, 3:] + y[:, 3:])
    for other in (slice(2, -1), slice(0, 1)):
        is_corner[:, 3:] &= (x[:, 3:] != x[:, other]) | (y[:, 3:] != y[:, other])
    columns = repeating_last(np.tile(np.arange(x.shape[1]), (len(x), 1)), is_corner)
    return np.take_along_axis(x, columns, axis=1), np.take_along_axis(y, columns, axis=1)


def first_vertex(layout: Layout, table: Variable, given: Floats, vertices: int) -> int:
    """UGRID counts from 0 unless it says otherwise, which writers in Fortran forget."""
    if (stated := number_attribute(table, "start_index")) is not None:
        return int(stated)
    if layout.topology is None and layout.convention is not None:
        return layout.convention.first_vertex
    fits_only_one = (given == vertices).any() and not (given[:, :3] == 0).any()
    if fits_only_one and not layout.convention:
        note(f"{table.name} has no start_index, and can only count from 1")
    return int(fits_only_one)


def corner_table(layout: Layout, table: Variable, vertices: int) -> Indexes:
    """From the fourth column on, a fill value or a number below the first is padding."""
    given = by_cell(numbers(table), table, layout.dimension)
    first = first_vertex(layout, table, given, vertices)
    is_corner: Mask = given >= first
    if layout.convention and layout.convention.corner_counts in table.group().variables:
        is_corner &= np.arange(given.shape[1]) < numbers(table.group()[layout.convention.corner_counts])[:, None]
    is_wrong = is_corner & (given >= first + vertices)
    if not is_corner.all():
        is_cell = np.reshape(~np.isnan(given[:, :3]).all(axis=1), (-1, 1))
        is_wrong[:, :3] |= ~is_corner[:, :3] & is_cell
    if is_wrong.any():
        row, column = np.argwhere(is_wrong)[0]
        raise LoadError(f"{table.name} names a vertex that is not there, counting from {first}: cell {row + 1} has "
                        f"{given[row, column]:.0f}, and there are {vertices}")
    given[~is_corner] = first - 1
    return repeating_last(given.astype(np.intp, order="C") - first, is_corner)


def both_in_one(nodes: Variable) -> Floats:
    """FESOM's `nodes` has no units. Its releases write radians or degrees, and an ocean tells which."""
    values = numbers(nodes)
    if values.ndim != 2 or len(values) != 2:
        raise LoadError(f"{nodes.name} must have a row of longitudes and one of latitudes")
    if np.abs(values[0]).max() > 2 * np.pi or np.abs(values[1]).max() > np.pi / 2 + 1e-6:
        return values
    note(f"{nodes.name} has no units, and is taken for radians")
    return np.degrees(values)


def vertices_of(layout: Layout, table: Variable, axes: Axes, system: System) -> Vertices:
    if axes.x is axes.y:
        x, y = both_in_one(axes.x)
    elif axes.x.ndim == 1 and axes.x.dimensions == axes.y.dimensions:
        x, y = (coordinates(axis, axis, system) for axis in axes)
    else:
        raise LoadError(f"{axes.x.name} and {axes.y.name} must lie along one dimension, that of the vertices")
    if layout.convention and layout.convention.model == "ANUGA":
        x = x + (number_attribute(table.group(), "xllcorner") or 0)
        y = y + (number_attribute(table.group(), "yllcorner") or 0)
    return Vertices(x, y, corner_table(layout, table, len(x)))


def turned_back(cells: Cells, pole: Pole) -> Cells:
    x, y = pole.turned_back(cells.x, cells.y)
    vertices = cells.vertices and Vertices(*pole.turned_back(*cells.vertices[:2]), cells.vertices.corners)
    return replace(cells, x=x, y=y, vertices=vertices,
                   derivation=digest(cells.indexes, cells.x, cells.y, np.array(pole)))


def cells_of(layout: Layout, grid: Grid, srid: int | None) -> Cells:
    axes = layout.cell_axes or layout.vertex_axes
    assert axes is not None
    tables = named_by(axes.x, "bounds") if layout.table is None else [layout.table]
    check_size(grid.length, sum(table.size for table in tables) // max(grid.length, 1),
               layout.vertex_axes.x.shape[-1] if layout.vertex_axes else 0)
    system = LONGITUDE_LATITUDE if axes.x is axes.y else system_of(layout, axes, srid)
    if srid is not None and attribute(axes.x, "units") in ("m", "meter", "meters", "metre", "metres"):
        system = System() if system.in_degrees else system

    vertices = None
    if layout.table is not None and layout.vertex_axes is not None:
        # Beside bounds, a table serves only fields on vertices. Tools that crop a grid leave it behind, unfit.
        with suppress(*[LoadError] if layout.cell_axes else []):
            vertices = vertices_of(layout, layout.table, layout.vertex_axes, system)
    if vertices is not None and layout.cell_axes is None:
        cells = Cells.on_vertices(grid, vertices, system)
    elif axes.has_bounds:
        cells = Cells.placed(grid, *from_bounds(axes, system), system, vertices)
    else:
        x, y = (coordinates(axis, axis, system)[:, None] for axis in axes)
        cells = Cells.placed(grid, x, y, system)
    pole = pole_of(layout, axes)
    return turned_back(cells, pole) if pole else cells
