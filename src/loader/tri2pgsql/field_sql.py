"""The SQL that stores fields.

Each comes by COPY, the quickest way in, as a row of a temporary table. A trigger there unpacks it into the
real table, and keeps only its label, so the values are written once.
"""
from __future__ import annotations

from binascii import b2a_base64
from typing import Any

from numpy.typing import NDArray

from .model import KEY, Label
from .packing import packed
from .quoting import copy_text, literal
from .table_sql import KEY_COLUMNS, LABEL_COLUMNS

STAGE = 'pg_temp."tri2pgsql fields"'
FUNCTION = 'pg_temp."tri2pgsql store"()'
COLUMNS = ("mesh_id", *Label._fields)

# A custom plan would unpack the array as a constant, and undo its compression. The trigger is enabled
# ALWAYS, or a session in the role of a replica would store nothing.
CREATE_STAGE = f"""\
CREATE TABLE {STAGE} (
    dashes text,
    mesh_id text,
{LABEL_COLUMNS},
    form text, base float8, step float8, numbers text
);
CREATE FUNCTION {FUNCTION} RETURNS trigger LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS {{body}};
CREATE TRIGGER store BEFORE INSERT ON {STAGE} FOR EACH ROW EXECUTE FUNCTION {FUNCTION};
ALTER TABLE {STAGE} ENABLE ALWAYS TRIGGER store;
"""

DROP_STAGE = f"DROP TABLE {STAGE};\nDROP FUNCTION {FUNCTION};\n"

# A variable for the array would undo its compression too.
INSERT = f"""INSERT INTO {{fields}} ({", ".join(COLUMNS)}, field)
        VALUES ({", ".join(f"NEW.{column}" for column in COLUMNS)}, CASE NEW.form
            WHEN 'reals' THEN _tri_reals(_tri_from_base64(NEW.numbers))
            WHEN 'runs' THEN _tri_reals_from_runs(_tri_from_base64(NEW.numbers))
            WHEN 'steps' THEN _tri_reals_from_steps(_tri_from_base64(NEW.numbers), NEW.base, NEW.step) END)
        ON CONFLICT ({KEY_COLUMNS}) DO UPDATE SET field = excluded.field"""

# An index entry holds 2,704 bytes after compression, so only trying tells whether long texts fit.
STORE = f"""
BEGIN
    IF octet_length(concat(NEW.description, NEW.units)) < 1000 THEN
        {INSERT};
    ELSE BEGIN
        {INSERT};
    EXCEPTION WHEN program_limit_exceeded THEN
        RAISE WARNING 'the description or units of % are too long for an index, and are cut short', NEW.variable;
        NEW.description := {{description}};
        NEW.units := {{units}};
        {INSERT};
    END; END IF;
    NEW.numbers := NULL;
    RETURN NEW;
END"""

# The digest keeps apart two texts that start alike.
SHORTENED = ("CASE WHEN length({0}) > {1} "
             "THEN left({0}, {1}) || '... ' || left(encode(sha256(convert_to({0}, 'UTF8')), 'hex'), 12) ELSE {0} END")

SAME_BUT_FOR_WORDING = " AND ".join(
    f"stored.{column} {'=' if column in ('variable', 'valid_time') else 'IS NOT DISTINCT FROM'} loaded.{column}"
    for column in ("mesh_id", *KEY) if column not in ("description", "units"))

# Such rows may be one field in the words of two releases of ecCodes, or two parameters with one short name.
# Nothing that is stored tells which, so neither is replaced.
WARN_OF_DOUBLES = f"""
DECLARE
    pair record;
BEGIN
    SELECT variable, (description, units)::text AS here, wording AS there INTO pair
    FROM {STAGE} AS loaded, LATERAL (
        SELECT (description, units)::text AS wording FROM {{fields}} AS stored WHERE {SAME_BUT_FOR_WORDING} OFFSET 0
    ) AS other
    WHERE variable || wording NOT IN (SELECT DISTINCT variable || (description, units)::text FROM {STAGE})
    LIMIT 1;
    IF FOUND THEN
        RAISE WARNING 'the table now has two rows of % that differ only in description or units', pair.variable
        USING DETAIL = format('The stored one has %s, and the loaded one %s.', pair.there, pair.here),
            HINT = 'A new release of ecCodes may word a field anew. If the two are one field, delete the older '
                'row, and give its other times the new description and units.';
    END IF;
END"""


def create_stage(fields: str) -> str:
    body = STORE.format(fields=fields, description=SHORTENED.format("NEW.description", 400),
                        units=SHORTENED.format("NEW.units", 50))
    return CREATE_STAGE.format(body=literal(body))


def copy_field(mesh_id: str, label: Label, values: NDArray[Any]) -> list[bytes]:
    """If a COPY fails to start, psql runs its data as commands. So the row opens as a comment does."""
    form, base, step, numbers = packed(values)
    columns = "\t".join(map(copy_text, ("--", mesh_id, *label, form, base, step)))
    return [f"COPY {STAGE} FROM stdin;\n{columns}\t".encode(), b2a_base64(numbers.data), b"\\.\n"]
