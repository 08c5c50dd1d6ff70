"""The forces on the columns of a plate, one by one or several together."""

import cmath
import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple, Protocol

import numpy as np

from checker.model.geometry import Point
from checker.model.members import Column
from checker.solver.envelopes import Floats
from checker.solver.strip_forces import ColumnLoad, ColumnLoads

# In 1/m: about the force that stresses a column's contour as much as a unit of moment does.
_FORCE_FOR_MOMENT = 2.0
# Forces are kept to this many decimals, so that rounding makes no arrangement of its own.
_DECIMALS = 4
# m. A moment with a smaller eccentricity is the mesh's lack of symmetry.
_NO_ECCENTRICITY = 1e-5


class Arrangements(Protocol):
    """The ways in which a mesh's loadings may act together."""

    @property
    def permanent(self) -> int:
        """The number of the loading that has no live load."""

    def states(self, values: Floats, aims: Sequence[Floats]) -> Floats:
        """Values in each case, and in those that make each of the aims largest."""


class Prop(NamedTuple):
    """A column that a plate rests on directly, or the end of a wall under it."""

    # None for the end of a wall.
    column: Column | None
    at: Point
    # Of its own axes, in degrees.
    angle: float
    # F, M_x and M_y in those axes, by loading.
    forces: Floats
    # What the further load factor of its thin overhangs adds to those.
    from_gamma_n: Floats | None = None


class Props(NamedTuple):
    """All the props of a plate, with the loadings that act together."""

    every: Sequence[Prop]
    arrangements: Arrangements
    # The number of the loading that has every load on.
    full: int

    def loads_on(self, props: Sequence[Prop], centre: Point, angle: float) -> ColumnLoads:
        """What some of them take together, about a point of the plan and in axes at an angle."""
        loads = self._together(props, centre, angle)
        if all(prop.from_gamma_n is None for prop in props):
            return loads
        raised = [
            prop if prop.from_gamma_n is None else prop._replace(forces=prop.forces + prop.from_gamma_n)
            for prop in props
        ]
        return loads._replace(with_gamma_n=self._together(raised, centre, angle).arrangements)

    def _together(self, props: Sequence[Prop], centre: Point, angle: float) -> ColumnLoads:
        force = np.sum([prop.forces[0] for prop in props], axis=0)
        moment = np.zeros(len(force), dtype=complex)
        for prop in props:
            moment += (prop.forces[1] + 1j * prop.forces[2]) * cmath.exp(1j * math.radians(prop.angle))
            moment += prop.forces[0] * (complex(*prop.at) - complex(*centre))
        moment *= cmath.exp(-1j * math.radians(angle))
        return self._loads(np.array([force, moment.real, moment.imag]))

    def _loads(self, forces: Floats) -> ColumnLoads:
        aims = [forces[0], -forces[0], *forces[1:], *-forces[1:]]
        aims += [
            forces[0] + _FORCE_FOR_MOMENT * (np.array(ways) @ forces[1:])
            for ways in product((-1, 0, 1), repeat=2)
        ]
        states = self.arrangements.states(forces[None], [aim[None] for aim in aims])[0]
        every = list(dict.fromkeys(map(_load, states.T)))
        governing = [load for load in every if not any(_exceeds(other, load) for other in every)]
        permanent, full = (_load(forces[:, each]) for each in (self.arrangements.permanent, self.full))
        return ColumnLoads(permanent, full, tuple(governing))


def _load(forces: Floats) -> ColumnLoad:
    cleared = np.where(np.abs(forces) < _NO_ECCENTRICITY * abs(forces[0]), 0.0, forces)
    return ColumnLoad(*(cleared.round(_DECIMALS) + 0.0).tolist())


def _exceeds(first: ColumnLoad, second: ColumnLoad) -> bool:
    """Whether each of one arrangement's forces is as large as another's, and acts the same way."""
    return first != second and all(
        a * b >= 0 and abs(a) >= abs(b) for a, b in zip(first, second, strict=True)
    )
