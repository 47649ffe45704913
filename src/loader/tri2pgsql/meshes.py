"""Decides which mesh a field belongs to, and writes each mesh once."""
from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import sphere
from .console import note
from .errors import LoadError, blaming
from .longitudes import joinable
from .mesh_sql import add_mesh, require_mesh
from .model import CELLS, VERTICES, Cells, Grid, Indexes, digest
from .options import Options
from .script import Script
from .sources import Source, check_same_places, check_same_vertices, given_sources, matching, mismatch, sources_in
from .window import cut

WHOLE_GLOBE = ("Load the whole globe, without --bbox. From centres alone, a window cannot come near a pole, go round "
               "the Earth, or take in a vertex where five cells meet.")


class Mesh(NamedTuple):
    """Where the fields of one grid go."""

    mesh_id: str
    selection: Indexes | None = None  # Of the file's values, or None for all.
    has_spare: bool = False  # Whether a field gets one more value.

    def fitted(self, values: NDArray[Any]) -> NDArray[Any]:
        values = values if self.selection is None else values[self.selection]
        return np.append(values, np.nan) if self.has_spare else values


def identified(grid: Grid, source: Source) -> Grid:
    return grid._replace(identifier=source.cells.grid.identifier or grid.identifier)


class Meshes:
    def __init__(self, options: Options, script: Script) -> None:
        self.options = options
        self.script = script
        self.given = given_sources(options)
        self.likely = [grid for source in self.given for grid in source.cells.grids]
        self.written: dict[tuple[object, ...], dict[str, Mesh]] = {}
        self.numbered: set[object] = set()  # Those of them that have their vertices' numbers.
        self.latest_files: dict[int, str] = {}  # That have a mesh, by its counts of cells and of vertices.
        self.found: dict[Grid, Mesh | None] = {}  # For the files that have none.

    def mesh_for(self, grid: Grid, own: Cells | None, path: str) -> Mesh | None:
        """From --grid, the file itself, another of the files, or the table.

        None for the vertices of a mesh that does not number them.
        """
        if self.given:
            return self.from_given(grid, own, path)
        if own:
            lengths = [each.length for each in own.grids]
            self.latest_files.update(dict.fromkeys(lengths, path))
            self.found = {other: mesh for other, mesh in self.found.items() if other.length not in lengths}
            return self.write(Source(own, path), grid)
        if grid not in self.found:
            self.found[grid] = self.from_elsewhere(grid, path)
        return self.found[grid]

    def from_given(self, grid: Grid, own: Cells | None, path: str) -> Mesh | None:
        wanted = own.grid if own else grid
        given = sorted(self.given, key=lambda each: (not each.cells.has_corners, each.cells.grid.name != grid.name))
        source = matching(wanted, given)
        if source is None and wanted.location == VERTICES and not all(each.cells.vertices for each in given):
            return None
        if source is None:
            raise LoadError(str(mismatch(wanted, given[0])))
        if own:
            check_same_places(own, source)
            if own.has_corners and not source.cells.has_corners:
                return self.write(Source(own, path), identified(grid, source))
            if grid.location == VERTICES and not source.cells.vertices:
                return None
            if grid.location == VERTICES:
                check_same_vertices(own, source)
        return self.write(source, identified(grid, source))

    def from_elsewhere(self, grid: Grid, path: str) -> Mesh | None:
        """Of several files whose meshes fit, the latest that has been loaded counts, or else the first."""
        latest = [self.latest_files[grid.length]] if grid.length in self.latest_files else []
        source = matching(grid, sources_in(latest, self.options))
        if not source and self.options.mode == "append" and not self.options.box and grid.identifier:
            return self.from_table(grid, path)
        if source := source or matching(grid, sources_in(self.options.files, self.options)):
            return self.write(source, identified(grid, source))
        if grid.location == VERTICES and any(not source.cells.vertices
                                             for source in sources_in(self.options.files, self.options)):
            return None
        reason = ""
        if self.options.mode == "append":
            reason = (". A stored mesh does not tell which cells --bbox takes" if self.options.box
                      else ". It has no grid identifier by which to find a stored mesh")
        raise LoadError(f"it does not say where its {grid.location} are: name the file that does with --grid{reason}")

    def from_table(self, grid: Grid, path: str) -> Mesh | None:
        if grid.location == VERTICES:
            return None
        require_mesh(self.script, str(grid.identifier), grid.length, path)
        return Mesh(str(grid.identifier))

    def write(self, source: Source, grid: Grid) -> Mesh:
        cells, on_vertices = source.cells, grid.location == VERTICES
        # tri_mesh numbers the vertices, and tri_mesh_agg does not. Two files may number the same ones differently.
        is_numbered = cells.vertices is not None and (on_vertices or not cells.may_be_lattice)
        key = grid.identifier, cells.fingerprint, cells.system
        if key not in self.written or on_vertices and (key, cells.numbering) not in self.numbered:
            self.written[key] = self.send(grid.identifier, source, is_numbered)
            self.numbered |= {(key, cells.numbering)} if is_numbered else set()
        return self.written[key][grid.location]

    def send(self, identifier: str | None, source: Source, is_numbered: bool) -> dict[str, Mesh]:
        """Returns a mesh for each location."""
        cells, box = source.cells, self.options.box
        mesh_id = identifier or cells.fingerprint
        if not cells.system.srid and self.options.srid is None:
            note(f"{source.path} names no coordinate system that has an EPSG code, so a new mesh gets the SRID 0. "
                 "-s gives one")
        with blaming(source.path):
            window = cut(cells, box) if box else None
        cell_indexes = vertex_indexes = hint = None
        if window:
            hint = WHOLE_GLOBE if not cells.has_corners and sphere.is_global(sphere.centres(cells)) else None
            cells, cell_indexes, vertex_indexes = window
            # A window is named by its cells, so that a field never meets a mesh that was cut otherwise.
            mesh_id += "/" + digest(cell_indexes)[:12]
        cells = replace(joinable(cells, box if window else None), grid=cells.grid._replace(identifier=identifier))
        add_mesh(self.script, mesh_id, cells, source.path, is_numbered, hint)
        return {CELLS: Mesh(mesh_id, cell_indexes),
                VERTICES: Mesh(mesh_id, vertex_indexes, cells.vertex_field_length > cells.grids[-1].length)}
