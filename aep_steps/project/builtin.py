"""The tables that ship in config/: pipe catalogues, hourly regimes and limits."""

import csv
from functools import cache

from aep_steps.hydraulics.friction import HeadLoss
from aep_steps.project.bundle import ROOT, config_file, section_defaults
from aep_steps.project.schema.catalogue import PipeSize


def config_rows(name: str) -> list[dict[str, str]]:
    """The rows of one of the product's tables, without their empty cells."""
    with config_file(name).open(encoding="utf-8", newline="") as file:
        return [{key: value for key, value in row.items() if value} for row in csv.DictReader(file)]


@cache
def regimes() -> dict[str, list[float]]:
    rows = config_rows("hourly-regimes.csv")
    return {name: [float(row[name]) for row in rows] for name in rows[0] if name != "hour"}


@cache
def catalogue_names() -> list[str]:
    return sorted(path.stem for path in (ROOT / "config" / "catalogues").glob("*.csv"))


@cache
def catalogue(name: str) -> list[PipeSize]:
    return [PipeSize.model_validate(row | {"indicative_price": True}) for row in config_rows(f"catalogues/{name}.csv")]


FRICTION_KEYS: dict[HeadLoss, str] = {
    "darcy": "roughness_mm",
    "hazen_williams": "hazen_williams_c",
    "strickler": "strickler_k",
}


def friction_coefficient(size: PipeSize, law: HeadLoss) -> float:
    """The catalogue's roughness, C or K, or the generic one of the material."""
    key = FRICTION_KEYS[law]
    given = getattr(size, key)
    return float(section_defaults("materials")[key][size.material or "unknown"] if given is None else given)


def has_generic_friction(size: PipeSize, law: HeadLoss) -> bool:
    return getattr(size, FRICTION_KEYS[law]) is None


def roughness_mm(size: PipeSize) -> float:
    return friction_coefficient(size, "darcy")
