"""Printing the parts, binding them, and where the libraries' warnings go."""

import io
import re
import shutil
import warnings
from functools import partial
from importlib.metadata import packages_distributions

import pytest
from packaging.utils import canonicalize_name
from pypdf import PdfReader
from support import aep, edit, one_main, published, write_study

from aep_steps.project.bundle import ROOT, TEMPLATES
from aep_steps.report.pdf import processes, shortcuts
from aep_steps.report.pdf.binding import Bookmark, bind
from aep_steps.report.pdf.printing import Press, Sheet, print_sheet, printed
from aep_steps.workflow.versions import COMPUTING, PRINTING

WORDS = ("12,5", "12,5", "affine", "", " padded ", "عين بسام 3", "Un texte assez long pour tenir sur plusieurs lignes")
STYLES = ("number", "name", "", "long", "status pass", "number prose")
ROWS = "".join(
    "<tr>" + "".join(f'<td class="{style}">{WORDS[(row + n) % 7]}</td>' for n, style in enumerate(STYLES)) + "</tr>"
    for row in range(30)
)
PLOT = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="60"><marker id="m"><circle r="2"/></marker>'
    '<path d="M 1.5 2 L 30 -4.25 M40 8 L50 50" stroke="red"/><path d="M 0 0 L 9 9 l 5 0 z"/>'
    '<path d="M 0 5 L 9 5" stroke="blue" stroke-opacity="0.3" fill="red" fill-opacity="0.2"/>'
    '<path d="M 60 9 L 90 9" stroke="blue" marker-end="url(#m)"/>'
    '<text x="90" y="30" font-family="AEP Sans" text-anchor="middle">100 1000</text></svg>'
)
BODY = (
    f"<h1>Titre</h1><p>{WORDS[-1] * 6}</p><p>Court</p><p>Court</p>{PLOT}<table><thead><tr><th>A<small>m</small></th>"
    f'</tr></thead>{ROWS}</table><table class="fixed">{ROWS}</table><p style="float: left">Flottant</p><p>Court</p>'
)


def print_html(folder, html, css=""):
    folder.mkdir(exist_ok=True)
    styles = [(TEMPLATES / name).read_text(encoding="utf-8") for name in ("fonts.css", "memo.css")]
    sheets = tuple(("file:///", text) for text in (*styles, ":root { --brand: navy }", css))
    sheet = Sheet(f'<html lang="fr"><body>{html}</body></html>', {}, folder / "part.pdf")
    print_sheet(Press("code", "fr", "DA", "navy", sheets, {}, folder), sheet)
    return sheet


def drawing(sheet):
    """Each page's operators and operands, whatever the spelling of the numbers."""
    return [
        [
            round(float(word), 4) if re.fullmatch(rb"-?[\d.]+", word) else word
            for word in page.get_contents().get_data().split()
        ]
        for page in PdfReader(sheet.file).pages
    ]


@pytest.mark.parametrize(
    "css",
    [
        "",
        "td { text-align: center; padding: 1% 2%; letter-spacing: 1px; text-decoration: underline }"
        "p { text-align: justify; text-indent: 3mm } h1::first-letter { color: red } p::first-line { font-size: 14pt }",
        "table { border-collapse: collapse } td { border: 1px solid } p { direction: rtl }",
        "td { border-bottom-style: dashed } td.name { border-bottom: 1px solid; border-radius: 2px }"
        "p { width: 9mm; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }",
    ],
)
def test_the_shortcuts_draw_what_weasyprint_draws(tmp_path, monkeypatch, css):
    quick = drawing(print_html(tmp_path / "quick", BODY, css))
    monkeypatch.setattr(shortcuts, "CHECKED_RELEASES", ())
    assert quick == drawing(print_html(tmp_path / "plain", BODY, css))


def test_the_shortcuts_were_checked_against_the_installed_weasyprint():
    import weasyprint

    assert weasyprint.__version__.partition(".")[0] in shortcuts.CHECKED_RELEASES


def test_bound_parts_keep_their_pages_links_and_bookmarks(tmp_path):
    cover, body, furniture = (
        printed(print_html(tmp_path / name, html))
        for name, html in {
            "cover": '<a href="page:3">Go</a> <a href="page:9">Nowhere</a> <a href="note:(4 0 R)">Out</a>',
            "body": f'<p style="break-after: page">First{PLOT}</p><p style="page: landscape">Second</p>',
            "furniture": '<div class="dressing">Two</div><div class="dressing landscape">Three</div>',
        }.items()
    )
    marks = [Bookmark("É (1)", 2, False), Bookmark("a", 2, True), Bookmark("b", 3, True), Bookmark("عين", 3, False)]
    reader = PdfReader(io.BytesIO(bind([cover, body], furniture, marks, {"/Title": "Été )"}, "fr")), strict=True)
    texts = [set(re.findall("Go|First|Second|Two|Three", page.extract_text())) for page in reader.pages]
    assert texts == [{"Go"}, {"First", "Two"}, {"Second", "Three"}]
    assert [page.landscape for page in body.pages] == [False, True]
    inside, nowhere, outside = (link.get_object() for link in reader.pages[0]["/Annots"])
    assert inside["/Dest"][0] == reader.pages[2].indirect_reference
    assert (nowhere["/A"]["/URI"], outside["/A"]["/URI"].replace("%20", " ")) == ("page:9", "note:(4 0 R)")
    first, (a, b), last = reader.outline
    found = [(mark.title, reader.get_destination_page_number(mark) + 1) for mark in (first, a, b, last)]
    assert found == [(mark.title, mark.page) for mark in marks]
    assert (reader.metadata.title, reader.root_object["/Lang"]) == ("Été )", "fr")


@pytest.mark.parametrize("damaged", ["file", "index_file"])
def test_a_damaged_part_counts_as_not_printed(tmp_path, damaged):
    sheet = print_html(tmp_path, "<p>Texte</p>")
    assert printed(sheet)
    file = getattr(sheet, damaged)
    file.write_bytes(file.read_bytes().replace(b"595", b"596"))
    assert printed(sheet) is None


def test_a_helper_hands_over_its_warnings(capsys):
    processes.start_helpers(2)
    processes.on_a_helper(partial(warnings.warn, "from a library"))
    assert "from a library" in capsys.readouterr().err
    processes.on_a_helper(int)
    assert capsys.readouterr().err == ""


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
    parts = len(list((folder / ".aep" / "pages").glob("*.pdf"))) - 1
    assert (folder / ".aep" / "snakemake.log").read_text(encoding="utf-8").count("mistaken") >= parts


@pytest.mark.slow
def test_an_edit_on_two_cores_gives_the_bytes_of_a_fresh_run_on_one(customised, tmp_path):
    rerun = shutil.copytree(customised[0], tmp_path / "rerun")
    edit(rerun / "project.yaml", "length_m: 2000", "length_m: 2100")
    fresh = shutil.copytree(rerun, tmp_path / "fresh", ignore=shutil.ignore_patterns("results", ".*"))
    aep("run", rerun, "--cores", 2)
    aep("run", fresh, "--cores", 1)
    assert published(rerun) == published(fresh)


def test_a_short_table_does_not_take_the_next_one_with_it_to_another_page(tmp_path):
    short = '<div class="table whole"><table><tr><td>first</td></tr></table></div>'
    tall = '<div style="height: 200mm; break-inside: avoid">second</div>'
    pages = PdfReader(print_html(tmp_path, f'<div style="height: 100mm">top</div>{short}{tall}').file).pages
    assert [page.extract_text().split() for page in pages] == [["top", "first"], ["second"]]


def test_every_library_that_prints_is_in_the_key_of_what_it_prints():
    imported = {
        found
        for file in (ROOT / "aep_steps" / "report").rglob("*.py")
        for found in re.findall(r"(?m)^ *(?:from|import) (\w+)", file.read_text(encoding="utf-8"))
    }
    known = packages_distributions()
    owners = {canonicalize_name(each) for name in imported for each in known.get(name, [])}
    assert len(owners) > 10
    optional = {"shapely", "pyogrio"}  # they need not be installed
    assert owners - {"aep-dossier"} - optional <= {*PRINTING, *COMPUTING}
