"""Printing the parts, binding them, and where the libraries' warnings go."""

import io
import re
import shutil
from importlib.metadata import packages_distributions

import pytest
from packaging.utils import canonicalize_name
from pikepdf import Pdf
from pypdf import PdfReader
from support import aep, edit, one_main, published, write_study

from aep_steps.core.cache import Cache
from aep_steps.project.bundle import ROOT, TEMPLATES
from aep_steps.report.pdf.binding import Bookmark, anchors_of, bind, is_landscape
from aep_steps.report.pdf.printing import Printer
from aep_steps.workflow.versions import COMPUTING, PRINTING


def print_html(html):
    styles = [(TEMPLATES / name).read_text(encoding="utf-8") for name in ("fonts.css", "memo.css")]
    sheets = tuple(("file:///", text) for text in (*styles, ":root { --brand: navy }"))
    return io.BytesIO(Printer(None, sheets, {}).pdf_of(f'<html lang="fr"><body>{html}</body></html>', {}))


def test_bound_parts_keep_their_pages_links_and_bookmarks():
    cover, body, headers = (
        Pdf.open(print_html(html))
        for html in (
            '<a href="page:3">Go</a> <a href="page:9">Nowhere</a> <a href="note:(4 0 R)">Out</a>',
            '<p style="break-after: page">First</p><p id="end" style="page: landscape">Second</p>',
            '<div class="dressing">Two</div><div class="dressing landscape">Three</div>',
        )
    )
    marks = [Bookmark("É (1)", 2, False), Bookmark("a", 2, True), Bookmark("b", 3, True), Bookmark("عين", 3, False)]
    reader = PdfReader(io.BytesIO(bind([cover, body], headers, marks, {"/Title": "Été )"}, "fr")), strict=True)
    texts = [set(re.findall("Go|First|Second|Two|Three", page.extract_text())) for page in reader.pages]
    assert texts == [{"Go"}, {"First", "Two"}, {"Second", "Three"}]
    assert ([*map(is_landscape, body.pages)], anchors_of(body), anchors_of(cover)) == ([False, True], {"end": 1}, {})
    inside, nowhere, outside = (link.get_object() for link in reader.pages[0]["/Annots"])
    assert inside["/Dest"][0] == reader.pages[2].indirect_reference
    assert (nowhere["/A"]["/URI"], outside["/A"]["/URI"].replace("%20", " ")) == ("page:9", "note:(4 0 R)")
    first, (a, b), last = reader.outline
    found = [(mark.title, reader.get_destination_page_number(mark) + 1) for mark in (first, a, b, last)]
    assert found == [(mark.title, mark.page) for mark in marks]
    assert (reader.metadata.title, reader.root_object["/Lang"]) == ("Été )", "fr")


def test_a_damaged_or_misplaced_entry_of_the_cache_is_made_again(tmp_path):
    cache = Cache(tmp_path)
    assert [cache.get("a", lambda: b"first"), cache.get("a", lambda: b"second")] == [b"first", b"first"]
    shutil.copy(tmp_path / "a", tmp_path / "b")
    (tmp_path / "a").write_bytes((tmp_path / "a").read_bytes().replace(b"first", b"fir"))
    assert [cache.get(key, lambda: b"second") for key in "ab"] == [b"second", b"second"]


@pytest.fixture(scope="module")
def customised(tmp_path_factory):
    """A study with its own copy of each template that dresses the pages, and what its run printed."""
    changes = {
        "furniture.html": (" / {{ last }}", " of {{ last }}"),
        "elements.html": ("</b> — ", "</b> ELEMENT "),
        "page.html": (
            "{{ body }}",
            "{{ body }}{% if 'dressing' not in body %}<i style='mistaken: 1'>PAGE</i>{% endif %}",
        ),
        "contents.html": ('<div class="contents">', '<div class="contents">LISTED'),
        "memo.css": (".trail {", 'h1::after { content: " STYLED"; } .trail {'),
    }
    files = {
        f"templates/{name}": (TEMPLATES / name).read_text(encoding="utf-8").replace(*change)
        for name, change in changes.items()
    }
    folder = write_study(tmp_path_factory.mktemp("customised"), one_main("gravity", 150, 100), files)
    return folder, aep("run", folder, "--cores", 2)


def test_a_studys_own_templates_have_their_effect(customised):
    pages = [page.extract_text() for page in PdfReader(customised[0] / "results" / "memo.pdf").pages]
    for word in (f"{len(pages)} of {len(pages)}", "ELEMENT", "PAGE", "LISTED", "STYLED"):
        assert word in "".join(pages)


def test_warnings_go_to_the_log_from_every_process(customised):
    folder, terminal = customised
    assert "mistaken" not in terminal
    assert "WARNING" not in terminal
    # Every part but the headers and footers has the mistake, whichever process printed it.
    parts = sum(b"%PDF" in file.read_bytes()[:70] for file in (folder / ".aep" / "pages").iterdir()) - 1
    assert (folder / ".aep" / "snakemake.log").read_text(encoding="utf-8").count("mistaken") >= parts


@pytest.mark.slow
def test_an_edit_on_two_cores_gives_the_bytes_of_a_fresh_run_on_one(customised, tmp_path):
    rerun = shutil.copytree(customised[0], tmp_path / "rerun")
    edit(rerun / "project.yaml", "length_m: 2000", "length_m: 2100")
    fresh = shutil.copytree(rerun, tmp_path / "fresh", ignore=shutil.ignore_patterns("results", ".*"))
    aep("run", rerun, "--cores", 2)
    aep("run", fresh, "--cores", 1)
    assert published(rerun) == published(fresh)


def test_a_short_table_does_not_take_the_next_one_with_it_to_another_page():
    short = '<div class="table whole"><table><tr><td>first</td></tr></table></div>'
    tall = '<div style="height: 200mm; break-inside: avoid">second</div>'
    pages = PdfReader(print_html(f'<div style="height: 100mm">top</div>{short}{tall}')).pages
    assert [page.extract_text().split() for page in pages] == [["top", "first"], ["second"]]


def test_every_library_that_prints_is_in_the_key_of_what_it_prints():
    imported = {
        found
        for package in ("report", "dossier")
        for file in (ROOT / "aep_steps" / package).rglob("*.py")
        for found in re.findall(r"(?m)^ *(?:from|import) (\w+)", file.read_text(encoding="utf-8"))
    }
    known = packages_distributions()
    owners = {canonicalize_name(each) for name in imported for each in known.get(name, [])}
    assert len(owners) > 10
    optional = {"shapely", "pyogrio"}  # they need not be installed
    assert owners - {"aep-dossier"} - optional <= {*PRINTING, *COMPUTING}
