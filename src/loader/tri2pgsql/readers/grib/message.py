"""The messages of a GRIB file, and typed access to their keys."""
from __future__ import annotations

import os
from collections.abc import Iterator
from decimal import Decimal

import eccodes
import numpy as np

from ...errors import LoadError
from ...model import Floats


class Message:
    def __init__(self, handle: int) -> None:
        self.handle = handle
        self.texts: dict[str, str] = {}  # A name takes a search of the tables.

    def has(self, key: str) -> bool:
        return bool(eccodes.codes_is_defined(self.handle, key)) and not eccodes.codes_is_missing(self.handle, key)

    def integer(self, key: str) -> int:
        """Of a key that repeats, the first."""
        return int(eccodes.codes_get_long_array(self.handle, key)[0])

    def optional(self, key: str) -> int | None:
        return self.integer(key) if self.has(key) else None

    def text(self, key: str) -> str:
        if key not in self.texts:
            self.texts[key] = eccodes.codes_get_string(self.handle, key)
        return self.texts[key]

    def scaled(self, name: str) -> Decimal | None:
        """A number that is kept as digits and a power of ten."""
        digits = self.optional(f"scaledValueOf{name}")
        return None if digits is None else Decimal(digits).scaleb(-(self.optional(f"scaleFactorOf{name}") or 0))

    def text_if(self, key: str, changed: str, value: int) -> str:
        """What a key would read if another had this value."""
        clone = eccodes.codes_clone(self.handle)
        try:
            eccodes.codes_set_long(clone, changed, value)
            return Message(clone).text(key)
        finally:
            eccodes.codes_release(clone)

    def values(self) -> Floats:
        # The default mark, 9999, is also an ordinary height or pressure.
        eccodes.codes_set_double(self.handle, "missingValue", np.nan)
        values: Floats = eccodes.codes_get_values(self.handle)
        if len(values) != self.integer("numberOfDataPoints"):
            raise LoadError(f"a message has {len(values)} values for {self.integer('numberOfDataPoints')} cells")
        return values


def messages(path: str, split: bool = True) -> Iterator[Message]:
    """Each is valid until the next. With `split`, a message of several fields comes once for each."""
    with open(path, "rb") as file:
        try:
            while True:
                # The setting is global, and another file may have been read since the last message.
                (eccodes.codes_grib_multi_support_on if split else eccodes.codes_grib_multi_support_off)()
                handle = eccodes.codes_grib_new_from_file(file)
                if handle is None:
                    return
                try:
                    yield Message(handle)
                finally:
                    eccodes.codes_release(handle)
        except eccodes.PrematureEndOfFileError as error:
            raise LoadError("is cut short in the middle of a message") from error
        finally:
            eccodes.codes_grib_multi_support_reset_file(file)


def check_whole(path: str) -> None:
    """ecCodes passes over what does not start like a message, so a field could be lost unseen."""
    with open(path, "rb") as file:
        def check_padding(end: int) -> None:
            start = file.tell()
            while file.tell() < end:
                if file.read(min(end - file.tell(), 1 << 20)).strip(b"\0\r\n "):
                    raise LoadError(f"is cut short or damaged: what follows byte {start} is no GRIB message")

        for message in messages(path, split=False):
            check_padding(int(message.text("offset")))
            file.seek(message.integer("totalLength"), os.SEEK_CUR)
        check_padding(os.path.getsize(path))
