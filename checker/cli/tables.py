"""`lajecheck tables`: tables of moment coefficients."""

from typing import Annotated

import typer

from checker.cli import console, flags, saving
from checker.cli.flags import option
from checker.cli.user_language import language
from checker.teaching.printed_tables import as_csv, as_json, as_text, method_named, printed_tables

_FORMATS = {"text": ".txt", "csv": ".csv", "json": ".json"}
_WIDEST_LEGEND = 80


def tables(
    method: Annotated[str, typer.Argument(metavar="marcus|plate", help="tables.method", show_default=False)],
    case: Annotated[str | None, option("--case", metavar="CASE", help="tables.case")] = None,
    poisson: Annotated[str | None, option("--poisson", metavar="NU", help="tables.poisson")] = None,
    position: Annotated[str | None, option("--position", metavar="WHERE", help="tables.position")] = None,
    format: Annotated[str | None, option("--format", metavar="FORMAT", help="tables.format")] = None,
    output: flags.OutputOption = None,
    lang: flags.LangOption = None,
) -> None:
    """Prints the moment coefficients of Marcus's method or of plate theory."""
    chosen = language(lang)
    format = saving.format_of(format, output, _FORMATS)
    name = method_named(method)
    found = printed_tables(name, case, poisson, position)
    if format == "json":
        content = as_json(name, found)
    elif format == "csv":
        content = as_csv(name, found, chosen)
    else:
        content = as_text(name, found, chosen, min(console.width(), _WIDEST_LEGEND))
    saving.deliver(content, format, output)
