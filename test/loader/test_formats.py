"""Selafin and the text meshes, which the loader reads without a library."""
import contextlib
import io
import random
import re
import tracemalloc

import numpy as np

from harness import LoaderTest
from shapes import irregular
from writers import fort14, selafin, sms, write

TRIANGLES = irregular(side=64)
MIXED = irregular(side=64, squares=0.4)


def read(data):
    """Without a process of its own: the cells' corners, and the fields."""
    from tri2pgsql.options import parse_options
    from tri2pgsql.readers.files import reader_for

    options = parse_options(["--list", write("file", data)])
    with contextlib.redirect_stderr(io.StringIO()), contextlib.closing(reader_for("file", options)) as reader:
        [cells] = reader.cells({})
        return cells.x.tolist(), cells.y.tolist(), [field.read().tolist() for field in reader.fields([])]


class Selafin(LoaderTest):
    def test_either_order_and_precision(self):
        moved = TRIANGLES._replace(vertices=TRIANGLES.vertices + (600000, -70))
        for order, real in ((">", "f4"), ("<", "f4"), (">", "f8"), ("<", "f8")):
            with self.subTest(order + real):
                write("a", selafin(TRIANGLES, order, real, (600000, -70), (2024, 2, 29, 6, 0, 0)))
                self.load("-d", "-s", "2154", "a", "t")
                self.assert_cells(moved, 2154)
                self.assert_slope(moved, "variable = 'TEMPÉRATURE' AND valid_time = '2024-02-29 06:01:30.5'", 110)
        self.assertEqual(self.rows("SELECT variable, units, count(*) FROM t GROUP BY 1, 2 ORDER BY 1"),
                         [("HAUTEUR D'EAU", "M", 2), ("TEMPÉRATURE", None, 2)])

    def test_planes_are_levels(self):
        self.assertIn("count from 1970", self.load(write("a", selafin(TRIANGLES, planes=3)), "t"))
        self.assert_cells(TRIANGLES)
        self.assertEqual(self.rows("SELECT level_type, max(level), count(*) FROM t GROUP BY 1"),
                         [("plane", 3, 12)])
        self.assert_slope(TRIANGLES, "units = 'M' AND level = 3 AND valid_time > 'epoch'", 102)

    def test_quadrilaterals_a_system_and_a_date_of_zeros(self):
        squares = irregular(side=64, squares=1)
        self.load("--start", "2001-02-03", write("a", selafin(squares, date=[0] * 6, epsg=2154)), "t")
        self.assert_cells(squares, 2154)
        self.assert_slope(squares, "units = 'M' AND valid_time = '2001-02-03'")

    def test_bad_files(self):
        whole, counts = selafin(TRIANGLES), np.array([40, 30, 3, 1], ">i4").tobytes()
        beyond = TRIANGLES._replace(faces=[*TRIANGLES.faces[:-1], [0, 1, 30]])
        for cause, data in (("is cut short: .* within TEMP", whole[:-5]), ("is cut short: .* the title", whole[:50]),
                            ("is damaged: the record of the elements", whole.replace(counts, b"\x70" + counts[1:])),
                            ("cell 40 names the vertex 31", selafin(beyond)),
                            ("it has HAUTEUR D'EAU twice", selafin(TRIANGLES, times=(5, 5))),
                            ("a step's time, nan s", selafin(TRIANGLES, times=[np.nan]))):
            self.assert_refused(f"tri2pgsql: bad: {cause}", write("bad", data), "t")


class Text(LoaderTest):
    def test_both_formats(self):
        for text, name in ((fort14(MIXED), "depth"), (sms(MIXED), "elevation")):
            self.assertIn("SRID 0", self.load("-d", write("a", text.encode()), "t"))
            self.assert_cells(MIXED)
            self.assertEqual(self.rows("SELECT variable FROM t"), [(name,)])
            self.assert_slope(MIXED, "true")

    def test_as_people_and_fortran_write_them(self):
        changes = {
            "windows": lambda text: "\ufeff" + text.replace("\n", "\r\n") + "\x1a",
            "old mac": lambda text: text.replace("\n", "\r"),
            "tabs": lambda text: text.replace(" ", "\t").replace("\n", "\t\n  "),
            "commas": lambda text: text.replace(" ", ","),
            "commas and spaces": lambda text: text.replace(" ", " , "),
            "exponents": lambda text: text.replace("e+", "D+"),
            "long exponents": lambda text: text.replace("e+", "+0"),
            "comments": lambda text: text.replace("\n", "!1,5 2\n"),
            "bare comments": lambda text: text.replace("\n", " as surveyed 2019\n"),
            "blank lines": lambda text: text.replace("\n", "\n\n# 1 2 3 4\n"),
            "indents": lambda text: text.replace("\n", "\n" + " \n" * 20 + "   "),
            "lower case": str.lower,
        }
        for writer in (fort14, sms):
            expected = read(writer(MIXED).encode())
            for name, change in changes.items():
                with self.subTest(name, format=writer.__name__):
                    self.assertEqual(read(change(writer(MIXED)).encode()), expected)
            self.assertEqual(read(writer(MIXED).encode("utf-16")), expected)
            self.assertEqual(read(writer(MIXED, number=lambda index: index * index * 1000).encode()), expected)
        self.assertEqual(read(fort14(MIXED).replace("2020 10 bay", "").encode()), expected)
        lines = sms(MIXED).splitlines()
        self.assertEqual(read("\n".join([lines[0], *reversed(lines[1:])]).encode()), expected)

    def test_more_of_2dm(self):
        text = sms(MIXED, ending=lambda index: f" 1 {index + 1:.1f}") + "E2L 99 1 2 1\n"
        self.assertIn("skipped 1 one-dimensional", self.load(write("a", text.encode()), "t"))
        self.assert_numbers_in_place(MIXED, "variable = 'cell_elevation'")
        quadratic = re.sub(r"E3T (\d+) (\d+) (\d+) (\d+)", r"E6T \1 \2 1 \3 1 \4 1", sms(MIXED))
        quadratic = re.sub(r"E4Q (\d+) (\d+) (\d+) (\d+) (\d+)", r"E8Q \1 \2 1 \3 1 \4 1 \5 1", quadratic)
        self.assertEqual(read(quadratic.encode()), read(sms(MIXED).encode()))

    def test_two_quantities_on_one_mesh(self):
        self.assert_refused("b: its depth would replace", write("a", fort14(MIXED).encode()),
                            write("b", re.sub(r"(?m) [\d.]{9}$", " 0.025", fort14(MIXED)).encode()), "t")

    def test_bad_files(self):
        text = fort14(TRIANGLES)
        for cause, bad in (("is cut short: line 2 counts 40 elements and 30 nodes", text[:len(text) // 2]),
                           ("is cut short: line 2 counts 4000000000000 el", text.replace("40 30", "4000000000000 30")),
                           ("line 32 should be an element", text.replace("40 30", "40 29")),
                           ("line 4 gives a node the same number as line 3", text.replace("\n2 ", "\n1 ", 1)),
                           ("line 33 names the node 1, which is not there", text.replace("\n1 ", "\n99 ", 1)),
                           ("line 3 seems to have decimal commas", text.replace(".", ",")),
                           ("line 5 seems to have decimal commas", re.sub(r"\n3 .*", "\n3 1,5 2,5 3", text, count=1)),
                           ("line 5 should be a node", re.sub(r"\n3 \S+", "\n3 *****", text, count=1)),
                           ("it has no nodes", sms(TRIANGLES).partition("ND ")[0])):
            self.assert_refused(f"tri2pgsql: bad: {cause}", write("bad", bad.encode()), "t")

    def test_formats_that_are_not_read(self):
        for kind, data in (("a MIKE mesh", b"100079 1000 3 LONG/LAT\n1 0 0 0 1\n"), ("a MIKE dfsu", b"DHI_DFS_ MIKE"),
                           ("a Gmsh mesh", b"$MeshFormat\n2.2 0 8\n"), ("a PLY mesh", b"ply\nformat ascii 1.0\n")):
            self.assert_refused(f"bad: this is {kind}.* not read.*(2DM|UGRID)", write("bad", data), "t")


class Fuzz(LoaderTest):
    def test_damage_gives_a_mesh_or_a_message(self):
        from tri2pgsql.errors import LoadError

        chance = random.Random(32)
        pieces = [b"\0\0\0\0", b"\x7f\xff\xff\xff", b"\xff\xff\xff\xff", b"\0\0\0\1", b" 1e999 ", b" nan ", b"\n", b",",
                  b"-", b"99999999999999999999", b"."]
        originals = [selafin(TRIANGLES, times=[0]), fort14(MIXED).encode(), sms(MIXED).encode(),
                     selafin(TRIANGLES, "<", "f8", date=[2000, 1, 1, 0, 0, 0], planes=2, times=[0])]
        tracemalloc.start()
        self.addCleanup(tracemalloc.stop)
        refusals = 0
        for attempt in range(600):
            data = bytearray(originals[attempt % 4])
            place = chance.randrange(chance.choice([30, 320, len(data)])) // 4 * 4
            piece = chance.choice([*pieces, bytes([chance.randrange(256)])])
            data[place:place + chance.choice([len(piece)] * 4 + [0, len(data)])] = piece
            with self.subTest(attempt):
                try:
                    read(data)
                except LoadError:
                    refusals += 1
        self.assertTrue(200 < refusals < 550, refusals)
        self.assertLess(tracemalloc.get_traced_memory()[1], 20e6)
