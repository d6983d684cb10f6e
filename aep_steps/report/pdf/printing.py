"""Render one part to PDF. The renderer is served the fonts, the part's pictures and the study's assets alone."""

import atexit
import gc
import json
import logging
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import checksum, fingerprint
from aep_steps.project.errors import InputError
from aep_steps.report.fonts import FONT_FILES
from aep_steps.report.outline.own_chapters import BASE
from aep_steps.report.outline.part import Picture
from aep_steps.report.pdf.binding import Page, Printed, index_of
from aep_steps.report.pdf.shortcuts import shortcuts
from aep_steps.report.words import Words

_FONT_SCHEME = "font"
LONG_SHEET = 100_000  # characters: about 3,000 cells, or 60 MB of boxes
# The shortcuts are set for one document at a time.
_printing = threading.Lock()
_MISSING_PANGO = (
    "the memo needs the Pango libraries, which are not installed. On Debian or Ubuntu: sudo apt-get install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. On macOS: brew install pango. "
    "`aep run --only summary` works without them."
)


@dataclass(frozen=True)
class Press:
    """All that the parts of one memo share."""

    code: str
    language: str
    currency: str
    colour: str
    styles: tuple[tuple[str, str], ...]  # each sheet's address and its text
    assets: dict[str, bytes]
    cache: Path

    def picture_file(self, address: str) -> Path:
        return self.cache / f"{fingerprint(self.code, self.language, self.currency, self.colour, address)[:32]}.svg"


@dataclass(frozen=True)
class Sheet:
    html: str
    pictures: dict[str, Picture]
    file: Path  # its PDF; its index is kept beside it

    @property
    def index_file(self) -> Path:
        return self.file.with_suffix(".json")


def svg_of(press: Press, address: str, picture: Picture) -> bytes:
    file = press.picture_file(address)
    if not file.is_file():
        from aep_steps.report.figures.registry import draw  # matplotlib is slow to load

        write_atomically(file, draw(picture, Words(press.language, press.currency), press.colour).encode())
    return file.read_bytes()


@cache
def _weasyprint() -> Any:
    # Embedded fonts carry a time stamp unless this fixes it.
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        import weasyprint
    except OSError:
        raise InputError(_MISSING_PANGO) from None
    # It is silent until it has a handler. This one writes to the standard error, which a run sends to its log.
    weasyprint.LOGGER.addHandler(logging.lastResort)
    weasyprint.LOGGER.propagate = False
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
    weasyprint = _weasyprint()
    configuration = weasyprint.text.fonts.FontConfiguration
    # Its temporary files are removed at exit: left to the interpreter's last moments, that fails with a traceback.
    fonts = type("Fonts", (configuration,), {"__del__": lambda self: None})()
    atexit.register(configuration.__del__, fonts)
    fetcher = _fetcher({}, dict(assets))
    return [
        weasyprint.CSS(string=text, base_url=address, url_fetcher=fetcher, font_config=fonts)
        for address, text in sheets
    ], fonts


@contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """A document's boxes live until it is written: collecting sooner frees nothing, and later lets them pile up."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.collect(1)
        if enabled:
            gc.enable()


def _render(press: Press, sheet: Sheet) -> tuple[bytes, dict[str, Any]]:
    served = {address: svg_of(press, address, picture) for address, picture in sheet.pictures.items()}
    styles, fonts = _styles(press.styles, tuple(press.assets.items()))
    weasyprint, written = _weasyprint(), []
    page = weasyprint.HTML(string=sheet.html, base_url=BASE, url_fetcher=_fetcher(served, press.assets))
    with shortcuts(weasyprint.__version__):
        document = page.render(font_config=fonts, stylesheets=styles)
        if len(sheet.html) > LONG_SHEET:
            gc.collect(0)  # what the layout discarded makes room for the drawing
        # This version has no object streams, so each object can be copied from where it lies.
        data = document.write_pdf(pdf_version="1.4", finisher=lambda _, pdf: written.append(pdf))
    anchors = {name: index for index, page in reversed(list(enumerate(document.pages))) for name in page.anchors}
    return data, index_of(written[0]) | {"anchors": anchors}


def print_sheet(press: Press, sheet: Sheet) -> None:
    with _printing, _collecting_afterwards():
        data, index = _render(press, sheet)
    record = {"index": index, "checksum": fingerprint(checksum(data), index)}
    write_atomically(sheet.index_file, json.dumps(record).encode())
    write_atomically(sheet.file, data)


def printed(sheet: Sheet) -> Printed | None:
    """None where the part has yet to be printed, or one of its files is damaged."""
    try:
        record = json.loads(sheet.index_file.read_bytes())
        index = record["index"]
        if record["checksum"] != fingerprint(checksum(sheet.file.read_bytes()), index):
            return None
        return Printed(sheet.file, [Page(*page) for page in index["pages"]], index["anchors"], index["offsets"])
    except (OSError, ValueError, KeyError, TypeError):
        return None
