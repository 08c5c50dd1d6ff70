"""The parts of beams that are too far from what holds them to be rigid supports."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import Interval
from checker.reading.importing.load_path import Run
from checker.reading.importing.structure import Structure, axis_of
from checker.reading.importing.survey import Bearer

# In depths. A beam that spans more than this sags with its slab.
FLEXIBLE = 20
# One that spans more than this is no firm prop for another, and may be only the tie on top of a wall.
SLENDER = 15
# The longest overhangs, with a span behind them and with only a column.
_OVERHANG, _BRACKET = 5, 3
# m. For a beam whose depth the file does not give.
_USUAL_DEPTH = 0.4
_GROUND = -1


class _HeldRun:
    """A run, with where it is held along its axis: by columns and walls, and by each run that it rests on."""

    def __init__(self, run: Run, structure: Structure) -> None:
        self.bearers = [structure.bearers[index] for index in sorted(run.bearers)]
        self.axis = max(map(axis_of, self.bearers), key=lambda axis: axis.length)
        self.holds = {_GROUND: self.stretches(run.shape.intersection(each) for each in run.grounds)}

    def stretches(self, shapes: Iterable[BaseGeometry]) -> list[Interval]:
        corners = (shapely.get_coordinates(shape).tolist() for shape in shapes)
        places = ([self.axis.along((x, y)) for x, y in each] for each in corners)
        return [(min(each), max(each)) for each in places if each]

    def depth(self, low: float, high: float) -> float:
        """The least along a stretch."""
        return min((each.depth or _USUAL_DEPTH for each in self.parts(low, high)), default=_USUAL_DEPTH)

    def held(self, without: int | None = None) -> Interval | None:
        """From its first hold to its last, were it not for another run."""
        places = [
            at for holder, own in self.holds.items() if holder != without for each in own for at in each
        ]
        return (min(places), max(places)) if places else None

    def reach(self, held: Interval) -> Interval:
        """That stretch, with as much past each end as is stiff enough to hold something."""
        low, high = held
        depths = self.depth(low - 1, low), self.depth(high, high + 1)
        before, after = (
            depth * (_OVERHANG if high - low > _OVERHANG * depth else _BRACKET) for depth in depths
        )
        return low - before, high + after

    def can_hold(self, number: int, joint: BaseGeometry) -> bool:
        if (held := self.held(without=number)) is None:
            return False
        low, high = self.reach(held)
        return any(start <= high and end >= low for start, end in self.stretches([joint]))

    def spans(self, props: Iterable[int] = ()) -> Iterator[Interval]:
        """The clear stretches between its first and last holds, its columns and walls, and these runs."""
        if (held := self.held()) is not None:
            holds = [each for own in self.holds.values() for each in own if {*each} & {*held}]
            holds += [each for holder in (_GROUND, *props) for each in self.holds[holder]]
            reached = held[0]
            for (_, end), (start, _) in pairwise(sorted(holds)):
                reached = max(reached, end)
                if start > reached:
                    yield reached, start

    def is_firm_at(self, joint: BaseGeometry) -> bool:
        """Whether it hardly sags there, even if no beam that crosses it helps."""
        return not any(
            low < start and end < high and high - low > SLENDER * self.depth(low, high)
            for low, high in self.spans()
            for start, end in self.stretches([joint])
        )

    def overhangs(self) -> Iterator[Bearer]:
        if (held := self.held()) is None:
            yield from self.bearers
            return
        low, high = self.reach(held)
        ends = [self.axis.along(end) for each in self.bearers for end in (each.start, each.end)]
        if min(ends) < low:
            yield from self.parts(min(ends), held[0])
        if max(ends) > high:
            yield from self.parts(held[1], max(ends))

    def parts(self, low: float, high: float) -> Iterator[Bearer]:
        """Its bearers, cut to a stretch."""
        for bearer in self.bearers:
            own = axis_of(bearer)
            first, last = sorted(map(self.axis.along, (bearer.start, bearer.end)))
            first, last = max(first, low), min(last, high)
            if first < last:
                start, end = (own.point(own.along(self.axis.point(at))) for at in (first, last))
                yield replace(bearer, start=start, end=end)


class BeamSpans:
    """A floor's runs of beams, each held where a column, a wall or a run that is itself held meets it."""

    def __init__(self, runs: Sequence[Run], structure: Structure) -> None:
        self._runs = [_HeldRun(run, structure) for run in runs]
        run_of = {index: number for number, run in enumerate(runs) for index in run.bearers}
        self._joints = {
            (number, other): run.shape.intersection(runs[other].shape)
            for number, run in enumerate(runs)
            for other in {run_of[index] for index in run.met if index in run_of}
        }
        waiting = dict(self._joints)
        while held := [
            pair for pair, joint in waiting.items() if self._runs[pair[1]].can_hold(pair[0], joint)
        ]:
            for number, other in held:
                run = self._runs[number]
                run.holds[other] = run.stretches([waiting.pop((number, other))])

    def long_overhangs(self) -> list[Bearer]:
        """With the beams that only those hold, as at a corner with no column."""
        return [part for run in self._runs for part in run.overhangs()]

    def long_spans(self) -> list[Bearer]:
        """Those of a known depth. A beam that crosses another props it only if it is firm by itself."""
        found: list[Bearer] = []
        for number, run in enumerate(self._runs):
            others = (other for other in run.holds if other != _GROUND)
            props = [other for other in others if self._runs[other].is_firm_at(self._joints[number, other])]
            for low, high in run.spans(props):
                parts = list(run.parts(low, high))
                if any(each.depth and high - low > FLEXIBLE * each.depth for each in parts):
                    found += parts
        return found
