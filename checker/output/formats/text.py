"""The report for a terminal."""

from collections.abc import Sequence

from checker.model.result import Result
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.templating import fill
from checker.output.terminal import Cell, Terminal
from checker.output.wording import Wording


def write(results: Sequence[Result], options: Options) -> str:
    """The results' reports, one after another."""
    reports = (Report(result, options) for result in results)
    return "\n\n".join(
        fill(
            "text/report.txt.j2",
            options,
            report=report,
            out=Terminal(options),
            summary=_summary(report, Wording(options.lang)),
        )
        for report in reports
    )


def _summary(report: Report, words: Wording) -> list[list[Cell]]:
    """The table that has a row for each slab."""
    head = ("slab", "verdict", "spans", "h", "spanning", "bars_x", "bars_y", "bending", "shear", "deflection")
    rows: list[list[Cell]] = [[words(f"report.{name}") for name in head]]
    for section in report.slabs:
        verdict = (words.term(section.verdict, "verdict"), section.verdict)
        gauges = [(gauge.text, "" if gauge.status == "pass" else gauge.status) for gauge in section.gauges]
        rows.append(
            [section.name, verdict, section.spans, section.h, section.spanning, *section.bottom_bars, *gauges]
        )
    return rows
