"""A storey as floors of a design. Slabs that lie over each other, or far apart in height, are parted."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import shapely

from checker.model.geometry import TOLERANCE
from checker.model.words import Message, Words
from checker.reading.importing.axes import Supported, on_their_supports
from checker.reading.importing.beam_spans import BeamSpans
from checker.reading.importing.cores import with_cores_as_walls
from checker.reading.importing.load_path import hanging_bearers, pivoting_bearers, runs_along, straight_runs
from checker.reading.importing.members import Members
from checker.reading.importing.panels import Panel, panels_of
from checker.reading.importing.partings import mark_gaps_over_bearers, parted_by_twin_beams
from checker.reading.importing.slab_keys import angles_of, slab_keys
from checker.reading.importing.structure import Structure
from checker.reading.importing.survey import Storey
from checker.reading.importing.values import centimetres
from checker.reading.nodes import PlainData

# m. A slab this far from its storey's level is a floor of its own, such as a landing or a tank.
_OTHER_FLOOR = 0.7
# m. Slabs that are drawn to the outer faces of a beam run into each other by about this much.
_OVER_A_BEAM = 0.4
# m. A floor whose slabs are all modelled no lower than this lies under its finishes, and has no drop.
_SCREED = 0.105
# m. The least drop that a design file takes.
_LEAST_DROP = 0.01


@dataclass(slots=True)
class ImportedFloor:
    """The data of one floor. A slab's `confirm` holds its doubts as words."""

    name: str
    slabs: list[PlainData]
    beams: list[PlainData]
    columns: list[PlainData]
    notes: list[Words] = field(default_factory=list)


def floors_of(storey: Storey, notes: list[Words]) -> Iterator[ImportedFloor]:
    """A storey's floors, the main one first. What has no shape at all is added to the notes."""
    whole = with_cores_as_walls(Structure(storey.bearers, storey.columns))
    hanging = hanging_bearers(whole)
    structure = Structure(
        [each for index, each in enumerate(whole.bearers) if index not in hanging], whole.columns
    )
    panels = _named_panels(storey, structure, notes)
    _doubt_yielding_beams(panels, structure)
    for panel in panels:
        near = hanging.intersection(whole.bearers_near(panel.shape, 2 * TOLERANCE, panel.surveyed))
        if names := sorted({whole.bearers[index].id or "?" for index in near}):
            panel.doubts.append(Message("importing.hanging_beam", names=names[:5]))
    for number, group in enumerate(_by_level(panels)):
        name = storey.name
        if number:
            name = f"{name} ({-group[0].surveyed.drop + 0.0:+.2f} m)".strip()
        yield _floor(name, group, storey, structure)


def _doubt_yielding_beams(panels: Sequence[Panel], structure: Structure) -> None:
    """Doubts the slabs along a beam that is held too little to be a sure support."""
    runs = straight_runs(structure)
    pivoting = pivoting_bearers(runs, structure)
    spans = BeamSpans([run for run in runs if run.bearers.isdisjoint(pivoting)], structure)
    yielding = {
        "pivoting_beam": Structure([structure.bearers[index] for index in pivoting], []),
        "overhanging_beam": Structure(spans.long_overhangs(), []),
        "slender_beam": Structure(spans.long_spans(), []),
    }
    for panel in panels:
        for doubt, beams in yielding.items():
            near = [
                beams.bearers[each] for each in beams.bearers_near(panel.shape, 2 * TOLERANCE, panel.surveyed)
            ]
            if names := sorted({beam.id or "?" for beam in near if runs_along(beam, panel.shape)}):
                panel.doubts.append(Message(f"importing.{doubt}", names=names[:5]))


def _named_panels(storey: Storey, structure: Structure, notes: list[Words]) -> list[Panel]:
    """The panels, each with an id of its own."""
    counts = Counter(slab.id.strip() for slab in storey.slabs)
    taken = set(counts)
    seen = set()
    panels: list[Panel] = []
    shapeless = []
    for slab in storey.slabs:
        name = written = slab.id.strip()
        copy = 1
        while not name or (written in seen and name in taken):
            name = f"{written} ({copy + 1})" if written else f"L?{copy}"
            copy += 1
            if not written and name in taken:
                name = ""
        seen.add(written)
        taken.add(name)
        parts = panels_of(slab, name, structure)
        for panel in parts:
            if not written:
                panel.doubts.append(Message("importing.no_id"))
            elif counts[written] > 1:
                panel.doubts.append(Message("importing.repeated_id", id=written, count=counts[written]))
        if len(parts) > 1:
            notes.append(Message("importing.cut_into_bays", id=name, count=len(parts)))
        elif not parts:
            shapeless.append(name)
        panels += parts
    if shapeless:
        # It cannot stand in the file, so the floor must not pass without it.
        words = Message("importing.no_shape", ids=shapeless[:20])
        notes.append(words)
        for panel in panels:
            panel.doubts.append(words)
    return panels


def _by_level(panels: Sequence[Panel]) -> list[list[Panel]]:
    """The panels in groups that can each be one plan, in the file's order within each."""
    shapes = [panel.shape for panel in panels]
    tree = shapely.STRtree(shapes)
    groups: list[list[int]] = []
    for number in sorted(range(len(panels)), key=lambda each: round(abs(panels[each].surveyed.drop), 2)):
        panel, drop = panels[number], panels[number].surveyed.drop
        near = (int(other) for other in tree.query(shapes[number], "intersects") if other != number)
        over = {other for other in near if _lie_over_each_other(shapes[number], shapes[other])}
        for other in (panels[other] for other in sorted(over)):
            if abs(other.surveyed.drop - drop) < (panel.surveyed.h or _OVER_A_BEAM):
                panel.doubts.append(Message("importing.overlaps", other=other.id))
        for group in groups:
            if abs(panels[group[0]].surveyed.drop - drop) <= _OTHER_FLOOR and over.isdisjoint(group):
                group.append(number)
                break
        else:
            groups.append([number])
    return [[panels[number] for number in sorted(group)] for group in groups]


def _lie_over_each_other(first: shapely.Polygon, second: shapely.Polygon) -> bool:
    shared = first.intersection(second)
    return shared.area > min(first.area, second.area) / 2 or not shared.buffer(-_OVER_A_BEAM / 2).is_empty


def _floor(name: str, panels: Sequence[Panel], storey: Storey, structure: Structure) -> ImportedFloor:
    slabs, axes = on_their_supports(panels, structure)
    mark_gaps_over_bearers(slabs, structure)
    members = Members(slabs, structure, axes)
    data = []
    for number, (slab, angle) in enumerate(zip(slabs, angles_of(slabs), strict=True)):
        data.append(slab_keys(slab, angle, storey, structure, number in members.on_columns))
    _add_drops(slabs, data)
    floor = ImportedFloor(name, data, members.beams, members.columns)
    if pairs := parted_by_twin_beams(slabs):
        floor.notes.append(Message("importing.twin_beams", pairs=pairs))
    for slab, keys in zip(slabs, data, strict=True):
        keys["confirm"] = list(dict.fromkeys(slab.panel.doubts))
    return floor


def _add_drops(slabs: Sequence[Supported], data: Sequence[PlainData]) -> None:
    """A design measures drops from its highest slab, and takes them as filled unless it is told otherwise."""
    drops = [slab.panel.surveyed.drop for slab in slabs]
    highest, usual = min(drops), min(drops, key=abs)
    is_stated = all(slab.panel.surveyed.is_drop_stated for slab in slabs)
    if (0 if is_stated else _SCREED) < highest <= _OTHER_FLOOR:
        highest = usual = 0.0
    for slab, keys, drop in zip(slabs, data, drops, strict=True):
        if highest > _OTHER_FLOOR:
            slab.panel.doubts.append(Message("importing.far_below", depth=round(drop, 2)))
        if drop - highest < _LEAST_DROP / 2:
            continue
        keys["drop"] = centimetres(max(drop - highest, _LEAST_DROP))
        if drop - usual < _LEAST_DROP / 2:
            keys.setdefault("fill", 0)
        elif "fill" not in keys:
            slab.panel.doubts.append(Message("importing.drop_filled", drop=float(keys["drop"])))
