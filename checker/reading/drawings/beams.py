"""Pairs the lines of the beams' layers into beams, and gives those their names and sizes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress, pairwise

import shapely
from shapely import Polygon, STRtree

from checker.reading.drawings import notation
from checker.reading.drawings.columns import Column
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import (
    PARALLEL,
    Lines,
    Segment,
    groups,
    in_line,
    neighbours,
    point,
    sine,
    spanning,
    xy,
)
from checker.reading.drawings.layers import beam_labels
from checker.reading.importing.survey import Bearer

# In m. A beam is wider than `_WIDEST` only if a label says so.
_NARROWEST = 0.07
_WIDEST = 0.45
_SAME_WIDTH = 0.008
# The longest break in a beam's faces, at a column or a crossing, and how far one may stop short of a support.
_BREAK = 4.0
_SHORT = 0.12
# The longest junction of columns and other beams past which a label still holds.
_JUNCTION = 1.5


@dataclass(slots=True)
class Beam:
    """A straight beam of one width, or two lines that may be one."""

    axis: Segment
    width: float
    faces: list[Segment]
    labels: list[Label] = field(default_factory=list)

    @property
    def shape(self) -> Polygon:
        return self.axis.band(self.width)

    @property
    def name(self) -> str:
        return next(filter(None, map(notation.beam_id, self.labels)), "")

    def is_as_wide_as(self, label: Label) -> bool:
        size = notation.size(label)
        return size is not None and abs(size.first - self.width) < _SAME_WIDTH

    def reach_to(self, label: Label) -> float:
        """How far a label is from the nearer face, in text heights."""
        return max(self.axis.distance(label.centre) - self.width / 2, 0.0) / label.height

    def runs_along(self, label: Label) -> bool:
        return sine(self.axis.direction, label.direction) < 0.1


def beams_of(faces: Sequence[Segment], labels: Sequence[Label], columns: Sequence[Column]) -> list[Beam]:
    """The beams, each running on to the axis of the beam or to the middle of the column at which it ends."""
    marks = beam_labels(labels)
    widths = {size.first for size in map(notation.size, marks) if size}
    strips = _unshared(_strips(faces, widths), marks, widths)
    beams = _runs(strips, columns)
    # Two short lines at no printed width, such as the sides of two footings, must not take a beam's label.
    beams = [
        beam
        for beam in beams
        if not widths or _is_among(beam.width, widths) or beam.axis.length > 6 * beam.width
    ]
    _give_labels(beams, marks, widths)
    beams = [beam for beam in beams if beam.labels or _is_likely(beam, beams, columns, widths)]
    axes = [_extended(beam, beams, columns) for beam in beams]
    for beam, axis in zip(beams, axes, strict=True):
        beam.axis = axis
    _pass_labels_on(beams, columns)
    return beams


def _pass_labels_on(beams: Sequence[Beam], columns: Sequence[Column]) -> None:
    """Gives a beam with no label those of the one that it goes on from, past columns and other beams."""
    waiting = [beam for beam in beams if beam.labels]
    bare = [beam for beam in beams if not beam.labels]
    if not bare:
        return
    solid = shapely.union_all([each.shape for each in beams] + [each.shape for each in columns])
    solid = solid.buffer(_SHORT)
    while waiting:
        beam = waiting.pop()
        for other in bare:
            is_alike = abs(beam.width - other.width) <= _SAME_WIDTH and in_line(beam.axis, other.axis, 0.012)
            if other.labels or not is_alike:
                continue
            gap = shapely.shortest_line(beam.axis.shape, other.axis.shape)
            if gap.length < _SHORT or (gap.length < _JUNCTION and solid.covers(gap)):
                other.labels = list(beam.labels)
                waiting.append(other)


def _strips(faces: Sequence[Segment], widths: set[float]) -> list[Beam]:
    """Every stretch along which two faces are parallel and a beam's width apart."""
    widest = min(max([_WIDEST, *widths]), 2.0) + _SAME_WIDTH
    strips = []
    for i, j in neighbours(faces, widest):
        short, long = sorted((faces[i], faces[j]), key=lambda face: face.length)
        if sine(short.direction, long.direction) > PARALLEL:
            continue
        low, high = long.extent_of(short)
        low, high = max(low, 0.0), min(high, long.length)
        offset = long.local(short.middle).imag
        width = abs(offset)
        if high - low > 0.04 and width >= _NARROWEST and (width <= _WIDEST or _is_among(width, widths)):
            axis = Segment(long.at(low, offset / 2), long.at(high, offset / 2), long.layer)
            strips.append(Beam(axis, width, [long, short]))
    return strips


def _is_among(width: float, widths: set[float]) -> bool:
    return any(abs(width - printed) < _SAME_WIDTH for printed in widths)


def _unshared(strips: Sequence[Beam], marks: Sequence[Label], widths: set[float]) -> list[Beam]:
    """The likeliest strips. A face bounds one beam, so the gap between two beams is no third."""
    labelled = _labelled(strips, marks)

    def rank(index: int) -> tuple[bool, bool, float]:
        strip = strips[index]
        return index not in labelled, not _is_among(strip.width, widths), strip.width / strip.axis.length

    kept: list[Beam] = []
    users: dict[Segment, list[int]] = {}
    for index in sorted(range(len(strips)), key=rank):
        strip = strips[index]
        rivals = [
            user for face in strip.faces for user in users.get(face, []) if _overlap(strip, strips[user])
        ]
        # Twin beams may share a line, if each has a label and they lie on its two sides.
        if all({index, rival} <= labelled and _are_apart(strip, strips[rival]) for rival in rivals):
            kept.append(strip)
            for face in strip.faces:
                users.setdefault(face, []).append(index)
    return kept


def _labelled(strips: Sequence[Beam], marks: Sequence[Label]) -> set[int]:
    """The indexes of the strips that are the nearest to a label of their own width."""
    tree = STRtree([strip.shape for strip in strips])
    labelled = set()
    for label in marks:
        near = sorted(tree.query(label.box, "dwithin", distance=3 * label.height).tolist())
        near = [i for i in near if strips[i].runs_along(label) and strips[i].is_as_wide_as(label)]
        if near:
            # A short strip between a beam and the side of a footing may be nearer than the beam.
            longest = max(strips[i].axis.length for i in near)
            near = [i for i in near if strips[i].axis.length > longest / 3]
            labelled.add(min(near, key=lambda i: strips[i].axis.distance(label.centre)))
    return labelled


def _overlap(first: Beam, second: Beam) -> bool:
    low, high = first.axis.extent_of(second.axis)
    return min(high, first.axis.length) - max(low, 0.0) > 0.03


def _are_apart(first: Beam, second: Beam) -> bool:
    apart = abs(first.axis.local(second.axis.middle).imag)
    return apart > (first.width + second.width) / 2 - _SAME_WIDTH


def _runs(strips: Sequence[Beam], columns: Sequence[Column]) -> list[Beam]:
    """Joins the strips that are in line, across columns, crossings and small gaps."""
    axes = [strip.axis for strip in strips]
    lines = Lines(axes)
    width_of = {strip.axis: strip.width for strip in strips}
    solid = shapely.union_all([column.shape for column in columns]).buffer(_SHORT)

    def continues(i: int, j: int) -> bool:
        if abs(strips[i].width - strips[j].width) > _SAME_WIDTH or not in_line(axes[i], axes[j], 0.012):
            return False
        low, high = axes[i].extent_of(axes[j])
        low, high = (axes[i].length, low) if low > 0 else (high, 0.0)
        if high - low < _SHORT:
            return True
        gap = axes[i].part(low, high)
        if solid.contains(gap.shape):
            return True
        for other in lines.near(gap.middle, strips[i].width / 2 + 2 * _SHORT):
            slant = sine(other.direction, gap.direction)
            if slant > 0.2 and gap.length < width_of[other] / slant + _SHORT:
                return True
        return False

    runs = []
    for parts in groups(strips, neighbours(axes, _BREAK, continues)):
        faces = list(dict.fromkeys(face for part in parts for face in part.faces))
        longest = max(parts, key=lambda part: part.axis.length)
        runs.append(Beam(spanning([part.axis for part in parts]), longest.width, faces))
    return runs


def _give_labels(beams: Sequence[Beam], marks: Sequence[Label], widths: set[float]) -> None:
    def cost(beam: Beam, label: Label) -> float:
        return beam.reach_to(label) - 2 * beam.is_as_wide_as(label) - _is_among(beam.width, widths)

    tree = STRtree([beam.shape for beam in beams])
    for label in marks:
        near = [beams[i] for i in tree.query(label.box, "dwithin", distance=3 * label.height)]
        near = [beam for beam in near if beam.axis.length > beam.width]
        # A label across its beam is rare, and must not draw a beam's name to a footing beside it.
        options = [beam for beam in near if beam.runs_along(label)]
        options = options or [beam for beam in near if beam.axis.length > 4 * beam.width]
        if options:
            best = min(options, key=lambda beam: cost(beam, label))
            best.labels.append(label)


def _is_likely(beam: Beam, beams: Sequence[Beam], columns: Sequence[Column], widths: set[float]) -> bool:
    """Whether two lines with no label are as wide as the plan's beams, and rest on something."""
    if widths and not _is_among(beam.width, widths):
        return False
    others = [other for other in beams if other is not beam]
    if beam.axis.length < 2 * beam.width and not _is_in_curve(beam, others):
        return False
    supports = [other.shape for other in others] + [column.shape for column in columns]
    ends = shapely.MultiPoint([xy(beam.axis.start), xy(beam.axis.end)])
    return bool(shapely.dwithin(ends, supports, beam.width + _SHORT).any())


def _is_in_curve(beam: Beam, others: Sequence[Beam]) -> bool:
    for other in others:
        is_bent = PARALLEL < sine(beam.axis.direction, other.axis.direction) < 0.3
        if is_bent and min(map(other.axis.distance, beam.axis[:2])) < _SHORT:
            return True
    return False


def _extended(beam: Beam, beams: Sequence[Beam], columns: Sequence[Column]) -> Segment:
    axis = beam.axis
    for _ in range(2):
        axis = Segment(axis.at(axis.length + _run_on(axis, beam, beams, columns)), axis.start, axis.layer)
    return axis


def _run_on(axis: Segment, beam: Beam, beams: Sequence[Beam], columns: Sequence[Column]) -> float:
    """How far past its end an axis runs to meet its support. It is negative if its faces overshoot."""
    through = 0.0
    tip = point(axis.end)
    outlines = [column.shape for column in columns]
    reached = list(compress(outlines, shapely.dwithin(tip, outlines, _SHORT)))
    for outline in reached:
        stations = [axis.local(complex(x, y)).real for x, y in outline.exterior.coords]
        through = max(through, max(stations) - axis.length)
    meetings = []
    for other in beams:
        slant = sine(axis.direction, other.axis.direction)
        along = axis.crossing(other.axis)
        if other is beam or along is None or along < axis.length / 2:
            continue
        # In a curved beam, the chords after the next also cross this one's line, near its end.
        near = other.width if slant < 0.5 else (other.width + beam.width) / 2 + _SHORT
        if other.axis.distance(axis.end) > near and not (through and slant >= 0.5):
            continue
        margin = min((other.width + beam.width) / 2 / slant, 4 * beam.width) + _SHORT
        place = axis.at(along)
        is_in_column = (
            abs(along - axis.length) < through and shapely.dwithin(point(place), reached, 0.01).any()
        )
        is_reached = other.axis.distance(place) < (_BREAK if is_in_column else margin)
        if is_reached and -other.width / 2 - _SHORT < along - axis.length < max(margin, through):
            meetings.append(along - axis.length)
    if meetings:
        return max(meetings)
    return through / 2


def bearers_of(beams: Sequence[Beam], labels: Sequence[Label], columns: Sequence[Column]) -> list[Bearer]:
    """The beams in pieces that each have one name and one size."""
    has_span_letters = any(map(notation.is_span_letter, labels))
    bearers = []
    for beam in beams:
        axis = beam.axis
        stations = [0.0, *_supports(beam, beams, columns), axis.length]
        pieces: list[tuple[float, str, float | None]] = []
        for low, high in pairwise(stations):
            name = _nearest([each for each in beam.labels if notation.beam_id(each)], axis, low, high)
            sized = _nearest([each for each in beam.labels if notation.size(each)], axis, low, high)
            beam_id = (notation.beam_id(name) if name else None) or ""
            if has_span_letters:
                beam_id = beam_id.removesuffix("a")
            size = notation.size(sized) if sized else None
            depth = size.second if size else None
            if not pieces or pieces[-1][1:] != (beam_id, depth):
                pieces.append((low, beam_id, depth))
        ends = [*(piece[0] for piece in pieces[1:]), axis.length]
        for (low, beam_id, depth), high in zip(pieces, ends, strict=True):
            bearers.append(Bearer(beam_id, xy(axis.at(low)), xy(axis.at(high)), round(beam.width, 3), depth))
    return bearers


def _supports(beam: Beam, beams: Sequence[Beam], columns: Sequence[Column]) -> list[float]:
    """Where other beams and columns meet a beam, between its ends."""
    axis, shape = beam.axis, beam.shape
    stations = []
    for other in beams:
        along = axis.crossing(other.axis)
        if along is not None and other.axis.distance(axis.at(along)) < beam.width:
            stations.append(along)
    for column in columns:
        if column.shape.intersects(shape):
            centre = column.shape.centroid
            along = axis.local(complex(centre.x, centre.y)).real
            if all(abs(along - station) > 0.5 for station in stations):
                stations.append(along)
    return sorted(station for station in stations if 0.3 < station < axis.length - 0.3)


def _nearest(labels: Sequence[Label], axis: Segment, low: float, high: float) -> Label | None:
    """The label in a span, or else the last before it in reading order, or else the nearest."""

    def rank(label: Label) -> tuple[int, float]:
        along = axis.local(label.centre).real
        if low <= along <= high:
            # Of two sizes in a span, the shallower is the safer.
            size = notation.size(label)
            return 0, size.second if size else 0.0
        is_before = label.local(axis.at((low + high) / 2)).real > 0
        return 1 if is_before else 2, min(abs(along - low), abs(along - high))

    return min(labels, key=rank, default=None)
