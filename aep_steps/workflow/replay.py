"""Run a study again in a scratch folder: to verify an archive, or to compare a study that has not been run."""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import checksum, readable_json
from aep_steps.dossier.changes import Change
from aep_steps.project import limits
from aep_steps.project.bundle import CONFIG_OVERLAY_VARIABLE
from aep_steps.project.edition import (
    ARCHIVED_STUDY,
    INPUTS_FILE,
    SUMMARY_FILE,
    ZIP_ERRORS,
    Edition,
    archived_edition,
    edition_from,
)
from aep_steps.project.errors import InputError
from aep_steps.project.files import RELOCATIONS
from aep_steps.project.load import load_study
from aep_steps.workflow.archive import ARCHIVE_FORMAT, ARCHIVED_CONFIG, CHECKSUMS, INDEX, archived_inputs
from aep_steps.workflow.places import RESULTS, WORK_FOLDER
from aep_steps.workflow.publishing import is_published
from aep_steps.workflow.releases.corrections import Corrected, compare
from aep_steps.workflow.releases.legacy import completed_config
from aep_steps.workflow.request import FIGURES, Request

_MOST_MEMBERS = 20_000


@dataclass(frozen=True)
class Verdict:
    damaged: list[str]
    corrected: list[Corrected]
    differences: list[Change]
    figures: int
    made_with: str


def own_command(*arguments: str) -> list[str]:
    # -P keeps the current folder, which may be a study, off the import path.
    return [sys.executable, "-P", "-m", "aep_steps", *arguments]


def _replayed(name: str, inputs: dict[str, bytes], relocations: dict[str, str], config: dict[str, bytes]) -> Edition:
    with tempfile.TemporaryDirectory(prefix="aep-replay-") as scratch:
        study, overlay = Path(scratch, "study"), Path(scratch, "config")
        for folder, files in (
            (study, inputs | {RELOCATIONS.as_posix(): readable_json(relocations)}),
            (overlay, config),
        ):
            for file, data in files.items():
                write_atomically(folder / file, data)
        environment = os.environ | ({CONFIG_OVERLAY_VARIABLE: str(overlay)} if config else {})
        command = own_command("run", str(study), "--only", "summary")
        done = subprocess.run(
            command, env=environment, capture_output=True, encoding="utf-8", errors="replace", check=False
        )
        if done.returncode:
            said = [line.removeprefix("error: ") for line in done.stderr.strip().splitlines()] or ["it stopped"]
            raise InputError(f"{name} cannot be replayed:", *said[-12:])
        return edition_from(name, *((study / file).read_bytes() for file in (INPUTS_FILE, SUMMARY_FILE)))


def _is_safe(name: str) -> bool:
    path = PurePosixPath(name)
    return not (path.is_absolute() or ".." in path.parts or "\\" in name or ":" in name[:2] or path.as_posix() != name)


def _members(archive: Path) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(archive) as package:
            entries = [entry for entry in package.infolist() if not entry.is_dir()]
            if len(entries) > _MOST_MEMBERS or sum(entry.file_size for entry in entries) > 3 * limits.UNPACKED_BYTES:
                raise InputError(f"{archive} unpacks to far more than any study. It was not opened.")
            names = [entry.filename for entry in entries]
            if unsafe := [name for name in names if not _is_safe(name)]:
                raise InputError(
                    f'{archive} holds the unsafe name "{unsafe[0]}", which leads out of its folder. It was not '
                    f"unpacked."
                )
            if len(set(names)) < len(names):
                raise InputError(f"{archive} holds two files under one name. It was not unpacked.")
            return {entry.filename: package.read(entry) for entry in entries}
    except ZIP_ERRORS as error:
        raise InputError(f"{archive} cannot be read as a zip ({error}). Name a file made by `aep archive`.") from None


def _index(archive: Path, members: dict[str, bytes]) -> dict[str, Any]:
    try:
        index = json.loads(members[INDEX])
        well_formed = all(isinstance(place, str) for place in index["relocations"].values()) and CHECKSUMS in members
    except (KeyError, ValueError, TypeError, AttributeError):
        well_formed = False
    if not well_formed:
        raise InputError(f"{archive} has no {INDEX} or no {CHECKSUMS}. Name a file made by `aep archive`.")
    if index.get("format") != ARCHIVE_FORMAT:
        raise InputError(
            f"{archive} is of format {index.get('format')}, and this version reads {ARCHIVE_FORMAT}. Upgrade AEP "
            f"Dossier."
        )
    return dict(index)


def _damage(members: dict[str, bytes]) -> list[str]:
    listed = {line[66:]: line[:64] for line in members[CHECKSUMS].decode(errors="replace").splitlines()}
    found = {name: checksum(data) for name, data in members.items() if name != CHECKSUMS}
    problems = {name: "its checksum differs" for name in listed if listed[name] != found.get(name)}
    problems |= dict.fromkeys(listed.keys() - found.keys(), "missing")
    problems |= dict.fromkeys(found.keys() - listed.keys(), "not in the list of checksums")
    return [f"{name}: {problems[name]}" for name in sorted(problems)]


def _count(tree: Any) -> int:
    return sum(map(_count, tree.values() if isinstance(tree, dict) else tree)) if isinstance(tree, dict | list) else 1


def verify(archive: Path) -> Verdict:
    members = _members(archive)
    index, damaged = _index(archive, members), _damage(members)

    def under(prefix: str) -> dict[str, bytes]:
        return {name.removeprefix(prefix): data for name, data in members.items() if name.startswith(prefix)}

    # Neither the results nor a cache is unpacked: they could stand in for the calculation.
    inputs = {
        name: data
        for name, data in under(ARCHIVED_STUDY).items()
        if name.split("/")[0].lower() not in (RESULTS.name, WORK_FOLDER.name)
    }
    made_with = str(index.get("aep_dossier"))
    try:
        old = archived_edition(str(archive), archive.read_bytes())
        config = completed_config(under(ARCHIVED_CONFIG), made_with)
        new = _replayed(str(archive), inputs, index["relocations"], config)
    except InputError as error:
        if not damaged:
            raise
        return Verdict([*damaged, *error.messages], [], [], 0, made_with)
    return Verdict(damaged, *compare(old, new, made_with), _count(old.summary), made_with)


def edition_of(path: Path) -> Edition:
    """An archive as it was issued, or a study as it now stands. Neither is written to."""
    if path.is_file() and path.suffix not in (".yaml", ".yml"):
        return archived_edition(str(path), path.read_bytes())
    folder = path.parent if path.is_file() else path
    request = Request(load_study(folder), FIGURES)
    if is_published(request):
        return edition_from(str(path), *((folder / file).read_bytes() for file in (INPUTS_FILE, SUMMARY_FILE)))
    return _replayed(str(path), *archived_inputs(request), config={})
