"""The SQL: one transaction, which only its last line commits.

Text from files goes only into quoted literals. COPY carries nothing but numbers, since psql would run
the data as commands if a COPY failed to start.
"""
from __future__ import annotations

from collections.abc import Iterable
from typing import Any, BinaryIO

from numpy.typing import NDArray

from .errors import LoadError
from .model import KEY, Label
from .quoting import Tables, literal
from .reals import array_text

FIELD_STAGE = 'pg_temp."tri2pgsql field"'
KEY_COLUMNS = ", ".join((*KEY, "mesh_id"))

BEGIN = f"""\
\\set ON_ERROR_STOP on
BEGIN;
SET LOCAL client_encoding = 'UTF8';
CREATE TABLE {FIELD_STAGE} (field real[]);
ALTER TABLE {FIELD_STAGE} ALTER field SET STORAGE EXTERNAL;
"""

CREATE = """\
CREATE TABLE {meshes} (mesh_id text PRIMARY KEY, mesh trimesh NOT NULL);
CREATE TABLE {fields} (
    mesh_id text NOT NULL REFERENCES {meshes},
    variable text NOT NULL,
    description text,
    units text,
    level_type text,
    level float8,
    member int,
    reference_time timestamptz,
    valid_time timestamptz,
    period interval,
    field real[] NOT NULL,
    UNIQUE NULLS NOT DISTINCT ({key})
);
ALTER TABLE {fields} ALTER field SET STORAGE EXTERNAL;
"""

# The values come by COPY, since a literal of megabytes takes twice as long to read.
ADD_FIELD = """\
INSERT INTO {fields} (mesh_id, {columns}, field)
VALUES ({values}, (TABLE {stage}))
ON CONFLICT ({key})
DO UPDATE SET field = excluded.field;
TRUNCATE {stage};
"""


class Script:
    def __init__(self, output: BinaryIO, tables: Tables) -> None:
        self.output = output
        self.tables = tables

    def send(self, pieces: Iterable[bytes]) -> None:
        """Nothing is held back, so a crash while reading leaves no half of a statement."""
        try:
            self.output.writelines(pieces)
            self.output.flush()
        except OSError as error:
            raise LoadError(str(error.strerror), "standard output") from error

    def write(self, text: str) -> None:
        self.send([text.encode()])

    def run_block(self, template: str, **values: str | int) -> None:
        self.write(f"DO {literal(template.format(meshes=self.tables.meshes, **values))};\n")

    def begin(self, mode: str) -> None:
        self.write(BEGIN)
        if mode == "drop":
            self.write(f"DROP TABLE IF EXISTS {self.tables.fields}, {self.tables.meshes};\n")
        if mode != "append":
            self.write(CREATE.format(key=KEY_COLUMNS, **self.tables._asdict()))

    def add_field(self, mesh_id: str, label: Label, values: NDArray[Any]) -> None:
        self.write(f"COPY {FIELD_STAGE} FROM stdin;\n")
        self.send(array_text(values))
        self.write("\n\\.\n" + ADD_FIELD.format(
            fields=self.tables.fields, columns=", ".join(Label._fields), key=KEY_COLUMNS, stage=FIELD_STAGE,
            values=", ".join(map(literal, (mesh_id, *label)))))

    def commit(self) -> None:
        self.write(f"DROP TABLE {FIELD_STAGE};\nCOMMIT;\n")
