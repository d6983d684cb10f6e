"""Spare WeasyPrint the work that it repeats for each cell of a table and each letter of a plot.

Each shortcut replaces one of its private functions, and draws exactly what that function would: the tests compare the
pages with and without them. So they are taken only in the releases that they were checked against.
"""

import io
import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from functools import cache, partial
from importlib import import_module
from typing import Any

CHECKED_RELEASES = ("70",)
# All that the shape and the breaks of a line depend on.
_TEXT_PROPERTIES = (
    "font_family", "font_size", "font_style", "font_stretch", "font_weight", "font_kerning", "font_feature_settings",
    "font_variation_settings", "font_language_override", "font_variant_ligatures", "font_variant_position",
    "font_variant_caps", "font_variant_numeric", "font_variant_alternates", "font_variant_east_asian", "lang",
    "direction", "letter_spacing", "word_spacing", "tab_size", "white_space", "overflow_wrap", "word_break", "hyphens",
    "hyphenate_character", "hyphenate_limit_chars", "hyphenate_limit_zone", "text_decoration_line",
)  # fmt: skip
_USED_LENGTHS = (
    *(f"{bound}{axis}" for bound in ("", "min_", "max_") for axis in ("width", "height")),
    *(
        name.format(side)
        for name in ("margin_{}", "padding_{}", "border_{}_width")
        for side in ("top", "right", "bottom", "left")
    ),
)
_WRAPPING = ("normal", "pre-wrap", "pre-line")
_LIKELY_ON_ONE_LINE = 30
_SPARE_PX = 0.5
_CORNERS = tuple(f"border_{corner}_radius" for corner in ("top_left", "top_right", "bottom_right", "bottom_left"))
# The clip of the bottom side, then the border as the difference of two rectangles.
_RULE = b"%f %f m %f %f l %f %f l %f %f l W* n"
_FRAME = b"%f %f %f %f re %f %f %f %f re f*"
_VERTEX = re.compile(r"\s*([ML])\s*(-?\d+(?:\.\d+)?) (-?\d+(?:\.\d+)?)\s*")
_MARKERS = ("marker", "marker-start", "marker-mid", "marker-end")


def _module(name: str) -> Any:
    return import_module(f"weasyprint.{name}")


def _typeface(style: Any) -> str:
    try:
        return style.aep_typeface
    except AttributeError:
        style.aep_typeface = repr([style[name] for name in _TEXT_PROPERTIES])
        return style.aep_typeface


@cache
def _without_shaping(font: bytes, index: int) -> bytes:
    from fontTools.ttLib import TTFont

    tables, output = TTFont(io.BytesIO(font), fontNumber=index, recalcTimestamp=False), io.BytesIO()
    for name in ("GSUB", "GPOS"):
        if name in tables:
            del tables[name]
    tables.save(output)
    return output.getvalue()


class _Recorder:
    """Stands for a PDF stream while a line is drawn, and keeps what may be drawn again elsewhere."""

    def __init__(self, stream: Any) -> None:
        self.stream = stream
        self.calls: list[tuple[str, tuple[Any, ...]]] = []
        self.add_font, self.set_text_matrix = stream.add_font, stream.set_text_matrix
        self.ink_rect, self.logical_rect = stream.ink_rect, stream.logical_rect

    def _call(self, name: str, *arguments: Any) -> None:
        self.calls.append((name, arguments))
        getattr(self.stream, name)(*arguments)

    def __getattr__(self, name: str) -> Callable[..., None]:
        return partial(self._call, name)


class _Shortcuts:
    """For one document: a line that is drawn again relies on the glyphs that its first drawing put in the fonts."""

    def __init__(self) -> None:
        self.inline, self.boxes = _module("layout.inline"), _module("formatting_structure.boxes")
        self.breaking = _module("text.line_break")
        self.split, self.reactivate = self.breaking.split_first_line, self.breaking.Layout.reactivate
        self.draw = _module("draw.text").draw_first_line
        self.next_line, self.resolve = self.inline.get_next_linebox, _module("layout.percent").resolve_percentages
        self.subset = _module("pdf.fonts").Font._fonttools_subset
        self.border, self.colour = _module("draw").draw_border, _module("draw.color").get_color
        self.path = _module("svg").TAGS["path"]
        self.tabular = (self.boxes.TableCellBox, self.boxes.LineBox, self.boxes.TextBox)
        self.measured: dict[tuple[Any, ...], tuple[Any, ...]] = {}
        self.drawn: dict[tuple[Any, ...], list[tuple[str, tuple[Any, ...]]]] = {}

    def replacements(self) -> Iterator[tuple[Any, str, Any]]:
        for name in ("text.line_break", "layout.inline", "layout.preferred"):
            yield _module(name), "split_first_line", self.split_first_line
        for name in ("layout.inline", "layout.table", "layout.block"):
            yield _module(name), "resolve_percentages", self.resolve_percentages
        yield self.inline, "get_next_linebox", self.get_next_linebox
        yield _module("draw.text"), "draw_first_line", self.draw_first_line
        yield self.inline, "strut", self.strut
        yield _module("draw"), "draw_border", self.draw_border
        svg = _module("svg")
        yield svg, "TAGS", svg.TAGS | {"path": self.draw_path}
        for name in ("size", "parse_url"):
            yield svg, name, cache(getattr(svg, name))
        parsed = cache(svg.color)
        yield svg, "color", lambda text: copy(parsed(text))  # its caller multiplies the opacity in place
        yield self.breaking.Layout, "reactivate", self.postpone
        yield self.breaking.Layout, "deactivate", self.release
        yield _module("pdf.fonts").Font, "_fonttools_subset", lambda *arguments: self.subset_font(*arguments)

    def split_first_line(
        self,
        text: str,
        style: Any,
        context: Any,
        max_width: float | None,
        justification_spacing: float,
        is_line_start: bool = True,
        minimum: bool = False,
    ) -> tuple[Any, ...]:
        """A text that is not broken measures the same in any width."""
        key = text, _typeface(style), justification_spacing
        unbreakable = max_width is None or style["white_space"] not in _WRAPPING
        found = self.measured.get(key)
        if not found and (unbreakable or len(text) <= _LIKELY_ON_ONE_LINE):
            found = self.measured[key] = self.split(text, style, context, None, justification_spacing)
        if not (found and (unbreakable or (found[2] is None and found[3] + _SPARE_PX <= (max_width or 0)))):
            case = max_width, justification_spacing, is_line_start, minimum
            if not (found := self.measured.get(key + case)):
                found = self.measured[key + case] = self.split(text, style, context, *case)
        layout = object.__new__(self.breaking.Layout)
        vars(layout).update(vars(found[0]), max_width=max_width)
        return layout, *found[1:]

    def resolve_percentages(self, box: Any, containing_block: Any) -> None:
        """The cells of a column share their style, and so their paddings and borders."""
        style = box.style
        if type(box) not in self.tabular or style["border_collapse"] == "collapse":
            self.resolve(box, containing_block)
            return
        size = (
            (containing_block.width, containing_block.height)
            if isinstance(containing_block, self.boxes.Box)
            else tuple(containing_block)
        )
        known = vars(style).setdefault("aep_lengths", {})
        if size in known:
            vars(box).update(known[size])
        else:
            self.resolve(box, containing_block)
            known[size] = {name: getattr(box, name) for name in _USED_LENGTHS}

    def strut(self, style: Any) -> Any:
        if "aep_strut" not in vars(style):
            style.aep_strut = self.breaking.strut(style)
        return style.aep_strut

    def get_next_linebox(self, context: Any, box: Any, top: float, room: float, skip: Any, *others: Any) -> Any:
        container, _, _, first_letter, first_line = others
        plain = (
            len(box.children) == 1
            and type(box.children[0]) is self.boxes.TextBox
            and not (skip or first_letter or first_line or context.excluded_shapes or box.text_indent)
            and container.style["direction"] == "ltr"
        )
        if plain and (line := self._single_line(context, box, top, container)):
            return line, None
        return self.next_line(context, box, top, room, skip, *others)

    def _single_line(self, context: Any, box: Any, top: float, container: Any) -> Any:
        """One run of text with no float to avoid; None if it needs trimming or a second line."""
        [text], inline = box.children, self.inline
        if text.text != text.text.strip() or not text.is_in_normal_flow():
            return None
        self.resolve_percentages(text, container)
        left = container.content_box_x()
        width = left + container.width - left
        box.position_x, box.position_y = text.position_x, text.position_y = left, top
        run, rest, _ = inline.split_text_box(context, text, (left + width) * (1 + 1e-9) - left, 0)
        if run is None or rest is not None:
            return None
        line = box.copy_with_children([run])
        line.width = left + run.margin_width() - left
        inline._adjust_line_height(line)
        box.width, box.height = line.width, line.height
        offset = inline.text_align(context, line, width, last=True)
        lowest, highest = inline.line_box_verticality(line)
        line.baseline, line.position_y, line.height = -highest, highest, lowest - highest
        line.margin_top = line.margin_bottom = 0
        line.translate(offset, top - highest)
        line.position_y = top
        return line

    @staticmethod
    def postpone(layout: Any, style: Any) -> None:
        """Pango is asked again only for a line that has not been drawn yet."""

    @staticmethod
    def release(layout: Any) -> None:
        for name in ("layout", "language", "style"):
            vars(layout).pop(name, None)

    def draw_first_line(self, stream: Any, box: Any, overflow: str, ellipsis: Any, matrix: Any) -> Any:
        layout = box.pango_layout
        key = box.text, layout.text, _typeface(box.style), layout.justification_spacing
        whole = overflow != "ellipsis" and ellipsis == "none"
        if whole and (calls := self.drawn.get(key)):
            stream.set_text_matrix(*matrix.values)
            for name, arguments in calls:
                getattr(stream, name)(*arguments)
            return []
        self.reactivate(layout, box.style)
        recorder = _Recorder(stream)
        emojis = self.draw(recorder, box, overflow, ellipsis, matrix)
        if whole and not emojis:
            self.drawn[key] = recorder.calls
        return emojis

    def _rule_colour(self, style: Any) -> Any:
        """None unless the bottom border is a plain line."""
        if "aep_rule" not in vars(style):
            colour = self.colour(style, "border_bottom_color")
            plain = (
                (style["visibility"], style["border_bottom_style"]) == ("visible", "solid")
                and style["border_image_source"][0] == "none"
                and style["column_width"] == style["column_count"] == "auto"
                and all((0, "px") in style[corner] for corner in _CORNERS)
            )
            style.aep_rule = colour if plain and colour.alpha else None
        return style.aep_rule

    def draw_border(self, stream: Any, box: Any) -> None:
        """Most cells have only a line under them."""
        underlined = (
            type(box) is self.boxes.TableCellBox
            and box.border_bottom_width
            and not (box.border_top_width or box.border_left_width or box.border_right_width)
        )
        if not underlined or (colour := self._rule_colour(box.style)) is None:
            self.border(stream, box)
        else:
            x, y, width, height = box.border_box_x(), box.border_box_y(), box.border_width(), box.border_height()
            right, bottom, rule = x + width, y + height, box.border_bottom_width
            stream.push_state()
            stream.stream.append(_RULE % (right, bottom, x, bottom, x, bottom - rule, right, bottom - rule))
            stream.set_color(colour)
            stream.stream.append(_FRAME % (x, y, width, height - rule, x, y, width, height))
            stream.pop_state()

    def draw_path(self, svg: Any, node: Any, font_size: float) -> None:
        """A plot's curves are long runs of straight lines."""
        path = node.get("d", "")
        if not path.startswith("M") or _VERTEX.sub("", path) or any(map(node.get, _MARKERS)):
            self.path(svg, node, font_size)
            return
        steps = (f"{x} {y} {letter.lower()}" for letter, x, y in _VERTEX.findall(path))
        svg.stream.stream.append("\n".join(["0 0 m", *steps]).encode())

    def subset_font(self, font: Any, *arguments: Any) -> None:
        """Without HarfBuzz's subsetter, fontTools would parse the shaping tables for each part, only to drop them."""
        if font.file_content[:4] in (b"\0\1\0\0", b"OTTO"):
            font.file_content = _without_shaping(font.file_content, font.index)
        self.subset(font, *arguments)


@contextmanager
def shortcuts(version: str) -> Iterator[None]:
    """Around the layout and the writing of one document, by this version of WeasyPrint."""
    with ExitStack() as undoing:
        if version.partition(".")[0] in CHECKED_RELEASES:
            for owner, name, replacement in list(_Shortcuts().replacements()):
                undoing.callback(setattr, owner, name, getattr(owner, name))
                setattr(owner, name, replacement)
        yield
