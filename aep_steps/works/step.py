"""The works of one variant."""

from aep_steps.adduction.results import LineResult
from aep_steps.core.results import Check
from aep_steps.project.schema.works import Works
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.transients.results import DesignedLine, SurgeResult, designed
from aep_steps.works.mains import main_works
from aep_steps.works.results import WorksResult
from aep_steps.works.sites import station_controls, tank_pipework


def _ceiling(code: str, subject: str, value: float, limit: float, unit: str) -> Check:
    holds = value <= limit * (1 + 1e-9)
    status, reason = ("pass", None) if holds else ("fail", "over")
    return Check.model_validate(
        {
            "code": code,
            "subject": subject,
            "status": status,
            "value": value,
            "limit": limit,
            "unit": unit,
            "reason": reason,
        }
    )


def _shut_off_level(line: DesignedLine) -> float | None:
    levels = (s.suction_level_m + point.head_m for s in line.pumps.stations for point in s.running_curve)
    return max(levels, default=None)


def plan_works(
    study: Works,
    mains: list[LineResult],
    pumps: list[PumpsResult],
    transients: list[SurgeResult],
    storage: StorageResult,
) -> WorksResult:
    lines, tanks, settings = designed(mains, pumps, transients), storage.tanks, study
    surges = {surge.id: surge for each in lines for surge in each.surge.mains}
    laid = [
        main_works(main, surges.get(main.id), _shut_off_level(each), settings)
        for each in lines
        for main in each.line.mains
    ]
    controls = [
        control
        for each in lines
        for station in each.pumps.stations
        for control in station_controls(each.line, station, tanks, settings)
    ]
    checks = [
        _ceiling("hoop", m.id, m.hoop_mpa, m.allowable_mpa, "mpa") for m in laid if m.hoop_mpa and m.allowable_mpa
    ]
    starts = {
        c.main: c.starts_per_hour for c in sorted(controls, key=lambda c: c.starts_per_hour or 0) if c.starts_per_hour
    }
    checks += [
        _ceiling("starts", c, starts[c], settings.max_starts_per_hour, "")
        for c in dict.fromkeys(c.main for c in controls)
        if c in starts
    ]
    pipework = [tank_pipework(tank, settings) for tank in tanks.values()]
    return WorksResult(mains=laid, tanks=pipework, controls=controls, checks=checks, notes=[])
