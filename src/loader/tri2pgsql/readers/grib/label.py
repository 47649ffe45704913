"""The level, member and times of a GRIB field.

They come from the coded keys. ecCodes' own `level` and `step` are rounded, or fail, for a level that
is not whole or a step in minutes, in ways that differ between its releases.
"""
from __future__ import annotations

import calendar
from datetime import datetime, timedelta

from ...errors import LoadError
from .message import Message
from .name import MISSING, known, plain, variable_name
from ...model import Label

# Code table 4.4.
SECONDS_IN_UNIT = {0: 60, 1: 3600, 2: 86400, 10: 3 * 3600, 11: 6 * 3600, 12: 12 * 3600, 13: 1}
MONTHS_IN_UNIT = {3: 1, 4: 12, 5: 120, 6: 360, 7: 1200}

# Code tables 4.5 and 4.11.
SURFACES_WITHOUT_VALUE = {*range(1, 11), 101, MISSING}
NUMBERED_SURFACES = {105, 114, 118, 119, 150, 151, 152, 168}
SUCCESSIVE_FORECASTS = 1


def level_of(message: Message) -> tuple[str | None, float | None]:
    """A layer's level is its first surface. The second joins its type, unless it is just the next one."""
    kind = message.optional("typeOfFirstFixedSurface")
    if kind is None or kind == MISSING:
        return None, None
    second_kind = message.integer("typeOfSecondFixedSurface")
    name = known(message, "typeOfLevel") or f"type {kind}/{second_kind}".removesuffix(f"/{MISSING}")
    first, second = message.scaled("FirstFixedSurface"), message.scaled("SecondFixedSurface")
    if name in ("isobaricInPa", "isobaricInhPa", "isobaricLayer"):
        name = name.replace("InPa", "InhPa")
        first, second = first and first / 100, second and second / 100
    if second is not None and second_kind not in SURFACES_WITHOUT_VALUE:
        if not (kind in NUMBERED_SURFACES and second - 1 == first):
            name += f" to {plain(second)}"
    return name, None if first is None else float(first)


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


def valid_time_and_period(message: Message, reference: datetime) -> tuple[datetime, timedelta | None]:
    """A statistic is valid at the end of its period."""
    start = reference
    if message.has("forecastTime"):
        start = later(reference, message.integer("forecastTime"), message.integer("indicatorOfUnitOfTimeRange"))
    if not message.has("lengthOfTimeRange"):
        return start, None
    if message.integer("numberOfTimeRange") > 1 or message.integer("typeOfTimeIncrement") == SUCCESSIVE_FORECASTS:
        end = moment(message, "OfEndOfOverallTimeInterval")
    else:
        end = later(start, message.integer("lengthOfTimeRange"), message.integer("indicatorOfUnitForTimeRange"))
    return end, end - start


def label_of(message: Message) -> Label:
    reference = moment(message)
    return Label(variable_name(message), known(message, "name"), known(message, "units"), *level_of(message),
                 message.optional("perturbationNumber"), reference, *valid_time_and_period(message, reference))
