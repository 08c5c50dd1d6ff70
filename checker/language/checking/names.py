"""What each name in a book stands for."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

from checker.language.parsing.declarations import DEMANDS, Declaration, Declared
from checker.language.syntax import SyntaxNode, is_unit, say
from checker.language.types import ANY, NUMBER, Type, quantity_in, type_of_fact
from checker.language.vocabulary import Value, Vocabulary
from checker.model.terms import Lang
from checker.model.units import unit
from checker.model.words import Text, Words

# Compiled code takes the facts, and the arguments of the function that it is in.
Code = Callable[[Any, tuple[Any, ...]], Any]
Parameters = dict[str, Type]


class Definition(Declared):
    """A let, a function or a table. Loading fills in its type and what it reaches."""

    type: Type = ANY
    # The scopes that see every fact that it reads.
    scopes: frozenset[str] = frozenset()
    # Compiled on first use.
    code: Code | None = None

    def __init__(self, declaration: Declaration) -> None:
        super().__init__(declaration)
        written = declaration.head.child("parameters")
        self.parameter_nodes = written.args if written else ()
        self.parameters: Parameters = {node.text: ANY for node in self.parameter_nodes}

    @property
    def body(self) -> SyntaxNode:
        """A let's formula."""
        return self.declaration.head.args[-1]

    @property
    def interpolated(self) -> bool:
        """Whether it is a table that draws straight lines between its rows."""
        return self.declaration.head.child("interpolated") is not None

    @property
    def title(self) -> Text:
        """The words of its `title` line."""
        return self._words("title")

    @property
    def symbol(self) -> str:
        """Its `symbol`, or its name if it has none."""
        return self._string("symbol") or self.name

    @property
    def unit(self) -> str | None:
        """The display unit; None for a flag or a choice."""
        return self.type.shown_in if self.type.kind in ("quantity", "zero") else None


class DeclaredRule(Declared):
    """A rule as it is written, which is all that loading needs in order to check it."""

    # Whether it, or any let or table that it reaches, is unconfirmed.
    rests_on_unconfirmed = False

    def __init__(self, declaration: Declaration) -> None:
        super().__init__(declaration)
        self.id = self.name
        self.optional = "optional" in declaration.attributes
        category_line = declaration.attributes.get("category", SyntaxNode("category"))
        words = [word.text for word in category_line.args]
        self.category = words[0] if words else None
        self.subject = words[1] if len(words) > 1 else None
        for_line = next((line for line in declaration.logic if line.kind == "scope"), SyntaxNode("scope"))
        self.scope = for_line.text
        self.where_node = for_line.args[0] if for_line.args else None
        self.demand_lines = [line for line in declaration.logic if line.kind in DEMANDS]

    @cached_property
    def title(self) -> Text:
        """Its title, or its id if it has none."""
        title = self._words("title")
        return title if title.text("en") else Text(self.id)


class Names:
    """A book's facts and definitions. A name is a parameter, else one of these, else pi or a unit."""

    def __init__(self, vocabulary: Vocabulary, definitions: dict[str, Definition]) -> None:
        self.vocabulary = vocabulary
        self.facts = vocabulary.by_name
        self.definitions = definitions
        self._absences: dict[str, Words] = {}
        # What each rule and each definition can reach, a definition's own name included.
        self.reaches: list[frozenset[str]] = []
        self.rules: list[DeclaredRule] = []

    def __contains__(self, name: str) -> bool:
        return name in self.facts or name in self.definitions

    @cached_property
    def _unconfirmed(self) -> frozenset[str]:
        return frozenset(name for name, definition in self.definitions.items() if definition.unconfirmed)

    def note_reach(self, owner: Definition | DeclaredRule, reach: frozenset[str]) -> None:
        """Notes on a definition or a rule all that it can reach, and what follows from that."""
        owner.reach = reach
        self.reaches.append(reach | {owner.name} if isinstance(owner, Definition) else reach)
        owner.reads = frozenset(self.facts.keys() & reach)
        if isinstance(owner, Definition):
            visible = self.vocabulary.visible
            owner.scopes = frozenset(scope for scope, seen in visible.items() if owner.reads <= seen)
        else:
            self.rules.append(owner)
            owner.rests_on_unconfirmed = owner.unconfirmed or not self._unconfirmed.isdisjoint(reach)

    def value_type(self, name: str) -> Type | None:
        """The type of a fact, or of a let that takes no arguments."""
        if fact := self.facts.get(name):
            return type_of_fact(fact)
        definition = self.definitions.get(name)
        return definition.type if definition and not definition.parameters else None

    def absence(self, name: str) -> Words:
        """The words that say that the name has no value."""
        if name not in self.facts:
            return say("not_defined", name=name)
        if name not in self._absences:
            self._absences[name] = say("not_given", what=self.facts[name].meaning or name)
        return self._absences[name]

    def symbol(self, name: str) -> str:
        """The symbol of a fact or a definition, or its name if it has none."""
        known = self.facts.get(name) or self.definitions.get(name)
        return (known and known.symbol) or name

    def meaning(self, name: str, lang: Lang) -> str:
        """A fact's meaning or a definition's title; empty if it has none."""
        words = self.facts[name].meaning if name in self.facts else self.definitions[name].title
        return words.text(lang) if words else ""


def constant_type(name: str) -> Type | None:
    """The type of pi or of a unit; None for any other name."""
    if name == "pi":
        return NUMBER
    return quantity_in(name) if is_unit(name) else None


def constant_value(name: str) -> Value:
    """Pi, a unit, or a member that is passed to a table by its name."""
    if name == "pi":
        return math.pi
    return unit(name).factor if is_unit(name) else name
