"""Times scipy, cdo and matplotlib for the SQL file of the same name: peers.py means|rasters|surface

Each takes its input from the benchmark's tables, and fails unless its result agrees with mpptri's.
"""
import io
import statistics
import subprocess
import sys
import tempfile
import time

import netCDF4
import numpy


def query(sql, dtype=float):
    text = subprocess.check_output(["psql", "-XAtq", "-F", " ", "-c", sql], text=True)
    return numpy.loadtxt(io.StringIO(text), dtype=dtype)


def median_ms(work, runs=5):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return round(statistics.median(times), 1)


def write_steps(path, steps):
    """The values of forecast_steps, in the form of NetCDF that is quickest to read."""
    field = query("SELECT unnest(field) FROM forecast", numpy.float32).astype(float)
    centres = query("SELECT ST_X(center), ST_Y(center) FROM forecast_cells ORDER BY cell")
    with netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_OFFSET") as file:
        file.createDimension("time", None)
        file.createDimension("cell", len(field))
        file.createVariable("time", "f8", "time").units = "hours since 2000-01-01"
        for name, units, values in zip(("lon", "lat"), ("degrees_east", "degrees_north"), centres.T):
            file.createVariable(name, "f8", "cell").units = units
            file[name][:] = values
        file.createVariable("t", "f4", ("time", "cell")).coordinates = "lon lat"
        for step in range(steps):
            file["time"][step] = step
            file["t"][step] = field + (step + 1) / 100


def means(folder):
    import scipy.sparse

    basins, cells, areas = query(
        "SELECT id - 1, cell - 1, area / sum(area) OVER (PARTITION BY id) "
        "FROM forecast, means_basins, tri_cell_weights(geom, mesh)").T
    write_steps(f"{folder}/steps.nc", 200)
    with netCDF4.Dataset(f"{folder}/steps.nc") as file:
        file.set_auto_maskandscale(False)
        weights = scipy.sparse.csr_matrix(
            (areas, (basins.astype(int), cells.astype(int))), shape=(2000, file["t"].shape[1]))

        def work():
            return [weights @ file["t"][step] for step in range(200)]

        numpy.testing.assert_allclose(work()[-1], query(
            "SELECT unnest(tri_field_means(s.field, mesh, places)) "
            "FROM forecast, means_places, forecast_steps AS s WHERE step = 200"))
        return median_ms(work)


def rasters(folder):
    write_steps(f"{folder}/steps.nc", 50)
    grid = query("SELECT upperleftx + scalex / 2, scalex, upperlefty + scaley / 2, scaley "
                 "FROM rasters_template, ST_MetaData(rast)")
    with open(f"{folder}/pixels", "w") as file:
        print("gridtype = lonlat\nxsize = 1000\nysize = 1000", file=file)
        print("xfirst = {}\nxinc = {}\nyfirst = {}\nyinc = {}".format(*grid), file=file)
    command = ["cdo", "-s", "remapnn,pixels", "steps.nc", "pixels.nc"]
    result = median_ms(lambda: subprocess.run(command, cwd=folder, check=True), runs=3)
    ours = query("SELECT coalesce(value, 'NaN') FROM forecast, rasters_template, forecast_steps AS s, "
                 "unnest(ST_DumpValues(tri_field_raster(s.field, mesh, rast), 1)) AS value "
                 "WHERE step = 50", numpy.float32)
    with netCDF4.Dataset(f"{folder}/pixels.nc") as file:
        # The nearest centre is not always that of the cell which has the pixel.
        assert (file["t"][-1].ravel() == ours).sum() > 0.8 * numpy.isfinite(ours).sum()
    return result


def triangles_of(name):
    """Cells and vertices are numbered along a curve, which suits matplotlib best."""
    corners = query(
        "SELECT ST_X(p.geom), ST_Y(p.geom), tri_value(field, mesh, p.geom, 'linear') FROM surfaces, LATERAL ("
        "SELECT geom FROM tri_cells(tri_mesh_net(mesh), mesh) ORDER BY geom) AS c, ST_DumpPoints(c.geom) AS p "
        f"WHERE name = '{name}' AND path[2] < 4")
    _, first, vertex = numpy.unique(corners[:, 0] + 1j * corners[:, 1], return_index=True, return_inverse=True)
    x, y, z = corners[numpy.sort(first)].T.copy()
    return x, y, z, first.argsort().argsort()[vertex].reshape(-1, 3).astype(numpy.int32)


def surface_times(name):
    from matplotlib import _tri, tri

    x, y, z, triangles = triangles_of(name)
    levels = [z.min() - 1, *query(f"SELECT unnest(breaks) FROM surfaces WHERE name = '{name}'"), z.max() + 1]

    def bands():
        generator = _tri.TriContourGenerator(tri.Triangulation(x, y, triangles).get_cpp_triangulation(), z)
        return [generator.create_filled_contour(low, high) for low, high in zip(levels, levels[1:])]

    at_x, at_y, ours = query(
        "SELECT ST_X(geom), ST_Y(geom), tri_value(field, mesh, geom, 'linear') "
        f"FROM surfaces JOIN surface_points USING (name) WHERE name = '{name}' ORDER BY id").T.copy()
    interpolate = tri.LinearTriInterpolator(tri.Triangulation(x, y, triangles), z)
    numpy.testing.assert_allclose(interpolate(at_x, at_y), ours, atol=1e-4)
    return name, median_ms(bands), median_ms(lambda: interpolate(at_x, at_y))


def surface(_):
    return ", ".join(str(surface_times(name)) for name in ("forecast", "graded 1"))


with tempfile.TemporaryDirectory() as scratch:
    print({"means": means, "rasters": rasters, "surface": surface}[sys.argv[1]](scratch))
