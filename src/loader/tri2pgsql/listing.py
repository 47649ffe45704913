"""--list: a table of the files' fields, with the columns that they would get, and their meshes."""
from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import BinaryIO

from .console import printable
from .errors import LoadError
from .model import CELLS, VERTICES, Cells, Grid, Label
from .options import Options
from .readers.files import opened
from .selection import Selection
from .sources import by_grid, cells_in, given_sources, matching, sources_in

HEADINGS = ("file", *Label._fields, "cells", "grid", "vertices", "srid", "on")


def shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else printable(str(value))


def about_mesh(grid: Grid, cells: Cells | None) -> tuple[object, ...]:
    """The columns from `cells` to `srid`. Without the mesh, a field tells only its own length."""
    lengths = {each.location: each.length for each in (cells.grids if cells else [grid])}
    return lengths.get(CELLS), grid.identifier, lengths.get(VERTICES), cells and cells.system.srid


def rows_of(options: Options) -> Iterator[tuple[object, ...]]:
    given = given_sources(options)
    likely = [grid for source in given for grid in source.cells.grids]
    selection = Selection(options.variables)

    @cache
    def elsewhere(grid: Grid) -> tuple[object, ...]:
        source = None
        with suppress(LoadError):  # A file's own turn tells what is wrong with it.
            source = matching(grid, given or sources_in(options.files, options))
        return about_mesh(grid, source.cells if source else None)

    for path in options.files:
        with opened(path, options) as reader:
            meshes = cells_in(reader, options, {})
            own = by_grid(meshes)
            for field in selection.among(reader.fields(likely)):
                cells = own.get(field.grid)
                meshes = [each for each in meshes if each is not cells]
                mesh = about_mesh(field.grid, cells) if cells else elsewhere(field.grid)
                yield path, *field.label, *mesh, field.grid.location
            if not options.variables:
                yield from ((path, *Label("(mesh)"), *about_mesh(cells.grid, cells), None) for cells in meshes)
    selection.check_all_found()


def list_fields(options: Options, output: BinaryIO) -> None:
    rows = [list(HEADINGS), *([shown(value) for value in row] for row in rows_of(options))]
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        output.write("  ".join(map(str.ljust, row, widths)).rstrip().encode() + b"\n")
