"""The table of a laboratory's report, with its headings and its columns of methods and norms."""

import re

from aep_steps.project.lab_entries import holds_no_result
from aep_steps.project.raw import Mapping, Scalar
from aep_steps.project.table import TableReader
from aep_steps.project.vocabulary import read_header


def _content(record: Mapping, key: str) -> object:
    cell = record.items.get(key)
    return cell.content if isinstance(cell, Scalar) else None


class ReportReader(TableReader):
    def _add_column(self, where: str, index: int, title: str) -> str | None:
        title = re.sub(r"(?<=\w)\W+(LQ|LOQ)\W*$", "", title)  # an abbreviation, not a unit
        if read_header(title, self.shape.keys) or not holds_no_result(title):
            return super()._add_column(where, index, title)
        self.warnings.append(
            f'{where}, column "{title}": it holds no result, and is not read. Limits come from water.limits.'
        )
        return None

    def records(self) -> list[Mapping]:
        records = super().records()
        empty = [_content(record, "value") is None for record in records]
        # A report with no result at all is a mistake, which each of its rows will tell.
        if all(empty):
            return records
        for record, is_empty in zip(records, empty, strict=True):
            if is_empty:
                name = _content(record, "parameter")
                subject = f'"{name}"' if name else "this row"
                self.warnings.append(f"{record.where}: {subject} has no result, and is left out.")
        return [record for record, is_empty in zip(records, empty, strict=True) if not is_empty]
