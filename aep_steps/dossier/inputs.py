"""The study as it was understood, whatever the form of its files: results/inputs.json."""

from typing import Any

from aep_steps.core.hashes import checksum, compact_json, fingerprint
from aep_steps.project.load import LoadedStudy


def attached_files(loaded: LoadedStudy) -> dict[str, str]:
    """The checksum of each model, picture, chapter and template."""
    attached = loaded.attachments
    files = {name: model.data for name, model in attached.models.items()} | attached.assets
    files |= {name: text.encode() for name, text in (attached.texts | attached.templates).items()}
    survey = attached.survey
    if survey.relief or survey.bends or survey.bare_routes:
        files["maps"] = compact_json(survey).encode()
    return {name: checksum(files[name]) for name in sorted(files)}


def inputs_of(loaded: LoadedStudy) -> dict[str, Any]:
    return {"format": 1, "study": loaded.plain, "files": attached_files(loaded)}


def written_keys(loaded: LoadedStudy) -> str:
    """Which keys were written matters to the memo: its annex of assumptions tells them from the defaults."""
    return fingerprint(loaded.study.model_dump(mode="json", exclude_unset=True, exclude={"study", "memo"}))
