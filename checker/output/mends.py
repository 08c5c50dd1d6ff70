"""Whether anything that is built was changed between two revisions, in a slab or in those that bear on it."""

from collections.abc import Mapping
from functools import cached_property

from checker.model.design import Design, Slab
from checker.model.geometry import TOLERANCE
from checker.model.members import Beam, Column
from checker.model.plan.floor_plan import FloorPlan, floor_plan_of
from checker.model.plan.outline import Outline
from checker.model.result import Result
from checker.output.new_fixity import NewFixity
from checker.output.premises import LOADS, SECTION_MENDS, Name, earlier_slabs
from checker.output.rechecking import borne_on, members_under

_OF_MEMBERS = ("width", "depth", "size", "diameter", "capital", "bars", "studs", "stirrups")


class Mends:
    """What `now`, a result on the premises of `old`, has that `old` did not."""

    def __init__(self, old: Design, now: Result, renamed: Mapping[Name, str]) -> None:
        self.old, self.now = old, now
        self.earlier = earlier_slabs(old, now.design, renamed)
        self.fixity = NewFixity(old, now, self.earlier)
        self.indices = {(slab.floor, slab.id): at for at, slab in enumerate(now.design.slabs)}

    @cached_property
    def _old_plan(self) -> FloorPlan:
        return floor_plan_of(self.old)

    def reach(self, name: Name, category: str | None) -> bool:
        """Whether any could have resolved a slab's failure of a rule of that category."""
        index = self.indices[name]
        before, slab = self.earlier[index], self.now.design.slabs[index]
        if category == "loads" and before and _differ(before, slab, LOADS):
            return True
        if self._is_mended(index):
            return True
        others = {self.indices[other] for other in borne_on({index}, self.now)}
        if category == "strength":
            others -= self._added_beside_hinges(index)
        return any(map(self._is_mended, others))

    def _added_beside_hinges(self, index: int) -> set[int]:
        """The added neighbours of a slab that fix none of its edges."""
        slab = self.now.slabs[index]
        added = {at for others in slab.neighbours.values() for at in others if self.earlier[at] is None}
        for edge, others in slab.neighbours.items():
            if slab.edges.get(edge) == "fixed":
                added.difference_update(others)
        return added

    def _is_mended(self, index: int) -> bool:
        before, slab = self.earlier[index], self.now.design.slabs[index]
        if before is None:
            # It was added, unless it is an old one under another name.
            return _count(self.now.design, slab.floor) > _count(self.old, slab.floor)
        if _differ(before, slab, SECTION_MENDS) or _is_shorter(Outline.of(before), Outline.of(slab)):
            return True
        if _free_edges(slab) < _free_edges(before) or _joists_under_walls(slab) > _joists_under_walls(before):
            return True
        if self.fixity.held(index):
            return True
        had = list(map(_section, members_under(self._old_plan, self.old.slabs.index(before), before.floor)))
        has = list(map(_section, members_under(self.now.plan, index, slab.floor)))
        return any(has.count(section) > had.count(section) for section in has)


def _differ(old: Slab, new: Slab, keys: frozenset[str]) -> bool:
    return any(getattr(old, key, None) != getattr(new, key, None) for key in keys)


def _count(design: Design, floor: str) -> int:
    return sum(slab.floor == floor for slab in design.slabs)


def _is_shorter(old: Outline, new: Outline) -> bool:
    """Whichever way it is turned."""
    if new.area < old.area - TOLERANCE:
        return True
    is_same_polygon = new.corners is not None and abs(new.area - old.area) < TOLERANCE
    spans = zip(sorted(old.size), sorted(new.size), strict=True)
    return not is_same_polygon and any(now < was - TOLERANCE for was, now in spans)


def _free_edges(slab: Slab) -> int:
    return list(slab.edges.values()).count("free")


def _joists_under_walls(slab: Slab) -> int:
    return sum(wall.joists - 1 for wall in slab.walls if wall.joists)


def _section(member: Beam | Column) -> list[object]:
    return [getattr(member, key, None) for key in _OF_MEMBERS]
