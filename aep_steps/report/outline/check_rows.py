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

    def _bounds(self, check: Check) -> str:
        """What its waiver accepts."""
        words, waiver = self._words, next(each for each in self._study.waivers if each.key == check.key)
        unit = f"value_{check.unit}"
        stated = {
            "accepts": None if waiver.accepts is None else words.show(waiver.accepts, unit, "g"),
            "limit": None if waiver.limit is None else words.show(waiver.limit, unit, "g"),
            "names": waiver.names or None,
            "count": waiver.count,
            "status": "warn" if waiver.status == "warn" else None,
        }
        if "parameters" in check.details:
            stated["names"] = [words.term("parameter", name) for name in waiver.names] or None
        return ", ".join(words(f"waiver.{key}", **stated) for key, value in stated.items() if value is not None)

    def _acceptance(self, check: Check) -> str:
        bounds = self._bounds(check)
        return self._words("waiver.granted_within" if bounds else "waiver.granted", bounds=bounds, reason=check.waiver)

    def waiver_rows(self) -> list[Row]:
        """Every deviation that is accepted, in the design or in a rejected variant alone."""
        own = self._dossier.accepted()
        listed: list[tuple[Check, str | None]] = [(check, None) for check in own]
        for name, checks in self._dossier.rejected_checks.items():
            listed += [(check, name) for check in checks if check.waiver and check not in own]
        return [
            row | {"variant": name, "bounds": self._bounds(check) or None}
            for check, name in listed
            for row in self.check_rows([check])
        ]

    def check_rows(self, checks: list[Check]) -> list[Row]:
        words = self._words
        return [
            {
                "check": check,
                **{name: self._figure(check, getattr(check, name)) for name in ("value", "limit", "margin")},
                "requirement": self._requirement(check),
                "unit": words.unit(f"value_{check.unit}") or None,
                "finding": words.finding(check) if check.reason else None,
                "cure": self._acceptance(check) if check.waiver else self._cure(check) if check.reason else None,
                "case": self._case(check),
                "also": [
                    f"{words.term('check', each.code)} ({isolated(each.subject)})"
                    for each in self._dossier.explained_by(check)
                ],
            }
            for check in checks
        ]
