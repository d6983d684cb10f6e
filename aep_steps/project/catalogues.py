"""Which sizes a main or a network may take."""

from aep_steps.project import builtin
from aep_steps.project.schema.adduction import Main
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.study import Study


def sizes_of(study: Study, name: str | None) -> list[PipeSize]:
    """The study's catalogue of that name, else the built-in one, smallest bore first. Empty where there is none."""
    if name in study.catalogues:
        sizes = study.catalogues[name]
    else:
        sizes = builtin.catalogue(name) if name and name in builtin.catalogue_names() else []
    return sorted(sizes, key=lambda size: (size.bore_mm, size.dn))


def catalogue_name(study: Study, main: Main) -> str | None:
    """A main's own catalogue, else the first that holds its material, else the section's, else the only one."""
    if main.catalogue:
        return main.catalogue
    general = study.adduction.catalogue or (next(iter(study.catalogues)) if len(study.catalogues) == 1 else None)
    if main.material is None:
        return general
    built_in = sorted(builtin.catalogue_names(), key=lambda name: (not name.endswith("pn16"), name))
    for name in (general, *sorted(study.catalogues), *built_in):
        if any(size.material == main.material for size in sizes_of(study, name)):
            return name
    return None


def sizes_for(study: Study, main: Main) -> list[PipeSize]:
    sizes = sizes_of(study, catalogue_name(study, main))
    sizes = [size for size in sizes if main.material is None or size.material in (main.material, None)]
    return [size for size in sizes if size.pn_bar == main.pn_bar] or sizes if main.pn_bar else sizes
