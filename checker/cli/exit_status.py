"""The exit statuses, and errors as the user sees them."""

import os
from collections.abc import Iterable
from pathlib import Path

from checker.model.errors import InputError
from checker.model.terms import Lang, Verdict
from checker.model.words import Message

STATUS: dict[Verdict, int] = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
INTERRUPTED = 130
_BEST_TO_WORST = (STATUS["pass"], STATUS["incomplete"], STATUS["fail"], BAD_INPUT)


def worst_status(statuses: Iterable[int]) -> int:
    """The gravest of the statuses: bad input, then a failure, then an incomplete check."""
    return max(statuses, key=_BEST_TO_WORST.index, default=BAD_INPUT)


def explain(error: Exception, lang: Lang) -> str:
    """Bad input in its own words; anything else as a fault of the program, with where it arose."""
    if isinstance(error, InputError):
        return error.text(lang)
    import traceback

    if os.environ.get("LAJECHECK_DEBUG"):
        return "".join(traceback.format_exception(error))
    where = [
        f"{Path(frame.filename).name}:{frame.lineno}" for frame in traceback.extract_tb(error.__traceback__)
    ]
    return Message("cli.internal_error", error=f"{type(error).__name__}: {error}", where=where[-1:]).text(
        lang
    )
