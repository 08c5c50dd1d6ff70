"""What the solver finds in the strips of a slab on columns, at the columns, and in zones of top bars."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.model.geometry import Interval, Rect
from checker.solver.combinations import Combination
from checker.solver.envelopes import Floats

# Hogging under this share of a strip's largest is mostly twisting, and asks for no longer bars.
TAIL = 0.1


class ColumnLoad(NamedTuple):
    """Characteristic forces from slab to column, in the column's axes. `M_x` has its eccentricity along x."""

    F: float
    M_x: float
    M_y: float


class ColumnLoads(NamedTuple):
    """What one column takes from the slab."""

    permanent: ColumnLoad
    full: ColumnLoad
    # Every arrangement of the loads that may govern.
    arrangements: tuple[ColumnLoad, ...]
    # Those again with the further factor on the loads of thin overhangs, if the column holds any.
    with_gamma_n: tuple[ColumnLoad, ...] = ()
    # Beside equivalent frames, those of the finite elements that have more force than any of the frames'.
    heavier_by_mesh: tuple[ColumnLoad, ...] = ()

    @property
    def for_punching(self) -> tuple[ColumnLoad, ...]:
        """With that factor and without it, since an overhang may also balance a bay's moment."""
        return self.arrangements + self.with_gamma_n + self.heavier_by_mesh


class EdgeTransfer(NamedTuple):
    """How a column at an edge holds the bay inside it. Moments are characteristic, and whole."""

    # About the column's inner face, and the width of the bars that can bring it there.
    moment: float
    width: float
    # The sagging across the column's share of that bay, and the width of that share.
    span_moment: float
    span_width: float
    # What the sagging gains for each unit of moment that the column sheds.
    carry_over: float
    # What the sagging may lose, since the bars over the next column are sized for its axis and not its face.
    slack: float
    # What the designer's forces add to the moment. It may come from sway, so the bay cannot take it back.
    excess: float = 0.0
    # The designer's own moment about that face, if it hogs.
    stated: float = 0.0


class StripOrigin(NamedTuple):
    """What lies between the model's hogging over a column and that of its bars."""

    # The model's own, before a capital and the designer's forces change it.
    modelled: Mapping[Combination, float]
    # The designer's force over ours, where it is the larger.
    growth: float
    # What the designer's moment adds to the design hogging.
    from_stated_moment: float


class Strip(NamedTuple):
    """The hogging that the top bars of one place resist, a metre of width."""

    moments: Mapping[Combination, float]
    design: float
    # Of the middle strips, that of the widest.
    width: float
    # The design hogging at distances along the bars from the column's axis.
    stations: Floats
    hogging: Floats
    # The sections that hog enough to need the bars, each by its station and its band in the slab's own axes.
    hogs_at: tuple[tuple[float, Interval], ...]
    # The share of the moment that is left where a solid head ends, and the ribs take over.
    past_head: float | None = None
    transfer: EdgeTransfer | None = None
    # In the middle strips, the number of the column that each distance is measured from.
    nearest: tuple[int, ...] = ()
    origin: StripOrigin | None = None


class TopZone(NamedTuple):
    """A part of a meshed slab that needs top bars both ways, in the slab's own axes."""

    # Where it would crack without them, and where they are laid.
    cracked: Rect
    laid: Rect
