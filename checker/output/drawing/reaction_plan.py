"""A plan of the loads on the supports."""

from collections.abc import Sequence

from checker.model.geometry import Segment, turned
from checker.model.plan import EdgePart, Side
from checker.model.schedule import Reaction
from checker.output.drawing import signs
from checker.output.drawing.canvas import INK, QUIET
from checker.output.drawing.label_room import label_room
from checker.output.drawing.placement import Placed
from checker.output.drawing.side_marks import reading_angle
from checker.output.drawing.tiles import PlanTile
from checker.output.drawing.verdict_plan import draw_scale
from checker.output.wording import Wording

# In pixels. The loads on a shorter stretch would cover those beside it, and are left to the table.
_SHORTEST = 14


def draw_reactions(
    tile: PlanTile, reactions: Sequence[Reaction], title: str, words: Wording, font: float
) -> str:
    """The plan as SVG. Each stretch has its permanent load on one side, and its live load on the other."""
    slabs = {placed.index: placed for placed in tile.floor.slabs}
    canvas = tile.canvas()
    signs.columns(canvas, tile.floor)
    heads = tile.floor.heads
    ticks: list[Segment] = []
    with canvas.group("g", "", stroke="#fff", **signs.HALO):
        for placed in tile.floor.slabs:
            spot = label_room(placed, heads).centre
            canvas.text(spot, placed.slab.id[:24], font + 2.5, fill=QUIET, font_weight=700)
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
                start, end = _ends(placed, side)
                stretch = Side(side.edge, start, end)
                angle = reading_angle(stretch.direction)
                # The way to the top of the text.
                right, up = turned((0, 1), angle)
                middle = stretch.middle
                if stretch.length * canvas.scale >= _SHORTEST:
                    canvas.turned_text(
                        canvas.shift(middle, 12 * right, 12 * up), permanent, font + 0.5, angle
                    )
                    canvas.turned_text(canvas.shift(middle, -11 * right, -11 * up), live, font + 0.5, angle)
                for tip in start, end:
                    ticks.append(
                        (canvas.shift(tip, 5 * right, 5 * up), canvas.shift(tip, -5 * right, -5 * up))
                    )
    canvas.path(ticks, stroke=INK)
    draw_scale(canvas, words)
    return canvas.svg(title)


def _ends(placed: Placed, part: EdgePart) -> Segment:
    """Where a part of a slab's edge starts and ends on the drawing."""
    outline = placed.outline
    side = next(side for side in outline.sides if (side.edge, side.in_notch) == (part.edge, part.in_notch))
    return outline.point_on(side, part.start), outline.point_on(side, part.end)
