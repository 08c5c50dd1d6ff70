"""Loads as forces on a mesh's unknowns."""

import cmath
import math
from collections.abc import Sequence

import numpy as np
import shapely

from checker.solver.fem.cubics import Floats
from checker.solver.methods.meshed.kernel.element import DEFLECTION, GAUSS, shapes
from checker.solver.methods.meshed.kernel.mesh import Mesh
from checker.solver.methods.meshed.kernel.model import LineLoad, Load, Loading, Patch, Pressure, Ring
from checker.solver.methods.meshed.kernel.sampling import along, centres_of_parts, deflection_matrix

# Between the points that a patch or a line load is applied at.
_SPACING = 0.04
_MOST_PAIRS_IN_A_PATCH = 1500
# The parts along each side of an element that a polygon may cut.
_PARTS = 8


def nodal_forces(mesh: Mesh, loadings: Sequence[Loading]) -> Floats:
    """The forces, as [unknown, loading]. Loads that differ only in their values are worked out once."""
    values: dict[Load, Floats] = {}
    for number, loading in enumerate(loadings):
        for load in loading:
            for unit, value in in_units(load):
                if value:
                    values.setdefault(unit, np.zeros(len(loadings)))[number] += value
    forces = np.zeros((mesh.elements.count, len(loadings)))
    for unit, by_loading in values.items():
        own = _of_unit(mesh, unit)
        loaded = np.flatnonzero(own)
        forces[loaded] += np.outer(own[loaded], by_loading)
    return forces


def in_units(load: Load) -> list[tuple[Load, float]]:
    """A load as loads of unit value, each with its value. A line's force becomes a patch with no width."""
    if isinstance(load, Pressure):
        return [(load._replace(value=1.0), load.value)]
    if isinstance(load, Patch):
        return [(load._replace(force=1.0), load.force)]
    (x0, y0), (x1, y1) = load.start, load.end
    length, angle = math.dist(load.start, load.end), math.atan2(y1 - y0, x1 - x0)
    line = Patch(load.region, ((x0 + x1) / 2, (y0 + y1) / 2), (length, 0.0), 1.0, angle)
    return [(line, load.force * length), (load._replace(force=0.0, moment=1.0), load.moment)]


def _of_unit(mesh: Mesh, unit: Load) -> Floats:
    if isinstance(unit, Pressure):
        return _of_pressure(mesh, unit)
    if isinstance(unit, Patch):
        return _of_patch(mesh, unit)
    return _of_moment(mesh, unit)


def _of_pressure(mesh: Mesh, load: Pressure) -> Floats:
    is_loaded = mesh.regions == load.region
    if load.zone is not None:
        is_loaded &= mesh.zones == load.zone
    elements = mesh.elements
    shares = np.outer(elements.areas[is_loaded], elements.load_shares)
    if load.within:
        shares = elements.areas[is_loaded, None] * _shares_within(mesh.corners[is_loaded], load.within)
    return np.asarray(np.bincount(elements.dofs[is_loaded, :10].ravel(), shares.ravel(), elements.count))


def _shares_within(corners: Floats, rings: Sequence[Ring]) -> Floats:
    """Each deflection's share of a uniform load on the part of its element that is within some polygons."""
    local = centres_of_parts(_PARTS)
    is_inside = np.zeros((len(corners), len(local)), dtype=bool)
    low, high = corners.min(axis=1), corners.max(axis=1)
    for ring in rings:
        near = ((high > np.min(ring, axis=0)) & (low < np.max(ring, axis=0))).all(axis=1)
        points = corners[near, :1] + local @ (corners[near, 1:] - corners[near, :1])
        is_inside[near] |= shapely.contains_xy(shapely.Polygon(ring), points[..., 0], points[..., 1])
    return np.asarray(is_inside @ shapes(DEFLECTION, local) / len(local))


def _of_patch(mesh: Mesh, load: Patch) -> Floats:
    spacing = max(_SPACING, math.sqrt(load.size[0] * load.size[1] / _MOST_PAIRS_IN_A_PATCH) / 2)
    u, v = ((along(length, spacing)[0] - 0.5) * length for length in load.size)
    points = complex(*load.centre) + (u[:, None] + 1j * v).ravel() * cmath.exp(1j * load.angle)
    at = mesh.locate(np.stack([points.real, points.imag], axis=1), load.region)
    return np.asarray(deflection_matrix(mesh, at).T @ np.full(len(points), 1 / len(points)))


def _of_moment(mesh: Mesh, load: LineLoad) -> Floats:
    """A hogging moment works on the slope out of the region, on the facets that lie along its line."""
    start, run = complex(*load.start), complex(*load.end) - complex(*load.start)
    facets = np.flatnonzero((mesh.skfem.f2t[1] < 0) & (mesh.region_of_facet == load.region))
    ends = (mesh.facet_ends[facets] @ [1, 1j] - start) * abs(run) / run
    covered = ends.real.clip(0.0, abs(run))
    is_along = (np.abs(ends.imag).max(axis=1) < 0.025) & (np.abs(covered[:, 1] - covered[:, 0]) > 1e-9)
    facets, ends, covered = facets[is_along], ends[is_along].real, covered[is_along]
    shares = (covered - ends[:, :1]) / (ends[:, 1:] - ends[:, :1])
    powers = np.arange(1, 4)
    integrals = (shares[:, 1:] ** powers - shares[:, :1] ** powers) / powers
    elements = mesh.skfem.f2t[0, facets]
    edges = (mesh.skfem.t2f.T[elements] == facets[:, None]).argmax(axis=1)
    scale = mesh.elements.outwards[elements, edges] * np.abs(ends[:, 1] - ends[:, 0])
    forces = np.zeros(mesh.elements.count)
    to_slopes = np.linalg.inv(np.vander(GAUSS, increasing=True))
    forces[mesh.elements.facet_slopes[facets]] = scale[:, None] * (integrals @ to_slopes)
    return forces
