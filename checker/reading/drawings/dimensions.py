"""Finds the dimensions that were exploded into lines and a number, and holds slabs against them all."""

from collections import Counter
from collections.abc import Iterable, Sequence
from statistics import median

import shapely
from shapely import LineString, Polygon

from checker.model.words import Message
from checker.reading.drawings.drawing import Dimension, Label
from checker.reading.drawings.geometry import PARALLEL, Lines, Segment, point, sine
from checker.reading.drawings.notation import printed_number

# A dimension whose ends are this near to a slab's faces, in m, is meant to run between them.
_MEANT = 0.05
# In m. A dimension that is not near the slabs may be a detail's, unless it lines up with them.
_NEAR = 1.5
_FARTHEST = 8.0
_BEAM = 0.25


def agreeing(values: Sequence[float], tolerance: float) -> list[float]:
    """The largest set of values that are within a relative tolerance of one of them."""
    ordered = sorted(values)
    best = (0, 0)
    low = 0
    for high, value in enumerate(ordered):
        while value > ordered[low] * (1 + 2 * tolerance):
            low += 1
        if high + 1 - low > best[1] - best[0]:
            best = (low, high + 1)
    return ordered[best[0] : best[1]]


def exploded(labels: Iterable[Label], lines: Lines, beam_layers: set[str]) -> list[Dimension]:
    """The dimensions made of a number over the middle of a line."""
    options = []
    for label in labels:
        value = printed_number(label.plain)
        if value:
            found = _lines_under(label, lines)
            options.append(
                [(Dimension(line, value, label.text, is_exploded=True), ticked) for line, ticked in found]
            )
    # A number also lies beside other lines by chance, but only the dimensions' own layer keeps one ratio.
    ratios: dict[str, list[float]] = {}
    for found_here in options:
        for dimension, _ in found_here:
            ratios.setdefault(dimension.line.layer, []).append(dimension.value / dimension.line.length)
    layers = set()
    for layer, values in ratios.items():
        if layer not in beam_layers and len(agreeing(values, 0.01)) >= max(3, len(values) / 3):
            layers.add(layer)
    with_ticks = [[each for each, ticked in found_here if ticked] for found_here in options]
    on_layers = [[each for each, _ in found_here if each.line.layer in layers] for found_here in options]
    if sum(map(bool, with_ticks)) >= sum(map(bool, on_layers)) / 2:
        return _likeliest([found_here for found_here in with_ticks if found_here])
    return _likeliest([found_here for found_here in on_layers if found_here])


def _likeliest(options: Sequence[Sequence[Dimension]]) -> list[Dimension]:
    """One line for each number, and one number for each line. Crowded numbers stand over others' lines."""
    usual = printed_per_unit([found_here[0] for found_here in options])
    if usual is None:
        return [found_here[0] for found_here in options]

    def misfit(dimension: Dimension) -> float:
        return _mismatch(dimension.value / dimension.line.length, usual[0])

    by_line: dict[Segment, Dimension] = {}
    for dimension in sorted((min(found_here, key=misfit) for found_here in options), key=misfit):
        by_line.setdefault(dimension.line, dimension)
    return list(by_line.values())


def _lines_under(label: Label, lines: Lines) -> list[tuple[Segment, bool]]:
    """The lines that a number may measure, nearest first, and whether each has a tick at both ends."""
    height = label.height
    found = []
    for line in lines.near(label.centre, 1.6 * height):
        along = line.local(label.centre).real
        if sine(line.direction, label.direction) > PARALLEL or not 0 < along < line.length:
            continue
        ticks = _ticks(line, lines, height)
        low = max([0.0, *(tick for tick in ticks if tick < along)])
        high = min([line.length, *(tick for tick in ticks if tick > along)])
        if high - low > 2 * height and abs(along - (low + high) / 2) < max(0.15 * (high - low), 1.5 * height):
            ticked = all(any(abs(tick - end) < 0.05 * height for tick in ticks) for end in (low, high))
            found.append((line.part(low, high), ticked))
    return sorted(found, key=lambda each: each[0].distance(label.centre))


def _ticks(line: Segment, lines: Lines, height: float) -> list[float]:
    """Where short oblique strokes have their middles on a line."""
    stations = []
    for other in lines.near(line.shape, 0.05 * height):
        is_oblique = 0.4 < sine(line.direction, other.direction) < 0.95
        if is_oblique and other.length < 2.5 * height and line.distance(other.middle) < 0.05 * height:
            stations.append(line.local(other.middle).real)
    return stations


def layers_of(dimensions: Sequence[Dimension], segments: Iterable[Segment]) -> set[str]:
    """The layers that hold little but dimensions."""
    measured: Counter[str] = Counter()
    drawn: Counter[str] = Counter()
    for dimension in (each for each in dimensions if each.is_exploded):
        measured[dimension.line.layer] += round(1000 * dimension.line.length)
    for segment in segments:
        drawn[segment.layer] += round(1000 * segment.length)
    return {layer for layer, length in measured.items() if length > 0.4 * drawn[layer]}


def disagreements(dimensions: Sequence[Dimension], slabs: Sequence[Polygon]) -> list[tuple[int, Message]]:
    """The printed dimensions that the lines contradict, each with the index of a slab that it concerns."""
    typed = [dimension for dimension in dimensions if not dimension.automatic]
    found = []
    for dimension in typed:
        line = dimension.line
        # A drawing may print metres and centimetres side by side.
        unit = min((1.0, 0.01, 0.001), key=lambda unit: _mismatch(dimension.value * unit, line.length))
        printed = dimension.value * unit
        for index in _concerned(line, slabs):
            drawn = _clear_span(line, slabs[index]) or line.length
            if abs(printed - drawn) > 0.0101:
                message = Message("drawings.dimension", printed=dimension.text, drawn=round(drawn * 100, 1))
                found.append((index, message))
    return found


def _mismatch(first: float, second: float) -> float:
    return max(first / second, second / first)


def _concerned(line: Segment, slabs: Sequence[Polygon]) -> list[int]:
    """The slabs that a dimension runs over, or else the nearest of those that lie beside it."""
    shape = line.shape
    over = [index for index, slab in enumerate(slabs) if shape.intersects(slab)]
    over = [index for index in over if shape.intersection(slabs[index]).length > 2 * _MEANT]
    if over or line.length < 0.45:
        return over
    band = line.part(0.2 * line.length, 0.8 * line.length).band(2 * _FARTHEST)
    beside = {index: slab.distance(shape) for index, slab in enumerate(slabs) if band.intersects(slab)}
    nearest = [index for index, distance in beside.items() if distance < min(beside.values()) + 0.3]
    return [index for index in nearest if beside[index] < _NEAR or _ends_at_corners(line, slabs)]


def _ends_at_corners(line: Segment, slabs: Sequence[Polygon]) -> bool:
    """Whether both ends of a dimension are in line with slabs' corners, give or take a beam."""
    stations = [line.local(complex(x, y)).real for slab in slabs for x, y in slab.exterior.coords]
    return all(any(abs(station - end) < _BEAM for station in stations) for end in (0, line.length))


def _clear_span(line: Segment, slab: Polygon) -> float | None:
    """The slab's width along a dimension, if that runs from face to face."""
    if not slab.contains(point(line.middle)):
        return None
    longer = line.part(-2 * _MEANT, line.length + 2 * _MEANT)
    for chord in shapely.get_parts(longer.shape.intersection(slab)):
        if isinstance(chord, LineString):
            low, high = sorted(line.local(complex(*chord.coords[end])).real for end in (0, -1))
            if abs(low) < _MEANT and abs(high - line.length) < _MEANT:
                return high - low
    return None


def printed_per_unit(dimensions: Sequence[Dimension]) -> tuple[float, int] | None:
    """The usual ratio of the printed number to the drawn length, and how many dimensions have it."""
    ratios = agreeing([each.value / each.line.length for each in dimensions], 0.01)
    if not ratios or len(ratios) < len(dimensions) / 2:
        return None
    return median(ratios), len(ratios)
