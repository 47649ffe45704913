"""--bbox, on meshes of corners and of centres."""
import numpy as np

from harness import CELLS, LoaderTest
from shapes import globe, irregular, patch
from writers import UUID, centre_messages, message, write, write_cf, write_ugrid

GLOBE = globe(24)  # Its side is about 3 degrees.


def points_in(west, south, east, north):
    """With the window's own corners and sides."""
    east += 360 * (east < west)
    return [(x, y) for x in np.linspace(west, east, 12) for y in np.linspace(south, north, 12)]


class Windows(LoaderTest):
    def setUp(self):
        super().setUp()
        self.corners = [write_cf("globe.nc", GLOBE)]
        self.centres = ["--grid", write("grid", *centre_messages(GLOBE)), write("data", message(GLOBE.numbers))]

    def load_window(self, files, box, shape=GLOBE):
        """Checks that each cell has its own value, and returns their numbers in the file."""
        self.load("-d", "--bbox=" + ",".join(map(str, box)), *files, "t")
        [(field, cells, length)] = self.rows("SELECT field, cells, field_length FROM t JOIN t_mesh USING (mesh_id), "
                                             "tri_mesh_info(mesh)")
        self.assertEqual((cells, length), (len(field), len(field)))
        self.assertEqual(self.values_at(shape.centres[np.array(field) - 1]), field)
        return field

    def test_windows_are_covered(self):
        for box in ((5, 40, 25, 55), (170, -15, -165, 10), (340, -60, 352, -50), (10, 45, 10.01, 45.01),
                    (-40, 5, 40, 5.1), (0.5, 27, 20, 40)):
            with self.subTest(box):
                needed = self.load_window(self.corners, box)
                self.assertNotIn(None, self.values_at(points_in(*box)))
                self.assertTrue(self.value(
                    "SELECT bool_and(ST_Intersects(tri_cell(mesh, cell), ST_Translate(box, 360 * round(("
                    "ST_XMin(tri_cell(mesh, cell)) - ST_X(ST_Centroid(box))) / 360), 0))) "
                    f"FROM t_mesh, generate_series(1, {len(needed)}) AS cell, "
                    "ST_MakeEnvelope({}, {}, {}, {}, 4326) AS box".format(*points_in(*box)[0], *points_in(*box)[-1])))
                if box[0] != 0.5:  # The margin of centres would take in the vertex beside that one.
                    with_margin = self.load_window(self.centres, box)
                    self.assertNotIn(None, self.values_at(points_in(*box)))
                    self.assertLessEqual(set(needed), set(with_margin))
                    self.assertLess(len(with_margin), 2 * len(needed) + 40)

    def test_the_whole_globe(self):
        shape = globe(6)
        for files in ([write_cf("small.nc", shape)],
                      ["--grid", write("grid", *centre_messages(shape)), write("data", message(shape.numbers))],
                      ["--bbox=-180,-90,180,90", "--grid", "grid", "data"]):
            with self.subTest(files):
                self.load("-d", *files, "t")
                self.load("-a", *files, "t")
                self.assert_numbers_in_place(shape)
                self.assertNotIn(None, self.values_at(points_in(-180, -90, 180, 90)))

    def test_windows_that_are_no_lattice(self):
        for box in ((0, -90, 40, -89), (-180, 80, 180, 90), (-180, 40, 180, 50), (60, 20, 100, 50),
                    (179, -27, -179, -26)):
            with self.subTest(box):
                self.load_window(self.corners, box)
                self.assertNotIn(None, self.values_at(points_in(*box)))
                self.assert_server_refuses("ERROR: +grid: (.|\n)*HINT: +Load the whole globe",
                                           "-d", "--bbox=" + ",".join(map(str, box)), *self.centres, "t")

    def test_a_cell_round_a_pole(self):
        shape = globe(6)
        x, y, z = shape.points.T
        tilted = shape._replace(points=np.column_stack([x, y * np.cos(0.07) + z * np.sin(0.07),
                                                        z * np.cos(0.07) - y * np.sin(0.07)]))
        for west in (-170, -50, 70):
            self.load_window([write_cf("tilted.nc", tilted)], (west, 89.9, west + 1, 90), tilted)
            self.assertNotIn(None, self.values_at(points_in(west, 89.9, west + 1, 90)))

    def test_windows_join_with_other_layers(self):
        """The cells reach a little beyond each window, and so across 180 or 0."""
        for west, east, least in ((-180, -170, -180), (170, 180, 170), (340, 352, -20), (180, 190, -180)):
            for files in (self.corners, self.centres):
                with self.subTest(files, west=west):
                    self.load_window(files, (west, 0, east, 10))
                    self.assertAlmostEqual(self.value("SELECT ST_XMin(envelope) FROM t_mesh, tri_mesh_info(mesh)"),
                                           least, delta=7)

    def test_a_projected_window_with_vertices(self):
        plane, box = irregular(500000, 4000000, squares=0.3), (500140, 4000130, 500290, 4000240)
        self.load(write_ugrid("a.nc", plane), "whole")
        self.load("--bbox=" + ",".join(map(str, box)), "a.nc", "t")
        self.assert_fields([self.value(f"SELECT array_agg(cell ORDER BY cell) FROM whole_mesh, {CELLS} "
                                       f"WHERE ST_Intersects(geom, ST_MakeEnvelope{box})")], "WHERE variable = 'place'")
        self.assert_slope(plane, "variable = 'slope'", places=np.array(points_in(*box)))
        self.assert_refused("a.nc: --bbox=0,0,1,1 meets no cell .* within --bbox=4999", "--bbox=0,0,1,1", "a.nc", "t")
        self.assert_refused("a.nc: .*WEST must be less", "--bbox=1,0,0,1", "a.nc", "t")
        self.assert_refused("globe.nc: its mesh is in degrees", "--bbox=0,0,500,500", "globe.nc", "t")

    def test_appending_to_a_window(self):
        self.load("--bbox=5,40,25,55", *self.centres, "t")
        self.load("-a", "--bbox=5,40,25,55", *self.centres, "t")
        self.load("-a", "--bbox=5,40,35,55", *self.centres, "t")
        self.assertEqual(self.rows("SELECT split_part(mesh_id, '/', 1), count(*) FROM t GROUP BY 1"), [(UUID, 2)])
        self.assert_refused("data: .*--grid. A stored mesh does not tell", "-a", "--bbox=5,40,25,55", "data", "t")
        self.assert_server_refuses("the same --bbox as before", "-a", "data", "t")

    def test_regional_meshes(self):
        region = patch(columns=30, rows=20)
        files = [write_cf("region.nc", region, corners=False)]
        self.assertEqual(len(self.load_window(files, (-180, -90, 180, 90), region)), 1200)
        self.assert_refused("region.nc: --bbox=50,0,60,10 meets no cell .* 8.00 E 46.00 N",
                            "--bbox=50,0,60,10", *files, "t")

        # A window that grazes the rim meets cells that do not touch.
        south = region.centres[:, 1].min()
        for north in (south - 0.06, south - 0.04, south):
            with self.subTest(north):
                self.assertLess(len(self.load_window(files, (0, 40, 20, north), region)), 400)
