"""A finding a row, for the spreadsheet formats."""

import math

from checker.output.checks import Check
from checker.output.data import finite
from checker.output.report import Report
from checker.output.wording import BROKEN, Wording, plain

Row = list[str | float | None]

# The columns that hold numbers.
VALUE, LIMIT, UTILISATION = 8, 9, 11


def head(words: Wording) -> list[str]:
    return [
        words("report.file"),
        words("document.floor"),
        words("report.slab"),
        words("report.place"),
        words("document.status"),
        words("document.check"),
        words("document.rule"),
        words("document.clause"),
        words("document.value"),
        words("document.limit"),
        words("document.unit"),
        words("document.utilisation"),
        words("document.with_numbers"),
        words("document.why"),
        words("report.remedy"),
        words("document.note"),
    ]


def row(check: Check, report: Report, file: str, words: Wording) -> Row:
    finding, place = check.finding, check.reinforcement
    slab = report.result.slabs[check.slab_number - 1]
    notes = (
        (check.number, words("document.nc", number=check.number)),
        (place and place.designed, words("document.designed_bars")),
        (finding.optional, words("document.optional")),
        (finding.unconfirmed, words("report.unconfirmed")),
    )
    cells: Row = [
        file,
        slab.slab.floor,
        slab.id,
        check.place,
        words.term(check.status),
        check.title,
        check.rule,
        check.clause,
        finite(finding.value),
        finite(finding.limit),
        finding.unit,
        finite(finding.utilisation),
        check.substituted() if check.judged else "",
        check.reason,
        check.remedy,
        ", ".join(note for holds, note in notes if holds),
    ]
    return [plain(cell) if isinstance(cell, str) else cell for cell in cells]


def is_close_call(check: Check) -> bool:
    """Whether ordinary rounding could hide that its limit is broken."""
    value, limit, ratio = check.finding.value, check.finding.limit, check.finding.utilisation
    near_limit = (
        value is not None and limit is not None and math.isclose(value, limit, rel_tol=0.01, abs_tol=0.01)
    )
    return check.status in BROKEN and (near_limit or (ratio is not None and abs(ratio - 1) < 0.01))
