"""The floor plan of a design. It is the only place that decides who adjoins whom."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.model.design import Design, Slab, Source
from checker.model.geometry import TOLERANCE, Segment, uncovered
from checker.model.members import Beam, Column
from checker.model.plan.frame import (
    Bearing,
    Rim,
    aligned,
    bearing_under,
    idle_members,
    lies_under,
    line_of,
    narrowly_misses,
)
from checker.model.plan.joints import EdgePart, Joint, is_cantilever
from checker.model.plan.named_joints import named_joints
from checker.model.plan.notches import free_in_notch
from checker.model.plan.outline import Outline, Side, line_and_extent
from checker.model.plan.placed_joints import placed_joints
from checker.model.plan.plates import Plate, plates_of, rests_on_skew_beam, runs_along_axes
from checker.model.plan.seams import is_bare, seams_among
from checker.model.plan.snapping import snapped
from checker.model.segments import Line, Region
from checker.model.terms import OPPOSITE, Edge, Method


@dataclass(frozen=True, slots=True)
class Floor:
    """The slabs of one storey, by their index in the design, and what they stand on."""

    name: str
    slabs: tuple[int, ...]
    # Where two slabs meet.
    joints: tuple[Joint, ...]
    # A beam or column that names no floor stands on every floor. Those near an edge have been moved onto it.
    beams: tuple[Beam, ...]
    columns: tuple[Column, ...]
    # Those that carry nothing, and those that name a floor which no slab has.
    idle: tuple[Beam | Column, ...]
    stray: tuple[Beam | Column, ...]
    # The methods that its placed slabs need.
    methods: frozenset[Method]
    # The plate of each placed slab.
    plates: Mapping[int, Plate]

    def beam_under(self, joint: Joint) -> Beam | None:
        """The first stated beam that runs the whole length of a joint."""
        return None if joint.segment is None else self.beam_along(joint.segment)

    def beam_along(self, segment: Segment) -> Beam | None:
        """The first stated beam that runs the whole length of a stretch of the plan."""
        return next((beam for beam in self.beams if all(map(line_of(beam).is_near, segment))), None)

    def needs_mesh(self, index: int, slab: Slab, outline: Outline) -> bool:
        """Whether a slab is irregular, or asks for a method that cannot take what it stands on as a grid."""
        if not slab.is_plain_rectangle:
            return True
        plate = self.plates.get(index)
        if plate is None or plate.is_rectangular:
            return False
        if slab.method_needed == "grillage":
            return rests_on_skew_beam(outline, plate.beams, self.columns)
        return slab.method_needed == "floor"

    @property
    def member_lines(self) -> list[Line]:
        """The axes of its beams and the centres of its columns."""
        return [*map(line_of, self.beams), *map(line_of, self.columns)]


@dataclass(frozen=True, slots=True)
class FloorPlan:
    """Every floor of a design. No change of thickness, bars, materials or loads alters it."""

    ids: tuple[str, ...]
    # Each slab's use and occupancy.
    uses: tuple[tuple[str, str | None], ...]
    outlines: tuple[Outline, ...]
    # The slabs that have one supported edge.
    cantilevers: frozenset[int]
    floors: Mapping[str, Floor]
    # Locates errors in the design's file.
    source: Source
    # The adjoined edges of flat slabs that have no stated support, and those of them that run on unsupported.
    bare_edges: frozenset[tuple[int, Edge]]
    seams: frozenset[tuple[int, Edge]]
    _joints_by_edge: Mapping[tuple[int, Edge], list[Joint]]
    free_edges: frozenset[tuple[int, Edge]]
    # By slab, as far as they have been asked for.
    _bearings: dict[int, dict[Edge, Bearing]] = field(default_factory=dict, init=False, compare=False)

    def joints_at(self, slab: int, edge: Edge) -> list[Joint]:
        """Where other slabs meet an edge, or the side of a notch that faces the same way."""
        return self._joints_by_edge.get((slab, edge), [])

    def neighbours(self, slab: int) -> dict[Edge, tuple[int, ...]]:
        """The slabs that the top bars of each edge run into."""
        found = {}
        for edge in self.outlines[slab].edges:
            joined = (joint for joint in self.joints_at(slab, edge) if joint.shares_top_bars)
            found[edge] = tuple(dict.fromkeys(joint.part_facing(slab).slab for joint in joined))
        return found

    def seamed(self, slab: int) -> list[int]:
        """A slab, and all that its seams and theirs lead to."""
        found = [slab]
        for index in found:
            edges = (edge for edge in self.outlines[index].edges if (index, edge) in self.seams)
            others = {
                joint.part_facing(index).slab for edge in edges for joint in self.joints_at(index, edge)
            }
            found += sorted(others.difference(found))
        return found

    def facing_edges(self, slab: int, edge: Edge, other: int) -> list[Edge]:
        """The edges of another slab that the top bars of an edge run over, the longest stretch first."""
        if self.outlines[slab].is_upright and self.outlines[other].is_upright:
            return [OPPOSITE[edge]]
        joints = sorted(self.joints_at(slab, edge), key=lambda joint: -joint.length)
        parts = (joint.part_facing(slab) for joint in joints if joint.shares_top_bars)
        return list(dict.fromkeys(part.edge for part in parts if part.slab == other))

    def is_supported(self, slab: int, side: Side) -> bool:
        if side.in_notch:
            return side.edge not in self.outlines[slab].free_in_notch
        return (slab, side.edge) not in self.free_edges

    def bearings(self, slab: int, floor: str) -> Mapping[Edge, Bearing]:
        """The stated beams under each of a slab's edges that has any."""
        outline, beams = self.outlines[slab], self.floors[floor].beams
        if not beams or not outline.is_placed:
            return {}
        if slab not in self._bearings:
            found = self._bearings[slab] = {}
            for edge in outline.edges:
                sides = [
                    side for side in outline.sides if side.edge == edge and self.is_supported(slab, side)
                ]
                if bearing := bearing_under(sides, beams):
                    found[edge] = bearing
        return self._bearings[slab]

    def near_misses(self, slab: int, floor: str) -> list[Beam | Column]:
        """The beams and columns that are close to a slab's supported sides, and yet do not carry them."""
        outline, storey = self.outlines[slab], self.floors[floor]
        if not outline.is_placed:
            return []
        sides = [side for side in outline.sides if self.is_supported(slab, side)]
        placed = [self.outlines[index] for index in storey.slabs if self.outlines[index].is_placed]
        members = [*storey.stray, *(member for member in storey.idle if isinstance(member, Column))]
        missed = [m for m in members if any(narrowly_misses(m, side, storey.beams) for side in sides)]
        for beam in storey.beams:
            beside = [side for side in sides if narrowly_misses(beam, side, storey.beams)]
            gaps = [line_of(side).gap_to(line_of(beam)) for side in beside]
            if not gaps or lies_under(beam, [outline]):
                continue
            # Slabs that were drawn to a beam's two faces cannot both have it on their edge.
            if min(gaps) <= beam.width + 2 * TOLERANCE or not lies_under(beam, placed):
                missed.append(beam)
        return missed

    def has_inner_support(self, slab: int, floor: str) -> bool:
        """Whether a stated column or beam lies under a slab, away from its edges."""
        outline = self.outlines[slab]
        return outline.is_placed and any(
            map(Region(outline.points).has_inside, self.floors[floor].member_lines)
        )

    def supports(self, floor: str) -> list[Joint]:
        """A floor's supports, cut wherever the slab on either side changes: shared ones, then lone ones."""
        storey = self.floors[floor]
        shared = [joint for joint in storey.joints if joint.kind != "open" and joint.length > TOLERANCE]
        shared = [joint for joint in shared if joint.parts[0][:2] not in self.seams]
        return shared + [joint for slab in storey.slabs for joint in self._lone_supports(slab)]

    def _lone_supports(self, slab: int) -> Iterator[Joint]:
        outline = self.outlines[slab]
        for side in sorted(outline.sides, key=lambda side: (outline.edges.index(side.edge), side.in_notch)):
            if not self.is_supported(slab, side):
                continue
            parts = [joint.part_of(slab) for joint in self.joints_at(slab, side.edge) if joint.kind != "open"]
            shared = [(part.start, part.end) for part in parts if part.in_notch == side.in_notch]
            first, last = sorted(outline.along(side, end) for end in side.segment)
            for start, end in uncovered((first, last), shared):
                part = EdgePart(slab, side.edge, start, end, side.in_notch)
                segment = outline.point_on(side, start), outline.point_on(side, end)
                line, extent = line_and_extent(segment)
                if outline.is_placed:
                    yield Joint((part,), line, extent, segment=segment)
                else:
                    yield Joint((part,), None, extent)


def floor_plan_of(design: Design) -> FloorPlan:
    """The plan of a design. Raises InputError if slabs overlap, or name a neighbour that cannot be one."""
    outlines = snapped(design.slabs, list(map(Outline.of, design.slabs)))
    joints = placed_joints(design, outlines)
    joints += named_joints(design, outlines, joints)
    slabs_of: dict[str, list[int]] = defaultdict(list)
    free_edges: set[tuple[int, Edge]] = set()
    for index, slab in enumerate(design.slabs):
        slabs_of[slab.floor].append(index)
        free_edges.update((index, edge) for edge, stated in slab.edges.items() if stated == "free")
    floors = {name: _floor(design, name, slabs_of, outlines) for name in slabs_of}
    for index, slab in enumerate(design.slabs):
        if slab.cutout:
            free = free_in_notch(index, design.slabs, outlines[index], joints, floors[slab.floor].beams)
            outlines[index] = replace(outlines[index], free_in_notch=free)
    by_edge: dict[tuple[int, Edge], list[Joint]] = defaultdict(list)
    by_floor: dict[str, list[Joint]] = defaultdict(list)
    for joint in (_opened_in_notch(joint, outlines) for joint in joints):
        by_floor[design.slabs[joint.parts[0].slab].floor].append(joint)
        for part in joint.parts:
            by_edge[part.slab, part.edge].append(joint)
    bare_edges = frozenset(
        (index, edge)
        for index, edge in by_edge
        if is_bare(design.slabs[index], outlines[index], edge, floors[design.slabs[index].floor].beams)
    )
    seams = seams_among(bare_edges, outlines, by_edge)
    return FloorPlan(
        ids=tuple(slab.id for slab in design.slabs),
        uses=tuple((slab.use, slab.occupancy) for slab in design.slabs),
        outlines=tuple(outlines),
        cantilevers=frozenset(index for index, slab in enumerate(design.slabs) if is_cantilever(slab)),
        floors={name: _joined(floor, design, outlines, by_floor[name]) for name, floor in floors.items()},
        source=design.source,
        bare_edges=bare_edges,
        seams=seams,
        _joints_by_edge=dict(by_edge),
        free_edges=seams | free_edges,
    )


def _opened_in_notch(joint: Joint, outlines: Sequence[Outline]) -> Joint:
    """Nothing passes through a joint at a free side of a notch."""
    for part in joint.parts:
        if part.in_notch and part.edge in outlines[part.slab].free_in_notch:
            return joint._replace(kind="open")
    return joint


def _floor(
    design: Design, name: str, slabs_of: Mapping[str, list[int]], outlines: Sequence[Outline]
) -> Floor:
    """A floor, as yet without its joints and plates."""
    placed = [index for index in slabs_of[name] if outlines[index].is_placed]
    beams = tuple(beam for beam in design.beams if beam.floor in ("", name))
    columns = tuple(column for column in design.columns if column.floor in ("", name))
    idle: list[Beam | Column] = []
    if beams or columns:
        rims = [
            Rim(line_of(side), (design.slabs[index].support_width or 0.0) / 2)
            for index in placed
            for side in outlines[index].sides
        ]
        flat = [outlines[index] for index in placed if design.slabs[index].stands_on_columns]
        beams, columns = aligned(beams, columns, rims, flat)
        idle = idle_members(beams, columns, [outlines[index] for index in placed])
    members: list[Beam | Column] = [*design.beams, *design.columns]
    return Floor(
        name=name,
        slabs=tuple(slabs_of[name]),
        joints=(),
        beams=beams,
        columns=columns,
        idle=tuple(idle),
        stray=tuple(member for member in members if member.floor and member.floor not in slabs_of),
        methods=frozenset(design.slabs[index].method_needed for index in placed),
        plates={},
    )


def _joined(floor: Floor, design: Design, outlines: Sequence[Outline], joints: Sequence[Joint]) -> Floor:
    """The floor with its joints, and the plates that follow from them."""
    placed = {index: outlines[index] for index in floor.slabs if outlines[index].is_placed}
    irregular = {index for index in placed if not design.slabs[index].is_plain_rectangle}
    # A skew beam that carries nothing is no reason for a mesh.
    beams = [
        beam
        for beam in floor.beams
        if beam not in floor.idle or all(runs_along_axes(beam, outline) for outline in placed.values())
    ]
    plates = plates_of(placed, irregular, joints, beams, floor.columns)
    floor = replace(floor, joints=tuple(joints), plates={i: plate for plate in plates for i in plate.slabs})
    if any(floor.needs_mesh(index, design.slabs[index], outline) for index, outline in placed.items()):
        return replace(floor, methods=floor.methods | {"floor"})
    return floor
