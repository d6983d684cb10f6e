"""Pump curves, stations, protections, works and prices."""

from collections import defaultdict
from graphlib import CycleError

from aep_steps.project import builtin
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.study import Study
from aep_steps.project.schema.transients import DEVICE_KEYS, Protection
from aep_steps.project.scheme import every_line, power_of, starts_at_a_station
from aep_steps.project.validation.common import Findings, repeats, unknown

_LEAST_CURVE_POINTS = 3


def _curves(study: Study) -> Findings:
    points, table = study.pumps.catalogue, ("pumps", "catalogue")
    yield from repeats(
        table, "flow_m3h", ((point.model, point.flow_m3h) for point in points), "Give each flow of a model once."
    )
    rows: dict[str, list[int]] = defaultdict(list)
    for index, point in enumerate(points):
        rows[point.model].append(index)
    for model, indices in rows.items():
        curve = sorted((points[index] for index in indices), key=lambda point: point.flow_m3h)
        problem = None
        if len(curve) < _LEAST_CURVE_POINTS:
            problem = f"has too few points ({len(curve)}). Give at least {_LEAST_CURVE_POINTS}, a row each."
        elif len({(point.type, point.speed_rpm) for point in curve}) > 1:
            problem = "has several types or speeds. Give each its own model name."
        elif curve[-1].head_m >= curve[0].head_m or curve[-1].head_m >= curve[-2].head_m:
            problem = "does not fall as the flow grows. Check its heads and flows."
        elif max(point.efficiency_pct for point in curve[1:]) <= max(
            1, curve[0].efficiency_pct if curve[0].flow_m3h == 0 else 0
        ):
            problem = "has no efficiency above 1 %. Write per cents, as 75 and not 0.75."
        if problem:
            yield Finding(
                (*table, indices[0]),
                f'the curve of "{model}" {problem}',
                needs=("flow_m3h", "head_m", "efficiency_pct", "type", "speed_rpm"),
            )


def _protection(study: Study, row: KeyPath, given: Protection, main: Main) -> Findings:
    device = given.named_device
    for kind, keys in DEVICE_KEYS.items():
        for key in keys if kind != device else ():
            if getattr(given, key) is not None:
                yield Finding(
                    (*row, key),
                    f"{key} belongs to the device {kind}, not to {device}. Remove it, or change the device.",
                )
    has_valve = main.kind == "gravity" and any(tank.id == main.to for tank in study.tanks)
    if not has_valve and (device == "closure" or given.closure_s is not None or given.first_stage_pct):
        yield Finding(
            (*row, "device"),
            f'"{main.id}" is not a gravity main into a tank, so it has no valve to close. Choose another device.',
        )
    if not starts_at_a_station(study, main) and (device in ("flywheel", "bypass") or given.start_ramp_s):
        yield Finding((*row, "device"), f'"{main.id}" has no pumps of its own. Choose another device.')
    if device == "flywheel" and (given.pump_stop or study.transients.pump_stop) == "instant":
        yield Finding((*row, "pump_stop"), "a flywheel does nothing for a pump that stops at once. Write inertia.")
    if given.nozzle_mm and (given.k_out is not None or given.k_in is not None):
        yield Finding((*row, "nozzle_mm"), "both a nozzle and its losses are given. Keep nozzle_mm, or k_out and k_in.")
    if given.nozzle_mm and given.branch_mm and given.nozzle_mm > given.branch_mm:
        yield Finding((*row, "nozzle_mm"), "the nozzle is wider than its branch. Check both.")
    if given.first_stage_s and (
        given.first_stage_pct is None or given.first_stage_s >= (given.closure_s or study.transients.max_closure_s / 2)
    ):
        yield Finding(
            (*row, "first_stage_s"),
            "a first stage needs first_stage_pct, and must end before the closure does. Check these keys.",
        )
    if any(chainage > main.length_m for chainage in given.air_valves_m):
        yield Finding((*row, "air_valves_m"), f'"{main.id}" is {main.length_m:g} m long. Give chainages along it.')


def _acyclic(study: Study) -> bool:
    try:
        return bool(every_line(study))
    except CycleError:
        return False


def findings(study: Study) -> Findings:
    mains = {main.id: main for main in study.adduction.mains}
    yield from _curves(study)
    tables = {
        ("pumps", "stations"): [row.main for row in study.pumps.stations],
        ("transients", "protections"): [row.main for row in study.transients.protections],
        ("works", "crossings"): [row.main for row in study.works.crossings],
        ("works", "rock"): [row.main for row in study.works.rock],
    }
    for table, names in tables.items():
        yield from repeats(table, "main", names if table[0] != "works" else [], "Give each main one row.")
        for index, name in enumerate(names):
            yield from unknown((*table, index, "main"), name, mains, "main", "mains", "adduction")
    models = list(dict.fromkeys(point.model for point in study.pumps.catalogue))
    for index, station in enumerate(study.pumps.stations):
        yield from unknown(("pumps", "stations", index, "model"), station.model, models, "pump model", "catalogue")
        if station.main in mains and not starts_at_a_station(study, mains[station.main]):
            yield Finding(
                ("pumps", "stations", index, "main"),
                f'"{station.main}" has no station: it runs by gravity, or leaves a junction. Remove this row.',
                needs=("kind",),
            )
    for line in (
        every_line(study) if any(each.power == "solar" for each in study.pumps.stations) and _acyclic(study) else ()
    ):
        powers = {power_of(study, main) for main in line.mains if starts_at_a_station(study, main)}
        if "solar" in powers and len(powers) > 1:
            yield Finding(
                ("pumps", "stations"), f'the stations that share "{line.name}" must all be solar, or none. Part them.'
            )
    for index, protection in enumerate(study.transients.protections):
        if protection.main in mains:
            yield from _protection(study, ("transients", "protections", index), protection, mains[protection.main])
    for index, crossing in enumerate(study.works.crossings):
        if crossing.main in mains and crossing.chainage_m > mains[crossing.main].length_m:
            yield Finding(
                ("works", "crossings", index, "chainage_m"),
                f'it is past the end of "{crossing.main}". Give a chainage along the main.',
                needs=("length_m",),
            )
    for index, rock in enumerate(study.works.rock):
        if rock.main in mains and rock.from_m >= min(rock.to_m or float("inf"), mains[rock.main].length_m):
            yield Finding(
                ("works", "rock", index, "from_m"),
                "the stretch is empty. Give from_m under to_m, along the main.",
                needs=("length_m",),
            )
    yield from repeats(
        ("estimate", "prices"), "item", ((price.item, price.dn) for price in study.estimate.prices), "Keep one price."
    )
    for name in study.estimate.supply_only:
        yield from unknown(
            ("estimate", "supply_only"),
            name,
            [*study.catalogues, *builtin.catalogue_names()],
            "catalogue",
            "catalogues",
        )
