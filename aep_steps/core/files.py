"""Files that are either whole or absent, under names that any system takes."""

import re
import uuid
from pathlib import Path

from aep_steps.core.hashes import checksum

PARTIAL_SUFFIX = ".partial"


_UNFIT_IN_A_FILE_NAME = re.compile(
    r'[\x00-\x1f/\\:*?"<>|]|^[. ]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)$', re.IGNORECASE
)


_LONGEST_NAME = 50


def _stage(path: Path, data: bytes) -> Path:
    """Write the data beside `path`, under a name that nothing reads."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid.uuid4().hex}{PARTIAL_SUFFIX}")
    try:
        partial.write_bytes(data)
    except BaseException:
        partial.unlink(missing_ok=True)
        raise
    return partial


def write_atomically(path: Path, data: bytes) -> None:
    partial = _stage(path, data)
    try:
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def replace_together(changes: list[tuple[Path, bytes | None]]) -> None:
    """Write these files in order, or remove those with no data. If one fails, all are left as they were.

    Both states are written beside their place first, so a full disk changes nothing. The error names the file at fault.
    """
    staged: list[Path | None] = []
    undoing: list[tuple[Path | None, Path]] = []

    def stage(path: Path, data: bytes | None) -> Path | None:
        staged.append(None if data is None else _stage(path, data))
        return staged[-1]

    def move(partial: Path | None, path: Path) -> None:
        if partial:
            partial.replace(path)
        else:
            path.unlink(missing_ok=True)

    try:
        moves = []
        for path, data in changes:
            moves.append((path, stage(path, data), stage(path, path.read_bytes() if path.is_file() else None)))
        for path, new, old in moves:
            move(new, path)
            undoing.append((old, path))
    except OSError as error:
        error.filename, error.filename2 = str(path), None
        for old, path in reversed(undoing):
            move(old, path)
        raise
    finally:
        for partial in filter(None, staged):
            partial.unlink(missing_ok=True)


def file_names(identifiers: list[str]) -> dict[str, str]:
    """Each identifier as it is, where any system can name a file so; otherwise cleaned, with a mark of its own."""
    lowered = [identifier.lower() for identifier in identifiers]
    names = {}
    for identifier in identifiers:
        cleaned = _UNFIT_IN_A_FILE_NAME.sub("_", identifier)[:_LONGEST_NAME]
        fit = cleaned == identifier and lowered.count(identifier.lower()) == 1
        names[identifier] = identifier if fit else f"{cleaned}-{checksum(identifier.encode())[:6]}"
    return names
