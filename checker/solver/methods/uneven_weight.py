"""The weight of solid zones and cross ribs, which bends the span less or more than it loads the supports."""

from collections.abc import Callable
from dataclasses import replace

from checker.model.terms import ENDS, OPPOSITE, Edge
from checker.solver.forces import ByEdge, Loaded, Solution
from checker.solver.layout import Layout


def with_true_weight(slab: Loaded, solution: Solution) -> Solution:
    """The solution with the real weight on the ribs' ends, in place of the load that bends them alike."""
    layout, loads = slab.layout, slab.loads
    if not loads.unbending and not loads.surplus:
        return solution

    def corrected(values: ByEdge, share: Callable[[Edge], float]) -> ByEdge:
        ends = ENDS[layout.main_axis]
        added = {edge: (loads.unbending / 2 - loads.surplus * share(edge)) * layout.span for edge in ends}
        return tuple(own + added.get(edge, 0.0) for edge, own in zip(layout.edges, values, strict=True))

    return replace(
        solution,
        reactions=corrected(solution.reactions, lambda _: 1 / 2),
        permanent_reactions=corrected(solution.permanent_reactions, lambda _: 1 / 2),
        shears=corrected(solution.shears, lambda edge: surplus_in_shear(layout, edge)),
    )


def surplus_in_shear(layout: Layout, end: Edge) -> float:
    """The share of the cross ribs' surplus that an end's shear is rid of: never more than it was given."""
    return 3 / 8 if (layout.support(end), layout.support(OPPOSITE[end])) == ("simple", "fixed") else 1 / 2
