"""Which slab of a revision answers for an earlier failure, when ids may have changed hands."""

from checker.model.design import Slab
from checker.model.history import OpenFailure
from checker.model.result import Result, SlabResult

Box = tuple[float, float, float, float]


def box_of(slab: SlabResult) -> Box | None:
    """Its extent on the plan, if it has a position."""
    bounds = slab.outline.bounds
    return (bounds.x0, bounds.y0, bounds.x1, bounds.y1) if slab.outline.is_placed else None


def claimants(failure: OpenFailure, result: Result, index: int) -> list[int]:
    """The slabs that may be the failed one, whose id the slab at `index` has. Several, if it is unclear."""
    slabs = result.design.slabs
    named = slabs[index]
    design = result.design.source.numbering.designs[failure.revision]
    earlier = {slab.id: slab for slab in design.slabs if slab.floor == named.floor}
    others = [at for at, slab in enumerate(slabs) if slab.floor == named.floor and at != index]
    old, box, own = earlier[named.id], failure.box, box_of(result.slabs[index])
    if box is None or own is None:
        return [index, *(at for at in others if _took_over(slabs[at], earlier.get(slabs[at].id), old, named))]
    there = [at for at in others if _holds_middle(box_of(result.slabs[at]), box)]
    if _holds_middle(own, box) or not there:
        return [index]
    heir = slabs[there[0]]
    has_only_moved = heir.id in earlier and _data(heir) == _data(earlier[heir.id])
    if len(there) > 1 or has_only_moved or _holds_middle(box, own):
        return [index, *there]
    return there


def _took_over(slab: Slab, former: Slab | None, old: Slab, named: Slab) -> bool:
    """Whether a slab has come to have the spans of `old`, and its namesake no longer does."""
    had_them = former is not None and _spans(former) == _spans(old)
    return not had_them and _spans(slab) == _spans(old) != _spans(named)


def _spans(slab: Slab) -> object:
    return slab.lx, slab.ly, slab.clear_x, slab.clear_y


def _data(slab: Slab) -> object:
    return [value for key, value in slab if key not in ("id", "at", "element")]


def _holds_middle(box: Box | None, of: Box) -> bool:
    x, y = (of[0] + of[2]) / 2, (of[1] + of[3]) / 2
    return box is not None and box[0] < x < box[2] and box[1] < y < box[3]
