"""A slab's calculation in parts, for a report or a lesson to lay out."""

from collections.abc import Iterable, Sequence

from checker.assessment.facts.of_bars import bar_facts
from checker.assessment.facts.of_edges import edge_facts
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.assessment.strength import grade_of, materials_of
from checker.assessment.working import loads, moments, sections
from checker.assessment.working.coverage import coverage_at
from checker.assessment.working.facts import line_of
from checker.assessment.working.lines import Line
from checker.assessment.working.listing import Listing
from checker.assessment.working.resistance import bent_section, resistance_at
from checker.assessment.working.slab_lines import SlabLines, lines_of, once
from checker.language import Facts
from checker.model.figures import Coverage, Rib, StressBlock
from checker.model.terms import AXES, Edge, Lang, Place
from checker.model.working import Notation, Step


@once
def _facts_at(slab: SlabLines, place: Place) -> Facts:
    return bar_facts(slab.reinforced, place, slab.reinforced.bare)


class Calculation:
    """The `SlabWorking` of a solved slab. Places go by the names that the design gives them."""

    def __init__(self, reinforced: ReinforcedSlab) -> None:
        self._slab = lines_of(reinforced)
        self._checked_as = {side: edge for edge, side in (reinforced.side_names or {}).items()}

    def loads(self, notation: Notation, lang: Lang) -> Sequence[Step]:
        listing = Listing(self._slab, notation, lang)
        listing.add(loads.smeared(self._slab, "full"))
        items = {
            line.name for line in (*_parts(loads.permanent(self._slab)), *_parts(loads.live(self._slab)))
        }
        return [step for step in listing.steps if step not in listing.data or step.name in items]

    def moment(self, place: Place, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        return self._listed([], self._moment(place), notation, lang, whole)

    def resistance(self, place: Place, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        return self._listed(self._moment(place), self._resistance(place), notation, lang, whole)

    def bending(self, place: Place, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        return self._listed([], [*self._moment(place), *self._resistance(place)], notation, lang, whole)

    def shear(self, edge: Edge, notation: Notation, lang: Lang, whole: bool = False) -> Sequence[Step]:
        edge, reinforced = self._checked_as.get(edge, edge), self._slab.reinforced
        if edge not in reinforced.layout.edges:
            return []
        lines = self._lines(edge_facts(reinforced, edge, reinforced.bare), edge, ["VSd"])
        return self._listed([], lines, notation, lang, whole)

    def stress_block(self, place: Place) -> StressBlock | None:
        slab, reinforced, own = self._slab, self._slab.reinforced, self._checked_as.get(place, place)
        bars = reinforced.steel(own) if own in reinforced.roles else None
        if bars is None or not (MRd := _facts_at(slab, own).get("MRd")):
            return None
        x, z, resisted = resistance_at(slab, own)
        if not resisted.gives(MRd):
            return None
        section, materials = (
            bent_section(slab, own),
            materials_of(reinforced, grade_of(reinforced, bars)),
        )
        ribs, pitch, rib = slab.stated.ribs, reinforced.rib_spacing(own), None
        if ribs and pitch and section.b_w < 1:
            rib = Rib(section.b_w * pitch, pitch, ribs.flange, section.b_f * pitch)
        return StressBlock(
            place=place,
            is_hogging=own not in AXES,
            h=section.h,
            d=sections.depth(slab, own).value,
            x=x.value,
            block=materials.lambda_c * x.value,
            stress=materials.sigma_cd,
            force=MRd / z.value,
            z=z.value,
            Md=slab.solved.moments.design[own],
            MRd=MRd,
            bars=bars,
            rib=rib,
        )

    def coverage(self, place: Place) -> Coverage | None:
        reinforced = self._slab.reinforced
        found = coverage_at(reinforced, self._slab.solved, self._checked_as.get(place, place))
        if found is None or not (names := reinforced.side_names):
            return found
        return found._replace(
            ends=[end._replace(name=names.get(end.name, end.name)) for end in found.ends],
            covers=[cover._replace(place=names.get(cover.place, cover.place)) for cover in found.covers],
        )

    def _moment(self, place: Place) -> list[Line]:
        place, found = self._checked_as.get(place, place), self._slab.solved.moments
        is_known = found.design.get(place) and place not in found.unknown
        return [moments.design(self._slab, place)] if is_known else []

    def _resistance(self, place: Place) -> list[Line]:
        place = self._checked_as.get(place, place)
        if place not in self._slab.reinforced.roles:
            return []
        facts = _facts_at(self._slab, place)
        return self._lines(facts, place, ["MRd", "As_req"] if facts.get("Md") else ["MRd"])

    def _lines(self, facts: Facts, place: Place, names: Iterable[str]) -> list[Line]:
        lines = (
            line_of(self._slab, facts.scope, place, name, facts[name]) for name in names if name in facts
        )
        return list(filter(None, lines))

    def _listed(
        self, before: Sequence[Line], lines: Sequence[Line], notation: Notation, lang: Lang, whole: bool
    ) -> list[Step]:
        listing = Listing(self._slab, notation, lang)
        if not whole:
            for line in (loads.smeared(self._slab, "full"), *before):
                listing.add(line)
        start = len(listing.steps)
        for line in lines:
            listing.add(line)
        return [step for step in listing.steps[start:] if whole or step not in listing.data]


def _parts(line: Line) -> tuple[Line, ...]:
    """A sum, and what it adds up."""
    return line, *(line.formula.lines if line.formula else ())
