import re

import pytest
from support import summary

from aep_steps.project.bundle import ROOT


def test_the_tutorial_study_runs_as_written(tmp_path):
    page = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    for language, name in (("yaml", "project.yaml"), ("csv", "pipes.csv")):
        (tmp_path / name).write_text(re.search(rf"```{language}\n(.*?)```", page, re.DOTALL)[1], encoding="utf-8")
    peak_day_litres = 5000 * 1.015**33 * 150 * 1.2 * 1.2
    assert summary(tmp_path)["mains"]["F1-R1"]["flow_lps"] == pytest.approx(peak_day_litres / (20 * 3600), rel=1e-3)
