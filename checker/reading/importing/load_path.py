"""Which beams can carry a slab: those that reach a column or a wall, directly or through other beams."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import TOLERANCE
from checker.reading.importing.structure import Structure, axis_of, sine_between
from checker.reading.importing.survey import Bearer

# m. Members that were drawn this far apart still meet.
_PLAY = 3 * TOLERANCE
# The sine of the least angle at which beams make a frame.
_ASKEW = 0.2
# m. Beams that meet another within this distance hold it at one point.
_ONE_POINT = 0.3


def hanging_bearers(structure: Structure) -> set[int]:
    """The beams that rest on nothing, as a parapet does. A slab carries those, and not they the slab."""
    every = set(range(len(structure.bearers)))
    touching = {index: _touching(index, structure) for index in every}
    standing = {index for index in every if structure.bearers[index].kind == "wall"}
    standing.update(index for index in every if structure.columns_near(structure.footprints[index], _PLAY))
    if not standing:
        # The file shows nothing under its beams, as where they lie on masonry. A frame of them then stands.
        standing = {index for index in every if _is_framed(index, touching[index], structure)} or set(every)
    waiting = list(standing)
    while waiting:
        reached = touching[waiting.pop()] - standing
        standing |= reached
        waiting += reached
    return every - standing


class Run(NamedTuple):
    """A beam with those that go on from it in its direction."""

    bearers: frozenset[int]
    shape: BaseGeometry
    # The other bearers that it touches.
    met: frozenset[int]
    # The plans of the columns and walls that it touches.
    grounds: list[BaseGeometry]


def straight_runs(structure: Structure) -> list[Run]:
    """The runs of all beams. There are none without columns or walls: they may lie on unshown masonry."""
    every = set(range(len(structure.bearers)))
    walls = {index for index in every if structure.bearers[index].kind == "wall"}
    if not walls and not structure.columns:
        return []
    touching = {index: _touching(index, structure) for index in every}
    runs = []
    waiting = every - walls
    while waiting:
        run = _straight_run(min(waiting), touching, structure)
        waiting -= run
        shape = shapely.union_all([structure.footprints[index] for index in run])
        met = set(structure.bearers_near(shape, _PLAY)) - run
        grounds = [structure.sections[index] for index in structure.columns_near(shape, _PLAY)]
        grounds += [structure.footprints[index] for index in (run | met) & walls]
        runs.append(Run(frozenset(run - walls), shape.buffer(2 * _PLAY), frozenset(met - walls), grounds))
    return runs


def pivoting_bearers(runs: Sequence[Run], structure: Structure) -> set[int]:
    """The beams whose straight run is held at one point alone, and there only by another beam."""
    found: set[int] = set()
    while True:
        count = len(found)
        for run in (each for each in runs if not each.grounds):
            # A beam that pivots holds no other.
            joints = [
                run.shape.intersection(structure.footprints[index]).centroid for index in run.met - found
            ]
            if all(one.distance(other) <= _ONE_POINT for one in joints for other in joints):
                found |= run.bearers
        if len(found) == count:
            return found


def _straight_run(first: int, touching: dict[int, set[int]], structure: Structure) -> set[int]:
    """A bearer with those that go on from it in its direction."""
    run, waiting = {first}, [first]
    while waiting:
        for other in touching[waiting.pop()] - run:
            if not _is_framed(first, {other}, structure):
                run.add(other)
                waiting.append(other)
    return run


def runs_along(bearer: Bearer, shape: BaseGeometry) -> bool:
    """Whether more of a bearer than its end touches a shape."""
    reach = shapely.buffer(shape, bearer.width / 2 + _PLAY)
    return (
        shapely.LineString([bearer.start, bearer.end]).intersection(reach).length > bearer.width + _ONE_POINT
    )


def _touching(index: int, structure: Structure) -> set[int]:
    return set(structure.bearers_near(structure.footprints[index], _PLAY)) - {index}


def _is_framed(index: int, others: set[int], structure: Structure) -> bool:
    axis = axis_of(structure.bearers[index])
    return any(abs(sine_between(axis, axis_of(structure.bearers[other]))) > _ASKEW for other in others)
