"""What templates are given of the bar schedule, the steel plans and the loads on the supports."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from checker.model.result import Result
from checker.model.schedule import Face, FloorSchedule, Reaction, Run, ScheduleItem
from checker.model.terms import AXES, as_place
from checker.model.units import in_unit
from checker.output.checks import listed
from checker.output.drawing.bar_plan.figures import Drawing
from checker.output.drawing.bar_plan.layout import bar_plan
from checker.output.drawing.bar_plan.svg import as_svg
from checker.output.drawing.placement import DrawnFloor, floors
from checker.output.drawing.reaction_plan import draw_reactions
from checker.output.drawing.tiles import GAP, PlanTile, tiles_of
from checker.output.run_callouts import callout, centimetres
from checker.output.wording import Wording

Cell = str | float | None
# In pixels, for a sans-serif type. A narrower one can be larger in the same room.
_FONT = 11.5
# In place of a number of decimals: as many as the number needs.
_AS_NEEDED = -1
FACES: tuple[Face, ...] = ("bottom", "top")


class ListingColumn(NamedTuple):
    """A column of a steel table: its title, its unit and how its numbers are rounded."""

    title: str
    unit: str = ""
    # None for words.
    decimals: int | None = None

    @property
    def heading(self) -> str:
        """The title with the unit."""
        return f"{self.title} ({self.unit})" if self.unit else self.title

    def text(self, cell: Cell, words: Wording) -> str:
        """One of its cells, in words."""
        if isinstance(cell, str):
            return cell
        if self.decimals == _AS_NEEDED:
            return words.number(cell)
        return words.fixed(cell, self.decimals or 0)


@dataclass(frozen=True, slots=True)
class Listing:
    """A table whose numbers are still numbers."""

    title: str
    columns: list[ListingColumn]
    cells: list[list[Cell]]
    words: Wording
    # Its last row is a sum.
    summed: bool = False

    @property
    def alignment(self) -> str:
        """A < for each column of words, and a > for each of numbers."""
        return "".join("<" if column.decimals is None else ">" for column in self.columns)

    @property
    def rows(self) -> list[list[str]]:
        """The cells as text."""
        rows = []
        for row in self.cells:
            rows.append(
                [column.text(cell, self.words) for cell, column in zip(row, self.columns, strict=True)]
            )
        return rows


class TitledDrawing(NamedTuple):
    """A plan as SVG, with its title and the note that goes under it."""

    title: str
    svg: str
    note: str = ""


class FloorSteel:
    """One floor's steel as a template reads it: its tables, notes and plans."""

    def __init__(self, result: Result, floor: FloorSchedule, drawn: DrawnFloor, words: Wording) -> None:
        self.name = floor.name
        self.slab_count = len(drawn.slabs)
        self.is_partial = floor.is_partial
        self.mass = floor.mass
        self._result = result
        self._floor = floor
        self._drawn = drawn
        self._words = words

    @property
    def headline(self) -> str:
        """The floor's mass of steel, as a sentence."""
        if not self._floor.items:
            return self._words("steel.nothing")
        key = "steel.partial_mass" if self.is_partial else "steel.whole_mass"
        return self._words(key, mass=self._words.fixed(self.mass, 1))

    @property
    def left_out(self) -> list[tuple[str, str]]:
        """The steel that the schedule leaves out: the slabs, and why."""
        return self._notes(left_out=True)

    @property
    def remarks(self) -> list[tuple[str, str]]:
        """The other notes on the schedule: the slabs, and the note."""
        return self._notes(left_out=False)

    @property
    def notes(self) -> Listing:
        """All the notes as a table, for a workbook, where the tables stand without the text around them."""
        words = self._words
        cells: list[list[Cell]] = []
        cells += ([words("steel.left_out"), slabs, text] for slabs, text in self.left_out)
        cells += ([words("steel.remarks"), slabs, text] for slabs, text in self.remarks)
        general = (
            caution(self._result, words),
            *map(words, ("steel.scope", "steel.key", "steel.reactions_note")),
        )
        cells += (["", "", text] for text in general if text)
        heads = ("steel.kind", "document.slabs", "document.note")
        return Listing(words("steel.notes"), [ListingColumn(words(head)) for head in heads], cells, words)

    @property
    def schedule(self) -> Listing:
        """The bar schedule: a row for each mark."""
        words = self._words
        columns = [
            ListingColumn("N"),
            ListingColumn(words("steel.steel")),
            ListingColumn("ø", "mm", _AS_NEEDED),
            ListingColumn(words("steel.count"), "", 0),
            ListingColumn(words("steel.unit_length"), "cm", _AS_NEEDED),
            ListingColumn(words("steel.total_length"), self._amount_unit, 2),
            ListingColumn(words("steel.mass"), "kg", 1),
            ListingColumn(words("steel.legs"), "cm"),
            ListingColumn(words("document.slabs")),
            ListingColumn(words("steel.origin")),
        ]
        return Listing(words("steel.schedule"), columns, list(map(self._item, self._floor.items)), words)

    @property
    def varying(self) -> Listing:
        """The cut length of each bar of the marks whose lengths were worked out, and differ."""
        words = self._words
        columns = [
            ListingColumn("N"),
            ListingColumn(words("steel.count"), "", 0),
            ListingColumn(words("steel.each_length"), "cm"),
        ]
        cells: list[list[Cell]] = []
        for item in self._floor.items:
            run = item.first
            if run.bars.shortest and run.origin != "submitted":
                cells.append([run.mark, item.count, _each_length(item, words)])
        return Listing(words("steel.varying"), columns, cells, words)

    @property
    def summary(self) -> Listing:
        """The length and mass of each steel and diameter, and their total."""
        words = self._words
        columns = [
            ListingColumn(words("steel.steel")),
            ListingColumn("ø", "mm", _AS_NEEDED),
            ListingColumn(words("steel.total_length"), self._amount_unit, 1),
            ListingColumn(words("steel.unit_mass"), "kg/m" if self._amount_unit == "m" else "kg/m, kg/m²", 3),
            ListingColumn(words("steel.mass"), "kg", 1),
        ]
        cells: list[list[Cell]] = [
            [one.steel, one.mesh or in_unit(one.diameter, "mm"), one.amount, one.mass / one.amount, one.mass]
            for one in self._floor.totals
        ]
        steels = dict.fromkeys(one.steel for one in self._floor.totals)
        if len(steels) > 1:
            for steel in steels:
                mass = sum(one.mass for one in self._floor.totals if one.steel == steel)
                cells.append([words("steel.total_of", steel=steel), "", "", "", mass])
        cells.append(
            [words("steel.partial_total" if self.is_partial else "steel.total"), "", "", "", self.mass]
        )
        return Listing(words("steel.summary"), columns, cells if steels else [], words, summed=True)

    @property
    def placing(self) -> Listing:
        """A table of what the plans show, for the formats that have none."""
        words = self._words
        cells: list[list[Cell]] = []
        for run in sorted(self._floor.runs, key=lambda run: (run.slab, run.face)):
            place = words.term(run.spot, "bars" if as_place(run.spot) else "")
            if run.spot in AXES and run.face == "top":
                place = words("steel.on_top", axis=run.spot)
            beyond = "" if run.other is None else self._id(run.other)
            cells.append([self._id(run.slab), place, beyond, callout(run, words)])
        heads = ("report.slab", "report.place", "steel.runs_into", "document.bars")
        return Listing(words("steel.placing"), [ListingColumn(words(head)) for head in heads], cells, words)

    @property
    def reactions(self) -> Listing:
        """The loads on each stretch of support."""
        words = self._words
        columns = [
            ListingColumn(words("steel.support")),
            ListingColumn(words("steel.from"), "m", 2),
            ListingColumn(words("steel.to"), "m", 2),
            *(ListingColumn(name, "kN/m", 2) for name in ("g", "q", "g + q")),
            ListingColumn(words("document.slabs")),
        ]
        return Listing(
            words("steel.reactions"), columns, list(map(self._reaction, self._floor.reactions)), words
        )

    @cached_property
    def sheets(self) -> list[PlanTile]:
        """The tiles that the floor is drawn in. Templates, and the report's readers, know them as sheets."""
        return tiles_of(self._drawn)

    def sheet_name(self, tile: PlanTile) -> str:
        """The names of a tile's slabs."""
        return self._names(placed.index for placed in tile.floor.slabs)

    def steel_plans(self, tile: PlanTile, font: float = _FONT) -> list[TitledDrawing]:
        """The tile's plans of bottom and of top steel, where it has any."""
        drawings = []
        for face in FACES:
            if self._runs_on(tile, face):
                title = self._title(self._words(f"steel.plan_{face}"), tile)
                svg = as_svg(self.drawing(tile, face, 1 / tile.scale), title, self._words, font / _FONT)
                drawings.append(TitledDrawing(title, svg, self.plan_note(tile, face)))
        return drawings

    @property
    def whole(self) -> PlanTile:
        """The floor as one tile."""
        return PlanTile(self._drawn, [])

    def drawing(self, tile: PlanTile, face: Face, pixel: float) -> Drawing:
        """The plan of one face of a tile, laid out for pixels of so many metres."""
        return bar_plan(tile, face, self._runs_on(tile, face), pixel, self._words)

    def reaction_plans(self, tile: PlanTile, font: float = _FONT) -> list[TitledDrawing]:
        """The tile's plan of the loads on its supports, if it has any."""
        reactions: dict[Reaction, None] = {}
        for placed in tile.floor.slabs:
            reactions |= dict.fromkeys(self._reactions.get(placed.index, ()))
        if not reactions:
            return []
        title = self._title(self._words("steel.plan_reactions"), tile)
        return [TitledDrawing(title, draw_reactions(tile, list(reactions), title, self._words, font))]

    def _runs_on(self, tile: PlanTile, face: Face) -> list[Run]:
        """The runs on one face of the tile's slabs. One that lies on two of them is given once."""
        runs = {}
        for placed in tile.floor.slabs:
            for run in self._runs.get(placed.index, ()):
                if run.face == face and not run.is_upright:
                    runs[id(run)] = run
        return list(runs.values())

    def origins(self, face: Face) -> str:
        """Whether the bars of one face were designed or submitted, as a sentence."""
        designed = {run.origin == "designed" for run in self._floor.runs if run.face == face}
        if len(designed) == 1:
            return self._words("bar_plan.all_designed" if True in designed else "bar_plan.all_stated")
        return self._words("bar_plan.some_designed" if designed else "bar_plan.no_bars")

    def plan_note(self, tile: PlanTile, face: Face) -> str:
        """What goes under a plan: the call-outs of corner steel, and that top bars may be on two tiles."""
        corners = (callout(run, self._words) for run in self._runs_on(tile, face) if run.spot == "corner")
        at_corners = dict.fromkeys(text.replace(" ", "\N{NO-BREAK SPACE}") for text in corners)
        sentences = []
        if at_corners:
            sentences.append(self._words("steel.at_corners", callouts="; ".join(at_corners)))
        if tile.around and face == "top":
            sentences.append(self._words("steel.on_two_sheets"))
        return " ".join(sentences)

    @cached_property
    def _runs(self) -> dict[int, list[Run]]:
        by_slab: dict[int, list[Run]] = {}
        for run in self._floor.runs:
            for index in _slabs_under(run):
                by_slab.setdefault(index, []).append(run)
        return by_slab

    @cached_property
    def _reactions(self) -> dict[int, list[Reaction]]:
        by_slab: dict[int, list[Reaction]] = {}
        for reaction in self._floor.reactions:
            if reaction.permanent is None:
                continue
            for side in reaction.sides:
                by_slab.setdefault(side.slab, []).append(reaction)
        return by_slab

    @property
    def _amount_unit(self) -> str:
        return "m, m²" if any(total.mesh for total in self._floor.totals) else "m"

    def _title(self, title: str, tile: PlanTile) -> str:
        return f"{title}: {self.sheet_name(tile)}" if len(self.sheets) > 1 else title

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
        words = self._words
        run = item.first
        bars = run.bars
        length = bars.length or 0.0
        slabs: set[int] = set()
        for each in item.runs:
            slabs |= _slabs_under(each)
        size = f"{centimetres(length, words)} × {centimetres(run.width, words)}"
        unit_length: Cell = size if bars.mesh else in_unit(length, "cm")
        legs = [centimetres(leg, words) for leg in run.legs]
        if bars.shortest:
            unit_length = bars.length_text(words.lang)
            first, last = ([centimetres(hook, words)] if hook else [] for hook in run.hooks)
            legs = [*first, words("steel.varies"), *last]
        origins = dict.fromkeys(words(f"steel.origin_{each.origin}") for each in item.runs)
        return [
            run.mark,
            bars.steel,
            bars.mesh or in_unit(bars.diameter, "mm"),
            item.count,
            unit_length,
            item.amount,
            item.mass,
            " + ".join(legs) if len(legs) > 1 else "",
            self._names(slabs),
            "; ".join(origins),
        ]

    def _reaction(self, reaction: Reaction) -> list[Cell]:
        words = self._words
        sides = [f"{self._id(side.slab)} {words.term(side.edge)}" for side in reaction.sides]
        along = reaction.along
        if reaction.segment is None:
            line = sides[0]
        elif reaction.constant:
            line = f"{reaction.constant} = {words.fixed(reaction.line)} m"
        else:
            line = " – ".join(words.point((round(x, 2), round(y, 2))) for x, y in sorted(reaction.segment))
            along = 0.0, along[1] - along[0]
        g, q = reaction.permanent, reaction.live
        total = None if g is None or q is None else g + q
        name = f"{reaction.beam} ({line})" if reaction.beam else line
        if reaction.lifts:
            name = words("steel.lifts", support=name)
        return [name, *along, g, q, total, " + ".join(sides)]


class SteelSection:
    """The steel of every floor, as a template reads it."""

    def __init__(self, result: Result, words: Wording) -> None:
        drawn = {floor.name: floor for floor in floors(result, GAP)}
        schedules = result.schedule() if result.schedule else []
        self.floors = [FloorSteel(result, floor, drawn[floor.name], words) for floor in schedules]
        self.caution = caution(result, words)
        key = "steel.all_floors_partial" if any(one.is_partial for one in schedules) else "steel.all_floors"
        mass = words.fixed(sum(floor.mass for floor in schedules), 1)
        self.of_all_floors = words(key, mass=mass) if len(schedules) > 1 else ""


def _each_length(item: ScheduleItem, words: Wording) -> str:
    """The lengths of an item's bars in centimetres, with the number of those that are equal."""
    lengths = item.first.lengths
    # A mark may serve several runs, and a rib hold several bars.
    times = item.count // len(lengths) if item.count % len(lengths) == 0 else 1
    parts = []
    for length, equal in groupby(lengths):
        count = times * len(list(equal))
        parts.append(f"{count}×{centimetres(length, words)}" if count > 1 else centimetres(length, words))
    return "; ".join(parts)


def _slabs_under(run: Run) -> set[int]:
    """The indices of the run's slab, and of the one that it runs into."""
    return {run.slab} if run.other is None else {run.slab, run.other}


def caution(result: Result, words: Wording) -> str:
    """The warning that goes with the steel of a design that has not passed; otherwise empty."""
    if result.verdict == "pass":
        return ""
    return words("steel.not_passed" if result.verdict == "fail" else "steel.not_complete")
