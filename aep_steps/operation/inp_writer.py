"""The text of an EPANET model, written a row at a time."""

from collections import defaultdict
from collections.abc import Iterable

from aep_steps.core.epanet_text import LONGEST_CURVE_NAME, OWN_PREFIX, comment, is_safe, legend

_SECTIONS = (
    "TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS STATUS PATTERNS CURVES CONTROLS RULES ENERGY TIMES "
    "COORDINATES VERTICES"
)
_STUB_M = 0.1
# EPANET gives the pattern of this name to every demand that has none.
_DEFAULT_PATTERN = "1"
Place = tuple[float, float]


def _word(value: object) -> str:
    return f"{value:.10g}" if isinstance(value, float) else str(value)


class InpWriter:
    def __init__(self) -> None:
        self.rows: dict[str, list[str]] = defaultdict(list)
        self._taken: dict[str, set[str]] = defaultdict(set)
        self._renamed: list[tuple[str, str, str]] = []

    def add(self, section: str, *values: object, about: str = "") -> None:
        self.rows[section].append(" ".join(map(_word, values)) + (f" ;{comment(about)}" if about else ""))

    def name(self, kind: str, wanted: str) -> str:
        """An identifier for a "node", a "link" or a "curve": the one wanted, if it is free and EPANET takes it."""
        taken = self._taken[kind]
        name, misread = wanted, kind == "curve" and (wanted == _DEFAULT_PATTERN or len(wanted) > LONGEST_CURVE_NAME)
        if misread or wanted in taken or not is_safe(wanted):
            name = f"{OWN_PREFIX}{kind}{len(taken) + 1}"
            self._renamed.append((kind, name, wanted))
        taken.add(name)
        return name

    def node(self, section: str, name: str, place: Place, *values: object, about: str = "") -> str:
        self.add(section, name, *values, about=about)
        self.add("COORDINATES", name, round(place[0], 2), round(place[1], 2))
        return name

    def junction(self, wanted: str, level_m: float, place: Place) -> str:
        return self.node("JUNCTIONS", self.name("node", wanted), place, round(level_m, 3))

    def stub(
        self, name: str, start: str, end: str, bore_mm: float, roughness: float, status: str = "Open", k: float = 0.0
    ) -> None:
        """A pipe too short to lose any head by friction."""
        self.add("PIPES", name, start, end, _STUB_M, round(bore_mm, 2), roughness, round(k, 4), status)

    def pattern(self, wanted: str, factors: list[float]) -> str:
        name = self.name("curve", wanted)
        for first in range(0, len(factors), 6):
            self.add("PATTERNS", name, *(round(factor, 6) for factor in factors[first : first + 6]))
        return name

    def curve(self, wanted: str, points: Iterable[tuple[float, float]]) -> str:
        name = self.name("curve", wanted)
        for x, y in points:
            self.add("CURVES", name, round(x, 5), round(y, 5))
        return name

    def rule(self, premises: list[str], action: str, priority: int) -> None:
        lines = [f"RULE {len(self.rows['RULES']) + 1}", "IF " + "\nAND ".join(premises), f"THEN {action}"]
        self.rows["RULES"].append("\n".join([*lines, f"PRIORITY {priority}", ""]))

    def text(self, options: list[str]) -> str:
        rows = self.rows | {"TITLE": [*self.rows["TITLE"], *legend(self._renamed)]}
        sections = [line for name in _SECTIONS.split() for line in (f"[{name}]", *rows.get(name, []), "")]
        return "\n".join([*sections, *options, "", "[END]", ""])
