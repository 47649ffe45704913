"""The messages of a GRIB file, and typed access to their keys."""
from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

import eccodes
import numpy as np

from ...errors import LoadError
from ...model import Floats

MISSING = 255  # In a code table.
SIGN = 1 << 31


class Message:
    def __init__(self, handle: int) -> None:
        self.handle = handle
        self.texts: dict[str, str] = {}  # A name takes a search of the tables.

    def has(self, key: str) -> bool:
        return bool(eccodes.codes_is_defined(self.handle, key)) and not eccodes.codes_is_missing(self.handle, key)

    def integer(self, key: str) -> int:
        return int(eccodes.codes_get_long(self.handle, key))

    def integers(self, key: str) -> list[int]:
        """For a key that may repeat."""
        return [int(value) for value in eccodes.codes_get_long_array(self.handle, key)]

    def signed(self, key: str) -> int:
        """The top bit of four bytes is a sign, which ecCodes reads as a digit in some keys."""
        value = self.integers(key)[0]
        return SIGN - value if value >= SIGN else value

    def optional(self, key: str) -> int | None:
        return self.integers(key)[0] if self.has(key) else None

    def text(self, key: str) -> str:
        if key not in self.texts:
            self.texts[key] = eccodes.codes_get_string(self.handle, key)
        return self.texts[key]

    def scaled(self, name: str) -> Decimal | None:
        """A number that is kept as digits and a power of ten."""
        if not self.has(f"scaledValueOf{name}"):
            return None
        return Decimal(self.signed(f"scaledValueOf{name}")).scaleb(-(self.optional(f"scaleFactorOf{name}") or 0))

    def texts_if(self, key: str, changed: str, values: list[int]) -> Iterator[str]:
        """What a key would read if another had each of these values."""
        clone = eccodes.codes_clone(self.handle)
        try:
            for value in values:
                eccodes.codes_set_long(clone, changed, value)
                yield Message(clone).text(key)
        finally:
            eccodes.codes_release(clone)

    def values(self) -> Floats:
        # The default mark, 9999, is also an ordinary height or pressure.
        eccodes.codes_set_double(self.handle, "missingValue", np.nan)
        values: Floats = eccodes.codes_get_values(self.handle)
        if len(values) != self.integer("numberOfDataPoints"):
            raise LoadError(f"a message has {len(values)} values for {self.integer('numberOfDataPoints')} cells")
        return values


def messages(path: str) -> Iterator[Message]:
    """Each is valid until the next. A message of several fields comes once for each."""
    eccodes.codes_grib_multi_support_on()
    with open(path, "rb") as file:
        try:
            while (handle := eccodes.codes_grib_new_from_file(file)) is not None:
                try:
                    yield Message(handle)
                finally:
                    eccodes.codes_release(handle)
        finally:
            eccodes.codes_grib_multi_support_reset_file(file)
