"""The columns of a GRIB field."""
from __future__ import annotations

from decimal import Decimal

from ...model import Label
from .message import MISSING, Message
from .name import known, plain, variable_name
from .times import times_of

# Code table 4.5.
SURFACES_WITHOUT_VALUE = {*range(1, 11), 101, MISSING}
NUMBERED_SURFACES = {105, 114, 118, 119, 150, 151, 152, 168}
SURFACES_IN_PASCALS = {18, 100, 108}


def surface(message: Message, which: str) -> tuple[int, Decimal | None]:
    """Its type and value. ecCodes' own `level` is rounded."""
    kind, value = message.integer(f"typeOf{which}FixedSurface"), message.scaled(f"{which}FixedSurface")
    return kind, value / 100 if value and kind in SURFACES_IN_PASCALS else value


def level_of(message: Message) -> tuple[str | None, float | None]:
    """A layer's level is its first surface. The second joins its type, unless it is just the next one."""
    if message.optional("typeOfFirstFixedSurface") in (None, MISSING):
        return None, None
    (kind, first), (second_kind, second) = surface(message, "First"), surface(message, "Second")
    name = known(message, "typeOfLevel") or f"type {kind}/{second_kind}".removesuffix(f"/{MISSING}")
    name = name.replace("isobaricInPa", "isobaricInhPa")
    if second is not None and second_kind not in SURFACES_WITHOUT_VALUE:
        if not (kind in NUMBERED_SURFACES and second - 1 == first):
            name += f" to {plain(second)}"
    return name, None if first is None else float(first)


def label_of(message: Message) -> Label:
    level_type, level = level_of(message)
    return Label(variable_name(message), known(message, "name"), known(message, "units"), level_type, level,
                 message.optional("perturbationNumber"), *times_of(message))
