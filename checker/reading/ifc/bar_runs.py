"""The straight, level runs of the modelled bars."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import ifcopenshell.util.element
import numpy as np
from shapely import LineString

from checker.model.units import from_unit
from checker.reading.ifc.bar_steel import Steel, steel_of
from checker.reading.ifc.conventions import speaks_of
from checker.reading.ifc.model_file import Entity
from checker.reading.ifc.placements import Placements, coordinates, moved
from checker.reading.ifc.plane import HAIR, Array, angle_of, direction, normal
from checker.reading.ifc.properties import Property, properties_of
from checker.reading.ifc.solids import Shapes, Solid, body_of
from checker.reading.spelling import fold

# In m: a shorter run is a hook or the leg of a stirrup.
_LEAST_RUN = 0.25
_DIAMETERS = (0.003, 0.041)
_STEEPEST = 0.02
# In m: the most by which the ends of a level run differ.
_SAG = 0.006
# As in TQS's `1 P11 Ø10.00 C=874.00`, and in Revit's `Rebar Bar:6.3 CA-50`.
_NAMED_DIAMETER = re.compile(
    r"[øØφ⌀] ?(\d{1,2}(?:[.,]\d+)?)|(?:^|: ?)(\d{1,2}(?:[.,]\d+)?) ?(?:mm ?)?CA[- ]?\d"
)
_NAMED_LENGTH = re.compile(r"\bC ?= ?(\d+(?:[.,]\d+)?)")
_DIAMETER_NAMES = ("bitola", "diametro", "diametrobarra", "diametronominal", "nominaldiameter", "bardiameter")
_NOMINAL = ("NominalDiameter", "LongitudinalBarNominalDiameter", "TransverseBarNominalDiameter")


class Hook(NamedTuple):
    """What goes on past the end of a run."""

    length: float = 0.0
    # How far its bend takes it on in the run's direction.
    reach: float = 0.0


class Whole(NamedTuple):
    """The bar that a run is a piece of: its name, or else its number in the file, and its stated length."""

    mark: str | int = ""
    length: float = math.inf


_UNNAMED = Whole()
_STRAIGHT = Hook()
_UNSTATED = Steel()


@dataclass(frozen=True, eq=False)
class Run:
    """A straight, level stretch of a bar, along its centre."""

    start: Array
    end: Array
    level: float
    diameter: float
    before: Hook = _STRAIGHT
    after: Hook = _STRAIGHT
    steel: Steel = _UNSTATED
    whole: Whole = _UNNAMED

    @cached_property
    def angle(self) -> float:
        return angle_of(self.end - self.start)

    @cached_property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def middle(self) -> Array:
        return (self.start + self.end) / 2

    @cached_property
    def plan(self) -> LineString:
        return LineString([self.start, self.end])

    @property
    def size(self) -> tuple[float, str]:
        """Its diameter in mm, and its steel."""
        return round(self.diameter * 1000, 1), self.steel.grade

    def facing(self, along: Array) -> "Run":
        """The same run, with its ends in the order of a direction."""
        if (self.end - self.start) @ along >= 0:
            return self
        return replace(self, start=self.end, end=self.start, before=self.after, after=self.before)


def runs_of(bar: Entity, shapes: Shapes, placements: Placements) -> list[Run] | None:
    """The runs of a bar or a mesh. None if its shape cannot be read."""
    description = bar.Description or ""
    if speaks_of("not_slab_bar", description) and not speaks_of("slab", description):
        return []
    body = body_of(bar)
    if body is None:
        return None
    scaled = np.diag([shapes.unit] * 3 + [1.0]) @ placements.of(bar.ObjectPlacement)
    properties = properties_of(bar)
    stated = _stated_diameters(bar, properties, shapes.unit)
    try:
        lines = list(_centre_lines(body.Items, scaled, placements))
        runs = [run for points, size in lines for run in _level_runs(points, _nominal(size, stated))]
    except _NotSwept:
        solid = shapes.solid(bar)
        if solid is None:
            return None
        runs = _runs_in(solid, min(stated, default=None))
    runs = [run for run in runs if _DIAMETERS[0] <= run.diameter <= _DIAMETERS[1]]
    if not runs:
        return []
    steel, whole = steel_of(bar, properties), _whole_of(bar)
    return [replace(run, steel=steel, whole=whole) for run in runs]


def _whole_of(bar: Entity) -> Whole:
    """Pieces in several elements are told by a name that gives a length."""
    found = _NAMED_LENGTH.search(bar.Name or "")
    if found is None:
        return Whole(bar.id())
    length = from_unit(float(found[1].replace(",", ".")), "cm")
    return Whole(_NAMED_LENGTH.sub("", bar.Name).strip(), length or math.inf)


def _are_pieces(first: Run, second: Run) -> bool:
    """Whether runs that meet end to end are one bar, which is then no longer than its name says."""
    length = first.before.length + first.length + second.length + second.after.length
    fits = length <= min(first.whole.length, second.whole.length) + _LEAST_RUN
    return fits and first.whole.mark == second.whole.mark and not (first.after.length or second.before.length)


def whole_runs(runs: Sequence[Run]) -> list[Run]:
    """The runs, with the pieces of one bar joined end to end, and bars that are modelled twice taken once."""
    lines: dict[tuple[object, ...], list[Run]] = defaultdict(list)
    levels: dict[tuple[object, ...], float] = {}
    for run in sorted(runs, key=lambda run: run.level):
        alike = round(run.angle) % 180, run.size
        # Two bars cannot lie within each other.
        if run.level - levels.setdefault(alike, run.level) > run.diameter / 2:
            levels[alike] = run.level
        lines[*alike, levels[alike]].append(run)
    whole = []
    for parallel in lines.values():
        along = direction(parallel[0].angle)
        for in_line in _in_lines([run.facing(along) for run in parallel]):
            last, *others = sorted(in_line, key=lambda run: float(run.start @ along))
            for run in others:
                if _are_pieces(last, run) and abs((run.start - last.end) @ along) < 0.01:
                    last = replace(last, end=run.end, after=run.after)
                elif math.dist(run.start, last.start) + math.dist(run.end, last.end) > 0.01:
                    whole.append(last)
                    last = run
            whole.append(last)
    return whole


def _in_lines(runs: list[Run]) -> list[list[Run]]:
    """Parallel runs, grouped by the line that they lie on."""
    first = runs[0]
    across = normal((first.end - first.start) / first.length)
    groups: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: float(run.middle @ across)):
        if not groups or (run.middle - groups[-1][0].middle) @ across > max(HAIR, run.diameter / 2):
            groups.append([])
        groups[-1].append(run)
    return groups


class _NotSwept(Exception):
    """A bar is not a disk swept along a curve that is read here."""


def _centre_lines(
    items: Sequence[Entity], matrix: Array, placements: Placements
) -> Iterator[tuple[Array, float]]:
    """The points along each bar, and its diameter. Building the solids of thousands of bars takes minutes."""
    for item in items:
        if item.is_a("IfcMappedItem"):
            mapped = item.MappingSource.MappedRepresentation.Items
            yield from _centre_lines(mapped, matrix @ placements.of_mapping(item), placements)
        elif item.is_a("IfcSweptDiskSolid"):
            scale = math.hypot(*matrix[:3, 0])
            yield moved(_points(item.Directrix, placements), matrix), 2 * item.Radius * scale
        else:
            raise _NotSwept


def _points(curve: Entity, placements: Placements) -> Array:
    """Points along a curve. A bend is given by its ends, and perhaps its middle."""
    if curve.is_a("IfcIndexedPolyCurve"):
        points = np.array(curve.Points.CoordList)
        if segments := curve.Segments:
            points = points[[number - 1 for segment in segments for number in segment[0]]]
        return np.pad(points, ((0, 0), (0, 1))) if points.shape[1] == 2 else points
    if curve.is_a("IfcPolyline"):
        return np.array([coordinates(each) for each in curve.Points])
    if not curve.is_a("IfcCompositeCurve"):
        return _line(curve)
    stretches = []
    for segment in curve.Segments:
        parent = segment.ParentCurve
        # The gap that a bend leaves between its neighbours is its chord.
        if not (parent.is_a("IfcTrimmedCurve") and parent.BasisCurve.is_a("IfcConic")):
            stretches.append(_points(parent, placements)[:: 1 if segment.SameSense else -1])
    if not stretches:
        raise _NotSwept
    return np.concatenate(stretches)


def _line(curve: Entity) -> Array:
    if not (curve.is_a("IfcTrimmedCurve") and curve.BasisCurve.is_a("IfcLine")):
        raise _NotSwept
    origin, vector = coordinates(curve.BasisCurve.Pnt), curve.BasisCurve.Dir
    step = coordinates(vector.Orientation)
    step *= vector.Magnitude / np.linalg.norm(step)
    trims = (curve.Trim1[0], curve.Trim2[0])
    return np.array(
        [coordinates(at) if at.is_a("IfcCartesianPoint") else origin + at[0] * step for at in trims]
    )


def _level_runs(points: Array, diameter: float) -> list[Run]:
    corners = _corners(points.tolist())
    lengths = [math.dist(start, end) for start, end in pairwise(corners)]
    runs = []
    for number, length in enumerate(lengths):
        start, end = corners[number : number + 2]
        if length >= _LEAST_RUN and abs(end[2] - start[2]) <= min(_STEEPEST * length, _SAG):
            before = Hook(sum(lengths[:number]), _reach(corners[:number], end, start))
            after = Hook(sum(lengths[number + 1 :]), _reach(corners[number + 2 :], start, end))
            level = (start[2] + end[2]) / 2
            runs.append(Run(np.array(start[:2]), np.array(end[:2]), level, diameter, before, after))
    return runs


def _reach(points: list[list[float]], start: list[float], end: list[float]) -> float:
    """How far any of some points lies past the end of a run, on the plan."""
    x, y = end[0] - start[0], end[1] - start[1]
    past = ((point[0] - end[0]) * x + (point[1] - end[1]) * y for point in points)
    return max([0.0, *past]) / math.hypot(x, y)


def _corners(points: list[list[float]]) -> list[list[float]]:
    """The points at which a line turns."""
    corners = points[:1]
    for each in points[1:]:
        if math.dist(each, corners[-1]) < 1e-5:
            continue
        if len(corners) > 1:
            detour = math.dist(corners[-2], corners[-1]) + math.dist(corners[-1], each)
            if detour - math.dist(corners[-2], each) < 1e-6:
                corners.pop()
        corners.append(each)
    return corners


def _stated_diameters(bar: Entity, properties: Sequence[Property], unit: float) -> list[float]:
    """The diameters of a mesh's wires, or the least that a bar's name, attributes and properties state."""
    owners = bar, ifcopenshell.util.element.get_type(bar)
    sizes = [(getattr(owner, name, None) or 0.0) * unit for owner in owners for name in _NOMINAL]
    for found in _NAMED_DIAMETER.findall(bar.Name or ""):
        sizes.append(float("".join(found).replace(",", ".")) / 1000)
    for each in properties:
        if each.number and fold(each.name) in _DIAMETER_NAMES:
            # Exporters write it in mm, whatever the file's unit.
            sizes.append(each.number / 1000 if each.number >= 3 else each.number * unit)
    sizes = sorted(size for size in sizes if _DIAMETERS[0] <= size <= _DIAMETERS[1])
    return sizes if bar.is_a("IfcReinforcingMesh") else sizes[:1]


def _nominal(modelled: float, stated: Sequence[float]) -> float:
    """A bar may be modelled over its ribs, so it is the thickest stated size that fits in its solid."""
    return max((size for size in stated if size <= modelled + 1e-5), default=modelled)


def _runs_in(solid: Solid, diameter: float | None) -> list[Run]:
    """The runs of a bar that is given by its surface: each is a bundle of long, level edges."""
    edges = np.concatenate([solid.triangles[:, pair] for pair in ([0, 1], [1, 2], [2, 0])])
    spans = edges[:, 1] - edges[:, 0]
    lengths = np.linalg.norm(spans, axis=1)
    edges = edges[(lengths >= _LEAST_RUN) & (np.abs(spans[:, 2]) <= _STEEPEST * lengths + _DIAMETERS[1] / 2)]
    runs = []
    while len(edges):
        first, second = edges[0]
        reach = 1.5 * (diameter or _DIAMETERS[1] / 2)
        forward = np.linalg.norm(edges - [first, second], axis=2).max(axis=1) < reach
        backward = np.linalg.norm(edges - [second, first], axis=2).max(axis=1) < reach
        bundle = np.concatenate([edges[forward], edges[backward][:, ::-1]])
        edges = edges[~(forward | backward)]
        rims = [np.unique(np.round(bundle[:, end], 6), axis=0) for end in (0, 1)]
        start, end = (rim.mean(axis=0) for rim in rims)
        along = (end - start) / math.dist(start, end)
        measured = 2 * float(np.linalg.norm(np.cross(rims[0] - start, along), axis=1).max())
        if abs(along[2]) <= _STEEPEST:
            runs.append(Run(start[:2], end[:2], float(start[2] + end[2]) / 2, diameter or measured))
    return runs
