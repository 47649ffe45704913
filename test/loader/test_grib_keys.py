"""Two GRIB fields that differ in one key never replace each other unseen."""
import random

import eccodes
import numpy as np

from harness import LoaderTest
from shapes import patch
from writers import centre_messages, message, write

MESH = patch()

# Each key, and values that mean different things.
COMMON = {
    "discipline": (0, 2, 10), "parameterCategory": (0, 1, 2, 19), "parameterNumber": (0, 2, 52, 250),
    "year": (2025, 2026), "month": (4, 5), "day": (22, 23), "hour": (0, 12), "minute": (0, 30), "second": (0, 30),
    "typeOfGeneratingProcess": (2, 3, 6, 7, 9, 11, 12, 13, 18, 20, 21, 23, 24, 193, 199),
    "typeOfFirstFixedSurface": (1, 20, 100, 102, 103, 105, 106, 107, 108, 151, 160, 240),
    "typeOfSecondFixedSurface": (100, 102, 103, 105, 106, 160, 241),
    "scaleFactorOfFirstFixedSurface": (0, 1, 3), "scaledValueOfFirstFixedSurface": (2, 10, 85000, (1 << 31) + 2),
    "scaleFactorOfSecondFixedSurface": (0, 2), "scaledValueOfSecondFixedSurface": (3, 7, 50000),
}
STEP = {"significanceOfReferenceTime": (1, 2, 4), "indicatorOfUnitOfTimeRange": (0, 1, 2, 3, 13),
        "forecastTime": (1, 2, 30)}
STATISTIC = {"typeOfStatisticalProcessing": (*range(13), 100, 101, 192, 255), "indicatorOfUnitForTimeRange": (0, 1, 2),
             "lengthOfTimeRange": (1, 6, 24)}
MEMBER = {"typeOfEnsembleForecast": (2, 3), "perturbationNumber": (0, 1, 20)}
DERIVED = {"derivedForecast": range(10)}
CONSTITUENT = {"constituentType": (0, 5, 62001)}


def number(name):
    return {f"scaleFactorOf{name}": (0, 1, 6), f"scaledValueOf{name}": (1, 25, 273)}


CHANCE = {"probabilityType": range(5), **number("LowerLimit"), **number("UpperLimit")}
AEROSOL = {"aerosolType": (62001, 62008), "typeOfSizeInterval": (0, 2, 3, 7), **number("FirstSize"),
           **number("SecondSize")}
TEMPLATES = {
    0: STEP, 1: STEP | MEMBER, 2: STEP | DERIVED, 3: STEP | DERIVED | {"clusterIdentifier": (1, 2)}, 5: STEP | CHANCE,
    6: STEP | {"percentileValue": (10, 50, 90)}, 8: STEP | STATISTIC, 9: STEP | STATISTIC | CHANCE,
    11: STEP | STATISTIC | MEMBER, 12: STEP | STATISTIC | DERIVED,
    15: STEP | {"statisticalProcess": (0, 2), "spatialProcessing": (0, 3)}, 42: STEP | STATISTIC | CONSTITUENT,
    48: STEP | AEROSOL | {"typeOfWavelengthInterval": (0, 7, 11), **number("FirstWavelength")},
    55: STEP | {"tileIndex": (1, 2), "attributeOfTile": (0, 2)}, 57: STEP | CONSTITUENT | {"modeNumber": (1, 2)},
    76: STEP | CONSTITUENT | {"sourceSinkChemicalPhysicalProcess": (1, 2)},
    86: STEP | {"totalNumberOfQuantiles": (4, 100), "quantileValue": (1, 3)}, 95: STATISTIC, 98: STATISTIC | MEMBER,
}

# Who made a field and how, for which no column has room.
ORIGIN = {
    "centre": 78, "subCentre": 7, "productionStatusOfProcessedData": 2, "typeOfProcessedData": 4,
    "significanceOfReferenceTime": 0, "typeOfGeneratingProcess": 0, "backgroundProcess": 3,
    "generatingProcessIdentifier": 7, "typeOfEnsembleForecast": 1, "timeIncrement": 5,
}


def pairs(seed):
    """For each key of a template, two sets of keys that differ in it alone."""
    chance = random.Random(seed)
    for template, own in TEMPLATES.items():
        choices = COMMON | own
        for key in [*own, *chance.sample(sorted(COMMON), 5)]:
            keys = {name: chance.choice(values) for name, values in choices.items()}
            keys = {"tablesVersion": 30, "productDefinitionTemplateNumber": template, **keys}
            yield key, *({**keys, key: value} for value in chance.sample(choices[key], 2))


class OneKey(LoaderTest):
    def setUp(self):
        super().setUp()
        self.load(write("grid", *centre_messages(MESH)), "t")
        self.execute("DELETE FROM t")

    def test_what_a_field_is_gives_two_rows(self):
        """In two commands, where the loader cannot compare them. Each pair has years of its own."""
        cases = list(pairs(28))
        for side in (1, 2):
            write("data", *(message(np.full(40, 2.0 * order + side), **{**keys, "year": keys["year"] + 20 * order})
                            for order, keys in enumerate(case[side] for case in cases)))
            self.load("-a", "data", "t")
        stored = {value for value, in self.rows("SELECT field[1] FROM t")}
        self.assertEqual([case for order, case in enumerate(cases) if 2 * order + 1 not in stored], [])
        self.assertEqual(len(stored), 2 * len(cases))

    def test_who_made_it_gives_an_error(self):
        first = message(MESH.numbers, productDefinitionTemplateNumber=11)
        for key, value in ORIGIN.items():
            with self.subTest(key):
                handle = eccodes.codes_new_from_message(first)
                eccodes.codes_set(handle, key, value)
                self.assert_refused("would replace a field", "-a",
                                    write("data", first, eccodes.codes_get_message(handle)), "t")
