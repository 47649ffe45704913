"""Decides which mesh a field belongs to, and writes each mesh once."""
from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from . import sphere
from .cutting import cut
from .errors import LoadError, blaming
from .mesh_sql import add_mesh, require_mesh
from .model import Cells, Grid, Halves, Indexes, digest
from .options import Options
from .readers.files import opened
from .script import Script


class Mesh(NamedTuple):
    mesh_id: str
    selection: Indexes | None  # Of the file's cells, or None for all.


class Source(NamedTuple):
    """Cells, and the file that gave them."""

    cells: Cells
    path: str


def sources_in(paths: Iterable[str]) -> Iterator[Source]:
    halves: Halves = {}
    for path in paths:
        with opened(path) as reader:
            found = reader.cells(halves)
        yield from (Source(cells, path) for cells in found)


def given_sources(paths: list[str]) -> list[Source]:
    """Those of --grid, with corners before centres."""
    sources = sorted(sources_in(paths), key=lambda source: not source.cells.has_corners)
    if paths and not sources:
        raise LoadError("no corners of cells are here, nor both coordinates of their centres. In GRIB those are "
                        "the parameters 0.191.1 and 0.191.2, and --grid may be repeated", ", ".join(paths))
    return sources


def mismatch(grid: Grid, source: Source) -> str | None:
    """An identifier that either side lacks cannot be checked."""
    known = source.cells.grid
    if grid.identifier and known.identifier and grid.identifier != known.identifier:
        return f"its grid is {grid.identifier}, but that of {source.path} is {known.identifier}"
    if grid.length != known.length:
        return f"its fields have {grid.length} values, but {source.path} has {known.length} cells"
    return None


@lru_cache(maxsize=4)
def tolerance(cells: Cells) -> float:
    """One file may give a cell's circumcentre, and another its corners."""
    return max(sphere.spacing(sphere.centres(cells)) / 2, 1e-6)


def check_same_places(own: Cells, source: Source) -> None:
    rows = sphere.samples(len(own.indexes))
    indexes, samples, their_rows = np.intersect1d(own.indexes[rows], source.cells.indexes, True, return_indices=True)
    apart = sphere.lengths(sphere.centres(own, rows[samples]) - sphere.centres(source.cells, their_rows))
    misplaced = indexes[apart > tolerance(source.cells)]
    if len(misplaced):
        raise LoadError(f"its cell {misplaced[0] + 1} is not where {source.path} has it")


class Meshes:
    def __init__(self, options: Options, script: Script) -> None:
        self.options = options
        self.script = script
        self.given = given_sources(options.grids)
        self.written: dict[tuple[str, str], Mesh] = {}
        self.latest: dict[Grid, Mesh] = {}

    @property
    def likely_length(self) -> int | None:
        return self.given[0].cells.grid.length if self.given else None

    def mesh_for(self, grid: Grid, own: Cells | None, path: str) -> Mesh:
        """From --grid, the file itself, another of the files, or the table, in that order."""
        if self.given:
            return self.from_given(grid, own, path)
        if own:
            self.latest[grid] = self.write(Source(own, path), grid.identifier)
        elif grid not in self.latest:
            is_stored = self.options.mode == "append" and not self.options.box and grid.identifier
            self.latest[grid] = self.from_table(grid, path) if is_stored else self.from_other_files(grid)
        return self.latest[grid]

    def from_given(self, grid: Grid, own: Cells | None, path: str) -> Mesh:
        source = next((source for source in self.given if not mismatch(grid, source)), None)
        if source is None:
            raise LoadError(str(mismatch(grid, self.given[0])))
        identifier = source.cells.grid.identifier or grid.identifier
        if own:
            check_same_places(own, source)
            if own.has_corners and not source.cells.has_corners:
                source = Source(own, path)
        return self.write(source, identifier)

    def from_other_files(self, grid: Grid) -> Mesh:
        for source in sources_in(self.options.files):
            if not mismatch(grid, source):
                return self.write(source, source.cells.grid.identifier or grid.identifier)
        reason = ""
        if self.options.mode == "append":
            reason = (". A stored mesh does not tell which cells --bbox takes" if self.options.box
                      else ". It has no grid identifier by which to find a stored mesh")
        raise LoadError(f"it does not say where its cells are: name the file that does with --grid{reason}")

    def from_table(self, grid: Grid, path: str) -> Mesh:
        mesh = Mesh(str(grid.identifier), None)
        require_mesh(self.script, mesh.mesh_id, grid.length, path)
        return mesh

    def write(self, source: Source, identifier: str | None) -> Mesh:
        cells = source.cells
        mesh_id = identifier or cells.fingerprint
        key = mesh_id, cells.fingerprint
        if key not in self.written:
            with blaming(source.path):
                rows = cut(cells, self.options.box)
            selection = None
            if rows is not None:
                selection, cells = cells.indexes[rows], cells.renumbered(rows)
                # A window is named by its cells, so that a field never meets a mesh that was cut otherwise.
                mesh_id += "/" + digest(selection)[:12]
            add_mesh(self.script, mesh_id, cells, source.path)
            self.written[key] = Mesh(mesh_id, selection)
        return self.written[key]
