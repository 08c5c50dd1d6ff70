"""The steel of a slab's joints with its columns: studs or stirrups, and the bars against collapse."""

from dataclasses import replace

from checker.assessment.facts.of_columns import ColumnJoint, joints_of
from checker.assessment.facts.of_reinforcement import slab_facts
from checker.assessment.punching.columns import shear_kind, stated_collapse_bars, stated_shear_steel, steel_at
from checker.assessment.punching.lengths import collapse_runs, room_beside, stud_height
from checker.assessment.punching.surroundings import angle_of
from checker.detailing.cuts import rounded_down
from checker.detailing.schedule_builder import ScheduleBuilder, between_covers, facts_of
from checker.model.bars import Bars, BarSet
from checker.model.geometry import turned
from checker.model.members import ShearSteel
from checker.model.schedule import Origin, Run
from checker.model.terms import AXES, joint_spot
from checker.model.words import Message


def lay(builder: ScheduleBuilder, index: int) -> None:
    """Adds the steel at each of a slab's columns, unless another slab on that column has added it."""
    reinforced = builder.reinforced_slabs[index]
    laid = {run.spot for run in builder.runs}
    unstated = []
    for joint in joints_of(reinforced, slab_facts(reinforced)):
        column = joint.column
        steel = steel_at(reinforced, column)
        if steel.shear and (spot := joint_spot(column.id, shear_kind(column))) not in laid:
            with builder.noting_missing_lengths(index, spot):
                _lay_rings(builder, index, joint, steel.shear)
        if steel.collapse is None:
            unstated.append(column.id)
        elif steel.collapse.sets and (spot := joint_spot(column.id, "collapse")) not in laid:
            with builder.noting_missing_lengths(index, spot):
                for axis in (0, 1):
                    _lay_through(builder, index, joint, steel.collapse, axis)
    if unstated:
        builder.leave_out(index, Message("punching.schedule_no_collapse", columns=unstated))


def _lay_rings(builder: ScheduleBuilder, index: int, joint: ColumnJoint, steel: ShearSteel) -> None:
    """Studs, or the legs of stirrups, each as one piece. The column's own drawing shows where they stand."""
    reinforced, column = joint.reinforced, joint.column
    kind, bars = shear_kind(column), BarSet(steel.diameter, steel=reinforced.slab.grade)
    legs: tuple[float, ...] = (rounded_down(stud_height(reinforced, column, steel)),)
    if kind == "stirrups":
        hook = round(facts_of(reinforced, bars)["stirrup_hook"], 2)
        legs = hook, *legs, hook
    x, y = reinforced.layout.outline.local(column.at)
    origin: Origin = "designed" if stated_shear_steel(reinforced, column) == "auto" else "completed"
    cut, count = replace(bars, length=round(sum(legs), 6)), steel.rings * steel.per_ring
    spot = joint_spot(column.id, kind)
    builder.runs.append(Run(index, spot, "bottom", "x", (x, x), (y, y), cut, count, origin, legs=legs))
    builder.remark(index, Message(f"punching.schedule_{kind}"))


def _lay_through(builder: ScheduleBuilder, index: int, joint: ColumnJoint, bars: Bars, axis: int) -> None:
    """The bars through a column along one of its axes. Where they meet an edge they are bent up."""
    reinforced, column, site = joint.reinforced, joint.column, joint.site
    outline = reinforced.layout.outline
    turn = angle_of(reinforced.layout, column) - outline.angle
    centre = turned(outline.local(column.at), -turn)
    runs = collapse_runs(joint, bars, axis)
    to_edges = (site.size[axis] / 2 + room - reinforced.slab.cover for room in room_beside(site, axis))
    first, last = (
        between_covers(reinforced) * (run >= room - 1e-6) for run, room in zip(runs, to_edges, strict=True)
    )
    straight = rounded_down(sum(runs))
    legs = tuple(leg for leg in (first, straight, last) if leg)
    # It is drawn as long as it is cut.
    trimmed = (sum(runs) - straight) / 2
    along = centre[axis] - runs[0] + trimmed, centre[axis] + runs[1] - trimmed
    half = site.size[1 - axis] / 2
    band = centre[1 - axis] - half, centre[1 - axis] + half
    spot = joint_spot(column.id, "collapse")
    for each in bars.sets:
        origin: Origin = "designed" if stated_collapse_bars(reinforced, column) == "auto" else "completed"
        cut = replace(each, count=None, steel=each.steel or reinforced.slab.grade)
        run = Run(
            index, spot, "bottom", AXES[axis], along, band, cut, each.count or 0, origin, turn=turn or None
        )
        if each.length:
            run.origin = "submitted"
        else:
            run.bars, run.hooks, run.legs = replace(cut, length=round(sum(legs), 6)), (first, last), legs
        builder.runs.append(run)
