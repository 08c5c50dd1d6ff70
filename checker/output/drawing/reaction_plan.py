"""A plan of the loads on the supports."""

from collections.abc import Sequence

from checker.model.geometry import Point, Segment
from checker.model.schedule import Reaction
from checker.model.terms import BAR_AXIS, Edge
from checker.output.drawing import signs
from checker.output.drawing.canvas import INK, QUIET
from checker.output.drawing.placement import Placed
from checker.output.drawing.tiles import PlanTile
from checker.output.drawing.verdict_plan import draw_scale
from checker.output.wording import Wording


def draw_reactions(
    tile: PlanTile, reactions: Sequence[Reaction], title: str, words: Wording, font: float
) -> str:
    """The plan as SVG. Each stretch has its permanent load on one side, and its live load on the other."""
    slabs = {placed.index: placed for placed in tile.floor.slabs}
    canvas = tile.canvas([])
    ticks: list[Segment] = []
    with canvas.group("g", "", stroke="#fff", **signs.HALO):
        for placed in tile.floor.slabs:
            canvas.text(placed.centre, placed.slab.id[:24], font + 2.5, fill=QUIET, font_weight=700)
        for reaction in reactions:
            sides = [side for side in reaction.sides if side.slab in slabs]
            if reaction.line is not None:
                sides = sides[:1]
            # Slabs that are drawn apart each show the whole load of the support that they share.
            prefix = "Σ" if reaction.line is None and len(reaction.sides) > 1 else ""
            permanent = f"{prefix}g {words.fixed(reaction.permanent)}"
            live = f"{prefix}q {words.fixed(reaction.live)}"
            if reaction.lifts:
                permanent = f"{permanent} ({words('steel.uplift')})"
            for side in sides:
                placed = slabs[side.slab]
                start = _on_edge(placed, side.edge, side.start)
                middle = _on_edge(placed, side.edge, (side.start + side.end) / 2)
                end = _on_edge(placed, side.edge, side.end)
                is_turned = BAR_AXIS[side.edge] == "x"
                write = canvas.turned_text if is_turned else canvas.text
                # The way to the top of the text.
                right, up = (-1, 0) if is_turned else (0, 1)
                write(canvas.shift(middle, 12 * right, 12 * up), permanent, font + 0.5)
                write(canvas.shift(middle, -11 * right, -11 * up), live, font + 0.5)
                for tip in start, end:
                    ticks.append(
                        (canvas.shift(tip, 5 * right, 5 * up), canvas.shift(tip, -5 * right, -5 * up))
                    )
    canvas.path(ticks, stroke=INK)
    draw_scale(canvas, words)
    return canvas.svg(title)


def _on_edge(placed: Placed, edge: Edge, distance: float) -> Point:
    """The point of an edge at this distance from its west or south end."""
    axis = BAR_AXIS[edge]
    at = 0.0 if edge in ("west", "south") else placed.span(axis)
    return placed.point_along(axis, at, distance)
