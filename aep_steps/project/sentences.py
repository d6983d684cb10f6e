"""The product's sentences, which also name every check and each way to miss it."""

from functools import cache

from aep_steps.project.bundle import TEMPLATES, read_own_yaml

# The ways to miss a check that several checks share, and the name under which they have their words.
SHARED_REASONS = dict.fromkeys(("no_wall", "no_steady_flow", "class_first", "fails_first"), "surge") | {
    "shortened": "day"
}


@cache
def catalogue() -> dict[str, dict[str, str]]:
    """Each key of templates/text/, with its sentence in each language."""
    entries: dict[str, dict[str, str]] = {}
    for path in sorted((TEMPLATES / "text").glob("*.yaml")):
        entries |= read_own_yaml(path)
    return entries


def check_names() -> dict[str, list[str]]:
    """Each check's code, with its name in each language."""
    return {
        key.removeprefix("check."): list(names.values())
        for key, names in catalogue().items()
        if key.startswith("check.") and key.count(".") == 1
    }


def reasons_of(code: str) -> list[str]:
    own = [key.split(".")[2] for key in catalogue() if key.startswith(f"check.{code}.") and key.endswith(".finding")]
    return list(dict.fromkeys([*own, *SHARED_REASONS]))
