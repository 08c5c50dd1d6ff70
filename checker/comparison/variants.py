"""One design under several norms, or by several methods."""

from collections.abc import Mapping
from typing import Literal

from checker.comparison.matching import FindingKey, SlabKey, doubts_data, findings_of, slabs_of
from checker.model.result import UNITS, Finding, Result, SlabResult, worst_verdict
from checker.model.terms import Lang
from checker.output.data import Data, finding_data, identity_data, slab_values_data

# A finding in each of the results, or None in one that lacks it.
FindingRows = dict[FindingKey, list[Finding | None]]


class Variants:
    """The results of one design side by side. `results` are by the name of their norm or method."""

    def __init__(self, varied: Literal["norms", "methods"], results: Mapping[str, Result]) -> None:
        self.varied = varied
        self.labels = list(results)
        self.results = list(results.values())
        self.verdict = worst_verdict(result.verdict for result in self.results)
        self.slabs: dict[SlabKey, list[SlabResult]] = {}
        for result in self.results:
            for slab_key, slab in slabs_of(result).items():
                self.slabs.setdefault(slab_key, []).append(slab)
        self.differences: FindingRows = {}
        self.failing_in_all: FindingRows = {}
        for key, row in self._finding_rows().items():
            if len({_standing(finding) for finding in row}) > 1:
                self.differences[key] = row
            if all(finding and finding.status == "fail" for finding in row):
                self.failing_in_all[key] = row

    def data(self, lang: Lang) -> Data:
        """The comparison as JSON."""
        return {
            "format": 1,
            "compare": self.varied,
            "verdict": self.verdict,
            "units": dict(UNITS),
            "columns": [
                {"label": label, **identity_data(result, lang)}
                for label, result in zip(self.labels, self.results, strict=True)
            ],
            "slabs": [
                {**key.data(), "columns": list(map(slab_values_data, row))} for key, row in self.slabs.items()
            ],
            "to_confirm": doubts_data(self.results[0], lang),
            "differences": self._rows_data(self.differences, lang),
            "failing_in_all": self._rows_data(self.failing_in_all, lang),
        }

    def _finding_rows(self) -> FindingRows:
        """Every finding of any result, in the order of the slabs."""
        by_result = [findings_of(result) for result in self.results]
        keys: dict[FindingKey, None] = {}
        for findings in by_result:
            keys |= dict.fromkeys(findings)
        slab_order = {key: index for index, key in enumerate(self.slabs)}
        rows = {}
        for key in sorted(keys, key=lambda key: slab_order[key.slab]):
            rows[key] = [findings.get(key) for findings in by_result]
        return rows

    def _rows_data(self, rows: FindingRows, lang: Lang) -> list[Data]:
        data = []
        for key, row in rows.items():
            columns = [
                finding and finding_data(finding, result, lang)
                for finding, result in zip(row, self.results, strict=True)
            ]
            data.append({**key.data(), "columns": columns})
        return data


def _standing(finding: Finding | None) -> str:
    """The finding's status if it keeps the slab from a clean pass, and otherwise "clear".

    Editions differ in many rules that a slab meets or that miss it.
    """
    if finding is None or finding.status in ("pass", "n/a"):
        return "clear"
    return "clear" if finding.status == "unchecked" and finding.optional else finding.status
