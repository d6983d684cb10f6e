"""Which of the figures that a replay moved are explained by a known correction."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from aep_steps.dossier.changes import Change
from aep_steps.project.bundle import read_own_yaml
from aep_steps.project.edition import Edition
from aep_steps.workflow.releases import is_later
from aep_steps.workflow.releases.figures import by_name, moved

CORRECTIONS = Path(__file__).with_name("corrections.yaml")

_NAME = re.compile(r"\{(\w+)\}")
_BELOW = "**"
# What each `{name}` of a pattern stands for.
_Names = dict[str, str]


@cache
def _segment(pattern: str) -> re.Pattern[str]:
    def translated(piece: str) -> str:
        name = _NAME.fullmatch(piece)
        return f"(?P<{name[1]}>.+?)" if name else {"*": ".*", "|": "|"}.get(piece, re.escape(piece))

    return re.compile("".join(map(translated, re.split(r"(\{\w+\}|\*|\|)", pattern))), re.DOTALL)


def _step(pattern: str, key: str, names: _Names) -> _Names | None:
    found = _segment(pattern).fullmatch(key)
    if not found:
        return None
    named = {name: value for name, value in found.groupdict().items() if value is not None}
    return names | named if all(names.get(name, value) == value for name, value in named.items()) else None


def _match(pattern: str, path: tuple[str, ...]) -> _Names | None:
    segments = pattern.split("/")
    if segments[-1] == _BELOW:
        segments.pop()
        path = path[: len(segments)]
    if len(segments) != len(path):
        return None
    names: _Names = {}
    for segment, key in zip(segments, path, strict=True):
        if (further := _step(segment, key, names)) is None:
            return None
        names = further
    return names


def _values(tree: Any, segments: list[str], names: _Names) -> Iterator[Any]:
    if not segments:
        yield tree
    elif isinstance(tree, dict):
        for key, value in tree.items():
            if (further := _step(segments[0], key, names)) is not None:
                yield from _values(value, segments[1:], further)


class Condition(BaseModel):
    """A path in one of three trees, and a test that at least one value there passes. What is absent is null."""

    model_config = ConfigDict(extra="forbid")

    archived: str | None = None
    replayed: str | None = None
    input: str | None = None
    is_: Any = Field(None, alias="is")
    is_not: Any = None
    above: float | None = None
    below: float | None = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        trees = self.model_fields_set & {"archived", "replayed", "input"}
        if len(trees) != 1 or trees == self.model_fields_set or _BELOW in self.place[1]:
            raise ValueError("a condition has one path, with no **, and one of is, is_not, above and below")
        return self

    @property
    def place(self) -> tuple[str, str]:
        return next((tree, path) for tree in ("archived", "replayed", "input") if (path := getattr(self, tree)))

    def _passes(self, value: Any) -> bool:
        def among(listed: Any) -> bool:
            return value in (listed if isinstance(listed, list) else [listed])

        number = isinstance(value, int | float)
        return (
            ("is_" not in self.model_fields_set or among(self.is_))
            and ("is_not" not in self.model_fields_set or not among(self.is_not))
            and (self.above is None or (number and value > self.above))
            and (self.below is None or (number and value < self.below))
        )

    def holds(self, trees: dict[str, Any], names: _Names) -> bool:
        tree, path = self.place
        return any(map(self._passes, list(_values(trees[tree], path.split("/"), names)) or [None]))


class Correction(BaseModel):
    model_config = ConfigDict(extra="forbid")

    release: str
    reason: str = Field(min_length=1)
    when: list[Condition] = []
    moves: list[str] = Field(min_length=1)
    then: list[str] = []

    @model_validator(mode="after")
    def _is_no_blanket(self) -> Self:
        for pattern in (*self.moves, *self.then):
            if not re.fullmatch(r"[\w|]+", pattern.partition("/")[0]):
                raise ValueError(f"{pattern} must start with the name of a section")
            if _BELOW in pattern.removesuffix(f"/{_BELOW}"):
                raise ValueError(f"{pattern} may have ** only at its end")
        used = set(_NAME.findall(" ".join([*self.then, *(condition.place[1] for condition in self.when)])))
        for pattern in self.moves:
            if not re.search(r"\w", _NAME.sub("", pattern.partition("/")[2])) and "/" in pattern:
                raise ValueError(f"{pattern} must name the figures that it moves, not a whole section")
            if unbound := used - set(_NAME.findall(pattern)):
                raise ValueError(f"{pattern} does not say which {min(unbound)} is meant")
        return self

    def direct(self, change: Change, trees: dict[str, Any]) -> list[_Names]:
        """Each way in which this is a figure that the correction moves itself."""
        matches = (_match(pattern, change.path) for pattern in self.moves)
        return [names for names in matches if names is not None and all(c.holds(trees, names) for c in self.when)]

    def follows(self, change: Change, causes: set[frozenset[tuple[str, str]]]) -> bool:
        matches = (_match(pattern, change.path) for pattern in self.then)
        return any(names.items() <= cause for names in matches if names is not None for cause in causes)


@dataclass(frozen=True)
class Corrected:
    release: str
    reason: str
    figures: list[Change]


def known_corrections() -> list[Correction]:
    return [Correction.model_validate(entry) for entry in read_own_yaml(CORRECTIONS) or []]


def compare(archived: Edition, replayed: Edition, made_with: str) -> tuple[list[Corrected], list[Change]]:
    """The figures that known corrections have moved, each under one reason, and those that none explains."""
    trees = {
        "archived": by_name(archived.summary),
        "replayed": by_name(replayed.summary),
        "input": by_name(replayed.inputs["study"]),
    }
    changes = list(moved(trees["archived"], trees["replayed"]))
    corrections = [each for each in known_corrections() if is_later(each.release, made_with)]
    direct: dict[tuple[str, ...], Correction] = {}
    downstream: dict[tuple[str, ...], Correction] = {}
    for correction in corrections:
        causes = set()
        for change in changes:
            for names in correction.direct(change, trees):
                causes.add(frozenset(names.items()))
                direct.setdefault(change.path, correction)
        for change in changes:
            if correction.follows(change, causes):
                downstream.setdefault(change.path, correction)
    explained = downstream | direct
    figures: dict[tuple[str, str], list[Change]] = {(each.release, each.reason): [] for each in corrections}
    for change in sorted(changes, key=lambda change: change.path not in direct):
        if cause := explained.get(change.path):
            figures[cause.release, cause.reason].append(change)
    return (
        [Corrected(*key, listed) for key, listed in figures.items() if listed],
        [change for change in changes if change.path not in explained],
    )
