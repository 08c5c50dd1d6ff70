"""What templates are given of the bar schedule, the steel plans and the loads on the supports."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.model.result import Result
from checker.model.schedule import Face, FloorSchedule, Reaction, Run, ScheduleItem
from checker.model.terms import BAR_AXIS, PLACES
from checker.model.units import in_unit
from checker.output.checks import listed
from checker.output.drawing.placement import DrawnFloor, floors
from checker.output.drawing.reactions import draw_reactions
from checker.output.drawing.sheets import GAP, PlanSheet, sheets_of
from checker.output.drawing.steel import draw_steel
from checker.output.run_callouts import callout, centimetres
from checker.output.wording import Wording

Cell = str | float | None
# In pixels, for a sans-serif type. A narrower one can be larger in the same room.
_FONT = 11.5
_FACES: tuple[Face, ...] = ("bottom", "top")


class Column(NamedTuple):
    title: str
    unit: str = ""
    # None for words; -1 for as many as the number needs.
    decimals: int | None = None

    @property
    def heading(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title


@dataclass(frozen=True, slots=True)
class Listing:
    """A table whose numbers are still numbers."""

    title: str
    columns: list[Column]
    cells: list[list[Cell]]
    words: Wording
    # Its last row is a sum.
    summed: bool = False

    @property
    def alignment(self) -> str:
        return "".join("<" if column.decimals is None else ">" for column in self.columns)

    @property
    def rows(self) -> list[list[str]]:
        def text(cell: Cell, decimals: int | None) -> str:
            if isinstance(cell, str):
                return cell
            return self.words.number(cell) if decimals == -1 else self.words.fixed(cell, decimals or 0)

        return [
            [text(cell, c.decimals) for cell, c in zip(row, self.columns, strict=True)] for row in self.cells
        ]


class Drawing(NamedTuple):
    title: str
    svg: str
    note: str = ""


class FloorSteel:
    def __init__(self, result: Result, floor: FloorSchedule, layout: DrawnFloor, words: Wording) -> None:
        self.name, self.slab_count, self.is_partial = floor.name, len(layout.slabs), floor.is_partial
        self.mass = floor.mass
        self._result, self._floor, self._layout, self._words = result, floor, layout, words

    @property
    def headline(self) -> str:
        key = "steel.partial_mass" if self.is_partial else "steel.whole_mass"
        return self._words(
            key if self._floor.items else "steel.nothing", mass=self._words.fixed(self.mass, 1)
        )

    @property
    def left_out(self) -> list[tuple[str, str]]:
        return self._notes(left_out=True)

    @property
    def remarks(self) -> list[tuple[str, str]]:
        return self._notes(left_out=False)

    @property
    def notes(self) -> Listing:
        """For a workbook, where the tables stand without the text around them."""
        words = self._words
        cells: list[list[Cell]] = [
            [words(kind), slabs, text]
            for kind, lines in (("steel.left_out", self.left_out), ("steel.remarks", self.remarks))
            for slabs, text in lines
        ]
        general = (
            caution(self._result, words),
            *map(words, ("steel.scope", "steel.key", "steel.reactions_note")),
        )
        cells += (["", "", text] for text in general if text)
        heads = ("steel.kind", "document.slabs", "document.note")
        return Listing(words("steel.notes"), [Column(words(head)) for head in heads], cells, words)

    @property
    def schedule(self) -> Listing:
        words, area = self._words, self._amount_unit
        columns = [
            Column("N"),
            Column(words("steel.steel")),
            Column("ø", "mm", -1),
            Column(words("steel.count"), "", 0),
            Column(words("steel.unit_length"), "cm", -1),
            Column(words("steel.total_length"), area, 2),
            Column(words("steel.mass"), "kg", 1),
            Column(words("steel.legs"), "cm"),
            Column(words("document.slabs")),
            Column(words("steel.origin")),
        ]
        return Listing(words("steel.schedule"), columns, list(map(self._item, self._floor.items)), words)

    @property
    def summary(self) -> Listing:
        words = self._words
        columns = [
            Column(words("steel.steel")),
            Column("ø", "mm", -1),
            Column(words("steel.total_length"), self._amount_unit, 1),
            Column(words("steel.unit_mass"), "kg/m" if self._amount_unit == "m" else "kg/m, kg/m²", 3),
            Column(words("steel.mass"), "kg", 1),
        ]
        cells: list[list[Cell]] = [
            [one.steel, one.mesh or in_unit(one.diameter, "mm"), one.amount, one.mass / one.amount, one.mass]
            for one in self._floor.totals
        ]
        steels = dict.fromkeys(one.steel for one in self._floor.totals)
        for steel in steels if len(steels) > 1 else ():
            mass = sum(one.mass for one in self._floor.totals if one.steel == steel)
            cells.append([words("steel.total_of", steel=steel), "", "", "", mass])
        cells.append(
            [words("steel.partial_total" if self.is_partial else "steel.total"), "", "", "", self.mass]
        )
        return Listing(words("steel.summary"), columns, cells if steels else [], words, summed=True)

    @property
    def placing(self) -> Listing:
        """What the plans show, for the formats that have none."""
        words, cells = self._words, list[list[Cell]]()
        for run in sorted(self._floor.runs, key=lambda run: (run.slab, run.face)):
            place = words.term(run.spot, "bars" if run.spot in PLACES else "")
            beyond = "" if run.other is None else self._id(run.other)
            cells.append([self._id(run.slab), place, beyond, callout(run, words)])
        heads = ("report.slab", "report.place", "steel.runs_into", "document.bars")
        return Listing(words("steel.placing"), [Column(words(head)) for head in heads], cells, words)

    @property
    def reactions(self) -> Listing:
        words = self._words
        columns = [
            Column(words("steel.support")),
            Column(words("steel.from"), "m", 2),
            Column(words("steel.to"), "m", 2),
            *(Column(name, "kN/m", 2) for name in ("g", "q", "g + q")),
            Column(words("document.slabs")),
        ]
        return Listing(
            words("steel.reactions"), columns, list(map(self._reaction, self._floor.reactions)), words
        )

    @cached_property
    def sheets(self) -> list[PlanSheet]:
        return sheets_of(self._layout)

    def sheet_name(self, sheet: PlanSheet) -> str:
        return self._names(placed.index for placed in sheet.layout.slabs)

    def steel_plans(self, sheet: PlanSheet, font: float = _FONT) -> list[Drawing]:
        drawings = []
        for face in _FACES:
            own = (self._runs.get(placed.index, ()) for placed in sheet.layout.slabs)
            if runs := list({id(run): run for each in own for run in each if run.face == face}.values()):
                title = self._title(self._words(f"steel.plan_{face}"), sheet)
                corners = (callout(run, self._words) for run in runs if run.spot == "corner")
                at_corners = dict.fromkeys(text.replace(" ", "\N{NO-BREAK SPACE}") for text in corners)
                note = self._words("steel.at_corners", callouts="; ".join(at_corners)) if at_corners else ""
                if sheet.around and face == "top":
                    note = f"{note} {self._words('steel.on_two_sheets')}".strip()
                drawings.append(Drawing(title, draw_steel(sheet, runs, title, self._words, font), note))
        return drawings

    def reaction_plans(self, sheet: PlanSheet, font: float = _FONT) -> list[Drawing]:
        own = (self._reactions.get(placed.index, ()) for placed in sheet.layout.slabs)
        reactions = list(dict.fromkeys(reaction for each in own for reaction in each))
        title = self._title(self._words("steel.plan_reactions"), sheet)
        return (
            [Drawing(title, draw_reactions(sheet, reactions, title, self._words, font))] if reactions else []
        )

    @cached_property
    def _runs(self) -> dict[int, list[Run]]:
        by_slab: dict[int, list[Run]] = {}
        for run in self._floor.runs:
            for index in {run.slab, run.slab if run.other is None else run.other}:
                by_slab.setdefault(index, []).append(run)
        return by_slab

    @cached_property
    def _reactions(self) -> dict[int, list[Reaction]]:
        by_slab: dict[int, list[Reaction]] = {}
        for reaction in self._floor.reactions:
            for side in reaction.sides if reaction.permanent is not None else ():
                by_slab.setdefault(side.slab, []).append(reaction)
        return by_slab

    @property
    def _amount_unit(self) -> str:
        return "m, m²" if any(total.mesh for total in self._floor.totals) else "m"

    def _title(self, title: str, sheet: PlanSheet) -> str:
        return f"{title}: {self.sheet_name(sheet)}" if len(self.sheets) > 1 else title

    def _id(self, index: int) -> str:
        return self._result.slabs[index].id

    def _names(self, indices: Iterable[int]) -> str:
        return listed([self._id(index) for index in sorted(set(indices))], self.slab_count, self._words)

    def _notes(self, left_out: bool) -> list[tuple[str, str]]:
        slabs: dict[str, list[int]] = {}
        for note in self._floor.notes:
            if note.left_out == left_out:
                slabs.setdefault(self._words.prose(note.words), []).append(note.slab)
        return [(self._names(indices), text) for text, indices in slabs.items()]

    def _item(self, item: ScheduleItem) -> list[Cell]:
        run, words = item.first, self._words
        bars, length = run.bars, run.bars.length or 0.0
        size = f"{centimetres(length, words)} × {centimetres(run.width, words)}"
        origins = dict.fromkeys(words(f"steel.origin_{each.origin}") for each in item.runs)
        return [
            run.mark,
            bars.steel,
            bars.mesh or in_unit(bars.diameter, "mm"),
            item.count,
            size if bars.mesh else in_unit(length, "cm"),
            item.amount,
            item.mass,
            " + ".join(centimetres(leg, words) for leg in run.legs) if len(run.legs) > 1 else "",
            self._names(
                index for each in item.runs for index in (each.slab, each.other) if index is not None
            ),
            "; ".join(origins),
        ]

    def _reaction(self, reaction: Reaction) -> list[Cell]:
        words, first = self._words, reaction.sides[0]
        sides = [f"{self._id(side.slab)} {words.term(side.edge)}" for side in reaction.sides]
        line = (
            sides[0] if reaction.line is None else f"{BAR_AXIS[first.edge]} = {words.fixed(reaction.line)} m"
        )
        g, q = reaction.permanent, reaction.live
        total = None if g is None or q is None else g + q
        name = f"{reaction.beam} ({line})" if reaction.beam else line
        return [name, *reaction.along, g, q, total, " + ".join(sides)]


class Steel:
    def __init__(self, result: Result, words: Wording) -> None:
        layouts = {layout.name: layout for layout in floors(result, GAP)}
        schedules = result.schedule() if result.schedule else []
        self.floors = [FloorSteel(result, floor, layouts[floor.name], words) for floor in schedules]
        self.caution = caution(result, words)
        key = "steel.all_floors_partial" if any(one.is_partial for one in schedules) else "steel.all_floors"
        mass = words.fixed(sum(floor.mass for floor in schedules), 1)
        self.of_all_floors = words(key, mass=mass) if len(schedules) > 1 else ""


def caution(result: Result, words: Wording) -> str:
    if result.verdict == "pass":
        return ""
    return words("steel.not_passed" if result.verdict == "fail" else "steel.not_complete")
