"""The text of a part's HTML, as runs."""

import re
from typing import Any

from aep_steps.report.word.ooxml import link
from aep_steps.report.words import RIGHT_TO_LEFT

_BACKWARDS = re.compile(f"({RIGHT_TO_LEFT.pattern}+(?: {RIGHT_TO_LEFT.pattern}+)*)")
_LOOKS = {
    "b": "bold",
    "strong": "bold",
    "i": "italic",
    "em": "italic",
    "sub": "subscript",
    "sup": "superscript",
    "s": "strike",
}


def clean(text: str) -> str:
    """XML holds no control character."""
    return re.sub(r"[\x00-\x20\ufffe\uffff]+", " ", text)


def scripts(text: str) -> list[tuple[str, bool]]:
    """Each stretch, and whether it runs from right to left."""
    return [(piece, bool(rank % 2)) for rank, piece in enumerate(_BACKWARDS.split(text)) if piece]


def add_text(paragraph: Any, text: str | None, looks: tuple[str, ...] = ()) -> list[Any]:
    text, runs = clean(text or ""), []
    for piece, backwards in scripts(text.lstrip(" ") if paragraph.text[-1:] in ("", " ") else text):
        runs.append(run := paragraph.add_run(piece))
        for look in (*looks, "rtl") if backwards else looks:
            setattr(run.font, look, True)
    return runs


def add_inline(paragraph: Any, node: Any, looks: tuple[str, ...] = ()) -> list[Any]:
    """One element, without the text that follows it."""
    if node.tag == "br":
        return [paragraph.add_run("\n")]
    address = node.get("href") if node.tag == "a" else None
    looks = (*looks, _LOOKS[node.tag]) if node.tag in _LOOKS else (*looks, "underline") if address else looks
    runs = add_text(paragraph, node.text, looks)
    for child in node:
        runs += add_inline(paragraph, child, looks) + add_text(paragraph, child.tail, looks)
    if address:
        link(paragraph, runs, address)
    return runs
