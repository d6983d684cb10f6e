"""The names and the units of a water analysis."""

import re
from dataclasses import dataclass
from functools import cache

from aep_steps.project.builtin import config_rows
from aep_steps.project.names import folded

_MASS_UNITS = {"mg l": 1.0, "ppm": 1.0, "g m3": 1.0, "g l": 1000.0, "μg l": 0.001, "ug l": 0.001, "ppb": 0.001}
_OTHER_UNITS = {
    "NTU": {"ntu": 1.0, "nfu": 1.0, "fnu": 1.0},
    "µS/cm": {"μs cm": 1.0, "us cm": 1.0, "ms cm": 1000.0, "ds m": 1000.0},
    "/100 mL": {"100 ml": 1.0, "100ml": 1.0, "ufc 100 ml": 1.0, "ufc 100ml": 1.0, "cfu 100 ml": 1.0, "cfu 100ml": 1.0},
    "": {"ph": 1.0, "unite ph": 1.0, "unites ph": 1.0},
}


@dataclass(frozen=True)
class Parameter:
    name: str
    unit: str
    molar_mass: float | None
    charge: int
    removed_by: str | None

    def factor(self, unit: str | None) -> float | None:
        """What turns a value in this unit into one in the parameter's own; None for a unit that cannot measure it."""
        written = folded(unit or "")
        if not written:
            return 1.0
        if self.unit != "mg/L":
            return _OTHER_UNITS[self.unit].get(written)
        if self.molar_mass and written in ("meq l", "mmol l"):
            return self.molar_mass / (abs(self.charge) if written == "meq l" else 1)
        return _MASS_UNITS.get(written)


@cache
def parameters() -> dict[str, Parameter]:
    """Under each of their names, folded."""
    known: dict[str, Parameter] = {}
    for row in config_rows("water-parameters.csv"):
        mass = float(row["molar_mass"]) if "molar_mass" in row else None
        parameter = Parameter(
            row["parameter"], row.get("unit", ""), mass, int(row.get("charge", 0)), row.get("removed_by")
        )
        known |= {folded(name): parameter for name in (parameter.name, *row.get("aliases", "").split(";")) if name}
    return known


def parameter_named(text: str) -> Parameter | None:
    """Takes "Sulfates", "SO4 2-", "Ca++", "Arsenic total" and "Calcium (Ca)"."""
    name = folded(re.sub(r"\(.*\)", "", text))
    name = name if name in parameters() else re.sub(r"^(total|dissolved) | (total|totaux|dissous|dissolved)$", "", name)
    spellings = (name, name.removesuffix("s"), re.sub(r" ?2$", "", name))
    return next((parameters()[spelling] for spelling in spellings if spelling in parameters()), None)
