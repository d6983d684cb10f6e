"""What has changed since a study's previous issue, in the memo's language."""

from dataclasses import dataclass
from typing import Any

from aep_steps.core.hashes import plain
from aep_steps.dossier.changes import Change, input_changes
from aep_steps.dossier.results import Dossier
from aep_steps.dossier.summary import summarise
from aep_steps.dossier.tables import consequences
from aep_steps.project.edition import Edition
from aep_steps.project.schema.study import Study
from aep_steps.report.words import Words


@dataclass(frozen=True)
class Row:
    subject: str
    quantity: str
    old: str
    new: str


@dataclass(frozen=True)
class Revision:
    previous: str | None
    inputs: list[Row]
    consequences: list[Row]


def _value(value: Any, key: str, words: Words) -> str:
    if value is ...:
        return words("changes.present")
    if isinstance(value, list):
        return (
            words("changes.rows", count=len(value))
            if value and isinstance(value[0], dict)
            else " ; ".join(words.show(each, key, "g") for each in value) or words.show(None)
        )
    return words.show(value, key, "g")


def _input(change: Change, words: Words) -> Row:
    section, *middle, key = change.path if len(change.path) > 1 else (*change.path, "")

    def named(name: str) -> str:
        """A row of the prices goes by its item, then its size."""
        item, _, size = name.partition(" ")
        priced = "prices" in middle and words.has(f"item.{item}")
        return f"{words.term('item', item)} {size}".strip() if priced else words.term("section", name)

    subject = " ".join(map(named, [section, *middle]))
    if section == "files":
        return Row(subject, key, *(words.show(value and value[:8]) for value in (change.old, change.new)))
    setting = f"setting.{'.'.join(change.path)}"
    whole = ... in (change.old, change.new)
    label = (
        words(setting)
        if words.has(setting)
        else named(key)
        if whole and "prices" in middle
        else key
        if whole
        else words.term("column", key)
    )
    return Row(subject, label, _value(change.old, key, words), _value(change.new, key, words))


def revision_of(previous: Edition | None, study: Study, files: dict[str, str], dossier: Dossier) -> Revision | None:
    """The cover's own data and the firm's chapters are left out: only what bears on the design is listed."""
    if previous is None:
        return None
    words = Words(study.study.language, study.study.currency)
    current = Edition({"study": study.model_dump(mode="json"), "files": files}, plain(summarise(dossier)))
    changes = [
        change
        for change in input_changes(previous, current)
        if change.path[0] not in ("study", "memo") and (change.path[0] != "files" or change.path[-1] in files)
    ]
    return Revision(
        previous=previous.inputs["study"].get("study", {}).get("revision"),
        inputs=[_input(change, words) for change in changes],
        consequences=[Row(*words.change(change)) for change in consequences(previous, current)],
    )
