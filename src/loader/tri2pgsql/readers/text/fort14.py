"""ADCIRC's fort.14, which SCHISM calls gr3.

It has a title, the counts of elements and of nodes, the nodes, and the elements. The boundaries that follow are
not read.
"""
from __future__ import annotations

from ...errors import LoadError
from .lines import Lines
from .reader import Elements, TextReader

ELEMENT = "an element: its number, its count of 3 or 4 nodes, and those"
MOST_TITLE_LINES = 20


def counts_at(lines: Lines) -> int | None:
    """The row of two whole numbers that a node follows. None if it is no such file."""
    rows = lines.filled()[:MOST_TITLE_LINES + 2]
    found = [lines.numbers(row) for row in rows]
    for row, counts, node in zip(rows, found, found[1:]):
        if len(counts) >= 2 and len(node) >= 4 and all(each.is_integer() for each in (*counts[:2], node[0])):
            return int(row) if len(counts) < 4 else None
    return None


def read_fort14(lines: Lines, header: int) -> TextReader:
    element_count, node_count = map(int, lines.numbers(header)[:2])
    rows = lines.filled()
    rows = rows[rows > header]
    if min(element_count, node_count) < 1:
        raise lines.fault(header, "should count the elements and the nodes")
    if element_count + node_count > len(rows):
        raise LoadError(f"is cut short: line {header + 1} counts {element_count} elements and {node_count} nodes, "
                        f"and only {len(rows)} lines follow")
    node_rows, rows = rows[:node_count], rows[node_count:node_count + element_count]

    table = lines.integers(rows, 5, ELEMENT)
    numbers, counts, nodes = table[:, 0], table[:, 1], table[:, 2:]
    if len(wrong := rows[(counts != 3) & (counts != 4)]):
        raise lines.fault(wrong[0], f"should be {ELEMENT}")
    if (counts == 4).any():
        nodes = nodes[:, [0, 1, 2, 2]]
        nodes[counts == 4] = lines.integers(rows[counts == 4], 6, ELEMENT)[:, 2:]
    return TextReader(lines, node_rows, 0, Elements(rows, numbers, nodes), "depth")
