"""What the methods `grillage` and `floor` share: slabs that rest on the plan's beams and columns."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce

from checker.model.errors import Missing
from checker.model.geometry import Point, Segment
from checker.model.key_names import method_name
from checker.model.plan.plates import runs_along_axes
from checker.model.terms import AXES, EDGES, ENDS, Axis, Method, Place
from checker.model.words import Message
from checker.solver.combinations import Case, Combination, envelope
from checker.solver.envelopes import Envelope
from checker.solver.fem.parts import Girder, PanelEffects, TooLarge, TooManyCrossings, Unsound, Unstable
from checker.solver.forces import Loaded, Solution
from checker.solver.layout import Layout
from checker.solver.methods.strips import strip_of
from checker.solver.panel import Effects, Loading, Panel

ByCombination = dict[Combination, list[PanelEffects]]


@contextmanager
def refusing_bad_models(method: Method) -> Iterator[None]:
    """Turns a mechanism, or a model that is unsound or too large, into Missing."""
    try:
        yield
    except Unstable:
        raise Missing(Message("solver.unstable", method=method_name(method))) from None
    except Unsound:
        raise Missing(Message("solver.unsound", method=method_name(method))) from None
    except TooManyCrossings as grid:
        raise Missing(Message("solver.too_many_crossings", count=grid.count, most=grid.most)) from None
    except TooLarge:
        raise Missing(Message("solver.too_large", method=method_name(method))) from None


def frame_of(layout: Layout, origin: Point, modulus: float) -> tuple[list[Girder], list[Point]]:
    """The columns, and the beams that run along a placed slab's axes, in those axes and from an origin.

    Beams bend as their gross rectangle. Their torsion is left out, since it is lost on cracking.
    """
    floor, axes = layout.plan.floors[layout.slab.floor], replace(layout.outline, origin=origin)
    girders = []
    for beam in floor.plates[layout.index].beams:
        if runs_along_axes(beam, axes):
            start, end = _straightened(axes.local(beam.start), axes.local(beam.end))
            girders.append(Girder(start, end, modulus * beam.width * beam.depth**3 / 12, 0.0))
    return girders, [axes.local(column.at) for column in floor.columns]


def _straightened(start: Point, end: Point) -> Segment:
    """A segment that runs along an axis but for rounding, laid exactly along it."""
    (x0, y0), (x1, y1) = start, end
    if abs(x1 - x0) > abs(y1 - y0):
        return (x0, (y0 + y1) / 2), (x1, (y0 + y1) / 2)
    return ((x0 + x1) / 2, y0), ((x0 + x1) / 2, y1)


def between_axes(slab: Loaded, cases: Sequence[Case]) -> tuple[Panel, list[Loading]]:
    """The panel grown to its support axes, where its neighbours and beams are, with its loadings."""
    layout = slab.layout
    panel = layout.panel._replace(lx=layout.size[0], ly=layout.size[1])
    return panel, [case.moved(layout.inset).loading(panel) for case in cases]


def solution_of(
    slab: Loaded,
    method: Method,
    results: ByCombination,
    inertia: float,
    alone: Mapping[Combination, Effects] | None = None,
) -> Solution:
    """The envelopes of a slab's results under each combination. No root takes less than it does `alone`."""
    layout, full = slab.layout, results["full"]
    panel = layout.panel
    inner_reaction = max(abs(result.inner_reaction) for result in full)
    shears = [max(result.shears[number] for result in full) for number in range(len(EDGES))]
    on_free_edges = 0.0
    for edge, reaction in zip(EDGES, full[0].reactions, strict=True):
        if panel.supports.at(edge) == "free":
            on_free_edges += abs(reaction) * panel.length(edge)
    effects = {}
    for name, by_case in results.items():
        largest = envelope(result.effects for result in by_case)
        if alone:
            largest = largest.with_moments({e: max(largest.at(e), alone[name].at(e)) for e in layout.roots})
        effects[name] = _with_root_moment(slab, largest, name)
    return Solution(
        method=method,
        panel=effects,
        inertia=inertia,
        reactions=full[0].reactions,
        permanent_reactions=results["permanent"][0].reactions,
        shears=tuple(shears),
        inner_hogging=max(max(result.inner_hogging) for result in full),
        inner_reaction=on_free_edges + inner_reaction,
        opening_hogging=tuple(map(max, zip(*(result.opening_hogging for result in full), strict=True))),
        envelopes={axis: _envelope(slab, axis, full, effects["full"]) for axis in AXES},
    )


def _envelope(slab: Loaded, axis: Axis, results: Sequence[PanelEffects], peaks: Effects) -> Envelope:
    """The moments along an axis. Where a root's moment was raised, the hogging rises in proportion."""
    layout, number = slab.layout, AXES.index(axis)
    length = layout.size[number]
    by_case = []
    for result in results:
        positions, sagging, hogging = result.diagrams[number]
        # A model of the effective span starts a little way from the support's axis.
        start = min(layout.inset[number], max(length - positions[-1], 0.0))
        by_case.append(Envelope.of(length, start + positions, [sagging, -hogging]))
    joined = reduce(Envelope.joined_with, by_case)
    for edge, at_end in zip(ENDS[axis], joined.hogging[[0, -1]], strict=True):
        if edge in layout.roots and 0 < at_end < peaks.at(edge):
            joined = joined._replace(hogging=joined.hogging * peaks.at(edge) / at_end)
    return joined


def _with_root_moment(slab: Loaded, effects: Effects, name: Combination) -> Effects:
    """A cantilever's root takes at least the moment that statics gives."""
    root = slab.layout.root
    if root is None:
        return effects
    statics = envelope(map(strip_of(slab).effects, slab.cases[name]))
    # The root's bars run to the tip, and carry a railing's moment there.
    moments: dict[Place, float] = dict.fromkeys(ENDS[slab.layout.main_axis], 0.0)
    moments[root] = max(effects.at(root), statics.at(root))
    return effects.with_moments(moments)
