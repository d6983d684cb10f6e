"""The findings that every table shares."""

from collections.abc import Collection, Hashable, Iterable, Iterator

from aep_steps.project import builtin
from aep_steps.project.errors import Finding, KeyPath
from aep_steps.project.names import suggestion
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.study import Study

Findings = Iterator[Finding]


def repeats(table: KeyPath, key: str, values: Iterable[Hashable], remedy: str = "Give each row its own.") -> Findings:
    seen = set()
    for index, value in enumerate(values):
        if value in seen:
            shown = " ".join(str(part) for part in value if part is not None) if isinstance(value, tuple) else value
            yield Finding((*table, index, key), f'"{shown}" is repeated. {remedy}')
        seen.add(value)


def unknown(path: KeyPath, name: str | None, known: Collection[str], what: str, *needs: str) -> Findings:
    if name is not None and name not in known:
        yield Finding(path, f'there is no {what} "{name}". {suggestion(name, known)}', needs=needs)


def unknown_catalogue(study: Study, path: KeyPath, name: str | None) -> Findings:
    yield from unknown(path, name, [*study.catalogues, *builtin.catalogue_names()], "catalogue", "catalogues")
    if name in study.catalogues and not study.catalogues[name]:
        yield Finding(path, f'the catalogue "{name}" has no rows. List its sizes.', needs=("catalogues",))
    if (
        name not in study.catalogues
        and name in builtin.catalogue_names()
        and study.study.currency.upper() not in ("", "EUR", "€")
    ):
        yield Finding(
            path,
            f'the prices of "{name}" are indicative, in euros, and the study is in {study.study.currency}: costs and '
            f'economic diameters will be wrong. Under `catalogues`, give "{name}" a table of dn and price_per_m.',
            warning=True,
        )


def fraction_for_percent(path: KeyPath, value: float | None, under: float) -> Findings:
    if value and abs(value) < under:
        yield Finding(
            path, f"{value:g} % looks like a fraction. For {100 * value:g} %, write {100 * value:g}.", warning=True
        )


def unknown_size(row: KeyPath, dn: int | None, pn_bar: float | None, sizes: list[PipeSize]) -> Findings:
    of_size = [size for size in sizes if dn in (None, size.dn)]
    if sizes and not of_size:
        listed = ", ".join(dict.fromkeys(str(size.dn) for size in sizes))
        yield Finding((*row, "dn"), f"the catalogue has no DN {dn}. Write one of: {listed}.", needs=("catalogues",))
    elif of_size and pn_bar and all(size.pn_bar != pn_bar for size in of_size):
        classes = ", ".join(f"{each:g}" for each in sorted({size.pn_bar for size in of_size if size.pn_bar}))
        remedy = f"Write one of: {classes}." if classes else "Give the catalogue a pn_bar column."
        subject = f"DN {dn} in " if dn else ""
        yield Finding(
            (*row, "pn_bar"), f"the catalogue has no {subject}class {pn_bar:g}. {remedy}", needs=("catalogues",)
        )
