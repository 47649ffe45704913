"""Lines of numbers, as Fortran and people write them."""
from __future__ import annotations

import codecs
import re
import warnings
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ...errors import LoadError
from ...model import Floats, Indexes

COMMENT = "!#"
WORD = re.compile(r'[^\s,;"]+')
# Fortran writes D for double precision, and leaves the letter out of an exponent of three digits.
NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[edq]([-+]?\d+)|([-+]\d{3}))?", re.IGNORECASE | re.ASCII)
DECIMAL_COMMA = re.compile(r"[^.]*\d[ \t;]+\"?[-+]?\d+,\d[^.]*|[^.]*\"-?\d+,\d[^.]*")
LARGEST_NUMBER = 2 ** 53


def decoded(data: bytes) -> str:
    """Only the numbers matter, so an unknown encoding does no harm."""
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return data.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")


def without_comment(line: str) -> str:
    return re.split(f"[{COMMENT}\x1a]", line, maxsplit=1)[0]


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
    """A file's lines. A row is a line's index among them all."""

    def __init__(self, data: bytes) -> None:
        self.text = decoded(data).replace("\r\n", "\n").replace("\r", "\n").split("\n")

    def filled(self) -> Indexes:
        """The rows that are neither blank nor comments. "" is in any string."""
        return np.flatnonzero([line.lstrip(" \t,;\f\xa0\x1a")[:1] not in COMMENT for line in self.text])

    def fault(self, row: int, cause: str) -> LoadError:
        return LoadError(f'line {row + 1} {cause}: "{self.text[row].strip()[:80]}"')

    def numbers(self, row: int, skipped: int = 0) -> list[float]:
        """After so many words."""
        line = without_comment(self.text[row])
        if "," in line and DECIMAL_COMMA.fullmatch(line):
            raise self.fault(row, "seems to have decimal commas, and numbers need a decimal point")
        return leading_numbers(WORD.findall(line)[skipped:])

    def table(self, rows: Indexes, columns: int, what: str, skipped: int = 0, kind: type = float) -> Floats:
        """The first numbers of each row. numpy reads plain lines ten times as fast as `numbers`."""
        with suppress(ValueError, OverflowError, Warning), warnings.catch_warnings():
            warnings.simplefilter("error")
            return np.loadtxt([self.text[row] for row in rows.tolist()], kind, comments=None, ndmin=2,
                              usecols=range(skipped, skipped + columns)).astype(np.float64)
        result = np.empty((len(rows), columns))
        for index, row in enumerate(rows.tolist()):
            found = self.numbers(row, skipped)
            if len(found) < columns:
                raise self.fault(row, f"should be {what}")
            result[index] = found[:columns]
        return result

    def whole(self, values: Floats, rows: Indexes, what: str) -> Indexes:
        wrong = np.argwhere(~((np.abs(values) < LARGEST_NUMBER) & (values == np.floor(values))))
        if len(wrong):
            raise self.fault(rows[wrong[0, 0]], f"should be {what}")
        return values.astype(np.intp)

    def integers(self, rows: Indexes, columns: int, what: str, skipped: int = 0) -> Indexes:
        return self.whole(self.table(rows, columns, what, skipped, int), rows, what)
