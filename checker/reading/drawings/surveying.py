"""Reads a drawing into a survey: its plans, the scale of each, and the notes that hold for them all."""

from collections.abc import Sequence

import shapely
from shapely import STRtree
from shapely.errors import GEOSException

from checker.children import Progress
from checker.model.words import Message
from checker.reading.drawings import (
    dimensions,
    layers,
    leftovers,
    notation,
    note_blocks,
    other_tables,
    remarks,
    slab_labels,
    slab_tables,
    unseen,
)
from checker.reading.drawings.drawing import Drawing, Label, Placement
from checker.reading.drawings.entities import Contents, contents_of
from checker.reading.drawings.geometry import Item, Lines, Tangled, xy
from checker.reading.drawings.opening import document_of, refusal
from checker.reading.drawings.plans import Plan, is_detail, plans_of, short_name
from checker.reading.drawings.scales import scale_of
from checker.reading.drawings.sheet_notes import ReadPlan, SheetNotes
from checker.reading.drawings.storeys import PlanReader
from checker.reading.importing.places import building_named, floor_named, put_in_place
from checker.reading.importing.survey import ImportOptions, Survey, SurveyedSlab

# How far beyond its beams a plan reaches, in m: its cantilevers, labels and dimensions.
_MARGIN = 4.0
# How far from a section or a detail its own texts stand, in text heights.
_CAPTION = 8
_STEPS = 100


def survey_of(data: bytes, name: str, options: ImportOptions, progress: Progress) -> Survey:
    """What the DXF or DWG file `name` shows. Raises `InputError` if it cannot be read, or has no plan."""
    progress(0, _STEPS)
    document = document_of(data, name)
    contents = contents_of(document, name, lambda done, total: progress(25 + 25 * done // total, _STEPS))
    if not contents.model.paths:
        raise refusal(name, "nothing_drawn")
    try:
        sheet = _Sheet(contents, name, options)
        for index, plan in enumerate(sheet.plans):
            progress(55 + 45 * index // len(sheet.plans), _STEPS)
            sheet.read(plan)
    except (Tangled, GEOSException) as error:
        raise refusal(name, "tangled") from error
    survey = sheet.finished()
    progress(_STEPS, _STEPS)
    return survey


class _Sheet:
    """A drawing whose plans are being read."""

    def __init__(self, contents: Contents, name: str, options: ImportOptions) -> None:
        self.contents = contents
        self.name = name
        self.options = options
        self.survey = Survey([])
        self.asked = layers.chosen(options.layers, contents.model.layers(), name)
        self.roles = {role: set(names) for role, names in self.asked.items()}
        self.hidden = contents.hidden & contents.model.layers() - set().union(*self.asked.values())
        self.drawing = contents.model.without(self.hidden)
        labels = _once(self.drawing.labels)
        self.rows = slab_tables.rows_of(labels) + slab_tables.rows_of(contents.paper)
        tabled = {label for row in self.rows for label in (*row.labels, *row.headings)}
        self.member_rows = other_tables.member_rows(labels) + other_tables.member_rows(contents.paper)
        tabled |= {label for row in self.member_rows for label in row.labels}
        labels = [label for label in labels if label not in tabled and self._is_read(label)]
        self.labels = other_tables.with_materials_as_lines(labels)
        self.paper = other_tables.with_materials_as_lines(
            [each for each in contents.paper if each not in tabled]
        )
        lines = Lines(
            dict.fromkeys(line for path in self.drawing.paths if not path.filled for line in path.segments())
        )
        seen = layers.sightings(self.labels, lines)
        self.beam_layers = self.asked.get("beams") or layers.beam_layers(seen, self.labels, lines)
        self.seen = [each for each in seen if each.layer in self.beam_layers]
        self.dimensions = self.drawing.dimensions + dimensions.exploded(self.labels, lines, self.beam_layers)
        faces = [line for line in lines.segments if line.layer in self.beam_layers]
        self.plans = plans_of(faces, self.labels, self.seen)
        self._paths = STRtree(
            [shapely.linestrings([xy(p) for p in each.points]) for each in self.drawing.paths]
        )
        self._hulls = STRtree([plan.hull for plan in self.plans])
        self._read: list[ReadPlan] = []
        self._details: list[Plan] = []
        # The texts that belong to a slab, and so are no general notes.
        self._in_slabs: set[Label] = set()
        self._settled: set[Label] = {plan.title for plan in self.plans if plan.title}
        # The texts that something drawn owns, and the slab beside each of the others that has one.
        self._claimed: set[Label] = set()
        self._beside: dict[Label, SurveyedSlab] = {}

    def _is_read(self, label: Label) -> bool:
        """Whether a text counts. The user's choice of layers bears on the labels of members only."""
        if "labels" not in self.asked or label.layer in self.asked["labels"]:
            return True
        readers = (notation.slab_id, notation.beam_id, notation.column_id, notation.thickness, notation.size)
        return not any(reader(label) for reader in readers)

    def _of(self, plan: Plan, items: Sequence[Item], places: Sequence[complex], reach: float) -> list[Item]:
        """The items whose places are within reach of a plan, and nearer to no other."""
        if not items:
            return []
        points = shapely.points([xy(place) for place in places])
        indexes, nearest = self._hulls.query_nearest(points, max_distance=reach).tolist()
        return [items[i] for i, j in zip(indexes, nearest, strict=True) if self.plans[j] is plan]

    def _cut_out(self, plan: Plan, reach: float) -> Drawing:
        """What is drawn in a plan and round it."""
        paths = [
            self.drawing.paths[i] for i in sorted(self._paths.query(plan.hull, "dwithin", distance=reach))
        ]
        return Drawing(
            self._of(plan, paths, [path.points[0] for path in paths], 2 * reach),
            self._of(plan, self.labels, [label.centre for label in self.labels], reach),
            self._of(plan, self.dimensions, [each.line.middle for each in self.dimensions], 2 * reach),
        )

    def read(self, plan: Plan) -> None:
        """Adds a plan's storey to the survey, if it has slabs."""
        if is_detail(plan, self.plans):
            self._details.append(plan)
            near = [each for each in self.labels if plan.hull.distance(each.box) < _CAPTION * each.height]
            self._claimed.update(self._of(plan, near, [each.centre for each in near], plan.hull.length))
            return
        reach = 0.3 * plan.hull.area**0.5
        seen = self._of(plan, self.seen, [each.label.centre for each in self.seen], reach)
        measures = self._of(plan, self.dimensions, [each.line.middle for each in self.dimensions], reach)
        scale = scale_of(plan, seen, measures, self.contents.unit, self.options.scale)
        own = self._cut_out(plan, _MARGIN / scale.unit)
        in_metres = Drawing()
        in_metres.add(own, Placement(0j, complex(scale.unit), scale.unit * 1j))
        reader = PlanReader(in_metres, self.beam_layers, self.asked)
        storey = reader.storey(plan.name, plan.level)
        if not storey.slabs:
            if plan.name:
                self.survey.notes.append(Message("drawings.no_slabs_in", title=plan.name))
            return

        originals = dict(zip(in_metres.labels, own.labels, strict=True))
        self._read.append(ReadPlan(plan, list(zip(storey.slabs, reader.texts, strict=True))))
        for slab, texts in self._read[-1].slabs:
            self._in_slabs |= {originals[label] for label in texts}
            if scale.doubt:
                slab.doubts.append(scale.doubt)
        self._settled |= reader.settled
        self._claimed |= leftovers.section_marks(self.labels, plan.hull)
        for label in filter(leftovers.needs_an_owner, in_metres.labels):
            beside = leftovers.slab_beside(label, storey.slabs)
            if label in reader.claimed or (beside and leftovers.is_doubted(label, [beside])):
                self._claimed.add(originals[label])
            elif beside:
                self._beside[originals[label]] = beside
        for role, names in reader.roles.items():
            self.roles.setdefault(role, set()).update(names)
        self.survey.storeys.append(storey)
        self.survey.notes += [scale.note, *reader.notes]
        self.survey.scale = self.survey.scale or scale.ratio

    def _foreign(self) -> list[str]:
        """The names of what is not read and may show text, but for the logos of the title block."""
        on_paper = [each for each in self.contents.foreign_on_paper if each.layer not in self.contents.hidden]
        names = set()
        for found, labels in ((self.drawing.foreign, self.labels), (on_paper, self.paper)):
            fields = note_blocks.fields_of(labels)
            names |= {each.name for each in found if not note_blocks.is_logo(each, fields)}
        return sorted(names)

    def _read_title(self, slabs: Sequence[SurveyedSlab], title: Label) -> None:
        remarks.doubt_title(slabs, title)
        place = floor_named(remarks.without_kinds(title.plain), len(self._read) > 1)
        if remarks.is_reported(title, slabs):
            place = place._replace(is_unknown=False)
        put_in_place(slabs, title.text, place)

    def finished(self) -> Survey:
        """The survey, with the sheet's notes applied to its slabs."""
        survey = self.survey
        names = layers.in_order(self.contents.model.layers())
        if not survey.storeys:
            raise refusal(self.name, "no_plan", layers=names)
        loose = [label for label in self.labels if label not in self._in_slabs]
        usual = [label for label in (*self.labels, *self.paper) if slab_labels.is_general(label)]
        sheet_notes = SheetNotes(self._read, loose, self.paper, self.rows)
        sheet_notes.add_leftovers(self.labels, self._claimed, self._beside)
        sheet_notes.apply(self._settled, usual)
        foreign = self._foreign()
        if foreign:
            survey.notes.append(Message("drawings.foreign", names=foreign))
        work = [*note_blocks.title_block(loose), *note_blocks.title_block(self.paper)]
        plans = [read.plan for read in self._read]
        of_sheet = list(unseen.doubts_of_sheet(loose, self.paper, plans, self._details, self.hidden))
        for storey, read in zip(survey.storeys, self._read, strict=True):
            other_tables.doubt_members(storey, self.member_rows, read.plan.level)
            if read.plan.title:
                self._read_title(storey.slabs, read.plan.title)
            for line in work:
                put_in_place(storey.slabs, line, building_named(line))
            for name in foreign:
                remarks.doubt(storey.slabs, "note_unread", name)
            remarks.gather(storey.slabs)
            for slab in storey.slabs:
                slab.doubts += of_sheet
        short = [short_name(storey.name) for storey in survey.storeys]
        for storey, name in zip(survey.storeys, short, strict=True):
            if short.count(name) == 1:
                storey.name = name
        for layer in names:
            survey.layers[layer] = tuple(role for role, held in self.roles.items() if layer in held)
        if self.contents.references:
            survey.notes.append(Message("drawings.references", names=self.contents.references))
        if "bars" in self.asked or any(notation.CALLOUT.search(label.plain) for label in self.labels):
            survey.notes.append(Message("drawings.bars_unread"))
        survey.notes = list(dict.fromkeys(survey.notes))
        return survey


def _once(labels: Sequence[Label]) -> list[Label]:
    """The texts, without those that were drawn twice."""
    return list({(label.text, label.start, label.run): label for label in labels}.values())
