"""Checking a revision on earlier premises, and the slabs of which that check shows nothing."""

from collections.abc import Collection, Iterator, Mapping

from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.geometry import TOLERANCE
from checker.model.members import Beam, Column
from checker.model.plan.carriers import carriers_of
from checker.model.plan.floor_plan import FloorPlan, floor_plan_of
from checker.model.result import Result
from checker.output.premises import Name, earlier_slabs, position_of


def rechecked(design: Design, result: Result) -> tuple[Result | None, set[Name]]:
    """The result of `design`, and the slabs that it does not answer for.

    `design` starts with the slabs of `result`. One that cannot be built is taken as it is now.
    """
    present, slabs = result.design.slabs, list(design.slabs)
    unbuilt: set[int] = set()
    while result.recheck:
        again = result.recheck(design.model_copy(update={"slabs": tuple(slabs)}))
        if not isinstance(again, InputError):
            return again, borne_on(unbuilt, again)
        paths = [problem.path for problem in again.problems]
        faulty = {at for at in range(len(present)) if any(path[:2] == ("slabs", at) for path in paths)}
        if faulty <= unbuilt:
            break
        unbuilt |= faulty
        for at in faulty:
            slabs[at] = present[at]
    return None, set()


def lost_carriers(old: Design, now: Result, renamed: Mapping[Name, str]) -> dict[Name, list[str]]:
    """The ids of the stated beams and columns that each slab, or one that bears on it, has lost."""
    if not (old.beams or old.columns):
        return {}
    plan = floor_plan_of(old)
    indices = {(slab.floor, slab.id): at for at, slab in enumerate(now.design.slabs)}
    found: dict[Name, list[str]] = {}
    for index, slab in enumerate(old.slabs):
        at = indices.get((slab.floor, renamed.get((slab.floor, slab.id), slab.id)))
        if at is None:
            continue
        before, after = _carriers(plan, index, slab.floor), _carriers(now.plan, at, slab.floor)
        lost = list(_lost(before, after))
        if not lost and _sides_on_beams(now.plan, at, slab.floor) < _sides_on_beams(plan, index, slab.floor):
            lost = [each.id for each in _under_edges(before)]
        if lost:
            for name in borne_on({at}, now):
                found[name] = list(dict.fromkeys([*found.get(name, []), *lost]))
    return found


def lost_neighbours(old: Design, now: Result, renamed: Mapping[Name, str]) -> dict[Name, list[str]]:
    """The ids of the slabs that each slab, or one that bears on it, no longer meets as it did."""
    if len(old.slabs) == 1:
        return {}
    plan = floor_plan_of(old)
    indices = {(slab.floor, slab.id): at for at, slab in enumerate(old.slabs)}
    earlier = earlier_slabs(old, now.design, renamed)
    former = [indices[slab.floor, slab.id] if slab else None for slab in earlier]
    present = {index: at for at, index in enumerate(former) if index is not None}
    # A joint may be shorter by as much as its slabs are.
    shrunk = {
        index: max(0.0, _half_perimeter(plan, index) - _half_perimeter(now.plan, at))
        for index, at in present.items()
    }
    found: dict[Name, list[str]] = {}
    for index, at in present.items():
        after = _joint_lengths(now.plan, at)
        to_added = sum(length for other, length in after.items() if former[other] is None)
        lost = []
        for other, length in _joint_lengths(plan, index).items():
            left = after.get(present.get(other, -1), 0.0) + to_added
            if not left or left + shrunk[index] + shrunk.get(other, 0.0) < length - TOLERANCE:
                lost.append(old.slabs[other].id)
        for name in borne_on({at}, now) if lost else ():
            found[name] = list(dict.fromkeys([*found.get(name, []), *lost]))
    return found


def _half_perimeter(plan: FloorPlan, index: int) -> float:
    return sum(side.length for side in plan.outlines[index].sides) / 2


def _joint_lengths(plan: FloorPlan, index: int) -> dict[int, float]:
    """How far a slab runs along each of those that it meets."""
    lengths: dict[int, float] = {}
    for edge in plan.outlines[index].edges:
        for joint in plan.joints_at(index, edge):
            for other in {part.slab for part in joint.parts} - {index}:
                lengths[other] = lengths.get(other, 0.0) + joint.length
    return lengths


def members_under(plan: FloorPlan, index: int, floor: str) -> list[Beam | Column]:
    """The stated beams and columns that a slab rests on, each once."""
    return list({id(member): member for member in _all(_carriers(plan, index, floor))}.values())


Carriers = dict[str, list[Beam | Column]]


def _carriers(plan: FloorPlan, index: int, floor: str) -> Carriers:
    outline, storey = plan.outlines[index], plan.floors[floor]
    return carriers_of(outline, storey.beams, storey.columns) if outline.is_placed else {}


def _all(carriers: Carriers) -> list[Beam | Column]:
    return [member for members in carriers.values() for member in members]


def _under_edges(carriers: Carriers) -> list[Beam | Column]:
    return [each for each in _all(carriers | {"inside": []}) if isinstance(each, Beam)]


def _lost(before: Carriers, after: Carriers) -> Iterator[str]:
    """A member that was only renamed, or that moved with the slab, is not lost."""
    for among in (_all, _under_edges):
        left = among(after)
        for member in among(before):
            same_kind = (each for each in left if type(each) is type(member))
            if not any(
                each.id == member.id or position_of(each) == position_of(member) for each in same_kind
            ):
                yield member.id


def _sides_on_beams(plan: FloorPlan, index: int, floor: str) -> int:
    """How many of a slab's sides have both their ends on stated beams that run along them."""
    outline, storey = plan.outlines[index], plan.floors[floor]
    along = _under_edges(_carriers(plan, index, floor))
    lines = [line for beam, line in zip(storey.beams, storey.member_lines, strict=False) if beam in along]
    return sum(
        all(any(line.is_near(end) for line in lines) for end in side.segment) for side in outline.sides
    )


def borne_on(indices: Collection[int], result: Result) -> set[Name]:
    """Those slabs, and the ones whose forces depend on them."""
    plan, slabs = result.plan, result.slabs
    found, passing_on = set(indices), list(indices)
    for index in passing_on:
        name = slabs[index].slab.floor
        floor = plan.floors[name]
        is_framed = "floor" in floor.methods or bool(floor.beams or floor.columns)
        joints = (joint for edge in plan.outlines[index].edges for joint in plan.joints_at(index, edge))
        others = {part.slab for joint in joints for part in joint.parts}
        if own := set(_all(_carriers(plan, index, name))):
            others |= {at for at in floor.slabs if own.intersection(_all(_carriers(plan, at, name)))}
        # Moments are reconciled one support at a time, save in a frame or along a run of one-way slabs.
        passing_on += [at for at in others - found if is_framed or slabs[at].spanning != "two-way"]
        found |= others
    return {(slabs[at].slab.floor, slabs[at].id) for at in found}
