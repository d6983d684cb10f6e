"""All that the maps do for a study, in order."""

from contextlib import suppress
from typing import Any

import numpy as np

from aep_steps.project import inp_lines
from aep_steps.project.errors import InputError
from aep_steps.project.geo.layers import place_networks
from aep_steps.project.geo.placing import Placer, place_of
from aep_steps.project.geo.routes import place_mains
from aep_steps.project.geo.survey import Survey
from aep_steps.project.geo.systems import Points
from aep_steps.project.reading import Reader


def _model_points(placer: Placer) -> Points:
    """The first coordinates of an EPANET model. Its faults are reported when it is opened."""
    for name in (network["inp"] for _, network in placer.networks if "inp" in network):
        with suppress(InputError, ValueError, IndexError):
            for _, section, words in inp_lines.sections(placer.reader.files.read(name).splitlines()):
                if section.startswith(b"[COOR"):
                    return np.array([[float(words[1]), float(words[2])]])
    return np.empty((0, 2))


def read_maps(data: dict[str, Any], reader: Reader) -> Survey:
    """Fill in `data`. Raises InputError where the study cannot be placed at all."""
    placer = Placer(data, reader)
    model_points = _model_points(placer)
    if not placer.open_maps(model_points):
        raise InputError(*dict.fromkeys(reader.problems))
    place_mains(placer)
    place_networks(placer)
    placer.level_places()
    if not reader.problems:
        placer.shade()
    if placer.survey.system is None and (
        len(model_points) or any(place_of(row) is not None for _, row in placer.located)
    ):
        placer.warn(
            ("study",), "its coordinates have no reference system, so no map is written for a GIS. Give study.crs."
        )
    return placer.survey
