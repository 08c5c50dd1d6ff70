"""Which layers hold the beams, judged by what is drawn on them, and the layers that the user names."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import shapely

from checker.reading.drawings import notation
from checker.reading.drawings.dimensions import agreeing
from checker.reading.drawings.drawing import Label
from checker.reading.drawings.geometry import PARALLEL, Lines, Segment, point, polygons, shapes, sine
from checker.reading.drawings.opening import refusal
from checker.reading.importing.survey import LayerRole

Roles = dict[LayerRole, set[str]]

_HINTS: Mapping[LayerRole, str] = {
    "beams": r"VIGA|BEAM|(?<![A-Z])VIG(?![A-Z])",
    "columns": r"PILAR|COLUMN|(?<![A-Z])(PIL|COLS?)(?![A-Z])",
    "edges": r"LAJE|BORD[AO]|CONTORNO|SLAB|EDGE|VAZIO|FURO|BALANCO",
}
_ANNOTATION = r"TE?XT|COTA|DIM|EIXO|AXIS|HACH|HATCH|NOME|TITULO|ARMA|FERRO"


@dataclass(frozen=True, slots=True)
class Sighting:
    """Two parallel lines of one layer beside the label of a beam."""

    label: Label
    layer: str
    gap: float
    # From the label to the nearer line, in text heights.
    distance: float
    # Metres in a drawing unit, if the lines are the faces of a beam as wide as the label says.
    unit: float | None


def chosen(asked: Mapping[LayerRole, tuple[str, ...]], layers: set[str], name: str) -> Roles:
    """The layers that the user gave roles to, as the drawing spells them."""
    spelling = {layer.casefold(): layer for layer in layers}
    roles: Roles = {}
    for role, names in asked.items():
        for layer in names:
            if layer.strip().casefold() not in spelling:
                raise refusal(name, "unknown_layer", layer=layer, layers=in_order(layers))
            roles.setdefault(role, set()).add(spelling[layer.strip().casefold()])
    return roles


def in_order(layers: Iterable[str]) -> list[str]:
    return sorted(
        layers, key=lambda layer: (not layer.isdigit(), layer.zfill(9 * layer.isdigit()).casefold())
    )


def is_named_for(role: LayerRole, layer: str) -> bool:
    """Whether a layer's name hints at a role."""
    return bool(re.search(_HINTS[role], layer.upper())) and not is_annotation(layer)


def is_annotation(layer: str) -> bool:
    return bool(re.search(_ANNOTATION, layer.upper()))


def column_sizes(labels: Sequence[Label]) -> dict[Label, Label]:
    """The text that gives the size of each column's label, where there is one."""
    sizes = [each for each in labels if notation.size(each) and not notation.beam_id(each)]
    loose = [each for each in sizes if not notation.column_id(each)]
    tree = shapely.STRtree([each.box for each in loose])
    found = {}
    for label in labels:
        if not notation.column_id(label):
            continue
        if notation.size(label):
            found[label] = label
            continue
        near = [loose[i] for i in tree.query(label.box, predicate="dwithin", distance=1.5 * label.height)]
        near = [each for each in near if sine(each.direction, label.direction) < PARALLEL]
        if near:
            # Where both notations are in use, the stroke is the beams'.
            found[label] = min(near, key=lambda each: ("/" in each.text, label.gap(each)))
    return found


def beam_labels(labels: Sequence[Label]) -> list[Label]:
    """The texts that name a beam or give its size."""
    of_columns = set(column_sizes(labels).values())
    sized = {each for each in labels if notation.size(each) and not notation.column_id(each)} - of_columns
    # The size of a column's upper or lower length.
    sized = {each for each in sized if not re.search(r"\((SUP|INF)", each.plain)}
    return [label for label in labels if label in sized or notation.beam_id(label)]


def sightings(labels: Sequence[Label], lines: Lines) -> list[Sighting]:
    """For each label of a beam and each layer, the nearest pair of lines that run along the label."""
    found = []
    for label in beam_labels(labels):
        offsets: dict[str, set[float]] = {}
        for line in lines.near(label.centre, 9 * label.height):
            if sine(line.direction, label.direction) > 2 * PARALLEL or line.length < 5 * label.height:
                continue
            if -label.height < line.local(label.centre).real < line.length + label.height:
                foot = line.at(line.local(label.centre).real)
                offsets.setdefault(line.layer, set()).add(round(label.local(foot).imag - 0.5, 4))
        size = notation.size(label)
        for layer, across in offsets.items():
            nearest = sorted(across, key=abs)[:8]
            pairs = [(a, b) for a, b in combinations(nearest, 2) if abs(a - b) > 0.2 and abs(a) < 3.5]
            if pairs:
                first, second = min(pairs, key=lambda pair: abs(pair[0]) + abs(pair[0] - pair[1]))
                gap = abs(first - second) * label.height
                found.append(Sighting(label, layer, gap, abs(first), size.first / gap if size else None))
    return found


def beam_layers(seen: Sequence[Sighting], labels: Sequence[Label], lines: Lines) -> set[str]:
    """The layers of the beams' faces: those that explain the beams' labels, or else are named for beams."""
    layers: set[str] = set()
    left = [each for each in seen if not is_annotation(each.layer)]
    sized = [each for each in left if each.unit]
    left = sized or left
    units: list[float] = []
    while left:
        votes = {layer: _votes(left, layer, units) for layer in sorted({each.layer for each in left})}
        best = max(votes, key=lambda layer: (len(votes[layer]), is_named_for("beams", layer)))
        if not votes[best] or (layers and not sized):
            break
        if not layers:
            units = [each.unit for each in votes[best] if each.unit]
        layers.add(best)
        explained = {each.label for each in votes[best]}
        # A further layer counts only for labels that have no beam yet.
        explained |= {each.label for each in left if each.layer == best and each.distance < 2}
        left = [each for each in left if each.layer != best and each.label not in explained]
    named = {line.layer for line in lines.segments if is_named_for("beams", line.layer)}
    return (layers | named) or _enclosing(labels, lines)


def _votes(seen: Sequence[Sighting], layer: str, units: Sequence[float]) -> list[Sighting]:
    """The sightings on a layer that agree on a unit: that of `units`, if there are any."""
    own = [each for each in seen if each.layer == layer]
    units = units or agreeing([each.unit for each in own if each.unit], 0.02)
    if not units:
        return [each for each in own if each.distance < 2.5]
    low, high = min(units) * 0.99, max(units) * 1.01
    return [each for each in own if each.unit and low <= each.unit <= high]


def _enclosing(labels: Sequence[Label], lines: Lines) -> set[str]:
    """The layer that shuts the most labels of slabs each in a cell of its own."""
    places = [point(label.centre) for label in labels if notation.slab_id(label) or notation.thickness(label)]
    by_layer: dict[str, list[Segment]] = {}
    for line in lines.segments:
        by_layer.setdefault(line.layer, []).append(line)
    scores = {}
    for layer, segments in by_layer.items():
        if places and len(segments) < 5000 and not is_annotation(layer):
            noded = shapely.union_all(
                shapes([each.part(-0.01 * each.length, 1.01 * each.length) for each in segments])
            )
            cells = polygons(shapely.polygonize(shapely.get_parts(noded)))
            held = [cell for cell in cells if shapely.intersects(cell, places).any()]
            if held:
                scores[layer] = (len(held), -sum(cell.area for cell in held))
    return {max(scores, key=lambda layer: scores[layer])} if scores else set()
