"""The envelope of design moment with the bars that cover it, as the rules on length see them."""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from checker.assessment.bar_positions import Lying, bottom_bars, force_of, has_pieces, stretches_of, top_bars
from checker.assessment.facts.of_lengths import anchored_force, shifted, spliced
from checker.assessment.facts.of_strips import lying_over_column, strip_of
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strength import depth_at, resistance_at
from checker.model.errors import Missing
from checker.model.figures import Cover, Coverage, End, LaidSet
from checker.model.terms import AXES, ENDS, Axis, Edge, Place
from checker.solver.diagrams import envelope_along
from checker.solver.envelopes import Floats
from checker.solver.forces import Solved
from checker.solver.side_hogging import hogging_from

_POINTS = 161
# Hogging under this share of the largest is not drawn.
_NEGLIGIBLE = 0.01


def coverage_at(reinforced: ReinforcedSlab, solved: Solved, place: Place) -> Coverage | None:
    """The envelope that a place's bars lie under. None where it has no moment, or none along a line."""
    layout, axis = solved.layout, solved.layout.axis_of(place)
    with_it = (axis, *ENDS[axis]) if place in AXES and not layout.is_meshed else (place,)
    if not any(_is_bent(solved, each) for each in with_it):
        return None
    if head := layout.head_of(place):
        cover = _over_column(reinforced, solved, place)
        extent = cover.stations[0], cover.stations[-1]
        return Coverage(axis, extent, [End(head.column.id, 0.0, "simple")], [cover])
    if place in layout.strip_places:
        return None
    if layout.is_meshed and place not in AXES:
        cover = _from_edge(reinforced, solved, place)
        return Coverage(axis, (0.0, layout.run(place)), [End(place, 0.0, layout.support(place))], [cover])
    length = layout.size[AXES.index(axis)]
    covers = [_in_span(reinforced, solved, axis)] if _is_bent(solved, axis) else []
    if layout.is_meshed:
        return Coverage(axis, (0.0, length), _columns_along(solved, axis), covers)
    first, last = ENDS[axis]
    if _is_bent(solved, first):
        covers.append(_from_edge(reinforced, solved, first))
    if _is_bent(solved, last):
        covers.append(_mirrored(_from_edge(reinforced, solved, last), length))
    ends = [End(first, 0.0, layout.support(first)), End(last, length, layout.support(last))]
    return Coverage(axis, (0.0, length), ends, covers)


def _is_bent(solved: Solved, place: Place) -> bool:
    return solved.moments.design.get(place, 0.0) > 0 and place not in solved.moments.unknown


def _columns_along(solved: Solved, axis: Axis) -> list[End]:
    """The lines of columns that the bottom bars cross."""
    positions = {round(head.at[AXES.index(axis)], 2) for head in solved.layout.heads}
    return [End("", at, "simple") for at in sorted(positions)]


def _in_span(reinforced: ReinforcedSlab, solved: Solved, axis: Axis) -> Cover:
    envelope = envelope_along(solved, axis)
    points = np.linspace(envelope.stations[0], envelope.stations[-1], _POINTS)
    cover = _bare(solved, axis, points, np.interp(points, envelope.stations, envelope.sagging))
    with suppress(Missing):
        MRd = resistance_at(reinforced, axis)
        bars = spliced(reinforced, axis, reinforced.with_truss(axis, reinforced.bars[axis]))
        lying = [Lying(each, force_of(reinforced, axis, each), None) for each in bars.sets]
        # On columns they are taken as lapped, and pieces lie where the design does not say.
        is_laid = not solved.layout.heads and not has_pieces(reinforced, axis, bars)
        if is_laid and any(each.length for each in bars.sets):
            lying = bottom_bars(reinforced, axis, bars)
        return _covered(reinforced, cover, MRd, [lying])
    return cover


def _from_edge(reinforced: ReinforcedSlab, solved: Solved, edge: Edge) -> Cover:
    stations, hogging, end, _ = hogging_from(solved, edge)
    points = np.linspace(0.0, stations[-1], _POINTS)
    cover = _bare(solved, edge, points, np.interp(points, stations, np.where(stations <= end, hogging, 0.0)))
    with suppress(Missing):
        MRd = resistance_at(reinforced, edge)
        used = min(1.0, cover.Md / MRd) if MRd else 1.0
        stretches = [top_bars(reinforced, edge, each, used) for each in stretches_of(reinforced, edge)]
        return _covered(reinforced, cover, MRd, stretches)
    return cover


def _over_column(reinforced: ReinforcedSlab, solved: Solved, place: Place) -> Cover:
    strip = strip_of(solved, place)
    order = np.argsort(strip.stations)
    points = np.union1d(np.linspace(strip.stations.min(), strip.stations.max(), _POINTS), strip.stations)
    cover = _bare(solved, place, points, np.interp(points, strip.stations[order], strip.hogging[order]))
    with suppress(Missing):
        return _covered(
            reinforced, cover, resistance_at(reinforced, place), [lying_over_column(reinforced, place)]
        )
    return cover


def _bare(solved: Solved, place: Place, points: Floats, moments: Floats) -> Cover:
    return Cover(place, place not in AXES, points.tolist(), moments.tolist(), solved.moments.design[place])


def _covered(
    reinforced: ReinforcedSlab, cover: Cover, MRd: float, stretches: Sequence[Sequence[Lying]]
) -> Cover:
    """An envelope with the bars of its weakest stretch. Raises Missing if the packs lack their anchorage."""
    place, points, moments = cover.place, np.array(cover.stations), np.array(cover.moments)
    steel = reinforced.steel(place)
    whole = sum(force_of(reinforced, place, each) for each in steel.sets) if steel else 0.0
    if not whole:
        return cover._replace(MRd=MRd)
    forces = [anchored_force(reinforced, place, lying, points) for lying in stretches]
    lying, force = min(zip(stretches, forces, strict=True), key=lambda pair: pair[1].sum())
    resisted = MRd * np.minimum(1.0, force / whole)
    cover = cover._replace(MRd=MRd, sets=[LaidSet(each.bars, each.extent) for each in lying])
    if any(each.extent for each in lying):
        shift = reinforced.bare.call("moment_shift", depth_at(reinforced, place).used)
        is_near = np.abs(points[:, None] - points) <= shift
        pulled = np.maximum(shifted(points, moments, points, shift), (is_near * moments).max(axis=1))
        cover = cover._replace(shifted=pulled.tolist())
    elif cover.is_hogging:
        hogs = points[moments > _NEGLIGIBLE * moments.max()]
        resisted[(points < hogs.min(initial=math.inf)) | (points > hogs.max(initial=-math.inf))] = 0.0
    return cover._replace(resisted=resisted.tolist())


def _mirrored(cover: Cover, length: float) -> Cover:
    """What was measured from the far edge, measured from the near one."""
    sets = [
        each._replace(extent=each.extent and (length - each.extent[1], length - each.extent[0]))
        for each in cover.sets
    ]
    return cover._replace(
        stations=[length - at for at in reversed(cover.stations)],
        moments=cover.moments[::-1],
        resisted=cover.resisted[::-1],
        shifted=cover.shifted[::-1],
        sets=sets,
    )
