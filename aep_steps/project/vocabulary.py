"""The French and everyday names of columns and values."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from aep_steps.project.bundle import config_file, read_own_yaml
from aep_steps.project.names import folded
from aep_steps.project.units import scale, suffix_of

_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*")


@cache
def _aliases(kind: str) -> dict[str, list[str]]:
    listed = read_own_yaml(config_file("vocabulary.yaml"))[kind]
    return {name: [folded(alias) for alias in aliases] for name, aliases in listed.items()}


def choice_named(text: str, choices: Iterable[str]) -> str | None:
    written = folded(text)
    return next(
        (each for each in choices if written == folded(each) or written in _aliases("values").get(each, [])), None
    )


@cache
def column_names(keys: tuple[str, ...]) -> dict[str, str]:
    """Every name, folded, under which a table with these keys knows a column."""
    names = {folded(key): key for key in keys}
    for key in keys:
        if suffix_of(key) and "_" in key:
            names.setdefault(folded(key.rpartition("_")[0]), key)
    for key, aliases in _aliases("columns").items():
        for alias in aliases if key in keys else []:
            names.setdefault(alias, key)
    return names


@dataclass(frozen=True)
class Header:
    key: str
    unit: str  # as written
    states_unit: bool


def read_header(text: str, keys: tuple[str, ...]) -> Header | None:
    """Takes `length_m`, `Longueur (km)`, `length_km` and `Débit en m³/h`."""
    names = column_names(keys)
    name = _BRACKETS.sub(" ", text)
    unit = " ".join(_BRACKETS.findall(text)).strip()
    if key := names.get(folded(name)):
        return Header(key, unit or ("%" if "%" in name else ""), bool(unit) or folded(name) == folded(key))
    for gap in reversed(list(re.finditer(r"[\s_,]+", name.strip()))):
        stem, trailing = name.strip()[: gap.start()], name.strip()[gap.end() :]
        key = names.get(folded(stem))
        if key and not unit and scale(key, trailing) is not None:
            return Header(key, trailing, True)
    return None
