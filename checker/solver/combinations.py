"""The loads combined for each limit state."""

from collections.abc import Callable, Iterable, Iterator
from typing import Literal, NamedTuple

from checker.model.geometry import Point
from checker.model.terms import AXES, Axis
from checker.solver.layout import Layout
from checker.solver.loads import Footprint, Loads
from checker.solver.norm import Provisions
from checker.solver.panel import Effects, LineLoad, Loading, Panel, Patch

Combination = Literal["full", "frequent", "quasi", "permanent", "own"]
# A span's shear is greatest with its own end held and the other turning. In an endless row it then gains
# (√3 - 1)/8 q l, and a hinge at the other end gives no less under this share of the live load.
WITH_ONE_CLAMP = 0.75


class Case(NamedTuple):
    """Loads that act together."""

    uniform: float
    forces: tuple[tuple[Footprint, float], ...] = ()
    lines: tuple[LineLoad, ...] = ()

    @property
    def has_points(self) -> bool:
        """Whether it has a concentrated load that is not a wall."""
        return any(footprint.wall is None for footprint, _ in self.forces)

    @property
    def areas(self) -> "Case":
        """Its area loads alone."""
        return Case(0.0, tuple(pair for pair in self.forces if pair[0].is_area))

    def without(self, other: "Case") -> "Case":
        """The same, less the concentrated loads of another."""
        return self._replace(forces=tuple(pair for pair in self.forces if pair not in other.forces))

    def moved(self, by: Point) -> "Case":
        """The same, with its concentrated loads moved on the plan."""
        forces = []
        for footprint, force in self.forces:
            x, y = footprint.centre
            forces.append((footprint._replace(centre=(x + by[0], y + by[1])), force))
        return self._replace(forces=tuple(forces))

    def loading(self, panel: Panel) -> Loading:
        """The loads as the plate and the finite elements take them, cut off at the panel's edges."""
        patches = []
        for footprint, force in self.forces:
            (x, y), (width, depth) = footprint.centre, footprint.size
            across = (max(0.0, x - width / 2), min(panel.lx, x + width / 2))
            patches.append(Patch(*across, max(0.0, y - depth / 2), min(panel.ly, y + depth / 2), force))
        return Loading(self.uniform, tuple(patches), self.lines)

    def smeared(self, panel: Panel) -> float:
        """The uniform load with the same total."""
        total = sum(force for _, force in self.forces)
        total += sum(line.force * panel.length(line.edge) for line in self.lines)
        return self.uniform + total / (panel.lx * panel.ly)


# Each combination is the envelope of its cases. The first of "full" has every load on.
Cases = dict[Combination, list[Case]]


def combine(loads: Loads, live: float, push: float = 1.0) -> Case:
    """The permanent loads and a share of the live ones; `push` is -1 for a railing pulled inwards."""
    forces = ((load.footprint, load.permanent + live * load.live) for load in loads.concentrated)
    lines = (LineLoad(r.edge, r.permanent + live * r.live, push * live * r.moment) for r in loads.railings)
    uniform = loads.g + loads.bending_change + live * loads.q
    return Case(uniform, tuple(pair for pair in forces if pair[1]), tuple(lines))


def spread_live(loads: Loads, share: float) -> Case:
    """A share of the live loads that a pattern moves: the uniform one and those on areas."""
    areas = (load for load in loads.concentrated if load.footprint.is_area and load.live)
    return Case(share * loads.q, tuple((load.footprint, share * load.live) for load in areas))


def with_half_spread_live(loads: Loads) -> Case:
    """Every load, but only half of those that a pattern moves."""
    whole, half = combine(loads, 1.0), combine(loads, 0.5)
    return Case(half.uniform, whole.without(whole.areas).forces + half.areas.forces, whole.lines)


def cases_of(layout: Layout, loads: Loads, norm: Provisions) -> Cases:
    """The cases of each combination for one slab."""
    full = [combine(loads, 1.0)]
    if layout.spanning != "cantilever" and any(railing.moment for railing in loads.railings):
        full.append(combine(loads, 1.0, push=-1.0))
    permanent = combine(loads, 0.0)
    full += [
        permanent._replace(forces=permanent.forces + wheel.forces) for wheel in wheel_cases(layout, norm)
    ]
    return {
        "full": full,
        "frequent": [combine(loads, norm.value("psi_1"))],
        "quasi": [combine(loads, norm.value("psi_2"))],
        "permanent": [permanent],
        "own": [Case(loads.own + loads.bending_change)],
    }


def wheel_cases(layout: Layout, norm: Provisions) -> list[Case]:
    """A vehicle's point load alone, at each position worth trying. They close the list of "full" cases.

    A mesh places its wheels itself.
    """
    if layout.is_meshed or not (wheel := norm.value("wheel_load")):
        return []
    side = norm.value("footprint", norm.value("wheel_contact"))
    from_support = norm.value("wheel_shear_depths") * (layout.h - layout.slab.cover)
    positions = _wheel_positions(layout.panel, side, from_support)
    return [Case(0.0, ((Footprint(at, (side, side)), wheel),)) for at in positions]


def by_combination(cases: Cases, solve: Callable[[list[Case]], list[Effects]]) -> dict[Combination, Effects]:
    """Solves every case in one go, and takes each combination's envelope."""
    solved = iter(solve([case for group in cases.values() for case in group]))
    return {name: envelope([next(solved) for _ in group]) for name, group in cases.items()}


def envelope(effects: Iterable[Effects]) -> Effects:
    """The largest of each effect."""
    first, *others = effects
    return Effects(*map(max, first, *others)) if others else first


def _wheel_positions(panel: Panel, side: float, from_support: float) -> Iterator[tuple[float, float]]:
    def stations(axis: Axis) -> list[float]:
        """Mid-span, against each free edge, where shear peaks, and where a fixed edge's hogging does."""
        span, shorter = panel.span(axis), min(panel.lx, panel.ly)
        for_shear = min(span / 2, max(side / 2, from_support))
        offsets = {
            "simple": (for_shear,),
            "free": (min(side, span) / 2,),
            "fixed": (for_shear, *(shorter * share for share in (0.1, 0.2, 0.3, 0.42))),
        }
        start, end = panel.supports.ends(axis)
        return [span / 2, *offsets[start], *(span - offset for offset in offsets[end])]

    xs, ys = (stations(axis) for axis in AXES)
    free_x = [xs[0], *(x for x in xs if min(x, panel.lx - x) <= side / 2 + 1e-9)]
    free_y = [ys[0], *(y for y in ys if min(y, panel.ly - y) <= side / 2 + 1e-9)]
    yield from sorted({(x, y) for x in xs for y in free_y} | {(x, y) for x in free_x for y in ys})
