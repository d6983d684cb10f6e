"""What every group of rows is drawn from."""

from typing import Any

from aep_steps.dossier.results import Dossier
from aep_steps.project.schema.study import Study
from aep_steps.report.words import Words

Row = dict[str, Any]


class RowSource:
    """The public methods of each subclass are functions of the templates."""

    def __init__(self, study: Study, dossier: Dossier, words: Words) -> None:
        self._study, self._dossier, self._words = study, dossier, words
