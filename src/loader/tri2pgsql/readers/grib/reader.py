"""Reads GRIB2 on the unstructured grid of template 3.101."""
from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...console import note
from ...errors import LoadError, not_triangles
from .label import label_of
from .message import Message, messages
from .name import parameter_numbers, short_name
from .outline import count_parameters
from .times import is_in_local_time
from ...model import Cells, Field, Grid, Halves, grid_identifier

UNSTRUCTURED = 101
LATITUDE, LONGITUDE = "0.191.1", "0.191.2"
NOT_CELLS = {2: "vertices", 3: "edges"}  # By numberOfGridInReference, as ICON uses it.

# Beside the reference time, all that says what a field is and who made it.
DEFINING_KEYS = ("centre", "subCentre", "significanceOfReferenceTime", "productionStatusOfProcessedData",
                 "typeOfProcessedData", "discipline", "md5Section4")


def grid_of(message: Message) -> Grid:
    if message.integer("edition") != 2 or message.integer("gridDefinitionTemplateNumber") != UNSTRUCTURED:
        raise not_triangles(f"a grid of type {message.text('gridType')}")
    return Grid(grid_identifier(message.text("uuidOfHGrid")), message.integer("numberOfDataPoints"))


def other_place(message: Message) -> str | None:
    return NOT_CELLS.get(message.integer("numberOfGridInReference"))


class GribReader:
    has_skipped = False  # It does not matter, since a mesh's coordinates are fields too.

    def __init__(self, path: str) -> None:
        self.path = path
        self.parameters = count_parameters(path)

    def fields(self, likely: Sequence[Grid]) -> Iterator[Field]:
        unread = sum(self.parameters.values())
        for message in messages(self.path):
            unread -= 1
            grid, name, place = grid_of(message), short_name(message), other_place(message)
            if place:
                note(f"skipped {name}, which is on {place}")
                continue
            if is_in_local_time(message):
                note("fields whose names end in _local are for a local time, which valid_time shows as if it were UTC")
            definition = " ".join(message.text(key) for key in DEFINING_KEYS)
            yield Field(label_of(message), name, grid, definition, message.values)
        if unread:
            raise LoadError(f"is damaged: ecCodes cannot read {unread} of its fields")

    def cells(self, halves: Halves) -> list[Cells]:
        if not self.parameters[LATITUDE] and not self.parameters[LONGITUDE]:
            return []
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
