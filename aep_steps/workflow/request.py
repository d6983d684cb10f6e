"""What is asked of a study, and the keys that name all that its results depend on."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from aep_steps.core.hashes import fingerprint
from aep_steps.dossier.inputs import inputs_of, written_keys
from aep_steps.project.load import LoadedStudy
from aep_steps.workflow.versions import computing_code, printing_code

# A target is the name of a step, or this one for everything.
DOSSIER = "all"
FIGURES = "summary"
WORD = "word"


@dataclass(frozen=True)
class Request:
    loaded: LoadedStudy
    target: str = DOSSIER

    @property
    def folder(self) -> Path:
        return self.loaded.files.folder

    @cached_property
    def inputs(self) -> dict[str, Any]:
        return inputs_of(self.loaded)

    @cached_property
    def figures_key(self) -> str:
        return fingerprint(self.inputs, computing_code())

    @cached_property
    def dossier_key(self) -> str:
        previous = self.loaded.attachments.previous
        return fingerprint(self.figures_key, written_keys(self.loaded), previous, printing_code())
