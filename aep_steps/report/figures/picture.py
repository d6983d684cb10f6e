"""A plot or a formula, drawn only when it is needed and then kept."""

from dataclasses import dataclass
from typing import Any

from aep_steps.core.cache import Cache
from aep_steps.core.hashes import fingerprint
from aep_steps.report.words import Words


@dataclass(frozen=True)
class Picture:
    name: str
    arguments: tuple[Any, ...]


@dataclass(frozen=True)
class PictureStore:
    cache: Cache
    code: str  # the version of all that prints
    language: str
    currency: str
    colour: str

    def key(self, *content: Any) -> str:
        return fingerprint(self.code, self.language, self.currency, self.colour, *content)[:32]

    def svg_of(self, address: str, picture: Picture) -> bytes:
        def drawn() -> bytes:
            from aep_steps.report.figures.registry import draw  # matplotlib is slow to load

            return draw(picture, Words(self.language, self.currency), self.colour).encode()

        return self.cache.get(self.key(address), drawn)
