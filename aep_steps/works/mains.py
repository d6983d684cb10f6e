"""How the mains of a line are laid, tested and protected from corrosion."""

from itertools import pairwise
from math import ceil, inf, pi

from aep_steps.adduction.results import MainResult
from aep_steps.core.trench import Route, added, outer_mm
from aep_steps.hydraulics import pipe_laws
from aep_steps.project.schema.works import Works
from aep_steps.transients.results import DesignedLine, MainSurge
from aep_steps.works.results import Cathodic, Fitting, LaidPoint, MainWorks, SectionWorks
from aep_steps.works.strength import design_pressure, points_of, wall_stress
from aep_steps.works.thrust import PASCALS_PER_BAR, allowed_bends, bends_of, thrust_blocks, thrust_diameter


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


def _laid(main: MainResult) -> list[LaidPoint]:
    slopes = [100 * (b.pipe_m - a.pipe_m) / (b.chainage_m - a.chainage_m) for a, b in pairwise(main.profile)]
    inverts = [point.pipe_m - main.section_at(point.chainage_m - 1e-6).size.bore_m / 2 for point in main.profile]
    return [
        LaidPoint(
            chainage_m=point.chainage_m,
            ground_m=point.ground_m,
            pipe_m=point.pipe_m,
            invert_m=invert,
            depth_m=point.ground_m - invert,
            head_m=point.head_m,
            pressure_m=point.head_m - point.pipe_m,
            slope_pct=slope,
        )
        for point, invert, slope in zip(main.profile, inverts, [*slopes, None], strict=True)
    ]


def _section_works(
    main: MainResult, index: int, line: DesignedLine, surge: MainSurge | None, settings: Works
) -> SectionWorks:
    section = main.sections[index]
    size, (design_bar, case) = section.size, design_pressure(main, index, line, settings)
    hoop, allowable = wall_stress(section, design_bar, settings)
    route = Route(
        [(point.chainage_m, point.ground_m, point.pipe_m) for point in points_of(main, section)], settings, main.id
    )
    return SectionWorks(
        section=section,
        earthworks=route.trench(outer_mm(size) / 1000, main.count),
        design_pressure_bar=design_bar,
        design_case=[case],
        test_pressure_bar=pipe_laws.site_test_pressure_bar(design_bar, surge is not None),
        hoop_mpa=hoop,
        allowable_mpa=allowable,
    )


def _main_works(main: MainResult, line: DesignedLine, fittings: list[Fitting], settings: Works) -> MainWorks:
    """Without its blocks."""
    size, outer = main.size, outer_mm(main.size) / 1000
    surge = next((each for each in line.surge.mains if each.id == main.id), None)
    sections = [_section_works(main, index, line, surge, settings) for index in range(len(main.sections))]
    highest = max(sections, key=lambda each: each.design_pressure_bar)
    stressed = max(sections, key=lambda each: (each.hoop_mpa or 0) / (each.allowable_mpa or inf))
    test_bar, volume = highest.test_pressure_bar, main.volume_m3
    steel_m2 = sum(
        pi * outer_mm(each.size) / 1000 * each.length_m for each in main.sections if each.size.material == "steel"
    )
    # Blocks are sized for the widest section, under the highest test pressure.
    diameter = max(thrust_diameter(each.size) for each in main.sections)
    lift = pipe_laws.safe_lift(
        settings.lift_stress_mpa * 1e6, settings.lift_modulus_gpa * 1e9, settings.steel_weight_knm3 * 1e3
    )
    return MainWorks(
        id=main.id,
        dn=size.dn,
        count=main.count,
        outer_mm=1000 * outer,
        points=_laid(main),
        fittings=fittings,
        crossings=sorted(
            (each for each in settings.crossings if each.main == main.id), key=lambda each: each.chainage_m
        ),
        sections=sections,
        stressed=stressed,
        earthworks=added([(each.earthworks, each.section.length_m) for each in sections]),
        design_pressure_bar=highest.design_pressure_bar,
        design_case=highest.design_case,
        surge_known=surge is not None,
        test_pressure_bar=test_bar,
        hoop_mpa=stressed.hoop_mpa,
        allowable_mpa=stressed.allowable_mpa,
        thrusts_kn=[
            (angle, pipe_laws.bend_thrust(test_bar * PASCALS_PER_BAR, diameter, angle) / 1000)
            for angle in settings.bends_deg
        ],
        thrust_diameter_m=diameter,
        blocks=[],
        lift_m=lift if steel_m2 else None,
        volume_m3=volume,
        chlorine_kg=volume * settings.disinfection_mgl / 1000,
        cathodic=cathodic_protection(main.count * steel_m2, settings) if steel_m2 else None,
    )


def line_works(line: DesignedLine, fittings: dict[str, list[Fitting]], settings: Works) -> list[MainWorks]:
    mains = [_main_works(main, line, fittings[main.id], settings) for main in line.line.mains]
    bends = bends_of(
        line.line, {each.id: each.test_pressure_bar * each.thrust_diameter_m**2 for each in mains}, settings
    )
    allowed = allowed_bends(line.line, settings)
    return [
        each.but(
            blocks=thrust_blocks(
                bends[each.id],
                allowed[each.id],
                sum(fitting.kind == "isolation_valve" for fitting in each.fittings),
                each.count,
                each.test_pressure_bar,
                each.thrust_diameter_m,
                settings,
            )
        )
        for each in mains
    ]
