"""Build studies, and compute them in memory or through the real command."""

import csv
import html
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from functools import reduce
from pathlib import Path

import pytest
import yaml
from in_memory import Computed

from aep_steps.dossier.summary import summarise
from aep_steps.project.bundle import EXAMPLES, ROOT
from aep_steps.project.errors import InputError
from aep_steps.project.load import load_study
from aep_steps.report.outline.contents import Imprint, Outline

FAULTS = Path(__file__).parent / "faults"
NETWORKS = ROOT.parent / "shared" / "networks"
CASES = ROOT.parent / "shared" / "cases"
# The studies of the checkout never change, so each of their steps is computed once.
_KEPT = {}
needs_cases = pytest.mark.skipif(not CASES.is_dir(), reason="the shared cases are not beside the checkout")
needs_networks = pytest.mark.skipif(
    not NETWORKS.is_dir(), reason="the public EPANET models are not beside the checkout"
)


def steel(*sizes, pn_bar=25, roughness_mm=0.4):
    return [
        {"dn": dn, "bore_mm": dn, "wall_mm": 5, "material": "steel", "pn_bar": pn_bar, "roughness_mm": roughness_mm}
        | {"price_per_m": round(60 + 0.01 * dn**1.8)}
        for dn in sizes or (80, 100, 150, 200, 250, 300, 400, 500)
    ]


def one_main(kind="pumped", start=100, end=160, **main):
    """A source, a main of 2 km that carries 30 L/s, and a tank."""
    return {
        "catalogues": {"steel": steel()},
        "economics": {"energy_price_per_kwh": 0.2},
        "sources": [{"id": "S", "kind": "spring", "ground_m": start}],
        "tanks": [{"id": "T", "floor_m": end - 4, "water_depth_m": 4, "existing_m3": 200}],
        "adduction": {
            "catalogue": "steel",
            "singular_loss_pct": 0,
            "mains": [{"id": "M", "from": "S", "to": "T", "kind": kind, "length_m": 2000, "flow_lps": 30} | main],
        },
    }


def write_study(folder, study, files=None):
    folder.mkdir(parents=True, exist_ok=True)
    whole = {"format": 1, "study": {"title": "Essai"}} | study
    (folder / "project.yaml").write_text(yaml.safe_dump(whole, allow_unicode=True, sort_keys=False), encoding="utf-8")
    for name, content in (files or {}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def copy_example(name, folder):
    return Path(shutil.copytree(EXAMPLES / name, folder, ignore=shutil.ignore_patterns("results", ".*")))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def load(study, files=None):
    if isinstance(study, Path):
        return load_study(study)
    with tempfile.TemporaryDirectory() as folder:
        return load_study(write_study(Path(folder), study, files))


def refusal(study, files=None):
    with pytest.raises(InputError) as caught:
        load(study, files)
    return str(caught.value)


def computed(study, files=None):
    """The results of a study, each computed when it is first asked for."""
    if not (isinstance(study, Path) and study.is_relative_to(ROOT)):
        return Computed(load(study, files))
    if study not in _KEPT:
        _KEPT[study] = Computed(load(study))
    return _KEPT[study]


def result(step, study, files=None):
    return computed(study, files).all(step)[0]


def dossier(study, files=None):
    return computed(study, files).dossier()


def summary(study, files=None):
    return summarise(dossier(study, files))


def check(found, code):
    return next(each for each in found.checks if each.code == code)


def aep(*arguments, status=0, **options):
    command = [sys.executable, "-m", "aep_steps", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == status, done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    return done.stdout + done.stderr


def published(folder):
    results = folder / "results"
    return {path.relative_to(results).as_posix(): path.read_bytes() for path in results.rglob("*") if path.is_file()}


def read_summary(folder):
    return json.loads((folder / "results" / "summary.json").read_bytes())


def _agrees(found, value, tolerance):
    if found is None or isinstance(found, str):
        if value.startswith(("~", "!~")):
            return bool(re.search(value.partition("~")[2], str(found))) == value.startswith("~")
        return found in value.split("|")
    if value[:2] in ("<=", ">="):
        return found <= float(value[2:]) if value[0] == "<" else found >= float(value[2:])
    margin = abs(float(value)) * float(tolerance[:-1]) / 100 if tolerance.endswith("%") else float(tolerance or 0)
    return abs(found - float(value)) <= margin


def _of_the_run(folder, figures):
    """What expected.csv may ask besides the summary's own paths."""
    billed, places = Counter(), defaultdict(lambda: defaultdict(str))
    for item in figures.get("estimate", {}).get("items", []):
        billed[item["item"]] += item["quantity"]
    for name, main in figures.get("works", {}).items():
        for fitting in main["fittings"]:
            places[name][fitting["kind"]] += f"{fitting['chainage_m']:.0f} "
    checks = [check for subjects in figures["checks"].values() for check in subjects.values()]
    failed = sum(check["status"] == "fail" and "variant" not in check for check in checks)
    return {"said": " ".join(load(folder).warnings), "failed": failed, "billed": billed, "at": places}


def disagreements(folder, figures):
    """The rows of a study's expected.csv that its summary misses."""
    with (folder / "expected.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert rows
    wrong, figures = [], figures | {"run": _of_the_run(folder, figures)}
    for row in rows:
        found = reduce(
            lambda tree, key: tree[int(key) if isinstance(tree, list) else key], row["path"].split("/"), figures
        )
        wrong += [] if _agrees(found, row["value"], row["tolerance"]) else [(row["path"], found, row["value"])]
    return wrong


def html_of(study, files=None, language=None):
    loaded = load(study, files)
    identity = loaded.study.study.model_copy(update={"language": language or "fr"})
    outline = Outline(
        loaded.study.model_copy(update={"study": identity}), dossier(study, files), loaded.attachments, None, Imprint()
    )
    return outline, "\n".join(part.html for part in outline.parts())


def text_of(study, files=None):
    """The English memo, as one line."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", html_of(study, files, "en")[1])).split())


def served(study, people=12_000):
    zone = {"id": "Z", "population": people, "census_year": 2040, "growth_pct": 0, "dotation_lpd": 150}
    study["tanks"][0]["serves"] = ["Z"]
    return study | {"demand": {"horizons": [2040], "zones": [zone]}}
