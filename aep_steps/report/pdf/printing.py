"""Render one part to PDF. The renderer is served the fonts, the part's pictures and the study's assets alone."""

import atexit
import logging
import os
from dataclasses import dataclass
from functools import cache
from typing import Any
from urllib.parse import unquote

from aep_steps.project.errors import InputError
from aep_steps.report.figures.picture import Picture, PictureStore
from aep_steps.report.fonts import FONT_FILES
from aep_steps.report.outline.own_chapters import BASE

_FONT_SCHEME = "font"
_MISSING_PANGO = (
    "the memo needs the Pango libraries, which are not installed. On Debian or Ubuntu: sudo apt-get install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. On macOS: brew install pango. "
    "`aep run --only summary` works without them."
)


@dataclass(frozen=True)
class Printer:
    """All that the parts of one memo share."""

    pictures: PictureStore
    styles: tuple[tuple[str, str], ...]  # each style sheet's address and its text
    assets: dict[str, bytes]

    def pdf_of(self, html: str, pictures: dict[str, Picture]) -> bytes:
        served = {address: self.pictures.svg_of(address, picture) for address, picture in pictures.items()}
        styles, fonts = _styles(self.styles, tuple(self.assets.items()))
        page = _weasyprint().HTML(string=html, base_url=BASE, url_fetcher=_fetcher(served, self.assets))
        return bytes(page.write_pdf(font_config=fonts, stylesheets=styles))


@cache
def _weasyprint() -> Any:
    # Embedded fonts carry a time stamp unless this fixes it.
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        import weasyprint
    except OSError:
        raise InputError(_MISSING_PANGO) from None
    # It is silent until it has a handler. This one writes to the standard error, which a run sends to its log.
    logging.getLogger("weasyprint").addHandler(logging.StreamHandler())
    # The fonts' temporary files cannot be removed in the interpreter's last moments.
    atexit.register(_styles.cache_clear)
    return weasyprint


def _fetcher(served: dict[str, bytes], assets: dict[str, bytes]) -> Any:
    urls = _weasyprint().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            scheme, _, name = url.partition(":")
            if scheme == "data":
                return super().fetch(url, headers)
            if scheme == _FONT_SCHEME:
                return urls.URLFetcherResponse(url, FONT_FILES[name].read_bytes())
            # A KeyError leaves the resource out of the page.
            data = assets[unquote(url.removeprefix(BASE))] if url.startswith(BASE) else served[url]
            return urls.URLFetcherResponse(
                url, data, {"Content-Type": "image/svg+xml"} if b"<svg" in data[:2000] else None
            )

    return Fetcher()


@cache
def _styles(sheets: tuple[tuple[str, str], ...], assets: tuple[tuple[str, bytes], ...]) -> tuple[list[Any], Any]:
    weasyprint, fetcher = _weasyprint(), _fetcher({}, dict(assets))
    fonts = weasyprint.text.fonts.FontConfiguration()
    return [
        weasyprint.CSS(string=text, base_url=address, url_fetcher=fetcher, font_config=fonts)
        for address, text in sheets
    ], fonts
