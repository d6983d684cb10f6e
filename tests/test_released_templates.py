"""A study's own copy of a released template keeps working: whatever it uses must stay."""

import re
import zipfile
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from jinja2 import Environment
from markupsafe import Markup
from support import copy_example, dossier, load

from aep_steps.project.bundle import EXAMPLES
from aep_steps.project.edition import archived_edition
from aep_steps.project.errors import InputError
from aep_steps.report.outline.contents import Imprint, Outline
from aep_steps.report.outline.part import Part
from aep_steps.report.outline.revision import revision_of
from aep_steps.report.pdf.memo import Placed
from aep_steps.report.words import LANGUAGES, catalogue

ARCHIVES = Path(__file__).parent / "archives"
RAW_KEY = re.compile(r"\b(?:None|nan|inf|True|False|[a-z]+_[a-z_]+)\b|[{}]")
STUDIES = ("oued-zitoun", "ain-bessam")


@pytest.fixture(params=sorted(ARCHIVES.glob("templates-*.zip")), ids=lambda path: path.stem)
def released(request):
    with zipfile.ZipFile(request.param) as package:
        return {name: package.read(name).decode() for name in package.namelist()}


@cache
def computed(name):
    return load(EXAMPLES / name), dossier(EXAMPLES / name)


@cache
def issue_of(name, language):
    """With a previous issue, so that the chapter of changes is there."""
    loaded, results = computed(name)
    study = loaded.study.model_copy(update={"study": loaded.study.study.model_copy(update={"language": language})})
    previous = archived_edition("previous", (ARCHIVES / "oued-zitoun-0.1.0.zip").read_bytes())
    previous = replace(previous, summary=previous.summary | {"retained_variant": "X"})
    return study, results, revision_of(previous, study, {}, results) if name == "oued-zitoun" else None


@pytest.fixture(scope="module", autouse=True)
def compiled_once():
    """Compiling the same templates again for each memo would take most of the time."""
    with pytest.MonkeyPatch.context() as patch:
        compile_anew, codes = Environment.compile, {}

        def compile_once(environment, *source):
            if source not in codes:
                codes[source] = compile_anew(environment, *source)
            return codes[source]

        patch.setattr(Environment, "compile", compile_once)
        yield


def rendered(name, language, templates, only=None):
    """The text of a whole memo, or of the parts that one template fills, and the templates that it took."""
    study, results, revision = issue_of(name, language)
    outline = Outline(study, results, replace(computed(name)[0].attachments, templates=templates), revision, Imprint())
    if only:
        fill = outline.fill
        outline.fill = lambda part, template, **context: fill(part, template, **context) if template == only else part
    body = outline.parts()
    placed = [Placed(entry, 3, part.listed) for part in body for entry in part.entries]
    pages = [{"title": part.running_title, "landscape": part.landscape} for part in body]
    parts = [
        outline.fill(Part(""), "cover.html"),
        outline.fill(Part(""), "contents.html", placed=placed),
        outline.fill(Part(""), "furniture.html", pages=pages, first=2, last=len(pages) + 1),
        *body,
    ]
    html = "\n".join(
        outline.sandbox.fill("page.html", {"body": Markup(each.html), "language": language, "landscape": False})
        for each in parts
    )
    return re.sub(r"<[^>]*>", " ", html), {template.name for template in outline.sandbox.cache.values()}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", STUDIES)
def test_the_released_templates_work_together(released, name, language):
    text, taken = rendered(name, language, released)
    assert not RAW_KEY.findall(text)
    if name == "oued-zitoun":
        assert {each for each in released if each.endswith(".html")} <= taken


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", STUDIES)
def test_each_released_template_works_beside_those_of_today(released, name, language):
    for file in sorted(each for each in released if each.endswith(".html")):
        # No other template sees a chapter, an annex or the cover, so the rest of the memo need not be rendered.
        alone = "/" in file or file in ("cover.html", "furniture.html")
        text, _ = rendered(name, language, {file: released[file]}, file if alone else None)
        assert not RAW_KEY.findall(text), file


def test_their_sentences_stay_even_where_no_example_says_them(released):
    keys = set(re.findall(r'\bt\("([\w.]+)"[,)]', "".join(released.values())))
    assert len(keys) > 100
    assert keys <= catalogue().keys()


def test_a_study_may_still_hold_each_of_them(released, tmp_path):
    folder = copy_example("ain-bessam", tmp_path / "s")
    for name, text in released.items():
        (folder / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "templates" / name).write_text(text, encoding="utf-8")
    assert load(folder).attachments.templates.keys() == released.keys()


@pytest.mark.parametrize("lost", ["{{ gone }}", "{{ dossier.gone }}", '{{ t("front.gone") }}'])
def test_what_a_template_has_lost_would_be_noticed(lost):
    with pytest.raises(InputError, match="gone"):
        rendered("ain-bessam", "fr", {"cover.html": lost})
