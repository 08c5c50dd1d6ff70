"""One design under several norms, or by several methods."""

from collections.abc import Mapping
from typing import Literal

from checker.comparison.matching import FindingKey, findings_of, slabs_of
from checker.model.result import UNITS, Finding, Result, worst_verdict
from checker.model.terms import Lang
from checker.output.data import Data, finding_data, identity_data, slab_values_data


class Variants:
    """`results` are by the name of their norm or method."""

    def __init__(self, varied: Literal["norms", "methods"], results: Mapping[str, Result]) -> None:
        self.varied = varied
        self.labels = list(results)
        self.results = list(results.values())
        self.verdict = worst_verdict(result.verdict for result in self.results)
        by_result = [slabs_of(result) for result in self.results]
        self.slabs = {key: [slabs[key] for slabs in by_result] for key in by_result[0]}
        findings = [findings_of(result) for result in self.results]
        order = {key: index for index, key in enumerate(self.slabs)}
        keys = sorted(
            dict.fromkeys(key for found in findings for key in found), key=lambda key: order[key.slab]
        )
        rows = {key: [found.get(key) for found in findings] for key in keys}
        self.differences: dict[FindingKey, list[Finding | None]] = {
            key: row for key, row in rows.items() if len({_standing(finding) for finding in row}) > 1
        }
        self.failing_in_all = {
            key: row for key, row in rows.items() if all(one and one.status == "fail" for one in row)
        }

    def data(self, lang: Lang) -> Data:
        def rows_data(rows: Mapping[FindingKey, list[Finding | None]]) -> list[Data]:
            return [
                {
                    **key.data(),
                    "columns": [
                        finding and finding_data(finding, result, lang)
                        for finding, result in zip(row, self.results, strict=True)
                    ],
                }
                for key, row in rows.items()
            ]

        return {
            "format": 1,
            "compare": self.varied,
            "verdict": self.verdict,
            "units": dict(UNITS),
            "columns": [
                {"label": label, **identity_data(result)}
                for label, result in zip(self.labels, self.results, strict=True)
            ],
            "slabs": [
                {**key.data(), "columns": list(map(slab_values_data, row))} for key, row in self.slabs.items()
            ],
            "differences": rows_data(self.differences),
            "failing_in_all": rows_data(self.failing_in_all),
        }


def _standing(finding: Finding | None) -> str:
    """Whether it stands in the way. Editions differ in many rules that a slab meets or that miss it."""
    if finding is None or finding.status in ("pass", "n/a"):
        return "clear"
    return "clear" if finding.status == "unchecked" and finding.optional else finding.status
