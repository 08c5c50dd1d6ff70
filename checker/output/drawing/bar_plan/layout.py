"""The plan of one face of a floor's steel. One bar stands for each run, with its call-out."""

from collections.abc import Mapping, Sequence

from checker.model.schedule import Face, Run
from checker.model.terms import as_edge
from checker.output.drawing.bar_plan.bars import draw_bar, draw_corner, draw_range
from checker.output.drawing.bar_plan.callouts import arranged
from checker.output.drawing.bar_plan.draughting import Draughtsman
from checker.output.drawing.bar_plan.drawn_run import DrawnRun
from checker.output.drawing.bar_plan.figures import Drawing
from checker.output.drawing.bar_plan.formwork import SlabName, draw_formwork, name_sides
from checker.output.drawing.bar_plan.spans import dimension_sides, draw_rows
from checker.output.drawing.placement import Placed
from checker.output.drawing.tiles import PlanTile
from checker.output.wording import Wording


def bar_plan(tile: PlanTile, face: Face, runs: Sequence[Run], pixel: float, words: Wording) -> Drawing:
    """The drawing of these runs, with its texts sized for pixels of so many metres."""
    slabs = {placed.index: placed for placed in (*tile.around, *tile.floor.slabs)}
    failing = {index: _failing_spots(placed) for index, placed in slabs.items()}
    bars = []
    for run in runs:
        if run.slab in slabs:
            bars.append(DrawnRun(run, slabs[run.slab], tile.floor.columns, _fails(run, slabs, failing)))
    draughtsman = Draughtsman(pixel, words)
    draw_formwork(draughtsman, tile)
    rows = dimension_sides(draughtsman, tile)
    heads = tile.floor.heads
    names = [SlabName(draughtsman, placed, face, heads) for placed in tile.floor.slabs]
    for name in names:
        name.keep_place()
    for bar in bars:
        if bar.run.spot == "corner":
            draw_corner(draughtsman, bar)
    callouts = arranged([bar for bar in bars if bar.run.spot != "corner"], draughtsman)
    for callout in callouts:
        callout.write(draughtsman)
        draw_bar(draughtsman, callout.bar, callout.across)
    for name in names:
        name.write()
    draughtsman.write_texts()
    if face == "top":
        for placed in tile.floor.slabs:
            name_sides(draughtsman, placed)
        draughtsman.write_texts()
    for callout in callouts:
        draw_range(draughtsman, callout.bar, callout.across)
    draw_rows(draughtsman, rows, tile.box)
    return draughtsman.finish()


def _failing_spots(placed: Placed) -> set[str | None]:
    return {finding.spot for finding in placed.slab.findings if finding.status == "fail"}


def _fails(run: Run, slabs: Mapping[int, Placed], failing: Mapping[int, set[str | None]]) -> bool:
    """Whether a check fails at the run's place, in its own slab or in the one that it runs into."""
    if run.spot in failing[run.slab]:
        return True
    if run.other is None or run.other not in slabs or not as_edge(run.spot):
        return False
    beyond = slabs[run.other].slab.neighbours
    return any(run.slab in others and edge in failing[run.other] for edge, others in beyond.items())
