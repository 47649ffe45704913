"""Files that are cut short, damaged or of another kind."""
import bz2
import gzip
import os
from pathlib import Path

import eccodes
import netCDF4
import numpy as np

from harness import LoaderTest, run
from shapes import patch
from writers import add, centre_messages, cf_file, message, write, write_cf

MESH = patch()
WHOLE = message(MESH.numbers)


class Failures(LoaderTest):
    def assert_bad(self, cause, data):
        grid = write("grid", *centre_messages(MESH))
        return self.assert_refused(f"tri2pgsql: bad: {cause}", "--grid", grid, write("bad", data), "t")

    def test_nothing_is_committed(self):
        self.load("--grid", write("grid", *centre_messages(MESH)), write("good", WHOLE), "t")
        written = self.assert_refused("bad: is cut short", "-d", "--grid", "grid",
                                      write("next", message(-MESH.numbers)), write("bad", WHOLE[:-1]), "t")
        self.assertIn(b'INSERT INTO "t" ', written.output)
        for options in ((), ("--single-transaction", "-f", "-"), ("-v", "ON_ERROR_ROLLBACK=on")):
            self.assertNotEqual(self.psql(written.output, *options).status, 0)
            self.assert_fields([MESH.numbers])

    def test_grib_cut_short(self):
        for length in (1, 3, 4, 15, 100, len(WHOLE) - 1):
            with self.subTest(length):
                self.assert_bad("is cut short", WHOLE + WHOLE[:length])

    def test_grib_damaged(self):
        self.assert_bad("is cut short or damaged: what follows byte", WHOLE + b"X" + WHOLE[1:] + WHOLE)
        self.assert_bad("cannot be read", WHOLE[:-1] + b"8")

    def test_compressed_cut_short(self):
        for compress in (bz2.compress, gzip.compress):
            self.assert_bad("is cut short", compress(WHOLE)[:-3])
            self.assert_bad("is cut short", compress(WHOLE[:-3]))

    def test_netcdf_cut_short(self):
        for form in ("NETCDF4", "NETCDF3_CLASSIC", "NETCDF3_64BIT_DATA"):
            with cf_file("a.nc", MESH, form=form) as dataset:
                dataset.createDimension("time", None)
                add(dataset, "a", "time cell", np.ones((3, 40)))
            self.assertEqual(run("a.nc", "t").status, 0)
            data = Path("a.nc").read_bytes()
            for length in (len(data) - 1, len(data) // 2, 150):
                with self.subTest(form, length=length):
                    self.assert_bad("is cut short", data[:length])

    def test_a_crash_in_a_library(self):
        """Which damage does that depends on the release, so the crash is staged."""
        self.addCleanup(setattr, eccodes, "codes_get_values", eccodes.codes_get_values)
        eccodes.codes_get_values = lambda handle: os.abort()
        self.assert_refused("bad: is damaged, and the library that reads it crashed",
                            write_cf("a.nc", MESH), write("bad", WHOLE), "t")

    def test_other_files(self):
        self.assert_bad("is empty", b"")
        self.assert_bad("is none of the formats", b"<html>404</html>")
        self.assert_refused("gone: cannot be read: No such file", "gone", "t")
        self.assert_refused(r"\.: is not a regular file", ".", "t")

    def test_rasters(self):
        for sample in ("GRIB1", "GRIB2"):
            self.assert_bad(".*regular_ll.*raster2pgsql",
                            eccodes.codes_get_message(eccodes.codes_grib_new_from_samples(sample)))
        with netCDF4.Dataset("a.nc", "w") as dataset:
            add(dataset, "x", "x", np.arange(40), units="degrees_east")
            add(dataset, "y", "y", np.arange(3), units="degrees_north")
            add(dataset, "a", "y x", np.ones((3, 40)))
        self.assert_bad(".*raster2pgsql", Path("a.nc").read_bytes())
        self.assertIn("raster2pgsql", run("--list", "a.nc").errors)

    def test_no_cells(self):
        self.assert_refused("a: it does not say where its cells are: .* --grid", write("a", WHOLE), "t")
        self.assert_refused("half: no corners .* --grid may be repeated",
                            "--grid", write("half", centre_messages(MESH)[0]), "a", "t")
        with cf_file("a.nc", MESH) as dataset:
            dataset["clon_bnds"][:, 1] = np.ma.masked
        self.assert_refused("a.nc: no cell of its mesh has coordinates", "a.nc", "t")
        with cf_file("a.nc", MESH) as dataset:
            dataset["clat"].units = "radian"
        self.assert_refused("a.nc: cell 1 lies beyond a pole", "a.nc", "t")

    def test_a_torus(self):
        with cf_file("a.nc", MESH) as dataset:
            dataset.grid_geometry = np.int32(2)
        self.assert_refused("a.nc: this is a periodic mesh", "a.nc", "t")

    def test_the_server_names_the_file_too(self):
        twice = MESH._replace(triangles=MESH.triangles[[0, *range(40)]])
        self.assert_server_refuses("ERROR: +twice.nc: .*cell", write_cf("twice.nc", twice), "t")
        self.assertIsNone(self.value("SELECT to_regclass('t')"))

    def test_command_lines(self):
        write("a.grib2", WHOLE)
        for cause, *arguments in (
                ("and then the TABLE", "a.grib2"), ("and then the TABLE", "a.grib2", "a.grib2"),
                ("not allowed with", "-a", "-d", "a.grib2", "t"), (r"not \[SCHEMA.\]TABLE", "a.grib2", "a.b.c"),
                ("63 bytes", "a.grib2", "t" * 59), ("four numbers", "--bbox=1,2,3", "a.grib2", "t"),
                ("SOUTH must be less", "--bbox=1,5,3,4", "a.grib2", "t"),
                ("two different longitudes", "--bbox=nan,2,3,4", "a.grib2", "t")):
            with self.subTest(arguments):
                outcome = run(*arguments)
                self.assertEqual(outcome[:2], (2, b""))
                self.assertRegex(outcome.errors, cause)
