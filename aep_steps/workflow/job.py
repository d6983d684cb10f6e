"""One piece of work, named after all that it depends on."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from aep_steps.core.hashes import fingerprint
from aep_steps.project.names import folded
from aep_steps.workflow.versions import computing_code, printing_code

WORK_FOLDER = Path(".aep")
STEPS_FOLDER = WORK_FOLDER / "steps"
_PRINTING_RULES = {"memo": ".pdf", "workbook": ".xlsx", "drawings": ".json", "maps": ".json"}


@dataclass(eq=False)
class Job:
    """Its artefact's name holds a hash of its code, its slice of the study and the jobs before it.

    Snakemake therefore reruns a job exactly when that file is missing: no time stamp can make a stale one look fresh.
    """

    rule: str
    own: dict[str, Any] = field(default_factory=dict)  # its slice of the study: the only input it has besides `needs`
    needs: list["Job"] = field(default_factory=list)
    subject: str = ""
    variant: str = ""

    @property
    def prints(self) -> bool:
        return self.rule in _PRINTING_RULES

    @property
    def code(self) -> str:
        return printing_code() if self.prints else computing_code()

    @property
    def label(self) -> str:
        return " ".join(filter(None, [self.rule, self.subject, f"(variant {self.variant})" if self.variant else ""]))

    @cached_property
    def stem(self) -> str:
        """Users' text never reaches a path or a command line as it was typed."""
        if not (self.subject or self.variant):
            return "all"
        readable = re.sub(r"[^a-z0-9]+", "_", folded(f"{self.variant} {self.subject}"))[:30].strip("_")
        return f"{readable or 'x'}_{fingerprint(self.variant, self.subject)[:8]}"

    @cached_property
    def key(self) -> str:
        return fingerprint(self.code, self.rule, self.stem, self.own, [job.key for job in self.needs])[:20]

    @property
    def path(self) -> Path:
        return STEPS_FOLDER / self.rule / f"{self.stem}-{self.key}{_PRINTING_RULES.get(self.rule, '.json')}"
