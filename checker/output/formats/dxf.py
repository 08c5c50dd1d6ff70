"""The bar plans as DXF: a row for each floor, with its bottom plan, its top plan and its schedule.

Every plan is headed by the verdict, so that one which is plotted alone still says it.
"""

from collections.abc import Iterator, Sequence

from checker.model.geometry import Point
from checker.model.result import Result
from checker.model.schedule import Face
from checker.output.checks import CheckGroup
from checker.output.drawing.bar_plan.dxf import PIXEL, as_dxf
from checker.output.drawing.bar_plan.figures import Drawing, Layer
from checker.output.drawing.bar_plan.lettering import HEADING_SIZE, TITLE_SIZE, Lettering
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.steel_section import FACES, FloorSteel
from checker.output.wording import Wording

# A drawing, and how far it is moved.
_Placed = tuple[Drawing, Point]

# In metres.
_GAP = 2.0
_UNDER_A_TITLE = 0.4
# In pixels.
_COLUMN = 760
_VERDICT_LAYERS: dict[str, Layer] = {"pass": "notes", "fail": "failing", "incomplete": "unchecked"}


def write(results: Sequence[Result], options: Options) -> str:
    """The DXF of the one result. The first floor's bottom plan keeps the design's own coordinates."""
    (result,) = results
    report, words = Report(result, options), Wording(options.lang)
    placed: list[_Placed] = []
    for floor in report.steel.floors:
        row = list(_row(report, floor, words))
        if placed:
            lowest = min(drawing.bounds.y0 + y for drawing, (_, y) in placed)
            highest = max(drawing.bounds.y1 + y for drawing, (_, y) in row)
            down = round(lowest - highest - 2 * _GAP)
            row = [(drawing, (x, y + down)) for drawing, (x, y) in row]
        placed += row
    east = max((drawing.bounds.x1 + x for drawing, (x, _) in placed), default=0.0)
    north = max((drawing.bounds.y1 + y for drawing, (_, y) in placed), default=0.0)
    placed.append((_general_notes(report, words), (east + _GAP, north)))
    return as_dxf(placed, words)


def _row(report: Report, floor: FloorSteel, words: Wording) -> Iterator[_Placed]:
    """A floor's plans with their titles, and its tables, from west to east."""
    plans = {face: floor.drawing(floor.whole, face, PIXEL) for face in FACES}
    north = max(plan.bounds.y1 for plan in plans.values()) + _UNDER_A_TITLE
    east: float | None = None
    top = north
    for face, plan in plans.items():
        box = plan.bounds
        right = 0 if east is None else round(east + _GAP - box.x0)
        title = _title(report, floor, face, max(box.width / PIXEL, _COLUMN), words)
        up = north - title.bounds.y0
        yield plan, (right, 0.0)
        yield title, (right + box.x0, up)
        east, top = right + box.x0 + max(box.width, title.bounds.x1), max(top, up)
    yield _tables(floor, words), ((east or 0.0) + _GAP, top)


def _title(report: Report, floor: FloorSteel, face: Face, width: float, words: Wording) -> Drawing:
    lettering = Lettering(PIXEL, width)
    lettering.paragraph(" – ".join(filter(None, (words(f"steel.plan_{face}"), floor.name))), TITLE_SIZE)
    lettering.paragraph(report.project)
    _write_verdict(lettering, report, words)
    lettering.paragraph(f"{floor.origins(face)} {floor.plan_note(floor.whole, face)}")
    return lettering.drawing


def _write_verdict(lettering: Lettering, report: Report, words: Wording) -> None:
    layer = _VERDICT_LAYERS[report.verdict]
    verdict = words(f"bar_plan.verdict_{report.verdict}")
    lettering.paragraph(f"{verdict} {report.steel.caution}", HEADING_SIZE, layer)
    lettering.paragraph(report.headline, layer=layer)


def _tables(floor: FloorSteel, words: Wording) -> Drawing:
    lettering = Lettering(PIXEL, _COLUMN)
    lettering.paragraph(": ".join(filter(None, (floor.name, floor.headline))), HEADING_SIZE)
    for table in floor.schedule, floor.varying, floor.summary:
        if table.cells:
            head = [column.heading for column in table.columns]
            lettering.table(table.title, [head, *table.rows], table.alignment)
    for key, notes in ("steel.left_out", floor.left_out), ("steel.remarks", floor.remarks):
        lettering.section(words(key), [f"{slabs}: {text}" for slabs, text in notes])
    return lettering.drawing


def _general_notes(report: Report, words: Wording) -> Drawing:
    """What was checked, why it does not pass, and how to read the plans."""
    lettering = Lettering(PIXEL, _COLUMN)
    lettering.paragraph(report.project, TITLE_SIZE)
    _write_verdict(lettering, report, words)
    lettering.section(words("bar_plan.record"), [f"{label}: {value}" for label, value in report.record])
    for edits in report.notices:
        lettering.section(edits.title, [edits.lead, *edits.lines])
    failures = [f"{group.check.number}. {_in_a_line(group)}" for group in report.failures]
    lettering.section(words("bar_plan.failures"), failures, "failing")
    needed = [f"{_in_a_line(group)} {group.check.reason}" for group in report.other_needed]
    needed += report.needed_steel.paragraphs
    lettering.section(words("bar_plan.needed"), needed, "unchecked")
    lettering.section(
        words("bar_plan.waived"), [f"{_in_a_line(one)} {one.check.reason}" for one in report.waived]
    )
    lettering.section(words("report.assumptions"), [*report.general_assumptions, *report.sheet_lines])
    notes = [words(key) for key in ("bar_plan.units", "steel.key", "steel.scope")]
    lettering.section(words("steel.notes"), [*notes, report.steel.of_all_floors])
    return lettering.drawing


def _in_a_line(group: CheckGroup) -> str:
    return f"{group.where}: {group.check.title} ({group.check.source})."
