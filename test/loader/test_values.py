"""Values come back exactly, in whichever form they travel, and dry fields take little room."""
import re

import numpy as np

from harness import LoaderTest, run
from shapes import patch
from writers import add, cf_file

MESH = patch(columns=100, rows=90)
COUNT = len(MESH.numbers)
CHANCE = np.random.default_rng(33)


def levels(count):
    """From 0 to count - 1, with both ends."""
    return np.append(CHANCE.integers(count, size=COUNT - 2), (0, count - 1))


def except_at(values, places, others):
    values = values.astype(float)
    values[places] = others
    return values


class Values(LoaderTest):
    def assert_travel(self, form, *fields):
        with cf_file("a.nc", MESH) as dataset:
            for order, values in enumerate(fields):
                add(dataset, f"v{order}", "cell", values)
        script = run("a.nc", *(f"--variable=v{order}" for order in range(len(fields))), "t").output
        self.assertEqual(re.findall(rb"\t(reals|runs|steps)\t", script), [form.encode()] * len(fields))
        self.assertEqual(self.psql(script).status, 0)
        with np.errstate(over="ignore"):
            self.assert_fields(fields, "ORDER BY variable")

    def sizes(self):
        return [size for size, in self.rows("SELECT pg_column_size(field) FROM t ORDER BY variable")]

    def test_steps(self):
        self.assert_travel("steps", 264.14737 + levels(65535) / 1024, (levels(9000) - 4567) / 100, levels(2),
                           except_at(levels(500), slice(5, None, 3), np.nan))
        self.assertGreater(min(self.sizes()), 4 * COUNT)

    def test_what_steps_cannot_hold(self):
        self.assert_travel("reals", CHANCE.normal(size=COUNT), levels(65536), except_at(levels(99), -5, 0.5),
                           except_at(levels(99), [3, 4], [np.inf, -1e300]), except_at(levels(99), 7, 1e-45))

    def test_runs(self):
        """Only what shrinks a lot is compressed, since it can then not be read by slices."""
        showers = [except_at(np.zeros(COUNT), slice(100, wet), CHANCE.random(wet - 100)) for wet in (200, COUNT // 6)]
        masked = except_at(np.full(COUNT, np.nan), [0, -1], [-np.inf, 1e-40])
        self.assert_travel("runs", *[showers[0]] * 6, masked, np.full(COUNT, 7.5), showers[1])
        *dry, wet = self.sizes()
        self.assertLess(max(dry), 4 * COUNT / 40)
        self.assertGreater(wet, 4 * COUNT)
