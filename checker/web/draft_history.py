"""What a draft remembers of its past: the file as it was opened, and the numbers of earlier reports."""

import json
from collections.abc import Iterable
from functools import lru_cache
from typing import Annotated

from pydantic import BaseModel, Field, JsonValue

from checker.model.design import Design
from checker.model.errors import InputError
from checker.model.history import Difference, Edit, FindingPlace, Numbering, OpenFailure, Original
from checker.reading import from_data, to_data
from checker.reading.differences import differences, in_sequence
from checker.reading.editing.comments import without_comments
from checker.reading.key_labels import edit_of
from checker.web.exchange import Data

# A `Difference`, as JSON holds it.
Row = tuple[str, str, tuple[str | int, ...], JsonValue, JsonValue]


class EarlierFile(BaseModel):
    """The file that an opened file says it was edited from."""

    name: str
    sha256: str
    edits: list[Row]
    is_whole: bool


class OpenedFile(BaseModel):
    """The file that a draft came from, as it was when it was opened."""

    sha256: str
    # The draft's design at that time, as JSON: the page copies the draft at every edit.
    design: str
    supplied: list[Row] = []
    earlier: EarlierFile | None = None

    @classmethod
    def of(cls, data: Data, sha256: str, design: Design | None, original: Original | None) -> "OpenedFile":
        """The file that gave the data. `design` is None if it has bad values."""
        earlier = original and {**original._asdict(), "edits": _rows(original.edits)}
        supplied = _rows(design.source.supplied) if design else []
        stated = json.dumps(without_comments(data))
        return cls.model_validate(
            {"sha256": sha256, "design": stated, "supplied": supplied, "earlier": earlier}
        )

    def changes(self, data: Data) -> list[Difference]:
        """How a draft's data differ from the file's: by what they mean, or as typed if either is unreadable.

        The names of who signs are no part of the design.
        """
        old, new = json.loads(self.design), without_comments(data)
        if old == new:
            return []
        try:
            old, new = to_data(from_data(old)), to_data(from_data(new))
        except InputError:
            new = dict(new)
        return differences(old | {"review": None}, new | {"review": None})

    def original(self, name: str, changes: list[Difference]) -> Original | None:
        """The first file that the draft was edited from, with all the edits since; None without any."""
        first = self.earlier or EarlierFile(name=name, sha256=self.sha256, edits=[], is_whole=True)
        edits = in_sequence([Difference(*row) for row in first.edits], changes)
        if first.is_whole and not edits:
            return None
        return Original(first.name, first.sha256, tuple(map(edit_of, edits)), first.is_whole)

    def edited_from(self, name: str, design: Design) -> str | None:
        """The name of the first file, if the design is no longer that file's. Quick enough for every edit."""
        if _meaning_of(self.design) == _meaning(design):
            original = self.original(name, [])
            return original.name if original else None
        return self.earlier.name if self.earlier else name

    @property
    def supplied_edits(self) -> tuple[Edit, ...]:
        """The values that the user gave when it was opened."""
        return tuple(edit_of(Difference(*row)) for row in self.supplied)


def _meaning(design: Design) -> dict[str, object]:
    return {key: value for key, value in design if key not in ("source", "review")}


@lru_cache(maxsize=1)
def _meaning_of(stated: str) -> dict[str, object] | None:
    try:
        return _meaning(from_data(json.loads(stated)))
    except InputError:
        return None


class GivenNumbers(BaseModel):
    """A `Numbering`, as JSON holds it."""

    files: tuple[str, ...] = ()
    numbers: list[tuple[FindingPlace, Annotated[tuple[int, ...], Field(min_length=1)]]] = []
    open: list[tuple[FindingPlace, OpenFailure]] = []
    designs: list[tuple[int, Data]] = []

    @classmethod
    def of(cls, numbering: Numbering) -> "GivenNumbers":
        """The numbering in this form."""
        return cls(
            files=numbering.files,
            numbers=list(numbering.numbers.items()),
            open=list(numbering.open.items()),
            designs=[(revision, to_data(design)) for revision, design in numbering.designs.items()],
        )

    @property
    def numbering(self) -> Numbering:
        """The numbering that it holds."""
        designs = {revision: from_data(data) for revision, data in self.designs}
        still_open = {place: failure for place, failure in self.open if failure.revision in designs}
        return Numbering(self.files, dict(self.numbers), still_open, designs)


def _rows(edits: Iterable[Edit]) -> list[tuple[object, ...]]:
    return [tuple(edit.difference) for edit in edits]
