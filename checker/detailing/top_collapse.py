"""Top bars lengthened where a slab would collapse along a line past their ends."""

from collections.abc import Sequence
from dataclasses import replace

from checker.assessment.judging import Trouble, troubles
from checker.assessment.reinforced_slab import ReinforcedSlab
from checker.detailing.cuts import Cut
from checker.detailing.objections import least_length, with_cut_length
from checker.detailing.top_lengths import TopBars, cut_of
from checker.model.bars import BarSet
from checker.model.terms import Edge

# The shape of each set over each stretch.
Cuts = dict[tuple[TopBars, BarSet], Cut]


def lengthen_against_collapse(slabs: Sequence[ReinforcedSlab], cuts: Cuts) -> None:
    """Lengthens worked-out cuts until the collapse load is judged no worse than with no length stated.

    It rests on all of a slab's edges together, so it cannot be judged a stretch at a time.
    """
    by_slab: dict[int, list[tuple[TopBars, BarSet]]] = {}
    for piece, bars in cuts:
        for part in (piece.own, piece.far):
            if part and not bars.length and not bars.mesh:
                by_slab.setdefault(part.slab, []).append((piece, bars))

    def with_lengths(index: int, grown: Cuts) -> ReinforcedSlab:
        """The slab with each edge's shortest cut; the shortest that runs on, if any does."""
        lengths: dict[Edge, tuple[bool, float]] = {}
        for piece, bars in by_slab.get(index, ()):
            edge = piece.far.edge if piece.far and piece.far.slab == index else piece.own.edge
            length = (piece.far is None, _length(grown.get((piece, bars)) or cuts[piece, bars]))
            lengths[edge] = min(length, lengths.get(edge, length))
        reinforced = slabs[index]
        cut_bars = dict(reinforced.bars)
        for edge, (_, shortest) in lengths.items():
            if edge in cut_bars:
                cut_bars[edge] = with_cut_length(cut_bars[edge], shortest)
        return replace(reinforced, bars=cut_bars)

    def objections(index: int, grown: Cuts) -> set[Trouble]:
        reinforced = with_lengths(index, grown)
        reinforced.neighbours = {
            edge: [with_lengths(other, grown) for other in near]
            for edge, near in reinforced.layout.neighbours.items()
        }
        return _collapse_troubles(reinforced)

    def lengthen(index: int) -> None:
        def longer_by(more: float) -> Cuts:
            return {key: cut_of(slabs, *key, at_least=cuts[key].straight + more) for key in by_slab[index]}

        longest = 2 * max(slabs[index].layout.size)
        grown = longer_by(least_length(0.0, longest, lambda more: objections(index, longer_by(more))))
        left = objections(index, grown)
        for key in by_slab[index]:
            others = {other: cut for other, cut in grown.items() if other != key}
            if objections(index, others) <= left:
                grown = others
        cuts.update(grown)

    for index in by_slab:
        if (found := objections(index, {})) and not found <= _collapse_troubles(slabs[index]):
            lengthen(index)


def _length(cut: Cut) -> float:
    """The length that a call-out gives."""
    return sum(cut.legs)


def _collapse_troubles(reinforced: ReinforcedSlab) -> set[Trouble]:
    return troubles(reinforced, (rule for rule in reinforced.book.rules if rule.subject == "collapse"))
