"""Where a floor's bars lie, and the moments that they resist.

No length is taken off for anchorage or shift, so a bar has its whole strength up to its end.
"""

import math
import re
from dataclasses import dataclass
from itertools import product

import numpy as np

from tests.oracles.slabs import AXIS_ACROSS, EDGES, OPPOSITE, TOUCHING

GAMMA_CONCRETE = 1.4
GAMMA_STEEL = 1.15
HALF_WIDEST_SUPPORT = 0.15
CALL_OUT = re.compile(
    r"(?:(?P<count>\d+) )?ø(?P<diameter>[\d.]+)(?: c/(?P<spacing>[\d.]+))?"
    r"(?: CA-(?P<grade>\d\d))?(?: C=(?P<length>[\d.]+))?"
)


@dataclass
class Bars:
    """One set of bars."""

    diameter: float
    force: float  # at design yield, in kN/m
    length: float | None


@dataclass
class Patch:
    """The rectangle of a slab in which one set of bars lies."""

    axis: int
    along: tuple
    across: tuple
    force: float
    depth: float
    edge: str | None = None  # the edge that top bars cross


def read_call_out(text, slab):
    """The sets of bars in a call-out, such as `ø8 c/15 C=240 + ø6.3 c/30` or `2 ø10`."""
    if text in (None, "none"):
        return []
    sets = []
    for part in text.split(" + "):
        match = CALL_OUT.fullmatch(part)
        if not match:
            raise ValueError(f"The oracles cannot read the call-out {text!r}.")
        diameter = float(match["diameter"]) / 1000
        if match["spacing"]:
            per_metre = 100 / float(match["spacing"])
        else:
            per_metre = int(match["count"]) * 100 / slab.ribs["spacing"]
        stress = int(match["grade"] or 50) * 10_000 / GAMMA_STEEL
        length = float(match["length"]) / 100 if match["length"] else None
        sets.append(Bars(diameter, per_metre * math.pi * diameter**2 / 4 * stress, length))
    return sets


def resisting_moment(slab, force, depth, *, hogging):
    """The design moment of a tension force at a depth, by the rectangular stress block. Takes arrays."""
    stress = 0.85 * slab.data["fck"] * 1000 / GAMMA_CONCRETE
    web = slab.ribs["width"] / slab.ribs["spacing"] if slab.ribs else 1.0
    flange = slab.ribs["flange"] / 100 if slab.ribs and not hogging else 0.0
    in_flange = np.minimum(force / stress, flange)
    # Past a neutral axis of 0.628 d the steel does not yield, and more of it adds next to nothing.
    room = np.maximum(0.8 * 0.628 * depth - flange, 0.0)
    in_web = np.minimum((force / stress - in_flange) / web, room)
    return stress * (in_flange * (depth - in_flange / 2) + web * in_web * (depth - flange - in_web / 2))


def cracking_moment(slab):
    """The design moment at which the top face cracks, in kN·m/m."""
    strength = 0.7 * 0.3 * slab.data["fck"] ** (2 / 3) * 1000 / GAMMA_CONCRETE
    if not slab.ribs:
        return strength * slab.h**2 / 6
    web = slab.ribs["width"] / slab.ribs["spacing"]
    flange = slab.ribs["flange"] / 100
    area = web * slab.h + (1 - web) * flange
    centroid = (web * slab.h**2 + (1 - web) * flange**2) / 2 / area
    inertia = (web * slab.h**3 + (1 - web) * flange**3) / 3 - area * centroid**2
    return strength * inertia / centroid


class Reinforcement:
    """A floor's bars: as the design states them, or else as the JSON result gives the designed ones."""

    def __init__(self, slabs, joints, result=None, with_corners=()):
        self.joints = joints
        self.with_corners = with_corners
        self.places = {slab.id: {} for slab in slabs}
        if result:
            self.places = {slab["id"]: slab["places"] for slab in result["slabs"]}

    def bars(self, slab, place):
        """The sets that a slab names at a place."""
        stated = slab.data.get("bars", "auto")
        if stated != "auto":
            if {"top", "bottom"} & set(stated):
                raise ValueError("The oracles need the bars of each place by name.")
            stated = stated.get(place)
        if stated == "auto":
            stated = self.places[slab.id][place]["bars"]
        return read_call_out(stated, slab)

    def corners(self, slab):
        """The usual top mesh at each corner between simple edges: the span's steel, over a fifth of it."""
        if slab.id not in self.with_corners:
            return []
        joined = {joint.edge for joint in self.joints if joint.slab is slab}
        simple = [edge for edge in slab.supported if edge not in joined and slab.edges.get(edge) != "fixed"]
        side = min(slab.size) / 5
        force = max(patch.force for patch in self.bottom(slab))
        depth = min(patch.depth for patch in self.bottom(slab))
        spans = [[], []]
        for edge in simple:
            spans[AXIS_ACROSS[edge]].append((slab.position(edge) - side, slab.position(edge) + side))
        patches = []
        for x, y in product(*spans):
            patches += [Patch(0, x, y, force, depth), Patch(1, y, x, force, depth)]
        return patches

    def bottom(self, slab):
        """The patches of bottom bars, which are centred in the span."""
        patches = []
        outer = self._outer_axis(slab)
        for axis in (0, 1):
            if not slab.bends_along(axis):
                continue
            depth = slab.h - slab.data["cover"] / 100
            if axis != outer and slab.bends_along(outer):
                depth -= max((bars.diameter for bars in self.bars(slab, "xy"[outer])), default=0.0)
            span = slab.size[axis]
            for bars in self.bars(slab, "xy"[axis]):
                along = (-math.inf, math.inf)
                if bars.length and (span - bars.length) / 2 > HALF_WIDEST_SUPPORT + TOUCHING:
                    along = ((span - bars.length) / 2, (span + bars.length) / 2)
                across = (0.0, slab.size[1 - axis])
                patches.append(Patch(axis, along, across, bars.force, depth - bars.diameter / 2))
        return patches

    def top(self, slab):
        """The patches of top bars. Those named on both sides of a joint are one set, not two."""
        patches = []
        for edge in EDGES:
            if not slab.bends_along(AXIS_ACROSS[edge]):
                continue
            own = self.bars(slab, edge)
            for start, end, other in self.stretches(slab, edge):
                sets = own
                if other and not own:
                    sets = self.bars(other, OPPOSITE[edge])
                for bars in sets:
                    patches.append(self._top_patch(slab, edge, other, bars, (start, end)))
        return patches

    def stretches(self, slab, edge):
        """An edge cut into (start, end, the slab joined there or None)."""
        joints = [joint for joint in self.joints if joint.slab is slab and joint.edge == edge]
        stretches = []
        reached = 0.0
        for joint in sorted(joints, key=lambda joint: joint.start):
            if joint.start > reached + TOUCHING:
                stretches.append((reached, joint.start, None))
            stretches.append((joint.start, joint.end, joint.other))
            reached = joint.end
        if slab.length(edge) > reached + TOUCHING:
            stretches.append((reached, slab.length(edge), None))
        return stretches

    def _outer_axis(self, slab):
        # Which layer lies outermost is the designer's choice, so only the order is taken from the result.
        places = self.places[slab.id]
        depths = [places.get(place, {}).get("d") for place in "xy"]
        if all(depths):
            return int(depths[1] > depths[0])
        return int(slab.size[1] < slab.size[0])

    def _top_patch(self, slab, edge, other, bars, across):
        axis = AXIS_ACROSS[edge]
        reach = _reach(slab, edge, other, bars.length)
        along = (-math.inf, reach)
        if slab.position(edge) > 0:
            along = (slab.size[axis] - reach, math.inf)
        depth = slab.h - slab.data.get("cover_top", slab.data["cover"]) / 100 - bars.diameter / 2
        return Patch(axis, along, across, bars.force, depth, edge)


def _reach(slab, edge, other, length):
    """How far top bars run into a slab from one of its edges."""
    axis = AXIS_ACROSS[edge]
    if length is None:
        return math.inf
    if slab.is_root(edge):
        passes_root = length > slab.size[axis] - slab.data["cover"] / 100
        return math.inf if passes_root else 0.0
    if other is None:
        return length
    if other.is_root(OPPOSITE[edge]):
        return max(length - other.size[axis] + other.data["cover"] / 100, 0.0)
    return length / 2
