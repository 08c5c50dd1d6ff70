"""A YAML file's comments, kept with the keys that they stand by so that they outlast any edit of its data.

A mapping has them under COMMENTS, as {key: [the lines above it, the rest of its own line]}.
Splicing needs none of this: it never touches the text around a value.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.reading import size_limits
from checker.reading.editing.source_text import Splice, spliced
from checker.reading.nodes import Node, PlainData

COMMENTS = "#comments"
# Starts the lines of an edit record, which is written anew for each file.
RECORD_MARK = "#> "
_COMMENT = re.compile(r"(?<![^\s])#.*")


class _Key(NamedTuple):
    """A key of the data, and where it starts in the text."""

    start: int
    mapping: PlainData
    name: str


def take_comments(text: str, root: Node, data: PlainData) -> None:
    """Copies the text's comments into the data, which has the same shape as the nodes."""
    keys = sorted(_keys(root, data), key=lambda key: key.start)
    if not keys:
        return
    starts = [key.start for key in keys]
    for found in _COMMENT.finditer(_with_values_masked(text, root)):
        line_start = text.rfind("\n", 0, found.start()) + 1
        if found.start() == line_start and found[0].startswith(RECORD_MARK):
            continue
        # A comment goes with the first key on or after its line, or else with the last of all.
        key = keys[min(bisect_left(starts, line_start), len(keys) - 1)]
        comments = key.mapping.setdefault(COMMENTS, {})
        above, beside = comments.get(key.name, ("", ""))
        comment = found[0].rstrip()
        if found.start() < key.start:
            above = f"{above}\n{comment}" if above else comment
        else:
            beside = f"{beside}  {comment}" if beside else comment
        comments[key.name] = [above, beside]


def put_comments(text: str, root: Node, data: PlainData) -> str:
    """The text, which was written from the data and parsed to the nodes, with the comments back."""
    splices = []
    for key in _keys(root, data):
        above, beside = key.mapping.get(COMMENTS, {}).get(key.name, ("", ""))
        line_start = text.rfind("\n", 0, key.start) + 1
        before_key = text[line_start : key.start]
        indent = " " * (len(before_key) - len(before_key.lstrip(" ")))
        for line in above.splitlines():
            splices.append(Splice(line_start, line_start, f"{indent}{as_comment(line)}\n"))
        if beside:
            line_end = text.index("\n", key.start)
            splices.append(Splice(line_end, line_end, f"   {as_comment(beside)}"))
    return spliced(text, splices)


def without_comments(value: Any, depth: int = 0) -> Any:
    """A copy of the data that reading accepts. What is nested too deep is left for reading to refuse."""
    if depth > size_limits.NESTING:
        return value
    if isinstance(value, dict):
        return {key: without_comments(item, depth + 1) for key, item in value.items() if key != COMMENTS}
    if isinstance(value, list):
        return [without_comments(item, depth + 1) for item in value]
    return value


def as_comment(text: str) -> str:
    """The text as a comment of one line."""
    line = "".join(character if character.isprintable() else " " for character in text)
    return line if line.startswith("#") else f"# {line}"


def _keys(node: Node, value: Any) -> Iterator[_Key]:
    if isinstance(node.value, dict) and isinstance(value, dict):
        names = [name for name in value if name != COMMENTS]
        for child, name in zip(node.children(), names, strict=False):
            yield _Key(child.key_start or 0, value, name)
            yield from _keys(child, value[name])
    elif isinstance(node.value, list) and isinstance(value, list):
        for child, item in zip(node.children(), value, strict=False):
            yield from _keys(child, item)


def _with_values_masked(text: str, root: Node) -> str:
    """The text with no `#` inside a value, where it starts no comment."""
    masked = list(text)
    for node in root.walk():
        if not isinstance(node.value, dict | list):
            masked[node.start : node.end] = text[node.start : node.end].replace("#", "x")
    return "".join(masked)
