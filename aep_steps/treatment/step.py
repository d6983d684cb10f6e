"""Each source's water, and the treatment that it calls for."""

from dataclasses import dataclass
from functools import partial
from math import fsum

from aep_steps.adduction.results import FlowsResult, Transfer
from aep_steps.core.economics import DAYS_PER_YEAR
from aep_steps.core.results import Check, Note, volume_check, worst
from aep_steps.hydraulics.pump_laws import shaft_power_kw
from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.project.analysis import parameter_named
from aep_steps.project.schema.sites import Source
from aep_steps.project.schema.water import Treatment, Water
from aep_steps.treatment.brief import TreatmentBrief
from aep_steps.treatment.quality import MAJOR_IONS, hardness_fr, ion_sums, limits_of, read
from aep_steps.treatment.results import IntakePumps, Process, Reading, SourceWater, Stage, TreatmentResult


@dataclass(frozen=True)
class Drawn:
    """A source, with what the scheme takes from it and the level that its water must reach."""

    source: Source
    transfers: list[Transfer]
    delivery_level_m: float | None


def _train(source: Source, readings: list[Reading], rates: Treatment) -> list[Process]:
    values = {reading.parameter: reading.value for reading in readings}
    metals = values.get("iron", 0) > rates.iron_mgl or values.get("manganese", 0) > rates.manganese_mgl
    cloudy = (
        values.get("turbidity", 0) > rates.turbidity_ntu
        or values.get("suspended_solids", 0) > rates.suspended_solids_mgl
    )
    surface = source.kind == "intake"
    needed: dict[Process, bool] = {
        "prechlorination": surface,
        "aeration": metals,
        "coagulation": surface,
        "settling": surface,
        "filtration": surface or metals or cloudy,
        "disinfection": True,
    }
    return [process for process, wanted in needed.items() if wanted]


def _stage(process: Process, rates: Treatment, flow_lps: float | None, volume_m3d: float | None) -> Stage:
    rate = {"aeration": rates.aeration_mh, "settling": rates.settling_mh, "filtration": rates.filtration_mh}.get(
        process
    )
    time = {"coagulation": rates.flocculation_min, "disinfection": rates.contact_min}.get(process)
    doses = {
        "prechlorination": rates.prechlorine_mgl,
        "coagulation": rates.coagulant_mgl,
        "disinfection": rates.chlorine_mgl,
    }
    dose = doses.get(process)
    return Stage(
        process=process,
        rate_mh=rate,
        time_min=time,
        dose_mgl=dose,
        area_m2=flow_lps * 3.6 / rate if flow_lps and rate else None,
        volume_m3=flow_lps * 60 * time / 1000 if flow_lps and time else None,
        reagent_kgd=volume_m3d * dose / 1000 if volume_m3d and dose else None,
    )


def _intake(drawn: Drawn, raw_lps: float | None, raw_m3d: float | None, efficiency_pct: float) -> IntakePumps | None:
    source = drawn.source
    lowest = source.water_level_m if source.lowest_level_m is None else source.lowest_level_m
    if source.kind != "intake" or lowest is None or drawn.delivery_level_m is None or not raw_lps or not raw_m3d:
        return None
    lift = max(0.0, drawn.delivery_level_m - lowest)
    power = shaft_power_kw(raw_lps / 1000, lift, efficiency_pct)
    return IntakePumps(
        lowest_level_m=lowest,
        delivery_level_m=drawn.delivery_level_m,
        lift_m=lift,
        power_kw=power,
        energy_kwh=power * raw_m3d / (3.6 * raw_lps) * DAYS_PER_YEAR,
        designed_main=source.into is None,
    )


def _source(drawn: Drawn, water: Water, efficiency_pct: float) -> SourceWater:
    source, rates, limits = drawn.source, water.treatment, limits_of(water)
    readings = [read(measurement, limits) for measurement in source.analysis]
    train = _train(source, readings, rates)
    for index, reading in enumerate(readings):
        parameter = parameter_named(reading.parameter)
        readings[index] = reading.model_copy(
            update={"removed": parameter is not None and parameter.removed_by in train}
        )
    flow = fsum(transfer.flow_lps for transfer in drawn.transfers) if drawn.transfers else source.yield_lps
    volume = (
        fsum(transfer.volume_m3d for transfer in drawn.transfers) if drawn.transfers else flow and flow * M3D_PER_LPS
    )
    # A source that no work draws from is sized for its yield, the plant's own use included.
    gross = 1 + rates.own_use_pct / 100 if "filtration" in train else 1.0
    if flow and volume and not drawn.transfers:
        flow, volume = flow / gross, volume / gross
    raw_lps, raw_m3d = (None if value is None else value * gross for value in (flow, volume))
    cations, anions = ion_sums(readings)
    return SourceWater(
        id=source.id,
        kind=source.kind,
        readings=readings,
        not_analysed=[
            name
            for name in limits
            if readings and all(reading.parameter != name for reading in readings) and parameter_named(name)
        ],
        cations_meq_l=cations,
        anions_meq_l=anions,
        ion_balance_pct=100 * (cations - anions) / (cations + anions) if cations and anions else None,
        hardness_fr=hardness_fr(readings),
        delivered_lps=flow,
        raw_lps=raw_lps,
        raw_m3d=raw_m3d,
        stages=[_stage(process, rates, raw_lps, raw_m3d) for process in train],
        remaining=[
            reading.parameter for reading in readings if reading.status in ("warn", "fail") and not reading.removed
        ],
        intake=_intake(drawn, raw_lps, raw_m3d, efficiency_pct),
    )


def _checks(source: Source, result: SourceWater, water: Water) -> list[Check]:
    checks = []
    if result.readings:
        statuses = [reading.status for reading in result.readings if reading.status]
        exceeded = [reading.parameter for reading in result.readings if reading.status in ("warn", "fail")]
        checks.append(
            Check(
                code="water_quality",
                subject=source.id,
                status=worst(statuses) if statuses else "warn",
                value=len(exceeded),
                limit=0,
                unit="count",
                reason="remains" if result.remaining else "treated" if exceeded else None if statuses else "no_limit",
                details={"parameters": result.remaining or exceeded},
            )
        )
    if result.ion_balance_pct is not None:
        balanced = abs(result.ion_balance_pct) <= water.ion_balance_tolerance_pct
        complete = set(MAJOR_IONS) <= {reading.parameter for reading in result.readings}
        checks.append(
            Check(
                code="ion_balance",
                subject=source.id,
                status="pass" if balanced else "warn",
                value=abs(result.ion_balance_pct),
                limit=water.ion_balance_tolerance_pct,
                unit="pct",
                reason=None if balanced else "unbalanced" if complete else "incomplete",
            )
        )
    if source.yield_lps is not None and result.raw_lps and result.raw_lps != result.delivered_lps:
        checks.append(
            volume_check("raw_water", source.id, source.yield_lps, result.raw_lps, "lps").model_copy(
                update={"details": {}}
            )
        )
    return checks


def _treated(sources: list[Drawn], water: Water, efficiency_pct: float, others: list[str]) -> TreatmentResult:
    """`others` are the sources of which nothing is known."""
    results = [(drawn.source, _source(drawn, water, efficiency_pct)) for drawn in sources]
    notes = [Note(code="no_analysis", subject=source.id) for source, _ in results if not source.analysis]
    notes += [Note(code="level_as_lowest", subject=s.id) for s, r in results if r.intake and s.lowest_level_m is None]
    notes += [Note(code="own_use_not_in_main", subject=s.id) for s, r in results if r.intake and r.intake.designed_main]
    notes += [Note(code="not_assessed", subject=name) for name in others]
    return TreatmentResult(
        limits=water.limits if isinstance(water.limits, str) else "own",
        sources=[result for _, result in results],
        checks=[check for source, result in results for check in _checks(source, result, water)],
        notes=notes,
    )


def treat_sources(study: TreatmentBrief, flows: FlowsResult | None) -> partial[TreatmentResult]:
    transfers = [*flows.mains.values(), *flows.existing.values()] if flows else []
    sources = []
    for source in study.sources:
        drawn = [transfer for transfer in transfers if transfer.start == source.id]
        levels = [study.arrivals_m[transfer.end] for transfer in drawn if transfer.end in study.arrivals_m]
        sources.append(Drawn(source, drawn, max(levels, default=None)))
    return partial(_treated, sources, study.water, study.efficiency_pct, study.others)
