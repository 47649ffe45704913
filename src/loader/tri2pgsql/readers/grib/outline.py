"""A quick walk over the sections of a GRIB file, without ecCodes.

ecCodes passes over what does not look like a message, so a field could be lost unseen. It also takes
milliseconds to open each message, which would be wasted in a search for coordinates that are not there.
"""
from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator
from typing import BinaryIO

from ...errors import LoadError

START, END = b"GRIB", b"7777"
PADDING = b"\0\r\n "
INDICATOR_BYTES = 16
PRODUCT_SECTION = 4


def number(data: bytes) -> int:
    return int.from_bytes(data, "big")


def skip_padding(file: BinaryIO) -> bool:
    """Whether anything follows it."""
    while block := file.read(4096):
        if rest := block.lstrip(PADDING):
            file.seek(-len(rest), os.SEEK_CUR)
            return True
    return False


def parameters_in_message(file: BinaryIO, size: int) -> Iterator[str]:
    """Leaves the file at the message's end."""
    start = file.tell()
    indicator = file.read(INDICATOR_BYTES)
    if len(indicator) < INDICATOR_BYTES or not indicator.startswith(START):
        raise LoadError(f"is cut short or damaged: what follows byte {start} is no GRIB message")
    discipline, edition = indicator[6:8]
    if edition != 2:  # The reader will refuse it, and name its grid.
        yield "unknown"
        file.seek(size)
        return
    end = start + number(indicator[8:]) - len(END)
    if end + len(END) > size:
        raise LoadError("is cut short in the middle of a message")
    while (section := file.tell()) < end:
        head = file.read(11)
        if number(head[:4]) == 0:
            break
        if len(head) == 11 and head[4] == PRODUCT_SECTION:
            yield f"{discipline}.{head[9]}.{head[10]}"
        file.seek(section + number(head[:4]))
    if section != end or file.read(len(END)) != END:
        raise LoadError(f"cannot be read: the sections of the message at byte {start} do not add up to it")


def count_parameters(path: str) -> Counter[str]:
    """How many fields the file has of each parameter. Fails unless it is whole."""
    counts: Counter[str] = Counter()
    with open(path, "rb") as file:
        while skip_padding(file):
            counts.update(parameters_in_message(file, os.path.getsize(path)))
    return counts
