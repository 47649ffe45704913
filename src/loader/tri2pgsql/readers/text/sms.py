"""The 2DM meshes of SMS. Each line starts with a card that says what it is."""
from __future__ import annotations

import numpy as np

from ...console import note
from ...model import Floats, Indexes
from .lines import Lines, words
from .reader import Elements, TextReader

# Which of an element's nodes are its corners. Quadratic elements have one on each side too.
CORNERS = {"E3T": [0, 1, 2, 2], "E4Q": [0, 1, 2, 3], "E6T": [0, 2, 4, 4], "E8Q": [0, 2, 4, 6], "E9Q": [0, 2, 4, 6]}
ONE_DIMENSIONAL = ("E2L", "E3L")
ELEMENT = "an element: its number, and those of its nodes"


def is_2dm(lines: Lines) -> bool:
    return any(word.upper() == "MESH2D" for line in lines.text for word in words(line)[:1])


def rows_by_card(lines: Lines) -> dict[str, Indexes]:
    starts: dict[str, int] = {}  # Few differ, so each is looked at once.
    kinds = np.array([starts.setdefault(line.lstrip()[:4], len(starts)) for line in lines.text])
    cards = np.array(["".join(words(start)[:1]).upper() for start in starts])
    return {card: np.flatnonzero((cards == card)[kinds]) for card in ("ND", *CORNERS, *ONE_DIMENSIONAL)}


def heights_of(lines: Lines, rows: dict[str, Indexes]) -> Floats | None:
    """BASEMENT puts a cell's height after its material. Further materials would be whole numbers."""
    heights = []
    for card, each in rows.items():
        columns = int(card[1]) + 3
        if len(lines.numbers(each[0], 1)) != columns or "." not in words(lines.text[each[0]])[columns]:
            return None
        heights.append(lines.table(each, columns, "an element with its material and height", 1)[:, -1])
    return np.concatenate(heights) if heights else None


def read_2dm(lines: Lines) -> TextReader:
    by_card = rows_by_card(lines)
    if count := sum(len(by_card[card]) for card in ONE_DIMENSIONAL):
        note(f"skipped {count} one-dimensional elements")
    rows = {card: by_card[card] for card in CORNERS if len(by_card[card])}
    tables = [np.empty((0, 6), np.intp)]
    for card, each in rows.items():
        table = lines.integers(each, int(card[1]) + 1, ELEMENT, 1)
        tables.append(np.column_stack([each, table[:, 0], table[:, 1:][:, CORNERS[card]]]))
    table = np.concatenate(tables)
    nodes = table[:, 2:5] if rows.keys() <= {"E3T", "E6T"} else table[:, 2:]
    elements = Elements(table[:, 0], table[:, 1], nodes, heights_of(lines, rows))
    return TextReader(lines, by_card["ND"], 1, elements, "elevation")
