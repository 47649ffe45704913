"""What is read from GRIB2."""
import bz2
import gzip

import eccodes
import numpy as np

from harness import LoaderTest
from shapes import patch
from writers import UUID, centre_messages, decoded, message, write

MESH = patch()
WARM = 280 + 10 * np.sin(MESH.numbers)
NEGATIVE = 1 << 31
RAIN = dict(parameterCategory=1, parameterNumber=52, typeOfFirstFixedSurface=1)


def at(time):
    return f"2026-04-{time}:00+00:00"


def statistic(kind, minutes=60, **keys):
    return dict(productDefinitionTemplateNumber=8, typeOfStatisticalProcessing=kind, typeOfTimeIncrement=2,
                indicatorOfUnitForTimeRange=0, lengthOfTimeRange=minutes, **keys)


def surfaces(kind, first, second=None, factor=0):
    keys = dict(typeOfFirstFixedSurface=kind, scaleFactorOfFirstFixedSurface=factor,
                scaledValueOfFirstFixedSurface=first)
    if second is not None:
        keys.update(typeOfSecondFixedSurface=kind, scaleFactorOfSecondFixedSurface=factor,
                    scaledValueOfSecondFixedSurface=second)
    return keys


class Grib(LoaderTest):
    def load_messages(self, *messages):
        return self.load("--grid", write("grid", *centre_messages(MESH)), write("data", *messages), "t")

    def assert_labels(self, columns, *cases):
        """Each case is a message's keys, and then the columns that it should get."""
        self.load_messages(*(message(MESH.numbers + order, **case[0]) for order, case in enumerate(cases)))
        self.assertEqual(self.rows(f"SELECT {columns} FROM t ORDER BY field[1]"), [case[1:] for case in cases])

    def test_a_row(self):
        self.load_messages(message(MESH.numbers, forecastTime=3))
        self.assertEqual(self.rows("SELECT * FROM t"), [
            (UUID, "2t", "2 metre temperature", "K", "heightAboveGround", 2, None, "2026-04-23T12:00:00+00:00",
             "2026-04-23T15:00:00+00:00", None, MESH.numbers.tolist())])
        self.assert_numbers_in_place(MESH)

    def test_compressed_files_and_centres_in_two(self):
        longitudes, latitudes = centre_messages(MESH, centre=78)
        self.load("--grid", write("clat.bz2", bz2.compress(latitudes)), "--grid", write("clon", longitudes),
                  write("a.bz2", bz2.compress(message(WARM)) + bz2.compress(message(WARM, forecastTime=1))),
                  write("b.gz", gzip.compress(message(MESH.numbers, forecastTime=2))), "t")
        self.assertEqual(self.value("SELECT count(*) FROM t"), 3)
        self.assert_numbers_in_place(MESH, "valid_time = '2026-04-23 14:00Z'")

    def test_centres_among_the_data_files(self):
        longitudes, latitudes = centre_messages(MESH)
        self.load(write("a", message(MESH.numbers)), write("b", longitudes), write("c", latitudes), "t")
        self.assertEqual(self.value("SELECT count(*) FROM t"), 3)
        self.assert_numbers_in_place(MESH, "variable = '2t'")

    def test_centres_with_a_blank_rim(self):
        mesh = patch(columns=8, rows=8)
        is_kept = (mesh.centres[:, 1] > 45.8) & (mesh.numbers < 128)
        write("grid", *(message(np.where(is_kept, values, np.nan), parameterCategory=191, parameterNumber=number)
                        for number, values in zip((2, 1), mesh.centres.T)))
        for options in ((), ("--bbox=7.9,45,9,47",)):
            notes = self.load("-d", *options, "--grid", "grid", write("data", message(mesh.numbers)), "t")
            self.assertIn(f"{np.sum(~is_kept)} of 128 cells have no coordinates", notes)
            in_window = mesh.centres[:, 0] > (7.9 if options else 0)
            self.assertEqual(self.values_at(mesh.centres[in_window]),
                             np.where(is_kept, mesh.numbers, None)[in_window].tolist())

    def test_packings(self):
        packings = ("grid_simple", "grid_ccsds", "grid_ieee", "grid_simple_log_preprocessing")
        messages = [message(WARM, packing, forecastTime=hour) for hour, packing in enumerate(packings)]
        self.load_messages(*messages)
        np.testing.assert_allclose([decoded(each) for each in messages], [WARM] * len(packings), atol=0.01)
        self.assert_fields([decoded(each) for each in messages], "ORDER BY valid_time")

    def test_missing_and_constant_values(self):
        holed = np.where(MESH.numbers % 3 == 0, np.nan, 9998 + MESH.numbers)
        fields = [holed, np.full(40, 9999.0), np.zeros(40), np.full(40, np.nan), holed * 0 + 5]
        self.load_messages(*(message(values, forecastTime=hour) for hour, values in enumerate(fields)))
        self.assert_fields(fields, "ORDER BY valid_time")

    def test_several_fields_in_a_message(self):
        joined = eccodes.codes_grib_multi_new()
        for hour in range(3):
            eccodes.codes_grib_multi_append(
                eccodes.codes_new_from_message(message(MESH.numbers + hour, forecastTime=hour)), 4, joined)
        with open("joined", "wb") as file:
            eccodes.codes_grib_multi_write(joined, file)
        self.load("joined", write("grid", *centre_messages(MESH), b"\0" * 7), "--variable", "2t", "t")
        self.assert_fields([MESH.numbers + hour for hour in range(3)], "ORDER BY valid_time")

    def test_members(self):
        self.assert_labels("member", *((dict(productDefinitionTemplateNumber=1, perturbationNumber=member), member)
                                       for member in (2, 0, 1)), ({}, None))

    def test_levels_and_layers(self):
        self.assert_labels(
            "level_type, level",
            (surfaces(100, 85000), "isobaricInhPa", 850),
            (surfaces(100, 85050), "isobaricInhPa", 850.5),
            (surfaces(100, 50), "isobaricInhPa", 0.5),
            (surfaces(106, 5, factor=3), "depthBelowLand", 0.005),
            (surfaces(106, 0, 1, factor=1), "depthBelowLandLayer to 0.1", 0),
            (surfaces(106, 0, 10, factor=1), "depthBelowLandLayer to 1", 0),
            (surfaces(100, 40000, 80000), "isobaricLayer to 800", 400),
            (surfaces(108, 3000, 0), "pressureFromGroundLayer to 0", 30),
            (surfaces(109, NEGATIVE + 2000, factor=9), "potentialVorticity", -2e-6),
            (surfaces(102, NEGATIVE + 20, NEGATIVE + 10), "heightAboveSeaLayer to -10", -20),
            (surfaces(105, 7, 8), "hybridLayer", 7),
            (surfaces(105, 7, 9), "hybridLayer to 9", 7),
            (surfaces(240, 1), "type 240", 1),
            (surfaces(241, 1), "type 241", 1))

    def test_each_surface_of_a_layer_has_its_own_unit(self):
        self.assert_labels(
            "substring(level_type FROM ' to (.*)'), level",
            ({**surfaces(100, 80000), "typeOfSecondFixedSurface": 1}, None, 800),
            ({**surfaces(100, 70000, 500), "typeOfSecondFixedSurface": 103}, "500", 700),
            ({**surfaces(103, 500, 70000), "typeOfSecondFixedSurface": 100}, "700", 500))

    def test_what_the_reference_time_means(self):
        self.assert_labels(
            "reference_time, valid_time, period",
            *((dict(significanceOfReferenceTime=code, forecastTime=code + 1), at("23T12:00"), at(f"23T{13 + code}:00"),
               None) for code in (0, 1, 3)),
            (dict(significanceOfReferenceTime=2, forecastTime=3), at("23T09:00"), at("23T12:00"), None),
            (statistic(2, 90, significanceOfReferenceTime=2, forecastTime=3), at("23T07:30"), at("23T12:00"),
             "01:30:00"))

    def test_local_time(self):
        used = {f"{key}OfForecastUsedInLocalTime": value
                for key, value in dict(year=2026, month=4, day=22, hour=6).items()}
        local = dict(parameterNumber=250, significanceOfReferenceTime=4, numberOfForecastsUsedInLocalTime=1, **used,
                     forecastTime=30)
        day = dict(typeOfStatisticalProcessing=2, indicatorOfUnitForTimeRange=1, lengthOfTimeRange=24)
        self.assert_labels(
            "variable, reference_time, valid_time, period",
            (dict(productDefinitionTemplateNumber=93, **local), "0.0.250_local", at("22T06:00"), at("23T12:00"), None),
            *((dict(productDefinitionTemplateNumber=template, **{**local, "parameterNumber": 150 + template}, **day),
               f"0.0.{150 + template}_max_local", at("22T06:00"), at("23T12:00"), "24:00:00")
              for template in range(95, 99)))
        self.assertIn("are for a local time", self.load("-a", "data", "t"))

    def test_steps_and_periods(self):
        rain = dict(parameterCategory=1, parameterNumber=52, indicatorOfUnitOfTimeRange=0, **surfaces(1, 0))
        self.assert_labels(
            "(valid_time - reference_time)::text AS step, period",
            (dict(indicatorOfUnitOfTimeRange=0, forecastTime=15), "00:15:00", None),
            (dict(indicatorOfUnitOfTimeRange=13, forecastTime=30), "00:00:30", None),
            (dict(indicatorOfUnitOfTimeRange=11, forecastTime=5), "1 day 06:00:00", None),
            (dict(indicatorOfUnitOfTimeRange=3, forecastTime=9), "275 days", None),
            (statistic(1, 0, **rain), "00:00:00", "00:00:00"),
            (statistic(1, 75, **rain), "01:15:00", "01:15:00"),
            (statistic(1, 15, forecastTime=60, **rain), "01:15:00", "00:15:00"),
            ({**statistic(1, **rain), "typeOfTimeIncrement": 1, "yearOfEndOfOverallTimeInterval": 2026,
              "monthOfEndOfOverallTimeInterval": 4, "dayOfEndOfOverallTimeInterval": 25,
              "hourOfEndOfOverallTimeInterval": 12, "minuteOfEndOfOverallTimeInterval": 0}, "2 days", "48:00:00"))

    def test_different_fields_get_different_names(self):
        local = dict(parameterCategory=19, parameterNumber=250)
        aloft = surfaces(100, 50000)
        chance = dict(productDefinitionTemplateNumber=5, probabilityType=2, scaledValueOfLowerLimit=0,
                      scaleFactorOfUpperLimit=1, **aloft)
        self.assert_labels(
            # Later tables of ecCodes have names of their own for some, such as avg_t.
            "regexp_replace(variable, '^(avg|max|min)_t$', 't_' || left(variable, 3))",
            (local, "0.19.250"),
            ({**local, "parameterNumber": 251}, "0.19.251"),
            (statistic(2, **local), "0.19.250_max"),
            (statistic(0, **aloft), "t_avg"),
            (statistic(2, **aloft), "t_max"),
            (statistic(3, **aloft), "t_min"),
            (statistic(1, parameterCategory=1, parameterNumber=52, **surfaces(1, 0)), "tp"),
            (statistic(255, **local), "0.19.250_stat255"),
            (dict(productDefinitionTemplateNumber=8, numberOfTimeRange=2, typeOfStatisticalProcessing=[0, 2],
                  indicatorOfUnitForTimeRange=[2, 1], lengthOfTimeRange=[30, 24], **local),
             "0.19.250_avg_of_max86400s"),
            (dict(typeOfGeneratingProcess=7, **aloft), "t_process7"),
            (dict(typeOfGeneratingProcess=23, **aloft), "t_process23"),
            (dict(typeOfGeneratingProcess=196, **aloft), "t"),
            (dict(productDefinitionTemplateNumber=2, derivedForecast=0, **aloft), "t_ensmean"),
            (dict(productDefinitionTemplateNumber=2, derivedForecast=4, **aloft), "t_ensspread"),
            (dict(productDefinitionTemplateNumber=6, percentileValue=90, **aloft), "t_p90"),
            (dict(scaledValueOfUpperLimit=2735, **chance), "t_prob2_low0_high273.5"),
            (dict(scaledValueOfUpperLimit=3000, **chance), "t_prob2_low0_high300"))
        self.assertEqual(self.rows("SELECT description, units FROM t WHERE variable = '0.19.250'"), [(None, None)])

    def test_statistics_of_a_rate_stay_apart(self):
        """The sum has a short name of its own, and the others share one. The mean keeps it."""
        self.load_messages(message(MESH.numbers, **statistic(0, **RAIN)))
        for kind in (1, 2, 3):
            self.load("-a", write("more", message(MESH.numbers + kind, **statistic(kind, **RAIN))), "t")
        self.assert_fields([MESH.numbers + kind for kind in range(4)], "ORDER BY field[1]")
        self.assertRegex(self.value("SELECT variable FROM t WHERE field[1] = 1"), "tprate$")

    def test_edges_are_skipped(self):
        notes = self.load_messages(*centre_messages(patch(rows=6), numberOfGridInReference=3), message(WARM))
        self.assertIn("which is on edges", notes)
        self.assertEqual(self.rows("SELECT variable FROM t"), [("2t",)])
