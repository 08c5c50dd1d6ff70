"""Takes conditions apart: into their operands, and into the simple statements that decided them."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from checker.language.checking.names import Definition, Names, Parameters
from checker.language.naming.sentences import choice_sentence, flag_sentence, phrase
from checker.language.naming.symbols import own_title
from checker.language.syntax import COMPARISONS, MEMBERSHIPS, SyntaxNode, say
from checker.model.errors import Missing
from checker.model.terms import Lang

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
CONDITIONS = frozenset((*COMPARISONS, *MEMBERSHIPS, "and", "or", "not", "given", "true", "false"))
# In nodes. Once so much has been written out, the remaining flags go by their names.
_LONGEST_WRITTEN_OUT = 80


class Statement(NamedTuple):
    """A comparison, a flag or a test of a choice, and how it came out."""

    node: SyntaxNode
    holds: bool


def operands(node: SyntaxNode, operator: str) -> list[SyntaxNode]:
    """All that a chain of `and`, or of `or`, joins."""
    if node.kind != operator:
        return [node]
    return [operand for arg in node.args for operand in operands(arg, operator)]


def without_guards(conjuncts: list[SyntaxNode]) -> list[SyntaxNode]:
    """The conjuncts, less each `given(x)` that only makes it safe for a later one to read x."""
    kept = []
    for index, node in enumerate(conjuncts):
        read_later = {name for other in conjuncts[index + 1 :] for name in _always_read(other)}
        if node.kind != "given" or node.args[0].text not in read_later:
            kept.append(node)
    return kept


def _always_read(node: SyntaxNode) -> Iterator[str]:
    if node.kind == "name":
        yield node.text
    if node.kind not in ("or", "if", "given"):
        for arg in node.args:
            yield from _always_read(arg)


def deciding(node: SyntaxNode, value_of: Callable[[SyntaxNode], Any]) -> list[Statement]:
    """The simple statements that settle the condition. What was not reached, or has no value, is left out."""
    match node.kind:
        case "not":
            return deciding(node.args[0], value_of)
        case "and" | "or":
            return _deciding_among(node, value_of)
        case "true" | "false" | "unknown":
            return []
    try:
        if node.kind == "if":
            return deciding(node.args[1 if value_of(node.args[0]) else 2], value_of)
        return [Statement(node, bool(value_of(node)))]
    except Missing:
        return []


def _deciding_among(node: SyntaxNode, value_of: Callable[[SyntaxNode], Any]) -> list[Statement]:
    settles = node.kind == "or"
    parts = operands(node, node.kind)
    for part in parts:
        try:
            if bool(value_of(part)) == settles:
                return deciding(part, value_of)
        except Missing:
            continue
    shown = parts if settles else without_guards(parts)
    return [statement for part in shown for statement in deciding(part, value_of)]


def written_out(node: SyntaxNode, names: Names, parameters: Parameters, lang: Lang) -> SyntaxNode:
    """The condition, with each flag that has no title in this language replaced by its formula."""
    room = _LONGEST_WRITTEN_OUT

    def replaced(part: SyntaxNode) -> SyntaxNode:
        nonlocal room
        if part.kind in ("and", "or", "not", "if"):
            return part._replace(args=tuple(map(replaced, part.args)))
        body = _untitled_body(part, names, parameters, lang) if room > 0 else None
        if body is None:
            return part
        room -= sum(1 for _ in body.walk())
        return replaced(body)

    return replaced(node)


def _untitled_body(node: SyntaxNode, names: Names, parameters: Parameters, lang: Lang) -> SyntaxNode | None:
    flag = names.definitions.get(node.text) if node.kind in ("name", "call") else None
    if flag is None or node.text in parameters or not is_written_out(flag, lang):
        return None
    if not flag.reach.isdisjoint(parameters):
        # A parameter would hide a name that the flag reads.
        return None
    passed = dict(zip(flag.parameters, node.args, strict=True))
    for name, arg in passed.items():
        is_variable = arg.kind == "name" and (arg.text in names or arg.text in parameters)
        if flag.parameters[name].kind == "choice" and not is_variable:
            return None
    return _with_arguments(flag.body, passed)


def _with_arguments(node: SyntaxNode, passed: dict[str, SyntaxNode]) -> SyntaxNode:
    if node.kind == "name":
        return passed.get(node.text, node)
    return node._replace(args=tuple(_with_arguments(arg, passed) for arg in node.args))


def sentence_of(node: SyntaxNode, holds: bool, names: Names, parameters: Parameters, lang: Lang) -> str:
    """That a simple statement holds, or does not, in words alone; empty if it takes symbols to say."""
    kind, args = node.kind, node.args
    if kind in MEMBERSHIPS:
        subject, *members = (arg.text for arg in args)
        return choice_sentence(subject, members, holds == (kind in ("is", "in")), names, lang, parameters)
    match kind:
        case "not":
            return sentence_of(args[0], not holds, names, parameters, lang)
        case "name":
            return flag_sentence(node.text, holds, names, lang, parameters)
        case "given":
            return phrase(f"given_{args[0].text}", holds, names, lang)
        case "true" | "false":
            return say("word_always" if holds == (kind == "true") else "word_never").text(lang)
        case "unknown":
            return say("word_unknown").text(lang)
        case ">" | "==" | "!=" if _is_count_against_zero(node, parameters):
            return phrase(f"some_{args[0].text}", holds != (kind == "=="), names, lang)
    return ""


def _is_count_against_zero(node: SyntaxNode, parameters: Parameters) -> bool:
    count, other = node.args
    is_zero = other.kind == "number" and not other.quantity
    return is_zero and count.kind == "name" and count.text not in parameters


def is_written_out(definition: Definition, lang: Lang) -> bool:
    """Whether it is a flag with nothing to call it by in this language, so that its formula stands for it."""
    is_flag = definition.kind != "table" and definition.type.kind == "flag"
    return is_flag and not own_title(definition, lang) and definition.symbol == definition.name
