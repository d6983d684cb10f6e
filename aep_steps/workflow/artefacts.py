"""Write a step's result to its artefact, and read it back."""

import json
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from aep_steps.core.cache import Cache
from aep_steps.core.files import write_atomically
from aep_steps.core.hashes import compact_json, fingerprint
from aep_steps.core.results import Result
from aep_steps.workflow.places import SLOW_WORK, STEPS


def step_of(path: str | Path) -> str:
    return Path(Path(path).relative_to(STEPS).parts[0]).stem


def _encoded(result: Result, made_from: Iterable[str] = ()) -> bytes:
    return compact_json({"kind": _name(type(result)), "made_from": list(made_from), "result": result}).encode()


def _name(kind: type[Result]) -> str:
    return f"{kind.__module__}.{kind.__name__}"


def _kinds(base: type[Result]) -> dict[str, type[Result]]:
    return {_name(base): base} | {name: kind for each in base.__subclasses__() for name, kind in _kinds(each).items()}


@lru_cache(maxsize=1024)  # many jobs read the same artefact
def _decoded(data: bytes) -> tuple[Result, list[str]]:
    stored = json.loads(data)
    return _kinds(Result)[stored["kind"]].model_validate(stored["result"]), stored["made_from"]


def save(output: Sequence[str], result: Result, made_from: Iterable[str] = ()) -> None:
    """`made_from` is the rule's input: a step is published with all that it was made from."""
    write_atomically(Path(output[0]), _encoded(result, made_from))


def save_file(output: Sequence[str], data: bytes) -> None:
    write_atomically(Path(output[0]), data)


def load_all(paths: Iterable[str]) -> list[Any]:
    return [_decoded(Path(path).read_bytes())[0] for path in paths]


def load(path: str | Sequence[str]) -> Any:
    """The result of an input that names one artefact. None where the study has no such step."""
    return next(iter(load_all([path] if isinstance(path, str) else path)), None)


def made_from(path: str) -> list[str]:
    return _decoded(Path(path).read_bytes())[1]


def cached(output: Sequence[str], code: str, step: Callable[..., Result], *arguments: Any) -> Result:
    """Call a slow step, unless it was last given the same arguments: Snakemake reruns all that follows a change."""
    cache, key = Cache(SLOW_WORK / Path(output[0]).relative_to(STEPS)), fingerprint(code, arguments)[:32]
    data = cache.get(key, lambda: _encoded(step(*arguments)))
    cache.keep_only({key})
    return _decoded(data)[0]
