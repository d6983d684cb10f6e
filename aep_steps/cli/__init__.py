"""The `aep` command."""

import atexit
import gc
import io
import os
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import typer

from aep_steps import __version__
from aep_steps.report.workers import OBJECTS_BETWEEN_COLLECTIONS

__all__ = ["main"]

_app = typer.Typer(
    help="From a study folder to the design memo of a drinking-water supply scheme.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
_Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The study's folder.")]


def _show_version(asked: bool) -> None:
    if asked:
        print(f"AEP Dossier {__version__}")
        raise typer.Exit


@_app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


@_app.command("init")
def _init(
    folder: _Folder,
    example: Annotated[str | None, typer.Option(metavar="NAME", help="Copy a bundled example.")] = None,
    excel: Annotated[bool, typer.Option("--excel", help="Write a workbook to fill in.")] = False,
) -> None:
    """Start a study from a commented blank or a bundled example. Nothing is ever overwritten."""
    from aep_steps.cli.starter import start_study

    start_study(folder, example, excel)
    print(f"Started {folder}. Next: aep run {folder}")


@_app.command("check")
def _check(folder: _Folder) -> None:
    """Validate every input, and compute nothing."""
    from aep_steps.cli.commands import check

    check(folder)


@_app.command("run")
def _run(
    context: typer.Context,
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="The folder of each study.")],
    only: Annotated[
        str | None,
        typer.Option(
            metavar="STEP",
            help="That step and what it needs: demand, pumps, transients… "
            "summary gives all the figures and network models, and no PDF.",
        ),
    ] = None,
    cores: Annotated[int | None, typer.Option("--cores", "-c", min=1, help="By default, all of them.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if a check fails, unwaived.")] = False,
    word: Annotated[bool, typer.Option("--word", help="Also write the memo for Word, as results/memo.docx.")] = False,
) -> None:
    """Bring DIR/results up to date, memo included. What follows -- goes to Snakemake."""
    from aep_steps.cli.commands import RunOptions, run

    if word and only not in (None, "memo", "word"):
        raise typer.BadParameter("the Word memo needs the whole study: leave out --only.", param_hint="--word")
    raise typer.Exit(run(folders, RunOptions("word" if word else only, cores, strict, context.obj)))


@_app.command("status")
def _status(folder: _Folder) -> None:
    """Say what would rerun, and because of which input."""
    from aep_steps.cli.commands import status

    status(folder)


@_app.command("waivers")
def _waivers(folder: _Folder) -> None:
    """Print, for each check that the last run missed, the row of `waivers` that would accept it."""
    from aep_steps.cli.commands import waivers

    waivers(folder)


@_app.command("diff")
def _diff(old: Path, new: Path) -> None:
    """List what changed between two studies or archives, and its consequences."""
    from aep_steps.cli.commands import diff

    diff(old, new)


@_app.command("archive")
def _archive(
    folder: _Folder,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default DIR.zip.")] = None,
) -> None:
    """Freeze a study, brought up to date, in one zip."""
    from aep_steps.cli.commands import archive

    raise typer.Exit(archive(folder, output))


@_app.command("verify")
def _verify(file: Path) -> None:
    """Check an archive's checksums, replay it, and list each figure that differs."""
    from aep_steps.cli.commands import verify

    raise typer.Exit(verify(file))


@_app.command("schema")
def _schema() -> None:
    """Print the JSON Schema of project.yaml, for completion in an editor."""
    from aep_steps.cli.reference import json_schema

    print(json_schema(), end="")


def main() -> None:
    arguments = sys.argv[1:]
    if sys.getfilesystemencoding() != "utf-8":
        # Under a legacy locale Python could not name a file after an Arabic identifier.
        sys.exit(
            subprocess.call([sys.executable, "-P", "-m", "aep_steps", *arguments], env=os.environ | {"PYTHONUTF8": "1"})
        )
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace", line_buffering=True)
    # The matrices are small: more threads only cost time, and could change the last digit with the number of cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # The last collection, at exit, would walk every object for nothing.
    atexit.register(gc.freeze)
    cut = arguments.index("--") if "--" in arguments and arguments[:1] == ["run"] else len(arguments)
    from aep_steps.cli.terminal import reported

    sys.exit(reported(lambda: _app(arguments[:cut], prog_name="aep", obj=arguments[cut + 1 :])))
