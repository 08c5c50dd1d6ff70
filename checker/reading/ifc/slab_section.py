"""A slab's thickness, kind and ribs, from its solid and from what is stated."""

import math
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import Polygon

from checker.model.words import Message, Words
from checker.reading.ifc.conventions import is_concrete
from checker.reading.ifc.plane import HAIR, Array
from checker.reading.ifc.properties import Stated
from checker.reading.ifc.recesses import SAME, Patch, patches_of, patches_of_ribs
from checker.reading.ifc.ribs import MeasuredRibs, measure_ribs
from checker.reading.ifc.solids import Solid
from checker.reading.spelling import shown

_PROBES = 900
# In m. Joists are modelled as wide as their soles or their webs, and usual ones have neither under this.
_NARROW_JOIST = 0.089
# The share of a slab's area that may differ without changing its section.
_SLIGHT = 0.02


@dataclass(slots=True)
class Section:
    """A slab's cross-section, with its levels in m and its `values` in the design file's units."""

    top: float
    bottom: float
    h: float | None
    # How far its top rises from its lowest to its highest point.
    rise: float = 0.0
    # Of its joists or ribs.
    angle: float | None = None
    is_one_way: bool = False
    values: dict[str, object] = field(default_factory=dict)
    doubts: list[Words] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)


def centimetres(length: float) -> float:
    """A length in cm, to a tenth of a millimetre."""
    return round(float(length) * 100, 2)


def section_of(
    solid: Solid, area: Polygon, stated: Stated, layers: list[tuple[str, float]], turn: float
) -> Section:
    """The section over one area of a solid. `turn` is the angle from which a stated one is measured."""
    tops, depths = _probed(solid, area)
    top = float(np.median(tops))
    least, greatest = map(float, np.quantile(depths, [_SLIGHT, 1 - _SLIGHT]))
    section = Section(top, top - greatest, least)
    low, high = np.quantile(tops, [_SLIGHT, 1 - _SLIGHT])
    ribs = measure_ribs(solid, area)
    kind = stated.values.get("kind")
    has_ribs = ribs is not None or kind in ("joist", "ribbed")
    if high - low > SAME:
        _take_slope(section, solid, float(high - low))
    elif has_ribs:
        section.patches = patches_of_ribs(solid, top, float(depths.max()), ribs)
    elif greatest - least <= SAME:
        section.patches = patches_of(solid, top, least)
    if has_ribs:
        section.h = float(depths.max())
        section.bottom = min(section.bottom, top - section.h)
        _take_ribs(section, ribs, stated, turn)
    else:
        if greatest - least > SAME:
            sizes = {"least": centimetres(least), "greatest": centimetres(greatest)}
            section.doubts.append(Message("ifc.varying_thickness", **sizes))
        _take_layers(section, solid, area, layers)
        _compare_thickness(section, stated.values.get("h"))
        section.values["kind"] = kind if kind in ("flat", "mushroom") else "solid"
    if kind == "other":
        section.doubts.append(Message("ifc.other_kind"))
    if section.h is not None:
        section.h = round(section.h, 4) if section.h > 0.01 else stated.values.get("h")
    return section


def _probed(solid: Solid, area: Polygon) -> tuple[Array, Array]:
    """The top and the depth of the solid at points spread evenly over an area."""
    if not solid.is_prism:
        corners = shapely.get_coordinates(area.minimum_rotated_rectangle)
        # Irrational steps cannot fall in with the ribs.
        shares = np.outer(np.arange(1, _PROBES + 1), [0.7548776662, 0.5698402910]) % 1
        points = corners[0] + shares @ (corners[[1, 3]] - corners[0])
        tops, bottoms = solid.levels_at(points[shapely.contains_xy(area, points[:, 0], points[:, 1])])
        found = ~np.isnan(tops)
        if found.any():
            return tops[found], (tops - bottoms)[found]
    return np.array([solid.top]), np.array([solid.top - solid.bottom])


def _take_slope(section: Section, solid: Solid, rise: float) -> None:
    """Doubts a top that is not level. A sloping slab's thickness is measured square to its largest face."""
    assert section.h is not None
    x, y, z = solid.normals[np.abs(solid.normals[:, 2]).argmax()]
    section.h *= abs(z) / math.hypot(x, y, z)
    section.rise = rise
    section.doubts.append(Message("ifc.not_level", rise=float(round(centimetres(rise)))))


def _take_layers(section: Section, solid: Solid, area: Polygon, layers: list[tuple[str, float]]) -> None:
    """Keeps only the concrete of a floor that is modelled with its finishes."""
    assert section.h is not None
    if len(layers) < 2:
        sheets = [part for part in solid.parts if part.is_prism and part.plan.area > 0.9 * area.area]
        levels = {(round(part.top, 3), round(part.bottom, 3)) for part in sheets}
        layers = [("?", top - bottom) for top, bottom in sorted(levels, reverse=True)]
    if len(layers) < 2:
        return
    core = max(layers, key=lambda layer: (is_concrete(layer[0]), layer[1]))
    section.h = min(section.h, core[1])
    listed = [Message("ifc.layer", name=shown(name), h=centimetres(thickness)) for name, thickness in layers]
    section.doubts.append(Message("ifc.layers", layers=listed, h=centimetres(section.h)))


def _compare_thickness(section: Section, stated: float | None) -> None:
    if stated and section.h and section.h > 0.01 and abs(stated - section.h) > SAME:
        sizes = {"stated": centimetres(stated), "measured": centimetres(section.h)}
        section.doubts.append(Message("ifc.thickness_differs", **sizes))
        section.h = min(section.h, stated)


def _take_ribs(section: Section, ribs: MeasuredRibs | None, stated: Stated, turn: float) -> None:
    values = stated.values
    kind = values.get("kind")
    if kind not in ("joist", "ribbed"):
        assert ribs is not None
        kind = "ribbed" if ribs.along.width else "joist"
        section.doubts.append(Message("ifc.kind_from_shape", kind=Message(f"terms.{kind}")))
    flange = _take_height(section, ribs, stated)
    section.values["kind"] = kind
    section.is_one_way = kind == "joist" or (ribs is not None and ribs.across is None)
    if ribs:
        section.angle = ribs.angle
        for row in (ribs.along, ribs.across):
            if row and row.spacing > row.usual_spacing:
                usual, widest = (round(centimetres(each), 1) for each in (row.usual_spacing, row.spacing))
                section.doubts.append(Message("ifc.uneven_ribs", usual=usual, widest=widest))
    elif kind == "joist" and "angle" in values:
        section.angle = (values["angle"] + turn) % 180
        section.doubts.append(Message("ifc.joists_by_angle", angle=float(values["angle"])))
    sizes = {"spacing": ribs and ribs.along.spacing, "flange": flange}
    if kind == "joist":
        section.values["ribs"] = {key: centimetres(size) for key, size in sizes.items() if size} or "unknown"
        if ribs and ribs.along.width:
            section.doubts.append(
                Message("ifc.joist_concrete", width=round(centimetres(ribs.along.width), 1))
            )
        elif ribs and ribs.along.least_width and ribs.along.least_width < _NARROW_JOIST:
            section.doubts.append(Message("ifc.narrow_joists", width=centimetres(ribs.along.least_width)))
    elif ribs and ribs.along.width and ribs.along.least_width:
        sizes["width"] = ribs.along.width
        if ribs.along.width - ribs.along.least_width > HAIR:
            sizes["width_least"] = ribs.along.least_width
        if ribs.across and ribs.across.width:
            if abs(ribs.across.spacing - ribs.along.spacing) > HAIR:
                sizes["spacing_y"] = ribs.across.spacing
            if abs(ribs.across.width - ribs.along.width) > HAIR:
                sizes["width_y"] = ribs.across.width
        section.values["ribs"] = {key: round(centimetres(size), 1) for key, size in sizes.items() if size}
        section.doubts.append(Message("ifc.empty_voids"))
    else:
        section.values["ribs"] = "unknown"


def _take_height(section: Section, ribs: MeasuredRibs | None, stated: Stated) -> float | None:
    """Settles the height of a slab with ribs, and returns its flange."""
    assert section.h is not None
    values = stated.values
    flange: float | None = (ribs and ribs.flange) or values.get("flange")
    height = values.get("h")
    if "rib_height" in values and "flange" in values:
        height = values["rib_height"] + values["flange"]
    if not height:
        return flange if flange and flange < section.h - SAME else None
    if ribs is None and flange and abs(section.h - flange) < SAME < height - flange:
        # Only the topping is modelled.
        section.h, section.bottom = height, section.top - height
    elif not flange or min(abs(height - flange), abs(height + flange - section.h)) > SAME:
        _compare_thickness(section, height)
    return flange if flange and flange < section.h - SAME else None
