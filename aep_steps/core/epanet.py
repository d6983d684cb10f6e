"""EPANET's toolkit in litres per second and metres, with whole arrays in and out."""

import ctypes
import warnings
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal

import numpy as np
from epanet import toolkit as en
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from aep_steps.project.inp import InpFile, opened

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.int64]

_KW_PER_HP = 0.7457
_METRES_PER_FOOT = 0.3048
_EXTRA_TRIALS = 10
_MOST_STEPS = 20_000
RULE_PASSES = 4
_FORMULAS: tuple[Literal["H-W", "D-W", "C-M"], ...] = ("H-W", "D-W", "C-M")

# The toolkit raises a bare "WARNING" for what `Model.converged` and the checks tell by name.
warnings.filterwarnings("ignore", message="WARNING$")


@cache
def _kilowatt_correction() -> float:
    """EPANET 2.3.5 takes the POWER of a metric model for a third more than it is; a 10 kW pump shows by how much."""
    probe = b"[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 0\n[PUMPS]\nP R J POWER 10\n[OPTIONS]\nUNITS LPS\n"
    with opened(InpFile("probe", probe, "utf-8")) as (project, _):
        en.openH(project)
        en.initH(project, en.NOSAVE)
        en.runH(project)
        delivered_kw = 9.81 * 0.010 * en.getnodevalue(project, 1, en.HEAD)
        en.closeH(project)
    return _KW_PER_HP if delivered_kw > 11 else 1.0


@dataclass(frozen=True)
class State:
    heads: Floats
    demands: Floats
    flows: Floats
    open_links: Flags
    converged: bool


class Model:
    """Nodes and links are numbered from 0 here, and from 1 in the toolkit."""

    def __init__(self, project: Any, scratch: Path, file: InpFile, names: dict[str, str]) -> None:
        self.project, self._scratch, self._file, self._names = project, scratch, file, names
        en.setstatusreport(project, en.NO_REPORT)
        en.setreport(project, "MESSAGES NO")
        # A model set to stop when unbalanced would hide the rest of its day; each such step is reported instead.
        en.setoption(project, en.UNBALANCED, max(_EXTRA_TRIALS, en.getoption(project, en.UNBALANCED)))
        self.formula = _FORMULAS[int(en.getoption(project, en.HEADLOSSFORM))]
        self.in_us_units = en.getflowunits(project) < en.LPS
        self._curves: set[str] = set()
        self.refresh()
        misrated = not self.in_us_units and self.power_pumps() and _kilowatt_correction() != 1
        self.heads_as_written = None if misrated else self._heads_as_written()
        self.wall_factor = 1.0
        self.rated_kw: dict[str, float] = {}
        self._convert_to_si()

    def _heads_as_written(self) -> Floats | None:
        try:
            with self.solving():
                heads = self.nodes(en.HEAD) if self.solve() else None
        except Exception:  # a node that nothing links
            return None
        return None if heads is None else heads * (_METRES_PER_FOOT if self.in_us_units else 1)

    def _convert_to_si(self) -> None:
        en.setflowunits(self.project, en.LPS)
        en.setoption(self.project, en.PRESS_UNITS, en.METERS)
        # The toolkit converts everything but wall coefficients and the rating of a constant-power pump.
        if self.in_us_units:
            self.wall_factor = _METRES_PER_FOOT ** (1 if en.getoption(self.project, en.WALLORDER) else -2)
            walls = self.links(en.KWALL)
            for pipe in np.flatnonzero(self.pipes & (walls != 0)):
                self.set_link(pipe, en.KWALL, walls[pipe] * self.wall_factor)
        for pump in self.power_pumps():
            written = self.link(pump, en.PUMP_POWER)
            self.rated_kw[self.link_ids[pump]] = written * (_KW_PER_HP if self.in_us_units else 1)
            self.set_link(pump, en.PUMP_POWER, written * (_KW_PER_HP if self.in_us_units else _kilowatt_correction()))
        self.refresh()

    def power_pumps(self) -> list[int]:
        pumps = np.flatnonzero(self.link_types == en.PUMP).tolist()
        return [pump for pump in pumps if not self.link(pump, en.PUMP_HCURVE)]

    def set_curve(self, name: str, points: list[tuple[float, float]]) -> int:
        """Give a pump curve these flows and heads, making it if need be; gives its index."""
        if name not in self._curves:
            en.addcurve(self.project, name)
            self._curves.add(name)
        flows, heads = en.doubleArray(len(points)), en.doubleArray(len(points))
        for index, (flow, head) in enumerate(points):
            flows[index], heads[index] = flow, head
        curve = int(en.getcurveindex(self.project, name))
        en.setcurve(self.project, curve, flows, heads, len(points))
        return curve

    def refresh(self) -> None:
        """Read the topology again, after nodes or links were added or removed."""
        project = self.project
        nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
        links = range(1, en.getcount(project, en.LINKCOUNT) + 1)
        self.node_ids = [self.name(en.getnodeid(project, node)) for node in nodes]
        self.link_ids = [self.name(en.getlinkid(project, link)) for link in links]
        self.node_types = np.array([en.getnodetype(project, node) for node in nodes], dtype=np.int64)
        self.link_types = np.array([en.getlinktype(project, link) for link in links], dtype=np.int64)
        joined = np.array([en.getlinknodes(project, link) for link in links], dtype=np.int64).reshape(-1, 2) - 1
        self.starts, self.ends = joined[:, 0], joined[:, 1]
        self.junctions: Flags = self.node_types == en.JUNCTION
        self.pipes: Flags = self.link_types <= en.PIPE
        size = max(len(nodes), len(links))
        self._buffer = en.doubleArray(size)
        self._view = np.ctypeslib.as_array((ctypes.c_double * size).from_address(int(self._buffer.this)))
        self.elevations = self.nodes(en.ELEVATION)

    def name(self, identifier: str) -> str:
        return self._names.get(identifier) or self._file.text(identifier)

    def decoded(self, identifier: str) -> str:
        """As it stands in the file, be it in the place of another name."""
        return identifier.encode("utf-8", "surrogateescape").decode(self._file.encoding, "replace")

    def encoded(self, text: str) -> bytes:
        return text.encode(self._file.encoding, "replace")

    def nodes(self, quantity: int) -> Floats:
        en.getnodevalues(self.project, quantity, self._buffer)
        return self._view[: len(self.node_ids)].copy()

    def links(self, quantity: int) -> Floats:
        en.getlinkvalues(self.project, quantity, self._buffer)
        return self._view[: len(self.link_ids)].copy()

    def link(self, link: int, quantity: int) -> float:
        return float(en.getlinkvalue(self.project, link + 1, quantity))

    def set_link(self, link: int | np.integer, quantity: int, value: float) -> None:
        en.setlinkvalue(self.project, int(link) + 1, quantity, float(value))

    def set_node(self, node: int | np.integer, quantity: int, value: float) -> None:
        en.setnodevalue(self.project, int(node) + 1, quantity, float(value))

    def coordinates(self) -> Floats:
        """NaN where a node has none."""
        points = np.full((len(self.node_ids), 2), np.nan)
        for node in range(len(points)):
            try:
                points[node] = en.getcoord(self.project, node + 1)
            except Exception:  # the toolkit raises nothing narrower
                continue
        return points

    def vertices(self, link: int) -> list[tuple[float, float]]:
        count = en.getvertexcount(self.project, link + 1)
        return [tuple(en.getvertex(self.project, link + 1, vertex + 1)) for vertex in range(count)]

    def pattern(self, index: int) -> list[float]:
        """Its factors; index 0 is no pattern."""
        periods = range(1, en.getpatternlen(self.project, index) + 1) if index else ()
        return [en.getpatternvalue(self.project, index, period) for period in periods] or [1.0]

    def demands(self, node: int) -> list[tuple[float, int]]:
        """Each category's base demand, and the index of the pattern that it follows."""
        project, default = self.project, int(en.getoption(self.project, en.DEMANDPATTERN))
        return [
            (en.getbasedemand(project, node + 1, each), en.getdemandpattern(project, node + 1, each) or default)
            for each in range(1, en.getnumdemands(project, node + 1) + 1)
        ]

    def add_pattern(self, name: str, factors: list[float]) -> str:
        en.addpattern(self.project, name)
        values = en.doubleArray(len(factors))
        for index, factor in enumerate(factors):
            values[index] = factor
        en.setpattern(self.project, en.getpatternindex(self.project, name), values, len(factors))
        return name

    def regions(self, through: Flags) -> Indices:
        """A label for each node, shared by those that these links join."""
        size = len(self.node_ids)
        graph = coo_matrix((np.ones(through.sum()), (self.starts[through], self.ends[through])), shape=(size, size))
        return np.asarray(connected_components(graph, directed=False)[1], dtype=np.int64)

    def fed(self, through: Flags) -> Flags:
        """The nodes that these links join to a tank or a reservoir."""
        labels = self.regions(through)
        return np.isin(labels, labels[~self.junctions])

    @property
    def converged(self) -> bool:
        return bool(en.getstatistic(self.project, en.RELATIVEERROR) <= en.getoption(self.project, en.ACCURACY))

    def state(self, converged: bool) -> State:
        heads, flows = self.nodes(en.HEAD), self.links(en.FLOW)
        converged = converged and bool(np.isfinite(heads).all() and np.isfinite(flows).all())
        return State(heads, self.nodes(en.DEMAND), flows, self.links(en.STATUS) > 0, converged)

    @contextmanager
    def solving(self) -> Iterator[None]:
        en.openH(self.project)
        try:
            en.initH(self.project, en.INITFLOW)
            yield
        finally:
            en.closeH(self.project)

    def _run(self) -> bool:
        try:
            en.runH(self.project)
        except Exception:  # error 110: the equations have no solution
            return False
        return self.converged

    def solve(self, warm: bool = False) -> bool:
        """The first time step, inside `solving`; whether it converged. A warm start keeps the last flows."""
        en.initH(self.project, en.NOSAVE if warm else en.INITFLOW)
        return self._run() or (warm and self.solve())

    def steps(self, quality: bool = False) -> Generator[tuple[int, bool], None, None]:
        """The time and the convergence of each step, with the model standing at that step."""
        with self.solving():
            if quality:
                en.openQ(self.project)
                en.initQ(self.project, en.NOSAVE)
            try:
                for _ in range(_MOST_STEPS):
                    converged = self._run()
                    if quality:
                        en.runQ(self.project)
                    yield en.gettimeparam(self.project, en.HTIME), converged
                    if not en.nextH(self.project):
                        break
                    if quality:
                        en.nextQ(self.project)
            finally:
                if quality:
                    en.closeQ(self.project)

    def settle(self, warm: bool = False) -> bool:
        """As `solve`, then a second at a time while the model's rules act. Where they hunt, the lower heads stand."""
        converged, before = self.solve(warm), np.inf
        for _ in range(RULE_PASSES if en.gettimeparam(self.project, en.DURATION) else 0):
            state, before = (self.links(en.STATUS), self.links(en.SETTING)), self.nodes(en.HEAD).sum()
            en.nextH(self.project)
            converged = self._run()
            if np.array_equal(state, (self.links(en.STATUS), self.links(en.SETTING))):
                return converged
        if self.nodes(en.HEAD).sum() > before:
            en.nextH(self.project)
            converged = self._run()
        return converged

    @contextmanager
    def listening(self) -> Iterator[list[str]]:
        """Gives, once it ends, each line of warning that EPANET wrote meanwhile."""
        lines: list[str] = []
        en.clearreport(self.project)
        en.setreport(self.project, "MESSAGES YES")
        yield lines
        en.setreport(self.project, "MESSAGES NO")
        en.copyreport(self.project, str(self._scratch / "warnings.rpt"))
        report = (self._scratch / "warnings.rpt").read_bytes().decode("utf-8", "surrogateescape")
        lines += [line.partition("WARNING: ")[2].strip() for line in report.split("\n") if "WARNING: " in line]

    def text(self) -> bytes:
        """The model as EPANET 2.3 writes it."""
        with self.solving():
            pass  # opening the solver is what makes the toolkit take a pump's new kind
        en.setreport(self.project, "MESSAGES YES")
        en.saveinpfile(self.project, str(self._scratch / "saved.inp"))
        en.setreport(self.project, "MESSAGES NO")
        return (self._scratch / "saved.inp").read_bytes()


@contextmanager
def open_model(file: InpFile, names: dict[str, str] | None = None) -> Iterator[Model]:
    """`names` gives back the identifiers that had to be replaced for EPANET."""
    with opened(file) as (project, scratch):
        yield Model(project, scratch, file, names or {})
