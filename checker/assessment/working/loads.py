"""The load take-down: each item, their sums, and the loads of each combination."""

from collections.abc import Iterator

from checker.assessment.working.lines import Line, Term, found, given, say, total, worked
from checker.assessment.working.slab_lines import SlabLines, once, span
from checker.model.design import Ribs
from checker.model.result import LoadItem
from checker.model.terms import AXES, Axis, Edge
from checker.model.words import Message, edge_name
from checker.solver.combinations import Combination
from checker.solver.loads import Footprint, Railing, covers_slab
from checker.solver.systems.joists import Joists
from checker.solver.systems.ribbed import Ribbed

_PRESSURE = "kN/m2"
# What a symbol's subscript ends in, for each combination.
SUFFIXES: dict[Combination, str] = {
    "full": "",
    "frequent": "freq",
    "quasi": "qp",
    "permanent": "g",
    "own": "g0",
}
_SUBSCRIPTS = {
    "loads.own_and_finishes": "0+rev",
    "loads.extra": "ad",
    "loads.smeared_walls": "par",
    "loads.partitions": "div",
}


def symbol_of(base: str, *subscripts: str) -> str:
    """A symbol with those of the subscripts that are not empty."""
    subscript = ",".join(filter(None, subscripts))
    return f"{base}_{subscript}" if subscript else base


@once
def rib_sizes(slab: SlabLines, axis: Axis) -> tuple[Line, Line]:
    """The width and the spacing of the ribs along an axis."""
    ribs = slab.stated.ribs
    assert ribs is not None
    sizes = {(ribs.width_along(each), ribs.spacing_along(each)) for each in AXES if ribs.run_along(each)}
    which = axis if len(sizes) > 1 else ""
    return (
        given(symbol_of("b", "nerv", which), "cm", ribs.width_along(axis), say("rib_width")),
        given(symbol_of("s", "nerv", which), "cm", ribs.spacing_along(axis), say("rib_spacing")),
    )


@once
def own_weight(slab: SlabLines) -> Line:
    """The own weight as the geometry gives it."""
    ribs = slab.stated.ribs
    concrete = slab.prescribed("concrete_weight", "γ_conc", "kN/m3", say("concrete_weight"))
    formula = concrete * slab.h
    if ribs:
        voids = _voids(slab, ribs)
        formula = concrete * (slab.h - voids)
        if ribs.filler_weight:
            formula += given("γ_ench", "kN/m3", ribs.filler_weight, say("filler_weight")) * voids
    return slab.as_fact("own_weight", worked("", "", formula, Message("loads.own"), slab.solved.loads.weight))


def _voids(slab: SlabLines, ribs: Ribs) -> Line:
    layout = slab.layout
    formula = slab.h - slab.fact("flange", ribs.flange)
    for axis in filter(ribs.run_along, AXES):
        width, spacing = rib_sizes(slab, axis)
        formula *= 1 - width / spacing
    system = Ribbed(ribs)
    if slab.stated.has_joists:
        system = Joists(ribs)
        formula -= found("h_sap", "cm", system.ledges(layout), say("ledges"))
    if (share := system.hollow_share(layout)) != 1:
        formula *= found("k_vaz", "", share, say("hollow_share"))
    return worked("h_vaz", "cm", formula, say("voids"), system.void_depth(layout))


@once
def wall_load(slab: SlabLines, index: int) -> Line:
    """The weight of a metre of one wall."""
    wall, used, number = slab.stated.walls[index], slab.solved.loads.walls[index].load, index + 1
    symbol, meaning = f"g_par{number}", say("wall_load", number=number)
    if wall.load is not None or not wall.height:
        return given(symbol, "kN/m", used, meaning)
    weight = given(f"p_par{number}", _PRESSURE, used / wall.height, say("wall_weight", number=number))
    if wall.weight is None:
        weight = weight.under(slab.clause("wall_weight"))
    height = given(f"h_par{number}", "m", wall.height, say("wall_height", number=number))
    return worked(symbol, "kN/m", weight * height, meaning, used)


@once
def area(slab: SlabLines) -> Term:
    """What loads are smeared over."""
    if slab.layout.is_meshed:
        return given("A", "m2", slab.layout.area, say("area"))
    return span(slab, "x") * span(slab, "y")


def _item(slab: SlabLines, item: LoadItem) -> Line:
    assert isinstance(item.label, Message)
    stated, label, used = slab.stated, item.label, item.value
    letter = "g" if item.action == "permanent" else "q"
    number = int(str(label.arguments.get("number", 0)))
    match label.key:
        case "loads.own" if stated.self_weight is None:
            return own_weight(slab)
        case "loads.own":
            return slab.fact("weight_stated", used)
        case "loads.finishes" if stated.finishes is None:
            return slab.prescribed("usual_finishes", "g_rev", _PRESSURE, say("usual_finishes"))
        case "loads.finishes":
            return given("g_rev", _PRESSURE, used, label)
        case "loads.fill":
            weight = given("γ_reb", "kN/m3", used / stated.drop, say("fill_weight"))
            depth = given("h_reb", "cm", stated.drop, say("drop"))
            return worked("g_reb", _PRESSURE, weight * depth, label, used)
        case "loads.smeared_wall":
            length = given(
                f"l_par{number}",
                "m",
                stated.walls[number - 1].length or 0.0,
                say("wall_length", number=number),
            )
            formula = wall_load(slab, number - 1) * length / area(slab)
            return worked(f"g_par{number},dist", _PRESSURE, formula, label, used)
        case "loads.live":
            return _live(slab)
        case "loads.live_factored":
            return worked("q_maj", _PRESSURE, slab.named("live_factor") * _live(slab), label, used)
        case "loads.area":
            return given(f"{letter}_a{number}", _PRESSURE, used, label)
        case "loads.partitions":
            return given(f"{letter}_div,dist", _PRESSURE, used, label).under(
                slab.clause(f"partitions_{item.action}")
            )
    return given(f"{letter}_{_SUBSCRIPTS[label.key]}", _PRESSURE, used, label)


def _live(slab: SlabLines) -> Line:
    if slab.stated.live is None:
        return slab.as_fact("live", slab.prescribed("live_min", "", "", say("least_live")))
    return slab.as_fact("live", given("", "", slab.solved.loads.live, Message("loads.live")))


def _uniform_items(slab: SlabLines, action: str) -> Iterator[Line]:
    for item in slab.solved.loads.items:
        assert isinstance(item.label, Message)
        if item.action != action or item.unit != _PRESSURE:
            continue
        number = int(str(item.label.arguments.get("number", 0)))
        if item.label.key != "loads.area" or covers_slab(slab.layout, slab.stated.area_loads[number - 1]):
            yield _item(slab, item)


@once
def permanent(slab: SlabLines) -> Line:
    return slab.worked_fact("g", total(_uniform_items(slab, "permanent")), slab.solved.loads.g)


@once
def live(slab: SlabLines) -> Line:
    return slab.worked_fact("q", total(_uniform_items(slab, "live")), slab.solved.loads.q)


def _combined(slab: SlabLines, name: Combination, lasting: Term | None, passing: Term | None) -> Term:
    """A permanent load, and as much of a live one as a combination has."""
    parts = [lasting] if lasting else []
    if passing and name == "full":
        parts.append(passing)
    elif passing and name in ("frequent", "quasi"):
        parts.append(slab.named("psi_1" if name == "frequent" else "psi_2") * passing)
    return total(parts)


@once
def unbending(slab: SlabLines) -> Line:
    return found("g_mac", _PRESSURE, slab.solved.loads.unbending, say("unbending"))


@once
def surplus(slab: SlabLines) -> Line:
    return found("g_nt", _PRESSURE, slab.solved.loads.surplus, say("surplus"))


@once
def uniform(slab: SlabLines, name: Combination) -> Line:
    """The uniform load of a combination."""
    loads = slab.solved.loads
    formula = _combined(slab, name, permanent(slab), live(slab))
    if name == "own":
        formula = own_weight(slab) if loads.own == loads.weight else slab.fact("weight_stated", loads.own)
    if loads.unbending:
        formula -= unbending(slab)
    if loads.surplus:
        formula += surplus(slab)
    used = slab.solved.loaded.cases[name][0].uniform
    return worked(symbol_of("p", SUFFIXES[name]), _PRESSURE, formula, say(f"load_{name}"), used)


def number_of(slab: SlabLines, footprint: Footprint) -> int | None:
    """Which of the slab's concentrated loads has this footprint. Two loads may have equal ones."""
    placed = enumerate(slab.solved.loads.concentrated, 1)
    return next((number for number, load in placed if load.footprint is footprint), None)


def force(slab: SlabLines, name: Combination, footprint: Footprint, used: float) -> Line:
    """The whole force of a placed wall, a point load, an area load or a wheel."""
    number = number_of(slab, footprint)
    if number is None:
        return slab.prescribed("wheel_load", "F_roda", "kN", say("wheel"))
    return _force(slab, name, number, used)


@once
def _force(slab: SlabLines, name: Combination, number: int, used: float) -> Line:
    load = slab.solved.loads.concentrated[number - 1]
    footprint = load.footprint
    if footprint.wall is not None:
        wall = footprint.wall + 1
        size = footprint.size[0 if footprint.angle else AXES.index(footprint.along or "x")]
        formula = wall_load(slab, footprint.wall) * given(
            f"l_par{wall}", "m", size, say("wall_length", number=wall)
        )
        return worked(f"F_{number}", "kN", formula, say("wall_force", number=wall), used)
    x, y = footprint.centre
    what = say("area_load" if footprint.is_area else "point_load", x=x, y=y)
    lasting = given(f"G_{number}", "kN", load.permanent, say("permanent_part", what=what))
    passing = given(f"Q_{number}", "kN", load.live, say("live_part", what=what))
    formula = _combined(slab, name, lasting if load.permanent else None, passing if load.live else None)
    return worked(symbol_of("F", str(number), SUFFIXES[name]), "kN", formula, what, used)


def _railing(slab: SlabLines, edge: Edge) -> tuple[Railing, str]:
    """An edge's railing, and the subscript that tells it from any others."""
    railings = slab.solved.loads.railings
    number, railing = next(pair for pair in enumerate(railings, 1) if pair[1].edge == edge)
    return railing, f"b{number}" if len(railings) > 1 else "b"


@once
def edge_force(slab: SlabLines, name: Combination, edge: Edge, used: float) -> Line:
    """The vertical load on a metre of a free edge."""
    (railing, which), where = _railing(slab, edge), edge_name(edge)
    lasting = given(f"G_{which}", "kN/m", railing.permanent, say("edge_permanent", edge=where))
    passing = given(f"Q_{which}", "kN/m", railing.live, say("edge_live", edge=where))
    formula = _combined(slab, name, lasting if railing.permanent else None, passing if railing.live else None)
    return worked(symbol_of("P", which, SUFFIXES[name]), "kN/m", formula, say("edge_force", edge=where), used)


@once
def edge_moment(slab: SlabLines, name: Combination, edge: Edge, used: float) -> Line:
    """The moment of the push on a railing, whichever way it acts."""
    (railing, which), where = _railing(slab, edge), edge_name(edge)
    push = given(f"H_{which}", "kN/m", railing.horizontal, say("edge_push", edge=where))
    height = slab.prescribed("railing_height", "h_gc", "m", say("railing_height"))
    formula = _combined(slab, name, None, push * height)
    return worked(
        symbol_of("M", which, SUFFIXES[name]), "kN.m/m", formula, say("edge_moment", edge=where), abs(used)
    )


@once
def concentrated(slab: SlabLines, name: Combination) -> list[Term]:
    """The whole force of each of a combination's loads that is not uniform."""
    case, layout = slab.solved.loaded.cases[name][0], slab.layout
    forces: list[Term] = [force(slab, name, footprint, used) for footprint, used in case.forces]
    for line in case.lines:
        if line.force:
            length = layout.outline.length(line.edge) if layout.is_meshed else layout.panel.length(line.edge)
            meaning = say("edge_length", edge=edge_name(line.edge))
            along = given(f"l_{_railing(slab, line.edge)[1]}", "m", length, meaning)
            forces.append(edge_force(slab, name, line.edge, line.force) * along)
    return forces


@once
def smeared(slab: SlabLines, name: Combination) -> Line:
    """The uniform load with the total of all a combination's loads."""
    case, layout, forces = slab.solved.loaded.cases[name][0], slab.layout, concentrated(slab, name)
    if not forces:
        return uniform(slab, name)
    formula = uniform(slab, name) + total(forces) / area(slab)
    used = None if layout.is_meshed else case.smeared(layout.panel)
    return worked(symbol_of("p", "eq", SUFFIXES[name]), _PRESSURE, formula, say("smeared"), used)
