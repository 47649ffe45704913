"""The times of a NetCDF file: CF's, ICON's dates as numbers, and the counts of models that name no start in units."""
from __future__ import annotations

import math
import re
from bisect import bisect_right
from contextlib import suppress
from datetime import datetime, timedelta

import cftime
import numpy as np
from netCDF4 import Variable

from ...errors import LoadError
from ...moments import EPOCH, Moment, assumed_start, note_own_start, parse_moment
from .variable import attribute, dimensions_of, number_attribute, numbers, text_at

ICON_UNITS = "day as %Y%m%d.%f"
SINCE = re.compile(r"\s+since\b\s*", re.IGNORECASE)
SECONDS_IN_UNIT = {"ns": 1e-9, "nanosecond": 1e-9, "us": 1e-6, "microsecond": 1e-6, "microsec": 1e-6, "ms": 1e-3,
                   "msec": 1e-3, "millisecond": 1e-3, "millisec": 1e-3, "s": 1, "sec": 1, "second": 1, "min": 60,
                   "minute": 60, "h": 3600, "hr": 3600, "hour": 3600, "d": 86400, "day": 86400, "week": 604800}

# From each of these days, TAI is one more second ahead of UTC. Before them it is taken as ten.
LEAPS = sorted([datetime(year, 1, 1) for year in (*range(1973, 1981), 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017)]
               + [datetime(year, 7, 1) for year in (1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015)])


def tai_lead(utc: datetime) -> timedelta:
    return timedelta(seconds=10 + bisect_right(LEAPS, utc))


def from_tai(tai: datetime) -> datetime:
    return tai - tai_lead(tai - tai_lead(tai))


def seconds_in(unit: str) -> float | None:
    return SECONDS_IN_UNIT.get(unit.lower()) or SECONDS_IN_UNIT.get(unit.lower().removesuffix("s"))


def is_time(variable: Variable) -> bool:
    units = attribute(variable, "units")
    return bool(SINCE.search(units)) or " as %Y" in units


def is_elapsed_time(variable: Variable) -> bool:
    """A time whose units name no start. SCHISM, which marks its variables with i23d, leaves out its seconds."""
    is_named = variable.name.lower() == "time" or attribute(variable, "standard_name") == "time"
    units = attribute(variable, "units") or ("s" if {"i23d", "base_date"} & set(variable.ncattrs()) else "")
    return (is_named or attribute(variable, "axis") == "T") and seconds_in(units) is not None


def start_beside_units(variable: Variable) -> Moment | None:
    """As SCHISM, TUFLOW FV and ANUGA give it."""
    with suppress(ValueError):
        year, month, day, hours, hours_behind_utc = map(float, attribute(variable, "base_date").split())
        return Moment(int(year), int(month), int(day), timedelta(hours=hours + hours_behind_utc))
    if match := re.search(r"relative to (\d\d)/(\d\d)/(\d{4})(.*)", attribute(variable, "long_name")):
        return parse_moment(match.expand(r"\3-\2-\1\4"))
    if "volumes" in variable.group().variables and (seconds := number_attribute(variable.group(), "starttime")):
        return Moment.of(EPOCH + timedelta(seconds=seconds))
    return None


def start_of(variable: Variable, text: str, start: datetime | None) -> Moment:
    """Takes what follows "since". A date that can be read only in part is an error."""
    text = text.partition("!")[0].strip()  # ADCIRC copies a line of its input, comment and all.
    try:
        own = parse_moment(text) if re.search(r"\d[-/]\d|\d{4}", text) else start_beside_units(variable)
    except ValueError as error:
        if start is None:
            raise LoadError(f'{variable.name} counts from "{text}": {error}. Give its start with --start') from None
        own = None
    if own is None:
        return Moment.of(assumed_start(start))
    note_own_start(start)
    return own


def in_calendar(number: float, unit: str, origin: Moment, calendar: str) -> datetime:
    """A date of a model's calendar keeps its year, month and day."""
    if seconds := seconds_in(unit):
        number, unit = number * seconds, "seconds"
    if calendar in ("utc", "tai"):  # Both count every second that passed, and PostgreSQL leaves out the leaps.
        lead = tai_lead(origin.utc()) if calendar == "utc" else timedelta()
        return from_tai(in_calendar(number, unit, origin, "standard") + lead)
    date = cftime.num2date(number, f"{unit} since {origin.year}-{origin.month}-{origin.day}", calendar) + origin.clock
    return datetime(date.year, date.month, date.day, date.hour, date.minute, date.second, date.microsecond)


def moment(variable: Variable, number: float, start: datetime | None) -> datetime | None:
    """Rounding takes off the noise of floats."""
    if math.isnan(number):
        return None
    units = attribute(variable, "units")
    try:
        if units == ICON_UNITS:
            day, fraction = divmod(number, 1)
            return datetime.strptime(f"{day:08.0f}", "%Y%m%d") + timedelta(seconds=round(fraction * 86400))
        unit, since, *_ = *SINCE.split(units or "seconds", maxsplit=1), ""
        calendar = attribute(variable, "calendar").lower() or "standard"
        time = in_calendar(number, unit, start_of(variable, since, start), calendar)
        return time.replace(microsecond=0) + timedelta(milliseconds=round(time.microsecond / 1000))
    except (ValueError, OverflowError) as error:
        raise LoadError(f'{variable.name} = {number} in "{units}" is no time of the usual calendar: {error}') from error


def fvcom_moment(time: Variable, index: tuple[int, ...], start: datetime | None) -> datetime | None:
    """FVCOM's days in float32 are off by minutes. It writes each time again as two integers, and as text."""
    variables = {name: each for name, each in time.group().variables.items()
                 if name in ("Itime", "Itime2", "Times") and dimensions_of(each) == time.dimensions}
    if {"Itime", "Itime2"} <= variables.keys():
        day = moment(variables["Itime"], float(numbers(variables["Itime"], index)), start)
        return day and day + timedelta(milliseconds=float(numbers(variables["Itime2"], index)))
    with suppress(ValueError):
        return parse_moment(text_at(variables["Times"], index)).utc() if "Times" in variables else None
    return None


def moment_at(time: Variable, index: tuple[int, ...], start: datetime | None) -> datetime | None:
    number = float(numbers(time, index))
    rough = moment(time, number, start)
    if rough and attribute(time, "time_zone") and (exact := fvcom_moment(time, index, start)):
        next_float = moment(time, number + abs(float(np.spacing(np.float32(number)))), start)
        if next_float and abs(exact - rough) <= next_float - rough:
            return exact
    return rough


def duration(variable: Variable, number: float) -> timedelta | None:
    units = attribute(variable, "units")
    seconds = seconds_in(units)
    if seconds is None:
        raise LoadError(f'{variable.name} has the unknown unit of time "{units}"')
    return None if math.isnan(number) else timedelta(milliseconds=round(number * seconds * 1000))
