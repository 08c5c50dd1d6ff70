"""Placements and mappings as 4 × 4 matrices, in the file's unit of length."""

import numpy as np

from checker.reading.ifc.model_file import Entity
from checker.reading.ifc.plane import Array


class Placements:
    """The placements of one model, each worked out once: thousands of bars share a few."""

    def __init__(self) -> None:
        self._known: dict[int, Array] = {}

    def of(self, placement: Entity | None) -> Array:
        """The matrix of an object's placement, or of a set of axes."""
        if placement is None:
            return np.eye(4)
        if placement.id() not in self._known:
            if placement.is_a("IfcLocalPlacement"):
                matrix = self.of(placement.PlacementRelTo) @ self.of(placement.RelativePlacement)
            elif placement.is_a("IfcPlacement"):
                matrix = _axes(placement.Location, getattr(placement, "Axis", None), placement.RefDirection)
            else:
                matrix = np.eye(4)
            self._known[placement.id()] = matrix
        return self._known[placement.id()]

    def of_mapping(self, item: Entity) -> Array:
        """The matrix of a mapped item, which may mirror and scale."""
        target = item.MappingTarget
        matrix = _axes(target.LocalOrigin, getattr(target, "Axis3", None), target.Axis1)
        if target.Axis2 and coordinates(target.Axis2) @ matrix[:3, 1] < 0:
            matrix[:3, 1] *= -1
        scale = target.Scale or 1.0
        matrix[:3, :3] *= [scale, *(getattr(target, name, None) or scale for name in ("Scale2", "Scale3"))]
        return matrix @ self.of(item.MappingSource.MappingOrigin)


def coordinates(entity: Entity) -> Array:
    """The three coordinates of a point or a direction."""
    return np.array([*entity[0], 0.0][:3])


def moved(points: Array, matrix: Array) -> Array:
    """Points in the coordinates that a matrix leads to."""
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def _axes(origin: Entity, up: Entity | None, forward: Entity | None) -> Array:
    matrix = np.eye(4)
    matrix[:3, 3] = coordinates(origin)
    if up is None and forward is None:
        return matrix
    z = coordinates(up) if up else matrix[:3, 2].copy()
    z /= np.linalg.norm(z) or 1.0
    x = coordinates(forward) if forward else np.array([1.0, 0.0, 0.0])
    x -= (x @ z) * z
    if np.linalg.norm(x) < 1e-9:
        x = np.array([0.0, 1.0, 0.0])
    x /= np.linalg.norm(x)
    matrix[:3, :3] = np.column_stack([x, np.cross(z, x), z])
    return matrix
