"""Lines of numbers, as Fortran and people write them."""
from __future__ import annotations

import codecs
import io
import re
import warnings
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...errors import LoadError
from ...model import Indexes, Mask

COMMENT = "!#\x1a"  # The last ends a file in DOS.
BLANK = " \t\f,;\xa0".encode()
LOWER_CASE = 0x20  # The bit, which digits have too.
FEW = 1000  # Lines, for which a loop in Python is as quick as numpy.
WORD = re.compile(r'[^\s,;"]+')
# Fortran writes D for double precision, and leaves the letter out of an exponent of three digits.
NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[edq]([-+]?\d+)|([-+]\d{3}))?", re.IGNORECASE | re.ASCII)
# In a line with no point: a comma between digits, where something else parts the numbers.
DECIMAL_COMMA = re.compile(r'(?:\d[ \t;]+|")[-+]?\d+,\d')
TO_PLAIN = bytes.maketrans(b",;Dd", b"  ee")
LARGEST_NUMBER = 2 ** 53


def plain(data: bytes) -> bytes:
    """Without a byte order mark, and with a line feed after each line. Only ASCII matters."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", errors="replace").encode()
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    data = data.removeprefix(codecs.BOM_UTF8)
    return data if data.endswith(b"\n") else data + b"\n"


def among(characters: bytes, codes: NDArray[np.uint8]) -> Mask:
    table = np.zeros(256, bool)
    table[list(characters)] = True
    return table.take(codes)


def without_comment(line: str) -> str:
    return re.split(f"[{COMMENT}]", line, maxsplit=1)[0]


def words(line: str) -> list[str]:
    return WORD.findall(without_comment(line))


def number(word: str) -> float | None:
    if match := NUMBER.fullmatch(word):
        return float(f"{match[1]}e{match[2] or match[3] or 0}")
    return float("nan") if word.lower() == "nan" else None


def leading_numbers(given: Sequence[str]) -> list[float]:
    """What follows them is a comment."""
    found = []
    for word in given:
        if (value := number(word)) is None:
            break
        found.append(value)
    return found


class Lines:
    """A file's lines, by their row among them all. They stay in one buffer, since there may be millions."""

    def __init__(self, data: bytes) -> None:
        self.data = plain(data)
        self.codes = np.frombuffer(self.data, np.uint8)
        self.ends = np.flatnonzero(self.codes == ord("\n"))
        self.starts = np.concatenate([[0], self.ends[:-1] + 1])
        indented = np.flatnonzero(among(BLANK, self.codes[self.starts]))
        while len(indented) > FEW:
            self.starts[indented] += 1
            indented = indented[among(BLANK, self.codes[self.starts[indented]])]
        for row in indented:
            self.starts[row] = self.ends[row] - len(self.data[self.starts[row]:self.ends[row]].lstrip(BLANK))

    def __getitem__(self, row: int) -> str:
        return self.data[self.starts[row]:self.ends[row]].decode(errors="replace")

    def filled(self) -> Indexes:
        """The rows that are neither blank nor comments."""
        return np.flatnonzero(~among(f"{COMMENT}\n".encode(), self.codes[self.starts]))

    @cached_property
    def initials(self) -> NDArray[Any]:
        """Each line's first two letters, in lower case."""
        first, second = (self.codes.take(self.starts + offset, mode="clip") | LOWER_CASE for offset in (0, 1))
        return first.astype(np.uint16) << 8 | second

    def starting(self, word: str) -> Indexes:
        """The rows whose first word is this, in either case."""
        rows = np.flatnonzero(self.initials == int.from_bytes(word[:2].lower().encode(), "big"))
        cases = [f"{letter}{letter.lower()}".encode() for letter in word[2:]]
        for offset, characters in enumerate([*cases, BLANK + f"{COMMENT}\n".encode()], 2):
            rows = rows[among(characters, self.codes.take(self.starts.take(rows) + offset, mode="clip"))]
        return rows

    def joined(self, rows: Indexes) -> bytes:
        firsts, lasts = rows[np.diff(rows, prepend=-2) > 1], rows[np.diff(rows, append=len(self.ends) + 1) > 1]
        return b"".join(self.data[start:end + 1] for start, end in zip(self.starts[firsts], self.ends[lasts]))

    def fault(self, row: int, cause: str) -> LoadError:
        return LoadError(f'line {row + 1} {cause}: "{self[row].strip()[:80]}"')

    def numbers(self, row: int, skipped: int = 0) -> list[float]:
        """After so many words."""
        return leading_numbers(words(self[row])[skipped:])

    def table(self, rows: Indexes, columns: int, what: str, skipped: int = 0, kind: type = float) -> NDArray[Any]:
        """The first numbers of each row, as that kind if they are plain. numpy reads those many times as fast."""
        block = self.joined(rows)
        if kind is int or b"," not in block or not DECIMAL_COMMA.search(block.decode("latin-1")):
            block = block.translate(TO_PLAIN)
        with suppress(ValueError, OverflowError, Warning), warnings.catch_warnings():
            warnings.simplefilter("error")
            return np.loadtxt(io.BytesIO(block), kind, comments=None, encoding="latin-1",
                              usecols=range(skipped, skipped + columns)).reshape(len(rows), columns)
        result = np.empty((len(rows), columns))
        for index, row in enumerate(map(int, rows)):
            if kind is float and "." not in (line := without_comment(self[row])) and DECIMAL_COMMA.search(line):
                raise self.fault(row, "seems to have decimal commas, and numbers need a decimal point")
            found = self.numbers(row, skipped)
            if len(found) < columns:
                raise self.fault(row, f"should be {what}")
            result[index] = found[:columns]
        return result

    def whole(self, values: NDArray[Any], rows: Indexes, what: str) -> Indexes:
        if values.dtype.kind == "f":
            wrong = np.argwhere(~((np.abs(values) < LARGEST_NUMBER) & (values == np.floor(values))))
            if len(wrong):
                raise self.fault(rows[wrong[0, 0]], f"should be {what}")
        return values.astype(np.intp, copy=False)

    def integers(self, rows: Indexes, columns: int, what: str, skipped: int = 0) -> Indexes:
        return self.whole(self.table(rows, columns, what, skipped, int), rows, what)
