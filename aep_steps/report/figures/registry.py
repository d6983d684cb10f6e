"""The pictures that a template may ask for, by name."""

import warnings
from collections.abc import Callable

from aep_steps.report.drawings import sketches
from aep_steps.report.drawings.paper import Drawing
from aep_steps.report.figures import mains, networks, operation, plan, scheme, sheets, supply
from aep_steps.report.figures.canvas import Canvas
from aep_steps.report.figures.picture import Picture
from aep_steps.report.words import Words

_PLOTS: tuple[Callable[..., None], ...] = (
    scheme.synoptic,
    plan.plan,
    operation.week,
    supply.balance,
    supply.growth,
    supply.regimes,
    supply.tank_day,
    mains.main_design,
    mains.main_pumping,
    mains.pump_curves,
    mains.variants,
    mains.surge,
    networks.pressure_map,
    networks.velocity_map,
    networks.diameter_map,
    networks.network_day,
    networks.irrigation_map,
    networks.irrigation_cost,
)
_SKETCHES: dict[str, Callable[..., Drawing]] = {
    "tank_sketch": sketches.tank_sketch,
    **{f"{kind}_sketch": sketches.station_sketch for kind in ("station", "intake", "booster", "irrigation")},
}


def draw(picture: Picture, words: Words, colour: str) -> str:
    if picture.name == "formula":
        return sheets.formula(words, *picture.arguments)
    if picture.name == "long_section":
        return sheets.long_section_sheet(words, colour, *picture.arguments)
    if sketch := _SKETCHES.get(picture.name):
        return sheets.as_svg(sketch(words, *picture.arguments), colour)
    canvas = Canvas(words, colour)
    with warnings.catch_warnings():
        # Matplotlib only measures the text; the letters are found when the page is printed.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        {plot.__name__: plot for plot in _PLOTS}[picture.name](canvas, *picture.arguments)
        return canvas.svg()
