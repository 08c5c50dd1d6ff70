"""A whole design solved: each slab laid out, loaded and solved, then joined to its neighbours."""

from collections.abc import Iterator
from contextlib import contextmanager

from checker.model.design import Design
from checker.model.errors import Missing
from checker.model.terms import AXES, ENDS
from checker.model.words import Message
from checker.solver.combinations import cases_of, envelope
from checker.solver.forces import Analysis, Loaded
from checker.solver.layout import Layout, lay_out
from checker.solver.loads import loads_on
from checker.solver.methods.framed import has_members_both_ways, solve_by_grillage, solve_floors
from checker.solver.methods.isolated import solve_isolated, strip_of
from checker.solver.methods.rows import join_rows
from checker.solver.norm import Norm, Provisions
from checker.solver.plan import has_inner_support
from checker.solver.reconcile import reconciled
from checker.solver.systems.ribbed import section_along


def analyse(design: Design, norm: Norm) -> list[Analysis]:
    """Raises InputError for a floor that cannot be built. A slab that cannot be solved says why."""
    norms = [norm(slab) for slab in design.slabs]
    analyses = [_alone(design, *pair) for pair in zip(lay_out(design, norms), norms, strict=True)]
    solve_floors(design, analyses)
    for analysis in analyses:
        _keep_root_moment(analysis)
    join_rows(analyses)
    for analysis in analyses:
        if analysis.solution:
            with _refusing(analysis):
                analysis.moments = reconciled(analysis, analyses)
    return analyses


@contextmanager
def _refusing(analysis: Analysis) -> Iterator[None]:
    try:
        yield
    except Missing as missing:
        analysis.refusal = missing.reason


def _alone(design: Design, layout: Layout, norm: Provisions) -> Analysis:
    panel, slab = layout.panel, layout.slab
    norm = norm.knowing(
        lx=panel.lx,
        ly=panel.ly,
        span=layout.span,
        spanning=layout.spanning,
        free_edges=panel.supports.count("free"),
    )
    if layout.projection:
        norm = norm.knowing(projection=layout.projection)
    analysis = Analysis(layout, norm, list(layout.notes))
    with _refusing(analysis):
        analysis.loads = loads = loads_on(layout, norm)
        analysis.notes += loads.notes
        analysis.norm = norm = norm.knowing(g=loads.g, q=loads.q, live=loads.live)
        if slab.kind in ("flat", "mushroom"):
            raise Missing(Message("solver.on_columns"))
        if slab.cutout and slab.method != "floor":
            raise Missing(Message("solver.cutout_needs_floor"))
        sections = {axis: section_along(layout, axis, norm) for axis in AXES}
        analysis.loaded = loaded = Loaded(layout, norm, loads, cases_of(layout, loads, norm), sections)
        _solve(design, analysis, loaded)
    return analysis


def _solve(design: Design, analysis: Analysis, slab: Loaded) -> None:
    method, layout = slab.method, slab.layout
    framed = method in ("grillage", "floor")
    if method == "coefficients" and layout.spanning == "two-way":
        raise Missing(Message("solver.coefficients_two_way"))
    if design.beams or design.columns:
        if not (framed and layout.slab.at and has_members_both_ways(slab)):
            if has_inner_support(design, layout.slab):
                raise Missing(Message("solver.inner_support"))
            analysis.notes.append(Message("solver.rigid_supports"))
        else:
            analysis.notes.append(Message("solver.beams"))
            if method == "grillage":
                analysis.notes.append(Message("solver.beams_of_one_slab"))
    if not framed or not has_members_both_ways(slab):
        if layout.slab.cutout:
            raise Missing(Message("solver.cutout_needs_floor"))
        analysis.solution = solve_isolated(slab, analysis.notes)
        if framed:
            analysis.solution.method = "plate"
            analysis.notes.append(Message("solver.one_way_ribs", method=method))
    elif method == "grillage":
        analysis.solution = solve_by_grillage(slab, design)
        if layout.slab.torsion is None:
            analysis.notes.append(Message("solver.no_torsion"))


def _keep_root_moment(analysis: Analysis) -> None:
    """Whatever the method, a cantilever's root takes at least the moment that statics gives."""
    slab, solution, root = analysis.loaded, analysis.solution, analysis.layout.root
    if slab is None or solution is None or root is None or solution.method not in ("grillage", "floor"):
        return
    axis = slab.layout.main_axis
    for name, effects in solution.panel.items():
        statics = envelope(map(strip_of(slab).effects, slab.cases[name]))
        # The root's bars run to the tip, and carry a railing's moment there.
        moments: dict[str, float] = dict.fromkeys(ENDS[axis], 0.0)
        moments[root] = max(effects.at(root), statics.at(root))
        solution.panel[name] = effects._replace(**moments)
