"""Bind the printed parts into one PDF, with running headers, bookmarks and links."""

import io
from dataclasses import dataclass

from pikepdf import Array, Name, NameTree, OutlineItem, Page, Pdf

# A link to this address, followed by a page number, becomes a link inside the memo.
PAGE_LINK = "page:"


@dataclass(frozen=True)
class Bookmark:
    title: str
    page: int  # from 1
    nested: bool


def is_landscape(page: Page) -> bool:
    left, bottom, right, top = map(float, page.mediabox)
    return right - left > top - bottom


def anchors_of(pdf: Pdf) -> dict[str, int]:
    """The page of each, from 0."""
    if "/Dests" not in pdf.Root.get("/Names", {}):
        return {}
    return {name: Page(place[0]).index for name, place in NameTree(pdf.Root.Names.Dests).items()}


def _lay_over(book: Pdf, page: Page, overlay: Page) -> None:
    """`Page.add_overlay` would give it a random name, and so other bytes at each run."""
    form = book.copy_foreign(overlay.as_form_xobject())
    name = page.add_resource(form, Name.XObject, Name(f"/Headers{page.index}"))
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(f"\nQ {name} Do".encode())


def _link_pages(book: Pdf) -> None:
    targets = {f"{PAGE_LINK}{number}": page.obj for number, page in enumerate(book.pages, 1)}
    for page in book.pages:
        for link in page.obj.get("/Annots", ()):
            if "/A" in link and (address := str(link.A.get("/URI"))) in targets:
                link.Dest = Array([targets[address], Name.Fit])
                del link.A


def bind(parts: list[Pdf], headers: Pdf, bookmarks: list[Bookmark], metadata: dict[str, str], language: str) -> bytes:
    """`headers` has a page of headers and footers for each page after the cover."""
    book, output = Pdf.new(), io.BytesIO()
    for part in parts:
        book.pages.extend(part.pages)
    for page, overlay in zip(book.pages[len(parts[0].pages) :], headers.pages, strict=False):
        _lay_over(book, page, overlay)
    _link_pages(book)
    with book.open_outline() as outline:
        for bookmark in bookmarks:
            item = OutlineItem(bookmark.title, bookmark.page - 1, "Fit")
            item.is_closed = True
            (outline.root[-1].children if bookmark.nested and outline.root else outline.root).append(item)
    book.Root.PageMode, book.Root.Lang = Name.UseOutlines, language
    for key, value in metadata.items():
        book.docinfo[key] = value
    book.save(output, min_version="1.7", deterministic_id=True)
    return output.getvalue()
