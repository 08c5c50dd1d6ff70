"""The values that rules are judged on."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from checker.language.arithmetic import undefined
from checker.language.checking.names import Definition, Names
from checker.language.evaluation.table_lookup import code_of
from checker.language.vocabulary import Value
from checker.model.errors import Missing
from checker.model.terms import Lang
from checker.model.words import Words
from checker.model.working import Notation, Step

# Stores a value without forgetting the computed lets, as Facts.__setitem__ would.
_remember = dict.__setitem__


class Origin(Protocol):
    """Whatever supplied some facts, and can say how it came by them."""

    def traced(
        self, steps: Sequence[Step], facts: "Facts", notation: Notation, lang: Lang, digits: int
    ) -> list[Step]:
        """A rule's steps, with each supplied value after the steps that led to it."""


class Facts(dict[str, Any]):
    """One scope's values. Indexing also finds the parents' values and computes lets, or raises Missing.

    `in` and `get` see only what this scope holds itself; `optional` is the lookup that cannot raise.
    A finding prints its working from these values on request, so they must not change after judging.
    """

    __slots__ = ("_computed", "_failures", "default_reason", "names", "origin", "parent", "reasons", "scope")

    def __init__(
        self,
        names: Names,
        scope: str,
        values: Mapping[str, Value | None],
        parent: "Facts | None" = None,
        reasons: Mapping[str, Words] | None = None,
        default_reason: Words | None = None,
    ) -> None:
        dict.__init__(self, values)
        for name, value in values.items():
            if value is None:
                del self[name]
        self.names = names
        self.scope = scope
        self.parent = parent
        self.reasons = reasons
        self.default_reason = default_reason
        self.origin: Origin | None = None
        # The lets computed here, and the reasons of those that have no value. A large floor keeps them all.
        self._computed: list[str] = []
        self._failures: dict[str, Words] | None = None

    def __missing__(self, name: str) -> Any:
        definitions = self.names.definitions
        if name in definitions:
            return self._let(definitions[name])
        outer = self.parent
        while outer is not None:
            if name in outer:
                return outer[name]
            outer = outer.parent
        raise Missing(self._reason(name))

    def __setitem__(self, name: str, value: Any) -> None:
        self.update({name: value})

    def update(self, values: Mapping[str, Any]) -> None:  # type: ignore[override]
        """Adds or changes values, and forgets the lets that were computed here without them."""
        for name in self._computed:
            self.pop(name, None)
        self._computed.clear()
        self._failures = None
        for name, value in values.items():
            if value is None:
                self.pop(name, None)
            else:
                _remember(self, name, value)

    def shrink(self) -> None:
        """Frees the lets that were computed here. Any that is asked for is computed again."""
        self.update({})
        supplied = dict(self.items())
        # A dict keeps its size until it is emptied.
        self.clear()
        dict.update(self, supplied)

    def _let(self, definition: Definition) -> Any:
        """A let's value, computed once, in the outermost scope that has all that it reads."""
        name = definition.name
        parent = self.parent
        if (
            parent is not None
            and parent.scope in definition.scopes
            and self.keys().isdisjoint(definition.reach)
        ):
            return parent[name]
        if self._failures and (reason := self._failures.get(name)):
            raise Missing(reason)
        if parent is not None and (holder := parent.supplier(name)) is not None:
            return holder[name]
        if definition.parameters:
            raise TypeError(f"{name} takes arguments: use call()")
        try:
            value = (definition.code or code_of(definition, self.names))(self, ())
            # Only NaN differs from itself, and a value need not be a float.
            if value != value:
                raise undefined()
        except Missing as missing:
            self._failures = self._failures or {}
            self._failures[name] = missing.reason
            raise
        self._computed.append(name)
        _remember(self, name, value)
        return value

    def call(self, name: str, *arguments: Value) -> Any:
        """The value of a function or a table."""
        definition = self.names.definitions.get(name)
        if definition is None:
            raise Missing(self._reason(name))
        if not definition.parameters and not arguments:
            return self[name]
        value = (definition.code or code_of(definition, self.names))(self, arguments)
        if value != value:
            raise undefined()
        return value

    def optional(self, name: str) -> Any:
        """The value of a fact or a let; None if it has none."""
        try:
            return self[name]
        except Missing:
            return None

    def supplier(self, name: str) -> "Facts | None":
        """The nearest scope that was handed this value, as opposed to computing it."""
        facts: Facts | None = self
        while facts is not None and (name not in facts or name in facts._computed):
            facts = facts.parent
        return facts

    def _reason(self, name: str) -> Words:
        facts: Facts | None = self
        default = None
        while facts is not None:
            if facts.reasons and name in facts.reasons:
                return facts.reasons[name]
            default = default or facts.default_reason
            facts = facts.parent
        return default if default and name in self.names.facts else self.names.absence(name)
