"""Solves a model, and reads its deflections, moments and reactions. The last index is always the loading."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property, lru_cache

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, eigsh

from checker.solver.fem.cubics import Floats, Ints
from checker.solver.fem.linear_system import Elements, Sparse, assemble, factorised
from checker.solver.fem.parts import Unsound
from checker.solver.methods.meshed.kernel.element import law, turning
from checker.solver.methods.meshed.kernel.linework import sides_of
from checker.solver.methods.meshed.kernel.loads import nodal_forces
from checker.solver.methods.meshed.kernel.mesh import mesh_of
from checker.solver.methods.meshed.kernel.model import Loading, Model
from checker.solver.methods.meshed.kernel.restraints import Restraints
from checker.solver.methods.meshed.kernel.sampling import deflection_matrix, moment_matrix, slope_matrices

# A column's section sinks as on a spring of this many times the plate's D, a square metre.
_COLUMN_SPRING = 1e6
# The reactions may miss the load by this share of it.
_IMBALANCE = 1e-3


class Plate:
    """A model that is meshed and factorised. Raises Unstable or TooLarge."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.mesh = mesh_of(model)
        self.restraints = Restraints(model, self.mesh)
        self.laws = self._laws()
        count, elements = self.restraints.count, self.mesh.elements
        # What each region resists with by itself, and then what the whole structure does.
        self.own = assemble([Elements(elements.dofs, elements.stiffness(self.laws))], count)
        self.planes, self.springs = self._columns()
        self.whole = self.own + assemble([self.restraints.beam_elements], count)
        self.whole += self.planes.T @ sparse.diags(self.springs) @ self.planes
        self._spread, held = self.restraints.spread()
        is_held = np.zeros(self._spread.shape[1], dtype=bool)
        is_held[held] = True
        self._held_deflections = np.intersect1d(held, self.restraints.labels[self.restraints.lifted() > 0])
        # By rows, as `whole` is: a product of the two layouts would convert all of `whole` each time.
        self._gather = self._spread.T.tocsr()
        self._solve = factorised((self._gather @ self.whole @ self._spread).tocsr(), is_held)

    def displacements(self, forces: Floats) -> Floats:
        return np.asarray(self._spread @ self._solve(self._spread.T @ forces))

    def on_held(self, forces: Floats, u: Floats, unknowns: Sequence[int]) -> Floats:
        """The force on each of some held unknowns, with all that is tied to it."""
        tied = self._gather[self.restraints.labels[list(unknowns)]]
        return np.asarray(tied @ forces - (tied @ self.whole) @ u)

    def require_balance(self, forces: Floats, u: Floats) -> None:
        """Raises Unsound unless the lines, the feet and the columns' sections take each whole load."""
        on_held = (self._spread.T @ (forces - self.whole @ u))[self._held_deflections]
        reactions = on_held.sum(axis=0) + self.springs[::3] @ (self.planes[::3] @ u)
        missing = np.abs(self.restraints.lifted() @ forces - reactions)
        if not (missing <= _IMBALANCE * np.abs(forces).sum(axis=0) + 1e-9).all():
            raise Unsound("the reactions do not balance the load")

    def _laws(self) -> Floats:
        mesh = self.mesh
        laws = np.zeros((len(mesh.triangles), 3, 3))
        for number, region in enumerate(self.model.regions):
            is_own = mesh.regions == number
            laws[is_own] = law(region.stiffness)
            for place, zone in enumerate(region.zones):
                laws[is_own & (mesh.zones == place)] = law(zone.stiffness)
        return laws

    def _columns(self) -> tuple[Sparse, Floats]:
        """Three rows and three springs a column: for its deflection, and for its two slopes."""
        nothing = sparse.csr_matrix((3, self.restraints.count))
        rigid = _COLUMN_SPRING * max(max(region.stiffness[:2]) for region in self.model.regions)
        planes, springs = [nothing[:0]], []
        for column, bearing in zip(self.model.columns, self.restraints.bearings, strict=True):
            planes.append(nothing if bearing.plane is None else bearing.plane)
            springs += [rigid * bearing.presses, *column.stiffness]
        return sparse.vstack(planes, format="csr"), np.array(springs)


class Response:
    """What some loadings do to a plate. A point that misses a region is read at its nearest concrete."""

    def __init__(self, plate: Plate, loadings: Sequence[Loading]) -> None:
        self.model, self.mesh, self.restraints = plate.model, plate.mesh, plate.restraints
        self._laws = plate.laws
        count = self.mesh.elements.count
        forces = np.zeros((plate.restraints.count, len(loadings)))
        forces[:count] = nodal_forces(self.mesh, loadings)
        u = plate.displacements(forces)
        plate.require_balance(forces, u)
        # By unknown of the mesh: the loads, and the displacements.
        self.forces, self.u = forces[:count], u[:count]
        in_springs = plate.springs[:, None] * (plate.planes @ u)
        self._on_sections = (plate.planes.T @ in_springs)[:count]
        self._residuals = (forces - plate.own @ u)[:count] - self._on_sections
        # F, Mx and My, as [column, which, loading], in the column's axes. Mx is F times its eccentricity
        # along x, so it is positive where the plate sinks more on the side of greater x.
        self.column_forces: Floats = in_springs.reshape(-1, 3, len(loadings))
        for own, bearing in zip(self.column_forces, plate.restraints.bearings, strict=True):
            if bearing.feet:
                own[0] += plate.on_held(forces, u, bearing.feet).sum(axis=0)

    def with_more(self, other: "Response", less: int | None = None) -> "Response":
        """The same, with the loadings of a model that is clamped elsewhere, each `less` one of its own."""
        result = copy(self)
        vars(result).pop("nodal_moments", None)
        for name in ("forces", "u", "_on_sections", "_residuals", "column_forces"):
            own = getattr(self, name)
            more = getattr(other, name) - (0.0 if less is None else own[..., [less]])
            setattr(result, name, np.concatenate([own, more], axis=-1))
        return result

    @cached_property
    def nodal_moments(self) -> Floats:
        """Mx, My and Mxy in the plan's axes at the six nodes of each element, as [node, which, loading]."""
        elements = self.mesh.elements
        count = len(elements.dofs)
        curvatures = elements.curvatures.reshape(count, 18, 19) @ self.u[elements.dofs]
        moments = (self._laws @ curvatures.reshape(count, 3, -1)).reshape(count, 3, 6, -1)
        return np.asarray(moments.transpose(0, 2, 1, 3).reshape(6 * count, 3, -1))

    def deflections(self, points: Floats, region: int = 0) -> Floats:
        """As [point, loading]."""
        return np.asarray(deflection_matrix(self.mesh, self.mesh.locate(points, region)) @ self.u)

    def slopes(self, points: Floats, region: int = 0) -> Floats:
        """∂w/∂x and ∂w/∂y, as [point, which, loading]."""
        matrices = slope_matrices(self.mesh, self.mesh.locate(points, region))
        return np.stack([matrix @ self.u for matrix in matrices], axis=1)

    def moments(self, points: Floats, region: int = 0, angle: float = 0.0) -> Floats:
        """Mx, My and Mxy in axes at an angle, as [point, which, loading]. Mx is that of bars along x."""
        return self.moments_by(moment_matrix(self.mesh, self.mesh.locate(points, region)), angle)

    def moments_by(self, matrix: Sparse, angle: float = 0.0) -> Floats:
        """The same for the rows of a `moment_matrix`, or for means of them."""
        nodal = self.nodal_moments
        moments = (matrix @ nodal.reshape(len(nodal), -1)).reshape(-1, *nodal.shape[1:])
        return np.asarray(turning(angle) @ moments)

    def deflection_dofs(self, region: int) -> Ints:
        """The unknowns that are a region's deflections. `mesh.elements.points` tells where they are."""
        return np.unique(self.mesh.elements.dofs[self.mesh.regions == region, :10])

    def reactions(self, region: int = 0) -> tuple[Floats, Floats]:
        """Points, and the forces there that a region passes to lines, beams, point columns and neighbours.

        With `on_sections` they balance its load. Only their sums over some length mean anything.
        """
        dofs = self.deflection_dofs(region)
        sizes = np.abs(self._residuals[dofs])
        dofs = dofs[(sizes > 1e-9 * sizes.sum(axis=0) + 1e-12).any(axis=1)]
        return self.mesh.elements.points[dofs], self._residuals[dofs]

    def on_sections(self, region: int = 0) -> Floats:
        """The force that a region passes to the sections of columns."""
        return np.asarray(self._on_sections[self.deflection_dofs(region)].sum(axis=0))

    def side_reactions(self, region: int = 0, reach: float = 0.25) -> Floats:
        """The force on each side of a region's outline, and last on all else, as [side, loading].

        Sides share the forces within `reach` of where they meet, which can be unbounded and opposite.
        """
        points, forces = self.reactions(region)
        by_side = self.side_claims(region, points, reach) @ forces
        return np.vstack([by_side, forces.sum(axis=0) - by_side.sum(axis=0) + self.on_sections(region)])

    def side_claims(self, region: int, points: Floats, reach: float) -> Floats:
        """Each side's share of the force at each point, as [side, point]. A side claims where it bears."""
        bearing = self.restraints.resting | self.restraints.joined
        sides = sides_of(self.model.regions[region].outline)
        distances = np.full((len(sides), len(points)), np.inf)
        for number, side in enumerate(sides):
            facets = [facet for facet in self.mesh.facets_along(region, *side) if facet in bearing]
            if facets:
                lines = shapely.multilinestrings(self.mesh.facet_ends[facets])
                distances[number] = shapely.distance(lines, np.asarray(shapely.points(points)))
        claims = (1 - distances / reach).clip(min=0.0) * (distances.min(axis=0) < 1e-6)
        return np.asarray(claims / np.maximum(claims.sum(axis=0), 1.0))


# A factorisation is large, so few are kept.
_plate = lru_cache(maxsize=2)(Plate)


@lru_cache(maxsize=8)
def solve(model: Model, loadings: tuple[Loading, ...]) -> Response:
    """The response to each loading, which is not to be changed. Raises Unstable, Unsound or TooLarge."""
    return Response(_plate(model), loadings)


def modal_deflection(model: Model, dofs: Ints, weights: Floats) -> float:
    """Gravity over the square of the lowest angular frequency, with these weights at some deflections."""
    plate, roots = _plate(model), np.sqrt(weights.clip(min=0.0))

    def flexibility(shape: Floats) -> Floats:
        forces = np.zeros((plate.restraints.count, 1))
        forces[dofs, 0] = roots * shape.ravel()
        return np.asarray(roots * plate.displacements(forces)[dofs, 0])

    operator = LinearOperator((len(dofs), len(dofs)), flexibility, dtype=float)
    # A start with no symmetry has some of every mode in it.
    start = np.random.default_rng(0).random(len(dofs))
    return float(eigsh(operator, k=1, v0=start, ncv=10, tol=1e-3, return_eigenvectors=False)[0])
