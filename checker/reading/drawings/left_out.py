"""Notes the regions of a plan that are no slabs, and doubts the free edges on which they may bear."""

from collections.abc import Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.model.words import Message, Words
from checker.reading.drawings import notation
from checker.reading.drawings.cells import is_sliver
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import grown
from checker.reading.drawings.panels import Cutter, Panel, place_of

# In m: the least contact that counts, the narrowest stair, and how far from an edge a stair's name may stand.
_CONTACT = 0.3
_NARROWEST_STAIR = 0.6
_NAME_REACH = 2.5


def account_for(cutter: Cutter, panels: Sequence[Panel]) -> list[Words]:
    """Doubts the slabs that have a left-out region against a free edge. Returns a note for each region."""
    solid = grown(cutter.frame.solid, 0.03)
    free = {panel: _free_edges(panel, solid) for panel in panels}
    loads = [each for each in cutter.words if notation.STAIR.search(each.plain)]
    loads += [each for each in cutter.words if notation.GROUND.search(each.plain)]
    holes = [hole for panel in panels for hole in panel.holes if _first_in(loads, hole)]
    regions = _distinct([*cutter.left_out, *holes])
    notes: list[Words] = []
    for region in regions:
        rim = grown(region, 0.05)
        beside = [panel for panel in panels if free[panel].intersection(rim).length > _CONTACT]
        word = _first_in([*loads, *cutter.words], region)
        place = place_of(region)
        if word:
            notes.append(Message("drawings.left_out", text=word.text, place=place))
        elif cutter.is_crossed(region):
            notes.append(Message("drawings.void_left_out", place=place))
        elif beside:
            notes.append(Message("drawings.unmarked_left_out", place=place))
        # Only a word tells a void from a stairwell, which is crossed out too.
        if word in loads or (word is None and not is_sliver(region, _NARROWEST_STAIR)):
            for panel in beside:
                panel.doubt("left_out_beside", place=place)
    taken = shapely.union_all([*regions, *(panel.shape for panel in panels)])
    for word in loads:
        if not taken.intersects(word.box.centroid):
            notes += _doubt_by_name(word, free, cutter.frame.solid)
    return notes


def _doubt_by_name(word: Label, free: dict[Panel, BaseGeometry], solid: BaseGeometry) -> list[Words]:
    """Doubts the free edges that face the name of a region whose outline was not found."""
    centre = word.box.centroid
    notes: list[Words] = []
    for panel, edges in free.items():
        if edges.length < _CONTACT or edges.distance(centre) > _NAME_REACH:
            continue
        if not solid.intersects(shapely.shortest_line(edges, centre)):
            panel.doubt("left_out_beside", place=place_of(centre))
            notes = [Message("drawings.left_out", text=word.text, place=place_of(centre))]
    return notes


def _free_edges(panel: Panel, solid: BaseGeometry) -> BaseGeometry:
    return panel.shape.difference(shapely.union_all(panel.holes)).boundary.difference(solid)


def _first_in(words: Sequence[Label], region: Polygon) -> Label | None:
    return next((word for word in words if region.contains(word.box.centroid)), None)


def _distinct(regions: Sequence[Polygon]) -> list[Polygon]:
    kept: list[Polygon] = []
    for region in regions:
        if not any(other.intersection(region).area > region.area / 2 for other in kept):
            kept.append(region)
    return kept
