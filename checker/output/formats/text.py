"""The report for a terminal."""

from collections.abc import Sequence

from checker.model.result import Result
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.templating import fill
from checker.output.terminal import Cell, Terminal
from checker.output.wording import Wording


def write(results: Sequence[Result], options: Options) -> str:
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
    head = ("slab", "verdict", "spans", "h", "spanning", "bars_x", "bars_y", "bending", "shear", "deflection")
    rows: list[list[Cell]] = [[words(f"report.{name}") for name in head]]
    for sheet in report.slabs:
        verdict = (words.term(sheet.verdict, "verdict"), sheet.verdict)
        gauges = [(gauge.text, "" if gauge.status == "pass" else gauge.status) for gauge in sheet.gauges]
        rows.append([sheet.name, verdict, sheet.spans, sheet.h, sheet.spanning, *sheet.bottom_bars, *gauges])
    return rows
