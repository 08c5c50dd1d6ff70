"""Two revisions of a design, or one design under several norms or methods."""

import json

from checker.comparison.columns import Columns
from checker.comparison.revision import Revision
from checker.comparison.view import columns_view, revision_view
from checker.output.options import Options
from checker.output.wording import Wording

__all__ = ["FORMATS", "Columns", "Revision", "render_comparison"]

FORMATS = {"text": ".txt", "json": ".json", "html": ".html", "md": ".md"}


def render_comparison(comparison: Revision | Columns, format: str, options: Options) -> str:
    if format == "json":
        return json.dumps(comparison.data(options.lang), allow_nan=False, separators=(",", ":")) + "\n"
    from checker.output.formats.html import fill_page
    from checker.output.templating import fill
    from checker.output.terminal import Terminal

    words = Wording(options.lang)
    view = (
        revision_view(comparison, words)
        if isinstance(comparison, Revision)
        else columns_view(comparison, words)
    )
    if format == "html":
        return fill_page("html/compare.html.j2", options, view=view)
    return fill(f"{format}/compare{FORMATS[format]}.j2", options, view=view, out=Terminal(options))
