"""A one-way slab or a cantilever as a strip: its moments, its deflection and its shears by beam theory."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from checker.assessment.working import loads
from checker.assessment.working.lines import Line, Term, found, given, say, total, worked
from checker.assessment.working.loads import SUFFIXES, symbol_of
from checker.assessment.working.slab_lines import SlabLines, span
from checker.model.terms import BAR_AXIS, ENDS, OTHER_AXIS
from checker.solver.beam import BeamEffects, BeamLoad, Ends, solve_beam
from checker.solver.combinations import Case, Combination
from checker.solver.loads import Footprint
from checker.solver.methods.strips import Effect, LoadBand, Strip, strip_of

Kind = Literal["sagging", "hogging", "shear", "deflection"]
# The power of the span in the effect of a uniform load.
_POWERS: dict[Kind, int] = {"shear": 1, "sagging": 2, "hogging": 2, "deflection": 4}


class Wanted(NamedTuple):
    """One effect in a strip, and the end that it is at."""

    kind: Kind
    end: int = 0

    def of(self, effects: BeamEffects) -> float:
        if self.kind == "hogging":
            return effects.hogging[self.end]
        if self.kind == "shear":
            return effects.reactions[self.end]
        return effects.sagging if self.kind == "sagging" else effects.deflection


def under_uniform(load: Term, length: Term, ends: Ends, wanted: Wanted) -> Term | None:
    """The textbook formula for a uniform load; None where it has no such effect."""
    share = wanted.of(solve_beam(1.0, ends, BeamLoad(1.0)))
    if share < 1e-9:
        return None
    power = _POWERS[wanted.kind]
    whole = load * length**power if power > 1 else load * length
    for above in (1, 3, 5, 9):
        below = above / share
        if abs(below - round(below)) < 1e-6:
            whole = whole if above == 1 else above * load * (length**power if power > 1 else length)
            return whole if round(below) == 1 else whole / round(below)
    return whole / (1 / share)


def in_strip(slab: SlabLines, name: Combination, ends: Ends, wanted: Wanted, which: str) -> Term:
    """An effect in the most loaded strip, under the worst case of a combination."""
    strip, length = Strip(slab.layout, slab.norm, ends), span(slab, slab.layout.main_axis)
    size = _size(strip, wanted)
    cases = slab.solved.loaded.cases[name]
    case = max(cases, key=size)
    if case.uniform != cases[0].uniform or len(case.forces) > len(cases[0].forces):
        # A wheel stands in for the live load.
        name = "permanent"
    parts = [under_uniform(loads.uniform(slab, name), length, ends, wanted)]
    effect = {"hogging": Effect("negative", wanted.end), "shear": Effect("shear", wanted.end)}.get(
        wanted.kind, strip.bending
    )
    bands = strip.worst_bands(case, effect, wanted.of)
    on_strip = [_on_strip(slab, name, strip, band, effect, which) for band in bands]
    if "free" in ends and "fixed" in ends:
        parts += _at_tip(slab, name, case, wanted)
        if wanted.kind in ("hogging", "shear"):
            for number, (band, force) in enumerate(zip(bands, on_strip, strict=True), 1):
                parts.append(force if wanted.kind == "shear" else force * _lever(strip, band, number))
            return total(filter(None, parts))
    formula = total(filter(None, parts))
    if not on_strip or formula.gives(size(case)):
        return formula
    whole, power = total(on_strip), _POWERS[wanted.kind] - 1
    if power:
        whole *= length**power if power > 1 else length
    share = (size(case) - formula.value) / whole.value
    return formula + found(symbol_of("η", which, SUFFIXES[name]), "", share, say("influence")) * whole


def _size(strip: Strip, wanted: Wanted) -> Callable[[Case], float]:
    axis = strip.layout.main_axis

    def size(case: Case) -> float:
        if wanted.kind == "shear":
            return strip.shears(case)[wanted.end]
        effects = strip.effects(case)
        if wanted.kind == "hogging":
            return effects.at(ENDS[axis][wanted.end])
        return effects.at(axis) if wanted.kind == "sagging" else effects.deflection

    return size


def _at_tip(slab: SlabLines, name: Combination, case: Case, wanted: Wanted) -> list[Term | None]:
    """What the loads on a cantilever's tip add."""
    length = span(slab, slab.layout.main_axis)
    parts: list[Term | None] = []
    for line in case.lines:
        if BAR_AXIS[line.edge] != slab.layout.main_axis:
            continue
        if line.force:
            force = loads.edge_force(slab, name, line.edge, line.force)
            by_kind = {"shear": force, "hogging": force * length, "deflection": force * length**3 / 3}
            parts.append(by_kind.get(wanted.kind))
        if line.moment > 0:
            moment = loads.edge_moment(slab, name, line.edge, line.moment)
            parts.append({"hogging": moment, "deflection": moment * length**2 / 2}.get(wanted.kind))
    return parts


def _lever(strip: Strip, band: LoadBand, number: int) -> Line:
    middle = (band.start + band.end) / 2
    distance = middle if strip.ends[0] == "fixed" else strip.layout.span - middle
    return given(f"a_F{number}", "m", distance, say("lever"))


def _on_strip(
    slab: SlabLines, name: Combination, strip: Strip, band: LoadBand, effect: Effect, which: str
) -> Line:
    """What one concentrated load puts on a strip a metre wide."""
    footprint, whole = band.source
    placed = loads.number_of(slab, footprint)
    if placed or footprint.along is None:
        number, force = str(placed or "roda"), loads.force(slab, name, footprint, whole)
    else:
        number = "lat1" if band.low < 1e-9 else "lat2"
        force = found(symbol_of("F", number, SUFFIXES[name]), "kN", whole, say("side_force"))
    width = _width(slab, strip, footprint, band.high - band.low, effect, f"{number},{which}")
    symbol = symbol_of("P", number, which, SUFFIXES[name])
    return worked(symbol, "kN/m", force / width, say("on_strip"), band.force)


def wall_contact(slab: SlabLines, index: int, symbol: str) -> Line:
    """The width of a wall at the slab's mid-plane."""
    thickness = given(
        f"e_par{index + 1}", "cm", slab.stated.walls[index].thickness or 0.0, say("wall_thickness")
    )
    return slab.applied("footprint", symbol, say("load_width"), thickness)


def wall_width(slab: SlabLines, index: int, used: float) -> Line | None:
    """The width that a wall along the span spreads over, for the largest of the strip's moments."""
    strip, placed = strip_of(slab.solved.loaded), slab.solved.loads.concentrated
    footprint = next(load.footprint for load in placed if load.footprint.wall == index)
    effects = (strip.bending, Effect("negative", 0), Effect("negative", 1))
    lines = [_width(slab, strip, footprint, used, effect, "") for effect in effects]
    return next((line for line in lines if line.formula), lines[0])


def _width(
    slab: SlabLines, strip: Strip, footprint: Footprint, used: float, effect: Effect, which: str
) -> Line:
    axis, symbol = slab.layout.main_axis, symbol_of("b", "w", which)
    if footprint.along == OTHER_AXIS[axis]:
        return given(symbol, "m", used, say("wall_across"))
    spread = strip.spread_of(footprint, effect)
    contact = given(f"b_0,{which}", "m", spread.b, say("load_width")).under(slab.clause("footprint"))
    if footprint.wall is not None:
        contact = wall_contact(slab, footprint.wall, f"b_0,{which}" if which else "b")
    distance = given(f"a_{which or 1}", "m", spread.a1, say("load_distance"))
    width = slab.applied(spread.name, symbol, say("spread"), contact, distance, span(slab, axis))
    return width if width.gives(used) else found(symbol, "m", used, say("spread_limited"))
