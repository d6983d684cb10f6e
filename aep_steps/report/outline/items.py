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


def _classes(item: Item, dossier: Dossier) -> list[float]:
    """Of the pipes that a fitting of this kind and size is set in."""
    if item.use == "irrigation":
        sizes = [row.size for row in dossier.irrigation.sizes] if dossier.irrigation else []
        return sorted({size.pn_bar for size in sizes if size.pn_bar and size.dn == item.dn})
    mains = {main.id: main for main in dossier.scheme.mains} if dossier.scheme else {}
    sizes = [
        mains[works.id].section_at(each.chainage_m - 1e-6).size
        for works in (dossier.works.mains if dossier.works else [])
        for each in works.fittings
        if (each.kind, each.dn) == (item.item, item.dn)
    ]
    if item.item == "network_valve":
        sizes = [row.size for each in dossier.networks for row in each.sizes if row.size and row.dn == item.dn]
    return sorted({size.pn_bar for size in sizes if size.pn_bar})


def _other_pumps(item: Item, dossier: Dossier, words: Words) -> str | None:
    irrigation = dossier.irrigation
    if item.use == "irrigation" and irrigation and irrigation.pumping and irrigation.pumping.station:
        return words("spec.duty.plain_pump", irrigation.pumping, flow_lps=irrigation.flow_lps)
    water = next(
        (each for each in (dossier.treatment.sources if dossier.treatment else []) if each.id == item.subject), None
    )
    pumped = water and water.intake and water.intake.station
    return words("spec.duty.plain_pump", water.intake, flow_lps=water.raw_lps) if water and pumped else None


def _duty(item: Item, dossier: Dossier, words: Words) -> str | None:
    """What the design asks of this very work."""
    if item.lot == "fittings" and (classes := _classes(item, dossier)):
        return words("spec.duty.classes", classes=classes)
    if item.item == "pump" and (other := _other_pumps(item, dossier, words)):
        return other
    laid = next((each for each in (dossier.works.mains if dossier.works else []) if each.id == item.subject), None)
    if item.item == "pipe" and item.lot == "mains" and laid and laid.earthworks.rock_m3:
        return words("spec.duty.rock", laid.earthworks)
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
