"""The times of a GRIB field, from the coded keys.

ecCodes' own `step` is rounded, or fails, for a step in minutes, in ways that differ between its releases.
"""
from __future__ import annotations

import calendar
from datetime import datetime, timedelta
from typing import NamedTuple

from ...errors import LoadError
from .message import Message

# Code table 4.4.
SECONDS_IN_UNIT = {0: 60, 1: 3600, 2: 86400, 10: 3 * 3600, 11: 6 * 3600, 12: 12 * 3600, 13: 1}
MONTHS_IN_UNIT = {3: 1, 4: 12, 5: 120, 6: 360, 7: 1200}

# Code tables 1.2 and 4.11.
VERIFYING_TIME, LOCAL_TIME = 2, 4
SUCCESSIVE_FORECASTS = 1

FORECASTS_USED = "numberOfForecastsUsedInLocalTime"  # Only the templates for local time have it.


class Times(NamedTuple):
    """A statistic is valid at the end of its period."""

    reference: datetime | None
    valid: datetime
    period: timedelta | None


def is_in_local_time(message: Message) -> bool:
    """Then each cell's value is for the moment at which its own clock shows the time."""
    return message.integer("significanceOfReferenceTime") == LOCAL_TIME or message.has(FORECASTS_USED)


def moment(message: Message, ending: str = "") -> datetime:
    year, month, day, hour, minute, second = (
        message.integer(key + ending) for key in ("year", "month", "day", "hour", "minute", "second"))
    return datetime(year, month, day, hour, minute, second)


def later(start: datetime, count: int, unit: int) -> datetime:
    if count == 0 or unit in SECONDS_IN_UNIT:
        return start + timedelta(seconds=count * SECONDS_IN_UNIT.get(unit, 0))
    if unit not in MONTHS_IN_UNIT:
        raise LoadError(f"a message has the unknown unit of time {unit}")
    year, month = divmod(start.year * 12 + start.month - 1 + count * MONTHS_IN_UNIT[unit], 12)
    return start.replace(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1]))


def across_step(message: Message, start: datetime, direction: int) -> datetime:
    if not message.has("forecastTime"):
        return start
    return later(start, direction * message.signed("forecastTime"), message.integer("indicatorOfUnitOfTimeRange"))


def across_period(message: Message, start: datetime, direction: int) -> datetime:
    """Of several ranges, the first holds the others."""
    return later(start, direction * message.integers("lengthOfTimeRange")[0],
                 message.integers("indicatorOfUnitForTimeRange")[0])


def from_start(message: Message, reference: datetime) -> Times:
    start = across_step(message, reference, 1)
    if not message.has("lengthOfTimeRange"):
        return Times(reference, start, None)
    if message.integer("numberOfTimeRange") > 1 or message.integer("typeOfTimeIncrement") == SUCCESSIVE_FORECASTS:
        end = moment(message, "OfEndOfOverallTimeInterval")
    else:
        end = across_period(message, start, 1)
    return Times(reference, end, end - start)


def latest_forecast_used(message: Message) -> datetime | None:
    """A field in local time is put together from any number of forecasts."""
    if not message.integer(FORECASTS_USED):
        return None
    year, month, day, hour, minute, second = max(zip(*(
        message.integers(f"{key}OfForecastUsedInLocalTime")
        for key in ("year", "month", "day", "hour", "minute", "second"))))
    return datetime(year, month, day, hour, minute, second) if year else None


def from_end(message: Message, valid: datetime) -> Times:
    has_period = message.has("lengthOfTimeRange")
    start = across_period(message, valid, -1) if has_period else valid
    reference = latest_forecast_used(message) if message.has(FORECASTS_USED) else across_step(message, start, -1)
    return Times(reference, valid, valid - start if has_period else None)


def times_of(message: Message) -> Times:
    is_end = message.integer("significanceOfReferenceTime") == VERIFYING_TIME or is_in_local_time(message)
    return (from_end if is_end else from_start)(message, moment(message))
