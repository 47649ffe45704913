"""The 2DM meshes of SMS. Each line starts with a card that says what it is."""
from __future__ import annotations

import numpy as np

from ...console import note
from ...errors import LoadError
from ...model import Floats, Indexes
from .lines import Lines, words
from .reader import Elements, TextReader

# Which of an element's nodes are its corners. Quadratic elements have one on each side too.
CORNERS = {"E3T": [1, 2, 3, 3], "E4Q": [1, 2, 3, 4], "E6T": [1, 3, 5, 5], "E8Q": [1, 3, 5, 7], "E9Q": [1, 3, 5, 7]}
ONE_DIMENSIONAL = ("E2L", "E3L")
ELEMENT = "an element: its number, and those of its nodes"


def is_2dm(lines: Lines) -> bool:
    return len(lines.starting("MESH2D")) > 0


def heights_of(lines: Lines, rows: dict[str, Indexes]) -> Floats | None:
    """BASEMENT puts a cell's height after its material. Further materials would be whole numbers."""
    heights = []
    for card, each in rows.items():
        columns = int(card[1]) + 3
        if len(lines.numbers(each[0], 1)) != columns or "." not in words(lines[each[0]])[columns]:
            return None
        heights.append(lines.table(each, columns, "an element with its material and height", 1)[:, -1])
    joined: Floats = np.concatenate(heights)
    return joined


def read_2dm(lines: Lines) -> TextReader:
    if count := sum(len(lines.starting(card)) for card in ONE_DIMENSIONAL):
        note(f"skipped {count} one-dimensional elements")
    rows = {card: found for card in CORNERS if len(found := lines.starting(card))}
    if not rows:
        raise LoadError("it has no triangles or quadrilaterals. Is it cut short?")
    columns = 3 if rows.keys() <= {"E3T", "E6T"} else 4
    table = np.concatenate([lines.integers(each, int(card[1]) + 1, ELEMENT, 1).take([0, *CORNERS[card][:columns]], 1)
                            for card, each in rows.items()])
    elements = Elements(np.concatenate(list(rows.values())), table[:, 0], table[:, 1:], heights_of(lines, rows))
    return TextReader(lines, lines.starting("ND"), 1, elements, "elevation")
