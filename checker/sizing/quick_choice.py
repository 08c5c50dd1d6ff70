"""Fast, approximate bar choice for trial designs."""

from collections.abc import Sequence

from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.bars import Bars
from checker.model.design import Detailing
from checker.sizing.bar_choice import Chooser
from checker.sizing.bar_groups import BarGroup, open_groups


class _QuickChooser(Chooser):
    """Skips the search for the least bad bars, which takes most of the time where no bars pass."""

    def least_bad(self, group: BarGroup) -> Bars:
        return next(self.strong_options(group), group.options[0])


def choose_bars_quickly(reinforced_slabs: Sequence[ReinforcedSlab], detailing: Detailing) -> None:
    """Chooses open bars well enough to tell whether each place has some that pass its own rules."""
    if groups := open_groups(reinforced_slabs, detailing):
        chooser = _QuickChooser(groups)
        for group in groups:
            chooser.choose(group)
