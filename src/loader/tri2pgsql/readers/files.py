"""Opens a file by its content: unpacks it if need be, and picks its reader."""
from __future__ import annotations

import bz2
import gzip
import os
import shutil
import stat
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..errors import LoadError, blaming, require
from ..model import Reader
from ..options import Options
from ..supervisor import reading
from .foreign import refuse_foreign, unknown_format
from .selafin import SelafinReader, byte_order
from .text.fort14 import counts_at, read_fort14
from .text.lines import Lines
from .text.sms import is_2dm, read_2dm

BZIP2 = b"BZh"
GZIP = b"\x1f\x8b"
GRIB = b"GRIB"
NETCDF = (b"CDF\1", b"CDF\2", b"CDF\5", b"\x89HDF")
SIGNATURE_BYTES = 8192  # Enough for the first lines of a text.


def signature(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read(SIGNATURE_BYTES)


def make_plain(path: str, plain: str) -> None:
    """Unpacks or links a file. The libraries read no streams, and NetCDF's misreads some names."""
    start = signature(path)
    if not start.startswith((BZIP2, GZIP)):
        os.symlink(os.path.realpath(path), plain)
        return
    with bz2.open(path) if start.startswith(BZIP2) else gzip.open(path) as packed, open(plain, "wb") as copy:
        try:
            shutil.copyfileobj(packed, copy)
        except EOFError as error:
            raise LoadError("is cut short: its compressed data do not end") from error


def reader_for(path: str, options: Options) -> Reader:
    """Imports only the library that this file needs."""
    start = signature(path)
    if start.startswith(GRIB):
        require("eccodes")
        from .grib.reader import GribReader
        return GribReader(path)
    if start.startswith(NETCDF):
        require("cftime")
        require("netCDF4")
        from .netcdf.reader import NetcdfReader
        return NetcdfReader(path, options.srid, options.start)
    if byte_order(start):
        return SelafinReader(path, options.start)
    refuse_foreign(start)
    first_lines = Lines(start)
    if is_2dm(first_lines):
        return read_2dm(Lines(Path(path).read_bytes()))
    if (header := counts_at(first_lines)) is not None:
        return read_fort14(Lines(Path(path).read_bytes()), header)
    raise unknown_format() if start else LoadError("is empty")


@contextmanager
def opened(path: str, options: Options) -> Iterator[Reader]:
    """Any failure within names this file."""
    with blaming(path), reading(path), tempfile.TemporaryDirectory() as folder:
        if not stat.S_ISREG(os.stat(path).st_mode):
            raise LoadError("is not a regular file")
        plain = os.path.join(folder, "input")
        make_plain(path, plain)
        with closing(reader_for(plain, options)) as reader:
            yield reader
