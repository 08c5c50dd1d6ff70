"""Two revisions of a design, or one design under several norms or methods."""

import json

from checker.comparison.presentation import revision_view, variants_view
from checker.comparison.revision import Revision
from checker.comparison.variants import Variants
from checker.output.report_options import Options
from checker.output.wording import Wording

__all__ = ["FORMATS", "Revision", "Variants", "render_comparison"]

FORMATS = {"text": ".txt", "json": ".json", "html": ".html", "md": ".md"}


def render_comparison(comparison: Revision | Variants, format: str, options: Options) -> str:
    """The report on a comparison, in one of FORMATS."""
    if format == "json":
        return json.dumps(comparison.data(options.lang), allow_nan=False, separators=(",", ":")) + "\n"
    # Imported here, since JSON does without jinja2.
    from checker.output.formats.html import fill_page
    from checker.output.templating import fill
    from checker.output.terminal import Terminal

    words = Wording(options.lang)
    if isinstance(comparison, Revision):
        view = revision_view(comparison, words)
    else:
        view = variants_view(comparison, words)
    if format == "html":
        return fill_page("html/compare.html.j2", options, view=view)
    return fill(f"{format}/compare{FORMATS[format]}.j2", options, view=view, out=Terminal(options))
