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

from ..errors import LoadError, blaming, require
from ..model import Reader
from ..supervisor import reading

BZIP2 = b"BZh"
GZIP = b"\x1f\x8b"
GRIB = b"GRIB"
NETCDF = (b"CDF", b"\x89HDF")


def signature(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read(4)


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


def reader_for(path: str) -> Reader:
    """Imports only the library that this file needs."""
    start = signature(path)
    if start == GRIB:
        require("eccodes")
        from .grib.reader import GribReader
        return GribReader(path)
    if start.startswith(NETCDF):
        require("cftime")
        require("netCDF4")
        from .netcdf.reader import NetcdfReader
        return NetcdfReader(path)
    raise LoadError("is neither GRIB2 nor NetCDF" if start else "is empty")


@contextmanager
def opened(path: str) -> Iterator[Reader]:
    """Any failure within names this file."""
    with blaming(path), reading(path), tempfile.TemporaryDirectory() as folder:
        if not stat.S_ISREG(os.stat(path).st_mode):
            raise LoadError("is not a regular file")
        plain = os.path.join(folder, "input")
        make_plain(path, plain)
        with closing(reader_for(plain)) as reader:
            yield reader
