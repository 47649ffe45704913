"""The SQL: one transaction, which only its last line commits.

Text from files goes only into quoted literals, and into rows of COPY that would also pass for comments.
"""
from __future__ import annotations

from collections.abc import Iterable
from typing import Any, BinaryIO

from numpy.typing import NDArray

from . import field_sql, table_sql
from .errors import LoadError
from .model import Label
from .quoting import Tables, literal
from .supervisor import stop_if_orphaned

OLDEST_EXTENSION = "1.3.0"  # That has all the functions that the script calls.

BEGIN = """\
\\set ON_ERROR_STOP on
BEGIN;
SET LOCAL client_encoding = 'UTF8';
"""

REQUIRE_EXTENSION = """
DECLARE
    installed text := (SELECT extversion FROM pg_extension WHERE extname = 'mpptri');
BEGIN
    IF installed IS NULL THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = 'this database lacks the extension mpptri',
            HINT = 'Run CREATE EXTENSION mpptri CASCADE.';
    ELSIF string_to_array(installed, '.')::int[] < string_to_array('{oldest}', '.')::int[] THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('tri2pgsql needs mpptri {oldest} or later, and this database has %s', installed),
            HINT = 'Run ALTER EXTENSION mpptri UPDATE, once the new release is installed on the server.';
    ELSIF to_regtype('trimesh') IS NULL THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = 'the extension mpptri is not on the search path',
            HINT = 'Add its schema to search_path, for example through PGOPTIONS.';
    END IF;
END"""

# Under --single-transaction, psql commits when its input ends, even if the loader was killed. This
# constraint is broken until the script's end mends it.
UNFINISHED = """\
CREATE TABLE pg_temp."tri2pgsql guard" (mark int CONSTRAINT "tri2pgsql did not finish" UNIQUE INITIALLY DEFERRED);
INSERT INTO pg_temp."tri2pgsql guard" VALUES (1), (1);
"""

COMMIT = """\
DELETE FROM pg_temp."tri2pgsql guard";
SET CONSTRAINTS pg_temp."tri2pgsql did not finish" IMMEDIATE;
DROP TABLE pg_temp."tri2pgsql guard";
COMMIT;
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
        self.write(f"DO {literal(template.format(**self.tables._asdict(), **values))};\n")

    def begin(self, mode: str) -> None:
        self.write(BEGIN + UNFINISHED)
        self.run_block(REQUIRE_EXTENSION, oldest=OLDEST_EXTENSION)
        if mode == "drop":
            self.write(table_sql.DROP.format(**self.tables._asdict()))
        if mode == "append":
            self.run_block(table_sql.PREPARE_APPEND, name=literal(self.tables.fields))
        else:
            self.write(table_sql.CREATE.format(**self.tables._asdict()))
        self.write(field_sql.create_stage(self.tables.fields))

    def add_field(self, mesh_id: str, label: Label, values: NDArray[Any]) -> None:
        stop_if_orphaned(self.output)
        self.send(field_sql.copy_field(mesh_id, label, values))

    def commit(self) -> None:
        self.run_block(field_sql.WARN_OF_DOUBLES)
        stop_if_orphaned(self.output)
        self.write(field_sql.DROP_STAGE + COMMIT)
