"""The waivers, as far as they can be judged before the checks are made."""

from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.names import folded, nearest, suggestion
from aep_steps.project.schema.study import Study
from aep_steps.project.sentences import check_names, reasons_of
from aep_steps.project.validation.common import Findings, repeats

_LISTING = "`aep waivers` gives the row of each check that is missed."


def _subjects(study: Study) -> list[str]:
    mains, networks = study.adduction.mains, study.distribution.networks if study.distribution else []
    names = [each.id for rows in (mains, study.tanks, study.sources, study.junctions, networks) for each in rows]
    names += [each.variant for rows in (mains, study.tanks) for each in rows if each.variant]
    if study.demand:
        names += [*(zone.id for zone in study.demand.zones), *map(str, study.demand.horizons)]
    return list(dict.fromkeys(names + ([study.irrigation.source.node] if study.irrigation else [])))


def _unknown_code(path: KeyPath, written: str, known: dict[str, list[str]]) -> Finding:
    """The memo gives a check's name, so that is often what is typed, and two checks may have the same."""
    spellings = {code: [folded(name) for name in (code, *names)] for code, names in known.items()}
    close = nearest(written, [name for names in spellings.values() for name in names])
    meant = " or ".join(f'"{code}"' for code, names in spellings.items() if close in names)
    hint = f"Did you mean {meant}?" if meant else f"Write one of: {', '.join(sorted(known))}."
    if "/" in written:
        hint = "Write what comes before the slash here, and the rest under `subject`."
    return Finding(path, f'there is no check "{written}". {hint} {_LISTING}')


def findings(study: Study) -> Findings:
    if not study.waivers:
        return
    known, subjects = {code: names for code, names in check_names().items() if code != "waiver"}, _subjects(study)
    yield from repeats(("waivers",), "check", (each.key for each in study.waivers), "Keep one row for each check.")
    for index, waiver in enumerate(study.waivers):
        row = ("waivers", index)
        if not any(character.isalpha() for character in waiver.reason):
            yield Finding((*row, "reason"), "it gives no reason. Write why the deviation is accepted, and by whom.")
        if waiver.check not in known:
            yield _unknown_code((*row, "check"), waiver.check, known)
            continue
        reasons = reasons_of(waiver.check)
        for fault in waiver.faults:
            if fault not in reasons:
                yield Finding((*row, "faults"), f'{waiver.check} has no fault "{fault}". {suggestion(fault, reasons)}')
        # Only a warning: the subject may have left the study, and its waiver then lapses.
        if waiver.subject not in subjects and waiver.subject.partition(" · ")[0] not in subjects:
            yield Finding(
                (*row, "subject"),
                f'the study has no "{waiver.subject}", so this waiver accepts nothing. '
                f"{suggestion(waiver.subject, subjects)}",
                warning=True,
                needs=("mains", "tanks", "sources", "junctions", "networks", "zones", "horizons"),
            )
