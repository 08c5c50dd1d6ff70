"""Which beams can carry a slab: those that reach a column or a wall, directly or through other beams."""

from checker.model.geometry import TOLERANCE
from checker.reading.importing.structure import Structure, axis_of, sine_between

# m. Members that were drawn this far apart still meet.
_PLAY = 3 * TOLERANCE
# The sine of the least angle at which beams make a frame.
_ASKEW = 0.2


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


def _touching(index: int, structure: Structure) -> set[int]:
    return set(structure.bearers_near(structure.footprints[index], _PLAY)) - {index}


def _is_framed(index: int, others: set[int], structure: Structure) -> bool:
    axis = axis_of(structure.bearers[index])
    return any(abs(sine_between(axis, axis_of(structure.bearers[other]))) > _ASKEW for other in others)
