"""How the regions rest on rigid lines, beams and columns, and how they are joined."""

import cmath
import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse

from checker.model.geometry import TOLERANCE
from checker.solver.fem import cubics
from checker.solver.fem.cubics import Floats, Ints
from checker.solver.fem.linear_system import Elements, Sparse, components
from checker.solver.fem.parts import Unsound, Unstable
from checker.solver.methods.meshed.kernel.footings import feet_of
from checker.solver.methods.meshed.kernel.mesh import Mesh, Piece
from checker.solver.methods.meshed.kernel.model import Column, Model
from checker.solver.methods.meshed.kernel.sampling import deflection_matrix, over

# Beams that meet at less than this angle are one continuous beam.
_IN_LINE = math.radians(10)
# The Hermite cubics of a unit segment at its thirds, where a facet has its inner deflections.
_AT_THIRDS = np.array([[20, 4, 7, -2], [7, 2, 20, -4]]) / 27
# A column with less of its section than this under the plates does not hold them.
_LEAST_BEARING = 0.02


class Bearing(NamedTuple):
    """How a column holds the structure."""

    # The unknowns that it holds at points.
    feet: list[int]
    # From the plates' unknowns to the plane that fits them over its section: the deflection at its centre,
    # and the slopes along its own axes. None where it has no section under a plate.
    plane: Sparse | None
    # Whether the force comes through that section.
    presses: bool


class Restraints:
    """The unknowns that are left when all are tied and held.

    After the plates' unknowns come a deflection for each vertex of the lines, and then the beams' slopes.
    """

    def __init__(self, model: Model, mesh: Mesh) -> None:
        self._model, self._mesh = model, mesh
        self._first_vertex = mesh.elements.count
        self.count = self._first_vertex + len(mesh.lines.points)
        self._ties: list[tuple[int, int]] = []
        self._held: list[int] = []
        # The facets that rest on a line or a beam, that are not free to turn, and that are in joints.
        self.resting: set[int] = set()
        self.restrained: set[int] = set()
        self.joined: set[int] = set()
        self._beams: dict[Piece, float] = defaultdict(float)
        for beam in model.beams:
            for piece in mesh.pieces_of(beam.start, beam.end):
                self._beams[piece] += beam.EI
        self._rigid: list[Piece] = []
        self._in_gaps = {facet for gap in model.gaps for facet in mesh.facets_along(*gap)}
        self._join()
        self._rest_on_supports()
        self._rest_on_beams()
        self.beam_elements = self._lay_beams()
        self.bearings = [self._bearing(column) for column in model.columns]
        self._require_footing()
        self.labels = components(np.array(self._ties, dtype=np.intp).reshape(-1, 2), self.count)

    def spread(self) -> tuple[Sparse, Ints]:
        """The matrix from the unknowns, with tied ones as one, to all of them; and which are held."""
        slaves, masters, factors = self._on_beams()
        own = np.setdiff1d(np.arange(self.count), slaves)
        rows, columns = np.r_[own, np.repeat(slaves, 4)], self.labels[np.r_[own, masters.ravel()]]
        shape = self.count, int(self.labels.max()) + 1
        matrix = sparse.csr_matrix((np.r_[np.ones(len(own)), factors.ravel()], (rows, columns)), shape=shape)
        return matrix, self.labels[self._held]

    def lifted(self) -> Floats:
        """The unknowns when the whole structure moves by 1 without turning."""
        unknowns = np.zeros(self.count)
        unknowns[self._mesh.elements.dofs[:, :10]] = 1.0
        unknowns[self._first_vertex : self._first_vertex + len(self._mesh.lines.points)] = 1.0
        return unknowns

    def _facets(self, piece: Piece, *regions: int | None) -> list[int]:
        facets = (facet for facet in self._mesh.facets_on[piece] if facet not in self._in_gaps)
        return [facet for facet in facets if int(self._mesh.region_of_facet[facet]) in regions]

    def _join(self) -> None:
        elements = self._mesh.elements
        for joint in self._model.joints:
            for piece in self._mesh.pieces_of(joint.start, joint.end):
                facets = self._facets(piece, *joint.regions)
                if len(facets) == 2:
                    self.joined.update(facets)
                    self._ties += zip(*elements.facet_deflections[facets].tolist(), strict=True)
                    if not joint.hinged:
                        self.restrained.update(facets)
                        self._ties += zip(*elements.facet_slopes[facets].tolist(), strict=True)

    def _rest_on_supports(self) -> None:
        elements = self._mesh.elements
        for support in self._model.supports:
            for piece in self._mesh.pieces_of(support.start, support.end):
                facets = self._facets(piece, support.region)
                self.resting.update(facets)
                if piece not in self._beams:
                    self._rigid.append(piece)
                    self._held += [self._first_vertex + vertex for vertex in piece]
                    self._held += elements.facet_deflections[facets].ravel().tolist()
                if support.clamped:
                    self.restrained.update(facets)
                    self._held += elements.facet_slopes[facets].ravel().tolist()

    def _rest_on_beams(self) -> None:
        for piece in self._beams:
            facets = self._mesh.facets_on[piece]
            for facet in set(facets) - self._in_gaps:
                if len(facets) == 1 or facet in self.resting or facet in self.joined:
                    self.resting.add(facet)
                    ends = self._mesh.elements.facet_deflections[facet, [0, 3]].tolist()
                    self._ties += [
                        (dof, self._first_vertex + at) for dof, at in zip(ends, piece, strict=True)
                    ]

    def _lay_beams(self) -> Elements:
        """The beams' elements. At a vertex, each direction that beams run in has a slope."""
        slopes: dict[int, list[tuple[complex, int]]] = defaultdict(list)
        points = self._mesh.vertices @ [1, 1j]
        dofs, signs = [], []
        for piece in self._beams:
            run = points[piece[1]] - points[piece[0]]
            for vertex in piece:
                in_line = [each for each in slopes[vertex] if _is_in_line(each[0], run)]
                if not in_line:
                    in_line = [(run, self.count)]
                    slopes[vertex] += in_line
                    self.count += 1
                direction, slope = in_line[0]
                dofs += [self._first_vertex + vertex, slope]
                signs += [1.0, math.copysign(1.0, (run / direction).real)]
        ends = np.array(list(self._beams), dtype=np.intp).reshape(-1, 2)
        self._lengths = np.abs(points[ends[:, 1]] - points[ends[:, 0]])
        self._signs = np.array(signs).reshape(-1, 4)
        matrices = cubics.bending_stiffness(self._lengths, np.array(list(self._beams.values())))
        matrices = matrices * self._signs[:, :, None] * self._signs[:, None, :]
        return Elements(np.array(dofs, dtype=np.intp).reshape(-1, 4), matrices)

    def _on_beams(self) -> tuple[Ints, Ints, Floats]:
        """The deflections inside the facets that rest on beams, each as four factors of a beam's unknowns."""
        pairs = [
            (facet, number)
            for number, piece in enumerate(self._beams)
            for facet in self._mesh.facets_on[piece]
            if facet in self.resting
        ]
        facets, beams = np.array(pairs, dtype=np.intp).reshape(-1, 2).T
        factors = (cubics.scales(self._lengths) * self._signs)[beams, None] * _AT_THIRDS
        masters = np.repeat(self.beam_elements.dofs[beams], 2, axis=0)
        return self._mesh.elements.facet_deflections[facets, 1:3].ravel(), masters, factors

    def _bearing(self, column: Column) -> Bearing:
        mesh = self._mesh
        feet = []
        for point in feet_of(column, self._model.beams):
            vertex = mesh.lines.chains[point, point][0]
            own = self._first_vertex + vertex
            if own not in self._held:
                feet.append(own)
            nodes = np.flatnonzero(mesh.vertex_of_node == vertex).tolist()
            if not nodes and any(area.contains(shapely.Point(mesh.vertices[vertex])) for area in mesh.areas):
                raise Unsound("a column is not attached to the plate")
            in_gaps = mesh.skfem.facets[:, list(self._in_gaps)]
            # A node's deflection has the node's number.
            self._ties += [(node, own) for node in nodes if node not in in_gaps]
        self._held += feet
        plane = self._plane(column) if min(column.size) else None
        is_carried = bool(feet_of(column, self._model.beams)) or self._is_on_a_rigid_line(column)
        return Bearing(feet, plane, plane is not None and not is_carried)

    def _is_on_a_rigid_line(self, column: Column) -> bool:
        if not self._rigid:
            return False
        lines = shapely.multilinestrings(self._mesh.vertices[np.array(self._rigid)])
        return bool(shapely.distance(lines, shapely.Point(column.at)) <= min(column.size) / 2 + TOLERANCE)

    def _plane(self, column: Column) -> Sparse | None:
        section = shapely.Polygon(column.section)
        by_region = []
        for region, area in enumerate(self._mesh.areas):
            if area.intersects(section):
                points, weights = over(area.intersection(section), 2 if column.is_round else 3)
                by_region.append(
                    (points, weights, deflection_matrix(self._mesh, self._mesh.locate(points, region)))
                )
        if sum(weights.sum() for _, weights, _ in by_region) < _LEAST_BEARING * section.area:
            return None
        all_points, all_weights, matrices = zip(*by_region, strict=True)
        offsets = (np.concatenate(all_points) - column.at) @ [1, 1j] * cmath.exp(-1j * column.angle)
        terms = np.stack([np.ones(len(offsets)), offsets.real, offsets.imag])
        weighted = terms * np.concatenate(all_weights)
        fit = np.linalg.solve(weighted @ terms.T, weighted)
        plane = sparse.csr_matrix(fit) @ sparse.vstack(matrices)
        plane.resize(3, self.count)
        return plane

    def _require_footing(self) -> None:
        """A beam may not hang from a plate."""
        ends = self.beam_elements.dofs[:, [0, 2]]
        if len(ends):
            labels = components(ends, self.count)
            if not np.isin(labels[ends], labels[self._held]).all():
                raise Unstable("a beam has nothing to stand on")


def _is_in_line(first: complex, second: complex) -> bool:
    return abs((first / second).imag) < math.sin(_IN_LINE) * abs(first / second)
