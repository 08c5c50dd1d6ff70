"""The usual choice of bars, without trying again what an edit has not reached."""

from collections.abc import Callable, Sequence

from checker.assessment.dependencies import Dependencies
from checker.assessment.judging import Trouble
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Rule
from checker.model.bars import Bars
from checker.model.design import Detailing
from checker.sizing.bar_choice import Chooser
from checker.sizing.bar_groups import BarGroup


class RecallingChooser(Chooser):
    """It takes the same steps in the same order, and so ends with the same bars."""

    def __init__(self, groups: Sequence[BarGroup], dependencies: Dependencies, detailing: Detailing) -> None:
        super().__init__(groups)
        self._dependencies, self._detailing = dependencies, detailing

    def choose(self, group: BarGroup) -> None:
        def chosen() -> Bars:
            Chooser.choose(self, group)
            assert group.bars is not None
            return group.bars

        name = "choose", *((reinforced.layout.index, spot) for reinforced, spot in group.spots)
        inputs = frozenset(self.banned), self._detailing
        group.assign(self._dependencies.recalled(name, group.reinforced_slabs, inputs, chosen))

    def asking(
        self, question: Callable[[ReinforcedSlab], set[Trouble]], reinforced: ReinforcedSlab
    ) -> set[Trouble]:
        return set(self._dependencies.recalled(question, [reinforced], None, lambda: question(reinforced)))

    def failures(self, reinforced: ReinforcedSlab, rules: Sequence[Rule]) -> set[Trouble]:
        def found() -> set[Trouble]:
            return Chooser.failures(self, reinforced, rules)

        ids = [rule.id for rule in rules]
        return set(self._dependencies.recalled("failures", [reinforced], ids, found))
