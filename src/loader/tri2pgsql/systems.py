"""A mesh's coordinate system, once -s has had its say."""
from __future__ import annotations

from dataclasses import replace

import numpy as np

from .console import note
from .errors import LoadError
from .model import LONGITUDE_LATITUDE, Cells, System


def may_be_geographic(srid: int) -> bool:
    """EPSG keeps most geographic systems in this range. Only the server knows for sure. The loader needs it to cut
    windows and to spell longitudes, where it does no harm to go by appearances."""
    return 4000 <= srid < 5000


def impossible_degrees(cells: Cells) -> str | None:
    for axis, limit, fault in ((cells.y, 90.01, "lies beyond a pole"), (cells.x, 720, "is two turns from Greenwich")):
        if max(axis.max(), -axis.min()) > limit:
            row, corner = np.argwhere(np.abs(axis) > limit)[0]
            return f"cell {cells.indexes[row] + 1} {fault}, at {cells.x[row, corner]:.9g} {cells.y[row, corner]:.9g}"
    return None


def in_system(cells: Cells, srid: int | None) -> Cells:
    """Takes the SRID of -s, which overrules the file."""
    if srid is not None and srid != cells.system.srid:
        if cells.system.srid:
            note(f"-s {srid} overrules the SRID {cells.system.srid} of a file. No coordinate is transformed")
        may_be_degrees = srid != 0 and (cells.system.in_degrees or may_be_geographic(srid))
        in_degrees = srid == LONGITUDE_LATITUDE.srid or may_be_degrees and not impossible_degrees(cells)
        cells = replace(cells, system=System(srid, in_degrees))
    if cells.system.in_degrees and (fault := impossible_degrees(cells)):
        raise LoadError(f"{fault}. Are its units right? If the coordinates are not degrees, give their SRID with -s")
    return cells
