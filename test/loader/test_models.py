"""UGRID, and the NetCDF files of models with conventions of their own."""
import netCDF4
import numpy as np

from harness import CELLS, LoaderTest, run
from shapes import Plane, globe, irregular, patch
from writers import DEGREES, UUID, add, add_ugrid, cf_file, ugrid_file, write_ugrid

TRIANGLES = irregular(side=64)
MIXED = irregular(side=64, squares=0.4)
BAY = irregular(-122.5, 37.75, 1 / 64)


def new_file(name="a.nc", **attributes):
    dataset = netCDF4.Dataset(name, "w")
    dataset.setncatts(attributes)
    return dataset


class ModelTest(LoaderTest):
    def assert_variables(self, *names):
        self.assertEqual([name for name, in self.rows("SELECT DISTINCT variable FROM t ORDER BY 1")], sorted(names))

    def times(self):
        return [time[:-3] for time, in self.rows("SELECT DISTINCT valid_time::text FROM t ORDER BY 1") if time]


class Ugrid(ModelTest):
    def test_cells_and_vertices(self):
        self.assertIn("SRID 0. -s gives one", self.load(write_ugrid("a.nc", MIXED), "t"))
        self.load("-a", "a.nc", "t")
        self.assert_cells(MIXED)
        self.assert_numbers_in_place(MIXED, "variable = 'place'")
        self.assert_slope(MIXED, "variable = 'slope'")
        listed = run("--list", "a.nc").output.decode().splitlines()[1:]
        self.assertEqual([" ".join(line.split()) for line in listed],
                         [f"a.nc slope {len(MIXED.faces)} 30 0 vertices", f"a.nc place {len(MIXED.faces)} 30 0 cells"])

    def test_any_padding(self):
        last, first = (np.array([face + [face[which]] * (6 - len(face)) for face in MIXED.faces]) for which in (-1, 0))
        for table, settings in ((MIXED.table(1, 0), {"start_index": "1"}), (MIXED.table(1, -99999), {}),
                                (MIXED.table(0, np.nan, 5), {"kind": "f8"}), (last, {}), (first, {}),
                                (MIXED.table(0, 999999), {"fill": 999999}),
                                (MIXED.table(0, -2 ** 63), {"kind": "i8", "fill": -2 ** 63})):
            with self.subTest(table[0], **settings):
                with new_file() as dataset:
                    add_ugrid(dataset, MIXED.vertices, table, **settings)
                self.load("-d", "a.nc", "t")
                self.assert_cells(MIXED)

    def test_cells_without_a_place(self):
        with ugrid_file("a.nc", MIXED) as dataset:
            dataset["mesh_faces"][2] = np.ma.masked
        self.assertIn("1 of", self.load("a.nc", "t"))
        self.assertEqual(self.values_at(MIXED.centres[1:4], "variable = 'place'"), [2, None, 4])

    def test_as_many_vertices_as_cells(self):
        plane = Plane(TRIANGLES.vertices, TRIANGLES.faces[:30])
        self.load(write_ugrid("a.nc", plane), "t")
        self.assert_numbers_in_place(plane, "variable = 'place'")
        self.assert_slope(plane, "variable = 'slope'")

    def test_several_meshes(self):
        east = MIXED._replace(vertices=MIXED.vertices + (1000, 0))
        with new_file() as dataset:
            for name, plane in (("west", MIXED), ("east", east)):
                add_ugrid(dataset, plane.vertices, plane.table(), name)
                add(dataset, f"on_{name}", "node", plane.slope(), mesh=name)
            add(dataset, "either", "face", MIXED.numbers)
            add(dataset, "river", "", 0, cf_role="mesh_topology", topology_dimension=1, node_coordinates="rx ry")
            for name in ("rx", "ry", "level"):
                add(dataset, name, "river_nNodes", np.arange(30))
        self.assertRegex(self.load("a.nc", "t"), "does not say which: either\n.*one-dimensional mesh river: level")
        with new_file("b.nc") as dataset:
            add(dataset, "later", "points", east.slope(), mesh="east", location="node")
        self.load("-a", "--grid", "a.nc", "b.nc", "t")
        for name, plane in (("on_west", MIXED), ("on_east", east), ("later", east)):
            self.assert_slope(plane, f"variable = '{name}'")
        with netCDF4.Dataset("b.nc", "a") as dataset:
            dataset["later"].delncattr("mesh")
        self.assert_refused("b.nc: its fields fit the meshes west and east", "--grid", "a.nc", "b.nc", "t")

    def test_a_mesh_in_a_file_of_its_own(self):
        with new_file("mesh.nc") as dataset:
            add_ugrid(dataset, MIXED.vertices, MIXED.table())
        with new_file() as dataset:
            add(dataset, "slope", "nod2", MIXED.slope())
            add(dataset, "place", "elem", MIXED.numbers)
        for files in (("--grid", "mesh.nc", "a.nc"), ("a.nc", "mesh.nc")):
            self.load("-d", *files, "t")
            self.assert_slope(MIXED, "variable = 'slope'")
            self.assert_numbers_in_place(MIXED, "variable = 'place'")
        self.assert_refused("a.nc: it does not say where its vertices are: .* --grid", "a.nc", "t")
        self.assert_refused("a.nc: its fields have 30 values, but b.nc has 35 vertices",
                            "--grid", write_ugrid("b.nc", irregular(columns=6)), "a.nc", "t")

    def test_each_file_of_values_follows_its_mesh(self):
        planes = [MIXED._replace(vertices=MIXED.vertices + (1000 * number, 0)) for number in range(2)]
        for number, plane in enumerate(planes):
            with new_file(f"mesh{number}") as dataset:
                add_ugrid(dataset, plane.vertices, plane.table())
            with new_file(f"values{number}") as dataset:
                add(dataset, f"slope{number}", "node", plane.slope())
        self.load("mesh0", "values0", "mesh1", "values1", "t")
        for number, plane in enumerate(planes):
            self.assert_slope(plane, f"variable = 'slope{number}'")

    def test_a_lattice_gets_its_vertices_when_it_needs_them(self):
        lattice = Plane(patch().vertices, patch().triangles.tolist())
        self.load("--variable", "place", write_ugrid("a.nc", lattice, DEGREES), "t")
        self.assertTrue(self.value(f"SELECT mesh::text = (SELECT tri_mesh_agg(cell, geom)::text FROM {CELLS}) "
                                   "FROM t_mesh"))
        self.execute("CREATE TABLE nets AS SELECT tri_from_geometry(tri_cell(mesh, 7), mesh, 'center') FROM t_mesh")
        self.load("-a", "a.nc", "t")
        self.assert_slope(lattice, "variable = 'slope'")
        self.assertTrue(self.value("SELECT tri_from_geometry(tri_cell(mesh, 7), mesh, 'center') = (TABLE nets) "
                                   "FROM t_mesh"))

    def test_so_does_a_globe(self):
        shape = globe(3)
        with cf_file("a.nc", shape, uuid=UUID) as dataset:
            for name, values in zip(("vlon", "vlat", "height"), (*shape.vertices.T, shape.points[:, 2])):
                add(dataset, name, "vertex", values, units="degrees")
            add(dataset, "vertex_of_cell", "nv cell", shape.triangles.T + 1, "i4")
        self.load("--variable", "place", "a.nc", "t")
        self.execute("CREATE TABLE nets AS SELECT tri_mesh_net(mesh) FROM t_mesh")
        for _ in range(2):
            self.load("-a", "a.nc", "t")
        self.assertTrue(self.value("SELECT tri_mesh_net(mesh) = (TABLE nets) FROM t_mesh"))
        np.testing.assert_allclose(self.values_at(shape.vertices, "variable = 'height'"), shape.points[:, 2], atol=1e-6)

    def test_the_same_cells_on_other_vertices(self):
        self.load(write_ugrid("a.nc", MIXED), "t")
        turned = Plane(MIXED.vertices[::-1], [[29 - vertex for vertex in face] for face in MIXED.faces])
        self.assert_server_refuses("b.nc: .*other numbers for its vertices", "-a", write_ugrid("b.nc", turned), "t")
        self.assert_refused("b.nc: it numbers its vertices otherwise than a.nc", "--grid", "a.nc", "b.nc", "t")
        longer = MIXED._replace(vertices=np.vstack([MIXED.vertices, MIXED.vertices[:2] + 1]))
        self.assert_server_refuses("ERROR: +c.nc: ", "-a", write_ugrid("c.nc", longer), "t")

    def test_counts_that_no_mesh_holds(self):
        with ugrid_file("a.nc", MIXED) as dataset:
            dataset.createDimension("many", 2 ** 31 - 1)
            dataset.createVariable("huge", "i4", ("many", "mesh_corner"), chunksizes=(10, 4))
            dataset["mesh"].face_node_connectivity = "huge"
        self.assert_refused("a.nc: it claims 2147483647 cells", "a.nc", "t")


class Conventions(ModelTest):
    def write_fvcom(self, degrees, metres):
        with new_file() as dataset:
            for name, values, about in zip(("lon", "lat", "x", "y"), (*degrees.T, *metres.T),
                                           (*DEGREES, {"units": "meters"}, {"units": "meters"})):
                add(dataset, name, "node", values, "f4", **about)
            for name, values, about in zip(("lonc", "latc"), BAY.centres.T, DEGREES):
                add(dataset, name, "nele", values, **about)
            for name in ("nv", "nbe", "aw0"):
                add(dataset, name, "three nele", BAY.table(1).T, "i4")
            add(dataset, "nbsn", "maxnode node", np.ones((9, 30)))
            add(dataset, "siglay", "siglay node", np.zeros((2, 30)), positive="up")
            since = {"units": "days since 1858-11-17 00:00:00", "time_zone": "UTC"}
            add(dataset, "time", "time", 60000 + np.array([1, 2]) / 1440, "f4", **since)
            add(dataset, "Itime", "time", [60000] * 2, "i4", **since)
            add(dataset, "Itime2", "time", [60000, 120000], "i4", units="msec since 00:00:00")
            add(dataset, "temp", "time siglay node", np.arange(4).reshape(2, 2, 1) + BAY.slope())
            add(dataset, "ua", "nele", BAY.numbers)
        return "a.nc"

    def test_fvcom(self):
        self.load(self.write_fvcom(BAY.vertices + (360, 0), TRIANGLES.vertices), "t")
        self.assert_cells(BAY, 4326)
        self.assert_variables("temp", "ua")
        self.assertEqual(self.times(), ["2023-02-25 00:01:00", "2023-02-25 00:02:00"])
        self.assert_slope(BAY, "level = 2 AND valid_time::time = '00:02'", 3)
        self.load("-d", "-s", "32610", "a.nc", "t")
        self.assert_cells(TRIANGLES, 32610)
        self.load("-d", self.write_fvcom(BAY.vertices * 0, TRIANGLES.vertices), "t")
        self.assert_cells(TRIANGLES)

    def test_vertices_are_not_centres(self):
        with new_file() as dataset:
            for name, values in zip(("lon", "lat", "zeta"), (*patch().centres.T, patch().numbers)):
                add(dataset, name, "node", values, units="degrees")
        self.assert_refused("a.nc: it does not say where its vertices are", "a.nc", "t")

    def test_anuga(self):
        place = TRIANGLES._replace(vertices=TRIANGLES.vertices + (368000.5, 8128000.25))
        for srid, first_time, attributes in (
                (32755, "2011-02-03 00:00:00", {"zone": 55, "false_northing": 10000000, "starttime": 1296691200}),
                (32617, "1970-01-01 00:00:00", {"zone": 17, "false_northing": 10000000, "hemisphere": "northern"}),
                (28992, "1970-01-01 00:00:00", {"zone": -1, "epsg": 28992, "starttime": 0})):
            with new_file(xllcorner=368000.5, yllcorner=8128000.25, **attributes) as dataset:
                for name, values in zip("xy", TRIANGLES.vertices.T):
                    add(dataset, name, "number_of_points", values, "f4")
                add(dataset, "volumes", "number_of_volumes number_of_vertices", TRIANGLES.table(), "i4")
                add(dataset, "time", "number_of_timesteps", [0, 90.5])
                add(dataset, "stage", "number_of_timesteps number_of_points", [place.slope(), place.slope() + 1])
                add(dataset, "stage_c", "number_of_timesteps number_of_volumes", [place.numbers] * 2)
            self.load("-d", "a.nc", "t")
            self.assert_cells(place, srid)
            self.assertEqual(self.times()[0], first_time)
        self.assertNotIn("1970", self.load("-d", "--start", "2024-10-17T06:00+02", "a.nc", "t"))
        self.assert_variables("stage", "stage_c")
        self.assert_slope(place, "variable = 'stage' AND valid_time = '2024-10-17 04:01:30.5'", 1)

    def test_tuflow_fv(self):
        layers = 1 + np.arange(len(MIXED.faces)) % 3
        with new_file(spherical="false") as dataset:
            for name, values in zip(("node_X", "node_Y", "node_Zb"), (*MIXED.vertices.T, MIXED.slope())):
                add(dataset, name, "NumVert2D", values, units="m")
            add(dataset, "cell_node", "NumCells2D MaxNumCellVert", MIXED.table(1, 5), "i4")
            for name, values in (("cell_Nvert", list(map(len, MIXED.faces))), ("NL", layers), ("cell_X", layers),
                                 ("idx3", np.cumsum(layers) - layers + 1)):
                add(dataset, name, "NumCells2D", values, "i4")
            add(dataset, "ResTime", "Time", [24.5], units="hours",
                long_name="output time relative to 01/02/1990 06:00:00")
            add(dataset, "H", "Time NumCells2D", [MIXED.numbers])
            add(dataset, "SAL", "Time NumCells3D", [[cell + layer / 4 for cell, count in zip(MIXED.numbers, layers)
                                                     for layer in range(count)]])
        self.load("a.nc", "t")
        self.assert_cells(MIXED)
        self.assert_variables("H", "SAL", "node_Zb")
        self.assertEqual(self.times(), ["1990-02-02 06:30:00"])
        self.assert_fields([np.where(layer < layers, MIXED.numbers + layer / 4, np.nan) for layer in range(3)],
                           "WHERE variable = 'SAL' ORDER BY level")

    def test_older_fesom(self):
        for nodes in (BAY.vertices.T, np.radians(BAY.vertices.T)):
            with new_file() as dataset:
                add(dataset, "nodes", "n2 nod_n", nodes)
                add(dataset, "elements", "n3 elem_n", BAY.table(1).T, "i4")
                add(dataset, "nod_in_elem2D", "N nod_n", np.ones((8, 30)), "i4")
                add(dataset, "zbar_n_bottom", "nod_n", BAY.slope())
            self.load("-d", "a.nc", "t")
            self.assert_cells(BAY, 4326)
            self.assert_variables("zbar_n_bottom")

    def test_other_names_for_the_same_tables(self):
        for table, x, y in (("element", "x", "y"), ("tri", "longitude", "latitude"), ("elem", "lon", "lat"),
                            ("NetElemNode", "NetNode_x", "NetNode_y")):
            with self.subTest(table):
                with new_file() as dataset:
                    for name, values, about in zip((x, y, "depth"), (*BAY.vertices.T, BAY.slope()), (*DEGREES, {})):
                        add(dataset, name, "points", values, **about)
                    add(dataset, table, "triangles three", BAY.table(1), "i4")
                self.load("-d", "a.nc", "t")
                self.assert_cells(BAY, 4326)
                self.assert_slope(BAY, "true")

    def test_adcirc(self):
        for units, time in (("seconds since 2020-07-22 12:00:00     ! NCDATE", "2020-07-22 12:01:00"),
                            ("seconds since Met", "1970-01-01 00:01:00")):
            with ugrid_file("a.nc", BAY, DEGREES) as dataset:
                add(dataset, "time", "time", [60], units=units)
                add(dataset, "zeta", "time node", [[-99999, *range(29)]], dry_Value=-99999.0)
                add(dataset, "noff", "nele", BAY.numbers, mesh="mesh", location="face")
            self.load("-d", "a.nc", "t")
            self.assertEqual(self.times(), [time])
        self.assert_fields([[np.nan, *range(29)]], "WHERE variable = 'zeta'")
        self.assert_numbers_in_place(BAY, "variable = 'noff'")

    def test_schism(self):
        with new_file() as dataset:
            add(dataset, "time", "time", [3600], base_date=" 2000  2  1       0.00       8.00", i23d=0)
            add(dataset, "hvel", "time nSCHISM_hgrid_node nSCHISM_vgrid_layers two",
                [MIXED.slope()[:, None, None] + np.arange(6).reshape(3, 2)])
        self.load("--grid", write_ugrid("out2d.nc", MIXED), "a.nc", "t")
        self.assertEqual(self.times(), ["2000-02-01 09:00:00"])
        self.assert_slope(MIXED, "variable = 'hvel[two=2]' AND level = 3", 5)

    def test_bounds_with_any_corners(self):
        with new_file() as dataset:
            for axis, name in enumerate(("xcc", "ycc")):
                add(dataset, name, "nFlowElem", MIXED.centres[:, axis], bounds=f"{name}_ends",
                    standard_name=f"projection_{name[0]}_coordinate")
                add(dataset, f"{name}_ends", "nFlowElem most", np.append(MIXED.vertices[:, axis], -999)[MIXED.table()],
                    fill=-999)
            add(dataset, "s1", "nFlowElem", MIXED.numbers)
        self.load("a.nc", "t")
        self.assert_cells(MIXED)
        self.assert_numbers_in_place(MIXED)
