"""Flags and choices as sentences. The vocabulary has those of the facts, and a let has its title."""

from collections.abc import Sequence

from checker.language.checking.names import Names, Parameters
from checker.language.naming.grammar import is_sentence, negated
from checker.language.naming.symbols import symbols_of
from checker.language.notation import member_label
from checker.language.syntax import say
from checker.language.types import ANY
from checker.model.terms import Lang


def phrase(key: str, holds: bool, names: Names, lang: Lang) -> str:
    """The vocabulary's sentence of this key, or its opposite; empty if it has none."""
    sentence = names.vocabulary.phrase(key, lang)
    if holds or not sentence:
        return sentence
    return names.vocabulary.phrase(f"not_{key}", lang) or negated(sentence, lang)


def flag_sentence(name: str, holds: bool, names: Names, lang: Lang, parameters: Parameters) -> str:
    """That the flag is set, or that it is not."""
    symbols = symbols_of(names, lang)
    is_own = name in parameters and names.value_type(name) != parameters[name]
    if not is_own and name in names.facts and (sentence := phrase(name, holds, names, lang)):
        return sentence
    words = (symbols.of_parameter(name, parameters) if is_own else symbols.of(name)).text
    if not holds:
        return negated(words, lang)
    return words if is_sentence(words, lang) else say("holds", condition=words).text(lang)


def choice_sentence(
    name: str, members: Sequence[str], holds: bool, names: Names, lang: Lang, parameters: Parameters
) -> str:
    """That the choice is one of these members, or that it is none of them."""
    kind = parameters.get(name) or names.value_type(name) or ANY
    labels = [member_label(member, kind, lang) for member in members]
    listed = either(labels, lang, "or" if holds else "nor")
    if name in names.facts and (sentence := phrase(name, holds, names, lang)):
        return sentence.format(members=listed)
    symbols = symbols_of(names, lang)
    subject = symbols.of_parameter(name, parameters) if name in parameters else symbols.of(name)
    return say("choice_is" if holds else "choice_is_not", name=subject.text, members=listed).text(lang)


def either(labels: Sequence[str], lang: Lang, conjunction: str = "or") -> str:
    """The labels as a list in prose: "a, b or c"."""
    *first, last = labels
    return f"{', '.join(first)} {say(f'word_{conjunction}').text(lang)} {last}" if first else last
