"""Sources, tanks, junctions and mains, and the way that they join."""

from collections import Counter
from graphlib import CycleError
from math import pi

from aep_steps.project import limits
from aep_steps.project.catalogues import catalogue_name, sizes_for
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.study import Study
from aep_steps.project.scheme import is_balanced, lines_of, mains_of, running_hours, site_order, tanks_of, variants
from aep_steps.project.validation.common import (
    Findings,
    fraction_for_percent,
    repeats,
    unknown,
    unknown_catalogue,
    unknown_size,
)

_SITES = ("sources", "tanks", "junctions")
_SHAPE = (*_SITES, "mains", "adduction", "into", "variant")
_PROFILE_TOLERANCE = 0.01
_PROFILE_END_TOLERANCE_M = 10
_UNLIKELY_VELOCITY_MS = 6


def _site_paths(study: Study) -> dict[str, KeyPath]:
    return {site.id: (table, index) for table in reversed(_SITES) for index, site in enumerate(getattr(study, table))}


def _sites(study: Study) -> Findings:
    paths = _site_paths(study)
    for table in _SITES:
        yield from repeats((table,), "id", (site.id for site in getattr(study, table)))
        for index, site in enumerate(getattr(study, table)):
            if paths[site.id][0] != table:
                yield Finding(
                    (table, index, "id"),
                    f'"{site.id}" is already among the {paths[site.id][0]}. Give each site its own identifier.',
                )
    leaving = {main.from_ for main in study.adduction.mains}
    for index, source in enumerate(study.sources):
        yield from unknown(("sources", index, "into"), source.into, [tank.id for tank in study.tanks], "tank", "tanks")
        given = [key for key in ("level_m", "dynamic_depth_m", "pressure_m") if getattr(source, key) is not None]
        level = source.water_level_m
        if len(given) > 1:
            yield Finding(("sources", index, given[1]), f'"{source.id}" has both {given[0]} and {given[1]}. Keep one.')
        elif source.id in leaving and level is None:
            yield Finding(
                ("sources", index),
                f'a main leaves "{source.id}", so it needs a water level. Give level_m, or ground_m with '
                f"dynamic_depth_m or pressure_m.",
            )
        elif level is not None and source.lowest_level_m is not None and source.lowest_level_m > level:
            yield Finding(
                ("sources", index, "lowest_level_m"), f"it is above the water level of {level:g} m. Check both levels."
            )
        if source.into and source.id in leaving:
            yield Finding(
                ("sources", index, "into"),
                f'"{source.id}" has both `into` and a main. Keep one, or split it into two sources with their own '
                f"yields.",
            )
        elif study.tanks and not source.into and source.id not in leaving:
            yield Finding(
                ("sources", index),
                f'"{source.id}" counts in the balance of resources but feeds no tank. Give it a main, or `into`.',
                warning=True,
            )
    zones = [zone.id for zone in study.demand.zones] if study.demand else []
    for index, tank in enumerate(study.tanks):
        if tank.inlet_m is not None and tank.inlet_m < tank.floor_m:
            yield Finding(
                ("tanks", index, "inlet_m"), f'the inlet of "{tank.id}" is under its floor. Give both as altitudes.'
            )
        if tank.water_depth_m and tank.water_depth_m > 50:
            yield Finding(
                ("tanks", index, "water_depth_m"),
                f"{tank.water_depth_m:g} m is an unlikely depth. Give a depth, not a level.",
                warning=True,
            )
        for key in ("day_share_pct", "dead_pct"):
            yield from fraction_for_percent(("tanks", index, key), getattr(tank, key), 1)
        for zone in tank.serves:
            yield from unknown(("tanks", index, "serves"), zone, zones, "zone", "zones", "demand")


def _profile(study: Study, main: Main, row: KeyPath) -> Findings:
    chainages = [point.chainage_m for point in main.profile]
    yield from repeats((*row, "profile"), "chainage_m", chainages, "Give each point its own chainage.")
    span = max(chainages) - min(chainages)
    if len(chainages) < 2 or abs(span - main.length_m) > _PROFILE_TOLERANCE * main.length_m:
        hint = (
            'Its chainages look like kilometres: write "(km)" in their header.'
            if abs(1000 * span / main.length_m - 1) < 0.05
            else "Make them agree."
        )
        yield Finding(
            (*row, "profile"),
            f'the profile of "{main.id}" covers {span:g} m, and its length_m is {main.length_m:g}. {hint}',
        )
        return
    grounds = {site.id: site.ground_m for table in _SITES for site in getattr(study, table)}
    grounds |= {tank.id: tank.floor_m for tank in study.tanks if tank.ground_m is None}
    for site, pick in ((main.from_, min), (main.to, max)):
        end, ground = main.profile[chainages.index(pick(chainages))].ground_m, grounds.get(site)
        if ground is not None and abs(end - ground) > _PROFILE_END_TOLERANCE_M:
            yield Finding(
                (*row, "profile"),
                f'the profile of "{main.id}" is at {end:g} m at "{site}", whose ground is at {ground:g} m. Check '
                f"its direction and its datum.",
                warning=True,
            )


def _sizes(study: Study, main: Main, row: KeyPath) -> Findings:
    sizes, name = sizes_for(study, main), catalogue_name(study, main)
    if name is None or (main.material and not sizes):
        wanted = f"that holds {main.material}" if main.material else "to choose from"
        yield Finding(
            row,
            f'"{main.id}" has no catalogue {wanted}. Give it, or the adduction, a `catalogue`.',
            needs=("catalogues", "catalogue"),
        )
    if not sizes:
        return
    allowed = [size for size in sizes if main.dn in (None, size.dn)]
    if not allowed:
        yield Finding(
            (*row, "dn"),
            f'the catalogue "{name}" has no DN {main.dn}. Write one of: {", ".join(str(size.dn) for size in sizes)}.',
            needs=("catalogues",),
        )
    elif main.pn_bar and all(size.pn_bar != main.pn_bar for size in allowed):
        yield from unknown_size(row, main.dn, main.pn_bar, sizes)
    elif main.flow_lps:
        velocity = 4000 * main.flow_lps / (pi * allowed[-1].bore_mm ** 2) / (main.count or study.adduction.max_parallel)
        if velocity > _UNLIKELY_VELOCITY_MS:
            yield Finding(
                (*row, "flow_lps"),
                f"{main.flow_lps:g} L/s needs {velocity:.0f} m/s in DN {allowed[-1].dn}. Check that it is in litres "
                f"a second.",
                warning=True,
            )


def _mains(study: Study) -> Findings:
    mains, paths = study.adduction.mains, _site_paths(study)
    yield from repeats(("adduction", "mains"), "id", (main.id for main in mains))
    yield from unknown_catalogue(study, ("adduction", "catalogue"), study.adduction.catalogue)
    for index, main in enumerate(mains):
        row = ("adduction", "mains", index)
        yield from unknown((*row, "from"), main.from_, paths, "source, tank or junction", *_SITES)
        yield from unknown((*row, "to"), main.to, paths, "source, tank or junction", *_SITES)
        if paths.get(main.to, ("",))[0] == "sources":
            yield Finding(
                (*row, "to"), f'"{main.id}" ends at the source "{main.to}". A main ends at a tank or a junction.'
            )
        yield from unknown_catalogue(study, (*row, "catalogue"), main.catalogue)
        yield from _sizes(study, main, row)
        yield from fraction_for_percent((*row, "efficiency_pct"), main.efficiency_pct, 1.01)
        if main.flow_lps and main.flow_lps < 0.5 and main.flow_lps != round(main.flow_lps, 1):
            yield Finding(
                (*row, "flow_lps"),
                f"{main.flow_lps:g} L/s looks like m³/s. Check that it is in litres a second.",
                warning=True,
            )
        if main.profile:
            yield from _profile(study, main, row)


def _service(study: Study, variant: str, within: str) -> Findings:
    tanks = tanks_of(study, variant)
    networks = study.distribution.networks if study.distribution else []
    modelled = {zone for network in networks if network.inp for zone in network.zones}
    for index, zone in enumerate(study.demand.zones if study.demand and study.tanks else []):
        serving = [tank.id for tank in tanks for served in tank.serves if served == zone.id]
        if len(serving) > 1:
            yield Finding(
                ("demand", "zones", index),
                f'the zone "{zone.id}" is served twice{within}, by {" and ".join(serving)}. Keep one, or split the '
                f"zone.",
                needs=_SHAPE,
            )
        elif not serving and zone.id not in modelled:
            yield Finding(
                ("demand", "zones", index),
                f'no tank serves the zone "{zone.id}"{within}. Add it to the `serves` of one tank.',
                needs=(*_SHAPE, "serves"),
            )


def _junction(study: Study, variant: str, name: str, within: str) -> str | None:
    mains = mains_of(study, variant)
    feeders, outlets = [main for main in mains if main.to == name], [main for main in mains if main.from_ == name]
    if bool(feeders) != bool(outlets):
        return f'no main {"leaves" if feeders else "feeds"} the junction "{name}"{within}. Add one.'
    if not feeders or not all(main.flow_lps for main in feeders + outlets):
        return None
    hours = running_hours(study, variant)
    if len({hours[main.id] for main in feeders + outlets}) == 1:
        arriving, leaving = (sum(main.flow_lps or 0 for main in side) for side in (feeders, outlets))
        if not is_balanced(arriving, leaving):
            remedy = "Make them agree, or leave one flow out."
            return f'{arriving:g} L/s reach the junction "{name}"{within} and {leaving:g} L/s leave it. {remedy}'
    return None


def _shape(study: Study, variant: str) -> Findings:
    within = f" in variant {variant}" if variant else ""
    mains, paths = mains_of(study, variant), _site_paths(study)
    rows = {main.id: ("adduction", "mains", index) for index, main in enumerate(study.adduction.mains)}
    absent = {tank.id for tank in study.tanks} - {tank.id for tank in tanks_of(study, variant)}
    for main in mains:
        for site in sorted({main.from_, main.to} & absent):
            yield Finding(
                rows[main.id],
                f'"{main.id}" joins "{site}", which does not exist{within}. Give both the same variant.',
                needs=_SHAPE,
            )
    fed = {main.to for main in mains} | {source.into for source in study.sources}
    # A study of tanks alone says nothing of how they are filled.
    for tank in tanks_of(study, variant) if study.sources or study.adduction.mains else []:
        if tank.id not in fed:
            yield Finding(
                paths[tank.id],
                f'nothing feeds the tank "{tank.id}"{within}. Add a main to it, or a source with `into: {tank.id}`.',
                needs=_SHAPE,
            )
    yield from _service(study, variant, within)
    try:
        site_order((main.from_, main.to) for main in mains)
    except CycleError as error:
        cycle = error.args[1]
        closing = [main.id for main in mains if main.from_ in cycle and main.to in cycle]
        yield Finding(
            rows[closing[-1]],
            f"the mains {', '.join(closing)} form a cycle{within}: {' → '.join(cycle)}. Remove or reverse one.",
            needs=_SHAPE,
        )
        return
    junctions = {junction.id for junction in study.junctions}
    for name in sorted(junctions):
        if message := _junction(study, variant, name, within):
            yield Finding(paths[name], message, needs=(*_SHAPE, "flow_lps"))
    for line in lines_of(study, variant):
        driven: Counter[str] = Counter()
        for main in line.mains:
            if main.from_ in junctions and main.kind == "pumped" and not driven[main.from_] and main.from_ in fed:
                yield Finding(
                    rows[main.id],
                    f'"{main.id}" is pumped from the junction "{main.from_}", which only gravity feeds. A station '
                    f"draws from a tank: make it one.",
                    needs=(*_SHAPE, "kind"),
                )
            driven[main.to] += driven[main.from_] if main.from_ in junctions else main.kind == "pumped"


def findings(study: Study) -> Findings:
    if len(study.adduction.mains) * len(variants(study)) > limits.MAINS:
        yield Finding(
            ("adduction", "mains"),
            f"there are more than the limit of {limits.MAINS} mains, counted in each variant. Split the study.",
        )
        return
    yield from _sites(study)
    yield from _mains(study)
    for variant in variants(study):
        yield from _shape(study, variant)
