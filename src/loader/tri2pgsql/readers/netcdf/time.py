"""The times of a NetCDF file: CF's, and the dates that ICON writes as numbers."""
from __future__ import annotations

import math
from datetime import datetime, timedelta

import cftime
from netCDF4 import Variable

from ...errors import LoadError
from .variable import attribute

ICON_UNITS = "day as %Y%m%d.%f"
SECONDS_IN_UNIT = {"s": 1, "sec": 1, "second": 1, "min": 60, "minute": 60, "h": 3600, "hr": 3600, "hour": 3600,
                   "d": 86400, "day": 86400}


def is_time(variable: Variable) -> bool:
    units = attribute(variable, "units")
    return " since " in units or " as %Y" in units


def moment(variable: Variable, number: float) -> datetime | None:
    """A date of a model's calendar keeps its year, month and day. Rounding takes off the noise of floats."""
    if math.isnan(number):
        return None
    units = attribute(variable, "units")
    try:
        if units == ICON_UNITS:
            day, fraction = divmod(number, 1)
            return datetime.strptime(f"{day:08.0f}", "%Y%m%d") + timedelta(seconds=round(fraction * 86400))
        date = cftime.num2date(number, units, attribute(variable, "calendar").lower() or "standard")
        return (datetime(date.year, date.month, date.day, date.hour, date.minute, date.second)
                + timedelta(milliseconds=round(date.microsecond / 1000)))
    except (ValueError, OverflowError) as error:
        raise LoadError(f'{variable.name} = {number} in "{units}" is no time of the usual calendar: {error}') from error


def duration(variable: Variable, number: float) -> timedelta | None:
    units = attribute(variable, "units").lower()
    seconds = SECONDS_IN_UNIT.get(units) or SECONDS_IN_UNIT.get(units.removesuffix("s"))
    if seconds is None:
        raise LoadError(f'{variable.name} has the unknown unit of time "{units}"')
    return None if math.isnan(number) else timedelta(milliseconds=round(number * seconds * 1000))
