"""The works of one variant."""

from aep_steps.adduction.results import LineResult
from aep_steps.core.results import Note, at_most
from aep_steps.distribution.results import NetworkResult, tank_draws
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.transients.results import SurgeResult, designed
from aep_steps.works.brief import WorksBrief
from aep_steps.works.fittings import place_fittings
from aep_steps.works.mains import line_works
from aep_steps.works.relief import already_fails, relief_valves
from aep_steps.works.results import WorksResult
from aep_steps.works.sites import station_controls, tank_pipework, within_spare
from aep_steps.works.strength import exceeds_at_shut_off, strength_checks


def plan_works(
    brief: WorksBrief,
    mains: list[LineResult],
    pumps: list[PumpsResult],
    transients: list[SurgeResult],
    storage: StorageResult,
    networks: list[NetworkResult],
) -> WorksResult:
    lines, tanks, peaks_lps = designed(mains, pumps, transients), storage.tanks, storage.peaks_lps(tank_draws(networks))
    settings, laid, checks, notes, reliefs, failing = brief.settings, [], [], [], [], []
    for line in lines:
        fittings, remarks = place_fittings(line, settings)
        strength = [check for main in line.line.mains for check in strength_checks(main, line, settings)]
        laid += line_works(line, fittings, settings)
        checks += strength
        notes += remarks
        if already_fails(line, strength, brief.waivers):
            failing += [main.id for main in line.line.mains]
        else:
            reliefs += relief_valves(line)
    controls = [
        control
        for each in lines
        for station in each.pumps.stations
        for control in station_controls(each.line, station, tanks, settings, exceeds_at_shut_off(each))
    ]
    starts = {
        c.main: c.starts_per_hour for c in sorted(controls, key=lambda c: c.starts_per_hour or 0) if c.starts_per_hour
    }
    checks += [
        at_most("starts", c, starts[c], settings.max_starts_per_hour, "", ["half_flow"])
        for c in dict.fromkeys(c.main for c in controls)
        if c in starts
    ]
    notes += [
        Note(code="bends_allowed", subject=works.id)
        for works in laid
        if any(each.place == "allowed_bend" for each in works.blocks)
    ]
    notes += [Note(code="shut_off_relieved", subject=each.main) for each in reliefs]
    notes += [Note(code="crossings_undetailed", subject=works.id) for works in laid if works.crossings]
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
        mains=laid,
        tanks=pipework,
        controls=controls,
        reliefs=reliefs,
        failing=failing,
        surround_m=settings.surround_m,
        checks=checks,
        notes=notes,
    )
