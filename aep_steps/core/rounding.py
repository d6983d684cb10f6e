"""How many decimals a figure is printed with."""

from functools import cache

from aep_steps.project.bundle import TEMPLATES, read_own_yaml


@cache
def known_decimals() -> dict[str, dict[str, int]]:
    return dict(read_own_yaml(TEMPLATES / "decimals.yaml"))


def decimals_in(unit: str, size: float, otherwise: int = 2) -> int:
    """For a quantity of this size: fewer for large values, and never so few that a small one reads as zero."""
    decimals = known_decimals()["by_unit"].get(unit, otherwise)
    if size >= 1000 and unit != "m":
        return max(0, decimals - 1)
    return decimals + (0 < size < 10 ** (1 - decimals)) + (0 < size < 10**-decimals)
