"""What a sentence calls a tank, a main or a source: "du réservoir R1", "des forages F1 et F2"."""

import re
from dataclasses import dataclass, field

from aep_steps.project.names import folded
from aep_steps.project.schema.study import Study

# The form of a placeholder, such as `de-tank`: the word before it, then the kind of its subjects.
NOUN_FORM = re.compile(r"(le|Le|de|à|À)-(\w+)")
# A kind that stands for several is the first of them that has the identifier.
_KINDS = {
    "site": ("tank", "source", "junction"),
    "pipes": ("main", "network", "irrigation"),
    "works": ("tank", "main", "source"),
}
# What a name may call itself instead, as "Château d'eau" does.
OTHER_NOUNS = {"tank": ("tower", "sump"), "main": ("rising",), "spring": ("catchment",)}
_CONTRACTED = {"de le": "du", "de les": "des", "à le": "au", "à les": "aux"}


@dataclass(frozen=True)
class Names:
    known: dict[tuple[str, str], tuple[str, str | None]] = field(default_factory=dict)  # to its noun and its name

    @classmethod
    def of(cls, study: Study) -> "Names":
        networks = study.distribution.networks if study.distribution else []
        return cls(
            {("tank", tank.id): ("tank", tank.name) for tank in study.tanks}
            | {("junction", junction.id): ("junction", junction.name) for junction in study.junctions}
            | {("main", main.id): ("main", main.name) for main in study.adduction.mains}
            | {("source", source.id): (source.kind, source.name) for source in study.sources}
            | {("network", network.id): ("network", None) for network in networks}
            | ({("irrigation", study.irrigation.source.node): ("irrigation", None)} if study.irrigation else {})
        )

    def find(self, kind: str, identifier: str) -> tuple[str, str | None]:
        kinds = _KINDS.get(kind, (kind,))
        found = next((self.known[each, identifier] for each in kinds if (each, identifier) in self.known), None)
        return found or (kinds[0], None)


def with_identifier(name: str | None, identifier: str) -> str:
    """Tables and figures show the identifier, so it follows a name that does not hold it as a word."""
    if not name:
        return identifier
    held = name == identifier or identifier.casefold() in re.split(r"[\s'’]+", name.casefold())
    return name if held else f"{name} ({identifier})"


def says_its_noun(name: str, noun: str) -> bool:
    """As "Prise" or "Forage nord" do."""
    return folded(name.split(" ")[0]) == folded(noun.split(" ")[1])


def holds_a_noun(name: str, nouns: list[str]) -> bool:
    """As "Old Water Tower" does."""
    return not {folded(noun.split(" ")[1]) for noun in nouns}.isdisjoint(map(folded, name.split(" ")))


def after(word: str, phrase: str, language: str) -> str:
    """The phrase, which starts with its article, after "de", "à" or nothing; with a capital if the word has one."""
    if language == "fr" and word.lower() != "le":
        article, _, rest = phrase.partition(" ")
        pair = f"{word.lower()} {article}"
        phrase = f"{_CONTRACTED.get(pair, pair)} {rest}"
    return phrase[0].upper() + phrase[1:] if word[0].isupper() else phrase
