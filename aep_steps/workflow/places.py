"""Where a study keeps what is made of it. Paths are relative to its folder, where Snakemake runs."""

from pathlib import Path

RESULTS = Path("results")
WORK_FOLDER = Path(".aep")
STEPS = WORK_FOLDER / "steps"  # the artefacts
PARTS = WORK_FOLDER / "parts"  # the part of the study that each job reads
RECORDS = WORK_FOLDER / "records"  # what each artefact was made from
PAGES = WORK_FOLDER / "pages"
PUBLISHED = WORK_FOLDER / "published"
