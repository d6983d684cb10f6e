"""An edition of a study as it was published: its inputs and its figures, from a results folder or an archive."""

import io
import json
import zipfile
import zlib
from dataclasses import dataclass
from typing import Any

from aep_steps.project import limits
from aep_steps.project.errors import InputError
from aep_steps.project.files import Files

INPUTS_FILE = "results/inputs.json"
SUMMARY_FILE = "results/summary.json"
ARCHIVED_STUDY = "study/"
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, OSError)


@dataclass(frozen=True)
class Edition:
    inputs: dict[str, Any]
    summary: dict[str, Any]


def edition_from(name: str, inputs: bytes, summary: bytes) -> Edition:
    try:
        edition = Edition(json.loads(inputs), json.loads(summary))
    except (ValueError, RecursionError):
        raise InputError(f'the results of "{name}" are damaged. Run that study again.') from None
    if not (
        isinstance(edition.inputs, dict)
        and isinstance(edition.summary, dict)
        and isinstance(edition.inputs.get("study"), dict)
    ):
        raise InputError(f'"{name}" does not hold the results of a study.')
    return edition


def archived_edition(name: str, archive: bytes) -> Edition:
    try:
        with zipfile.ZipFile(io.BytesIO(archive)) as package:
            members = [package.getinfo(ARCHIVED_STUDY + file) for file in (INPUTS_FILE, SUMMARY_FILE)]
            if any(member.file_size > limits.UNPACKED_BYTES for member in members):
                raise InputError(f'"{name}" unpacks to more than {limits.UNPACKED_BYTES // 1_000_000} MB.')
            return edition_from(name, *(package.read(member) for member in members))
    except (KeyError, *ZIP_ERRORS):
        raise InputError(f'"{name}" is not an archive made by `aep archive`, or it is damaged.') from None


def read_edition(files: Files, name: str) -> Edition:
    if files.exists(name):
        return archived_edition(name, files.read(name, most_bytes=limits.UNPACKED_BYTES))
    results = [f"{name.rstrip('/')}/{file}" for file in (INPUTS_FILE, SUMMARY_FILE)]
    if not all(map(files.exists, results)):
        raise InputError(
            f'"{name}" is neither an archive nor a study with results. Run `aep run` or `aep archive` on it first.'
        )
    if files.locate(results[0]).resolve() == files.folder / INPUTS_FILE:
        raise InputError("a study cannot be its own previous issue. Name an archive, or a copy, of that issue.")
    return edition_from(name, *(files.read(file, most_bytes=limits.UNPACKED_BYTES) for file in results))
