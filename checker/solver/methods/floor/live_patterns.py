"""The arrangements of live load that are worst for a floor, found from each slab's influence on the rest."""

from collections.abc import Collection, Container, Iterator, Sequence

import numpy as np

from checker.model.geometry import Point
from checker.solver.fem.cubics import Floats
from checker.solver.fem.parts import FloorSlab, Girder, SlabSide
from checker.solver.methods.floor.finite_elements import sampled_moments
from checker.solver.methods.floor.geometry import slab_groups

# One arrangement serves every point at which it misses no more than this share of the live load's moment.
_MISSED = 0.01
# Moments below this share of a slab's largest are sought no more closely than those at it.
_MINOR = 0.1


def live_patterns(
    slabs: Sequence[FloorSlab],
    girders: Sequence[Girder],
    columns: Sequence[Point],
    continuous: Container[frozenset[SlabSide]],
    demanding: Collection[int],
) -> dict[int, list[bool]]:
    """Whether a slab is loaded in each arrangement, for the slabs of every plate with one of `demanding`.

    Each slab has two loadings: without its live load, and with it.
    """
    patterns: dict[int, list[bool]] = {}
    for group in slab_groups(slabs, girders, columns):
        count = len(group.numbers)
        if count == 1 or not any(number in demanding for number in group.numbers):
            continue
        in_turn = [
            slab._replace(loadings=[slab.loadings[turn == own] for turn in range(-1, count)])
            for own, slab in enumerate(group.slabs)
        ]
        by_slab = sampled_moments(group._replace(slabs=in_turn), continuous)
        loaded = _arrangements([moments[..., 1:] - moments[..., :1] for moments in by_slab])
        patterns.update(zip(group.numbers, loaded.T.tolist(), strict=True))
    return patterns


def _arrangements(influences: Sequence[Floats]) -> Floats:
    """Who is loaded, as [arrangement, slab]. Points far apart share one, so a large floor needs few more."""
    # 1 is loaded, -1 is unloaded, and 0 is still open.
    chosen = np.zeros((0, len(influences)))
    for influence, allowed in _aims(influences):
        # Half of the allowance goes to the slabs that matter least, and half to those already settled.
        order = np.argsort(np.abs(influence))
        wanted = np.sign(influence)
        wanted[order[np.cumsum(np.abs(influence[order])) <= allowed / 2]] = 0.0
        missed = (chosen * wanted < 0) @ np.abs(influence)
        if len(chosen) and missed.min() <= allowed / 2:
            row = chosen[missed.argmin()]
            row[row == 0] = wanted[row == 0]
        else:
            chosen = np.vstack([chosen, wanted])
    return np.asarray(chosen >= 0)


def _aims(influences: Sequence[Floats]) -> Iterator[tuple[Floats, float]]:
    """What each live load adds to the sagging or the hogging at a point, and how much may be missed."""
    for by_axis in influences:
        least = _MINOR * np.abs(by_axis).sum(axis=-1).max()
        for by_point in (*by_axis, *-by_axis):
            allowed = _MISSED * max(least, by_point.clip(min=0.0).sum(axis=-1).max())
            for influence in by_point:
                yield influence, allowed
