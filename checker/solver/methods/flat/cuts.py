"""Sections across the column and middle strips, and the mean moments on them."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import TOLERANCE, Interval, Segment, uncovered
from checker.model.plan import Outline
from checker.solver.column_heads import ColumnHead
from checker.solver.combinations import Combination
from checker.solver.fem.cubics import Floats
from checker.solver.fem.linear_system import Sparse
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.inner_beams import beams_under
from checker.solver.methods.meshed.kernel.mesh import Mesh
from checker.solver.methods.meshed.kernel.sampling import along, moment_matrix

_STATIONS_IN_A_SPAN = 24
_MOST_STATIONS = 160
# In m: between the points that a mean is summed over, within this far of a column's face and elsewhere.
_FINE, _NEAR_FACE, _COARSE = 0.04, 0.3, 0.2
# A middle strip that is wider than this share of the span is read in parts.
_WIDEST = 0.55
# In m: a section through less concrete than this is a point, and no mean.
_NARROWEST = 0.15
# In m: a bar that an opening cuts does not count this near to it, where it is not yet anchored.
_UNANCHORED = 0.4
# Hogging within this share of the span of a supported side is left to that side's own bars.
_BESIDE_SUPPORT = 0.2


class Cut(NamedTuple):
    """A section across one strip, in the slab's own axes."""

    # Of the bars that cross it.
    axis: int
    station: float
    band: Interval
    # The number of the column whose strip it is in. None in a middle strip.
    head: int | None = None
    # False where the top bars of a supported side lie.
    hogs: bool = True


class CutMoments(NamedTuple):
    """The worst moments a metre on each of some sections, as magnitudes."""

    cuts: Sequence[Cut]
    sagging: dict[Combination, Floats]
    hogging: dict[Combination, Floats]

    def with_those_of(self, other: "CutMoments") -> "CutMoments":
        """The sections of two analyses together, so that the worse of them governs."""
        sagging, hogging = (
            {name: np.concatenate([own[name], more[name]]) for name in own}
            for own, more in ((self.sagging, other.sagging), (self.hogging, other.hogging))
        )
        return CutMoments([*self.cuts, *other.cuts], sagging, hogging)


class _Shape(NamedTuple):
    """All that the sections depend on."""

    outline: Outline
    span: float
    heads: tuple[ColumnHead, ...]
    # From each column's axis to its design sections, along x and y.
    sections: tuple[tuple[float, ...], ...]
    supported_sides: tuple[Segment, ...]
    beams: tuple[Segment, ...]


def mean_moments(fields: Fields) -> tuple[list[Cut], Floats, Floats]:
    """The sections of a slab, with the mean bending and twisting moments on each, as [section, loading]."""
    layout = fields.layout
    sections = tuple(
        tuple(size / 2 - fields.slab.norm.value("span_end", size, True, False) for size in head.size)
        for head in layout.heads
    )
    own = layout.outline.moved_to((0.0, 0.0))
    sides = tuple(side.segment for side in own.sides if layout.plan.is_supported(layout.index, side))
    beams = tuple(
        (layout.outline.local(beam.start), layout.outline.local(beam.end)) for beam in beams_under(fields)
    )
    shape = _Shape(layout.outline, layout.span, layout.heads, sections, sides, beams)
    cuts, matrix = _averaging(fields.response.mesh, fields.region, shape)
    means = fields.response.moments_by(matrix, fields.angle)
    return cuts, means[np.arange(len(cuts)), [cut.axis for cut in cuts]], means[:, 2]


def moments_by_mesh(fields: Fields) -> CutMoments:
    """The design moments of the strips. Twisting that does not cancel across a strip adds to both faces."""
    cuts, bending, twisting = mean_moments(fields)
    hogs = np.array([cut.hogs for cut in cuts])
    moments = CutMoments(cuts, {}, {})
    for name, arrangements in fields.arrangements.items():
        in_spans = fields.actions.of(name, fields.region, fields.actions.unclamping[fields.region])
        sagging = np.maximum(in_spans.largest(bending + twisting), in_spans.largest(bending - twisting))
        hogging = np.maximum(*(arrangements.largest(sign * twisting - bending) for sign in (1, -1)))
        moments.sagging[name] = sagging.clip(min=0.0)
        moments.hogging[name] = hogging.clip(min=0.0) * hogs
    return moments


@lru_cache(maxsize=8)
def _averaging(mesh: Mesh, region: int, shape: _Shape) -> tuple[list[Cut], Sparse]:
    """The sections that cross concrete, and the matrix from the nodal moments to their means."""
    own = shape.outline.moved_to((0.0, 0.0))
    holes = [shapely.Polygon(hole) for hole in own.hole_points]
    concrete = shapely.Polygon(own.points).difference(shapely.union_all(holes))
    every = [cut for axis in (0, 1) for cut in (*_column_cuts(shape, axis), *_middle_cuts(shape, axis))]
    sections = shapely.intersection(_lines(every), concrete)
    axes = np.array([cut.axis for cut in every])
    widths = np.zeros(len(every))
    for axis in (0, 1):
        anchored = shapely.difference(sections[axes == axis], _with_cut_bars(holes, axis))
        widths[axes == axis] = shapely.length(anchored)
    kept = np.flatnonzero(widths >= _NARROWEST)
    cuts = [every[number] for number in kept]
    rows, points, weights = [], [], []
    parts, owners = shapely.get_parts(sections[kept], return_index=True)
    for (x0, y0, x1, y1), row in zip(shapely.bounds(parts).tolist(), owners.tolist(), strict=True):
        length = math.hypot(x1 - x0, y1 - y0)
        shares, own_weights = along(length, _spacing(cuts[row], shape))
        points.append(complex(x0, y0) + shares * complex(x1 - x0, y1 - y0))
        weights.append(own_weights * length / widths[kept[row]])
        rows.append(np.full(len(shares), row))
    on_plan = complex(*shape.outline.origin) + np.concatenate(points) * cmath.exp(
        1j * math.radians(shape.outline.angle)
    )
    at = mesh.locate(np.stack([on_plan.real, on_plan.imag], axis=1), region)
    means = sparse.csr_matrix((np.concatenate(weights), (np.concatenate(rows), np.arange(len(on_plan)))))
    return cuts, means @ moment_matrix(mesh, at)


def _lines(cuts: Sequence[Cut]) -> np.ndarray:
    ends = np.array([[(cut.station, end)[:: 1 - 2 * cut.axis] for end in cut.band] for cut in cuts])
    return np.asarray(shapely.linestrings(ends))


def _with_cut_bars(holes: Sequence[shapely.Polygon], axis: int) -> BaseGeometry:
    """The openings, each stretched along the bars that it cuts."""
    shift = _UNANCHORED * np.eye(2)[axis]
    corners = (shapely.get_coordinates(hole) for hole in holes)
    return shapely.union_all(
        [shapely.MultiPoint([*(each - shift), *(each + shift)]).convex_hull for each in corners]
    )


def width_of_whole_bars(outline: Outline, axis: int, stations: Interval, band: Interval) -> float:
    """How much of a band has whole bars between a column's inner face and a station nearer the edge."""

    def box(run: Interval) -> shapely.Polygon:
        (x0, x1), (y0, y1) = (sorted(run), band) if axis == 0 else (band, sorted(run))
        return shapely.box(x0, y0, x1, y1)

    own = outline.moved_to((0.0, 0.0))
    holes = [shapely.Polygon(hole) for hole in own.hole_points]
    # A notch cuts bars as an opening does. A side that only runs askew stays out of the inner half.
    notches = box((stations[0], sum(stations) / 2)).difference(shapely.Polygon(own.points))
    cut = _with_cut_bars(holes, axis).intersection(box(stations))
    lost = [*shapely.get_parts(cut), *shapely.get_parts(notches)]
    taken = [(part.bounds[1 - axis], part.bounds[3 - axis]) for part in lost if part.area]
    return sum(high - low for low, high in uncovered(band, taken))


def _spacing(cut: Cut, shape: _Shape) -> float:
    if cut.head is None:
        return _COARSE
    head = shape.heads[cut.head]
    is_near = abs(cut.station - head.at[cut.axis]) <= head.size[cut.axis] / 2 + _NEAR_FACE
    return _FINE if is_near else _COARSE


def _step(shape: _Shape, axis: int) -> float:
    return max(shape.span / _STATIONS_IN_A_SPAN, shape.outline.size[axis] / _MOST_STATIONS)


def _column_cuts(shape: _Shape, axis: int) -> Iterator[Cut]:
    """On each side of each column: its design section, its face, its capital's rim, and on along its bay."""
    for number, head in enumerate(shape.heads):
        section, face, capital = shape.sections[number][axis], head.size[axis] / 2, head.column.capital
        for way, bay in zip((-1, 1), head.bays[axis], strict=True):
            end = bay.own - TOLERANCE * bay.is_overhang
            distances = {section, face, face + (capital.projection if capital else 0.0)}
            distances.update(
                np.linspace(face, end, max(0, math.ceil((end - face) / _step(shape, axis))) + 1).tolist()
            )
            for distance in sorted(each for each in distances if each <= end + 1e-9):
                # The least offset tells which side a section on the axis belongs to.
                yield Cut(axis, head.at[axis] + way * max(distance, 1e-6), head.bands[axis], number)


def _middle_cuts(shape: _Shape, axis: int) -> Iterator[Cut]:
    """All that the column strips leave of sections right across the slab, on its lines of support too."""
    own, size = shape.outline.moved_to((0.0, 0.0)), shape.outline.size[axis]
    polygon = shapely.Polygon(own.points)
    grid = np.linspace(0.0, size, math.ceil(size / _step(shape, axis)) + 1).tolist()
    peaks = [head.at[axis] for head in shape.heads] + [end[axis] for beam in shape.beams for end in beam]
    stations = np.clip([*grid, *peaks], TOLERANCE, size - TOLERANCE)
    beside_supports = _beside_supports(shape)
    for station in np.unique(stations.round(3)).tolist():
        zones = ((head.zone(axis), head.bands[axis]) for head in shape.heads)
        taken = [band for (start, end), band in zones if start - TOLERANCE <= station <= end + TOLERANCE]
        line = _lines([Cut(axis, station, (0.0, own.size[1 - axis]))])[0]
        for band in _in_parts(line.intersection(polygon), axis, taken, shape.span):
            yield Cut(axis, station, band, hogs=beside_supports.is_empty)
        if not beside_supports.is_empty:
            clear = line.intersection(polygon).difference(beside_supports)
            yield from (Cut(axis, station, band) for band in _in_parts(clear, axis, taken, shape.span))


def _in_parts(line: BaseGeometry, axis: int, taken: Sequence[Interval], span: float) -> Iterator[Interval]:
    for part in shapely.get_parts(line):
        if not part.length:
            continue
        for low, high in uncovered((part.bounds[1 - axis], part.bounds[3 - axis]), taken):
            count = math.ceil((high - low) / (_WIDEST * span))
            yield from pairwise(np.linspace(low, high, count + 1).tolist())


def _beside_supports(shape: _Shape) -> BaseGeometry:
    """Where the supported sides' own top bars lie, which is at most halfway to the nearest column."""
    zones = []
    for side in map(shapely.LineString, shape.supported_sides):
        distances = (side.distance(shapely.Point(head.at)) for head in shape.heads)
        halfway = min((each / 2 for each in distances if each > _NEAR_FACE), default=math.inf)
        zones.append(side.buffer(min(_BESIDE_SUPPORT * shape.span, halfway)))
    return shapely.union_all(zones)
