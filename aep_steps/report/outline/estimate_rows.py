"""The bill and the catalogues, regrouped for the templates."""

from collections import defaultdict
from functools import cached_property
from math import fsum
from typing import Any

from aep_steps.estimate.results import Item, LotTotal
from aep_steps.project.builtin import FRICTION_KEYS, friction_coefficient
from aep_steps.project.catalogues import sizes_of
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.report.outline.items import designation, numbered_lots, total_key
from aep_steps.report.outline.row_source import Row, RowSource


class EstimateRows(RowSource):
    def catalogue_rows(self, sizes: list[PipeSize]) -> list[Row]:
        study = self._study
        laws = {section.head_loss for section in (study.distribution, study.irrigation) if section}
        laws |= {study.adduction.head_loss} if study.adduction.mains else set()
        return [
            {
                "size": size,
                **{key: friction_coefficient(size, law) if law in laws else None for law, key in FRICTION_KEYS.items()},
                "remark": "indicative" if size.indicative_price else None,
            }
            for size in sizes
        ]

    def lot_rows(self) -> list[Row]:
        estimate, words, settings = self._dossier.estimate, self._words, self._study.estimate
        assert estimate
        # A user's lot may bear the name of one of the product's.
        lots: dict[str, list[LotTotal]] = defaultdict(list)
        for lot in estimate.lots:
            lots[words.term("lot", lot.lot)].append(lot)
        rows: list[Row] = [
            {"label": label, "amount": None if unpriced and not amount else amount, "unpriced": unpriced or None}
            for label, alike in lots.items()
            for amount, unpriced in [(fsum(lot.amount for lot in alike), sum(lot.unpriced for lot in alike))]
        ]
        added = ["subtotal", "contingency"] if settings.contingency_pct else []
        added += ["before_tax", "tax"] if settings.tax_pct else []
        for name in (*added, "total"):
            key = total_key(estimate) if name == "total" else name
            rows.append(
                {"label": words(f"estimate.line.{key}", settings), "amount": getattr(estimate, name), "unpriced": None}
            )
        return [row | {"final": row is rows[-1]} for row in rows]

    def catalogues(self) -> dict[str, list[Any]]:
        study = self._study
        used = [main.catalogue for scheme in self._dossier.schemes.values() for main in scheme.mains]
        used += [
            section.catalogue for section in (study.distribution, study.irrigation) if section and section.catalogue
        ]
        return {name: sizes_of(study, name) for name in used}

    @cached_property
    def _price_numbers(self) -> dict[Item, str]:
        estimate = self._dossier.estimate
        lots = numbered_lots(self._dossier, estimate, self._words) if estimate else {}
        return {item: price.number for lines in lots.values() for price, item in lines}

    def bill_rows(self, included: bool) -> list[Row]:
        items = self._dossier.estimate.items if self._dossier.estimate else []
        rows, both_uses = [], len({item.use for item in items}) > 1
        for item in items:
            if (item.pricing == "included") == included:
                label = [designation(item, self._words)]
                label += (
                    [f"({self._words('use.irrigation')})"]
                    if item.use == "irrigation" and both_uses and item.item != "irrigation_outlet"
                    else []
                )
                rows.append(
                    {
                        "item": item,
                        "number": self._price_numbers.get(item),
                        "label": " ".join(filter(None, label)),
                        "remark": None if item.pricing == "priced" else item.pricing,
                    }
                )
        return rows

    def other_stations(self) -> list[str]:
        meters = self._dossier.estimate.meters if self._dossier.estimate else []
        named = (self._words(f"meter.of.{meter.kind}", meter) for meter in meters if meter.kind != "main")
        return list(dict.fromkeys(named))

    def price_rows(self) -> list[Row]:
        """The study's prices, with the unit of each that the bill holds."""
        items = self._dossier.estimate.items if self._dossier.estimate else []
        units = {item.item: item.unit for item in items if not item.own}
        return [dict(row) | {"unit": units.get(row.item)} for row in self._study.estimate.prices]
