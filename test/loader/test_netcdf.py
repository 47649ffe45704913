"""What is read from NetCDF."""
import bz2
from pathlib import Path

import netCDF4
import numpy as np

from harness import LoaderTest
from shapes import patch
from writers import UUID, add, cf_file, message, write, write_cf

MESH = patch()


def slices(*lengths):
    """Fields whose first values count up from 1."""
    return np.arange(np.prod(lengths)).reshape(*lengths, 1) + MESH.numbers


def write_ugrid(table, dimensions, units="degrees", dimension=None, **attributes):
    with netCDF4.Dataset("ugrid.nc", "w") as dataset:
        add(dataset, "mesh", "", 0, "i4", cf_role="mesh_topology", topology_dimension=2, node_coordinates="y x",
            face_node_connectivity="corners", edge_dimension="link",
            **({"face_dimension": dimension} if dimension else {}))
        add(dataset, "x", "node", MESH.vertices[:, 0], standard_name="longitude", units=units)
        add(dataset, "y", "node", MESH.vertices[:, 1], standard_name="latitude", units=units)
        add(dataset, "corners", dimensions, table, "i4", fill=-9, **attributes)
        add(dataset, "place", "face", MESH.numbers, mesh="mesh", location="face")
        add(dataset, "depth", "node", MESH.vertices[:, 0], mesh="mesh", location="node")
        add(dataset, "flow", "link", np.ones(69))
    return "ugrid.nc"


class Meshes(LoaderTest):
    def assert_true_corners(self):
        """Centres would place them only to a part in a thousand or so."""
        corners = self.value("SELECT ST_AsGeoJSON(tri_cell(mesh, 1), 15)::json FROM t_mesh")["coordinates"][0][:3]
        np.testing.assert_allclose(sorted(corners), sorted(MESH.corners[0].tolist()), rtol=0, atol=1e-10)
        self.assert_numbers_in_place(MESH, "variable = 'place'")

    def test_bounds(self):
        for settings in ({}, {"radians": True, "form": "NETCDF3_CLASSIC"}):
            with self.subTest(settings):
                self.load("-d", write_cf("a.nc", MESH, **settings), "t")
                self.assertEqual(self.rows("SELECT variable FROM t"), [("place",)])
                self.assert_true_corners()

    def test_centres_alone(self):
        self.load(write_cf("a.nc", MESH, corners=False), "t")
        self.assert_numbers_in_place(MESH)

    def test_corners_beat_the_centres_of_grid(self):
        self.load("--grid", write_cf("grid.nc", MESH, corners=False), write_cf("a.nc", MESH), "t")
        self.assert_true_corners()

    def test_ugrid(self):
        padded = np.pad(MESH.triangles, ((0, 0), (0, 1)), constant_values=-9)
        for table, dimensions, settings in (
                (MESH.triangles, "face three", {}),
                (MESH.triangles + 1, "face three", {"start_index": 1}),
                (MESH.triangles.T + 1, "three face", {"start_index": 1}),
                (padded.T, "four face", {"dimension": "face", "start_index": 0})):
            with self.subTest(dimensions, **settings):
                notes = self.load("-d", write_ugrid(table, dimensions, **settings), "t")
                self.assertIn("on edges: flow\n", notes)
                self.assertEqual(self.rows("SELECT variable FROM t ORDER BY 1"), [("depth",), ("place",)])
                self.assert_true_corners()

    def test_ugrid_faults(self):
        self.assert_refused("ugrid.nc: corners names a vertex that is not there, counting from 1",
                            write_ugrid(MESH.triangles, "face three", start_index=1), "t")
        self.assert_refused('ugrid.nc: the units of x are "m"', write_ugrid(MESH.triangles, "face three", "m"), "t")
        self.assert_refused("ugrid.nc: corners names a vertex that is not there, counting from 0: cell .* has 30",
                            write_ugrid(np.where(MESH.triangles == 7, 30, MESH.triangles), "face three"), "t")

    def test_icon_grid_for_bare_data(self):
        with cf_file("grid.nc", MESH, corners=False, radians=True, uuid="01234567-89AB-CDEF-0123-456789abcdef") as grid:
            add(grid, "vlon", "vertex", np.radians(MESH.vertices[:, 0]), units="radian")
            add(grid, "vlat", "vertex", np.radians(MESH.vertices[:, 1]), units="radian")
            add(grid, "vertex_of_cell", "nv cell", MESH.triangles.T + 1, "i4")
        with netCDF4.Dataset("data.nc", "w") as data:
            add(data, "place", "points", MESH.numbers)
            add(data, "vn", "ncells_2", np.ones(69), number_of_grid_in_reference=3)
        packed = write("grid.nc.bz2", bz2.compress(Path("grid.nc").read_bytes()))
        self.assertIn("on edges: vn", self.load("--grid", packed, "data.nc", write("a", message(MESH.numbers)), "t"))
        self.assertEqual(self.rows("SELECT mesh_id, variable FROM t ORDER BY 2"), [(UUID, "2t"), (UUID, "place")])
        self.assert_true_corners()

        self.load("-d", "grid.nc", "t")
        self.assertEqual(self.rows("SELECT variable FROM t"), [("place",)])

    def test_a_mesh_without_fields(self):
        with cf_file("a.nc", MESH) as dataset:
            dataset["clon"].coordinates = "place"
        self.assertIn("a.nc has no field", self.load("a.nc", "t"))
        self.assertEqual(self.rows("SELECT (tri_mesh_info(mesh)).cells, (SELECT count(*) FROM t) FROM t_mesh"),
                         [(40, 0)])

    def test_values_that_give_no_field(self):
        with cf_file("a.nc", MESH) as dataset:
            dataset["clon"].coordinates = "place"
            add(dataset, "flow", "edge", np.ones(69))
            dataset.createVariable("cover", dataset.createEnumType("u1", "kinds", {"sea": 0}), ("cell",), fill_value=0)
        self.assert_refused("on edges: flow\n.*an enumeration.*: cover\n.*\n.*a.nc: no field on cells", "a.nc", "t")


class Fields(LoaderTest):
    def labels(self, columns):
        self.load("-d", "a.nc", "t")
        return self.rows(f"SELECT {columns} FROM t WHERE variable <> 'place' ORDER BY field[1], variable")

    def test_fill_scale_and_offset(self):
        packed = np.where(MESH.numbers == 3, -1, np.where(MESH.numbers == 4, -2, MESH.numbers))
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "a", "cell", packed, "i2", fill=-1, missing_value=np.int16(-2), scale_factor=0.1,
                add_offset=273.15)
            dataset.createVariable("b", "f4", ("cell",))
        self.load("--variable", "a", "--variable", "b", "a.nc", "t")
        self.assert_fields([np.where(packed < 0, np.nan, packed * 0.1 + 273.15), packed * np.nan], "ORDER BY variable")

    def test_every_kind_of_float_arrives_exactly(self):
        random = np.random.default_rng(2)
        mesh = patch(columns=120, rows=100, side=0.01)
        tens = (10.0 ** np.arange(-45, 39)).astype(np.float32)
        special = [0, np.nan, np.inf, -np.inf, 1e300, -1e-300, 1 + 2 ** -24, 1 + 2 ** -24 + 2 ** -50, 3.4028235e38,
                   *tens, *np.nextafter(tens, np.float32(0)), *np.nextafter(tens, np.float32(np.inf))]
        values = random.integers(0, 0x7f800000, 24000, np.uint32).view(np.float32) * random.choice([-1.0, 1.0], 24000)
        values[:len(special)] = special
        with cf_file("a.nc", mesh) as dataset:
            dataset["place"][:] = values
        self.load("a.nc", "t")
        with np.errstate(over="ignore"):
            self.assert_fields([values])

    def test_dimensions_in_any_order(self):
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "z", "z", [0.1, 2], "f4", standard_name="depth")
            add(dataset, "time", "time", [0, 90], units="minutes since 2020-02-29 01:00:00 +01:00")
            add(dataset, "run", "run", [4, 7], "i4", standard_name="realization")
            add(dataset, "a", "time cell run z", np.moveaxis(slices(2, 2, 2), -1, 1), long_name="Heat", units="K")
        self.assertEqual(self.labels("description, units, level_type, valid_time, member, level"), [
            ("Heat", "K", "depth", f"2020-02-29T{time}:00+00:00", member, level)
            for time in ("00:00", "01:30") for member in (4, 7) for level in (0.1, 2)])
        self.assert_fields(slices(8), "WHERE variable = 'a' ORDER BY field[1]")

    def test_dimensions_without_a_column(self):
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "a", "tile layer cell", slices(2, 2))
            add(dataset, "kind", "kind", np.array(["oak", "fir"], object), str)
            add(dataset, "b", "kind member cell", slices(2, 1) + 10)
        self.assertEqual(self.labels("variable, level_type, level, member"), [
            *((f"a[tile={tile}]", "layer", layer, None) for tile in (1, 2) for layer in (1, 2)),
            ("b[kind=oak]", None, None, 1), ("b[kind=fir]", None, None, 1)])

    def test_files_of_one_slice_each(self):
        for layer in (1, 2):
            with cf_file("a.nc", MESH) as dataset:
                add(dataset, "layer", "", layer)
                add(dataset, "kind", "", np.array("oak", object), str)
                add(dataset, "crs", "", 0, grid_mapping_name="latitude_longitude")
                add(dataset, "weights", "other", [1, 2])
                dataset["place"].coordinates = "layer kind crs"
            self.assertIn("on no cells: weights", self.load("-c" if layer == 1 else "-a", "a.nc", "t"))
        self.assertEqual(self.rows("SELECT variable, level_type, level FROM t ORDER BY level"),
                         [("place[kind=oak]", "layer", 1), ("place[kind=oak]", "layer", 2)])

    def test_times(self):
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "icon", "icon", [19790131.75, 20200101 + 1 / 72], units="day as %Y%m%d.%f")
            add(dataset, "model", "model", [59.5], units="days since 2020-01-01", calendar="noleap")
            add(dataset, "a", "icon cell", slices(2))
            add(dataset, "b", "model cell", slices(1) + 10)
        self.assertEqual(self.labels("valid_time::text, reference_time"), [
            (f"{time}:00+00", None) for time in ("1979-01-31 18:00", "2020-01-01 00:20", "2020-03-01 12:00")])

    def test_forecast_steps_and_scalar_coordinates(self):
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "time", "", 86400, standard_name="forecast_reference_time", units="seconds since 1970-01-01")
            add(dataset, "step", "step", [0.25, 6], standard_name="forecast_period", units="hours")
            add(dataset, "height", "", 2, positive="up")
            add(dataset, "number", "", 5, "i8")
            add(dataset, "a", "step cell", slices(2), coordinates="number height gone clon clat")
        self.assertEqual(self.labels("reference_time::text, valid_time::text, level_type, level, member"), [
            ("1970-01-02 00:00:00+00", f"1970-01-02 {time}:00+00", "height", 2, 5) for time in ("00:15", "06:00")])

    def test_periods(self):
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "time", "time", [3], units="hours since 2020-01-01", bounds="ends")
            add(dataset, "ends", "time two", [[0, 6]])
            for name, method in (("a", "point"), ("b", "sum"), ("c", "maximum"), ("cmax", "maximum")):
                add(dataset, name, "time cell", slices(1), cell_methods=f"area: mean time: {method}")
        self.assertEqual(self.labels("variable, valid_time::time, period"), [
            ("a", "03:00:00", None), *((name, "06:00:00", "06:00:00") for name in ("b", "c_max", "cmax"))])

    def test_times_that_no_row_can_hold(self):
        for times, calendar, cause in (([59], "360_day", "is no time of the usual calendar"),
                                       ([1, 1], "standard", "two slices of a have the same time")):
            with cf_file("a.nc", MESH) as dataset:
                add(dataset, "time", "time", times, units="days since 2020-01-01", calendar=calendar)
                add(dataset, "a", "time cell", slices(len(times)))
            self.assert_refused(f"a.nc: .*{cause}", "a.nc", "t")
