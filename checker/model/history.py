"""What lies behind a design: the file that it was edited from, and the reports on its earlier revisions."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from checker.model.errors import KeyPath
from checker.model.words import Text


class Difference(NamedTuple):
    """A value that differs between two designs, in a design file's keys and bare units."""

    # Both are empty for a value of the design as a whole.
    floor: str
    slab: str
    # Empty where the whole slab came or went. A column or beam is named by its id, other items by number.
    key: KeyPath
    old: object
    new: object


class Edit(NamedTuple):
    """A difference, with its key and its two values in words."""

    difference: Difference
    label: Text
    before: Text
    after: Text


class Original(NamedTuple):
    """The file that a design was edited from, and how the design differs from it."""

    name: str
    sha256: str
    edits: tuple[Edit, ...]
    # False where there may be more edits than these.
    is_whole: bool = True


class FindingPlace(NamedTuple):
    """What identifies a finding from one revision to the next."""

    floor: str
    slab: str
    rule: str
    place: str | None


class OpenFailure(NamedTuple):
    """What later revisions must know of a failure, to tell whether they resolve it."""

    title: Text
    category: str | None
    # The revision that it first failed in, by its index in `Numbering.files`.
    revision: int
    # The places whose bars the program had chosen, and "h" if it had chosen the thickness.
    designed: tuple[str, ...]
    # The titles of the norm and of the loads norm that it failed under.
    norms: tuple[str, ...] = ()
    # Its slab's south-west corner on the plan, and then the north-east one. None if it had no position.
    box: tuple[float, float, float, float] | None = None
    # The second word of its rule's category, and the rules of both words that applied at its place.
    subject: str | None = None
    kindred: tuple[str, ...] = ()


class Numbering(NamedTuple):
    """The numbers that the reports on some revisions gave to their non-conformities."""

    # The revisions' files, oldest first.
    files: tuple[str, ...] = ()
    # A rule may fail more than once at one place.
    numbers: Mapping[FindingPlace, tuple[int, ...]] = {}
    # The failures that the last of those revisions had, or had left pending.
    open: Mapping[FindingPlace, OpenFailure] = {}
    # The `Design` that each of those failures was found in, by revision. That module imports this one.
    designs: Mapping[int, Any] = {}

    @property
    def last(self) -> int:
        """The highest number that has been given; 0 if none has."""
        return max(map(max, self.numbers.values()), default=0)
