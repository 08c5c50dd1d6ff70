"""Failures that the design accepts, and checks that were made by other means, each with its reason."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from checker.model.design import Slab, Waiver
from checker.model.result import Finding
from checker.model.words import Message, Text


class Waivers:
    """A design's waivers, which remember whether they have been used."""

    def __init__(self, waivers: Sequence[Waiver]) -> None:
        self._unused = dict(enumerate(waivers))
        self._by_slab: dict[str, list[tuple[int, Waiver]]] = defaultdict(list)
        for number, waiver in enumerate(waivers):
            self._by_slab[waiver.slab].append((number, waiver))

    @property
    def unused(self) -> list[Waiver]:
        return list(self._unused.values())

    def naming(self, slab: Slab) -> list[tuple[int, Waiver]]:
        """The waivers of a slab, each with its number in the design."""
        return [(number, waiver) for number, waiver in self._by_slab.get(slab.id, ()) if waiver.names(slab)]

    def count_as_used(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            self._unused.pop(number, None)

    def used_by(self, slab: Slab) -> list[int]:
        """The numbers of those of a slab's waivers that have been used."""
        return [number for number, _ in self.naming(slab) if number not in self._unused]

    def accept(self, slab: Slab, finding: Finding) -> bool:
        """Whether a waiver names a finding that fails."""
        return self.applied_to(slab, finding).status == "waived"

    def applied_to(self, slab: Slab, finding: Finding) -> Finding:
        """The finding, waived by the first waiver that covers it. Only a failure can be waived."""
        if finding.status != "fail":
            return finding
        bounds = []
        for waiver in self._using(slab, finding, verified=False):
            if waiver.reaches(finding.utilisation):
                return replace(finding, status="waived", reason=Text(waiver.reason))
            bounds.append(waiver.up_to or 0.0)
        if not bounds:
            return finding
        reason = Message("assessment.past_waiver", bound=round(100 * max(bounds), 2))
        if finding.reason:
            reason = Message("assessment.past_waiver_and", first=finding.reason, second=reason)
        return replace(finding, reason=reason)

    def with_verified(self, slab: Slab, findings: Sequence[Finding]) -> Sequence[Finding]:
        """The findings, with each `unchecked` one that was checked by other means waived."""
        if slab.id not in self._by_slab:
            return findings
        reported = []
        for finding in findings:
            is_open = finding.status == "unchecked"
            if is_open and (waiver := next(self._using(slab, finding, verified=True), None)):
                reason = Message("assessment.verified", reason=Text(waiver.reason))
                finding = replace(finding, status="waived", reason=reason, verified=True)
            reported.append(finding)
        return reported

    def _using(self, slab: Slab, finding: Finding, *, verified: bool) -> Iterator[Waiver]:
        """The waivers that name a finding. Each counts as used once it is taken."""
        for number, waiver in self._by_slab.get(slab.id, ()):
            names_it = waiver.rule == finding.rule and waiver.covers(finding.place)
            if names_it and waiver.names(slab) and waiver.verified == verified:
                self._unused.pop(number, None)
                yield waiver
