"""Other analyses of a design's slabs: a better model than the one asked for, or a load that only warns."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from checker.assessment.provisions import BookProvisions
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.model.design import Slab
from checker.model.errors import InputError, Missing
from checker.model.geometry import TOLERANCE
from checker.model.plan.frame import line_of
from checker.model.result import Finding
from checker.model.segments import Region
from checker.model.terms import Edge
from checker.model.words import Message, edge_name
from checker.solver.analysis import analyse_supposing, cases_as_inputs
from checker.solver.forces import Solved, Supposition, WorstCase
from checker.solver.layout import Layout
from checker.solver.methods.panel_alone import takes_centre_moments
from checker.solver.methods.table import METHODS
from checker.solver.norm import Provisions
from checker.solver.railings import cantilever_sides, may_have_railing
from checker.solver.turning_supports import deflection_growth, with_supports_turned
from checker.solver.unknown_columns import kinder_columns
from checker.solver.unknowns import (
    fixed_beside_ribs,
    has_loose_walls,
    smears_loose_walls,
    wall_positions,
    with_hinges,
    with_railings_on,
    without_loose_walls,
)

# A beam this near a slab may be one that it rests on.
_NEAR = 0.3
# So many positions are tried where each costs a solve of the whole floor, and one a free edge.
_IN_A_FLOOR_PLATE = 2
# A deflection under this share of its limit would not reach it even on hinges.
_FAR_FROM_ITS_LIMIT = 0.05


class Alternatives(NamedTuple):
    """The other analyses of one slab."""

    # By the fact that reports their greatest utilisation.
    opinions: dict[str, list[WorstCase]]
    # With its loose walls on the supports.
    best_case: WorstCase | None = None
    # With other columns, where the design leaves something of them unsaid.
    other_columns: Sequence[WorstCase] = ()

    @property
    def as_inputs(self) -> object:
        """The same, as a recalled step compares them."""
        opinions = {name: cases_as_inputs(cases) for name, cases in self.opinions.items()}
        return opinions, cases_as_inputs(filter(None, [self.best_case])), cases_as_inputs(self.other_columns)


Suppose = Callable[[ReinforcedSlab, Solved], Sequence[Supposition]]


def alternatives_of(slabs: Mapping[int, ReinforcedSlab]) -> dict[int, Alternatives]:
    """The alternatives of those slabs of a whole design that have any."""
    opinions: dict[int, dict[str, list[WorstCase]]] = defaultdict(lambda: defaultdict(list))
    for fact, suppose in _OPINIONS:
        for index, case in _analysed(slabs, suppose, alternated=fact == "u_pattern"):
            # The slab behind a cantilever shares its root's bars, and would only repeat the warning.
            if fact != "u_railing" or case.supposition.changes:
                opinions[index][fact].append(case)
    best = dict(_analysed(slabs, _walls_on_supports))
    kinder: dict[int, list[WorstCase]] = defaultdict(list)
    for index, case in _analysed(slabs, lambda _, solved: kinder_columns(solved.loaded)):
        kinder[index].append(case)
    return {
        index: Alternatives(opinions.get(index, {}), best.get(index), kinder.get(index, ()))
        for index in opinions.keys() | best | kinder.keys()
    }


def _analysed(
    slabs: Mapping[int, ReinforcedSlab], suppose: Suppose, alternated: bool = False
) -> Iterator[tuple[int, WorstCase]]:
    """The slabs that are affected, as every slab tries its suppositions in turn."""
    suppositions = {}
    for index, reinforced in slabs.items():
        with suppress(Missing):
            if reinforced.solved and (own := suppose(reinforced, reinforced.solved)):
                suppositions[index] = own
    if not suppositions:
        return
    first = next(iter(slabs.values()))

    def norm(slab: Slab) -> Provisions:
        provisions = BookProvisions.of(first.book, slab)
        return provisions.knowing(pattern_loading=True) if alternated else provisions

    for number in range(max(map(len, suppositions.values()))):
        supposed = {index: own[number] for index, own in suppositions.items() if number < len(own)}
        # A supposition may leave a slab that cannot stand, of which there is no opinion to give.
        with suppress(InputError):
            cases = analyse_supposing(first.layout.plan, supposed, norm, lambda index: slabs[index].analysis)
            for index, case in cases.items():
                if slabs[index].solved and (isinstance(case.analysis, Solved) or index in supposed):
                    yield index, case


def on_turning_supports(reinforced: ReinforcedSlab, findings: Sequence[Finding]) -> WorstCase | None:
    """The slab with no more fixity in service than its neighbours give, if its deflection could then fail."""
    used = [each.utilisation or 0.0 for each in findings if each.subject == "deflection"]
    solved = reinforced.solved
    if not solved or max(used, default=0.0) < _FAR_FROM_ITS_LIMIT:
        return None
    turned = with_supports_turned(solved)
    if turned is None or max(used) * deflection_growth(solved, turned) <= 1:
        return None
    return WorstCase(turned, Supposition({}, (Message("unknown.turning"),)))


def _better_theory(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    """The default's moments, in place of Marcus's, a grid's, the centre's or another Poisson's ratio's."""
    slab, name = reinforced.slab, solved.solution.method
    method = METHODS[name]
    if solved.layout.spanning != "two-way":
        return []
    changes: dict[str, object] = {}
    if slab.poisson is not None and slab.poisson != solved.norm.value("poisson") and not method.is_grid:
        changes["poisson"] = None
    if takes_centre_moments(solved.loaded):
        changes["moments"] = "largest"
    if method.smears_walls or (method.is_grid and not slab.ribs):
        changes["method"] = "grillage" if method.is_grid and slab.ribs else "plate"
    words = Message("unknown.by_grillage" if changes.get("method") == "grillage" else "unknown.by_plate")
    return [Supposition(changes, (words,))] if changes else []


def _on_stated_beams(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    layout = solved.layout
    if METHODS[solved.solution.method].solves_whole_floor or not layout.outline.is_placed:
        return []
    region, floor = Region(layout.outline.points), layout.plan.floors[layout.slab.floor]
    members = list(map(line_of, floor.beams))
    # A column alone changes nothing under an edge that is rigid anyway.
    if layout.free_edges:
        members += map(line_of, floor.columns)
    if not any(region.points_on(member, _NEAR + TOLERANCE) for member in members):
        return []
    return [Supposition({"method": "floor"}, (Message("unknown.on_beams"),))]


def _hinged_where_nothing_holds(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    layout = solved.layout
    # A slab with no position shows that an edge has nothing behind it only by naming what does not fix it.
    edges = [
        edge
        for edge in sorted(layout.partly_joined - set(layout.roots))
        if layout.support(edge) == "fixed"
        and (layout.outline.is_placed or layout.plan.joints_at(layout.index, edge))
    ]
    # Hinges beside ribs are already a worst case.
    if edges == fixed_beside_ribs(layout):
        return []
    return _hinged(layout, edges, "unknown.hinged")


def _hinged_beside_shorter_simple_slabs(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    """Nothing is reconciled against a simple edge, and a shorter span's load cannot clamp the joint."""
    layout, edges = solved.layout, []
    if layout.is_meshed or METHODS[solved.solution.method].solves_whole_floor:
        return []
    for edge, behind in solved.moments.behind.items():
        if layout.slab.edges.get(edge) != "fixed" or edge in layout.roots or edge in layout.partly_joined:
            continue
        beyond = [(each.slab.layout, each.edge) for each in behind if not each.is_root]
        if any(
            other.slab.edges.get(facing) == "simple" and other.depth(facing) < layout.depth(edge) - TOLERANCE
            for other, facing in beyond
        ):
            edges.append(edge)
    return _hinged(layout, edges, "unknown.hinged_beside_simple")


def _hinged(layout: Layout, edges: Sequence[Edge], key: str) -> list[Supposition]:
    changes = with_hinges(layout, edges)
    supposed = Message(key, edges=[edge_name(edge) for edge in edges])
    return [Supposition(changes, (supposed,))] if changes else []


def _walls_where_worst(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    if not has_loose_walls(reinforced.slab) or not smears_loose_walls(solved.loaded):
        return []
    method = METHODS[solved.solution.method]
    positions = wall_positions(solved.loaded)
    if method.solves_whole_floor:
        positions = positions[: _IN_A_FLOOR_PLATE + len(solved.layout.free_edges)]
    if method.smears_walls:
        return [each._replace(changes={**each.changes, "method": "plate"}) for each in positions]
    return positions


def _walls_on_supports(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    if not has_loose_walls(reinforced.slab) or smears_loose_walls(solved.loaded):
        return []
    return [Supposition(without_loose_walls(reinforced.slab), ())]


def _railings_on_sides(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    sides = cantilever_sides(solved.layout)
    if not sides or reinforced.slab.railing is False or not may_have_railing(reinforced.slab, solved.norm):
        return []
    changes = with_railings_on(solved.loaded, sides)
    return [Supposition(changes, (Message("unknown.side_railing"),))] if changes else []


def _alternated(reinforced: ReinforcedSlab, solved: Solved) -> list[Supposition]:
    if (
        "pattern_in_doubt" not in reinforced.book.definitions
        or "fixed" not in solved.layout.supports.values()
    ):
        return []
    return [Supposition({}, (Message("unknown.alternated"),))] if reinforced.bare["pattern_in_doubt"] else []


_OPINIONS: tuple[tuple[str, Suppose], ...] = (
    ("u_model", _better_theory),
    ("u_model", _on_stated_beams),
    ("u_model", _hinged_where_nothing_holds),
    ("u_model", _hinged_beside_shorter_simple_slabs),
    ("u_wall", _walls_where_worst),
    ("u_railing", _railings_on_sides),
    ("u_pattern", _alternated),
)
