"""The Word memo, the tender, and the prose of a dossier."""

import io
import re
import shutil
import zipfile

import docx
import lxml.html
import openpyxl
import pytest
from in_memory import STEPS
from pypdf import PdfReader
from support import (
    aep,
    dossier,
    html_of,
    load,
    one_main,
    read_summary,
    refusal,
    served,
    text_of,
    write_study,
)

from aep_steps.core.hashes import fingerprint
from aep_steps.project.bundle import EXAMPLES
from aep_steps.report.briefs import memo
from aep_steps.report.calculations import law, symbols_in, with_calculations
from aep_steps.report.nouns import Names, with_identifier
from aep_steps.report.outline.specifications import specification
from aep_steps.report.word.memo import write_word
from aep_steps.report.words import Words, catalogue
from aep_steps.report.workbooks.tender import in_words
from aep_steps.workflow.versions import printing_code

FORMULA = "=1+1 <b>"
CHAPTER = "# Site\n\nSee [the decree](https://example.org/a?b=1) and [our plan](plan.dwg).\n\n1. one\n2. two\n"


def study(**sections):
    extras = [{"lot": FORMULA, "name": FORMULA, "unit": FORMULA, "quantity": 3, "price": 1280.5}]
    base = served(one_main(flow_lps=None)) | {"estimate": {"extras": extras, "contingency_pct": 10, "tax_pct": 19}}
    return base | {"study": {"title": f"Essai {FORMULA}", "currency": "EUR"}} | sections


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    sections = {"memo": {"chapters": [{"file": "site.md"}], "colour": "#123456"}}
    folder = write_study(tmp_path_factory.mktemp("word"), study(**sections), {"site.md": CHAPTER})
    aep("run", folder, "--word")
    return folder


def test_word_holds_every_table_of_the_pdf_under_a_repeated_header(folder):
    tables = docx.Document(folder / "results" / "memo.docx").tables
    printed = lxml.html.fromstring(html_of(folder)[1]).xpath("//table")
    assert len(printed) > 30
    assert [squeezed("".join(each._tbl.xpath(".//w:t/text()"))) for each in tables] == [
        squeezed(each.text_content()) for each in printed
    ]
    assert all(each._tbl.xpath("w:tr[1]/w:trPr/w:tblHeader") for each in tables)


def test_word_has_real_styles_fields_equations_links_and_landscape_pages(folder):
    document = docx.Document(folder / "results" / "memo.docx")
    xml, outline = document.element.xml, html_of(folder)[0]
    entries = [entry for part in outline.parts() for entry in part.entries]
    styles = [paragraph.style.name for paragraph in document.paragraphs]
    assert styles.count("Heading 1") == sum(entry.kind == "chapter" for entry in entries)
    assert styles.count("Caption") == sum(entry.kind in ("figure", "table") for entry in entries)
    assert len(document.inline_shapes) == sum(entry.kind == "figure" for entry in entries)
    assert all(mark in xml for mark in ("TOC \\o", "SEQ Tableau", "<m:oMath", "<m:f>", "<w:hyperlink"))
    assert [page.page_width > page.page_height for page in document.sections] == [False, True, False]
    assert str(document.styles["Heading 1"].font.color.rgb) == "123456"


def test_the_same_inputs_give_the_same_word_file_and_a_firm_keeps_its_styles(folder, tmp_path):
    def written(place):
        loaded, cache = load(place), shutil.copytree(folder / ".aep" / "pages", tmp_path / place.name / "pages")
        return write_word(next(iter(memo(loaded).values())), dossier(place), cache, printing_code())

    assert written(folder) == (folder / "results" / "memo.docx").read_bytes()
    firms, saved = docx.Document(), io.BytesIO()
    firms.styles["Heading 1"].font.name = "Garamond"
    firms.add_paragraph("Sample text")
    firms.sections[0].header.paragraphs[0].text = "Letterhead"
    firms.save(saved)
    own = write_study(
        tmp_path / "own",
        study(memo={"word_styles": "firm.docx", "colour": "#123456"}),
        {"firm.docx": saved.getvalue(), "templates/cover.html": "<p>Our cover</p>"},
    )
    document = docx.Document(io.BytesIO(written(own)))
    assert (document.styles["Heading 1"].font.name, document.sections[0].header.paragraphs[0].text) == (
        "Garamond",
        "Letterhead",
    )
    assert document.paragraphs[0].text == "Our cover"
    assert "Sample text" not in document.element.xml
    assert "not a Word document" in refusal(study(memo={"word_styles": "firm.docx"}), {"firm.docx": "text"})


def test_a_link_of_the_firms_chapter_is_kept_and_printed(folder):
    page = next(page for page in PdfReader(folder / "results" / "memo.pdf").pages if "our plan" in page.extract_text())
    assert "https://example.org/a?b=1" in [each.get_object()["/A"]["/URI"] for each in page["/Annots"]]
    assert "(plan.dwg)" in page.extract_text()


def recomputed(book, name):
    """The bill's last cell, from its formulas alone."""

    def value(sheet, cell):
        formula = sheet[cell].value
        if not str(formula).startswith("="):
            return "" if formula is None else formula
        if found := re.fullmatch(r"=IF\('(.+?)'!(\w+)=.*", formula):
            return value(book[found[1]], found[2])
        if found := re.fullmatch(r"=SUM\((.+)\)", formula):
            return sum(value(sheet, each.coordinate) or 0 for (each,) in sheet[found[1]])
        formula = re.sub(r'^IF\(\w+="","",(.*)\)$', r"\1", formula[1:]).replace("ROUND", "round")
        return eval(re.sub(r"[A-Z]\d+", lambda found: repr(value(sheet, found[0]) or 0), formula))

    return value(book[name], f"G{book[name].max_row}")


def test_the_tender_adds_up_to_the_estimate_and_follows_its_prices(folder):
    book = openpyxl.load_workbook(folder / "results" / "tender.xlsx")
    total = read_summary(folder)["estimate"]["total"]
    assert recomputed(book, "Détail estimatif") == pytest.approx(total, abs=0.011)
    rows = list(book["Bordereau"].iter_rows(min_row=5))
    own = next(row for row in rows if row[3].value == 1280.5)
    assert (own[1].value, own[1].data_type) == (FORMULA, "s")
    assert own[4].value == "Mille deux cent quatre-vingts euros et cinquante centimes"
    assert re.match(r"Conduite posée en acier DN.\d+ PN.25\nParoi de 5.mm. Nuance.* Fourniture", rows[1][1].value)
    own[3].value += 100
    assert recomputed(book, "Détail estimatif") == pytest.approx(total + 300 * 1.1 * 1.19, abs=0.02)
    assert recomputed(book, "Détail à remplir") == 0


def test_bidders_get_no_price(folder):
    with zipfile.ZipFile(folder / "results" / "tender-blank.xlsx") as package:
        assert not any(b"1280.5" in package.read(name) or b"euros" in package.read(name) for name in package.namelist())


@pytest.mark.parametrize(
    ("amount", "language", "currency", "text"),
    [
        (2_000_000, "fr", "EUR", "Deux millions d’euros"),
        (71.01, "fr", "DA", "Soixante et onze dinars et un centime"),
        (1, "en", "FCFA", "One CFA franc"),
        (12.25, "en", "ZMW", "Twelve ZMW and 25/100"),
    ],
)
def test_prices_in_words(amount, language, currency, text):
    assert in_words(amount, Words(language, currency)) == text


def test_a_sentence_gives_each_work_its_noun():
    known = {("tank", "R1"): ("tank", None), ("tank", "R2"): ("tank", "Haut"), ("source", "Prise"): ("intake", None)}
    words = Words("fr", names=Names(known))
    assert with_identifier("Réservoir de l’usine", "Usine") == "Réservoir de l’usine"
    assert words.show("R1", form="de-tank") == "du réservoir R1"
    assert words.show(["R1", "R2", "Prise"], form="À-site") == "Aux réservoirs R1 et Haut (R2) et à la prise"
    assert Words("en", names=Names(known)).show(["R1"], form="Le-tank") == "Tank R1"
    assert Words("fr").show("Château d’eau", form="à-tank") == "au château d’eau"


def test_a_name_reaches_the_memo_and_no_step_and_alone_is_still_the_identifier():
    named = study()
    named["tanks"][0]["name"], named["adduction"]["mains"][0]["name"] = "Belvédère", "Nord"
    assert "Main Nord (M) is pumped from spring S to tank Belvédère (T)" in text_of(named)
    briefs = [[fingerprint(*briefs(load(each)).values()) for briefs, _ in STEPS.values()] for each in (named, study())]
    assert briefs[0] == briefs[1]
    for table, expected in (("Nom;Radier\nT;156", ("T", None)), ("id;Nom;Radier\nT;Haut;156", ("T", "Haut"))):
        (tank,) = load(one_main() | {"tanks": "t.csv"}, {"t.csv": table}).study.tanks
        assert (tank.id, tank.name) == expected


def test_one_definition_gives_the_formula_and_its_worked_line():
    assert law("valve") == r"K = \frac{2\,g\,H_{r}}{V^{2}}"
    assert (
        with_calculations("{=valve}", "fr") == "K = 2 × 9,81 × {valve.loss_m:s} / {chosen.velocity_ms:s}² = {valve.k}"
    )


@pytest.mark.parametrize("name", ["oued-zitoun", "village-solaire"])
def test_every_symbol_is_explained_and_no_program_talks(name):
    outline, html = html_of(EXAMPLES / name)
    topics = [chapter for chapter, present in outline.chapters.items() if present]
    for part in outline.parts():
        explained = {"".join(each) for each in re.findall(r"<i>(.*?)</i>(?:<sub>(.*?)</sub>)?(\*?)\xa0:", part.html)}
        formulas = [picture.arguments[0] for picture in part.pictures.values() if picture.name == "formula"]
        used = {symbol.replace("_", "") for latex in formulas for symbol in symbols_in(latex)}
        # Besides π, only the d of a differential and the indices of sums go unexplained.
        assert used - explained <= {"π", "d", "k", "n"}
    assert {"introduction", "conclusion"} <= set(topics)
    assert not re.search(
        r"Graine|hdpe-|lignes sur|laisser dimensionner|\b0.non-conf|Bergeron|de Usine|de Prise|de Ville|>aucune<", html
    )


@pytest.fixture(scope="module")
def village():
    return html_of(EXAMPLES / "village-solaire", language="en")[0]


def test_each_check_counts_in_one_chapter_and_says_what_it_compares(village):
    found = village.dossier
    assert sum(len(found.checks(chapter)) for chapter in found.by_chapter) == len(found.checks())
    codes = {key.removeprefix("check.") for key in catalogue() if re.fullmatch(r"check\.\w+", key)}
    assert len(codes) > 50
    assert {f"criterion.{code}" for code in codes} <= catalogue().keys()


def test_the_dead_volume_lies_under_the_draw_off_and_is_no_margin(village):
    # 5 % of 53.54 m³, in a tank of 100 m³ and 3.5 m.
    height = 3.5 * 0.05 * 53.54 / 100
    assert village.dossier.works.tanks[0].draw_off_m == pytest.approx(318 + height, abs=1e-3)
    assert village.dossier.operation.tanks[0].reserve_m == pytest.approx(height, abs=1e-3)


def test_a_tender_line_gives_the_duty_of_its_work(village):
    said = {item.item: specification(item, village.dossier, village.words) for item in village.dossier.estimate.items}
    assert "floor 10.00\xa0m above the ground" in said["elevated_tank"]
    assert "F1 (chlorination, 18 g/h)" in said["chlorinator"]  # 4.93 L/s at 1 mg/L
    assert "inlet DN\xa065, outlet DN\xa080" in said["tank_pipework"]


def test_the_cure_of_a_gross_deficit_is_that_of_the_net_one():
    short = served(one_main(flow_lps=None, hours="0-12"))
    short["sources"][0]["yield_lps"] = 28
    text = text_of(short)
    assert "find 16.0 L/s more" in text
    assert "Find 2.0 L/s more" not in text


def test_a_half_is_rounded_up_and_an_english_name_keeps_its_own_noun():
    words = Words("en", names=Names({("tank", "T"): ("tank", "Old Water Tower")}))
    assert [words.number(value, places) for value, places in ((14.5, 0), (-0.125, 2), (1.005, 2))] == [
        "15",
        "−0.13",
        "1.01",
    ]
    assert words.show(["T", "R1", "R2"], form="le-tank") == "Old Water Tower (T) and tanks R1 and R2"
