"""What the host program offers to rules, and what it asks of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.model.terms import Lang
from checker.model.words import Words, catalogue

Value = float | str | bool


class Fact(NamedTuple):
    """A value that the host supplies to rules.

    It is a quantity shown in `unit` ("" is a pure number), or one of `members`, or, with neither, a flag.
    """

    name: str
    scopes: tuple[str, ...]
    unit: str | None = None
    members: tuple[str, ...] = ()
    symbol: str = ""
    meaning: Words | None = None
    # How each member is shown to people.
    labels: Mapping[str, Words] | None = None
    # An ordinary value of a length, in m, which tells the unit of a number that is written with none.
    usual: float | None = None


class Need(NamedTuple):
    """A let, function or table that the host reads from a book. A unit of None stands for a flag."""

    name: str
    unit: str | None
    # The unit of each argument that the host passes.
    parameters: tuple[str | None, ...] = ()
    # The scope that the host reads it in, whose facts alone it may use. None is the outermost.
    scope: str | None = None


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """Everything that packs and the host program know of each other."""

    # Each scope's parent, the outermost first. A fact is visible in its scopes and in their descendants.
    scopes: Mapping[str, str | None]
    facts: Sequence[Fact]
    # What a whole edition must define, unless the library's defaults do.
    needs: Sequence[Need] = ()
    # What an edition may lack. Each is checked like the others where it is defined.
    optional_needs: Sequence[Need] = ()
    # The facts whose names no pack may define; None is all. Any other gives way to a user's let.
    reserved_facts: frozenset[str] | None = None
    # The first and the second word that a rule's `category` line may have.
    categories: Sequence[str] = ()
    subjects: Sequence[str] = ()
    # The clauses that an earlier release listed as omitted, which a saved pack may still drop.
    retired_omissions: Sequence[str] = ()
    # The topic of the messages that put conditions on these facts into sentences.
    phrases: str = ""

    def phrase(self, key: str, lang: Lang) -> str:
        """The entry of that topic; empty if it has none."""
        entries = catalogue(self.phrases) if self.phrases else {}
        return entries[key][lang] if key in entries else ""

    @cached_property
    def by_name(self) -> dict[str, Fact]:
        """Each fact under its name."""
        return {fact.name: fact for fact in self.facts}

    @cached_property
    def signature(self) -> str:
        """A text that changes with anything that the checks of a book depend on."""
        facts = [(fact.name, fact.scopes, fact.unit, fact.members) for fact in self.facts]
        giving_way = [name for name in self.by_name if self.gives_way(name)]
        words = self.categories, self.subjects
        return repr((dict(self.scopes), facts, giving_way, self.needs, self.optional_needs, words))

    @cached_property
    def visible(self) -> dict[str, frozenset[str]]:
        """The names of the facts that each scope sees."""
        visible = {}
        for scope in self.scopes:
            lineage = [scope]
            while (parent := self.scopes[lineage[-1]]) is not None:
                lineage.append(parent)
            within = set(lineage)
            visible[scope] = frozenset(fact.name for fact in self.facts if not within.isdisjoint(fact.scopes))
        return visible

    def scope_of(self, need: Need) -> str:
        """The scope in which the host reads the value."""
        return need.scope or next(iter(self.scopes))

    def gives_way(self, name: str) -> bool:
        """Whether this is the name of a fact that a user's pack may still take for a let of its own."""
        return name in self.by_name and self.reserved_facts is not None and name not in self.reserved_facts
