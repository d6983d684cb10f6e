"""The memo's sentences and numbers, in French or in English."""

import datetime
import re
from functools import cache, partial
from itertools import groupby
from typing import Any

from babel.dates import format_date
from babel.numbers import get_decimal_symbol, get_group_symbol

from aep_steps.core.results import Check, value_at
from aep_steps.core.rounding import decimals_in, known_decimals
from aep_steps.dossier.changes import Change
from aep_steps.project.sentences import SHARED_REASONS, catalogue
from aep_steps.report.calculations import with_calculations
from aep_steps.report.nouns import NOUN_FORM, OTHER_NOUNS, Names, after, holds_a_noun, says_its_noun, with_identifier

LANGUAGES = ("fr", "en")
UNKNOWN = "—"
PLACEHOLDER = re.compile(r"\{([\w.]+)(?::([^{}]*))?\}")
LOCALES = {"fr": "fr_FR", "en": "en_GB"}
RIGHT_TO_LEFT = re.compile(r"[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_MONEY = re.compile(r"(^|_)(cost|amount|price|total|subtotal|contingency|tax|month|cost_per_year)$")
_LISTED = 18


@cache
def _typeset(text: str) -> str:
    return re.sub(r" (?=[:;?»%])|(?<=[«=]) |(?<=DN) |(?<= \w) (?==)|(?<=nnexe) (?={)|(?<=nnex) (?={)", "\xa0", text)


@cache
def _unit_suffix(name: str) -> str | None:
    parts = name.rpartition(".")[2].split("_")
    endings = ("_".join(parts[start:]) for start in range(1, len(parts)))
    return next((ending for ending in endings if f"unit.{ending}" in catalogue()), None)


def isolated(text: str) -> str:
    """A mark after an Arabic name keeps the figures that follow it on its right."""
    return f"{text}\u200e" if RIGHT_TO_LEFT.search(text) else text


class Words:
    """A quantity's name gives its unit and its rounding: `flow_lps` prints as "12,5 L/s"."""

    def __init__(self, language: str, currency: str = "", names: Names | None = None) -> None:
        self.language, self.currency, self._names = language, currency, names or Names()
        locale = LOCALES[language]
        # The ordinary no-break space, which the fonts have, stands for the narrow one.
        group = get_group_symbol(locale).replace("\u202f", "\xa0")
        self._symbols = str.maketrans({",": group, ".": get_decimal_symbol(locale), "-": "−"})

    @property
    def semicolon(self) -> str:
        return "\xa0; " if self.language == "fr" else "; "

    def has(self, key: str) -> bool:
        return key in catalogue()

    def _sentence(self, key: str) -> str:
        return _typeset(with_calculations(catalogue()[key][self.language], self.language))

    def term(self, group: str, name: Any) -> str:
        """The product's own term in this language; a user's own word stays as it was typed."""
        return self._sentence(f"{group}.{name}") if self.has(f"{group}.{name}") else isolated(str(name))

    def unit(self, name: str) -> str:
        if suffix := _unit_suffix(name):
            return self._sentence(f"unit.{suffix}").replace("¤", self.currency or "¤")
        return self.currency if _MONEY.search(name.rpartition(".")[2]) else ""

    def decimals(self, name: str, size: float) -> int:
        named, last = known_decimals()["by_name"], name.rpartition(".")[2]
        if last in named:
            return named[last]
        return decimals_in(_unit_suffix(name) or "", size, 0 if _MONEY.search(last) else 2)

    def number(self, value: float, decimals: int | None = None, name: str = "") -> str:
        """With no decimals given: as many as the value needs, as for a figure that the user typed."""
        if name.endswith(("year", "horizons", "dn", "until", "seed")) and not name.endswith("per_year"):
            return f"{value:.0f}"
        if decimals is None:
            return f"{value:,.6f}".rstrip("0").rstrip(".").translate(self._symbols)
        value *= 1 + 1e-13  # a half goes up
        return f"{round(value, decimals) + 0:,.{decimals}f}".replace(
            "-", "-" if round(value, decimals) else ""
        ).translate(self._symbols)

    def quantity(self, value: float, name: str, decimals: int | None = None) -> str:
        if decimals is None:
            decimals = 0 if isinstance(value, int) else self.decimals(name, abs(value))
        return self.with_unit(self.number(value, decimals, name), name)

    def with_unit(self, number: str, name: str) -> str:
        unit = self.unit(name)
        return f"{number}{'' if unit == '°' else chr(0xA0)}{unit}" if unit else number

    def unbroken(self, text: str) -> str:
        """A user's text whose numbers, such as "3 500", stay on one line."""
        return re.sub(r"(?<=\d) (?=\d{3}\b)", "\xa0", text)

    def regime(self, name: str) -> str:
        """A built-in regime is named after its peak factor, which is a number."""
        return name.translate(self._symbols) if re.fullmatch(r"\d\.\d+", name) else name

    def date(self, day: datetime.date) -> str:
        return str(format_date(day, "long", locale=LOCALES[self.language]))

    def joined(self, names: list[str], whole: bool = False) -> str:
        if len(names) > _LISTED + 2 and not whole:
            return self("common.and_others", names=", ".join(names[:_LISTED]), count=len(names) - _LISTED)
        if len(names) < 2 or names[-1] == "…":
            # The sentence's own full stop completes it.
            return ", ".join(names).replace(", …", ", etc")
        return f"{', '.join(names[:-1])} {self('common.and')} {names[-1]}"

    def _noun_of(self, kind: str, subject: str) -> tuple[str, str]:
        """A name that says its own noun shares it with no other."""
        noun, name = self._names.find(kind, subject)
        name, keys = name or subject, [f"noun.{each}" for each in (*OTHER_NOUNS.get(noun, ()), noun)]
        if self.language == "en":  # whose nouns stand anywhere in a name, and need no article
            known = [each.partition("|")[0] for key in keys for each in catalogue()[key].values()]
            return ("|", subject) if holds_a_noun(name, known) else (self._sentence(keys[-1]), "")
        for nouns in map(self._sentence, keys):
            if says_its_noun(name, nouns.partition("|")[0]):
                return nouns, subject
        return self._sentence(keys[-1]), ""

    def called(self, subjects: list[str], word: str, kind: str) -> str:
        """Each with its noun, which neighbours of one kind share."""
        phrases: list[str] = []
        for (nouns, _), alike in groupby(subjects, partial(self._noun_of, kind)):
            one, many = nouns.split("|")
            names = [with_identifier(self._names.find(kind, each)[1], each) for each in alike]
            if not one:
                phrase = isolated(names[0])
            elif len(names) == 1 and says_its_noun(names[0], one):
                phrase = f"{one.split(' ')[0]} {names[0][0].lower()}{isolated(names[0][1:])}"
            else:
                noun = many if names[1:] else one
                phrase = f"{noun.removeprefix('the ')} {self.joined([isolated(name) for name in names])}"
            phrases.append(after(word.lower() if phrases else word, phrase, self.language))
        return self.joined(phrases)

    def show(self, value: Any, name: str = "", form: str = "") -> str:
        """Forms: `2` decimals; `n` or `n2` with no unit; `s` five figures, for a worked line; `g` as typed;
        `@group` a term; `one|many`, `~one|many`, a word after a count or a list; `one|many|une`, with 1 in
        words; `de-tank`, with its noun."""
        if value is None:
            return UNKNOWN
        if noun := NOUN_FORM.fullmatch(form):
            return self.called(
                [str(each) for each in value] if isinstance(value, list | tuple) else [str(value)], *noun.groups()
            )
        if isinstance(value, list | tuple) and "|" in form:
            return self.show(len(value), name, form)
        if isinstance(value, list | tuple):
            return self.joined([self.show(each, name, form) for each in value], whole=form.startswith("@"))
        if form.startswith("@"):
            return self.term(form[1:], value)
        if "|" in form:
            one, many, *spelled = form.lstrip("~").split("|")
            word = many if abs(value) >= 2 or (self.language == "en" and value != 1) else one
            count = spelled[0] if spelled and value == 1 else self.number(value, 0)
            return word if form.startswith("~") else f"{count}\xa0{word}"
        if isinstance(value, bool):
            return self("common.yes" if value else "common.no")
        if isinstance(value, datetime.date):
            return self.date(value)
        if not isinstance(value, int | float):
            return isolated(str(value))
        if form.endswith("g"):
            number = self.number(value, name=name)
            return number if form == "ng" else self.with_unit(number, name)
        if form == "s":
            return self.number(float(f"{value:.5g}"), name=name) if abs(value) < 1e5 else self.number(value, 0)
        if form.startswith("n"):
            default = 0 if isinstance(value, int) else self.decimals(name, abs(value))
            return self.number(value, int(form[1:] or default), name)
        return self.quantity(value, name, int(form) if form else None)

    def __call__(self, key: str, source: Any = None, /, **values: Any) -> str:
        """The sentence, each `{name}` or `{name:form}` filled from the values, or else from `source`."""

        def filled(found: re.Match[str]) -> str:
            value = value_at(values if found[1].partition(".")[0] in values else source, found[1])
            return self.show(value, found[1], found[2] or "")

        return PLACEHOLDER.sub(filled, self._sentence(key))

    def check_value(self, check: Check, value: float | None) -> str:
        if value is None or check.unit == "count":
            return self.show(value, form="n0")
        return self.quantity(float(value), f"value_{check.unit}")

    def _explain(self, check: Check, part: str) -> str:
        shown = {"value": self.check_value(check, check.value), "limit": self.check_value(check, check.limit)}
        reasons = [check.reason or "", *check.other_reasons]
        keys = [f"check.{SHARED_REASONS.get(reason, check.code)}.{reason}.{part}" for reason in reasons]
        return " ".join(self(key, check.details, subject=check.subject, **shown) for key in keys)

    def case(self, terms: list[str], subjects: list[str]) -> str:
        return ", ".join(self(f"case.{term}", subjects=subjects) for term in terms)

    def finding(self, check: Check) -> str:
        return self._explain(check, "finding")

    def cure(self, check: Check) -> str:
        return self._explain(check, "cure")

    def change(self, change: Change) -> tuple[str, str, str, str]:
        """A consequence as its subject, its quantity, and its two values."""
        section, *middle, key = change.path if len(change.path) > 1 else ("variants", *change.path)
        if section == "checks":
            before, after = (self.show(value, form="@status") for value in (change.old, change.new))
            return isolated(key), self.term("check", middle[0]), before, after
        whole = ... in (change.old, change.new)
        names = [
            name for name in ([*middle, key] if whole else middle) if name not in ("horizons", "pipes", "boosters")
        ]
        subject = " ".join([self.term("section", section), *map(isolated, names)])
        if whole:
            return subject, self("changes.presence"), self.show(change.old is ...), self.show(change.new is ...)
        form = f"@{key}" if key in ("device", "adjustment", "model") else ""
        old, new = (self.show(value, key, form) for value in (change.old, change.new))
        if old == new:
            old, new = (self.show(value, key, "4") for value in (change.old, change.new))
        return subject, self.term("column", key), old, new
