"""What a NetCDF file says of a mesh's coordinate system."""
from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from netCDF4 import Dataset, Variable

from ... import sphere
from ...console import note
from ...errors import LoadError
from ...model import LONGITUDE_LATITUDE, Floats, System
from .axes import Axes
from .layouts import Layout
from .variable import attribute, named_by, number_attribute

ROTATED = "rotated_latitude_longitude"
CODE_ATTRIBUTES = ("epsg", "EPSG", "epsg_code", "EPSG_code")
WKT_ATTRIBUTES = ("crs_wkt", "spatial_ref", "wkt")
CODE = re.compile(r"(?:[A-Za-z]+:+ *)?(\d{1,6})(?:\.0)?")
# That of the whole system closes the text. Earlier ones are those of its datum and units.
WKT_CODE = re.compile(r'(?:AUTHORITY|ID)\["EPSG", *"?(\d{1,6})"?\]\s*(?:,\s*REMARK\[".*"\]\s*)?\]$', re.DOTALL)
UTM_ON_WGS84 = {"northern": 32600, "southern": 32700}


class Pole(NamedTuple):
    """The true place of a rotated grid's north pole, and the rotated longitude of the true one."""

    longitude: float
    latitude: float
    turn: float

    def turned_back(self, longitudes: Floats, latitudes: Floats) -> tuple[Floats, Floats]:
        sine, cosine = np.sin(np.radians(self.latitude)), np.cos(np.radians(self.latitude))
        x, y, z = sphere.vectors(longitudes.ravel() - self.turn, latitudes.ravel()).T
        east, north = sphere.degrees(np.column_stack([sine * x - cosine * z, y, cosine * x + sine * z]))
        return ((east + self.longitude) % 360 - 180).reshape(longitudes.shape), north.reshape(latitudes.shape)


def is_mapping(variable: Variable) -> bool:
    return any(attribute(variable, name) for name in ("grid_mapping_name", *CODE_ATTRIBUTES, *WKT_ATTRIBUTES))


def mappings_named_by(variable: Variable, axes: Axes) -> list[Variable]:
    """CF's longer form lists each mapping's coordinates, as in "osgb: x y wgs84: lat lon"."""
    variables = variable.group().variables
    listed = re.findall(r"(\S+):([^:]*)(?=\s\S+:|$)", attribute(variable, "grid_mapping"))
    return named_by(variable, "grid_mapping") if not listed else [
        variables[name] for name, axis_names in listed if name in variables and axes.x.name in axis_names.split()]


def mappings_of(layout: Layout, axes: Axes) -> list[Variable]:
    """Those that the mesh or its fields name. If they name none, those that no variable names."""
    variables = list(axes.x.group().variables.values())
    users = [each for each in variables if each.name == layout.name or attribute(each, "mesh") == layout.name
             or not named_by(each, "mesh") and {layout.dimension, axes.dimension} & set(each.dimensions)]
    named = {mapping.name: mapping for user in users for mapping in mappings_named_by(user, axes)}
    taken = {name.rstrip(":") for each in variables for name in attribute(each, "grid_mapping").split()}
    return list(named.values()) or [each for each in variables if each.size <= 1 and each.name not in taken
                                    and is_mapping(each)]


def pole_of(layout: Layout, axes: Axes) -> Pole | None:
    poles = set()
    for mapping in mappings_of(layout, axes) if axes.may_be_rotated else []:
        if attribute(mapping, "grid_mapping_name") == ROTATED:
            longitude, latitude = (number_attribute(mapping, f"grid_north_pole_{name}")
                                   for name in ("longitude", "latitude"))
            if longitude is None or latitude is None:
                raise LoadError(f"its coordinates are rotated, and {mapping.name} does not say where the pole is")
            poles.add(Pole(longitude, latitude, number_attribute(mapping, "north_pole_grid_longitude") or 0))
    if len(poles) > 1:
        raise LoadError(f"its grid mappings give {axes.x.name} more than one rotated pole")
    return poles.pop() if poles else None


def code_of(owner: Dataset | Variable) -> int:
    matches = [CODE.fullmatch(attribute(owner, name)) for name in CODE_ATTRIBUTES]
    matches += [WKT_CODE.search(attribute(owner, name)) for name in WKT_ATTRIBUTES]
    return next((int(match[1]) for match in matches if match and int(match[1])), 0)


def is_geographic(mapping: Variable) -> bool:
    return (attribute(mapping, "grid_mapping_name") == "latitude_longitude"
            or code_of(mapping) == LONGITUDE_LATITUDE.srid
            or any(attribute(mapping, name).startswith(("GEOG", "GEOD")) for name in WKT_ATTRIBUTES))


def utm_code(dataset: Dataset) -> int:
    """ANUGA's attributes. Its older releases tell the hemisphere only by the false northing."""
    zone = number_attribute(dataset, "zone") or 0
    if not 1 <= zone <= 60 or attribute(dataset, "datum").lower() not in ("", "wgs84"):
        return 0
    hemisphere = attribute(dataset, "hemisphere")
    if hemisphere not in UTM_ON_WGS84:
        if (northing := number_attribute(dataset, "false_northing")) is None:
            return 0
        hemisphere = "southern" if northing else "northern"
        note(f"its false northing puts zone {zone:.0f} in the {hemisphere} hemisphere. -s overrules that")
    return UTM_ON_WGS84[hemisphere] + int(zone)


def system_of(layout: Layout, axes: Axes, srid: int | None) -> System:
    """A mapping counts only if it is of the coordinates' kind, since a file may have both kinds."""
    dataset = axes.x.group()
    in_degrees = axes.are_angles or attribute(dataset, "spherical").lower() == "true"
    is_known = in_degrees or bool(attribute(axes.x, "units"))
    stated = {System(code_of(mapping), is_geographic(mapping)) for mapping in mappings_of(layout, axes)}
    stated = {system for system in stated - {System()} if not is_known or system.in_degrees == in_degrees}
    stated = {system for system in stated if system.srid} or stated
    if len(stated) > 1 and srid is None:
        codes = " and ".join(sorted(str(system.srid) for system in stated))
        raise LoadError(f"its grid mappings put {axes.x.name} in the systems {codes}. Choose one with -s")
    system = min(stated, default=System(0, in_degrees))
    if system.in_degrees:
        return system if system.srid else LONGITUDE_LATITUDE
    is_anuga = layout.convention is not None and layout.convention.model == "ANUGA"
    return System(system.srid or (code_of(dataset) or utm_code(dataset) if is_anuga and srid is None else 0))
