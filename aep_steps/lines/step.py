"""Design one line: the cheapest sizes that also pass the checks of its pumps, its wall and its surge."""

from collections.abc import Iterator

from aep_steps.adduction.candidates import Choice
from aep_steps.adduction.ranking import firmness, line_rank
from aep_steps.adduction.results import FAILING_FAULTS, Candidate, MainResult, Transfer
from aep_steps.lines.brief import DesignBrief
from aep_steps.lines.trial import Trial
from aep_steps.transients.results import DesignedLine

_MOST_SIMULATED = 40
_VERDICTS = {"hoop": "fails_wall"} | dict.fromkeys(("surge_max", "surge_min", "start_up"), "fails_surge")


def _options(brief: DesignBrief, main: MainResult) -> list[Candidate]:
    """Those that the study leaves open, and that do not fail by themselves, from the narrowest."""
    given = next(each for each in brief.mains.mains if each.id == main.id)
    allowed = [each for each in main.candidates if given.dn in (None, each.dn) and given.count in (None, each.count)]
    sound = [each for each in allowed if each.retained or FAILING_FAULTS.isdisjoint(each.faults)]
    return sorted(sound, key=lambda each: each.count * each.bore_mm**2) if main.flow_lps else []


def _moves(brief: DesignBrief, start: Trial) -> Iterator[dict[str, Choice]]:
    """Another size for one main, or the next sizes up for all; and each of these in a stronger class."""
    options = {main.id: _options(brief, main) for main in start.compared.mains}
    wider = {name: each[[c.retained for c in each].index(True) :] for name, each in options.items() if each}
    if not start.failures:
        # To do better, a size must be cheaper before it is strengthened, or spare another main its stronger class.
        ranks = {main.id: line_rank([main.chosen]) for main in start.mains}
        wider = {name: each[: 2 if len(wider) > 1 else 1] for name, each in wider.items()}
        options = {
            name: [c for c in each if c in wider[name] or line_rank([c]) < ranks[name]]
            for name, each in options.items()
        }
    moves = [{name: each} for name, candidates in options.items() for each in candidates]
    for rank in range(max(map(len, wider.values())) if len(wider) > 1 else 0):
        moves.append({name: each[min(rank, len(each) - 1)] for name, each in wider.items()})
    over = any(check.code in ("surge_max", "start_up", "hoop") for check in start.failures)
    for move in moves:
        rows = [size for name, each in move.items() for size in brief.mains.catalogues[name][1] if size.dn == each.dn]
        stronger = sorted({size.pn_bar or 0 for size in rows})[1:] if over else []
        for bar in (0, *stronger):
            yield start.choices | {name: Choice(each.dn, each.count, bar) for name, each in move.items()}


def _standing(trial: Trial) -> tuple[bool, int]:
    return bool(trial.unsound), len(trial.failures)


class _Search:
    def __init__(self, brief: DesignBrief, transfers: dict[str, Transfer]) -> None:
        self.brief, self.transfers = brief, transfers
        self.trials: dict[str, Trial] = {}
        self.simulated: set[Trial] = set()

    def trial(self, choices: dict[str, Choice]) -> Trial:
        """Choices that lay the same pipes are one trial."""
        trial = Trial(self.brief, self.transfers, choices)
        return self.trials.setdefault(repr([(main.count, main.sections) for main in trial.mains]), trial)

    def better(self, start: Trial) -> Trial:
        """The cheapest of the next trials that fails least. One that cannot do better is not simulated."""
        best = start
        for trial in sorted(dict.fromkeys(map(self.trial, _moves(self.brief, start))), key=lambda each: each.rank):
            cheaper = trial.rank < best.rank and not best.unsound

            def beats(standing: tuple[bool, int], best: Trial = best, cheaper: bool = cheaper) -> bool:
                return standing < _standing(best) or (cheaper and standing == _standing(best))

            if beats((bool(trial.unsound), len(trial.steady_failures))) and len(self.simulated) < _MOST_SIMULATED:
                self.simulated.add(trial)
                best = trial if beats(_standing(trial)) else best
        return best

    def explained(self, main: MainResult, best: Trial) -> MainResult:
        """Its table of sizes as they were tried: each with the classes that it needs, and the check that refused it."""
        tried: dict[tuple[int, int], Candidate] = {}
        plain = {(each.dn, each.count): each for each in main.candidates}

        def others(trial: Trial) -> list[tuple[int, int]]:
            return [(each.size.dn, each.count) for each in trial.mains if each.id != main.id]

        # A row holds the other mains at their retained sizes.
        for trial in sorted(self.trials.values(), key=lambda each: (others(each) != others(best), each.rank)):
            own = next(each for each in trial.mains if each.id == main.id).chosen
            size = own.dn, own.count
            known = trial.failures if trial in self.simulated else trial.steady_failures
            missed = [check.code for check in known if check.key not in {each.key for each in best.failures}]
            verdict = _VERDICTS.get(missed[0], "fails_pumps") if missed else "dearer"
            if others(trial) != others(best):
                tried.setdefault(size, plain[size].but(verdict=verdict))
            elif missed or size not in tried or tried[size].verdict != "dearer":
                tried[size] = own.but(verdict=verdict)
        candidates = [tried.get(size, each) if each.verdict == "dearer" else each for size, each in plain.items()]
        own_rank = line_rank([main.chosen])
        candidates = [
            each.but(verdict="dearer_line") if each.verdict == "dearer" and line_rank([each]) < own_rank else each
            for each in candidates
        ]
        rivals = [each for each in candidates if each.verdict == "dearer"]
        return main.but(candidates=candidates, firmness=firmness(main.chosen, rivals, main.energy_price_per_kwh))


def design_line(brief: DesignBrief, transfers: dict[str, Transfer]) -> DesignedLine:
    search = _Search(brief, transfers)
    best = first = search.trial({})
    search.simulated.add(first)
    # A stronger class costs more, so that another size may now be the cheapest.
    if first.strengthened or first.failures:
        while (better := search.better(best)) is not best:
            best = better
    if best is first and not first.strengthened:
        return first.design
    line = best.compared
    return best.design.but(line=line.but(mains=[search.explained(main, best) for main in line.mains]))
