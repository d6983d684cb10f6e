"""A DXF long-section of each main, drawn in metres of chainage."""

import io
from functools import partial

import ezdxf
from ezdxf.enums import TextEntityAlignment

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.results import Exports
from aep_steps.report.briefs import DrawingsBrief
from aep_steps.report.drawings.long_section import LEFT_MM, TEXT_MM, Label, long_section
from aep_steps.report.words import Words
from aep_steps.variants.results import VariantsResult
from aep_steps.works.results import MainWorks, WorksResult

_COLOURS = {"frame": 7, "text": 7, "grid": 9, "ground": 34, "pipe": 7, "grade": 5, "static": 4, "fittings": 1}
_ALIGNMENTS = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}
_LEAST_WIDTH_MM = 400
_WIDTH_PER_POINT_MM = 14
# DXF gives the height of capitals, where a font size is that of the whole line.
_CAPITAL_HEIGHT = 0.68


def _literal(text: str) -> str:
    """In a DXF text %% and \\U+ start control codes, and ^ a control character."""
    return text.replace("\u200e", "").replace("\xa0", " ").replace("%%", "%%%%%%").replace("\\", "/").replace("^", "^ ")


def _dxf(main: MainResult, works: MainWorks, words: Words) -> str:
    section = long_section(main, works, words, max(_LEAST_WIDTH_MM, _WIDTH_PER_POINT_MM * min(len(works.points), 500)))
    document = ezdxf.new("R2010", units=ezdxf.units.M)
    space, scale = document.modelspace(), section.metres_per_mm
    for layer, colour in _COLOURS.items():
        document.layers.add(layer.upper(), color=colour)

    def at(x: float, y: float) -> tuple[float, float]:
        return round((x - LEFT_MM) * scale, 4), round(y * scale, 4)

    for stroke in section.strokes:
        space.add_lwpolyline([at(*point) for point in stroke.points], dxfattribs={"layer": stroke.layer.upper()})
    title = Label("text", words("figure.long_section", subject=main.id), 0, section.height + 5, "start")
    key = words("mark.key") + ("" if main.surveyed else " " + words("annex.straight"))
    for label in (title, Label("text", key, 0, -5, "start"), *section.labels):
        height = _CAPITAL_HEIGHT * TEXT_MM * scale * (2 if label is title else 1)
        text = space.add_text(
            _literal(label.text), height=height, rotation=90 * label.upright, dxfattribs={"layer": label.layer.upper()}
        )
        text.set_placement(at(label.x, label.y), align=_ALIGNMENTS[label.align])
    document.set_modelspace_vport(1.3 * section.width * scale, at(section.width / 2, section.height / 2))
    # ezdxf adds the classes in use from a set, whose order changes from one run to the next.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    buffer = io.StringIO()
    document.write(buffer)
    return buffer.getvalue()


def _drawn(study: DrawingsBrief, mains: list[tuple[MainResult, MainWorks]]) -> Exports:
    ezdxf.options.write_fixed_meta_data_for_testing = True  # no clock and no random identifier
    words = Words(study.language)
    return Exports(texts={f"drawings/{study.names[main.id]}.dxf": _dxf(main, works, words) for main, works in mains})


def draw_mains(
    study: DrawingsBrief, line: LineResult, works: WorksResult, variants: VariantsResult
) -> partial[Exports]:
    """A line of a variant that is not detailed has none."""
    laid = {each.id: each for each in works.mains}
    return partial(_drawn, study, [(main, laid[main.id]) for main in line.mains if study.variant == variants.detailed])
