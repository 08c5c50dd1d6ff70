"""A rule's `for` line as an engineer names its subject: "Main top bars", not a test on each fact."""

from checker.language.checking.names import Names
from checker.language.naming.grammar import subject_and_predicate
from checker.language.naming.sentences import either
from checker.language.notation import writer_for
from checker.language.printing.logic import operands, sentence_of, without_guards, written_out
from checker.language.printing.printer import Formula
from checker.language.syntax import SyntaxNode, say
from checker.model.terms import Lang
from checker.model.working import Notation

# The phrase of a condition that goes without saying, such as that bars exist.
_UNSAID = "-"


def scope_words(scope: str, where: SyntaxNode | None, names: Names, notation: Notation, lang: Lang) -> str:
    """The subject, with each condition that can qualify it as an adjective, and then the others."""
    pattern = names.vocabulary.phrase(f"for_{scope}", lang) or scope
    own_subject = names.vocabulary.phrase(f"the_{scope}", lang)
    qualities, predicates, others = [], [], []
    for condition in without_guards(operands(where, "and")) if where else ():
        about, predicate = subject_and_predicate(_sentence(condition, names, lang), lang)
        if quality := _quality(scope, condition, names, lang):
            qualities += [quality] if quality != _UNSAID else []
        elif about and about == own_subject:
            predicates.append(predicate)
        else:
            others.append(condition)
    subject = " ".join(pattern.format(qualities=" ".join(qualities)).split())
    if predicates:
        subject = say("subject_that", subject=subject, predicate=either(predicates, lang, "and")).text(lang)
    subject = subject[0].upper() + subject[1:]
    writer = writer_for(notation, lang)
    if not others:
        return writer.label(subject)
    rest = others[0]
    for condition in others[1:]:
        rest = SyntaxNode("and", args=(rest, condition))
    sentence = Formula(rest, names).symbolic(notation, lang)
    return writer.row(writer.label(f"{subject},"), writer.keyword("where"), sentence)


def _sentence(condition: SyntaxNode, names: Names, lang: Lang) -> str:
    return sentence_of(written_out(condition, names, {}, lang), True, names, {}, lang)


def _quality(scope: str, condition: SyntaxNode, names: Names, lang: Lang) -> str:
    """The adjective for a flag that is set, or for the members of a choice; empty if there is none."""
    if condition.kind == "or":
        alternatives = [_quality(scope, each, names, lang) for each in operands(condition, "or")]
        return either(alternatives, lang) if all(alternatives) and _UNSAID not in alternatives else ""
    if condition.kind == "name":
        keys = [condition.text]
    elif condition.kind in ("is", "in"):
        keys = [f"{condition.args[0].text}_{member.text}" for member in condition.args[1:]]
    else:
        return ""
    adjectives = [names.vocabulary.phrase(f"for_{scope}_{key}", lang) for key in keys]
    return either(adjectives, lang) if all(adjectives) else ""
