"""Two revisions of a design, or one design under several norms or methods."""

import json

from checker.comparison.presentation import ComparisonView
from checker.comparison.revision import Revision
from checker.comparison.revision_tables import revision_view
from checker.comparison.variants import Variants
from checker.comparison.variants_tables import variants_view
from checker.output import data
from checker.output.report_options import Options
from checker.output.wording import Wording

__all__ = ["FORMATS", "Revision", "Variants", "render_comparison"]

FORMATS = {"text": ".txt", "json": ".json", "html": ".html", "md": ".md", "pdf": ".pdf"}


def render_comparison(comparison: Revision | Variants, format: str, options: Options) -> str | bytes:
    """The report on a comparison, in one of FORMATS: bytes for pdf, else text."""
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
    if format == "pdf":
        return _pdf(comparison, view, options)
    if format == "html":
        return fill_page("html/compare.html.j2", options, view=view)
    return fill(f"{format}/compare{FORMATS[format]}.j2", options, view=view, out=Terminal(options))


def _pdf(comparison: Revision | Variants, view: ComparisonView, options: Options) -> bytes:
    from checker.output.formats.pdf import typeset
    from checker.output.report_head import hashes_of

    results = [comparison.old, comparison.new] if isinstance(comparison, Revision) else comparison.results
    pairs = dict.fromkeys(pair for result in results for pair in hashes_of(result))
    packs = {pack.id for result in results for pack in data.packs(result)}
    hashes = sorted(pairs, key=lambda pair: pair[0] in packs)
    norms = ", ".join(dict.fromkeys(result.norm.title for result in results))
    return typeset("pdf/compare.typ.j2", results[-1], options, view=view, hashes=hashes, norms=norms)
