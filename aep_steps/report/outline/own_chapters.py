"""The firm's own chapters, from Markdown. Raw HTML in them stays text."""

import re
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote, unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from aep_steps.project.attachments import asset_name
from aep_steps.report.outline.part import Composer

# Relative addresses resolve under this one, which stands for the study's folder and is never opened as a file.
BASE = "file:///study/"
_ONLINE = re.compile(r"https?://|mailto:", re.IGNORECASE)


def asset_address(name: str) -> str:
    return BASE + quote(asset_name("", name))


def _plain(inline: Token) -> str:
    return "".join(child.content for child in inline.children or [])


def render_chapter(name: str, text: str, composer: Composer) -> Markup:
    """Its first heading is its title, the next level its sections, and an image's text its caption."""
    markdown = MarkdownIt("js-default")
    tokens = markdown.parse(text)

    def image(_renderer: Any, images: list[Token], index: int, *_: Any) -> str:
        token = images[index]
        caption = composer.caption(_plain(token)) if _plain(token) else ""
        address = asset_address(asset_name(name, str(token.attrs["src"])))
        return str(Markup('<span class="figure own"><img src="{}">{}</span>').format(address, caption))

    def link_open(_renderer: Any, inline: list[Token], index: int, *_: Any) -> str:
        address = str(inline[index].attrs["href"])
        return str(Markup('<a class="own" href="{}">').format(address)) if _ONLINE.match(address) else "<a>"

    def link_close(_renderer: Any, inline: list[Token], index: int, *_: Any) -> str:
        """Paper cannot be clicked, so the address is printed too."""
        opening = next(token for token in reversed(inline[:index]) if token.type == "link_open")
        address = unquote(str(opening.attrs["href"])).removeprefix("mailto:")
        said = address.startswith("#") or address == inline[index - 1].content
        return "</a>" if said else str(Markup("</a> ({})").format(address))

    for rule in (image, link_open, link_close):
        markdown.add_render_rule(rule.__name__, rule)
    titled = bool(tokens) and tokens[0].type == "heading_open"
    pieces = [composer.chapter(_plain(tokens[1]) if titled else PurePosixPath(name).stem)]
    tokens = tokens[3:] if titled else tokens
    section_tag = min((token.tag for token in tokens if token.type == "heading_open"), default=None)
    start = 0
    for index, token in enumerate(tokens):
        if token.type == "heading_open" and token.tag == section_tag and token.level == 0:
            pieces += [
                Markup(markdown.renderer.render(tokens[start:index], markdown.options, {})),
                composer.section(_plain(tokens[index + 1])),
            ]
            start = index + 3
    return Markup().join([*pieces, Markup(markdown.renderer.render(tokens[start:], markdown.options, {}))])
