"""Names and values as SQL. They mean the same under any of the session's settings."""
from __future__ import annotations

import re
from datetime import datetime, timedelta
from typing import NamedTuple

LONGEST_NAME = 63
NAME = r'"(?:[^"]|"")+"|[^."]+'
COPY_ESCAPES = str.maketrans({"\\": r"\\", "\t": r"\t", "\n": r"\n", "\r": r"\r"})


def encodable(text: str) -> str:
    """PostgreSQL takes no zero byte, and nothing that is not UTF-8."""
    return text.replace("\0", "").encode(errors="replace").decode()


def literal(value: str | float) -> str:
    text = encodable(str(value)).replace("'", "''")
    return "E'" + text.replace("\\", "\\\\") + "'" if "\\" in text else f"'{text}'"


def copy_text(value: str | float | datetime | timedelta | None) -> str:
    """A column of COPY, on one line."""
    if value is None:
        return r"\N"
    if isinstance(value, datetime):
        return f"{value.isoformat(' ')}+00"
    if isinstance(value, timedelta):
        # Not in days, whose length would depend on the session's time zone.
        return f"{value.total_seconds():.3f} seconds"
    return encodable(str(value)).translate(COPY_ESCAPES)


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def unquoted(name: str) -> str:
    """As in SQL, ASCII letters fold to lower case outside double quotes."""
    return name[1:-1].replace('""', '"') if name.startswith('"') else name.encode().lower().decode()


class Tables(NamedTuple):
    """The quoted names of the two tables."""

    fields: str
    meshes: str

    @classmethod
    def parse(cls, text: str) -> Tables:
        match = re.fullmatch(rf"(?:({NAME})\.)?({NAME})", text)
        if not match or encodable(text) != text:
            raise ValueError("it is not [SCHEMA.]TABLE")
        schema, table = unquoted(match[1] or ""), unquoted(match[2])
        if max(len(schema.encode()), len(f"{table}_mesh".encode())) > LONGEST_NAME:
            raise ValueError(f"SCHEMA and TABLE_mesh may have {LONGEST_NAME} bytes each")
        prefix = identifier(schema) + "." if schema else ""
        return cls(prefix + identifier(table), prefix + identifier(f"{table}_mesh"))
