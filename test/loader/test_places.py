"""Where a NetCDF mesh lies: its coordinate system, rotated poles, and the spelling of longitudes."""
import netCDF4
import numpy as np

from harness import CELLS, LoaderTest
from shapes import Plane, irregular, patch
from writers import DEGREES, add, add_ugrid, cf_file, ugrid_file, write_cf, write_ugrid

PLANE = irregular(155000, 463000, 64)
ROTATED = [{"standard_name": f"grid_{name}", "units": "degrees"} for name in ("longitude", "latitude")]
WKT = 'PROJCS["RD",GEOGCS["Amersfoort",AUTHORITY["EPSG","4289"]],UNIT["metre",1,AUTHORITY["EPSG","9001"]]{}]'
WKT2 = 'PROJCRS["RD",BASEGEOGCRS["Amersfoort",ID["EPSG",4289]],ID["EPSG",28992]]'


class Systems(LoaderTest):
    def srid(self, *arguments):
        self.load("-d", *arguments, "t")
        return self.value("SELECT srid FROM t_mesh, tri_mesh_info(mesh)")

    def write(self, mapping, plane=PLANE, axes=({}, {}), reference="crs"):
        with ugrid_file("a.nc", plane, axes) as dataset:
            add(dataset, "crs", "", 0, "i4", **mapping)
            dataset["place"].grid_mapping = reference
        return "a.nc"

    def test_grid_mappings(self):
        for mapping, srid in (({"epsg": 28992}, 28992), ({"epsg": 0, "EPSG_code": "EPSG:0"}, 0),
                              ({"epsg_code": "EPSG:28992"}, 28992), ({"crs_wkt": WKT.format("")}, 0),
                              ({"crs_wkt": WKT.format(',AUTHORITY["EPSG","28992"]')}, 28992),
                              ({"spatial_ref": WKT2}, 28992)):
            with self.subTest(mapping):
                self.assertEqual(self.srid(self.write(mapping)), srid)

    def test_degrees(self):
        plane = irregular(5, 52, 0.01)
        datum = {"grid_mapping_name": "latitude_longitude", "epsg": 4258}
        self.assertEqual(self.srid(write_ugrid("a.nc", plane, ({}, {}))), 0)
        self.assertEqual(self.srid(write_ugrid("a.nc", plane, [{"standard_name": "longitude"},
                                                               {"standard_name": "latitude"}])), 4326)
        self.assertEqual(self.srid(self.write(datum, plane)), 4258)
        self.assertEqual(self.srid(self.write({"epsg": 28992}, plane, DEGREES)), 4326)
        self.assertEqual(self.srid(self.write(datum, plane, DEGREES, "crs: mesh_x mesh_y other: a b")), 4258)
        self.assertEqual(self.srid(self.write(datum, plane, DEGREES, "crs: a b")), 4326)

    def test_the_option_overrules_the_file(self):
        self.assertEqual(self.srid("-s", "EPSG:32631", self.write({"epsg": 28992})), 32631)
        self.assertEqual(self.srid("-s", "28992", write_ugrid("b.nc", PLANE, DEGREES)), 28992)
        self.assert_refused("b.nc: cell 1 lies beyond a pole, at 15.* give their SRID with -s", "b.nc", "t")
        self.assert_refused("a.nc: cell 1 lies beyond a pole", "-s", "4326", "a.nc", "t")

    def test_appending(self):
        self.load("-s", "28992", write_ugrid("a.nc", PLANE), "t")
        self.load("-a", "a.nc", "t")
        self.assert_cells(PLANE, 28992)
        self.assert_server_refuses("a.nc: the stored mesh .* has the SRID 28992", "-a", "-s", "32631", "a.nc", "t")


class Longitudes(LoaderTest):
    def west(self):
        return self.value("SELECT ST_XMin(envelope) FROM t_mesh, tri_mesh_info(mesh)")

    def test_a_mesh_comes_into_the_usual_range_unless_it_crosses_180(self):
        for middle, expected in ((288, -72), (0, 0), (180, 180), (8, 8)):
            shape = patch(middle)
            for corners in (True, False):
                with self.subTest(middle, corners=corners):
                    with cf_file("a.nc", shape, corners) as dataset:
                        for name in {"clon", "clon_bnds"} & dataset.variables.keys():
                            dataset[name][:] %= 360
                    self.load("-d", "a.nc", "t")
                    self.assertAlmostEqual(self.west(), expected - 0.5, delta=0.1)
                    self.assert_numbers_in_place(shape)

    def test_appending_finds_a_mesh_that_was_stored_to_360(self):
        """The identifier is what release 1.2.0 gave this file."""
        plane = Plane(np.array([(288, 47), (289, 47), (288.5, 47.5)]), [[0, 1, 2]])
        self.load("--variable", "place", write_ugrid("a.nc", plane, DEGREES), "t")
        self.execute("UPDATE t_mesh SET mesh = (SELECT tri_mesh_agg(cell, ST_Translate(geom, 360, 0)) "
                     f"FROM {CELLS})")
        self.load("-a", "--variable", "place", "a.nc", "t")
        self.assertEqual(self.rows("SELECT mesh_id FROM t"), [("2f291d557b47f57de690cda1fab05863",)])

    def test_rotated_poles_against_proj(self):
        plane = irregular(-3, 2, 0.5)
        for longitude, latitude, turn in ((-170, 43, 0), (60, -30, 25), (180, 90, 0)):
            with self.subTest(longitude=longitude):
                with ugrid_file("a.nc", plane, ROTATED) as dataset:
                    add(dataset, "pole", "", 0, grid_mapping_name="rotated_latitude_longitude",
                        grid_north_pole_longitude=longitude, grid_north_pole_latitude=latitude,
                        north_pole_grid_longitude=turn)
                    dataset["place"].grid_mapping = "pole"
                self.load("-c" if longitude == -170 else "-a", "a.nc", "t")
                system = f"+proj=ob_tran +o_proj=longlat +o_lat_p={latitude} +o_lon_p={turn} +lon_0={longitude + 180}"
                true = self.rows("SELECT ST_X(point), ST_Y(point) FROM (VALUES " + ", ".join(
                    f"({x}, {y})" for x, y in plane.centres) + f") AS rotated (x, y), ST_Transform(ST_Point(x, y), "
                    f"'{system} +R=6371000', '+proj=longlat +R=6371000') AS point")
                found = self.values_at(true, "variable = 'place'")
                self.assertEqual([number for number in found if number], plane.numbers.tolist())

    def test_true_coordinates_before_rotated_ones(self):
        shape = patch()
        with netCDF4.Dataset("a.nc", "w") as dataset:
            add_ugrid(dataset, shape.vertices - (8, 46), shape.triangles, axes=ROTATED)
            for name, values, about in zip("uv", shape.vertices.T, DEGREES):
                add(dataset, name, "node", values, **about)
            add(dataset, "place", "face", shape.numbers)
        with netCDF4.Dataset("b.nc", "w") as dataset:
            for name, values, about in zip("rsuv", (*(shape.centres - (8, 46)).T, *shape.centres.T), ROTATED + DEGREES):
                add(dataset, name, "cell", values, **about)
            add(dataset, "place", "cell", shape.numbers)
        for name in ("a.nc", "b.nc"):
            self.load("-d", name, "t")
            self.assert_numbers_in_place(shape)

    def test_icon_is_not_rotated(self):
        with netCDF4.Dataset(write_cf("a.nc", patch(), radians=True), "a") as dataset:
            dataset["clon"].standard_name, dataset["clat"].standard_name = "grid_longitude", "grid_latitude"
        self.load("a.nc", "t")
        self.assert_numbers_in_place(patch())
