"""How one main is laid, tested and protected from corrosion."""

from itertools import pairwise
from math import ceil, pi

from aep_steps.adduction.results import MainResult
from aep_steps.core.trench import Route, outer_mm
from aep_steps.hydraulics import pipe_laws
from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.works import Works
from aep_steps.transients.results import DesignedLine
from aep_steps.works.fittings import place_fittings
from aep_steps.works.results import Cathodic, LaidPoint, MainWorks
from aep_steps.works.thrust import PASCALS_PER_BAR, thrust_blocks, thrust_diameter

_LEAST_THROTTLE_M = 0.05


def cathodic_protection(surface_m2: float, settings: Works) -> Cathodic:
    current = surface_m2 * settings.current_density_mam2 / 1000
    if current > settings.max_anode_current_a:
        return Cathodic(
            surface_m2=surface_m2, current_a=current, method="impressed", anodes=None, mass_kg=None, life_years=None
        )
    yearly_kg = pipe_laws.magnesium_consumed(current, pipe_laws.SECONDS_PER_YEAR) / (
        settings.anode_efficiency_pct / 100
    )
    anodes = ceil(
        max(current / settings.anode_output_a, yearly_kg * settings.anode_life_years / settings.anode_mass_kg)
    )
    mass = anodes * settings.anode_mass_kg
    return Cathodic(
        surface_m2=surface_m2,
        current_a=current,
        method="anodes",
        anodes=anodes,
        mass_kg=mass,
        life_years=mass / yearly_kg,
    )


def _laid(main: MainResult, route: Route, outer_m: float) -> list[LaidPoint]:
    """The pipe under the ground, never shallower than its cover."""
    chainages = [point.chainage_m for point in main.profile]
    axes = [
        point.pipe_m
        if point.pipe_given
        else point.ground_m - route.cover(point.chainage_m, point.ground_m - point.pipe_m, outer_m) - outer_m / 2
        for point in main.profile
    ]
    slopes = [100 * (z2 - z1) / (x2 - x1) for (x1, z1), (x2, z2) in pairwise(zip(chainages, axes, strict=True))]
    return [
        LaidPoint(
            chainage_m=point.chainage_m,
            ground_m=point.ground_m,
            pipe_m=axis,
            head_m=point.head_m,
            pressure_m=point.head_m - axis,
            slope_pct=slope,
        )
        for point, axis, slope in zip(main.profile, axes, [*slopes, None], strict=True)
    ]


def shut_off_pressure(main: MainResult, line: DesignedLine) -> float | None:
    """With the line's pumps running against a shut valve."""
    level = max((station.shut_off_level_m for station in line.pumps.stations), default=None)
    return None if level is None else level - min(point.pipe_m for point in main.profile)


def main_works(main: MainResult, line: DesignedLine, settings: Works) -> MainWorks:
    size, bore, outer = main.size, main.size.bore_m, outer_mm(main.size) / 1000
    surge = next((each for each in line.surge.mains if each.id == main.id), None)
    throttled = any(
        each.main == main.id and each.running_throttle_m > _LEAST_THROTTLE_M for each in line.pumps.stations
    )
    route = Route([(point.chainage_m, point.ground_m, point.pipe_m) for point in main.profile], settings, main.id)
    points, fittings = _laid(main, route, outer), place_fittings(main, surge, throttled, settings)
    steady = main.chosen.max_pressure_m
    peaks = {"surge_allowance": steady + settings.surge_allowance_bar * METRES_PER_BAR}
    if surge:
        peaks = {"surge": max(steady, *(event.max_pressure_m for event in surge.events))}
    peaks["shut_off"] = shut_off_pressure(main, line) or 0.0
    case = max(peaks, key=peaks.__getitem__)
    design_bar = peaks[case] / METRES_PER_BAR
    test_bar = pipe_laws.site_test_pressure_bar(design_bar, surge is not None)
    steel = size.material == "steel"
    volume = main.count * area(bore) * main.length_m
    lift = pipe_laws.safe_lift(
        settings.lift_stress_mpa * 1e6, settings.lift_modulus_gpa * 1e9, settings.steel_weight_knm3 * 1e3
    )
    return MainWorks(
        id=main.id,
        dn=size.dn,
        count=main.count,
        outer_mm=1000 * outer,
        points=points,
        fittings=fittings,
        crossings=sorted(
            (each for each in settings.crossings if each.main == main.id), key=lambda each: each.chainage_m
        ),
        earthworks=route.trench(outer, main.count),
        design_pressure_bar=design_bar,
        design_case=[case],
        surge_known=surge is not None,
        test_pressure_bar=test_bar,
        hoop_mpa=pipe_laws.hoop_stress(design_bar / 10, size.bore_mm, size.wall_mm) if size.wall_mm else None,
        allowable_mpa=settings.allowable_stress_mpa.get(size.material) if size.material else None,
        thrusts_kn=[
            (angle, pipe_laws.bend_thrust(test_bar * PASCALS_PER_BAR, thrust_diameter(size), angle) / 1000)
            for angle in settings.bends_deg
        ],
        thrust_diameter_m=thrust_diameter(size),
        blocks=thrust_blocks(
            main, points, sum(each.kind == "isolation_valve" for each in fittings), test_bar, settings
        ),
        lift_m=lift if steel else None,
        volume_m3=volume,
        chlorine_kg=volume * settings.disinfection_mgl / 1000,
        cathodic=cathodic_protection(main.count * pi * outer * main.length_m, settings) if steel else None,
    )
