"""Let Snakemake see only artefacts that it can judge.

It takes an artefact that it has no record of for fresh, never looks inside one, and otherwise relies on dates. So a run
leaves the artefacts of one state of the study, and seals them with Snakemake's records. If the seal is then broken, by
a kill, a partial copy or a damaged file, they are all made again.
"""

import shutil
from collections.abc import Iterable
from pathlib import Path

from aep_steps.core.files import PARTIAL_SUFFIX, write_atomically
from aep_steps.core.hashes import checksum, fingerprint
from aep_steps.workflow.places import PUBLISHED, RESULTS, SLOW_WORK, STEPS, WORK_FOLDER

_RECORDS = Path(".snakemake", "metadata")
_SEAL = WORK_FOLDER / "seal"
_STATE = STEPS / "state"  # the key of the study that every artefact is of


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def _holds(path: Path, text: str) -> bool:
    return path.is_file() and path.read_bytes() == text.encode()


def _contents() -> str:
    return fingerprint({path.as_posix(): checksum(path.read_bytes()) for path in _files(STEPS) + _files(_RECORDS)})


def discard_unless_sealed() -> None:
    for top in (WORK_FOLDER, RESULTS):
        for unfinished in top.rglob(f".*{PARTIAL_SUFFIX}"):
            unfinished.unlink()
    if not (_files(_RECORDS) and _holds(_SEAL, _contents())):
        for folder in filter(Path.exists, (STEPS, PUBLISHED)):
            shutil.rmtree(folder)


def keep_only(artefacts: Iterable[str], state: str, possible: Iterable[str]) -> None:
    """These are up to date. If the study has changed, no other need be; `possible` are all that it can have."""
    if _holds(_STATE, state):
        return
    for path in set(_files(STEPS)) - set(map(Path, artefacts)):
        path.unlink()
    slots = {SLOW_WORK / Path(path).relative_to(STEPS) for path in possible}
    for slot in {path.parent for path in _files(SLOW_WORK)} - slots - {SLOW_WORK}:
        shutil.rmtree(slot)
    write_atomically(_STATE, state.encode())


def seal(state: str) -> None:
    if _holds(_STATE, state):
        write_atomically(_SEAL, _contents().encode())
