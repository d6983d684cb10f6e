"""What every group of rows is drawn from."""

from typing import Any

from aep_steps.core.results import Check
from aep_steps.dossier.results import Dossier
from aep_steps.project.schema.study import Study
from aep_steps.report.words import Words

Row = dict[str, Any]


class RowSource:
    """The public methods of each subclass are functions of the templates."""

    def __init__(self, study: Study, dossier: Dossier, words: Words) -> None:
        self._study, self._dossier, self._words = study, dossier, words

    def _cure(self, check: Check) -> str:
        """A gross deficit is cured only once the net one, which is greater, is."""
        net = (each for each in self._dossier.explained_by(check) if each.code == "net_resources")
        governing = next(net, check) if check.code == "resources" else check
        finding = "" if governing is check else f"{self._words.finding(governing)} "
        return finding + self._words.cure(governing)
