"""How one main is laid, tested and protected from corrosion."""

from itertools import pairwise
from math import ceil, pi

import numpy as np

from aep_steps.adduction.results import MainResult
from aep_steps.core.trench import earthworks, outer_mm
from aep_steps.hydraulics import pipe_laws
from aep_steps.hydraulics.friction import area
from aep_steps.hydraulics.water import METRES_PER_BAR
from aep_steps.project.schema.works import Works
from aep_steps.transients.results import MainSurge
from aep_steps.works.fittings import place_fittings
from aep_steps.works.results import Cathodic, LaidPoint, MainWorks

_PASCALS_PER_BAR = 1e5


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


def _laid(main: MainResult, outer_m: float, settings: Works) -> tuple[list[LaidPoint], list[tuple[float, float, bool]]]:
    """The pipe under the ground, never shallower than its cover; and its stretches of trench."""
    rock = [
        (each.from_m, min(each.to_m or main.length_m, main.length_m)) for each in settings.rock if each.main == main.id
    ]

    def in_rock(chainage: float) -> bool:
        return any(first <= chainage <= last for first, last in rock)

    def cover(chainage: float, ground: float, pipe: float) -> float:
        return max(settings.rock_cover_m if in_rock(chainage) else settings.cover_m, ground - pipe - outer_m / 2)

    chainages, grounds, pipes = (
        [getattr(p, name) for p in main.profile] for name in ("chainage_m", "ground_m", "pipe_m")
    )
    axes = [
        point.pipe_m
        if point.pipe_given
        else point.ground_m - cover(point.chainage_m, point.ground_m, point.pipe_m) - outer_m / 2
        for point in main.profile
    ]
    slopes = [100 * (z2 - z1) / (x2 - x1) for (x1, z1), (x2, z2) in pairwise(zip(chainages, axes, strict=True))]
    points = [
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
    stretches = []
    for first, last in pairwise(sorted({*chainages, *(limit for pair in rock for limit in pair)})):
        middle = (first + last) / 2
        ground, pipe = (float(np.interp(middle, chainages, levels)) for levels in (grounds, pipes))
        stretches.append((last - first, cover(middle, ground, pipe), in_rock(middle)))
    return points, stretches


def main_works(main: MainResult, surge: MainSurge | None, shut_off_m: float | None, settings: Works) -> MainWorks:
    """`shut_off_m` is the level that the line's pumps reach against a closed valve."""
    size, bore, outer = main.size, main.size.bore_mm / 1000, outer_mm(main.size) / 1000
    points, stretches = _laid(main, outer, settings)
    peaks = [event.max_pressure_m for event in surge.events] if surge else []
    if shut_off_m is not None:
        peaks.append(shut_off_m - min(point.pipe_m for point in main.profile))
    design_bar = max([main.chosen.max_pressure_m, *peaks]) / METRES_PER_BAR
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
        fittings=place_fittings(main, surge.device.air_valves_m if surge else [], settings),
        crossings=sorted(
            (each for each in settings.crossings if each.main == main.id), key=lambda each: each.chainage_m
        ),
        earthworks=earthworks(outer, main.count, stretches, settings),
        design_pressure_bar=design_bar,
        surge_known=surge is not None,
        test_pressure_bar=test_bar,
        hoop_mpa=pipe_laws.hoop_stress(design_bar / 10, size.bore_mm, size.wall_mm) if size.wall_mm else None,
        allowable_mpa=settings.allowable_stress_mpa.get(size.material) if size.material else None,
        thrusts_kn=[
            (angle, pipe_laws.bend_thrust(test_bar * _PASCALS_PER_BAR, bore, angle) / 1000)
            for angle in settings.bends_deg
        ],
        lift_m=lift if steel else None,
        volume_m3=volume,
        chlorine_kg=volume * settings.disinfection_mgl / 1000,
        cathodic=cathodic_protection(main.count * pi * outer * main.length_m, settings) if steel else None,
    )
