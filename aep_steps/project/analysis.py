"""The parameters of a water analysis, under the names and in the units that laboratories give them."""

import re
from dataclasses import dataclass
from functools import cache

from aep_steps.project import lab_units
from aep_steps.project.builtin import config_rows
from aep_steps.project.lab_units import FRENCH_DEGREES_PER_MEQ, MILLIGRAMS, PLAIN_UNITS
from aep_steps.project.names import folded

_NITROGEN_IONS = ("nitrate", "nitrite", "ammonium")
_NITROGEN = re.compile(r"\b((as|en) )?(n|nitrogen|azote)\b")
_EXPRESSED_AS = re.compile(r" ((as|en) )?(caco3|hco3)$| (as|en)(?= )")
_NITROGEN_MASS = 14.007
_AMMONIA_MASS = 17.031
_CACO3_MG_PER_MEQ = 50
_OXYGEN_PER_PERMANGANATE = 8 / 31.607  # their equivalent masses
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_TEMPERATURE = re.compile(r"(?:\b(?:à|a|at)\s*|@\s*)?\b(\d{2,3})\s*(?:[°º]\s*C?|C\b)(?:[-\s]*\d\dh)?", re.IGNORECASE)
_UNIT_IN_NAME = re.compile(
    r"(?:\b(?:[mµμun]?g|m[ée]q|mmol|[mµμud]S|UFC|CFU|NPP|MPN)(?:\s?\w{1,5})?\s*/|/\s*\d+\s*m?l\b|°\s*[fd]|\bpp[mb]\b"
    r"|\bNTU\b|\bNFU\b)[^()\[\]-]*",
    re.IGNORECASE,
)
_QUALIFIERS = re.compile(r"\b(total|totale|totales|totaux|dissous|dissolved|in situ|terrain|labo|laboratoire|mf|ms)\b")


@dataclass(frozen=True)
class Parameter:
    name: str
    unit: str | None  # None: it is kept in whatever unit it comes
    molar_mass: float | None
    charge: int
    removed_by: str | None
    least_sample_ml: float  # germs that a smaller sample lacks may still be there

    @property
    def is_count(self) -> bool:
        return self.unit == "/100 mL"

    @property
    def per_meq(self) -> float | None:
        """One meq/L, in its own unit."""
        if self.unit == "°f":
            return FRENCH_DEGREES_PER_MEQ
        return self.molar_mass / abs(self.charge) if self.molar_mass else None

    def factor(self, unit: str, basis: str = "") -> float | None:
        """What turns a value in this unit into one in the parameter's own; None for a unit that cannot measure it.

        `basis` is what its name says that it is expressed as.
        """
        if not self.unit:
            return 1.0
        unit = unit if folded(unit) else "mg/L" if basis and self.per_meq else self.unit
        if self.is_count:
            volume = 100 if folded(unit) in ("ufc", "cfu", "npp", "mpn") else lab_units.sample_ml(unit)
            return 100 / volume if volume else None
        if self.unit in PLAIN_UNITS:
            return PLAIN_UNITS[self.unit].get(folded(_TEMPERATURE.sub("", unit)).removesuffix(" 1"))
        if degrees := lab_units.french_degrees(unit):
            return degrees * self.per_meq / FRENCH_DEGREES_PER_MEQ if self.per_meq else None
        measure, stated = lab_units.concentration(unit) or ("", "")
        if measure in ("meq", "mmol"):
            return self.per_meq and self.per_meq * (abs(self.charge) if measure == "mmol" else 1)
        per_mg = self._per_mg(stated or basis) if measure else None
        return per_mg and per_mg * MILLIGRAMS[measure]

    def _per_mg(self, basis: str) -> float | None:
        """One mg/L of what it is expressed as, in its own unit."""
        if self.molar_mass and self.name in _NITROGEN_IONS and _NITROGEN.search(basis):
            return self.molar_mass / _NITROGEN_MASS
        if self.molar_mass and (self.name, basis) == ("ammonium", "nh3"):
            return self.molar_mass / _AMMONIA_MASS
        if self.per_meq and (basis == "caco3" or (self.unit == "°f" and not basis)):
            return self.per_meq / _CACO3_MG_PER_MEQ
        if self.name in ("oxidisability", "organic_matter") and basis in ("o2", "o", "kmno4"):
            return _OXYGEN_PER_PERMANGANATE if basis == "kmno4" else 1.0
        ion = _lookup(basis) if basis else self
        if self.unit == "°f":
            alike = ion and ion.unit == "mg/L" and ion.charge * self.charge > 0
            return FRENCH_DEGREES_PER_MEQ / ion.per_meq if alike and ion and ion.per_meq else None
        return 1.0 if ion and self.name.startswith(ion.name) else None


@cache
def parameters() -> dict[str, Parameter]:
    """Under each of their names, folded, but for a symbol that only its capital tells apart: Mo is not MO."""
    known: dict[str, Parameter] = {}
    for row in config_rows("water-parameters.csv"):
        parameter = Parameter(
            name=row["parameter"],
            unit=None if row.get("unit") == "any" else row.get("unit", ""),
            molar_mass=float(row["molar_mass"]) if "molar_mass" in row else None,
            charge=int(row.get("charge", 0)),
            removed_by=row.get("removed_by"),
            least_sample_ml=float(row.get("least_sample_ml", 0)),
        )
        names = (parameter.name, *row.get("aliases", "").split(";"))
        known |= {name if name.istitle() else folded(name): parameter for name in names if name}
    return known


def _lookup(text: str) -> Parameter | None:
    name = folded(text)
    plain = " ".join(_QUALIFIERS.sub("", name).split())
    # The last digit of "SO4 2-" or "Al3+" is a charge.
    charge = r" ?[23]$" if re.search(r"[-+⁺⁻−]\s*$", text) else r" ?2$"
    spellings = (text.strip(), name, plain, plain.removesuffix("s"), re.sub(charge, "", plain))
    return next((parameters()[spelling] for spelling in spellings if spelling in parameters()), None)


def _with_symbol(text: str) -> Parameter | None:
    """A name, alone or beside its symbol: "Nitrates NO3-"."""
    if found := _lookup(text):
        return found
    for gap in re.finditer(r"[\s,:]+", text):
        first = _lookup(text[: gap.start()])
        if first and first == _lookup(text[gap.end() :]):
            return first
    return None


@dataclass(frozen=True)
class Label:
    """What the name of a row says."""

    parameter: Parameter | None
    key: str  # the same for every spelling
    unit: str
    basis: str
    degrees: str  # the temperature of the test, where that tells two rows apart


@cache
def label_of(text: str, unit: str = "") -> Label:
    """Takes "Sulfates", "SO4 2-", "Ca++", "Arsenic total (µg/L)", "N-NO3" and "Conductivité à 25 °C"."""
    stated, heat = _UNIT_IN_NAME.search(text), _TEMPERATURE.search(text)
    whole = _UNIT_IN_NAME.sub(" ", text)
    name = _TEMPERATURE.sub(" ", whole)
    bare = _BRACKETS.sub(" ", name)
    found = _lookup(whole) or _with_symbol(name) or _with_symbol(bare)
    found = found or _with_symbol(_EXPRESSED_AS.sub(" ", folded(bare)))
    if found is None and (ion := _with_symbol(_NITROGEN.sub(" ", folded(bare)))) and ion.name in _NITROGEN_IONS:
        found = ion
    basis = ""
    if found and found.name in _NITROGEN_IONS:
        basis = "n" if _NITROGEN.search(folded(name)) else "nh3" if "nh3" in folded(name) else ""
    elif found and found.per_meq:
        basis = next((each for each in ("caco3", "hco3") if each in folded(name).split()), "")
    # Organic matter in mg/L of oxygen is the permanganate test.
    if found and found.name == "organic_matter" and re.search(r"o2\b|kmno4", folded(f"{text} {unit}")):
        found = parameters().get("oxidisability", found)
    degrees = heat[1] if heat and found and found.unit is None else ""
    key = f"{found.name} {degrees}".strip() if found else folded(whole)
    return Label(found, key, stated[0].strip() if stated else "", basis, degrees)
