"""The unit that a key's name gives it, and the others that it may be written in."""

import re

from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.project.names import folded

_LENGTH = {"m": 1.0, "ml": 1.0, "metre": 1.0, "metres": 1.0, "meters": 1.0, "m ngf": 1.0, "m nga": 1.0, "m ngm": 1.0,
           "km": 1000.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254, "pouces": 0.0254}  # fmt: skip
_HEAD = {"mce": 1.0, "m ce": 1.0, "bar": 100 / 9.81, "bars": 100 / 9.81, "kpa": 1 / 9.81, "mpa": 1000 / 9.81}
_FLOW = {"l s": 1.0, "lps": 1.0, "ls": 1.0, "l min": 1 / 60, "l h": 1 / 3600, "m3 s": 1000.0, "m3s": 1000.0,
         "m3 h": 1 / 3.6, "m3h": 1 / 3.6}  # fmt: skip
_FLOW |= dict.fromkeys(("m3 j", "m3 jour", "m3j", "m3 d", "m3d", "m3 day"), 1 / M3D_PER_LPS)
_TIME = {"s": 1.0, "sec": 1.0, "min": 60.0, "mn": 60.0, "h": 3600.0, "heures": 3600.0, "j": 86400.0, "jours": 86400.0,
         "d": 86400.0, "days": 86400.0}  # fmt: skip
_DAILY = {"lpd": 1.0} | {
    f"{volume} {unit}": factor
    for volume, factor in (("l", 1.0), ("m3", 1000.0))
    for day in ("j", "jour", "d", "day")
    for head in ("", "hab", "habitant", "u", "unite", "pers", "cap", "unit")
    for unit in (f"{day} {head}".strip(), f"{head} {day}".strip())
}
# For each suffix: how it is printed, and the size of each unit, its own included, on one scale.
_SUFFIXES: dict[str, tuple[str, dict[str, float]]] = {
    "m": ("m", _LENGTH | _HEAD),
    "mm": ("mm", _LENGTH),
    "lps": ("L/s", _FLOW),
    "m3h": ("m³/h", _FLOW),
    "m3d": ("m³/d", _FLOW),
    "m3": ("m³", {"m3": 1.0, "l": 0.001, "litres": 0.001}),
    "ha": ("ha", {"ha": 1.0, "m2": 1e-4, "km2": 100.0, "ares": 0.01}),
    "s": ("s", _TIME),
    "min": ("min", _TIME),
    "h": ("h", _TIME),
    "bar": ("bar", _HEAD | {"m": 1.0}),
    "lpd": ("L/d", _DAILY),
    "pct": ("%", {"pct": 1.0, "pct an": 1.0, "pct par an": 1.0, "pct year": 1.0}),
    "rpm": ("rpm", {"rpm": 1.0, "tr min": 1.0, "tr mn": 1.0, "t min": 1.0}),
    "ms": ("m/s", {"ms": 1.0, "m s": 1.0}),
    "c": ("°C", {"c": 1.0}),
    "kgm2": ("kg·m²", {"kgm2": 1.0, "kg m2": 1.0}),
    "mgl": ("mg/L", {"mgl": 1.0, "mg l": 1.0, "g m3": 1.0}),
    "km": ("m/km", {"km": 1.0, "m km": 1.0, "mm m": 1.0}),
    "deg": ("°", {"deg": 1.0, "degres": 1.0, "degrees": 1.0, "dd": 1.0}),
    "years": ("years", {"years": 1.0, "ans": 1.0}),
}
_BARE = {"", "u", "hab", "habitants", "an", "annee", "year", "unite", "unites", "nb", "units"}
_CURRENCY = re.compile(r"(?:da|dzd|dinars?|dh|mad|dt|tnd|eur|euros?|usd|f?cfa|xof|xaf|chf|gbp|cad)?(?: ?(?:ht|ttc))?")
_PER = {
    "cost_per_year": {"": 1.0, "an": 1.0, "year": 1.0, "mois": 12.0, "month": 12.0},
    "price_per_m": {"": 1.0, "m": 1.0, "ml": 1.0, "km": 0.001},
    "price_per_kwh": {"": 1.0, "kwh": 1.0, "mwh": 0.001},
}


def suffix_of(key: str) -> str | None:
    suffix = "mm" if key == "dn" else key.rpartition("_")[2]
    misleading = "_per_" in key or key.startswith(("acceptable", "admissible", "specific", "hazen")) or key == suffix
    return suffix if suffix in _SUFFIXES and not misleading else None


def printed_unit(key: str) -> str:
    suffix = suffix_of(key)
    return _SUFFIXES[suffix][0] if suffix else ""


def _money_scale(key: str, unit: str, currency: str) -> float | None:
    money, _, per = unit.partition("/")
    if folded(money) != folded(currency) and not _CURRENCY.fullmatch(folded(money)):
        return None
    rates = next((rates for name, rates in _PER.items() if key.endswith(name)), {"": 1.0})
    return rates.get(folded(per))


def scale(key: str, unit: str, currency: str = "") -> float | None:
    """What turns a number in `unit` into one in the key's own unit; None where that unit cannot measure it."""
    if "price" in key or key in ("cost", "cost_per_year", "break_tank_cost"):
        return _money_scale(key, unit, currency)
    written, suffix = folded(unit.replace("%", " pct ").replace("^", "")).removeprefix("en "), suffix_of(key)
    if suffix is None:
        return 0.01 if key == "use_ratio" and written == "pct" else 1.0 if written in _BARE else None
    sizes = _SUFFIXES[suffix][1]
    return 1.0 if not written else sizes[written] / sizes[suffix] if written in sizes else None
