"""A result as a laboratory prints it: `12,5`, `<0,01`, `< LQ`, `>100`, `absence/100 mL`."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Any

from aep_steps.project.bundle import config_file, read_own_yaml
from aep_steps.project.names import folded
from aep_steps.project.numbers import Notation, NumberError, parse_number

_SIGNS = {
    "at_most": r"<\s*=|=\s*<|≤|⩽",
    "at_least": r">\s*=|=\s*>|≥|⩾",
    "below": r"<|＜|inf(?:[ée]rieure?s?|\.)?\s*(?:[àa]\b)?|moins de|less than|below",
    "above": r">|＞|sup(?:[ée]rieure?s?|\.)?\s*(?:[àa]\b)?|plus de|(?:more|greater) than|above",
}
_POWER = re.compile(r"(?:(?<=\d)\s*[x×*.·]\s*|(?<![\d.,]))10\s*(?:\^\s*([-+]?\d+)|(⁻?[⁰¹²³⁴-⁹]+))")
_UNCERTAINTY = re.compile(r"\(?\s*(?:±|\+/-)\s*[\d.,]+\s*%?\s*\)?")
_TWO_READINGS = re.compile(r"(?<![\d.,])(?<!\d\s)[1-9]\d{0,2}[.,]\d{3}(?![\d.,]|[eE][-+]?\d|\s*[x×*·])")
_SAMPLE = re.compile(r"(.*?)\s*\(?(?:(?:/|\b(?:dans|par|in|per)\b)\s*([\d\s]*m?l))\)?", re.IGNORECASE)


@dataclass(frozen=True)
class Entry:
    kind: str  # "number", one of _SIGNS, one of the results of water-words.yaml, or "text"
    number: float | None = None
    unit: str = ""


@cache
def _words() -> dict[str, Any]:
    return dict(read_own_yaml(config_file("water-words.yaml")))


def holds_no_result(title: str) -> bool:
    """A report's column of methods, norms or uncertainties."""
    return any(f"{folded(title)} ".startswith(f"{start} ") for start in _words()["other_columns"])


def settled(text: str, notation: Notation) -> str:
    """The same entry, with a number such as `1,250` written so that it needs its file no more."""
    return _TWO_READINGS.sub(lambda found: f"{parse_number(found[0], notation)[0]:g}", text, count=1)


def _exponent(found: re.Match[str]) -> str:
    power = unicodedata.normalize("NFKC", found[1] or found[2])
    return f"{'1' if found[0].startswith('10') else ''}e{power.replace('−', '-')}"


def _figure(kind: str, text: str) -> Entry:
    try:
        number, unit = parse_number(_POWER.sub(_exponent, _UNCERTAINTY.sub(" ", text)), Notation())
    except NumberError:
        return Entry("text")
    return Entry(kind, number, unit) if re.match(r"$|[^\W\d]|[/°%]", unit) else Entry("text")


def _word(text: str) -> Entry | None:
    sample = _SAMPLE.fullmatch(text)
    word, unit = (sample[1], f"/{sample[2]}") if sample else (text, "")
    kind = next((kind for kind, words in _words()["results"].items() if folded(word) in words), None)
    return Entry(kind, unit=unit) if kind else None


def entry_of(value: float | str) -> Entry:
    if not isinstance(value, str):
        return Entry("number", value)
    text = value.strip("* ")  # a star flags a footnote
    if not text.strip("-–—/"):
        return Entry("not_measured")
    if not text.strip("+"):
        return Entry("present")
    if word := _word(text):
        return word
    for kind, sign in _SIGNS.items():
        if found := re.fullmatch(rf"(?:{sign})\s*(.+)", text, re.IGNORECASE):
            # "< LQ" may go on with its figure: "< LQ (0,01)".
            name, figure = re.split(r"(?=\d)|$", found[1], maxsplit=1)
            if kind in ("below", "at_most") and folded(name).removeprefix("la ") in _words()["thresholds"]:
                return _figure(kind, figure.replace(")", "")) if figure else Entry("undetected")
            return _figure(kind, found[1])
    return _figure("number", text)
