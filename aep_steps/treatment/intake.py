"""The pumps and the raw-water main that bring an intake's water up to its plant."""

from math import dist

from aep_steps.core.economics import DAYS_PER_YEAR
from aep_steps.core.fittings import size_for_flow
from aep_steps.hydraulics.friction import Friction
from aep_steps.hydraulics.water import M3H_PER_LPS, water_at
from aep_steps.project.builtin import friction_coefficient
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.sites import Place, Source
from aep_steps.treatment.brief import TreatmentBrief
from aep_steps.treatment.results import IntakePumps


def _distance(first: Place, second: Place) -> float | None:
    if first.x_m is None or first.y_m is None or second.x_m is None or second.y_m is None:
        return None
    return dist((first.x_m, first.y_m), (second.x_m, second.y_m)) or None


def intake_pumps(
    study: TreatmentBrief, source: Source, inlet_m: float, raw_lps: float, raw_m3d: float
) -> IntakePumps | None:
    """None where the intake's level is not known."""
    lowest = source.water_level_m if source.lowest_level_m is None else source.lowest_level_m
    if lowest is None or source.into is None:
        return None
    dn, length = size_for_flow(raw_lps, study.velocity_ms), _distance(source, study.tanks[source.into])
    coefficient = friction_coefficient(PipeSize(dn=dn, bore_mm=dn, price_per_m=0), study.head_loss)
    friction = Friction(study.head_loss, coefficient, water_at(study.water.temperature_c).viscosity)
    loss = friction.gradient(raw_lps / 1000, dn / 1000) * (length or 0) * (1 + study.singular_loss_pct / 100)
    lift = max(0.0, inlet_m + loss - lowest)
    station = study.stations.station(raw_lps, lift)
    return IntakePumps(
        lowest_level_m=lowest,
        delivery_level_m=inlet_m,
        dn=dn,
        length_m=length,
        head_loss_m=loss if length else None,
        lift_m=lift,
        station=station,
        energy_kwh=station.drawn_kw * raw_m3d / (M3H_PER_LPS * raw_lps) * DAYS_PER_YEAR if station else 0.0,
    )
