"""Typed access to the attributes and values of a NetCDF variable."""
from __future__ import annotations

from typing import Any

import numpy as np
from netCDF4 import Dataset, Variable

from ...model import Floats


def attribute(owner: Dataset | Variable, name: str) -> str:
    """Empty if there is none."""
    return str(owner.getncattr(name)).strip() if name in owner.ncattrs() else ""


def named_by(variable: Variable, name: str) -> list[Variable]:
    """The variables that an attribute lists. Subsetting tools leave names behind, which are passed over."""
    variables = variable.group().variables
    return [variables[word] for word in attribute(variable, name).split() if word in variables]


def is_numeric(variable: Variable) -> bool:
    return isinstance(variable.datatype, np.dtype) and variable.datatype.kind in "iuf"


def numbers(variable: Variable, index: Any = Ellipsis) -> Floats:
    """Scaled and offset, with NaN for what is missing."""
    values = variable[index]
    return np.where(getattr(values, "mask", False), np.nan, np.asarray(values, dtype=np.float64))
