"""Exported identifiers are ones that EPANET 2.2 reads as we mean them, and the file says what each stands for."""

import re

import pytest
from bare_epanet import bare_run
from hypothesis import given, settings
from hypothesis import strategies as st
from support import dossier, one_main, result, steel
from test_distribution_feeds import with_zone
from test_distribution_sizing import study

from aep_steps.operation.inp_writer import InpWriter

NAMES = ["Multan", "mULT", "مدرسة", "Rue à " + "rallonge " * 9 + "1", "[END]", "Plain"]
MODEL = (
    '[JUNCTIONS]\nMulté 0 2 {0}\n"multi 2" 0 3\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R Multé 100 100 120\n'
    '2 Multé "multi 2" 100 100 120\n[PATTERNS]\n{0} 2\n[CONTROLS]\nLINK 2 OPEN IF NODE Multé ABOVE 1\n'
    "[OPTIONS]\nUNITS LPS\nPATTERN {0}\n"
).format("day")


def whole_scheme():
    nodes, pipes = [(name, 120, 0) for name in NAMES], [(("T", name), 100) for name in NAMES]
    network = study(nodes, pipes, sizes=steel(), head_loss="darcy")
    network["distribution"]["networks"][0] |= {"id": "1", "feeds": [{"tank": "T"}]}
    scheme = one_main()
    scheme["tanks"][0]["serves"] = ["Z"]
    return with_zone(scheme | network | {"catalogues": scheme["catalogues"] | network["catalogues"]}, 3000)


def node_names(text):
    """By its true name, the identifier of each junction."""
    legend = dict(re.findall(r"(?m)^; node (\S+) = (.*)$", text))
    rows = text.partition("[JUNCTIONS]\n")[2].partition("\n[")[0].split("\n")
    written = [words[0] for row in rows if (words := row.partition(";")[0].split())]
    assert not any(name.upper().startswith("MULT") for name in written)
    return {legend.get(name, name): name for name in written}


def test_every_file_of_a_scheme_names_its_nodes_safely():
    found = dossier(whole_scheme())
    files = found.networks[0].exports() | found.results("operation")[0].exports()
    assert len(files) == 3
    for data in files.values():
        names, pressures = node_names(data.decode()), bare_run(data.decode("latin-1"))[1]
        assert names["Plain"] == "Plain"
        assert all(pressures[names[name]][0] > 30 for name in NAMES)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_user_s_model_is_renamed_only_in_its_exports(encoding):
    given = {"distribution": {"networks": [{"id": "net", "inp": "a.inp"}]}}
    found = result("distribution", given, {"a.inp": MODEL.encode(encoding)})
    assert [node.id for node in found.nodes] == ["Multé", "multi 2", "R"]
    for data in found.exports().values():
        assert node_names(data.decode(encoding)).keys() == {"Multé", "multi 2"}
        assert bare_run(data.decode("latin-1"))[2]["1"][0] == pytest.approx(10)


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.text(min_size=1) | st.sampled_from([*NAMES, "1", "aep_node1", "x" * 31]), max_size=6))
def test_any_name_gives_one_plain_word_of_its_own(names):
    writer = InpWriter()
    written = [writer.name("curve", name) for name in names]
    assert len(set(written)) == len(names)
    assert all(re.fullmatch(r"(?i)(?!mult|1$)[\w.+/-]{1,30}", name, re.ASCII) for name in written)
    assert writer.text([]).count("\n; curve ") == sum(a != b for a, b in zip(names, written, strict=True))
