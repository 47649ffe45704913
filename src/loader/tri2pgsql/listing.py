"""--list: a table of the files' fields, with the columns that they would get."""
from __future__ import annotations

from typing import BinaryIO

from .console import printable
from .meshes import given_sources
from .model import Label
from .options import Options
from .readers.files import opened
from .selection import Selection

HEADINGS = ("file", *Label._fields, "cells", "grid")


def shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else printable(str(value))


def list_fields(options: Options, output: BinaryIO) -> None:
    likely_length = next((source.cells.grid.length for source in given_sources(options.grids)), None)
    selection = Selection(options.variables)
    rows = [list(HEADINGS)]
    for path in options.files:
        with opened(path) as reader:
            rows += [[shown(value) for value in (path, *field.label, field.grid.length, field.grid.identifier)]
                     for field in selection.among(reader.fields(likely_length))]
    selection.check_all_found()
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        output.write("  ".join(map(str.ljust, row, widths)).rstrip().encode() + b"\n")
