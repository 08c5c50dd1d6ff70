"""What a pack's author most likely meant: by a Portuguese word, by a symbol, or by a number with no unit."""

import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from typing import Literal

from checker.language.syntax import Suggestion, SyntaxNode, suggestion
from checker.language.vocabulary import Fact
from checker.model.units import unit
from checker.model.words import Message, catalogue

# The first part of the keys of reports/messages/spellings.yaml.
WordKind = Literal["word", "scope", "status", "category", "fact", "member", "unit"]

POWERS = {"²": "^2", "³": "^3", "⁴": "^4"}
_LINKS = frozenset(("de", "da", "do", "das", "dos"))
_LENGTHS = ("mm", "cm", "m")
# A length is taken to be in the unit that it is shown in, unless another is this many times likelier.
_BENEFIT_OF_DOUBT = 2


def folded(words: str) -> str:
    """The words without accents, case, links or anything between them."""
    plain = "".join(each for each in unicodedata.normalize("NFKD", words) if not unicodedata.combining(each))
    return "".join(word for word in re.findall(r"[^\W_]+", plain.lower()) if word not in _LINKS)


def spellings(kind: WordKind, name: str) -> list[str]:
    """The usual Portuguese names of one of the language's words."""
    entry = catalogue("spellings").get(f"{kind}_{name}")
    return entry["pt"].split("|") if entry else []


@cache
def _table(kind: WordKind) -> dict[str, list[str]]:
    """The words of this kind under each of their Portuguese names, the likeliest first."""
    named = [
        (key.removeprefix(f"{kind}_"), spelling)
        for key in catalogue("spellings")
        if key.startswith(f"{kind}_")
        for spelling in catalogue("spellings")[key]["pt"].split("|")
    ]
    shortened = []
    if kind in ("fact", "member"):
        for key, entry in catalogue("vocabulary").items():
            # A flag such as `is_root` has a sentence too, which a member has not.
            is_member = key.startswith("is_") and key not in catalogue("conditions")
            if is_member == (kind == "member"):
                name = key.removeprefix("is_") if is_member else key
                named.append((name, entry["pt"]))
                shortened.append((name, re.split("[,;:(]", entry["pt"])[0]))
    table: dict[str, list[str]] = {}
    for name, spelling in (*named, *shortened):
        table.setdefault(folded(spelling), []).append(name)
    return table


def translated(words: str, kind: WordKind) -> str:
    """The language's word for these Portuguese ones; empty if they are not known."""
    if kind == "word" and words.lower() in ("e", "é"):
        return "and" if words.lower() == "e" else "is"
    return _table(kind).get(folded(words), [""])[0]


def suggested(
    word: str, choices: Collection[str], *kinds: WordKind, others: Mapping[str, str] | None = None
) -> Message | str:
    """A sentence that offers the choice that the word names in Portuguese, or else the nearest; or nothing.

    `others` has further ways to write a choice, such as its symbol or its title.
    """
    if word[-1:] in POWERS and word[:-1] in choices:
        return Suggestion(word, word[:-1] + POWERS[word[-1]])
    known: dict[str, str] = {}
    for kind in kinds:
        for spelling, names in _table(kind).items():
            if name := next((name for name in names if name in choices), None):
                known.setdefault(spelling, name)
    others = others or {}
    for spelling, name in others.items():
        known.setdefault(folded(spelling), name)
    key = folded(word)
    by_case = next((choice for choice in choices if choice.lower() == word.lower()), None)
    if meant := others.get(word) or by_case or known.get(key):
        return Suggestion(word, meant)
    nearest = suggestion(key, (*choices, *known))
    if isinstance(nearest, Suggestion):
        return Suggestion(word, nearest.new if nearest.new in choices else known[nearest.new])
    begun = sorted((spelling for spelling in known if len(key) > 3 and spelling.startswith(key)), key=len)
    return Suggestion(word, known[begun[0]]) if begun else ""


def by_symbol(facts: Iterable[Fact]) -> dict[str, str]:
    """The name of the first fact that has each symbol."""
    return {fact.symbol: fact.name for fact in reversed(list(facts)) if fact.symbol}


def with_unit(number: SyntaxNode, shown_in: str | None, fact: Fact | None) -> Message | str:
    """A sentence that offers a bare number with the unit that it most likely has, or nothing."""
    if number.kind != "number" or number.unit or not shown_in:
        return ""
    likeliest = shown_in
    if fact and fact.usual and number.quantity > 0:
        usual = fact.usual

        def strangeness(name: str) -> float:
            benefit = math.log(_BENEFIT_OF_DOUBT) if name == shown_in else 0.0
            return abs(math.log(number.quantity * unit(name).factor / usual)) - benefit

        likeliest = min(_LENGTHS, key=strangeness)
    return Suggestion(number.text, f"{number.text} {likeliest}", at=number.at)
