"""The design that the page holds: the keys of a design file, with the values as they were typed."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import TypeVar

from pydantic import BaseModel

from checker.language import PackText
from checker.model.design import Design
from checker.model.errors import InputError, Problem
from checker.model.memory import Memory
from checker.model.provenance import SheetEntry
from checker.model.result import Result
from checker.model.terms import Lang
from checker.model.words import Message, Text, Words
from checker.pipeline import assess
from checker.reading import from_data
from checker.reading.editing.comments import without_comments
from checker.reading.guesses import cause_of
from checker.web.draft_history import GivenNumbers, OpenedFile
from checker.web.exchange import Data, file_path
from checker.web.pack_choice import PACK_NAME, is_an_edition

T = TypeVar("T")

# In a file, these are told from each other by their lines.
_NAMELESS = ("reading.under_key", "reading.unknown_key")

# The steps of this worker's last check.
_CHECKED = Memory()
# Choosing another slab or opening a check asks about the same design again.
_last_result: dict[tuple[str, bool], Result] = {}


class Draft(BaseModel):
    """A design being edited on the page, which may not be valid yet."""

    design: Data
    # Of the file that it was opened from.
    name: str = ""
    # What reading that file left out or took for granted, which the design no longer shows.
    notes: list[Text] = []
    # What became of each column of that file, if it was a spreadsheet.
    entries: list[SheetEntry] = []
    opened: OpenedFile | None = None
    # Those of the revisions that it was compared with.
    numbers: GivenNumbers = GivenNumbers()
    # By an import's doubt, the key of a slab that it is about.
    doubted: dict[str, str] = {}
    # Whether some of its bars were unknown. They then keep their table, and are not designed unasked.
    lists_bars: bool = False

    def slab_name(self, index: int) -> str:
        """The slab's id, or its number while it has none."""
        slabs = self.design.get("slabs")
        stated = slabs[index].get("id") if isinstance(slabs, list) else None
        return stated if stated and isinstance(stated, str) else f"#{index + 1}"

    def read(self) -> Design:
        """The design that it states. Raises InputError."""
        return self.noted(from_data(without_comments(self.design)))

    def noted(self, design: Design) -> Design:
        """The design with the notes on the file that the draft came from."""
        notes = (*self.notes, *design.source.notes)
        source = replace(
            design.source, notes=notes, entries=tuple(self.entries), numbering=self.numbers.numbering
        )
        return design.model_copy(update={"source": source})


class CheckRequest(BaseModel):
    """A draft, and how it is to be checked."""

    draft: Draft
    strict: bool = False
    # The text of a pack to lay over the norm.
    pack: str | None = None

    def with_packs(self, action: Callable[[PackText | None, list[PackText]], T]) -> T:
        """Calls `action` with a norm and the packs to lay over it, as `check` takes them."""
        rules = [] if self.pack is None else [PackText(PACK_NAME, self.pack)]
        try:
            return action(None, rules)
        except InputError as error:
            if not is_an_edition(error):
                raise
        return action(rules[0], [])

    def checked(self, design: Design, remedies: bool) -> Result:
        """The design's result under this request's pack and strictness."""
        return self.with_packs(partial(assess, design, strict=self.strict, remedies=remedies))

    def result(self, remedies: bool = False) -> Result:
        """The draft's result. Without remedies, only what differs from the last draft is worked out."""
        asked = self.model_dump_json(include=set(CheckRequest.model_fields)), remedies
        if asked not in _last_result:
            # An earlier result shares its parts with the memory, which the next check changes.
            _last_result.clear()
            design = self.draft.read()
            with nullcontext() if remedies else _CHECKED.in_use():
                _last_result[asked] = self.checked(design, remedies)
        return _last_result[asked]


def problem_data(problem: Problem, draft: Draft, lang: Lang) -> Data:
    """A problem as the page shows it.

    `brief` is for beside its field, where the slab and the key go without saying.
    """
    path = file_path(problem)
    message = problem.message
    cause = cause_of(message)
    key = cause.key if isinstance(cause, Message) else ""
    if key == "reading.missing_key":
        cause = Message("web.required")
    elif key == "reading.missing_everywhere" and isinstance(cause, Message):
        names = {name: cause.arguments[name] for name in ("key", "pt")}
        message = Message("web.missing_everywhere", **names)
        cause = Message("web.required")
    elif key == "assessment.no_norm":
        path = ["norm"]
        message = Message("web.choose_norm")
        cause = Message("web.required")
    elif isinstance(message, Message) and message.key in _NAMELESS and path[:1] == ["slabs"] and path[2:]:
        message = Message("reading.in_slab", slab=draft.slab_name(int(path[1])), problem=message)
    text = Problem(message, problem.position).text(lang).partition("\n")[0]
    return {
        "path": path,
        "text": text,
        "brief": cause.text(lang),
        "in_pack": problem.position.file == PACK_NAME,
    }


def has_unknown_parts(design: Design) -> bool:
    """Whether any bars, truss or ribs were submitted but not entered."""
    in_columns = (column.bars.values() for column in design.columns if isinstance(column.bars, dict))
    return any(slab.has_unknown_parts for slab in design.slabs) or any(
        "unknown" in bars for bars in in_columns
    )


def in_both_languages(words: Words) -> Text:
    """The words as plain texts, which the page can send back."""
    return Text(words.text("en"), words.text("pt"))
