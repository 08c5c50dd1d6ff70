"""The loadings that a structure is solved for, and the ways in which they may act together."""

import cmath
import math
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import suppress
from copy import copy
from typing import NamedTuple

import numpy as np

from checker.model.geometry import Point
from checker.solver.combinations import WITH_ONE_CLAMP, Case, Combination, combine, spread_live
from checker.solver.fem.cubics import Floats, Ints
from checker.solver.fem.parts import Unstable
from checker.solver.forces import Loaded
from checker.solver.methods.flat.members import capital_weights
from checker.solver.methods.meshed.bays import bays_of, overhangs_of
from checker.solver.methods.meshed.kernel.loads import in_units
from checker.solver.methods.meshed.kernel.model import (
    LineLoad,
    Load,
    Loading,
    Model,
    Patch,
    Pressure,
    Support,
)
from checker.solver.methods.meshed.kernel.plate import Response, solve
from checker.solver.methods.meshed.rims import Rim, railed_sides
from checker.solver.methods.meshed.structure import Structure
from checker.solver.methods.meshed.wheels import wheels_for_sagging, wheels_near_supports

COMBINATIONS: tuple[Combination, ...] = ("full", "frequent", "quasi", "permanent", "own")


class Arrangements(NamedTuple):
    """The states of load that a combination is the envelope of. Values are given by loading, last."""

    # Each case as a sum of loadings: [loading, case]. The first has every load on.
    cases: Floats
    # Loadings that may each be on or off, on top of the permanent one.
    switches: Ints
    permanent: int

    def largest(self, values: Floats) -> Floats:
        """The largest that each value can be."""
        largest = (values @ self.cases).max(axis=-1)
        if not len(self.switches):
            return np.asarray(largest)
        switched = values[..., self.permanent] + values[..., self.switches].clip(min=0.0).sum(axis=-1)
        return np.asarray(np.maximum(largest, switched))

    def states(self, values: Floats, aims: Sequence[Floats]) -> Floats:
        """Values in each case, and with the switches set at each point to make each of the aims largest.

        Values are [point, ..., loading], and aims are [point, loading].
        """
        states = [values @ self.cases]
        for aim in aims if len(self.switches) else ():
            added = np.einsum("p...s,ps->p...", values[..., self.switches], aim[:, self.switches] > 0)
            states.append((values[..., self.permanent] + added)[..., None])
        return np.concatenate(states, axis=-1)


class Actions:
    """A structure's loadings, by their numbers in its response."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._capitals = tuple(
            each for n, slab in enumerate(structure.slabs) for each in capital_weights(slab, n)
        )
        self._numbers: dict[Loading, int] = {}
        regions = range(len(structure.slabs))
        # All slabs under each combination.
        self.plain = {name: self._together(name) for name in COMBINATIONS}
        self.full = [self.plain["full"], self._together("full", push=-1)]
        # With no live load on the cantilevers, and with it on them alone.
        self.cantilevers_empty: dict[Combination, int] = {}
        self.cantilevers_loaded: dict[Combination, int] = {}
        for name in COMBINATIONS:
            self.cantilevers_empty[name] = self._in_turn(name, on_cantilevers=False)
            self.cantilevers_loaded[name] = self._in_turn(name, on_cantilevers=True)
        self.full += [self.cantilevers_empty["full"], self._in_turn("full", on_cantilevers=False, push=-1)]
        self.is_alternated = any(slab.norm.holds("pattern_loading") for slab in structure.slabs)
        self.switches = []
        if self.is_alternated:
            self.switches = [
                self._add(part) for region in regions for part in self._live_parts(region) if part
            ]
        # By meshed region: its walls, point loads and area loads alone, and its wheel at each position.
        self.concentrated = {}
        self.wheels = {}
        # Those of the wheels that the mesh is too coarse under, since they are tried for the supports' sake.
        self.wheels_near_supports = {}
        for region in structure.meshed:
            case = Case(0.0, structure.slabs[region].cases["full"][0].forces)
            self.concentrated[region] = self._add(self.loads(region, case))
            sagging = self._wheels(region, wheels_for_sagging)
            others = [each for each in self._wheels(region, wheels_near_supports) if each not in sagging]
            self.wheels[region], self.wheels_near_supports[region] = sagging + others, others
        # By meshed region: half its live load, if that may find its clamped sides hinged, and what it gains.
        self.halves: dict[int, int] = {}
        self.unclamping: dict[int, list[int]] = {region: [] for region in structure.meshed}
        # And what its live load gains where only the clamps of one direction hold, for each direction.
        self.one_clamp: dict[int, list[int]] = {region: [] for region in structure.meshed}
        self.response = self._solved()

    @property
    def loadings(self) -> list[Loading]:
        """In the order of their numbers."""
        return list(self._numbers)

    def without(self, loads: Container[Load]) -> "Actions":
        """The same loadings less some loads, in a structure that has no clamps but its roots."""
        others = tuple(tuple(load for load in loading if load not in loads) for loading in self._numbers)
        result = copy(self)
        result.response = solve(self.structure.model, others)
        return result

    def of(self, name: Combination, region: int, more: Sequence[int] = ()) -> Arrangements:
        """What a region's forces are read under. `more` are further loadings that may be on or off."""
        unit, permanent = np.eye(self.response.u.shape[-1]), self.plain["permanent"]
        if name != "full":
            return Arrangements(unit[:, [self.plain[name]]], np.zeros(0, dtype=np.intp), permanent)
        with_wheels = unit[:, self.wheels[region]] + unit[:, [permanent]]
        cases = np.hstack([unit[:, list(dict.fromkeys(self.full))], with_wheels])
        return Arrangements(cases, np.array([*self.switches, *more], dtype=np.intp), permanent)

    def for_deflection(self, name: Combination, region: int) -> Arrangements:
        """The same, and with the cantilevers empty or alone loaded."""
        usual = self.of(name, region)
        if name not in ("full", "quasi"):
            return usual
        in_turn = np.eye(len(usual.cases))[:, [self.cantilevers_empty[name], self.cantilevers_loaded[name]]]
        return usual._replace(cases=np.hstack([usual.cases, in_turn]))

    def for_shear(self, name: Combination, region: int) -> list[Arrangements]:
        """The same, with live load that finds all its clamped sides hinged, and all but one of them."""
        # As in a rectangle, both halves of the live load may find a clamp with nothing beyond it hinged.
        gains = [2 * self.unclamping[region], *([each] for each in self.one_clamp[region])]
        return [self.of(name, region, more) for more in gains]

    def loads(self, region: int, case: Case) -> Loading:
        """One slab's case, on the plan."""
        layout = self.structure.slabs[region].layout
        outline = layout.outline
        loads: list[Load] = [Pressure(region, case.uniform)] if case.uniform else []
        for footprint, force in case.moved(layout.inset).forces:
            angle = math.radians(outline.angle + footprint.angle)
            loads.append(Patch(region, outline.point(*footprint.centre), footprint.size, force, angle))
        for line in case.lines:
            if line.force or line.moment:
                sides = railed_sides(self.structure.rims[region], line.edge)
                loads += [LineLoad(region, *side.segment, line.force, line.moment) for side in sides]
        return tuple(loads)

    def unit_loads(self, region: int) -> dict[Load, Floats]:
        """A region's loads, each of unit value, with what it is multiplied by in each loading."""
        values: dict[Load, Floats] = {}
        for loading, number in self._numbers.items():
            for load in loading:
                for unit, value in in_units(load) if load.region == region else ():
                    values.setdefault(unit, np.zeros(self.response.u.shape[-1]))[number] += value
        return values

    def _add(self, loading: Loading) -> int:
        return self._numbers.setdefault(loading, len(self._numbers))

    def _case(self, region: int, name: Combination, push: int = 1) -> Case:
        slab = self.structure.slabs[region]
        if push < 0 and slab.layout.spanning != "cantilever":
            return combine(slab.loads, 1.0, push)
        return slab.cases[name][0]

    def _together(self, name: Combination, push: int = 1) -> int:
        regions = range(len(self.structure.slabs))
        return self._add(
            sum((self.loads(region, self._case(region, name, push)) for region in regions), self._capitals)
        )

    def _in_turn(self, name: Combination, on_cantilevers: bool, push: int = 1) -> int:
        """The live load on the cantilevers alone, or on all else. With no cantilever, it is everywhere."""
        slabs = self.structure.slabs
        overhangs = {}
        for region, slab in enumerate(slabs):
            layout = slab.layout
            if layout.spans and layout.spans.overhang and not layout.roots:
                overhangs[region] = overhangs_of(layout, self.structure.rims[region])
        has_backed_root = any(rim.is_root and rim.joints for rims in self.structure.rims for rim in rims)
        if name in ("permanent", "own") or not (overhangs or has_backed_root):
            return self._together(name, push)
        loading: Loading = self._capitals
        for region, slab in enumerate(slabs):
            loaded, empty = self._case(region, name, push), slab.cases["permanent"][0]
            own, other = (loaded, empty) if bool(slab.layout.roots) == on_cantilevers else (empty, loaded)
            if overhangs.get(region):
                # Its overhangs, with the railings, are the other way about.
                loading += (Pressure(region, other.uniform - own.uniform, within=overhangs[region]),)
                own = own._replace(forces=loaded.forces, lines=other.lines)
            loading += self.loads(region, own)
        return self._add(loading)

    def _live_parts(self, region: int) -> Iterator[Loading]:
        """A slab's live load, in the parts that may each be on or off."""
        slab = self.structure.slabs[region]
        loads, layout = slab.loads, slab.layout
        forces = tuple((load.footprint, load.live) for load in loads.concentrated if load.live)
        full, empty = combine(loads, 1.0).lines, combine(loads, 0.0).lines
        lines = tuple(
            line._replace(force=line.force - own.force) for line, own in zip(full, empty, strict=True)
        )
        if layout.spanning != "cantilever":
            for push in (1, -1):
                pushes = tuple(line._replace(force=0.0, moment=push * line.moment) for line in lines)
                yield self.loads(region, Case(0.0, lines=pushes))
            lines = tuple(line._replace(moment=0.0) for line in lines)
        bays = bays_of(layout, self.structure.rims[region]) if layout.is_meshed else []
        if len(bays) <= 1:
            yield self.loads(region, Case(loads.q, forces, lines))
            return
        for bay in bays if loads.q else ():
            yield (Pressure(region, loads.q, within=(bay,)),)
        for load in self.loads(region, Case(0.0, forces, lines)):
            yield (load,)

    def _wheels(
        self, region: int, places: Callable[[Loaded, Sequence[Rim], float], list[Point]]
    ) -> list[int]:
        slab = self.structure.slabs[region]
        if not (force := slab.norm.value("wheel_load")):
            return []
        side = slab.norm.value("footprint", slab.norm.value("wheel_contact"))
        angle = math.radians(slab.layout.outline.angle)
        positions = places(slab, self.structure.rims[region], side)
        return [self._add((Patch(region, at, (side, side), force, angle),)) for at in positions]

    def _solved(self) -> Response:
        """The response, with more loadings in which half a slab's live load, or a wheel, finds it hinged.

        That stands for the unloaded slabs which may lie beyond its clamped sides.
        """
        model, halves, shares = self.structure.model, {}, {}
        clamped = [region for region in self.structure.meshed if self._turning_clamps(region)]
        for region in clamped:
            slab = self.structure.slabs[region]
            if slab.norm.holds("pattern_loading"):
                halves[region] = self._add(self.loads(region, spread_live(slab.loads, 0.5)))
                if len(_by_direction(self._turning_clamps(region))) > 1:
                    shares[region] = self._add(self.loads(region, spread_live(slab.loads, WITH_ONE_CLAMP)))
        loadings = self.loadings
        response = solve(model, tuple(loadings))
        for region in clamped:
            turning = self._turning_clamps(region)
            hinged = _hinged_at(model, turning)
            wheels = [each for each in self.wheels[region] if each not in self.wheels_near_supports[region]]
            with suppress(Unstable):
                if region in halves:
                    half, count = halves[region], response.u.shape[-1]
                    response = response.with_more(solve(hinged, (loadings[half],)), less=half)
                    self.halves[region] = half
                    self.unclamping[region].append(count)
                if wheels:
                    count = response.u.shape[-1]
                    response = response.with_more(solve(hinged, tuple(loadings[each] for each in wheels)))
                    self.wheels[region] += range(count, response.u.shape[-1])
        for region, share in shares.items():
            turning = self._turning_clamps(region)
            for held in _by_direction(turning):
                hinged = _hinged_at(model, [each for each in turning if each not in held])
                self.one_clamp[region].append(response.u.shape[-1])
                response = response.with_more(solve(hinged, (loadings[share],)), less=share)
        return response

    def _turning_clamps(self, region: int) -> list[Support]:
        sides = [
            rim.side.segment for rim in self.structure.rims[region] if rim.is_clamped and not rim.is_root
        ]
        supports = self.structure.model.supports
        return [each for each in supports if each.region == region and (each.start, each.end) in sides]


def _hinged_at(model: Model, clamps: Sequence[Support]) -> Model:
    supports = (each._replace(clamped=False) if each in clamps else each for each in model.supports)
    return model._replace(supports=tuple(supports))


def _by_direction(sides: Sequence[Support]) -> list[list[Support]]:
    """Sides in at most four groups, by the right angles that they turn from the longest."""
    runs = [complex(*each.end) - complex(*each.start) for each in sides]
    longest = max(runs, key=abs)
    groups: dict[int, list[Support]] = {}
    for side, run in zip(sides, runs, strict=True):
        groups.setdefault(round(cmath.phase(run / longest) / (math.pi / 2)) % 4, []).append(side)
    return list(groups.values())
