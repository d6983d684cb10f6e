"""A device as the study gives it, and the sizes that it could take where one is left out."""

from math import ceil, log, sqrt

from aep_steps.hydraulics.transient_laws import NOZZLE_CONTRACTION, nozzle_losses
from aep_steps.project.schema.transients import DeviceKind, Protection
from aep_steps.transients.layout import Layout, Span
from aep_steps.transients.results import Device

# D² / (0.92 d)². Designers keep to 15-20; a low-head main cannot afford that loss, and gets a wider nozzle.
JET_RATIOS = (17.5, 8.0, 3.0)
SIZED_KEY: dict[DeviceKind, str] = {
    "air_vessel": "air_m3",
    "closure": "closure_s",
    "relief_valve": "relief_mm",
    "surge_tower": "tower_diameter_m",
    "flywheel": "flywheel_kgm2",
}
_FITTING_SIZES_MM = (15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 800, 1000)
_LADDER_RATIO = 1.05
_LEAST_AIR_M3 = 0.002
_RELIEF_MARGIN = 1.1
_GREATEST_FLYWHEEL_RATIO = 200


def _ladder(least: float, greatest: float) -> list[float]:
    steps = max(1, ceil(log(greatest / least) / log(_LADDER_RATIO)))
    return sorted({float(f"{least * (greatest / least) ** (step / steps):.3g}") for step in range(steps + 1)})


def sizes(layout: Layout, span: Span, device: Device) -> list[float]:
    """From the smallest to the largest, no more than 5 % apart where the size is continuous."""
    bore, settings = span.device_bore_mm, layout.settings
    if device.kind == "air_vessel":
        volume = sum(each.main.volume_m3 for each in layout.spans.values()) / span.main.count
        return _ladder(_LEAST_AIR_M3, min(settings.max_air_m3, max(1.0, volume)))
    if device.kind == "closure":
        least = max(layout.least_closure_s(span), min(settings.max_closure_s / 2, (device.first_stage_s or 0) + 1))
        return sorted(
            {
                float(ceil(time))
                for time in (least, *_ladder(least, max(least, settings.max_closure_s)))
                if time >= least
            }
        )
    if device.kind == "relief_valve":
        return [size for size in _FITTING_SIZES_MM if size <= max(bore, _FITTING_SIZES_MM[0])]
    if device.kind == "surge_tower":
        return _ladder(max(0.1, bore / 1000), max(3.0, 15 * bore / 1000))
    own = span.station.inertia_kgm2 if span.station else 1.0
    return _ladder(0.1 * own, _GREATEST_FLYWHEEL_RATIO * own)


def _vessel_losses(given: Protection, bore_mm: float, jet_ratio: float) -> dict[str, float | None]:
    if given.k_out is not None and given.k_in is not None:
        return {"k_out": given.k_out, "k_in": given.k_in}
    nozzle = given.nozzle_mm or min(
        round(bore_mm / NOZZLE_CONTRACTION / sqrt(jet_ratio)), 0.9 * (given.branch_mm or 1e9)
    )
    wanted = max(bore_mm / 2, 1.3 * nozzle)
    branch = given.branch_mm or next((size for size in _FITTING_SIZES_MM if size >= wanted), wanted)
    k_out, k_in = nozzle_losses(bore_mm, branch, nozzle)
    return {"nozzle_mm": nozzle, "branch_mm": branch, "k_out": k_out, "k_in": k_in}


def device_of(layout: Layout, span: Span, given: Protection, kind: DeviceKind, jet_ratio: float) -> Device:
    """The device with every default filled in; the value that sizes it stays None unless the study gives it."""
    settings = layout.settings
    values = given.model_dump(include=set(Device.model_fields), exclude_none=True)
    defaults: dict[str, object] = {"kind": kind, "pump_stop": settings.pump_stop}
    if kind == "air_vessel":
        defaults |= {"polytropic": settings.polytropic, "water_height_m": settings.water_height_m}
        defaults |= _vessel_losses(given, span.device_bore_mm, jet_ratio)
    if kind == "relief_valve":
        place = 0 if span.main.driven else -1
        working = max(span.steady[place], span.main.static_head_m) - span.levels[place]
        defaults["set_pressure_m"] = float(ceil(max(_RELIEF_MARGIN * working, working + 2, 2)))
    return Device.model_validate(defaults | values)
