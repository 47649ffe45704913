"""Runs the work in a child process, since some damaged files make the libraries abort or crash.

The parent can then still name the file, remove temporary files, and keep psql from committing.
"""
from __future__ import annotations

import mmap
import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO, NamedTuple

from .console import say

CRASHES = (signal.SIGABRT, signal.SIGSEGV, signal.SIGBUS, signal.SIGFPE, signal.SIGILL)
REQUESTS_TO_STOP = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
LONGEST_PATH = 4096

# Leaving out COMMIT would not do: psql would report success, and commit under --single-transaction.
ABORT = b"\nDO 'BEGIN RAISE ''tri2pgsql failed, so nothing is loaded''; END';\nROLLBACK;\n"

# Shared with the child.
path_being_read = mmap.mmap(-1, LONGEST_PATH)


class Supervision(NamedTuple):
    parent: int
    scratch: str


supervision: Supervision | None = None  # Set in the child.


@contextmanager
def reading(path: str) -> Iterator[None]:
    outer = path_being_read[:]
    path_being_read[:] = os.fsencode(path)[:LONGEST_PATH].ljust(LONGEST_PATH, b"\0")
    try:
        yield
    finally:
        path_being_read[:] = outer


def stop_if_orphaned(output: BinaryIO) -> None:
    """SIGKILL ends only the parent, so the child must do what the parent would have done."""
    if supervision is None or supervision.parent == os.getppid():
        return
    shutil.rmtree(supervision.scratch, ignore_errors=True)
    with suppress(OSError):
        os.write(output.fileno(), ABORT)
    os._exit(1)


def be_child(work: Callable[[], int], given: Supervision) -> None:
    global supervision
    status = 1
    try:
        supervision = given
        tempfile.tempdir = given.scratch
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        status = work()
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
    finally:
        os._exit(status)


def supervised(work: Callable[[], int]) -> int:
    """The exit status that the work returns, or a shell's for the signal that ended it."""
    with tempfile.TemporaryDirectory(prefix="tri2pgsql.") as scratch:
        given = Supervision(os.getpid(), scratch)
        child = os.fork()
        if not child:
            be_child(work, given)

        def pass_on(number: int, frame: object) -> None:
            with suppress(ProcessLookupError):
                os.kill(child, number)

        for request in REQUESTS_TO_STOP:
            signal.signal(request, pass_on)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status >= 0:
        return status
    if -status in CRASHES:
        path = os.fsdecode(path_being_read[:].rstrip(b"\0")) or "a file"
        say(f"{path}: is damaged, and the library that reads it crashed ({signal.strsignal(-status)})")
        return 1
    if -status != signal.SIGPIPE:  # Then psql has stopped, and has said why.
        say(f"stopped by a signal: {signal.strsignal(-status)}")
    return 128 - status
