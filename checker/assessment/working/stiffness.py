"""The facts that a deflection rests on, which are those of the slab's most bent place."""

from checker.assessment.facts.of_movement import root_turns, turning_roots
from checker.assessment.facts.of_slab import critical_place
from checker.assessment.strength import as_bent
from checker.assessment.working import moments, sections
from checker.assessment.working.lines import Line, Term, agree, found, given, say, worked
from checker.assessment.working.loads import SUFFIXES, symbol_of
from checker.assessment.working.slab_lines import SlabLines
from checker.solver.combinations import Combination
from checker.solver.sections import Section

# By how a fact's name ends.
_COMBINATIONS: dict[str, Combination] = {name: name for name in SUFFIXES}


def stiffness_fact(slab: SlabLines, name: str, used: float) -> Line | None:
    """A service moment, an elastic deflection, a root's turning, or a property of the section."""
    place, (kind, _, ending) = critical_place(slab.solved), name.rpartition("_")
    axis = slab.layout.axis_of(place)
    section = slab.solved.loaded.sections[axis]
    if kind == "M" and ending in _COMBINATIONS:
        return moments.characteristic(slab, _COMBINATIONS[ending], place)
    if kind == "aEI":
        return _deflection(slab, name, section, used)
    if kind == "a_root" and used:
        return _by_turning(slab, name, _COMBINATIONS[ending], used)
    match name:
        case "I_c":
            return sections.gross_inertia(slab, section, axis)
        case "y_t":
            return sections.tension_fibre(slab, section, place)
        case "x_cracked" | "I_cracked":
            x, inertia = sections.cracked(slab, as_bent(section, place), place, ("x_cracked", "I_cracked"))
            if name == "x_cracked":
                return x
            if inertia.gives(used) or inertia.formula is None:
                return inertia
            share = found("k_II", "", used / inertia.value, say("curtailed"))
            return slab.worked_fact(name, share * inertia.formula, used)
    return None


def _by_turning(slab: SlabLines, fact: str, name: Combination, used: float) -> Line | None:
    """How far the tip drops as the root turns with the slab behind it."""
    for root, behind in turning_roots(slab.solved):
        turn, depth = root_turns(slab.reinforced, slab.solved, root, behind)[name], slab.layout.depth(root)
        moment, other, which = moments.characteristic(slab, name, root), behind.slab.layout, SUFFIXES[name]
        if not moment.value or not agree(turn.rotation * depth * turn.flexibility, used):
            continue
        length = found("l_adj", "m", other.depth(behind.edge), say("their_span", other=other.slab.id))
        meaning = say("turn_coefficient", other=other.slab.id)
        share = found(symbol_of("κ", which), "", turn.rotation / (moment.value * length.value), meaning)
        meaning = say("stiffness_left" if behind.in_one_plate else "their_stiffness", other=other.slab.id)
        stiffness = found(symbol_of("EI", "adj", which), "kN.m2/m", 1 / turn.flexibility, meaning)
        angle = worked(symbol_of("θ", which), "", share * moment * length / stiffness, say("root_turn"))
        return slab.worked_fact(fact, angle * given("l_bal", "m", depth, say("projection")), used)
    return None


def _deflection(slab: SlabLines, fact: str, section: Section, used: float) -> Line:
    ending = fact.rpartition("_")[2]
    name = _COMBINATIONS.get(ending, "frequent")
    line = moments.held(slab, name, "modal_deflection" if ending == "modal" else "deflection")
    if line.gives(used):
        return line
    formula: Term = line
    if not agree(section.inertia, slab.solved.solution.inertia):
        axis = slab.layout.axis_of(critical_place(slab.solved))
        modelled = found("I_mod", "cm4/m", slab.solved.solution.inertia, say("modelled_inertia"))
        formula = line * sections.gross_inertia(slab, section, axis) / modelled
    if slab.layout.heads and not formula.gives(used):
        formula *= found(
            symbol_of("k", "fis", SUFFIXES[name]), "", used / formula.value, say("column_cracking")
        )
    return slab.worked_fact(fact, formula, used)
