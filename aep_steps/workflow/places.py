"""Where a study keeps what is made of it. Paths are relative to its folder, where Snakemake runs."""

from pathlib import Path

RESULTS = Path("results")
WORK_FOLDER = Path(".aep")
STEPS = WORK_FOLDER / "steps"  # the artefacts, each under the name of its step
PUBLISHED = WORK_FOLDER / "published"  # an empty file for each target that has been copied to results/
SLOW_WORK = WORK_FOLDER / "slow"  # what the slow steps last computed
PAGES = WORK_FOLDER / "pages"  # the memo's plots and printed parts
