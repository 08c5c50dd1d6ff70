"""Finds the same slab, and the same finding, in different results."""

from typing import NamedTuple

from checker.model.result import Finding, Result, SlabResult
from checker.output.checks import STATUSES, severity


class SlabKey(NamedTuple):
    floor: str
    id: str

    def data(self) -> dict[str, str]:
        return {"slab": self.id, "floor": self.floor}


class FindingKey(NamedTuple):
    slab: SlabKey
    rule: str
    place: str | None

    def data(self) -> dict[str, str | None]:
        return {**self.slab.data(), "rule": self.rule, "place": self.place}


def slabs_of(result: Result) -> dict[SlabKey, SlabResult]:
    return {SlabKey(slab.slab.floor, slab.id): slab for slab in result.slabs}


def findings_of(result: Result) -> dict[FindingKey, Finding]:
    """Where a rule speaks twice of one place, the worse finding stands for both."""
    found: dict[FindingKey, Finding] = {}
    for slab_key, slab in slabs_of(result).items():
        for finding in slab.findings:
            key = FindingKey(slab_key, finding.rule, finding.place)
            found[key] = min(found.get(key, finding), finding, key=_rank)
    return found


def _rank(finding: Finding) -> tuple[int, float]:
    return STATUSES.index(finding.status), -severity(finding)
