"""What a main's wall must bear: its design pressure, and the pumps' shut-off."""

from collections.abc import Iterator
from math import inf

from aep_steps.adduction.results import MainResult, ProfilePoint, Section
from aep_steps.core.results import Check, at_most
from aep_steps.hydraulics.pipe_laws import hoop_stress
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.works import Works
from aep_steps.transients.results import DesignedLine


def points_of(main: MainResult, section: Section) -> list[ProfilePoint]:
    return [point for point in main.profile if section.from_m - 1e-6 <= point.chainage_m <= section.to_m + 1e-6]


def shut_off_pressure(main: MainResult, section: Section, line: DesignedLine) -> float | None:
    """With the line's pumps running against a shut valve."""
    level = max((station.shut_off_level_m for station in line.pumps.stations), default=None)
    return None if level is None else level - min(point.pipe_m for point in points_of(main, section))


def exceeds_at_shut_off(line: DesignedLine) -> bool:
    return any(
        (shut_off_pressure(main, section, line) or 0) > (section.class_m or inf)
        for main in line.line.mains
        for section in main.sections
    )


def design_pressure(main: MainResult, index: int, line: DesignedLine, settings: Works) -> tuple[float, str]:
    """The greatest that a section meets, in bar, and its case."""
    section, surge = main.sections[index], next((each for each in line.surge.mains if each.id == main.id), None)
    peaks = {"surge_allowance": section.max_pressure_m + settings.surge_allowance_bar * METRES_PER_BAR}
    if surge:
        peaks = {"surge": max(section.max_pressure_m, surge.section_max_m[index])}
    peaks["shut_off"] = shut_off_pressure(main, section, line) or 0.0
    case = max(peaks, key=peaks.__getitem__)
    return peaks[case] / METRES_PER_BAR, case


def wall_stress(section: Section, pressure_bar: float, settings: Works) -> tuple[float | None, float | None]:
    """The hoop stress and the allowable one, where they are known."""
    size = section.size
    return (
        hoop_stress(pressure_bar / 10, size.bore_mm, size.wall_mm) if size.wall_mm else None,
        settings.allowable_stress_mpa.get(size.material) if size.material else None,
    )


def _hoop(main: MainResult, line: DesignedLine, settings: Works) -> Check | None:
    """On the section whose wall works hardest."""
    found = []
    for index, section in enumerate(main.sections):
        pressure, case = design_pressure(main, index, line, settings)
        stress, allowable = wall_stress(section, pressure, settings)
        if stress and allowable:
            found.append((stress / allowable, at_most("hoop", main.id, stress, allowable, "mpa", [case])))
    return max(found, key=lambda pair: pair[0])[1] if found else None


def strength_checks(main: MainResult, line: DesignedLine, settings: Works) -> Iterator[Check]:
    """A pipe that is already over its class is not found at fault a second time."""
    earlier = [(check.key, check.status) for check in (*line.line.checks, *line.surge.checks)]
    keys = (f"{code}/{main.id}" for code in ("pressure_class", "surge_max"))
    cause = next((key for key in keys if (key, "fail") in earlier), None)
    if hoop := _hoop(main, line, settings):
        yield hoop.but(cause=cause, status="warn", status_alone=hoop.status) if cause and hoop.reason else hoop
    limits = [
        (pressure, section.class_m)
        for section in main.sections
        if section.class_m and (pressure := shut_off_pressure(main, section, line)) is not None
    ]
    if limits:
        pressure, limit = max(limits, key=lambda pair: pair[0] - pair[1])
        check = at_most("shut_off", main.id, pressure, limit, "m", ["shut_off", "source_high"], "warn")
        yield check.but(cause=cause or f"hoop/{main.id}")
