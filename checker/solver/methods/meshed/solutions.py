"""A meshed slab's solution, gathered from the readings of its structure."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np
from scipy.spatial import KDTree

from checker.model.result import MomentField
from checker.model.terms import AXES, Axis, Edge
from checker.model.words import Message, Words, edge_name
from checker.solver.combinations import Combination
from checker.solver.envelopes import STATIONS, Envelope, Floats
from checker.solver.forces import ByEdge, MeshResults, Solution
from checker.solver.methods.flat.solutions import on_pinned_columns, with_strips
from checker.solver.methods.meshed.actions import COMBINATIONS, Actions
from checker.solver.methods.meshed.bottom import Sagging
from checker.solver.methods.meshed.cantilevers import alone_at_roots
from checker.solver.methods.meshed.fields import Fields
from checker.solver.methods.meshed.movement import Movement
from checker.solver.methods.meshed.ribs import RibEffects, Ribs
from checker.solver.methods.meshed.rims import Rim
from checker.solver.methods.meshed.shear import most_loaded_ribs, support_forces
from checker.solver.methods.meshed.side_moments import SideMoments, keeps_whole_root_moment, root_width
from checker.solver.methods.meshed.structure import Structure, plate_inertia, with_grillage
from checker.solver.methods.meshed.top import Hogging
from checker.solver.methods.meshed.top_mesh import top_mesh_of
from checker.solver.methods.on_beams import refusing_bad_models
from checker.solver.panel import Effects
from checker.solver.strip_forces import TopZone

ByCombination = dict[Combination, dict[Edge, float]]
_MOST_IN_A_DRAWING = 61


def solution_of(actions: Actions, region: int) -> Solution:
    """The solution of the slab of one region. Raises Unstable or TooLarge."""
    fields = Fields(actions, region)
    slab, layout = fields.slab, fields.layout
    lines = _restrained_lines(fields)
    bottom, movement = Sagging(fields, lines, twists=layout.slab.bends_both_ways), Movement(fields)
    top = Hogging(fields, lines, alone_at_roots(fields))
    forces = support_forces(fields)
    # What passes through a seam loads no support.
    forces.totals.update(
        {rim: 0 * own for rim, own in forces.totals.items() if rim.side.edge in layout.seams}
    )
    ribs: dict[Combination, RibEffects] = {}
    if not layout.slab.bends_both_ways:
        as_beams = Ribs(fields)
        ribs = {name: as_beams.effects(name) for name in COMBINATIONS}
    sagging = {name: bottom.by_station(name) for name in COMBINATIONS}
    panel = {name: _effects(name, bottom, sagging[name], movement, ribs.get(name)) for name in COMBINATIONS}
    hogging = _by_edge(fields, top, ribs)
    largest = max(panel["full"].x, panel["full"].y, *hogging["full"].values())
    # Each rib stands as a beam by itself, whatever the flange does between them.
    is_by_ribs = bool(ribs) and fields.props.is_empty
    uncovered = np.zeros(len(fields.points)) if is_by_ribs else top.away_from_openings(largest)
    top_mesh = top_mesh_of(top, uncovered)
    for name, by_place in hogging.items():
        by_place.update({place: strip.moments[name] for place, strip in top_mesh.strips.items()})
    shears = [forces.shears, *([ribs["full"].shears] if ribs else [])]
    if forces.near_loads and layout.slab.ribs and not ribs:
        shears.append(most_loaded_ribs(_grillage(fields.structure, region), forces.near_loads))
    bending_span = movement.bending_span()
    if ribs:
        # A rib that overhangs a beam also sinks by the turn of that behind it, which only the plate has.
        is_own = is_by_ribs or layout.slab.has_joists or not layout.projection
        bending_span = ribs["quasi"].span if is_own else min(bending_span, ribs["quasi"].span)
    if is_by_ribs and layout.slab.has_joists:
        shears = [ribs["full"].shears]
    mesh = MeshResults(
        hogging=hogging,
        mean_hogging=_mean_hogging(fields, lines),
        bending_span=bending_span,
        hogging_from=_diagrams(fields, top, hogging["full"]),
        past_corners={
            rim.side.edge: bars.past_corners for rim, bars in top.bars.items() if any(bars.past_corners)
        },
        strips=top_mesh.strips,
        top_zones=top_mesh.zones,
        loose_ends=frozenset(
            rim.side.edge for each in fields.main_corners if each.is_loose_end for rim in each
        ),
        inner_shears=forces.inner_shears,
        has_only_judged_props=forces.has_only_judged_props,
        on_sides=_on_sides(fields, forces.totals),
        wall_movements=movement.of_walls(),
        root_turns=movement.root_turns(),
        columns=on_pinned_columns(fields),
        as_grillage=partial(_as_grillage, fields.structure, region),
    )
    solution = Solution(
        method="floor",
        panel=panel,
        inertia=plate_inertia(slab),
        reactions=_reactions(fields, forces.totals, "full"),
        permanent_reactions=_reactions(fields, forces.totals, "permanent"),
        shears=tuple(max(_largest_at(edge, each) for each in shears) for edge in layout.edges),
        notes=tuple(_notes(fields, bool(forces.near_loads), top_mesh.zones)),
        inner_hogging=float(uncovered[~top_mesh.covers].max(initial=0.0)),
        inner_reaction=forces.inner,
        opening_hogging=top.beside_openings(largest),
        diagram=_moment_field(fields),
        envelopes={axis: _envelope(fields, axis, sagging["full"], panel["full"]) for axis in AXES},
        mesh=mesh,
    )
    return with_strips(fields, solution) if layout.heads else solution


def _grillage(structure: Structure, region: int) -> Fields:
    return Fields(Actions(with_grillage(structure, region)), region)


def _as_grillage(structure: Structure, region: int) -> dict[Axis, float]:
    """The bottom moments under the full load, if the slab's ribs twist only as those of a grillage do."""
    with refusing_bad_models("grillage"):
        fields = _grillage(structure, region)
    bottom = Sagging(fields, _restrained_lines(fields), twists=False)
    return dict(zip(AXES, bottom.largest("full", bottom.by_station("full")).tolist(), strict=True))


def _restrained_lines(fields: Fields) -> dict[Rim, SideMoments]:
    lines = {rim: SideMoments(fields, rim) for rim in fields.rims if rim.restrained}
    return {rim: line for rim, line in lines.items() if line}


def _effects(
    name: Combination, bottom: Sagging, sagging: Floats, movement: Movement, ribs: RibEffects | None
) -> Effects:
    slab = bottom.fields.slab
    stiffness = slab.norm.value("E_cs") * plate_inertia(slab)
    x, y = bottom.largest(name, sagging).tolist()
    deflection, modal = stiffness * float(movement.magnitudes[name].max()), stiffness * movement.modal(name)
    if ribs is None:
        return Effects(x, y, twist=bottom.twist(name), deflection=deflection, modal_deflection=modal)
    axis = slab.layout.main_axis
    effects = Effects(deflection=max(deflection, ribs.deflection), modal_deflection=max(modal, ribs.modal))
    return effects.with_moments({axis: max(x if axis == "x" else y, ribs.sagging)})


def _by_edge(fields: Fields, top: Hogging, ribs: Mapping[Combination, RibEffects]) -> ByCombination:
    hogging = {}
    for name in COMBINATIONS:
        by_rim = {rim: bars.moments[name] for rim, bars in top.bars.items()}
        if ribs:
            by_rim = {rim: _for_ribs(fields, rim, own, ribs[name]) for rim, own in by_rim.items()}
        hogging[name] = {edge: _largest_at(edge, by_rim) for edge in fields.layout.edges}
    return hogging


def _for_ribs(fields: Fields, rim: Rim, hogging: float, ribs: RibEffects) -> float:
    """Bars that cross ribs at an angle resist only the square of its cosine along them."""
    normal = complex(*rim.side.inward) * cmath.exp(-1j * fields.angle)
    share = (normal.real if fields.layout.main_axis == "x" else normal.imag) ** 2
    if not rim.is_supported or fields.layout.axis_of(rim.side.edge) != fields.layout.main_axis:
        return hogging
    in_ribs = hogging / share
    if fields.layout.faces_free_edge(rim.side.edge):
        in_ribs = max(in_ribs, ribs.hogging.get(rim, 0.0))
    in_ribs = max(in_ribs, ribs.unshared.get(rim, 0.0))
    return float(in_ribs / share)


def _largest_at(edge: Edge, by_rim: Mapping[Rim, float]) -> float:
    """A notch's side shares the name of the edge that faces the same way."""
    return max((value for rim, value in by_rim.items() if rim.side.edge == edge), default=0.0)


def _mean_hogging(fields: Fields, lines: Mapping[Rim, SideMoments]) -> ByCombination:
    means = {rim: line.mean().clip(min=0.0) for rim, line in lines.items()}
    by_name = {}
    for name, loading in fields.actions.plain.items():
        by_rim = {rim: float(mean[loading]) for rim, mean in means.items()}
        by_name[name] = {edge: _largest_at(edge, by_rim) for edge in fields.layout.edges}
    return by_name


def _diagrams(fields: Fields, top: Hogging, hogging: Mapping[Edge, float]) -> dict[Edge, Envelope]:
    diagrams: dict[Edge, Envelope] = {}
    for rim, bars in top.bars.items():
        edge = rim.side.edge
        diagram = top.diagram(bars, fields.layout.run(edge), hogging[edge])
        diagrams[edge] = diagram.joined_with(diagrams.get(edge, diagram))
    return diagrams


def _reactions(fields: Fields, totals: Mapping[Rim, Floats], name: Combination) -> ByEdge:
    """Each edge's total over its length."""
    layout, loading = fields.layout, fields.actions.plain[name]
    by_edge = dict.fromkeys(layout.edges, 0.0)
    for rim, total in totals.items():
        by_edge[rim.side.edge] += float(total[loading]) / layout.outline.length(rim.side.edge)
    return tuple(by_edge.values())


def _on_sides(fields: Fields, totals: Mapping[Rim, Floats]) -> dict[tuple[Edge, bool], tuple[float, float]]:
    plain, loads = fields.actions.plain, {}
    for side in fields.layout.outline.sides:
        key = side.edge, side.in_notch
        total = np.sum(
            [own for rim, own in totals.items() if (rim.side.edge, rim.side.in_notch) == key], axis=0
        )
        permanent, full = (total[[plain["permanent"], plain["full"]]] / side.length).tolist()
        loads[key] = permanent, full
    return loads


def _envelope(fields: Fields, axis: Axis, sagging: Floats, peaks: Effects) -> Envelope:
    """The largest bottom design moment across the slab, along one of its own axes."""
    number, layout = AXES.index(axis), fields.layout
    own = ((fields.points - layout.outline.origin) @ [1, 1j]) * cmath.exp(-1j * fields.angle)
    grid = (fields.stations.xs, fields.stations.ys)[number]
    rows = np.rint((own.imag if number else own.real) / grid[1]).astype(int).clip(0, len(grid) - 1)
    largest = np.zeros(len(grid))
    np.maximum.at(largest, rows, sagging[:, number])
    if largest.max() > 0:
        largest *= peaks.at(axis) / largest.max()
    stations = np.linspace(0.0, grid[-1], STATIONS)
    return Envelope(stations, np.interp(stations, grid, largest), np.zeros(STATIONS))


def _moment_field(fields: Fields) -> "partial[MomentField]":
    """Mx and My on a grid over the slab's own axes. Off the concrete they are those of its nearest point."""
    stations = fields.stations
    rows, columns = (
        np.unique(np.linspace(0, len(each) - 1, min(len(each), _MOST_IN_A_DRAWING)).round().astype(int))
        for each in (stations.xs, stations.ys)
    )
    _, nearest = KDTree(fields.points).query(stations.grid[np.ix_(rows, columns)])
    moments = fields.in_bars[:, :2, fields.actions.plain["full"]][nearest]
    return partial(_as_field, stations.xs[rows], stations.ys[columns], moments)


def _as_field(xs: Floats, ys: Floats, moments: Floats) -> MomentField:
    return MomentField(xs.tolist(), ys.tolist(), moments[..., 0].tolist(), moments[..., 1].tolist())


def _notes(fields: Fields, has_local_shear: bool, zones: Sequence[TopZone]) -> Iterator[Words]:
    layout = fields.layout
    yield Message("solver.meshed", width=fields.width)
    starts = {gap.start for gap in fields.structure.model.gaps if gap.region == fields.region}
    if any(corner.point in starts for corner in fields.main_corners):
        yield Message("solver.blunt_corners")
    if any(point in starts for notch in fields.notches for point in notch.points):
        yield Message("solver.small_notches")
    if keeps_whole_root_moment(fields):
        for edge in layout.roots:
            width = root_width(layout.depth(edge), layout.outline.length(edge))
            yield Message("solver.root_averaged", edge=edge_name(edge), width=width)
    for side in layout.outline.sides:
        if side.in_notch:
            is_supported = layout.plan.is_supported(layout.index, side)
            key = "solver.notch_supported" if is_supported else "solver.notch_free"
            yield Message(key, edge=edge_name(side.edge))
    for edge in dict.fromkeys(rim.side.edge for rim in fields.rims if rim.is_on_beam):
        yield Message("solver.free_side_on_beam", edge=edge_name(edge))
    for zone in zones:
        yield Message("solver.top_mesh", **{key: round(at, 2) for key, at in zone.laid._asdict().items()})
    if fields.levelled_junctions:
        yield Message("solver.junctions_averaged")
    if has_local_shear:
        yield Message("solver.local_shear")
