"""The report as a PDF, typeset by typst with its own fonts, so that every computer gives the same file."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from checker.model.errors import InputError, Position, Problem
from checker.model.resources import REPORTS
from checker.model.result import Result
from checker.model.words import Message
from checker.output.report import Report
from checker.output.report_options import Options, calendar_day
from checker.output.templating import fill, typst_string
from checker.output.wording import plain

# Short of the full length: with more slabs than the first, they go without drawings and passing checks;
# and with more than the second, those that pass are only in the summary.
MOST_IN_FULL = 40
MOST_SET_OUT = 200
# A table of more findings than this has their numbers as text.
_MOST_TYPESET = 60
# In characters of typst. The tags that screen readers use take much of the memory of a longer PDF.
_LONGEST_TAGGED = 500_000

# The line of source that a diagnostic quotes, as in "12 │ #image(...)".
_QUOTED_LINE = re.compile(r"^\s*\d+ │ (?:[╭│╰] )?(.*)$", re.MULTILINE)
_TEMPLATE_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}")


def write(results: Sequence[Result], options: Options) -> bytes:
    """The PDF of the one result. Raises InputError if typst is not installed or cannot typeset it."""
    (result,) = results
    return typeset(
        "pdf/report.typ.j2",
        result,
        options,
        abridged=len(result.slabs) > MOST_IN_FULL and not options.verbose,
        every_slab=len(result.slabs) <= MOST_SET_OUT or options.verbose,
        most_typeset=_MOST_TYPESET,
    )


def typeset(name: str, result: Result, options: Options, **context: object) -> bytes:
    """The PDF of a template, which is given the result's `report`. Raises InputError."""
    try:
        import typst
    except ImportError:
        raise InputError([Problem(Message("report.no_typst"))]) from None

    source = fill(
        name,
        options,
        report=Report(result, options),
        day=calendar_day(options.date_of(result)),
        string=lambda text: Markup(typst_string(plain(text))),
        **context,
    )
    is_tagged = len(source) <= _LONGEST_TAGGED
    # Typst reads files under its root alone: the user's templates, or ours.
    root = str(options.templates or REPORTS / "pdf")
    fonts: list[Any] = [root]
    try:
        pdf = typst.compile(
            source.encode("utf-8"),
            root=root,
            font_paths=fonts,
            ignore_system_fonts=True,
            pdf_tags=is_tagged,
        )
    except RuntimeError as error:
        # Older versions of typst give one text, with the cause on its first line.
        cause = getattr(error, "message", str(error)).partition("\n")[0]
        position = _origin(getattr(error, "diagnostic", str(error)), options.templates)
        key = "report.broken_template" if options.templates else "report.not_typeset"
        raise InputError([Problem(Message(key, cause=cause), position)]) from error
    assert isinstance(pdf, bytes)
    return pdf


def _origin(diagnostic: str, templates: Path | None) -> Position:
    """Where in the user's templates an error of typst lies.

    Typst sees only the filled-in text, so the line that it quotes is looked for in them.
    """
    if templates is None:
        return Position()
    folder = Path(templates, "pdf")
    for quoted in _QUOTED_LINE.findall(diagnostic):
        for path in sorted(folder.glob("*.j2")):
            lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
            for number, line in enumerate(lines, 1):
                if _could_give(line, quoted.strip()):
                    return Position(str(path), number)
    return Position(str(folder))


def _could_give(template_line: str, filled_line: str) -> bool:
    """Whether the filled line has the template line's literal parts, with anything in place of its tags."""
    literals = [part.strip() for part in _TEMPLATE_TAG.split(template_line)]
    pattern = ".*".join(map(re.escape, literals))
    return any(literals) and re.fullmatch(pattern, filled_line) is not None
