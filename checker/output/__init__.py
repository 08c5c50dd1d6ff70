"""Results as reports. Each format's module is imported only when it is asked for."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from checker.model.errors import InputError, Problem
from checker.model.result import Result
from checker.model.terms import LANGS, Lang
from checker.model.words import Message
from checker.output.data import result_data
from checker.output.report_options import LENGTHS, Length, Options

__all__ = ["FORMATS", "MANY_FORMATS", "plan_svg", "render", "render_many", "result_data"]

FORMATS = {
    "text": ".txt",
    "json": ".json",
    "html": ".html",
    "md": ".md",
    "pdf": ".pdf",
    "xlsx": ".xlsx",
    "csv": ".csv",
    "junit": ".xml",
    "bcf": ".bcf",
    "dxf": ".dxf",
}
# The formats that can hold several results in one file.
MANY_FORMATS = ("text", "json", "md", "csv", "junit")


def render(
    result: Result,
    format: str,
    lang: Lang = "en",
    *,
    templates: Path | None = None,
    date: str | None = None,
    detail: Length = "normal",
    verbose: bool = False,
    colour: bool = False,
    width: int = 100,
) -> str | bytes:
    """The report on one result: bytes for pdf, xlsx and bcf, else text. `verbose` is `detail="full"`."""
    _require(format, tuple(FORMATS))
    return _write([result], format, Options(lang, templates, date, _length(detail, verbose), colour, width))


def render_many(
    results: Sequence[Result],
    format: str,
    lang: Lang = "en",
    *,
    templates: Path | None = None,
    date: str | None = None,
    detail: Length = "normal",
    verbose: bool = False,
    colour: bool = False,
    width: int = 100,
) -> str:
    """One report on several results, in one of MANY_FORMATS."""
    _require(format, MANY_FORMATS)
    return str(
        _write(results, format, Options(lang, templates, date, _length(detail, verbose), colour, width))
    )


def plan_svg(result: Result, lang: Lang = "en", floor: str | None = None) -> str:
    """The plan of one floor (the first, unless named), coloured by verdict."""
    # Imported here, so that a run which writes JSON loads no drawing code.
    from checker.output.drawing.placement import floors
    from checker.output.drawing.verdict_plan import draw_plan
    from checker.output.wording import Wording

    by_name = {drawn.name: drawn for drawn in floors(result)}
    if floor is None:
        floor = next(iter(by_name))
    return draw_plan(by_name[floor], Wording(lang))


def _require(value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError([Problem(Message("report.not_one_of", value=value, choices=choices))])


def _length(detail: Length, verbose: bool) -> Length:
    _require(detail, LENGTHS)
    return "full" if verbose else detail


def _write(results: Sequence[Result], format: str, options: Options) -> str | bytes:
    _require(options.lang, LANGS)
    report: str | bytes = import_module(f"checker.output.formats.{format}").write(results, options)
    return report
