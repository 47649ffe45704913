"""Creating, appending and replacing, and what stays text."""
import os
import random
import subprocess
import time
from pathlib import Path

from harness import LoaderTest, run
from shapes import patch
from writers import UUID, add, centre_messages, cf_file, message, write, write_cf

MESH = patch()
OTHER_UUID = "f" + UUID[1:]


class Tables(LoaderTest):
    def setUp(self):
        super().setUp()
        write("grid", *centre_messages(MESH))
        write("first", message(MESH.numbers))

    def test_columns(self):
        self.load("--grid", "grid", "first", "t")
        described = self.rows("SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum) "
                              "FROM pg_attribute WHERE attrelid IN ('t'::regclass, 't_mesh'::regclass) AND attnum > 0 "
                              "GROUP BY attrelid ORDER BY count(*)")
        self.assertEqual(described, [
            ("mesh_id text, mesh trimesh",),
            ("mesh_id text, variable text, description text, units text, level_type text, level double precision, "
             "member integer, reference_time timestamp with time zone, valid_time timestamp with time zone, "
             "period interval, field real[]",)])
        self.assertEqual(
            self.value("SELECT attstorage FROM pg_attribute WHERE attrelid = 't'::regclass AND attname = 'field'"), "e")
        self.assertIn("violates foreign key", self.psql(b"DELETE FROM t_mesh").errors)

    def test_create_and_drop(self):
        self.load("-d", "--grid", "grid", "first", "t")
        self.assert_server_refuses("already exists", "--grid", "grid", "first", "t")
        self.load("-d", "--grid", "grid", write("next", message(-MESH.numbers, forecastTime=1)), "t")
        self.assert_fields([-MESH.numbers])

    def test_loading_again_replaces(self):
        self.load("--grid", "grid", "first", "first", "t")
        self.load("-a", write("next", message(MESH.numbers + 1), message(MESH.numbers + 2, forecastTime=1)), "t")
        self.assert_fields([MESH.numbers + 1, MESH.numbers + 2], "ORDER BY valid_time")
        self.load("-a", "--grid", "grid", "first", "t")
        self.assert_fields([MESH.numbers, MESH.numbers + 2], "ORDER BY valid_time")

    def test_a_later_run_for_the_same_time_is_another_field(self):
        self.load("--grid", "grid", "first", "t")
        self.load("-a", write("earlier", message(-MESH.numbers, dataTime=600, forecastTime=6)), "t")
        self.assert_fields([-MESH.numbers, MESH.numbers], "ORDER BY reference_time")

    def test_one_name_for_two_quantities(self):
        for name, sign, units in (("rate.nc", 1, "mm h-1"), ("depth.nc", -1, "mm")):
            with cf_file(name, MESH) as dataset:
                add(dataset, "rain", "cell", sign * MESH.numbers, units=units, coordinates="clon clat")
        self.load("--variable", "rain", "rate.nc", "t")
        self.load("-a", "--variable", "rain", "depth.nc", "t")
        self.assert_fields([-MESH.numbers, MESH.numbers], "ORDER BY units")

    def test_fields_that_no_column_tells_apart(self):
        other_model = write("other", message(-MESH.numbers, generatingProcessIdentifier=7))
        self.assert_refused("other: its 2t would replace a field", "--grid", "grid", "first", other_model, "t")

    def test_a_field_in_other_words_gives_a_warning(self):
        self.load("--grid", "grid", "first", "t")
        script = run("-a", "first", "t").output
        self.assertEqual(self.psql(script).errors, "")
        self.execute("UPDATE t SET description = 'Temperature at 2 m'")
        self.assertRegex(self.psql(script).errors, "(?s)WARNING: .*two rows of 2t.*Temperature at 2 m.*2 metre temp")
        self.assert_fields([MESH.numbers] * 2)

    def test_long_descriptions(self):
        """What compresses enough for the index stays whole."""
        noise = random.Random(1).randbytes(4000).hex()
        for order, text in enumerate(("a" * 8000, noise + "1", noise + "2", noise + "2")):
            with cf_file("a.nc", MESH) as dataset:
                add(dataset, "a", "cell", MESH.numbers + order, long_name=text, units="m")
            self.load("-a" if order else "-c", "--variable", "a", "a.nc", "t")
        self.assertEqual(self.rows("SELECT field[1], left(description, 400), length(description), units "
                                   "FROM t ORDER BY 1"),
                         [(1, "a" * 400, 8000, "m"), (2, noise[:400], 416, "m"), (4, noise[:400], 416, "m")])

    def test_publications(self):
        self.execute("DROP PUBLICATION IF EXISTS weather;"
                     f"CREATE PUBLICATION weather FOR TABLES IN SCHEMA {self.schema}")
        self.load("--grid", "grid", "first", "first", "t")
        self.execute("ALTER TABLE t REPLICA IDENTITY DEFAULT")  # As release 1.2.0 left it.
        self.load("-a", write("next", message(-MESH.numbers)), "t")
        self.assert_fields([-MESH.numbers])

        self.execute("ALTER TABLE t RENAME TO whole;"
                     "CREATE TABLE t (LIKE whole INCLUDING ALL) PARTITION BY LIST (variable);"
                     "CREATE TABLE part PARTITION OF t DEFAULT")
        self.load("-a", "first", "t")
        self.assert_fields([MESH.numbers], table="part")

    def test_two_appends_in_opposite_order(self):
        self.load("--grid", "grid", "first", "t")
        write("later", message(-MESH.numbers, forecastTime=1))
        forward, backward = (run("-a", *files, "t").output for files in (("first", "later"), ("later", "first")))
        middle = forward.rindex(b"\nCOPY ")
        one, other = (subprocess.Popen(["psql", "-XqAt"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                       env=self.environment) for _ in range(2))
        with one, other:
            one.stdin.write(forward[:middle] + b"\nSELECT pg_backend_pid();\n")
            one.stdin.flush()
            blocker = int(one.stdout.readline())
            other.stdin.write(backward)
            other.stdin.close()
            while other.poll() is None and not self.rows(
                    f"SELECT pid FROM pg_stat_activity WHERE {blocker} = ANY (pg_blocking_pids(pid))"):
                time.sleep(0.02)
            one.communicate(forward[middle:])
        self.assertEqual((one.returncode, other.returncode), (0, 0))
        self.assert_fields([MESH.numbers, -MESH.numbers], "ORDER BY valid_time")

    def test_the_extension_is_checked(self):
        script = run("--grid", "grid", "first", "t").output
        for change, hint in (("extversion = '1.2.0'", "ALTER EXTENSION mpptri UPDATE"),
                             ("extname = 'other'", "CREATE EXTENSION mpptri CASCADE")):
            staged = f"BEGIN; UPDATE pg_extension SET {change} WHERE extname = 'mpptri';\n"
            self.assertIn(f"HINT:  Run {hint}", self.psql(staged.encode() + script).errors)
        self.assertIn("not on the search path", self.psql(f"SET search_path = {self.schema};".encode() + script).errors)

    def test_a_session_that_fires_no_triggers(self):
        self.environment["PGOPTIONS"] += " -c session_replication_role=replica"
        self.load("--grid", "grid", "first", "t")
        self.assert_fields([MESH.numbers])

    def test_meshes_without_identifiers(self):
        elsewhere = patch(longitude=20)
        self.load(write_cf("a.nc", MESH), write_cf("b.nc", elsewhere), "t")
        self.load("-a", "b.nc", "t")
        self.assertEqual(self.rows("SELECT count(*), count(DISTINCT mesh_id) AS meshes FROM t"), [(2, 2)])
        self.assert_numbers_in_place(elsewhere, "ST_XMin((tri_mesh_info(mesh)).envelope) > 15")

    def test_fields_of_another_grid(self):
        self.load("--grid", "grid", "first", "t")
        write("other", message(MESH.numbers, uuidOfHGrid=OTHER_UUID))
        write("short", message(MESH.numbers[1:]))
        write("nameless", message(MESH.numbers, uuidOfHGrid="0" * 32))
        self.assert_refused(f"other: its grid is {OTHER_UUID}, but that of grid is {UUID}",
                            "-a", "--grid", "grid", "other", "t")
        self.assert_refused("short: its fields have 39 values, but grid has 40", "-a", "--grid", "grid", "short", "t")
        self.assert_refused("nameless: .*--grid. It has no grid identifier", "-a", "nameless", "t")
        self.assert_refused("a.nc: its cell .* is not where grid has it",
                            "-a", "--grid", "grid", write_cf("a.nc", patch(longitude=9)), "t")
        self.assert_server_refuses(f"other: no stored mesh has its grid, {OTHER_UUID}", "-a", "other", "t")
        self.assert_server_refuses("short: its fields have 39 values, but .* have 40", "-a", "short", "t")
        for crop in (patch(longitude=9), MESH._replace(triangles=MESH.triangles[:-1])):
            self.assert_server_refuses(f"crop.nc: the stored mesh {UUID} has other cells",
                                       "-a", write_cf("crop.nc", crop, uuid=UUID), "t")
        self.assert_fields([MESH.numbers])

    def test_names_fold_as_in_sql(self):
        self.load("--grid", "grid", "first", f"{self.schema.upper()}.Select")
        self.load("--grid", "grid", "first", '"Dot.""Quote"')
        self.assertEqual(self.rows("SELECT tablename FROM pg_tables WHERE schemaname = current_schema ORDER BY 1"),
                         [('Dot."Quote',), ('Dot."Quote_mesh',), ("select",), ("select_mesh",)])

    def test_text_stays_text(self):
        text = "Zürich's \\' $$ %s {x} :name\t\n\\.\n\\! touch ran\n'); DROP TABLE t; --"
        table = "a'\\ $$ {x} :b;\n\\! touch ran\n-- ü"
        name = "it's :a \\ $$ {x}\n\\! touch ran\n" + os.fsdecode(b"\xff")
        with cf_file("a.nc", MESH, uuid=text) as dataset:
            add(dataset, "o'a; ü", "cell", MESH.numbers, long_name=text, units=text)
        Path("a.nc").rename(name)
        arguments = ("--variable", "o'a; ü", name, table)

        # An aborted transaction is where psql would take data for commands.
        self.assertNotEqual(self.psql(run("-a", *arguments).output.replace(b"STOP on", b"STOP off")).errors, "")
        for mode, settings in (("-c", {}), ("-a", {"PGCLIENTENCODING": "SJIS"})):
            usual, self.environment = self.environment, {**self.environment, **settings}
            self.environment["PGOPTIONS"] += " -c standard_conforming_strings=off" if settings else ""
            self.load(mode, *arguments)
            self.environment = usual
            self.assertEqual(self.rows(f'SELECT variable, description, units FROM "{table}"'), [("o'a; ü", text, text)])
        self.assertFalse(Path("ran").exists())

    def test_variables(self):
        write("two", message(MESH.numbers), message(-MESH.numbers, parameterNumber=250))
        self.load("--grid", "grid", "--variable", "0.0.250", "first", "two", "t")
        self.assert_fields([-MESH.numbers])
        self.assert_refused("no file has the variable rain .* They have: 0.0.250, 2t",
                            "--grid", "grid", "--variable", "2t", "--variable", "rain", "two", "t")

    def test_list(self):
        listed = run("--list", "first", write_cf("a.nc", MESH))
        self.assertEqual(listed.status, 0)
        self.assertEqual([" ".join(line.split()) for line in listed.output.decode().splitlines()], [
            "file variable description units level_type level member reference_time valid_time period cells grid "
            "vertices srid on",
            f"first 2t 2 metre temperature K heightAboveGround 2 2026-04-23 12:00:00 2026-04-23 12:00:00 40 {UUID} "
            "4326 cells", "a.nc place 40 4326 cells"])
        self.assertEqual(run("--list", "gone")[:2], (1, b""))
