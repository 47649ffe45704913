"""Typed access to the attributes and values of a NetCDF variable."""
from __future__ import annotations

from typing import Any

import numpy as np
from netCDF4 import Dataset, Variable

from ...errors import LoadError
from ...model import Floats


def attribute(owner: Dataset | Variable, name: str) -> str:
    """Empty if there is none. NetCDF-4 may keep a list of names as several strings."""
    value = owner.getncattr(name) if name in owner.ncattrs() else ""
    return (" ".join(value) if isinstance(value, list) else str(value)).strip()


def number_attribute(owner: Dataset | Variable, name: str) -> float | None:
    """Some writers give numbers as text."""
    if not attribute(owner, name):
        return None
    try:
        return float(np.ravel(owner.getncattr(name))[0])
    except ValueError:
        raise LoadError(f'the attribute {name} should be a number, and is "{attribute(owner, name)}"') from None


def named_by(variable: Variable, name: str) -> list[Variable]:
    """The variables that an attribute lists. Subsetting tools leave names behind, which are passed over."""
    variables = variable.group().variables
    return [variables[word] for word in attribute(variable, name).split() if word in variables]


def is_numeric(variable: Variable) -> bool:
    return isinstance(variable.datatype, np.dtype) and variable.datatype.kind in "iuf"


def numbers(variable: Variable, index: Any = Ellipsis) -> Floats:
    """Scaled and offset, with NaN for what is missing."""
    values = variable[index]
    result = np.array(values, dtype=np.float64)
    np.copyto(result, np.nan, where=getattr(values, "mask", False))
    return result


def is_characters(variable: Variable) -> bool:
    return isinstance(variable.datatype, np.dtype) and variable.datatype.kind == "S"


def dimensions_of(variable: Variable) -> tuple[str, ...]:
    """Without the one along which the characters of a string run."""
    names: tuple[str, ...] = variable.dimensions
    return names[:-1] if is_characters(variable) and names != (variable.name,) else names


def text_at(variable: Variable, index: tuple[int, ...]) -> str:
    value = variable[index or ...]
    if is_characters(variable) and np.asarray(value).dtype.kind == "S":
        return np.asarray(value).tobytes().decode(errors="replace").strip(" \0")
    return str(value)
