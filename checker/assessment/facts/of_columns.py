"""What rules know of a column: a set of facts for each contour, position and arrangement of the loads."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.assessment.facts.absent import DOUBT, Reasons
from checker.assessment.facts.of_column_steel import collapse_facts, rib_facts, ring_facts
from checker.assessment.punching.columns import (
    ColumnSteel,
    Transfer,
    punching_columns,
    stated_depth,
    steel_at,
    top_steel,
    transfers_to,
)
from checker.assessment.punching.contours import length_of, ring_of
from checker.assessment.punching.groups import Group, groups_round, moment_of_loads
from checker.assessment.punching.head_steel import ratio_at_rim
from checker.assessment.punching.neighbours import Neighbour, neighbours_of
from checker.assessment.punching.shapes import Shape, shapes_of, with_stated_moments, without_section
from checker.assessment.punching.surroundings import angle_of, site_of, span_contrast
from checker.assessment.reinforced_slab import FactValues, ReinforcedSlab
from checker.language import Facts
from checker.model.errors import Missing
from checker.model.geometry import TOLERANCE
from checker.model.members import Column, ColumnForces, ShearSteel
from checker.model.words import Message, Words
from checker.solver.forces import Solved

_OF_FORCES = ("F_Sd", "M_Sd1", "M_Sd2", "p_inside")
# Held among the facts of a contour that lies past a step to a thinner slab.
_PAST_STEP = "past a step"


class Tried(NamedTuple):
    """One set of facts about a column, and its contour's shape if that could be found."""

    facts: Facts
    shape: Shape | None = None
    group: Group | None = None


def joints_of(reinforced: ReinforcedSlab, slab: Facts, only: str | None = None) -> list["ColumnJoint"]:
    """A slab's joints with the columns that could punch through it, or with one of them."""
    parent = without_section(slab)
    return [
        ColumnJoint(reinforced, column, parent)
        for column in punching_columns(reinforced)
        if only in (None, column.id)
    ]


class ColumnJoint:
    """The joint between a slab and one column, as the rules see it."""

    def __init__(self, reinforced: ReinforcedSlab, column: Column, slab: Facts) -> None:
        self.reinforced, self.column, self.slab = reinforced, column, slab
        self.site = site_of(reinforced.layout, column)
        self.reasons: Reasons = {}
        self.values: FactValues = {"span_contrast": span_contrast(reinforced.layout, column)}
        self.transfers = self._transfers()
        self.d, self.ratio = stated_depth(reinforced), None
        try:
            self.d, self.ratio, self.values["top_bar_diameter"] = top_steel(reinforced, column)
        except Missing as missing:
            self.reasons["rho_punching"] = missing.reason
        self.neighbours = neighbours_of(reinforced, column, self.d) if self.d else []
        self._by_concrete: dict[float, Facts] = {}
        capital, h = column.capital, reinforced.layout.h
        self.added_depth = max(0.0, capital.depth - h) if capital else 0.0
        self.projection = capital.projection if capital and self.added_depth else 0.0
        if reinforced.slab.ribs:
            self.values["solid_reach"] = capital.projection if capital else 0.0

    def _transfers(self) -> list[Transfer | None]:
        """The arrangements that may govern. None stands for our own forces, where they are unknown."""
        stated = self.column.forces
        try:
            ours = transfers_to(self.reinforced, self.column)
        except Missing as missing:
            self.reasons.update(dict.fromkeys(_OF_FORCES, missing.reason))
            return [None, Transfer(stated.F)] if stated else [None]
        least = stated.F if stated else 0.0
        return [Transfer(max(abs(each.force), least), each.moment) for each in ours]

    def tried(self, steel: ColumnSteel | None = None, only: str | None = None) -> list[Tried]:
        """Every set of facts, or those of one kind of contour, with the column's own steel or with this."""
        steel = steel or steel_at(self.reinforced, self.column)
        try:
            contours = [each for each in self._contours(steel) if only in (None, each["contour"])]
            return [each for contour in contours for each in self._in_each_case(contour, steel)]
        except Missing as missing:
            return list(self._unmeasured(steel, missing.reason))

    def facts(self, values: FactValues, why_not: Words | None = None) -> Facts:
        slab = self._made_of(float(fck)) if (fck := values.get("fck")) else self.slab
        return self.reinforced.book.facts("column", values, slab, self.reasons, why_not)

    def _made_of(self, fck: float) -> Facts:
        """The slab's facts, with a neighbour's concrete."""
        if fck not in self._by_concrete:
            self._by_concrete[fck] = without_section(self.slab, fck)
        return self._by_concrete[fck]

    def _unmeasured(self, steel: ColumnSteel, reason: Words) -> Iterator[Tried]:
        """The contours that a column has, where their shape cannot be found."""
        values = self.values | collapse_facts(self, steel.collapse) | ring_facts(self, steel.shear, 0.0)
        for contour in ("perimeter", "critical", "outer") if steel.shear else ("perimeter", "critical"):
            for transfer in self.transfers:
                own: FactValues = {"contour": contour, "F_Sd": transfer.force if transfer else None}
                yield Tried(self.facts(values | own, reason))

    def _contours(self, steel: ColumnSteel) -> Iterator[FactValues]:
        """The facts of each contour that do not depend on its position. Raises Missing."""
        if "r_contour" not in self.reinforced.book.definitions:
            raise Missing(Message("punching.not_in_edition"))
        if not any(self.site.size):
            raise Missing(Message("punching.no_section", column=self.column.id))
        if self.d is None:
            raise Missing(self.reasons["rho_punching"])
        d = self._thinnest_near(self.d, self.projection)
        self.values.update(d_slab=d, d_capital=d + self.added_depth, capital_projection=self.projection)
        critical = [self._contour("critical", base, d_base) for base, d_base in self._bases(d)]
        steps = list(self._past_steps(d))
        for contour in (*critical, *steps):
            contour.update(ring_facts(self, steel.shear, float(contour["contour_base"] or 0.0)))
        outer = []
        if steel.shear and any(contour["rings_crossing"] for contour in critical):
            contour = self._contour("outer", steel.shear.reach, self._thinnest_near(d, steel.shear.reach))
            outer.append(contour | ring_facts(self, steel.shear, 0.0))
        perimeter = self._contour("perimeter", 0.0, d + self.added_depth) | collapse_facts(
            self, steel.collapse
        )
        near = [each for each in steps if self._is_in_strip(float(each["contour_base"] or 0.0))]
        perimeter["r_critical"] = max(self.facts(each)["r_contour"] for each in (*critical, *near))
        perimeter["r_outer"] = max((self.facts(each)["r_contour"] for each in outer), default=0.0)
        yield from self._at_its_depths(perimeter, d)
        for contour in (*critical, *steps, *outer):
            for section in self._at_its_depths(contour, min(d, float(contour["d_base"] or d))):
                yield from self._in_neighbours(section)
        if reach := self.values.get("solid_reach"):
            head = self._contour("head", float(reach), d) | rib_facts(self, d)
            if ratio := self._ratio_at(d):
                ratio = min(ratio, ratio_at_rim(self.reinforced, self.column, float(reach), max(d, self.d)))
            yield head | {"d_punching": d, "rho_punching": ratio}

    def _within(self, distance: float) -> list[Neighbour]:
        return [each for each in self.neighbours if each.distance <= distance]

    def _thinnest_near(self, d: float, base: float) -> float:
        """The least depth in the slabs that a contour runs into, if it is measured from a base."""
        near = self._within(base + self.slab["punching_depths"] * d)
        return max(TOLERANCE, min([d, *(each.d for each in near)]))

    def _own_reach(self) -> float:
        """How far from the column the slab's load still goes to it."""
        layout = self.reinforced.layout
        bays = (bay for head in layout.heads if head.column == self.column for bay in sum(head.bays, ()))
        return max((bay.own for bay in bays), default=layout.span / 2)

    def _is_in_strip(self, distance: float) -> bool:
        return distance <= self._own_reach() / 2

    def _past_steps(self, d: float) -> Iterator[FactValues]:
        """A contour C' past each step to a thinner or a ribbed slab, as if that were a capital's rim."""
        steps = {
            each.distance
            for each in self._within(self._own_reach())
            if each.d < d - TOLERANCE or (each.is_ribbed and self._is_in_strip(each.distance))
        }
        for base in sorted(step for step in steps if step > self.projection):
            depth = self._thinnest_near(d, base)
            yield self._contour("critical", base, depth) | {_PAST_STEP: True}

    def _in_neighbours(self, contour: FactValues) -> Iterator[FactValues]:
        """A contour with the weakest concrete that it runs into, and again with any lighter top bars."""
        near = self._within(self.facts(contour)["r_contour"]) if self.neighbours else []
        own = self.reinforced.slab.fck
        if weaker := [each.fck for each in near if each.fck and own and each.fck < own]:
            contour = contour | {"fck": min(weaker)}
        if ribbed := [each.distance for each in near if each.is_ribbed and self._is_in_strip(each.distance)]:
            solid = contour.get("solid_reach")
            contour = contour | {"solid_reach": min(ribbed if solid is None else [*ribbed, float(solid)])}
        yield contour
        areas = [each.top_area for each in near if each.top_area is not None]
        ratio, depth = contour["rho_punching"], contour["d_punching"]
        if areas and ratio and depth and (lighter := min(areas) / float(depth)) < float(ratio):
            yield contour | {"rho_punching": lighter, DOUBT: "punching.doubt_neighbour"}

    def _bases(self, d: float) -> list[tuple[float, float]]:
        """Where each contour C' is measured from, and the depth there."""
        within = (0.0, d + self.added_depth)
        if not self.projection:
            return [within]
        if self.reinforced.slab.ribs:
            # Past a solid head there are ribs, which have their own check.
            return [within if self.projection >= self.slab["punching_depths"] * within[1] else (0.0, d)]
        facts = self.facts(self.values)
        bases = [within] if facts["checks_within_capital"] else []
        return [*bases, (self.projection, d)] if facts["checks_past_capital"] else bases

    def _contour(self, name: str, base: float, d_base: float) -> FactValues:
        return self.values | {"contour": name, "contour_base": base, "d_base": d_base}

    def _ratio_at(self, depth: float) -> float | None:
        return None if self.ratio is None or self.d is None else self.ratio * min(1.0, self.d / depth)

    def _at_its_depths(self, contour: FactValues, d: float) -> Iterator[FactValues]:
        """A contour with the depth there. A capital of no stated shape is also tried as tapered."""
        distance, capital = self.facts(contour)["r_contour"], self.column.capital
        level = tapered = d
        if distance < self.projection:
            level = d + self.added_depth
            tapered = d + self.added_depth * (1 - distance / self.projection)
        shape = capital.tapered if capital else False
        depth = tapered if shape else level
        yield contour | {"d_punching": depth, "rho_punching": self._ratio_at(depth)}
        if shape is None and tapered < level:
            section: FactValues = {"d_punching": tapered, "rho_punching": self._ratio_at(tapered)}
            yield contour | section | {DOUBT: "punching.doubt_capital"}

    def _in_each_case(self, contour: FactValues, steel: ColumnSteel) -> Iterator[Tried]:
        """A contour round the column alone, and then round it and its close neighbours."""
        stated = self.column.forces or ColumnForces.model_construct()
        alone, solved = Group(self.site, self.transfers, (stated.M_x, stated.M_y)), self.reinforced.solved
        if solved is None or contour["contour"] == "perimeter":
            yield from self._round(alone, contour)
            return
        distance = self.facts(contour)["r_contour"]
        yield from self._round(self._beside_loads(alone, solved, distance), contour)
        base, is_past_rings = self.facts(contour)["contour_base"], contour["contour"] == "outer"
        if _PAST_STEP in contour and self._is_in_strip(base):
            # Columns that share a thick panel all reach to its rim.
            base = 0.0
        for group in groups_round(solved, self.column, distance, base, is_past_rings):
            yield from self._round(group, contour | self._common_rings(group, steel.shear))

    def _beside_loads(self, alone: Group, solved: Solved, distance: float) -> Group:
        """The column, also under the moment of the point loads that stand just outside a contour."""
        x, y = (
            solved.moments.factor * each for each in moment_of_loads(solved.layout, self.column, distance)
        )
        more = [
            Transfer(each.force, (max(each.moment[0], x, key=abs), max(each.moment[1], y, key=abs)))
            for each in alone.transfers
            if each and (x or y)
        ]
        return alone._replace(transfers=[*alone.transfers, *more])

    def _common_rings(self, group: Group, rings: ShearSteel | None) -> FactValues:
        """The legs on a common contour, if every column had this one's. Each is judged so in its turn."""
        if rings is None:
            return {}
        own, common = (length_of(ring_of(site, rings.reach)) for site in (self.site, group.site))
        return {
            "ring_legs": math.floor(rings.per_ring * min(group.columns, common / (own or math.inf)) + 1e-6)
        }

    def _round(self, group: Group, contour: FactValues) -> Iterator[Tried]:
        layout = self.reinforced.layout
        turn = angle_of(layout, self.column) - layout.outline.angle
        heaviest = max((each.force for each in group.transfers if each), default=0.0)
        for shape in shapes_of(group.site, self.facts(contour)):
            cases: list[FactValues] = [{}] if None in group.transfers else []
            for transfer in filter(None, group.transfers):
                for forces in with_stated_moments(shape.position, transfer.moment, group.stated, turn):
                    forces.update(F_Sd=transfer.force, p_inside=self._pressure(transfer.force >= heaviest))
                    if _PAST_STEP in contour:
                        # Part of what lies inside is another slab, whose load may be less.
                        forces["p_inside"] = 0.0
                    if forces not in cases:
                        cases.append(forces)
            yield from (Tried(self.facts(contour | shape.values | forces), shape, group) for forces in cases)

    def _pressure(self, is_fully_loaded: bool) -> float:
        """The design load round the column. Under a lesser force, the live load may be elsewhere."""
        g, q = (self.slab.optional(name) or 0.0 for name in ("g", "q"))
        return float(self.slab["gamma_f"] * (g + q if is_fully_loaded else g))
