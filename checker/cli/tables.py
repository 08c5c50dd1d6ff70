"""`lajecheck tables`: tables of moment coefficients, and span tables for joist slabs."""

from typing import Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.model.errors import refusal
from checker.model.terms import Lang
from checker.teaching.printed_tables import as_csv, as_json, as_text, method_named, printed_tables

_FORMATS = {"text": ".txt", "csv": ".csv", "json": ".json"}
_WIDEST_LEGEND = 80


def tables(
    method: Annotated[
        str, typer.Argument(metavar="marcus|plate|joist", help="tables.method", show_default=False)
    ],
    case: Annotated[str | None, option("--case", metavar="CASE", help="tables.case")] = None,
    poisson: Annotated[str | None, option("--poisson", metavar="NU", help="tables.poisson")] = None,
    position: Annotated[str | None, option("--position", metavar="WHERE", help="tables.position")] = None,
    live: Annotated[list[str] | None, option("--live", metavar="LOAD", help="tables.live")] = None,
    finishes: Annotated[str | None, option("--finishes", metavar="LOAD", help="tables.finishes")] = None,
    settings: Annotated[list[str] | None, option("--set", metavar="KEY=VALUE", help="tables.set")] = None,
    norm: flags.NormOption = None,
    rules: flags.RulesOption = None,
    format: Annotated[str | None, option("--format", metavar="FORMAT", help="tables.format")] = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> None:
    """Prints the moment coefficients of Marcus's method or of plate theory, or the spans of joists."""
    chosen = language(lang)
    format = saving.format_of(format, output, _FORMATS)
    name = method_named(method)
    if name == "joist":
        if (case, poisson, position) != (None, None, None):
            raise refusal("tables.not_for_joists")
        given = flags.pairs("--set", settings) | ({"finishes": finishes} if finishes else {})
        loads = [given | {"live": load} for load in live or ()] or [given]
        saving.deliver(_span_tables(loads, norm, rules or [], format, chosen), format, output)
        return
    if live or finishes or settings or norm or rules:
        raise refusal("tables.joists_only")
    found = printed_tables(name, case, poisson, position)
    if format == "json":
        content = as_json(name, found)
    elif format == "csv":
        content = as_csv(name, found, chosen)
    else:
        content = as_text(name, found, chosen, min(console.width(), _WIDEST_LEGEND))
    saving.deliver(content, format, output)


def _span_tables(
    loads: list[dict[str, str]], norm: str | None, rules: list[str], format: str, lang: Lang
) -> str:
    # Imported here, since the other tables need no rule packs.
    from checker.teaching import span_table_formats as formats
    from checker.teaching.span_tables import span_table

    found = [span_table(settings, flags.norm_of(norm), rules) for settings in loads]
    if format == "json":
        return formats.as_json(found, lang)
    if format == "csv":
        return formats.as_csv(found, lang)
    return formats.as_text(found, lang, min(console.width(), _WIDEST_LEGEND))
