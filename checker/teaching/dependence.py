"""The values of a book that reach a rule through its facts, as the stress block reaches MRd."""

from functools import lru_cache
from typing import Literal

from checker.assessment.facts import declared
from checker.assessment.required_values import NEEDS
from checker.language import Book, Fact, Rule

# The part of the analysis that a value enters.
Stage = Literal["section", "factors", "forces", "loads"]


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


# The values that Python reads, by what they are read for.
_SPANNING = _names("one_way_ratio continuous_share")
_SPANS = _SPANNING | {"span_end"}
_FLANGE = _names("flange_overhang")
_STRENGTH = _FLANGE | _names("sigma_cd lambda_c eps_cu f_yd eps_yd")
_CRACKED = _FLANGE | {"alpha_e"}
_STAGE_TWO = _names("works_in_stage_two sigma_s_allowed alpha_e")
_STIFFNESS = _CRACKED | _names("E_cs EI_service")
_ULTIMATE = _names("gamma_f gamma_n")
_SERVICE = _names("psi_1 psi_2")
_LOADS = _names(
    """concrete_weight usual_finishes usual_fill wall_weight live_min live_factor partitions_permanent
    partitions_live has_railing may_have_railing railing_vertical railing_horizontal railing_height
    wheel_load wheel_contact"""
)
_CUT_OFF = _names(
    """bar_anchorage moment_shift support_entry through_share stock_piece support_width_least
    support_width_most collapse_run_share stub_bottom_share stub_top_share stub_anchorage_share"""
)
_CONTOURS = _names("r_contour opening_reach edge_reach leg_counted punching_depths beam_depths")
_SECTIONS = _STRENGTH | _STAGE_TWO | _STIFFNESS
# Whatever else the solver asks for is taken to alter the forces, so that a new value is not overlooked.
_FORCES = frozenset(need.name for need in NEEDS) - _SECTIONS - _ULTIMATE - _SERVICE - _CUT_OFF - _CONTOURS
_FORCES -= {"bars_along_free_edge"}
_DESIGN = _FORCES | _ULTIMATE

_READ_FOR = {
    "spanning role main_ends cross_ends fixed_edges edge_support along_main_span spanning_in_fire": _SPANNING,
    "lx ly span bending_span projection wall_span support_span overhang": _SPANS,
    "own_weight": _names("concrete_weight"),
    "g q heaviest_wall heaviest_area wall_load edge_live edge_push": _LOADS,
    "live": _names("live_min"),
    "b": _names("footprint"),
    "I_c y_t A_c W_0 W_span": _FLANGE,
    "MRd MRd_web MRd_flange x_u": _STRENGTH,
    "x_II I_II x_II_web I_II_web x_cracked I_cracked": _CRACKED,
    """Mk Mk_web M_full M_permanent M_own M_largest M_twist M_inner M_opening R_inner aEI_full aEI_permanent
    aEI_own uplift share_unheld lifted_by_cantilever wall_sag wall_tilt wall_sag_root wall_tilt_root
    b_w""": _FORCES,
    "M_service M_frequent M_quasi aEI_quasi aEI_modal": _FORCES | _SERVICE,
    "a_root_full a_root_quasi a_root_permanent a_root_own": _FORCES | _SERVICE | _STIFFNESS,
    "As_req x_web": _DESIGN | _STRENGTH | _STAGE_TWO,
    "p_collapse lever_reserve Md_spare Md_shed Md_edge": _DESIGN | _STRENGTH,
    "Md_cut MRd_cut Mk_bare Mk_past": _DESIGN | _STRENGTH | _CUT_OFF,
    "share_held share_reaching As_through As_at_root As_end run_past_axis end_anchorage end_room": _CUT_OFF,
    "u_lost W_lost_1 W_lost_2 area_inside opening_near rings_crossing r_critical r_outer": _CONTOURS,
    "u_model u_wall u_railing u_pattern": _DESIGN | _SERVICE | _SECTIONS,
}
_BY_FACT = {name: needs for names, needs in _READ_FOR.items() for name in names.split()}
_STATED = _names("Mk_claimed Md_edge_stated").union(fact.name for fact in declared.STATED_SLAB)
# What bars and a thickness make of a section, with no value of the norm.
_OF_SECTION = _names("d d_main d_bars d_punching rho_punching As As_main As_span")


def _needs_of(fact: Fact) -> frozenset[str]:
    """The values that Python reads to work a fact out. A force that is not listed is a design force."""
    if fact.name in _BY_FACT:
        return _BY_FACT[fact.name]
    is_force = (fact.unit or "").startswith("kN") and fact.name not in _STATED
    return _DESIGN if is_force else frozenset()


def _needs_behind(rule: Rule) -> frozenset[str]:
    facts = rule.names.facts
    return frozenset().union(*(_needs_of(facts[name]) for name in rule.reads if name in facts))


def reads_mechanics(rule: Rule) -> bool:
    """Whether the rule reads a load, a force or a section, which follow from a slab's spans and bars."""
    is_calculated = not _needs_behind(rule).isdisjoint(_SECTIONS | {"concrete_weight"})
    return is_calculated or not rule.reads.isdisjoint(_OF_SECTION)


@lru_cache(maxsize=1024)
def through_facts(book: Book, rule: Rule) -> dict[str, Stage]:
    """The lets and tables that the rule's facts rest on, with the stage that each enters, sections first."""
    needs = _needs_behind(rule)
    stages: dict[Stage, frozenset[str]] = {
        "section": needs & (_SECTIONS - _FLANGE),
        "factors": needs & (_ULTIMATE | _SERVICE),
        "loads": needs & _LOADS,
        "forces": needs,
    }
    found: dict[str, Stage] = {}
    for stage, names in stages.items():
        for name in sorted(names & book.definitions.keys()):
            for reached in (name, *sorted(book.definitions[name].reach & book.definitions.keys())):
                found.setdefault(reached, stage)
    return found
