"""The report as a PDF, typeset by typst with its own fonts, so that every computer gives the same file."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from checker.model.errors import InputError, Position, Problem
from checker.model.result import Result
from checker.model.words import Message
from checker.output.report import Report
from checker.output.report_options import Options, calendar_day
from checker.output.templating import fill, typst_string
from checker.output.wording import plain

# With more slabs than this, only those that do not pass get pages of their own, unless verbose.
MOST_IN_FULL = 40

# The line of source that a diagnostic quotes, as in "12 │ #image(...)".
_QUOTED_LINE = re.compile(r"^\s*\d+ │ (?:[╭│╰] )?(.*)$", re.MULTILINE)
_TEMPLATE_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}")


def write(results: Sequence[Result], options: Options) -> bytes:
    """The PDF of the one result. Raises InputError if typst is not installed or cannot typeset it."""
    try:
        import typst
    except ImportError:
        raise InputError([Problem(Message("report.no_typst"))]) from None

    (result,) = results
    source = fill(
        "pdf/report.typ.j2",
        options,
        report=Report(result, options),
        day=calendar_day(options.date_of(result)),
        abridged=len(result.slabs) > MOST_IN_FULL and not options.verbose,
        string=lambda text: Markup(typst_string(plain(text))),
    )
    # Typst reads files under its root alone: the user's templates, or nothing.
    with tempfile.TemporaryDirectory() as empty:
        root = str(options.templates or empty)
        fonts: list[Any] = [root]
        try:
            pdf = typst.compile(source.encode("utf-8"), root=root, font_paths=fonts, ignore_system_fonts=True)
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
