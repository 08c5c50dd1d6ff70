"""A design's slabs, their loads and their neighbours, read without the product's help.

A design is plain data with English keys and bare numbers. What the oracles do not model is refused, so that
it is never silently left out. Lengths here are in m, forces in kN, and an axis is 0 for x or 1 for y.
"""

from dataclasses import dataclass
from itertools import permutations

EDGES = ("west", "east", "south", "north")
ENDS = (("west", "east"), ("south", "north"))
AXIS_ACROSS = {"west": 0, "east": 0, "south": 1, "north": 1}
OPPOSITE = {"west": "east", "east": "west", "south": "north", "north": "south"}
CONCRETE_WEIGHT = 25.0
RAILING_HEIGHT = 1.1
TOUCHING = 1e-6

KNOWN_KEYS = {
    *("id", "at", "lx", "ly", "h", "kind", "ribs", "drop", "fill", "edges", "method"),
    *("fck", "cover", "cover_top", "exposure", "aggregate_size", "bars"),
    *("use", "live", "finishes", "extra", "walls", "edge_loads", "point_loads"),
}
KNOWN_RIB_KEYS = {"spacing", "width", "flange", "directions", "filler"}


@dataclass
class Load:
    """A characteristic force spread evenly over a rectangle, which may have no width."""

    extent: tuple  # (from, to) along each axis, from the slab's corner
    permanent: float
    live: float = 0.0


class Slab:
    """One rectangular slab, placed on the plan."""

    def __init__(self, data):
        unknown = (set(data) - KNOWN_KEYS) | (set(data.get("ribs", {})) - KNOWN_RIB_KEYS)
        if unknown:
            raise ValueError(f"The oracles do not model {sorted(unknown)}.")
        self.data = data
        self.id = data["id"]
        self.at = data["at"]
        self.size = (data["lx"], data["ly"])
        self.h = data["h"] / 100
        self.drop = data.get("drop", 0) / 100
        self.ribs = data.get("ribs")
        self.edges = data.get("edges", {})
        self.supported = [edge for edge in EDGES if self.edges.get(edge) != "free"]

    def bends_along(self, axis):
        """Whether the slab carries anything along an axis: ribs in one direction carry nothing across."""
        return not self.ribs or self.ribs.get("directions", "both") in ("both", "xy"[axis])

    def is_root(self, edge):
        """Whether the slab is a cantilever, or a corner balcony, that hangs from this edge."""
        faces_a_tip = self.edges.get(edge) == "fixed" and OPPOSITE[edge] not in self.supported
        return faces_a_tip and len(self.supported) <= 2

    @property
    def is_cantilever(self):
        """Whether any edge is a root."""
        return any(self.is_root(edge) for edge in EDGES)

    def length(self, edge):
        """The length of an edge."""
        return self.size[1 - AXIS_ACROSS[edge]]

    def position(self, edge):
        """The distance of an edge from the slab's corner, along the axis across it."""
        return self.size[AXIS_ACROSS[edge]] if edge in ("east", "north") else 0.0

    def own_weight(self):
        """The weight of the concrete and of any filler between ribs, in kN/m²."""
        if not self.ribs:
            return CONCRETE_WEIGHT * self.h
        void_share = 1 - self.ribs["width"] / self.ribs["spacing"]
        if self.bends_along(0) and self.bends_along(1):
            void_share **= 2
        void = void_share * (self.h - self.ribs["flange"] / 100)
        return CONCRETE_WEIGHT * (self.h - void) + self.ribs.get("filler", 0) * void

    def loads(self):
        """Every vertical load on the slab."""
        data = self.data
        whole = ((0.0, self.size[0]), (0.0, self.size[1]))
        area = self.size[0] * self.size[1]
        permanent = self.own_weight() + data["finishes"] + data.get("extra", 0)
        if self.drop:
            permanent += self.drop * data["fill"]
        loads = [Load(whole, permanent * area, data["live"] * area)]
        for wall in data.get("walls", []):
            if "at" in wall:
                loads.append(self._placed_wall(wall))
            else:
                loads.append(Load(whole, wall["load"] * wall["length"]))
        for point in data.get("point_loads", []):
            extent = tuple(self._spread(axis, point["at"][axis], point["size"]) for axis in (0, 1))
            loads.append(Load(extent, point.get("permanent", 0), point.get("live", 0)))
        for railing in data.get("edge_loads", []):
            edge = railing["edge"]
            extent = list(whole)
            extent[AXIS_ACROSS[edge]] = (self.position(edge), self.position(edge))
            length = self.length(edge)
            loads.append(Load(tuple(extent), railing["permanent"] * length, railing["live"] * length))
        return loads

    def railing_moment(self, edge):
        """The characteristic moment that a railing puts on an edge, in kN·m/m."""
        railings = [railing for railing in self.data.get("edge_loads", []) if railing["edge"] == edge]
        return RAILING_HEIGHT * sum(railing["horizontal"] for railing in railings)

    def _placed_wall(self, wall):
        along = "xy".index(wall["along"])
        start = wall.get("from", 0.0)
        end = wall.get("to", self.size[along])
        extent = [(start, end), (start, end)]
        extent[1 - along] = self._spread(1 - along, wall["at"], wall["thickness"] / 100)
        return Load(tuple(extent), wall["load"] * (end - start))

    def _spread(self, axis, centre, contact):
        width = contact + self.h
        if not self.bends_along(axis):
            # Ribs are smeared, and one rib has a whole spacing's share of their strength.
            width = max(width, self.ribs["spacing"] / 100)
        return (max(centre - width / 2, 0.0), min(centre + width / 2, self.size[axis]))


@dataclass
class Joint:
    """A stretch of a slab's edge across which moment passes into another slab."""

    slab: Slab
    edge: str
    other: Slab
    start: float  # along the edge, from the corner of `slab`
    end: float

    @property
    def is_whole_edge(self):
        """Whether the other slab lies along all of the edge."""
        return self.end - self.start > self.slab.length(self.edge) - TOUCHING

    @property
    def holds_cantilever(self):
        """Whether either side is a cantilever's root."""
        return self.slab.is_root(self.edge) or self.other.is_root(OPPOSITE[self.edge])


def read_slabs(design):
    """The slabs of a design, with its defaults filled in."""
    if design.get("beams") or design.get("columns"):
        raise ValueError("The oracles model rigid supports only.")
    return [Slab(design.get("defaults", {}) | data) for data in design["slabs"]]


def find_joints(slabs):
    """Every joint, once from each side. A drop is a hinge, and no joint, unless an edge is stated fixed."""
    joints = []
    for slab, other in permutations(slabs, 2):
        for edge in slab.supported:
            across = AXIS_ACROSS[edge]
            along = 1 - across
            facing = OPPOSITE[edge]
            gap = slab.at[across] + slab.position(edge) - other.at[across] - other.position(facing)
            offset = other.at[along] - slab.at[along]
            start = max(offset, 0.0)
            end = min(offset + other.size[along], slab.size[along])
            if abs(gap) > TOUCHING or end - start < TOUCHING:
                continue
            if facing not in other.supported:
                raise ValueError("The oracles do not model a slab that rests on a free edge.")
            if slab.drop == other.drop or "fixed" in (slab.edges.get(edge), other.edges.get(facing)):
                joints.append(Joint(slab, edge, other, start, end))
    return joints
