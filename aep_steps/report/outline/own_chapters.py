"""The firm's own chapters, from Markdown. Raw HTML in them stays text."""

from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from aep_steps.project.attachments import asset_name
from aep_steps.report.outline.part import Composer

# Relative addresses resolve under this one, which stands for the study's folder and is never opened as a file.
BASE = "file:///study/"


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

    markdown.add_render_rule("image", image)
    titled = bool(tokens) and tokens[0].type == "heading_open"
    pieces = [composer.chapter(_plain(tokens[1]) if titled else PurePosixPath(name).stem)]
    tokens = tokens[3 * titled :]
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
