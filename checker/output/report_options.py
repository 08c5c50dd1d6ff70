"""What the user chose for a report, and what dates and identifies it."""

import datetime
import os
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, get_args

from checker.model.errors import InputError, Problem
from checker.model.result import Result
from checker.model.terms import Lang
from checker.model.words import Message

Length = Literal["brief", "normal", "full"]
LENGTHS: tuple[Length, ...] = get_args(Length)


@dataclass(frozen=True, slots=True)
class Options:
    """The language, templates, date, length and look of a report."""

    lang: Lang = "en"
    templates: Path | None = None
    date: str | None = None
    detail: Length = "normal"
    colour: bool = False
    width: int = 100

    @property
    def verbose(self) -> bool:
        """Whether the report has everything."""
        return self.detail == "full"

    def date_of(self, result: Result) -> str:
        """The report's date: the one stated, as it was written; else SOURCE_DATE_EPOCH's; else today's."""
        if stated := self.date or result.design.review.date:
            return stated
        if epoch := os.environ.get("SOURCE_DATE_EPOCH"):
            try:
                return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date().isoformat()
            except (ValueError, OverflowError, OSError):
                raise InputError([Problem(Message("report.bad_epoch", value=epoch))]) from None
        return datetime.date.today().isoformat()


def calendar_day(date: str) -> datetime.datetime | None:
    """The day that the text names, if it is written 2026-03-31 or 31/03/2026."""
    for pattern in ("%Y-%m-%d", "%d/%m/%Y"):
        try:
            return datetime.datetime.strptime(date, pattern)
        except ValueError:
            continue
    return None


@cache
def version() -> str:
    """The installed version of LajeCheck."""
    # Slow to import, so it waits until a report asks.
    from importlib import metadata

    return metadata.version("lajecheck")
