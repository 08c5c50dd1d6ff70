"""The symbol of each name. A pack need not give one, and no two values of one working share one."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.language.checking.names import Definition, Names, Parameters
from checker.language.notation import PlainWriter, is_symbol, symbol_parts
from checker.language.syntax import SyntaxNode, say
from checker.language.types import ANY, Type
from checker.model.terms import Lang
from checker.model.units import unit

_LONGEST_TITLE = 44
_SHORTEST_WORD = 4
# Spellings that Portuguese does not have.
_FOREIGN = re.compile(r"[kwy]|th|sh|gh|ph|ee|oo|([bcdfglmnpt])\1|^s[cptl]|[bcdfghnpt]s?$")
# Parts of the facts' names that are Portuguese too, or that are symbols.
_SHARED = frozenset(
    ("base", "total", "area", "material", "face", "capital", "extra", "fck", "rho", "req", "min", "max")
)
_BOUNDS = {">=": "min", ">": "min", "<=": "max", "<": "max"}
_LETTERS = {
    unit(name).dimension: letter
    for name, letter in {"m": "l", "m2": "A", "kN": "F", "kN/m": "p", "MPa": "σ", "s": "t"}.items()
}


class Written(NamedTuple):
    """What a name is called: a symbol, with `_` before its subscript, or else words."""

    text: str
    is_symbol: bool = True

    def by(self, writer: PlainWriter) -> str:
        """The same in the writer's notation."""
        return writer.symbol(self.text) if self.is_symbol else writer.label(self.text)


def uncapitalised(title: str) -> str:
    """A title as part of a sentence. Initials such as NBR keep their case."""
    return title[0].lower() + title[1:] if re.match(r"[A-ZÀ-Ý](?:[a-zà-ÿ]| \w\w)", title) else title


def own_title(definition: Definition, lang: Lang) -> str:
    """The definition's title as part of a sentence; empty if it has none in this language."""
    return uncapitalised(definition.title.pt if lang == "pt" else definition.title.en)


def _leaves(node: SyntaxNode) -> Iterator[SyntaxNode]:
    if node.kind != "if":
        yield node
        return
    for branch in node.args[1:]:
        yield from _leaves(branch)


class Symbols:
    """What one book's names are called in one language."""

    def __init__(self, names: Names, lang: Lang) -> None:
        self._names = names
        self._lang: Lang = lang
        self._written: dict[str, Written] = {}

    def of(self, name: str) -> Written:
        """A fact, a let or a table. One whose symbol is taken by a value used beside it gets a prime."""
        if name not in self._written:
            own = self._unprimed[name]
            primes = len(self.rivals(name)) if own.is_symbol else 0
            base, subscript = symbol_parts(own.text)
            primed = Written(f"{base}{'′' * primes}_{subscript}".rstrip("_"))
            self._written[name] = primed if primes else own
        return self._written[name]

    def meaning(self, name: str) -> str:
        """What to say beside the symbol: nothing where words stand for it, and something for a stand-in."""
        meaning = self._names.meaning(name, self._lang)
        if meaning.lower() == self.of(name).text.lower():
            return ""
        return meaning or ("" if self._stated(name) else say("own_value").text(self._lang))

    def rivals(self, name: str) -> list[str]:
        """The earlier names with its symbol that some rule or let uses together with it."""
        alike = self._by_symbol[symbol_parts(self._unprimed[name].text)]
        rivals = []
        for other in alike[: alike.index(name)]:
            if self._is_called(name) != self._is_called(other):
                continue
            if self._passes_on(name, other) or self._passes_on(other, name):
                continue
            if any(name in reach and other in reach for reach in self._names.reaches):
                rivals.append(other)
        return rivals

    def of_parameter(self, name: str, parameters: Parameters) -> Written:
        """A parameter, which goes by the fact or let of its name and type if there is one."""
        kind = parameters[name]
        if self._names.value_type(name) == kind:
            return self.of(name)
        symbol, meaning = self.about_parameter(name, kind)
        if symbol or meaning:
            return Written(symbol or meaning, bool(symbol))
        return self._from_name(name) or self._numbered(name, kind, list(parameters).index(name) + 1)

    def about_parameter(self, name: str, kind: Type) -> tuple[str, str]:
        """The symbol and the meaning that the vocabulary has for a parameter of this name, or nothing."""
        phrase = self._names.vocabulary.phrase(f"parameter_{name}", self._lang)
        symbol, _, meaning = phrase.rpartition(": ")
        # An entry with no symbol is a flag's sentence.
        return (symbol, meaning) if bool(symbol) == (kind.kind != "flag") else ("", "")

    @cached_property
    def _unprimed(self) -> dict[str, Written]:
        names = self._names
        stated = {name: self._stated(name) for name in (*names.facts, *names.definitions)}
        taken = {symbol_parts(each.text) for each in stated.values() if each}
        counts: Counter[str] = Counter()
        found = {}
        for name, written in stated.items():
            kind = names.definitions[name].type if name in names.definitions else ANY
            written = written or self._as_limit(name, stated)
            while written is None:
                series = self._numbered(name, kind, 0).text
                counts[series] += 1
                candidate = self._numbered(name, kind, counts[series])
                written = None if symbol_parts(candidate.text) in taken else candidate
            found[name] = written
        return found

    @cached_property
    def _by_symbol(self) -> dict[tuple[str, str], list[str]]:
        alike: dict[tuple[str, str], list[str]] = {}
        for name, written in self._unprimed.items():
            alike.setdefault(symbol_parts(written.text), []).append(name)
        return alike

    def _stated(self, name: str) -> Written | None:
        """What its symbol, its name or its title makes it; None if none of them serves."""
        names = self._names
        symbol = names.symbol(name)
        if symbol != name or (
            name in names.definitions and "symbol" in names.definitions[name].declaration.attributes
        ):
            return Written(symbol)
        if fact := names.facts.get(name):
            if fact.unit is not None and is_symbol(name):
                return Written(name)
            return Written(fact.meaning.text(self._lang) if fact.meaning else name, False)
        definition = names.definitions[name]
        title = own_title(definition, self._lang)
        if title and definition.type.members:
            return Written(title, False)
        from_name = self._from_name(name)
        if title and len(title) <= _LONGEST_TITLE and not (from_name and from_name.is_symbol):
            return Written(title, False)
        return from_name

    def _from_name(self, name: str) -> Written | None:
        """The author's own name for a value, unless it is English and the reader is not."""
        if self._lang == "pt" and self._is_english(name):
            return None
        return Written(name) if is_symbol(name) else Written(name.replace("_", " ").strip(), False)

    def _is_english(self, name: str) -> bool:
        base, subscript = symbol_parts(name)
        words = re.findall(r"[^\W\d_]+", f"{base} {subscript}".lower())
        long_words = [word for word in words if len(word) >= _SHORTEST_WORD]
        return any(map(_FOREIGN.search, long_words)) or not self._english.isdisjoint(words)

    @cached_property
    def _english(self) -> frozenset[str]:
        """The words of the facts' names and members, which are English whatever their spelling."""
        names = [name for fact in self._names.facts.values() for name in (fact.name, *fact.members)]
        return frozenset(re.findall("[a-z]{3,}", " ".join(names))) - _SHARED

    def _as_limit(self, name: str, stated: dict[str, Written | None]) -> Written | None:
        """The symbol of the value that a rule holds to this one, marked as its minimum or maximum."""
        lines = (line for rule in self._names.rules if name in rule.reach for line in rule.demand_lines)
        for line in lines:
            demand = line.args[0]
            if demand.kind not in _BOUNDS or demand.args[1].text != name or demand.args[0].kind != "name":
                continue
            value = stated.get(demand.args[0].text)
            if value and value.is_symbol:
                base, subscript = symbol_parts(value.text)
                return Written(f"{base}_{','.join(filter(None, (subscript, _BOUNDS[demand.kind])))}")
        return None

    def _numbered(self, name: str, kind: Type, index: int) -> Written:
        """A stand-in: a letter for its dimension, and a number."""
        if kind.members:
            return Written(say(f"numbered_{kind.kind}", number=index).text(self._lang), False)
        base, _ = symbol_parts(name)
        letter = base if len(base) == 1 else _LETTERS.get(kind.dimension, "k")
        if kind.unit in ("cm2/m", "kN.m/m", "kN.m", "kN/m2") and len(base) > 1:
            letter = {"cm2/m": "A", "kN/m2": "p"}.get(kind.unit, "M")
        return Written(f"{letter}_{index}")

    def _is_called(self, name: str) -> bool:
        """Whether it is printed with arguments, which tell it from a plain value of its symbol."""
        return name in self._names.definitions and bool(self._names.definitions[name].parameters)

    def _passes_on(self, name: str, other: str) -> bool:
        """Whether a let is only a choice among values, the other being one. It may then share its symbol."""
        definition = self._names.definitions.get(name)
        if definition is None or definition.kind == "table":
            return False
        leaves = list(_leaves(definition.body))
        is_choice = all(leaf.kind in ("name", "call", "number", "unknown") for leaf in leaves)
        return is_choice and any(leaf.text == other for leaf in leaves)


@lru_cache(maxsize=64)
def symbols_of(names: Names, lang: Lang) -> Symbols:
    """The book's symbols, worked out once."""
    return Symbols(names, lang)


def written_name(name: str, names: Names, writer: PlainWriter) -> str:
    """A fact or a definition in the writer's notation: its symbol, or else words."""
    return symbols_of(names, writer.lang).of(name).by(writer)
