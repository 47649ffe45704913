"""Reads TELEMAC's Selafin, also called Serafin: Fortran records, in either byte order and precision.

The records are a title; two counts of variables; each variable's name and units; ten parameters; perhaps a date;
the counts of elements, nodes and an element's nodes; the elements; a number for each node; x; and y. Then each
step has its time, and a record for each variable. A 3D result repeats the nodes for each plane, from the bed up,
and its elements are the prisms between them.
"""
from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import LoadError
from ..model import LONGITUDE_LATITUDE, VERTICES, Cells, Field, Floats, Grid, Halves, Label, System, Vertices
from ..moments import assumed_start, note_own_start
from .corners import check_size, repeating_last

TITLE_BYTES, NAME_BYTES = 80, 16
MARK_BYTES = 4  # A record's length stands before and after it.
EPSG, X_ORIGIN, Y_ORIGIN, PLANES, HAS_DATE = 1, 2, 3, 6, 9  # Among the parameters. Only GDAL writes the first.
EPSG_CODES = range(2000, 32768)
PRISM_NODES = 6


def byte_order(start: bytes) -> str | None:
    """None if it is no Selafin file."""
    return {TITLE_BYTES.to_bytes(4, "big"): ">", TITLE_BYTES.to_bytes(4, "little"): "<"}.get(start[:4])


def decoded(text: bytes) -> str:
    try:
        return text.decode().strip(" \0")
    except UnicodeDecodeError:
        return text.decode("latin-1").strip(" \0")


class Records:
    def __init__(self, path: str) -> None:
        self.file = open(path, "rb")
        self.size = os.path.getsize(path)
        self.order = str(byte_order(self.file.read(MARK_BYTES)))
        self.file.seek(0)

    def mark(self, position: int, what: str) -> int:
        if position + MARK_BYTES > self.size:
            raise LoadError(f"is cut short: it ends at byte {self.size}, within {what}")
        self.file.seek(position)
        return int(np.frombuffer(self.file.read(MARK_BYTES), f"{self.order}u4")[0])

    def find(self, position: int, length: int, what: str) -> int:
        """Checks the record that starts here, and returns where the next one does."""
        for place in (position, position + MARK_BYTES + length):
            if (found := self.mark(place, what)) != length:
                raise LoadError(f"is damaged: the record of {what} at byte {position} should have {length} bytes, "
                                f"and claims {found}")
        return position + length + 2 * MARK_BYTES

    def at(self, position: int, kind: str, count: int) -> NDArray[Any]:
        dtype = np.dtype(self.order + kind)
        self.file.seek(position)
        return np.frombuffer(self.file.read(count * dtype.itemsize), dtype, count)


class SelafinReader:
    has_skipped = False

    def __init__(self, path: str, start: datetime | None) -> None:
        self.records = Records(path)
        self.start = start
        self.position = 0
        try:
            self.read_header()
        except BaseException:
            self.close()
            raise

    def skip(self, kind: str, count: int, what: str) -> int:
        """Passes a record, and returns where its content starts."""
        content = self.position + MARK_BYTES
        self.position = self.records.find(self.position, count * np.dtype(kind).itemsize, what)
        return content

    def take(self, kind: str, count: int, what: str) -> list[Any]:
        values: Any = self.records.at(self.skip(kind, count, what), kind, count).tolist()
        return list(values)

    def read_header(self) -> None:
        self.skip("u1", TITLE_BYTES, "the title")
        variables = sum(self.take("u4", 2, "the counts of variables"))
        self.names = [[decoded(part) for part in self.take(f"S{NAME_BYTES}", 2, "a variable's name")]
                      for _ in range(variables)]
        self.parameters = self.take("i4", 10, "the parameters")
        self.date = self.take("i4", 6, "the date") if self.parameters[HAS_DATE] == 1 else [0] * 6
        elements, nodes, self.element_nodes, _ = self.take("u4", 4, "the counts of elements and nodes")

        self.planes = max(self.parameters[PLANES], 1)
        self.cell_count, self.vertex_count = elements // max(self.planes - 1, 1), nodes // self.planes
        is_whole = elements % max(self.planes - 1, 1) == nodes % self.planes == 0
        shapes = (3, 4) if self.planes == 1 else (PRISM_NODES,)
        if not (elements and nodes and is_whole and self.element_nodes in shapes):
            raise LoadError(f"its {elements} elements of {self.element_nodes} nodes, with {nodes} nodes in "
                            f"{self.planes} planes, are neither triangles or quadrilaterals, nor layers of prisms")
        self.elements_at = self.skip("i4", elements * self.element_nodes, "the elements")
        self.skip("i4", nodes, "the boundary's nodes")
        # The title should end in SERAFIND for double precision, but writers forget.
        self.real = "f8" if self.records.mark(self.position, "the coordinates") == 8 * nodes else "f4"
        self.axes_at = [self.skip(self.real, nodes, "the coordinates") for _ in "xy"]
        self.steps_at = self.position

    def reals(self, position: int) -> Floats:
        """One plane's."""
        with np.errstate(invalid="ignore"):
            return self.records.at(position, self.real, self.vertex_count).astype(np.float64)

    def cells(self, halves: Halves) -> list[Cells]:
        check_size(self.cell_count, self.element_nodes, self.vertex_count)
        table = self.records.at(self.elements_at, "i4", self.cell_count * self.element_nodes).astype(np.intp)
        table = table.reshape(self.cell_count, -1)[:, :self.element_nodes if self.planes == 1 else 3] - 1
        if table.min() < 0 or table.max() >= self.vertex_count:
            wrong = np.argwhere((table < 0) | (table >= self.vertex_count))
            raise LoadError(f"cell {wrong[0, 0] + 1} names the vertex {table[tuple(wrong[0])] + 1}, and there are "
                            f"{self.vertex_count}")
        x, y = (self.reals(position) + self.parameters[origin]
                for position, origin in zip(self.axes_at, (X_ORIGIN, Y_ORIGIN)))
        vertices = Vertices(x, y, repeating_last(table, np.ones(table.shape, bool)))
        srid = self.parameters[EPSG] if self.parameters[EPSG] in EPSG_CODES else 0
        return [Cells.on_vertices(Grid(None, self.cell_count), vertices, System(srid, srid == LONGITUDE_LATITUDE.srid))]

    def origin(self) -> datetime:
        try:
            year, month, day, hours, minutes, seconds = self.date
            origin = datetime(year, month, day) + timedelta(hours=hours, minutes=minutes, seconds=seconds)
        except (ValueError, OverflowError):  # Tools that know no date write zeros.
            return assumed_start(self.start)
        note_own_start(self.start)
        return origin

    def next_time(self) -> datetime:
        [seconds] = self.take(self.real, 1, "a step's time")
        try:
            return self.origin() + timedelta(milliseconds=round(seconds * 1000))
        except (ValueError, OverflowError):
            raise LoadError(f"a step's time, {seconds} s, is out of range") from None

    def fields(self, likely: Sequence[Grid]) -> Iterator[Field]:
        grid = Grid(None, self.vertex_count, location=VERTICES)
        plane_bytes = self.vertex_count * np.dtype(self.real).itemsize
        seen = set()
        self.position = self.steps_at
        while self.position < self.records.size:
            time = self.next_time()
            for name, units in self.names:
                if (name, units, time) in seen:
                    raise LoadError(f"it has {name} twice at {time}")
                seen.add((name, units, time))
                content = self.skip(self.real, self.vertex_count * self.planes, f"{name} at {time}")
                label = Label(name, units=units or None, valid_time=time)
                for plane in range(self.planes):
                    if self.planes > 1:
                        label = label._replace(level_type="plane", level=plane + 1)
                    yield Field(label, name, grid, "", partial(self.reals, content + plane * plane_bytes))

    def close(self) -> None:
        self.records.file.close()
