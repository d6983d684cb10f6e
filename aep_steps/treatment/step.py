"""Each source's water, and the treatment that it calls for."""

from dataclasses import replace
from math import fsum, inf

from aep_steps.adduction.results import FlowsResult, LineResult, Transfer
from aep_steps.core.plants import Process, is_raw_water
from aep_steps.core.results import Check, Note, Value, at_least, at_most, notes_where, volume_check, worst
from aep_steps.distribution.results import NetworkResult, tank_draws
from aep_steps.hydraulics.water import M3D_PER_LPS
from aep_steps.project.schema.sites import Source
from aep_steps.project.schema.water import Treatment
from aep_steps.pumps.results import PumpsResult
from aep_steps.storage.results import StorageResult
from aep_steps.treatment.brief import TreatmentBrief
from aep_steps.treatment.contact import Paths, minutes_of
from aep_steps.treatment.intake import intake_pumps
from aep_steps.treatment.ions import hardness_fr, has_major_ions, ion_sums
from aep_steps.treatment.quality import limits_of, not_analysed, readings_of
from aep_steps.treatment.results import Reading, SourceWater, Stage, TreatmentResult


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


class _Source:
    def __init__(self, study: TreatmentBrief, source: Source, transfers: list[Transfer], paths: Paths) -> None:
        self.study, self.source, self.plant = study, source, study.plants[source.id]
        self.drawn = [transfer for transfer in transfers if transfer.start == source.id]
        self.greatest_lps = paths.greatest_lps
        self.by_main = any(transfer.origin != "existing" for transfer in self.drawn)
        self.untreated = is_raw_water(source) and (self.by_main or source.treated is False)
        if self.untreated:
            self.plant = replace(self.plant, raw_ratio=1.0)
        sources = {each.id for each in study.sources}
        self.to_build = bool(self.drawn) or not any(transfer.start in sources for transfer in transfers)
        ways = [paths.leaving(source.id), *([paths.entering(source.into)] if source.into in study.tanks else [])]
        self.way = [] if self.plant.is_open or self.untreated else min(ways, key=minutes_of)
        self.contact_min = minutes_of(self.way)
        reached = [transfer.end for transfer in self.drawn]
        for site in reached:
            reached += [] if site in study.tanks else [main.end for main in paths.mains if main.start == site]
        self.arrival_m = max((study.tanks[site].arrival_m for site in reached if site in study.tanks), default=None)

    def _raw(self, transfer: Transfer) -> float:
        """What is taken from the source for each litre of a transfer. A main that feeds a plant carries raw water."""
        return self.plant.raw_ratio if transfer.origin == "existing" else 1.0

    def result(self) -> SourceWater:
        source, plant, rates, limits = self.source, self.plant, self.study.water.treatment, limits_of(self.study.water)
        readings = [each.but(removed=each.removed_by in plant.train) for each in readings_of(source.analysis, limits)]
        # A source that no work draws from is sized for its yield.
        raw_lps, raw_m3d = source.yield_lps, source.yield_lps and source.yield_lps * M3D_PER_LPS
        plant_lps = raw_lps
        if self.drawn:
            plant_lps = fsum(
                max(each.flow_lps, each.interim_lps, self.greatest_lps.get(each.id, 0)) * self._raw(each)
                for each in self.drawn
            )
            raw_lps = fsum(transfer.flow_lps * self._raw(transfer) for transfer in self.drawn)
            raw_m3d = fsum(transfer.volume_m3d * self._raw(transfer) for transfer in self.drawn)
        stages = [_stage(process, rates, plant_lps, raw_m3d) for process in plant.train]
        if self.contact_min < inf:
            stages = [stage.but(volume_m3=None) for stage in stages]
        inlet = self.arrival_m + plant.head_m if plant.is_open and self.arrival_m is not None else None
        inlet, intake = self.arrival_m if self.untreated else inlet, None
        if source.kind == "intake" and not self.by_main and inlet is not None and plant_lps and raw_m3d:
            intake = intake_pumps(self.study, source, inlet, plant_lps, raw_m3d)
        cations, anions = ion_sums(readings)
        return SourceWater(
            id=source.id,
            kind=source.kind,
            readings=readings,
            not_analysed=not_analysed(readings, limits),
            cations_meq_l=cations,
            anions_meq_l=anions,
            ion_balance_pct=100 * (cations - anions) / (cations + anions) if cations and anions else None,
            hardness_fr=hardness_fr(readings),
            delivered_lps=None if raw_lps is None else raw_lps / plant.raw_ratio,
            raw_lps=raw_lps,
            plant_lps=plant_lps,
            raw_m3d=raw_m3d,
            stages=stages,
            remaining=[each.parameter for each in readings if each.exceeded and not each.removed],
            to_build=self.to_build,
            untreated=self.untreated,
            drawn=bool(self.drawn),
            by_main=self.by_main,
            plant_head_m=plant.head_m,
            plant_inlet_m=None if self.untreated else inlet,
            contact_min=self.contact_min if self.contact_min < inf else None,
            contact_legs=self.way,
            intake=intake,
        )

    def checks(self, result: SourceWater) -> list[Check]:
        source, water = self.source, self.study.water
        checks = [_quality(result)] if result.readings else []
        if result.ion_balance_pct is not None:
            tolerance = water.ion_balance_tolerance_pct
            check = at_most(
                "ion_balance", source.id, abs(result.ion_balance_pct), tolerance, "pct", ["raw_water"], "warn"
            )
            complete = has_major_ions(result.readings)
            checks.append(check.but(reason=check.reason and ("unbalanced" if complete else "incomplete")))
        if source.yield_lps is not None and result.raw_lps and self.plant.raw_ratio > 1:
            check = volume_check("raw_water", source.id, source.yield_lps, result.raw_lps, "lps", ["design_flow"])
            checks.append(check.but(cause=f"yield/{source.id}"))
        if result.contact_min is not None:
            least = water.treatment.contact_min
            check = at_least("contact_time", source.id, result.contact_min, least, "min", ["lowest_volume"], "warn")
            checks.append(check.but(details={"tank": self.way[-1].id}, cause=f"volume/{self.way[-1].id}"))
        if result.untreated:
            check = at_most("untreated", source.id, len(result.stages), 0, "count", ["raw_water"], "warn")
            checks.append(check.but(details={"head_m": self.plant.head_m}))
        return checks

    def notes(self, result: SourceWater) -> list[Note]:
        source = self.source
        applies = {
            "no_analysis": not source.analysis,
            "unknown_parameters": any(not each.known and each.verdict == "no_limit" for each in result.readings),
            "level_as_lowest": bool(result.intake) and source.lowest_level_m is None,
            "straight_raw_main": bool(result.intake and result.intake.length_m),
            "no_raw_main_length": bool(result.intake and not result.intake.length_m),
            "existing_lift": bool(self.drawn) and not self.by_main and self.plant.is_open and not result.intake,
            "not_drawn": not self.to_build,
        }
        return notes_where(applies, source.id)


def _as_bound(reading: Reading) -> str:
    """What a waiver names, so that it lapses if the water gets worse."""
    least = max(reading.acceptable_min or 0, reading.admissible_min or 0)
    if reading.high is not None and reading.high < least:
        return f"{reading.parameter} >= {reading.low:g}"
    return f"{reading.parameter} <= {inf if reading.high is None else reading.high:g}"


def _quality(result: SourceWater) -> Check:
    """What a train that is built removes is a warning: the water that is supplied meets the limit."""
    statuses = [
        "warn" if reading.status == "fail" and reading.removed and not result.untreated else reading.status
        for reading in result.readings
        if reading.status
    ]
    exceeded = [reading.parameter for reading in result.readings if reading.exceeded]
    treated = [name for name in exceeded if name not in result.remaining] if result.remaining else []
    # A name that is not known may be a poison's.
    unknown = [each.parameter for each in result.readings if not each.known and each.verdict == "no_limit" and each.low]
    statuses += ["warn"] if unknown and statuses else []
    others: dict[str, Value] = {"also_treated": treated, "undecided": result.undecided, "unknown": unknown}
    found = {
        "remains": result.remaining,
        "treated": exceeded and not result.remaining,
        **others,
        "no_limit": not statuses,
    }
    reasons = [reason for reason, holds in found.items() if holds]
    results = [
        _as_bound(each) for each in result.readings if each.parameter in {*exceeded, *result.undecided, *unknown}
    ]
    count = len(results)
    return Check(
        code="water_quality",
        subject=result.id,
        status=worst(statuses) if statuses else "warn",
        value=count,
        limit=0,
        rule="at_most",
        unit="count",
        reason=reasons[0] if reasons else None,
        other_reasons=reasons[1:],
        details={
            "parameters": result.remaining or exceeded,
            **{key: names for key, names in others.items() if names},
            **({"results": results} if results else {}),
        },
        margin=-count,
        case=["raw_water"],
    )


def treat_sources(
    study: TreatmentBrief,
    flows: FlowsResult | None,
    mains: list[LineResult],
    pumps: list[PumpsResult],
    storage: StorageResult | None,
    networks: list[NetworkResult],
) -> TreatmentResult:
    transfers = [*flows.mains.values(), *flows.existing.values()] if flows else []
    greatest = {name: flow for line in pumps for name, flow in line.greatest_flows_lps.items()}
    laid = [main for line in mains for main in line.mains]
    tanks, peaks = (storage.tanks, storage.peaks_lps(tank_draws(networks))) if storage else ({}, {})
    paths = Paths(laid, greatest, tanks, peaks, study.water.treatment.baffling_factor)
    sources = [_Source(study, source, transfers, paths) for source in study.sources]
    results = [(source, source.result()) for source in sources]
    return TreatmentResult(
        limits=study.water.limits if isinstance(study.water.limits, str) else "own",
        sources=[result for _, result in results],
        checks=[check for source, result in results for check in source.checks(result)],
        notes=[note for source, result in results for note in source.notes(result)],
    )
