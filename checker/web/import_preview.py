"""What the page draws of an import: the slabs as they were understood, and the file's own lines."""

import math
from collections.abc import Sequence
from statistics import median

from checker.model.geometry import Point, Rect, turned
from checker.model.terms import Lang, numbered_sides
from checker.reading.importing.imported import doubt_text
from checker.reading.importing.survey import Stroke
from checker.web.exchange import Data

# Of all floors together. A browser draws this many at once, and can usually keep them.
MOST_POINTS = 60_000
_AROUND = ("south", "east", "north", "west")
# The size that lines of unknown scale are brought to: that of a floor, in m.
_NOMINAL_SIZE = 30


def slab_preview(slab: Data, lang: Lang) -> Data:
    """A slab of an import's data, with its sides as they lie on the plan."""
    from shapely import Polygon
    from shapely.ops import polylabel

    angle = slab.get("angle", 0)
    corners: list[Point]
    if "outline" in slab:
        corners = [(x, y) for x, y in slab["outline"]]
        names = numbered_sides(len(corners))
        shape = Polygon(corners)
        inmost = polylabel(shape, 0.05) if shape.is_valid else shape.envelope.centroid
        width = 2 * shape.exterior.distance(inmost)
        centre, room = (inmost.x, inmost.y), (width, width)
    else:
        (west, south), lx, ly = slab["at"], slab["lx"], slab["ly"]
        own = [turned(point, angle) for point in ((0, 0), (lx, 0), (lx, ly), (0, ly), (lx / 2, ly / 2))]
        *corners, centre = [(west + x, south + y) for x, y in own]
        names = _AROUND
        room = (lx, ly) if not angle else (min(lx, ly), min(lx, ly))
    ribs = slab.get("ribs")
    along = ribs.get("directions") if isinstance(ribs, dict) else None
    return {
        "id": slab["id"],
        "h": slab.get("h"),
        "outline": corners,
        "supports": [slab.get("edges", {}).get(name, "simple") for name in names],
        "centre": centre,
        "room": room,
        "ribs_angle": {"x": angle, "y": angle + 90}.get(along or ""),
        "doubts": [doubt_text(doubt, lang) for doubt in slab["confirm"]],
    }


def lines_preview(strokes: Sequence[Stroke], most_points: int) -> Data:
    """The lines by layer, to the millimetre. Where they have too many points, the smallest are left out."""
    distinct = dict.fromkeys((stroke.layer, _rounded(stroke.points)) for stroke in strokes)
    drawn = [(layer, points) for layer, points in distinct if len(points) > 1]
    layers: dict[str, list[tuple[Point, ...]]] = {}
    left_out = 0
    for layer, points in sorted(drawn, key=lambda line: -_size(line[1]) / len(line[1])):
        if len(points) > most_points:
            left_out += 1
            continue
        most_points -= len(points)
        layers.setdefault(layer, []).append(points)
    return {"layers": list(layers.items()), "left_out": left_out}


def at_nominal_size(strokes: Sequence[Stroke]) -> list[Stroke]:
    """Lines of unknown scale, brought round the origin. A stray one far away does not shrink the rest."""
    starts = [stroke.points[0] for stroke in strokes]
    if not starts:
        return []
    middle = median(x for x, _ in starts), median(y for _, y in starts)
    spread = median(math.dist(start, middle) for start in starts)
    factor = _NOMINAL_SIZE / (3 * spread or max(_size(stroke.points) for stroke in strokes) or 1)
    return [
        Stroke(
            each.layer, tuple(((x - middle[0]) * factor, (y - middle[1]) * factor) for x, y in each.points)
        )
        for each in strokes
    ]


def _rounded(points: Sequence[Point]) -> tuple[Point, ...]:
    kept: list[Point] = []
    for x, y in points:
        point = round(x, 3), round(y, 3)
        if math.isfinite(x + y) and point not in kept[-1:]:
            kept.append(point)
    return tuple(kept)


def _size(points: Sequence[Point]) -> float:
    box = Rect.around(points)
    return math.hypot(box.width, box.depth)
