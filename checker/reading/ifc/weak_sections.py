"""Doubts the slabs that have less concrete than their thickness tells, in their span or at a beam."""

from collections.abc import Sequence

import shapely

from checker.model.words import Message
from checker.reading.ifc.floors import TOUCH, Floor, Nearby
from checker.reading.ifc.members import Piece
from checker.reading.ifc.plane import closed, grown
from checker.reading.ifc.recesses import SAME, Patch, in_span, patches_of_top, worst_of
from checker.reading.ifc.slab_section import centimetres
from checker.reading.ifc.slabs import ModelledSlab
from checker.reading.ifc.supports import Frame

# In m: the least length of a beam along a slab, and the least width of a slab on a beam.
_ALONG, _SEAT = 0.5, 0.02


def doubt_partial_contact(floor: Floor, frame: Frame) -> None:
    """Doubts the slabs that end at the face of a beam which is lower or higher than part of them."""
    beams = Nearby([piece for piece in floor.bearers if piece.kind == "beam"])
    for slab in floor.slabs:
        section = slab.section
        for beam in [] if section.rise else beams.near(slab.plan):
            contact = min(beam.top, section.top) - max(beam.bottom, section.bottom)
            if not -TOUCH <= contact < section.top - section.bottom - 2 * SAME:
                continue
            along = slab.plan.boundary.intersection(grown(beam.plan, TOUCH)).length
            seat = sum(
                whole.plan.intersection(beam.plan).area
                for whole in frame.slabs.near(beam.plan)
                if whole.element == slab.element
            )
            if along > _ALONG + beam.box.width and seat < _SEAT * along:
                depth = centimetres(max(contact, 0.0))
                slab.doubts.append(Message("ifc.partial_contact", name=beam.id or "?", depth=depth))


def doubt_patches(floor: Floor, frame: Frame) -> None:
    """Doubts the slabs that are thinner or thicker in a small part, or are cut over a support."""
    bearers = Nearby(floor.bearers)
    for slab in floor.slabs:
        patches = in_span(slab.section.patches, slab.plan, floor.supports)
        if patch := worst_of(patches + _grooves(slab, bearers.near(slab.plan), frame)):
            x, y = shapely.get_coordinates(patch.plan.centroid)[0].tolist()
            key = "ifc.thicker_patch" if patch.extra > 0 else "ifc.thinner_patch"
            key = "ifc.cut_joist" if patch.cuts_a_joist else key
            slab.doubts.append(Message(key, by=round(centimetres(abs(patch.extra)), 1), x=x, y=y))


def _grooves(slab: ModelledSlab, bearers: Sequence[Piece], frame: Frame) -> list[Patch]:
    """What is cut from the top of a slab, or of its beams, where its top bars would pass over them."""
    top = slab.section.top
    grooves: list[Patch] = []
    for piece in bearers:
        found = [each for each in slab.section.patches if piece.top <= top + SAME]
        if piece.kind == "beam":
            found += _bare_tops(piece, slab, frame)
        if found := [each for each in found if each.top < top - SAME]:
            over = piece.plan.intersection(grown(slab.plan, piece.box.width))
            grooves += (each.within(over)._replace(extra=each.top - top) for each in found)
    return grooves


def _bare_tops(beam: Piece, slab: ModelledSlab, frame: Frame) -> list[Patch]:
    """A beam's notches, and its top between two slabs if that is low, where no slab lies on them."""
    own_top = beam.solid.top if beam.solid else beam.top
    is_low = slab.section.bottom + SAME < own_top < slab.section.top - SAME
    notches = patches_of_top(beam.solid, own_top) if beam.solid else []
    notches = [each for each in notches if each.top > slab.section.bottom - SAME]
    if not (is_low or notches):
        return []
    level = [each for each in frame.slabs.near(beam.plan) if abs(each.section.top - slab.section.top) <= SAME]
    covered = shapely.union_all([each.plan for each in level])
    if is_low:
        notches.append(Patch(closed(covered, beam.box.width + TOUCH), 0.0, own_top))
    return [each.within(beam.plan.difference(covered)) for each in notches]
