"""A window, in a mesh's coordinates."""
from __future__ import annotations

import math
from typing import NamedTuple

from .errors import LoadError


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def parse(cls, text: str) -> Box:
        try:
            west, south, east, north = map(float, text.split(","))
        except ValueError:
            raise ValueError("it takes four numbers: WEST,SOUTH,EAST,NORTH") from None
        if not -math.inf < south < north < math.inf:
            raise ValueError("SOUTH must be less than NORTH")
        if west == east or not math.isfinite(east - west):
            raise ValueError("WEST and EAST must be two different longitudes or eastings")
        return cls(west, south, east, north)

    def in_degrees(self) -> Box:
        """East is then greater than west, and so beyond 180 in a window that crosses that meridian."""
        box = self._replace(east=self.east + 360) if self.east < self.west else self
        if not (-90 <= box.south and box.north <= 90 and abs(box.west) <= 360 and 0 < box.width <= 360):
            raise LoadError(f"its mesh is in degrees, so {self} must have latitudes from -90 to 90, and longitudes "
                            "at most 360 apart")
        return box

    @property
    def width(self) -> float:
        return self.east - self.west

    @property
    def height(self) -> float:
        return self.north - self.south

    @property
    def middle(self) -> float:
        return (self.west + self.east) / 2

    def __str__(self) -> str:
        return "--bbox=" + ",".join(f"{side:.12g}" for side in self)
