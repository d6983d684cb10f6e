"""The checks, with their sentences."""

from aep_steps.core.results import Check
from aep_steps.report.outline.row_source import Row, RowSource
from aep_steps.report.words import isolated

_SIGNS = {"at_least": "≥", "at_most": "≤", "equal": "="}


class CheckRows(RowSource):
    def checks_by_kind(self) -> list[Check]:
        checks = self._dossier.checks()
        codes = list(dict.fromkeys(check.code for check in checks))
        return sorted(checks, key=lambda check: codes.index(check.code))

    def _figure(self, check: Check, value: float | None) -> float | None:
        return round(value) if check.unit == "count" and value is not None else value and float(value)

    def _requirement(self, check: Check) -> str | None:
        if check.value is None or check.limit is None or check.rule is None:
            return None
        if check.rule == "within":
            return self._words("common.within", allowed=self._words.number(check.tolerance or 0, 2))
        return _SIGNS[check.rule]

    def criteria(self) -> list[Row]:
        return [{"code": code} for code in dict.fromkeys(check.code for check in self._dossier.checks())]

    def _case(self, check: Check) -> str:
        case = self._words.case(check.case, check.case_subjects)
        if not check.cause:
            return case
        code, _, subject = check.cause.partition("/")
        return f"{case} ({self._words('common.follows_from', check=self._words.term('check', code), subject=subject)})"

    def check_rows(self, checks: list[Check]) -> list[Row]:
        words = self._words
        return [
            {
                "check": check,
                **{name: self._figure(check, getattr(check, name)) for name in ("value", "limit", "margin")},
                "requirement": self._requirement(check),
                "unit": words.unit(f"value_{check.unit}") or None,
                "finding": words.finding(check) if check.reason else None,
                "cure": self._cure(check) if check.reason else None,
                "case": self._case(check),
                "also": [
                    f"{words.term('check', each.code)} ({isolated(each.subject)})"
                    for each in self._dossier.explained_by(check)
                ],
            }
            for check in checks
        ]
