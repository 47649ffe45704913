"""The installed program as a process: its libraries, its terminal and its memory."""
import gzip
import os
import pty
import resource
import select
import signal
import subprocess
from pathlib import Path

import netCDF4
import numpy as np

from harness import PROGRAM, LoaderTest
from shapes import patch
from writers import UUID, centre_messages, message, write, write_cf

MESH = patch()


def without(*modules):
    """An environment in which these cannot be imported."""
    folder = Path("-".join(modules))
    folder.mkdir()
    for module in modules:
        (folder / f"{module}.py").write_text("raise ImportError('not here')")
    return {**os.environ, "PYTHONPATH": str(folder.resolve())}


def start(*arguments, **settings):
    return subprocess.run([PROGRAM, *arguments], **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **settings})


def peak_megabytes(*arguments):
    """Measured by a small process, since a child's peak starts from its parent's size."""
    done = subprocess.run(["time", "-f", "%M", PROGRAM, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          check=True)
    return int(done.stderr) / 1024


class Program(LoaderTest):
    def setUp(self):
        super().setUp()
        write("a.grib2", *centre_messages(MESH), message(MESH.numbers))
        write_cf("a.nc", MESH)

    def test_each_format_needs_only_its_libraries(self):
        for file, variable, others in (("a.grib2", "2t", ("netCDF4", "cftime")), ("a.nc", "place", ("eccodes",))):
            done = start("-d", file, "t", env=without(*others))
            self.assertEqual((done.returncode, done.stderr), (0, b""))
            self.assertEqual(self.psql(done.stdout).status, 0)
            self.assert_numbers_in_place(MESH, f"variable = '{variable}'")

    def test_a_missing_library_is_named(self):
        for module, file in (("numpy", "a.nc"), ("eccodes", "a.grib2"), ("netCDF4", "a.nc"), ("cftime", "a.nc")):
            done = start(file, "t", env=without(module), text=True)
            self.assertEqual(done.returncode, 1)
            self.assertRegex(done.stderr, rf"\Atri2pgsql: .*Install the package python3-{module.lower()}.*\n\Z")

    def test_help(self):
        self.assertRegex(start("--help", env=without("numpy"), check=True).stdout, rb"example:\n  tri2pgsql .* \| psql")

    def test_progress_on_a_terminal(self):
        screen, terminal = pty.openpty()
        start("a.nc", "t", stderr=terminal, check=True)
        os.close(terminal)
        self.assertIn(b"file 1 of 1, field 1: place of a.nc", os.read(screen, 1000))
        os.close(screen)

    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full:
            done = start("a.nc", "t", stdout=full)
        self.assertEqual((done.returncode, done.stderr), (1, b"tri2pgsql: standard output: No space left on device\n"))

    def test_no_room_to_unpack(self):
        write("a.gz", gzip.compress(message(np.arange(9999.0))))
        done = start("a.gz", "t", env={**os.environ, "TMPDIR": os.getcwd()}, text=True,
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9999, 9999)))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, f"tri2pgsql: {os.getcwd()}: there is no room here to unpack a.gz .* TMPDIR")

    def stopped_by(self, number):
        """Returns its status and what it said, and checks that it leaves nothing behind."""
        mesh = patch(columns=30, rows=30)
        write("large", *centre_messages(mesh), *[message(np.sin(mesh.numbers))] * 200)
        Path("scratch").mkdir()
        with subprocess.Popen([PROGRAM, "large", "t"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0,
                              env={**os.environ, "TMPDIR": "scratch"}) as loader:
            # It cannot finish, since its SQL is more than the pipe holds.
            begun = loader.stdout.read(1)
            loader.send_signal(number)
            # Reading on before the signal has taken effect would let it finish.
            if number == signal.SIGKILL:
                loader.wait()
            else:
                select.select([loader.stderr], [], [])
            rest, errors = loader.communicate()
        self.assertTrue(rest.endswith(b"ROLLBACK;\n"))
        self.assertNotEqual(self.psql(begun + rest, "--single-transaction", "-f", "-").status, 0)
        self.assertEqual((self.value("SELECT to_regclass('t')"), os.listdir("scratch")), (None, []))
        return loader.returncode, errors

    def test_being_stopped(self):
        status, errors = self.stopped_by(signal.SIGTERM)
        self.assertEqual(status, 128 + signal.SIGTERM)
        self.assertIn(b"stopped by a signal", errors)

    def test_being_killed(self):
        self.assertEqual(self.stopped_by(signal.SIGKILL), (-signal.SIGKILL, b""))

    def test_a_script_that_just_ends(self):
        """As when both processes are killed. Then --single-transaction makes psql try to commit."""
        script = start("a.grib2", "t", check=True).stdout
        loaded = self.psql(script[:script.rindex(b"\\.\n") + 3], "--single-transaction", "-f", "-")
        self.assertIn("tri2pgsql did not finish", loaded.errors)
        self.assertIsNone(self.value("SELECT to_regclass('t')"))

    def test_memory_does_not_grow_with_the_fields(self):
        """The fields that are added would take 24 MB even as float32."""
        values = np.linspace(0, 1, 200000)
        peaks = []
        for count in (3, 33):
            write("many.grib2", *[message(values)] * count)
            with netCDF4.Dataset("many.nc", "w") as dataset:
                dataset.uuidOfHGrid = UUID
                dataset.createDimension("ncells", len(values))
                for number in range(count):
                    dataset.createVariable(f"v{number}", "f4", ("ncells",), zlib=True)[:] = number
            peaks.append(peak_megabytes("-a", "many.grib2", "many.nc", "t"))
        self.assertLess(peaks[1] - peaks[0], 10)
