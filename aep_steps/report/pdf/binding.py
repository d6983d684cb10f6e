"""Bind the printed parts into one PDF, with running headers, bookmarks and links."""

import io
from dataclasses import dataclass

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    TextStringObject,
)

# A link to this address, followed by a page number, becomes a link inside the memo.
PAGE_LINK = "page:"


@dataclass(frozen=True)
class Bookmark:
    title: str
    page: int  # from 1
    nested: bool


def _stream(writer: PdfWriter, data: bytes, entries: dict[str, object] | None = None) -> IndirectObject:
    stream = DecodedStreamObject()
    stream.set_data(data)
    stream.update({NameObject(key): value for key, value in (entries or {}).items()})
    return writer._add_object(stream.flate_encode())


def _overlay(writer: PdfWriter, page: PageObject, furniture: PageObject, name: str) -> None:
    """As a form: `merge_page` would parse every plot's drawing again, and take longer than printing it."""
    contents = furniture.get_contents()
    form = {
        "/Type": NameObject("/XObject"),
        "/Subtype": NameObject("/Form"),
        "/BBox": furniture.mediabox,
        "/Resources": furniture.raw_get("/Resources").clone(writer),
    }
    # A page gets its own list of forms, since the pages of one part share their resources.
    resources = DictionaryObject(page["/Resources"].get_object())  # type: ignore[call-overload]
    forms = DictionaryObject(resources.get("/XObject", DictionaryObject()).get_object())
    forms[NameObject(name)] = _stream(writer, b"" if contents is None else contents.get_data(), dict(form))
    resources[NameObject("/XObject")] = forms
    page[NameObject("/Resources")] = resources
    streams = [_stream(writer, b"q\n"), page.raw_get("/Contents"), _stream(writer, f"\nQ {name} Do\n".encode())]
    page[NameObject("/Contents")] = ArrayObject(streams)


def _link_pages(writer: PdfWriter) -> None:
    for page in writer.pages:
        for annotation in (each.get_object() for each in page.get("/Annots", [])):
            address = str(annotation.get("/A", {}).get("/URI", ""))
            number = address.removeprefix(PAGE_LINK)
            if address.startswith(PAGE_LINK) and number.isdecimal() and 0 < int(number) <= len(writer.pages):
                del annotation["/A"]
                target = writer.pages[int(number) - 1].indirect_reference
                annotation[NameObject("/Dest")] = ArrayObject([target, NameObject("/Fit")])


def bind(
    parts: list[PdfReader], furniture: PdfReader, bookmarks: list[Bookmark], metadata: dict[str, str], language: str
) -> bytes:
    """`furniture` has a page of headers and footers for each page after the cover."""
    writer = PdfWriter()
    writer.pdf_header = "%PDF-1.7"
    for part in parts:
        for page in part.pages:
            writer.add_page(page)
    for page, dressing in zip(writer.pages[len(parts[0].pages) :], furniture.pages, strict=False):
        _overlay(writer, page, dressing, "/Furniture")
    _link_pages(writer)
    parent = None
    for bookmark in bookmarks:
        item = writer.add_outline_item(
            title=bookmark.title,
            page_number=bookmark.page - 1,
            parent=parent if bookmark.nested else None,
            is_open=False,
        )
        parent = parent if bookmark.nested else item
    writer.add_metadata(metadata)
    writer.root_object[NameObject("/Lang")] = TextStringObject(language)
    writer.page_mode = "/UseOutlines"
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()
