"""The units of a water analysis."""

import re

from aep_steps.project.names import folded

FRENCH_DEGREES_PER_MEQ = 5
MILLIGRAMS = {"g": 1000.0, "mg": 1.0, "μg": 1e-3, "ug": 1e-3, "mcg": 1e-3, "ng": 1e-6}
_SYNONYMS = {"ppm": "mg l", "g m3": "mg l", "ppb": "μg l", "mg m3": "μg l", "me l": "meq l", "mval l": "meq l"}
_CONCENTRATION = re.compile(rf"(meq|mmol|{'|'.join(MILLIGRAMS)}) ?(.*?) ?(?:l|litre|liter|dm3)(?: ?1)?(?: (.*))?")
_COUNT = re.compile(r"(?:(?:ufc|cfu|npp|mpn|n|nb|nbre|no|nombre|number|count|germes|spores|colonies|col|u) ?)?"
                    r"(?:(?:par|per|dans|in) )?(\d*) ?(ml|l)")  # fmt: skip
# In French degrees: 10 mg/L of CaCO3, against 10 mg/L of CaO for the German and a grain a gallon for the English.
_DEGREES = (
    dict.fromkeys(("f", "of", "fh", "fr", "df", "degf", "deg f", "degre f", "degre francais", "degres francais"), 1.0)
    | dict.fromkeys(("french degrees", "th"), 1.0)
    | dict.fromkeys(("dh", "odh", "dgh", "dkh", "degres allemands", "german degrees"), 1.7848)
    | dict.fromkeys(("e", "clark", "degrees clark"), 1.4254)
)
PLAIN_UNITS = {
    "NTU": dict.fromkeys(("ntu", "nfu", "fnu", "ftu", "utn", "unt"), 1.0),
    "µS/cm": {"μs cm": 1.0, "us cm": 1.0, "ms cm": 1000.0, "ds m": 1000.0, "ms m": 10.0, "μmho cm": 1.0,
              "μmhos cm": 1.0, "umhos cm": 1.0},
}  # fmt: skip


def concentration(unit: str) -> tuple[str, str] | None:
    """Its measure and what it is expressed as: "mg N/L" and "mg/L as N" give ("mg", "n")."""
    written = re.sub(rf"^({'|'.join(_SYNONYMS)})\b", lambda found: _SYNONYMS[found[1]], folded(unit))
    found = _CONCENTRATION.fullmatch(written)
    if found is None:
        return None
    return found[1], re.sub(r"^(as|en|de|d) ", "", f"{found[2]} {found[3] or ''}".strip())


def french_degrees(unit: str) -> float | None:
    return _DEGREES.get(folded(unit))


def sample_ml(unit: str) -> float | None:
    """The volume in which germs were counted."""
    found = _COUNT.fullmatch(folded(unit))
    return (float(found[1] or 1) * (1000 if found[2] == "l" else 1) or None) if found else None


def ratio(unit: str, other: str) -> float | None:
    """What turns a value in `unit` into one in `other`, whatever is measured. One left blank is the other."""
    if not unit or not other or folded(unit) == folded(other):
        return 1.0
    first, second = concentration(unit), concentration(other)
    if first and second and first[1] == second[1] and {first[0], second[0]} <= MILLIGRAMS.keys():
        return MILLIGRAMS[first[0]] / MILLIGRAMS[second[0]]
    volume, other_volume = sample_ml(unit), sample_ml(other)
    return other_volume / volume if volume and other_volume else None
