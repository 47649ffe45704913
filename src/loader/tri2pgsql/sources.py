"""Finds the cells that a field lies on, in its own file or another."""
from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from . import sphere
from .errors import LoadError
from .model import Cells, Grid, Halves, Reader
from .options import Options
from .readers.files import opened
from .systems import in_system


class Source(NamedTuple):
    """Cells, and the file that gave them."""

    cells: Cells
    path: str


def cells_in(reader: Reader, options: Options, halves: Halves) -> list[Cells]:
    return [in_system(cells, options.srid) for cells in reader.cells(halves)]


def by_grid(meshes: Iterable[Cells]) -> dict[Grid, Cells]:
    return {grid: cells for cells in meshes for grid in cells.grids}


def sources_in(paths: Iterable[str], options: Options) -> Iterator[Source]:
    halves: Halves = {}
    for path in paths:
        with opened(path, options) as reader:
            found = cells_in(reader, options, halves)
        yield from (Source(cells, path) for cells in found)


def given_sources(options: Options) -> list[Source]:
    """Those of --grid, with corners before centres."""
    sources = sorted(sources_in(options.grids, options), key=lambda source: not source.cells.has_corners)
    if options.grids and not sources:
        raise LoadError("no corners of cells are here, nor both coordinates of their centres. In GRIB those are "
                        "the parameters 0.191.1 and 0.191.2, and --grid may be repeated", ", ".join(options.grids))
    return sources


def mismatch(grid: Grid, source: Source) -> str | None:
    """An identifier that either side lacks cannot be checked."""
    known = next((each for each in source.cells.grids if each.location == grid.location), None)
    if known is None:
        return f"{source.path} has no table of corners"
    if grid.identifier and known.identifier and grid.identifier != known.identifier:
        return f"its grid is {grid.identifier}, but that of {source.path} is {known.identifier}"
    if grid.length != known.length:
        return f"its fields have {grid.length} values, but {source.path} has {known.length} {grid.location}"
    return None


def matching(grid: Grid, sources: Iterable[Source]) -> Source | None:
    """The first file that fits decides. Among its meshes, the name does."""
    found: list[Source] = []
    for source in sources:
        if found and source.path != found[0].path:
            break
        if not mismatch(grid, source):
            found.append(source)
    if len(found) > 1:
        names = [source.cells.grid.name for source in found]
        if grid.name not in names:
            raise LoadError(f"its fields fit the meshes {' and '.join(names)} of {found[0].path}, and name neither")
        return found[names.index(grid.name)]
    return found[0] if found else None


@lru_cache(maxsize=4)
def tolerance(cells: Cells) -> float:
    """One file may give a cell's circumcentre, and another its corners."""
    return max(sphere.spacing(sphere.centres(cells)) / 2, 1e-6)


def check_same_places(own: Cells, source: Source) -> None:
    theirs = source.cells
    rows = sphere.samples(len(own.indexes))
    indexes, samples, their_rows = np.intersect1d(own.indexes[rows], theirs.indexes, True, return_indices=True)
    rows = rows[samples]
    if own.system.in_degrees and theirs.system.in_degrees:
        is_apart = sphere.lengths(sphere.centres(own, rows) - sphere.centres(theirs, their_rows)) > tolerance(theirs)
    else:
        is_apart = np.any([np.abs(ours[rows].mean(axis=1) - other[their_rows].mean(axis=1))
                           > np.maximum(np.ptp(ours[rows], axis=1), np.ptp(other[their_rows], axis=1)) / 2
                           for ours, other in ((own.x, theirs.x), (own.y, theirs.y))], axis=0)
    if is_apart.any():
        raise LoadError(f"its cell {indexes[is_apart][0] + 1} is not where {source.path} has it")


def check_same_vertices(own: Cells, source: Source) -> None:
    """Files may differ in a cell's first corner, and in its winding."""
    ours, theirs = own.vertices, source.cells.vertices
    if not (ours and theirs and len(ours.x) == len(theirs.x) and all(
            np.array_equal(extreme(ours.corners, axis=1), extreme(theirs.corners, axis=1))
            for extreme in (np.min, np.max))):
        raise LoadError(f"it numbers its vertices otherwise than {source.path}")
