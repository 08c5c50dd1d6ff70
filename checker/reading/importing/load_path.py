"""Which beams can carry a slab: those that reach a column or a wall, directly or through other beams."""

import shapely

from checker.model.geometry import TOLERANCE
from checker.reading.importing.structure import Structure, axis_of, sine_between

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


def pivoting_bearers(structure: Structure) -> set[int]:
    """The beams whose straight run is held at one point alone, and there only by another beam."""
    every = set(range(len(structure.bearers)))
    walls = {index for index in every if structure.bearers[index].kind == "wall"}
    if not walls and not structure.columns:
        # They may lie on masonry that the file does not show.
        return set()
    touching = {index: _touching(index, structure) for index in every}
    runs = []
    waiting = every - walls
    while waiting:
        run = _straight_run(min(waiting), touching, structure)
        waiting -= run
        shape = shapely.union_all([structure.footprints[index] for index in run])
        met = set(structure.bearers_near(shape, _PLAY)) - run
        if not (run | met) & walls and not structure.columns_near(shape, _PLAY):
            runs.append((run, shape.buffer(2 * _PLAY), met))
    found: set[int] = set()
    while True:
        count = len(found)
        for run, shape, met in runs:
            # A beam that pivots holds no other.
            joints = [shape.intersection(structure.footprints[index]).centroid for index in met - found]
            if all(one.distance(other) <= _ONE_POINT for one in joints for other in joints):
                found |= run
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


def runs_along(index: int, shape: shapely.Geometry, structure: Structure) -> bool:
    """Whether more of a bearer than its end touches a shape."""
    bearer = structure.bearers[index]
    reach = shapely.buffer(shape, bearer.width / 2 + _PLAY)
    return (
        shapely.LineString([bearer.start, bearer.end]).intersection(reach).length > bearer.width + _ONE_POINT
    )


def _touching(index: int, structure: Structure) -> set[int]:
    return set(structure.bearers_near(structure.footprints[index], _PLAY)) - {index}


def _is_framed(index: int, others: set[int], structure: Structure) -> bool:
    axis = axis_of(structure.bearers[index])
    return any(abs(sine_between(axis, axis_of(structure.bearers[other]))) > _ASKEW for other in others)
