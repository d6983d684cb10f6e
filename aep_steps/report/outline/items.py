"""What a line of the bill is called, and what its price must cover."""

from aep_steps.dossier.results import Dossier
from aep_steps.estimate.results import Item
from aep_steps.report.words import Words, isolated


def designation(item: Item, words: Words) -> str:
    parts = [
        isolated(item.item) if item.own else words.term("item", item.item),
        words("common.made_of", item) if item.material else None,
        f"DN\xa0{item.dn}" if item.dn else None,
        f"PN\xa0{words.number(item.pn_bar)}" if item.pn_bar else None,
    ]
    return " ".join(filter(None, parts))


def _duty(item: Item, dossier: Dossier, words: Words) -> str | None:
    """What the design asks of this very work."""
    scheme = dossier.scheme
    if scheme is None:
        return None
    station = next((each for each in scheme.stations if each.main == item.subject), None)
    surge = next((each for each in scheme.surges if each.id == item.subject), None)
    tank = scheme.storage.tanks.get(item.subject or "")
    if item.item == "pump" and station and item.year in (None, station.start_year):
        return words("spec.duty.pump", station)
    if item.item in ("tank", "elevated_tank") and tank and tank.cell_m3:
        return words("spec.duty.tank", tank)
    return words("spec.duty.vessel", surge) if item.item == "air_vessel" and surge else None


def specification(item: Item, dossier: Dossier, words: Words) -> str:
    if item.own:
        return ""
    covered = words(f"spec.{item.item}" if words.has(f"spec.{item.item}") else "spec.equipment")
    return " ".join(filter(None, [_duty(item, dossier, words), covered]))
