"""The SQL that sends a mesh and builds it, or checks the one that is stored."""
from __future__ import annotations

import numpy as np

from . import sphere
from .model import Cells
from .quoting import literal
from .script import Script

CELL_STAGE = 'pg_temp."tri2pgsql cells"'
ROWS_AT_ONCE = 10000

# Crops of a grid keep its identifier, so a stored mesh must also have some of the cells in their places.
ADD_MESH = """
DECLARE
    stored trimesh := (SELECT mesh FROM {meshes} WHERE mesh_id = {mesh_id});
    detail text;
    hint text;
BEGIN
    IF stored IS NULL THEN
        INSERT INTO {meshes} (mesh_id, mesh)
        SELECT {mesh_id}, tri_mesh_agg(cell, {geometry}, {length}) FROM {stage}
        ON CONFLICT DO NOTHING;
    ELSIF (tri_mesh_info(stored)).field_length <> {length} OR EXISTS (
        SELECT FROM (VALUES {samples}) AS sample (cell, x, y)
        WHERE tri_cell_at(stored, ST_SetSRID(ST_Point(x, y), 4326)) IS DISTINCT FROM cell
    ) THEN
        RAISE invalid_parameter_value USING MESSAGE = format('the stored mesh %s has other cells', {mesh_id}),
            DETAIL = 'Two meshes have the same grid identifier.', HINT = 'Load this one into another table.';
    END IF;
EXCEPTION WHEN invalid_parameter_value OR program_limit_exceeded THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
    RAISE USING ERRCODE = SQLSTATE, MESSAGE = {path} || ': ' || SQLERRM, DETAIL = detail, HINT = hint;
END"""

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


def geometry(corners: int) -> str:
    points = [f"ST_Point(x{corner}, y{corner})" for corner in range(corners)]
    shape = points[0] if corners == 1 else f"ST_MakePolygon(ST_MakeLine(ARRAY[{', '.join(points + points[:1])}]))"
    return f"ST_SetSRID({shape}, 4326)"


def sample_rows(cells: Cells) -> str:
    samples = sphere.samples(len(cells.indexes))
    return ", ".join(f"({cell + 1}, {x:.9f}, {y:.9f})"
                     for cell, x, y in zip(cells.indexes[samples], *sphere.degrees(sphere.centres(cells, samples))))


def stage(script: Script, cells: Cells) -> None:
    corners = range(cells.longitudes.shape[1])
    columns = [f"{axis}{corner} float8" for axis in "xy" for corner in corners]
    script.write(f"CREATE TABLE {CELL_STAGE} (cell int, {', '.join(columns)});\nCOPY {CELL_STAGE} FROM stdin;\n")
    rows = np.column_stack([cells.indexes + 1, cells.longitudes, cells.latitudes])
    line = "%d" + "\t%r" * len(columns) + "\n"
    for start in range(0, len(rows), ROWS_AT_ONCE):
        part = rows[start:start + ROWS_AT_ONCE]
        script.write(line * len(part) % tuple(part.ravel().tolist()))
    script.write("\\.\n")


def add_mesh(script: Script, mesh_id: str, cells: Cells, path: str) -> None:
    stage(script, cells)
    script.run_block(ADD_MESH, mesh_id=literal(mesh_id), path=literal(path), length=cells.grid.length,
                     stage=CELL_STAGE, geometry=geometry(cells.longitudes.shape[1]), samples=sample_rows(cells))
    script.write(f"DROP TABLE {CELL_STAGE};\n")


def require_mesh(script: Script, mesh_id: str, length: int, path: str) -> None:
    script.run_block(REQUIRE_MESH, mesh_id=literal(mesh_id), path=literal(path), length=length)
