"""The SQL that sends a mesh and builds it, or checks the one that is stored.

Coordinates go as bytes, which both ends convert much faster than decimal text. The rows of COPY hold nothing that psql
could run.
"""
from __future__ import annotations

from binascii import b2a_base64
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import sphere
from .model import Cells, Floats, Indexes, Vertices
from .quoting import literal
from .script import Script

STAGE = 'pg_temp."tri2pgsql mesh"'
ROWS_AT_ONCE = 12000  # A multiple of 3, so that pieces of base64 join.
EWKB_POINT, EWKB_POLYGON = 0x20000001, 0x20000003  # With an SRID.

STAGE_SHAPES = f"""\
CREATE TABLE {STAGE} (cell int, geom geometry);
COPY {STAGE} FROM stdin;
"""
FROM_SHAPES = f"(SELECT tri_mesh_agg(cell, geom, {{length}}) FROM {STAGE})"

STAGE_TABLES = f"""\
CREATE TABLE {STAGE} (part int, base64 text);
ALTER TABLE {STAGE} ALTER base64 SET STORAGE EXTERNAL;
COPY {STAGE} FROM stdin;
"""
FROM_TABLES = f"""tri_mesh(
            (SELECT _tri_doubles(_tri_from_base64(base64)) FROM {STAGE} WHERE part = 0),
            (SELECT _tri_doubles(_tri_from_base64(base64)) FROM {STAGE} WHERE part = 1),
            (SELECT _tri_integers(_tri_from_base64(base64), {{columns}}) FROM {STAGE} WHERE part = 2), {{srid}})"""

# Crops of a grid keep its identifier, so a stored mesh must also have some of the cells in their places.
ADD_MESH = """
DECLARE
    stored trimesh := (SELECT mesh FROM {meshes} WHERE mesh_id = {mesh_id});
    srid int := (tri_mesh_info(stored)).srid;
    detail text;
    hint text;
BEGIN
    IF stored IS NULL THEN
        INSERT INTO {meshes} (mesh_id, mesh) VALUES ({mesh_id}, {build})
        ON CONFLICT DO NOTHING;
        RETURN;
    ELSIF {other_system} THEN
        RAISE invalid_parameter_value USING MESSAGE = format('the stored mesh %s has the SRID %s', {mesh_id}, srid),
            DETAIL = 'This one has {srid}.', HINT = 'Give that SRID with -s, or load into another table.';
    ELSIF (tri_mesh_info(stored)).field_length <> {length} OR EXISTS (
        SELECT FROM unnest({cell_samples}) AS sample (cell, x, y)
        WHERE tri_cell_at(stored, ST_SetSRID(ST_Point(x, y), srid)) IS DISTINCT FROM cell
    ) THEN
        RAISE invalid_parameter_value USING MESSAGE = format('the stored mesh %s has other cells', {mesh_id}),
            DETAIL = 'Two meshes have the same grid identifier.', HINT = 'Load this one into another table.';
    END IF;{check_vertices}
EXCEPTION WHEN invalid_parameter_value OR program_limit_exceeded THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
    RAISE USING ERRCODE = SQLSTATE, MESSAGE = {path} || ': ' || SQLERRM, DETAIL = detail,
        HINT = coalesce(CASE WHEN stored IS NULL THEN {hint} END, hint);
END"""

# A mesh that was stored for fields on cells gets its vertices' numbers when it first needs them. One that has
# them must have some in their places, and take a field of their length.
CHECK_VERTICES = """
    IF NOT EXISTS (SELECT FROM tri_vertices(stored)) THEN
        UPDATE {meshes} SET mesh = {build} WHERE mesh_id = {mesh_id};
    ELSIF EXISTS (
        SELECT FROM unnest({vertex_samples}) AS sample (vertex, x, y) JOIN tri_vertices(stored) USING (vertex)
        WHERE abs(ST_Y(geom) - y) > {tolerance} OR abs(ST_Y(geom)) <> 90
          AND abs(ST_X(geom) - x - 360 * round((ST_X(geom) - x) / 360)) > {tolerance}
    ) THEN
        RAISE invalid_parameter_value USING HINT = 'Load this one into another table.',
            MESSAGE = format('the stored mesh %s has other numbers for its vertices', {mesh_id});
    ELSE
        PERFORM tri_value(array_fill(0::real, ARRAY[{length}]), stored, ST_SetSRID(ST_Point(0, 0), srid));
    END IF;"""

REQUIRE_MESH = """
DECLARE
    stored int := (SELECT (tri_mesh_info(mesh)).field_length FROM {meshes} WHERE mesh_id = {mesh_id});
BEGIN
    IF stored IS NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = format('%s: no stored mesh has its grid, %s', {path}, {mesh_id}),
            HINT = 'Give --grid. For a table of a window, give the same --bbox as before too.';
    ELSIF stored <> {length} THEN
        RAISE invalid_parameter_value USING MESSAGE =
            format('%s: its fields have {length} values, but those of the stored mesh have %s', {path}, stored);
    END IF;
END"""


def corner_counts(x: Floats, y: Floats) -> Indexes:
    """Without the repeats of the last corner."""
    counts = np.full(len(x), min(x.shape[1], 3))
    for corner in range(3, x.shape[1]):
        counts[(x[:, corner] != x[:, corner - 1]) | (y[:, corner] != y[:, corner - 1])] = corner + 1
    return counts


def shape_rows(numbers: Indexes, x: Floats, y: Floats, srid: int) -> bytes:
    """Lines of a cell's number and its EWKB, for cells that have as many corners each."""
    corners = x.shape[1]
    header = [EWKB_POINT, srid] if corners == 1 else [EWKB_POLYGON, srid, 1, corners + 1]
    start = np.frombuffer(b"\1" + np.array(header, "<u4").tobytes(), np.uint8)
    ring = [0] if corners == 1 else [*range(corners), 0]
    points = np.ascontiguousarray(np.stack([x[:, ring], y[:, ring]], axis=2), "<f8").reshape(len(x), -1)
    shapes = np.hstack([np.tile(start, (len(x), 1)), points.view(np.uint8)])
    digits = (numbers[:, None] // 10 ** np.arange(9, -1, -1) % 10 + ord("0")).astype(np.uint8)
    tabs, ends = (np.full((len(x), 1), ord(character), np.uint8) for character in "\t\n")
    text = np.frombuffer(shapes.tobytes().hex().encode(), np.uint8).reshape(len(x), -1)
    return np.hstack([digits, tabs, text, ends]).tobytes()


def shapes(cells: Cells) -> Iterator[bytes]:
    yield STAGE_SHAPES.encode()
    for start in range(0, len(cells.indexes), ROWS_AT_ONCE):
        part = slice(start, start + ROWS_AT_ONCE)
        indexes, x, y = cells.indexes[part], cells.x[part], cells.y[part]
        counts = corner_counts(x, y)
        for count in np.unique(counts):
            rows = counts == count
            yield shape_rows(indexes[rows] + 1, x[rows, :count], y[rows, :count], cells.system.srid)
    yield b"\\.\n"


def tables(cells: Cells, vertices: Vertices) -> Iterator[bytes]:
    """The arguments of tri_mesh. A row of zeros is a number without a cell."""
    numbers = vertices.corners.astype("<i4") + 1
    numbers[:, 3:][numbers[:, 3:] == numbers[:, 2:-1]] = 0
    corners = numbers
    if len(numbers) < cells.grid.length:
        corners = np.zeros((cells.grid.length, numbers.shape[1]), "<i4")
        corners[cells.indexes] = numbers
    yield STAGE_TABLES.encode()
    parts: list[NDArray[Any]] = [vertices.x.astype("<f8"), vertices.y.astype("<f8"), corners]
    for number, part in enumerate(parts):
        yield b"%d\t" % number
        for start in range(0, len(part), ROWS_AT_ONCE):
            yield b2a_base64(part[start:start + ROWS_AT_ONCE].tobytes(), newline=False)
        yield b"\n"
    yield b"\\.\n"


def sample_arrays(indexes: Indexes, x: Floats, y: Floats) -> str:
    return f"ARRAY{(indexes + 1).tolist()}::int[], ARRAY{x.tolist()}::float8[], ARRAY{y.tolist()}::float8[]"


def cell_samples(cells: Cells) -> str:
    """Only grids on the Earth have identifiers. A digest, which the other meshes go by, needs no check."""
    rows = sphere.samples(len(cells.indexes))
    if not cells.grid.identifier or not cells.system.in_degrees:
        rows = rows[:0]
    return sample_arrays(cells.indexes[rows], *sphere.degrees(sphere.centres(cells, rows)))


def check_vertices(script: Script, mesh_id: str, cells: Cells, vertices: Vertices) -> str:
    rows = sphere.samples(len(cells.indexes))
    indexes = vertices.corners[rows, 0]
    return CHECK_VERTICES.format(
        meshes=script.tables.meshes, mesh_id=literal(mesh_id), length=cells.vertex_field_length,
        build=FROM_TABLES.format(columns=vertices.corners.shape[1], srid="srid"),
        vertex_samples=sample_arrays(indexes, vertices.x[indexes], vertices.y[indexes]),
        tolerance=float(np.ptp(cells.y[rows], axis=1).min()) / 10)


def other_system(cells: Cells) -> str:
    """A file that names no system takes the stored one. 4326 also stands for degrees of an unknown datum."""
    srid, in_degrees = cells.system
    return "false" if not srid else f"srid NOT IN ({srid}, 4326)" if in_degrees else f"srid <> {srid}"


def add_mesh(script: Script, mesh_id: str, cells: Cells, path: str, is_numbered: bool, hint: str | None) -> None:
    """The hint replaces the server's, should it refuse the cells."""
    if is_numbered and cells.vertices is not None:
        script.send(tables(cells, cells.vertices))
        build = FROM_TABLES.format(columns=cells.vertices.corners.shape[1], srid=cells.system.srid)
        check = check_vertices(script, mesh_id, cells, cells.vertices)
    else:
        script.send(shapes(cells))
        build, check = FROM_SHAPES.format(length=cells.grid.length), ""
    script.run_block(ADD_MESH, mesh_id=literal(mesh_id), path=literal(path), length=cells.grid.length, build=build,
                     srid=cells.system.srid, other_system=other_system(cells), cell_samples=cell_samples(cells),
                     check_vertices=check, hint=literal(hint) if hint else "NULL")
    script.write(f"DROP TABLE {STAGE};\n")


def require_mesh(script: Script, mesh_id: str, length: int, path: str) -> None:
    script.run_block(REQUIRE_MESH, mesh_id=literal(mesh_id), path=literal(path), length=length)
