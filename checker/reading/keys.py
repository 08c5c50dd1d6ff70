"""Every key of a design file, with its shape, bare unit and plausible range."""

from typing import Any

from checker.model import design as model
from checker.model import members
from checker.model.errors import KeyPath
from checker.model.terms import PLACES
from checker.reading import contradictions, size_limits, synonyms
from checker.reading.bar_notation import callouts
from checker.reading.column_shapes import CAPITAL, COLUMN_FORCES, COLUMN_SIDE, ColumnBars, ShearSteelShape
from checker.reading.context import BadValue, Reading
from checker.reading.designations import (
    Designation,
    FillerShape,
    HeightShape,
    KindShape,
    TrussShape,
    designation_in,
)
from checker.reading.doubts import Doubts
from checker.reading.fire_time import FireTime
from checker.reading.nodes import Node, Sum
from checker.reading.numerals import fits, numeral, unit_name
from checker.reading.outlines import Angle, BySide, EdgeName, LineShape, PolygonShape
from checker.reading.quantity_shapes import Pair, QuantityOrAuto, QuantityShape, Strength, WaterCement
from checker.reading.records import ListOf, PartRecord, Record
from checker.reading.shapes import Child, Choice, Count, Flag, Name, Schema, Shape, text_of
from checker.reading.spelling import fold
from checker.reading.supports import Edges
from checker.reading.use_shape import UseShape

NAME = Name()
TEXT = Name(blank=True)
FLAG = Flag()
SPAN = QuantityShape("m", 0.3, 30, trusted=(0.1, 50))
COORDINATE = QuantityShape("m", -1000, 1000)
DISTANCE = QuantityShape("m", 0, 50)
SIZE = QuantityShape("m", 0.01, 50)
COVER = QuantityShape("cm", 0.4, 9, trusted=(0.3, 12), zero=True)
DEPTH = QuantityShape("cm", 1, 150, trusted=(0.5, 300))
AREA_LOAD = QuantityShape("kN/m2", 0.05, 24, trusted=(0.05, 200), zero=True)
LIVE_LOAD = QuantityShape("kN/m2", 0.1, 49, trusted=(0.1, 200), zero=True)
DEAD_LOAD = QuantityShape("kN/m2", 0.2, 60, trusted=(0.2, 200), zero=True)
PRESSURE = QuantityShape("kN/m2", 0.05, 49, trusted=(0.05, 200), zero=True)
LINE_LOAD = QuantityShape("kN/m", 0.05, 49, trusted=(0.05, 500), zero=True)
FORCE = QuantityShape("kN", 0.05, 300, trusted=(0.05, 2000), zero=True)
FILLER = FillerShape("kN/m3", 0.05, 30, zero=True)
WIDTH = QuantityShape("cm", 2, 100, trusted=(1, 300))
OUTLINE = PolygonShape(Pair(COORDINATE))
JOISTS = Count(1, 4)
RIB_SPACING = QuantityShape("cm", 15, 250)


class CalloutShape(Shape):
    """The bars at one place, `auto` or `unknown`."""

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Any:
        text = text_of(node)
        if fold(text) in synonyms.AUTO:
            return "auto"
        if fold(text) in synonyms.UNKNOWN:
            return "unknown"
        # Under a header such as `Asx (cm²/m)`, a number is an area.
        number = numeral(text) if node.unit else None
        if number and not number.unit and fold(node.unit or "").startswith(("cm2", "mm2")):
            text = f"{number.value:g} {node.unit}"
        return callouts(text)

    def dump(self, value: Any) -> Any:
        return value if isinstance(value, str) else value.callout()

    def schema(self) -> Schema:
        examples = ["ø8 c/12.5", "2 ø10", "Q138", "3.35 cm2/m", "none", "unknown", "auto"]
        return {"type": "string", "examples": examples}


class Reinforcement(BySide):
    """Call-outs by place. One alone is the bottom bars."""

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Any:
        if isinstance(node.value, dict | list):
            return super().read(node, reading, path)
        bars = self.shapes["bottom"].read(node, reading, path)
        if bars == "auto":
            return bars
        # `none` and `unknown` hold for the top too.
        return {"bottom": bars, "top": bars} if bars in ((), "unknown") else {"bottom": bars}

    def schema(self) -> Schema:
        return {"anyOf": [super().schema(), self.shapes["bottom"].schema()]}


class RibsShape(Record):
    """The sizes of the ribs, a joist slab's designation, or `unknown`."""

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Any:
        if isinstance(node.value, str) and fold(text_of(node)) in synonyms.UNKNOWN:
            return "unknown"
        if isinstance(node.value, str) and (found := designation_in(text_of(node))):
            return found
        return super().read(node, reading, path)

    def dump(self, value: Any) -> Any:
        if isinstance(value, Designation):
            return value.text
        return "unknown" if value is True else super().dump(value)

    def schema(self) -> Schema:
        return {"anyOf": [super().schema(), {"type": "string", "examples": ["unknown", "TR 12645 EPS"]}]}


class Depths(BySide):
    """Effective depths by place, or one for all."""

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Any:
        if isinstance(node.value, dict):
            return super().read(node, reading, path)
        return dict.fromkeys(PLACES, DEPTH.read(node, reading, path))

    def dump(self, value: Any) -> Any:
        same = value.keys() == set(PLACES) and len(set(value.values())) == 1
        return DEPTH.dump(value["x"]) if same else super().dump(value)

    def schema(self) -> Schema:
        return {"anyOf": [super().schema(), DEPTH.schema()]}


class Walls(ListOf):
    """A list of walls, or their load already smeared over the slab, which reads as a float."""

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Any:
        if isinstance(node.value, dict | list):
            return super().read(node, reading, path)
        if isinstance(node.value, Sum):
            return AREA_LOAD.read(node, reading, path)
        number = numeral(text_of(node))
        if number is None:
            return super().read(node, reading, path)
        name = unit_name(number.unit or node.unit)
        # Nought needs no unit, but whatever else follows it may be a load.
        if not number.value and (name or not number.unit):
            return 0.0
        if name and fits(name, "kN/m"):
            raise BadValue("wall_needs_place")
        return AREA_LOAD.read(node, reading, path)

    def dump(self, value: Any) -> Any:
        return AREA_LOAD.dump(value) if isinstance(value, float) else super().dump(value)

    def schema(self) -> Schema:
        return {"anyOf": [super().schema(), AREA_LOAD.schema()]}


WALL = PartRecord(
    model.Wall,
    {
        "along": Choice(synonyms.AXES),
        "at": DISTANCE,
        "from": DISTANCE,
        "to": DISTANCE,
        "line": LineShape(Pair(COORDINATE)),
        "length": QuantityShape("m", 0.05, 99, trusted=(0.05, 300)),
        "thickness": WIDTH,
        "load": LINE_LOAD,
        "height": QuantityShape("m", 0.1, 15),
        "material": Choice(synonyms.MATERIALS),
        "weight": QuantityShape("kN/m2", 0.1, 10, trusted=(0.1, 30)),
        "b_w": QuantityShape("m", 0.05, 30),
        "joists": JOISTS,
    },
    contradictions.of_wall,
)
EDGE_LOAD = PartRecord(
    model.EdgeLoad,
    {"edge": EdgeName(), "permanent": LINE_LOAD, "live": LINE_LOAD, "horizontal": LINE_LOAD},
)
POINT_LOAD = PartRecord(
    model.PointLoad,
    {
        "at": Pair(DISTANCE),
        "size": Pair(QuantityShape("m", 0, 9, trusted=(0, 50)), one_for_both=True),
        "permanent": FORCE,
        "live": FORCE,
    },
    contradictions.of_point_load,
)
PARTIAL_LOAD = PartRecord(
    model.AreaLoad,
    {"at": Pair(DISTANCE), "lx": SIZE, "ly": SIZE, "permanent": PRESSURE, "live": LIVE_LOAD},
    contradictions.of_area_load,
)
OPENING = PartRecord(
    model.Opening,
    {"at": Pair(DISTANCE), "lx": SIZE, "ly": SIZE, "outline": OUTLINE},
    contradictions.of_opening,
)
RIBS = RibsShape(
    {
        "spacing": RIB_SPACING,
        "width": WIDTH,
        "flange": QuantityShape("cm", 1, 29),
        "directions": Choice(synonyms.DIRECTIONS),
        "spacing_y": RIB_SPACING,
        "width_y": WIDTH,
        "width_least": WIDTH,
        "filler": FILLER,
        "conduit": QuantityShape("mm", 5, 150, zero=True),
        "conduits_cross": FLAG,
        "solid_strip": QuantityShape("cm", 5, 500, zero=True),
        "transverse": Count(0, 50),
        "stirrup_legs": Count(1, 4),
        "filler_height": QuantityShape("cm", 5, 70),
        "truss": TrussShape(),
        "joist": Choice(synonyms.JOISTS),
        "joists": JOISTS,
        "bearing": QuantityShape("cm", 0.5, 50),
    }
)
CLAIM = PartRecord(
    model.Claim, {"Mk": QuantityShape("kN.m/m", -3000, 3000), "As_req": QuantityShape("cm2/m", 0, 300)}
)

SLAB = Record(
    {
        "id": NAME,
        "floor": TEXT,
        "kind": KindShape(synonyms.KINDS),
        "at": Pair(COORDINATE),
        "outline": OUTLINE,
        "angle": Angle(),
        "lx": SPAN,
        "ly": SPAN,
        "clear_x": SPAN,
        "clear_y": SPAN,
        "support_width": QuantityShape("cm", 5, 120, trusted=(1, 300)),
        "h": HeightShape("cm", 2, 79, trusted=(1, 300)),
        "d": Depths(dict.fromkeys(PLACES, DEPTH), synonyms.PLACES),
        "d_prime": Depths(dict.fromkeys(PLACES, DEPTH), synonyms.PLACES),
        "ribs": RIBS,
        "drop": QuantityShape("cm", 0.9, 150, trusted=(0.1, 300), zero=True),
        "fill": FILLER,
        "edges": Edges(),
        "cutout": PartRecord(model.Cutout, {"corner": Choice(synonyms.CORNERS), "lx": SIZE, "ly": SIZE}),
        "openings": ListOf(OPENING, size_limits.WALLS),
        "fck": Strength("MPa", 9, 120),
        "aggregate": Choice(synonyms.AGGREGATES),
        "aggregate_size": QuantityShape("mm", 4, 100),
        "steel": Choice(synonyms.STEELS),
        "exposure": Choice(synonyms.EXPOSURES),
        "outdoors": FLAG,
        "rendered": FLAG,
        "cover": COVER,
        "cover_top": COVER,
        "strict_control": FLAG,
        "finished_top": FLAG,
        "higher_class": FLAG,
        "water_cement": WaterCement("", 0.2, 1.2),
        "prestressed": FLAG,
        "fire": FireTime(),
        "use": UseShape(),
        "live": LIVE_LOAD,
        "finishes": AREA_LOAD,
        "extra": AREA_LOAD,
        "self_weight": DEAD_LOAD,
        "permanent": DEAD_LOAD,
        "partitions": LINE_LOAD,
        "walls": Walls(WALL, size_limits.WALLS),
        "edge_loads": ListOf(EDGE_LOAD, size_limits.WALLS),
        "railing": FLAG,
        "point_loads": ListOf(POINT_LOAD, size_limits.WALLS),
        "area_loads": ListOf(PARTIAL_LOAD, size_limits.WALLS),
        "loading_age": QuantityShape("month", 0.03, 12, trusted=(0.03, 1200)),
        "precamber": QuantityOrAuto("cm", 0.1, 9, trusted=(0.01, 20), zero=True),
        "bars": Reinforcement(dict.fromkeys(synonyms.BAR_PLACES, CalloutShape()), synonyms.BAR_PLACES),
        "staggered": FLAG,
        "method": Choice(synonyms.METHODS),
        "reconcile": Choice(synonyms.RECONCILING),
        "moments": Choice(synonyms.SPAN_MOMENTS),
        "poisson": QuantityShape("", 0, 0.499999),
        "torsion": QuantityShape("", 0, 1),
        "claimed": BySide(dict.fromkeys(PLACES, CLAIM), synonyms.PLACES),
        "element": TEXT,
        "confirm": Doubts(),
    },
    synonyms.SLAB,
)

BEAM = PartRecord(
    members.Beam,
    {
        "id": NAME,
        "floor": TEXT,
        "from": Pair(COORDINATE),
        "to": Pair(COORDINATE),
        "width": QuantityShape("cm", 5, 300, trusted=(1, 1000)),
        "depth": QuantityShape("cm", 5, 300, trusted=(1, 10_000)),
    },
    contradictions.of_beam,
)
COLUMN = PartRecord(
    members.Column,
    {
        "id": NAME,
        "floor": TEXT,
        "at": Pair(COORDINATE),
        "size": Pair(COLUMN_SIDE, one_for_both=True),
        "diameter": COLUMN_SIDE,
        "angle": QuantityShape("", -360, 360),
        "height": QuantityShape("m", 1, 15, trusted=(0.3, 50)),
        "above": FLAG,
        "capital": CAPITAL,
        "bars": ColumnBars(),
        "studs": ShearSteelShape(),
        "stirrups": ShearSteelShape(),
        "forces": COLUMN_FORCES,
    },
    contradictions.of_column,
    synonyms.COLUMN,
)
WAIVER = PartRecord(
    model.Waiver,
    {
        **dict.fromkeys(("rule", "slab", "reason", "place", "floor"), NAME),
        "verified": FLAG,
        "up_to": QuantityShape("%", 100, 1e9),
    },
)
DETAILING = {
    "spacing_step": QuantityShape("cm", 0.1, 10),
    "max_diameters": Count(1, 20),
    "mesh": FLAG,
    "one_thickness": FLAG,
}


class Deferred(Shape):
    """Slabs and their defaults: read one by one, once the rest is known."""

    def __init__(self, shape: Shape) -> None:
        self.shape = shape

    def read(self, node: Node, reading: Reading, path: KeyPath) -> Node:
        return node

    def dump(self, value: Any) -> Any:
        return self.shape.dump(value)

    def schema(self) -> Schema:
        return self.shape.schema()

    def child(self, node: Node, step: str | int) -> Child | None:
        return self.shape.child(node, step)


SLABS = ListOf(SLAB, size_limits.SLABS)
DESIGN = Record(
    {
        "format": Count(1, 1_000_000),
        "project": TEXT,
        "norm": NAME,
        "loads_norm": NAME,
        "review": PartRecord(model.Review, dict.fromkeys(model.Review.model_fields, TEXT)),
        "detailing": PartRecord(model.Detailing, DETAILING),
        "defaults": Deferred(SLAB),
        "slabs": Deferred(SLABS),
        "beams": ListOf(BEAM, size_limits.SLABS),
        "columns": ListOf(COLUMN, size_limits.SLABS),
        "waivers": ListOf(WAIVER, size_limits.SLABS),
    },
    synonyms.DESIGN,
)
