"""A result in the terms of the design as it was stated, where outlines were checked as rectangles."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, TypeVar, cast

from checker.model.design import Design, Slab
from checker.model.geometry import Segment
from checker.model.memory import by_identity, itself, recalled
from checker.model.plan import EdgePart, FloorPlan, Outline, floor_plan_of
from checker.model.rectangles import compass_names, renamed, restated, with_sides_renamed
from checker.model.result import Finding, Result, SlabResult
from checker.model.terms import Edge, as_column_place
from checker.model.words import Message, bars_name, edge_name

if TYPE_CHECKING:
    from checker.model.schedule import FloorSchedule

T = TypeVar("T")
# Each side's name, by the edge that it was checked as.
Sides = Mapping[Edge, Edge]


def sides_by_edge(slab: Slab) -> dict[Edge, Edge]:
    """Empty unless the slab is an outline that is checked as a rectangle."""
    return {edge: side for side, edge in compass_names(slab).items()}


def as_stated(result: Result, stated: Design) -> Result:
    """The result of `restated(stated)`, with each slab's own keys and names."""
    sides = list(map(sides_by_edge, stated.slabs))
    plan = floor_plan_of(stated) if any(sides) else result.plan

    def slab_as_stated(index: int, slab: SlabResult) -> SlabResult:
        terms = stated.slabs[index], plan.outlines[index], sides[index]
        return recalled(
            ("as stated", index), lambda: (itself(slab), terms), lambda: _slab_as_stated(slab, *terms)
        )

    slabs = [slab_as_stated(index, slab) for index, slab in enumerate(result.slabs)]
    waivers = zip(restated(stated).waivers, stated.waivers, strict=True)
    unused = [own for checked, own in waivers if checked in result.unused_waivers]
    schedule = result.schedule
    if schedule and any(sides):
        schedule = partial(_schedule_as_stated, schedule, plan, sides)
    return replace(result, design=stated, plan=plan, slabs=slabs, unused_waivers=unused, schedule=schedule)


def _schedule_as_stated(
    checked: "Callable[[], list[FloorSchedule]]", plan: FloorPlan, sides: Sequence[Sides]
) -> "list[FloorSchedule]":
    def part_as_stated(part: EdgePart, segment: Segment | None) -> EdgePart:
        if not sides[part.slab] or segment is None:
            return part
        side = plan.outlines[part.slab].side(sides[part.slab][part.edge])
        start, end = sorted(map(side.along, segment))
        return EdgePart(part.slab, side.edge, start, end)

    floors = []
    for floor in checked():
        for run in floor.runs:
            run.spot = sides[run.slab].get(run.spot, run.spot)
        reactions = [
            replace(each, sides=tuple(part_as_stated(part, each.segment) for part in each.sides))
            for each in floor.reactions
        ]
        notes = [replace(note, words=worded(note.words, sides[note.slab])) for note in floor.notes]
        floors.append(replace(floor, reactions=reactions, notes=notes))
    return floors


@by_identity
def with_columns_as_places(slab: SlabResult) -> SlabResult:
    """The result with a column's id as the place of the findings on its bars, and their direction apart."""
    if not slab.slab.stands_on_columns:
        return slab
    findings = []
    for finding in slab.findings:
        column = as_column_place(finding.place) if finding.place in slab.places else None
        findings.append(replace(finding, place=column[0], direction=column[1]) if column else finding)
    return replace(slab, findings=findings)


def _slab_as_stated(checked: SlabResult, stated: Slab, outline: Outline, own: Sides) -> SlabResult:
    geometry = {key: getattr(stated, key) for key in ("outline", "at", "lx", "ly", "walls", "openings")}
    slab = checked.slab.model_copy(update=geometry | with_sides_renamed(checked.slab, own))
    places = renamed(checked.places, own)
    edges, neighbours = renamed(checked.edges, own), renamed(checked.neighbours, own)
    return replace(
        checked,
        slab=slab,
        outline=outline,
        edges={edge: edges[edge] for edge in outline.edges},
        neighbours={edge: neighbours[edge] for edge in outline.edges},
        places={place: places[place] for place in ("x", "y", *outline.edges, *places)},
        loads=[replace(item, label=worded(item.label, own)) for item in checked.loads],
        assumptions=[worded(words, own) for words in checked.assumptions],
        findings=[_finding_as_stated(finding, own) for finding in checked.findings],
    )


def _finding_as_stated(finding: Finding, own: Sides) -> Finding:
    """Its remedy already has the stated names, since it may change other slabs too."""
    place = finding.place and own.get(finding.place, finding.place)
    case = finding.case and finding.case._replace(words=worded(finding.case.words, own))
    return replace(finding, place=place, reason=worded(finding.reason, own), case=case)


def worded(words: T, sides: Sides) -> T:
    """Words, or an argument of some, with each edge and key under its side's name."""
    if isinstance(words, list | tuple):
        return cast(T, [worded(each, sides) for each in words])
    if not sides or not isinstance(words, Message):
        return words
    for edge, side in sides.items():
        for name in (edge_name, bars_name):
            if words == name(edge):
                return cast(T, name(side))
    arguments = {name: worded(value, sides) for name, value in words.arguments.items()}
    if isinstance(key := arguments.get("key"), str):
        arguments["key"] = ".".join(sides.get(step, step) for step in key.split("."))
    return cast(T, Message(words.key, **arguments))
