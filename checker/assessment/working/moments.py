"""From a panel's effects to design moments: rows, limited fixity, reconciling and pattern loading."""

from checker.assessment.working import flat, loads
from checker.assessment.working.lines import Line, Term, agree, found, largest, say, total, worked
from checker.assessment.working.loads import symbol_of
from checker.assessment.working.neighbours import quoted
from checker.assessment.working.panels import (
    MOMENT,
    by_coefficient,
    effect_name,
    effect_symbol,
    on_panel,
    unit_of,
)
from checker.assessment.working.slab_lines import SlabLines, load_factor, once, span
from checker.model.terms import AXES, BAR_AXIS, ENDS, Axis, Edge, Place
from checker.model.words import edge_name
from checker.solver.combinations import Combination
from checker.solver.trace import Joint


@once
def of_panel(slab: SlabLines, name: Combination, effect: str) -> Line:
    """An effect as the slab's method gives it."""
    solution = slab.solved.solution
    if solution.mesh and effect in solution.mesh.strips:
        return flat.in_strip_of_column(slab, name, effect, solution.mesh.strips[effect])
    if solution.mesh and effect in slab.layout.edges:
        used = solution.moment(name, effect)
    else:
        used = solution.panel[name].at(effect)
    stated = flat.stated_sagging(slab, name, effect, used)
    return stated or on_panel(slab, name, effect, slab.layout.panel, used, "p")


@once
def _in_row(slab: SlabLines, name: Combination, effect: str) -> Line:
    """The same in the continuous strip, where the slab is a span of one."""
    solution, axis = slab.solved.solution, slab.layout.main_axis
    if solution.in_row is None or agree(
        used := solution.in_row[name].at(effect), solution.panel[name].at(effect)
    ):
        return of_panel(slab, name, effect)
    symbol, meaning = effect_symbol(effect, name, "cont"), say("in_row", what=effect_name(effect))
    if effect == axis:
        load, length = loads.uniform(slab, name), span(slab, axis)
        start, end = (_in_row(slab, name, edge) for edge in ENDS[axis])
        formula = load * length**2 / 8 - (start + end) / 2 + (start - end) ** 2 / (2 * load * length**2)
        if formula.gives(used):
            return worked(symbol, MOMENT, formula, meaning, used)
    which = symbol_of("", "cont", loads.SUFFIXES[name])[1:]
    formula = by_coefficient(slab, effect, loads.smeared(slab, name), used, which, say("by_three_moments"))
    return worked(symbol, unit_of(effect), formula, meaning, used)


@once
def _held_by_cantilever(slab: SlabLines, name: Combination, edge: Edge) -> Line:
    moments = slab.solved.moments
    others = [each.slab.layout.slab.id for each in moments.behind[edge] if each.is_root]
    meaning = say("held_by_cantilever", edge=edge_name(edge), others=others)
    return found(effect_symbol(edge, name, "eng"), MOMENT, moments.held[name].at(edge), meaning)


@once
def release(slab: SlabLines, name: Combination) -> Line:
    """How far the slab is towards hinges at the edges that only cantilevers hold."""
    assert slab.trace.release is not None
    lost = [
        1 - _held_by_cantilever(slab, name, edge) / fixed
        for edge in slab.solved.moments.released
        if (fixed := _in_row(slab, name, edge)).value
    ]
    symbol = symbol_of("r", loads.SUFFIXES[name])
    return worked(
        symbol, "", largest(*lost) if lost else total([]), say("release"), slab.trace.release.shares[name]
    )


@once
def held(slab: SlabLines, name: Combination, effect: str) -> Line:
    """An effect with the fixity that the slab can count on, and with the bending of its beams."""
    solved, unit = slab.solved, unit_of(effect)
    if solved.solution.mesh:
        return of_panel(slab, name, effect)
    if effect in solved.moments.released:
        return _held_by_cantilever(slab, name, effect)
    line, used = _in_row(slab, name, effect), solved.moments.held[name].at(effect)
    if line.gives(used):
        return line
    formula: Term = line
    meaning = say("on_beams", what=effect_name(effect))
    if slab.trace.release:
        panel = slab.layout.panel.hinged(solved.moments.released)
        hinged = on_panel(slab, name, effect, panel, slab.trace.release.hinged[name].at(effect), "art")
        formula = line + release(slab, name) * (hinged - line)
        meaning = say("partly_fixed", what=effect_name(effect))
    if solved.solution.by_beams and not formula.gives(used):
        added = solved.solution.by_beams[name].at(effect)
        formula += found(f"Δ{effect_symbol(effect, name, 'vig')}", unit, added, say("added_by_beams"))
    return worked(effect_symbol(effect, name, "ef"), unit, formula, meaning, used)


def _pattern_gain(slab: SlabLines, place: Place, gain: float) -> Line:
    source = say("by_pattern_floor" if slab.solved.solution.floor_pattern else "by_pattern")
    formula = by_coefficient(slab, place, loads.live(slab), gain, "alt", source)
    return worked(f"Δ{effect_symbol(place, 'full', 'alt')}", MOMENT, formula, say("pattern_gain"), gain)


@once
def _ours(slab: SlabLines, name: Combination, edge: Edge, is_alternated: bool) -> Line:
    """The slab's own hogging as it enters the joint."""
    line, used = held(slab, name, edge), slab.trace.edges[name, edge, is_alternated].ours
    if line.gives(used):
        return line
    formula = line + _pattern_gain(slab, edge, used - line.value)
    return worked(
        effect_symbol(edge, name, "alt"), MOMENT, formula, say("alternated", what=effect_name(edge)), used
    )


def _theirs(
    slab: SlabLines, name: Combination, edge: Edge, joint: Joint, is_alternated: bool, which: str
) -> Line:
    """A neighbour's own hogging as it enters the joint."""
    stage, key = "adj", "their_alternated" if is_alternated else "their_moment"
    if joint.agreement == "root":
        stage, key = "bal", "their_root"

    def there(other: SlabLines) -> Line:
        if is_alternated and (name, joint.facing, True) in other.trace.edges:
            return _ours(other, name, joint.facing, True)
        return held(other, name, joint.facing)

    bare = found(effect_symbol(edge, name, stage + which), MOMENT, joint.theirs, say(key, other=joint.other))
    return quoted(slab, edge, joint.slab, there, bare)


@once
def _joints(slab: SlabLines, name: Combination, edge: Edge, is_alternated: bool) -> list[tuple[Joint, Term]]:
    """The moment that was agreed with each neighbour of an edge."""
    ours, joints = _ours(slab, name, edge, is_alternated), slab.trace.edges[name, edge, is_alternated].joints
    agreed: list[tuple[Joint, Term]] = []
    for number, joint in enumerate(joints, 1):
        which = f"{number if len(joints) > 1 else ''}{',alt' if is_alternated else ''}"
        theirs = _theirs(slab, name, edge, joint, is_alternated, which)
        if joint.agreement != "root" and ours.gives(joint.theirs) and ours.gives(joint.moment):
            # The two slabs agree already, as those of a row do.
            agreed.append((joint, ours))
        elif joint.agreement == "averaged":
            meaning = say("averaged", edge=edge_name(edge), other=joint.other)
            symbol = effect_symbol(edge, name, f"comp{which}")
            agreed.append((joint, slab.applied("support_moment", symbol, meaning, ours, theirs)))
        else:
            by_agreement = {"root": theirs, "own": ours, "larger": largest(ours, theirs)}
            agreed.append((joint, by_agreement[joint.agreement]))
    return agreed


def _shared(slab: SlabLines, name: Combination, edge: Edge, is_alternated: bool) -> list[Term]:
    """The moments along an edge where no cantilever lies."""
    ours = _ours(slab, name, edge, is_alternated)
    shared = [term for joint, term in _joints(slab, name, edge, is_alternated) if joint.agreement != "root"]
    return [ours, *shared] if edge in slab.layout.partly_joined or not shared else shared


def _at_support(slab: SlabLines, name: Combination, edge: Edge) -> Line:
    used = slab.solved.moments.characteristic[name][edge]
    is_alternated = (name, edge, True) in slab.trace.edges and not agree(
        slab.trace.edges[name, edge, False].moment, used
    )
    joints = _joints(slab, name, edge, is_alternated)
    roots = [term for joint, term in joints if joint.agreement == "root"]
    candidates = [*_shared(slab, name, edge, is_alternated), *roots]
    if used > largest(*candidates).value and not largest(*candidates).gives(used):
        candidates.append(found(effect_symbol(edge, name, "pico"), MOMENT, used, say("their_peak")))
    key = "support_alone"
    if roots:
        key = "support_with_root"
    elif edge in slab.layout.roots:
        key = "support_root"
    elif any(joint.agreement == "larger" for joint, _ in joints):
        key = "support_larger"
    elif joints:
        key = "support_joined"
    symbol, meaning = effect_symbol(edge, name, "k"), say(key, what=effect_name(edge))
    return (
        worked(symbol, MOMENT, largest(*candidates), meaning, used)
        if used
        else found(symbol, MOMENT, 0.0, meaning)
    )


def _in_span(slab: SlabLines, name: Combination, axis: Axis) -> Line:
    layout, used = slab.layout, slab.solved.moments.characteristic[name][axis]
    symbol = effect_symbol(axis, name, "k")
    if not used and layout.root and axis == layout.main_axis:
        return found(symbol, MOMENT, 0.0, say("no_sagging"))
    formula: Term = held(slab, name, axis)
    key, reliefs = "span_alone", []
    if layout.spanning == "two-way" or (layout.spanning == "one-way" and axis == layout.main_axis):
        for edge in ENDS[axis]:
            trace = slab.trace.edges[name, edge, False]
            if trace.ours > trace.restraint and not agree(trace.ours, trace.restraint):
                reliefs.append(held(slab, name, edge) - largest(*_shared(slab, name, edge, False)))
    if reliefs:
        formula, key = formula + total(reliefs) / 2, "span_corrected"
    if name == "full" and (gain := slab.trace.pattern_gains.get(axis, 0.0)) and not formula.gives(used):
        formula += _span_gain(slab, axis, gain)
        key = "span_corrected_alternated" if reliefs else "span_alternated"
    return worked(symbol, MOMENT, formula, say(key, what=effect_name(axis)), used)


def _span_gain(slab: SlabLines, axis: Axis, gain: float) -> Line:
    """What unfavourable live load adds to a span."""
    halves, usual = slab.trace.pattern_halves.get(axis), of_panel(slab, "full", axis)
    if halves is None or not agree(sum(halves) - usual.value, gain) or not loads.live(slab).value:
        return _pattern_gain(slab, axis, gain)
    half = loads.live(slab) / 2
    balanced = by_coefficient(
        slab, axis, loads.smeared(slab, "full") - half, halves[0], "sim", say("by_balanced")
    )
    hinged = by_coefficient(slab, axis, half, halves[1], "anti", say("by_alternating"))
    meaning = say("alternated", what=effect_name(axis))
    peak = worked(effect_symbol(axis, "full", "alt"), MOMENT, balanced + hinged, meaning)
    return worked(f"Δ{peak.symbol}", MOMENT, peak - usual, say("pattern_gain"), gain)


def _on_mesh(slab: SlabLines, name: Combination, place: Place) -> Line:
    moments, symbol = slab.solved.moments, effect_symbol(place, name, "k")
    own, used = of_panel(slab, name, place), moments.characteristic[name][place]
    if own.gives(used):
        return own
    if not used:
        return found(
            symbol,
            MOMENT,
            0.0,
            say("no_sagging") if place in AXES else say("none_fixed", what=effect_name(place)),
        )
    others = [each.slab.layout.slab.id for each in moments.behind.get(place, ()) if each.is_root]
    theirs = found(effect_symbol(place, name, "bal"), MOMENT, used, say("their_root", other=others))
    return worked(
        symbol, MOMENT, largest(own, theirs), say("support_with_root", what=effect_name(place)), used
    )


@once
def characteristic(slab: SlabLines, name: Combination, place: Place) -> Line:
    """The moment at a place under one combination, once the supports are reconciled."""
    if slab.solved.solution.mesh:
        return _on_mesh(slab, name, place)
    line = _in_span(slab, name, BAR_AXIS[place]) if place in AXES else _at_support(slab, name, place)
    # Where nothing happened to the panel's moment, one line says it.
    return line.formula if isinstance(line.formula, Line) else line


@once
def design(slab: SlabLines, place: Place) -> Line:
    """The design moment at a place."""
    moments = slab.solved.moments
    Mk, used = slab.as_fact("Mk", characteristic(slab, "full", place)), moments.design[place]
    formula, meaning = load_factor(slab) * Mk, say("design")
    if formula.gives(used):
        return slab.as_fact("Md", worked("", "", formula, meaning, used))
    roots = [each for each in moments.behind.get(place, ()) if each.is_root and each.moment > 0]
    if roots:
        root = max(roots, key=lambda each: each.design_moment)
        other = root.slab.layout.slab.id
        gamma_n = found("γ_n,bal", "", root.slab.norm.value("gamma_n"), say("their_gamma_n", other=other))
        factor = slab.named("gamma_f") * gamma_n.under(slab.clause("gamma_n"))
        theirs = found(
            effect_symbol(place, "full", "bal"), MOMENT, root.moment, say("their_root", other=other)
        )
        theirs = quoted(slab, place, root.index, lambda there: held(there, "full", root.edge), theirs)
        formula = factor * (Mk if (factor * Mk).gives(used) else theirs)
        meaning = say("design_of_root", other=other)
    elif (mesh := slab.solved.solution.mesh) and place in mesh.strips:
        formula = flat.design_in_strip(slab, Mk, mesh.strips[place])
    return slab.as_fact("Md", worked("", "", formula, meaning, used))
