"""The fields that --variable asks for."""
from __future__ import annotations

from collections.abc import Iterable, Iterator

from .errors import LoadError
from .model import Field


class Selection:
    def __init__(self, wanted: list[str]) -> None:
        self.wanted = set(wanted)
        self.names: set[str] = set()

    def among(self, fields: Iterable[Field]) -> Iterator[Field]:
        for field in fields:
            names = {field.name, field.label.variable}
            self.names |= names
            if not self.wanted or names & self.wanted:
                yield field

    def check_all_found(self) -> None:
        if missing := self.wanted - self.names:
            raise LoadError(f"no file has the variable {', '.join(sorted(missing))} on its cells or vertices. "
                            f"They have: {', '.join(sorted(self.names)) or 'none'}")
