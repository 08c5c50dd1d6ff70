"""Failures that the design accepts, each with its reason."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from checker.model.design import Slab, Waiver
from checker.model.result import Finding
from checker.model.words import Text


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

    def accept(self, slab: Slab, finding: Finding) -> bool:
        """Whether a waiver names a finding that fails."""
        return self.applied_to(slab, finding).status == "waived"

    def applied_to(self, slab: Slab, finding: Finding) -> Finding:
        """The finding, waived by the first waiver that names it. Only a failure can be waived."""
        if finding.status != "fail":
            return finding
        for number, waiver in self._by_slab.get(slab.id, ()):
            if waiver.names(slab) and waiver.rule == finding.rule and waiver.place in (None, finding.place):
                self._unused.pop(number, None)
                return replace(finding, status="waived", reason=Text(waiver.reason))
        return finding
