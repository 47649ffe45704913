"""Finds the meshes of a NetCDF file: by UGRID, by CF's bounds, by ICON's names, or as bare centres."""
from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from netCDF4 import Dataset, Variable

from ...errors import LoadError, not_triangles
from ...model import Floats, Grid, grid_identifier
from .variable import attribute, named_by, numbers

ICON_PLACES = {"elon": "edges", "vlon": "vertices"}
ICON_PLANES = {"2": "a periodic mesh (a torus)", "3": "a periodic mesh (a channel)", "4": "a planar mesh"}


class Layout(NamedTuple):
    """Where a mesh's coordinates are. With `corners`, they are those of its vertices."""

    dimension: str
    longitude: Variable
    latitude: Variable
    corners: Variable | None = None
    first_vertex: int = 0


def axis_of(variable: Variable) -> str | None:
    units = attribute(variable, "units").lower()
    for axis, letter, word in (("longitude", "e", "east"), ("latitude", "n", "north")):
        if (attribute(variable, "standard_name") in (axis, f"grid_{axis}")
                or units.replace("degrees", "degree").replace("_", "") in (f"degree{letter}", f"degree{word}")
                or variable.name.lower() in (axis, *(start + axis[:3] for start in ("", "c", "e", "v")))):
            return axis
    return None


def coordinate_pairs(dataset: Dataset) -> Iterator[tuple[Variable, Variable]]:
    """For each dimension that has both, a longitude and a latitude: those with bounds, if there is a choice."""
    found: dict[str, dict[str, Variable]] = {}
    for variable in sorted(dataset.variables.values(), key=lambda each: not named_by(each, "bounds")):
        if variable.ndim == 1 and (axis := axis_of(variable)):
            found.setdefault(variable.dimensions[0], {}).setdefault(axis, variable)
    return ((pair["longitude"], pair["latitude"]) for pair in found.values() if len(pair) == 2)


def topologies(dataset: Dataset) -> list[Variable]:
    return [variable for variable in dataset.variables.values() if named_by(variable, "face_node_connectivity")]


def ugrid_layout(topology: Variable) -> Layout:
    corners = named_by(topology, "face_node_connectivity")[0]
    nodes = named_by(topology, "node_coordinates")[:2]
    if len(nodes) < 2 or corners.ndim != 2:
        raise LoadError(f"the mesh {topology.name} lacks its node_coordinates, or a table of corners")
    if axis_of(nodes[0]) == "latitude":
        nodes.reverse()
    # Writers that put the corners first often leave out the attribute that says so.
    dimension = attribute(topology, "face_dimension") or corners.dimensions[corners.shape[0] == 3 != corners.shape[1]]
    return Layout(dimension, nodes[0], nodes[1], corners, int(float(attribute(corners, "start_index") or 0)))


def other_places(dataset: Dataset) -> dict[str, str]:
    """The dimensions of edges and of vertices."""
    places = {"edge": "edges", "vertex": "vertices"}
    for name, place in ICON_PLACES.items():
        if name in dataset.variables and dataset[name].ndim == 1:
            places[dataset[name].dimensions[0]] = place
    for topology in topologies(dataset):
        for name, place in (("node_coordinates", "vertices"), ("edge_coordinates", "edges")):
            places.update((each.dimensions[0], place) for each in named_by(topology, name))
        places[attribute(topology, "edge_dimension")] = "edges"
    return places


def cf_layout(longitude: Variable, latitude: Variable) -> Layout:
    variables, dimension = longitude.group().variables, longitude.dimensions[0]
    if not named_by(longitude, "bounds") and {"vertex_of_cell", "vlon", "vlat"} <= variables.keys():
        return Layout(dimension, variables["vlon"], variables["vlat"], variables["vertex_of_cell"], 1)
    return Layout(dimension, longitude, latitude)


def layouts(dataset: Dataset) -> dict[str, Layout]:
    """By the cells' dimension."""
    if plane := ICON_PLANES.get(attribute(dataset, "grid_geometry")):
        raise LoadError(f"this is {plane}, which has no place on the Earth")
    found = [ugrid_layout(topology) for topology in topologies(dataset)]
    if not found:
        others = other_places(dataset)
        found = [cf_layout(*pair) for pair in coordinate_pairs(dataset) if pair[0].dimensions[0] not in others]
        # Beside a mesh of triangles, other coordinates are those of edges, vertices or stations.
        found = [layout for layout in found if has_triangles(layout)] or found
    return {layout.dimension: layout for layout in found}


def has_triangles(layout: Layout) -> bool:
    return layout.corners is not None or any(3 in bounds.shape for bounds in named_by(layout.longitude, "bounds"))


def refuse_raster(dataset: Dataset) -> None:
    """For a file in which no cells were found."""
    others = other_places(dataset)
    axes = {axis_of(variable) or attribute(variable, "axis") for variable in dataset.variables.values()
            if variable.dimensions and others.keys().isdisjoint(variable.dimensions)}
    if {"longitude", "latitude"} <= axes or {"X", "Y"} <= axes:
        raise not_triangles("a grid of rows and columns")


def degrees(variable: Variable, parent: Variable) -> Floats:
    """Bounds have their coordinate's units, unless they name their own."""
    units = attribute(variable, "units") or attribute(parent, "units")
    if units.lower().startswith("rad"):
        return np.degrees(numbers(variable))
    if units.lower().startswith("deg"):
        return numbers(variable)
    raise LoadError(f'the units of {parent.name} are "{units}". '
                    "Coordinates must be longitude and latitude, in degrees or radians")


def three_columns(table: Floats, variable: Variable, dimension: str) -> Floats:
    """A table with room for more corners is padded with fill values, or with the last corner."""
    if variable.ndim != 2 or dimension not in variable.dimensions:
        raise LoadError(f"{variable.name} is not a table of corners for the dimension {dimension}")
    if variable.dimensions[0] != dimension:
        table = table.T
    extra = table[:, 3:]
    if table.shape[1] < 3 or not (np.isnan(extra) | (extra == table[:, 2:3])).all():
        raise LoadError(f"its cells are not all triangles: {variable.name} has {table.shape[1]} corners for each")
    return table[:, :3]


def coordinates(layout: Layout) -> list[Floats]:
    """Longitudes and latitudes: of the corners if the file has them, or else of the centres."""
    axes = (layout.longitude, layout.latitude)
    if layout.corners is not None:
        vertices = three_columns(numbers(layout.corners), layout.corners, layout.dimension) - layout.first_vertex
        if not ((vertices >= 0) & (vertices < len(layout.longitude))).all():
            raise LoadError(f"{layout.corners.name} names a vertex that is not there, "
                            f"counting from {layout.first_vertex}")
        return [degrees(axis, axis)[vertices.astype(np.intp)] for axis in axes]
    if all(named_by(axis, "bounds") for axis in axes):
        tables = ((named_by(axis, "bounds")[0], axis) for axis in axes)
        return [three_columns(degrees(table, axis), table, layout.dimension) for table, axis in tables]
    return [degrees(axis, axis)[:, None] for axis in axes]


def grid_along(dataset: Dataset, dimension: str) -> Grid:
    return Grid(grid_identifier(attribute(dataset, "uuidOfHGrid")), len(dataset.dimensions[dimension]), dimension)
