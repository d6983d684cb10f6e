"""The five published studies, against their own or independently recomputed figures."""

import random
from functools import cache

import pytest
import yaml
from support import copy_example, disagreements, summary

from aep_steps.dossier.changes import differences
from aep_steps.project.bundle import EXAMPLES

STUDIES = sorted(path.parent.name for path in EXAMPLES.glob("*/expected.csv"))


@cache
def figures(name):
    return summary(EXAMPLES / name)


@pytest.mark.parametrize("name", STUDIES)
def test_every_expected_figure(name):
    assert disagreements(EXAMPLES / name, figures(name)) == []


def shuffle_records(node, generator):
    for value in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        shuffle_records(value, generator)
    if isinstance(node, list) and node and isinstance(node[0], dict):
        generator.shuffle(node)


@pytest.mark.parametrize("name", STUDIES)
def test_the_order_of_rows_changes_no_figure(name, tmp_path):
    folder, generator = copy_example(name, tmp_path / name), random.Random(4)
    for table in folder.glob("*.csv"):
        header, *rows = table.read_text(encoding="utf-8").splitlines()
        table.write_text("\n".join([header, *generator.sample(rows, len(rows))]), encoding="utf-8")
    project = yaml.safe_load((folder / "project.yaml").read_bytes())
    shuffle_records(project, generator)
    (folder / "project.yaml").write_text(yaml.safe_dump(project, allow_unicode=True), encoding="utf-8")
    moved = [change.path for change in differences(figures(name), summary(folder), tolerance=1e-9)]
    # Lists follow the order of the rows; their figures are in the totals, which are compared.
    assert [path for path in moved if not {"items", "details", "remaining"} & set(path)] == []
