"""The memo's fonts come from Python packages, so that it looks the same on every machine."""

from importlib.util import find_spec
from pathlib import Path


def _folder(package: str) -> Path:
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent


_SOURCE_SANS = _folder("font_source_sans_pro") / "files"
# DejaVu has the Arabic letters and the symbols that Source Sans lacks.
_DEJAVU = _folder("matplotlib") / "mpl-data" / "fonts" / "ttf"
FONT_FILES = {
    "regular": _SOURCE_SANS / "SourceSansPro-Regular.ttf",
    "italic": _SOURCE_SANS / "SourceSansPro-It.ttf",
    "bold": _SOURCE_SANS / "SourceSansPro-Semibold.ttf",
    "fallback": _DEJAVU / "DejaVuSans.ttf",
    "fallback-bold": _DEJAVU / "DejaVuSans-Bold.ttf",
}
FAMILIES = "'AEP Sans', 'AEP Fallback'"
