"""The endings that CF's cell_methods give a variable's name.

Tools keep a variable's name for its daily maximum and its minimum, which must not replace each other.
"""
from __future__ import annotations

import re
from collections.abc import Collection

USUAL = ("point", "mean", "sum")
ENDINGS = {"maximum": "max", "minimum": "min", "standard_deviation": "sd"}
# A name that has its ending already, as tasmax does. After a digit, "min" is minutes.
OWN_ENDING = re.compile(r"(max|(?<!\d)min)(?:imum)?(?![a-z])|(?<![a-z])(sd|median|variance|range|mode)(?![a-z])")


class Methods:
    def __init__(self, cell_methods: str, time_names: Collection[str]) -> None:
        self.over_time: list[str] = []
        self.over_others: list[str] = []
        for names, method in re.findall(r"((?:\w+: *)+)(\w+)", re.sub(r"\(.*?\)", "", cell_methods)):
            axes = names.replace(":", " ").split()
            if any(axis in time_names for axis in axes):
                self.over_time.append(method)
            elif method not in USUAL:
                self.over_others.append(f"{axes[0]}_{ENDINGS.get(method, method)}")

    def name_for(self, name: str) -> str:
        """An ending is not repeated. A name that has one which the methods do not bear out gets all of theirs,
        so that the mean of tasmax differs from its maximum."""
        endings = [ENDINGS.get(method, method) for method in self.over_time if method != "point"]
        own = {"".join(match) for match in OWN_ENDING.findall(name.lower())}
        if not own or own & set(endings):
            endings = [ending for ending in endings if ending not in USUAL and ending not in own]
        return "_".join([name, *endings, *self.over_others])
