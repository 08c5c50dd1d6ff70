"""Equal moments get like bars.

The lightest bars of two such places may differ: one lies in the inner layer, or was the first to be made
heavier against deflection or shear. A site expects both ways of a square, and mirror images, to be alike.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import ReinforcedSlab, Spot
from checker.model.bars import Bars
from checker.model.terms import AXES, OTHER_AXIS, as_place
from checker.sizing.bar_groups import BarGroup

if TYPE_CHECKING:
    from checker.sizing.bar_choice import Chooser

# Moments this near are equal. A mesh of triangles is less symmetric than its slab.
_TOLERANCE = 0.005
_TOLERANCE_IF_MESHED = 0.03
# Likeness is worth a few tries, and this many times the steel of the heaviest place.
_MOST_TRIES = 4
_MOST_GROWTH = 1.35


class _Demand(NamedTuple):
    """What a place asks of its bars: all that must be the same, and the moments that must be near."""

    section: tuple[Hashable, ...]
    moments: tuple[float, ...]


def liken(chooser: "Chooser") -> None:
    """Gives the groups that have equal moments the same bars, wherever no check is the worse for it."""
    sets = [groups for groups in _equal_groups(chooser.groups) if len(groups) > 1]
    if all(map(_are_alike, sets)):
        return
    chooser.keep_to_diameters_used()
    for groups in sets:
        if not _are_alike(groups):
            for bars in islice(_common_options(chooser, groups), _MOST_TRIES):
                if _take(chooser, groups, bars):
                    break


def _are_alike(groups: Sequence[BarGroup]) -> bool:
    return all(group.bars == groups[0].bars for group in groups)


def _equal_groups(groups: Sequence[BarGroup]) -> list[list[BarGroup]]:
    """The groups, gathered by their sections and moments, in the order of choosing."""
    gathered: list[list[BarGroup]] = []
    by_section: dict[Hashable, list[tuple[list[float], list[BarGroup]]]] = defaultdict(list)
    for group in groups:
        if group.bars is None or not all(as_place(spot) for _, spot in group.spots):
            continue
        demands = sorted((_demand(*spot) for spot in group.spots), key=lambda demand: demand.moments)
        moments = [moment for demand in demands for moment in demand.moments]
        known = by_section[len(moments), frozenset(demand.section for demand in demands)]
        is_meshed = any(reinforced.layout.is_meshed for reinforced in group.reinforced_slabs)
        tolerance = _TOLERANCE_IF_MESHED if is_meshed else _TOLERANCE
        for theirs, equal in known:
            pairs = zip(moments, theirs, strict=True)
            if all(math.isclose(a, b, rel_tol=tolerance, abs_tol=1e-6) for a, b in pairs):
                equal.append(group)
                break
        else:
            gathered.append([group])
            known.append((moments, gathered[-1]))
    return gathered


def _demand(reinforced: ReinforcedSlab, place: Spot) -> _Demand:
    slab, layout, solved = reinforced.slab, reinforced.layout, reinforced.solved
    assert solved is not None
    axis, design = layout.axis_of(place), solved.moments.design
    ribs = slab.ribs
    rib = ribs and (ribs.run_along(axis), ribs.spacing_along(axis), ribs.width_along(axis), ribs.flange)
    materials = slab.kind, slab.fck, slab.grade, slab.cover, slab.top_cover, slab.fire
    sizes = layout.h, *sorted(round(size, 2) for size in layout.size)
    kind = place in AXES, place in layout.edges, layout.head_of(place) is None, reinforced.roles.get(place)
    moments = [design[place]]
    if reinforced.roles.get(place) != "main":
        # These bars follow from the main ones.
        moments += [design[OTHER_AXIS[axis]], max(design[edge] for edge in layout.edges)]
    return _Demand((kind, materials, sizes, rib), tuple(moments))


def _take(chooser: "Chooser", groups: Sequence[BarGroup], bars: Bars) -> bool:
    """Gives the groups these bars, unless that brings a new trouble. Whether it did."""
    changed = [group for group in groups if group.bars != bars]
    saved = {each: dict(each.bars) for group in changed for each in group.reinforced_slabs}

    def change() -> None:
        for group in changed:
            group.assign(bars)

    def restore() -> None:
        for reinforced, kept in saved.items():
            reinforced.bars.update(kept)

    change()
    # Most slabs have no trouble, and so need not be judged as they were.
    troubled = {each: found for each in saved if (found := chooser.asking(_troubles, each))}
    restore()
    before = {each: chooser.asking(_troubles, each) for each in troubled}
    change()
    worse = [each for each, found in troubled.items() if found - before[each]]
    for group in changed:
        # Heavier main bars may ask for more distribution steel.
        if all(each in worse for each in group.reinforced_slabs):
            chooser.follow(group)
    if _are_alike(groups) and not any(chooser.asking(_troubles, each) - before[each] for each in worse):
        return True
    restore()
    return False


def _troubles(reinforced: ReinforcedSlab) -> set[Trouble]:
    """Its failures and warnings. A failure under the stated loads is told from one in a worst case."""
    rules = reinforced.book.rules
    found = troubles(reinforced, rules)
    if reinforced.supposed and any(each.status == "fail" for each in found):
        stated = troubles(reinforced.under_stated_loads(), rules, ("fail",))
        found |= {each._replace(rule=f"{each.rule} as stated") for each in stated}
    # A failure counts as a warning too, so that easing it is no new trouble.
    return found | {each._replace(status="warn") for each in found}


def _common_options(chooser: "Chooser", groups: Sequence[BarGroup]) -> Iterator[Bars]:
    """The heaviest of the groups' bars, and then others that have no less steel."""
    first = groups[0]
    heaviest = max((group.bars or Bars() for group in groups), key=first.area)
    least = first.area(heaviest)
    for bars in dict.fromkeys((heaviest, *chooser.options(first))):
        if least <= first.area(bars) <= _MOST_GROWTH * least and all(bars in each.options for each in groups):
            yield bars
