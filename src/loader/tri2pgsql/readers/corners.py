"""Tables of corners, as all formats have them."""
from __future__ import annotations

import numpy as np

from ..errors import LoadError
from ..model import MOST_CELLS, Indexes, Mask

MOST_CORNERS = 8 * MOST_CELLS  # Padding included.


def check_size(cells: int, corners_each: int, vertices: int) -> None:
    """Before anything of that size is allocated."""
    if cells > MOST_CELLS or cells * corners_each > MOST_CORNERS or vertices > 3 * MOST_CELLS:
        raise LoadError(f"it claims {cells} cells of {corners_each} corners on {vertices} vertices, and a mesh holds "
                        f"at most {MOST_CELLS} cells")


def repeating_last(table: Indexes, is_corner: Mask) -> Indexes:
    """Moves each row's corners to its front, repeats the last, and drops the columns that then say nothing.

    Some writers pad with the last corner, or close the ring with the first. A row with no corner becomes -1.
    """
    if table.shape[1] == 3 and is_corner.all():
        return table
    is_corner = is_corner.copy()
    is_corner[:, 1:] &= table[:, 1:] != table[:, :-1]
    is_corner[:, 3:] &= table[:, 3:] != table[:, :1]
    if (is_corner[:, 1:] & ~is_corner[:, :-1]).any():
        table = np.take_along_axis(table, np.argsort(~is_corner, axis=1, kind="stable"), axis=1)
    counts = is_corner.sum(axis=1)[:, None]
    columns = np.minimum(np.arange(max(counts.max(initial=0), 3)), counts - 1)
    return np.where(counts > 0, np.take_along_axis(table, columns, axis=1), -1)
