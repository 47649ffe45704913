"""The SQL that makes the two tables, or gets them ready for more rows."""
from __future__ import annotations

from .model import KEY

KEY_COLUMNS = ", ".join((*KEY, "mesh_id"))

LABEL_COLUMNS = """\
    variable text NOT NULL,
    description text,
    units text,
    level_type text,
    level float8,
    member int,
    reference_time timestamptz,
    valid_time timestamptz,
    period interval"""

DROP = "DROP TABLE IF EXISTS {fields}, {meshes};\n"

# A publication needs a replica identity, and a key with NULLs cannot be one.
CREATE = f"""\
CREATE TABLE {{meshes}} (mesh_id text PRIMARY KEY, mesh trimesh NOT NULL);
CREATE TABLE {{fields}} (
    mesh_id text NOT NULL REFERENCES {{meshes}},
{LABEL_COLUMNS},
    field real[] NOT NULL,
    UNIQUE NULLS NOT DISTINCT ({KEY_COLUMNS})
);
ALTER TABLE {{fields}} ALTER field SET STORAGE EXTERNAL, REPLICA IDENTITY FULL;
"""

# Appends take turns, or two with the same rows in another order would deadlock. An advisory lock needs no
# privilege, and keeps out neither readers nor autovacuum.
#
# Release 1.2.0 gave its tables no replica identity. Setting one keeps readers out until the load ends, so
# that is done only where a publication demands it.
PREPARE_APPEND = """
DECLARE
    target regclass := {name};
    tables regclass[] := target || ARRAY(SELECT relid FROM pg_partition_tree(target));
    part regclass;
BEGIN
    PERFORM pg_advisory_xact_lock('pg_class'::regclass::int, target::int);
    IF EXISTS (
        SELECT FROM pg_publication JOIN pg_publication_tables USING (pubname)
            JOIN pg_class AS c ON relname = tablename AND relnamespace = to_regnamespace(quote_ident(schemaname))
        WHERE pubupdate AND c.oid = ANY (tables || ARRAY(SELECT relid FROM pg_partition_ancestors(target)))
    ) THEN
        FOR part IN
            SELECT oid FROM pg_class AS c
            WHERE oid = ANY (tables) AND relkind = 'r' AND relreplident = 'd' AND pg_has_role(relowner, 'USAGE')
                AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisprimary)
        LOOP
            EXECUTE format('ALTER TABLE %s REPLICA IDENTITY FULL', part);
        END LOOP;
    END IF;
END"""
