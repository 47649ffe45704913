"""Reads NetCDF: each slice of a variable along the cells is a field."""
from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from functools import partial

import numpy as np
from netCDF4 import Dataset, Variable

from ...console import note
from ...errors import LoadError
from ...model import Cells, Field, Halves
from .cells import coordinate_pairs, coordinates, grid_along, layouts, other_places, refuse_raster
from .label import Labeller
from .variable import attribute, is_numeric, named_by, numbers

CELL_DIMENSIONS = ("cell", "cells", "ncells", "values")
MARKED_PLACES = {
    "location": {"node": "vertices", "edge": "edges"},
    "number_of_grid_in_reference": {"2": "vertices", "3": "edges"},
}
REFERENCES = ("coordinates", "bounds", "node_coordinates", "edge_coordinates", "face_coordinates",
              "face_node_connectivity", "face_edge_connectivity", "face_face_connectivity")
NOWHERE = "no cells"
LONGEST_HEADER = 16 << 20


def check_whole(path: str) -> None:
    """The library reads zeros beyond the end of a classic file. But it pads one that it may write to
    its full length, so a scratch copy of the header tells what that is."""
    size = os.path.getsize(path)
    with open(path, "rb") as file, tempfile.NamedTemporaryFile() as copy:
        copy.write(file.read(LONGEST_HEADER))
        copy.truncate(size)
        copy.flush()
        Dataset(copy.name, "r+").close()
        if os.path.getsize(copy.name) > size:
            raise LoadError(f"is cut short: it has {size} bytes of {os.path.getsize(copy.name)}")


class NetcdfReader:
    def __init__(self, path: str) -> None:
        try:
            self.dataset = Dataset(path)
        except OSError as error:
            raise LoadError(f"is cut short or damaged ({error.strerror})") from error
        if self.dataset.disk_format == "NETCDF3":
            check_whole(path)
        self.layouts = layouts(self.dataset)
        self.other_places = other_places(self.dataset)

    def cells(self, halves: Halves) -> list[Cells]:
        if not self.layouts:
            refuse_raster(self.dataset)
        return [Cells.placed(grid_along(self.dataset, name), *coordinates(layout))
                for name, layout in self.layouts.items()]

    def data_variables(self) -> Iterator[Variable]:
        """All but coordinates, and the tables of each cell's corners, edges and neighbours."""
        variables = self.dataset.variables.values()
        structure = {each.name for variable in variables for name in REFERENCES for each in named_by(variable, name)}
        structure |= {each.name for pair in coordinate_pairs(self.dataset) for each in pair
                      if pair[0].dimensions[0] in self.layouts}
        corner_dimensions = set()
        for layout in self.layouts.values():
            structure |= {layout.longitude.name, layout.latitude.name}
            for table in named_by(layout.longitude, "bounds") if layout.corners is None else [layout.corners]:
                corner_dimensions |= set(table.dimensions) - {layout.dimension}
        return (variable for variable in variables
                if is_numeric(variable) and variable.name not in structure and variable.dimensions != (variable.name,)
                and corner_dimensions.isdisjoint(variable.dimensions))

    def other_place(self, variable: Variable) -> str | None:
        if not self.layouts.keys().isdisjoint(variable.dimensions):
            return None
        places = [marks.get(attribute(variable, name)) for name, marks in MARKED_PLACES.items()]
        return next(filter(None, places + [self.other_places.get(name) for name in variable.dimensions]), None)

    def cell_dimension(self, variable: Variable, likely_length: int | None) -> str | None:
        names: list[str] = list(reversed(variable.dimensions))
        if self.layouts:
            return next((name for name in names if name in self.layouts), None)
        candidates = [name for name in names if name.lower() in CELL_DIMENSIONS]
        candidates += [name for name in names if len(self.dataset.dimensions[name]) == likely_length]
        if {"face", "unstructured"} & {attribute(variable, name) for name in ("location", "CDI_grid_type")}:
            candidates += names
        return next(iter(candidates), None)

    def slices(self, variable: Variable, cell_dimension: str) -> Iterator[Field]:
        others = [name for name in variable.dimensions if name != cell_dimension]
        labeller = Labeller(variable, others)
        grid = grid_along(self.dataset, cell_dimension)
        definition = " ".join(attribute(variable, name) for name in ("standard_name", "units", "cell_methods"))
        seen = set()
        for indexes in np.ndindex(*(len(self.dataset.dimensions[name]) for name in others)):
            position = dict(zip(others, indexes))
            label = labeller.label(position)
            if label in seen:
                raise LoadError(f"two slices of {variable.name} have the same time, level and member")
            seen.add(label)
            index = tuple(position.get(name, slice(None)) for name in variable.dimensions)
            yield Field(label, variable.name, grid, definition, partial(numbers, variable, index))

    def fields(self, likely_length: int | None) -> Iterator[Field]:
        skipped: dict[str, list[str]] = {}
        has_cells = bool(self.layouts)
        for variable in self.data_variables():
            if place := self.other_place(variable):
                skipped.setdefault(place, []).append(variable.name)
            elif dimension := self.cell_dimension(variable, likely_length):
                has_cells = True
                yield from self.slices(variable, dimension)
                if self.dataset.disk_format == "HDF5":
                    variable.set_var_chunk_cache(size=0)  # Or each variable would keep its megabytes.
            elif variable.dimensions:
                skipped.setdefault(NOWHERE, []).append(variable.name)
        if not has_cells and skipped.keys() <= {NOWHERE}:
            refuse_raster(self.dataset)
            raise LoadError("none of its variables lies on the cells of a mesh"
                            + (f" of {likely_length} cells" if likely_length else ". If one does, give --grid"))
        for place, names in skipped.items():
            note(f"skipped what is on {place}: {', '.join(names)}")
        if self.dataset.groups:
            note(f"skipped the groups {', '.join(self.dataset.groups)}")

    def close(self) -> None:
        self.dataset.close()
