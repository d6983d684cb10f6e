"""Run a line bare, size its protection, and prove it along the whole profile."""

from math import ceil

import numpy as np

from aep_steps.adduction.results import LineResult
from aep_steps.core.fittings import OPEN_VALVE_K, butterfly_angle
from aep_steps.core.results import Check, Note, notes_where
from aep_steps.hydraulics.moc_model import Floats
from aep_steps.hydraulics.transient_laws import NOZZLE_CONTRACTION, joukowsky
from aep_steps.project.schema.transients import Transients
from aep_steps.project.scheme import is_balanced
from aep_steps.pumps.results import PumpsResult
from aep_steps.transients.brief import TransientsBrief
from aep_steps.transients.cases import Cases
from aep_steps.transients.checks import (
    closure_checks,
    not_simulated,
    parted_checks,
    parts_when_steady,
    start_check,
    surge_checks,
)
from aep_steps.transients.events import Outcome, closure_schedule, stopping_events
from aep_steps.transients.layout import Layout, Span, lay_out, young_modulus_gpa
from aep_steps.transients.reaches import merged, split_at_break_tanks
from aep_steps.transients.results import (
    AirValve,
    Device,
    EventResult,
    Extremes,
    GateStep,
    History,
    MainSurge,
    SurgeResult,
)
from aep_steps.transients.sizing import TOLERANCE_M, Excess, Sizer, excess

_HISTORY_BINS = 200
_TOWER_FREEBOARD_M = 1.0
_NOTED_ADJUSTMENT_PCT = 0.05
_GATE_STEPS = 6
_SHUT_DEG = 90.0
_ABSURD_VELOCITY_MS = 10


def _rounded(values: Floats, digits: int = 3) -> list[float]:
    return (values.round(digits) + 0.0).tolist()


def _extremes(span: Span, outcomes: list[Outcome]) -> Extremes:
    name = span.main.id
    highest = np.max([outcome.highest[name] for outcome in outcomes], axis=0) + span.level_allowance
    lowest = np.min([outcome.lowest[name] for outcome in outcomes], axis=0)
    cavity = np.max([outcome.cavities[name] for outcome in outcomes], axis=0) / span.main.count
    above, below = highest - span.levels, lowest - span.levels
    tightest = int((above - span.classes).argmax() if np.isfinite(span.classes).any() else above.argmax())
    return Extremes(
        tightest_m=above[tightest],
        tightest_at_m=span.chainages[tightest],
        tightest_class_m=span.classes[tightest] if np.isfinite(span.classes[tightest]) else None,
        highest_m=_rounded(highest),
        lowest_m=_rounded(lowest),
        max_pressure_m=above.max(),
        max_at_m=span.chainages[above.argmax()],
        min_pressure_m=below.min(),
        min_at_m=span.chainages[below.argmin()],
        cavity_m3=cavity.max(),
        cavity_at_m=span.grid[cavity.argmax()] if cavity.max() > 0 else None,
    )


def _history(span: Span, outcome: Outcome, has_air: bool) -> History:
    record, count = outcome.run.nodes[outcome.device_node[span.main.id]], span.main.count
    # Thinning keeps the highest and the lowest head of each stretch, so that no peak is lost.
    stretches = np.array_split(np.arange(len(record.head)), min(_HISTORY_BINS, len(record.head)))
    peaks = [int(each[pick(record.head[each])]) for each in stretches for pick in (np.argmin, np.argmax)]
    kept = sorted({0, 1, len(record.head) - 1, *peaks})
    return History(
        time_s=_rounded(outcome.run.times[kept]),
        head_m=_rounded(record.head[kept]),
        flow_lps=_rounded(record.flow[kept] * 1000 / count),
        air_m3=_rounded(record.stored[kept] / count, 5) if has_air else None,
    )


def _gate_step(time_s: float, share: float, k: float) -> GateStep:
    """A valve that passes this share of its flow under the same head has the coefficient k / share²."""
    valve_k = k / share**2 if share else None
    angle = butterfly_angle(valve_k) if valve_k else _SHUT_DEG
    return GateStep(time_s=time_s, open_pct=100 * share, valve_k=valve_k, angle_deg=angle)


def _gate(device: Device, span: Span) -> list[GateStep]:
    if not device.closure_s:
        return []
    k = max(OPEN_VALVE_K, span.main.valve.k if span.main.valve else 0.0)
    times, openings = zip(*reversed(closure_schedule(device)), strict=True)
    shares = sorted({*openings, *(step / _GATE_STEPS for step in range(_GATE_STEPS))}, reverse=True)
    return [_gate_step(float(np.interp(share, openings, times)), share, k) for share in shares]


def vessel_size(air_max_m3: float, settings: Transients) -> float:
    needed = air_max_m3 * (1 + settings.water_reserve_pct / 100)
    return min((size for size in settings.vessel_sizes_m3 if size >= needed), default=10.0 * ceil(needed / 10))


def _event(cases: Cases, span: Span, outcome: Outcome) -> EventResult:
    extremes = _extremes(span, [outcome])
    return EventResult(
        kind=outcome.event.kind,
        subjects=list(outcome.event.subjects),
        case=cases.terms(outcome.event),
        max_pressure_m=extremes.max_pressure_m,
        tightest_m=extremes.tightest_m,
        tightest_class_m=extremes.tightest_class_m,
        min_pressure_m=extremes.min_pressure_m,
        duration_s=outcome.duration_s,
    )


def _main(
    sizer: Sizer,
    span: Span,
    device: Device,
    bare: list[Outcome],
    protected: list[Outcome],
    starts: dict[str, tuple[Outcome, bool]],
) -> MainSurge:
    layout, name, count = sizer.layout, span.main.id, span.main.count
    place = 0 if span.main.driven else -1
    records = [outcome.run.nodes[outcome.device_node[name]] for outcome in protected]
    most_stored = max(record.most_stored for record in records)
    air_greatest = most_stored / count if device.air_m3 else None
    nominal = [outcome for outcome in protected if outcome.event.nominal]
    given, station = sizer.given[name], span.station if device.pump_stop == "inertia" else None
    share = layout.settings.least_inertia_pct / 100 if station and station.inertia_estimated else 1.0
    unprotected, limit = _extremes(span, bare), layout.settings.min_pressure_m
    valves = {at: [o.run.nodes[o.air_nodes[name][at]] for o in protected] for at in device.air_valves_m}
    start, drains = starts.get(name), span.main.driven and layout.rest_head is None
    guarded, sections = _extremes(span, protected), span.main.sections
    pressures = np.array(_extremes(span, protected + [each for each, _ in starts.values()]).highest_m) - span.levels
    within = [(span.chainages >= each.from_m - 1e-5) & (span.chainages <= each.to_m + 1e-5) for each in sections]
    longest = max(range(len(sections)), key=lambda index: sections[index].length_m)
    velocity = span.flow / span.pieces[longest].area
    return MainSurge(
        id=name,
        count=count,
        young_modulus_gpa=young_modulus_gpa(span.main.size, layout.settings) or 0,
        wave_speed_ms=span.wave_speed,
        adjustment_pct=round(100 * (span.pieces[longest].wave_speed / span.speeds[longest] - 1), 6) + 0.0,
        reaches=span.reaches,
        round_trip_s=span.round_trip_s
        if layout.closes(span)
        else 2 * sum(each.length_m / speed for each, speed in zip(sections, span.speeds, strict=True)),
        velocity_ms=velocity,
        joukowsky_m=joukowsky(span.wave_speed, velocity),
        class_m=guarded.tightest_class_m,
        classes_m=[round(each, 3) if each < np.inf else None for each in span.classes.tolist()],
        section_max_m=[pressures[inside].max() for inside in within],
        limit_m=limit,
        level_allowance_m=span.level_allowance,
        chainages_m=_rounded(span.chainages),
        levels_m=_rounded(span.levels),
        steady_m=_rounded(span.steady),
        bare=unprotected,
        bare_passes=unprotected.min_pressure_m >= limit - TOLERANCE_M
        and unprotected.tightest_m <= (unprotected.tightest_class_m or np.inf) + TOLERANCE_M,
        protected=guarded,
        device=device.model_copy(update={"kind": "air_valves"}) if device.kind == "none" and valves else device,
        imposed=sizer.given[name].named_device is not None,
        max_head_m=max(outcome.highest[name][place] for outcome in nominal),
        min_head_m=min(outcome.lowest[name][place] for outcome in nominal),
        air_max_m3=max(o.run.nodes[o.device_node[name]].most_stored for o in nominal) / count
        if device.air_m3
        else None,
        air_greatest_m3=air_greatest,
        nozzle_origin=None
        if not device.air_m3
        else "losses_given"
        if not device.nozzle_mm
        else "given"
        if given.nozzle_mm
        else "jet_ratio",
        jet_ratio=(span.device_bore_mm / NOZZLE_CONTRACTION / device.nozzle_mm) ** 2 if device.nozzle_mm else None,
        inertia_kgm2=station.inertia_kgm2 if station else None,
        least_inertia_kgm2=station.inertia_kgm2 * share if station else None,
        least_closure_s=layout.least_closure_s(span) if layout.closes(span) else None,
        air_min_m3=min(record.least_stored for record in records) / count if device.air_m3 else None,
        vessel_m3=vessel_size(air_greatest, layout.settings) if air_greatest else None,
        tower_height_m=most_stored + span.level_allowance + _TOWER_FREEBOARD_M - span.levels[place]
        if device.tower_diameter_m
        else None,
        relieved_m3=max(record.relieved for record in records) / count if device.relief_mm else None,
        air_valves=[
            AirValve(
                chainage_m=at,
                admitted_lps=1000 * max(record.most_admitted for record in found) / count,
                pocket_m3=None if drains else max(record.most_pocket for record in found) / count,
            )
            for at, found in valves.items()
        ],
        gate=_gate(device, span),
        start_ramp_s=start[0].event.ramp_s if start else None,
        direct_start_safe=start[1] if start else None,
        history=_history(span, protected[0], bool(device.air_m3)),
        events=[
            _event(sizer.cases, span, outcome) for outcome in protected + [outcome for outcome, _ in starts.values()]
        ],
    )


def _obstacle(line: LineResult, pumps: PumpsResult, settings: Transients, unsound: list[Check]) -> str | None:
    if any(young_modulus_gpa(each.size, settings) is None for main in line.mains for each in main.sections):
        return "no_wall"
    if any(check.code == "pressure_class" for check in unsound):
        return "class_first"
    flows = pumps.states[0].flows_lps
    starved = any("no_head" in main.chosen.faults for main in line.mains)
    unpumped = any(main.lift_m is not None and flows[main.id] and not main.has_station for main in line.mains)
    absurd = any(main.chosen.velocity_ms > _ABSURD_VELOCITY_MS for main in line.mains)
    unbalanced = any(
        not is_balanced(
            *(sum(m.flow_lps for m in line.mains if getattr(m, side) == site.id) for side in ("end", "start"))
        )
        for site in line.sites.values()
        if site.kind == "junction"
    )
    if starved or unpumped or absurd or unbalanced or not any(flows.values()):
        return "no_steady_flow"
    # A device that the study names is still checked.
    return "fails_first" if unsound and not any(row.named_device for row in settings.protections) else None


def _notes(layout: Layout, surge: MainSurge, outcomes: list[Outcome]) -> list[Note]:
    station = layout.spans[surge.id].station
    applies = {
        "inertia_estimated": bool(station and station.inertia_estimated and surge.device.pump_stop == "inertia"),
        "no_start_up": bool(station) and surge.start_ramp_s is None,
        "ideal_air_valves": bool(surge.air_valves),
        "not_settled": not all(outcome.run.settled for outcome in outcomes),
        "wave_speed_adjusted": abs(surge.adjustment_pct) > _NOTED_ADJUSTMENT_PCT,
    }
    return notes_where(applies, surge.id)


def _skipped(line: LineResult, reason: str, unsound: list[Check]) -> SurgeResult:
    causes = [check.key for check in sorted(unsound, key=lambda check: check.code != "pressure_class")]
    cause = causes[0] if causes and reason != "no_wall" else None
    return SurgeResult(mains=[], step_s=None, checks=not_simulated(line, reason, cause), notes=[])


def _protected(study: TransientsBrief, line: LineResult, pumps: PumpsResult, unsound: list[Check]) -> SurgeResult:
    settings = study.settings
    if obstacle := _obstacle(line, pumps, settings, unsound):
        return _skipped(line, obstacle, unsound)
    layouts = [lay_out(line, pumps, state, study) for state in pumps.states]
    layout = layouts[0]
    # A state in which the column would part without any event has no flow to start from.
    others = [each for each in layouts[1:] if not any(parts_when_steady(each, span) for span in each.spans.values())]
    sizer = Sizer([layout, *others], settings.protections)
    if not stopping_events(layout):
        return _skipped(line, "no_steady_flow", unsound)
    if any(parts_when_steady(layout, span) for span in layout.spans.values()):
        return SurgeResult(mains=[], step_s=None, checks=parted_checks(layout), notes=[])
    bare = sizer.cases.outcomes(sizer.bare)
    devices = sizer.size()
    protected = sizer.cases.outcomes(devices)
    stations = [name for name, span in layout.spans.items() if span.station and layout.rest_head is not None]
    starts = {name: sizer.start_up(devices, name) for name in stations}
    mains = [_main(sizer, span, devices[name], bare, protected, starts) for name, span in layout.spans.items()]
    checks = []
    for surge in mains:
        checks += surge_checks(layout, layout.spans[surge.id], surge, imposed=not sizer.unspecified)
        checks += closure_checks(surge)
        if surge.id in starts:
            checks.append(start_check(surge, mains, checks, excess(layout, starts[surge.id][0]).within(Excess())))
    notes = [note for surge in mains for note in _notes(layout, surge, protected)]
    notes += [
        Note(code="state_not_simulated", subject=main.id) for main in line.mains if len(others) + 1 < len(layouts)
    ]
    return SurgeResult(mains=mains, step_s=layout.step, checks=checks, notes=notes)


def protect_line(study: TransientsBrief, line: LineResult, pumps: PumpsResult, unsound: list[Check]) -> SurgeResult:
    """`unsound` holds the checks that the line already fails: no protection is sized for it."""
    if not any(main.built_tanks for main in line.mains):
        return _protected(study, line, pumps, unsound)
    return merged(line, [_protected(study, *part, unsound) for part in split_at_break_tanks(line, pumps)])
