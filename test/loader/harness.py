"""Runs the installed tri2pgsql into the tests' server. Each test has a folder and a schema of its own."""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import traceback
import unittest
from typing import NamedTuple

import numpy as np

PROGRAM = shutil.which("tri2pgsql")
sys.path.insert(0, PROGRAM)

CELLS = "tri_cells(tri_mesh_net(mesh), mesh)"


class Outcome(NamedTuple):
    status: int
    output: bytes
    errors: str


def run(*arguments):
    """Starts the installed code in a fork, which spares each run the import of the libraries."""
    import tri2pgsql.readers.grib.reader
    import tri2pgsql.readers.netcdf.reader  # noqa: F401
    from tri2pgsql import console, load, main  # noqa: F401

    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        child = os.fork()
        if not child:
            os.dup2(output.fileno(), 1)
            os.dup2(errors.fileno(), 2)
            sys.argv = [PROGRAM, *arguments]
            console.note.cache_clear()  # Of what readers said in this process.
            try:
                main.main()
            except SystemExit as stop:
                sys.stdout.flush()
                os._exit(stop.code)
            finally:
                traceback.print_exc()
                os._exit(99)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        output.seek(0)
        errors.seek(0)
        return Outcome(status, output.read(), errors.read().decode())


class LoaderTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        self.schema = self.id().replace(".", "_").lower()[-60:]
        self.environment = {**os.environ, "PGOPTIONS": f"-c search_path={self.schema},public -c timezone=UTC"}
        self.execute(f"DROP SCHEMA IF EXISTS {self.schema} CASCADE; CREATE SCHEMA {self.schema}")

    def psql(self, script, *options):
        """As a user would run it: without ON_ERROR_STOP."""
        done = subprocess.run(["psql", "-XqAt", *options], input=script, capture_output=True, env=self.environment)
        return Outcome(done.returncode, done.stdout, done.stderr.decode(errors="replace"))

    def execute(self, statements):
        outcome = self.psql(statements.encode(), "-v", "ON_ERROR_STOP=1")
        self.assertEqual(outcome.status, 0, outcome.errors)
        return outcome.output.decode()

    def rows(self, query):
        answer = json.loads(self.execute(f"SELECT coalesce(json_agg(answer), '[]') FROM ({query}) AS answer"))
        return [tuple(row.values()) for row in answer]

    def value(self, query):
        [(value,)] = self.rows(query)
        return value

    def load(self, *arguments):
        """Returns what the loader said."""
        written = run(*arguments)
        self.assertEqual(written.status, 0, written.errors)
        loaded = self.psql(written.output)
        self.assertEqual(loaded.status, 0, loaded.errors)
        return written.errors

    def assert_refused(self, message, *arguments):
        """By the loader, in a way that stops psql too."""
        written = run(*arguments)
        self.assertEqual(written.status, 1, written.errors)
        self.assertRegex(written.errors, message)
        self.assertNotIn("Traceback", written.errors)
        self.assertNotIn(b"COMMIT", written.output)
        self.assertTrue(written.output.endswith(b"ROLLBACK;\n"))
        return written

    def assert_server_refuses(self, message, *arguments):
        written = run(*arguments)
        self.assertEqual(written.status, 0, written.errors)
        loaded = self.psql(written.output)
        self.assertNotEqual(loaded.status, 0)
        self.assertRegex(loaded.errors, message)

    def assert_fields(self, expected, rest="", table="t"):
        """The rows' fields are the nearest float32 of these. Text would round twice, so they come as float8."""
        found = [field for field, in self.rows(f"SELECT field::float8[] FROM {table} {rest}")]
        np.testing.assert_array_equal(np.array(found, float), np.array(expected, np.float32))

    def values_at(self, points, rest="true"):
        """What the one field that meets the condition has at each place."""
        places = ", ".join(f"({number}, {x}, {y})" for number, (x, y) in enumerate(points))
        return [value for value, in self.rows(
            f"SELECT tri_value(field, mesh, ST_Point(x, y, srid)) FROM t JOIN t_mesh USING (mesh_id), "
            f"tri_mesh_info(mesh), (VALUES {places}) AS place (number, x, y) WHERE {rest} ORDER BY number")]

    def assert_numbers_in_place(self, mesh, rest="true"):
        """The field of the cells' numbers has each at its cell's centre."""
        self.assertEqual(self.values_at(mesh.centres, rest), mesh.numbers.tolist())

    def assert_cells(self, plane, srid=0):
        """The one mesh has the plane's cells, in order and corner for corner."""
        found = self.rows(f"SELECT cell, ST_SRID(geom), ST_AsGeoJSON(geom, 17, 0)::json FROM t_mesh, {CELLS} "
                          "ORDER BY cell")
        self.assertEqual([row[:2] for row in found], [(cell, srid) for cell in plane.numbers])
        for (_, _, shape), face in zip(found, plane.faces):
            corners = shape["coordinates"][0][1:]
            np.testing.assert_allclose(sorted(corners), sorted(plane.vertices[face].tolist()), 1e-14)

    def assert_slope(self, plane, rest, offset=0, places=None):
        """The field on vertices that meets the condition is the plane's slope, plus the offset."""
        places = plane.centres if places is None else places
        found = np.array(self.values_at(places, rest), float)
        np.testing.assert_allclose(found, plane.slope(places) + offset, atol=1e-4)
