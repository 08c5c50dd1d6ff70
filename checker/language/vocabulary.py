"""What the host program offers to rules, and what it asks of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.model.words import Words

Value = float | str | bool


class Fact(NamedTuple):
    """A quantity shown in `unit` ("" is a pure number), one of `members`, or with neither a flag."""

    name: str
    scopes: tuple[str, ...]
    unit: str | None = None
    members: tuple[str, ...] = ()
    symbol: str = ""
    meaning: Words | None = None
    # How each member is shown to people.
    labels: Mapping[str, Words] | None = None


class Need(NamedTuple):
    """A let, function or table that the host will ask for. None stands for a flag."""

    name: str
    unit: str | None
    parameters: tuple[str | None, ...] = ()


@dataclass(frozen=True, eq=False)
class Vocabulary:
    # Each scope's parent. A fact is visible in its scopes and in their descendants.
    scopes: Mapping[str, str | None]
    facts: Sequence[Fact]
    needs: Sequence[Need] = ()
    # The first and the second word that a rule's `category` line may have.
    categories: Sequence[str] = ()
    subjects: Sequence[str] = ()

    @cached_property
    def by_name(self) -> dict[str, Fact]:
        return {fact.name: fact for fact in self.facts}

    @property
    def signature(self) -> str:
        """All that decides whether a pack loads."""
        facts = [(fact.name, fact.scopes, fact.unit, fact.members) for fact in self.facts]
        return repr((dict(self.scopes), facts))

    @cached_property
    def visible(self) -> dict[str, frozenset[str]]:
        """The names of the facts that each scope sees."""
        visible = {}
        for scope in self.scopes:
            lineage = [scope]
            while (parent := self.scopes[lineage[-1]]) is not None:
                lineage.append(parent)
            within = set(lineage)
            visible[scope] = frozenset(f.name for f in self.facts if not within.isdisjoint(f.scopes))
        return visible
