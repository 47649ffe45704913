"""The name of a GRIB field.

ecCodes gives one short name to a maximum and a minimum, or to all the percentiles of an ensemble.
Such fields would replace each other, so their names get endings. A name depends on its own message
alone, and so is the same in every run.
"""
from __future__ import annotations

from decimal import Decimal

from .message import MISSING, Message
from .times import SECONDS_IN_UNIT, is_in_local_time

ACCUMULATION = 1
NEGATIVELY_PERTURBED = 2

# Code tables 4.10 and 4.7.
STATISTICS = {0: "avg", 1: "sum", 2: "max", 3: "min", 4: "diff", 5: "rms", 6: "sd"}
ENSEMBLE_STATISTICS = {0: "ensmean", 4: "ensspread", 8: "ensmin", 9: "ensmax"}

# Of the statistics that share a short name, the first in this order goes without an ending.
PRECEDENCE = [ACCUMULATION, 0, *range(2, 14), 100, 101, 102, MISSING]

# Code table 4.3: the ways to make the quantity itself, and not its error, its anomaly or the like. The
# German service adds interpolation (195), invariant data (196) and nudging (202, 203).
PLAIN_PROCESSES = {0, 1, 2, 4, 5, 8, 10, 14, 15, 16, 17, 19, 22, 195, 196, 202, 203, MISSING}

CODES = {
    "percentileValue": "p", "quantileValue": "quantile", "totalNumberOfQuantiles": "of",
    "probabilityType": "prob", "clusterIdentifier": "cluster", "constituentType": "constituent",
    "aerosolType": "aerosol", "sourceSinkChemicalPhysicalProcess": "source", "modeNumber": "mode",
    "tileIndex": "tile", "attributeOfTile": "attribute", "partitionNumber": "partition",
    "statisticalProcess": "area", "spatialProcessing": "method", "satelliteNumber": "satellite",
    "waveDirectionNumber": "direction", "waveFrequencyNumber": "frequency",
    "qualityValueAssociatedWithParameter": "quality", "typeOfAuxiliaryInformation": "auxiliary",
    "typeOfRelationToReferenceDataset": "relation",
}
NUMBERS = {
    "LowerLimit": "low", "UpperLimit": "high", "FirstSize": "size", "SecondSize": "to",
    "FirstWavelength": "wavelength", "SecondWavelength": "to", "CentralWaveNumber": "wavenumber",
    "LowerWavePeriodLimit": "period", "UpperWavePeriodLimit": "to",
}

# Code table 4.91 says how limits are meant. The usual meanings, "smaller than" and "equal to", need no ending.
INTERVALS = {"typeOfSizeInterval": ("sizes", 0), "typeOfWavelengthInterval": ("wavelengths", 11)}


def plain(number: Decimal) -> str:
    return f"{number.normalize():f}"


def known(message: Message, key: str) -> str | None:
    text = message.text(key)
    return None if text in ("unknown", "~", "") else text


def parameter_numbers(message: Message) -> str:
    return ".".join(str(message.integer(key)) for key in ("discipline", "parameterCategory", "parameterNumber"))


def short_name(message: Message) -> str:
    return known(message, "shortName") or parameter_numbers(message)


def statistic_word(code: int) -> str:
    return STATISTICS.get(code, f"stat{code}")


def statistic_endings(message: Message) -> list[str]:
    """A statistic of statistics, such as a month's mean of daily maxima, ends in `of_max86400s`."""
    key = "typeOfStatisticalProcessing"
    if not message.has(key):
        return []
    statistic, *inner = message.integers(key)
    rivals = PRECEDENCE[:PRECEDENCE.index(statistic)] if statistic in PRECEDENCE else PRECEDENCE
    name = known(message, "shortName")
    is_taken = rivals and (name is None or name in message.texts_if("shortName", key, rivals))
    endings = [statistic_word(statistic)] if is_taken else []
    if inner:
        ranges = zip(inner, message.integers("lengthOfTimeRange")[1:],
                     message.integers("indicatorOfUnitForTimeRange")[1:])
        for code, length, unit in ranges:
            duration = f"{length * SECONDS_IN_UNIT[unit]}s" if unit in SECONDS_IN_UNIT else f"{length}unit{unit}"
            endings.append(f"of_{statistic_word(code)}{duration}")
    return endings


def variable_name(message: Message) -> str:
    parts = [short_name(message), *statistic_endings(message)]
    if (derived := message.optional("derivedForecast")) is not None:
        parts.append(ENSEMBLE_STATISTICS.get(derived, f"ens{derived}"))
    if (process := message.optional("typeOfGeneratingProcess")) is not None and process not in PLAIN_PROCESSES:
        parts.append(f"process{process}")
    if message.optional("typeOfEnsembleForecast") == NEGATIVELY_PERTURBED:
        parts.append("negative")
    parts += [f"{word}{code}" for key, word in CODES.items() if (code := message.optional(key)) is not None]
    parts += [word + plain(number) for key, word in NUMBERS.items() if (number := message.scaled(key)) is not None]
    parts += [f"{word}{code}" for key, (word, usual) in INTERVALS.items()
              if (code := message.optional(key)) not in (None, usual, MISSING)]
    if is_in_local_time(message):
        parts.append("local")
    return "_".join(parts)
