"""The sketch of a tank and of a station. Neither is to scale: their figures are what counts."""

from math import cos, pi, sin

from aep_steps.report.drawings.paper import TEXT_MM, Drawing
from aep_steps.report.outline.sketches import StationSketch, TankSketch
from aep_steps.report.outline.specifications import pump_sets
from aep_steps.report.words import Words

_WIDTH_MM, _HEIGHT_MM = 170.0, 63.0
_LINE_MM = 1.45 * TEXT_MM
Mark = tuple[float, float, str]  # where it is measured, and its text


def _levels(paper: Drawing, marks: list[Mark], left: float) -> None:
    """Listed down the left side, each pushed clear of the one below."""
    row = 0.0
    for x, y, text in sorted(marks, key=lambda mark: mark[1]):
        row = max(y, row + _LINE_MM)
        paper.line("static", (left + 1, row), (left + 5, y), (x, y))
        paper.write(text, left, row, "end")


def _ground(paper: Drawing, left: float, right: float, y: float) -> None:
    paper.line("ground", (left, y), (right, y))
    for x in range(int(left) + 2, int(right) + 1, 3):
        paper.line("ground", (x, y), (x - 1.5, y - 1.5))


def _arrow(paper: Drawing, *points: tuple[float, float]) -> None:
    (x0, y0), (x, y) = points[-2:]
    along, up = (x > x0) - (x < x0), (y > y0) - (y < y0)
    paper.line("pipe", *points)
    paper.line(
        "pipe", (x - 1.6 * along + up, y - 1.6 * up + along), (x, y), (x - 1.6 * along - up, y - 1.6 * up - along)
    )


def _valve(paper: Drawing, x: float, y: float) -> None:
    paper.line(
        "frame", (x - 1.8, y - 1.3), (x + 1.8, y + 1.3), (x + 1.8, y - 1.3), (x - 1.8, y + 1.3), (x - 1.8, y - 1.3)
    )


def _tank_pipes(
    paper: Drawing, words: Words, sketch: TankSketch, right: float, floor: float, top: float, fire: float
) -> None:
    tank, sizes = sketch.tank, sketch.pipework
    drowned = tank.given_inlet_m is not None and tank.given_inlet_m < tank.top_m - 1e-6
    mouth = (floor + top) / 2 if drowned else top + 1
    _arrow(paper, (128, top + 7), (right - 14, top + 7), (right - 14, mouth))
    _arrow(paper, (right - 5, top), (right - 5, top - 4), (128, top - 4))
    paper.line("pipe", (right - 7, top + 0.2), (right - 5, top - 2), (right - 3, top + 0.2))
    rows = [(top + 7, "inlet", sizes and sizes.inlet_dn), (top - 4, "overflow", tank.overflow_dn)]
    outlets = [(max(fire, floor + 6) if tank.fire_m3 else floor + 2, "outlet", sizes and sizes.outlet_dn)]
    outlets += [(floor + 1.5, "fire_outlet", sizes and sizes.fire_dn)] if tank.fire_m3 else []
    for y, _, _ in outlets:
        _arrow(paper, (right - 3, y), (128, y))
        _valve(paper, 120, y)
    _arrow(paper, (right - 10, floor), (right - 10, floor - 4), (128, floor - 4))
    _valve(paper, 120, floor - 4)
    if sizes:
        side = outlets[0][0]
        paper.line("static", (125, top + 7), (125, side))
        rows.append(((top - 4 + side) / 2, "bypass", sizes.bypass_dn))
    for y, name, dn in [*rows, *outlets, (floor - 4, "drain", sizes and sizes.drain_dn)]:
        paper.write(words(f"sketch.{name}") + (f", DN {dn}" if dn else ""), 130, y, "start")


def tank_sketch(words: Words, sketch: TankSketch) -> Drawing:
    paper, tank = Drawing(_WIDTH_MM, _HEIGHT_MM), sketch.tank
    raised, left, right, top = tank.floor_m - tank.ground_m > 1, 52.0, 110.0, 49.0
    floor, depth = 23.0 if raised else 15.0, tank.top_m - tank.floor_m

    def height(level: float) -> float:
        return floor + (top - floor) * (level - tank.floor_m) / depth if depth > 0 else top

    def mark(name: str, y: float, level: float | None, x: float = left) -> list[Mark]:
        return [] if level is None else [(x, y, words(f"sketch.{name}") + " " + words.quantity(level, "level_m"))]

    ground = 10.0 if raised else floor if tank.ground_m <= tank.floor_m else min(top, height(tank.ground_m))
    paper.line("pipe", (left, top + 4), (left, floor), (right, floor), (right, top + 4))
    paper.line("grade", (left, top), (right - 7, top))
    _ground(paper, left - 6, right + 6 if raised else left, ground)
    for x in (left + 10, right - 18) if raised else ():
        paper.box("frame", x, ground, x + 3, floor)
    if tank.fire_level_m is not None:
        paper.line("fittings", (left, height(tank.fire_level_m)), (right, height(tank.fire_level_m)))
    marks = mark("floor", floor, tank.floor_m) + mark("top", top, tank.top_m) + mark("wall", top + 4, tank.wall_top_m)
    marks += mark("ground", ground, tank.ground_m if abs(tank.ground_m - tank.floor_m) > 0.005 else None)
    marks += mark("fire", height(tank.fire_level_m or 0), tank.fire_level_m) + mark(
        "restart", height(sketch.start_m or 0), sketch.start_m
    )
    marks += mark("dry_run", height(sketch.dry_run_m or 0), sketch.dry_run_m)
    _levels(
        paper, marks + mark("inlet", top + 7, tank.given_inlet_m if tank.inlet_m > tank.top_m else None, right - 14), 40
    )
    _tank_pipes(paper, words, sketch, right, floor, top, min(top - 9, height(tank.fire_level_m or tank.floor_m)))
    facts = [words("sketch.cells", tank)] if tank.cell_m3 else []
    facts += [words("sketch.existing", tank)] if tank.existing_m3 else []
    facts += [words("sketch.depth", tank)] if tank.water_depth_m else []
    for row, text in enumerate(facts):
        paper.write(text, left + 3, top - 5 - row * _LINE_MM, "start")
    if tank.diameter_m:
        paper.line("frame", (left, 1), (left, 4), (left, 2.5), (right, 2.5), (right, 4), (right, 1))
        paper.write(f"Ø {words.quantity(tank.diameter_m, 'diameter_m')}", (left + right) / 2, 4.8)
    return paper


def _protection(paper: Drawing, words: Words, sketch: StationSketch, x: float, y: float) -> None:
    device = sketch.device
    if device is None or device.kind in ("none", "closure", "air_valves"):
        return
    paper.line("pipe", (x, y), (x, y + 3))
    paper.box("frame", x - 3, y + 3, x + 3, y + 14)
    if device.kind in ("air_vessel", "surge_tower"):
        paper.line("grade", (x - 3, y + 8), (x + 3, y + 8))
    texts = [words(f"item.{device.kind}")] + ([words("sketch.vessel", sketch)] if sketch.vessel_m3 else [])
    for row, text in enumerate(texts):
        paper.write(text, x + 5, y + 12 - row * _LINE_MM, "start")


def _relief(paper: Drawing, words: Words, sketch: StationSketch, x: float, y: float) -> None:
    """Under the pipe, since a surge device may stand over it."""
    if sketch.relief_m is not None:
        paper.line("pipe", (x, y), (x, y - 5.5))
        paper.line("frame", (x, y - 5.5), (x - 1.5, y - 9), (x + 1.5, y - 9), (x, y - 5.5))
        paper.write(words("sketch.relief", sketch), x + 4, y - 9, "start")


def _side(level: float | None, other: float | None) -> int:
    return 0 if level is None or other is None else (level > other) - (level < other)


def station_sketch(words: Words, sketch: StationSketch) -> Drawing:
    paper, x = Drawing(_WIDTH_MM, _HEIGHT_MM), 62.0
    if sketch.submersible:
        ground, water, pump, line = 42.0, 24.0, 11.0, 46.0
        paper.line("frame", (x - 6, ground), (x - 6, 2), (x + 6, 2), (x + 6, ground))
        paper.line("grade", (x - 6, water), (x + 6, water))
        paper.box("pipe", x - 2, pump - 6, x + 2, pump + 3)
        paper.line("pipe", (x, pump + 3), (x, line), (82, line))
        _ground(paper, x - 14, x - 6, ground)
        _ground(paper, x + 6, 160, ground)
        depth = words.quantity(sketch.ground_m - (sketch.pump_m or 0), "depth_m")
        paper.line("frame", (x + 9, pump), (x + 13, pump), (x + 11, pump), (x + 11, ground))
        paper.write(depth, x + 13.5, (pump + ground) / 2, upright=True)
    else:
        line = pump = 36.0
        water, ground = pump + 8 * _side(sketch.water_m, sketch.pump_m), None
        if sketch.water_m is None:
            paper.line("pipe", (x - 14, line), (71, line))
        else:
            paper.line("frame", (x - 14, 52), (x - 14, 20), (x + 2, 20), (x + 2, 52))
            paper.line("grade", (x - 14, water), (x + 2, water))
            paper.line("pipe", (x - 3, 23), (x - 3, line), (71, line))
        paper.line("pipe", *((75 + 4 * cos(n * pi / 12), line + 4 * sin(n * pi / 12)) for n in range(25)))
        paper.line("pipe", (73, line - 3.4), (79, line), (73, line + 3.4))
        paper.line("pipe", (79, line), (82, line))
    levels = {"pump": (pump, sketch.pump_m), "dynamic" if sketch.submersible else "suction": (water, sketch.water_m)}
    levels |= {"ground": (ground, sketch.ground_m)} if ground else {}
    levels["dry_run"] = (water + 5 * _side(sketch.dry_run_m, sketch.water_m), sketch.dry_run_m)
    marks = [
        (x - 6, y, f"{words(f'sketch.{name}')} {words.quantity(level, 'level_m')}")
        for name, (y, level) in levels.items()
        if level is not None
    ]
    _levels(paper, marks, 41)
    _arrow(paper, (82, line), (165, line))
    paper.line("frame", (88, line - 1.5), (88, line + 1.5), (92, line - 1.5), (92, line + 1.5))
    paper.write(words("item.check_valve"), 90, line + 4)
    _valve(paper, 102, line)
    paper.write(words("sketch.valve"), 102, line + 4)
    _protection(paper, words, sketch, 114, line)
    _relief(paper, words, sketch, 114, line)
    if sketch.dn:
        paper.write(f"DN {sketch.dn}", 165, line + 3.5, "end")
    texts = [pump_sets(sketch, words), words("sketch.duty", sketch)]
    for row, text in enumerate([*texts, words("sketch.no_surge")] if sketch.device is None else texts):
        paper.write(text, 88, line - 14 - row * _LINE_MM, "start")
    return paper
