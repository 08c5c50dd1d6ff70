"""What rules know of the bars in the strips of a slab on columns."""

import math
from collections.abc import Sequence

import numpy as np

from checker.assessment.bar_positions import Lying, force_of, set_facts
from checker.assessment.facts.absent import Reasons, tension_steel
from checker.assessment.facts.hogging_section import hogging_facts
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.assessment.strength import gross_section, resistance_at
from checker.assessment.strip_bars import Reach, reach_over
from checker.assessment.top_mesh import require_covering_length
from checker.language import Facts
from checker.model.bars import BarSet
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE
from checker.model.terms import AXES, Place
from checker.solver.column_heads import ColumnHead, next_column
from checker.solver.combinations import Combination
from checker.solver.envelopes import Floats
from checker.solver.forces import Solved
from checker.solver.strip_forces import TAIL, Strip

# Each deflection, and the combination that cracks the slab for it.
_DEFLECTIONS: dict[str, Combination] = {
    "aEI_full": "full",
    "aEI_quasi": "quasi",
    "aEI_permanent": "permanent",
    "aEI_own": "own",
    "aEI_modal": "frequent",
}
# So many of the most bent column strips are looked at for the most cracked.
_MOST_BENT = 4


def strip_of(solved: Solved, place: Place) -> Strip:
    assert solved.solution.mesh is not None
    return solved.solution.mesh.strips[place]


def _heads(reinforced: ReinforcedSlab, place: Place) -> Sequence[ColumnHead]:
    """The column of a column strip. The bars of the middle strips lie between all of them."""
    head = reinforced.layout.head_of(place)
    return [head] if head else reinforced.layout.heads


def strip_facts(reinforced: ReinforcedSlab, place: Place) -> FactValues:
    """What stands for a support's facts, and how a column at an edge takes its moment."""
    layout, solved = reinforced.layout, reinforced.solved
    if layout.has_top_mesh:
        return {"edge_support": "fixed", "continues": True, "overhang": 0.0, "support_span": layout.span}
    axis = AXES.index(layout.axis_of(place))
    spans = max((head.spans(axis) for head in _heads(reinforced, place)), key=sum)
    values: FactValues = {
        "strip": "column-strip" if layout.head_of(place) else "middle-strip",
        "edge_support": "fixed",
        "continues": len(spans) > 1,
        "overhang": 0.0,
        "support_span": sum(spans) / max(1, len(spans)),
    }
    if solved and (transfer := strip_of(solved, place).transfer):
        factor = solved.moments.factor
        # The bottom bars must resist their design moment anyway, whether or not they are known yet.
        bottom = max(solved.moments.design[AXES[axis]], _resistance(reinforced, AXES[axis]) or 0.0)
        spare = bottom * transfer.span_width - factor * (transfer.span_moment - transfer.slack)
        values.update(
            Md_edge=factor * (transfer.moment + transfer.excess),
            Md_spare=min(factor * transfer.moment, max(0.0, spare) / transfer.carry_over),
            Md_bay=factor * (transfer.span_moment + transfer.moment),
            edge_width=transfer.width,
        )
        if transfer.stated > 0:
            values["Md_edge_stated"] = factor * transfer.stated
    return values


def sagging_once_shed(reinforced: ReinforcedSlab, solved: Solved, place: Place) -> float | None:
    """The bottom bars' design moment once the columns at the edges have shed what their bars cannot take."""
    factor, moments = solved.moments.factor, []
    for over in solved.layout.strip_places:
        transfer = strip_of(solved, over).transfer
        if transfer and solved.layout.axis_of(over) == place and (MRd := _resistance(reinforced, over)):
            lacking = factor * (transfer.moment + transfer.excess) - MRd * transfer.width
            shed = min(max(0.0, lacking), factor * transfer.moment)
            whole = factor * (transfer.span_moment - transfer.slack) + transfer.carry_over * shed
            moments.append(whole / transfer.span_width)
    return max(moments, default=None)


def _resistance(reinforced: ReinforcedSlab, place: Place) -> float | None:
    try:
        return resistance_at(reinforced, place)
    except Missing:
        return None


def bottom_length_facts(reinforced: ReinforcedSlab, place: Place) -> FactValues:
    """The bottom bars' lengths against the longest bay. They are taken to be lapped on the columns."""
    axis, layout = AXES.index(place), reinforced.layout
    lengths = [each.length or math.inf for each in reinforced.bars[place].sets]
    if min(lengths) == math.inf:
        return {}
    clear = [span - head.size[axis] for head in layout.heads for span in head.spans(axis)]
    bay = max(clear, default=0.0)
    whole = layout.size[axis]
    return {"clear_bay": bay, "length_least": min(lengths), "length_most": min(max(lengths), whole)}


def top_length_facts(
    reinforced: ReinforcedSlab, solved: Solved, place: Place, MRd: float, d: float
) -> FactValues:
    """How far a strip's top bars run, and how they cover its hogging. Raises Missing."""
    if solved.layout.has_top_mesh:
        require_covering_length(reinforced, place)
        section = solved.loaded.sections[solved.layout.axis_of(place)]
        W_span = section.inertia / section.centroid
        return {"Mk_bare": 0.0, "Mk_past": 0.0, "W_span": W_span, "holds_cantilever": False}
    sets = reinforced.bars[place].sets
    runs = np.array([_share_of_bay(reinforced, place, each) for each in sets])
    forces = np.array([force_of(reinforced, place, each) for each in sets])
    shares = forces / forces.sum()
    needed = min(1.0, solved.moments.design[place] / MRd) if MRd else 1.0
    return _reach_facts(runs, shares, needed) | _cover_facts(reinforced, solved, place, shares, MRd, d)


def _reach(reinforced: ReinforcedSlab, head: ColumnHead, axis: int, bars: BarSet) -> Reach:
    if bars.length is None:
        return Reach((-math.inf, math.inf), math.inf)
    return reach_over(head, axis, bars.length, reinforced.slab.cover, reinforced.layout.span)


def lying_over_column(reinforced: ReinforcedSlab, place: Place) -> list[Lying]:
    """The top bars of a column strip, from the column's axis."""
    head, axis = reinforced.layout.head_of(place), AXES.index(reinforced.layout.axis_of(place))
    assert head is not None
    lying = []
    for bars in reinforced.bars[place].sets:
        reach = _reach(reinforced, head, axis, bars)
        first, last = map(math.isinf, _with_held_ends(reach, head, axis, reinforced.slab.cover))
        extent = reach.extent if bars.length else None
        lying.append(Lying(bars, force_of(reinforced, place, bars), extent, (first, last)))
    return lying


def _share_of_bay(reinforced: ReinforcedSlab, place: Place, bars: BarSet) -> float:
    axis = AXES.index(reinforced.layout.axis_of(place))
    return min(_reach(reinforced, head, axis, bars).share for head in _heads(reinforced, place))


def _distances_inside(reinforced: ReinforcedSlab, place: Place, strip: Strip, bars: BarSet) -> Floats:
    """How far each section is inside the bars of its own line of columns, and inside those of the next."""
    layout, stations = reinforced.layout, strip.stations
    axis = AXES.index(layout.axis_of(place))

    def inside(head: ColumnHead, offsets: Floats) -> Floats:
        start, end = _with_held_ends(_reach(reinforced, head, axis, bars), head, axis, reinforced.slab.cover)
        return np.asarray(np.minimum(offsets - start, end - offsets))

    if own := layout.head_of(place):
        return inside(own, stations)[None]
    distances = np.zeros((2, len(stations)))
    for number, head in enumerate(layout.heads):
        for way, bay in zip((-1, 1), head.bays[axis], strict=True):
            rows = (np.array(strip.nearest) == number) & (way * stations >= 0)
            distances[0, rows] = inside(head, stations[rows])
            if not bay.is_overhang and (far := next_column(layout.heads, head, axis, way * bay.length)):
                distances[1, rows] = inside(far, stations[rows] + head.at[axis] - far.at[axis])
    return distances


def _reach_facts(runs: Floats, shares: Floats, needed: float) -> FactValues:
    """Those of the longest sets that make up the share of the steel that is needed. Others are extra."""
    order = np.argsort(-runs)
    counted = order[np.cumsum(shares[order]) - shares[order] < max(needed, 1e-6) - 1e-9]
    if runs[counted].min() == math.inf:
        return {}
    runs, shares = runs[counted].clip(max=1.0), shares[counted] / shares[counted].sum()
    half = runs[np.cumsum(shares) >= 0.5 - 1e-9][0]
    return {"reach_least": float(runs.min()), "reach_half": float(half), "reach_mean": float(runs @ shares)}


def _cover_facts(
    reinforced: ReinforcedSlab,
    solved: Solved,
    place: Place,
    shares: Floats,
    MRd: float,
    d: float,
) -> FactValues:
    """Bars too weak for the peak are judged for as much as they resist, so that only length counts."""
    strip, layout = strip_of(solved, place), solved.layout
    axis, head = AXES.index(layout.axis_of(place)), layout.head_of(place)
    stations, hogging = strip.stations, strip.hogging
    is_near = np.abs(stations[:, None] - stations) <= reinforced.bare.call("moment_shift", d)
    if strip.nearest:
        is_near &= np.equal.outer(strip.nearest, strip.nearest)
    demand = min(1.0, MRd / strip.design) * (is_near * hogging).max(axis=1)
    anchored, running = np.zeros((2, len(stations)))
    for bars, share in zip(reinforced.bars[place].sets, shares, strict=True):
        inside = _distances_inside(reinforced, place, strip, bars)
        grown = (inside / set_facts(reinforced, place, bars)["bar_anchorage"]).clip(0, 1)
        anchored += share * MRd * grown.sum(axis=0).clip(max=1.0)
        running += share * max(MRd, strip.design) * (inside > 0).any(axis=0)
    to_characteristic = strip.moments["full"] / strip.design
    section = solved.loaded.sections[AXES[axis]]
    is_holding = head is not None and any(
        head.has_cantilever(axis, bay, layout.span) for bay in head.bays[axis]
    )
    facts: FactValues = {
        "Mk_bare": to_characteristic * float(hogging[demand > anchored * (1 + 1e-6)].max(initial=0.0)),
        "Mk_past": to_characteristic * float((hogging - running).max(initial=0.0)),
        "W_span": section.inertia / section.centroid,
        "holds_cantilever": is_holding,
    }
    if is_holding:
        used = np.where(hogging > TAIL * strip.design, demand / np.maximum(anchored, 1e-9), 0.0)
        worst = used.argmax()
        needed = demand[worst] if used[worst] > 1 + 1e-6 else min(demand[worst], anchored[worst])
        facts.update(Md_cut=float(needed), MRd_cut=float(anchored[worst]))
    return facts


def _with_held_ends(reach: Reach, head: ColumnHead | None, axis: int, cover: float) -> list[float]:
    """A bar that runs out to a free edge is hooked there, and so has no loose end."""
    ends = list(reach.extent)
    for side, bay in enumerate(head.bays[axis] if head else ()):
        way = 2 * side - 1
        if bay.is_overhang and way * ends[side] >= bay.length - cover - TOLERANCE:
            ends[side] = way * math.inf
    return ends


def add_column_cracking(
    reinforced: ReinforcedSlab, solved: Solved, values: FactValues, reasons: Reasons
) -> None:
    """Raises the deflections for what the column strips lose by cracking, beyond what the span does."""
    book, mesh, moments = reinforced.book, solved.solution.mesh, solved.moments.characteristic
    if mesh is None or "EI_service" not in book.definitions:
        return
    places = [place for place in mesh.strips if solved.layout.head_of(place)]
    places.sort(key=lambda place: -moments["quasi"][place])
    try:
        in_span = book.facts("slab", dict(values), None, reasons)
        over = {place: _over_column(reinforced, place) for place in places[:_MOST_BENT]}
        share = reinforced.bare["column_stiffness_share"]
        for key, name in _DEFLECTIONS.items():
            own = in_span.call("EI_service", in_span[f"M_{name}"])
            least = min(own, *(facts.call("EI_service", moments[name][at]) for at, facts in over.items()))
            # An overhang has only the stiffness over its columns.
            growth = max(own / (own + share * (least - own)), mesh.overhang_sag * own / least)
            values[key] = in_span[key] * growth
    except Missing as missing:
        values.update(dict.fromkeys(_DEFLECTIONS))
        reasons.update(dict.fromkeys(_DEFLECTIONS, missing.reason))


def _over_column(reinforced: ReinforcedSlab, place: Place) -> Facts:
    """The slab's facts as it bends in a column strip."""
    As, d = tension_steel(reinforced, place)
    section = gross_section(reinforced, place)
    return hogging_facts(reinforced, place, reinforced, section, As, d)
