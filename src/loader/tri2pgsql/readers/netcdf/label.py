"""Labels each slice of a NetCDF variable from its coordinates.

Every dimension shows in the label, so that no two slices share one. A dimension that is no time, member
or level becomes the level if there is none, and otherwise joins the name, as in `t[tile=2]`. A scalar
coordinate counts as a dimension, since it is what is left of one in a file of a single slice.
"""
from __future__ import annotations

import math
import re
from datetime import datetime, timedelta

import numpy as np
from netCDF4 import Variable

from ...model import Label
from .time import duration, is_time, moment
from .variable import attribute, is_numeric, named_by, numbers

Position = dict[str, int]  # An index along each dimension but the cells'.

STANDARD_ROLES = {"forecast_reference_time": "reference", "forecast_period": "step", "realization": "member",
                  "air_pressure": "level", "height": "level", "depth": "level", "altitude": "level",
                  "model_level_number": "level"}
MEMBER_NAMES = ("member", "ensemble", "ensemble_member", "ens", "realization", "number")
STATISTICS = {"maximum": "max", "minimum": "min", "standard_deviation": "sd"}


def role_of(coordinate: Variable) -> str | None:
    if not is_numeric(coordinate):
        return None
    if role := STANDARD_ROLES.get(attribute(coordinate, "standard_name")):
        return role
    if is_time(coordinate):
        return "time"
    if coordinate.name in MEMBER_NAMES:
        return "member"
    return "level" if attribute(coordinate, "axis") == "Z" or attribute(coordinate, "positive") else None


def is_plain_scalar(coordinate: Variable) -> bool:
    """Variables that only carry the attributes of a projection or a mesh are listed as coordinates too."""
    return not (coordinate.dimensions or role_of(coordinate)
                or {"grid_mapping_name", "crs_wkt", "cf_role"} & set(coordinate.ncattrs()))


def index_of(coordinate: Variable, position: Position) -> tuple[int, ...]:
    return tuple(position[name] for name in coordinate.dimensions)


def number_at(coordinate: Variable, position: Position) -> float:
    """A float32 goes through its shortest text, so that a level of 0.1 stays 0.1."""
    number = float(numbers(coordinate, index_of(coordinate, position)))
    return float(str(np.float32(number))) if coordinate.dtype == np.float32 else number


def name_with_statistics(name: str, methods: list[str]) -> str:
    """Tools keep a variable's name for its daily maximum and its minimum, which must not replace each other."""
    endings = (STATISTICS.get(method, method) for method in methods if method not in ("point", "mean", "sum"))
    return "_".join([name, *(ending for ending in endings if ending not in name.lower())])


class Labeller:
    def __init__(self, variable: Variable, dimensions: list[str]) -> None:
        self.variable = variable
        variables = variable.group().variables
        self.axes = {name: variables[name] for name in dimensions
                     if name in variables and variables[name].dimensions == (name,)}
        references = variable.group().get_variables_by_attributes(standard_name="forecast_reference_time")
        self.roles: dict[str, Variable] = {}
        for coordinate in (*self.axes.values(), *named_by(variable, "coordinates"), *references):
            if set(coordinate.dimensions) <= set(dimensions) and (role := role_of(coordinate)):
                self.roles.setdefault(role, coordinate)

        covered = {name for coordinate in self.roles.values() for name in coordinate.dimensions}
        scalars = {each.name: each for each in named_by(variable, "coordinates") if is_plain_scalar(each)}
        self.axes.update(scalars)
        self.unnamed = [name for name in (*scalars, *dimensions) if name not in covered]
        self.member_dimension = self.claim("member", [name for name in self.unnamed if name in MEMBER_NAMES])
        self.level_dimension = self.claim("level", [name for name in self.unnamed if self.may_be_level(name)])

        time_names = "|".join(["time", *(re.escape(name) for name, axis in self.axes.items() if is_time(axis))])
        self.methods = re.findall(rf"\b(?:{time_names}): +(?:\w+: +)*(\w+)", attribute(variable, "cell_methods"))

    def claim(self, role: str, candidates: list[str]) -> str | None:
        if role in self.roles or not candidates:
            return None
        self.unnamed.remove(candidates[-1])
        return candidates[-1]

    def may_be_level(self, dimension: str) -> bool:
        return dimension.lower() != "time" and (dimension not in self.axes or is_numeric(self.axes[dimension]))

    def mark(self, dimension: str, position: Position) -> float | str:
        """A dimension's coordinate, or else the count along it from 1."""
        axis = self.axes.get(dimension)
        if axis is None:
            return position[dimension] + 1
        return number_at(axis, position) if is_numeric(axis) else str(axis[index_of(axis, position) or ...])

    def number(self, role: str, dimension: str | None, position: Position) -> float | None:
        if role in self.roles:
            number = number_at(self.roles[role], position)
            return None if math.isnan(number) else number
        return float(self.mark(dimension, position)) if dimension else None

    def time(self, role: str, position: Position) -> datetime | None:
        if role not in self.roles:
            return None
        coordinate = self.roles[role]
        return moment(coordinate, float(numbers(coordinate, index_of(coordinate, position))))

    def times(self, position: Position) -> tuple[datetime | None, datetime | None, timedelta | None]:
        """As in GRIB, a statistic is valid at the end of its period."""
        reference, valid = self.time("reference", position), self.time("time", position)
        if "step" in self.roles:
            step = duration(self.roles["step"], number_at(self.roles["step"], position))
            if step is not None:
                valid = valid or (reference and reference + step)
                reference = reference or (valid and valid - step)
        if "time" in self.roles and self.methods != ["point"]:
            time = self.roles["time"]
            for bounds in named_by(time, "bounds") + named_by(time, "climatology"):
                ends = numbers(bounds, index_of(time, position))
                start, end = moment(time, float(ends.min())), moment(time, float(ends.max()))
                if start and end:
                    return reference, end, end - start
        return reference, valid, None

    def level_type(self) -> str | None:
        coordinate = self.roles.get("level", self.axes.get(self.level_dimension or ""))
        if coordinate is None:
            return self.level_dimension
        return attribute(coordinate, "standard_name") or str(coordinate.name)

    def label(self, position: Position) -> Label:
        name = name_with_statistics(self.variable.name, self.methods)
        name += "".join(f"[{each}={str(self.mark(each, position)).removesuffix('.0')}]" for each in self.unnamed)
        description = attribute(self.variable, "long_name") or attribute(self.variable, "standard_name")
        member = self.number("member", self.member_dimension, position)
        return Label(name, description or None, attribute(self.variable, "units") or None,
                     self.level_type(), self.number("level", self.level_dimension, position),
                     None if member is None else round(member), *self.times(position))
