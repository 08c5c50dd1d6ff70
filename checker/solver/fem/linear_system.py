"""Sparse assembly, and a linear solver that tells a mechanism from a structure."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from checker.solver.fem.cubics import Floats, Ints, Mask
from checker.solver.fem.parts import Unstable

Sparse = Any
Solve = Callable[[Floats], Floats]


class Elements(NamedTuple):
    """Elements of one kind: their unknowns, a row each, and their stiffness matrices."""

    dofs: Ints
    matrices: Floats


# With a unit diagonal, a mechanism's least eigenvalue is rounding error, about 1e-16.
LEAST_EIGENVALUE = 1e-13


def assemble(groups: Iterable[Elements], size: int) -> Sparse:
    """The sparse stiffness matrix of all the elements, over `size` unknowns."""
    total = sparse.csr_matrix((size, size))
    for dofs, matrices in groups:
        count = dofs.shape[1]
        rows, columns = np.repeat(dofs, count, axis=1).ravel(), np.tile(dofs, count).ravel()
        total += sparse.csr_matrix((matrices.ravel(), (rows, columns)), shape=(size, size))
    return total


def components(pairs: Ints, size: int) -> Ints:
    """A label for each of `size` things, the same for those that a chain of pairs joins."""
    graph = sparse.csr_matrix((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(size, size))
    return np.asarray(connected_components(graph, directed=False)[1], dtype=np.intp)


def factorised(stiffness: Sparse, held: Mask, order: Ints | None = None) -> Solve:
    """The function from forces to displacements, a column a loading. Raises Unstable for a mechanism.

    `order` lists all the unknowns as they are best eliminated, where the caller knows that.
    """
    diagonal = stiffness.diagonal()
    # Unknowns that nothing stiffens and nothing loads stay at zero.
    is_free = ~held & (diagonal > 0)
    free = np.flatnonzero(is_free) if order is None else order[is_free[order]]
    ordering = "MMD_AT_PLUS_A" if order is None else "NATURAL"
    scale = sparse.diags(diagonal[free] ** -0.5)
    scaled = (scale @ stiffness[free][:, free] @ scale).tocsc()
    try:
        factors = splu(scaled, ordering, diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    except RuntimeError as error:
        raise Unstable("the model is a mechanism") from error
    # Inverse iteration finds the softest mode, whether or not these loads excite it.
    mode = factors.solve(factors.solve(np.random.default_rng(0).standard_normal(len(free))))
    if not mode @ (scaled @ mode) > LEAST_EIGENVALUE * (mode @ mode):
        raise Unstable("the model is a mechanism")

    def solve(forces: Floats) -> Floats:
        if forces[~held & (diagonal <= 0)].any():
            raise Unstable("a load acts where nothing resists it")
        result = np.zeros_like(forces)
        result[free] = scale @ factors.solve(scale @ forces[free])
        return result

    return solve
