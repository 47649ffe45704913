"""Finds the meshes of a NetCDF file: by UGRID, by CF's bounds, by a model's own names, or as bare centres."""
from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from netCDF4 import Dataset, Variable

from ...errors import LoadError
from ...model import VERTICES
from ...systems import may_be_geographic
from .axes import Axes, in_order, pairs_among
from .conventions import Convention, conventions_in
from .variable import attribute, named_by, numbers

EDGES = "edges"
ICON_PLANES = {"2": "a periodic mesh (a torus)", "3": "a periodic mesh (a channel)", "4": "a planar mesh"}
ICON_PLACES = {"elon": EDGES, "vlon": VERTICES}
# As FVCOM, ADCIRC, FESOM, ANUGA, SCHISM, D-Flow FM and xugrid name them.
VERTEX_DIMENSION = re.compile(r"vertex|n?nodes?|nod2|nodes_2d|number_of_points|(?!.*(?:max|face)).*_n?nodes?", re.I)
EDGE_DIMENSION = re.compile(r"edge|edg_n|.*_n?edges?", re.I)
MOST_COLUMNS = 16  # A table with more, and fewer rows, has its corners first.


class Layout(NamedTuple):
    """Where a mesh is. It has coordinates for its cells, or a table of corners with coordinates for its vertices,
    or both."""

    name: str
    dimension: str
    cell_axes: Axes | None = None
    vertex_axes: Axes | None = None
    table: Variable | None = None
    convention: Convention | None = None
    topology: Variable | None = None


def all_topologies(dataset: Dataset) -> list[Variable]:
    return [variable for variable in dataset.variables.values()
            if attribute(variable, "cf_role") == "mesh_topology" or attribute(variable, "face_node_connectivity")]


def is_network(topology: Variable) -> bool:
    return attribute(topology, "topology_dimension") == "1"


def best_axes(pairs: list[Axes], srid: int | None) -> Axes:
    """Of the kind that -s asks for, or else of the first pair's. True coordinates come before rotated ones."""
    if len(pairs) > 1:
        # FVCOM writes both kinds, and leaves the one that a run does not use at 0.
        pairs = [axes for axes in pairs if np.nan_to_num(numbers(axes.x)).any()] or pairs
    in_degrees = pairs[0].are_angles if srid is None else may_be_geographic(srid)
    return min(pairs, key=lambda axes: (axes.are_angles != in_degrees, axes.may_be_rotated))


def cell_dimension(table: Variable, topology: Variable | None) -> str:
    """Writers that put the corners first often leave out the attribute that says so."""
    stated = [attribute(topology, "face_dimension")] if topology is not None else []
    if topology is not None:
        stated += [name for axis in named_by(topology, "face_coordinates") for name in axis.dimensions]
    rows, columns = table.shape
    by_shape = table.dimensions[int(rows == 3 != columns or rows <= MOST_COLUMNS < columns)]
    return str(next((name for name in stated if name in table.dimensions), by_shape))


def named_axes(dataset: Dataset, convention: Convention) -> list[Axes]:
    return [Axes(dataset[names[0]], dataset[names[-1]]) for names in map(str.split, convention.axes)
            if set(names) <= dataset.variables.keys()]


def ugrid_layout(topology: Variable, srid: int | None) -> Layout:
    dataset = topology.group()
    table, nodes = named_by(topology, "face_node_connectivity")[0], named_by(topology, "node_coordinates")
    if len(nodes) < 2:
        raise LoadError(f"the mesh {topology.name} lacks its node_coordinates")
    if table.ndim != 2 or any(axis.ndim != 1 for axis in nodes[:2]):
        raise LoadError(f"the mesh {topology.name} must have a table of corners with two dimensions, and "
                        "node_coordinates with one")
    convention = next((each for each in conventions_in(dataset) if each.table == table.name), None)
    pairs = [in_order(*nodes[:2]), *pairs_among(nodes[2:])]
    if pairs[0].may_be_rotated and len(all_topologies(dataset)) == 1:
        pairs += [axes for axes in pairs_among(dataset.variables.values()) if axes.dimension == pairs[0].dimension]
    if convention and len(all_topologies(dataset)) == 1:
        pairs += [axes for axes in named_axes(dataset, convention) if axes.x.ndim == 1]
    return Layout(topology.name, cell_dimension(table, topology), None, best_axes(pairs, srid), table, convention,
                  topology)


def conventional_layout(dataset: Dataset, convention: Convention, srid: int | None) -> Layout:
    table = dataset[convention.table]
    dimension = cell_dimension(table, None)
    return Layout(dimension, dimension, None, best_axes(named_axes(dataset, convention), srid), table, convention)


def other_places(dataset: Dataset) -> dict[str, str]:
    """What the dimensions that are not the cells' count: edges, vertices, or the parts of a one-dimensional mesh."""
    places = {name: place for pattern, place in ((EDGE_DIMENSION, EDGES), (VERTEX_DIMENSION, VERTICES))
              for name in dataset.dimensions if pattern.fullmatch(name)}
    for name, place in ICON_PLACES.items():
        if name in dataset.variables and dataset[name].ndim == 1:
            places[dataset[name].dimensions[0]] = place
    for topology in all_topologies(dataset):
        for part, place in (("node", VERTICES), ("edge", EDGES)):
            names = [attribute(topology, f"{part}_dimension")]
            names += [name for each in named_by(topology, f"{part}_coordinates") for name in each.dimensions[-1:]]
            places.update(dict.fromkeys(names, network_name(topology) if is_network(topology) else place))
    return places


def network_name(topology: Variable) -> str:
    return f"the one-dimensional mesh {topology.name}"


def cf_layouts(dataset: Dataset) -> list[Layout]:
    others = other_places(dataset)
    found: dict[str, Layout] = {}
    for axes in pairs_among(dataset.variables.values()):
        is_elsewhere = axes.dimension in others or attribute(axes.x, "location") in ("node", "edge")
        # Nodes that have bounds are cells. ICON's vertices and edges have bounds too.
        if axes.has_bounds and "node" in axes.dimension or (axes.has_bounds or axes.are_angles) and not is_elsewhere:
            found.setdefault(axes.dimension, Layout(axes.dimension, axes.dimension, axes))
    return list(found.values())


def corners_each(layout: Layout) -> int:
    """By its bounds, or 0."""
    bounds = named_by(layout.cell_axes.x, "bounds") if layout.cell_axes and layout.cell_axes.has_bounds else []
    return next((length for table in bounds for name, length in zip(table.dimensions, table.shape)
                 if name != layout.dimension), 0)


def layouts(dataset: Dataset, srid: int | None) -> list[Layout]:
    if plane := ICON_PLANES.get(attribute(dataset, "grid_geometry")):
        raise LoadError(f"this is {plane}, which has no place on the Earth")
    if found := [ugrid_layout(topology, srid) for topology in all_topologies(dataset)
                 if named_by(topology, "face_node_connectivity")]:
        return found
    by_cells = cf_layouts(dataset)
    # Beside a mesh with corners, other coordinates are those of edges, vertices or stations.
    bounded = ([each for each in by_cells if corners_each(each) == 3]
               or [each for each in by_cells if corners_each(each) > 3])
    for convention in conventions_in(dataset)[:1]:
        tabled = conventional_layout(dataset, convention, srid)
        if not bounded:
            return [tabled]
        return [tabled._replace(cell_axes=each.cell_axes) if each.dimension == tabled.dimension else each
                for each in bounded]
    return bounded or by_cells
