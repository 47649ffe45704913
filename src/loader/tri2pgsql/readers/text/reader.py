"""What the text formats share: nodes and elements that have numbers of their own, in any order and with gaps."""
from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...errors import LoadError
from ...model import CELLS, VERTICES, Cells, Field, Floats, Grid, Halves, Indexes, Label, System, Vertices
from ..corners import check_size, repeating_last
from .lines import Lines

NODE = "a node: its number, x, y and a depth or height"


class Elements(NamedTuple):
    rows: Indexes
    numbers: Indexes
    nodes: Indexes  # The numbers of their corners. A short row repeats its last.
    heights: Floats | None = None


def in_order(lines: Lines, rows: Indexes, numbers: Indexes, what: str) -> Indexes:
    order = np.argsort(numbers, kind="stable")
    if len(twice := np.flatnonzero(np.diff(numbers[order]) == 0)):
        first, second = rows[order[twice[0]:twice[0] + 2]]
        raise lines.fault(second, f"gives {what} the same number as line {first + 1}")
    return order


def indexes_of(wanted: Indexes, numbers: Indexes) -> Indexes:
    """Where each is among the sorted numbers, if it is."""
    has_gaps = numbers[-1] - numbers[0] >= len(numbers)
    indexes: Indexes = np.searchsorted(numbers, wanted) if has_gaps else wanted - numbers[0]
    return indexes


class TextReader:
    """Cells and vertices are counted from 1 in the order of their numbers."""

    has_skipped = False

    def __init__(self, lines: Lines, node_rows: Indexes, skipped: int, elements: Elements, name: str) -> None:
        """A node's line has so many words before its number. The name is that of its fourth value."""
        if not len(node_rows):
            raise LoadError("it has no nodes. Is it cut short?")
        check_size(len(elements.rows), elements.nodes.shape[1], len(node_rows))
        nodes = lines.table(node_rows, 4, NODE, skipped)
        numbers = lines.whole(nodes[:, 0], node_rows, NODE)
        order = in_order(lines, node_rows, numbers, "a node")
        numbers, (x, y, z) = numbers[order], nodes[order, 1:].T
        corners = indexes_of(elements.nodes, numbers)
        if (is_wrong := numbers.take(corners, mode="clip") != elements.nodes).any():
            row, corner = np.argwhere(is_wrong)[0]
            raise lines.fault(elements.rows[row], f"names the node {elements.nodes[row, corner]}, which is not there")
        order = in_order(lines, elements.rows, elements.numbers, "an element")
        vertices = Vertices(x, y, repeating_last(corners.take(order, axis=0), np.ones(corners.shape, bool)))
        self.mesh = Cells.on_vertices(Grid(None, len(order)), vertices, System())
        self.values = {VERTICES: (name, z)}
        if elements.heights is not None:
            self.values[CELLS] = (f"cell_{name}", elements.heights[order])

    def cells(self, halves: Halves) -> list[Cells]:
        return [self.mesh]

    def fields(self, likely: Sequence[Grid]) -> Iterator[Field]:
        for location, (name, values) in self.values.items():
            grid = Grid(None, len(values), location=location)
            # Nothing names the quantity, and SCHISM keeps roughness and the like in files of the same form.
            yield Field(Label(name), name, grid, str(hash(values.tobytes())), values.copy)

    def close(self) -> None:
        """The file has been read whole."""
