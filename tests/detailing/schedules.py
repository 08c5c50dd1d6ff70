"""Short ways to make a schedule and read it. Lengths are in centimetres."""

import checker
from tests.floors import design_of


def schedule(*slabs, norm="nbr6118-2023", rules=(), **top):
    (floor,) = checker.check(design_of(*slabs, norm=norm, **top), rules=rules).schedule()
    return floor


def runs(floor, *spots, slab=None):
    return [run for run in floor.runs if run.spot in spots and slab in (None, run.slab)]


def cut(run):
    """The count, the cut length and its legs."""
    return run.count, round(100 * run.bars.length, 3), [round(100 * leg, 3) for leg in run.legs]


def cuts(floor, *spots, slab=None):
    return [cut(run) for run in runs(floor, *spots, slab=slab)]


def notes(floor, left_out):
    return {note.words.key.removeprefix("steel.") for note in floor.notes if note.left_out == left_out}
