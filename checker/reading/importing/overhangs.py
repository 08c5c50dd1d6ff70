"""The parts of beams that project too far past what holds them to be rigid supports."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import Interval
from checker.model.plan.outline import Side
from checker.reading.importing.load_path import Run
from checker.reading.importing.structure import Structure, axis_of
from checker.reading.importing.survey import Bearer

# In depths. Its tip then sinks about as the middle of a span of twice this, even before its root turns.
_LONGEST_OVERHANG = 5
# m. For a beam whose depth the file does not give.
_USUAL_DEPTH = 0.4
_GROUND = -1


class _Holds:
    """Where a run is held along its axis: by columns and walls, and by each run that it rests on."""

    def __init__(self, run: Run, structure: Structure) -> None:
        self.bearers = [structure.bearers[index] for index in sorted(run.bearers)]
        self.axis = max(map(axis_of, self.bearers), key=lambda axis: axis.length)
        self.overhang = _LONGEST_OVERHANG * min(each.depth or _USUAL_DEPTH for each in self.bearers)
        self.places = {_GROUND: _along(self.axis, (run.shape.intersection(each) for each in run.grounds))}

    def reach(self, without: int | None = None) -> Interval | None:
        """The stretch that is stiff enough to hold something, were it not for another run."""
        places = [at for holder, own in self.places.items() if holder != without for at in own]
        return (min(places) - self.overhang, max(places) + self.overhang) if places else None

    def holds(self, number: int, joint: BaseGeometry) -> bool:
        reach = self.reach(without=number)
        return reach is not None and any(reach[0] <= at <= reach[1] for at in _along(self.axis, [joint]))

    def overhangs(self) -> Iterator[Bearer]:
        reach = self.reach()
        for bearer in self.bearers:
            if reach is None:
                yield bearer
                continue
            low, high = sorted(map(self.axis.along, (bearer.start, bearer.end)))
            if low < reach[0]:
                yield self._part(bearer, low, min(high, reach[0] + self.overhang))
            if high > reach[1]:
                yield self._part(bearer, max(low, reach[1] - self.overhang), high)

    def _part(self, bearer: Bearer, low: float, high: float) -> Bearer:
        own = axis_of(bearer)
        start, end = (own.point(own.along(self.axis.point(at))) for at in (low, high))
        return replace(bearer, start=start, end=end)


def long_overhangs(runs: Sequence[Run], structure: Structure) -> list[Bearer]:
    """Those parts, and the beams that only such parts hold, as at a corner with no column."""
    holds = [_Holds(run, structure) for run in runs]
    run_of = {index: number for number, run in enumerate(runs) for index in run.bearers}
    joints = {
        (number, other): run.shape.intersection(runs[other].shape)
        for number, run in enumerate(runs)
        for other in {run_of[index] for index in run.met if index in run_of}
    }
    while held := [pair for pair, joint in joints.items() if holds[pair[1]].holds(pair[0], joint)]:
        for number, other in held:
            holds[number].places[other] = _along(holds[number].axis, [joints.pop((number, other))])
    return [part for each in holds for part in each.overhangs()]


def _along(axis: Side, shapes: Iterable[BaseGeometry]) -> list[float]:
    return [axis.along((x, y)) for x, y in shapely.get_coordinates(list(shapes)).tolist()]
