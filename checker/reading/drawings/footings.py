"""Tells the footings and pile caps that a plan draws on the beams' layer from the beams themselves."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import shapely
from shapely import Polygon

from checker.reading.drawings.columns import Column
from checker.reading.drawings.drawing import Label, Path
from checker.reading.drawings.geometry import Lines, Segment, extents, groups, neighbours, polygon, shapes
from checker.reading.drawings.strays import is_weighty_layer

# In m: the sides of a footing, and how far a corner of one may be from its column.
_LEAST = 0.4
_GREATEST = 5.0
_REACH = 1.8


def whole_footings(paths: Sequence[Path], columns: Sequence[Column]) -> dict[Path, Polygon]:
    """The squat closed outlines, polylines or loops of loose lines, round one column or two close ones."""
    loose = dict.fromkeys(line for path in paths if not path.closed for line in path.segments())
    loops = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(shapes(list(loose)))))
    paths = [*paths, *(Path("", tuple(complex(x, y) for x, y in loop.coords)) for loop in loops)]
    centres = [column.shape.centroid for column in columns]
    found = {}
    for path in paths:
        if not path.closed or not _LEAST < path.size < 1.5 * _GREATEST:
            continue
        shape = polygon(path.points)
        if not shape.is_valid or shape.area < 0.9 * shape.convex_hull.area:
            continue
        held = [each for each, is_in in zip(columns, shapely.contains(shape, centres), strict=True) if is_in]
        short, long = extents(shape)
        is_squat = short >= _LEAST and long <= min(_GREATEST, 3 * short)
        are_close = 1 <= len(held) <= 2 and held[0].shape.distance(held[-1].shape) <= _REACH
        if is_squat and are_close and shape.area > 1.2 * held[0].shape.area:
            found[path] = shape
    return found


def sure_footings(paths: Sequence[Path], columns: Sequence[Column], beam_layers: set[str]) -> list[Polygon]:
    """Those on the beams' layers, or round most columns on another. The rest may be walls or tanks."""
    by_layer: dict[str, list[Path]] = defaultdict(list)
    for path in paths:
        if not (path.filled or is_weighty_layer(path.layer)):
            by_layer[path.layer].append(path)
    centres = [column.shape.centroid for column in columns]
    found = []
    for layer, own in by_layer.items():
        outlines = list(whole_footings(own, columns).values())
        held = shapely.contains(shapely.union_all(outlines), centres).sum() if outlines else 0
        if layer in beam_layers or held > len(columns) / 2:
            found += outlines
    return found


def hiding(footings: Iterable[Polygon], faces: Sequence[Segment]) -> list[Column]:
    """The footings at whose sides the beams' faces stop, as they do at a column, and none runs in."""
    lines = Lines(faces)
    return [Column("", shape, "") for shape in footings if not lines.near(shape.buffer(-0.05), 0.0)]


def without_footings(
    lines: Sequence[Segment], columns: Sequence[Column], ids: Sequence[Label]
) -> list[Segment]:
    """The lines, less the groups that keep close to one column, as the loose sides of a footing do."""
    sections = shapely.STRtree([column.shape for column in columns])
    boxes = [label.box.centroid for label in ids]
    kept = []
    for group in groups(lines, neighbours(lines, 0.02)):
        hull = shapely.MultiLineString(shapes(group)).convex_hull
        corners = shapely.points(shapely.get_coordinates(hull))
        near = [columns[index].shape for index in sections.query(hull, "dwithin", distance=_REACH / 2)]
        is_footing = any(shapely.dwithin(corners, shape, _REACH).all() for shape in near)
        if not is_footing or shapely.contains(hull, boxes).any():
            kept += group
    return kept
