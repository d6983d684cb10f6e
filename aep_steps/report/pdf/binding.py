"""Bind the printed parts into one PDF, with running headers, bookmarks and links.

A part's objects are copied as the bytes that they are, and only their numbers change: parsing and writing them again
took longer than printing an edited chapter. So this reads WeasyPrint's own files, and no other PDF.
"""

import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# A link to this address, followed by a page number, becomes a link inside the memo.
PAGE_LINK = "page:"
_LINK = re.compile(rb"/A <</Type /Action/S /URI/URI \(%b(\d+)\)>>" % PAGE_LINK.encode())
# A string is matched too, so that what looks like a reference inside one is left alone.
_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|\b(\d+) 0 R\b", re.DOTALL)
_STREAM = b"\nstream\n"


@dataclass(frozen=True)
class Bookmark:
    title: str
    page: int  # from 1
    nested: bool


@dataclass(frozen=True)
class Page:
    """The numbers of its objects in its part."""

    number: int
    contents: int
    resources: int
    box: list[float]

    @property
    def landscape(self) -> bool:
        return self.box[2] - self.box[0] > self.box[3] - self.box[1]


@dataclass(frozen=True)
class Printed:
    """A part's file, and where things are in it."""

    file: Path
    pages: list[Page]
    anchors: dict[str, int]  # the page of each, from 0
    offsets: list[int]  # of each object, then of the end of the last


def index_of(pdf: Any) -> dict[str, Any]:
    """The pages and offsets of a pydyf document that has been written, with no object streams."""
    numbers = pdf.pages["Kids"][::3]
    pages = [
        (number, *(int(page[key].split()[0]) for key in ("Contents", "Resources")), list(page["MediaBox"]))
        for number, page in zip(numbers, map(pdf.objects.__getitem__, numbers), strict=True)
    ]
    return {"pages": pages, "offsets": [*(each.offset for each in pdf.objects), pdf.xref_position]}


def _text(text: str) -> bytes:
    return b"<feff%b>" % text.encode("utf-16-be").hex().encode()


def _replaced(data: bytes, old: bytes, new: bytes) -> bytes:
    if old not in data:
        raise RuntimeError(f"a printed part has no {old.decode()}: this version of WeasyPrint cannot be bound")
    return data.replace(old, new, 1)


class _Book:
    def __init__(self, pages: int) -> None:
        self.output = io.BytesIO()
        self.output.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self.offsets: list[int] = []
        self.tree = self.reserve()
        self.pages = [self.reserve() for _ in range(pages)]

    def reserve(self) -> int:
        self.offsets.append(0)
        return len(self.offsets)

    def write(self, data: bytes, number: int | None = None) -> int:
        number = number or self.reserve()
        self.offsets[number - 1] = self.output.tell()
        self.output.write(b"%d 0 obj\n%b\nendobj\n" % (number, data))
        return number

    def stream(self, data: bytes) -> int:
        return self.write(b"<</Length %d>>%b%b\nendstream" % (len(data), _STREAM, data))

    def destination(self, page: int) -> bytes:
        return b"/Dest [%d 0 R /Fit]" % self.pages[page - 1]

    def link(self, found: re.Match[bytes]) -> bytes:
        return self.destination(int(found[1])) if 0 < int(found[1]) <= len(self.pages) else found[0]

    def outline(self, branches: list[tuple[Bookmark, list[Any]]], parent: int) -> bytes:
        """Writes the items, closed, and returns what their parent says of them."""
        numbers = [self.reserve() for _ in branches]
        for rank, (bookmark, children) in enumerate(branches):
            entries = b"/Title %b/Parent %d 0 R" % (_text(bookmark.title), parent) + self.destination(bookmark.page)
            if rank:
                entries += b"/Prev %d 0 R" % numbers[rank - 1]
            if rank + 1 < len(numbers):
                entries += b"/Next %d 0 R" % numbers[rank + 1]
            if children:
                entries += self.outline(children, numbers[rank]) + b"/Count %d" % -len(children)
            self.write(b"<<%b>>" % entries, numbers[rank])
        return b"/First %d 0 R/Last %d 0 R" % (numbers[0], numbers[-1]) if numbers else b""

    def close(self, bookmarks: list[Bookmark], metadata: dict[str, str], language: str) -> bytes:
        kids = b" ".join(b"%d 0 R" % number for number in self.pages)
        self.write(b"<</Type /Pages/Kids [%b]/Count %d>>" % (kids, len(self.pages)), self.tree)
        branches: list[tuple[Bookmark, list[Any]]] = []
        for bookmark in bookmarks:
            (branches[-1][1] if bookmark.nested and branches else branches).append((bookmark, []))
        outline = self.reserve()
        self.write(b"<</Type /Outlines%b/Count %d>>" % (self.outline(branches, outline), len(branches)), outline)
        root = self.write(
            b"<</Type /Catalog/Pages %d 0 R/Outlines %d 0 R/PageMode /UseOutlines/Lang %b>>"
            % (self.tree, outline, _text(language))
        )
        info = self.write(b"<<%b>>" % b"".join(key.encode() + _text(value) for key, value in metadata.items()))
        start, size = self.output.tell(), len(self.offsets) + 1
        self.output.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.output.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets)
        self.output.write(b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, root, info))
        self.output.write(b"startxref\n%d\n%%%%EOF\n" % start)
        return self.output.getvalue()


class _Copier:
    """Copies objects of one part to the book, with all that they refer to."""

    def __init__(self, book: _Book, part: Printed) -> None:
        self.book, self.offsets, self.data = book, part.offsets, part.file.read_bytes()
        self.numbers: dict[int, int] = {}
        self.waiting: list[int] = []

    def number(self, old: int) -> int:
        if old not in self.numbers:
            self.numbers[old] = self.book.reserve()
            self.waiting.append(old)
        return self.numbers[old]

    def _reference(self, found: re.Match[bytes]) -> bytes:
        return b"%d 0 R" % self.number(int(found[1])) if found[1] else found[0]

    def source(self, old: int) -> bytes:
        return self.data[self.offsets[old] : self.offsets[old + 1]].partition(b"\n")[2].removesuffix(b"\nendobj\n")

    def read(self, old: int) -> bytes:
        data = self.source(old)
        end = data.index(_STREAM) if data.endswith(b"endstream") else len(data)
        return _LINK.sub(self.book.link, _REFERENCE.sub(self._reference, data[:end])) + data[end:]

    def finish(self) -> None:
        while self.waiting:
            old = self.waiting.pop()
            self.book.write(self.read(old), self.numbers[old])


def _forms(book: _Book, furniture: Printed, count: int) -> list[int]:
    """Its first pages, as drawings that another page can show."""
    copier, forms = _Copier(book, furniture), []
    for page in furniture.pages[:count]:
        box = b" ".join(b"%f" % side for side in page.box)
        form = b"<</Type /XObject/Subtype /Form/BBox [%b]/Resources %d 0 R" % (box, copier.number(page.resources))
        forms.append(book.write(_replaced(copier.read(page.contents), b"<<", form)))
    copier.finish()
    return forms


def _copy_pages(book: _Book, part: Printed, numbers: list[int], forms: dict[int, int], save: int) -> None:
    copier = _Copier(book, part)
    copier.numbers = {page.number: number for page, number in zip(part.pages, numbers, strict=True)}
    # The pages of one part share their parent and their resources.
    parent = re.search(rb"/Parent (\d+)", copier.source(part.pages[0].number))
    assert parent
    resources = part.pages[0].resources
    copier.numbers |= {int(parent[1]): book.tree, resources: book.reserve()}
    named = b"".join(b"/Furniture%d %d 0 R" % (number, forms[number]) for number in numbers if number in forms)
    book.write(_replaced(copier.read(resources), b"/XObject <<", b"/XObject <<" + named), copier.numbers[resources])
    for page, number in zip(part.pages, numbers, strict=True):
        data = copier.read(page.number)
        if number in forms:
            contents = b"%d 0 R" % copier.number(page.contents)
            streams = b"[%d 0 R %b %d 0 R]" % (save, contents, book.stream(b"\nQ /Furniture%d Do" % number))
            data = _replaced(data, b"/Contents " + contents, b"/Contents " + streams)
        book.write(data, number)
    copier.finish()


def bind(
    parts: list[Printed], furniture: Printed, bookmarks: list[Bookmark], metadata: dict[str, str], language: str
) -> bytes:
    """`furniture` has a page of headers and footers for each page after the cover."""
    book = _Book(sum(len(part.pages) for part in parts))
    dressed = book.pages[len(parts[0].pages) :]
    forms = dict(zip(dressed, _forms(book, furniture, len(dressed)), strict=False))
    save, first = book.stream(b"q\n"), 0
    for part in parts:
        _copy_pages(book, part, book.pages[first : first + len(part.pages)], forms, save)
        first += len(part.pages)
    return book.close(bookmarks, metadata, language)
