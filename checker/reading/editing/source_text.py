"""The text of a YAML or JSON file: where a key can be added, where its aliases stand and how it quotes."""

import json
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import Any, NamedTuple

import yaml

from checker.reading.nodes import Node

_PLAIN = re.compile(r"[^\s\-?:,\[\]{}#&*!|>'\"%@`](?:[^:#\n]|:(?=\S)|(?<=\S)#)*(?<!\s)")
_LINE_END = re.compile(r"\r?\n")
_JSON_NUMBER = re.compile(r"(?:0|[1-9][0-9]*)(?:\.[0-9]+)?")


class Splice(NamedTuple):
    """New text in place of text[start:end]."""

    start: int
    end: int
    text: str


def spliced(text: str, splices: Iterable[Splice]) -> str:
    """The text with the splices made. Those at one place keep their order."""
    parts: list[str] = []
    done = 0
    for splice in sorted(splices, key=lambda splice: splice.start):
        parts += (text[done : splice.start], splice.text)
        done = splice.end
    return "".join((*parts, text[done:]))


class Alias(NamedTuple):
    """A YAML alias, such as `*bars`, at text[start:end]."""

    start: int
    end: int
    # Where the value that it stands for begins.
    target: int


class SourceText:
    """A file's text, with what its nodes do not tell of it."""

    def __init__(self, text: str, is_json: bool) -> None:
        self.text = text
        self.is_json = is_json
        self.newline = "\r\n" if "\r\n" in text else "\n"
        self.aliases: list[Alias] = []
        # The scalars and aliases, and the ends of those and of brackets.
        self._starts: list[int] = []
        self._ends: list[int] = []
        self._flows: set[int] = set()
        if not is_json:
            self._scan()
        self._alias_at = {alias.start: alias for alias in self.aliases}

    def _scan(self) -> None:
        anchors: dict[str, int] = {}
        events: Any = yaml.parse(self.text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for event in events:
            start = event.start_mark.index
            end = event.end_mark.index
            if isinstance(event, yaml.AliasEvent):
                self.aliases.append(Alias(start, end, anchors[str(event.anchor)]))
            elif getattr(event, "anchor", None):
                anchors[event.anchor] = start
            if isinstance(event, yaml.ScalarEvent | yaml.AliasEvent):
                self._starts.append(start)
                self._ends.append(end)
            elif isinstance(event, yaml.CollectionEndEvent) and end > start:
                self._ends.append(end)
            elif isinstance(event, yaml.MappingStartEvent) and event.flow_style:
                self._flows.add(start)

    def is_flow(self, mapping: Node) -> bool:
        """Whether the mapping is written between braces."""
        return self.is_json or mapping.start in self._flows

    def alias_under(self, child: Node) -> Alias | None:
        """The alias that is written after the child's key, if one is."""
        key_start = child.key_start or 0
        after = bisect_right(self._starts, key_start)
        if after == len(self._starts):
            return None
        alias = self._alias_at.get(self._starts[after])
        if alias and alias.target == child.start and child.start < key_start:
            return alias
        return None

    def scalar(self, value: str, flow: bool, like: Node | None = None) -> str:
        """The value as this text would write it, in the quotes of `like` if it had any."""
        if self.is_json:
            is_number = _JSON_NUMBER.fullmatch(value) and not (like and isinstance(like.value, str))
            return value if is_number else json.dumps(value, ensure_ascii=self.text.isascii())
        quote = self.text[like.start : like.start + 1] if like else ""
        if quote == "'":
            return "'" + value.replace("'", "''") + "'"
        if quote != '"' and _PLAIN.fullmatch(value) and not (flow and re.search(r"[,\[\]{}?]", value)):
            return value
        return json.dumps(value, ensure_ascii=False)

    def replacing(self, node: Node, text: str) -> Splice:
        """The splice that puts the text in place of the node's value."""
        if node.start == node.end:
            return Splice(node.start, node.end, f" {text}")
        return Splice(node.start, node.start + len(self.text[node.start : node.end].rstrip()), text)

    def adding(self, mapping: Node, entries: list[str]) -> Splice:
        """The splice that adds entries after the mapping's last. In a block, each may run over several
        lines.
        """
        text = self.text
        flow = self.is_flow(mapping)
        if self.is_json:
            end = mapping.start + len(text[mapping.start : mapping.end - 1].rstrip())
            first = text.find('"', mapping.start, end)
        else:
            inside = mapping.end - 1 if flow else mapping.end
            end = max(self._ends[bisect_right(self._ends, inside) - 1], mapping.start + 1)
            end = mapping.start + len(text[mapping.start : end].rstrip())
            first = self._starts[min(bisect_left(self._starts, mapping.start), len(self._starts) - 1)]
        if not mapping.start <= first < end:
            return Splice(mapping.end - 1, mapping.end - 1, ", ".join(entries))
        margin = self.newline + " " * (first - text.rfind("\n", 0, first) - 1)
        if flow:
            gap = margin if "\n" in text[mapping.start : first] else " "
            return Splice(end, end, "".join(f",{gap}{entry}" for entry in entries))
        line_end = _LINE_END.search(text, end)
        end = line_end.start() if line_end else len(text)
        return Splice(end, end, "".join(margin + entry.replace("\n", margin) for entry in entries))
