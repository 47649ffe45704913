"""What the readers hand to the rest: fields, and the cells that they lie on."""
from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from .console import note
from .errors import LoadError

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]

CELLS, VERTICES = "cells", "vertices"
MOST_CELLS = 30_000_000  # As in the server.


class Label(NamedTuple):
    """A row's columns, between mesh_id and field. Times are in UTC."""

    variable: str
    description: str | None = None
    units: str | None = None
    level_type: str | None = None
    level: float | None = None
    member: int | None = None
    reference_time: datetime | None = None
    valid_time: datetime | None = None
    period: timedelta | None = None


# The columns that tell one field on a mesh from another, in the order of their index.
KEY = ("variable", "valid_time", "reference_time", "level_type", "level", "member", "period", "description", "units")


class Grid(NamedTuple):
    """How a file refers to the cells or the vertices that a field lies on."""

    identifier: str | None
    length: int
    name: str = ""  # Of the mesh, in a file that may have several.
    location: str = CELLS


@dataclass(frozen=True)
class Field:
    label: Label
    name: str  # The file's own name for the variable, without what the label adds.
    grid: Grid
    definition: str  # All that the file says of the quantity, also where no column has room for it.
    read: Callable[[], NDArray[Any]]  # Gives NaN for missing values. Call it before the next field.


class System(NamedTuple):
    """A coordinate system, as far as it is known."""

    srid: int = 0
    in_degrees: bool = False


LONGITUDE_LATITUDE = System(4326, True)


class Vertices(NamedTuple):
    """A mesh's numbered vertices, and for each cell a row of those at its corners, counted from 0."""

    x: Floats
    y: Floats
    corners: Indexes


@dataclass(frozen=True, eq=False)
class Cells:
    """A row for each cell: its index in a field, and the coordinates of its centre or its corners.

    A cell with fewer corners than others repeats its last, here and in `vertices`.
    """

    grid: Grid
    indexes: Indexes
    x: Floats
    y: Floats
    system: System = LONGITUDE_LATITUDE
    vertices: Vertices | None = None
    derivation: str = ""  # Stands in for the digest of computed coordinates, whose last bits vary with the machine.

    @classmethod
    def placed(cls, grid: Grid, x: Floats, y: Floats, system: System = LONGITUDE_LATITUDE,
               vertices: Vertices | None = None) -> Cells:
        """Those that have coordinates. A bitmap may blank a model's rim in them, as in any other field."""
        cells = cls(grid, np.arange(len(x)), x, y, system, vertices)
        if len(x) and np.isfinite(x).all() and np.isfinite(y).all():
            return cells
        rows = np.flatnonzero((np.isfinite(x) & np.isfinite(y)).all(axis=1))
        if not len(rows):
            raise LoadError("no cell of its mesh has coordinates")
        note(f"{grid.length - len(rows)} of {grid.length} cells have no coordinates, and stay off the mesh")
        return cls(grid, rows, x[rows], y[rows], system, vertices and vertices._replace(corners=vertices.corners[rows]))

    @classmethod
    def on_vertices(cls, grid: Grid, vertices: Vertices, system: System) -> Cells:
        """A row of -1 is a cell with no place."""
        x, y = (np.append(axis, np.nan).take(vertices.corners) for axis in (vertices.x, vertices.y))
        return cls.placed(grid, x, y, system, vertices)

    @property
    def has_corners(self) -> bool:
        return self.x.shape[1] > 1

    @property
    def grids(self) -> list[Grid]:
        """Those that its fields may lie on."""
        if self.vertices is None:
            return [self.grid]
        return [self.grid, self.grid._replace(length=len(self.vertices.x), location=VERTICES)]

    @property
    def vertex_field_length(self) -> int:
        """A field's length tells cells from vertices, so the two must differ."""
        count = self.grids[-1].length
        return count + (count == self.grid.length)

    @cached_property
    def numbering(self) -> int:
        """Tells the numberings of one mesh's vertices apart, within a run."""
        return hash((self.vertex_field_length, self.vertices and self.vertices.corners.tobytes()))

    @cached_property
    def may_be_lattice(self) -> bool:
        """Whether it may be a lattice on the Earth. Such a mesh loads to the same bytes and rows in every release."""
        return (self.system == LONGITUDE_LATITUDE and self.x.shape[1] <= 3
                and (self.vertices is None or np.bincount(self.vertices.corners.ravel()).max() <= 6))

    @cached_property
    def fingerprint(self) -> str:
        return self.derivation or digest(self.indexes, self.x, self.y)


# Longitudes or latitudes that wait for the other, which GRIB may keep in another file.
Halves = dict[Grid, dict[str, Floats]]


class Reader(Protocol):
    """An open file."""

    has_skipped: bool  # Whether `fields` passed over values on a mesh, such as those on its edges.

    def fields(self, likely: Sequence[Grid]) -> Iterator[Field]:
        """The grids, which are those of --grid, pick the dimension in a file that does not mark it."""

    def cells(self, halves: Halves) -> list[Cells]:
        """The meshes that the file describes or completes."""

    def close(self) -> None:
        ...


def digest(*arrays: NDArray[Any]) -> str:
    """It goes into identifiers that are stored, so it must never change."""
    sha = hashlib.sha256()
    for array in arrays:
        sha.update(np.ascontiguousarray(array, "<f8").data)
    return sha.hexdigest()[:32]


def grid_identifier(uuid: str) -> str | None:
    """One spelling for GRIB and NetCDF. Writers with no UUID leave all its bits 0, or all 1."""
    digits = uuid.strip().lower().replace("-", "")
    return digits if digits.strip("0") and digits.strip("f") else None
