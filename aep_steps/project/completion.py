"""What the loader fills in, so that the steps see one spelling of each thing."""

from contextlib import suppress
from typing import Any

from aep_steps.project import builtin


def _with_builtin_sizes(name: str, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A table under a built-in catalogue's name, with no bores, changes that catalogue's prices."""
    if name not in builtin.catalogue_names() or any("bore_mm" in row for row in rows):
        return rows
    standard = {size.dn: size.model_dump(exclude_none=True) for size in builtin.catalogue(name)}
    repriced = [
        standard.get(row.get("dn", 0), {}) | row | {"indicative_price": "price_per_m" not in row} for row in rows
    ]
    return repriced + [size for dn, size in standard.items() if all(row.get("dn") != dn for row in rows)]


def _regime_name(written: str, own: dict[str, Any]) -> str:
    """A spreadsheet makes 1.7 or 1,70 of "1.70"."""
    if written in own:
        return written
    with suppress(ValueError):
        number = float(written.replace(",", "."))
        if f"{number:.2f}" in builtin.regimes() and round(number, 2) == number:
            return f"{number:.2f}"
    return written.lower() if written.lower() in builtin.regimes() else written


def complete(data: dict[str, Any]) -> None:
    for name, rows in data.get("catalogues", {}).items():
        data["catalogues"][name] = _with_builtin_sizes(name, rows)
    demand = data.get("demand", {})
    for zone in demand.get("zones", []):
        if "regime" in zone:
            zone["regime"] = _regime_name(zone["regime"], demand.get("regimes", {}))
    # The blank workbook names every table; a section whose tables are left empty is not part of the study.
    if demand.get("zones") == [] and not demand.get("facilities") and not demand.get("by_year"):
        del data["demand"]
