"""How a meshed slab deflects, how that moves its walls, and how far the roots beside it turn."""

import cmath
import math
from collections.abc import Iterator

import numpy as np
import shapely
from scipy.spatial import KDTree

from checker.model.geometry import TOLERANCE
from checker.model.plan import Joint
from checker.solver.combinations import Combination
from checker.solver.fem.cubics import Floats
from checker.solver.forces import Root, WallMovement
from checker.solver.methods.meshed.actions import COMBINATIONS
from checker.solver.methods.meshed.bays import supports_of
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.structure import wall_line

_ALONG = np.linspace(0.0, 1.0, 21)
# A dip under this share of the largest deflection is not judged by a limit of its own.
_SLIGHT = 0.05


class Movement:
    """A slab's deflections, in metres, as an uncracked plate."""

    def __init__(self, fields: Fields) -> None:
        self.fields = fields
        by_loading = fields.stations.deflections(fields.response)
        # The largest at each station, up or down.
        self.magnitudes: dict[Combination, Floats] = {}
        for name in COMBINATIONS:
            arrangements = fields.actions.for_deflection(name, fields.region)
            self.magnitudes[name] = np.maximum(*(arrangements.largest(sign * by_loading) for sign in (1, -1)))

    def modal(self, name: Combination) -> float:
        """Rayleigh's ∫p·w² / ∫p·w, on magnitudes, so that a part that rises cannot cancel one that sinks."""
        response, loading = self.fields.response, self.fields.actions.plain[name]
        dofs = response.deflection_dofs(self.fields.region)
        forces, w = response.forces[dofs, loading], np.abs(response.u[dofs, loading])
        return float(forces @ w**2 / (forces @ w)) if forces @ w > 0 else 0.0

    def bending_span(self) -> float:
        """The span that the largest deflection is limited by, so that every dip keeps its own limit.

        A dip's span is the widest circle that holds it, is centred on the slab, and crosses no support.
        """
        fields, w = self.fields, self.magnitudes["quasi"]
        layout, spacing = fields.layout, fields.stations.spacing
        supports = supports_of(layout, fields.rims)
        if supports.is_empty or w.max() <= 0:
            return layout.span
        pairs = KDTree(fields.points).query_pairs(1.5 * spacing, output_type="ndarray")
        is_dip = w >= _SLIGHT * w.max()
        is_dip[np.where(w[pairs[:, 0]] < w[pairs[:, 1]], pairs[:, 0], pairs[:, 1])] = False
        # An opening does not shorten the span, so the circles may be centred in one.
        grid = fields.stations.grid.reshape(-1, 2)
        centres = [grid[shapely.contains_xy(shapely.Polygon(layout.outline.points), *grid.T)], fields.points]
        if layout.spans:
            centres.append(np.array([layout.outline.point(*layout.spans.centre)]))
        every = np.concatenate(centres)
        radii = shapely.distance(supports, np.asarray(shapely.points(every)))
        spans = []
        for point, deflection in zip(fields.points[is_dip], w[is_dip], strict=True):
            holds = np.hypot(*(every - point).T) <= radii + 2 * spacing
            spans.append(2 * radii[holds].max() * w.max() / deflection)
        if fields.stands_by_twisting and not layout.roots:
            # As in a rectangle, a free corner that no root holds is not a cantilever's tip.
            spans.append(layout.span)
        return float(min(spans))

    def of_walls(self) -> tuple[WallMovement, ...]:
        """How each wall moves under the lasting loads."""
        fields = self.fields
        largest = self.magnitudes["quasi"].max()
        if largest <= 0:
            return ()
        return tuple(self._of_wall(number, largest) for number in range(len(fields.slab.loads.walls)))

    def _of_wall(self, number: int, largest: float) -> WallMovement:
        fields, layout = self.fields, self.fields.layout
        wall, cases = (
            fields.slab.loads.walls[number],
            fields.actions.for_deflection("quasi", fields.region).cases,
        )
        if wall.along is None:
            # A wall with no position sags by no more than its length times the slab's steepest slope.
            slopes = fields.response.slopes(fields.points, fields.region) @ cases
            steepest = np.hypot(slopes[:, 0], slopes[:, 1]).max()
            return WallMovement(
                min(1.0, (layout.slab.walls[number].length or math.inf) * steepest / largest), 0.0
            )
        start, end = np.array(wall_line(fields.slab, number))
        points = start + _ALONG[:, None] * (end - start)
        sag = np.ptp(fields.response.deflections(points, fields.region) @ cases, axis=0).max()
        reach = (layout.slab.support_width or fields.slab.norm.value("support_width_least")) / 2 + TOLERANCE
        if any(rim.is_supported and rim.distances(points).max() <= reach for rim in fields.rims):
            return WallMovement(min(1.0, sag / largest), 0.0)
        across = np.array([start[1] - end[1], end[0] - start[0]]) / max(math.dist(start, end), TOLERANCE)
        own = complex(*across) * cmath.exp(-1j * fields.angle)
        across *= math.copysign(1.0, own.imag if wall.along == "x" else own.real)
        tilts = (across @ fields.response.slopes(points, fields.region) @ cases).mean(axis=0)
        return WallMovement(min(1.0, sag / largest), float(tilts[np.abs(tilts).argmax()] / largest))

    def root_turns(self) -> dict[Root, dict[Combination, float]]:
        """How far each root that the slab has or backs turns, with live load on the cantilevers alone."""
        fields, turns = self.fields, {}
        structure, loadings = fields.structure, fields.actions.cantilevers_loaded
        for root, joint, outwards in self._roots():
            start, end = np.array(joint.segment)
            points = start + (0.25 + _ALONG[:, None] / 2) * (end - start)
            region = structure.region_of(root.behind)
            behind = structure.slabs[region]
            slopes = (outwards @ fields.response.slopes(points, region)).max(axis=0)
            stiffness = (
                behind.norm.value("E_cs")
                * behind.sections[behind.layout.axis_of(joint.part_of(root.behind).edge)].inertia
            )
            turns[root] = {name: float(stiffness * slopes[loadings[name]]) for name in COMBINATIONS}
        return turns

    def _roots(self) -> Iterator[tuple[Root, Joint, Floats]]:
        """Each root with a joint along it, the longest last, and the direction of its tip."""
        fields, index = self.fields, self.fields.layout.index
        for rim in fields.rims:
            for joint in sorted(rim.joints, key=lambda joint: joint.length):
                part = joint.part_facing(index)
                other = fields.structure.slabs[fields.structure.region_of(part.slab)].layout
                if rim.is_root:
                    yield Root(index, rim.side.edge, part.slab), joint, np.array(rim.side.inward)
                elif part.edge in other.roots:
                    yield Root(part.slab, part.edge, index), joint, -np.array(rim.side.inward)
