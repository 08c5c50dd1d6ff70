"""Joints: the stretches along which slabs meet, and what passes through them."""

from typing import Literal, NamedTuple

from checker.model.design import Slab
from checker.model.geometry import Interval, Segment
from checker.model.plan.outline import Outline
from checker.model.plan.projecting import faces_free, only_projects
from checker.model.terms import BAR_AXIS, EDGES, OPPOSITE, Edge, Support

# continuous: the slab runs on at one level. hung: a cantilever is cast into a slab that does not, across a
# step or at the side of its ribs. hinged: they only share a support. open: one of the two edges is free.
JointKind = Literal["continuous", "hung", "hinged", "open"]

_SAME_LEVEL = 1e-9


class EdgePart(NamedTuple):
    """Part of a slab's edge, measured as `Outline.along` does."""

    slab: int
    edge: Edge
    start: float
    end: float
    in_notch: bool = False


class Joint(NamedTuple):
    """A stretch along which two slabs meet, or a stretch of support that one slab has to itself."""

    parts: tuple[EdgePart, ...]
    # Its x if it runs north, else its y, as `line_and_extent` gives it. None where a slab has no position.
    line: float | None
    # Along that line, or else along the first slab's edge.
    extent: Interval
    kind: JointKind = "hinged"
    # One side is stated as `simple`, and the other is neither stated as `fixed` nor a cantilever's root.
    is_released: bool = False
    # In an open joint, whether the side that is not free is a cantilever's root; None if both are free.
    has_root: bool | None = None
    # Its ends on the plan, if it has a line.
    segment: Segment | None = None
    # A cantilever lies along the side of precast joists, whose topping cannot hold it.
    is_beside_joists: bool = False
    # One of the slabs has ribs or joists along it, and so only a flange to take a moment.
    is_beside_ribs: bool = False
    # The two slabs are at different levels.
    is_stepped: bool = False

    @property
    def length(self) -> float:
        return self.extent[1] - self.extent[0]

    @property
    def shares_top_bars(self) -> bool:
        return self.kind in ("continuous", "hung")

    def part_of(self, slab: int) -> EdgePart:
        return self.parts[0] if self.parts[0].slab == slab else self.parts[-1]

    def part_facing(self, slab: int) -> EdgePart:
        return self.parts[-1] if self.parts[0].slab == slab else self.parts[0]


def is_cantilever(slab: Slab) -> bool:
    """Whether a slab has nothing to span to, and so stands only by the moment at its supports."""
    if slab.stands_on_columns:
        return False
    if slab.outline is None:
        return sum(stated == "free" for stated in slab.edges.values()) == len(EDGES) - 1
    return only_projects(Outline.of(slab).sides, free_edges(slab))


def free_edges(slab: Slab) -> frozenset[Edge]:
    return frozenset(edge for edge, stated in slab.edges.items() if stated == "free")


def _hangs_from(slab: Slab, edge: Edge) -> bool:
    """Whether a slab needs a moment at this edge: it is fixed, and faces a free one."""
    if is_cantilever(slab):
        return True
    if slab.edges.get(edge) != "fixed" or slab.stands_on_columns:
        return False
    if slab.outline is None:
        return slab.edges.get(OPPOSITE[edge]) == "free"
    outline = Outline.of(slab)
    return faces_free(outline.sides, outline.side(edge), free_edges(slab))


def bends_across(slab: Slab, edge: Edge) -> bool:
    """Whether a slab can carry a moment to an edge: it is not free, and any ribs run up to it."""
    return slab.edges.get(edge) != "free" and _ribs_reach(slab, edge)


def _stated_at(slab: Slab, part: EdgePart) -> Support | tuple[str, ...] | None:
    """What the slab states of that part. `edges` says nothing of the sides of a notch."""
    return None if part.in_notch else slab.edges.get(part.edge)


def _ribs_reach(slab: Slab, edge: Edge) -> bool:
    if slab.ribs is None:
        return True
    return slab.ribs.run_along(BAR_AXIS[edge] if slab.outline is None else Outline.of(slab).axis_of(edge))


def joint_between(
    slabs: tuple[Slab, Slab], parts: tuple[EdgePart, EdgePart], line: float | None, extent: Interval
) -> Joint:
    """The joint of two slabs that meet along these parts of their edges."""
    (first, second), (first_part, second_part) = slabs, parts
    stated = _stated_at(first, first_part), _stated_at(second, second_part)
    is_level = abs(first.drop - second.drop) <= _SAME_LEVEL
    has_cantilever = _hangs_from(first, first_part.edge) or _hangs_from(second, second_part.edge)
    sides = list(zip(slabs, parts, strict=True))
    is_beside_joists = has_cantilever and any(
        slab.has_joists and not _ribs_reach(slab, part.edge) for slab, part in sides
    )
    # Joists are laid span by span, and run on only where the design says so.
    is_continued = any(own not in (None, "simple") for own in stated)
    rests_alone = (first.has_joists or second.has_joists) and not (is_continued or has_cantilever)
    kind: JointKind
    if "free" in stated:
        kind = "open"
    elif is_beside_joists or rests_alone:
        kind = "hinged"
    elif is_level and _ribs_reach(first, first_part.edge) and _ribs_reach(second, second_part.edge):
        kind = "continuous"
    elif has_cantilever:
        kind = "hung"
    else:
        kind = "hinged"
    is_released = "simple" in stated and "fixed" not in stated and not has_cantilever
    held = [(slab, part) for slab, part, own in zip(slabs, parts, stated, strict=True) if own != "free"]
    has_root = any(_hangs_from(slab, part.edge) for slab, part in held) if held else None
    joint = Joint(parts, line, extent, kind, is_released, has_root, is_stepped=not is_level)
    if kind == "open":
        return joint
    is_beside_ribs = not all(_ribs_reach(slab, part.edge) for slab, part in sides)
    return joint._replace(is_beside_joists=is_beside_joists, is_beside_ribs=is_beside_ribs)
