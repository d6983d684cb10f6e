"""The ions of an analysis: those that its titrations imply, their balance and the hardness."""

from math import fsum

from aep_steps.project.lab_units import FRENCH_DEGREES_PER_MEQ
from aep_steps.treatment.results import Reading

_MAJOR_IONS = {"calcium", "magnesium", "sodium", "chloride", "sulfate", "bicarbonate"}
_HARD_IONS = {"calcium", "magnesium"}


def _equivalents(readings: list[Reading]) -> dict[str, float]:
    """In meq/L. What is under its detection limit counts for nothing; what has no upper bound is left out."""
    return {reading.parameter: reading.meq_l or 0 for reading in readings if reading.high is not None}


def implied_ions(readings: list[Reading]) -> dict[str, float]:
    """In meq/L, the ions that were not measured, and that the hardness or the alkalinity gives."""
    given = _equivalents(readings)
    exact = {reading.parameter: reading.meq_l for reading in readings if reading.meq_l is not None}
    ions = {name: exact[f"{name}_hardness"] for name in sorted(_HARD_IONS) if f"{name}_hardness" in exact}
    for name, other in (("calcium", "magnesium"), ("magnesium", "calcium")):
        part = (ions | exact).get(other)
        if "hardness" in exact and part is not None and part <= exact["hardness"]:
            ions.setdefault(name, exact["hardness"] - part)
    if "alkalinity" in exact:
        total, first = exact["alkalinity"], given.get("phenolphthalein_alkalinity", 0)
        # The first end point takes half of the carbonate, and all of any hydroxide.
        carbonate = given.get("carbonate", max(0.0, 2 * min(first, total - first)))
        ions["bicarbonate"] = max(0.0, total - max(carbonate, 2 * first))
        if carbonate:
            ions["carbonate"] = carbonate
    return {name: meq_l for name, meq_l in ions.items() if name not in given}


def _hardness_meq_l(readings: list[Reading]) -> float | None:
    given = _equivalents(readings)
    if given.keys() >= _HARD_IONS:
        return given["calcium"] + given["magnesium"]
    return next((reading.meq_l for reading in readings if reading.parameter == "hardness"), None)


def hardness_fr(readings: list[Reading]) -> float | None:
    meq_l = _hardness_meq_l(readings)
    return None if meq_l is None else FRENCH_DEGREES_PER_MEQ * meq_l


def ion_sums(readings: list[Reading]) -> tuple[float | None, float | None]:
    hardness = _hardness_meq_l(readings)
    others = [reading for reading in readings if hardness is None or reading.parameter not in _HARD_IONS]
    cations = fsum(reading.meq_l or 0 for reading in others if reading.charge > 0) + (hardness or 0)
    anions = fsum(reading.meq_l or 0 for reading in others if reading.charge < 0)
    return (cations, anions) if cations and anions else (None, None)


def has_major_ions(readings: list[Reading]) -> bool:
    in_hardness = set() if _hardness_meq_l(readings) is None else _HARD_IONS
    return _equivalents(readings).keys() | in_hardness >= _MAJOR_IONS
