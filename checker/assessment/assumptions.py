"""The defaults that a slab's result rests on."""

from collections.abc import Iterator

from checker.assessment.facts.of_slab import DEFAULT_AGGREGATE, DEFAULT_STEEL
from checker.assessment.facts.subjects import DEFAULT_STIRRUP_LEGS
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.language import Book
from checker.model.terms import EDGES
from checker.model.units import in_unit
from checker.model.words import Message, Words


def assumptions_of(reinforced: ReinforcedSlab, read: frozenset[str]) -> list[Words]:
    """`read` holds the facts that the book's rules use: a default that none reads assumes nothing."""
    return [
        *reinforced.notes,
        *reinforced.analysis.notes,
        *_materials(reinforced, read),
        *_analysis(reinforced),
        *_bars(reinforced),
    ]


def changes_to_the_norm(book: Book) -> list[Words]:
    """A pack laid over the norm may loosen it, so a reviewer is told whatever it replaces or drops."""
    if book.base is None:
        return []
    from checker.language.diff import diff_books

    changed = [
        each.name
        for each in diff_books(book.base, book)
        if each.change == "removed" or (each.change == "changed" and each.logic_changed)
    ]
    return [Message("assessment.norm_changed", names=changed)] if changed else []


def _materials(reinforced: ReinforcedSlab, read: frozenset[str]) -> Iterator[Words]:
    slab, facts = reinforced.slab, reinforced.bare
    if slab.steel is None and any(not each.steel for bars in reinforced.bars.values() for each in bars.sets):
        yield Message("assessment.default_steel", steel=DEFAULT_STEEL)
    if slab.aggregate is None and "aggregate" in read:
        yield Message("assessment.default_aggregate", aggregate=Message(f"vocabulary.is_{DEFAULT_AGGREGATE}"))
    if slab.cover_top is None and any(edge in reinforced.roles for edge in EDGES):
        yield Message("assessment.default_top_cover")
    if slab.rendered is None and "rendered" in read:
        yield Message("assessment.not_rendered")
    if slab.outdoors is None and (open_air := facts.optional("in_open_air")) is not None:
        yield Message("assessment.outdoors" if open_air else "assessment.indoors")
    if (
        slab.loading_age is None
        and reinforced.analysis.moments
        and (age := facts.optional("t_0")) is not None
    ):
        yield Message("assessment.default_loading_age", months=in_unit(age, "month"))
    for claim in ("strict_control", "higher_class"):
        if getattr(slab, claim) and claim not in read:
            yield Message("assessment.credit_ignored", key=claim)


def _analysis(reinforced: ReinforcedSlab) -> Iterator[Words]:
    slab, layout, analysis = reinforced.slab, reinforced.layout, reinforced.analysis
    if analysis.moments is None or analysis.solution is None:
        return
    method = analysis.solution.method
    if method == "floor" or (method == "plate" and layout.spanning == "two-way"):
        if slab.method is None:
            yield Message("assessment.default_method")
        if slab.poisson is None:
            yield Message("assessment.default_poisson", value=layout.panel.poisson)
    for name in sorted(analysis.norm.asked):
        if (definition := reinforced.book.definitions[name]).unconfirmed:
            title = definition.title if definition.title.text("en") else name
            yield Message("assessment.unconfirmed_value", value=title, clause=definition.clause)
    if analysis.moments.pattern:
        yield Message("assessment.pattern_loading")
    if wheel := reinforced.bare.optional("wheel_load"):
        yield Message("assessment.wheel", force=wheel)
    if analysis.solution.b_w:
        yield Message("assessment.b_w_method")
    if slab.openings and method != "floor":
        yield Message("assessment.openings_ignored")
    if layout.root and method != "floor":
        yield Message("assessment.rigid_root")


def _bars(reinforced: ReinforcedSlab) -> Iterator[Words]:
    ribs, stirrups = reinforced.slab.ribs, reinforced.bars.get("stirrups")
    if any(len(bars.sets) > 1 for bars in reinforced.bars.values()):
        yield Message("assessment.combined_bars")
    if ribs and ribs.stirrup_legs is None and stirrups and stirrups.sets:
        yield Message("assessment.default_legs", legs=DEFAULT_STIRRUP_LEGS)
    if not reinforced.slab.staggered and reinforced.analysis.moments and reinforced.layout.root is None:
        yield Message("assessment.bars_reach_supports")
