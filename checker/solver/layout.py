"""A slab as a structural panel: its supports, its effective spans and the way it spans."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from checker.model.design import Slab
from checker.model.geometry import TOLERANCE
from checker.model.key_names import method_name
from checker.model.plan import FloorPlan, Outline
from checker.model.plan.frame import line_of
from checker.model.plan.projecting import faces_free
from checker.model.segments import Region
from checker.model.terms import (
    AXES,
    BAR_AXIS,
    EDGES,
    MIDDLE_STRIPS,
    OPPOSITE,
    OTHER_AXIS,
    Axis,
    Edge,
    Place,
    Spanning,
    Support,
    as_column_place,
    column_place,
    strip_axis,
)
from checker.model.words import Message, Words
from checker.solver.column_heads import ColumnHead
from checker.solver.continuity import Continuity
from checker.solver.norm import Provisions
from checker.solver.panel import Panel, Supports

if TYPE_CHECKING:
    from checker.solver.irregular_span import Spans

_ROUNDING = 1e-9

# A mesh takes in the slabs within so many joints, since what one does to another fades fourfold at each.
MESH_RINGS = 2
# A member within this share of a cantilever's projection belongs to its root.
_NEAR_ROOT = 0.1
# A rib that meets a side at a flatter angle than this, by its sine, lies along it.
ALONG_SIDE = 0.05


@dataclass(frozen=True, slots=True)
class Layout:
    """One slab of the plan, as the methods see it."""

    plan: FloorPlan
    index: int
    slab: Slab
    h: float
    supports: Mapping[Edge, Support]
    # Smaller than the outline where clear spans were given. For a polygon or a flat slab, a mere stand-in.
    panel: Panel
    # The panel's south-west corner, from that of the outline.
    inset: tuple[float, float]
    # The slabs that the top bars of each edge run into.
    neighbours: dict[Edge, tuple[int, ...]]
    spanning: Spanning
    main_axis: Axis
    partly_joined: frozenset[Edge]
    # Fixed edges that the slab projects from. Statics sets their moment, so it cannot be shed.
    roots: tuple[Edge, ...]
    # Whether it has no notch, or one too small to change how it collapses.
    is_about_whole: bool
    notes: tuple[Words, ...]
    # Only a slab that is solved on a mesh of triangles has them.
    spans: "Spans | None" = None
    # The columns that it rests on directly.
    heads: tuple[ColumnHead, ...] = ()
    # Whether a support ends loose in it, or crosses under it.
    has_loose_support: bool = False

    @property
    def is_meshed(self) -> bool:
        return self.spans is not None

    @property
    def has_top_mesh(self) -> bool:
        """Whether it may need top bars both ways, away from its sides. On columns it has strips instead."""
        return self.is_meshed and not self.slab.stands_on_columns

    @property
    def edges(self) -> tuple[Edge, ...]:
        return tuple(self.supports)

    @property
    def places(self) -> tuple[Place, ...]:
        return *AXES, *self.supports, *self.strip_places

    @property
    def strip_places(self) -> tuple[Place, ...]:
        """The top bars away from the edges: both ways, or in the middle strips and over each column."""
        if not self.heads and not self.has_top_mesh:
            return ()
        return *MIDDLE_STRIPS.values(), *(
            column_place(head.column.id, axis) for head in self.heads for axis in AXES
        )

    def restated(self, slab: Slab) -> "Layout":
        """The same supports and spans under an edited slab."""
        return replace(self, slab=slab, h=self.h if isinstance(slab.h, str) else slab.h)

    def head_of(self, place: Place) -> ColumnHead | None:
        """The column whose top bars a place is."""
        column = as_column_place(place)
        return next((head for head in self.heads if head.column.id == column[0]), None) if column else None

    @property
    def free_edges(self) -> list[Edge]:
        """The edges at which the concrete ends with no support."""
        seams = self.seams
        return [edge for edge, support in self.supports.items() if support == "free" and edge not in seams]

    @property
    def seams(self) -> list[Edge]:
        """The edges at which it runs on into another flat slab, with no support."""
        return [edge for edge in self.supports if (self.index, edge) in self.plan.seams]

    def support(self, edge: Edge) -> Support:
        return self.supports[edge]

    def axis_of(self, place: Place) -> Axis:
        """The axis that the bars of a place run along, or most nearly along."""
        return BAR_AXIS.get(place) or strip_axis(place) or self.outline.axis_of(place)

    def lies_along_ribs(self, edge: Edge) -> bool:
        """Whether only the flange bends across an edge."""
        return self.slab.ribs is not None and not self.slab.ribs.run_along(self.axis_of(edge))

    def railing_couple(self, edge: Edge, moment: float) -> float:
        """The force that a railing's moment puts on the rib along an edge, as the next one holds it back."""
        if self.slab.ribs is None or not self.lies_along_ribs(edge):
            return 0.0
        return max(0.0, moment) / self.slab.ribs.spacing_along(self.main_axis)

    def shear_axis(self, edge: Edge) -> Axis:
        """The axis whose section brings load to an edge: that of one-way ribs, however flatly they end."""
        if self.slab.outline is None or not self.lies_along_ribs(edge):
            return self.axis_of(edge)
        inward = self.outline.moved_to((0.0, 0.0)).side(edge).inward
        is_crossed = abs(inward[AXES.index(self.main_axis)]) > ALONG_SIDE
        return self.main_axis if is_crossed else self.axis_of(edge)

    def depth(self, edge: Edge) -> float:
        """The span at right angles to an edge; from a root, how far the slab projects."""
        if self.spans is None:
            return self.panel.span(BAR_AXIS[edge])
        depth = self.spans.depths[edge]
        is_rectangle = self.slab.outline is None and not self.slab.stands_on_columns
        return depth if edge in self.roots or is_rectangle else min(depth, self.span)

    def run(self, edge: Edge) -> float:
        """How far the slab runs at right angles to an edge, between axes."""
        return self.size[AXES.index(BAR_AXIS[edge])] if self.spans is None else self.spans.depths[edge]

    def faces_free_edge(self, edge: Edge) -> bool:
        if edge in OPPOSITE:
            return self.supports[OPPOSITE[edge]] == "free"
        return faces_free(self.outline.sides, self.outline.side(edge), self.free_edges)

    def facing(self, edge: Edge, other: int) -> Edge:
        """The edge of a neighbour that lies against an edge, or against most of it."""
        return self.plan.facing_edges(self.index, edge, other)[0]

    @property
    def area(self) -> float:
        """What loads are smeared over."""
        return self.outline.area if self.is_meshed else self.panel.lx * self.panel.ly

    @property
    def outline(self) -> Outline:
        return self.plan.outlines[self.index]

    @property
    def size(self) -> tuple[float, float]:
        """The distances between support axes."""
        return self.outline.size

    @property
    def span(self) -> float:
        return self.panel.span(self.main_axis)

    @property
    def root(self) -> Edge | None:
        """A cantilever's supported edge."""
        return self.roots[0] if self.spanning == "cantilever" else None

    @property
    def projection(self) -> float | None:
        """How far the slab projects from its roots, or beyond all its supports, if it does."""
        # Past a line of columns, only the strips that overhang are cantilevers.
        overhang = self.spans.overhang if self.spans and not self.heads else 0.0
        return max([overhang, *map(self.depth, self.roots)]) or None

    @property
    def is_propped(self) -> bool:
        """Whether a stated beam or column lies under a cantilever, away from its root."""
        if self.root is None or not self.outline.is_placed:
            return False
        roots = [
            line_of(side) for side in self.outline.sides if side.edge in self.roots and not side.in_notch
        ]
        region, margin = Region(self.outline.points), 2 * TOLERANCE
        for member in self.plan.floors[self.slab.floor].member_lines:
            for point in region.points_on(member, margin):
                if all(root.offset(point) >= _NEAR_ROOT * self.span - margin for root in roots):
                    return True
        return False

    def share_beside(self, edge: Edge, other: int, facing: Edge | None = None) -> float:
        """The fraction of an edge whose top bars run into another slab, or over just that edge of it."""
        length = 0.0
        for joint in self.plan.joints_at(self.index, edge):
            beyond = joint.part_facing(self.index)
            if joint.shares_top_bars and beyond.slab == other and facing in (None, beyond.edge):
                length += joint.length
        whole = self.outline.length(edge)
        # The corners of turned slabs are rounded, and so never quite meet.
        return 1.0 if length >= whole - 2 * TOLERANCE else length / whole

    def extent(self, axis: Axis) -> float:
        """The length along an axis that loads can stand on."""
        return self.size[AXES.index(axis)] if self.is_meshed else self.panel.span(axis)

    def shortest_bay(self, axis: Axis) -> float:
        """Of a slab on columns, the least of the bays that are the longer one beside some column."""
        spans = (head.spans(AXES.index(axis)) for head in self.heads)
        return min(map(max, filter(None, spans)), default=self.span)

    def on_panel(self, axis: Axis, position: float) -> float:
        """The panel's coordinate of a position that is measured from the outline's corner."""
        return min(max(position - self.inset[AXES.index(axis)], 0.0), self.extent(axis))


class _EffectiveSpan(NamedTuple):
    length: float
    # Its start, from the support's axis.
    inset: float


def needs_mesh(plan: FloorPlan, index: int, slab: Slab) -> bool:
    """Whether a slab is to be solved on a mesh of triangles."""
    return plan.floors[slab.floor].needs_mesh(index, slab, plan.outlines[index])


def lay_out(plan: FloorPlan, index: int, slab: Slab, continuity: Continuity, norm: Provisions) -> Layout:
    """The layout of a slab whose supports are known, as a rectangle. `meshed` completes that of any other."""
    if isinstance(slab.h, str):
        raise ValueError("a thickness must be chosen before the slab is solved")
    supports = Supports(*(continuity.supports.get(edge, "simple") for edge in EDGES))
    notes = list(continuity.notes)
    is_meshed = needs_mesh(plan, index, slab)
    if is_meshed:
        x, y = (_EffectiveSpan(size, 0.0) for size in plan.outlines[index].size)
    else:
        x, y = (_effective_span(slab, axis, supports, norm) for axis in AXES)
    for axis, clear, span in zip(AXES, (slab.clear_x, slab.clear_y), (x, y), strict=True):
        if clear is not None:
            notes.append(Message("solver.effective_span", axis=axis, span=span.length))
    if slab.method not in (None, slab.method_needed):
        notes.append(Message("solver.needs_floor", method=method_name(slab.method)))
    elif is_meshed and slab.method == "grillage":
        notes.append(Message("solver.skew_beams"))
    poisson = norm.value("poisson") if slab.poisson is None else slab.poisson
    panel = Panel(x.length, y.length, supports, poisson)
    ratio = norm.value("one_way_ratio")
    spanning, main_axis = _spanning(slab, panel, ratio)
    return Layout(
        plan=plan,
        index=index,
        slab=slab,
        h=slab.h,
        supports=continuity.supports,
        panel=panel,
        inset=(x.inset, y.inset),
        neighbours=plan.neighbours(index),
        spanning=spanning,
        main_axis=main_axis,
        partly_joined=continuity.partly_joined,
        roots=tuple(edge for edge in EDGES if _projects_from(edge, panel, ratio)),
        is_about_whole=_is_about_whole(slab, panel, norm),
        notes=tuple(notes),
    )


def _is_about_whole(slab: Slab, panel: Panel, norm: Provisions) -> bool:
    cutout = slab.cutout
    return cutout is None or cutout.lx * cutout.ly <= norm.value("small_notch_share") * panel.lx * panel.ly


def _effective_span(slab: Slab, axis: Axis, supports: Supports, norm: Provisions) -> _EffectiveSpan:
    stated, clear = (slab.lx, slab.clear_x) if axis == "x" else (slab.ly, slab.clear_y)
    if stated is not None:
        return _EffectiveSpan(stated, 0.0)
    width, ends = slab.support_width or 0.0, supports.ends(axis)
    added = [
        0.0 if end == "free" else norm.value("span_end", width, end == "fixed", "free" in ends)
        for end in ends
    ]
    inset = 0.0 if ends[0] == "free" else width / 2 - added[0]
    return _EffectiveSpan((clear or 0.0) + sum(added), inset)


def _projects_from(edge: Edge, panel: Panel, one_way_ratio: float) -> bool:
    """Whether a fixed edge faces a free one, and a side is free too or too far off to help."""
    if (panel.supports.at(edge), panel.supports.at(OPPOSITE[edge])) != ("fixed", "free"):
        return False
    axis = BAR_AXIS[edge]
    is_long = panel.length(edge) > one_way_ratio * panel.span(axis) * (1 + _ROUNDING)
    return is_long or "free" in panel.supports.ends(OTHER_AXIS[axis])


def _spanning(slab: Slab, panel: Panel, one_way_ratio: float) -> tuple[Spanning, Axis]:
    """The way that a slab spans, and its main axis."""
    ribs = slab.ribs.directions if slab.ribs else "both"
    for axis in AXES:
        if ribs == axis or panel.supports.ends(OTHER_AXIS[axis]) == ("free", "free"):
            has_one_support = panel.supports.count("free") == len(EDGES) - 1
            return ("cantilever" if has_one_support else "one-way"), axis
    shorter: Axis = "x" if panel.lx <= panel.ly * (1 + _ROUNDING) else "y"
    ratio = panel.span(OTHER_AXIS[shorter]) / panel.span(shorter)
    if "free" not in panel.supports and ratio > one_way_ratio * (1 + _ROUNDING):
        return "one-way", shorter
    return "two-way", shorter
