"""Meshes, joins and solves each group of slabs."""

from collections.abc import Container, Sequence

import numpy as np
from scipy import sparse

from checker.model.geometry import Point, Rect
from checker.model.terms import EDGES, Edge
from checker.solver.fem.cubics import Floats
from checker.solver.fem.grid import Lines
from checker.solver.fem.linear_system import Elements, Sparse, assemble, components, displacements
from checker.solver.fem.parts import FloorSlab, Girder, PanelEffects, SlabSide
from checker.solver.fem.reductions import averaging_width, by_loading, edge_forces
from checker.solver.methods.floor.fields import SlabFields
from checker.solver.methods.floor.geometry import SlabGroup, junctions, singular_points, slab_groups
from checker.solver.methods.floor.mesh_lines import mesh_lines
from checker.solver.methods.floor.nodal_loads import loads_on
from checker.solver.methods.floor.restraints import Restraints, SlabSupports
from checker.solver.methods.floor.slab_mesh import SlabMesh


def solve_floor(
    slabs: Sequence[FloorSlab],
    girders: Sequence[Girder] = (),
    columns: Sequence[Point] = (),
    continuous: Container[frozenset[SlabSide]] = (),
    *,
    refinement: float = 1.0,
) -> list[list[PanelEffects]]:
    """The effects by slab, then by loading. Slabs must not overlap.

    `continuous` holds the pairs of sides that turn together. `refinement` divides the size of the elements.
    """
    if len({len(slab.loadings) for slab in slabs}) > 1:
        raise ValueError("all slabs must have equally many loadings")
    if not slabs or not slabs[0].loadings:
        return [[] for _ in slabs]
    results: dict[int, list[PanelEffects]] = {}
    for group in slab_groups(slabs, girders, columns):
        results.update(zip(group.numbers, _solve_group(group, continuous, refinement), strict=True))
    return [results[number] for number in range(len(slabs))]


def sampled_moments(group: SlabGroup, continuous: Container[frozenset[SlabSide]]) -> list[Floats]:
    """Each slab's signed moments at a few points, as [axis, point, loading]."""
    lines = mesh_lines(group, singular_points(group), 1.0)
    meshes = _slab_meshes(group, lines)
    restraints = Restraints(meshes, lines, group.girders, group.columns, continuous)
    forces = np.concatenate([loads_on(mesh).forces.reshape(mesh.dofs.size, -1) for mesh in meshes])
    stiffness = sparse.block_diag([mesh.stiffness() for mesh in meshes], format="csr")
    u = _solve_joined(stiffness, forces, restraints)
    return [SlabFields(mesh, u[mesh.dofs], restraints.supports[mesh], ()).sampled() for mesh in meshes]


def _solve_group(
    group: SlabGroup, continuous: Container[frozenset[SlabSide]], refinement: float
) -> list[list[PanelEffects]]:
    singular = singular_points(group)
    lines = mesh_lines(group, singular, refinement)
    meshes = _slab_meshes(group, lines)
    restraints = Restraints(meshes, lines, group.girders, group.columns, continuous)
    loads = [loads_on(mesh) for mesh in meshes]
    forces = np.concatenate([load.forces.reshape(-1, load.forces.shape[-1]) for load in loads])
    stiffness = sparse.block_diag([mesh.stiffness() for mesh in meshes], format="csr")
    u = _solve_joined(stiffness, forces, restraints)
    # A slab's own residuals are what it passes to whatever holds it.
    residuals = forces - stiffness @ u
    fields = [SlabFields(mesh, u[mesh.dofs], restraints.supports[mesh], singular) for mesh in meshes]
    roots = [root for own in fields for root in own.roots(residuals[own.mesh.dofs])]
    points = junctions(group)
    meetings = [
        point for point in points if not any(Rect.at(point).shared_with(root.stretch) for root in roots)
    ]
    at_junctions = {own: own.junctions(meetings) for own in fields}
    results = []
    for mesh, load, own in zip(meshes, loads, fields, strict=True):
        supports = restraints.supports[mesh]
        others = [mean for other in fields if other is not own for mean in at_junctions[other]]
        means = roots + at_junctions[own] + own.beside_cutout(others)
        effects, inner, at_openings, diagrams = own.read(load.weights, means, points)
        reactions = edge_forces(residuals[mesh.dofs[::2, ::2]], _claims(mesh, supports))
        shears = [
            np.abs(reactions[k]) / (supports.bearing_lengths[edge] or 1.0) for k, edge in enumerate(EDGES)
        ]
        results.append(by_loading(mesh.slab.panel, effects, reactions, shears, inner, diagrams, at_openings))
    return results


def _claims(mesh: SlabMesh, supports: SlabSupports) -> dict[Edge | None, Floats]:
    """Each support's claim on the force at each node.

    Supports share the nodes near where they meet, since their forces can be unbounded and opposite.
    """
    i, j = np.nonzero(np.any(list(supports.bearings.values()), axis=0))
    x, y = mesh.lines[0][i], mesh.lines[1][j]
    reach = averaging_width(mesh.slab.panel) / 2
    claims = {}
    for edge, bearing in supports.bearings.items():
        own = bearing[i, j]
        distances = np.hypot(x[:, None] - x[own], y[:, None] - y[own]).min(axis=1, initial=reach)
        claims[edge] = np.zeros(bearing.shape)
        claims[edge][i, j] = 1 - distances / reach
    return claims


def _slab_meshes(group: SlabGroup, lines: Lines) -> list[SlabMesh]:
    meshes = []
    first = 0
    taken = np.zeros((len(lines[0]) - 1, len(lines[1]) - 1), dtype=bool)
    for number, slab in zip(group.numbers, group.slabs, strict=True):
        mesh = SlabMesh(number, slab, lines, first)
        if (taken[mesh.window] & mesh.within).any():
            raise ValueError("slabs must not overlap")
        taken[mesh.window] |= mesh.within
        first += mesh.dofs.size
        meshes.append(mesh)
    return meshes


def _solve_joined(stiffness: Sparse, forces: Floats, restraints: Restraints) -> Floats:
    """The displacements of the slabs, with tied unknowns taken as one."""
    labels = components(np.concatenate(restraints.ties), len(restraints.held))
    count = int(labels.max()) + 1
    own = labels[: len(forces)]
    spread = sparse.csr_matrix((np.ones(len(own)), (np.arange(len(own)), own)), shape=(len(own), count))
    tied = [Elements(labels[dofs], matrices) for dofs, matrices in restraints.girder_elements()]
    girders = assemble(tied, count)
    held = np.zeros(count, dtype=bool)
    held[labels[restraints.held]] = True
    return displacements((spread.T @ stiffness @ spread + girders).tocsr(), spread.T @ forces, held)[own]
