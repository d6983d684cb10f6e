"""Sheets as one DXF, in metres: each lies under the last, and x is the chainage."""

import io

import ezdxf
from ezdxf.enums import TextEntityAlignment

from aep_steps.report.drawings.paper import Drawing

_COLOURS = {"frame": 7, "text": 7, "grid": 9, "ground": 34, "pipe": 7, "grade": 5, "static": 4, "fittings": 1}
_ALIGNMENTS = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}
# DXF gives the height of capitals, where a font size is that of the whole line.
_CAPITAL_HEIGHT = 0.68


def _literal(text: str) -> str:
    """In a DXF text %% and \\U+ start control codes, and ^ a control character."""
    return text.replace("\u200e", "").replace("\xa0", " ").replace("%%", "%%%%%%").replace("\\", "/").replace("^", "^ ")


def as_dxf(sheets: list[Drawing]) -> bytes:
    ezdxf.options.write_fixed_meta_data_for_testing = True  # no clock and no random identifier
    document = ezdxf.new("R2010", units=ezdxf.units.M)
    space = document.modelspace()
    for layer, colour in _COLOURS.items():
        document.layers.add(layer.upper(), color=colour)
    for rank, sheet in enumerate(sheets):
        scale, drop = sheet.metres_per_mm, 1.05 * sheet.height * rank

        def at(x: float, y: float, sheet: Drawing = sheet, drop: float = drop) -> tuple[float, float]:
            return round((x - sheet.origin_mm) * sheet.metres_per_mm, 4), round((y - drop) * sheet.metres_per_mm, 4)

        for stroke in sheet.strokes:
            space.add_lwpolyline([at(*point) for point in stroke.points], dxfattribs={"layer": stroke.layer.upper()})
        for label in sheet.labels:
            height, style = _CAPITAL_HEIGHT * label.size * scale, {"layer": label.layer.upper()}
            text = space.add_text(
                _literal(label.text), height=height, rotation=90 if label.upright else 0, dxfattribs=style
            )
            text.set_placement(at(label.x, label.y), align=_ALIGNMENTS[label.align])
        if not rank:
            document.set_modelspace_vport(1.1 * sheet.height * scale, at(sheet.width / 2, sheet.height / 2))
    # ezdxf adds the classes in use from a set, whose order changes from one run to the next.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    buffer = io.StringIO()
    document.write(buffer)
    return buffer.getvalue().encode()
