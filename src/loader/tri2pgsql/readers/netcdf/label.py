"""Labels each slice of a NetCDF variable from its coordinates.

Every dimension shows in the label, so that no two slices share one. A dimension that is no time, member
or level becomes the level if there is none, and otherwise joins the name, as in `t[tile=2]`. A scalar
coordinate counts as a dimension, since it is what is left of one in a file of a single slice.
"""
from __future__ import annotations

import math
from datetime import datetime, timedelta
from typing import NamedTuple

import numpy as np
from netCDF4 import Variable

from ...console import note
from ...model import Label
from .mapping import is_mapping
from .methods import Methods
from .time import duration, is_elapsed_time, is_time, moment, moment_at
from .variable import attribute, dimensions_of, is_numeric, named_by, numbers, text_at

Position = dict[str, int]  # An index along each dimension but the cells'.

STANDARD_ROLES = {"forecast_reference_time": "reference", "forecast_period": "step", "realization": "member",
                  "air_pressure": "level", "height": "level", "depth": "level", "altitude": "level",
                  "model_level_number": "level"}
MEMBER_NAMES = ("member", "ensemble", "ensemble_member", "ens", "realization", "number")
VECTOR_COMPONENTS = "two"  # SCHISM's dimension.
DEFINING = ("standard_name", "units", "cell_methods", "flag_meanings", "flag_values", "positive")


class Timing(NamedTuple):
    """What a file's times need from outside their variables."""

    start: datetime | None
    takes_elapsed: bool  # Whether a count with no start is a time, or else part of the name.
    variable: Variable | None  # A time that no attribute ties to the fields.


def role_of(coordinate: Variable, timing: Timing) -> str | None:
    if not is_numeric(coordinate):
        return None
    if role := STANDARD_ROLES.get(attribute(coordinate, "standard_name")):
        return role
    if is_time(coordinate) or coordinate is timing.variable:
        return "time"
    if is_elapsed_time(coordinate):
        if timing.takes_elapsed:
            return "time"
        note(f"{coordinate.name} names no start, so it joins the names of the fields. --start makes it their time")
    if coordinate.name in MEMBER_NAMES:
        return "member"
    return "level" if attribute(coordinate, "axis") == "Z" or attribute(coordinate, "positive") else None


def is_description(variable: Variable) -> bool:
    """Variables that only carry the attributes of a projection or a mesh are listed as coordinates too."""
    return is_mapping(variable) or bool(attribute(variable, "cf_role"))


def index_of(coordinate: Variable, position: Position) -> tuple[int, ...]:
    return tuple(position[name] for name in dimensions_of(coordinate))


def number_at(coordinate: Variable, position: Position) -> float:
    """A float32 goes through its shortest text, so that a level of 0.1 stays 0.1."""
    number = float(numbers(coordinate, index_of(coordinate, position)))
    return float(str(np.float32(number))) if coordinate.dtype == np.float32 else number


def value_at(coordinate: Variable, position: Position) -> float | str:
    if is_numeric(coordinate):
        return number_at(coordinate, position)
    return text_at(coordinate, index_of(coordinate, position))


def bounds_at(coordinate: Variable, position: Position) -> list[float]:
    """The least and the greatest, or nothing."""
    for bounds in named_by(coordinate, "bounds") + named_by(coordinate, "climatology"):
        if is_numeric(bounds) and bounds.shape[:coordinate.ndim] == coordinate.shape:
            ends = numbers(bounds, index_of(coordinate, position))
            return [] if np.isnan(ends).any() else [float(ends.min()), float(ends.max())]
    return []


class Labeller:
    def __init__(self, variable: Variable, dimensions: list[str], timing: Timing) -> None:
        self.variable = variable
        self.start = timing.start
        variables = variable.group().variables
        self.axes = {name: variables[name] for name in dimensions
                     if name in variables and dimensions_of(variables[name]) == (name,)}
        listed = [each for each in named_by(variable, "coordinates") if not is_description(each)]
        implied = variable.group().get_variables_by_attributes(standard_name="forecast_reference_time")
        implied += [] if timing.variable is None else [timing.variable]
        self.coordinates = {each.name: each for each in (*self.axes.values(), *listed, *implied)
                            if set(dimensions_of(each)) <= set(dimensions)}
        self.roles: dict[str, Variable] = {}
        for coordinate in self.coordinates.values():
            if role := role_of(coordinate, timing):
                self.roles.setdefault(role, coordinate)

        self.unnamed = self.without_roles(dimensions, timing)
        self.member_dimension = self.claim("member", [name for name in self.unnamed if name in MEMBER_NAMES])
        self.level_dimension = self.claim("level", [name for name in self.unnamed if self.may_be_level(name)])

        times = [name for name, each in self.coordinates.items()
                 if role_of(each, timing) in ("time", "step") or is_time(each)]
        self.methods = Methods(attribute(variable, "cell_methods"), ["time", "forecast_period", *times])

    def without_roles(self, dimensions: list[str], timing: Timing) -> list[str]:
        """The scalars, dimensions and labels that tell slices apart, and that no role covers. Each gets its axis."""
        covered = {name for coordinate in self.roles.values() for name in coordinate.dimensions}
        rest = [each for each in self.coordinates.values() if each not in (*self.roles.values(), *self.axes.values())]
        # A second time or step repeats the first, as a rule. If it does not, the definition tells.
        scalars = [each for each in rest if not dimensions_of(each) and role_of(each, timing) in (None, "level")]
        unnamed = [each.name for each in scalars]
        for name in (name for name in dimensions if name not in covered):
            along = [each for each in rest if dimensions_of(each) == (name,)]
            labels = [each.name for each in along if not is_numeric(each)]
            if name in self.axes or name in MEMBER_NAMES or name.lower() == "time" or not along:
                unnamed += [name, *(labels if name in self.axes else [])]
            else:  # A count along the dimension would start at 1 in every file.
                unnamed += labels or [along[0].name]
        self.axes.update((name, self.coordinates[name]) for name in unnamed if name in self.coordinates
                         and (name in self.axes or name not in dimensions))
        return unnamed

    def claim(self, role: str, candidates: list[str]) -> str | None:
        if role in self.roles or not candidates:
            return None
        self.unnamed.remove(candidates[-1])
        return candidates[-1]

    def may_be_level(self, dimension: str) -> bool:
        return (dimension.lower() not in ("time", VECTOR_COMPONENTS)
                and (dimension not in self.axes or is_numeric(self.axes[dimension])))

    def mark(self, dimension: str, position: Position) -> float | str:
        """A dimension's coordinate, or else the count along it from 1."""
        return value_at(self.axes[dimension], position) if dimension in self.axes else position[dimension] + 1

    def number(self, role: str, dimension: str | None, position: Position) -> float | None:
        if role in self.roles:
            number = number_at(self.roles[role], position)
            return None if math.isnan(number) else number
        return float(self.mark(dimension, position)) if dimension else None

    def time(self, role: str, position: Position) -> datetime | None:
        if role not in self.roles:
            return None
        return moment_at(self.roles[role], index_of(self.roles[role], position), self.start)

    def period(self, reference: datetime | None, position: Position) -> list[datetime]:
        """Its start and its end, from the bounds of the time or else of the step. Or nothing."""
        time, step = self.roles.get("time"), self.roles.get("step")
        if time is not None and (ends := bounds_at(time, position)):
            return list(filter(None, (moment(time, end, self.start) for end in ends)))
        if step is not None and reference:
            return [reference + (duration(step, end) or timedelta()) for end in bounds_at(step, position)]
        return []

    def times(self, position: Position) -> tuple[datetime | None, datetime | None, timedelta | None]:
        """As in GRIB, a statistic is valid at the end of its period."""
        reference, valid = self.time("reference", position), self.time("time", position)
        if "step" in self.roles:
            step = duration(self.roles["step"], number_at(self.roles["step"], position))
            if step is not None:
                valid = valid or (reference and reference + step)
                reference = reference or (valid and valid - step)
        if self.methods.over_time != ["point"] and (period := self.period(reference, position)):
            return reference, period[1], period[1] - period[0]
        return reference, valid, None

    def level_type(self) -> str | None:
        coordinate = self.roles.get("level", self.axes.get(self.level_dimension or ""))
        if coordinate is None:
            return self.level_dimension
        return attribute(coordinate, "standard_name") or str(coordinate.name)

    def label(self, position: Position) -> Label:
        name = self.methods.name_for(self.variable.name)
        name += "".join(f"[{each}={str(self.mark(each, position)).removesuffix('.0')}]" for each in self.unnamed)
        description = attribute(self.variable, "long_name") or attribute(self.variable, "standard_name")
        member = self.number("member", self.member_dimension, position)
        return Label(name, description or None, attribute(self.variable, "units") or None,
                     self.level_type(), self.number("level", self.level_dimension, position),
                     None if member is None else round(member), *self.times(position))

    def definition(self, position: Position) -> str:
        """Files count the same time from different starts, so times are as the label would have them."""
        facts: list[object] = [attribute(self.variable, name) for name in DEFINING]
        is_placed = any(role in self.roles for role in ("reference", "time"))
        for coordinate in self.coordinates.values():
            if coordinate in (self.roles.get("time"), self.roles.get("reference")):
                continue
            if is_numeric(coordinate) and is_time(coordinate):
                facts.append(moment_at(coordinate, index_of(coordinate, position), self.start))
            elif not (is_placed and coordinate is self.roles.get("step")):
                facts += [value_at(coordinate, position), bounds_at(coordinate, position),
                          *(attribute(coordinate, name) for name in DEFINING)]
        return repr(facts)
