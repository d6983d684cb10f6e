"""The files that a study names besides its tables: models, the logo, its own chapters and templates, its last issue."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from urllib.parse import unquote
from xml.etree import ElementTree

from aep_steps.project import limits
from aep_steps.project.bundle import TEMPLATES
from aep_steps.project.edition import Edition, read_edition
from aep_steps.project.errors import Finding, InputError, KeyPath
from aep_steps.project.files import Files, portable
from aep_steps.project.geo.survey import Survey
from aep_steps.project.inp import InpFile, inspect, read_inp
from aep_steps.project.names import suggestion
from aep_steps.project.schema.distribution import Network
from aep_steps.project.schema.study import Study
from aep_steps.project.text import decode

_REFERENCE = re.compile(r"""(?:url\(\s*|src\s*=\s*)["']?([^"'()<>{}]+?)["']?\s*(?:\)|["'>])""")
_MOST_PIXELS = 60_000_000


@dataclass
class Attachments:
    """All that the steps and the memo may read of the user's files, under their paths in the study."""

    models: dict[str, InpFile] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    assets: dict[str, bytes] = field(default_factory=dict)
    templates: dict[str, str] = field(default_factory=dict)  # under the name of the one that each replaces
    previous: Edition | None = None
    survey: Survey = field(default_factory=Survey)


def asset_name(beside: str, reference: str) -> str:
    """The path in the study of an image that the file `beside` refers to."""
    return posixpath.normpath(posixpath.join(posixpath.dirname(portable(beside)), portable(unquote(reference))))


def _is_picture(data: bytes) -> bool:
    from PIL import Image  # slow to load, and seldom needed

    try:
        if b"<svg" in data[:2000]:
            return ElementTree.fromstring(data).tag.endswith("svg")
        with Image.open(io.BytesIO(data)) as picture:
            return picture.width * picture.height <= _MOST_PIXELS and bool(picture.load() or True)
    except Exception:  # each image format raises its own kind
        return False


class _Collector:
    def __init__(self, study: Study, files: Files) -> None:
        self.study, self.files, self.found = study, files, Attachments()

    def picture(self, name: str) -> None:
        data = self.files.read(name, inside=True)
        if not _is_picture(data):
            raise InputError(
                f'"{name}" is not a picture that can be printed. Save it as PNG, JPEG or SVG, under 60 megapixels.'
            )
        self.found.assets[asset_name("", name)] = data

    def _text(self, name: str) -> str:
        return decode(name, self.files.read(name, inside=True), self.study.study.encoding)

    def chapter(self, name: str) -> None:
        from markdown_it import MarkdownIt

        self.found.texts[name] = text = self._text(name)
        tokens = (child for block in MarkdownIt("js-default").parse(text) for child in block.children or [])
        for source in (str(token.attrs["src"]) for token in tokens if token.type == "image"):
            if re.match(r"[a-z][a-z0-9+.-]*:|//", source, re.IGNORECASE):
                raise InputError(
                    f'{name} shows "{source[:80]}", and the memo reads nothing from the network or by address. Copy '
                    f"the image into the study's folder."
                )
            self.picture(asset_name(name, source))

    def _with_references(self, name: str, beside: str) -> str:
        """What lies outside the study's folder is simply never served to the renderer."""
        text = self._text(name)
        for reference in _REFERENCE.findall(text):
            asset = asset_name(beside, reference)
            if self.files.exists(asset) and self.files.locate(asset).resolve().is_relative_to(self.files.folder):
                self.found.assets[asset] = self.files.read(asset)
        return text

    def css(self, name: str) -> None:
        self.found.texts[name] = self._with_references(name, name)

    def templates(self, folder: str) -> None:
        import jinja2

        path = self.files.locate(folder)
        if not path.is_dir() or not path.resolve().is_relative_to(self.files.folder):
            raise InputError(f'there is no folder "{folder}" inside the study. Make it, or remove this key.')
        own = sorted(
            each.relative_to(TEMPLATES).as_posix() for each in TEMPLATES.rglob("*") if each.suffix in (".html", ".css")
        )
        for file in sorted(each for each in path.rglob("*") if each.suffix in (".html", ".css")):
            name = file.relative_to(path).as_posix()
            if name not in own:
                raise InputError(f'"{folder}/{name}" replaces no template. {suggestion(name, own, most=40)}')
            self.found.templates[name] = self._with_references(f"{folder}/{name}", "")
            try:
                jinja2.Environment().parse(self.found.templates[name] if file.suffix == ".html" else "")
            except jinja2.TemplateSyntaxError as error:
                raise InputError(f"{folder}/{name}, line {error.lineno}: {error.message}") from None

    def model(self, network: Network) -> None:
        name = network.inp or ""
        self.found.models[name] = model = read_inp(name, self.files.read(name), self.study.study.encoding)
        pipes = inspect(model)
        placed = [(each.pipe, "booster") for each in network.boosters] + [
            (each.pipe, "valve") for each in network.valves
        ]
        for pipe, what in placed:
            if pipe not in pipes:
                raise InputError(f'{name} has no pipe "{pipe}" for a {what}. {suggestion(pipe, sorted(pipes))}')
        for valve in network.valves:
            if valve.node not in pipes[valve.pipe]:
                ends = ", ".join(pipes[valve.pipe])
                raise InputError(f'the valve on "{valve.pipe}" needs the `node` that it feeds. Write one of: {ends}.')

    def word_styles(self, name: str) -> None:
        import docx

        data = self.files.read(name, inside=True)
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as package:
                fits = sum(each.file_size for each in package.infolist()) <= limits.UNPACKED_BYTES
            readable = fits and len(docx.Document(io.BytesIO(data)).sections) > 0
        except Exception:  # a damaged package raises many kinds
            readable = False
        if not readable:
            raise InputError(f'"{name}" is not a Word document that can be read. Save it from Word as .docx.')
        self.found.assets[asset_name("", name)] = data

    def previous(self, name: str) -> None:
        self.found.previous = read_edition(self.files, name)

    def tasks(self) -> Iterator[tuple[KeyPath, Callable[[], None]]]:
        identity, memo = self.study.study, self.study.memo
        if identity.logo:
            yield ("study", "logo"), partial(self.picture, identity.logo)
        if identity.previous:
            yield ("study", "previous"), partial(self.previous, identity.previous)
        if memo.word_styles:
            yield ("memo", "word_styles"), partial(self.word_styles, memo.word_styles)
        if memo.css:
            yield ("memo", "css"), partial(self.css, memo.css)
        if memo.templates or (self.files.folder / "templates").is_dir():
            yield ("memo", "templates"), partial(self.templates, memo.templates or "templates")
        for index, chapter in enumerate(memo.chapters):
            yield ("memo", "chapters", index, "file"), partial(self.chapter, chapter.file)
        for index, network in enumerate(self.study.distribution.networks if self.study.distribution else []):
            if network.inp:
                yield ("distribution", "networks", index, "inp"), partial(self.model, network)


def collect(study: Study, files: Files) -> tuple[Attachments, list[Finding]]:
    collector, findings = _Collector(study, files), []
    for path, task in collector.tasks():
        try:
            task()
        except InputError as error:
            findings += [Finding(path, message) for message in error.messages]
    return collector.found, findings
