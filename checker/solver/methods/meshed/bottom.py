"""The design moments of the bottom bars, by Wood and Armer."""

import cmath
from collections.abc import Mapping

import numpy as np
import shapely

from checker.solver.combinations import Combination
from checker.solver.fem.cubics import Floats, Mask
from checker.solver.methods.meshed.actions import Arrangements
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.rims import Rim
from checker.solver.methods.meshed.side_moments import SideMoments


def wood_armer(own: Floats, other: Floats, twist: Floats) -> Floats:
    """What bars must resist where they have the moment `own`, and those across them have `other`."""
    twist = np.abs(twist)
    # Where the other bars would need less than nothing, the concrete's compression takes part of the twist.
    share = np.divide(twist, -other, out=np.ones_like(twist), where=other + twist < 0)
    return np.asarray((own + share * twist).clip(min=0.0))


def design_moments(moments: Floats, arrangements: Arrangements, untwisted: Mask | None = None) -> Floats:
    """The worst design moments of two sets of bars, as [point, set], from [point, Mx My Mxy, loading].

    Twisting is left aside at the `untwisted` points. In other axes it is sagging with equal hogging across.
    """
    by_set = []
    for own, other in ((0, 1), (1, 0)):
        aims = [moments[:, own] + sign * moments[:, 2] for sign in (-1, 0, 1)]
        states = arrangements.states(moments, aims)
        needed = wood_armer(states[:, own], states[:, other], states[:, 2])
        if untwisted is not None:
            bending = states[untwisted, own] + states[untwisted, other].clip(max=0.0)
            needed[untwisted] = bending.clip(min=0.0)
        by_set.append(needed.max(axis=-1))
    return np.stack(by_set, axis=1)


class Sagging:
    """A slab's bottom design moments. Those of ribs that are taken as beams leave twisting out."""

    def __init__(self, fields: Fields, lines: Mapping[Rim, SideMoments], twists: bool = True) -> None:
        self.fields, self.lines = fields, lines
        self._moments = fields.in_bars.copy()
        self._moments[..., fields.actions.wheels_near_supports[fields.region]] = 0.0
        if not twists:
            self._moments[:, 2] = 0.0
        # A slab that its neighbour lifts sags without bound at the junction. A mean stands for that.
        self._moments[fields.near(map(shapely.Point, fields.levelled_junctions), fields.width)] = 0.0
        # The sagging across a gap in the supports belongs with the corner's twisting.
        at_gaps = fields.near(map(shapely.Point, fields.released_corners), fields.width)
        self._moments[at_gaps & fields.in_corner_zones] = 0.0
        if fields.notches:
            is_clear = ~fields.near([fields.loaded, *fields.holes], fields.width / 2)
            self._moments[fields.at_notches & is_clear] = 0.0

    def by_station(self, name: Combination) -> Floats:
        """As [station, axis]."""
        fields = self.fields
        arrangements = fields.actions.of(name, fields.region, fields.actions.unclamping[fields.region])
        return design_moments(self._moments, arrangements, fields.in_corner_zones)

    def largest(self, name: Combination, by_station: Floats) -> Floats:
        """Along x and along y."""
        fields = self.fields
        candidates = [by_station.max(axis=0), *self._at_junctions(name)]
        if name == "full" and (wheels := fields.actions.wheels[fields.region]):
            candidates.append(self._with_a_wheel_anywhere(wheels))
        if name == "full" and fields.region in fields.actions.halves:
            candidates.append(self._with_half_on_hinges())
        return np.asarray(np.max(candidates, axis=0))

    def _with_half_on_hinges(self) -> Floats:
        """As in a rectangle, the peak of half the live load on hinges is added to the peak of the rest."""
        actions, region, bending = self.fields.actions, self.fields.region, self._moments[:, :2]
        half, (gain,) = bending[..., actions.halves[region]], actions.unclamping[region]
        rest = bending[..., actions.plain["full"]] - half
        return np.asarray(rest.max(axis=0) + (half + bending[..., gain]).max(axis=0))

    def _at_junctions(self, name: Combination) -> list[Floats]:
        fields, found = self.fields, []
        for rim, line in self.lines.items():
            if positions := line.junctions():
                sagging = -line.means(np.array(positions), fields.span / 2)
                moment = fields.arrangements[name].largest(sagging).max(initial=0.0)
                normal = complex(*rim.side.inward) * cmath.exp(-1j * fields.angle)
                x, y = abs(normal.real), abs(normal.imag)
                found.append(moment * (x + y) * np.array([x, y]))
        return found

    def _with_a_wheel_anywhere(self, wheels: list[int]) -> Floats:
        """Each wheel's peak with the largest permanent moment near it, since the wheel may move there."""
        fields = self.fields
        permanent = self.by_station("permanent")
        largest = np.zeros(2)
        for axis in (0, 1):
            alone = self._moments[:, axis][:, wheels]
            for peak, moment in zip(alone.argmax(axis=0), alone.max(axis=0), strict=True):
                is_near = np.hypot(*(fields.points - fields.points[peak]).T) <= fields.span / 3
                largest[axis] = max(largest[axis], moment + permanent[is_near, axis].max())
        return largest

    def twist(self, name: Combination) -> float:
        """The largest twisting moment, in the corners too."""
        twists, arrangements = self.fields.in_bars[:, 2], self.fields.arrangements[name]
        return float(max(arrangements.largest(sign * twists).max() for sign in (-1, 1)))
