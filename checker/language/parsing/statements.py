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
class LogicalLine:
    """The text of one statement, which may run over several lines.

    Comments in `code` are blanked, and in `bare` strings too, so offsets still hold.
    """

    start: int
    code: str
    bare: str


def _without_comment(match: re.Match[str]) -> str:
    text = match.group()
    return text if text.startswith('"') else " " * len(text)


def _without_either(match: re.Match[str]) -> str:
    """Blanks a comment, and all of a string but its opening quote."""
    text = match.group()
    kept = '"' if text.startswith('"') else ""
    return kept.ljust(len(text))


def count_tokens(text: str) -> int:
    """The number of words, numbers and signs outside strings and comments."""
    return len(_TOKEN.findall(_STRING_OR_COMMENT.sub(_without_either, text)))


def logical_lines(text: str) -> Iterator[LogicalLine]:
    """Each statement of the text, with its continuation lines."""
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
                    yield LogicalLine(start, code[start:end], bare[start:end])
                start = offset + len(line) - len(line.lstrip())
                brackets = 0
            end = offset + len(line)
            brackets += content.count("(") - content.count(")")
            unfinished = _UNFINISHED.search(content[-8:]) is not None
        offset += len(line) + 1
    if end:
        yield LogicalLine(start, code[start:end], bare[start:end])
