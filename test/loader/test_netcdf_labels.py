"""The times of NetCDF fields, and that two different fields never share a row."""
import random

import numpy as np

from harness import LoaderTest, run
from shapes import patch
from writers import add, cf_file

MESH = patch(columns=2, rows=2)


class Times(LoaderTest):
    def assert_times(self, cases, *options):
        with cf_file("a.nc", MESH) as dataset:
            for number, (value, units, calendar, _) in enumerate(cases):
                add(dataset, f"t{number}", f"t{number}", [value], units=units, calendar=calendar)
                add(dataset, f"v{number:02}", f"t{number} cell", [MESH.numbers])
        notes = self.load("-d", *options, "a.nc", "t")
        self.assertEqual(self.rows("SELECT valid_time::text FROM t WHERE variable <> 'place' ORDER BY variable"),
                         [(case[-1] + "+00",) for case in cases])
        return notes

    def test_the_whole_reference_time_is_read(self):
        self.assert_times([(0, f"hours since {text}", "standard", "2020-01-01 " + time) for text, time in (
            ("2020-01-01 12:00:00 -6:00", "18:00:00"), ("2020-1-1 12:0:0+3", "09:00:00"), ("2020-01-01 12", "12:00:00"),
            ("2020-01-01 12:00:00 +530", "06:30:00"), ("2020-01-01  12:00:00", "12:00:00"), ("2020", "00:00:00"),
            ("2020-01-01T12:30Z", "12:30:00"), ("20200101T123015", "12:30:15"), ("2020-01-01 1230 UTC", "12:30:00"),
            ("2020-01-01 12:00:00.5 0:00", "12:00:00.5"), ("2020-01-01 12:00:00 UTC+01:00", "11:00:00"),
            ("2019-12-31 23:00:00 -0130", "00:30:00"), ("2020/01/01 12:00", "12:00:00"))])

    def test_units_and_calendars(self):
        """A leap second ended 2016, and TAI has been 37 seconds ahead since."""
        self.assert_times([
            (1577836800.25e9, "nanoseconds since 1970-01-01", "proleptic_gregorian", "2020-01-01 00:00:00.25"),
            (3, "seconds since 2016-12-31 23:59:58", "utc", "2017-01-01 00:00:00"),
            (1, "days since 2020-01-01", "utc", "2020-01-02 00:00:00"),
            (37, "seconds since 2020-01-01", "tai", "2020-01-01 00:00:00"),
            (0, "days since 2020-02-28 23:00 -2", "noleap", "2020-03-01 01:00:00"),
            (2, "months since 2020-01-30", "360_day", "2020-03-30 00:00:00"),
            (17522904, "hours since 1-1-1 00:00:0.0", "standard", "2000-01-01 00:00:00")])

    def test_what_is_read_only_in_part_is_refused(self):
        for text in ("2020-01-01 12:00:00 EST", "2020-01-01 12:00:00 PM", "01/02/2020", "2020-01-01 25:00"):
            self.assert_times([(1, f"hours since {text}", "", "2001-02-03 01:00:00")], "--start", "2001-02-03")
            self.assert_refused(f'a.nc: t0 counts from "{text}".* --start', "a.nc", "t")

    def test_a_start_is_only_for_times_without_one(self):
        cases = [(1, "hours since model start", "", "1970-01-01 01:00:00")]
        self.assertIn("times count from 1970-01-01", self.assert_times(cases))
        cases = [(1, "hours since 2020-01-01", "", "2020-01-01 01:00:00")]
        self.assertIn("--start does not apply", self.assert_times(cases, "--start", "2001-02-03"))

    def test_elapsed_time_on_a_lattice_keeps_its_name(self):
        with cf_file("a.nc", MESH) as dataset:
            add(dataset, "time", "time", [90], units="s")
            add(dataset, "a", "time cell", [MESH.numbers])
        self.assertIn("--start makes it their time", self.load("--variable", "a", "a.nc", "t"))
        self.load("-a", "--start", "2001-02-03", "--variable", "a", "a.nc", "t")
        self.assertEqual(self.rows("SELECT variable, valid_time::text FROM t ORDER BY 1"),
                         [("a", "2001-02-03 00:01:30+00"), ("a[time=90]", None)])


# What defines a field, and the values that each may take.
SHOWN = {
    "units": ["K", "degC"], "long_name": ["Heat", "Warmth"], "time": [6, 12],
    "time_start": ["2020-01-01", "2021-01-01"],
    "period": [3, 6], "method": ["point", "mean", "maximum", "minimum", "standard_deviation", "variance", "median"],
    "other_method": ["area: mean", "area: maximum", "realization: standard_deviation"], "member": [1, 2],
    "height": [2, 10], "pressure": [500, 850], "kind": ["trees", "crops"], "band": [0.6, 0.8],
}
# No column has room for these.
HIDDEN = {"standard_name": ["air_temperature", "soil_temperature"], "height_units": ["m", "ft"],
          "thickness": [1, 2], "where": ["", " where land"], "flag_meanings": ["dry wet", "wet dry"]}
# Ways to write the same thing.
FORMS = {"name": ["ta", "rsds", "tasmax", "t_min", "terminal"], "clock": ["time", "t", "step"],
         "is_scalar": [True, False], "label_kind": ["characters", "string"]}


def write_field(path, facts):
    clock, dimensions = facts["clock"], []

    def coordinate(name, value, dimension, kind="f8", extra="", ends=None, **attributes):
        along = [] if facts["is_scalar"] else [dimension]
        dimensions.extend(along)
        values = np.array([value] if along else value, object if kind is str else None)
        add(dataset, name, " ".join([*along, extra]), values, kind, **attributes)
        if ends:
            add(dataset, f"{name}_ends", " ".join([*along, "two"]), [ends] if along else ends)
            dataset[name].bounds = f"{name}_ends"

    with cf_file(path, MESH) as dataset:
        about = {"units": f"hours since {facts['time_start']}"}
        if clock == "step":
            add(dataset, "start", "", 0, standard_name="forecast_reference_time", **about)
            about = {"units": "hours", "standard_name": "forecast_period"}
        coordinate(clock, facts["time"], clock, ends=[facts["time"] - facts["period"], facts["time"]], **about)
        coordinate("number", facts["member"], "number", standard_name="realization")
        coordinate("height", facts["height"], "height", ends=[0, facts["thickness"]], positive="up",
                   units=facts["height_units"])
        add(dataset, "pressure", "", facts["pressure"], standard_name="air_pressure")
        coordinate("wavelength", facts["band"], "band")
        if facts["label_kind"] == "string":
            coordinate("kind", facts["kind"], "tile", str)
        else:
            coordinate("kind", np.array(list(facts["kind"]), "S1"), "tile", "S1", "letter")
        add(dataset, facts["name"], " ".join([*dimensions, "cell"]), MESH.numbers.reshape(*[1] * len(dimensions), -1),
            coordinates=f"{clock} number height pressure wavelength kind",
            cell_methods=f"{facts['other_method']}{facts['where']} {clock}: {facts['method']}",
            **{name: facts[name] for name in ("units", "long_name", "standard_name", "flag_meanings")})
    return path


class Distinct(LoaderTest):
    def test_one_change_gives_two_rows_or_an_error(self):
        chance = random.Random(28)
        for key in [*SHOWN, *HIDDEN] * 3 + ["method"] * 12:
            choices = {**SHOWN, **HIDDEN, **FORMS}
            facts = {name: chance.choice(values) for name, values in choices.items()}
            if key == "period" and facts["method"] == "point":
                facts["method"] = "mean"
            other = {**facts, key: chance.choice([value for value in choices[key] if value != facts[key]])}
            with self.subTest(facts, key=key, other=other[key]):
                files = ["--variable", facts["name"], write_field("a.nc", facts), write_field("b.nc", other)]
                if key in HIDDEN:
                    self.assert_refused("b.nc: its .* would replace a field", *files, "t")
                else:
                    _, first, second = run("--list", *files).output.splitlines()
                    self.assertNotEqual(first.split()[1:], second.split()[1:])

    def test_the_same_field_in_another_file_replaces_its_row(self):
        facts = {name: values[-1] for name, values in {**SHOWN, **HIDDEN, **FORMS}.items()}
        later = {**facts, "time_start": "2020-12-31", "time": facts["time"] + 24}
        self.load("--variable", "terminal", write_field("a.nc", {**facts, "clock": "t"}),
                  write_field("b.nc", {**later, "clock": "t"}), "t")
        self.assertEqual(self.rows("SELECT variable, level, member, valid_time::text, period FROM t"), [(
            "terminal_median_realization_sd[pressure=850][wavelength=0.8][kind=crops]", 10, 2,
            "2021-01-01 12:00:00+00", "06:00:00")])

    def test_endings(self):
        cases = (("rsds", "standard_deviation", "rsds_sd"), ("terminal", "minimum", "terminal_min"),
                 ("tasmax", "maximum within days time: mean over days", "tasmax"), ("tmax", "mean", "tmax_mean"),
                 ("rain_10min", "sum (interval: 1 min)", "rain_10min"))
        with cf_file("a.nc", MESH) as dataset:
            for name, method, _ in cases:
                add(dataset, name, "cell", MESH.numbers, cell_methods=f"time: {method}")
        self.load("a.nc", "t")
        self.assertCountEqual(self.rows("SELECT variable FROM t"), [("place",), *(case[2:] for case in cases)])
