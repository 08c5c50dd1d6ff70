"""What a capital and the designer's forces do to the moments of a slab on columns."""

from checker.assessment.working.lines import Line, Term, agree, found, say, worked
from checker.assessment.working.loads import SUFFIXES, symbol_of
from checker.assessment.working.panels import MOMENT, effect_name, effect_symbol, on_panel
from checker.assessment.working.slab_lines import SlabLines, load_factor
from checker.model.terms import AXES, Place, column_place
from checker.solver.combinations import Combination
from checker.solver.strip_forces import Strip


def in_strip_of_column(slab: SlabLines, name: Combination, place: Place, strip: Strip) -> Line:
    """A strip's hogging: the model's, times each factor that changed it."""
    used, origin, panel = strip.moments[name], strip.origin, slab.layout.panel
    if origin is None or agree(origin.modelled[name], used):
        return on_panel(slab, name, place, panel, used, "p")
    formula: Term = on_panel(slab, name, place, panel, origin.modelled[name], "mod")
    if origin.growth > 1:
        formula = _growth(slab, place, origin.growth) * formula
    if not formula.gives(used):
        relief = found(symbol_of("k", "cap", SUFFIXES[name]), "", used / formula.value, say("capital_relief"))
        formula = relief * formula
    return worked(effect_symbol(place, name, "p"), MOMENT, formula, effect_name(place), used)


def _growth(slab: SlabLines, place: Place, growth: float) -> Line:
    columns = (head.column for head in slab.layout.heads)
    column = next(each for each in columns if place in [column_place(each.id, axis) for axis in AXES])
    assert column.forces is not None
    theirs = found("F_Sd,inf", "kN", column.forces.F, say("stated_force"))
    ours = found("F_Sd,mod", "kN", column.forces.F / growth, say("modelled_force", column=column.id))
    return worked("k_F", "", theirs / ours, say("stated_growth"))


def stated_sagging(slab: SlabLines, name: Combination, effect: str, used: float) -> Line | None:
    """A span's moment, where it is that of an edge column's stated moment which acts outwards."""
    mesh = slab.solved.solution.mesh
    if name != "full" or effect not in AXES or not mesh or not slab.layout.heads or not used:
        return None
    # Only a slab on columns loads the finite elements.
    from checker.solver.methods.flat.strips import sagging_from_stated

    if not agree(sagging_from_stated(slab.solved.loaded, mesh.columns, AXES.index(effect)), used):
        return None
    return found(effect_symbol(effect, name, "p"), MOMENT, used, say("stated_sagging"))


def design_in_strip(slab: SlabLines, Mk: Line, strip: Strip) -> Term:
    """A strip's design hogging, with the factor of thin overhangs and the designer's moment."""
    added = strip.origin.from_stated_moment if strip.origin else 0.0
    formula = load_factor(slab) * Mk
    if Mk.value and slab.layout.heads and not formula.gives(strip.design - added):
        gamma_f = slab.named("gamma_f")
        share = (strip.design - added) / (gamma_f * Mk).value
        gamma_n = found("γ_n,eq", "", share, say("overhang_gamma_n")).under(slab.clause("gamma_n"))
        formula = gamma_f * gamma_n * Mk
    if added:
        formula += found("ΔM_d,inf", MOMENT, added, say("stated_moment_excess"))
    return formula
