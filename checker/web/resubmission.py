"""The page's comparison of its draft with a resubmitted file."""

from dataclasses import asdict

from checker.comparison import FORMATS, Revision, render_comparison
from checker.comparison.revision_tables import revision_view
from checker.output.report_options import Options
from checker.output.wording import Wording
from checker.reading import to_data
from checker.web.api import one_of
from checker.web.downloads import DraftFile, as_file
from checker.web.draft_history import GivenNumbers
from checker.web.drafts import CheckRequest, Draft
from checker.web.exchange import Order, Reply, as_json


class ComparisonRequest(CheckRequest):
    """The present draft and the resubmitted one, and the format of the report if one is wanted."""

    revised: Draft
    format: str | None = None


def compare(order: Order) -> Reply:
    """The comparison as a file; or its tables, with the numbers that the resubmitted draft goes on from."""
    asked = ComparisonRequest.model_validate_json(order.body)
    old, new = (
        asked.checked(DraftFile(draft, order.lang).design(), remedies=False)
        for draft in (asked.draft, asked.revised)
    )
    revision = Revision(old, new, to_data)
    if asked.format:
        return as_file(
            render_comparison(revision, one_of("format", asked.format, FORMATS), Options(order.lang))
        )
    numbers = GivenNumbers.of(revision.new.design.source.numbering)
    return as_json(
        {"view": asdict(revision_view(revision, Wording(order.lang))), "numbers": numbers.model_dump()}
    )
