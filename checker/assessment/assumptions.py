"""The defaults that a slab's result rests on."""

from collections.abc import Collection, Iterator

from checker.assessment.bar_positions import crank
from checker.assessment.bar_room import has_unstated_widths
from checker.assessment.facts.of_edges import DEFAULT_STIRRUP_LEGS
from checker.assessment.facts.of_movement import turning_roots
from checker.assessment.facts.of_slab import DEFAULT_AGGREGATE
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.unread import unread_keys
from checker.language import Book
from checker.model.joists import section_words, with_usual_steel
from checker.model.key_names import key_name
from checker.model.result import Omission
from checker.model.terms import DEFAULT_STEEL
from checker.model.units import in_unit
from checker.model.words import Message, Text, Words
from checker.solver.methods.panel_alone import takes_centre_moments
from checker.solver.methods.table import METHODS
from checker.solver.systems.joists import cross_ribs_weighed
from checker.solver.unknowns import has_loose_walls


def assumptions_of(reinforced: ReinforcedSlab, read: frozenset[str]) -> list[Words]:
    """What was assumed of a slab. A default for a fact that is not among those `read` assumes nothing."""
    unread = unread_keys(reinforced, read)
    return [
        *([Message("assessment.unread", keys=[key_name(key) for key in unread])] if unread else []),
        *reinforced.notes,
        *reinforced.analysis.notes,
        *_materials(reinforced, read),
        *_analysis(reinforced),
        *_joists(reinforced),
        *_bars(reinforced),
        *_unknowns(reinforced),
    ]


def changes_to_the_norm(book: Book) -> list[Words]:
    """What a user's packs replace or drop, of the norm or of each other. They may loosen either."""
    if book.base is None and not book.edits:
        return []
    from checker.language.diff import diff_books, overrides

    changed = [
        _called(each.name, book, book.base)
        for each in (diff_books(book.base, book) if book.base else ())
        if each.change == "removed" or (each.change == "changed" and each.logic_changed)
    ]
    notes: list[Words] = [Message("assessment.norm_changed", names=changed)] if changed else []
    names_by_packs: dict[tuple[str, str], list[Words]] = {}
    for each in overrides(book):
        names_by_packs.setdefault((each.earlier, each.later), []).append(_called(each.name, book, book.base))
    for (earlier, later), names in names_by_packs.items():
        notes.append(Message("assessment.pack_overridden", earlier=earlier, later=later, names=names))
    return notes


def _called(name: str, *books: Book | None) -> Words:
    """A rule or a named value by its title, with the name by which a pack refers to it."""
    for book in filter(None, books):
        known = book.definitions.get(name) or next((rule for rule in book.rules if rule.id == name), None)
        if known and known.title.text("en") not in ("", name):
            named = Message("assessment.titled", title=known.title, name=name)
            # A waiver needs a rule's id, but a value's name is only an English word.
            is_value = name in book.definitions
            return Text(named.text("en"), f"“{known.title.text('pt')}”") if is_value else named
    return Text(name)


def omissions_of(book: Book, slabs: Collection[ReinforcedSlab]) -> list[Omission]:
    """The provisions that went unchecked in at least one of the slabs."""

    def is_checked(fact: str | None) -> bool:
        if fact is None or not all(each.known.get(fact) for each in slabs):
            return False
        return any(fact in rule.reads for rule in book.rules)

    return [omission for omission in book.omissions if not is_checked(omission.unless)]


def _materials(reinforced: ReinforcedSlab, read: frozenset[str]) -> Iterator[Words]:
    slab, facts = reinforced.slab, reinforced.bare
    if slab.steel is None and any(not each.steel for bars in reinforced.bars.values() for each in bars.sets):
        yield Message("assessment.default_steel", steel=DEFAULT_STEEL)
    if slab.aggregate is None and "aggregate" in read:
        yield Message("assessment.default_aggregate", aggregate=Message(f"vocabulary.is_{DEFAULT_AGGREGATE}"))
    if slab.cover_top is None and any(edge in reinforced.roles for edge in reinforced.layout.edges):
        yield Message("assessment.default_top_cover")
    if slab.rendered is None and "rendered" in read:
        yield Message("assessment.not_rendered")
    if slab.outdoors is None and (open_air := facts.optional("in_open_air")) is not None:
        yield Message("assessment.outdoors" if open_air else "assessment.indoors")
    if slab.loading_age is None and reinforced.solved and (age := facts.optional("t_0")) is not None:
        yield Message("assessment.default_loading_age", months=in_unit(age, "month"))
    for claim in ("strict_control", "higher_class"):
        is_read = claim in read or (
            claim == "strict_control" and slab.has_joists and "factory_control" in read
        )
        if getattr(slab, claim) and not is_read:
            yield Message("assessment.credit_ignored", key=key_name(claim))


def _analysis(reinforced: ReinforcedSlab) -> Iterator[Words]:
    slab, layout, analysis = reinforced.slab, reinforced.layout, reinforced.solved
    if analysis is None:
        return
    method = analysis.solution.method
    in_floor = METHODS[method].solves_whole_floor
    if in_floor or (method == "plate" and layout.spanning == "two-way"):
        if slab.method is None and not in_floor:
            yield Message("assessment.default_method")
        if slab.poisson is None:
            yield Message("assessment.default_poisson", value=layout.panel.poisson)
    for name in sorted(analysis.norm.asked):
        if (definition := reinforced.book.definitions[name]).unconfirmed:
            title = definition.title if definition.title.text("en") else name
            yield Message("assessment.unconfirmed_value", value=title, clause=definition.clause)
    of_floor = analysis.solution.floor_pattern
    if of_floor and not of_floor.is_demanded:
        yield Message("assessment.cantilevers_empty")
    elif analysis.moments.pattern:
        yield Message("assessment.pattern_loading")
    if wheel := reinforced.bare.optional("wheel_load"):
        yield Message("assessment.wheel", force=wheel)
    if analysis.solution.b_w and not slab.has_joists:
        yield Message("assessment.b_w_method")
    if slab.openings and not in_floor and not analysis.solution.opening_hogging:
        yield Message("assessment.openings_ignored")
    if slab.moments == "centre" and not (method == "plate" and takes_centre_moments(analysis.loaded)):
        yield Message("assessment.largest_moments")
    if layout.roots and not in_floor and not turning_roots(analysis):
        yield Message("assessment.rigid_root")


def _joists(reinforced: ReinforcedSlab) -> Iterator[Words]:
    slab, ribs = reinforced.slab, reinforced.slab.ribs
    if ribs is None or not slab.has_joists:
        return
    yield Message("assessment.propping")
    if reinforced.solved is None:
        return
    if ribs.designed:
        yield Message("assessment.joists_chosen", section=section_words(slab))
    if ribs.unstated - {"width"}:
        yield Message("assessment.joists_open", section=section_words(slab))
    added = slab.bars_named(reinforced.layout.main_axis) or slab.bars_named("bottom")
    if added and (judged := with_usual_steel(slab, added)) != added:
        steel = next(new.steel for old, new in zip(added.sets, judged.sets, strict=True) if old != new)
        yield Message("assessment.added_wires", steel=steel)
    if "width" in ribs.unstated:
        yield Message("assessment.joist_web", width=in_unit(ribs.width, "cm"))
    if isinstance(ribs.filler, str):
        name = Message(f"terms.filler_{ribs.filler}")
        yield Message("assessment.filler_weight", filler=name, weight=ribs.filler_weight)
    if any(wall.along == ribs.directions and not slab.has_own_joists(wall) for wall in slab.walls):
        yield Message("assessment.wall_on_one_rib")
    if ribs.transverse is None and (count := cross_ribs_weighed(reinforced.layout, ribs)):
        yield Message("assessment.cross_ribs_weighed", count=count)
    if any(map(slab.has_own_joists, slab.walls)):
        yield Message("assessment.doubled_joists")


def _bars(reinforced: ReinforcedSlab) -> Iterator[Words]:
    ribs, stirrups = reinforced.slab.ribs, reinforced.bars.get("stirrups")
    if not reinforced.slab.has_joists and any(len(bars.sets) > 1 for bars in reinforced.bars.values()):
        yield Message("assessment.combined_bars")
    if any(bars.is_area for bars in reinforced.bars.values()):
        yield Message("assessment.stand_in_bars")
    if reinforced.slab.has_unknown_parts:
        yield Message("assessment.unknown_parts")
    for root in reinforced.layout.roots:
        for other in reinforced.neighbours.get(root, ()):
            if crank(reinforced, other):
                yield Message("assessment.cranked_bars", other=other.slab.id)
    if ribs and ribs.stirrup_legs is None and stirrups and stirrups.sets and not stirrups.is_area:
        yield Message("assessment.default_legs", legs=DEFAULT_STIRRUP_LEGS)
    if ribs and ribs.width_least is None and not reinforced.slab.has_joists:
        yield Message("assessment.ribs_not_tapered")
    if not reinforced.slab.staggered and reinforced.solved and reinforced.layout.root is None:
        yield Message("assessment.bars_reach_supports")


def _unknowns(reinforced: ReinforcedSlab) -> Iterator[Words]:
    slab, solved = reinforced.slab, reinforced.solved
    if solved is None:
        return
    sets = [
        each
        for place in reinforced.layout.places
        if place in reinforced.bars
        for each in reinforced.bars[place].sets
    ]
    in_span = [each for axis in ("x", "y") if axis in reinforced.bars for each in reinforced.bars[axis].sets]
    if has_unstated_widths(reinforced) and (any(s.length for s in in_span) or any(s.quantity for s in sets)):
        yield Message("assessment.widest_support", width=in_unit(reinforced.bare["support_width_most"], "cm"))
    # Those of a joist slab's section have notes of their own.
    cases = (case.supposition for case in solved.worst_cases)
    own = [each for each in cases if each.changes and "ribs" not in each.changes]
    if own:
        supposed = [words for words in own[0].supposed if all(words in each.supposed for each in own[1:])]
        if has_loose_walls(slab) and len(own) > 1:
            supposed.insert(0, Message("unknown.walls_anywhere", slab=slab.id))
        yield Message("unknown.was_tried", supposed=supposed)
