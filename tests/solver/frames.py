"""Girders, totals and an independent solution, for the tests of the grillage and the floor."""

import numpy as np
from numpy.polynomial import legendre

from checker.model.terms import EDGES
from checker.solver.fem.parts import Girder, SlabSide


def ring(lx, ly, EI, GJ=0.0):
    """A girder along each edge, and a column at each corner."""
    corners = [(0.0, 0.0), (lx, 0.0), (lx, ly), (0.0, ly)]
    return [Girder(corners[k - 1], corners[k], EI, GJ) for k in range(4)], corners


def joined(count):
    """Every side of so many slabs turns with whichever side of another it meets."""
    sides = [SlabSide(number, edge) for number in range(count) for edge in (*EDGES, None)]
    return {frozenset((a, b)) for a in sides for b in sides if a.slab < b.slab}


def applied(slab, loading, void=0.0):
    lines = sum(line.force * slab.length(line.edge) for line in loading.lines)
    return loading.uniform * (slab.lx * slab.ly - void) + sum(p.force for p in loading.patches) + lines


def carried(slab, result):
    return result.inner_reaction + np.dot(result.reactions, [slab.length(edge) for edge in EDGES])


def on_elastic_beams(gamma, nu, terms=12):
    """A unit square on corner columns and edge beams of EI = γ·D, by a series of even Legendre polynomials.

    Gives the deflection at the centre times D, and the largest Mx along the centre line y = ½.
    """
    t, weights = legendre.leggauss(4 * terms)

    def shapes(at, order=0):
        return 2**order * legendre.legval(at, legendre.legder(np.eye(2 * terms)[:, ::2], order)).T

    def product(i, j):
        return shapes(t, i).T * weights / 2 @ shapes(t, j)

    end = shapes(1.0)
    plate = [(1, 2, 2), (1, 0, 0), (nu, 2, 0), (nu, 0, 2), (2 * (1 - nu), 1, 1)]
    stiffness = sum(factor * np.kron(product(i, j), product(2 - i, 2 - j)) for factor, i, j in plate)
    stiffness += 2 * gamma * (np.kron(product(2, 2), np.outer(end, end)))
    stiffness += 2 * gamma * (np.kron(np.outer(end, end), product(2, 2)))
    mean, corner = weights / 2 @ shapes(t), np.kron(end, end)
    system = np.block([[stiffness, corner[:, None]], [corner, 0.0]])
    c = np.linalg.solve(system, np.append(np.kron(mean, mean), 0.0))[:-1].reshape(terms, terms)
    x = np.linspace(0, 1, 50)
    moments = -(shapes(x, 2) @ c @ shapes(0.0) + nu * shapes(x) @ c @ shapes(0.0, 2))
    return shapes(0.0) @ c @ shapes(0.0), moments.max()
