"""Takes the files to SQL, a field at a time."""
from __future__ import annotations

from typing import BinaryIO

from .console import note, progress
from .errors import LoadError
from .meshes import Mesh, Meshes
from .model import KEY, Field, Grid
from .options import Options
from .quoting import Tables
from .readers.files import opened
from .script import Script
from .selection import Selection


class Loader:
    def __init__(self, options: Options, script: Script) -> None:
        self.options = options
        self.script = script
        self.meshes = Meshes(options, script)
        self.selection = Selection(options.variables)
        self.definitions: dict[int, int] = {}  # Hashes, which keep it small.
        self.count = 0

    def check_distinct(self, mesh: Mesh, field: Field) -> None:
        """A field may come twice, but not two fields that differ only in what no column shows."""
        row = hash(repr([mesh.mesh_id, *(getattr(field.label, column) for column in KEY)]))
        if self.definitions.setdefault(row, hash(field.definition)) != hash(field.definition):
            raise LoadError(f"its {field.label.variable} would replace a field of the same name, level, member and "
                            "time that is defined otherwise. Load the two into separate tables")

    def load_file(self, path: str, place: str) -> None:
        with opened(path) as reader:
            own = {cells.grid: cells for cells in reader.cells({})}
            meshes: dict[Grid, Mesh] = {}
            for field in self.selection.among(reader.fields(self.meshes.likely_length)):
                self.count += 1
                progress(f"{place}, field {self.count}: {field.label.variable} of {path}")
                if field.grid not in meshes:
                    meshes[field.grid] = self.meshes.mesh_for(field.grid, own.get(field.grid), path)
                mesh = meshes[field.grid]
                self.check_distinct(mesh, field)
                values = field.read()
                self.script.add_field(mesh.mesh_id, field.label,
                                      values if mesh.selection is None else values[mesh.selection])
            if not meshes and not self.options.variables:
                note(f"{path} has no field on cells")
                for grid, cells in own.items():
                    self.meshes.mesh_for(grid, cells, path)

    def run(self) -> None:
        for number, path in enumerate(self.options.files, 1):
            self.load_file(path, f"file {number} of {len(self.options.files)}")
        self.selection.check_all_found()


def load(options: Options, tables: Tables, output: BinaryIO) -> None:
    script = Script(output, tables)
    script.begin(options.mode)
    Loader(options, script).run()
    script.commit()
