"""Runs the program, and turns its failures into a message and an exit status."""
from __future__ import annotations

import fcntl
import os
import sys
from contextlib import suppress
from typing import BinaryIO

from .console import progress, say
from .errors import LoadError, require
from .options import Options, parse_options
from .supervisor import ABORT, supervised


def private_output() -> BinaryIO:
    """Standard output, where nothing that a library prints can get into the SQL."""
    output = open(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    if sys.platform == "linux" and sys.version_info >= (3, 10):
        # A wide pipe lets the next field be read while the server stores this one. A file has no such size.
        with suppress(OSError):
            fcntl.fcntl(output, fcntl.F_SETPIPE_SZ, 1 << 20)
    return output


def run(options: Options, output: BinaryIO) -> None:
    # Threads for linear algebra would only spin at the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imported late, so that --help needs no library, and a missing one is named.
    require("numpy")
    from .listing import list_fields
    from .load import load

    if options.tables:
        load(options, options.tables, output)
    else:
        list_fields(options, output)


def attempt(options: Options) -> int:
    try:
        with private_output() as output:
            run(options, output)
    except LoadError as error:
        say(str(error))
        return 1
    except OSError as error:
        say(f"standard output: {error.strerror}")
        return 1
    progress("")
    return 0


def main() -> None:
    options = parse_options(sys.argv[1:])
    try:
        status = supervised(lambda: attempt(options))
    except OSError as error:
        say(f"cannot start: {error}")
        status = 1
    if status and options.tables:
        with suppress(OSError):
            os.write(sys.stdout.fileno(), ABORT)
    sys.exit(status)
