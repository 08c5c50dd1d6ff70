"""Splits a file into statements, so that each is parsed, and refused, on its own."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"?|#.*')
_CONTINUES = re.compile(r'[-+*/^<>=|"]|!=|(?:and|or|then|else|when|where)(?![\w-])|(?:en|pt)\s*"')
_UNFINISHED = re.compile(r"(?:[-+*/^<>=|,]|(?<![\w.-])(?:and|or|then|else|when|where))$")
_OPENS_STATEMENT = re.compile(r"(?:let|table|rule|amend|require|advise|example)\s+(?!(?:and|or|is|in)\b)\w")
_TOKEN = re.compile(r"[^\W\d]\w*|[0-9.]+|\S")


@dataclass(slots=True)
class Line:
    """A statement. Comments in `code` are blanked, and in `bare` strings too, so offsets still hold."""

    start: int
    code: str
    bare: str


def _without_comment(match: re.Match[str]) -> str:
    return match[0] if match[0][0] == '"' else " " * len(match[0])


def _without_either(match: re.Match[str]) -> str:
    return ('"' if match[0][0] == '"' else " ").ljust(len(match[0]))


def count_tokens(text: str) -> int:
    return len(_TOKEN.findall(_STRING_OR_COMMENT.sub(_without_either, text)))


def logical_lines(text: str) -> Iterator[Line]:
    code = _STRING_OR_COMMENT.sub(_without_comment, text)
    bare = _STRING_OR_COMMENT.sub(_without_either, text)
    start = end = offset = brackets = 0
    unfinished = False
    for line in bare.split("\n"):
        if content := line.strip():
            # An unclosed bracket must not swallow the rest of the file.
            still_open = (brackets > 0 or unfinished) and not _OPENS_STATEMENT.match(content)
            if not (end and (still_open or _CONTINUES.match(content))):
                if end:
                    yield Line(start, code[start:end], bare[start:end])
                start, brackets = offset + len(line) - len(line.lstrip()), 0
            end = offset + len(line)
            brackets += content.count("(") - content.count(")")
            unfinished = _UNFINISHED.search(content[-8:]) is not None
        offset += len(line) + 1
    if end:
        yield Line(start, code[start:end], bare[start:end])
