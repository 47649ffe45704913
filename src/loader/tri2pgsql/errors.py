"""Failures that the user can mend. They are reported as one message, with no traceback."""
from __future__ import annotations

import errno
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

# A module's Debian package, and its name for pip.
PACKAGES = {
    "numpy": ("python3-numpy", "numpy"),
    "eccodes": ("python3-eccodes", "eccodes"),
    "netCDF4": ("python3-netcdf4", "netCDF4"),
    "cftime": ("python3-cftime", "cftime"),
}

# Only writing fails so, and all that is written while a file is read is its unpacked copy.
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


class LoadError(Exception):
    """The cause, and the file that has it if there is one."""

    def __init__(self, cause: str, path: str | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.path = path

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}" if self.path else self.cause


def not_triangles(kind: str) -> LoadError:
    return LoadError(f"this is {kind}, not a mesh of triangles. Load it with raster2pgsql")


@contextmanager
def blaming(path: str) -> Iterator[None]:
    """Names the file in any failure. A damaged file makes the libraries raise errors of all kinds."""
    try:
        yield
    except LoadError as error:
        raise LoadError(error.cause, error.path or path) from error
    except Exception as error:
        cause = getattr(error, "strerror", None) or str(error) or type(error).__name__
        if isinstance(error, OSError) and error.errno in NO_ROOM:
            raise LoadError(f"there is no room here to unpack {path} ({cause}). Set TMPDIR to another folder",
                            os.path.dirname(tempfile.gettempdir())) from error
        raise LoadError(f"cannot be read: {cause}", path) from error


def require(module: str) -> None:
    """Imports a library, or says what to install."""
    try:
        __import__(module)
    except (ImportError, OSError, RuntimeError) as error:  # The last two: no C library behind it.
        debian, pip = PACKAGES[module]
        raise LoadError(f"the Python module {module} is needed ({error}). "
                        f"Install the package {debian}, or {pip} with pip") from error
