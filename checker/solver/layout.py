"""Each slab as a structural panel: supports, effective spans and the way it spans."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.model.bars import Bars
from checker.model.design import Design, Slab
from checker.model.errors import InputError, KeyPath
from checker.model.terms import AXES, BAR_AXIS, EDGES, ENDS, OPPOSITE, OTHER_AXIS, Axis, Edge, Spanning
from checker.model.words import Message, Words
from checker.solver.continuity import Continuity, continuity, edge_name
from checker.solver.fem.parts import Rect
from checker.solver.methods.plate import stands
from checker.solver.norm import Provisions
from checker.solver.panel import Panel, Supports
from checker.solver.plan import TOLERANCE, cutout_rect, overlap, plan_size


@dataclass(slots=True)
class Layout:
    slab: Slab
    h: float
    # Between support axes; the panel is smaller where clear spans were given.
    size: tuple[float, float]
    panel: Panel
    # The panel's south-west corner, from that of the axes.
    inset: tuple[float, float]
    neighbours: dict[Edge, tuple[int, ...]]
    spanning: Spanning
    main_axis: Axis
    partly_joined: frozenset[Edge]
    # Fixed edges that the slab projects from. Statics sets their moment, so it cannot be shed.
    roots: tuple[Edge, ...]
    notes: list[Words]

    @property
    def span(self) -> float:
        return self.panel.span(self.main_axis)

    @property
    def root(self) -> Edge | None:
        """A cantilever's supported edge."""
        return self.roots[0] if self.spanning == "cantilever" else None

    @property
    def projection(self) -> float | None:
        """How far the slab projects from its roots, if it has any."""
        return max((self.panel.span(BAR_AXIS[edge]) for edge in self.roots), default=None)

    def on_panel(self, axis: Axis, position: float) -> float:
        return min(max(position - self.inset[AXES.index(axis)], 0.0), self.panel.span(axis))


def lay_out(design: Design, norms: Sequence[Provisions]) -> list[Layout]:
    edges = continuity(design, norms)
    problems = [
        design.source.problem(message, "slabs", index, *path)
        for index, slab in enumerate(design.slabs)
        for message, path in _faults(slab, edges[index].supports)
    ]
    if problems:
        raise InputError(problems)
    return [_layout(*parts) for parts in zip(design.slabs, edges, norms, strict=True)]


def _layout(slab: Slab, edges: Continuity, norm: Provisions) -> Layout:
    if isinstance(slab.h, str):
        raise ValueError("a thickness must be chosen before the slab is solved")
    notes = list(edges.notes)
    spans, insets = [], []
    for axis, stated, clear in zip(AXES, (slab.lx, slab.ly), (slab.clear_x, slab.clear_y), strict=True):
        if stated is not None:
            spans.append(stated)
            insets.append(0.0)
            continue
        width, ends = slab.support_width or 0.0, edges.supports.ends(axis)
        added = [
            0.0 if end == "free" else norm.value("span_end", width, end == "fixed", "free" in ends)
            for end in ends
        ]
        spans.append((clear or 0.0) + sum(added))
        insets.append(0.0 if ends[0] == "free" else width / 2 - added[0])
        notes.append(Message("solver.effective_span", axis=axis, span=spans[-1]))
    poisson = norm.value("poisson") if slab.poisson is None else slab.poisson
    panel = Panel(spans[0], spans[1], edges.supports, poisson)
    ratio = norm.value("one_way_ratio")
    spanning, axis = _spanning(slab, panel, ratio)
    return Layout(
        slab,
        slab.h,
        plan_size(slab),
        panel,
        (insets[0], insets[1]),
        edges.neighbours,
        spanning,
        axis,
        edges.partly_joined,
        tuple(edge for edge in EDGES if _projects_from(edge, panel, ratio)),
        notes,
    )


def _projects_from(edge: Edge, panel: Panel, one_way_ratio: float) -> bool:
    """A fixed edge faces a free one, and a side is free too or the sides are too far apart to help."""
    if (panel.supports.at(edge), panel.supports.at(OPPOSITE[edge])) != ("fixed", "free"):
        return False
    axis = BAR_AXIS[edge]
    long = panel.length(edge) > one_way_ratio * panel.span(axis) * (1 + 1e-9)
    return long or "free" in panel.supports.ends(OTHER_AXIS[axis])


def _spanning(slab: Slab, panel: Panel, one_way_ratio: float) -> tuple[Spanning, Axis]:
    ribs = slab.ribs.directions if slab.ribs else "both"
    for axis in AXES:
        if ribs == axis or panel.supports.ends(OTHER_AXIS[axis]) == ("free", "free"):
            return ("cantilever" if panel.supports.count("free") == len(EDGES) - 1 else "one-way"), axis
    shorter: Axis = "x" if panel.lx <= panel.ly * (1 + 1e-9) else "y"
    ratio = panel.span(OTHER_AXIS[shorter]) / panel.span(shorter)
    if "free" not in panel.supports and ratio > one_way_ratio * (1 + 1e-9):
        return "one-way", shorter
    return "two-way", shorter


def _faults(slab: Slab, supports: Supports) -> Iterator[tuple[Message, KeyPath]]:
    """What makes a slab impossible: it cannot stand, or something on it is not on it."""
    ribs = slab.ribs
    if not stands(supports) and slab.kind not in ("flat", "mushroom"):
        yield Message("layout.cannot_stand", slab=slab.id), ("edges",)
    elif ribs and ribs.directions != "both":
        ends = [supports.at(edge) for edge in ENDS[ribs.directions]]
        # Ribs one way carry nothing sideways, so a free end needs a true cantilever.
        if "free" in ends and ("fixed" not in ends or supports.count("free") != len(EDGES) - 1):
            yield Message("layout.ribs_unsupported", slab=slab.id, axis=ribs.directions), ("ribs",)
    width, depth = plan_size(slab)
    bounds = Rect(0.0, width, 0.0, depth)
    cut = cutout_rect(slab, bounds)
    if slab.cutout and (slab.cutout.lx >= width - TOLERANCE or slab.cutout.ly >= depth - TOLERANCE):
        yield Message("layout.cutout", slab=slab.id), ("cutout",)
    for key, number, rect in _things_on(slab, width, depth):
        outside = min(rect.x0, rect.y0, width - rect.x1, depth - rect.y1) < -TOLERANCE
        middle = Rect(rect.x0 - TOLERANCE, rect.x1 + TOLERANCE, rect.y0 - TOLERANCE, rect.y1 + TOLERANCE)
        in_cutout = cut is not None and overlap(middle, cut) > 1.5 * TOLERANCE
        if outside or in_cutout or rect.x0 > rect.x1 or rect.y0 > rect.y1:
            message = Message(f"layout.{key}_off", slab=slab.id, number=number + 1, lx=width, ly=depth)
            yield message, (key, number)
    for number, load in enumerate(slab.edge_loads):
        if supports.at(load.edge) != "free":
            yield Message("layout.edge_load", slab=slab.id, edge=edge_name(load.edge)), ("edge_loads", number)
    for axis in AXES if ribs and slab.bars != "auto" else ():
        assert ribs is not None
        assert slab.bars != "auto"
        name = axis if axis in slab.bars else "bottom"
        bars = slab.bars.get(name)
        if isinstance(bars, Bars) and any((s.spacing is None) != ribs.run_along(axis) for s in bars.sets):
            if ribs.run_along(axis):
                yield Message("layout.bars_between_ribs", slab=slab.id, axis=axis), ("bars", name)
            elif name == axis:
                yield Message("layout.bars_without_ribs", slab=slab.id, axis=axis), ("bars", name)


def _things_on(slab: Slab, width: float, depth: float) -> Iterator[tuple[str, int, Rect]]:
    for number, wall in enumerate(slab.walls):
        if wall.along is not None and wall.at is not None:
            start, end = wall_extent(slab, number, width if wall.along == "x" else depth)
            line = (start, end, wall.at, wall.at) if wall.along == "x" else (wall.at, wall.at, start, end)
            yield "walls", number, Rect(*line)
    for number, load in enumerate(slab.point_loads):
        yield "point_loads", number, Rect(load.at[0], load.at[0], load.at[1], load.at[1])
    for number, opening in enumerate(slab.openings):
        x, y = opening.at
        yield "openings", number, Rect(x, x + opening.lx, y, y + opening.ly)


def wall_extent(slab: Slab, number: int, side: float) -> tuple[float, float]:
    """Where a placed wall starts and ends. A length alone is centred, which bends the slab most."""
    wall = slab.walls[number]
    start, end = wall.start, wall.end
    if wall.length is not None:
        if start is None:
            start = (side - wall.length) / 2 if end is None else end - wall.length
        if end is None:
            end = start + wall.length
    return start or 0.0, side if end is None else end
