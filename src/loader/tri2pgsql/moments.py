"""Dates and times as text, and the moment from which a file's times count."""
from __future__ import annotations

import re
from datetime import datetime, timedelta
from typing import NamedTuple

from .console import note

EPOCH = datetime(1970, 1, 1)

# What UDUNITS reads, and so what CF allows: the parts apart and of any width, or packed and of full width.
DATE = r"(?:(\d{4})(\d\d)(\d\d)|(-?\d{1,4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?)"
SECOND = r"(\d\d?(?:\.\d*)?)"
CLOCK = rf"(?:(\d\d)(\d\d){SECOND}?|(\d\d?)(?::(\d\d?)(?::{SECOND})?)?)"
ZONE = r"\s*(?:Z|UTC?|GMT)?(?:(?:\s*([-+])|\s+(?=\d\d?:))(\d\d?)(?::?(\d\d))?)?(?:\s*(?:Z|UTC))?"
MOMENT = re.compile(rf"{DATE}(?:(?:\s*T\s*|_|\s+){CLOCK})?{ZONE}", re.IGNORECASE | re.ASCII)


class Moment(NamedTuple):
    """A day of any calendar, and the time since its midnight in UTC."""

    year: int
    month: int
    day: int
    clock: timedelta = timedelta()

    @classmethod
    def of(cls, time: datetime) -> Moment:
        return cls(time.year, time.month, time.day, time - datetime(time.year, time.month, time.day))

    def utc(self) -> datetime:
        return datetime(self.year, self.month, self.day) + self.clock


def parse_moment(text: str) -> Moment:
    """Reads all of the text, or raises ValueError."""
    match = MOMENT.fullmatch(text.strip())
    if not match:
        raise ValueError("it is not a time such as 2024-10-17 06:00:00 +02:00")
    parts = match.groups()
    year, month, day = (int(packed or apart or 1) for packed, apart in zip(parts[0:3], parts[3:6]))
    hour, minute, second = (float(packed or apart or 0) for packed, apart in zip(parts[6:9], parts[9:12]))
    zone_hours, zone_minutes = (int(part or 0) for part in parts[13:15])
    if not (1 <= month <= 12 and 1 <= day <= 31 and hour <= 24 and minute < 60 and second < 61
            and zone_hours <= 14 and zone_minutes < 60):
        raise ValueError("a part of it is out of range")
    zone = timedelta(hours=zone_hours, minutes=zone_minutes) * (-1 if parts[12] == "-" else 1)
    return Moment(year, month, day, timedelta(hours=hour, minutes=minute, seconds=second) - zone)


def assumed_start(start: datetime | None) -> datetime:
    """For a file that names none."""
    if start is None:
        note("times count from 1970-01-01, since no start of theirs can be read. --start gives one")
    return start or EPOCH


def note_own_start(start: datetime | None) -> None:
    if start is not None:
        note("--start does not apply to times that have a start of their own")
