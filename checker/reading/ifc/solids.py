"""An element's shape as triangles, whichever way the file describes it."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import ifcopenshell.geom
import ifcopenshell.util.unit
import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from checker.reading.ifc.model_file import Entity, Model
from checker.reading.ifc.plane import HAIR, Array, closed

_NOT_BODIES = ("Axis", "FootPrint", "Box", "Annotation", "Profile", "Clearance", "CoG", "Lighting")
# In m: how far a chord may lie from the curve that it stands for.
_SAG = 0.01
_FACETED = ("IfcFacetedBrep", "IfcFaceBasedSurfaceModel", "IfcPolygonalFaceSet", "IfcTriangulatedFaceSet")


class Solid:
    """Triangles in m, in the model's coordinates, each with the number of the item that it comes from."""

    def __init__(self, triangles: Array, items: NDArray[np.int64]) -> None:
        self.triangles = triangles
        self.items = items
        self.top = float(triangles[:, :, 2].max())
        self.bottom = float(triangles[:, :, 2].min())

    @cached_property
    def normals(self) -> Array:
        """Of each triangle, as long as twice its area. Files do not always point them outwards."""
        first, second, third = self.triangles.transpose(1, 0, 2)
        return np.cross(second - first, third - first)

    @cached_property
    def _shadows(self) -> NDArray[np.bool_]:
        """Which triangles are not upright."""
        upward = np.abs(self.normals[:, 2])
        return np.asarray((upward > 1e-9) & (upward > 1e-3 * np.linalg.norm(self.normals, axis=1)))

    @property
    def lying_faces(self) -> Array:
        """The triangles that are not upright."""
        return self.triangles[self._shadows]

    def _shadow_of(self, chosen: NDArray[np.bool_]) -> BaseGeometry:
        chosen = chosen & self._shadows
        if not chosen.any():
            return shapely.Polygon()
        # Most solids have one level face that fills their hull, so their triangles need not be joined.
        hull = shapely.LineString(self.triangles[chosen][:, :, :2].reshape(-1, 2)).convex_hull
        for level in (self.top, self.bottom):
            face = chosen & self._are_at(level)
            area = np.abs(self.normals[face, 2]).sum() / 2
            if abs(area - hull.area) < 1e-6 and len(np.unique(self.items[face])) == 1:
                return hull.simplify(HAIR / 4)
        faces = shapely.polygons(self.triangles[chosen][:, :, :2])
        return closed(shapely.union_all(faces, grid_size=1e-6))

    @cached_property
    def plan(self) -> BaseGeometry:
        """What it covers, seen from above."""
        return self._shadow_of(self._shadows)

    def face_at(self, level: float) -> BaseGeometry:
        """The plan of its level faces at a height."""
        return self._shadow_of(self._are_at(level))

    def _are_at(self, level: float) -> NDArray[np.bool_]:
        return np.asarray(np.abs(self.triangles[:, :, 2] - level).max(axis=1) < HAIR)

    @cached_property
    def is_prism(self) -> bool:
        """Whether it has only a level top, a level bottom and upright sides."""
        heights = self.triangles[self._shadows][:, :, 2]
        is_top = (heights > self.top - HAIR).all(axis=1)
        is_bottom = (heights < self.bottom + HAIR).all(axis=1)
        return bool((is_top | is_bottom).all())

    @cached_property
    def parts(self) -> list["Solid"]:
        """The separate solids that it is made of."""
        # One item may be mapped many times, or hold many shells, so parts are told by shared corners.
        corners = np.round(self.triangles.reshape(-1, 3), 6)
        keys = np.column_stack([corners, np.repeat(self.items, 3)])
        numbers = np.unique(keys, axis=0, return_inverse=True)[1].reshape(-1, 3)
        labels = np.arange(numbers.max() + 1)
        while not (labels[numbers] == labels[numbers[:, :1]]).all():
            np.minimum.at(labels, numbers, labels[numbers].min(axis=1, keepdims=True))
            labels = labels[labels]
        owners = labels[numbers[:, 0]]
        chosen = [owners == owner for owner in np.unique(owners)]
        if len(chosen) == 1:
            return [self]
        return [Solid(self.triangles[each], self.items[each]) for each in chosen]

    @cached_property
    def _index(self) -> shapely.STRtree:
        return shapely.STRtree(np.asarray(shapely.polygons(self.triangles[self._shadows][:, :, :2])))

    def levels_at(self, points: Array) -> tuple[Array, Array]:
        """The levels of its top and of its bottom over points of the plan. NaN where it is not."""
        asked, levels = self._crossings(points)
        tops, bottoms = np.full(len(points), np.nan), np.full(len(points), np.nan)
        np.fmax.at(tops, asked, levels)
        np.fmin.at(bottoms, asked, levels)
        return tops, bottoms

    def material_at(self, points: Array) -> list[list[tuple[float, float]]]:
        """The bottom and top of each run of material over each point of the plan. Runs may overlap."""
        found: list[list[tuple[float, float]]] = [[] for _ in points]
        for part in self.parts:
            asked, levels = part._crossings(points)
            for index in np.unique(asked):
                faces = np.unique(np.round(levels[asked == index], 5)).tolist()
                found[index] += zip(faces[::2], faces[1::2], strict=False)
        return found

    def _crossings(self, points: Array) -> tuple[NDArray[np.int64], Array]:
        """Each face over a point of the plan, as the point's index and the face's level there."""
        asked, hit = self._index.query(shapely.points(points), predicate="intersects")
        corner = self.triangles[self._shadows][hit, 0]
        normals = self.normals[self._shadows][hit]
        rise = ((points[asked] - corner[:, :2]) * normals[:, :2]).sum(axis=1) / normals[:, 2]
        return asked, corner[:, 2] - rise


def joined(solids: Sequence[Solid]) -> Solid:
    """Several solids as one."""
    if len(solids) == 1:
        return solids[0]
    triangles = np.concatenate([solid.triangles for solid in solids])
    return Solid(triangles, np.concatenate([solid.items for solid in solids]))


def body_of(element: Entity) -> Entity | None:
    """The representation that gives an element's volume."""
    shapes = element.Representation.Representations if element.Representation else ()
    shapes = [shape for shape in shapes if shape.RepresentationIdentifier not in _NOT_BODIES]
    return min(shapes, key=lambda shape: shape.RepresentationIdentifier != "Body", default=None)


def parts_of(element: Entity) -> list[Entity]:
    """The elements that an element is made of, however deep, less its steel."""
    found: list[Entity] = []
    waiting = [element]
    while waiting:
        for relation in waiting.pop().IsDecomposedBy:
            for part in relation.RelatedObjects:
                if part not in found and part.is_a("IfcElement") and not part.is_a("IfcReinforcingElement"):
                    found.append(part)
                    waiting.append(part)
    return found


class Shapes:
    """Makes the solids of one model."""

    def __init__(self, model: Model) -> None:
        self._declared = float(ifcopenshell.util.unit.calculate_unit_scale(model))
        # The file's unit of length, in m. It is replaced if the declared one cannot be right.
        self.unit = self._declared
        self._settings = {cut: _settings(cut) for cut in (False, True)}

    def solid(self, element: Entity, cut: bool = False) -> Solid | None:
        """The element's own solid, less its openings if `cut`. None if it has none that can be built."""
        body = body_of(element)
        if body is None:
            return None
        # Several times quicker, but it cuts nothing and follows curves coarsely.
        if not cut and (count := _plain_items(body, element.is_a("IfcReinforcingElement"))):
            solid = self._built(element, body, cut, "cgal-simple")
            if solid and len(np.unique(solid.items)) == count:
                return solid
        return self._built(element, body, cut, "opencascade")

    def _built(self, element: Entity, body: Entity, cut: bool, kernel: str) -> Solid | None:
        try:
            shape = ifcopenshell.geom.create_shape(
                self._settings[cut], element, body, geometry_library=kernel
            )
        except RuntimeError:
            return None
        mesh = shape.geometry
        faces = np.array(mesh.faces, dtype=np.int64).reshape(-1, 3)
        if not len(faces):
            return None
        matrix = np.array(shape.transformation.matrix).reshape(4, 4)
        corners = np.array(mesh.verts).reshape(-1, 3) @ matrix[:3, :3] + matrix[3, :3]
        if not np.isfinite(corners).all():
            return None
        items = np.array(mesh.item_ids, dtype=np.int64)
        if len(items) != len(faces):
            items = np.zeros(len(faces), dtype=np.int64)
        return Solid(corners[faces] * (self.unit / self._declared), items)

    def whole(self, element: Entity, parts: Sequence[Entity], cut: bool = False) -> Solid | None:
        """The solid of an element together with these parts of it."""
        solids = [solid for each in (element, *parts) if (solid := self.solid(each, cut))]
        return joined(solids) if solids else None


def _plain_items(body: Entity, is_bar: bool) -> int:
    """The number of a body's items if all are flat-faced and uncut, and else nought. A bar may be round."""
    items = body.Items
    if len(items) == 1 and items[0].is_a("IfcMappedItem"):
        items = items[0].MappingSource.MappedRepresentation.Items
    for item in items:
        kind = item.is_a()
        if kind == "IfcExtrudedAreaSolid":
            if not (is_bar or _is_polygon(item.SweptArea)):
                return 0
        elif kind not in _FACETED:
            return 0
    return len(items)


def _is_polygon(profile: Entity) -> bool:
    if profile.is_a() != "IfcArbitraryClosedProfileDef":
        return bool(profile.is_a() == "IfcRectangleProfileDef")
    curve = profile.OuterCurve
    return bool(curve.is_a("IfcPolyline") or (curve.is_a("IfcIndexedPolyCurve") and not curve.Segments))


def _settings(cut: bool) -> Any:
    settings: Any = ifcopenshell.geom.settings()
    settings.set("disable-opening-subtractions", not cut)
    settings.set("mesher-linear-deflection", _SAG)
    settings.set("no-normals", True)
    return settings
