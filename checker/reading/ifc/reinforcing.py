"""Gives the slabs of a floor the bars that lie in them."""

from collections.abc import Sequence

import shapely

from checker.model.terms import DEFAULT_STEEL
from checker.model.words import Message
from checker.reading.ifc.bar_runs import Run, whole_runs
from checker.reading.ifc.bottom_bars import PARALLEL, layer_of, main_angle
from checker.reading.ifc.floors import Floor, Nearby
from checker.reading.ifc.members import Piece
from checker.reading.ifc.plane import opened, turn_between
from checker.reading.ifc.slab_section import centimetres
from checker.reading.ifc.slabs import SLIVER, ModelledSlab
from checker.reading.ifc.top_bars import sets_of, top_bars_of
from checker.reading.importing.survey import Storey, SurveyedSlab
from checker.reading.importing.values import depth_from_face
from checker.reading.spelling import shown

# In m: the least length of a bar within a slab. The ends of a beam's bars may stand out by less.
_LEAST_INSIDE = 0.15


def reinforce(storey: Storey, floor: Floor, runs: Sequence[Run]) -> None:
    """Fills in the storey's bars. Its slabs are those of `floor`, in the same order."""
    lowest = min(slab.section.bottom for slab in floor.slabs)
    highest = max(slab.section.top for slab in floor.slabs)
    runs = whole_runs([run for run in runs if lowest < run.level < highest])
    if not runs:
        return
    tree = shapely.STRtree([run.plan for run in runs])
    bearers = Nearby(floor.bearers)
    top_runs = []
    for slab, surveyed in zip(floor.slabs, storey.slabs, strict=True):
        section = slab.section
        clear = opened(slab.plan.difference(floor.supports), SLIVER)
        inside = [runs[number] for number in sorted(tree.query(clear, "intersects"))]
        inside = [run for run in inside if section.bottom < run.level < section.top]
        inside = [run for run in inside if run.plan.intersection(clear).length >= _LEAST_INSIDE]
        if not inside:
            continue
        for text in dict.fromkeys(run.steel.unread for run in inside if run.steel.unread):
            surveyed.doubts.append(Message("ifc.bar_steel", text=shown(text)))
        if any(run.steel.is_said_usual for run in inside):
            # Their call-outs name no grade, so the slab's must not be left for `--set` to change.
            surveyed.values["steel"] = DEFAULT_STEEL
        is_plain = abs(section.top - section.bottom - (section.h or 0.0)) < 0.01
        if section.rise or "ribs" in section.values or not is_plain:
            surveyed.doubts.append(Message("ifc.bars_not_read"))
            continue
        middle = (section.top + section.bottom) / 2
        if bottom := [run for run in inside if run.level <= middle]:
            _take_bottom(surveyed, slab, bottom, clear, bearers)
        top_runs.append((slab, surveyed, [run for run in inside if run.level > middle]))
    sets = sets_of(list(dict.fromkeys(run for _, _, own in top_runs for run in own)))
    storey.top_bars = [top_bars_of(bars) for bars in sets]
    counted = {run for bars in sets for run in bars}
    for slab, surveyed, own in top_runs:
        _take_top(surveyed, slab, own, counted)


def _take_bottom(
    surveyed: SurveyedSlab,
    slab: ModelledSlab,
    runs: list[Run],
    clear: shapely.geometry.base.BaseGeometry,
    bearers: Nearby[Piece],
) -> None:
    angle = main_angle(runs)
    layers = {"x": layer_of(runs, angle, clear, bearers), "y": layer_of(runs, angle + 90, clear, bearers)}
    surveyed.doubts += [doubt for layer in layers.values() for doubt in layer.doubts]
    if not any(layer.callout for layer in layers.values()):
        return
    surveyed.angle = angle
    surveyed.bars_along, surveyed.bars_across = layers["x"].callout, layers["y"].callout
    soffit = slab.section.bottom
    # The model says which layer is the lower, and the check would suppose the better order.
    surveyed.values["d_prime"] = {
        axis: depth_from_face(layer.level - soffit)
        for axis, layer in layers.items()
        if layer.level is not None
    }
    _take_cover(surveyed, min(run.level - run.diameter / 2 for run in runs) - soffit)
    if any(layer.is_staggered for layer in layers.values()):
        surveyed.values["staggered"] = True
        if any(layer.is_short for layer in layers.values()):
            surveyed.doubts.append(Message("ifc.bars_partly_staggered"))
    if any(PARALLEL <= turn_between(run.angle, angle) <= 90 - PARALLEL and run.length > 2 for run in runs):
        surveyed.doubts.append(Message("ifc.bars_skew"))


def _take_cover(surveyed: SurveyedSlab, measured: float) -> None:
    cover = round(centimetres(measured), 1)
    stated = surveyed.values.get("cover")
    if cover < 0.4:
        surveyed.doubts.append(Message("ifc.bars_without_cover"))
    elif not isinstance(stated, float):
        surveyed.values["cover"] = cover
    elif cover < stated - 0.15:
        surveyed.values["cover"] = cover
        surveyed.doubts.append(Message("ifc.cover_differs", stated=stated, measured=cover))


def _take_top(surveyed: SurveyedSlab, slab: ModelledSlab, runs: list[Run], counted: set[Run]) -> None:
    if len([run for run in runs if run not in counted]) > max(len(runs) / 5, 2):
        surveyed.doubts.append(Message("ifc.top_bars_partly_counted"))
    covers = [centimetres(slab.section.top - run.level - run.diameter / 2) for run in runs if run in counted]
    if covers and min(covers) < 0.4:
        surveyed.doubts.append(Message("ifc.bars_without_cover"))
    elif covers:
        surveyed.values["cover_top"] = round(min(covers), 1)
