"""Reads NetCDF: each slice of a variable along the cells or the vertices is a field."""
from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from functools import cache, cached_property, partial
from typing import Any

import numpy as np
from netCDF4 import Dataset, Variable

from ...console import note
from ...errors import LoadError
from ...model import CELLS, VERTICES, Cells, Field, Floats, Grid, Halves
from ..foreign import BY_QGIS
from .axes import refuse_raster
from .cells import cells_of, grid_along
from .label import Labeller, Timing
from .layouts import all_topologies, is_network, layouts, network_name, other_places
from .locations import NOWHERE, Location, Locator
from .variable import attribute, is_numeric, numbers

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


def values_at(variable: Variable, index: tuple[Any, ...]) -> Floats:
    """ADCIRC marks dry ground with a value of its own, which tools part from the fill value."""
    values = numbers(variable, index)
    with suppress(ValueError):
        values[values == float(attribute(variable, "dry_Value"))] = np.nan
    return values


def layer_at(read: Callable[[], Floats], firsts: Floats, counts: Floats, layer: int) -> Floats:
    """TUFLOW FV lists the cells of each column from the top down, and its columns differ in depth."""
    stacked = read()
    indexes = np.where(layer < counts, firsts - 1 + layer, len(stacked)).astype(np.intp)
    return np.append(stacked, np.nan)[indexes]


class NetcdfReader:
    def __init__(self, path: str, srid: int | None, start: datetime | None) -> None:
        try:
            self.dataset = Dataset(path)
        except OSError as error:
            raise LoadError(f"is cut short or damaged, or is HDF5 but not NetCDF ({error.strerror})") from error
        if self.dataset.disk_format == "NETCDF3":
            check_whole(path)
        self.srid, self.start = srid, start
        self.layouts = layouts(self.dataset, srid)
        self.has_skipped = False

    @cached_property
    def meshes(self) -> list[Cells]:
        return [cells_of(layout, grid_along(self.dataset, layout.dimension, layout.name, CELLS), self.srid)
                for layout in self.layouts]

    def cells(self, halves: Halves) -> list[Cells]:
        if not self.layouts:
            refuse_raster(self.dataset, other_places(self.dataset))
        return self.meshes

    def timing(self, location: Location) -> Timing:
        """On a lattice, rows that are stored have such a time in their names, and loading again must replace them."""
        layout = location.layout
        takes_elapsed = self.start is not None or (
            not all(cells.may_be_lattice for cells in self.meshes) if self.meshes else location.place == VERTICES)
        name = layout.convention.time if layout and layout.convention else ""
        return Timing(self.start, takes_elapsed, self.dataset.variables.get(name))

    def slices(self, variable: Variable, location: Location) -> Iterator[Field]:
        others = [name for name in variable.dimensions if name != location.dimension]
        labeller = Labeller(variable, others, self.timing(location))
        layout = location.layout
        grid = grid_along(self.dataset, location.dimension, layout.name if layout else attribute(variable, "mesh"),
                          location.place)
        seen = set()
        for indexes in np.ndindex(*(len(self.dataset.dimensions[name]) for name in others)):
            position = dict(zip(others, indexes))
            label = labeller.label(position)
            if label in seen:
                raise LoadError(f"two slices of {variable.name} have the same time, level and member")
            seen.add(label)
            index = tuple(position.get(name, slice(None)) for name in variable.dimensions)
            yield Field(label, variable.name, grid, location.place + labeller.definition(position),
                        partial(values_at, variable, index))

    def layers(self, fields: Iterator[Field], location: Location) -> Iterator[Field]:
        """Parts fields on stacked cells into levels."""
        assert location.layout and location.layout.convention
        firsts, counts = (numbers(self.dataset[name]) for name in location.layout.convention.layers[1:])
        length = len(self.dataset.dimensions[location.dimension])
        if not ((firsts >= 1) & (firsts + counts - 1 <= length)).all():
            raise LoadError(f"its columns of layers reach beyond the dimension {location.dimension}")
        depth = int(counts.max())
        for field in fields:
            read = cache(field.read)
            for layer in range(depth):
                label = field.label._replace(level_type="layer", level=layer + 1) if depth > 1 else field.label
                yield Field(label, field.name, field.grid._replace(length=len(firsts)), field.definition,
                            partial(layer_at, read, firsts, counts, layer))

    def fields(self, likely: Sequence[Grid]) -> Iterator[Field]:
        locator = Locator(self.dataset, self.layouts, likely)
        skipped: dict[str, list[str]] = {}
        has_mesh = bool(self.layouts)
        located = [(variable, locator.locate(variable)) for variable in locator.data_variables()]
        # Vertices go first, or a lattice would be built without their numbers, and then again with them.
        for variable, location in sorted(located, key=lambda pair: pair[1].place != VERTICES):
            if location.place not in (CELLS, VERTICES):
                if is_numeric(variable) and variable.dimensions:
                    skipped.setdefault(f"is on {location.place}", []).append(variable.name)
            elif not is_numeric(variable):
                skipped.setdefault("is text, an enumeration or a compound", []).append(variable.name)
            else:
                has_mesh = True
                slices = self.slices(variable, location)
                yield from self.layers(slices, location) if location.is_stacked else slices
                if self.dataset.disk_format == "HDF5":
                    variable.set_var_chunk_cache(size=0)  # Or each variable would keep its megabytes.
        self.has_skipped = bool(skipped.keys() - {f"is on {NOWHERE}"} or self.dataset.groups)
        if not has_mesh and skipped.keys() <= {f"is on {NOWHERE}"}:
            self.refuse(likely)
        self.note_skipped(skipped)

    def refuse(self, likely: Sequence[Grid]) -> None:
        refuse_raster(self.dataset, other_places(self.dataset))
        cause = "none of its variables lies on the cells of a mesh"
        if self.dataset.groups:
            raise LoadError(f"{cause}, and groups are not read. If it is from HEC-RAS or XMDF: {BY_QGIS}")
        raise LoadError(cause + (f" of {likely[0].length} cells" if likely else ". If one does, give --grid"))

    def note_skipped(self, skipped: dict[str, list[str]]) -> None:
        for topology in filter(is_network, all_topologies(self.dataset)):
            if f"is on {network_name(topology)}" not in skipped:
                note(f"skipped {network_name(topology)}")
        for reason, names in skipped.items():
            note(f"skipped what {reason}: {', '.join(names)}")
        if self.dataset.groups:
            note(f"skipped the groups {', '.join(self.dataset.groups)}")

    def close(self) -> None:
        self.dataset.close()
