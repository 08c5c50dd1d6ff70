"""The drawings of a slab's bending that go with its section of a report, and with a finding."""

import math
from collections.abc import Collection

from checker.model.result import Finding, SlabResult
from checker.model.terms import AXES, Place
from checker.model.working import SlabWorking
from checker.output.drawing.coverage import draw_coverage
from checker.output.drawing.stress_block import draw_stress_block
from checker.output.wording import Wording

# A rule that reads one of these facts judges where the bars end.
_OF_LENGTH = frozenset(("Md_cut", "Mk_bare", "Mk_past", "share_held"))


def most_used(slab: SlabResult, is_hogging: bool) -> Place | None:
    """The place on one face whose bars are nearest to their resistance, or else the most bent."""

    def use(place: Place) -> tuple[float, float]:
        Md, MRd = (slab.places[place].values.get(key) or 0.0 for key in ("Md", "MRd"))
        if other := of_another_case(slab, place):
            Md, MRd = other.value or 0.0, other.limit or 0.0
        return Md / MRd if MRd else 0.0, Md

    bent = [place for place, found in slab.places.items() if found.role and found.values.get("Md")]
    return max((place for place in bent if (place not in AXES) == is_hogging), key=use, default=None)


def of_another_case(slab: SlabResult, place: Place) -> Finding | None:
    """The finding on a place's bending, if another case than the tabulated one governs it."""
    for finding in slab.findings:
        if finding.case and finding.subject == "bending" and finding.spot == place and finding.limit:
            return finding
    return None


def _governing(slab: SlabResult, place: Place) -> SlabWorking | None:
    """The calculation of the case that governs a place's bending."""
    other = of_another_case(slab, place)
    working = other.case.working if other and other.case else slab.working
    return working() if working else None


def _section(slab: SlabResult, place: Place, finding: Finding | None, words: Wording) -> list[str]:
    """The section at a place, with a finding's moment. There is none if it is not that finding's."""
    working = _governing(slab, place)
    block = working.stress_block(place) if working else None
    if block and finding:
        is_its_own = math.isclose(block.MRd, finding.limit or 0.0, rel_tol=1e-6)
        block = block._replace(Md=finding.value or 0.0) if is_its_own else None
    return [draw_stress_block(block, words)] if block else []


def sections_of(slab: SlabResult, words: Wording) -> list[str]:
    """The most used section in sagging and the most used in hogging, as SVG."""
    if slab.working is None:
        return []
    drawings = []
    for place in filter(None, (most_used(slab, False), most_used(slab, True))):
        drawings += _section(slab, place, of_another_case(slab, place), words)
    return drawings


def envelopes_of(slab: SlabResult, words: Wording) -> list[str]:
    """The envelope along each direction as SVG, and that of the most used top bars if those leave it out."""
    if slab.working is None:
        return []
    drawings, shown = [], set[Place]()
    # Those of other cases come first, so that no milder envelope stands for them.
    governed = [place for place in slab.places if of_another_case(slab, place)]
    for place in filter(None, (*governed, *AXES, most_used(slab, True))):
        working = _governing(slab, place)
        if working and place not in shown and (coverage := working.coverage(place)):
            shown.update(cover.place for cover in coverage.covers)
            drawings.append(draw_coverage(coverage, words))
    return drawings


def figures_of(slab: SlabResult, finding: Finding, facts_read: Collection[str], words: Wording) -> list[str]:
    """The section and the envelope of a finding on bending, or the envelope of one on length."""
    place = finding.spot
    if slab.working is None or place is None or place not in slab.places:
        return []
    of_case = finding.case.working if finding.case else None
    working, drawings = (of_case or slab.working)(), []
    if finding.subject == "bending":
        block = working.stress_block(place)
        # The finding may be of another section, such as the flange under a railing.
        if block is None or not math.isclose(block.MRd, finding.limit or 0.0, rel_tol=1e-6):
            return []
        drawings.append(draw_stress_block(block._replace(Md=finding.value or 0.0), words))
    elif _OF_LENGTH.isdisjoint(facts_read):
        return []
    coverage = working.coverage(place)
    return [*drawings, draw_coverage(coverage, words)] if coverage else drawings
