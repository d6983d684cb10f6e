"""Bring results/ into line with the artefacts: every file or none, and nothing of the user's lost."""

import json
import threading
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path, PurePosixPath

from aep_steps.core.files import replace_together
from aep_steps.core.hashes import checksum, readable_json
from aep_steps.core.results import Reviewed
from aep_steps.project.errors import InputError
from aep_steps.workflow.artefacts import load, made_from, step_of
from aep_steps.workflow.places import RESULTS
from aep_steps.workflow.request import DOSSIER, FIGURES, WORD, Request

MANIFEST = "manifest.json"
_RESULT_NAMES = (
    *("memo.pdf", "memo.docx", "tables.xlsx", "tender.xlsx", "tender-blank.xlsx", "summary.json", "scheme.inp"),
    *("steps/**/*.json", "networks/**/*.inp", "drawings/*.dxf", "drawings/*.pdf", "maps/*.geojson", "maps/scheme.*"),
)
_one_at_a_time = threading.Lock()  # Snakemake may be given several targets


@dataclass(frozen=True)
class Manifest:
    """The files of results/ that are the product's own. It touches no other."""

    figures: str | None = None
    dossier: str | None = None
    files: dict[str, str] = field(default_factory=dict)
    targets: list[str] = field(default_factory=list)
    replaced: dict[str, str] = field(default_factory=dict)  # the earlier files, while they are being replaced

    @classmethod
    def of(cls, folder: Path) -> "Manifest":
        with suppress(OSError, ValueError, TypeError, AttributeError):
            manifest = cls(**json.loads((folder / RESULTS / MANIFEST).read_bytes()))
            inside = (folder / RESULTS).resolve()
            names = manifest.files | manifest.replaced
            if isinstance(manifest.targets, list) and all(
                inside in (inside / name).resolve().parents for name in names
            ):
                return manifest
        return cls()

    def altered(self, folder: Path) -> list[str]:
        return [name for name, known in self.files.items() if _checksum_of(folder / RESULTS / name) != known]

    def is_of(self, request: Request) -> bool:
        # A memo that a change of template has outdated must go, even when the figures alone are asked for.
        return self.figures == request.figures_key and self.dossier in (None, request.dossier_key)


def _checksum_of(path: Path) -> str | None:
    with suppress(OSError):
        return checksum(path.read_bytes())
    return None


def is_published(request: Request) -> bool:
    """Whether the target's files stand in results/, up to date and unaltered."""
    manifest = Manifest.of(request.folder)
    return request.target in manifest.targets and manifest.is_of(request) and not manifest.altered(request.folder)


def _is_plain_file(artefact: str) -> bool:
    return Path(artefact).parent.name == RESULTS.name


def with_sources(artefacts: Iterable[str]) -> list[str]:
    """These, and all that they were made from."""
    found = dict.fromkeys(map(str, artefacts))
    waiting = list(found)
    for path in waiting:
        sources = [] if _is_plain_file(path) else [each for each in made_from(path) if each not in found]
        found |= dict.fromkeys(sources)
        waiting += sources
    return waiting


def _files_of(artefact: str, subject: str) -> dict[str, bytes]:
    if _is_plain_file(artefact):
        return {Path(artefact).name: Path(artefact).read_bytes()}
    result, step = load(artefact), step_of(artefact)
    detail = f"steps/{step}.json" if subject == "all" else f"steps/{step}/{subject}.json"
    return ({detail: readable_json(result)} if isinstance(result, Reviewed) else {}) | result.exports()


def _prints(artefact: str) -> bool:
    return step_of(artefact) != FIGURES if _is_plain_file(artefact) else not isinstance(load(artefact), Reviewed)


def _name_to_keep(name: str, data: bytes, taken: Iterable[str]) -> str:
    """memo.edited.docx, then memo.edited-2.docx, unless one of them already holds the same."""
    path = PurePosixPath(name)
    names = (str(path.with_stem(f"{path.stem}.edited{f'-{rank}' if rank > 1 else ''}")) for rank in count(1))
    free = (each for each in names if each not in taken)
    return next(
        each for each in free if not (RESULTS / each).exists() or _checksum_of(RESULTS / each) == checksum(data)
    )


def _unlisted() -> list[str]:
    """With no manifest, whatever has the name of a result: it may be outdated."""
    paths = (path for pattern in _RESULT_NAMES for path in RESULTS.glob(pattern) if ".edited" not in path.name)
    return [path.relative_to(RESULTS).as_posix() for path in paths]


def _notices(kept: dict[str, str], removed: set[str], listed: bool) -> list[str]:
    if kept and not listed:
        return [
            f"results/{MANIFEST} is missing or damaged, so what was in results/ could be yours. {len(kept)} files "
            f"had to give way, and are kept under names such as results/{next(iter(kept.values()))}."
        ]
    notices = [f"results/{name} was not as this product wrote it. It is kept as results/{kept[name]}." for name in kept]
    if "memo.docx" in removed:
        notices.append("results/memo.docx was out of date, and is removed. `aep run --word` writes it again.")
    return notices


def _publish(request: Request, artefacts: dict[str, str]) -> list[str]:
    files = {name: data for path, subject in artefacts.items() for name, data in _files_of(path, subject).items()}
    files["inputs.json"] = readable_json(request.inputs)
    sums = {name: checksum(data) for name, data in files.items()}
    targets = {request.target, *map(step_of, artefacts), *([DOSSIER] if request.target == WORD else [])}
    printed = any(map(_prints, artefacts))
    before = Manifest.of(Path())
    # What was published of the same inputs stays; the rest goes, so that results/ never mixes two states of a study.
    if before.is_of(request):
        altered = before.altered(Path())
        sums = {name: known for name, known in before.files.items() if name not in altered} | sums
        targets.update(before.targets if sums.keys() >= before.files.keys() else ())
        printed = printed or before.dossier is not None
    names = sorted({*(before.files | before.replaced or _unlisted()), *sums})
    found = {name: (RESULTS / name).read_bytes() for name in names if (RESULTS / name).is_file()}
    found_sums = {name: checksum(data) for name, data in found.items()}
    outdated = [name for name in names if found_sums.get(name) != sums.get(name)]
    kept = {
        name: _name_to_keep(name, found[name], names)
        for name in outdated
        if name in found and found_sums[name] not in (before.files.get(name), before.replaced.get(name))
    }
    after = Manifest(
        request.figures_key, request.dossier_key if printed else None, dict(sorted(sums.items())), sorted(targets)
    )
    changes = [
        *((copy, found[name]) for name, copy in kept.items()),
        # Should the run die from here on, this tells the next one which files are ours.
        (MANIFEST, readable_json(Manifest(files=sums, replaced=found_sums))),
        *((name, files.get(name)) for name in outdated),
        (MANIFEST, readable_json(after)),
    ]
    replace_together([(RESULTS / name, data) for name, data in changes])
    for name in found.keys() - sums.keys():
        with suppress(OSError):
            for folder in (RESULTS / name).parents[:-2]:
                folder.rmdir()
    return _notices(kept, found.keys() - sums.keys() - kept.keys(), bool(before.files))


def publish(request: Request, artefacts: dict[str, str]) -> list[str]:
    """From the study's folder, given the name of each artefact's subject. Returns what the user must be told."""
    try:
        with _one_at_a_time:
            return _publish(request, artefacts)
    except PermissionError as error:
        raise InputError(
            f"{error.filename} cannot be replaced: it is open in another program, or it is read-only. "
            f"Close it, or allow writing to it, then run again."
        ) from None
