"""One slab of the design, from its outline and from what the file says of it."""

from collections.abc import Sequence
from statistics import median

import shapely

from checker.model.geometry import TOLERANCE, Rect, turned
from checker.model.plan.outline import Side
from checker.model.plan.projecting import across_from, only_projects
from checker.model.terms import AXES, EDGES, ENDS, OTHER_AXIS, Axis, Support
from checker.model.words import Message
from checker.reading.importing.axes import Supported
from checker.reading.importing.beam_spans import FLEXIBLE, SLENDER
from checker.reading.importing.contents import openings_of, walls_on
from checker.reading.importing.panels import bearers_inside
from checker.reading.importing.structure import Structure
from checker.reading.importing.survey import Bearer, Storey
from checker.reading.importing.top_bars import depth_of_top_bars, doubt_inner_top_bars, top_bars_of
from checker.reading.importing.values import (
    SAME_ANGLE,
    centimetres,
    depth_from_face,
    main_direction,
    nearest_quarter,
    pair,
    rounded,
)
from checker.reading.nodes import PlainData

# In m and cm: what a design file takes with no unit.
_SPANS = (0.3, 30)
THICKNESSES = (2, 79)
_SUPPORT_WIDTHS = (5, 120)
# A beam less than this many times as deep as its slab bends with it.
_STIFF_ENOUGH = 1.3
# A cantilever this many times as long as it is wide is a ledge.
_LEDGE = 2
_LEAST_DEPTH = 0.01
# In kN/m²: the loads that are believed, besides nought.
_LOADS = (0.1, 20)


def angles_of(slabs: Sequence[Supported]) -> list[float]:
    """The direction of each slab's x bars. Those that differ only by rounding are made the same."""
    known = [0.0]
    angles = []
    for slab in slabs:
        own = main_direction(slab.sides)
        stated = slab.panel.surveyed.angle
        # An arrow or a bar is drawn less exactly than a side.
        if stated is not None and abs(nearest_quarter(stated - own)) > 2:
            own = nearest_quarter(stated)
        size = max(side.length for side in slab.sides)
        play = SAME_ANGLE * max(1.0, 10 / size)
        angle = next((each for each in known if abs(nearest_quarter(each - own)) <= play), own)
        known.append(angle)
        angles.append(angle)
    return angles


def slab_keys(
    slab: Supported, angle: float, storey: Storey, structure: Structure, is_flat: bool
) -> PlainData:
    """A slab's keys, but for its floor, drop and doubts. It has no `h` if the file gives none."""
    surveyed = slab.panel.surveyed
    shape, names = _shape(slab, angle)
    keys: PlainData = {"id": slab.panel.id, **shape, **surveyed.values}
    if surveyed.h is not None:
        keys["h"] = centimetres(surveyed.h, THICKNESSES)
    if surveyed.element:
        keys["element"] = surveyed.element
    if surveyed.places:
        keys["places"] = surveyed.places
    if is_flat and keys.get("kind", "solid") == "solid":
        keys["kind"] = "flat"
    along: Axis = "x"
    if surveyed.angle is not None and round((surveyed.angle - angle) / 90) % 2:
        along = "y"
    _add_ribs(keys, along, surveyed.spans_along_angle)

    supports = _supports(slab, is_flat)
    edges = {names[side]: support for side, support in supports.items()}
    is_cantilever = "fixed" in supports.values()
    if "at" in keys and not is_cantilever:
        _doubt_loose_ribs(slab, keys, edges)
    _doubt_inner_bearers(slab, structure)
    _doubt_shallow_beams(slab)
    _doubt_slender_beams(slab, storey, structure)
    _drop_implausible_loads(slab, keys)

    bars = _bottom_bars(slab, along, has_ribs="ribs" in keys)
    # The survey's x is along its own angle.
    axes = {"x": along, "y": OTHER_AXIS[along]}
    depths = {axes[axis]: depth for axis, depth in keys.pop("d_prime", {}).items() if axes[axis] in bars}
    d_prime: PlainData = dict(sorted(depths.items()))
    bars |= {names[side.edge]: callout for side, callout in top_bars_of(slab, storey, is_cantilever)}
    # Bars that are left unknown keep their depth too, for when they are typed in.
    for side in slab.borne_sides:
        if (depth := depth_of_top_bars(slab, storey.top_bars, side)) and depth >= _LEAST_DEPTH:
            d_prime[names[side.edge]] = depth_from_face(depth)
    if keys.get("kind") in ("flat", "mushroom"):
        doubt_inner_top_bars(slab, storey.top_bars)
    if bars and any(support == "fixed" and edge not in bars for edge, support in edges.items()):
        slab.panel.doubts.append(Message("importing.root_without_bars"))
    keys["bars"] = _with_the_rest_unknown(bars, keys)
    lists = {
        "d_prime": d_prime,
        "edges": edges,
        "openings": openings_of(slab, structure, angle),
        "walls": walls_on(slab, storey.walls, structure),
    }
    keys.update((key, value) for key, value in lists.items() if value)
    # A beam is stated with its own width.
    if widths := [bearer.width for bearer in slab.bearers if bearer.kind == "wall" or not bearer.depth]:
        keys["support_width"] = centimetres(min(widths), _SUPPORT_WIDTHS)
    return keys


def _with_the_rest_unknown(bars: dict[str, str], keys: PlainData) -> dict[str, str] | str:
    """The bars that were read, with no place left for the check to design."""
    if not bars:
        return "unknown"
    is_plain = "at" in keys and keys.get("kind", "solid") == "solid"
    faces = {"bottom": AXES, "top": EDGES}
    unknown = [face for face, places in faces.items() if not (is_plain and bars.keys() >= set(places))]
    return dict.fromkeys(unknown, "unknown") | bars


def _shape(slab: Supported, angle: float) -> tuple[PlainData, dict[str, str]]:
    """The keys of a slab's place and shape, and the name that they give each side."""
    own = [turned(point, -angle) for point in slab.points]
    box = Rect.around(own)
    turn = {"angle": rounded(angle, 4)} if angle else {}
    sides = [Side(side.edge, turned(side.start, -angle), turned(side.end, -angle)) for side in slab.sides]
    is_square = all(
        min(abs(a - b) for a, b in zip(*side.segment, strict=True)) <= 0.9 * TOLERANCE for side in sides
    )
    is_plausible = all(_SPANS[0] <= size <= _SPANS[1] for size in (box.width, box.depth))
    if len(sides) == 4 and is_square and is_plausible:
        x0, x1, y0, y1 = (round(value, 3) for value in box)
        keys = {"at": pair(turned((x0, y0), angle)), **turn, "lx": rounded(x1 - x0), "ly": rounded(y1 - y0)}
        return keys, {side.edge: side.facing for side in sides}
    return {"outline": list(map(pair, slab.points)), **turn}, {side.edge: side.edge for side in sides}


def _add_ribs(keys: PlainData, along: Axis, is_one_way: bool) -> None:
    """What the file does not show of the ribs is `unknown`, so that none are supposed."""
    ribs = dict(keys["ribs"]) if isinstance(keys.get("ribs"), dict) else {}
    if is_one_way:
        ribs["directions"] = along
    for key in ("spacing", "width"):
        if along == "y" and f"{key}_y" in ribs:
            ribs[key], ribs[f"{key}_y"] = ribs[f"{key}_y"], ribs[key]
    if keys.get("kind") == "joist":
        keys["ribs"] = {"truss": "unknown", **ribs}
    elif keys.get("kind") in ("ribbed", "mixed"):
        keys["ribs"] = ribs if {"spacing", "width", "flange"} <= ribs.keys() else "unknown"


def _supports(slab: Supported, is_flat: bool) -> dict[str, Support]:
    """What must be stated of the sides. The others are fixed or simple as their neighbours make them."""
    borne = slab.borne_sides
    free: dict[str, Support] = {side.edge: "free" for side in slab.sides if side not in borne}
    if is_flat:
        return {side.edge: free.get(side.edge, "simple") for side in slab.sides}
    if not borne:
        # A design with a slab on nothing would not open.
        slab.panel.doubts.append(Message("importing.no_support"))
        return {}
    is_one_line = all(abs(borne[0].offset(end)) <= TOLERANCE for side in borne for end in side.segment)
    if not (is_one_line or only_projects(slab.sides, free)):
        return {**free, **dict.fromkeys(sorted(slab.hinged), "simple")}
    # A ledge projects from the building, and not from a beam across its end.
    reach = {side.edge: median(hit.distance for hit in across_from(slab.sides, side)) for side in borne}
    ends = [side.edge for side in borne if reach[side.edge] > _LEDGE * max(side.length, min(reach.values()))]
    return {side.edge: free.get(side.edge, "simple" if side.edge in ends else "fixed") for side in slab.sides}


def _doubt_loose_ribs(slab: Supported, keys: PlainData, edges: dict[str, Support]) -> None:
    """Joists with a free end cannot stand, so they or a support were misread. The slab is not solved."""
    ribs = keys.get("ribs")
    if not isinstance(ribs, dict) or ribs.get("directions") == "both":
        return
    if keys["kind"] != "joist" and "directions" not in ribs:
        return
    axes = [axis for axis in AXES if ribs.get("directions", axis) == axis]
    if all(any(edges.get(edge) == "free" for edge in ENDS[axis]) for axis in axes):
        keys.update(kind="ribbed", ribs="unknown")
        slab.panel.doubts.append(Message("importing.loose_joists"))


def _bottom_bars(slab: Supported, along: Axis, has_ribs: bool) -> dict[str, str]:
    surveyed = slab.panel.surveyed
    callouts = {along: surveyed.bars_along, OTHER_AXIS[along]: surveyed.bars_across}
    bars: dict[str, str] = {axis: callout for axis, callout in sorted(callouts.items()) if callout}
    if has_ribs and any("c/" in callout for callout in bars.values()):
        slab.panel.doubts.append(Message("importing.bars_not_in_ribs", bars=list(bars.values())))
        return {}
    # A count or a length is the whole slab's, and says nothing of one bay.
    if bars and slab.panel.is_part:
        slab.panel.doubts.append(
            Message("importing.bars_of_whole", bars=[f"{axis}: {bars[axis]}" for axis in bars])
        )
        return {}
    return bars


def _doubt_inner_bearers(slab: Supported, structure: Structure) -> None:
    inside = [
        structure.bearers[index] for index in bearers_inside(slab.shape, slab.panel.surveyed, structure)
    ]
    for kind in ("beam", "wall"):
        if names := dict.fromkeys(bearer.id or "?" for bearer in inside if bearer.kind == kind):
            slab.panel.doubts.append(Message(f"importing.{kind}_inside", names=list(names)[:5]))


def _doubt_shallow_beams(slab: Supported) -> None:
    least = _STIFF_ENOUGH * (slab.panel.surveyed.h or 0.0)
    shallow = (bearer for bearer in slab.bearers if bearer.kind == "beam" and (bearer.depth or least) < least)
    if names := sorted({bearer.id or "?" for bearer in shallow}):
        slab.panel.doubts.append(Message("importing.shallow_beam", names=names[:5]))


def _doubt_slender_beams(slab: Supported, storey: Storey, structure: Structure) -> None:
    """Doubts the beams that are too shallow for their span to be sure supports."""
    between_bays = _beams_between_bays(slab, storey, structure)
    columns = [structure.sections[index] for index in structure.columns_near(slab.shape, 0.5)]
    names = set()
    for beam in slab.bearers:
        # One that is hardly deeper than the slab has a doubt of its own.
        if beam.kind == "beam" and beam.depth and beam.depth >= _STIFF_ENOUGH * (slab.panel.surveyed.h or 0):
            axis = shapely.LineString([beam.start, beam.end]).intersection(slab.shape.buffer(beam.width))
            longest = (SLENDER if beam in between_bays else FLEXIBLE) * beam.depth
            if any(
                span.length > longest
                for span in shapely.get_parts(axis.difference(shapely.union_all(columns)))
            ):
                names.add(beam.id or "?")
    if names:
        slab.panel.doubts.append(Message("importing.slender_beam", names=sorted(names)[:5]))


def _beams_between_bays(slab: Supported, storey: Storey, structure: Structure) -> list[Bearer]:
    """Those that cut into bays the slab which this one is a part of."""
    surveyed = slab.panel.surveyed
    if not (slab.panel.is_part or surveyed.cut_from):
        return []
    bays = [each for each in storey.slabs if surveyed.cut_from and each.cut_from == surveyed.cut_from]
    shapes = [shapely.make_valid(shapely.Polygon(each.boundary)) for each in bays or [surveyed]]
    # The beams between the bays are closed over.
    whole = shapely.union_all(shapes).buffer(0.3, join_style="mitre").buffer(-0.3, join_style="mitre")
    return [structure.bearers[index] for index in bearers_inside(whole, surveyed, structure)]


def _drop_implausible_loads(slab: Supported, keys: PlainData) -> None:
    for key in ("live", "finishes", "extra", "self_weight"):
        load = keys.get(key)
        if isinstance(load, int | float) and load and not _LOADS[0] <= load <= _LOADS[1]:
            del keys[key]
            slab.panel.doubts.append(Message("importing.implausible_load", load=float(load)))
