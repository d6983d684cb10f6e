"""The checks of a run, as the terminal tells them."""

import json
from math import inf

import yaml

from aep_steps.cli.terminal import warn
from aep_steps.core.results import Check
from aep_steps.core.waivers import WAIVER, judged, lapses, terms_of
from aep_steps.project.load import LoadedStudy
from aep_steps.report.words import Words
from aep_steps.workflow.places import RESULTS
from aep_steps.workflow.publishing import Manifest, is_published
from aep_steps.workflow.request import FIGURES, Request

# The templates that count or list the checks, and a name that each uses if it knows of waivers.
_TELL_OF_WAIVERS = {
    "review.html": "dossier.accepted",
    "chapters/summary.html": "dossier.accepted",
    "chapters/conclusion.html": "dossier.accepted",
    "annexes/checks.html": "waiver_rows",
}


def _summarised(request: Request) -> list[tuple[Check, str | None]]:
    """Each with its variant, where that is not the one detailed."""
    listed = json.loads((request.folder / RESULTS / "summary.json").read_bytes())["checks"]
    return [
        (Check(code=code, subject=subject, **entry), variant)
        for code, entries in listed.items()
        for subject, entry in entries.items()
        for variant in [entry.pop("variant", None)]
    ]


def _checks_of(request: Request) -> list[Check]:
    """Those of the design retained or, of one step and what it needs, those of every variant."""
    if is_published(Request(request.loaded, FIGURES)):
        return [check for check, variant in _summarised(request) if variant is None]
    results, waivers = request.folder / RESULTS, request.loaded.study.waivers
    steps = [name for name in Manifest.of(request.folder).files if name.startswith("steps/")]
    found = [Check(**entry) for name in steps for entry in json.loads((results / name).read_bytes())["checks"]]
    checks = judged(found, waivers)
    return checks + lapses(waivers, checks, partial=True)


def report_checks(request: Request) -> bool:
    """Whether any fails, and is not accepted."""
    study, checks = request.loaded.study, _checks_of(request)
    words, rows = Words("en", study.study.currency), {each.key: each for each in study.waivers}
    accepted = [each for each in checks if each.waiver]
    failed, warned = ([each for each in checks if each.standing == status] for status in ("fail", "warn"))
    tally = f"{len(checks)} checks: {len(failed)} failed, {len(warned)} with a warning"
    print(f"{tally}, {len(accepted)} accepted." if accepted else f"{tally}.")
    for each in failed:
        print(f"  FAIL {each.key}: {f'Follows from {each.cause}.' if each.cause else words.finding(each)}")
    for each in accepted:
        print(f"  ACCEPTED {each.key}: {words.finding(each)} Reason: {each.waiver}")
        if loose := {key: value for key, value in terms_of(each).items() if getattr(rows[each.key], key) in (None, [])}:
            print(f"    To accept no more than this, add to its row: {_flow(loose)[1:-1]}")
    warn(_lapse(each, words) for each in warned if each.code == WAIVER)
    return bool(failed)


def _lapse(warning: Check, words: Words) -> str:
    details = warning.details
    missing = f" Not among its `faults`: {words.show(details['faults'])}." if "faults" in details else ""
    return f"waivers, {details['check']}/{details['of']}: {words.finding(warning)} {words.cure(warning)}{missing}"


def _flow(row: dict[str, object]) -> str:
    return yaml.safe_dump(row, default_flow_style=True, sort_keys=False, allow_unicode=True, width=inf).strip()


def waiver_rows(request: Request) -> list[str]:
    """For project.yaml. Their reasons are left empty, so that none is valid until someone has given one."""
    words, lines = Words("en", request.loaded.study.study.currency), []
    for check, variant in _summarised(request):
        if check.standing in (("fail",) if variant else ("warn", "fail")) and check.code != WAIVER:
            where = f", in variant {variant}" if variant else ""
            lines.append(f"  # {words.term('status', check.status)}{where}: {words.finding(check)}")
            lines.append(f"  - {_flow(terms_of(check) | {'reason': ''})}")
    return ["waivers:", *lines] if lines else ["# No check is missed that is not already accepted."]


def outdated_templates(loaded: LoadedStudy) -> list[str]:
    own = loaded.attachments.templates if loaded.study.waivers else {}
    return [
        f"the study's template {name} does not know of waivers, so it shows an accepted deviation as a failure or a "
        f"warning. Copy it again from this release."
        for name, sign in _TELL_OF_WAIVERS.items()
        if name in own and sign not in own[name]
    ]
