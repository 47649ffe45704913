"""The name of a GRIB field.

ecCodes gives one short name to a maximum and a minimum, or to all the percentiles of an ensemble.
Such fields would replace each other, so their names get endings. A name depends on its own message
alone, and so is the same in every run.
"""
from __future__ import annotations

from decimal import Decimal

from .message import Message

MISSING = 255
ACCUMULATION = 1
NEGATIVELY_PERTURBED = 2

# Code tables 4.10 and 4.7.
STATISTICS = {0: "avg", 2: "max", 3: "min", 4: "diff", 5: "rms", 6: "sd"}
ENSEMBLE_STATISTICS = {0: "ensmean", 4: "ensspread", 8: "ensmin", 9: "ensmax"}

# Code table 4.3: what is not the quantity itself, such as its error. 200 and 201 are the German service's.
DERIVED_PROCESSES = {3, 6, 7, 9, 11, 12, 13, 18, 20, 21, 200, 201}

CODES = {
    "percentileValue": "p", "quantileValue": "quantile", "totalNumberOfQuantiles": "of",
    "probabilityType": "prob", "clusterIdentifier": "cluster", "constituentType": "constituent",
    "aerosolType": "aerosol", "sourceSinkChemicalPhysicalProcess": "source", "modeNumber": "mode",
    "tileIndex": "tile", "attributeOfTile": "attribute", "partitionNumber": "partition",
    "statisticalProcess": "area", "spatialProcessing": "method", "satelliteNumber": "satellite",
    "waveDirectionNumber": "direction", "waveFrequencyNumber": "frequency",
}
NUMBERS = {
    "LowerLimit": "low", "UpperLimit": "high", "FirstSize": "size", "SecondSize": "to",
    "FirstWavelength": "wavelength", "SecondWavelength": "to", "CentralWaveNumber": "wavenumber",
}


def plain(number: Decimal) -> str:
    return f"{number.normalize():f}"


def known(message: Message, key: str) -> str | None:
    text = message.text(key)
    return None if text in ("unknown", "~", "") else text


def parameter_numbers(message: Message) -> str:
    return ".".join(str(message.integer(key)) for key in ("discipline", "parameterCategory", "parameterNumber"))


def short_name(message: Message) -> str:
    return known(message, "shortName") or parameter_numbers(message)


def statistic_endings(message: Message) -> list[str]:
    """None for a sum, which its period marks, or where the short name already says it."""
    key = "typeOfStatisticalProcessing"
    statistic = message.optional(key)
    if statistic is None or statistic in (ACCUMULATION, MISSING):
        return []
    if known(message, "shortName") and message.text_if("shortName", key, ACCUMULATION) != short_name(message):
        return []
    return [STATISTICS.get(statistic, f"stat{statistic}")]


def variable_name(message: Message) -> str:
    parts = [short_name(message), *statistic_endings(message)]
    if (derived := message.optional("derivedForecast")) is not None:
        parts.append(ENSEMBLE_STATISTICS.get(derived, f"ens{derived}"))
    if (process := message.optional("typeOfGeneratingProcess")) in DERIVED_PROCESSES:
        parts.append(f"process{process}")
    if message.optional("typeOfEnsembleForecast") == NEGATIVELY_PERTURBED:
        parts.append("negative")
    parts += [f"{word}{code}" for key, word in CODES.items() if (code := message.optional(key)) is not None]
    parts += [word + plain(number) for key, word in NUMBERS.items() if (number := message.scaled(key)) is not None]
    return "_".join(parts)
