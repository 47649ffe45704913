"""Which variables of a NetCDF file hold values, and on what part of which mesh."""
from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from netCDF4 import Dataset, Variable

from ...model import CELLS, VERTICES, Grid
from .axes import pairs_among
from .layouts import EDGES, Layout, all_topologies, is_network, network_name, other_places
from .variable import attribute, dimensions_of, is_numeric, named_by

NOWHERE = "no cells"
SEVERAL = "one of several meshes, and does not say which"
CELL_DIMENSION = re.compile(r"n?cells?|values|nele|elem|n?faces?|(?!.*max).*_n?faces?", re.IGNORECASE)
MARKS = {
    "location": {"face": CELLS, "elem": CELLS, "node": VERTICES, "edge": EDGES},
    "data_horizontal_center": {"elem": CELLS, "node": VERTICES, "side": EDGES},
    "number_of_grid_in_reference": {"2": VERTICES, "3": EDGES},
    "CDI_grid_type": {"unstructured": CELLS},
}
REFERENCES = ("coordinates", "bounds", "climatology")


class Location(NamedTuple):
    place: str  # CELLS or VERTICES, or else words for a note.
    dimension: str = ""
    layout: Layout | None = None  # None if the mesh is in another file.
    is_stacked: bool = False


def marked_place(variable: Variable) -> str | None:
    return next(filter(None, (marks.get(attribute(variable, name)) for name, marks in MARKS.items())), None)


def is_table(variable: Variable) -> bool:
    """Whether it looks like a table of each vertex's neighbours: bare integers, along a bare dimension."""
    variables = variable.group().variables
    return (variable.ndim == 2 and is_numeric(variable) and variable.dtype.kind in "iu"
            and not {"units", "location", "mesh"} & set(variable.ncattrs())
            and not any(name in variables or "time" in name.lower() for name in variable.dimensions))


def has_coordinates_of(variable: Variable, layout: Layout) -> bool:
    return layout.topology is not None and any(
        axis in named_by(layout.topology, f"{part}_coordinates")
        for axis in named_by(variable, "coordinates") for part in ("face", "node"))


class Locator:
    def __init__(self, dataset: Dataset, layouts: list[Layout], likely: Sequence[Grid]) -> None:
        self.dataset = dataset
        self.layouts = layouts
        self.likely = likely
        self.other_places = other_places(dataset)
        self.networks = {each.name: network_name(each) for each in all_topologies(dataset) if is_network(each)}

    def structure(self) -> set[str]:
        """Coordinates, and the tables of corners, edges and neighbours."""
        variables = self.dataset.variables.values()
        names = {each.name for variable in variables for name in REFERENCES for each in named_by(variable, name)}
        for topology in all_topologies(self.dataset):
            names |= {each.name for name in topology.ncattrs() if name.endswith(("_coordinates", "_connectivity"))
                      for each in named_by(topology, name)} | {topology.name}
        names |= {each.name for each in variables if attribute(each, "cf_role").endswith("_connectivity")
                  or each.name in each.dimensions and (each.ndim == 1 or attribute(each, "positive"))}
        own = {layout.dimension for layout in self.layouts}
        names |= {axis.name for axes in pairs_among(variables) for axis in axes
                  if axes.dimension in own and axes.are_angles or axes.dimension in self.other_places}
        for layout in self.layouts:
            names |= {axis.name for axis in (*(layout.cell_axes or ()), *(layout.vertex_axes or ()))}
            if convention := layout.convention:
                names |= {convention.table, convention.corner_counts, convention.time,
                          *" ".join((convention.structure, *convention.axes)).split()}
        return names

    def data_variables(self) -> Iterator[Variable]:
        structure, corner_dimensions = self.structure(), set()
        for layout in self.layouts:
            tables = named_by(layout.cell_axes.x, "bounds") if layout.cell_axes else [layout.table]
            corner_dimensions |= {name for table in tables if table is not None for name in table.dimensions
                                  if name != layout.dimension}
        return (variable for variable in self.dataset.variables.values()
                if variable.name not in structure and corner_dimensions.isdisjoint(variable.dimensions))

    def on_layout(self, variable: Variable, layout: Layout) -> Location | None:
        stacked = layout.convention.layers[:1] if layout.convention else ()
        vertices = layout.vertex_axes.dimension if layout.vertex_axes else None
        for name in reversed(dimensions_of(variable)):
            if name == layout.dimension or name in stacked:
                return Location(CELLS, name, layout, name in stacked)
            if name == vertices:
                return Location(NOWHERE) if is_table(variable) else Location(VERTICES, name, layout)
        return None

    def on_own_mesh(self, variable: Variable) -> Location | None:
        """Meshes may share dimensions. Then the attribute `mesh` decides, or else the coordinates."""
        named = [layout for layout in self.layouts if layout.name == attribute(variable, "mesh")]
        found = list(filter(None, (self.on_layout(variable, layout) for layout in named or self.layouts)))
        if len(found) > 1:
            found = [each for each in found if each.layout and has_coordinates_of(variable, each.layout)]
            return found[0] if len(found) == 1 else Location(SEVERAL)
        if not found and (marked_place(variable) == CELLS or any(map(CELL_DIMENSION.fullmatch, variable.dimensions))):
            # ADCIRC has two dimensions for its cells.
            return next((Location(CELLS, name, layout) for layout in named for name in variable.dimensions
                         if self.length(name) == self.length(layout.dimension)), None)
        return found[0] if found else None

    def length(self, dimension: str) -> int:
        return len(self.dataset.dimensions[dimension])

    def fitting(self, names: list[str], place: str) -> list[str]:
        lengths = {grid.length for grid in self.likely if grid.location == place}
        return [name for name in names if self.length(name) in lengths]

    def on_other_vertices(self, variable: Variable, names: list[str]) -> Location:
        named = [name for name in names if self.other_places.get(name) == VERTICES]
        if is_table(variable) or not names:
            return Location(NOWHERE)
        if self.layouts and not self.fitting(names, VERTICES):
            return Location("vertices that no table of corners numbers")
        return Location(VERTICES, [*named, *self.fitting(names, VERTICES), max(names, key=self.length)][0])

    def on_other_mesh(self, variable: Variable) -> Location:
        """By its attributes, the names of its dimensions, or their lengths in the meshes of --grid."""
        names = list(reversed(dimensions_of(variable)))
        place = marked_place(variable)
        named_place = next(filter(None, map(self.other_places.get, names)), None)
        if place in (None, CELLS) and not self.layouts:
            is_vertices = named_place == VERTICES and self.fitting(names, VERTICES)
            candidates = [name for name in names if CELL_DIMENSION.fullmatch(name)]
            candidates += [] if is_vertices else self.fitting(names, CELLS)
            candidates += names if place and not named_place else []
            if candidates:
                return Location(CELLS, candidates[0])
        place = named_place if place in (None, CELLS) else place
        if place == VERTICES or not place and not self.layouts and self.fitting(names, VERTICES):
            return self.on_other_vertices(variable, names)
        return Location(place or NOWHERE)

    def locate(self, variable: Variable) -> Location:
        if network := self.networks.get(attribute(variable, "mesh")):
            return Location(network)
        return self.on_own_mesh(variable) or self.on_other_mesh(variable)
