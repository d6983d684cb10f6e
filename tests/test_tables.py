"""One reader behind every table."""

import csv
import io
import zipfile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from saved_forms import FORMS
from support import copy_example, load, one_main, refusal

from aep_steps.project import limits
from aep_steps.project.bundle import EXAMPLES
from aep_steps.project.errors import InputError
from aep_steps.project.numbers import Notation, NumberError, parse_number

STUDIES = sorted(path.parent.name for path in EXAMPLES.glob("*/expected.csv"))
HEADER = "id,from,to,kind,length_m,flow_lps\n"


def with_mains_in(name):
    study = one_main()
    study["adduction"]["mains"] = name
    return study


def mains(content, name="mains.csv"):
    return load(with_mains_in(name), {name.partition("#")[0]: content}).study.adduction.mains


def refused(content, name="mains.csv"):
    return refusal(with_mains_in(name), {name.partition("#")[0]: content})


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", STUDIES)
def test_every_table_of_the_studies_in_every_form(name, form, tmp_path):
    """The steps see nothing but the loaded study, so the same study gives the same figures."""
    folder, (suffix, save) = copy_example(name, tmp_path / name), FORMS[form]
    project = (folder / "project.yaml").read_text(encoding="utf-8")
    for table in [path for path in folder.glob("*.csv") if path.name in project]:
        rows = list(csv.reader(table.read_text(encoding="utf-8").splitlines()))
        table.unlink()
        table.with_suffix(suffix).write_bytes(save(rows))
    (folder / "project.yaml").write_text(project.replace(".csv", suffix), encoding="utf-8")
    assert load(folder).plain == load(EXAMPLES / name).plain


@given(
    st.lists(
        st.tuples(st.text("abcéÉ -_;,\"'=", min_size=1, max_size=8), st.integers(1, 99_999_999), st.integers(11, 999)),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from(sorted(FORMS)),
)
def test_any_records_survive_any_form(records, form):
    rows = [
        [f"n{index}{name}x".replace("  ", " "), "S", "T", "pumped", f"{length / 100:.2f}", f"{share / 10:.1f}"]
        for index, (name, length, share) in enumerate(records)
    ]
    suffix, save = FORMS[form]
    found = mains(save([["id", "from", "to", "kind", "length_m", "efficiency_pct"], *rows]), f"t{suffix}")
    assert [(main.id, main.length_m, main.efficiency_pct) for main in found] == [
        (" ".join(row[0].split()), float(row[4]), float(row[5])) for row in rows
    ]


@given(
    st.binary(max_size=200), st.sampled_from([b"", HEADER.encode(), b"PK\x03\x04", b"\xff\xfe", b"\xd0\xcf\x11\xe0"])
)
def test_any_bytes_are_read_or_refused(noise, start):
    try:
        assert isinstance(mains(start + noise), list)
    except InputError as error:
        assert "mains" in str(error) or "project.yaml" in str(error)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1'234", 1234),
        ("0,125", 0.125),
        ("−2,5", -2.5),
        ("1,5E+03", 1500),
        ("١٢٫٥", 12.5),
        ("1.234.567", 1234567),
    ],
)
def test_numbers(text, value):
    assert parse_number(text, Notation())[0] == value


@pytest.mark.parametrize("text", ["12 34", "1,2,3", "abc", "nan", "1,234", "1.2.3"])
def test_what_is_not_one_number(text):
    with pytest.raises(NumberError):
        parse_number(text, Notation())


def test_two_readings_are_settled_by_the_file_or_refused_by_name():
    assert mains(HEADER + 'M,S,T,pumped,"1,234","2,5"')[0].length_m == 1.234
    assert mains(HEADER + 'M,S,T,pumped,"1,234",2.5')[0].length_m == 1234
    assert 'mains.csv, line 2, column "length_m": "1,234" has two readings' in refused(
        HEADER + 'M,S,T,pumped,"1,234",25'
    )
    assert '"1.234" has two readings' in refused("id;from;to;kind;length_m;flow_lps\nM;S;T;pumped;1.234;2,5")


@pytest.mark.parametrize("header", ["Débit (m³/h)", "flow_m3h", "Q en m3/h", "flow_lps [m3/h]"])
def test_a_unit_in_a_header_is_converted(header):
    assert mains(f"id;de;vers;type;L (km);{header}\nM;S;T;Refoulement;1,5;36")[0].model_dump(
        include={"length_m", "flow_lps"}
    ) == {"length_m": 1500, "flow_lps": 10}


def test_units_in_their_own_row_or_in_the_cells():
    assert mains("id,from,to,kind,longueur\n,,,,km\nM,S,T,pumped,2")[0].length_m == 2000
    assert mains(HEADER + "M,S,T,pumped,2 km,36 m³/h")[0].flow_lps == 10


def test_a_record_named_total_is_kept():
    assert len(mains(HEADER + "M,S,T,pumped,100,5\nTotal,S,T,pumped,70,3")) == 2


def test_windows_1256_where_the_study_names_it():
    files = {"mains.csv": (HEADER + "القناة,S,T,pumped,9,5").encode("cp1256")}
    study = with_mains_in("mains.csv")
    assert "windows-1256" in refusal(study, files)
    assert (
        load(study | {"study": {"title": "x", "encoding": "windows-1256"}}, files).study.adduction.mains[0].id
        == "القناة"
    )


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            HEADER.replace("length_m", "lenght") + "M,S,T,pumped,9,5",
            'unknown column "lenght". Did you mean "length_m"?',
        ),
        (HEADER.replace("length_m", "Longueur (kg)") + "M,S,T,pumped,9,5", '"kg" is not a unit of length_m'),
        (HEADER + "M,S,T,pumped,9,5,5", "decimal commas"),
        (HEADER + "M,S,T,pumped,9,5,\nN,S,T,pumped,9,", "decimal commas"),
        (HEADER + 'M,S,T,pumped,9,"5\nN,S,T,pumped,9,5', "line 2: a cell never ends"),
        (HEADER + "M,S,T,pumped,9,5 %", "not a number of L/s"),
        (HEADER + "M,S,T,pumped,,5", 'line 2, column "length_m": it is missing'),
        ("id,from,to,kind,length_m,Longueur\nM,S,T,pumped,9,9", "are both length_m"),
        ("id,from,to,kind\nM,S,T,pumped", 'the column "length_m" is missing'),
        ("M,S,T,pumped,9,5", "no header row"),
        ("", "no header row"),
        (b"PK\x03\x04 broken", "cannot be read"),
    ],
)
def test_a_faulty_table_is_explained(content, expected):
    assert expected in refused(content)


def workbook(fill):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.add_worksheet("Notes").write(0, 0, "see the next sheet")
        sheet = book.add_worksheet("Conduites")
        sheet.write_row(0, 0, [*HEADER.strip().split(","), "hours"])
        sheet.write_row(1, 0, ["M", "S", "T", "pumped", 9, 5])
        fill(book, sheet)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("fill", "expected"),
    [
        (
            lambda book, sheet: sheet.write_formula(1, 5, "=1/0", None, "#DIV/0!"),
            'sheet Conduites, row 2, column "flow_lps": the cell holds #DIV/0!',
        ),
        (lambda book, sheet: sheet.write_formula(1, 5, "=2+3", None, ""), "never calculated"),
        (lambda book, sheet: sheet.write_number(1, 6, 45000, book.add_format({"num_format": "d-mmm"})), "into a date"),
        (lambda book, sheet: sheet.write(1_000_000, 16_000, "x"), "past row"),
    ],
)
def test_a_faulty_cell_is_never_taken_for_an_empty_one(fill, expected):
    assert expected in refused(workbook(fill), "data.xlsx#Conduites")


def test_sheets_are_named_and_merged_cells_count_for_each_row():
    def fill(book, sheet):
        sheet.write_row(2, 0, ["N", "S", "T", "pumped", 7])
        sheet.merge_range(1, 6, 2, 6, "0-12")

    assert [main.hours for main in mains(workbook(fill), "data.xlsx#conduites")] == ["0-12", "0-12"]
    assert "several sheets" in refused(workbook(fill), "data.xlsx")
    assert 'Did you mean "Conduites"' in refused(workbook(fill), "data.xlsx#Conduit")


def test_limits(monkeypatch):
    assert "rows" in refused(HEADER + "M,S,T,pumped,9,5\n" * (limits.ROWS + 1))
    assert "larger than the limit" in refused(b"x" * (limits.FILE_BYTES + 1))
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("xl/workbook.xml", " " * 2000)
    assert "unpacks to over" in refused(buffer.getvalue(), "data.xlsx")


def test_a_path_as_windows_writes_it():
    study = with_mains_in("Données\\MAINS.csv")
    assert load(study, {"données/mains.csv": HEADER + "M,S,T,pumped,9,5"}).study.adduction.mains[0].id == "M"
