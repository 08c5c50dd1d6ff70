"""Text to statements. The only module that needs lark; a cached pack never imports it."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken

from checker.language import limits
from checker.language.parsing.repair import own_names, repaired
from checker.language.parsing.statements import LogicalLine, logical_lines
from checker.language.suggestions import suggested, translated
from checker.language.syntax import (
    UNIT_PATTERN,
    RuleFile,
    Statement,
    Suggestion,
    SyntaxNode,
    say,
    unescaped,
    unit_suggestion,
)
from checker.model.errors import InputError, Problem
from checker.model.words import Message

_DECLARATIONS = ("pack", "let", "table", "rule", "amend", "drop", "omits")
_MARKS = ("optional", "unconfirmed", "confirmed")
_ATTRIBUTES = ("clause", "category", "symbol", "title", "why", *_MARKS, "example")
_KEYWORDS = (*_DECLARATIONS, *_ATTRIBUTES, "for", "exempt", "unchecked", "require", "advise")
_WORD = re.compile(r"[\w-]+|\S")
_LONGEST_REPAIRED = 2000
_PLAIN_UNIT = str.maketrans("²³⁴·", "234.")
_TRAPS = (
    (re.compile(r"(?<![\w.-])[0-9]+,[0-9]"), "decimal_comma"),
    (re.compile(rf"\w{{{limits.NAME_LENGTH + 1}}}"), "long_name"),
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# How an error names each terminal of the grammar. Of those that could come next, it names the first here.
_EXPECTED: dict[str, Message | str] = {
    "RPAR": "`)`",
    "EQUAL": "`=`",
    "COLON": "`:`",
    "_THEN": "`then`",
    "_ELSE": "`else`",
    "NUMBER": say("a_value"),
    "STRING": say("a_string"),
    "LANGUAGE": '`en "…"`, `pt "…"`',
    "TYPE": say("a_unit"),
    **dict.fromkeys(("NAME", "ID", "MEMBER"), say("a_name")),
    "LPAR": "`(`",
    "_WHEN": "`when`",
}


@cache
def _lark() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    units = UNIT_PATTERN.replace("/", r"\/")
    # With no number before it, `t/month` is a division: a parameter may be called t.
    compound = rf"(?![stNm]\/)(?=\w+[.\/·][^\W\d]|\w+[²³⁴]){units}"
    grammar += f"\nUNIT.4: /{units}/\nCOMPOUND_UNIT.3: /{compound}/\n"
    return Lark(grammar, parser="lalr", start=["statement", "row"], maybe_placeholders=False)


class _TooDeep(Exception):
    """Raised when a formula nests past the limit."""


def _unquoted(token: str) -> str:
    return unescaped(token[1:-1])


def _node(tree: Tree[Token], offset: int, depth: int = 0) -> SyntaxNode:
    if depth > limits.NESTING:
        raise _TooDeep
    kind = str(tree.data)
    tokens: list[Any] = [child for child in tree.children if isinstance(child, Token)]
    args = tuple(_node(child, offset, depth + 1) for child in tree.children if isinstance(child, Tree))
    text = str(tokens[0]) if tokens else ""
    if tokens:
        at = offset + tokens[0].start_pos
    elif args:
        at = args[0].at
    else:
        at = offset
    match kind:
        case "binary" | "keyword" | "mark":
            return SyntaxNode(text, "", args, at)
        case "membership":
            words = " ".join(tokens)
            return SyntaxNode(words if text == "is" else f"{words} in".strip(), "", args, args[0].at)
        case "number" | "parameter":
            return SyntaxNode(kind, text, (), at, "".join(tokens[1:]).translate(_PLAIN_UNIT))
        case "bare_unit" | "shown_in":
            return SyntaxNode(kind, "", (), at, text.translate(_PLAIN_UNIT))
        case "negative":
            return args[0]._replace(text=f"-{args[0].text}", at=at)
        case "string":
            return SyntaxNode(kind, _unquoted(text), (), at)
        case "phrase":
            return SyntaxNode(text, " ".join(map(_unquoted, tokens[1:])), (), at)
        case "members" if [arg.text for arg in args] == ["any"]:
            return SyntaxNode("any", at=at)
        case "amend" | "drop":
            return SyntaxNode(kind, " ".join(tokens), (), at)
        case "call" if text == "given":
            return SyntaxNode("given", "", args, at)
    return SyntaxNode(kind, text, args, at)


def _repair(line: LogicalLine, is_row: bool, source: RuleFile) -> Message | str:
    """The statement as the language writes it, if it has Portuguese words or other signs; else nothing."""
    written = source.text[line.start : line.start + len(line.code.rstrip())]
    if len(written) > _LONGEST_REPAIRED:
        return ""
    mended = repaired(written, own_names(source.text), is_row)
    return Suggestion(written, mended, at=line.start) if mended != written else ""


def _syntax_problem(
    error: UnexpectedInput, line: LogicalLine, source: RuleFile, repair: Message | str
) -> Problem:
    ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    at = len(line.code.rstrip()) if ended else error.pos_in_stream or 0
    found = _WORD.search(line.code, at)
    word = found[0] if found else ""
    place = line.start + at
    follows_a_number = re.search(r"(?<![\w.])[0-9.]+\s*$", line.bare[max(0, at - 40) : at])
    if repair and word != "=":
        return source.problem(place, "ends_early" if ended else "unexpected", word=word, hint=repair)
    if word[:1].isalpha() and follows_a_number:
        written = re.split(r"[\s,():]", line.code[at : at + 40])[0]
        return source.problem(place, "unknown_unit", name=written, hint=unit_suggestion(written))
    accepted = error.interactive_parser.accepts()  # type: ignore[no-untyped-call]
    expected: Message | str = next((shown for name, shown in _EXPECTED.items() if name in accepted), "")
    hint = say("expected", what=expected) if expected and "$END" not in accepted else ""
    if word == "=" and "COMPARE" in accepted:
        return source.problem(place, "lone_equals", hint=repair)
    if word == '"' and "STRING" in accepted:
        return source.problem(place, "open_string", hint="")
    return source.problem(place, "ends_early" if ended else "unexpected", word=word, hint=repair or hint)


def _statement(line: LogicalLine, start: str, source: RuleFile) -> Statement | Problem:
    if found := _UNPRINTABLE.search(line.code):
        return source.problem(line.start + found.start(), "unprintable")
    for pattern, key in _TRAPS:
        if found := pattern.search(line.bare):
            hint = _repair(line, start == "row", source)
            return source.problem(line.start + found.start(), key, limit=limits.NAME_LENGTH, hint=hint)
    try:
        node = _node(_lark().parse(line.code, start), line.start)
    except UnexpectedInput as error:
        return _syntax_problem(error, line, source, _repair(line, start == "row", source))
    except _TooDeep:
        return source.problem(line.start, "too_nested", limit=limits.NESTING)
    if node.kind == "example":
        # Examples are half of a pack and an ordinary run reads none, so they stay packed until asked for.
        node = SyntaxNode("example", json.dumps(node, separators=(",", ":")))
    return Statement(node, line.start, line.start + len(line.code))


def parse(source: RuleFile) -> list[Statement]:
    """The file's statements. Raises InputError with every one that is not well formed."""
    statements: list[Statement] = []
    problems: list[Problem] = []
    in_table = False
    for line in logical_lines(source.text):
        word = _WORD.findall(line.code[: limits.NAME_LENGTH])[0]
        meant = word if word in _KEYWORDS else translated(word, "word")
        if meant in _DECLARATIONS:
            in_table = meant == "table"
        if word in _KEYWORDS or (in_table and meant not in _KEYWORDS):
            parsed = _statement(line, "statement" if word in _KEYWORDS else "row", source)
        else:
            hint = _repair(line, False, source)
            if not isinstance(hint, Suggestion) or hint.new.startswith(word):
                hint = suggested(word, _KEYWORDS, "word")
            parsed = source.problem(line.start, "unknown_statement", word=word, hint=hint)
        if isinstance(parsed, Statement):
            statements.append(parsed)
        else:
            problems.append(parsed)
            if len(problems) == limits.PROBLEMS:
                break
    if problems:
        raise InputError(problems)
    return statements
