"""Which variables are horizontal coordinates, and of what kind."""
from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from netCDF4 import Dataset, Variable

from ...errors import not_triangles
from .variable import attribute, is_numeric, named_by


class Axes(NamedTuple):
    x: Variable
    y: Variable

    @property
    def dimension(self) -> str:
        return str(self.x.dimensions[-1])

    @property
    def has_bounds(self) -> bool:
        return all(named_by(axis, "bounds") for axis in self)

    @property
    def are_angles(self) -> bool:
        """Longitude and latitude, be they true or rotated."""
        return bool(angle_of(self.x)) or attribute(self.x, "units").lower().startswith(("deg", "decimal deg", "rad"))

    @property
    def may_be_rotated(self) -> bool:
        """ICON calls true longitudes grid_longitude too, so it takes a grid mapping to be sure."""
        name = attribute(self.x, "standard_name")
        return name == "grid_longitude" or (self.are_angles and name != "longitude" and not has_bearing(self.x))


def has_bearing(variable: Variable) -> str | None:
    """The first letter of the direction, for units such as degrees_east."""
    units = attribute(variable, "units").lower().replace("degrees", "degree").replace("_", "")
    return units[6] if units in ("degreee", "degreeeast", "degreen", "degreenorth") else None


def angle_of(variable: Variable) -> str | None:
    for angle, letter in (("longitude", "e"), ("latitude", "n")):
        if (attribute(variable, "standard_name") in (angle, f"grid_{angle}") or has_bearing(variable) == letter
                or variable.name.lower() in (angle, *(start + angle[:3] for start in ("", "c", "e", "v", "r")))):
            return angle
    return None


def role_of(variable: Variable) -> tuple[str, int] | None:
    """Its kind of coordinates, and 0 for x or 1 for y."""
    name = attribute(variable, "standard_name")
    if angle := angle_of(variable):
        is_true = not (name.startswith("grid_") or variable.name.lower() in ("rlon", "rlat"))
        return "true" if is_true else "grid", int(angle == "latitude")
    if name in ("projection_x_coordinate", "projection_y_coordinate"):
        return "projected", int(name == "projection_y_coordinate")
    return None


def in_order(one: Variable, other: Variable) -> Axes:
    role = role_of(one)
    is_y = role[1] if role else attribute(one, "axis") == "Y"
    return Axes(other, one) if is_y else Axes(one, other)


def pairs_among(variables: Iterable[Variable]) -> list[Axes]:
    """One of each kind along each dimension. Those with bounds come first, and then true before rotated."""
    found: dict[tuple[str, str], dict[int, Variable]] = {}
    for variable in sorted(variables, key=lambda each: not named_by(each, "bounds")):
        if variable.ndim == 1 and is_numeric(variable) and (role := role_of(variable)):
            found.setdefault((variable.dimensions[0], role[0]), {}).setdefault(role[1], variable)
    pairs = [Axes(pair[0], pair[1]) for pair in found.values() if len(pair) == 2]
    return sorted(pairs, key=lambda axes: (not axes.has_bounds, not axes.are_angles, axes.may_be_rotated))


def refuse_raster(dataset: Dataset, other_dimensions: Iterable[str]) -> None:
    """For a file in which no cells were found."""
    others = set(other_dimensions)
    axes = {angle_of(variable) or attribute(variable, "axis") for variable in dataset.variables.values()
            if variable.dimensions and others.isdisjoint(variable.dimensions)}
    if {"longitude", "latitude"} <= axes or {"X", "Y"} <= axes:
        raise not_triangles("a grid of rows and columns")
