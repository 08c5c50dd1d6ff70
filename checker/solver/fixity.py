"""A slab with no more fixity than its neighbours can give, before its supports are reconciled."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from checker.model.terms import EDGES, ENDS, Edge, Place
from checker.solver.combinations import Combination, by_combination
from checker.solver.forces import Loaded, Solution
from checker.solver.layout import Layout
from checker.solver.methods.table import METHODS
from checker.solver.panel import Effects
from checker.solver.pattern import Pattern, pattern_of
from checker.solver.trace import Release


class Unreconciled(NamedTuple):
    """A slab as its method left it."""

    loaded: Loaded
    solution: Solution

    @property
    def layout(self) -> Layout:
        return self.loaded.layout

    def shares_plate_with(self, other: "Unreconciled") -> bool:
        """Whether the two were solved as one plate, so that their joint is already in balance."""
        if self.solution.mesh:
            # A mesh holds the slabs round it, whichever method they take their own results from.
            return self.layout.outline.is_placed and other.layout.outline.is_placed
        return all(
            METHODS[slab.solution.method].solves_whole_floor and slab.layout.outline.is_placed
            for slab in (self, other)
        )


class Held(NamedTuple):
    """A slab's effects with the fixity that it can really count on."""

    slab: Unreconciled
    effects: dict[Combination, Effects]
    # The fixed edges that cantilevers cannot hold, and how far that is towards a hinge under the full load.
    released: tuple[Edge, ...]
    release: float
    # None where the edition lets all the live load act together.
    pattern: Pattern | None
    released_to: Release | None = None

    @property
    def layout(self) -> Layout:
        return self.slab.layout

    def hogging(self, name: Combination, edge: Edge) -> float:
        """The largest along an edge."""
        mesh = self.slab.solution.mesh
        return mesh.hogging[name][edge] if mesh else self.effects[name].at(edge)

    def mean_hogging(self, name: Combination, edge: Edge) -> float:
        mesh = self.slab.solution.mesh
        return mesh.mean_hogging[name][edge] if mesh else self.effects[name].at(edge)


def held(own: Unreconciled, neighbours: Mapping[Edge, Sequence[Unreconciled]]) -> Held:
    """A slab's effects on the supports that it really has."""
    if own.solution.mesh:
        return Held(own, own.solution.panel, (), 0.0, None)
    rigid = _on_rigid_supports(own, neighbours)
    if own.solution.by_beams is None:
        return rigid
    layout = own.layout
    # Statics alone decide the moment at a root, and at an edge that only a cantilever holds.
    gaining = [
        edge
        for edge in ENDS[layout.main_axis]
        if layout.panel.supports.at(edge) == "fixed" and edge not in (*rigid.released, *layout.roots)
    ]
    places: list[Place] = [] if layout.root else [layout.main_axis, *gaining]
    effects = {}
    for name, added in own.solution.by_beams.items():
        before = rigid.effects[name]
        effects[name] = before._replace(
            deflection=before.deflection + added.deflection,
            modal_deflection=before.modal_deflection + added.modal_deflection,
        ).with_moments({place: before.at(place) + added.at(place) for place in places})
    return rigid._replace(effects=effects)


def _on_rigid_supports(own: Unreconciled, neighbours: Mapping[Edge, Sequence[Unreconciled]]) -> Held:
    """A slab's effects, moved towards those of a hinge where only cantilevers hold a fixed edge."""
    slab, solution = own
    pattern = pattern_of(slab, solution)
    restraints = {}
    for edge in EDGES:
        restraint = _restraint(own, edge, neighbours[edge])
        if restraint and restraint["full"] < solution.joined["full"].at(edge):
            restraints[edge] = restraint
    panel = slab.layout.panel.hinged(restraints) if restraints else None
    if panel is None or not panel.supports.can_stand:
        return Held(own, solution.joined, (), 0.0, pattern)
    hinged = by_combination(slab.cases, partial(METHODS[solution.method].panel_effects, slab, panel))
    effects, releases = {}, {}
    for name, fixed in solution.joined.items():
        given = {edge: min(restraint[name], fixed.at(edge)) for edge, restraint in restraints.items()}
        release = max(
            1 - moment / fixed.at(edge) if fixed.at(edge) else 0.0 for edge, moment in given.items()
        )
        pairs = zip(fixed, hinged[name], strict=True)
        effects[name] = Effects(*(a + release * (b - a) for a, b in pairs)).with_moments(dict(given.items()))
        releases[name] = release
    return Held(own, effects, tuple(restraints), releases["full"], pattern, Release(hinged, releases))


def _restraint(own: Unreconciled, edge: Edge, neighbours: Sequence[Unreconciled]) -> dict[Combination, float]:
    """The moment that holds a fixed edge where cantilevers lie along much of it. Empty elsewhere."""
    layout = own.layout
    if layout.panel.supports.at(edge) != "fixed" or edge in layout.roots:
        return {}
    roots = [
        (other, facing)
        for other in neighbours
        for facing in layout.plan.facing_edges(layout.index, edge, other.layout.index)
        if facing in other.layout.roots and not own.shares_plate_with(other)
    ]
    if not roots:
        return {}
    shares = [layout.share_beside(edge, other.layout.index, facing) for other, facing in roots]
    adjoined = sum(layout.share_beside(edge, index) for index in layout.neighbours[edge])
    if adjoined - sum(shares) >= own.loaded.norm.value("continuous_share"):
        return {}
    # Whatever else was stated to hold a partly joined edge is taken at its word.
    whole = 1.0 if edge in layout.partly_joined else adjoined
    restraint = {}
    for name, effects in own.solution.joined.items():
        # A cantilever's live load cannot be counted on.
        lasting: Combination = "own" if name == "own" else "permanent"
        moment = effects.at(edge)
        lost = (max(0.0, moment - other.solution.mean_hogging(lasting, facing)) for other, facing in roots)
        restraint[name] = moment - sum(share * each for share, each in zip(shares, lost, strict=True)) / whole
    return restraint
