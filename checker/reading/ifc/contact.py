"""Finds where a beam or a wall that has openings, notches or a slope really meets its slabs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np
import shapely

from checker.reading.ifc.floors import TOUCH
from checker.reading.ifc.members import Piece
from checker.reading.ifc.plane import HAIR, normal
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.ifc.solids import Solid

# In m: the longest step between probes, and the longest opening that a slab does not notice.
_STEP = 0.1
_UNNOTICED = 0.3
# A lintel is shallow under this share of its span, and a beam weakened under this share of its depth.
_LINTEL = 0.25
_WEAKENED = 0.8
# Shares of the width, off its middle so as to miss the edges of triangles.
_ACROSS = (-0.43, 0.017, 0.44)


@dataclass(frozen=True, slots=True)
class _Slice:
    """A short length of a piece, from its centre, with the bottom and top of each run of its material."""

    start: float
    end: float
    material: list[tuple[float, float]]


def in_contact(piece: Piece, slabs: Sequence[ModelledSlab]) -> tuple[list[Piece], list[ModelledSlab]]:
    """The parts of a piece that meet these slabs, and the slabs under which it is missing or weakened."""
    if piece.solid is None:
        return [piece], []
    slices = list(_slices(piece, piece.solid))
    places = shapely.points([piece.box.centre + (s.start + s.end) / 2 * piece.box.along for s in slices])
    tops: dict[int, float] = {}
    missed: set[int] = set()
    doubted = []
    for slab in slabs:
        near = np.flatnonzero(shapely.dwithin(slab.plan, places, piece.box.width / 2 + TOUCH)).tolist()
        met = {index: found for index in near if (found := _meeting(piece, slices[index], slab))}
        tops |= {index: top for index, (_, top) in met.items()}
        gaps = [run for run in _runs(set(near) - set(met)) if _is_noticed(run, slices, piece)]
        missed.update(index for run in gaps for index in run)
        was_support = met or piece.bottom < slab.section.bottom - _UNNOTICED < piece.top - _UNNOTICED + TOUCH
        if (gaps and was_support) or _is_weakened(piece, slices, met, slab):
            doubted.append(slab)
    missed -= set(tops)
    if not missed:
        return [piece], doubted
    parts = []
    for run in _runs(set(range(len(slices))) - missed):
        if levels := [tops[index] for index in run if index in tops]:
            start, end = slices[run[0]].start, slices[run[-1]].end
            centre = piece.box.centre + (start + end) / 2 * piece.box.along
            box = piece.box._replace(centre=centre, length=end - start)
            top = max(piece.top, min(levels))
            depth = top - piece.bottom if piece.kind == "wall" else piece.depth
            parts.append(replace(piece, box=box, top=top, depth=depth))
    return parts, doubted


def _slices(piece: Piece, solid: Solid) -> Iterator[_Slice]:
    box = piece.box
    corners = (solid.triangles[:, :, :2].reshape(-1, 2) - box.centre) @ box.along
    even = np.linspace(-box.length / 2, box.length / 2, math.ceil(box.length / _STEP) + 1)
    cuts = np.unique(np.round([*even, *corners[np.abs(corners) < box.length / 2]], 4))
    across = np.outer(_ACROSS, normal(box.along) * box.width)
    stations = cuts[:-1] + 0.47 * np.diff(cuts)
    found = solid.material_at(np.concatenate([box.centre + each * box.along + across for each in stations]))
    for index, (start, end) in enumerate(pairwise(cuts.tolist())):
        probes = found[len(_ACROSS) * index : len(_ACROSS) * (index + 1)]
        material: list[tuple[float, float]] = []
        for bottom, top in sorted(run for probe in probes for run in probe):
            if material and bottom <= material[-1][1] + HAIR:
                material[-1] = material[-1][0], max(top, material[-1][1])
            else:
                material.append((bottom, top))
        yield _Slice(start, end, material)


def _meeting(piece: Piece, part: _Slice, slab: ModelledSlab) -> tuple[float, float] | None:
    """The material that meets a slab: a wall's from below, and a beam's at any height of the slab."""
    section = slab.section
    highest = section.bottom - HAIR if piece.kind == "wall" else section.top + TOUCH
    for bottom, top in part.material:
        if top >= section.bottom - section.rise - TOUCH and bottom <= highest + section.rise:
            return bottom, top
    return None


def _runs(indexes: set[int]) -> list[list[int]]:
    """The indexes in groups that follow each other."""
    groups = groupby(enumerate(sorted(indexes)), key=lambda pair: pair[1] - pair[0])
    return [[index for _, index in group] for _, group in groups]


def _length(run: Sequence[int], slices: Sequence[_Slice]) -> float:
    return slices[run[-1]].end - slices[run[0]].start


def _is_noticed(gap: Sequence[int], slices: Sequence[_Slice], piece: Piece) -> bool:
    """Whether a gap is long, or cuts a beam in two."""
    is_inner = gap[0] > 0 and gap[-1] < len(slices) - 1
    is_severed = piece.kind == "beam" and is_inner and any(not slices[index].material for index in gap)
    return is_severed or _length(gap, slices) > _UNNOTICED + HAIR


def _is_weakened(
    piece: Piece, slices: Sequence[_Slice], met: dict[int, tuple[float, float]], slab: ModelledSlab
) -> bool:
    """Whether a beam loses much of its depth, or a wall has a shallow lintel, under a slab."""
    if piece.kind == "beam":
        thin = {index for index, (bottom, top) in met.items() if top - bottom < _WEAKENED * piece.depth}
        return any(_length(run, slices) > _UNNOTICED + HAIR for run in _runs(thin))
    foot = min((part.material[0][0] for part in slices if part.material), default=piece.bottom)
    for run in _runs({index for index, (bottom, _) in met.items() if bottom > foot + _UNNOTICED}):
        depth = slab.section.bottom - max(met[index][0] for index in run)
        if _length(run, slices) > max(_UNNOTICED + HAIR, depth / _LINTEL):
            return True
    return False
