"""Where the product's own data lives, in a checkout or in an installed wheel."""

import os
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
ROOT = _PACKAGE / "_bundle" if (_PACKAGE / "_bundle").is_dir() else _PACKAGE.parent
TEMPLATES = ROOT / "templates"
EXAMPLES = ROOT / "examples"

# Names a folder laid over config/, so that an archive replays with the defaults it was made with.
CONFIG_OVERLAY_VARIABLE = "AEP_CONFIG_OVERLAY"


def _config_layers(name: str) -> list[Path]:
    overlay = os.environ.get(CONFIG_OVERLAY_VARIABLE)
    folders = [ROOT / "config", *([Path(overlay)] if overlay else [])]
    return [folder / name for folder in folders if (folder / name).is_file()]


def config_file(name: str) -> Path:
    """The file of config/ with this relative name."""
    layers = _config_layers(name)
    return layers[-1] if layers else ROOT / "config" / name


def read_own_yaml(path: Path) -> Any:
    """Read one of the product's YAML files. Users' files go through `project` instead."""
    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def merged(base: dict[str, Any], over: dict[str, Any]) -> dict[str, Any]:
    """Two nested mappings as one; the second wins."""
    result = dict(base)
    for key, value in over.items():
        both_nested = isinstance(value, dict) and isinstance(result.get(key), dict)
        result[key] = merged(result[key], value) if both_nested else value
    return result


@cache
def section_defaults(section: str) -> dict[str, Any]:
    """The contents of config/defaults/<section>.yaml. An older overlay keeps the keys added since."""
    values: dict[str, Any] = {}
    for path in _config_layers(f"defaults/{section}.yaml"):
        values = merged(values, read_own_yaml(path))
    return values
