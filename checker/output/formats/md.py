"""The report in Markdown."""

from collections.abc import Sequence

from checker.model.result import Result
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.templating import fill


def write(results: Sequence[Result], options: Options) -> str:
    """The results' reports, one after another."""
    return "\n".join(fill("md/report.md.j2", options, report=Report(result, options)) for result in results)
