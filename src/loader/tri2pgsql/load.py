"""Takes the files to SQL, a field at a time."""
from __future__ import annotations

from typing import BinaryIO

import numpy as np

from .console import note, progress
from .errors import LoadError
from .meshes import Mesh, Meshes
from .model import KEY, Field, Grid
from .options import Options
from .quoting import Tables
from .readers.files import opened
from .script import Script
from .selection import Selection
from .sources import by_grid, cells_in


class Loader:
    def __init__(self, options: Options, script: Script) -> None:
        self.options = options
        self.script = script
        self.meshes = Meshes(options, script)
        self.selection = Selection(options.variables)
        self.definitions: dict[int, int] = {}  # Hashes, which keep it small.
        self.count = 0
        self.has_bare_mesh = False  # A file of nothing but a mesh is worth loading.

    def check_distinct(self, mesh: Mesh, field: Field) -> None:
        """A field may come twice, but not two fields that differ only in what no column shows."""
        row = hash(repr([mesh.mesh_id, *(getattr(field.label, column) for column in KEY)]))
        if self.definitions.setdefault(row, hash(field.definition)) != hash(field.definition):
            raise LoadError(f"its {field.label.variable} would replace a field of the same name, level, member and "
                            "time that is defined otherwise. Load the two into separate tables")

    def load_file(self, path: str, place: str) -> None:
        with opened(path, self.options) as reader:
            own = cells_in(reader, self.options, {})
            meshes: dict[Grid, Mesh | None] = {}
            for field in self.selection.among(reader.fields(self.meshes.likely)):
                progress(f"{place}, field {self.count + 1}: {field.label.variable} of {path}")
                if field.grid not in meshes:
                    meshes[field.grid] = self.meshes.mesh_for(field.grid, by_grid(own).get(field.grid), path)
                if mesh := meshes[field.grid]:
                    self.count += 1
                    self.check_distinct(mesh, field)
                    self.script.add_field(mesh.mesh_id, field.label, mesh.fitted(field.read()))
                else:
                    note(f"skipped {field.name}, which is on vertices, and needs --grid with a table of corners")
            if not any(meshes.values()) and not self.options.variables:
                note(f"{path} has no field to load")
                self.has_bare_mesh |= bool(own) and not (meshes or reader.has_skipped)
                for cells in own:
                    self.meshes.mesh_for(cells.grid, cells, path)

    def run(self) -> None:
        for number, path in enumerate(self.options.files, 1):
            self.load_file(path, f"file {number} of {len(self.options.files)}")
        self.selection.check_all_found()
        if not (self.count or self.has_bare_mesh):
            raise LoadError("no field on cells or vertices was found", ", ".join(self.options.files[:3]))


def keep_buffers_mapped() -> None:
    """glibc hands a field's buffers back to the kernel, and faults them in again for the next, unless it has
    once seen a much larger block freed. It heeds blocks under 32 MB. This one is never touched."""
    np.empty(31 << 20, np.uint8)


def load(options: Options, tables: Tables, output: BinaryIO) -> None:
    keep_buffers_mapped()
    script = Script(output, tables)
    script.begin(options.mode)
    Loader(options, script).run()
    script.commit()
