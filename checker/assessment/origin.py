"""The slab and the place that some facts were taken from. Their working is built on request."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Facts
from checker.model.terms import Lang
from checker.model.working import Notation, SlabWorking, Step


class Origin(NamedTuple):
    """A subject of a judged slab."""

    reinforced: ReinforcedSlab
    place: str | None

    def traced(
        self, steps: Sequence[Step], facts: Facts, notation: Notation, lang: Lang, digits: int
    ) -> list[Step]:
        """A rule's steps, with each fact after the steps that led to it."""
        # Imported here so that the usual check starts quickly.
        from checker.assessment.working.listing import traced_steps

        return traced_steps(self.reinforced, self.place, steps, facts, notation, lang, digits)

    def slab_working(self) -> SlabWorking:
        from checker.assessment.working.calculation import Calculation

        return Calculation(self.reinforced)
