"""A prismatic strip 1 m wide, solved exactly. Loads and deflections are positive downwards."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from checker.model.terms import Support

Ends = tuple[Support, Support]

# Five Gauss-Legendre points on [0, 1], with their weights: exact for the square of a quartic.
_GAUSS = (
    (0.046910077030668, 0.118463442528095),
    (0.230765344947158, 0.239314335249683),
    (0.5, 0.284444444444444),
    (0.769234655052842, 0.239314335249683),
    (0.953089922969332, 0.118463442528095),
)


class BeamLoad(NamedTuple):
    """The loads on one span. Positions are measured from its start."""

    uniform: float
    # (start, end, intensity)
    stretches: tuple[tuple[float, float, float], ...] = ()
    # (position, force)
    points: tuple[tuple[float, float], ...] = ()
    # Hogging moments applied at the start and the end. A fixed end takes its own straight to the support.
    couples: tuple[float, float] = (0.0, 0.0)


class BeamEffects(NamedTuple):
    """The largest effects in one span. Pairs are at its start and its end.

    All are magnitudes that are never negative, but for a reaction that holds the strip down.
    """

    sagging: float
    hogging: tuple[float, float]
    reactions: tuple[float, float]
    # The largest downward deflection, and Rayleigh's ∫p·w² / ∫p·w, both times EI.
    deflection: float
    modal_deflection: float


class _State(NamedTuple):
    """The deflection and slope times EI, the sagging moment and the shear at one point."""

    w: float = 0.0
    slope: float = 0.0
    moment: float = 0.0
    shear: float = 0.0

    def ahead(self, x: float, load: float) -> "_State":
        """The state a distance `x` further on, under a constant `load`."""
        w, slope, moment, shear = self
        return _State(
            w + x * (slope - x * (moment / 2 + x * (shear / 6 - x * load / 24))),
            slope - x * (moment + x * (shear / 2 - x * load / 6)),
            moment + x * (shear - x * load / 2),
            shear - x * load,
        )


class _Segment(NamedTuple):
    """A length under constant `load`, with a point `force` at its start."""

    start: float
    length: float
    load: float
    force: float


# The positions of _State's fields.
_W, _SLOPE, _MOMENT, _SHEAR = range(4)
# The fields that each support prescribes, and those that it leaves unknown.
_KNOWN = {"simple": (_W, _MOMENT), "fixed": (_W, _SLOPE), "free": (_MOMENT, _SHEAR)}
_UNKNOWN = {"simple": (_SLOPE, _SHEAR), "fixed": (_MOMENT, _SHEAR), "free": (_W, _SLOPE)}
# For each field, the state in which it is 1 and the others are 0.
_UNIT_STATES = (_State(w=1.0), _State(slope=1.0), _State(moment=1.0), _State(shear=1.0))
_BISECTIONS = 22


def solve_beam(span: float, ends: Ends, load: BeamLoad) -> BeamEffects:
    """The largest moments and deflection of a single span, and its reactions."""
    if load.stretches or load.points or any(load.couples) or load.uniform < 0:
        return _solve(span, ends, load)
    sagging, hogging, reactions, deflection, modal = _under_unit_load(ends)
    force = load.uniform * span
    moment = force * span
    bending = force * span**3
    return BeamEffects(
        sagging * moment,
        (hogging[0] * moment, hogging[1] * moment),
        (reactions[0] * force, reactions[1] * force),
        deflection * bending,
        modal * bending,
    )


def beam_moments(
    span: float, ends: Ends, load: BeamLoad, stations: int = 41
) -> tuple[list[float], list[float]]:
    """Evenly spaced positions, and the moments there, sagging positive."""
    segments = _segments(span, load)
    states = _states(segments, _start_state(span, ends, load.couples, segments))
    starts = [segment.start for segment in segments]
    positions = [span * station / (stations - 1) for station in range(stations)]
    moments = []
    for x in positions:
        index = bisect_right(starts, x) - 1
        moments.append(states[index].ahead(x - starts[index], segments[index].load).moment)
    return positions, moments


def support_moments(
    spans: Sequence[float], stiffness: Sequence[float], fixed_end: Sequence[tuple[float, float]], ends: Ends
) -> list[float]:
    """Hogging moments at the supports of a continuous strip, by the three-moment equation.

    `fixed_end` holds each span's hogging moments with both its ends fixed.
    """
    if "free" in ends:
        raise ValueError("a continuous strip ends on supports")
    count = len(spans)
    diagonal = [0.0] * (count + 1)
    loads = [0.0] * (count + 1)
    flexibility = [span / rigidity for span, rigidity in zip(spans, stiffness, strict=True)]
    for i in range(count):
        left, right = fixed_end[i]
        diagonal[i] += 2 * flexibility[i]
        diagonal[i + 1] += 2 * flexibility[i]
        loads[i] += flexibility[i] * (2 * left + right)
        loads[i + 1] += flexibility[i] * (left + 2 * right)
    # Thomas's algorithm, over the supports whose moment is not known to be zero.
    start_support, end_support = ends
    first = 1 if start_support == "simple" else 0
    last = count - 1 if end_support == "simple" else count
    for i in range(first, last):
        factor = flexibility[i] / diagonal[i]
        diagonal[i + 1] -= factor * flexibility[i]
        loads[i + 1] -= factor * loads[i]
    moments = [0.0] * (count + 1)
    for i in range(last, first - 1, -1):
        carried = flexibility[i] * moments[i + 1] if i < count else 0.0
        moments[i] = (loads[i] - carried) / diagonal[i]
    return moments


@cache
def _under_unit_load(ends: Ends) -> BeamEffects:
    return _solve(1.0, ends, BeamLoad(1.0))


def _solve(span: float, ends: Ends, load: BeamLoad) -> BeamEffects:
    segments = _segments(span, load)
    first = _start_state(span, ends, load.couples, segments)
    states = _states(segments, first)
    moments = []
    deflections = []
    for segment, state in zip(segments, states, strict=True):
        moments.append(state.moment)
        # The moment peaks where the shear passes through zero.
        if segment.load and 0 < state.shear / segment.load < segment.length:
            moments.append(state.moment + state.shear**2 / (2 * segment.load))
        deflections.append(state.w)
        deflections.extend(_troughs(state, segment.length, segment.load))
    # What a support prescribes is given exactly, so that rounding never looks like a demand.
    start_support, end_support = ends
    start_couple, end_couple = load.couples
    if start_support != "fixed":
        moments[0] = -start_couple
    if end_support != "fixed":
        moments[-1] = -end_couple
    noise = 1e-12 * max(map(abs, moments))

    def above_noise(moment: float) -> float:
        return moment if moment > noise else 0.0

    end_reaction = 0.0 if end_support == "free" else -states[-1].shear
    return BeamEffects(
        sagging=above_noise(max(moments)),
        hogging=(above_noise(-moments[0]), above_noise(-moments[-1])),
        reactions=(first.shear, end_reaction),
        deflection=max(0.0, *deflections),
        modal_deflection=_modal_deflection(segments, states),
    )


def _modal_deflection(segments: Sequence[_Segment], states: Sequence[_State]) -> float:
    """Rayleigh's quotient ∫p·w² / ∫p·w, times EI."""
    squares = work = 0.0
    for segment, state in zip(segments, states, strict=True):
        squares += segment.force * state.w * state.w
        work += segment.force * state.w
        for point, weight in _GAUSS:
            w = state.ahead(point * segment.length, segment.load).w
            force = segment.load * segment.length * weight
            squares += force * w * w
            work += force * w
    return max(0.0, squares / work) if work > 0 else 0.0


def _segments(span: float, load: BeamLoad) -> list[_Segment]:
    """The span, cut wherever its load changes. The last has no length: it holds a force at the very end."""
    # By position: how much the distributed load changes there, and the point force.
    steps = defaultdict[float, float](float)
    forces = defaultdict[float, float](float)
    for start, end, intensity in load.stretches:
        steps[min(max(start, 0.0), span)] += intensity
        steps[min(max(end, 0.0), span)] -= intensity
    for position, force in load.points:
        forces[min(max(position, 0.0), span)] += force
    segments = []
    intensity = load.uniform
    for start, end in pairwise([*sorted({0.0, span, *steps, *forces}), span]):
        intensity += steps[start]
        segments.append(_Segment(start, end - start, intensity, forces[start]))
    return segments


def _states(segments: Sequence[_Segment], state: _State) -> list[_State]:
    """The state at the start of each segment, just past its force."""
    states = []
    for segment in segments:
        w, slope, moment, shear = state
        states.append(_State(w, slope, moment, shear - segment.force))
        state = states[-1].ahead(segment.length, segment.load)
    return states


def _start_state(
    span: float, ends: Ends, couples: tuple[float, float], segments: Sequence[_Segment]
) -> _State:
    """The state at the start: its two unknowns are those that meet the two conditions at the end."""
    if "free" in ends and "fixed" not in ends:
        raise ValueError(f"a strip on {ends} cannot stand")
    start_support, end_support = ends
    start_couple, end_couple = couples
    start = [0.0, 0.0, 0.0, 0.0]
    if start_support != "fixed":
        start[_MOMENT] = -start_couple
    # With both unknowns at zero, the end misses its two conditions, i and j, by this much.
    reached = _states(segments, _State(*start))[-1]
    wanted = _State(moment=-end_couple)
    i, j = _KNOWN[end_support]
    miss_i = wanted[i] - reached[i]
    miss_j = wanted[j] - reached[j]
    # Cramer's rule, on what a unit of each unknown does at the end.
    first, second = _UNKNOWN[start_support]
    by_first = _UNIT_STATES[first].ahead(span, 0.0)
    by_second = _UNIT_STATES[second].ahead(span, 0.0)
    determinant = by_first[i] * by_second[j] - by_first[j] * by_second[i]
    start[first] = (miss_i * by_second[j] - miss_j * by_second[i]) / determinant
    start[second] = (by_first[i] * miss_j - by_first[j] * miss_i) / determinant
    return _State(*start)


def _troughs(state: _State, length: float, load: float) -> Iterator[float]:
    """The deflection wherever the slope falls through zero. It is monotonic between zeros of the moment."""
    _, slope, moment, shear = state

    def descends(x: float) -> bool:
        return slope > x * (moment + x * (shear / 2 - x * load / 6))

    zeros = []
    discriminant = shear**2 + 2 * load * moment
    if discriminant > 0:
        # This form of the quadratic's roots stays accurate as the load vanishes.
        half = (shear + sqrt(discriminant) * (1 if shear >= 0 else -1)) / 2
        zeros.append(-moment / half)
        if load:
            zeros.append(2 * half / load)
    for low, high in pairwise([0.0, *sorted(x for x in zeros if 0 < x < length), length]):
        if descends(low) and not descends(high):
            for _ in range(_BISECTIONS):
                middle = (low + high) / 2
                if descends(middle):
                    low = middle
                else:
                    high = middle
            yield state.ahead((low + high) / 2, load).w
