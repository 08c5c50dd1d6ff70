"""JUnit XML for continuous integration: a suite a slab, and a case a finding."""

from collections.abc import Sequence

from checker.model.result import Result
from checker.output.report import Report
from checker.output.report_options import Options
from checker.output.templating import fill


def write(results: Sequence[Result], options: Options) -> str:
    """One XML document for all the results."""
    return fill("junit/report.xml.j2", options, reports=[Report(result, options) for result in results])
