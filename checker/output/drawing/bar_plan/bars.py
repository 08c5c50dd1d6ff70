"""A run's lines and figures: one bar with its legs and reach, and the band that it stands for."""

from collections.abc import Iterator, Sequence
from functools import partial

from checker.model.geometry import Point, Rect, Segment, turned
from checker.model.plan import Side
from checker.model.plan.projecting import first_hit
from checker.model.polygons import segments_of, signed_area
from checker.model.terms import AXES
from checker.output.drawing import signs
from checker.output.drawing.bar_plan.draughting import Block, Draughtsman
from checker.output.drawing.bar_plan.drawn_run import DrawnRun
from checker.output.drawing.bar_plan.figures import EXTENSION, NUMBER_SIZE, Label, Line, text_width
from checker.output.drawing.bar_plan.room import Box
from checker.output.run_callouts import centimetres

# In pixels.
_SHORTEST_HOOK = 3.4
_SECOND_STROKE = 4
_ARROW = 6
_RING = 3.0
_SHORTEST_RANGE = 20
_STIRRUP_TICKS = 24
# In metres: a range line nearer than this to a support's axis would be drawn on its beam.
_OFF_SUPPORT = 0.16
# Where a range line may cross its bar, best first.
_RANGE_SHARES = (0.2, 0.8, 0.12, 0.88, 0.3, 0.7, 0.4, 0.6, 0.06, 0.94)


def draw_bar(draughtsman: Draughtsman, bar: DrawnRun, across: float) -> None:
    """Draws the bar at a position of its band, and asks for its figures."""
    run, pixel = bar.run, draughtsman.pixel
    start, end = bar.along_at(across)
    points = [bar.point(start, across), bar.point(end, across)]
    below = -_SECOND_STROKE * pixel
    if run.bars.mesh:
        draughtsman.thin("ranges", bar.area, closed=True)
    if run.spot == "stirrups":
        for step in range(_STIRRUP_TICKS + 1):
            at = start + (end - start) * step / _STIRRUP_TICKS
            tick = bar.point(at, across, -1.4 * pixel), bar.point(at, across, 1.4 * pixel)
            draughtsman.line(Line(bar.layer, tick), None)
    elif bar.is_hairpin:
        outer, inner = (start, end) if bar.opens_forwards else (end, start)
        corners = (inner, 0.0), (outer, 0.0), (outer, below), (inner, below)
        points = [bar.point(at, across, lift) for at, lift in corners]
    first, last = (_hook_lift(bar, leg, pixel) for leg in run.hooks)
    if first:
        points.insert(0, bar.point(start, across, first))
    if last:
        points.append(bar.point(end, across, last))
    draughtsman.line(Line(bar.layer, tuple(points)))
    if run.shift:
        other = bar.point(start + run.shift, across, below), bar.point(end + run.shift, across, below)
        draughtsman.line(Line(bar.layer, other))
    _dimension(draughtsman, bar, across)
    _write_legs(draughtsman, bar, across)


def _hook_lift(bar: DrawnRun, leg: float, pixel: float) -> float:
    """A leg is drawn laid flat: down from a top bar, and up from a bottom one."""
    if not leg:
        return 0.0
    return max(leg, _SHORTEST_HOOK * pixel) * (-1 if bar.run.face == "top" else 1)


def _dimension(draughtsman: Draughtsman, bar: DrawnRun, across: float) -> None:
    lift = -(EXTENSION + (_SECOND_STROKE if bar.run.shift else 0)) * draughtsman.pixel
    for part in bar.reaches(across):
        low, high = part
        points = bar.point(low, across), bar.point(high, across)
        line = bar.point(low, across, lift), bar.point(high, across, lift)
        draughtsman.dimension(points, line, bar.true_length(part))


def _write_legs(draughtsman: Draughtsman, bar: DrawnRun, across: float) -> None:
    """Asks for the length of each leg, and of the straight part where no dimension gives it."""
    run, pixel = bar.run, draughtsman.pixel
    start, end = bar.along_at(across)

    def write(length: float, places: Sequence[Point]) -> None:
        text = centimetres(round(length, 3), draughtsman.words)

        def blocks() -> Iterator[Block]:
            for along, lift in places:
                yield [Label("legs", text, bar.point(along, across, lift), NUMBER_SIZE * pixel, bar.angle)]

        draughtsman.write(next(blocks()), blocks, None)

    for at, way, leg in zip((start, end), (-1, 1), run.hooks, strict=True):
        if leg:
            half = text_width(centimetres(leg, draughtsman.words)) * NUMBER_SIZE / 2
            beside, middle = (half + 3.5) * pixel * way, _hook_lift(bar, leg, pixel) / 2
            lifts = [step * pixel for step in (7.5, -7.5, 12, -12)]
            outside = [(at + beside, lift) for lift in (middle, *lifts)]
            write(leg, [*outside, *((at - beside, lift) for lift in lifts[:2])])
    is_dimensioned = run.spot not in AXES and bar.reaches(across)
    if any(run.hooks) and not is_dimensioned and not run.bars.shortest:
        shares = (0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85)
        lifts = [-(7.5 + (_SECOND_STROKE if run.shift else 0)) * pixel, 7.5 * pixel]
        write(end - start, [(start + share * (end - start), lift) for lift in lifts for share in shares])


def draw_range(draughtsman: Draughtsman, bar: DrawnRun, across: float) -> None:
    """Draws an arrow across the band that the bars are spread over, with a ring where it meets its bar."""
    run, pixel = bar.run, draughtsman.pixel
    if run.laid and not run.bars.mesh and (run.bars.shortest or bar.passes_a_corner):
        # A line through the ends of all the bars shows where they lie, and how they vary.
        tips = [[bar.point(along[end], at) for at, along in run.laid] for end in (0, 1)]
        draughtsman.thin("ranges", [*tips[0], *reversed(tips[1])], closed=True)
    if run.bars.mesh or bar.band_width < _SHORTEST_RANGE * pixel:
        return
    shares = list(_RANGE_SHARES)
    if (support := bar.support) is not None:
        start, end = bar.along_at(across)
        shares = [at for at in shares if abs(start + at * (end - start) - support) > _OFF_SUPPORT] or shares
    least, best = float("inf"), _range_at(bar, across, shares[0])
    for share in shares:
        points = _range_at(bar, across, share)
        if (cost := _range_cost(draughtsman, points)) < least:
            least, best = cost, points
        if not least:
            break
    first, crossing, last = best
    draughtsman.planned.take(Box.along("faint", first, last, 2 * pixel))
    draughtsman.thin("ranges", best)
    for tip, tail in (first, last), (last, first):
        arrow = Side("", tip, tail)
        barbs = (arrow.point(_ARROW * pixel, side * _ARROW * pixel / 3) for side in (1, -1))
        draughtsman.thin("ranges", (next(barbs), tip, next(barbs)))
    ring = (turned((_RING * pixel, 0.0), angle) for angle in range(0, 360, 45))
    points_of_ring = tuple((crossing[0] + x, crossing[1] + y) for x, y in ring)
    draughtsman.line(Line("ranges", points_of_ring, closed=True), None)


def _range_at(bar: DrawnRun, across: float, share: float) -> tuple[Point, Point, Point]:
    """A range line's ends, and between them where it meets its bar. It is square to the bars if it can be."""
    positions = bar.run.band[0], across, bar.run.band[1]
    extents = [bar.along_at(at) for at in positions]
    common = max(start for start, _ in extents), min(end for _, end in extents)
    if common[0] < common[1]:
        extents = [common] * 3
    first, crossing, last = (
        bar.point(start + share * (end - start), at)
        for at, (start, end) in zip(positions, extents, strict=True)
    )
    return first, crossing, last


def _range_cost(draughtsman: Draughtsman, points: Sequence[Point]) -> float:
    """How many texts a range line would meet, and how many lines it would run along."""
    box = Box.along("faint", points[0], points[-1], 2 * draughtsman.pixel)
    texts = [other for other in draughtsman.inked.under(box) if other.kind == "text"]
    lines = [other for other in draughtsman.planned.under(box) if other.kind != "text"]
    crossed = sum(3 if box.is_parallel_to(other) else 1 for other in texts)
    return crossed + 2 * sum(map(box.is_parallel_to, lines))


def draw_corner(draughtsman: Draughtsman, bar: DrawnRun) -> None:
    """Draws the area of corner steel with a bar each way. It has room only for its mark."""
    points, pixel = bar.area, draughtsman.pixel
    draughtsman.thin(bar.layer, points, closed=True)
    for line in signs.diagonals(points) if bar.run.bars.mesh else _cross(bar):
        draughtsman.thin("ranges", line)
    draughtsman.planned.take(Box.over("text", Rect.around(points)))
    centre = _centre(points)
    mark = Label("failing" if bar.fails else "callouts", bar.run.mark, centre, NUMBER_SIZE * pixel)
    draughtsman.write([mark], partial(_round_about, mark, 5 * pixel), centre)


def _round_about(label: Label, step: float) -> Iterator[Block]:
    for distance in (step, 2 * step):
        yield from ([label.moved(turned((distance, 0.0), angle))] for angle in range(0, 360, 45))


def _centre(points: Sequence[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return sum(xs) / len(xs), sum(ys) / len(ys)


def _cross(bar: DrawnRun) -> list[Segment]:
    """A bar each way through the middle of corner steel, as far as its area goes."""
    points = bar.area
    (x, y), sides = _centre(points), [Side("", *segment) for segment in segments_of(points)]
    if signed_area(points) < 0:
        sides = [Side("", side.end, side.start) for side in sides]
    ends = []
    for quarter in (0, 180, 90, 270):
        way = turned((1.0, 0.0), bar.angle + quarter)
        distance = first_hit(sides, (x, y), way).distance
        ends.append((x + distance * way[0], y + distance * way[1]))
    return [(ends[0], ends[1]), (ends[2], ends[3])]
