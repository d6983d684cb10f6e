"""Catalogues, economics, demand and analyses."""

from aep_steps.project.errors import Finding
from aep_steps.project.schema.study import Study
from aep_steps.project.validation import analyses
from aep_steps.project.validation.common import Findings, fraction_for_percent, repeats

_LEAST_LIKELY_BORE_MM = 8


def _catalogues(study: Study) -> Findings:
    for name, sizes in study.catalogues.items():
        classed = {size.dn for size in sizes for other in sizes if size.dn == other.dn and size.pn_bar != other.pn_bar}
        yield from repeats(
            ("catalogues", name),
            "dn",
            ((size.dn, f"PN {size.pn_bar:g}" if size.pn_bar and size.dn in classed else None) for size in sizes),
            "Give each row of a size its own pn_bar, or put another material in its own catalogue.",
        )
        for index, size in enumerate(sizes):
            row = ("catalogues", name, index)
            if size.bore_mm < _LEAST_LIKELY_BORE_MM:
                yield Finding(
                    (*row, "bore_mm"),
                    f"{size.bore_mm:g} mm looks like a diameter in metres. Write it in millimetres.",
                    warning=True,
                )
            elif size.wall_mm and not size.bore_mm / 500 < size.wall_mm < size.bore_mm / 2:
                yield Finding(
                    (*row, "wall_mm"),
                    f"a wall of {size.wall_mm:g} mm is unlikely on this bore. Write it in millimetres.",
                    warning=True,
                )
            elif size.roughness_mm and not 1e-3 <= size.roughness_mm < min(10, size.bore_mm / 5):
                yield Finding(
                    (*row, "roughness_mm"),
                    f"{size.roughness_mm:g} mm is an unlikely roughness. Write it in millimetres, not in metres or "
                    f"as a Hazen-Williams C.",
                    warning=True,
                )


def findings(study: Study) -> Findings:
    yield from _catalogues(study)
    yield from fraction_for_percent(("economics", "interest_pct"), study.economics.interest_pct, 0.3)
    yield from fraction_for_percent(("economics", "pump_efficiency_pct"), study.economics.pump_efficiency_pct, 1.01)
    yield from fraction_for_percent(("adduction", "singular_loss_pct"), study.adduction.singular_loss_pct, 1)
    for key in ("contingency_pct", "tax_pct"):
        yield from fraction_for_percent(("estimate", key), getattr(study.estimate, key), 0.5)
    if (
        study.works.max_cover_m < max(study.works.cover_m, study.works.rock_cover_m)
        and "max_cover_m" in study.works.model_fields_set
    ):
        yield Finding(("works", "max_cover_m"), "it is under the least cover. Make max_cover_m the greater.")
    if study.adduction.ageing_mm_per_year and study.adduction.head_loss != "darcy":
        yield Finding(
            ("adduction", "ageing_mm_per_year"),
            f"ageing_mm_per_year adds to a roughness, which head_loss {study.adduction.head_loss} does not use. Remove "
            "it, and give the catalogue the coefficient of the aged pipe.",
        )
    yield from analyses.findings(study)
