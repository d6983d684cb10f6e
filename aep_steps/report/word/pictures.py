"""A picture as Word takes it."""

import io
import re
from xml.etree import ElementTree

import resvg_py
from PIL import Image, ImageOps

from aep_steps.report.fonts import FAMILIES, FONT_FILES

_CSS_DPI, _ZOOM, _MOST_PIXELS = 96, 2.5, 4000
_MM_PER_INCH = 25.4
_FAMILY = "Source Sans Pro"


def _sealed(svg: bytes) -> str:
    """The renderer would open any file that a picture names."""
    root = ElementTree.fromstring(svg)
    for node in root.iter():
        for key in [
            key
            for key, value in node.items()
            if key.endswith("href") and not re.match("#|data:image/(png|jpe?g)", value)
        ]:
            del node.attrib[key]
    return ElementTree.tostring(root, encoding="unicode").replace(FAMILIES, f"'{_FAMILY}'")


def _rendered(svg: str, **size: float) -> bytes:
    fonts = {"font_files": [str(file) for file in FONT_FILES.values()], "skip_system_fonts": True}
    families = dict.fromkeys(("font_family", "serif_family", "sans_serif_family"), _FAMILY)
    return bytes(resvg_py.svg_to_bytes(svg_string=svg, dpi=_CSS_DPI, **(fonts | families | size)))  # type: ignore[arg-type]


def raster(data: bytes, own: bool = False) -> tuple[bytes, float, float]:
    """As PNG or JPEG, with its width and height in millimetres. `own` is a user's, whose size may be anything."""
    zoom = 1.0
    if b"<svg" in data[:2000]:
        svg, zoom = _sealed(data), _ZOOM
        if own:
            zoom = min(zoom, _MOST_PIXELS / max(Image.open(io.BytesIO(_rendered(svg))).size))
        data = _rendered(svg, zoom=zoom)
    picture: Image.Image = Image.open(io.BytesIO(data))
    if own:
        kind, picture, buffer = picture.format, ImageOps.exif_transpose(picture), io.BytesIO()
        picture.convert("RGB" if kind == "JPEG" else "RGBA").save(
            buffer, "JPEG" if kind == "JPEG" else "PNG", quality=92
        )
        data = buffer.getvalue()
    width, height = (pixels / zoom / _CSS_DPI * _MM_PER_INCH for pixels in picture.size)
    return data, width, height
