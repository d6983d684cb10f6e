"""Slow work, kept on disk under a key of all that it depends on."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import checksum

_CHECKSUM_LENGTH = 64


@dataclass(frozen=True)
class Cache:
    """It holds bytes, never pickles: a study's folder may come from another firm."""

    folder: Path

    def read(self, key: str) -> bytes | None:
        """None where the entry is absent or damaged."""
        with suppress(OSError):
            stored = (self.folder / key).read_bytes()
            data = stored[_CHECKSUM_LENGTH:]
            return data if stored.startswith(checksum(key.encode() + data).encode()) else None
        return None

    def get(self, key: str, make: Callable[[], bytes]) -> bytes:
        data = self.read(key)
        if data is None:
            data = make()
            write_atomically(self.folder / key, checksum(key.encode() + data).encode() + data)
        return data

    def keep_only(self, keys: Collection[str]) -> None:
        for file in self.folder.iterdir():
            if file.name not in keys:
                file.unlink()
