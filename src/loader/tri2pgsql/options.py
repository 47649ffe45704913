"""The command line."""
from __future__ import annotations

import argparse
import os
from dataclasses import dataclass
from datetime import datetime

from .box import Box
from .moments import parse_moment
from .quoting import Tables

USAGE = """\
%(prog)s [options] FILE... [SCHEMA.]TABLE
       %(prog)s --list FILE..."""

DESCRIPTION = """\
Writes the SQL that loads the meshes and results of weather, flood, coast and
ocean models into PostgreSQL with the extension mpptri. TABLE gets a row for
each field, and TABLE_mesh one for each mesh. It reads GRIB2, NetCDF, Selafin,
fort.14, gr3 and 2DM, also as .bz2 or .gz."""

EXAMPLE = """\
example:
  tri2pgsql --grid constants.grib2 t_2m_*.grib2 weather | psql -q mydb
  tri2pgsql -a next_run/*.grib2 weather | psql -q mydb
  tri2pgsql -s 2154 --start 2024-10-17T06:00 results.slf flood | psql -q mydb"""

HIGHEST_SRID = 998999  # As in PostGIS.


@dataclass(frozen=True)
class Options:
    files: list[str]
    tables: Tables | None  # None for --list.
    mode: str
    grids: list[str]
    box: Box | None
    variables: list[str]
    srid: int | None
    start: datetime | None


def parse_srid(text: str) -> int:
    if ":" in text and not text.upper().startswith("EPSG:"):
        raise argparse.ArgumentTypeError("it takes one SRID. Load the mesh in its own, and then call tri_transform")
    digits = text.rpartition(":")[2]
    if not (digits.isdecimal() and int(digits) <= HIGHEST_SRID):
        raise argparse.ArgumentTypeError(f"it takes a number from 0 to {HIGHEST_SRID}")
    return int(digits)


def parse_start(text: str) -> datetime:
    try:
        return parse_moment(text).utc()
    except (ValueError, OverflowError) as error:
        raise argparse.ArgumentTypeError(f"{text}: {error}") from None


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tri2pgsql", usage=USAGE, description=DESCRIPTION, epilog=EXAMPLE,
                                     formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False)
    parser.add_argument("names", nargs="+", metavar="FILE", help=argparse.SUPPRESS)
    modes = parser.add_mutually_exclusive_group()
    for mode, meaning in (("create", "create the tables (the default)"),
                          ("append", "append, and replace the fields that are already there"),
                          ("drop", "drop the tables, and create them again")):
        modes.add_argument(f"-{mode[0]}", dest="mode", action="store_const", const=mode, help=meaning)
    parser.add_argument("-s", dest="srid", type=parse_srid, metavar="SRID",
                        help="the files' coordinate system. Without it: what a file states, else 4326 for longitude "
                             "and latitude, else 0")
    parser.add_argument("--start", type=parse_start, metavar="TIME",
                        help="the moment from which times count, where a file names none, such as "
                             "2024-10-17T06:00+02. Without a zone it is in UTC. The default is 1970-01-01")
    parser.add_argument("--grid", action="append", default=[], metavar="FILE",
                        help="the file with the mesh, if the data files lack it; may be "
                             "repeated. Without it, -a uses the stored mesh with the files' grid identifier")
    parser.add_argument("--bbox", metavar="WEST,SOUTH,EAST,NORTH",
                        help="only the cells that cover this window, in the mesh's coordinates. "
                             "Write --bbox=-10,35,30,60 if it starts with a minus")
    parser.add_argument("--variable", action="append", default=[], metavar="NAME",
                        help="only this variable; may be repeated")
    parser.add_argument("--list", action="store_true", help="print what the files hold, and no SQL")
    return parser


def parse_options(arguments: list[str]) -> Options:
    parser = make_parser()
    given = parser.parse_intermixed_args(arguments)
    files, tables, box = given.names, None, None
    if not given.list:
        *files, table = given.names
        # Or "a.grib2" would be the table grib2 in the schema a.
        if not files or ("." in table or "/" in table) and os.path.isfile(table):
            parser.error("name the files, and then the TABLE")
        try:
            tables = Tables.parse(table)
        except ValueError as error:
            parser.error(f"{table}: {error}")
    if given.bbox is not None:
        try:
            box = Box.parse(given.bbox)
        except ValueError as error:
            parser.error(f"--bbox={given.bbox}: {error}")
    return Options(files, tables, given.mode or "create", given.grid, box, given.variable,
                   given.srid, given.start)
