"""One-way slabs and cantilevers as 1 m strips, with concentrated loads spread over the width b_w."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from checker.model.geometry import TOLERANCE
from checker.model.result import MomentField
from checker.model.terms import AXES, BAR_AXIS, ENDS, OTHER_AXIS, Edge, Support
from checker.solver.beam import BeamEffects, BeamLoad, beam_moments, solve_beam
from checker.solver.combinations import Case
from checker.solver.forces import Loaded
from checker.solver.layout import Layout
from checker.solver.loads import Footprint
from checker.solver.norm import Provisions
from checker.solver.panel import Effects


class Effect(NamedTuple):
    """What b_w depends on: the kind of effect, and which end (0 or 1) the section is near."""

    kind: Literal["positive", "negative", "shear"]
    end: int


_SPAN = Effect("positive", 0)


class LoadBand(NamedTuple):
    """The strips that one load reaches, and what it puts on each."""

    # Across the span.
    low: float
    high: float
    # Along the span.
    start: float
    end: float
    force: float
    # The load that it spreads, and its whole force.
    source: tuple[Footprint, float]


class Spread(NamedTuple):
    """The pack's formula for the width that a load spreads over, and its arguments."""

    name: str
    b: float
    a1: float
    l: float


@dataclass(slots=True)
class Strip:
    """The 1 m strips of a slab along its main axis, on the given ends."""

    layout: Layout
    norm: Provisions
    ends: tuple[Support, Support]
    # Hogging moments that the spans on either side put on simple ends.
    couples: tuple[float, float] = (0.0, 0.0)

    def on(self, ends: tuple[Support, Support]) -> "Strip":
        """The same strips on other ends."""
        return Strip(self.layout, self.norm, ends)

    def strip_loads(self, case: Case) -> list[BeamLoad]:
        """The loads on each strip that could be the worst somewhere, and on one that no band reaches."""
        effects = {self.bending, *(Effect("negative", end) for end in (0, 1) if self.ends[end] == "fixed")}
        loads = [load for effect in sorted(effects) for load in self._loads(case, effect)]
        width = self.layout.panel.span(OTHER_AXIS[self.layout.main_axis])
        everywhere = [
            band for band in self._bands(case, self.bending) if band.high - band.low >= width - 1e-6
        ]
        return list(dict.fromkeys([*loads, self._beam_load(case, everywhere)]))

    def effects(self, case: Case) -> Effects:
        """The moments and deflections of the most loaded strip."""
        layout = self.layout
        worst = self._envelope(case, self.bending)
        moments: dict[str, float] = {layout.main_axis: worst.sagging}
        for end, edge in enumerate(ENDS[layout.main_axis]):
            if self.ends[end] == "fixed":
                moments[edge] = self._envelope(case, Effect("negative", end), worst).hogging[end]
        for line in case.lines:
            # A railing on a side bends the slab across its span.
            if BAR_AXIS[line.edge] != layout.main_axis and line.moment > 0:
                moments[line.edge] = moments.get(line.edge, 0.0) + line.moment
        return Effects(**moments, deflection=worst.deflection, modal_deflection=worst.modal_deflection)

    def shears(self, case: Case) -> tuple[float, float]:
        """The shear at each end, on the most loaded strip."""
        first = self._envelope(case, Effect("shear", 0))
        return first.reactions[0], self._envelope(case, Effect("shear", 1), first).reactions[1]

    def reactions(self, case: Case) -> tuple[float, float]:
        """The reaction at each end, spread evenly along the edge."""
        width = self.layout.panel.span(OTHER_AXIS[self.layout.main_axis])
        # What a railing's moment puts on one rib, it takes off the next.
        unpushed = case._replace(lines=tuple(line._replace(moment=0.0) for line in case.lines))
        bands = [
            band._replace(force=band.force * (band.high - band.low) / width)
            for band in self._bands(unpushed, _SPAN)
        ]
        return solve_beam(self.layout.span, self.ends, self._beam_load(case, bands)).reactions

    def areas_on_every_strip(self, case: Case) -> Case:
        """The area loads of a case that run from side to side."""
        across = OTHER_AXIS[self.layout.main_axis]
        least = self.layout.panel.span(across) - TOLERANCE
        areas = case.areas.forces
        return Case(0.0, tuple(pair for pair in areas if pair[0].size[AXES.index(across)] >= least))

    def governing_width(self, footprint: Footprint, effects: Effects) -> float:
        """b_w for the largest of the strip's moments."""
        first, second = ENDS[self.layout.main_axis]
        moments: list[tuple[float, Effect]] = [
            (effects.at(self.layout.main_axis), _SPAN),
            (effects.at(first), Effect("negative", 0)),
            (effects.at(second), Effect("negative", 1)),
        ]
        largest = max(moment for moment, _ in moments)
        spreads = (
            self._spread(footprint, effect) for moment, effect in moments if moment >= largest * (1 - 1e-9)
        )
        return min(high - low for low, high in spreads)

    def field(self, case: Case) -> MomentField:
        """The diagram of the most loaded strip."""
        diagrams = (
            beam_moments(self.layout.span, self.ends, load) for load in self._loads(case, self.bending)
        )
        stations, moments = max(diagrams, key=lambda diagram: max(map(abs, diagram[1])))
        along, values = [float(s) for s in stations], [float(m) for m in moments]
        panel = self.layout.panel
        if self.layout.main_axis == "x":
            return MomentField(along, [panel.ly / 2], [[m] for m in values], [[0.0] for _ in values])
        return MomentField([panel.lx / 2], along, [[0.0] * len(values)], [values])

    @property
    def bending(self) -> Effect:
        """The effect that its sagging and its deflection go by."""
        return Effect("negative", self.ends.index("fixed")) if "free" in self.ends else _SPAN

    def _envelope(self, case: Case, effect: Effect, known: BeamEffects | None = None) -> BeamEffects:
        """The largest effects of any strip. `known` is reused where no load depends on b_w."""
        if known is not None and not case.forces and not case.lines:
            return known
        first, *others = [solve_beam(self.layout.span, self.ends, load) for load in self._loads(case, effect)]
        for other in others:
            first = BeamEffects(
                max(first.sagging, other.sagging),
                (max(first.hogging[0], other.hogging[0]), max(first.hogging[1], other.hogging[1])),
                (max(first.reactions[0], other.reactions[0]), max(first.reactions[1], other.reactions[1])),
                max(first.deflection, other.deflection),
                max(first.modal_deflection, other.modal_deflection),
            )
        return first

    def _loads(self, case: Case, effect: Effect) -> Iterator[BeamLoad]:
        return (self._beam_load(case, bands) for bands in self._overlaps(case, effect))

    def worst_bands(self, case: Case, effect: Effect, size: Callable[[BeamEffects], float]) -> list[LoadBand]:
        """The bands on the strip where an effect has its largest size."""
        return max(
            self._overlaps(case, effect),
            key=lambda bands: size(solve_beam(self.layout.span, self.ends, self._beam_load(case, bands))),
        )

    def _overlaps(self, case: Case, effect: Effect) -> Iterator[list[LoadBand]]:
        """The strips that could be the worst: those where the most bands overlap."""
        bands = list(self._bands(case, effect))
        if not bands:
            yield []
        slack = 1e-9
        events = sorted(
            [(band.low + slack, True) for band in bands] + [(band.high - slack, False) for band in bands]
        )
        for (position, opens), (_, next_opens) in pairwise(events):
            if opens and not next_opens:
                yield [band for band in bands if band.low <= position <= band.high]

    def _beam_load(self, case: Case, bands: Sequence[LoadBand]) -> BeamLoad:
        points = [(band.start, band.force) for band in bands if band.end == band.start]
        stretches = [(b.start, b.end, b.force / (b.end - b.start)) for b in bands if b.end > b.start]
        couples = list(self.couples)
        for line in case.lines:
            if BAR_AXIS[line.edge] == self.layout.main_axis:
                end = ENDS[self.layout.main_axis].index(line.edge)
                points.append((end * self.layout.span, line.force))
                couples[end] += line.moment
        return BeamLoad(case.uniform, tuple(stretches), tuple(points), (couples[0], couples[1]))

    def _bands(self, case: Case, effect: Effect) -> Iterator[LoadBand]:
        layout = self.layout
        along = AXES.index(layout.main_axis)
        forces = list(case.forces)
        for line in case.lines:
            if BAR_AXIS[line.edge] == layout.main_axis:
                continue
            if on_side := line.force + layout.railing_couple(line.edge, line.moment):
                forces.append((self._side_footprint(line.edge), on_side * layout.span))
        for footprint, force in forces:
            centre, length = footprint.centre[along], footprint.size[along]
            if footprint.along == OTHER_AXIS[layout.main_axis]:
                middle, width = footprint.centre[1 - along], footprint.size[1 - along]
                yield LoadBand(
                    middle - width / 2, middle + width / 2, centre, centre, force / width, (footprint, force)
                )
            else:
                low, high = self._spread(footprint, effect)
                start, end = max(0.0, centre - length / 2), min(layout.span, centre + length / 2)
                yield LoadBand(low, high, start, end, force / (high - low), (footprint, force))

    def _side_footprint(self, edge: Edge) -> Footprint:
        layout = self.layout
        b = self.norm.value("footprint", 0.0)
        across = OTHER_AXIS[layout.main_axis]
        at = ENDS[across].index(edge) * layout.panel.span(across)
        if layout.main_axis == "x":
            return Footprint((layout.span / 2, at), (layout.span, b), "x")
        return Footprint((at, layout.span / 2), (b, layout.span), "y")

    def spread_of(self, footprint: Footprint, effect: Effect) -> Spread:
        """How the pack is asked for a load's b_w."""
        layout = self.layout
        kind, end = effect
        along = AXES.index(layout.main_axis)
        b = footprint.size[1 - along]
        l = layout.span
        name = f"b_w_{kind}"
        if "free" in self.ends:
            name = "b_w_cantilever_shear" if kind == "shear" else "b_w_cantilever"
            end = self.ends.index("fixed")
        a1 = l - footprint.centre[along] if end else footprint.centre[along]
        if footprint.is_area and kind == "shear" and "free" not in self.ends:
            # Most of the shear comes from the half that is nearer the support, and spreads less.
            a1 -= footprint.size[along] / 4
        return Spread(name, b, a1, l)

    def _spread(self, footprint: Footprint, effect: Effect) -> tuple[float, float]:
        """The band of width b_w, cut off at a free side. A supported side takes none of an area load."""
        layout = self.layout
        along = AXES.index(layout.main_axis)
        name, b, a1, l = self.spread_of(footprint, effect)
        b_w = self.norm.value("b_w_usable", b, self.norm.value(name, b, a1, l))
        middle = footprint.centre[1 - along]
        width = layout.panel.span(OTHER_AXIS[layout.main_axis])
        low, high = middle - b_w / 2, middle + b_w / 2
        first, last = layout.panel.supports.ends(OTHER_AXIS[layout.main_axis])
        if layout.slab.ribs and not layout.slab.bends_both_ways:
            # A whole rib runs along a free side.
            rib = min(layout.slab.ribs.spacing_along(layout.main_axis), b_w)
            if first == "free":
                high = max(high, rib)
            if last == "free":
                low = min(low, width - rib)
        if footprint.is_area:
            return max(0.0, low), min(width, high)
        return max(0.0, low) if first == "free" else low, min(width, high) if last == "free" else high


def strip_of(slab: Loaded) -> Strip:
    """A one-way slab or a cantilever as a strip on its own supports."""
    return Strip(slab.layout, slab.norm, slab.layout.panel.supports.ends(slab.layout.main_axis))
