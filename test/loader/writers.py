"""Writes files of each format for the tests."""
from contextlib import contextmanager
from pathlib import Path

import eccodes
import netCDF4
import numpy as np

UUID = "0123456789abcdef0123456789abcdef"
MISSING = -12345.0

TEMPERATURE = {
    "centre": 215, "tablesVersion": 21, "productDefinitionTemplateNumber": 0, "dataDate": 20260423, "dataTime": 1200,
    "discipline": 0, "parameterCategory": 0, "parameterNumber": 0, "typeOfGeneratingProcess": 2,
    "typeOfFirstFixedSurface": 103, "scaleFactorOfFirstFixedSurface": 0, "scaledValueOfFirstFixedSurface": 2,
    "gridDefinitionTemplateNumber": 101, "numberOfGridInReference": 1, "uuidOfHGrid": UUID,
}


def message(values, packing="grid_simple", bits=24, **keys):
    """The temperature at 2 m, but for the keys. NaN goes into a bitmap."""
    handle = eccodes.codes_grib_new_from_samples("GRIB2")
    # Setting the type of either surface clears the numbers of both, so those go last.
    keys = {**TEMPERATURE, **keys, "numberOfDataPoints": len(values), "bitsPerValue": bits}
    for key, value in sorted(keys.items(), key=lambda item: item[0].startswith("scale")):
        (eccodes.codes_set_array if isinstance(value, list) else eccodes.codes_set)(handle, key, value)
    if np.isnan(values).any():
        eccodes.codes_set(handle, "bitmapPresent", 1)
        eccodes.codes_set(handle, "missingValue", MISSING)
    eccodes.codes_set_values(handle, np.nan_to_num(values, nan=MISSING))
    eccodes.codes_set(handle, "packingType", packing)
    data = eccodes.codes_get_message(handle)
    eccodes.codes_release(handle)
    return data


def decoded(data):
    handle = eccodes.codes_new_from_message(data)
    values = eccodes.codes_get_values(handle)
    eccodes.codes_release(handle)
    return values


def centre_messages(shape, **keys):
    """Longitudes, and latitudes."""
    return [message(values, parameterCategory=191, parameterNumber=number, **keys)
            for number, values in zip((2, 1), shape.centres.T)]


def write(name, *messages):
    Path(name).write_bytes(b"".join(messages))
    return name


def add(dataset, name, dimensions, values, kind="f8", fill=None, **attributes):
    """Adds a variable, and any dimension that is new."""
    dimensions = dimensions.split()
    for dimension, length in zip(dimensions, np.shape(values)):
        if dimension not in dataset.dimensions:
            dataset.createDimension(dimension, length)
    variable = dataset.createVariable(name, kind, dimensions, fill_value=fill)
    variable[...] = values
    variable.setncatts(attributes)


@contextmanager
def cf_file(name, shape, corners=True, radians=False, uuid=None, form="NETCDF4"):
    """A file with the dimension `cell`, and the variable `place`, which holds the cells' numbers."""
    convert = np.radians if radians else np.array
    with netCDF4.Dataset(name, "w", format=form) as dataset:
        if uuid:
            dataset.uuidOfHGrid = uuid
        for axis, (coordinate, units) in enumerate((("clon", "degrees_east"), ("clat", "degrees_north"))):
            add(dataset, coordinate, "cell", convert(shape.centres[:, axis]), units="radian" if radians else units,
                bounds=f"{coordinate}_bnds")
            if corners:
                add(dataset, f"{coordinate}_bnds", "cell nv", convert(shape.corners[..., axis]))
        add(dataset, "place", "cell", shape.numbers)
        yield dataset


def write_cf(name, shape, **settings):
    with cf_file(name, shape, **settings):
        return name


PROJECTED = [{"standard_name": f"projection_{axis}_coordinate", "units": "m"} for axis in "xy"]
DEGREES = [{"units": "degrees_east"}, {"units": "degrees_north"}]


def add_ugrid(dataset, vertices, table, name="mesh", axes=PROJECTED, dimensions=("node", "face"), **attributes):
    """The attributes are the table's."""
    add(dataset, name, "", 0, "i4", cf_role="mesh_topology", topology_dimension=2,
        node_coordinates=f"{name}_x {name}_y", face_node_connectivity=f"{name}_faces")
    for letter, values, about in zip("xy", vertices.T, axes):
        add(dataset, f"{name}_{letter}", dimensions[0], values, **about)
    add(dataset, f"{name}_faces", f"{dimensions[1]} {name}_corner", table, **{"kind": "i4", **attributes})


@contextmanager
def ugrid_file(name, plane, axes=PROJECTED):
    """With the cells' numbers in `place`, and the plane's slope in `slope`."""
    with netCDF4.Dataset(name, "w") as dataset:
        add_ugrid(dataset, plane.vertices, plane.table(), axes=axes, fill=-1)
        add(dataset, "place", "face", plane.numbers, mesh="mesh", location="face")
        add(dataset, "slope", "node", plane.slope(), mesh="mesh", location="node")
        yield dataset


def write_ugrid(name, plane, axes=PROJECTED):
    with ugrid_file(name, plane, axes):
        return name


def selafin(plane, order=">", real="f4", origin=(0, 0), date=None, planes=0, times=(0, 90.5), epsg=0):
    """Each variable is the slope, plus 100 for each step, 10 for each variable and 1 for each plane before it."""
    def record(values, kind="i4"):
        data = values if isinstance(values, bytes) else np.array(values, order + kind).tobytes()
        mark = np.array(len(data), order + "i4").tobytes()
        return mark + data + mark

    levels, count = range(max(planes, 1)), len(plane.vertices)
    table = plane.table(1)
    if planes:
        table = np.vstack([np.hstack([table, table + count]) + level * count for level in levels[:-1]])
    records = [record(b"A title".ljust(80)), record([2, 0]), record(b"HAUTEUR D'EAU   M".ljust(32)),
               record("TEMPÉRATURE".encode("latin-1").ljust(32)),
               record([1, epsg, *origin, 0, 0, planes, 0, 0, date is not None]), record(date) if date else b"",
               record([len(table), count * len(levels), table.shape[1], 1]), record(table),
               record([0] * count * len(levels)),
               *(record(np.tile(axis, len(levels)), real) for axis in plane.vertices.T)]
    for step, time in enumerate(times):
        records += [record([time], real), *(record([plane.slope() + 100 * step + 10 * variable + level
                                                    for level in levels], real) for variable in range(2))]
    return b"".join(records)


def node_lines(plane, number, start=""):
    return [f"{start}{number(index)} {x:.6e} {y:.6e} {z:.7f}"
            for index, ((x, y), z) in enumerate(zip(plane.vertices, plane.slope()))]


def fort14(plane, number=lambda index: index + 1):
    elements = [f"{number(index)} {len(face)} " + " ".join(str(number(vertex)) for vertex in face)
                for index, face in enumerate(plane.faces)]
    return "\n".join(["2020 10 bay", f"{len(plane.faces)} {len(plane.vertices)}", *node_lines(plane, number), *elements,
                      "0 = Number of open boundaries", ""])


def sms(plane, number=lambda index: index + 1, ending=lambda index: " 1"):
    elements = [f"{'E3T' if len(face) == 3 else 'E4Q'} {number(index)} "
                + " ".join(str(number(vertex)) for vertex in face) + ending(index)
                for index, face in enumerate(plane.faces)]
    return "\n".join(["MESH2D", 'MESHNAME "bay"', *elements, *node_lines(plane, number, "ND "), "NS 1 2 -3", ""])
