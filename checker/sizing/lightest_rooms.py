"""The best case of rooms whose names fit several rows of the loads table, and that state no live load."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Book
from checker.model.design import Design
from checker.model.plan import FloorPlan
from checker.model.result import Finding
from checker.model.words import Message
from checker.sizing.sized_slabs import sized_slabs


class LightestRooms:
    """Such rooms are solved for their heaviest row. This tells which failures rest on that choice."""

    def __init__(
        self, design: Design, plan: FloorPlan, book: Book, reinforced_slabs: Mapping[int, ReinforcedSlab]
    ) -> None:
        self.design, self.plan, self.book = design, plan, book
        self.loads = {
            index: live
            for index, reinforced in reinforced_slabs.items()
            if (reinforced.slab.room or reinforced.slab.occupancy)
            and reinforced.slab.live is None
            and (live := reinforced.bare.optional("live_least")) is not None
        }

    @cached_property
    def _lightest(self) -> Mapping[int, ReinforcedSlab]:
        slabs = list(self.design.slabs)
        for index, live in self.loads.items():
            slabs[index] = slabs[index].model_copy(update={"live": live})
        return sized_slabs(self.design.model_copy(update={"slabs": tuple(slabs)}), self.plan, self.book)

    def reconsider(self, reinforced: ReinforcedSlab) -> bool:
        """Turns into `unchecked` each of a slab's failures that the lightest rows do not have.

        Returns whether that took the other analysis, of the whole design.
        """
        failed = {finding.rule for finding in reinforced.findings if finding.status == "fail"}
        if not self.loads or not failed:
            return False
        certain = troubles(self._lightest[reinforced.layout.index], map(self.book.rule, failed), ("fail",))

        def reconsidered(finding: Finding) -> Finding:
            if finding.status != "fail" or Trouble(finding.rule, finding.place, "fail") in certain:
                return finding
            return replace(
                finding, status="unchecked", optional=False, reason=Message("assessment.room_not_told")
            )

        reinforced.findings = list(map(reconsidered, reinforced.findings))
        return True
