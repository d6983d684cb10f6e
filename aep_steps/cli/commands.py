"""What each command of `aep` does."""

import os
import re
import subprocess
import sys
import zipfile
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from aep_steps.cli.checks import outdated_templates, report_checks, waiver_rows
from aep_steps.cli.terminal import BAD_INPUT, step_done, warn
from aep_steps.core.files import write_atomically
from aep_steps.dossier.changes import input_changes
from aep_steps.project.errors import InputError
from aep_steps.project.load import PROJECT_FILE, load_study
from aep_steps.report.words import Words
from aep_steps.workflow import replay
from aep_steps.workflow.archive import INDEX, build_archive
from aep_steps.workflow.places import RESULTS
from aep_steps.workflow.publishing import is_published
from aep_steps.workflow.request import DOSSIER, FIGURES, WORD, Request
from aep_steps.workflow.running import LOG, run_snakemake
from aep_steps.workflow.status import describe, status_lines
from aep_steps.workflow.study import OpenStudy

_SHOWN_CHANGES = 200


@dataclass(frozen=True)
class RunOptions:
    only: str | None = None
    cores: int | None = None
    strict: bool = False
    snakemake: list[str] = field(default_factory=list)


def _request(folder: Path, only: str | None = None) -> Request:
    loaded = load_study(folder.parent if folder.name == PROJECT_FILE and folder.is_file() else folder)
    loaded = replace(loaded, warnings=[*loaded.warnings, *outdated_templates(loaded)])
    warn(loaded.warnings)
    return Request(loaded, DOSSIER if only is None else re.sub(r"\W", "_", only) or "_")


def check(folder: Path) -> None:
    loaded = _request(folder).loaded
    print(
        f"{folder}: the inputs are valid (files read: {len(loaded.files.contents)}; warnings: {len(loaded.warnings)})."
    )


def status(folder: Path) -> None:
    print("\n".join(status_lines(_request(folder))))


def _bring_up_to_date(study: OpenStudy, request: Request, options: RunOptions) -> bool:
    """Inside `study.locked()`. False where Snakemake was asked for something else, such as a dry run."""
    if is_published(request) and not options.snakemake:
        print("  up to date")
        return True
    if any(option.partition("=")[0] == "--report" for option in options.snakemake):
        # Snakemake reports on the artefacts as they are, however old.
        _bring_up_to_date(study, request, replace(options, snakemake=["--quiet"]))
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # The terminal is kept while Snakemake's output goes to the log.
    with os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace", buffering=1) as terminal:
        cores = options.cores or available or 1
        jobs = run_snakemake(study, request.target, cores, options.snakemake, partial(step_done, terminal))
    warn(study.notices)
    if options.snakemake and not any(job.seconds for job in jobs):
        print((request.folder / LOG).read_text(errors="replace"), end="")
    return is_published(request)


def _run_one(folder: Path, options: RunOptions) -> int:
    request = _request(folder, options.only)
    print(request.loaded.study.study.title)
    with OpenStudy(request.loaded).locked() as study:
        if not _bring_up_to_date(study, request, options):
            return 0
        failed = report_checks(request)
    results = (folder if folder.is_dir() else folder.parent) / RESULTS
    named = {DOSSIER: f"Memo: {results / 'memo.pdf'}", FIGURES: f"Summary: {results / 'summary.json'}"}
    named[WORD] = f"{named[DOSSIER]}\nWord: {results / 'memo.docx'}"
    print(named.get(request.target, f"Results: {results}"))
    return int(failed and options.strict)


def run(folders: list[Path], options: RunOptions) -> int:
    """Several studies run one after another, each in its own process, so that none can stop the rest."""
    if len(folders) == 1:
        return _run_one(folders[0], options)
    flags = ([f"--only={options.only}"] if options.only else []) + (["--strict"] if options.strict else [])
    flags += ["--cores", str(options.cores)] if options.cores else []
    statuses = []
    for folder in folders:
        print(f"== {folder}")
        name = f"./{folder}" if str(folder).startswith("-") else str(folder)
        code = subprocess.call(replay.own_command("run", name, *flags, "--", *options.snakemake))
        statuses.append(code if code in (0, 1) else BAD_INPUT)
    if stopped := [str(folder) for folder, code in zip(folders, statuses, strict=True) if code == BAD_INPUT]:
        print(f"error: {len(stopped)} of {len(folders)} studies could not run: {', '.join(stopped)}", file=sys.stderr)
    return max(statuses)


def waivers(folder: Path) -> None:
    request = _request(folder, FIGURES)
    with OpenStudy(request.loaded).locked():
        if not is_published(request):
            raise InputError(f"the results are not up to date. Run `aep run {folder} --only summary` first.")
        print("\n".join(waiver_rows(request)))


def diff(old: Path, new: Path) -> None:
    from aep_steps.dossier.tables import consequences  # pandas is slow to load

    before, after = replay.edition_of(old), replay.edition_of(new)
    words = Words("en", after.inputs["study"].get("study", {}).get("currency", ""))
    sections = {
        "Inputs": [describe(change) for change in input_changes(before, after)],
        "Consequences": ["{}, {}: {} → {}".format(*words.change(change)) for change in consequences(before, after)],
    }
    if not any(sections.values()):
        print("No difference.")
    for title, lines in sections.items() if any(sections.values()) else ():
        print(f"{title}:", *(f"  {line}" for line in lines[:_SHOWN_CHANGES] or ["none"]), sep="\n")
        if len(lines) > _SHOWN_CHANGES:
            print(f"  and {len(lines) - _SHOWN_CHANGES} more")


def _is_archive(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as package:
        return INDEX in package.namelist()


def archive(folder: Path, output: Path | None) -> int:
    request = _request(folder)
    home = request.folder
    target = output or home.with_name(f"{home.name}.zip")
    if target.resolve() in {path.resolve() for path in request.loaded.files.paths.values()}:
        raise InputError(f"{target} is an input of this study. Name another file with -o.")
    if target.exists() and not _is_archive(target):
        raise InputError(f"{target} exists and is not an archive. Name another file with -o.")
    with OpenStudy(request.loaded).locked() as study:
        _bring_up_to_date(study, request, RunOptions())
        data = build_archive(request)
    if output is None and target.exists() and target.read_bytes() != data:
        raise InputError(f"{target} already holds another issue. Name the new archive with -o.")
    write_atomically(target, data)
    print(f"Archive: {target}")
    return 0


def verify(file: Path) -> int:
    def line(path: tuple[str, ...], *values: object) -> str:
        old, new = ("present" if value is ... else "absent" if value is None else value for value in values)
        return f"{'/'.join(path)}: archived {old}, replayed {new}"

    verdict = replay.verify(file)
    for problem in verdict.damaged:
        print(f"DAMAGED {problem}")
    for correction in verdict.corrected:
        print(f"CORRECTED in {correction.release}: {correction.reason}")
        for change in correction.figures:
            print(f"  {line(change.path, change.old, change.new)}")
    for change in verdict.differences:
        print(f"DIFFERS {line(change.path, change.old, change.new)}")
    corrected = sum(len(correction.figures) for correction in verdict.corrected)
    origin = f"The archive was made with AEP Dossier {verdict.made_with}."
    if verdict.damaged or verdict.differences:
        besides = f", besides {corrected} that known corrections explain" if corrected else ""
        print(
            f"{len(verdict.damaged)} files are damaged and {len(verdict.differences)} figures differ{besides}. {origin}"
        )
        return 1
    if corrected:
        print(
            f"The checksums hold, and the replay gives the same figures, but for {corrected} that known corrections "
            f"explain. {origin}"
        )
    else:
        print(f"The checksums hold, and the replay gives the same {verdict.figures} figures.")
    return 0
