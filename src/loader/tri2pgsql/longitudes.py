"""Spells longitudes so that a mesh joins with ordinary layers."""
from __future__ import annotations

from dataclasses import replace

import numpy as np

from .box import Box
from .model import Cells, Floats

ON_THE_LINE = 180 - 1e-5  # Radians in float32 miss it by that much.
NEAR_THE_LINE = 170


def wrapped(longitudes: Floats) -> Floats:
    return (longitudes + 180) % 360 - 180


def middle_longitude(longitudes: Floats, window: Box | None) -> float | None:
    """The middle, from -180 to 180, of a mesh or of the window that it was cut to. None if that crosses 180."""
    if window is not None:
        middle = float(wrapped(np.array(window.middle)))
        if abs(middle) + window.width / 2 <= 180 and window.width < 360:
            return middle
    if np.abs(longitudes).max() < ON_THE_LINE:
        return 0
    clear = wrapped(longitudes)
    clear = clear[np.abs(clear) < ON_THE_LINE]
    west, east = float(clear.min(initial=180)), float(clear.max(initial=-180))
    return None if west < -NEAR_THE_LINE and east > NEAR_THE_LINE else (west + east) / 2


def spelt_near(longitudes: Floats, middle: float) -> Floats:
    """Those within half a turn of the middle keep their bits."""
    with np.errstate(invalid="ignore"):
        turns = np.round((longitudes - middle) / 360)
        return np.where(turns == 0, longitudes, longitudes - 360 * turns)


def is_torn(cells: Cells) -> bool:
    """Whether the mesh lies across the line where its longitudes start again."""
    return bool(np.ptp(cells.x, axis=1).max() > 180 if cells.has_corners else np.ptp(cells.x) > 180 + NEAR_THE_LINE)


def joinable(cells: Cells, window: Box | None) -> Cells:
    """Brings a mesh into -180 to 180, unless it crosses that line. Then the server makes it continuous, or cuts it."""
    middle = middle_longitude(cells.x, window and window.in_degrees()) if cells.system.in_degrees else None
    if middle is None or middle - 180 < cells.x.min() and cells.x.max() < middle + 180:
        return cells
    x = spelt_near(cells.x, middle)
    if x.min() >= -180 and is_torn(cells):
        return cells  # The server gives them this spelling too, and stored meshes have its last bits.
    vertices = cells.vertices and cells.vertices._replace(x=spelt_near(cells.vertices.x, middle))
    return replace(cells, x=x, vertices=vertices)
