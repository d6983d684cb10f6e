"""Read and validate a study folder."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from aep_steps.project import limits
from aep_steps.project.attachments import Attachments, collect
from aep_steps.project.completion import complete
from aep_steps.project.conformity import conform
from aep_steps.project.errors import InputError, KeyPath
from aep_steps.project.files import Files
from aep_steps.project.geo.mapping import read_maps
from aep_steps.project.reading import ABSENT, Reader, declared_encoding
from aep_steps.project.schema.study import Study
from aep_steps.project.text import decode
from aep_steps.project.validation import findings_of
from aep_steps.project.yaml_tree import read_yaml

PROJECT_FILE = "project.yaml"


@dataclass(frozen=True)
class LoadedStudy:
    study: Study
    attachments: Attachments
    files: Files
    places: dict[KeyPath, str]
    warnings: list[str]

    @cached_property
    def plain(self) -> dict[str, Any]:
        return self.study.model_dump(mode="json")

    def file_of(self, names: tuple[str, ...]) -> str:
        """The file that holds a value, from its path with each row under its identifier."""
        path: KeyPath = ()
        node: Any = self.plain
        for name in names:
            key: str | int = name
            if isinstance(node, list):
                key = next(
                    (index for index, row in enumerate(node) if isinstance(row, dict) and row.get("id") == name), 0
                )
            if (*path, key) not in self.places:
                break
            path, node = (*path, key), node[key]
        return self.places[path].partition(", ")[0]


def _row_of(path: KeyPath) -> KeyPath:
    """The innermost record that holds a key, or else the key itself."""
    rows = [index for index, part in enumerate(path) if isinstance(part, int)]
    return path[: rows[-1] + 1] if rows else path


def _follows_from(path: KeyPath, faulty: set[KeyPath]) -> bool:
    """A finding on a record that already has a fault may only be that fault again."""
    return any(path[: len(row)] == row or row[: len(path)] == path for row in map(_row_of, faulty))


def load_study(folder: Path) -> LoadedStudy:
    """The validated study, its tables inlined. Raises InputError with every mistake found."""
    files = Files(folder)
    if not files.exists(PROJECT_FILE):
        what = f"holds no {PROJECT_FILE}" if folder.is_dir() else "is not a folder"
        raise InputError(f"{folder} {what}. Name a study's folder, or start one with `aep init`.")
    raw = files.read(PROJECT_FILE, most_bytes=limits.PROJECT_BYTES)
    root, repeated = read_yaml(PROJECT_FILE, decode(PROJECT_FILE, raw, declared_encoding(raw)))
    reader = Reader(files, root)
    reader.problems += repeated
    data = reader.read(root, Study, ())
    if data is ABSENT:
        raise InputError(*reader.problems or [f'{PROJECT_FILE} is empty. Start it with "format: 1".'])
    complete(data)
    survey = read_maps(data, reader)
    study = conform(data, reader)
    if study is None:
        raise InputError(*dict.fromkeys(reader.problems))
    attachments, findings = collect(study, files)
    attachments.survey = survey
    # A table that could not be read whole would make every reference to it look wrong.
    unread = {path[-1] for path in reader.faulty if path} | {path[0] for path in reader.faulty if len(path) == 2}
    findings += [
        f for f in findings_of(study) if not _follows_from(f.path, reader.faulty) and not unread & set(f.needs)
    ]
    for finding in findings:
        (reader.warnings if finding.warning else reader.problems).append(
            f"{reader.place(finding.path)}: {finding.message}"
        )
    if reader.problems:
        raise InputError(*dict.fromkeys(reader.problems), warnings=[] if reader.faulty else reader.warnings)
    return LoadedStudy(study, attachments, files, reader.places, list(dict.fromkeys(reader.warnings)))
