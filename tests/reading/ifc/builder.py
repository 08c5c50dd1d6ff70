"""Writes small IFC models. Every length is given in m, whatever the file's unit."""

import itertools
import math
import uuid

import pytest

ifcopenshell = pytest.importorskip("ifcopenshell")

UNITS = {"m": (1.0, None), "cm": (0.01, "CENTI"), "mm": (0.001, "MILLI")}


def rectangle(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


class Length(float):
    """A property that is a length."""


class Builder:
    """A model that is turned about its origin and then moved. A mirrored one has each y negated first."""

    def __init__(self, schema="IFC4", unit="m", turn=0.0, origin=(0.0, 0.0), mirrored=False, declared=None):
        self.file = ifcopenshell.file(schema=schema)
        self.new = self.file.create_entity
        self.size = UNITS[unit][0]
        self.turn, self.origin, self.mirrored = turn, origin, mirrored
        self._numbers = itertools.count()
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes())
        # Eberick declares a metre that it does not assign.
        self.new("IfcSIUnit", None, "LENGTHUNIT", None, "METRE")
        units = [self.new("IfcSIUnit", None, "PRESSUREUNIT", "KILO", "PASCAL")]
        if declared != "none":
            units.append(self.new("IfcSIUnit", None, "LENGTHUNIT", UNITS[declared or unit][1], "METRE"))
        project = self.rooted(
            "IfcProject",
            Name="Residência modelo",
            RepresentationContexts=[self.context],
            UnitsInContext=self.new("IfcUnitAssignment", units),
        )
        forward = (math.cos(math.radians(turn)), math.sin(math.radians(turn)), 0)
        placement = self.new("IfcLocalPlacement", None, self.axes((*origin, 0), (0, 0, 1), forward))
        self.building = self.rooted("IfcBuilding", ObjectPlacement=placement)
        self.aggregate(project, [self.building])

    def data(self):
        self.file.header.file_name.time_stamp = "2026-01-01T00:00:00"
        self.file.header.file_name.preprocessor_version = "LajeCheck"
        self.file.header.file_name.originating_system = "LajeCheck"
        return self.file.to_string().encode()

    def placed(self, x, y):
        """Where a point of the model ends up."""
        y = -y if self.mirrored else y
        cos, sin = math.cos(math.radians(self.turn)), math.sin(math.radians(self.turn))
        return self.origin[0] + x * cos - y * sin, self.origin[1] + x * sin + y * cos

    def rooted(self, kind, **attributes):
        guid = uuid.uuid5(uuid.NAMESPACE_OID, str(next(self._numbers)))
        return self.new(kind, GlobalId=ifcopenshell.guid.compress(guid.hex), **attributes)

    def aggregate(self, whole, parts):
        self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)

    def length(self, metres):
        return round(metres / self.size, 8) + 0.0

    def point(self, *xyz):
        return self.new("IfcCartesianPoint", [self.length(each) for each in xyz])

    def direction(self, xyz):
        return self.new("IfcDirection", [float(each) for each in xyz]) if xyz else None

    def axes(self, at=(0, 0, 0), up=None, forward=None):
        return self.new("IfcAxis2Placement3D", self.point(*at), self.direction(up), self.direction(forward))

    def polyline(self, points):
        return self.new("IfcPolyline", [self.point(*each) for each in points])

    def storey(self, name, level):
        """Starts a storey. Later elements belong to it, and their heights are measured from it."""
        placement = self.new("IfcLocalPlacement", self.building.ObjectPlacement, self.axes((0, 0, level)))
        self.current = self.rooted(
            "IfcBuildingStorey", Name=name, ObjectPlacement=placement, Elevation=self.length(level)
        )
        self.aggregate(self.building, [self.current])
        self._contents = None

    def prism(self, corners, bottom, top):
        profile = self.new(
            "IfcArbitraryClosedProfileDef", "AREA", None, self.polyline([*corners, corners[0]])
        )
        up = self.direction((0, 0, 1))
        return self.new(
            "IfcExtrudedAreaSolid", profile, self.axes((0, 0, bottom)), up, self.length(top - bottom)
        )

    def faces(self, lower, upper, kind="brep"):
        """The solid between two polygons in space, as a `brep`, a `surface` or a `tessellation`."""
        count = len(lower)
        points = [*lower, *upper]
        loops = [list(range(count))[::-1], list(range(count, 2 * count))]
        loops += [[i, (i + 1) % count, (i + 1) % count + count, i + count] for i in range(count)]
        if kind == "tessellation":
            corners = self.new("IfcCartesianPointList3D", [list(map(self.length, each)) for each in points])
            faces = [self.new("IfcIndexedPolygonalFace", [i + 1 for i in loop]) for loop in loops]
            return self.new("IfcPolygonalFaceSet", corners, True, faces)
        points = [self.point(*each) for each in points]
        loops = [self.new("IfcPolyLoop", [points[i] for i in loop]) for loop in loops]
        faces = [self.new("IfcFace", [self.new("IfcFaceOuterBound", loop, True)]) for loop in loops]
        if kind == "surface":
            return self.new("IfcFaceBasedSurfaceModel", [self.new("IfcConnectedFaceSet", faces)])
        return self.new("IfcFacetedBrep", self.new("IfcClosedShell", faces))

    def less(self, solid, cutter):
        return self.new("IfcBooleanResult", "DIFFERENCE", solid, cutter)

    def shape(self, items):
        return self.new("IfcShapeRepresentation", self.context, "Body", "SolidModel", items)

    def mapped(self, items, shifts=((0, 0, 0),), mirrored=False):
        source = self.new("IfcRepresentationMap", self.axes(), self.shape(items))
        x, y, z = map(self.direction, ((1, 0, 0), (0, -1 if mirrored else 1, 0), (0, 0, 1)))
        operator = "IfcCartesianTransformationOperator3D"
        return [
            self.new("IfcMappedItem", source, self.new(operator, x, y, self.point(*at), 1.0, z))
            for at in shifts
        ]

    def element(self, kind, name, items, sets=None, material=None, contained=True, **attributes):
        if items:
            items = self.mapped(items, mirrored=True) if self.mirrored else items
            attributes["Representation"] = self.new(
                "IfcProductDefinitionShape", None, None, [self.shape(items)]
            )
        placement = self.new("IfcLocalPlacement", self.current.ObjectPlacement, self.axes())
        element = self.rooted(kind, Name=name, ObjectPlacement=placement, **attributes)
        if contained and self._contents:
            self._contents.RelatedElements += (element,)
        elif contained:
            self._contents = self.rooted(
                "IfcRelContainedInSpatialStructure", RelatedElements=[element], RelatingStructure=self.current
            )
        for title, values in (sets or {}).items():
            properties = [
                self.new("IfcPropertySingleValue", key, None, self.value(values[key])) for key in values
            ]
            definition = self.rooted("IfcPropertySet", Name=title, HasProperties=properties)
            self.rooted(
                "IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=definition
            )
        if material:
            self.rooted(
                "IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=self.material(material)
            )
        return element

    def value(self, value):
        if isinstance(value, Length):
            return self.new("IfcLengthMeasure", self.length(value))
        if isinstance(value, str | bool):
            return self.new("IfcLabel" if isinstance(value, str) else "IfcBoolean", value)
        return self.new("IfcReal", float(value))

    def material(self, material):
        """One material by its name, or layers by their names and thicknesses."""
        if isinstance(material, str):
            return self.new("IfcMaterial", material)
        layers = [
            self.new("IfcMaterialLayer", self.material(name), self.length(h)) for name, h in material.items()
        ]
        return self.new("IfcMaterialLayerSet", layers)

    def slab(self, name, corners, h=0.12, top=0.0, **others):
        return self.element("IfcSlab", name, [self.prism(corners, top - h, top)], **others)

    def opening(self, slab, corners, bottom=-0.5, top=0.5):
        opening = self.element("IfcOpeningElement", None, [self.prism(corners, bottom, top)], contained=False)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=slab, RelatedOpeningElement=opening)

    def beam(self, name, start, end, width=0.2, depth=0.4, top=0.0):
        """A section extruded along its axis."""
        centre = self.new("IfcAxis2Placement2D", self.point(0, 0))
        section = self.new(
            "IfcRectangleProfileDef", "AREA", None, centre, self.length(depth), self.length(width)
        )
        axes = self.axes((*start, top - depth / 2), (end[0] - start[0], end[1] - start[1], 0), (0, 0, 1))
        length = self.length(math.dist(start, end))
        solid = self.new("IfcExtrudedAreaSolid", section, axes, self.direction((0, 0, 1)), length)
        return self.element("IfcBeam", name, [solid])

    def column(self, name, x, y, bottom=-3.0, top=0.0, side=0.2):
        corners = rectangle(x - side / 2, y - side / 2, x + side / 2, y + side / 2)
        return self.element("IfcColumn", name, [self.prism(corners, bottom, top)])

    def frame(self, xs, ys, **beams):
        """Columns on a grid, with a piece of beam between the faces of each two."""
        for number, (y, x) in enumerate(itertools.product(ys, xs), 1):
            self.column(f"P{number}", x, y)
        for number, y in enumerate(ys, 1):
            for x0, x1 in itertools.pairwise(xs):
                self.beam(f"V{number}", (x0 + 0.1, y), (x1 - 0.1, y), **beams)
        for number, x in enumerate(xs, len(ys) + 1):
            for y0, y1 in itertools.pairwise(ys):
                self.beam(f"V{number}", (x, y0 + 0.1), (x, y1 - 0.1), **beams)

    def disk(self, points, diameter):
        """A bar along points in space. Its diameter is in mm."""
        if self.file.schema == "IFC2X3":
            lines = (self.polyline(pair) for pair in itertools.pairwise(points))
            segments = [self.new("IfcCompositeCurveSegment", "CONTINUOUS", True, line) for line in lines]
            curve = self.new("IfcCompositeCurve", segments, False)
        else:
            corners = self.new("IfcCartesianPointList3D", [list(map(self.length, each)) for each in points])
            curve = self.new("IfcIndexedPolyCurve", corners)
        return self.new(
            "IfcSweptDiskSolid", curve, self.length(diameter / 2000), None, 0.0, len(points) - 1.0
        )

    def bars(self, along, ends, offsets, z, diameter, hook=0.0, name="N1", mapped=False):
        """Bars along `x` or `y`, one at each offset: each an element, or all mapped into one."""

        def at(length, offset, height):
            return (length, offset, height) if along == "x" else (offset, length, height)

        def disk(offset):
            points = [at(end, offset, z) for end in ends]
            if hook:
                points = [at(ends[0], offset, z + hook), *points, at(ends[1], offset, z + hook)]
            return self.disk(points, diameter)

        if mapped:
            self.element(
                "IfcReinforcingBar", name, self.mapped([disk(0)], [at(0, each, 0) for each in offsets])
            )
        else:
            for offset in offsets:
                self.element("IfcReinforcingBar", name, [disk(offset)])


def steps(first, last, step):
    return [round(first + number * step, 6) for number in range(int((last - first) / step + 1e-6) + 1)]
