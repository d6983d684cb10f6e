"""What a result depends on besides the study: the product's code, its data, and the libraries that compute."""

from functools import cache
from importlib import metadata
from pathlib import Path

import aep_steps
from aep_steps.core.hashes import fingerprint
from aep_steps.core.rounding import known_decimals
from aep_steps.project.bundle import ROOT, TEMPLATES, config_file

_PACKAGE = Path(aep_steps.__file__).parent
COMPUTING = ("numpy", "scipy", "numba", "owa-epanet", "fluids", "pydantic")
PRINTING = (
    *("snakemake", "pandas", "jinja2", "markupsafe", "markdown-it-py", "babel", "num2words", "pyproj", "ezdxf"),
    *("weasyprint", "pydyf", "fonttools", "font-source-sans-pro", "pikepdf", "matplotlib", "ziamath", "xlsxwriter"),
    *("python-docx", "lxml", "resvg-py", "pillow", "latex2mathml", "mathml2omml"),
)


def versions_of(packages: tuple[str, ...]) -> dict[str, str]:
    return {package: metadata.version(package) for package in packages}


def config_files() -> dict[str, bytes]:
    names = sorted(
        path.relative_to(ROOT / "config").as_posix() for path in (ROOT / "config").rglob("*") if path.is_file()
    )
    return {name: config_file(name).read_bytes() for name in names}


def _contents(folder: Path, pattern: str) -> dict[str, bytes]:
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in sorted(folder.rglob(pattern))
        if path.is_file()
    }


@cache
def computing_code() -> str:
    code = {name: text for name, text in _contents(_PACKAGE, "*.py").items() if not name.startswith("report/")}
    rounding = known_decimals()["by_unit"]  # a waiver holds up to its value as printed
    return fingerprint(code, config_files(), rounding, _contents(ROOT / "rules", "*.smk"), versions_of(COMPUTING))


@cache
def printing_code() -> str:
    return fingerprint(
        computing_code(), _contents(_PACKAGE / "report", "*.py"), _contents(TEMPLATES, "*"), versions_of(PRINTING)
    )
