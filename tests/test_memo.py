"""The memo and the files beside it, as a client opens them."""

import io
import json
import re
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import ezdxf
import openpyxl
import pyogrio
import pytest
from pypdf import PdfReader
from support import aep, copy_example, edit, html_of, one_main, read_summary, refusal, write_study

from aep_steps.project.bundle import EXAMPLES, ROOT
from aep_steps.project.errors import InputError
from aep_steps.report.words import LANGUAGES, PLACEHOLDER, Words, catalogue

HOSTILE = "=1+1 <b>&{{7*7}}$x$/.."
PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="20"><text y="15">{}</text></svg>'


def pages_of(folder):
    return [" ".join(page.extract_text().split()) for page in PdfReader(folder / "results" / "memo.pdf").pages]


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.fixture(scope="module")
def fictional(tmp_path_factory):
    folder = copy_example("oued-zitoun", tmp_path_factory.mktemp("memo") / "l'étude {1} d'été")
    aep("run", folder)
    return folder


def test_no_translation_is_missing():
    for key, entry in catalogue().items():
        assert set(entry) == set(LANGUAGES), key
        assert all(entry.values()), key
        french, english = ({found[1] for found in PLACEHOLDER.finditer(entry[language])} for language in LANGUAGES)
        assert french == english, key


def test_every_note_and_check_of_the_code_has_its_words():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "aep_steps").rglob("*.py"))
    notes = {
        *re.findall(r'Note\(\s*code="(\w+)"', source),
        *re.findall(r'"(\w+)":', "".join(re.findall(r"applies = \{.*?\n +\}", source, re.S))),
    }
    checks = set(re.findall(r'(?:Check\(\s*code=|check\(\s*|(?:at_most|at_least|_count|_kinds)\(\s*)"(\w+)"', source))
    assert len(notes) > 30 < len(checks)
    assert {f"note.{code}" for code in notes} | {f"check.{code}" for code in checks} <= catalogue().keys()


def test_each_language_has_its_numbers():
    assert [Words(language).number(1234.5, 1) for language in LANGUAGES] == ["1\xa0234,5", "1,234.5"]
    assert (Words("fr").number(-0.001, 1), Words("fr").show(0.0123, "flow_lps")) == ("0,0", "0,012\xa0L/s")


@pytest.mark.parametrize(
    ("name", "chapters"),
    [
        ("ain-bessam", "demand treatment adduction storage pumps transients works operation estimate"),
        ("bechar", "demand treatment adduction storage pumps transients works operation estimate"),
        ("beni-messous", "demand treatment adduction storage transients distribution works operation estimate"),
        ("bouira", "demand treatment adduction storage pumps transients works operation estimate"),
        ("irrigation-24ha", "irrigation estimate"),
    ],
)
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_memo_has_the_chapters_that_its_data_allow_and_no_raw_key(name, chapters, language):
    outline, html = html_of(EXAMPLES / name, language=language)
    assert outline.context["chapters"] == ["summary", "introduction", *chapters.split(), "conclusion"]
    assert not re.findall(r"\b(?:None|nan|inf|True|False|[a-z]+_[a-z_]+)\b|[{}]", re.sub(r"<[^>]*>", " ", html))


def test_the_key_figures_are_on_the_first_pages(fictional):
    figures, pages, words = read_summary(fictional), pages_of(fictional), Words("fr")
    first = next(number for number, page in enumerate(pages) if "Le besoin" in page)
    design, main = figures["demand"]["horizons"]["2055"], figures["mains"]["A1"]
    assert first <= 4
    for value, decimals in (
        (design["population"], 0),
        (design["max_day_m3d"], 0),
        (main["flow_lps"], 1),
        (main["total_head_m"], 2),
        (figures["tanks"]["R-Ville"]["to_build_m3"], 0),
        (figures["estimate"]["total"], 0),
    ):
        assert squeezed(words.number(value, decimals)) in squeezed(pages[first])
    assert "fictive" in pages[0]


@pytest.mark.slow
def test_a_published_study_in_english(tmp_path):
    folder = copy_example("ain-bessam", tmp_path / "s")
    edit(folder / "project.yaml", "language: fr", "language: en")
    assert "FAIL supply/R" in aep("run", folder, "--strict", status=1)
    text = squeezed("".join(pages_of(folder)[:6]))
    assert all(
        squeezed(piece) in text
        for piece in ("260.0 L/s", "54.34", "can bring only 20,592 m³/d", "Bring 1,874 m³/d more")
    )


def test_contents_bookmarks_and_footers_agree(fictional):
    reader, pages = PdfReader(fictional / "results" / "memo.pdf"), pages_of(fictional)
    chapters = [mark for mark in reader.outline if not isinstance(mark, list)][1:]
    assert len(chapters) == 23
    for mark in chapters:
        number = reader.get_destination_page_number(mark) + 1
        rank, _, title = mark.title.partition(" ")
        assert squeezed(mark.title) in squeezed(pages[number - 1])
        assert f"{number} / {len(pages)}" in pages[number - 1]
        assert any(
            squeezed(line) in squeezed(pages[1] + pages[2])
            for line in (f"{rank}{number}{title}", f"{title}{rank}{number}")
        )
    assert all("/Dest" in link.get_object() for link in reader.pages[1]["/Annots"])


@pytest.mark.slow
def test_only_the_bundled_fonts_are_used_and_arabic_is_printed(fictional):
    reader = PdfReader(fictional / "results" / "memo.pdf")
    fonts = {
        font.get_object()["/BaseFont"].partition("+")[2]
        for page in reader.pages
        for font in page["/Resources"]["/Font"].values()
    }
    assert {font.split("-")[0] for font in fonts} == {"AEP"}
    assert re.search("[\u0600-\u06ff]{3}", "".join(pages_of(fictional)))


def test_the_workbook_holds_unrounded_numbers(fictional):
    book = openpyxl.load_workbook(fictional / "results" / "tables.xlsx")
    header, *rows = list(next(sheet for sheet in book if "Diamètres retenus" in sheet.title).values)[1:]
    assert rows[0][header.index("Perte de charge (m)")] == pytest.approx(
        read_summary(fictional)["mains"]["A1"]["head_loss_m"], rel=1e-12
    )


def test_drawings_pass_the_audit_and_are_in_metres(fictional):
    figures = read_summary(fictional)["mains"]
    drawings = sorted((fictional / "results" / "drawings").glob("*.dxf"))
    assert [path.stem for path in drawings] == ["A1", "C1", "F1", "F2", "V1"]
    for path in drawings:
        document = ezdxf.readfile(path)
        audit = document.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        grounds = document.modelspace().query('LWPOLYLINE[layer=="GROUND"]')
        assert max(point[0] for line in grounds for point in line) == pytest.approx(figures[path.stem]["length_m"])
        # An A3 sheet holds 700 m at 1/2,000.
        assert len(PdfReader(path.with_suffix(".pdf")).pages) == -(-figures[path.stem]["length_m"] // 700)


def test_maps_put_the_scheme_in_its_place(fictional):
    maps = fictional / "results" / "maps"
    layer = json.loads((maps / "scheme.geojson").read_bytes())
    route = next(each for each in layer["features"] if each["properties"]["id"] == "A1")["geometry"]["coordinates"]
    # 20,350 m east of the meridian of 3°, where a degree is 89.8 km.
    assert ("crs" not in layer, route[0][0]) == (True, pytest.approx(3 + 20.35 / 89.76, abs=1e-3))
    assert pyogrio.read_info(maps / "scheme.gpkg", layer="mains")["crs"] == "EPSG:32631"
    assert f"{route[0][0]:.8f},{route[0][1]:.8f}" in zipfile.ZipFile(maps / "scheme.kmz").read("doc.kml").decode()


def test_assumptions_tell_given_from_default():
    _, html = html_of(one_main(), language="en")
    text = " ".join(re.sub(r"<[^>]*>", " ", html).split())
    assert "Minor losses 0 % study" in text
    assert "Interest rate 8 % default" in text


def test_users_text_stays_text_and_the_renderer_stays_home(tmp_path):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        (tmp_path / "secret.svg").write_text(PICTURE.format("SECRET"))
        study = one_main("gravity", 150, 100, id=HOSTILE) | {
            "study": {"title": HOSTILE},
            "memo": {"css": "a.css", "chapters": [{"file": "own.md"}]},
        }
        sources = ("inside.svg", "../secret.svg", (tmp_path / "secret.svg").as_uri(), f"{address}/x.svg")
        files = {
            "own.md": "# Le site\n<script>alert(1)</script>",
            "a.css": f'@import "{address}/a.css"; h1::after {{ content: " STYLED"; }}',
            "inside.svg": PICTURE.format("INSIDE"),
            "templates/cover.html": "<p>OWN {{ study.study.title }}</p>"
            + "".join(f'<img src="{source}">' for source in sources),
        }
        folder = write_study(tmp_path / "s", study, files)
        aep("run", folder)
        server.shutdown()
    text = squeezed("".join(pages_of(folder)))
    assert all(
        squeezed(piece) in text for piece in (f"OWN {HOSTILE}", "INSIDE", "Le site STYLED", "<script>alert(1)</script>")
    )
    assert ("SECRET" in text, asked) == (False, [])
    cells = [
        cell
        for sheet in openpyxl.load_workbook(io.BytesIO((folder / "results" / "tables.xlsx").read_bytes()))
        for row in sheet
        for cell in row
    ]
    assert {cell.data_type for cell in cells if cell.value == HOSTILE} == {"s"}
    assert len(list((folder / "results" / "drawings").iterdir())) == 2


@pytest.mark.parametrize(
    "template",
    [
        "{{ study.__class__.__mro__ }}",
        "{{ study.parse_file('project.yaml') }}",
        "{{ nothing.here }}",
        "{% include '../README.md' %}",
    ],
)
def test_an_overridden_template_runs_in_the_sandbox(template):
    with pytest.raises(InputError, match=r"chapters/summary\.html, line 1"):
        html_of({}, {"templates/chapters/summary.html": template})


@pytest.mark.parametrize(
    ("image", "expected"),
    [("http://127.0.0.1/a.png", "nothing from the network"), ("../a.png", "outside"), ("b.png", "not a picture")],
)
def test_a_chapter_shows_the_studys_own_pictures_alone(image, expected):
    assert expected in refusal({"memo": {"chapters": [{"file": "a.md"}]}}, {"a.md": f"![x]({image})", "b.png": "text"})
