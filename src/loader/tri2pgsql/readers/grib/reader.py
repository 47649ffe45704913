"""Reads GRIB2 on the unstructured grid of template 3.101."""
from __future__ import annotations

from collections.abc import Iterator

from ...console import note
from ...errors import not_triangles
from .label import label_of
from .message import Message, check_whole, messages
from .name import parameter_numbers, short_name
from ...model import Cells, Field, Grid, Halves, grid_identifier

UNSTRUCTURED = 101
LATITUDE, LONGITUDE = "0.191.1", "0.191.2"
NOT_CELLS = {2: "vertices", 3: "edges"}  # By numberOfGridInReference, as ICON uses it.


def grid_of(message: Message) -> Grid:
    if message.integer("edition") != 2 or message.integer("gridDefinitionTemplateNumber") != UNSTRUCTURED:
        raise not_triangles(f"a grid of type {message.text('gridType')}")
    return Grid(grid_identifier(message.text("uuidOfHGrid")), message.integer("numberOfDataPoints"))


def other_place(message: Message) -> str | None:
    return NOT_CELLS.get(message.integer("numberOfGridInReference"))


class GribReader:
    def __init__(self, path: str) -> None:
        check_whole(path)
        self.path = path

    def fields(self, likely_length: int | None) -> Iterator[Field]:
        for message in messages(self.path):
            grid, name, place = grid_of(message), short_name(message), other_place(message)
            if place:
                note(f"skipped {name}, which is on {place}")
                continue
            definition = " ".join(message.text(key) for key in ("centre", "discipline", "md5Section4"))
            yield Field(label_of(message), name, grid, definition, message.values)

    def cells(self, halves: Halves) -> list[Cells]:
        completed = {}
        for message in messages(self.path):
            grid, parameter = grid_of(message), parameter_numbers(message)
            if parameter in (LATITUDE, LONGITUDE) and not other_place(message):
                found = halves.setdefault(grid, {})
                found[parameter] = message.values()[:, None]
                if len(found) == 2:
                    completed[grid] = Cells.placed(grid, found[LONGITUDE], found[LATITUDE])
        return list(completed.values())

    def close(self) -> None:
        """Each pass opens the file for itself."""
