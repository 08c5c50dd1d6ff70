"""What makes a slab impossible: it cannot stand, or something that it carries is not on it."""

from collections.abc import Iterator, Mapping

from checker.model.bars import Bars
from checker.model.design import Ribs, Slab
from checker.model.errors import KeyPath
from checker.model.geometry import TOLERANCE, Point, Rect
from checker.model.key_names import key_name
from checker.model.plan import FloorPlan, Outline
from checker.model.polygons import covers
from checker.model.terms import AXES, EDGES, Edge, Support
from checker.model.words import Message, edge_name
from checker.solver.panel import Supports

# A message, and the key of the slab that it is about.
Impossibility = tuple[Message, KeyPath]


def impossibilities(
    slab: Slab, plan: FloorPlan, index: int, supports: Mapping[Edge, Support]
) -> Iterator[Impossibility]:
    """Every reason that a slab cannot be as it is stated."""
    outline, floor = plan.outlines[index], plan.floors[slab.floor]
    if slab.outline is None:
        yield from _unstable_rectangle(slab, Supports(*supports.values()))
        yield from _off_the_slab(slab, outline.moved_to((0.0, 0.0)))
    elif not (slab.stands_on_columns or floor.member_lines or _can_stand(outline, supports)):
        yield Message("layout.cannot_stand", slab=slab.id), ("edges",)
    if slab.is_on_the_plan:
        yield from _off_the_outline(slab, outline)
    for number, load in enumerate(slab.edge_loads):
        if supports.get(load.edge) != "free":
            yield Message("layout.edge_load", slab=slab.id, edge=edge_name(load.edge)), ("edge_loads", number)
    if slab.ribs:
        yield from _bars_against_ribs(slab, slab.ribs)


def _unstable_rectangle(slab: Slab, supports: Supports) -> Iterator[Impossibility]:
    if slab.stands_on_columns:
        return
    if not supports.can_stand:
        yield Message("layout.cannot_stand", slab=slab.id), ("edges",)
    elif slab.ribs and slab.ribs.directions != "both":
        ends = supports.ends(slab.ribs.directions)
        # Ribs one way carry nothing sideways, so a free end needs a true cantilever.
        if "free" in ends and ("fixed" not in ends or supports.count("free") != len(EDGES) - 1):
            yield Message("layout.ribs_unsupported", slab=slab.id, axis=slab.ribs.directions), ("ribs",)


def _can_stand(outline: Outline, supports: Mapping[Edge, Support]) -> bool:
    """Whether a side is fixed, or the supported ones do not lie in one line."""
    held = [side for side in outline.sides if supports[side.edge] != "free"]
    is_spread = any(abs(held[0].offset(end)) > TOLERANCE for side in held for end in side.segment)
    return is_spread or "fixed" in supports.values()


def _off_the_outline(slab: Slab, outline: Outline) -> Iterator[Impossibility]:
    own = outline.moved_to((0.0, 0.0))
    things = [
        (key, number, _points_of(rect)) for key, number, rect in _things_on(slab, own) if key != "openings"
    ]
    things += [("openings", number, corners) for number, corners in enumerate(own.hole_points)]
    for number, wall in enumerate(slab.walls):
        if wall.line:
            things.append(("walls", number, list(map(outline.local, wall.line))))
    x, y = (round(value, 2) for value in outline.origin)
    for key, number, points in things:
        if not covers(own.points, points):
            yield (
                Message("layout.off_outline", slab=slab.id, key=key_name(key), number=number + 1, x=x, y=y),
                (key, number),
            )


def _points_of(rect: Rect) -> list[Point]:
    """A rectangle's corners, a line's two ends, or one point."""
    return list(dict.fromkeys(rect.corners))


def _off_the_slab(slab: Slab, outline: Outline) -> Iterator[Impossibility]:
    width, depth = outline.size
    if slab.cutout and (slab.cutout.lx >= width - TOLERANCE or slab.cutout.ly >= depth - TOLERANCE):
        yield Message("layout.cutout", slab=slab.id), ("cutout",)
    notch = outline.notch
    for key, number, rect in _things_on(slab, outline):
        is_outside = min(rect.x0, rect.y0, width - rect.x1, depth - rect.y1) < -TOLERANCE
        is_in_notch = notch is not None and rect.grown(TOLERANCE).penetration(notch) > 1.5 * TOLERANCE
        # A polygon's own corners are judged apart.
        is_in_notch = is_in_notch and not (key == "openings" and slab.openings[number].outline)
        if is_outside or is_in_notch or min(rect.width, rect.depth) < 0:
            message = Message(f"layout.{key}_off", slab=slab.id, number=number + 1, lx=width, ly=depth)
            yield message, (key, number)


def _things_on(slab: Slab, outline: Outline) -> Iterator[tuple[str, int, Rect]]:
    """Each placed wall, load and opening: its key, its place in that list, and where it lies."""
    for number, wall in enumerate(slab.walls):
        if wall.along == "x" and wall.at is not None:
            yield "walls", number, Rect(*wall.extent(outline.size[0]), wall.at, wall.at)
        elif wall.along == "y" and wall.at is not None:
            yield "walls", number, Rect(wall.at, wall.at, *wall.extent(outline.size[1]))
    for number, load in enumerate(slab.point_loads):
        yield "point_loads", number, Rect.at(load.at)
    for number, area in enumerate(slab.area_loads):
        yield "area_loads", number, area.rect
    for number, hole in enumerate(outline.holes):
        yield "openings", number, hole


def _bars_against_ribs(slab: Slab, ribs: Ribs) -> Iterator[Impossibility]:
    """Bars in ribs are counted, and those of the flange are spaced."""
    if slab.bars == "auto":
        return
    for axis in AXES:
        key = axis if axis in slab.bars else "bottom"
        bars = slab.bars.get(key)
        if not isinstance(bars, Bars):
            continue
        counted = [each.spacing is None for each in bars.sets]
        if ribs.run_along(axis) and any(each.spacing and not each.stand_in_area for each in bars.sets):
            yield Message("layout.bars_between_ribs", slab=slab.id, axis=axis), ("bars", key)
        elif not ribs.run_along(axis) and any(counted) and key == axis:
            yield Message("layout.bars_without_ribs", slab=slab.id, axis=axis), ("bars", key)
