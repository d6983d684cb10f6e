"""Each main's long-section, cut into A3 sheets with their title block."""

import textwrap
from collections.abc import Sequence
from math import ceil

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.results import Exports
from aep_steps.report.briefs import DrawingsBrief
from aep_steps.report.drawings.long_section import Frame, LongSection, round_up
from aep_steps.report.drawings.paper import Drawing
from aep_steps.report.words import Words
from aep_steps.variants.results import VariantsResult
from aep_steps.works.results import MainWorks, WorksResult

_WIDTH_MM, _HEIGHT_MM, _MARGIN_MM = 420.0, 297.0, 10.0
_BLOCK_MM, _ALONG_MM, _PLOT_MM = 24.0, 350.0, 136.0
_BANDS = ("fittings", "size", "slope_pct", "head_m", "depth_m", "invert_m", "ground_m", "chainage_m", "partial_m")
_MOST_SHEETS = 300


def _title_block(paper: Drawing, study: DrawingsBrief, words: Words, main: MainResult, frame: Frame, rank: str) -> None:
    identity, bottom = study.identity, _MARGIN_MM
    paper.box("frame", _MARGIN_MM, bottom, _WIDTH_MM - _MARGIN_MM, _HEIGHT_MM - _MARGIN_MM)
    key = words("mark.key") + ("" if main.surveyed else " " + words("annex.straight"))
    issue = [
        identity.revision and words("sheet.revision", identity),
        words.date(identity.date) if identity.date else "",
    ]
    cells: list[tuple[float, float, Sequence[str | None]]] = [
        (95, 2.6, textwrap.wrap(key, 68)),
        (70, 3.2, [identity.firm, identity.client]),
        (95, 3.2, textwrap.wrap(identity.title, 52, max_lines=3, placeholder="…")),
        (95, 3.6, [words("sheet.title", main), words("sheet.ends", main), words("sheet.stretch", frame)]),
        (45, 3.2, [rank, *issue]),
    ]
    left = _MARGIN_MM
    for width, size, texts in cells:
        paper.box("frame", left, bottom, left + width, bottom + _BLOCK_MM)
        lines, most = [text for text in texts if text], int(width / size / 0.52)
        for row, text in enumerate(lines):
            y = bottom + _BLOCK_MM / 2 + 1.6 * size * ((len(lines) - 1) / 2 - row)
            paper.write(text if len(text) <= most else f"{text[: most - 1]}…", left + 3, y, "start", size=size)
        left += width


def sheets_of(study: DrawingsBrief, main: MainResult, works: MainWorks) -> list[Drawing]:
    """A main whose ground is only assumed has nothing to cut, and takes one sheet."""
    words, sheets = Words(study.identity.language), []
    section, most = LongSection(main, works, words), _MOST_SHEETS if main.surveyed else 1
    scale = max(study.scale / 1000, round_up(main.length_m / _ALONG_MM / most, (1, 2, 2.5, 5, 10)))
    span = _ALONG_MM * scale
    count = ceil(main.length_m / span - 1e-9)
    for index in range(count):
        paper, last = Drawing(_WIDTH_MM, _HEIGHT_MM), min(main.length_m, (index + 1) * span)
        frame = Frame(index * span, last, scale, _MARGIN_MM + 4, _MARGIN_MM + _BLOCK_MM + 4, _PLOT_MM, _BANDS, False)
        section.draw(paper, frame)
        _title_block(paper, study, words, main, frame, words("sheet.rank", rank=index + 1, count=count))
        sheets.append(paper)
    return sheets


def draw_mains(study: DrawingsBrief, mains: list[tuple[MainResult, MainWorks]]) -> Exports:
    from aep_steps.report.drawings.dxf import as_dxf  # ezdxf and matplotlib are slow to load
    from aep_steps.report.drawings.pdf import as_pdf

    files: dict[str, bytes] = {}
    for main, works in mains:
        sheets, name = sheets_of(study, main, works), f"drawings/{study.names[main.id]}"
        files |= {f"{name}.dxf": as_dxf(sheets), f"{name}.pdf": as_pdf(sheets)}
    return Exports.of(files)


def mains_to_draw(
    study: DrawingsBrief, line: LineResult, works: WorksResult, variants: VariantsResult
) -> list[tuple[MainResult, MainWorks]]:
    """A line of a variant that is not detailed has none."""
    laid = {each.id: each for each in works.mains}
    return [(main, laid[main.id]) for main in line.mains if study.variant == variants.detailed]
