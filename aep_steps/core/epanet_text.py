"""Models as text: identifiers that EPANET takes, files that EPANET 2.2 opens, and what its warnings say."""

import re
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Model
from aep_steps.core.results import Result
from aep_steps.hydraulics.friction import STRICKLER_CONSTANT, HeadLoss
from aep_steps.hydraulics.water import G, water_at

EPANET_VISCOSITY = 1.1e-5 * 0.3048**2
# What the rounded constants of EPANET's Chézy-Manning formula come to in SI.
EPANET_MANNING_CONSTANT = 10.2366
# Every identifier that the product makes up starts so.
OWN_PREFIX = "aep_"
FORMULAS = {"darcy": "D-W", "hazen_williams": "H-W", "strickler": "C-M"}
_FIT_FOR_EPANET = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_.+/-]{0,30}")
# EPANET 2.2 takes a line of [DEMANDS] that starts so, in any case, for the multiplier of every demand.
_MULTIPLIER = "MULT"
# It does not end the name of a pattern or a curve that fills all of its 31 bytes.
LONGEST_CURVE_NAME = 30
# It keeps 255 bytes of a comment.
_COMMENT_BYTES = 200
_POWER_CURVE_HEADS_M = np.geomspace(2000, 0.5, 100).tolist()
_NAMED = 10
_WARNINGS = {
    "unbalanced": r"System unbalanced()",
    "unstable": r"Maximum trials exceeded()",
    "disconnected": r"Node (\S+) disconnected|\d+ additional nodes",
    "cut_by_link": r"System disconnected because of Link (\S+)",
    "pump_head": r"Pump (\S+) closed because",
    "pump_flow": r"Pump (\S+) open but",
    "valve": r"\w+ (\S+) open but cannot",
    "negative": r"Negative pressures()",
    "other": r"(.*?)(?: at \d+:|$)",
}


def comment(text: str) -> str:
    return re.sub(r"\s+", " ", re.sub(r"[\x00-\x1f;\"]", " ", text)).encode()[:_COMMENT_BYTES].decode(errors="ignore")


def legend(renamed: Iterable[tuple[str, str, str]]) -> list[str]:
    """Lines of comment, from the kind, the identifier and the true name of each object that lost its name."""
    return [f"; {kind} {identifier} = {comment(name)}" for kind, identifier, name in renamed]


def _is_misread(node: str) -> bool:
    return node.upper().startswith(_MULTIPLIER)


def _stand_in(name: str) -> str:
    return f"{OWN_PREFIX}{zlib.crc32(name.encode()):08x}"


def exported_node(name: str) -> str:
    """What a node of the user's own model is called in the files that we write."""
    return _stand_in(name) if _is_misread(name) else name


def is_safe(name: str) -> bool:
    return bool(_FIT_FOR_EPANET.fullmatch(name)) and not name.startswith(OWN_PREFIX) and not _is_misread(name)


def identifiers(names: Iterable[str]) -> dict[str, str]:
    """Each name as it is where EPANET allows it, else one made up."""
    return {name: name if is_safe(name) else f"{OWN_PREFIX}{index}" for index, name in enumerate(sorted(set(names)), 1)}


def epanet_roughness(coefficient: float, law: HeadLoss) -> float:
    """EPANET refuses a roughness of zero, and saves four decimals."""
    if law == "strickler":
        return float((STRICKLER_CONSTANT / EPANET_MANNING_CONSTANT) ** 0.5 / coefficient)
    return max(1e-4, coefficient)


def options(law: HeadLoss, temperature_c: float) -> list[str]:
    viscosity = water_at(temperature_c).viscosity / EPANET_VISCOSITY
    return ["[OPTIONS]", "UNITS LPS", f"HEADLOSS {FORMULAS[law]}", f"VISCOSITY {viscosity:.5f}"]


def give_power_pumps_curves(model: Model) -> None:
    """Versions of EPANET differ on metric POWER, and agree on a curve that follows it."""
    for pump in model.power_pumps():
        power_kw = model.rated_kw[model.link_ids[pump]] / en.getoption(model.project, en.SP_GRAVITY)
        points = [(1000 * power_kw / G / head, head) for head in _POWER_CURVE_HEADS_M]
        en.setheadcurveindex(model.project, pump + 1, model.set_curve(f"{OWN_PREFIX}power_{pump}", points))


def _needs_2_3(model: Model) -> bool:
    project = model.project
    enabled = [
        is_enabled(read, project, index)
        for read, kind in ((en.getcontrolenabled, en.CONTROLCOUNT), (en.getruleenabled, en.RULECOUNT))
        for index in range(1, en.getcount(project, kind) + 1)
    ]
    return bool(
        (model.link_types == en.PCV).any()
        or model.links(en.LEAK_AREA).any()
        or model.links(en.LEAK_EXPAN).any()
        or (model.nodes(en.EMITTER).any() and not en.getoption(project, en.EMITBACKFLOW))
        or not all(enabled)
    )


def is_enabled(read: Callable[..., None], project: object, index: int) -> bool:
    found = en.intArray(1)
    read(project, index, found)
    return bool(found[0])


def _rename_for_2_2(model: Model) -> list[tuple[str, str, str]]:
    """Replace the identifiers that EPANET 2.2 would misread. Gives the rows of the legend, earlier changes included."""
    project, renamed = model.project, []
    for kind, count, read, write in (
        ("node", en.NODECOUNT, en.getnodeid, en.setnodeid),
        ("link", en.LINKCOUNT, en.getlinkid, en.setlinkid),
        ("pattern", en.PATCOUNT, en.getpatternid, en.setpatternid),
        ("curve", en.CURVECOUNT, en.getcurveid, en.setcurveid),
    ):
        for index in range(1, en.getcount(project, count) + 1):
            identifier = read(project, index)
            name, size = model.name(identifier), len(identifier.encode("utf-8", "surrogateescape"))
            too_long = kind in ("pattern", "curve") and size > LONGEST_CURVE_NAME
            if too_long or (kind == "node" and _is_misread(identifier)):
                write(project, index, identifier := _stand_in(name))
            if name != model.decoded(identifier):
                renamed.append((kind, model.decoded(identifier), name))
    return renamed


def exported(model: Model, title: str) -> tuple[str, bool]:
    """The model, one character for each byte, and whether it uses what only EPANET 2.3 has."""
    needs_2_3 = _needs_2_3(model)
    names = "".join(f"{line}\n" for line in legend(_rename_for_2_2(model)))
    text = model.text().decode("latin-1").replace("[TITLE]\n", f"[TITLE]\n{title}\n", 1)
    text = text.replace("\n[JUNCTIONS]\n", f"\n{model.encoded(names).decode('latin-1')}[JUNCTIONS]\n", 1)
    text = re.sub(
        r"(?m)^( GLOBAL WALL| ROUGHNESS CORRELATION)\s+(\S+)",
        lambda found: f"{found[1]} {float(found[2]) * model.wall_factor:.6f}",
        text,
    )
    if not needs_2_3:
        text = re.sub(r"(?m)^\[LEAKAGE\]\n(?:;.*\n)*|^ *BACKFLOW ALLOWED.*\n", "", text)
        text = re.sub(
            r"(?ms)^\[CURVES\].*?(?=^\[)",
            lambda found: re.sub(r"(?m)^( *[^;\s]\S*\s+\S+\s+\S+)[ \t]+[A-Z]+[ \t]*$", r"\1", found[0]),
            text,
        )
    return text, needs_2_3


class EngineWarning(Result):
    """One kind of EPANET's warnings, over a run."""

    kind: str
    subjects: list[str]
    first_h: float
    steps: int

    @property
    def named(self) -> list[str]:
        return [*self.subjects[:_NAMED], "…"] if len(self.subjects) > _NAMED else self.subjects


def warnings_of(model: Model, lines: list[str]) -> list[EngineWarning]:
    subjects: dict[str, dict[str, None]] = defaultdict(dict)
    times: dict[str, set[float]] = defaultdict(set)
    hour = 0.0
    for line in lines:
        if clock := re.search(r" at (\d+):(\d\d):(\d\d) hrs", line):
            hour = int(clock[1]) + int(clock[2]) / 60 + int(clock[3]) / 3600
        kind, found = next((kind, found) for kind, form in _WARNINGS.items() if (found := re.match(form, line)))
        times[kind].add(hour)
        if found[1]:
            subjects[kind][model.name(found[1])] = None
    return [
        EngineWarning(kind=kind, subjects=list(subjects[kind]), first_h=min(hours), steps=len(hours))
        for kind, hours in times.items()
    ]
