"""The files that a study names. Each is read once, so that a run sees one state of them."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from aep_steps.project import limits
from aep_steps.project.errors import InputError
from aep_steps.project.names import nearest
from aep_steps.project.text import clean

# In an unpacked archive: where each file that lay outside the study's folder now is.
RELOCATIONS = Path(".aep") / "relocations.json"


def portable(name: str) -> str:
    return name.strip().replace("\\", "/")


@contextmanager
def _explained(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise InputError(f'"{name[:200]}" cannot be read: {getattr(error, "strerror", error)}.') from None


class Files:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.contents: dict[str, bytes] = {}
        # For a file that is too large to be read whole: what gives the part that was used.
        self.excerpts: dict[str, Callable[[], bytes]] = {}
        self.paths: dict[str, Path] = {}
        listing = self.folder / RELOCATIONS
        self._relocated: dict[str, str] | None = json.loads(listing.read_bytes()) if listing.is_file() else None

    def _as_saved(self, path: Path) -> Path:
        """Windows and macOS ignore case and the form of accents, so a study made there may differ in them."""
        if path.exists() or path.parent == path:
            return path
        parent = self._as_saved(path.parent)
        alike = (
            [each for each in parent.iterdir() if clean(each.name).lower() == path.name.lower()]
            if parent.is_dir()
            else []
        )
        return alike[0] if len(alike) == 1 else parent / path.name

    def locate(self, name: str) -> Path:
        name = portable(name)
        if self._relocated is None:
            return self._as_saved(self.folder / name)
        path = self._as_saved(self.folder / self._relocated.get(name, name))
        if not path.resolve().is_relative_to(self.folder):
            raise InputError(f'"{name}" is not in the archive.')
        return path

    def exists(self, name: str) -> bool:
        try:
            return self.locate(name).is_file()
        except (InputError, OSError, ValueError):
            return False

    def checked(self, name: str, inside: bool = False) -> Path:
        """The path of a file that is there. `inside` is for what the memo shows, which may come from the study
        alone."""
        name = portable(name)
        with _explained(name):
            path = self.locate(name)
            if inside and not path.resolve().is_relative_to(self.folder):
                raise InputError(f'"{name}" is outside the study\'s folder. Copy it into the folder.')
            if not path.is_file():
                beside = [each.name for each in path.parent.iterdir() if each.is_file()] if path.parent.is_dir() else []
                close = nearest(path.name, beside)
                hint = f'Did you mean "{close}"?' if close else "Give its path from the study's folder."
                raise InputError(f'there is no file "{name}". {hint}')
        self.paths[name] = path
        return path

    def read(self, name: str, inside: bool = False, most_bytes: int = limits.FILE_BYTES) -> bytes:
        name, path = portable(name), self.checked(name, inside)
        with _explained(name):
            if path.stat().st_size > most_bytes:
                raise InputError(
                    f'"{name}" is larger than the limit of {most_bytes // 1_000_000} MB. Split or shrink it.'
                )
            if name not in self.contents:
                self.contents[name] = path.read_bytes()
        return self.contents[name]

    def for_archive(self) -> dict[str, bytes]:
        return self.contents | {name: excerpt() for name, excerpt in self.excerpts.items()}
