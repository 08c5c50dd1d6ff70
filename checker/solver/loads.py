"""The loads on a slab, item by item."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.model.design import AreaLoad, Slab
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE, Rect
from checker.model.result import LoadItem, WallResult
from checker.model.terms import AXES, OTHER_AXIS, Axis, Edge
from checker.model.words import Message, Words, edge_name
from checker.solver.layout import Layout
from checker.solver.norm import Provisions
from checker.solver.railings import has_railing, railed_edges
from checker.solver.systems import system_of
from checker.solver.systems.joists import cross_ribs_surplus, unbending_weight


class Footprint(NamedTuple):
    """Where a concentrated load reaches the slab's mid-plane, from the panel's south-west corner."""

    centre: tuple[float, float]
    size: tuple[float, float]
    # The direction of a wall, and its place in the slab's list.
    along: Axis | None = None
    wall: int | None = None
    # An area load, which presses on just this rectangle.
    is_area: bool = False
    # The degrees from x to a skew wall, whose length is then first in `size`. Only a mesh takes one.
    angle: float = 0.0

    @property
    def rect(self) -> Rect:
        (x, y), (width, depth) = self.centre, self.size
        return Rect(x - width / 2, x + width / 2, y - depth / 2, y + depth / 2)


class Concentrated(NamedTuple):
    """A placed wall, a point load or an area load, as total forces."""

    footprint: Footprint
    permanent: float
    live: float = 0.0


class Railing(NamedTuple):
    """The loads on a free edge, a metre: the moment is that of the horizontal one."""

    edge: Edge
    permanent: float
    live: float
    horizontal: float
    moment: float
    # False for the one that the norm prescribes where the design states nothing of the edge.
    is_stated: bool = True


@dataclass(slots=True)
class Loads:
    """All the characteristic loads of one slab. Only `loads_on` adds to them."""

    # As the geometry gives it, and as it is used.
    weight: float = 0.0
    own: float = 0.0
    # The part of `own` and of `g` that solid zones put on the supports without bending the span.
    unbending: float = 0.0
    # What stands for cross ribs bending the span more than their mean weight does. It reaches no support.
    surplus: float = 0.0
    # Uniform totals; `live` is the part of q that the slab's use sets, before any factor.
    g: float = 0.0
    q: float = 0.0
    live: float = 0.0
    concentrated: list[Concentrated] = field(default_factory=list)
    # Walls on doubled joists, which the slab's other ribs do not carry.
    on_own_joists: list[Concentrated] = field(default_factory=list)
    railings: list[Railing] = field(default_factory=list)
    walls: list[WallResult] = field(default_factory=list)
    items: list[LoadItem] = field(default_factory=list)
    notes: list[Words] = field(default_factory=list)

    @property
    def bending_change(self) -> float:
        """The uniform load that bends the span as the own weight does, less that weight's mean."""
        return self.surplus - self.unbending

    def heaviest_area(self, permanent: float = 1.0) -> float:
        """The largest pressure of area loads that overlap, with a share of their permanent part."""
        pressures = [
            (load.footprint.rect, (permanent * load.permanent + load.live) / math.prod(load.footprint.size))
            for load in self.concentrated
            if load.footprint.is_area
        ]
        sums = (
            sum(pressure for other, pressure in pressures if rect.penetration(other) > 1e-9)
            for rect, _ in pressures
        )
        return max(sums, default=0.0)

    def list_item(
        self, label: Message, action: Literal["permanent", "live"], value: float, unit: str = "kN/m2"
    ) -> None:
        if value:
            self.items.append(LoadItem(label, action, value, unit))

    def add_permanent(self, label: Message, value: float) -> None:
        self.g += value
        self.list_item(label, "permanent", value)

    def add_live(self, label: Message, value: float) -> None:
        self.q += value
        self.list_item(label, "live", value)


def loads_on(layout: Layout, norm: Provisions) -> Loads:
    """The loads that are stated for a slab, with the norm's for those that are not."""
    loads = Loads()
    _add_permanent(loads, layout, norm)
    _add_live(loads, layout, norm)
    for number in range(len(layout.slab.walls)):
        _add_wall(loads, layout, number, norm)
    if layout.free_edges:
        _add_railings(loads, layout, norm)
    for number, point in enumerate(layout.slab.point_loads, 1):
        x, y = (layout.on_panel(axis, at) for axis, at in zip(AXES, point.at, strict=True))
        size = (norm.value("footprint", point.size[0]), norm.value("footprint", point.size[1]))
        loads.concentrated.append(Concentrated(Footprint((x, y), size), point.permanent, point.live))
        loads.list_item(Message("loads.point", number=number), "permanent", point.permanent, "kN")
        loads.list_item(Message("loads.point", number=number), "live", point.live, "kN")
    for number, area in enumerate(layout.slab.area_loads, 1):
        _add_area_load(loads, layout, number, area)
    return loads


def _add_permanent(loads: Loads, layout: Layout, norm: Provisions) -> None:
    slab = layout.slab
    loads.weight = loads.own = system_of(slab).own_weight(layout, norm)
    if slab.permanent is not None:
        loads.own = min(loads.own, slab.permanent)
        loads.add_permanent(Message("loads.own_and_finishes"), slab.permanent)
    else:
        if slab.self_weight is not None:
            loads.own = slab.self_weight
        elif slab.ribs and not slab.ribs.filler and not slab.has_joists:
            loads.notes.append(Message("loads.no_filler"))
        elif unbending := unbending_weight(layout, norm):
            loads.unbending = unbending
            loads.notes.append(Message("loads.solid_zones", value=unbending))
        loads.add_permanent(Message("loads.own"), loads.own)
        finishes = slab.finishes
        if finishes is None:
            finishes = norm.value("usual_finishes")
            loads.notes.append(Message("loads.usual_finishes", value=finishes))
        loads.add_permanent(Message("loads.finishes"), finishes)
    # A mesh's reactions could not be rid of it, so there only the ribs take it.
    if slab.ribs and not layout.is_meshed and (surplus := cross_ribs_surplus(layout, slab.ribs, norm)):
        loads.surplus = surplus
        loads.notes.append(Message("loads.cross_ribs", value=surplus))
    loads.add_permanent(Message("loads.extra"), slab.extra)
    loads.add_permanent(Message("loads.smeared_walls"), slab.smeared_walls)
    if slab.drop > 0:
        weight = slab.fill
        if weight is None:
            weight = norm.value("usual_fill")
            loads.notes.append(Message("loads.usual_fill", value=weight))
        loads.add_permanent(Message("loads.fill"), weight * slab.drop)
    if slab.partitions:
        loads.add_permanent(Message("loads.partitions"), norm.value("partitions_permanent"))


def _add_live(loads: Loads, layout: Layout, norm: Provisions) -> None:
    slab = layout.slab
    if slab.occupancy and not _knows_occupancy(slab, norm):
        raise Missing(Message("loads.occupancy_unknown", use=Message(f"terms.use_{slab.use}")))
    if slab.live is None:
        loads.live = norm.value("live_min")
        loads.notes.append(Message("loads.least_live", value=loads.live))
    else:
        loads.live = slab.live
    norm = norm.knowing(live=loads.live)
    factor = norm.value("live_factor")
    label = Message("loads.live") if factor == 1 else Message("loads.live_factored", factor=factor)
    loads.add_live(label, loads.live * factor)
    if slab.partitions:
        loads.add_live(Message("loads.partitions"), norm.value("partitions_live"))


def _knows_occupancy(slab: Slab, norm: Provisions) -> bool:
    """False for packs that go by `use` alone, and so would take the slab for a lighter room."""
    if (
        slab.use == "balcony"
        and norm.depends_on("psi_2", "use")
        and not norm.depends_on("psi_2", "occupancy")
    ):
        return False
    return norm.depends_on("live_min", "occupancy")


def _add_wall(loads: Loads, layout: Layout, number: int, norm: Provisions) -> None:
    wall, label = layout.slab.walls[number], Message("loads.wall", number=number + 1)
    thickness, load = wall.thickness or 0.0, wall.load
    if load is None:
        weight = wall.weight
        if weight is None:
            weight = norm.of_wall(material=wall.material or "", thickness=thickness).value("wall_weight")
            loads.notes.append(Message("loads.wall_weight", number=number + 1, value=weight))
        load = weight * (wall.height or 0.0)
    if wall.line is not None:
        loads.list_item(label, "permanent", load, "kN/m")
        _add_skew_wall(loads, layout, number, load, norm.value("footprint", thickness))
        return
    if wall.along is None or wall.at is None:
        length = wall.length or 0.0
        loads.add_permanent(
            Message("loads.smeared_wall", number=number + 1),
            load * length / layout.area,
        )
        loads.walls.append(WallResult(load, None, None, 0.0, 0.0, length))
        loads.notes.append(Message("loads.wall_not_placed", number=number + 1))
        return
    if wall.thickness is None:
        loads.notes.append(Message("loads.no_thickness", number=number + 1))
    if wall.length is not None and wall.start is None and wall.end is None:
        loads.notes.append(Message("loads.wall_centred", number=number + 1))
    extent = wall.extent(layout.size[AXES.index(wall.along)])
    loads.walls.append(WallResult(load, None, wall.along, wall.at, *extent))
    loads.list_item(label, "permanent", load, "kN/m")
    start, end = (layout.on_panel(wall.along, position) for position in extent)
    if end > start:
        centre = ((start + end) / 2, layout.on_panel(OTHER_AXIS[wall.along], wall.at))
        size = (end - start, norm.value("footprint", thickness))
        if wall.along == "y":
            centre, size = (centre[1], centre[0]), (size[1], size[0])
        carried = loads.on_own_joists if layout.slab.has_own_joists(wall) else loads.concentrated
        carried.append(Concentrated(Footprint(centre, size, wall.along, number), load * (end - start)))


def _add_skew_wall(loads: Loads, layout: Layout, number: int, load: float, width: float) -> None:
    wall = layout.slab.walls[number]
    assert wall.line is not None
    if wall.thickness is None:
        loads.notes.append(Message("loads.no_thickness", number=number + 1))
    start, end = map(layout.outline.local, wall.line)
    (x0, y0), (x1, y1), length = start, end, math.dist(start, end)
    x, y = (x0 + x1) / 2, (y0 + y1) / 2
    if abs(x1 - x0) >= abs(y1 - y0):
        result = WallResult(load, None, "x", y, min(x0, x1), max(x0, x1), (start, end))
    else:
        result = WallResult(load, None, "y", x, min(y0, y1), max(y0, y1), (start, end))
    loads.walls.append(result)
    angle = math.degrees(math.atan2(y1 - y0, x1 - x0))
    footprint = Footprint((x, y), (length, width), result.along, number, angle=angle)
    loads.concentrated.append(Concentrated(footprint, load * length))


def _on_span(layout: Layout, area: AreaLoad) -> Rect:
    """What lies beyond the effective span stands on the support."""
    west, east = (layout.on_panel("x", x) for x in area.rect[:2])
    south, north = (layout.on_panel("y", y) for y in area.rect[2:])
    return Rect(west, east, south, north)


def covers_slab(layout: Layout, area: AreaLoad) -> bool:
    """Whether an area load is one more uniform load."""
    rect = _on_span(layout, area)
    return max(layout.extent("x") - rect.width, layout.extent("y") - rect.depth) <= TOLERANCE


def _add_area_load(loads: Loads, layout: Layout, number: int, area: AreaLoad) -> None:
    label = Message("loads.area", number=number, lx=area.lx, ly=area.ly)
    loads.list_item(label, "permanent", area.permanent)
    loads.list_item(label, "live", area.live)
    west, east, south, north = _on_span(layout, area)
    width, depth = east - west, north - south
    if covers_slab(layout, area):
        loads.g += area.permanent
        loads.q += area.live
    elif size := width * depth:
        footprint = Footprint((west + width / 2, south + depth / 2), (width, depth), is_area=True)
        loads.concentrated.append(Concentrated(footprint, area.permanent * size, area.live * size))


def _add_railings(loads: Loads, layout: Layout, norm: Provisions) -> None:
    """The stated edge loads. Under a railing, the norm's stand in for whatever an edge leaves out."""
    is_prescribed = has_railing(layout.slab, norm)
    assumed = railed_edges(layout) if is_prescribed else []
    for edge in layout.edges:
        stated = [load for load in layout.slab.edge_loads if load.edge == edge]
        if not stated and edge not in assumed:
            continue
        name = edge_name(edge)
        forces = []
        for values, least in (
            ([load.live for load in stated if load.live is not None], "railing_vertical"),
            ([load.horizontal for load in stated if load.horizontal is not None], "railing_horizontal"),
        ):
            if is_prescribed and not values:
                values = [norm.value(least)]
                loads.notes.append(Message(f"loads.least_{least}", edge=name, value=values[0]))
            forces.append(float(sum(values)))
        live, horizontal = forces
        permanent, height = float(sum(load.permanent for load in stated)), norm.value("railing_height")
        if horizontal:
            loads.notes.append(Message("loads.railing_height", value=height))
        loads.railings.append(Railing(edge, permanent, live, horizontal, horizontal * height, bool(stated)))
        loads.list_item(Message("loads.edge", edge=name), "permanent", permanent, "kN/m")
        loads.list_item(Message("loads.edge", edge=name), "live", live, "kN/m")
        loads.list_item(Message("loads.edge_push", edge=name), "live", horizontal, "kN/m")
