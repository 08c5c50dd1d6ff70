"""The things that rules are judged on: a slab, and its bars, details, edges, walls and openings."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from checker.assessment.facts.of_bars import bar_facts
from checker.assessment.facts.of_details import detail_facts
from checker.assessment.facts.of_edges import edge_facts, inner_beam_facts
from checker.assessment.facts.of_openings import opening_facts
from checker.assessment.facts.of_reinforcement import slab_facts
from checker.assessment.facts.of_walls import wall_facts
from checker.assessment.origin import Origin
from checker.assessment.reinforced_slab import DETAILS, ReinforcedSlab
from checker.language import Facts


class Subject(NamedTuple):
    """One thing that a rule is judged on, with the place that its findings name."""

    place: str | None
    facts: Facts


# By scope.
Subjects = dict[str, list[Subject]]


def subjects_of(reinforced: ReinforcedSlab, scopes: frozenset[str] | None = None) -> Subjects:
    """The subjects of a slab. Only the given scopes are built, if any are given, and the slab's own."""
    slab = slab_facts(reinforced)
    subjects = {"slab": [Subject(None, slab)]}
    for scope, build in _BUILDERS.items():
        if not scopes or scope in scopes:
            subjects[scope] = list(build(reinforced, slab))
    return subjects


def with_origins(reinforced: ReinforcedSlab, subjects: Subjects) -> Subjects:
    """The same subjects, whose findings can then show where their facts come from."""
    for of_scope in subjects.values():
        for place, facts in of_scope:
            facts.origin = Origin(reinforced, place)
    return subjects


def _bars(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    for place in reinforced.layout.places:
        if place in reinforced.roles:
            yield Subject(place, bar_facts(reinforced, place, slab))


def _details(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    for detail in DETAILS:
        if detail in reinforced.bars and reinforced.bars[detail].sets:
            yield Subject(detail, detail_facts(reinforced, detail, slab))


def _edges(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    for edge in reinforced.layout.edges:
        yield Subject(edge, edge_facts(reinforced, edge, slab))
    for place, facts in inner_beam_facts(reinforced, slab):
        yield Subject(place, facts)


def _walls(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    for number in range(len(reinforced.slab.walls)):
        yield Subject(f"wall {number + 1}", wall_facts(reinforced, number, slab))


def _openings(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    for number in range(len(reinforced.slab.openings)):
        yield Subject(f"opening {number + 1}", opening_facts(reinforced, number, slab))


def _columns(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    if reinforced.layout.is_meshed or reinforced.slab.stands_on_columns:
        # Imported here so that the usual check starts quickly.
        from checker.assessment.facts.of_columns import joints_of

        for joint in joints_of(reinforced, slab):
            for tried in joint.tried():
                yield Subject(joint.column.id, tried.facts)


def _loads(reinforced: ReinforcedSlab, slab: Facts) -> Iterator[Subject]:
    if reinforced.slab.point_loads or slab.optional("wheel_load") != 0:
        from checker.assessment.facts.of_point_loads import point_load_facts

        for facts in point_load_facts(reinforced, slab):
            yield Subject(None, facts)


_BUILDERS: dict[str, Callable[[ReinforcedSlab, Facts], Iterator[Subject]]] = {
    "bars": _bars,
    "detail": _details,
    "edge": _edges,
    "wall": _walls,
    "opening": _openings,
    "column": _columns,
    "load": _loads,
}
