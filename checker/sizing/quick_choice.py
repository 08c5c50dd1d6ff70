"""Open bars chosen in haste. Most of a true choice goes on slabs that no bars can save."""

from collections.abc import Sequence

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.bars import Bars
from checker.model.design import Detailing
from checker.sizing.bar_choice import Chooser
from checker.sizing.bar_groups import BarGroup, open_groups


class _Hasty(Chooser):
    def least_bad(self, group: BarGroup) -> Bars:
        return next(self.strong_options(group), group.options[0])


def sketch_bars(reinforced_slabs: Sequence[ReinforcedSlab], detailing: Detailing) -> None:
    """Enough to tell whether each place has bars that pass its own rules."""
    if groups := open_groups(reinforced_slabs, detailing):
        chooser = _Hasty(groups)
        for group in groups:
            chooser.choose(group)
