"""The works of one variant."""

from collections.abc import Iterator

from aep_steps.adduction.results import LineResult, MainResult
from aep_steps.core.results import Check, Note, at_most
from aep_steps.distribution.results import NetworkResult, tank_draws
from aep_steps.project.schema.works import Works
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.transients.results import DesignedLine, SurgeResult, designed
from aep_steps.works.mains import exceeds_at_shut_off, main_works, shut_off_pressure
from aep_steps.works.results import MainWorks, WorksResult
from aep_steps.works.sites import station_controls, tank_pipework, within_spare


def _strength_checks(main: MainResult, works: MainWorks, line: DesignedLine) -> Iterator[Check]:
    """A pipe that is already over its class is not found at fault a second time."""
    earlier = [(check.key, check.status) for check in (*line.line.checks, *line.surge.checks)]
    keys = (f"{code}/{main.id}" for code in ("pressure_class", "surge_max"))
    cause = next((key for key in keys if (key, "fail") in earlier), None)
    if works.hoop_mpa and works.allowable_mpa:
        hoop = at_most("hoop", main.id, works.hoop_mpa, works.allowable_mpa, "mpa", works.stressed.design_case)
        yield hoop.but(cause=cause, status="warn") if cause and hoop.reason else hoop
    limits = [
        (pressure, section.class_m)
        for section in main.sections
        if section.class_m and (pressure := shut_off_pressure(main, section, line)) is not None
    ]
    if limits:
        pressure, limit = max(limits, key=lambda pair: pair[0] - pair[1])
        check = at_most("shut_off", main.id, pressure, limit, "m", ["shut_off", "source_high"], "warn")
        yield check.but(cause=cause or f"hoop/{main.id}")


def plan_works(
    settings: Works,
    mains: list[LineResult],
    pumps: list[PumpsResult],
    transients: list[SurgeResult],
    storage: StorageResult,
    networks: list[NetworkResult],
) -> WorksResult:
    lines, tanks, peaks_lps = designed(mains, pumps, transients), storage.tanks, storage.peaks_lps(tank_draws(networks))
    laid = [(main, main_works(main, each, settings), each) for each in lines for main in each.line.mains]
    controls = [
        control
        for each in lines
        for station in each.pumps.stations
        for control in station_controls(each.line, station, tanks, settings, exceeds_at_shut_off(each))
    ]
    checks = [check for each in laid for check in _strength_checks(*each)]
    starts = {
        c.main: c.starts_per_hour for c in sorted(controls, key=lambda c: c.starts_per_hour or 0) if c.starts_per_hour
    }
    checks += [
        at_most("starts", c, starts[c], settings.max_starts_per_hour, "", ["half_flow"])
        for c in dict.fromkeys(c.main for c in controls)
        if c in starts
    ]
    notes = [
        Note(code="bends_allowed", subject=works.id)
        for _, works, _ in laid
        if any(each.place == "allowed_bend" for each in works.blocks)
    ]
    notes += [
        Note(code="shut_off_relieved", subject=main.id)
        for main, _, each in laid
        if main.sections[1:] and exceeds_at_shut_off(each)
    ]
    notes += [Note(code="crossings_undetailed", subject=works.id) for _, works, _ in laid if works.crossings]
    sumps = [tanks[each.site] for line in lines for each in line.pumps.stations if each.site in tanks]
    notes += [
        Note(code="suction_pit", subject=tank.id)
        for tank in sumps
        if max(within_spare(tank, settings.dry_run_margin_m), tank.fire_height_m or 0) < settings.dry_run_margin_m
    ]
    notes += [
        Note(code="narrow_band", subject=each.tank)
        for each in controls
        if each.start_m is not None and each.stop_m - each.start_m < settings.control_band_m - 1e-6
    ]
    pipework = [tank_pipework(tank, peaks_lps[tank.id], settings) for tank in tanks.values()]
    return WorksResult(
        mains=[works for _, works, _ in laid], tanks=pipework, controls=controls, checks=checks, notes=notes
    )
