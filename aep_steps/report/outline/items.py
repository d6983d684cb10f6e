"""What a line of the bill is called, and the number of its price."""

from collections import defaultdict
from dataclasses import dataclass

from aep_steps.dossier.results import Dossier
from aep_steps.estimate.results import EstimateResult, Item
from aep_steps.report.outline.specifications import specification
from aep_steps.report.words import Words, isolated


@dataclass(frozen=True)
class Price:
    number: str
    designation: str
    specification: str
    unit: str
    unit_price: float | None


Lots = dict[str, list[tuple[Price, Item]]]


def total_key(estimate: EstimateResult) -> str:
    return "partial_total" if estimate.partial else "taxed_total" if estimate.tax else "total"


def designation(item: Item, words: Words) -> str:
    parts = [
        isolated(item.item) if item.own else words.term("item", item.item),
        words("common.made_of", item) if item.material else None,
        f"DN\xa0{item.dn}" if item.dn else None,
        f"PN\xa0{words.number(item.pn_bar)}" if item.pn_bar else None,
    ]
    return " ".join(filter(None, parts))


def numbered_lots(dossier: Dossier, estimate: EstimateResult, words: Words) -> Lots:
    """Lines that ask for the same thing at the same price share its number."""
    items: dict[str, list[Item]] = defaultdict(list)
    for item in (item for item in estimate.items if item.pricing != "included"):
        items[words.term("lot", item.lot)].append(item)
    lots: Lots = {}
    for rank, (lot, members) in enumerate(items.items(), 1):
        numbers: dict[tuple[str, str, str, float | None], str] = {}
        lots[lot] = []
        for item in members:
            unit = item.unit if item.own and not words.has(f"measure.{item.unit}") else words.term("measure", item.unit)
            key = (designation(item, words), specification(item, dossier, words), unit, item.unit_price)
            lots[lot].append((Price(numbers.setdefault(key, f"{rank}.{len(numbers) + 1:02d}"), *key), item))
    return lots
