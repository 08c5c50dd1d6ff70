"""Solving again only what a change can reach."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import partial

from checker.assessment.provisions import BookProvisions
from checker.assessment.reinforced_slab import ReinforcedSlab, reinforced_slabs_of
from checker.language import Book
from checker.model.design import Design, Slab
from checker.model.errors import Missing
from checker.model.terms import EDGES, ENDS, OPPOSITE, Edge
from checker.solver.analysis import analyse
from checker.solver.forces import Analysis
from checker.solver.reconcile import reconciled

# A change fades almost fourfold at each support of a row. Twice this many spans each way are solved.
_ROW_REACH = 6


class Resolver:
    """Knows which slabs act on which. No edit alters that, since none touches a span or a support."""

    def __init__(self, design: Design, book: Book, reinforced_slabs: Sequence[ReinforcedSlab]) -> None:
        self.design, self.book = design, book
        self.layouts = [reinforced.layout for reinforced in reinforced_slabs]
        by_floor = {
            m.slab.floor for m in reinforced_slabs if m.slab.method == "floor" and m.slab.at is not None
        }
        # The floors that are solved as one plate.
        self.plates: dict[str, list[int]] = {floor: [] for floor in by_floor}
        for index, reinforced in enumerate(reinforced_slabs if by_floor else ()):
            self.plates.get(reinforced.slab.floor, []).append(index)

    def around(self, indices: Iterable[int]) -> set[int]:
        """The slabs and their neighbours."""
        found = set(indices)
        return found.union(*(others for index in found for others in self.layouts[index].neighbours.values()))

    def solve(self, changed: Collection[int], slab_at: Callable[[int], Slab]) -> dict[int, Analysis]:
        """New analyses of the changed slabs, and of those that are solved together with them."""
        fresh: dict[int, Analysis] = {}
        for index in sorted(changed):
            if index not in fresh:
                group, trusted = self._group(index)
                slabs = tuple(self._cut_out(other, group, slab_at) for other in group)
                part = self.design.model_copy(update={"slabs": slabs})
                solved = zip(group, analyse(part, partial(BookProvisions.of, self.book)), strict=True)
                fresh.update((other, analysis) for other, analysis in solved if other in trusted)
        return fresh

    def reinforced_slabs(
        self,
        wanted: Collection[int],
        fresh: Collection[int],
        analysis_at: Callable[[int], Analysis],
        slab_at: Callable[[int], Slab],
    ) -> dict[int, ReinforcedSlab]:
        """The wanted slabs with their stated bars, and their supports agreed anew beside `fresh` ones."""
        local = {index: number for number, index in enumerate(sorted(self.around(wanted)))}
        analyses = [self._linked(index, analysis_at(index), slab_at(index), local) for index in local]
        for index in wanted if fresh else ():
            analysis = analyses[local[index]]
            if analysis.solution and any(other in fresh for other in self.around([index])):
                try:
                    analysis.moments = reconciled(analysis, analyses)
                except Missing as missing:
                    analysis.moments, analysis.refusal = None, missing.reason
        reinforced_slabs = reinforced_slabs_of(self.book, analyses)
        return {index: reinforced_slabs[local[index]] for index in wanted}

    def _linked(self, index: int, analysis: Analysis, slab: Slab, local: dict[int, int]) -> Analysis:
        neighbours = {
            edge: tuple(local[other] for other in others if other in local)
            for edge, others in self.layouts[index].neighbours.items()
        }
        # A slab that was solved alone knows nothing of how its neighbours adjoin it.
        partly_joined = self.layouts[index].partly_joined
        layout = replace(analysis.layout, slab=slab, neighbours=neighbours, partly_joined=partly_joined)
        loaded = analysis.loaded and replace(analysis.loaded, layout=layout)
        return replace(analysis, layout=layout, loaded=loaded)

    def _group(self, index: int) -> tuple[list[int], list[int]]:
        """The slabs to solve together, and those of them whose results then hold."""
        layout = self.layouts[index]
        if plate := self.plates.get(layout.slab.floor):
            return plate, plate
        group, trusted = [index], [index]
        for edge in ENDS[layout.main_axis] if layout.spanning == "one-way" else ():
            row = self._row(index, edge)
            group += row
            trusted += row[:_ROW_REACH] if len(row) == 2 * _ROW_REACH else row
        return sorted(set(group)), trusted

    def _row(self, index: int, edge: Edge) -> list[int]:
        """The one-way slabs that run on beyond an edge. Coefficients need the row to its very end."""
        first, row = self.layouts[index], [index]
        most = len(self.layouts) if first.slab.method == "coefficients" else 2 * _ROW_REACH
        while len(row) <= most and len(others := self.layouts[row[-1]].neighbours[edge]) == 1:
            beyond = self.layouts[others[0]]
            in_line = beyond.spanning == "one-way" and beyond.main_axis == first.main_axis
            if not in_line or beyond.neighbours[OPPOSITE[edge]] != (row[-1],) or others[0] == index:
                break
            row.append(others[0])
        return row[1:]

    def _cut_out(self, index: int, group: Sequence[int], slab_at: Callable[[int], Slab]) -> Slab:
        """The slab with the supports that it had stated outright, where its neighbours are left behind."""
        slab, layout = slab_at(index), self.layouts[index]
        if slab.floor in self.plates:
            return slab
        edges = dict(slab.edges)
        for edge in EDGES:
            others = layout.neighbours[edge]
            if not others or any(other not in group for other in others):
                edges[edge] = layout.panel.supports.at(edge)
            elif isinstance(edges.get(edge), tuple):
                edges[edge] = tuple(self.layouts[other].slab.id for other in others)
        return slab.model_copy(update={"edges": edges})
